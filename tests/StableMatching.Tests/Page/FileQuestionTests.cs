using System.Reflection;
using System.Text.RegularExpressions;

namespace StableMatching.Tests;

/// <summary>Assumptions, slips and wrong cells, as questions on the page.</summary>
public class FileQuestionTests : Workspace
{
    private const string Pupils = "Name,Choice 1,Choice 2|Ada,Robotics,Baking|Bo,Baking,Robotics";
    private const string Clubs = "Club,Seats|Robotics,2|Baking,2";

    [Fact]
    public void ASlip_IsAskedOnce_MarkedEverywhere_AndCanBeTakenBack()
    {
        var page = Open("Name,Choice 1,Choice 2|Ada,Robotcs,Baking|Bo,Baking,Robotcs");
        Assert.Equal(["Ada and Bo wrote \"Robotcs\". Did you mean Robotics?"], Questions(page));
        Assert.Equal(["Robotcs", "Robotcs"], page.Main.QuerySelectorAll(".wrong").Select(PageDriver.TextOf));

        page.Press("Yes").Sees("AdaRobotics › Baking").Sees("\"Robotcs\" means \"Robotics\".", "#corrections");
        Assert.Single(Questions(page.Press("Take back")));
        Assert.Equal(2, page.State.Files.Count);
    }

    [Fact]
    public void SeveralSlips_HaveYesToAll()
    {
        var page = Open("Name,Choice 1,Choice 2|Ada,Robotcs,Baking|Bo,Bakin,Robotics|Cy,Baking,Chess");
        Assert.Contains("\"Chess\"", Assert.Single(Questions(page.Press("Yes to all"))));
        page.Press("Leave it out").Sees("Read 3 pupils");
        Assert.Single(page.Visit.Loaded.Market.GetParticipant("Cy").Prefers!);
    }

    [Fact]
    public void AFirstName_OffersEveryoneWhoHasIt_ButItsWriter()
    {
        const string People = "Name,Choice 1|Sam Fox,Sam|Sam Day,Sam Fox|Sam Roe,Ida Lee|Ida Lee,Sam Roe";
        var page = new PageDriver().Adds(("rooms.csv", People)).Sets("people");
        var buttons = page.Main.QuerySelectorAll(".questions button").Select(PageDriver.TextOf);
        Assert.Equal(["Sam Day", "Sam Roe", "Use this", "Leave it out"], buttons);
        page.Enters("Another name", "Ida Lee").Press("Use this").Sees("Sam FoxIda Lee");
    }

    [Fact]
    public void AWrongNumber_IsCorrectedAtItsCell()
    {
        var page = Open(hosts: "Club,Seats|Robotics,a dozen|Baking,2|Chess,1").Sees("a dozen", ".wrong");
        page.Enters("Cell B2 should say", "12").Press("Correct it").Sees("3 clubs with 15 seats");
    }

    [Fact]
    public void OfANameTwice_EitherRowCanGo()
    {
        var page = Open($"{Pupils}|Ada,Baking,Robotics");
        Assert.Equal(2, page.Main.QuerySelectorAll(".wrong").Length);
        page.Press("Leave out row 2").Sees("AdaBaking › Robotics");
    }

    [Fact]
    public void Namesakes_AreToldApartByTheirIds()
    {
        var page = Open("Pupil ID,Name,Choice 1|P1001,Ada,Baking|P1002,Ada,Robotics|P1003,Bo,Baking");
        page.Press("Use \"Pupil ID\" as the name").Sees("P1002Robotics");
    }

    [Fact]
    public void AnyCell_CanBeCorrected()
    {
        var page = Open().Enters("Cell", "a3").Enters("should say", "Bob").Press("Correct that cell");
        Assert.Equal(["Ada", "Bob"], page.Visit.Loaded.Market.Applicants);
        Assert.Contains("nothing there", page.Enters("Cell", "A99").Press("Correct that cell").Notice);
    }

    [Fact]
    public void AConfirmedAssumption_FoldsAway_AndOnlyTheRecordKeepsIt()
    {
        var page = Open(hosts: "Club,Nr of kids|Robotics,2|Baking,2").Sees("1 question to check");
        Assert.Contains(page.Visit.Solved.Shown!.Notes, note => note.IsAssumption);

        Assert.Empty(Questions(page.Press("Yes").Sees("1 question answered")));
        var notes = page.Visit.Solved.Shown!.Notes;
        Assert.DoesNotContain(notes, note => note.IsAssumption);
        Assert.Contains(notes, note => $"{note}".EndsWith("which the organiser confirmed.", StringComparison.Ordinal));
        Assert.Single(Questions(page.Press("Ask again")));
    }

    [Theory]
    [InlineData("Name,Choice 1|Ada,No preference|Bo,Baking", Clubs, "\"No preference\" means no", "Adachose nobody")]
    [InlineData("Name,Choice 1,Notes|Ada,Baking,withdrawn|Bo,Baking,", Clubs, "No, leave \"Ada\" out", "Read 1 pupil,")]
    [InlineData(
        "Name,Robotics,Baking|Ada,7,3|Bo,2,9",
        Clubs,
        "They are ranks: lower is better",
        "AdaBaking › Robotics"
    )]
    [InlineData(
        "Name,Grade,Choice 1|Ada,7,Baking|Bo,9,Baking",
        Clubs,
        "The highest \"Grade\" goes first",
        "goes by \"Grade"
    )]
    [InlineData(Pupils, "Club,Nr of kids|Robotics,3|Baking,2", "Do not use \"Nr of kids\"", "with 2 seats")]
    public void AnotherAnswer_HasAButton(string applicants, string hosts, string answer, string outcome)
    {
        var page = Open(applicants, hosts);
        Assert.DoesNotContain("--", page.Text);
        Assert.Empty(Questions(page.Press(answer).Sees(outcome)));
    }

