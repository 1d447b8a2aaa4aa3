namespace StableMatching.Tests;

/// <summary>The step that sets the methods side by side.</summary>
public class MethodsTests
{
    // By grade Ann takes Oak, and Bob has nowhere else. Overall, Ann yields it.
    private static readonly (string, string)[] Graded =
    [
        ("students.csv", "Student,Grade,Choice 1,Choice 2|Ann,90,Oak,Elm|Bob,70,Oak,|Cy,60,Ash,Elm"),
        ("projects.csv", "Project,Places|Oak,1|Elm,1|Ash,1"),
    ];

    internal static readonly (string, string)[] Clubs =
    [
        ("pupils.csv", "Pupil,Choice 1,Choice 2|Ann,Oak,Elm|Bob,Oak,Elm|Cy,Oak,Elm|Di,Oak,Elm"),
        ("clubs.csv", "Club,Min,Max|Oak,0,4|Elm,2,4|Ash,0,4"),
    ];

    [Fact]
    public void EachCard_ShowsWhatItsMethodGivesAndGivesUp()
    {
        ByGrade()
            .Sees("By priority The usual choice", "#method-applicants")
            .Sees("2 of 3 placed 1st choice 2 No place 1 The choices add up to 2.", "#method-applicants")
            .Sees("Nobody is passed over for someone of lower priority.", "#method-applicants")
            .Sees("An honest list is safe", "#method-applicants")
            .Sees("3 of 3 placed 1st choice 2 2nd choice 1 The choices add up to 4.", "#method-min-cost")
            .Sees("1 student is passed over for someone of lower priority.", "#method-min-cost")
            .Sees("Listing choices tactically could pay.", "#method-min-cost")
            .Sees("The same figures as “Best overall”.", "#method-generous");
    }

    [Fact]
    public void ThosePassedOver_AreThoseWhomTheCheckerFindsInBlockingPairs()
    {
        var random = new Random(1);
        Dictionary<string, string[]> Lists(string[] owners, string[] others, int length) =>
            owners.ToDictionary(name => name, _ => others.OrderBy(_ => random.Next()).Take(length).ToArray());
        string[] applicants = ["A", "B", "C", "D", "E", "F"];
        string[] hosts = ["V", "W", "X", "Y", "Z"];
        var total = 0;
        for (var trial = 0; trial < 200; trial++)
        {
            var market = Market.Create(Lists(applicants, hosts, 3), Lists(hosts, applicants, 5));
            var allocation = market.Allocate();
            var blocking = market.Check(allocation.Pairs).BlockingPairs.DistinctBy(pair => pair.Applicant).Count();
            Assert.Equal(blocking, PassedOver.Count(allocation));
            total += blocking;
        }

        Assert.True(total > 100);
    }

    [Fact]
    public void APlaceThatARuleDemands_PassesNobodyOver()
    {
        ByGrade().Rules("must", "Bob", "Oak").Sees("Nobody is passed over", "#method-min-cost");
    }

    [Fact]
    public void WithoutAChoice_TheResultIsByTheUsualMethod()
    {
        Assert.IsType<Solution>(ByGrade().Press("See the result").Visit.Solved);
        var user = new PageDriver().Adds(Clubs).Goes(StepName.Result);
        Assert.IsType<AllocatedMarket>(user.Visit.Solved);
        user.Goes(StepName.Methods)
            .Sees("Best overall The usual choice", "#method-min-cost")
            .Sees("Every minimum is met.", "#method-min-cost")
            .Sees("Under the minimum: Elm (0 of 2).", "#method-applicants");
    }

    [Fact]
    public void PlacingEveryone_ChangesTheCards_AndEndsThePromiseOfHonesty()
    {
        var user = ByGrade().Enters("Place everyone, even where they did not ask");
        user.Sees("3 of 3 placed 1st choice 2 Not listed 1", "#method-applicants")
            .Sees("Listing choices tactically could pay.", "#method-applicants");
        Assert.Null(user.Main.QuerySelector("#accept-unlisted"));
    }

