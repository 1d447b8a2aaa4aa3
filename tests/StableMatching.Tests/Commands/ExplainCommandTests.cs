using System.IO.Compression;

namespace StableMatching.Tests;

public class ExplainCommandTests : Workspace
{
    private const string Strict = """
        {"applicants": {"Ada": ["Oak"], "Bo": ["Yew", "Fir", "Oak", "Elm"], "Cy": ["Oak"]},
         "hosts": {"Oak": ["Ada", "Cy", "Bo"], "Elm": {"capacity": 2, "minimum": 2, "prefers": ["Bo"]},
                   "Yew": [], "Fir": {"capacity": 0, "prefers": ["Bo"]}}}
        """;

    // With the seed 0 the tickets run Dee, Cy, Ada.
    private const string Tied =
        """{"applicants": {"Ada": ["Oak"], "Cy": ["Oak"], "Dee": ["Oak"]}, "hosts": {"Oak": {}}}""";

    private const string Numbered =
        """{"applicants": {"1": ["1"], "2": ["1"], "oak": []}, "hosts": {"1": ["2", "1"], "Oak": []}}""";

    [Fact]
    public void Screen_GetsSentences() =>
        Assert.Equal(
            """
            Bo is placed at Elm, their 4th choice.
              1st choice: Yew did not list Bo, and a match needs each to list the other.
              2nd choice: Fir has no seats.
              3rd choice: Oak gave its only seat to an applicant whom it ranks above Bo. Bo is 3rd on its list, and the cut-off was 1st.
            That is the same in every stable matching.

            """,
            RunWith(Strict, onScreen: true, "explain", "-", "--who", "bo").Succeeded().Output
        );

    [Theory]
    [InlineData(Strict, "--who Bo", "\nBo,Elm,4,1,matched,,,,Bo is placed at Elm.\n")]
    [InlineData(Strict, "--who Cy --format table", "Cy is unplaced in every stable matching")]
    [InlineData(Strict, "--who Elm --format table", "under its minimum of 2 in every stable matching")]
    [InlineData(Strict, "--who Ada --with Elm", "\nAda,Elm,,,not-listed,")]
    [InlineData(Strict, "--who Oak --with Bo", "\nBo,Oak,3,3,content,")]
    [InlineData(Strict, "--waiting-lists", "host_rank\nOak,1,Cy,1,2\nOak,2,Bo,3,3\nFir,1,Bo,2,1\n")]
    [InlineData(Strict, "--cut-offs", "cut_off_ticket\nOak,1,1,2,1,\nElm,2,1,0,,\nYew,1,0,0,,\nFir,0,0,1,,\n")]
    [InlineData(Strict, "--all --show-positions", "Bo is 3rd on its list")]
    [InlineData(Strict, "--draws 5 --who Cy", "chance\nCy,,,5,1\n")]
    [InlineData(Tied, "--waiting-lists", "Oak,1,Cy,1,1\nOak,2,Ada,1,1\n")]
    [InlineData(Tied, "--who Oak --side hosts --format table", "Oak gave its only seat to Dee, its joint 1st choice.")]
    [InlineData(Tied, "--who Ada", "and Dee drew")]
    [InlineData(Tied, "--who Dee --ties listed", "in which the names were given, and Dee came later")]
    [InlineData(
        Numbered,
        "--who 1 --side applicants",
        "Host 1 gave its only seat to an applicant whom it ranks above applicant 1."
    )]
    [InlineData(Numbered, "--who Oak --format json", "\"side\": \"hosts\"")]
    public void Question_IsAnswered(string market, string question, string answer) =>
        Assert.Contains(answer, Explain(market, question).Succeeded().Output);

    [Fact]
    public void Json_HasTheTicketsAndTheSeed()
    {
        var json = Explain(Tied, "--who Ada --format json").Succeeded().Json;
        var (reason, cutOff) = (json["reasons"]![0]!, Explain(Tied, "--cut-offs --format json").Json["cutOffs"]![0]!);
        Assert.Equal(
            ("0", "lost-tie", $"{Ticket.For("0:Ada")}"),
            ((string?)json["seed"], (string?)reason["cause"], (string?)reason["ticket"])
        );
        Assert.All([reason, cutOff], node => Assert.Equal($"{Ticket.For("0:Dee")}", (string?)node["cutOffTicket"]));
    }

