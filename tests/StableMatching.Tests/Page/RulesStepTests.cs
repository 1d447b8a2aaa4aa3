namespace StableMatching.Tests;

/// <summary>Priorities, rules, seats and people, as they are edited on the page.</summary>
public class RulesStepTests
{
    private const string Pupils =
        "Pupil,Email,Sibling at,Looked after,Band,Choice 1,Distance 1,Choice 2,Distance 2"
        + "|Ada,ada@x.example,,no,B,Oak,3.5,Elm,1.0|Bo,bo@x.example,Oak,no,B,Oak,9.0,Elm,2.0"
        + "|Cy,cy@x.example,,yes,B,Oak,5.5,Elm,3.0|Di,di@x.example,,no,A,Oak,1.5,Elm,4.0";

    private const string Schools = "School,Places|Oak,1|Elm,2";

    private const string Roommates = "Name,Gender,Choice 1,Choice 2|Ada,F,Bo,Cy|Bo,M,Ada,Di|Cy,F,Di,Ada|Di,M,Cy,Bo";

    [Theory]
    [InlineData("Sibling at", "first at the school that it names", "Bo")]
    [InlineData("Looked after", "yes first", "Cy")]
    [InlineData("Band", "then ← B", "Di")]
    [InlineData("Distance", "lowest first", "Di")]
    public void ASpareColumn_BecomesAPriority(string column, string order, string first)
    {
        var page = AtRules(Pupils, Schools).Press($"Add the priority {column}").Sees(order, ".priorities");
        Assert.Equal(first, FirstAtOak(page));
        Assert.DoesNotContain("Email", PageDriver.TextOf(page.Main.QuerySelector("section")!));
    }

    [Fact]
    public void TheListOfPriorities_SaysWhatSettlesTies_AndWhetherItIsWeighed()
    {
        var page = new PageDriver()
            .Holds(Role.Applicants, "form.csv", "Name,Points,Choice 1,Choice 2|Ada,5,Oak,Elm|Bo,7,Oak,Elm")
            .Holds(Role.Hosts, "schools.csv", "School,Seats|Oak,1|Elm,1")
            .Sets("priority", "Points:high")
            .Goes(StepName.Rules);
        page.Sees("A lottery", ".priorities").Sees("do not go by it");
        page.Sets("ties", "listed").Sees("The order in which they are listed", ".priorities");
        page.Sets("weigh", "both").Sees("weigh it with everyone's choices");
    }

    [Fact]
    public void Priorities_AreMovedTurnedAndRemoved()
    {
        var page = AtRules(Pupils, Schools).Press("Add the priority Distance").Press("Add the priority Band");
        page.Press("Move Band up").Press("Put B before A");
        Assert.Equal(("Band:B>A,Distance:low", "Ada"), (page.State.Reading["priority"], FirstAtOak(page)));
        Assert.Equal("Bo", FirstAtOak(page.Enters("Who goes first by Distance", "highest first")));
        page.Press("Remove the priority Band").Press("Remove the priority Distance");
        Assert.Null(page.Visit.Loaded.Market.Priorities);
    }

    [Fact]
    public void ARecognisedScore_IsAPriorityLikeAnyOther()
    {
        var page = AtRules("Pupil,Score,Local,Choice 1|Ada,50,yes,Oak|Bo,70,no,Oak|Cy,60,yes,Oak", Schools);
        page.Sees("Score", ".priorities").Press("Add the priority Local");
        Assert.Equal("Cy", FirstAtOak(page));
        Assert.Equal("Bo", FirstAtOak(page.Press("Move Local down")));
        page.Press("Remove the priority Local").Press("Remove the priority Score");
        Assert.False(page.Visit.Loaded.Market.HostsRank);
        Assert.Equal("Bo", FirstAtOak(page.Press("Add the priority Score")));
    }

    [Fact]
    public void TheRollsColumns_AreOfferedToo()
    {
        var page = AtRules(Pupils, Schools, "Name,Bursary|Ada,yes|Bo,no|Cy,no|Di,no|Ed,no");
        Assert.Equal("Ada", FirstAtOak(page.Press("Add the priority Bursary")));
    }

