namespace StableMatching.Tests;

/// <summary>What is sent out is what was shown, though a search may give other pairs when it is run again.</summary>
public class SeenResultTests
{
    [Theory]
    [InlineData("download/letters.csv")]
    [InlineData("download/matching.csv")]
    [InlineData("download/match.zip")]
    [InlineData("act/later-round")]
    [InlineData("part/letter")]
    public void OtherPairsThanThoseSeen_AreRefused(string address)
    {
        var page = Started();
        var seen = SeenResult.Of(page.Visit, page.Visit.Solved);
        Assert.Null(Ask(page, address, seen).Refusal);
        Assert.Contains("Go to Result", Ask(page, address, seen with { Pairs = "others" }).Refusal);
    }

    [Fact]
    public void GoingOnToSendOtherPairs_LeadsBackToTheResult_Once()
    {
        var page = Started();
        var seen = SeenResult.Of(page.Visit, page.Visit.Solved) with { Pairs = "others" };
        page.Becomes(page.State with { Step = StepName.Send, Seen = seen });
        Assert.Contains("gave other pairs than those that you saw", page.Notice);
        Assert.Equal(StepName.Result, page.State.Step);
        Assert.Equal(StepName.Send, page.Goes(StepName.Send).State.Step);
    }

    [Fact]
    public void AConfirmation_OrAnUnusedFile_StartsNoOtherRun()
    {
        var page = Started();
        var shown = page.Visit.Solved.Shown!.Placements;
        page.Act("confirm?assumption=x").Adds(("x.csv", "Item,Price|Tea,2|Milk,1"));
        Assert.Same(shown, page.Visit.Solved.Shown!.Placements);
    }

    private static ReplyHead Ask(PageDriver page, string address, SeenResult seen) =>
        page
            .Session.Answer(
                new PageRequest(address, (page.State with { Seen = seen }).ToJson(), []),
                page.Visit.Monitor
            )
            .Parsed;

    private static PageDriver Started() =>
        new PageDriver()
            .Holds(Role.Applicants, "form.csv", "Name,Choice 1,Choice 2|Ada,Oak,Elm|Bo,Oak,Elm")
            .Holds(Role.Hosts, "schools.csv", "School,Seats|Oak,1|Elm,1")
            .Goes(StepName.Result);
}
