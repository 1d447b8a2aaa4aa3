namespace StableMatching.Tests;

/// <summary>Which file is which. The files' names say nothing, unless a test is about them.</summary>
public class FileRoleTests
{
    private const string Answers =
        "Timestamp,Your name,Form,First choice,Second choice|1/9/2026 8:00:00,Ada Lee,7A,Chess,Choir"
        + "|1/9/2026 8:01:00,Bo Kim,7A,Choir,Judo|1/9/2026 8:02:00,Cy Fox,7B,Judo,Chess"
        + "|1/9/2026 8:03:00,Di Roy,7B,Chess,Judo|1/9/2026 8:04:00,Ed Day,7B,Chess,Choir";

    private const string Late =
        "Timestamp,Your name,Form,First choice,Second choice|2/9/2026 9:00:00,Flo Ng,7A,Judo,Choir";
    private const string Clubs = "Club,Coach,Max|Chess,Ms Ash,2|Choir,Mr Elm,2|Judo,Mr Elm,3";
    private const string Coaches = "Coach,Max pupils|Ms Ash,2|Mr Elm,4";
    private const string Roll = "Name,Form|Ada Lee,7A|Bo Kim,7A|Cy Fox,7B|Di Roy,7B|Ed Day,7B|Flo Ng,7A|Gus Orr,7B";
    private const string Conflicts = "Who,Where,Reason|Ada Lee,Judo,injury";
    private const string Earlier = "Name,Club|Ada Lee,Chess|Bo Kim,Choir|Cy Fox,Judo|Di Roy,Judo|Ed Day,Chess";
    private const string RowPerChoice =
        "Pupil,Club,Preference|Ada Lee,Chess,1|Ada Lee,Choir,2|Bo Kim,Choir,1|Bo Kim,Judo,2|Cy Fox,Judo,1|Cy "
        + "Fox,Chess,2";

