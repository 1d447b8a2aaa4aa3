using System.Text;

namespace StableMatching.Tests;

public class SendStepTests : SendingWorkspace
{
    [Fact]
    public void TheObviousColumns_AreTicked_AndALetterIsShown()
    {
        var page = Sending();

        Assert.Equal(["Name", "Email", "Title", "Room"], Ticked(page));
        page.Sees("Dear Bo Chen,", "#letter-preview").Sees("Room012", "#letter-preview");
        page.Enters("Read someone's letter", "emile").Sees("Dear Émile Roy,", "#letter-preview");
        page.Enters("Read someone's letter", "Quentin").Sees("Nobody has such a name.");
    }

    [Theory]
    [InlineData("letters.html", "--letters")]
    [InlineData("letters.csv", "--letters")]
    [InlineData("lists.html", "--lists")]
    public void ADownload_IsTheCommands(string file, string option)
    {
        var page = Sending().Sets("seed", "1").Enters("Title to print", "Projects & theses");
        page.Enters("How each letter ends", "Yours,\n<Dr Lee>");
        string[] texts = ["--title", "Projects & theses", "--closing", "Yours,\n<Dr Lee>"];
        Projects("solve", [option, At(file), "--seed", "1", .. texts]).Succeeded();
        Assert.Equal(File.ReadAllBytes(At(file)), page.Download(file));
    }

    [Theory]
    [InlineData("matching.csv", "--bom")]
    [InlineData("matching.json", "--format=json")]
    public void AFileForPrograms_IsTheCommands_WhateverIsTicked(string file, string option)
    {
        string[] input = [Table("students.csv", Students), Table("projects.csv", ProjectTable)];
        var outcome = Run(["solve", .. input, "--name-column=Student ID", "--score-column=Grade", "--seed=1", option]);
        Assert.Equal(outcome.Succeeded().Output, Text(Sending().Sets("seed", "1").Enters("Budget"), file));
    }

    [Fact]
    public void TickingAColumn_ChangesWhatIsSent_AndNotTheResult()
    {
        var page = Sending();
        var before = page.Visit.Solved;

        page.Enters("Budget").Enters("Email").Enters("Name").Enters("Title").Enters("Room");

        Assert.Equal(["Budget"], Ticked(page));
        Assert.StartsWith("\uFEFFStudent,Project,Budget,Choice,Subject,Letter\n", Text(page, "letters.csv"));
        Assert.Same(before.Shown!.Placements, SendDownloads.SendoutOf(page.Visit).Announcement.Placements);
        Assert.Empty(Ticked(page.Enters("Budget")));
    }

    [Fact]
    public void ColumnsOfTheRoll_AndHeadersWithCommas_CanBeTicked_ButAHostsEmailIsNotAtFirst()
    {
        var page = new PageDriver()
            .Adds(
                ("mentees.csv", "Name,\"Street, town\",Choice 1|Ada,1 High St,Kim|Bo,2 Low Rd,Kim"),
                ("mentors.csv", "Mentor,Email,Places|Kim,kim@x.example,3")
            )
            .Holds(Role.Roll, "roll.csv", "Name,Email|Ada,ada@x.example|Bo,bo@x.example|Cy,")
            .Goes(StepName.Send);

        Assert.Equal(["Street, town", "Email"], Ticked(page));
        Assert.Contains("Ada,1 High St,ada@x.example,Kim,1st", Text(page, "letters.csv"));
        Assert.DoesNotContain("kim@x.example", Text(page, "letters.html"));
        page.Sees("There is no address for Cy.");
    }

    [Fact]
    public void InALaterRound_TheLettersAboutChanges_ComeFirst()
    {
        var page = Sending().Holds(Role.Since, "first.csv", "applicant,host|001,P1|002,P2|004,P2|003,");

        var offers = page.Main.QuerySelectorAll(".offer h3").Select(PageDriver.TextOf);
        Assert.Equal(["Lists", "Letters about changes", "Letters to everyone"], offers.Take(3));
        page.Sees("Only for the 2 students");
        Assert.Equal(2, ParsedMarkup.OfPage(Text(page, "changed-letters.html")).Texts("section").Length);
    }