    [Fact]
    public void HostsWithLists_MayAcceptTheUnlisted()
    {
        const string Yes = "Yes, after those they listed. More get a place.";
        Assert.DoesNotContain(Yes, AtRules(Pupils, Schools).Text);
        var page = AtRules(Pupils, "School,Places,Choice 1|Oak,2,Cy|Elm,2,Ada").Sees("Each school's own list");
        Assert.Single(page.Visit.Loaded.Market.HostSide.Choices[0]);
        Assert.Equal(4, page.Enters(Yes).Visit.Loaded.Market.HostSide.Choices[0].Length);
    }

    [Fact]
    public void Rules_AreAddedAndRemoved_BesideThoseOfFiles()
    {
        var page = AtRules(Pupils, Schools, "rule,who,whom|never,Oak,Bo").Sees("Bo must never get Oak.From c.csv");
        page.Enters("Pupil", "ada@x.example").Enters("School", "oak").Press("Add", "#pair-rule");
        page.Enters("One pupil", "Cy").Enters("Another pupil", "Di").Press("Add", "#company-rule");
        page.Sees("Ada must get Oak.").Sees("Cy and Di must never get the same school.");
        Assert.Equal(
            [
                ["must", "Ada", "Oak"],
                ["apart", "Cy", "Di"],
            ],
            EditTable.Rules.Rows(page.Visit)
        );
        page.Press("Remove: Ada must get Oak.").Enters("School to leave out", "Oak").Press("Add", "#closing-rule");
        Assert.Equal(
            [RuleKind.Never, RuleKind.Apart, RuleKind.Out],
            page.Visit.Loaded.Market.Rules.Select(rule => rule.Kind)
        );
    }

    [Theory]
    [InlineData("pair-rule?who=Ada&rule=never&whom=Oak", "“Ada must get Oak” contradicts “Ada must never get Oak”")]
    [InlineData("pair-rule?who=Bo&rule=must&whom=Oak", "exceed")]
    [InlineData("pair-rule?who=Ada&rule=must&whom=Oak", "You have that already")]
    [InlineData("pair-rule?who=Adda&rule=must&whom=Elm", "There is no pupil called “Adda”. Did you mean “Ada”?")]
    [InlineData("company-rule?who=Bo&rule=apart&whom=bo", "Pick two different pupils.")]
    [InlineData("withdraw?who=Ada", "contradicts “Ada has withdrawn”")]
    [InlineData("set-seats?name=Oak&of=host&what=seats&number=0", "exceed")]
    [InlineData("set-seats?name=Elm&of=host&what=minimum&number=3", "a minimum of 3 and only 2 seats")]
    [InlineData("set-seats?name=Elm&of=host&what=seats&number=1.5", "Type a whole number")]
    [InlineData("add-late?c0=Bo&choice0=Oak", "Bo has answered already")]
    [InlineData("add-late?c0=Ed&choice0=Okk", "Did you mean “Oak”?")]
    public void AnEditThatCannotHold_IsRefusedAtItsForm(string action, string reason)
    {
        var page = AtRules(Pupils, Schools).Act("pair-rule?who=Ada&rule=must&whom=Oak");
        var before = page.State.ToJson();
        page.Act(action).Sees(reason, "[role=alert]");
        Assert.Equal(before, page.State.ToJson());
    }

    [Fact]
    public void Roommates_HaveOnlyTheRulesThatSuitThem()
    {
        var page = AtRules(Roommates).Press("Add", "#same-rule").Sees("Both in a pair must have the same Gender.");
        Assert.Equal([new Rule(RuleKind.Same, "Gender")], page.Visit.Loaded.Market.Rules);
        Assert.Null(page.Main.QuerySelector(".priorities, .seats, #pair-rule"));
    }

