namespace StableMatching.Tests;

public class RulesTests
{
    private static readonly Rule InesAtOak = new(RuleKind.Must, "Ines", "Oak");

    public static TheoryData<string, string, Rule[]> Faults =>
        new()
        {
            { "rules-contradict", "rules[0]", [InesAtOak, new(RuleKind.Never, "Oak", "Ines")] },
            { "rules-contradict", "rules[1]", [new(RuleKind.Out, "Oak"), InesAtOak] },
            { "rule-over-limit", "rules[1]", [InesAtOak, new(RuleKind.Must, "Joss", "Oak")] },
            { "rule-over-places", "rules[1]", [InesAtOak, new(RuleKind.Must, "Ines", "Elm")] },
            { "unknown-name", "rules[0]", [new(RuleKind.Never, "Inez", "Oak")] },
            { "unknown-name", "rules[0]", [new(RuleKind.Out, "Oakk")] },
            { "unknown-attribute", "rules[0]", [new(RuleKind.Same, "Gender")] },
            { "rule-needs-two-names", "rules[0]", [new(RuleKind.Must, "Ines")] },
            { "rule-takes-one-name", "rules[0]", [new(RuleKind.Out, "Ines", "Oak")] },
        };

    [Theory]
    [MemberData(nameof(Faults), DisableDiscoveryEnumeration = true)]
    public void ARuleThatCannotHold_IsAnErrorAtItsPlace(string code, string path, Rule[] rules) =>
        Assert.Equal((code, path), Refusal(() => Schools(rules)));

    [Fact]
    public void ANameOnBothSides_IsOutOnlyOnceItsSideIsSaid()
    {
        static Market Numbered(Rule rule) =>
            new MarketBuilder().AddApplicant("1", ["1", "2"]).AddHost("1").AddHost("2").AddRule(rule).Build();
        Assert.Equal(("out-on-both-sides", "rules[0]"), Refusal(() => Numbered(new(RuleKind.Out, "1"))));
        Assert.Equal("2", Numbered(new(RuleKind.Out, "1", "host")).Solve().HostOf("1"));
        Assert.Empty(Numbered(new(RuleKind.Out, "1", "applicant")).Solve().Pairs);
    }

    [Fact]
    public void ARule_BeatsAKeptPlace_AndTheLoserAndTheAbsentAreListed()
    {
        var matching = Schools(InesAtOak).Solve(new() { Keep = [new("Joss", "Oak"), new("Kay", "Elm")] });
        Assert.Equal([new("Ines", "Oak"), new("Joss", "Elm")], matching.Pairs);
        Assert.Contains("Worse off than before, because a rule beats a kept place: \"Joss\".", matching.Summarize());
        Assert.Contains(matching.Summarize(), sentence =>
            sentence.EndsWith("without a place: \"Kay\".", StringComparison.Ordinal)
        );
        Assert.Equal([Claim.Stable, Claim.BestForApplicants], matching.Guarantees.Select(each => each.Claim));
        Assert.Equal(
            "Oak has no seat left: 1 seat went by the rule \"must, Ines, Oak\".",
            matching.Explain("Joss").Reasons.Single().Text
        );
        Assert.Equal(
            "Oak had 1 place, already given by the organiser.",
            matching.LetterTo("Joss").Reasons.Single().Text
        );
        Assert.Equal(
            "Ines is placed at Oak. That is by the rule \"must, Ines, Oak\".",
            matching.Explain("Ines").Verdict
        );
    }

    [Fact]
    public void AKeptPlaceThatNoLongerExists_IsAnError_UnlessItsHostIsOut()
    {
        static Matching Keeping(Market market, params Pair[] pairs) => market.Solve(new() { Keep = pairs });
        Assert.Equal(("kept-host-unknown", "Keep[0]"), Refusal(() => Keeping(Schools(), new Pair("Joss", "Ash"))));
        Assert.Equal(
            ("kept-over-limit", "Keep[1]"),
            Refusal(() => Keeping(Schools(), new("Joss", "Oak"), new("Ines", "Oak")))
        );
        Assert.Equal(
            ("kept-over-places", "Keep[1]"),
            Refusal(() => Keeping(Schools(), new("Joss", "Oak"), new("Joss", "Elm")))
        );
        var withoutOak = Keeping(Schools(new Rule(RuleKind.Out, "Oak")), new Pair("Joss", "Oak"));
        Assert.Null(withoutOak.HostOf("Joss"));
        Assert.StartsWith("Placed 1 of 2 applicants, filling 1 of 1 seat.", withoutOak.ToString());
    }

