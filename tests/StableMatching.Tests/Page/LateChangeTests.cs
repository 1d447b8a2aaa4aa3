namespace StableMatching.Tests;

/// <summary>Changes that come after a result, in the forms in which organisers have them.</summary>
public class LateChangeTests : Workspace
{
    private const string Question = "Have you already told people their places?";
    private const string Header = "Student,Score,Choice 1,Choice 2";
    private const string Students =
        $"{Header}|Ada Fox,5,Oak,Elm|Bo Day,4,Oak,Elm|Cy Roe,3,Elm,Oak|Di Lee,2,Elm,Oak|Ed Orr,1,Elm,Oak";

    [Theory]
    [InlineData("Flo Ash,9,Oak,Elm")]
    [InlineData("Flo Ash,9,Oakk,Elm")]
    public void AChangedSavedMatch_AsksWhetherItWasPublished_AndThenKeepsItsPlaces(string late)
    {
        var page = new PageDriver().AddsFiles(Write("m.zip", Solved().Download("match.zip")));
        Assert.DoesNotContain(Question, page.Text);
        page.Holds(Role.Add, "late.csv", $"{Header}|{late}").Goes(StepName.Files).Sees(Question);
        var changed = page.State;
        Assert.DoesNotContain(Question, page.Goes(StepName.Result).Sees(Question).Press("No, work it out afresh").Text);

        page.Becomes(changed).Press("Yes, make this a later round").Act("correct-names?written=Oakk&meant=Oak&file=");
        page.Goes(StepName.Rules).Sees("Everyone keeps").Sees("So far: 1 new. Nobody is worse off.");
        Assert.DoesNotContain(Question, page.Text);
    }

    [Theory]
    [InlineData("withdrawn.csv", "Withdrawn|Ada Fox|Cy Roe", true)]
    [InlineData("withdrawn.csv", "Withdrawn|Ada Fox|Cy Roe", false)]
    [InlineData("list.csv", "Name,Reason,Date|Ada Fox,Illness,3/9/2026|Cy Roe,Left,4/9/2026", true)]
    [InlineData("list.csv", "Name,Reason,Date|Ada Fox,Illness,3/9/2026|Cy Roe,Left,4/9/2026", false)]
    [InlineData("list.csv", "Ada Fox|Cy Roe|Nobody Known", false)]
    public void APlainList_IsOfferedAsWithdrawals(string name, string list, bool isDropped)
    {
        var page = Solved().Press("Start a later round");
        page = isDropped ? page.Adds((name, list)) : page.Chooses("Add withdrawals or rules", name, list);
        Assert.DoesNotContain("file of never", page.Text);
        page.Press("Withdraw these 2 students");
        Assert.Equal(list.Contains("Nobody"), page.Notice!.Contains("Not found"));
        page.Goes(StepName.Rules).Sees("2 withdrawn");
    }

    [Fact]
    public void AChangedAnswer_TakesThePlaceOfTheEarlierOne()
    {
        var page = Solved().Press("Start a later round");
        int[] Choices() => [.. page.Visit.Loaded.Market.ApplicantSide.Choices[^1]];
        page.Chooses("Add late answers", "late.csv", $"{Header}|Bo Day,4,Elm,").Press("Use the newer answer");
        Assert.Equal([1], Choices());
        page.Holds(Role.Add, "later.csv", $"{Header}|Bo Day,4,Oak,Elm").Press("Use the newer answer");
        Assert.Equal([0, 1], Choices());
        Assert.Equal(5, page.Goes(StepName.Result).Visit.Loaded.Market.Applicants.Count);
    }

    [Fact]
    public void ARemedyInALaterRound_SaysWhatItComparesWith()
    {
        var page = Solved().Press("Start a later round");
        var before = page.Visit.Solved;
        var after = page.Rules("never", "Ada Fox", "Oak").Visit.Solved;
        Assert.Contains(StableMatching.App.Effect.Between(page.Visit, before, after)!.Losses, loss =>
            loss.Contains("worse off than in this draft") && loss.Contains("not with what was published")
        );
    }

    private static PageDriver Solved() =>
        new PageDriver()
            .Adds(("students.csv", Students), ("schools.csv", "School,Places|Oak,1|Elm,4"))
            .Goes(StepName.Result);
}
