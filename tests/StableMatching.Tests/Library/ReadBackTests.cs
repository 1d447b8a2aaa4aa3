using System.Reflection;
using System.Text;
using System.Text.Json;
using StableMatching.Formats;

namespace StableMatching.Tests;

public class ReadBackTests
{
    private static readonly Market Schools = new MarketBuilder()
        .AddApplicant("Ada", ["Oak", Choice.Tie("Elm", "Yew")], tags: ["nearby"])
        .AddApplicant("Bo", ["Oak", "Elm"])
        .AddHost("Oak", ["Bo", "Ada"], minimum: 1)
        .AddHost("Elm", ["Ada", "Bo"])
        .AddHost("Yew", capacity: 0)
        .Build();

    [Theory]
    [InlineData("market.json")]
    [InlineData("groups.json")]
    [InlineData("terms.json")]
    [InlineData("reserves.json")]
    [InlineData("couples.json")]
    [InlineData("roommates.json")]
    public void ToBuilder_GivesTheSameMarket(string example)
    {
        var market = MarketReader.Read(Workspace.Example(example)).Market;
        Assert.Equal(FileOf(market), FileOf(market.ToBuilder().Build()));
    }

    [Fact]
    public void AParticipant_HasWhatWasGiven_AndPrintsAndSerialises()
    {
        var ada = Schools.GetParticipant("Ada");
        Assert.Equal([new("Oak", 1), new("Elm", 2), new Preference("Yew", 2)], ada.Prefers!);
        Assert.Equal(["nearby"], ada.Tags);
        Assert.Equal("Ada (tagged nearby): Oak > Elm = Yew", ada.ToString());
        Assert.Equal("Yew (capacity 0): no list of its own", Schools.GetParticipant("Yew", Side.Hosts).ToString());
        Assert.Equal(
            """{"Name":"Oak","Capacity":1,"Prefers":[{"Name":"Bo","Rank":1,"Terms":null},{"Name":"Ada","Rank":2,"Terms":null}],"""
                + """ "Scores":{},"Minimum":1,"Tags":[],"Attributes":{},"Limits":{},"Seats":[]}""".TrimStart(),
            JsonSerializer.Serialize(Schools.GetParticipant("Oak", Side.Hosts))
        );
        Assert.Contains(
            "Did you mean \"Oak\"?",
            Assert.Throws<KeyNotFoundException>(() => Schools.GetParticipant("Oka", Side.Hosts)).Message
        );
    }

    [Fact]
    public void AMatching_PrintsAndSerialises()
    {
        var matching = Schools.Solve();
        Assert.Equal("2 applicants and 3 hosts", Schools.ToString());
        Assert.Equal("Placed 2 of 2 applicants, filling 2 of 2 seats.", matching.ToString());
        Assert.Contains(
            """{"Claim":"best-for-applicants","Basis":"proved","AfterDraw":true,"ExceptAdded":false}""",
            JsonSerializer.Serialize(matching)
        );
        Assert.Contains("(SolveOptions.Seed)", string.Join(' ', matching.Summarize()));
        Assert.StartsWith(
            "Ada is placed at Elm, their joint 2nd choice.\n  1st choice: Oak had 1 place",
            matching.LetterTo("Ada").ToString()
        );
        Assert.DoesNotContain("cut-off", matching.LetterTo("Ada").ToString());
        Assert.Contains("the cut-off was 1st", matching.LetterTo("Ada", showPositions: true).ToString());
    }

    [Fact]
    public void AChangedMarket_LeavesTheFirstAlone()
    {
        Assert.Equal("Oak", Schools.ToBuilder().SetCapacity("Oak", 2).Build().Solve().HostOf("Ada"));
        Assert.Equal("Oak", Schools.ToBuilder().SetPreferences("Bo", ["Elm"]).Build().Solve().HostOf("Ada"));
        Assert.Equal(
            "Oak",
            Schools.ToBuilder().SetPreferences("Oak", ["Ada"], Side.Hosts).Build().Solve().HostOf("Ada")
        );
        Assert.Equal("Elm", Schools.Solve().HostOf("Ada"));
        Assert.Throws<KeyNotFoundException>(() => Schools.ToBuilder().SetCapacity("Ada", 2));
    }