    [Fact]
    public void AKeptPlace_IsSecureInItsGroup_AndGivesNoPriorityAtItsOtherHosts()
    {
        var market = new MarketBuilder()
            .AddApplicant("Ines", ["Soil", "Bees"])
            .AddApplicant("Joss", ["Soil"])
            .AddApplicant("Kai", ["Bees"])
            .AddHost("Soil")
            .AddHost("Bees", capacity: 2)
            .AddGroup("Taylor", ["Soil", "Bees"], 2, ["Joss", "Kai", "Ines"])
            .Build();
        var matching = market.Solve(new() { Keep = [new("Ines", "Bees")] });
        Assert.Equal([new("Ines", "Bees"), new("Joss", "Soil")], matching.Pairs);
        Assert.StartsWith(
            "Bees could not take Kai. Of the 2 places that it shares with the rest of group Taylor, 1 was kept from "
                + "the earlier round. The rest went to applicants ranked above Kai",
            matching.LetterTo("Kai", showPositions: true).Reasons.Single().Text
        );
        Assert.Equal(
            "Bees comes under group Taylor, with 2 places in all. Of those, 1 was already given in the earlier round, "
                + "and the rest went to someone with a higher priority.",
            matching.LetterTo("Kai").Reasons.Single().Text
        );
    }

    [Fact]
    public void Check_NamesTheRuleThatIsBroken()
    {
        Assert.Contains("\"must, Ines, Oak\" demands is missing", Schools(InesAtOak).Check([]).Reason);
        Assert.Contains(
            "breaks the rule \"never, Joss, Oak\"",
            Schools(new Rule(RuleKind.Never, "Joss", "Oak")).Check([new("Joss", "Oak")]).Reason
        );
    }

    [Fact]
    public void ToBuilder_KeepsRules_UntilWhomTheyNameIsRemoved()
    {
        var never = new Rule(RuleKind.Never, "Joss", "Elm");
        var market = Schools(InesAtOak, never);
        Assert.Equal([InesAtOak, never], market.ToBuilder().Build().Rules);
        Assert.Equal([never], market.ToBuilder().Remove("Ines").Build().Rules);
    }

    [Fact]
    public void WhatCannotHonourRulesOrKeptPlaces_IsRefusedByName()
    {
        var keep = new SolveOptions { Keep = [] };
        var people = new MarketBuilder().AddPerson("A", ["B"]).AddPerson("B", ["A"]).Build();
        var couple = Schools(InesAtOak).ToBuilder().AddCouple("X", "Y", [("Oak", "Elm")]);
        Assert.Equal("keep-not-supported", Refusal(() => people.Solve(keep)).Code);
        Assert.Equal("keep-not-supported", Refusal(() => people.Check([], keep)).Code);
        Assert.Equal("rules-with-couples", Refusal(couple.Build).Code);
        Assert.Equal("goal-with-kept-places", Refusal(() => Schools().Solve(keep with { Goal = Goal.MinRegret })).Code);
        var grouped = new MarketBuilder().AddApplicant("A", ["P"]).AddHost("P").AddGroup("G", ["P"], 1).Build();
        Assert.Equal("goal-with-kept-groups", Refusal(() => grouped.Solve(keep with { Goal = Goal.MostPlaced })).Code);
        Assert.Equal("goal-with-must", Refusal(() => Schools(InesAtOak).Solve(new() { Goal = Goal.Equitable })).Code);
    }

    private static Market Schools(params Rule[] rules) =>
        rules
            .Aggregate(new MarketBuilder(), (builder, rule) => builder.AddRule(rule))
            .AddApplicant("Ines", ["Elm"])
            .AddApplicant("Joss", ["Oak", "Elm"])
            .AddHost("Oak", ["Joss"])
            .AddHost("Elm", ["Ines", "Joss"])
            .Build();

    private static (string Code, string? Path) Refusal(Func<object> act)
    {
        var problem = Assert.Single(Assert.Throws<InvalidInputException>(act).Problems);
        return (problem.Code, problem.Place.Path);
    }
}
