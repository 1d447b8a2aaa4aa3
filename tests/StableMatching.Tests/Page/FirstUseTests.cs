namespace StableMatching.Tests;

/// <summary>Files that must not be misread, or overruled, without a word.</summary>
public class FirstUseTests
{
    private const string Clubs = "Club,Seats|Robotics,9|Baking,9";
    private const string Papers = "Paper,Title,Reviews needed|Paper 1,On ants,2|Paper 2,On bees,2|Paper 3,On cats,2";

    private const string Helpers =
        "Timestamp,Your name,Mobile,Which stall? [Tombola],Which stall? [BBQ],Which stall? [Cakes],Which stall? [Gate]"
        + "|10/05/2026 10:00:00,Ann Lee,07700 900010,Second choice,Third choice,First choice,Can't do"
        + "|11/05/2026 10:00:00,Bob Ray,07700 900011,Third choice,First choice,Second choice,"
        + "|12/05/2026 10:00:00,Cat Poe,07700 900012,Third choice,First choice,Second choice,Can't do"
        + "|21/05/2026 10:00:00,ann lee ,07700 900021,First choice,Second choice,Third choice,Can't do";

    private const string Stalls =
        "Summer fete 2026||Stall,Helpers needed (at least),At most|Tombola,0,4|BBQ,0,5|Cakes,0,3 people|"
        + "Gate,0,no limit";

    [Fact]
    public void PlacingEveryone_NamesWhoseNoItOverrules_AndOneClickForbidsThat()
    {
        const string Bids =
            "Judge,Poetry,Drama,Music|Amy,Yes,Conflict,Conflict|Bo,Yes,Conflict,Conflict|Cy,Maybe,Yes,Maybe";
        var page = new PageDriver()
            .Adds(("bids.csv", Bids), ("panels.csv", "Panel,Places|Poetry,1|Drama,1|Music,1"))
            .Sets("scale", "Yes > Maybe")
            .Sets("unacceptable", "Conflict")
            .Goes(StepName.Result);
        Assert.Null(page.Main.QuerySelector("#overruled"));
        page.Sees("marked Music \"Conflict\"", "#remedy-everyone .lost");

        page.Sets("place-everyone").Sees("1 pair goes against a no", "#overruled").Press("Forbid every pair marked no");
        Assert.Null(page.Main.QuerySelector("#overruled"));
        Assert.Equal(4, page.Visit.Loaded.Market.Rules.Count);
        Assert.Equal(2, page.Visit.Solved.Shown!.Counts.Placed);
    }

    [Fact]
    public void AFormsGridOfOrdinals_AsksOnceAboutItsNo_AndAboutANameSpeltTwoWays()
    {
        var page = new PageDriver().Adds(("Helpers (Responses).csv", Helpers), ("stalls.csv", Stalls));
        Assert.Equal([Role.Applicants, Role.Hosts], page.State.Files.Select(file => file.Role));
        Assert.Single(page.Main.QuerySelectorAll(".questions li"));

        page.Press("\"Can't do\" means no").Sees("\"Ann Lee\" and \"ann lee\" are different people");
        page.Press("No, one person: keep the later answer");
        Assert.Equal(["Bob Ray", "Cat Poe", "ann lee"], page.Visit.Loaded.Market.Applicants);
    }

    [Fact]
    public void AFormsGridOfOrdinals_HasItsHeader_BeforeTheHostsCome()
    {
        var page = new PageDriver().Adds(("Helpers (Responses).csv", Helpers));
        Assert.DoesNotContain("\"07700 900010\"", page.Text);
        page.Adds(("stalls.csv", Stalls)).Press("\"Can't do\" means no").Sees("Bob RayBBQ › Cakes › Tombola");
    }

    [Fact]
    public void LimitsOnTheRoll_AreAskedAbout_AndThenCount()
    {
        var page = new PageDriver().Adds(
            ("bids.csv", "Reviewer,Paper 1,Paper 2,Paper 3|Amin,Yes,Yes,No|Berg,No,Yes,Yes|Cho,Yes,No,Yes"),
            ("papers.csv", Papers),
            ("reviewers.csv", "Reviewer,Email,Max papers|Amin,a@u.example,2|Berg,b@u.example,2|Cho,c@u.example,1")
        );
        Assert.Equal([Role.Applicants, Role.Hosts, Role.Roll], page.State.Files.Select(file => file.Role));
        page.Sees("whatever \"Max papers\" says").Press("No, it says how many each may get").Goes(StepName.Rules);
        Assert.Equal(5, page.Goes(StepName.Result).Visit.Solved.Shown!.Placements.Pairs.Count);
    }