    [Fact]
    public void Remove_TakesTheNameOffEveryList_UnlessItIsAddedAgain()
    {
        Assert.Equal(
            "Oak (minimum 1): Ada",
            Schools.ToBuilder().Remove("Bo").Build().GetParticipant("Oak", Side.Hosts).ToString()
        );
        Assert.Equal(
            "Ada (tagged nearby): Oak > Yew",
            Schools.ToBuilder().Remove("Elm", Side.Hosts).Build().GetParticipant("Ada").ToString()
        );
        Assert.Equal("Elm", Schools.ToBuilder().Remove("Bo").AddApplicant("Bo", ["Elm"]).Build().Solve().HostOf("Bo"));
        Assert.Throws<KeyNotFoundException>(() => Schools.ToBuilder().Remove("Bo").Remove("Bo"));
    }

    [Theory]
    [InlineData("groups.json")]
    [InlineData("couples.json")]
    [InlineData("roommates.json")]
    [InlineData("reserves.json")]
    [InlineData("terms.json")]
    public void Anyone_CanBeRemoved_FromAnyKindOfMarket(string example)
    {
        var market = MarketReader.Read(Workspace.Example(example)).Market;
        var members = market.GetCouples().SelectMany(couple => new[] { couple.First, couple.Second }).ToHashSet();
        MarketBuilder Without(string name, Side side) =>
            members.Contains(name) ? market.ToBuilder().RemoveCouple(name) : market.ToBuilder().Remove(name, side);
        Assert.All(market.Sides.SelectMany(side => market[side].Names.Select(name => (side, name))), gone =>
            Assert.DoesNotContain($"\"{gone.name}\"", FileOf(Without(gone.name, gone.side).Build()))
        );
    }

    [Fact]
    public void GroupsAndCouples_AreReadBack()
    {
        var grouped = new MarketBuilder()
            .AddApplicant("Ada", ["Oak"])
            .AddHost("Oak")
            .AddHost("Elm")
            .AddGroup("Wood", ["Oak", "Elm"], 1, ["Ada"]);
        Assert.Equal("Wood (capacity 1, shared by Oak and Elm): Ada", grouped.Build().GetGroups().Single().ToString());
        var coupled = new MarketBuilder()
            .AddCouple("Ada", "Bo", [("Oak", "Oak"), ("Oak", null)])
            .AddHost("Oak", capacity: 2);
        Assert.Equal("Ada and Bo: Oak + Oak > Oak + no place", coupled.Build().GetCouples().Single().ToString());
        Assert.Empty(Schools.GetGroups());
        Assert.Empty(Schools.GetCouples());
    }

    [Fact]
    public void ReadingAListBack_CopiesNothing()
    {
        var market = new MarketGenerator("1").Generate(GeneratedKind.Identical, 1000);
        long BytesToRead(string name)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            var list = market.GetParticipant(name).Prefers!;
            var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.Equal(1000, list.Count);
            return bytes;
        }

        // The runtime's count is now and then some kilobytes too high, so the least of several stands.
        Assert.InRange(market.Applicants.Take(5).Min(BytesToRead), 0, 1000);
    }

    [Fact]
    public void AFeatureThatIsNotCopied_IsRefusedAndNotDropped()
    {
        // No market has such a feature yet, so one is planted.
        var market = Schools.ToBuilder().Build();
        var next = (Features)(2 * (int)Enum.GetValues<Features>().Max());
        typeof(Market)
            .GetField("features", BindingFlags.Instance | BindingFlags.NonPublic)!
            .SetValue(market, new Lazy<Features>(next));
        using var written = new MemoryStream();
        Assert.All<Action>([() => market.ToBuilder(), () => MarketFile.Write(market, written)], copy =>
            Assert.Equal("features-not-supported", Assert.Throws<InvalidInputException>(copy).Problems.Single().Code)
        );
        Assert.Equal(0, written.Length);
    }

    [Fact]
    public void Adopt_ExplainsAStableMatchingFromElsewhere_AndRefusesAnother()
    {
        var adopted = Schools.Adopt([new("Bo", "Oak"), new("Ada", "Elm")]);
        Assert.Equal(Cause.Outranked, adopted.Explain("Ada").Reasons.Single().Cause);
        Assert.Null(adopted.Seed);
        var problem = Assert.Throws<InvalidInputException>(() => Schools.Adopt([new("Ada", "Oak")])).Problems.Single();
        Assert.Equal(
            "pairs: this matching is not stable: \"Bo\" and \"Oak\" block it. "
                + "Use Market.Check to see every blocking pair.",
            problem.ToString()
        );
    }

    private static string FileOf(Market market)
    {
        var file = new MemoryStream();
        MarketFile.Write(market, file);
        return Encoding.UTF8.GetString(file.ToArray());
    }
}
