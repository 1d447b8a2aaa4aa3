using StableMatching.Formats;

namespace StableMatching.Tests;

public class GroupTableTests : Workspace
{
    private const string Students = "name,choice 1,choice 2|Ada,P1,P2|Bo,P2,P3";
    private const string Projects = "code,capacity,supervisor|P1,1,Uma|P2,2,Uma|P3,1,";
    private const string Unlinked = "code,capacity|P1,1|P2,2|P3,1",
        Sides = "Ada: P1 P2; Bo: P2 P3 / P1: *; P2*2: *; P3: * / ";

    [Theory]
    [InlineData(Projects, "name,capacity|Uma,2|Vik,0", "Uma*2[P1 P2]: *; Vik*0[]: *")]
    [InlineData(Projects, "Uma,2", "Uma*2[P1 P2]: *")]
    [InlineData(Projects, "Loads|id,name,max|7,uma,2|8,Vik,1", "uma*2[P1 P2]: *; Vik[]: *")]
    [InlineData(
        "code,capacity,Betreuer|P1,1,Uma|P2,2,Vik|P3,1,Uma",
        "Name,Plätze|Uma,2|Vik,1",
        "Uma*2[P1 P3]: *; Vik[P2]: *"
    )]
    [InlineData("code,lecturer,capacity|P1,2,1|P2,1,2|P3,2,1", "id,capacity|1,2|2,1", "1*2[P2]: *; 2[P1 P3]: *")]
    [InlineData(Projects, "name,capacity,first choice,second choice|Uma,2,Bo,Ada", "Uma*2[P1 P2]: Bo Ada")]
    [InlineData(Projects, "name,capacity,Ada,Bo|Uma,2,1st,1st", "Uma*2[P1 P2]: (Ada Bo)")]
    [InlineData(
        Unlinked,
        "name,capacity,projects,ranking|Uma,2,P1; P3,Bo > Ada|Vik,1,P2,Ada",
        "Uma*2[P1 P3]: Bo Ada; Vik[P2]: Ada"
    )]
    [InlineData(Unlinked, "name,capacity,project 1,project 2|Uma,2,P1,P3|Vik,1,P2,", "Uma*2[P1 P3]: *; Vik[P2]: *")]
    [InlineData(Unlinked, "Supervisor,Capacity,Projects|Uma,2,1 3|Vik,1,2", "Uma*2[P1 P3]: *; Vik[P2]: *")]
    [InlineData(Unlinked, "Uma,2,P1|Vik,1,P2|Wen,1,P3", "Uma*2[P1]: *; Vik[P2]: *; Wen[P3]: *")]
    [InlineData(Unlinked, "projects,capacity,lead|P1;P3,2,Uma|P2,1,Vik", "Uma*2[P1 P3]: *; Vik[P2]: *")]
    [InlineData(Unlinked, "Uma,2,P1 P3|Vik,1,P2", "Uma*2[P1 P3]: *; Vik[P2]: *")]
    public void EachLink_IsToldByItsCells(string hosts, string groups, string expected) =>
        Assert.Equal(Sides + expected, Convert(Students, hosts, "--groups", Groups(groups)).Market());

    [Theory]
    [InlineData(Projects, "name,capacity|Una,2|Uma ,x", "row 3, column B", "group \"Uma\" has capacity \"x\"")]
    [InlineData(
        "code,supervisor|P1,Uma|P2,Umma|P3,",
        "name,capacity|Uma,2",
        "hosts.csv, row 3",
        "Did you mean \"Uma\""
    )]
    [InlineData(Projects, "name|Uma", "--group-capacity-column")]
    [InlineData(Unlinked, "name,capacity|Uma,2", "nothing says which hosts")]
    [InlineData(
        Unlinked,
        "name,capacity,projects|Uma,2,P1;P2|Vik,1,P2",
        "row 3",
        "in both group \"Uma\" and group \"Vik\""
    )]
    [InlineData(Unlinked, "name,capacity,projects|Uma,2,P1;P2;P9", "row 2", "\"P9\", which is not one of the hosts")]
    [InlineData("code,lead,deputy|P1,Uma,Vik|P2,Vik,Uma|P3,,", "name,capacity|Uma,2|Vik,1", "--host-group-column")]
    [InlineData(
        "code,supervisor,choice|P1,Uma,Ada|P2,,Bo|P3,,Bo",
        "name,capacity,choice|Uma,2,Ada",
        "row 2",
        "a list of its own"
    )]
    [InlineData(Projects, "name,capacity,choice 1|Uma,2,Nobody", "the groups' preferences")]
    public void Faults_AreRefusedAtTheirPlace(string hosts, string groups, params string[] saying) =>
        Convert(Students, hosts, "--groups", Groups(groups)).Refused(saying);

