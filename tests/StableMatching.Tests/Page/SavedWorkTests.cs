using System.Text;

namespace StableMatching.Tests;

public class SavedWorkTests : Workspace
{
    private const string Late = "student,choice 1,choice 2|Gus,Harbour,Meadow";
    private const string Withdrawal = "rule,who,whom|out,Dmitri,";

    [Fact]
    public void ASavedMatch_OpensWhole_AtItsResult_WithItsEditsStillEditable()
    {
        var page = Schools("min-cost")
            .Act("change-job?job=workshops")
            .Sets("title", "Year 7")
            .Act("confirm?assumption=x");
        page.Goes(StepName.Rules).Enters("Student who has withdrawn", "Dmitri").Press("Withdraw");
        page.Goes(StepName.Send);
        Assert.Contains(page.Main.QuerySelectorAll("[data-download='match.zip']"), button =>
            button.TextContent == "Save this match"
        );
        var saved = Write("m.zip", page.Download("match.zip"));

        var opened = new PageDriver().AddsFiles(saved).Sees("Start a later round");
        Assert.Equal("Opened “m.zip”.", opened.Notice);
        Assert.Equal((StepName.Result, Job.Workshops), (opened.State.Step, opened.State.Job));
        Assert.Equal(["x"], opened.State.Confirmed);
        Assert.Subset(opened.State.Solving.ToHashSet(), page.State.Solving.ToHashSet());
        Assert.Equal(
            page.State.Files.Select(file => (file.Name, file.Role)),
            opened.State.Files.Select(file => (file.Name, file.Role))
        );
        Assert.Equal(
            [
                ["out", "Dmitri", ""],
            ],
            EditTable.Rules.Rows(opened.Visit)
        );
        Assert.Equal(File.ReadAllBytes(saved), opened.Download("match.zip"));

        var byCommand = Run("allocate", saved, "--format", "json", "--report", At("r.html")).Succeeded();
        Assert.Equal(Encoding.UTF8.GetString(page.Download("matching.json")), byCommand.Output);
        Assert.Contains("<h1>Year 7</h1>", File.ReadAllText(At("r.html")));
    }

    [Fact]
    public void SavingAndOpening_CountAsSavedWork()
    {
        var page = Schools("applicants");
        PageReply Ask(string address, params SentFile[] files) =>
            page.Session.Answer(new PageRequest(address, page.State.ToJson(), files), page.Visit.Monitor);
        var saved = Ask("download/match.zip");
        Assert.True(saved.Parsed.SavesWork);
        Assert.True(Ask("act/add-files?upload=1", new SentFile("1", "m.zip", saved.Body)).Parsed.SavesWork);
        Assert.False(Ask("act/show").Parsed.SavesWork);
    }

    [Theory]
    [InlineData("applicants")]
    [InlineData("min-cost")]
    public void ALaterRound_KeepsPlacesAndTheSeed_AndWritesOnlyToThoseWhoChange(string goal)
    {
        var first = Schools(goal);
        var seed = first.State.ValueOf(SettingCatalogue.Seed);
        var saved = Write("first.zip", first.Download("match.zip"));
        var page = new PageDriver().AddsFiles(saved).Press("Start a later round");
        page.Sees("This is a later round").Sees("Everyone keeps what they were given").Sees("So far, nobody changes.");
        page.Chooses("Add late answers", "late.csv", Late).Chooses("Add withdrawals or rules", "out.csv", Withdrawal);
        page.Sees("1 withdrawn").Sees("1 new").Sees("Nobody is worse off.");
        page.Press("See who changes")
            .Sees("Who changes")
            .Sees("This is a later round")
            .Press("Write to those who change");
        Assert.Equal(seed, page.State.ValueOf(SettingCatalogue.Seed));

        string[] changes =
        [
            "--add",
            Write("late.csv", Late.Replace('|', '\n')),
            "--rules",
            Example("rounds/rules.csv"),
        ];
        var byCommand = Run([
            goal == "applicants" ? "solve" : "allocate",
            saved,
            "--keep",
            saved,
            .. changes,
            "--format",
            "json",
        ]);
        Assert.Equal(byCommand.Succeeded().Output, Encoding.UTF8.GetString(page.Download("matching.json")));

        var changed = byCommand.Json["changes"]!.AsArray().Select(each => (string)each!["applicant"]!).ToHashSet();
        var letters = Encoding.UTF8.GetString(page.Download("changed-letters.csv"));
        Assert.All(page.Visit.Loaded.Market.Applicants.Except(["Dmitri"]), name =>
            Assert.Equal(changed.Contains(name), letters.Contains(name))
        );
    }