    [Fact]
    public void WhatIsPublished_GivesNobodysDetails()
    {
        var page = Sending();

        var cutOffs = ParsedMarkup.OfPage(Text(page, "cut-offs.html"));
        Assert.Equal(["Project", "Places", "Filled", "Waiting", "Note"], cutOffs.Texts("th"));
        Assert.Contains("Not shown: it could identify someone", cutOffs.Texts("td"));
        var waiting = ParsedMarkup.OfPage(Text(page, "waiting-lists.html"));
        Assert.Equal(["1", "002", "2", "004", "1", "004"], waiting.Texts("td"));
    }

    [Fact]
    public void AWaitingList_HasIdsInPlaceOfNames_WhileTheyAreTicked()
    {
        var page = new PageDriver()
            .Adds(
                ("pupils.csv", "Name,Pupil ID,Points,Choice 1|Ada,A001,9,Oak|Bo,A002,8,Oak"),
                ("schools.csv", "School,Places|Oak,1")
            )
            .Sets("name-column", "Name")
            .Sets("priority", "Points:high")
            .Goes(StepName.Send);
        string[] Cells() => ParsedMarkup.OfPage(Text(page, "waiting-lists.html")).Texts("td");

        Assert.Equal(["1", "A002"], Cells());
        page.Sees("by ID alone").Enters("Pupil ID").Sees("check that you may publish names");
        Assert.Equal(["1", "Bo"], Cells());
    }

    [Fact]
    public void ACutOff_IsPublished_WhereItIdentifiesNobody()
    {
        var rows = Enumerable.Range(1, 6).Select(number => $"Kid{(char)('A' + number)},{number}.5,Oak");
        var page = new PageDriver()
            .Adds(
                ("pupils.csv", $"Pupil,Distance (km),Choice 1|{string.Join('|', rows)}"),
                ("schools.csv", "School,Places|Oak,5")
            )
            .Sets("priority", "Distance (km):low")
            .Goes(StepName.Send);

        Assert.Equal(["Oak", "5", "5", "1", "5.5"], ParsedMarkup.OfPage(Text(page, "cut-offs.html")).Texts("td"));
    }

    [Fact]
    public void ACutOff_ThatIsBlank_SaysWhy()
    {
        var page = new PageDriver()
            .Adds(
                ("students.csv", "Student,Choice 1,Choice 2|Ann,Oak,Ash|Bob,Oak,Ash"),
                ("projects.csv", "Project,Supervisor,Places|Oak,Dr Lee,2|Ash,Dr Wu,2"),
                ("supervisors.csv", "Supervisor,Max students|Dr Lee,1|Dr Wu,2")
            )
            .Sets("goal", "applicants")
            .Goes(StepName.Send);

        var cutOffs = ParsedMarkup.OfPage(Text(page, "cut-offs.html"));
        Assert.DoesNotContain("Limit", cutOffs.Texts("th"));
        Assert.Equal(
            ["Supervisor Dr Lee is at the limit of 1", "All were offered a place"],
            cutOffs.Texts("td:last-child")[..2]
        );
    }

    private static PageDriver Sending() =>
        new PageDriver()
            .Adds(("students.csv", Students), ("projects.csv", ProjectTable))
            .Sets("name-column", "Student ID")
            .Sets("score-column", "Grade")
            .Sets("goal", "applicants")
            .Goes(StepName.Send);

    private static string[] Ticked(PageDriver page) =>
        [.. page.Main.QuerySelectorAll("input[type=checkbox][checked]").Select(box => box.GetAttribute("value")!)];

    private static string Text(PageDriver page, string file) => Encoding.UTF8.GetString(page.Download(file));
}