    [Fact]
    public void Seats_AreChanged_WithWhatTheFileSaid_AndPutBack()
    {
        var page = AtRules(Pupils, "School,Trust,Places|Oak,North,1|Elm,North,2", "Trust,Max pupils|North,3");
        page.Enters("Seats of Oak", "5").Enters("Seats of Oak", "4").Enters("Minimum of North", "2");
        page.Sees("6 seats for 4 pupils").Sees("Your file says 1.");
        Assert.Equal(
            [
                ["seats", "Oak", "4"],
                ["minimum", "North", "2"],
            ],
            EditTable.Rules.Rows(page.Visit)
        );
        page.Press("Put back: Seats of Oak").Enters("Minimum of North", "0");
        Assert.Equal(3, page.State.Files.Count);
    }

    [Theory]
    [InlineData(Pupils)]
    [InlineData("Ada,Oak,Elm|Bo,Elm,Oak")]
    [InlineData("Name,Your ranking|Ada,Oak; Elm|Bo,Elm; Oak")]
    [InlineData("Pupil,School,Preference,Sibling|Ada,Oak,1,no|Ada,Elm,2,yes|Bo,Elm,1,no|Bo,Oak,2,no")]
    public void ALateAnswer_IsAddedInTheTablesOwnLayout_AndRemoved(string answers)
    {
        var page = AtRules(answers, Schools);
        var before = page.Visit.Loaded.Market.Applicants;
        page.Act("add-late?c0=Ed+Day&choice0=elm&choice1=Oak").Sees("Ed Day was added.");
        var market = page.Visit.Loaded.Market;
        Assert.Equal([.. before, "Ed Day"], market.Applicants);
        Assert.Equal([1, 0], market.ApplicantSide.Choices[^1]);
        Assert.Equal(before, page.Press("Remove Ed Day").Visit.Loaded.Market.Applicants);
    }

    [Fact]
    public void ALateAnswer_HasTheColumnsThatPrioritiesNeed()
    {
        var page = AtRules("Pupil,School,Preference,Km|Ada,Oak,1,2.5|Ada,Elm,2,1.5|Bo,Oak,1,4.5|Bo,Elm,2,0.5", Schools);
        page.Press("Add the priority Km").Act("add-late?c0=Ed&choice0=Elm&c3-0=9&choice1=Oak&c3-1=0.1");
        Assert.Equal("Ed", FirstAtOak(page.Sees("Km, 2nd choice", "label")));
    }

    [Fact]
    public void SomeoneOnTheRoll_MayAnswerLate_AndAnyoneMayWithdraw()
    {
        var page = AtRules(Pupils, Schools, "Name,Class|Ada,7A|Bo,7A|Cy,7B|Di,7B|Ed,7B");
        page.Act("add-late?c0=Ed&choice0=Elm").Enters("Pupil who has withdrawn", "Bo").Press("Withdraw");
        var market = page.Sees("Bo has withdrawn.", "#people-editor").Visit.Loaded.Market;
        Assert.Equal((5, false), (market.Applicants.Count, market.WantsAPlace(1)));
        Assert.Equal([1], market.ApplicantSide.Choices[^1]);
    }

    [Fact]
    public void LongListsOfNames_AreSuggestedAsTheyAreTyped()
    {
        var rows = Enumerable.Range(0, 3000).Select(number => $"Pupil {number},Oak,Elm");
        var page = AtRules($"Name,Choice 1,Choice 2|{string.Join('|', rows)}", Schools);
        Assert.InRange(page.Main.QuerySelectorAll("option").Length, 1, 200);
        Assert.Equal("""<option value="Pupil 2999"></option>""", page.Part("names?side=applicants&q=2999"));
    }

    private static PageDriver AtRules(params string[] tables) =>
        new PageDriver()
            .Adds([.. tables.Select((text, i) => ($"{(char)('a' + i)}.csv", text))])
            .Goes(StepName.Rules)
            .Sees("Set your rules");

    private static string FirstAtOak(PageDriver page) =>
        page.Visit.Loaded.Market.Applicants[page.Visit.Loaded.Market.HostSide.Choices[0][0]];
}