    [Fact]
    public void AThirdRound_KeepsTheSecond_AndItsLateAnswers()
    {
        var page = Schools("applicants").Press("Start a later round");
        page.Chooses("Add late answers", "late.csv", Late).Chooses("Add withdrawals or rules", "out.csv", Withdrawal);
        page = new PageDriver()
            .AddsFiles(Write("second.zip", page.Download("match.zip")))
            .Sees("This is a later round");
        page.Press("Start a later round").Sees("So far, nobody changes.");
        page.Chooses("Add late answers", "late.csv", Late);
        Assert.Equal("“late.csv” is already there.", page.Notice);
        page.Chooses("Add late answers", "late.csv", Late.Replace("Gus", "Hal")).Sees("So far: 1 new.");
        Assert.Single(page.State.Files, file => file.Role == Role.Keep);
    }

    [Theory]
    [InlineData("roommates.json")]
    [InlineData("couples.json")]
    public void WherePlacesCannotBeKept_ItOnlyCompares_AndSaysSo(string market)
    {
        var page = new PageDriver().AddsFiles(Example(market)).Goes(StepName.Result).Press("Start a later round");
        page.Sees("only compared with the published one").Sees("So far, nobody changes.");
        Assert.Equal([Role.Applicants, Role.Since], page.State.Files.Select(file => file.Role));
    }

    [Fact]
    public void AMethodThatCannotKeepPlaces_GivesWayToOneThatCan()
    {
        var page = Schools("egalitarian").Press("Start a later round");
        Assert.Contains("cannot keep places", page.Notice);
        Assert.Equal("applicants", page.State.ValueOf(SettingCatalogue.Goal));
        Assert.Contains(page.State.Files, file => file.Role == Role.Keep);
    }

    [Fact]
    public void AResultThatDoesNotComeAgain_IsSaidNotTo_AndIsTheOneThatIsKept()
    {
        var hostsBest = Schools("hosts").Download("match.zip");
        var altered = Zips.Altered(hostsBest, "saved-match.json", "\"goal\": \"hosts\"", "\"goal\": \"applicants\"");
        var page = new PageDriver().AddsFiles(Write("m.zip", altered)).Sees("This is not the result that was saved");
        page.Press("Start a later round");
        var kept = page.Visit.Store[page.State.Files.Single(file => file.Role == Role.Keep).Id];
        Assert.Equal(Zips.Unpack(hostsBest)["result.json"], Encoding.UTF8.GetString(kept));
    }

    [Fact]
    public void ADamagedOne_OrTwo_ChangeNothing()
    {
        var page = Schools("applicants");
        var saved = page.Download("match.zip");
        var before = page.State.ToJson();
        Assert.Contains("this saved match is damaged", page.AddsFiles(Write("cut.zip", saved[..^30])).Notice);
        Assert.Contains("Only one saved match", page.AddsFiles(Write("a.zip", saved), Write("b.zip", saved)).Notice);
        Assert.Equal(before, page.State.ToJson());
    }

    [Fact]
    public void ALongName_StaysAsItWas()
    {
        var name = $"{new string('x', 90)}: answers.csv";
        var page = new PageDriver()
            .Adds((name, File.ReadAllText(Example("students.csv"))))
            .AddsFiles(Example("schools.csv"));
        Assert.Equal(name, new PageDriver().AddsFiles(Write("m.zip", page.Download("match.zip"))).State.Files[0].Name);
    }

    [Fact]
    public void ThePagesReport_SaysThatTheSavedMatchHoldsItsFiles() =>
        Assert.Contains(
            "holds them all, and can be given as INPUT: stablematch solve match.zip",
            Encoding.UTF8.GetString(Schools("applicants").Download("report.html"))
        );

    [Theory]
    [InlineData("show", true)]
    [InlineData("include", false)]
    [InlineData("include?of-applicants=Email", true)]
    public void TheTickedColumns_ComeBackAsTicks_AndStayOutOfTheDataFiles(string ticking, bool hasAddresses)
    {
        var page = new PageDriver()
            .Holds(Role.Applicants, "form.csv", "Name,Email,Choice 1|Ada,ada@example.org,Oak|Bo,bo@example.org,Elm")
            .Holds(Role.Hosts, "schools.csv", "School,Seats|Oak,1|Elm,1")
            .Goes(StepName.Send)
            .Act(ticking);
        var saved = Write("m.zip", page.Download("match.zip"));
        var opened = new PageDriver().AddsFiles(saved);
        Assert.Equal(page.Download("matching.csv"), opened.Download("matching.csv"));
        Assert.Equal(page.Download("letters.csv"), opened.Download("letters.csv"));
        Assert.Equal(hasAddresses, Encoding.UTF8.GetString(opened.Download("letters.csv")).Contains("ada@"));
        Assert.Equal(File.ReadAllBytes(saved), opened.Download("match.zip"));
    }

    private static PageDriver Schools(string goal) =>
        new PageDriver()
            .AddsFiles(Example("students.csv"), Example("schools.csv"))
            .Sets("goal", goal)
            .Goes(StepName.Result);
}
