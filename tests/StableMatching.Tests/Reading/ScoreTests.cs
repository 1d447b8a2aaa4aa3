using StableMatching.Building;
using StableMatching.Formats;

namespace StableMatching.Tests;

public class ScoreTests : Workspace
{
    private const string Hosts = "name,capacity|Oak,1|Elm,1";
    private const string Sides = """ "applicants": {"Ada": ["Oak"]}, "hosts": {"Oak": {}, "Elm": {}} """;

    private static readonly AllocateOptions MaxScore = new() { Goal = AllocationGoal.MaxScore };

    [Theory]
    [InlineData("name,Oak,Elm|Ada,2.5,9|Bo,-1,", "--grid", "scores")]
    [InlineData("student,project,score|Ada,Oak,2.5|Ada,Elm,9|Bo,Oak,-1")]
    public void Tables_GiveScores_WhichTheMarketFileAndTheBuilderKeep(string table, params string[] options)
    {
        var market = Reread(Convert(table, Hosts, options)).ToBuilder().Build();
        Assert.Equal([new("Elm", 9), new("Oak", 2.5)], market.GetParticipant("Ada").Scores.ToArray());
        var whole = WholeScores.For(market, MaxScore)!;
        Assert.Equal(
            [
                [90, 25],
                [-10],
            ],
            whole.OfEntries
        );
        Assert.Equal(1, whole.Decimals);
    }

    [Theory]
    [InlineData("name,Oak,Elm|Ada,2,1|Bo,1,", "--grid", "ranks")]
    [InlineData("name,Oak,Elm|Ada,good,best|Bo,good,", "--scale", "best>good")]
    [InlineData("name,1st,2nd|Ada,Elm,Oak|Bo,Oak")]
    public void AnOrder_GivesNoScores(string table, params string[] options)
    {
        var converted = Convert(table, Hosts, options);
        Assert.Null(converted.Json["scores"]);
        Assert.Contains("needs scores", Refusal(Reread(converted), MaxScore));
    }

    [Fact]
    public void WeighingBoth_AddsTheHostsScores()
    {
        var converted = Convert("name,Oak,Elm|Ada,2,9|Bo,4,3", "name,Ada,Bo|Oak,0.25,7|Elm,1,5", "--grid", "scores");
        var whole = WholeScores.For(Reread(converted), MaxScore with { Weigh = Weighing.Both })!;
        Assert.Equal(
            [
                [1000, 225],
                [1100, 800],
            ],
            whole.OfEntries
        );
    }

    [Theory]
    [InlineData("applicants", "Elm", 12.5)]
    [InlineData("both", "Oak", 19.25)]
    public void TheCommand_AddsThemUp(string weigh, string hostOfAda, double sum)
    {
        var applicants = Write("applicants.csv", "name,Oak,Elm\nAda,2,9\nBo,3.5,3");
        var hosts = Write("hosts.csv", "name,Ada,Bo\nOak,9.25,1\nElm,1,5");
        string[] options = ["--grid", "scores", "--goal", "max-score", "--weigh", weigh, "--format", "json"];
        var result = Run(["allocate", applicants, hosts, .. options]).Succeeded();
        Assert.Equal(new Pair("Ada", hostOfAda), result.PairsAt("pairs")[0]);
        Assert.Equal(sum, (double)result.Json["figures"]!["scoreSum"]!);
    }

    [Fact]
    public void HostsOfAGroup_HaveItsScores()
    {
        var market = new MarketBuilder()
            .AddApplicant("Ada", ["Oak"])
            .AddHost("Oak")
            .AddGroup("Uma", capacity: 1, hosts: ["Oak"], prefers: ["Ada"])
            .SetScores("Uma", new Dictionary<string, double> { ["Ada"] = 4 }, Side.Hosts)
            .Build();
        Assert.Equal(4, market.GetParticipant("Oak", Side.Hosts).Scores["Ada"]);
    }

    [Theory]
    [InlineData("""{"applicants": {"Ada": {"Oka": 1}}}""", "Did you mean \"Oak\"")]
    [InlineData("""{"applicants": {"Adda": {"Oak": 1}}}""", "Did you mean \"Ada\"")]
    [InlineData("""{"applicants": {"Ada": {"Elm": 1}}}""", "not on its list")]
    [InlineData("""{"applicants": {"Ada": {"Oak": "high"}}}""", "not a number")]
    [InlineData("""{"applicants": {"Ada": {"Oak": [1]}}}""", "not a number")]
    [InlineData("""{"applicants": {"Ada": [1]}}""", "scores")]
    public void WrongScores_AreRefused(string scores, string saying) =>
        Run("solve", Write("market.json", $$"""{{{Sides}}, "scores": {{scores}} }""")).Refused("line 1", saying);

    [Theory]
    [InlineData("{}", Weighing.Applicants, "lists \"Oak\" without a score")]
    [InlineData("""{"Oak": 0.3333333333333}""", Weighing.Applicants, "Round them")]
    [InlineData("""{"Oak": 1e12}""", Weighing.Applicants, "Round them")]
    [InlineData("""{"Oak": 1}""", Weighing.Both, "the hosts gave no scores")]
    public void ScoresThatCannotBeAdded_AreRefusedByTheGoal(string scores, Weighing weigh, string saying)
    {
        var file = Write("market.json", $$"""{{{Sides}}, "scores": {"applicants": {"Ada": {{scores}} } } }""");
        var market = MarketReader.Read(file).Market;
        Assert.Contains(saying, Refusal(market, MaxScore with { Weigh = weigh }));
        Assert.False(market.Supports(MaxScore with { Weigh = weigh }));
    }

    private static string Refusal(Market market, AllocateOptions options) =>
        Assert.Throws<InvalidInputException>(() => market.Allocate(options)).Message;

    private Market Reread(Outcome converted) =>
        MarketReader.Read(Write("market.json", converted.Succeeded().Output)).Market;
}