    [Fact]
    public void Draws_GiveChancesAndTheSpreadOnAnyNumberOfThreads()
    {
        var outcome = Explain(Tied, "--draws 300 --format json").Succeeded();
        Assert.Equal(outcome.Output, Explain(Tied, "--draws 300 --format json --threads 1").Output);
        Assert.All(outcome.Json["applicants"]!.AsArray(), applicant =>
            Assert.InRange((double)applicant!["chances"]![0]!["chance"]!, 0.25, 0.42)
        );
        Assert.All(["\"0/1\" to \"0/300\"", "3 of 3 applicants", "Every draw placed 1."], words =>
            Assert.Contains(words, outcome.Errors)
        );
    }

    [Fact]
    public void Letters_NameOneApplicantInEachRowOfEverySheet()
    {
        // The misspelling makes a note that names Ada.
        var applicants = Write("a.csv", "name,choice 1\nAda,Oak\nCy,Oak\nDee,Oak\n");
        var hosts = Write("h.csv", "name,choice 1\nOak,ADA = Cy = Dee\n");
        Assert.Contains(
            "Ada",
            Run("explain", applicants, hosts, "--all", "--out", At("letters.xlsx")).Succeeded().Errors
        );
        using var workbook = ZipFile.OpenRead(At("letters.xlsx"));
        var rows = workbook
            .Entries.SelectMany(entry => new StreamReader(entry.Open()).ReadToEnd().Split("<row"))
            .Concat(Run("explain", applicants, hosts, "--all").Output.Split('\n'));
        string[] names = ["Ada", "Cy", "Dee"];
        Assert.Equal(
            [.. names, .. names],
            rows.SelectMany(row =>
                names.Where(name => row.Contains(name) || row.Contains($"{Ticket.For($"0:{name}")}"[..8]))
            )
        );
    }

    [Fact]
    public void LongLetter_FitsASpreadsheetCell()
    {
        string[] hosts = [.. Enumerable.Range(0, 1000).Select(i => $"Host {i}")];
        var market = hosts.Aggregate(new MarketBuilder().AddApplicant("Ada", [Choice.Tie(hosts)]), (builder, host) =>
            builder.AddHost(host, [])
        );
        var reasons = new LettersResult(Explained.Of(market.Build().Solve()), showPositions: false)
            .Sheet.Rows.Single()[3]
            .Text!;
        Assert.InRange(reasons.Length, 30_000, 32_767);
        Assert.Contains($"no room here for {1000 - reasons.Split("The list").Length + 1} more choices", reasons);
    }

    [Fact]
    public void Solve_SaysWhatEveryStableMatchingShares()
    {
        Assert.Contains(
            "leaves the same applicants unplaced and the same hosts under their minimum",
            RunWith(Strict, false, "solve", "-").Errors
        );
        Assert.DoesNotContain("Every stable matching", RunWith(Tied, false, "solve", "-").Succeeded().Errors);
    }

    [Theory]
    [InlineData(Strict, "", "needs a question")]
    [InlineData(Strict, "--who Adda", "Did you mean \"Ada\"")]
    [InlineData(Strict, "--who Ada --with Bo", "Name one of the hosts")]
    [InlineData(Strict, "--who Ada --all", "one at a time")]
    [InlineData(Strict, "--cut-offs --with Oak", "Add --who")]
    [InlineData(Strict, "--who Ada --show-positions", "belongs to --all")]
    [InlineData(Strict, "--draws 0", "1 or more")]
    [InlineData(Strict, "--draws 5 --who Oak", "Name one of the applicants")]
    [InlineData(Tied, "--draws 5 --ties listed", "needs a lottery")]
    [InlineData(Numbered, "--who 1", "--side")]
    [InlineData(Numbered, "--who OAK", "--side")]
    public void BadQuestion_IsRefused(string market, string question, string saying) =>
        Explain(market, question).Refused(saying);

    private static Outcome Explain(string market, string question) =>
        RunWith(
            market,
            onScreen: false,
            ["explain", "-", .. question.Split(' ', StringSplitOptions.RemoveEmptyEntries)]
        );
}
