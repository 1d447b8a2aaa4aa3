using System.Text.Json;

namespace StableMatching.Tests;

public class LibraryWordsTests
{
    private static readonly JsonSerializerOptions WithFields = new() { IncludeFields = true };

    private static readonly Market Plain = new MarketBuilder()
        .AddApplicant("Ada", ["Oak", "Elm"])
        .AddApplicant("Bo", ["Oak"])
        .AddHost("Oak", ["Ada", "Bo"])
        .AddHost("Elm", ["Ada"])
        .Build();

    private static readonly Market Ring = new MarketBuilder()
        .AddPerson("Amara", ["Bruno", "Chiyo"])
        .AddPerson("Bruno", ["Chiyo", "Amara"])
        .AddPerson("Chiyo", ["Amara", "Bruno"])
        .Build();

    private static readonly Market Coupled = new MarketBuilder()
        .AddCouple("Ada", "Bo", [("Oak", "Elm"), ("Oak", null)])
        .AddApplicant("Cy", ["Elm"])
        .AddHost("Oak", ["Ada"])
        .AddHost("Elm", ["Cy", "Bo"])
        .Build();

    [Fact]
    public void Adopt_TellsAFlawFromABlockingPair()
    {
        static Problem Refusal(Market market, params Pair[] pairs) =>
            Assert.Throws<InvalidInputException>(() => market.Adopt(pairs)).Problems.Single();
        var invalid = Refusal(Plain, new Pair("Bo", "Elm"));
        Assert.Equal("matching-not-valid", invalid.Code);
        Assert.Contains($"{Plain.Check([new("Bo", "Elm")]).Reason} Correct the pairs", invalid.Message);
        Assert.Equal("check", invalid.Remedies.Single().Setting);

        var unstable = Refusal(Plain, new("Ada", "Elm"), new("Bo", "Oak"));
        Assert.Equal(
            ("matching-not-stable", "Ada", "Oak"),
            (unstable.Code, unstable.Facts["applicant"], unstable.Facts["host"])
        );
        Assert.Contains(
            "a couple blocks it, \"Ada\" with \"Oak\" and \"Bo\" with no place.",
            Refusal(Coupled, new Pair("Cy", "Elm")).Message
        );
    }

    [Fact]
    public void AuditsImpassesAndChances_Print()
    {
        Assert.Equal("Stable.", Plain.Check([new("Ada", "Oak")]).ToString());
        Assert.Equal(
            "Unstable: blocked by Ada with Oak.",
            Plain.Check([new("Ada", "Elm"), new("Bo", "Oak")]).ToString()
        );
        var invalid = Plain.Check([new("Bo", "Elm")]);
        Assert.Equal($"Invalid: {invalid.Reason}", invalid.ToString());
        Assert.StartsWith("No stable matching exists", Ring.Solve(new() { Fallback = true }).Impasse!.ToString());
        Assert.Equal("In 10 draws, the result varied for 0 of 2 applicants.", Plain.Chances(10).ToString());
    }

    [Fact]
    public void ARemedyToLeaveOut_SaysSo_AndItsMessageSaysItOnce()
    {
        var problem = Assert.Throws<InvalidInputException>(() => Ring.Solve(new() { Goal = Goal.Hosts })).Problems[0];
        Assert.Equal("leave out SolveOptions.Goal", problem.Remedies.Single().ToString());
        Assert.EndsWith(". Leave out SolveOptions.Goal.", problem.Message);
    }

    [Fact]
    public void AHost_PrintsItsSeatsAndLimits()
    {
        var reserved = new MarketBuilder()
            .AddApplicant("Ada", ["Oak"], tags: ["near"])
            .AddHost(
                "Oak",
                ["Ada"],
                seats: [new("open", 1), new("local", 2, First: "near"), new("kept", 1, Only: "near")]
            );
        Assert.Equal(
            "Oak (capacity 4; seats 1 open, 2 local [near first] and 1 kept [near only]): Ada",
            reserved.Build().GetParticipant("Oak", Side.Hosts).ToString()
        );
        var limited = new MarketBuilder()
            .AddApplicant("Ada", [Choice.On("Oak", "funded")])
            .AddHost("Oak", [Choice.On("Ada", "funded")], 2, limits: new Dictionary<string, int> { ["funded"] = 1 });
        Assert.Equal(
            "Oak (capacity 2; at most 1 funded): Ada (funded)",
            limited.Build().GetParticipant("Oak", Side.Hosts).ToString()
        );
    }

    [Fact]
    public void AJointChoice_IsSerialisedWithFields() =>
        Assert.Contains(
            """ "JointChoice":{"Item1":"Oak","Item2":"Elm"}""".TrimStart(),
            JsonSerializer.Serialize(Coupled.Solve().LetterTo("Ada"), WithFields)
        );

    [Fact]
    public void ARoommatesLetter_SaysOnlyOfItsReaderThatTheyWereLeftOut()
    {
        var rooms = Ring.Solve(new() { Fallback = true });
        Assert.Equal(["Chiyo"], rooms.Impasse!.LeftOut);
        Assert.Equal(
            "Chiyo is not with Bruno, having been left out so that the others could be paired stably.",
            rooms.LetterTo("Chiyo", showPositions: true).Reasons[1].Text
        );
        Assert.Equal(
            "No stable matching was found, and the pairing used instead does not put Bruno with Chiyo.",
            rooms.LetterTo("Bruno", showPositions: true).Reasons.Single().Text
        );
        Assert.Equal(
            "Taking everyone's wishes together, we could not pair Bruno with Chiyo.",
            rooms.LetterTo("Bruno").Reasons.Single().Text
        );
        Assert.StartsWith("Chiyo was left out", rooms.Explain("Bruno").Reasons.Single().Text);
    }

    [Fact]
    public void ASummary_SpeaksOfPreferredMatchings_OnlyIfSomeoneLacksAFirstChoice()
    {
        static string Summary(Matching matching) => string.Join(' ', matching.Summarize());
        var two = new MarketBuilder().AddPerson("Ada", ["Bo"]).AddPerson("Bo", ["Ada"]);
        Assert.Contains("no person would prefer another matching", Summary(two.Build().Solve()));
        Assert.Contains("some would prefer", Summary(two.AddPerson("Cy", ["Ada"]).Build().Solve()));
        Assert.Contains("some would prefer", Summary(Coupled.Solve()));
        Assert.Contains("no applicant would prefer", Summary(Coupled.ToBuilder().Remove("Cy").Build().Solve()));
        Assert.Contains("some would prefer", Summary(Plain.Adopt([new("Ada", "Oak")])));
    }
}
