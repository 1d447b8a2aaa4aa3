namespace StableMatching.Tests;

/// <summary>Columns that the organiser would expect to count, and those that never should.</summary>
public class OpenColumnTests : Workspace
{
    private const string Rooms =
        "Timestamp,Name,Surname of tutor,Gender,Choice 1,Anything we should know?"
        + "|2027-01-01 09:00,Ada,Fox,F,Bo,nut allergy|2027-01-01 09:00,Bo,Fox,M,Ada,none"
        + "|2027-01-02 09:00,Cy,Day,F,Di,nut allergy|2027-01-02 09:00,Di,Day,M,Cy,";

    [Theory]
    [InlineData("wide.csv", "Sibling at", "Catchment school", "Distance")]
    [InlineData("applications.csv", "Sibling", "In catchment", "Distance (km)")]
    public void ALikelyPriority_IsAskedAboutUntilAnswered(string file, string sibling, string area, string distance)
    {
        var page = new PageDriver().AddsFiles(Example($"jobs/district/{file}"), Example("jobs/district/schools.csv"));
        page.Sees($"Does \"{area}\" give priority?").Act(Visit.Address("add-priority", ("column", sibling)));
        page.Sees($"Does \"{distance}\" give priority, with the lowest first?");
        page.Goes(StepName.Result).Sees("2 columns are not used", ".ask");
        page.Press("Yes", "#open-columns li:last-child").Press("Yes", "#open-columns");
        Assert.Equal($"{sibling},{area},{distance}:low", page.State.Reading["priority"]);
        Assert.Null(page.Main.QuerySelector("#open-columns"));
    }

    [Theory]
    [InlineData("Yes", 1)]
    [InlineData("No", 0)]
    public void Gender_IsAskedAbout(string answer, int rules)
    {
        var page = new PageDriver().Adds(("rooms.csv", Rooms)).Sees("Must both in a pair have the same \"Gender\"?");
        page.Goes(StepName.Rules).Press(answer, "#open-columns");
        Assert.Equal(rules, page.Visit.Loaded.Market.Rules.Count);
        Assert.Null(page.Goes(StepName.Result).Main.QuerySelector("#open-columns"));
    }

    [Fact]
    public void Comments_AreShown_AndLikeSurnamesAndTimes_AreNotOffered()
    {
        var page = new PageDriver().Adds(("rooms.csv", Rooms)).Goes(StepName.Rules);
        page.Sees("left a note", "#comments").Sees("Ada: nut allergy", "#comments");
        Assert.Equal(2, page.Main.QuerySelectorAll("#comments li").Length);
        Assert.Equal(["Gender"], OtherColumns.ToAgreeIn(page.Visit));

        var clubs = Rooms
            .Replace(",Bo,nut", ",Oak,nut")
            .Replace(",Ada,", ",Ada Lee,")
            .Replace("Ada Lee,none", "Oak,none");
        clubs = clubs.Replace(",Di,nut", ",Elm,nut").Replace("M,Cy,", "M,Elm,");
        page = new PageDriver().Adds(("a.csv", clubs), ("b.csv", "Club,Places|Oak,2|Elm,2"));
        Assert.Equal(["Gender"], new PriorityList(page.Visit).Offers.Select(offer => offer.Column));
    }

    [Fact]
    public void SomeoneWhoDidNotAnswer_IsAddedWithNoChoices()
    {
        var page = new PageDriver().Adds(("pairs.csv", "Name,Choice 1,Choice 2|Ada,Bo,Cy|Bo,Ada,Loïc Gris|Cy,Ada,Bo"));
        page.Press("Add Loïc Gris, with no choices").Goes(StepName.Rules).Act("add-late?c0=Ed").Sees("Ed was added.");
        Assert.Equal(["Ada", "Bo", "Cy", "Loïc Gris", "Ed"], page.Visit.Loaded.Market.Applicants);
    }
}