    private static readonly (Role Role, string Text)[] OneJob =
    [
        (Role.Applicants, Answers),
        (Role.Hosts, Clubs),
        (Role.Groups, Coaches),
        (Role.Roll, Roll),
        (Role.Add, Late),
        (Role.Never, Conflicts),
        (Role.Since, Earlier),
        (Role.Rules, "rule,who,whom|must,Bo Kim,Choir"),
        (Role.Corrections, "written,meant|Chss,Chess"),
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void EveryFileOfAJob_GetsItsRole_InAnyOrder(bool together)
    {
        var random = new Random(1);
        for (var trial = 0; trial < 40; trial++)
        {
            var files = OneJob.ToArray();
            random.Shuffle(files);
            var page = new PageDriver();
            var named = files.Select((file, i) => ($"{(char)('a' + i)}.csv", file.Text));
            foreach (var batch in named.Chunk(together ? files.Length : 1))
            {
                page.Adds(batch);
            }

            Assert.Equal(files.Select(file => (Role?)file.Role), Roles(page));
            Assert.Equal(7, page.Visit.Loaded.Market.Applicants.Count);
        }
    }

    [Theory]
    [InlineData(
        "Name,Mentor 1,Mentor 2|Ada,Uma,Vic|Bo,Vic,Uma|Cy,Uma,Vic",
        "Name,How many can you take?,Choice 1,Choice 2|Uma,2,Ada,Bo|Vic,1,Bo,Ada"
    )]
    [InlineData(RowPerChoice, "Club,Places|Chess,1|Choir,1|Judo,1")]
    [InlineData("name,first|Ada,Oak|Bo,Elm", "name,seats|Oak,1|Elm,1")]
    [InlineData("Name,Your ranking|Ada,Oak; Elm|Bo,Elm; Oak", "Cabin,Beds|Oak,1|Elm,1")]
    [InlineData("Name,Rate [Oak],Rate [Elm],Rate [Yew]|Ada,1,2,3|Bo,2,1,3", "Cabin,Beds|Oak,1|Elm,1|Yew,1")]
    [InlineData("Student,Choice 1,Choice 2|Ada,Uma,Vic|Bo,Vic,Uma", "Supervisor,Max students|Uma,1|Vic,1")]
    [InlineData(
        "StartDate,Q1,Q2_1,Q2_2|Start Date,Your name,Rank - Oak,Rank - Elm|1/9/2026,Ada,1,2",
        "school,seats|Oak,1|Elm,2"
    )]
    [InlineData("Ada,Bo,Cy|Oak,Elm,Oak|Elm,Oak,Elm", "school,seats|Oak,1|Elm,2")]
    public void TheTwoSides_AreToldApart_WhicheverComesFirst(string answers, string hosts)
    {
        Assert.Equal(
            [Role.Applicants, Role.Hosts],
            Roles(new PageDriver().Adds(("a.csv", answers)).Adds(("b.csv", hosts)))
        );
        Assert.Equal(
            [Role.Hosts, Role.Applicants],
            Roles(new PageDriver().Adds(("a.csv", hosts)).Adds(("b.csv", answers)))
        );
        Assert.Equal([Role.Hosts, Role.Applicants], Roles(new PageDriver().Adds(("a.csv", hosts), ("b.csv", answers))));
    }

    [Fact]
    public void ATableOfSeats_MakesWayForTheHostsOwnLists()
    {
        var page = new PageDriver()
            .Adds(("a.csv", "school,seats|Oak,1|Elm,2"))
            .Adds(("b.yml", "Ada: [Oak, Elm]|Bo: [Elm, Oak]|Cy: [Oak, Elm]"))
            .Adds(("c.yml", "Oak: [Bo, Ada, Cy]|Elm: [Cy, Bo, Ada]"));
        Assert.Equal([Role.Capacities, Role.Applicants, Role.Hosts], Roles(page));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void TwoGridsOfOneShape_AreToldApartByTheirNames(int atOnce)
    {
        (string, string)[] files =
        [
            ("project_capacity.csv", "id,capacity|1,1|2,1"),
            ("project_scores.csv", "a/h,1,2|11,0.9,0.2|12,0.5,0.9|13,0.5,0.4"),
            ("student_scores.csv", "a/h,1,2|11,1,0.5|12,1,0.5|13,1,0"),
        ];
        var page = files.Chunk(atOnce).Aggregate(new PageDriver(), (driver, batch) => driver.Adds(batch));
        Assert.Equal([Role.Capacities, Role.Hosts, Role.Applicants], Roles(page));
    }

    [Fact]
    public void SomeoneAddedOnThePage_WhoIsInTheNewerFile_CanBeRemovedWhereTheUserIs()
    {
        var page = Started().Act("add-late?c1=Flo+Ng&choice0=Chess");
        page.Adds(("form.csv", $"{Answers}|{Late.Split('|')[1]}")).Press("Remove: You added Flo Ng, Chess.");
        Assert.Equal([2, 1], page.Visit.Loaded.Market.ApplicantSide.Choices[^1]);
    }

    [Fact]
    public void PeopleWhoListEachOther_ArePaired()
    {
        var page = new PageDriver().Adds(("a.csv", "Name,Choice 1,Choice 2|Ada,Bo,Cy|Bo,Cy,Ada|Cy,Ada,Bo"));
        Assert.True(page.Visit.Loaded.Market.IsRoommates);
        Assert.Empty(page.Press("Remove a.csv").State.Reading);
    }

    [Fact]
    public void TwoFilesOfTheSamePeople_AreNotBothUsed()
    {
        var page = Started().Adds(("long.csv", RowPerChoice)).Sees("holds the same names as “form.csv”");
        Assert.Equal([Role.Applicants, Role.Hosts, null], Roles(page));
        page.Press("Use this one instead");
        Assert.Equal(["long.csv", "clubs.csv"], Names(page));
        Assert.Equal(3, page.Visit.Loaded.Market.Applicants.Count);
    }

    [Theory]
    [InlineData("Item,Price|Tea,2|Milk,1")]
    [InlineData("Name,Club|Ada Lee,Judo")]
    [InlineData("Name,Must go to,Reason|Ada Lee,Judo,sibling")]
    public void AFileThatCouldBeAnything_IsAskedAbout_AndStaysOutOnceLeftOut(string text)
    {
        var page = Started().Adds(("x.csv", text)).Sees("What does this file hold?");
        Assert.Equal([Role.Applicants, Role.Hosts, null], Roles(page));
        page.Press("Leave it out").Adds(("y.csv", Roll));
        Assert.DoesNotContain("What does this file hold?", page.Text);
    }

    [Fact]
    public void RolesHaveTheOrganisersNouns_AndTheSidesCanBeSwapped()
    {
        var page = new PageDriver().Adds(("a.csv", "Pupil,Choice 1|Ada,Oak"), ("b.csv", "School,Choice 1|Oak,Ada"));
        page.Sees("Pupils and their choices", "select").Enters("a.csv", "Schools");
        Assert.Equal([Role.Hosts, Role.Applicants], Roles(page));
    }

    [Theory]
    [InlineData("form.csv")]
    [InlineData("form (1).csv")]
    [InlineData("corrected.csv")]
    public void ANewerVersion_TakesTheRole_AndKeepsTheSeedAndTheEdits(string name)
    {
        var page = Started().Act("withdraw?who=Di+Roy");
        var solving = page.State.Solving;
        page.Adds((name, Answers.Replace("7A,Chess,Choir", "7A,Judo,Choir")));
        Assert.Contains("replaces", page.Notice);
        Assert.Equal([Role.Applicants, Role.Hosts, Role.Rules], Roles(page));
        Assert.Equal(solving, page.State.Solving);
        Assert.Equal("Judo", page.Visit.Loaded.Market.Hosts[page.Visit.Loaded.Market.ApplicantSide.Choices[0][0]]);
    }

    [Theory]
    [InlineData("form.csv")]
    [InlineData("form (1).csv")]
    [InlineData("week 2.csv")]
    public void TheSameColumnsWithNewPeople_AreLateAnswers_UnlessTheUserSaysOtherwise(string name)
    {
        var page = Started().Adds((name, Late));
        Assert.Equal([Role.Applicants, Role.Hosts, Role.Add], Roles(page));
        Assert.Equal(["Flo Ng"], page.Press("Use them instead of it").Visit.Loaded.Market.Applicants);
    }

    [Fact]
    public void AReplacementThatWasNone_CanBeKeptBesideTheOlderFile()
    {
        var page = Started();
        page.Becomes(EditTable.Corrections.Adding(page.Visit, "Bo Kim", "Bo Kimura", "form.csv", "", "3", "B"));
        var needed = page.State.FileIds().ToHashSet();
        page.Adds(("form.csv", $"{Late}|2/9/2026 9:01:00,Ada Lee,7A,Judo,Chess"));
        Assert.Superset(needed, page.State.FileIds().ToHashSet());

        page.Press("Keep both, and add these as late answers");
        Assert.Equal(["form.csv", "clubs.csv", "form (2).csv", EditTable.Corrections.FileName], Names(page));
        Assert.Equal(6, page.Visit.Loaded.Market.Applicants.Count);
        Assert.Contains("Bo Kimura", page.Visit.Loaded.Market.Applicants);
    }

    [Theory]
    [InlineData("export.csv")]
    [InlineData("export (1).csv")]
    public void TheOtherSideUnderTheSameName_ReplacesNothing(string name) =>
        Assert.Equal(
            [Role.Applicants, Role.Hosts],
            Roles(new PageDriver().Adds(("export.csv", Answers)).Adds((name, Clubs)))
        );

    [Fact]
    public void AFreshExport_MakesItsLateAnswersUnneeded()
    {
        var page = Started().Adds(("late.csv", Late)).Adds(("form (2).csv", $"{Answers}|{Late.Split('|')[1]}"));
        Assert.Contains("“late.csv” too, so that file is no longer used", page.Notice);
        Assert.Equal(6, page.Visit.Loaded.Market.Applicants.Count);
    }

    [Fact]
    public void StatedColumns_FollowTheirHeaders_OrAreDroppedAloud()
    {
        var page = new PageDriver()
            .Adds(
                ("form.csv", "Name,Age,Mark,Pick 1,Pick 2|Ada,9,1,Chess,Judo|Bo,8,2,Chess,Choir"),
                ("clubs.csv", Clubs)
            )
            .Sets("choice-columns", "D:E")
            .Sets("priority", "B:high,Mark:low")
            .Sets("rows", "2:3");
        page.Chooses(
            "Replace form.csv",
            "new.csv",
            "Pick 1,Pick 2,Name,Age|Chess,Judo,Ada,9|Chess,Choir,Bo,8|Judo,,Cy,7"
        );
        Assert.Equal(
            ["choice-columns=A,B", "priority=D:high"],
            page.State.Reading.Select(each => $"{each.Key}={each.Value}")
        );
        Assert.Contains("the priority “Mark”", page.Notice);
        Assert.Equal(["Ada", "Bo", "Cy"], page.Visit.Loaded.Market.Applicants);
    }

    [Fact]
    public void AnEditThatNoLongerFits_CanBeRemovedWhereTheUserIs()
    {
        var page = Started().Act("pair-rule?who=Ed+Day&rule=must&whom=Judo").Goes(StepName.Rules);
        page.Adds(("form.csv", Answers[..Answers.LastIndexOf('|')])).Sees("Ed Day must get Judo.", "#unfitting");
        page.Press("Remove: Ed Day must get Judo.");
        Assert.Empty(page.Visit.Loaded.Market.Rules);
    }

    [Fact]
    public void ACorrectedCell_FollowsItsRowIntoTheNewerFile()
    {
        var page = Started();
        var corrected = EditTable.Corrections.Adding(page.Visit, "3", "9", "clubs.csv", "", "4", "C");
        var newer = page.Visit.Store.Add(
            "clubs v2.csv",
            "Club,Max,Coach\nJudo,3,Mr Elm\nChess,2,Ms Ash\nChoir,3,Mr Elm"u8.ToArray(),
            null
        );
        var replaced = FileList.Add(page.Visit.In(corrected), [newer]);
        Assert.Equal([9, 2, 3], page.Visit.Read(replaced).Market.HostSide.Capacities);
    }

    [Fact]
    public void AFileThatReplacesOneSetAside_IsUsed()
    {
        var page = Started().Adds(("late.csv", Late)).Adds(("form.csv", $"{Answers}|{Late.Split('|')[1]}"));
        page.Adds(("late.csv", Late.Replace("Flo Ng", "Gus Orr")));
        Assert.Equal(7, page.Visit.Loaded.Market.Applicants.Count);

        page.Adds(("rules.csv", "rule,who,whom|must,Bo Kim,Choir")).Enters("rules.csv", "Do not use this file");
        page.Adds(("rules.csv", "rule,who,whom|must,Bo Kim,Judo"));
        Assert.Equal("Judo", Assert.Single(page.Visit.Loaded.Market.Rules).Whom);
        Assert.Equal(
            "Judo",
            Assert.Single(page.Press("Keep both", "ul.files > li:last-child").Visit.Loaded.Market.Rules).Whom
        );
    }

    [Fact]
    public void ALateChangeOfMind_OutlastsAnExportThatLacksIt()
    {
        var page = Started().Holds(Role.Add, "late.csv", Late.Replace("Flo Ng", "Ada Lee"));
        page.Adds(("form.csv", $"{Answers}|{Late.Split('|')[1]}"));
        Assert.Equal([Role.Applicants, Role.Hosts, Role.Add], Roles(page));
    }

    [Theory]
    [InlineData("late-1.csv")]
    [InlineData("late-2.csv")]
    public void LateAnswersOfOtherPeople_ReplaceNone_UnlessTheUserSaysSo(string name)
    {
        var page = Started().Adds(("late-1.csv", Late)).Adds((name, Late.Replace("Flo Ng", "Gus Orr")));
        Assert.Equal(["Flo Ng", "Gus Orr"], page.Visit.Loaded.Market.Applicants.Skip(5));
        Assert.Equal(["Gus Orr"], page.Press("Use it instead").Visit.Loaded.Market.Applicants.Skip(5));
    }

    [Theory]
    [InlineData("out,Cy Fox,", 2, 2)]
    [InlineData("out,Ada Lee,|out,Cy Fox,", 1, 2)]
    [InlineData("out,Ada Lee,|out,Bo Kim,|out,Cy Fox,", 1, 1)]
    public void RulesReplaceOnlyThoseThatTheyRepeat_AndInALaterRoundMustRepeatAll(string rows, int files, int later)
    {
        PageDriver Ruled() => Started().Adds(("rules.csv", "rule,who,whom|out,Ada Lee,|out,Bo Kim,"));
        PageDriver InRound() => Ruled().Goes(StepName.Result).Press("Start a later round");
        static int Count(PageDriver page) => Roles(page).Count(role => role == Role.Rules);
        var text = $"rule,who,whom|{rows}";
        Assert.Equal(files, Count(Ruled().Adds(("rules.csv", text))));
        Assert.Equal(later, Count(InRound().Adds(("rules.csv", text))));
        Assert.Equal(later, Count(InRound().Chooses("Add withdrawals or rules", "rules.csv", text)));
    }

    [Fact]
    public void SwappingTheTables_ClearsThePriorities()
    {
        var page = new PageDriver().Adds(
            ("a.csv", "Pupil,Age,Choice 1|Ada,9,Oak"),
            ("b.csv", "School,Choice 1|Oak,Ada")
        );
        page.Sets("priority", "Age:high").Act("swap-tables");
        Assert.DoesNotContain("priority", page.State.Reading.Keys);
        Assert.Equal(["Oak"], page.Visit.Loaded.Market.Applicants);
    }

    private static PageDriver Started() => new PageDriver().Adds(("form.csv", Answers), ("clubs.csv", Clubs));

    private static IEnumerable<Role?> Roles(PageDriver page) => page.State.Files.Select(file => file.Role);

    private static IEnumerable<string> Names(PageDriver page) => page.State.Files.Select(file => file.Name);
}