    [Fact]
    public void Minimums_AreRead_Written_AndReportedOn()
    {
        var converted = Convert(Students, Projects, "--groups", Groups("name,min,max|Uma,3,3|Vik,,1")).Succeeded();
        var file = Write("market.json", converted.Output);
        var market = MarketReader.Read(file).Market;
        Assert.Equal([3, 0], market.GetGroups().Select(group => group.Minimum));
        Assert.Equal([3, 1], market.ToBuilder().SetMinimum("Vik", 1).Build().GetGroups().Select(each => each.Minimum));
        Assert.Contains("Groups under their minimum: \"Uma\" (2 of 3).", Run("solve", file).Succeeded().Errors);
        Convert(Students, Projects, "--groups", Groups("name,min,max|Uma,3,2")).Refused("row 2", "minimum");
    }

    [Fact]
    public void StatedColumn_SettlesTheLink() =>
        Assert.EndsWith(
            "Uma*2[P2]: *; Vik[P1]: *",
            Convert(
                    Students,
                    "code,lead,deputy|P1,Uma,Vik|P2,Vik,Uma|P3,,",
                    "--groups",
                    Groups("Uma,2|Vik,1"),
                    "--host-group-column",
                    "deputy"
                )
                .Market()
        );

    [Fact]
    public void GroupsWithoutLists_RankByTheSharedOrder() =>
        Assert.EndsWith(
            "Uma*2[P1 P2]: Bo Ada",
            Convert("name,score,choice|Ada,1,P1|Bo,5,P2|Cy,9,P3", Projects, "--groups", Groups("Uma,2")).Market()
        );

    [Fact]
    public void ColumnOfSupervisors_WithoutGroups_IsPointedOut()
    {
        Assert.Contains("until --groups", Convert(Students, Projects).Succeeded().Errors);
        Assert.DoesNotContain(
            "--groups",
            Convert(Students, Projects, "--host-ignore-columns", "supervisor").Succeeded().Errors
        );
        Convert(Students, Projects, "--host-group-column", "supervisor").Refused("Give one with --groups");
    }

    [Fact]
    public void WholeMarket_TakesGroupsOnlyOnce()
    {
        var groups = Groups("name,capacity,hosts|Uma,2,Oak Yew");
        var orders = Write("bids.toi", ToolFormatTests.Preflib.Replace('|', '\n'));
        Assert.EndsWith("Uma*2[Oak Yew]: *", Run("convert", orders, "--groups", groups).Market());
        Run("convert", Example("groups.json"), "--groups", groups).Refused("groups of its own");
    }

    [Theory]
    [InlineData(Projects, "Supervisors", "name,capacity,choice 1,choice 2|Uma,2,Bo,Ada")]
    [InlineData(Unlinked, "Groups", "name,capacity,projects,ranking|Uma,2,P1;P2,Bo;Ada")]
    [InlineData(Projects, "Staff", "name,capacity,ranking|Uma,2,Bo;Ada", "--group-sheet", "Staff")]
    public void Workbook_MayHaveASheetOfGroups(string hosts, string sheet, string groups, params string[] options) =>
        Assert.Equal(
            Sides + "Uma*2[P1 P2]: Bo Ada",
            Run([
                    "convert",
                    Workbook("m.xlsx", (sheet, groups), ("Students", Students), ("Projects", hosts)),
                    .. options,
                ])
                .Market()
        );

    [Fact]
    public void SupervisorsWhomStudentsChoose_AreHosts() =>
        Assert.Equal(
            "Ada: Uma; Bo: Vik / Uma*2: *; Vik: *",
            Run(
                    "convert",
                    Workbook(
                        "m.xlsx",
                        ("Students", "name,supervisor|Ada,Uma|Bo,Vik"),
                        ("Supervisors", "name,capacity|Uma,2|Vik,1"),
                        ("Notes", "Ask Kim")
                    )
                )
                .Market()
        );

    [Fact]
    public void Uploads_AreToldApart()
    {
        static IEnumerable<Role?> Roles(params string[] texts) =>
            new PageDriver()
                .Adds([.. texts.Chunk(2).Select(file => (file[0], file[1]))])
                .State.Files.Select(file => file.Role);
        Assert.Equal(
            [Role.Groups, Role.Hosts, Role.Applicants],
            Roles("supervisors.csv", "name,capacity|Uma,2", "projects.csv", Projects, "students.csv", Students)
        );
        Assert.Equal(
            [Role.Hosts, Role.Applicants],
            Roles("supervisors.csv", "name,capacity,project|Uma,2,x", "students.csv", "name,choice 1|Ann,Uma")
        );
    }

    private string Groups(string text) => Write("groups.csv", text.Replace('|', '\n'));
}