    [Fact]
    public void ABlankCapacity_IsFilledIn() =>
        Open(hosts: "Club,Seats|Robotics,|Baking,2")
            .Enters("Seats of Robotics", "5")
            .Press("Correct it")
            .Sees("7 seats");

    [Fact]
    public void TheWordsOfAGrid_ArePutInOrder() =>
        Open("Name,Robotics,Baking|Ada,Fine,Keen|Bo,Keen,Ugh")
            .Enters("Keen", "1st")
            .Enters("Fine", "2nd")
            .Enters("Ugh", "Means no")
            .Press("Use this order")
            .Sees("AdaBaking › RoboticsBoRobotics");

    [Fact]
    public void TheRollAndRepeatedAnswers_AreCounted_AndAStrangerIsAskedAbout()
    {
        const string Answers =
            "Timestamp,Name,Choice 1|2026-01-05 10:00,Ada,Baking|2026-01-05 11:00,Ada,Robotics|2026-01-05 "
            + "12:00,Bob,Baking";
        var page = Open(Answers).Adds(("roll.csv", "Name|Ada|Bo|Cy"));
        page.Act($"file-role?file={page.State.Files[^1].Id}&role=roll");
        page.Sees("2 on the roll did not answer: Bo and Cy.").Sees("1 answered more than once");
        page.Enters("\"Bob\" is really", "Bo").Press("Use this").Sees("1 on the roll did not answer: Cy.");
    }

    [Theory]
    [InlineData("#N/A", "Is it right that \"#N/A\" in C2 is a blank?", "Yes", "IdaArtJon")]
    [InlineData(
        "~Judo",
        "Is it right that \"Judo\" in C2 counts, though struck through?",
        "No, read as blank",
        "IdaArtJon"
    )]
    public void WhatAWorkbookShowsBesideItsText_IsAsked(string cell, string question, string answer, string outcome)
    {
        var pupils = $"Pupil,Choice 1,Choice 2|Ida,Art,{cell}|Jon,Judo,Art";
        var page = new PageDriver().AddsFiles(ShownWorkbooks.Write(At("clubs.ods"), pupils, "Club,Seats|Art,1|Judo,1"));
        Assert.Equal([question], Questions(page));
        Assert.Empty(Questions(page.Press(answer).Sees(outcome)));
    }

    [Fact]
    public void ASlipInAMarketFile_IsMarkedAtItsLine_AndCorrected()
    {
        const string Market = """{"applicants": {"Ada": ["Oka"]}, "hosts": {"Oak": {}}}""";
        new PageDriver().Adds(("market.json", Market)).Sees("Oka", ".wrong").Press("Yes").Sees("AdaOak");
    }

    [Fact]
    public void OneTableAlone_MayBeOfPeople()
    {
        var page = new PageDriver().Adds(("input.txt", "Ada,Bo,Cy|Bo,Cy,Ada|Cy,Ada,Bo")).Act("set?unset=people");
        page.Press("They are people who choose each other").Sees("Read 3 people, to be put in pairs");
    }

    [Fact]
    public void TablesTheWrongWayRound_ChangePlaces()
    {
        var page = Open(
            "Name,Choice 1,Choice 2|Ada,Oak,Elm|Bo,Elm,Oak",
            "Name,Posts,1st,2nd|Oak,2,Ada,Bo|Elm,1,Bo,Ada"
        );
        page.Act("swap-tables").Press("They are the wrong way round").Sees("with 3 seats");
    }

    /// <summary>A question is chosen by its code, so one that is misspelt would silently lose its words.</summary>
    [Theory]
    [InlineData("ProblemWords.cs")]
    [InlineData("ProblemQuestions.cs")]
    [InlineData("AssumptionQuestions.cs")]
    public void EveryCodeThatHasWords_HasAFactory(string file)
    {
        const BindingFlags Any =
            BindingFlags.Static | BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        var factories = new[] { typeof(Market), typeof(Formats.MarketReader) }
            .SelectMany(type => type.Assembly.GetTypes())
            .SelectMany(type => type.GetMethods(Any))
            .Select(method => Keywords.Of(method.Name));
        var source = File.ReadAllText(Path.Join(Repository, "src/StableMatching.App/Page/Files", file));
        var codes = Regex.Matches(source, @"""([a-z-]+)""\s+(=>|or\b|when\b)").Select(match => match.Groups[1].Value);
        Assert.NotEmpty(codes);
        Assert.Empty(codes.Except(factories));
    }

    private static PageDriver Open(string applicants = Pupils, string hosts = Clubs) =>
        new PageDriver().Adds(("pupils.csv", applicants), ("clubs.csv", hosts));

    private static string[] Questions(PageDriver page) =>
        [.. page.Main.QuerySelectorAll(".questions p[id]").Select(PageDriver.TextOf)];
}