    [Fact]
    public void HostsWithShortLists_MayAcceptTheUnlisted()
    {
        new PageDriver()
            .Adds(
                ("mentees.csv", "Mentee,Choice 1,Choice 2|Ann,Mo,Ned|Bob,Mo,Ned|Cy,Ned,Mo"),
                ("mentors.csv", "Mentor,Places,Choice 1,Choice 2|Mo,2,Ann,Cy|Ned,1,Cy,Ann")
            )
            .Goes(StepName.Methods)
            .Sees("2 of 3 placed", "#method-applicants")
            .Enters("Mentors also take those they did not list")
            .Sees("3 of 3 placed", "#method-applicants");
    }

    [Fact]
    public void AMethodThatCannotKeepARule_SaysWhy_AndTheOthersRemain()
    {
        var user = ByGrade().Rules("apart", "Ann", "Bob");
        user.Sees("“By priority” cannot be used here. It cannot keep two students apart or together")
            .Sees("Best overall The usual choice", "#method-min-cost");
        Assert.Null(user.Main.QuerySelector("#method-applicants"));
    }

    [Fact]
    public void MethodsThatDoNotSuit_AreListedByTheirReason()
    {
        new PageDriver()
            .AddsFiles(Workspace.Example("couples.json"))
            .Goes(StepName.Methods)
            .Sees("“Most first choices” and “Highest total score”: It does not work with couples.", "#other-methods");
    }

    [Fact]
    public void APreviewOfASearch_IsNeverTheChosenRun()
    {
        var user = new PageDriver().Adds(Clubs).Rules("apart", "Ann", "Bob").Goes(StepName.Methods);
        var previewed = (AllocatedMarket)Preview.Run(user.Visit, user.State);
        Assert.Equal(TimeSpan.FromSeconds(2), previewed.Allocation!.Options.TimeLimit);
        Assert.Null(((AllocatedMarket)user.Press("Use “Best overall”").Visit.Solved).Allocation!.Options.TimeLimit);
    }

    [Fact]
    public void ASearchingGoal_WaitsToBeAskedFor()
    {
        var user = new PageDriver().AddsFiles(Workspace.Example("classic.json")).Goes(StepName.Methods);
        Assert.Null(user.Main.QuerySelector("#method-equitable .placed"));
        user.Press("Work it out", "#method-equitable").Sees("placed", "#method-equitable .placed");
    }

    [Fact]
    public void TheSeed_ChangesOnlyWhenItIsTyped()
    {
        var user = ByGrade();
        string Seed() => user.State.ValueOf(SettingCatalogue.Seed)!;
        var drawn = Seed();
        user.Enters("Break ties by", "The order listed").Enters("Seed", "").Press("Use “Best overall”");
        Assert.Equal(drawn, Seed());
        user.Goes(StepName.Methods).Enters("Seed", "1");
        Assert.Equal("1", Seed());
        user.Enters("Seed", "random");
        Assert.DoesNotContain(Seed(), new[] { "1", "random", drawn });
    }

    [Fact]
    public void ASettingThatAMethodRefuses_IsTakenBackOpenly()
    {
        const string Sentence = "It goes without what you set for “Break ties by”.";
        var user = ByGrade().Enters("Break ties by", "A lottery per list").Sees(Sentence, "#method-min-cost");
        Assert.Equal(Sentence, user.Press("Use “Best overall”").Notice);
        Assert.Null(user.State.ValueOf(SettingCatalogue.Ties));
    }

    [Fact]
    public void ABadTimeLimit_IsRefused_AndNotKept()
    {
        var user = new PageDriver().Adds(Clubs).Rules("apart", "Ann", "Bob").Goes(StepName.Methods);
        Assert.Contains("soon", user.Enters("Time limit, in seconds", "soon").Notice);
        Assert.Null(user.State.ValueOf(SettingCatalogue.TimeLimit));
    }

    internal static PageDriver ByGrade() =>
        new PageDriver().Adds(Graded).Sets("score-column", "Grade").Goes(StepName.Methods);
}
