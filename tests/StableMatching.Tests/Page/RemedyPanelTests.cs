namespace StableMatching.Tests;

/// <summary>The changes that the page offers under a result that leaves something undone.</summary>
public class RemedyPanelTests
{
    private static readonly (string, string)[] NobodyListsAsh =
    [
        ("pupils.csv", "Pupil,Choice 1,Choice 2|Ann,Oak,Elm|Bob,Oak,Elm|Cy,Elm,Oak"),
        ("clubs.csv", "Club,Min,Max|Oak,0,3|Elm,0,3|Ash,1,3"),
    ];

    [Fact]
    public void EachRemedy_SaysWhatItGainsAndCosts_TheCheapestFirst()
    {
        var user = MethodsTests.ByGrade().Press("See the result");
        user.Sees("Method: By priority, the usual choice here.")
            .Sees("1 more placed: all 3. Nobody is worse off.", "#remedy-seats")
            .Sees("1 student has a project that they did not list. Listing choices tactically", "#remedy-everyone")
            .Sees("1 student is worse off: Ann. 1 student is passed over", "#remedy-method-min-cost");
        Assert.Equal(
            ["Add 1 seat at Oak", "Place everyone, even where they did not ask", "Use “Best overall”"],
            Offered(user)
        );
    }

    [Fact]
    public void ARemedy_AppliesInOneClick_AndSaysWhatChanged()
    {
        var user = MethodsTests.ByGrade().Press("See the result").Press("Add 1 seat at Oak");
        Assert.Equal("Done: add 1 seat at Oak. 1 more placed: all 3.", user.Notice);
        Assert.Equal(
            [
                ["seats", "Oak", "2"],
            ],
            EditTable.Rules.Rows(user.Visit)
        );
        user.Sees("All 3 students", ".outcome.good");
        Assert.Null(user.Main.QuerySelector("#remedies"));
    }

    [Fact]
    public void MoreSeats_AreOnlyThoseThatWouldBeTaken()
    {
        // Bob takes the new seat at Oak and frees Elm for Cy, so a new seat at Elm would stay empty.
        var user = new PageDriver()
            .Adds(
                ("students.csv", "Student,Grade,Choice 1,Choice 2|Ann,9,Oak,|Bob,8,Oak,Elm|Cy,7,Elm,|Di,6,Oak,"),
                ("projects.csv", "Project,Places|Oak,1|Elm,1|Ash,1")
            )
            .Sets("score-column", "Grade")
            .Sets("goal", "applicants")
            .Goes(StepName.Result);

        Assert.Contains("Add 1 seat at Oak", Offered(user));
        Assert.Contains("Place more, even where they did not ask", Offered(user));
    }

    [Fact]
    public void AFullSupervisor_IsAskedToTakeMore()
    {
        var user = new PageDriver()
            .Adds(
                ("students.csv", "Student,Choice 1,Choice 2|Ann,Oak,Elm|Bob,Elm,Oak"),
                ("projects.csv", "Project,Supervisor,Places|Oak,Dr Lee,2|Elm,Dr Lee,2"),
                ("supervisors.csv", "Supervisor,Max students|Dr Lee,1")
            )
            .Goes(StepName.Result)
            .Sees("There is room for 1 of the 2 students")
            .Sees("Dr Lee from 1 to 2.", "#remedy-seats");
        user.Press("Let Dr Lee take more").Sees("Both students", ".outcome.good");
    }

    [Theory]
    [InlineData("Place everyone, even where they did not ask")]
    [InlineData("Let clubs with too few close")]
    [InlineData("Lower the minimum of Ash")]
    public void WhereNoAllocationExists_EachRemedyGivesOne(string remedy)
    {
        var user = new PageDriver().Adds(NobodyListsAsh).Goes(StepName.Result);
        user.Sees("The minimums cannot all be met", ".verdict.bad").Press(remedy).Sees("All 3 pupils", ".outcome.good");
    }

    [Theory]
    [InlineData("Use “Best overall”")]
    [InlineData("Close Elm")]
    [InlineData("Lower the minimum of Elm")]
    public void AMissedMinimum_IsMetClosedOrLowered(string remedy)
    {
        var user = new PageDriver().Adds(MethodsTests.Clubs).Goes(StepName.Methods).Press("Use “By lottery”");
        Assert.Contains("No minimum is missed.", user.Press(remedy).Notice);
        user.Sees("All 4 pupils", ".outcome.good");
    }

    [Fact]
    public void ARuleOfTheUsersFile_IsDropped_AndItsOtherRowsStay()
    {
        var user = new PageDriver()
            .Adds(
                ("pupils.csv", "Pupil,Choice 1,Choice 2|Ann,Oak,Elm|Bob,Oak,"),
                ("clubs.csv", "Club,Places|Oak,1|Elm,1"),
                ("rules.csv", "rule,who,whom|never,Bob,Oak|seats,Oak,2|never,Ann,Elm")
            )
            .Goes(StepName.Result)
            .Sees("Your rule no longer holds.", "#remedy-rule");
        Assert.Equal("Drop the rule “Bob must never get Oak”", Offered(user)[^1]);
        user.Press(Offered(user)[^1]).Sees("Both pupils", ".outcome.good");
        Assert.Equal(
            [
                ["never", "Ann", "Elm"],
                ["seats", "Oak", "2"],
            ],
            EditTable.Rules.Rows(user.Visit)
        );
        Assert.True(user.State.Files.Single(file => file.Name == "rules.csv").IsSetAside);
    }

    [Fact]
    public void AMethodThatIsRefused_IsNoDeadEnd()
    {
        var user = MethodsTests.ByGrade().Press("Use “By priority”").Rules("apart", "Ann", "Bob");
        user.Sees("“By priority” cannot be used here", ".verdict.bad");
        Assert.Equal(
            ["Use “Best overall”", "Drop the rule “Ann and Bob must never get the same project”"],
            Offered(user)
        );
        user.Press("Use “Best overall”").Sees("All 3 students", ".outcome.good");
    }

    [Fact]
    public void AnOddNumberOfRoommates_IsExplained_AndOnlyWhatHelpsIsOffered()
    {
        var user = new PageDriver()
            .Sets("people")
            .Adds(("rooms.csv", "Name,Choice 1,Choice 2|Al,Bo,Cy|Bo,Al,Di|Cy,Al,Bo|Di,Al,Ed|Ed,Al,Bo"))
            .Goes(StepName.Result);
        user.Press(Assert.Single(Offered(user))).Sees("5 people cannot all be in pairs, so one is always left over.");
        Assert.Empty(Offered(user));
    }

    private static string[] Offered(PageDriver user) =>
        [.. user.Main.QuerySelectorAll(".remedies button").Select(PageDriver.TextOf)];
}