    [Fact]
    public void BidsWithLimits_AreTheAnswers()
    {
        const string Bids =
            "Reviewer,Max papers,Paper 1,Paper 2,Paper 3|Amin,2,Yes,Yes,No|Berg,2,No,Yes,Yes|Cho,1,Yes,No,Yes";
        var page = new PageDriver().Adds(("bids.csv", Bids), ("papers.csv", Papers));
        Assert.Equal([Role.Applicants, Role.Hosts], page.State.Files.Select(file => file.Role));
        page.Press("\"Max papers\" holds the seats");
        Assert.Equal(5, page.Visit.Solved.Shown!.Placements.Pairs.Count);
    }

    [Fact]
    public void AFormsId_TellsNobodyApart_EvenIfAnAnswerCameAtMidnight()
    {
        const string Answers =
            "ID,Start time,Completion time,Email,Name,Choice 1"
            + "|1,2026-06-01 09:00:00,2026-06-01 09:00:00,sam@c.example,Sam,Baking"
            + "|2,2026-06-02,2026-06-02,mia@c.example,Mia,Baking"
            + "|3,2026-06-02 09:00:00,2026-06-02 09:00:00,sam@c.example,Sam,Robotics";
        new PageDriver().Adds(("form.csv", Answers), ("clubs.csv", Clubs)).Sees("SamRobotics").Sees("more than once");
    }

    [Theory]
    [InlineData("\"Young, Jack\"", "Jack Young")]
    [InlineData("Jack Young", "\"Young, Jack\"")]
    public void AnInvertedName_IsFoundOnTheRoll(string answered, string listed) =>
        WithRoll($"Mia Fox,Baking|{answered},Robotics", $"Mia Fox|{listed}").Sees("Everyone on the roll answered.");

    [Fact]
    public void ANameInAnotherOrder_IsSuggested() =>
        WithRoll("Mia Fox,Baking|Young Jack,Robotics", "Mia Fox|Jack Young")
            .Press("No, \"Young Jack\" is Jack Young")
            .Sees("Everyone on the roll answered.");

    [Fact]
    public void OpenQuestions_StandBesideTheResult_WithAWayBack()
    {
        var page = WithRoll("Mia Fox,Baking|Zed Orr,Robotics", "Mia Fox|Jack Young").Goes(StepName.Result);
        page.Sees("Is it right that those who answered but are not on the roll", "#open-questions");
        Assert.DoesNotContain("Assumed that", page.Text);
        Assert.Null(page.Press("Answer it").Press("Yes").Goes(StepName.Result).Main.QuerySelector("#open-questions"));
    }

    [Fact]
    public void GuessedNames_AndThoseWhoDidNotAnswer_AreAllShown()
    {
        var page = WithRoll(
            "ada,Baking|bo,Baking|cy,Baking|di,Robotics|ed,Robotics",
            "Ada|Bo|Cy|Di|Ed|Fay|Gus|Hal|Ivy|Jo|Kit"
        );
        page.Sees("\"ed\" as \"Ed\".", "#tidied").Sees("Fay, Gus, Hal, Ivy, Jo and Kit.", "#silent");
    }

    [Fact]
    public void AnOrderOfPriority_IsNotCalledChoices() =>
        new PageDriver()
            .Adds(("pupils.csv", "Name,Points,Choice 1|Ada,7,Baking|Bo,9,Baking|Cy,8,Robotics"), ("clubs.csv", Clubs))
            .Sets("priority", "Points:high")
            .Sees("The first clubs, and who has priority at each");

    private static PageDriver WithRoll(string answers, string roll) =>
        new PageDriver()
            .Adds(("pupils.csv", $"Name,Choice 1|{answers}"), ("clubs.csv", Clubs))
            .Holds(Role.Roll, "roll.csv", $"Name|{roll}");
}
