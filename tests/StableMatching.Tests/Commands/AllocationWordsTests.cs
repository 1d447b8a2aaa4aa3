using System.Text;
using StableMatching.Formats;

namespace StableMatching.Tests;

/// <summary>Explaining an allocation, its report, and the line in which solve points to it.</summary>
public class AllocationWordsTests : Workspace
{
    // The only way to place all three gives Ada her second choice.
    private const string Three = "Name,Choice 1,Choice 2|Ada,Oak,Elm|Bo,Oak,|Cy,Ash,";
    private const string Hosts = "Host,Seats|Oak,1|Elm,1|Ash,1";

    [Fact]
    public void TheOrganiser_IsToldWhoWouldMove_AndALetterOnlyWhatWouldBeWorse()
    {
        Assert.Equal(
            "Oak is full. In the least costly way to place Ada at Oak, Bo would lose Oak (1st choice). "
                + "Overall, 1 fewer applicant would be placed.",
            (string?)Explain("--who", "Ada", "--format", "json").Json["reasons"]![0]!["text"]
        );
        Assert.Contains(
            "Oak had no place left. Giving Ada this choice would have left more applicants without a place.",
            Explain("--all").Output
        );
    }

    [Fact]
    public void ACost_IsAlsoGivenAsNumbers()
    {
        var json = Explain("--who", "Ada", "--with", "Oak", "--format", "json").Json;
        Assert.Equal(("min-cost", "costly"), ((string?)json["goal"], (string?)json["cause"]));
        Assert.Equal("""{"measure":"places","loss":1,"exact":true}""", json["cost"]!.ToJsonString());
        Assert.StartsWith(
            "applicant,host,applicant_rank,host_rank,cause,measure,loss,exact,text\nAda,Oak,1,1,costly,places,1,yes,",
            Explain("--who", "Ada").Output
        );
    }

    [Theory]
    [InlineData("lottery", "the lottery decided", "a lottery decided")]
    [InlineData("listed", "the order in which the names were given decided", "the order of the names decided")]
    public void AnEqualAllocation_IsPutDownToWhatChose(string ties, string words, string inALetter)
    {
        const string Rivals = "Name,Choice 1|Ada,Oak|Bo,Oak";
        string Told(params string[] question) =>
            Command("explain", Rivals, Hosts, ["--goal", "greedy", "--ties", ties, .. question]).Succeeded().Output;
        Assert.Contains(
            $"That is just as good overall, and {words} between them.",
            Told("--who", "Ada") + Told("--who", "Bo")
        );
        Assert.Contains($"moving someone else. Neither way was better overall, so {inALetter}.", Told("--all"));
    }

    [Theory]
    [InlineData("--goal min-cost --cut-offs", "--cut-offs is for a stable matching")]
    [InlineData("--goal min-cost --waiting-lists", "--waiting-lists is for a stable matching")]
    [InlineData("--goal min-cost --draws 3", "--draws is for a stable matching")]
    [InlineData("--goal min-cost --all --show-positions", "--show-positions is for a stable matching")]
    [InlineData("--goal min-cost --all --stability weak", "--stability is for a stable matching")]
    [InlineData("--goal min-cost --all --fallback", "--fallback is for a stable matching")]
    [InlineData("--all --minimums close", "--minimums is for an allocation")]
    [InlineData("--all --goal hosts --weigh both", "--weigh is for an allocation")]
    public void WhatBelongsToTheOtherKindOfResult_IsRefused(string options, string words) =>
        Command("explain", Three, Hosts, options.Split(' ')).Refused(words);

    [Fact]
    public void ExplainingWithoutAGoal_SaysHowToExplainAnAllocation()
    {
        const string Words = "To explain the result of allocate instead, give its goal, such as --goal min-cost.";
        Assert.Contains(Words, Command("explain", Three, Hosts, "--all").Succeeded().Errors);
        Assert.DoesNotContain(Words, Command("explain", Three, Hosts, "--all", "--goal", "applicants").Errors);
    }

    [Fact]
    public void WithNoAllocation_ExplainAndTheReportSayWhy()
    {
        const string Needy = "Host,Seats,Minimum|Oak,1,0|Elm,2,2|Ash,1,0";
        var outcome = Command("explain", Three, Needy, "--goal", "min-cost", "--all");
        Assert.Equal((1, ""), (outcome.Code, outcome.Output));
        Assert.Contains("--minimums close", outcome.Errors);

        Assert.Equal(1, Command("allocate", Three, Needy, "--report", At("report.html")).Code);
        Assert.Equal(["There is no allocation"], Report().Texts(".headline"));
        Assert.Contains("Elm", Report().Text);
    }

    [Fact]
    public void TheReport_SpeaksOfNoStableMatching_AndItsCommandRepeatsTheRun()
    {
        const string Crowded = $"{Three}|Di,Ash,";
        string[] since = ["--since", Write("earlier.csv", "applicant,host\nAda,Oak\n")];
        string[] options = [.. since, "--goal", "generous", "--seed", "x", "--report", At("report.html")];
        var outcome = Command("allocate", Crowded, Hosts, options).Succeeded();

        var report = Report();
        Assert.Equal(["Summary", "Changes", "Hosts", "Without a host", "Who goes where", "Record"], report.Texts("h2"));
        Assert.Contains(
            "as many as possible at a choice that they listed, and then avoids low choices",
            report.Texts(".promise")[0]
        );
        Assert.DoesNotMatch("(?i)stable (?!matching:)|cut-off|waiting", report.Text);
        Assert.Equal(
            [
                ["Ada", "worse off", "Oak (1st)", "Elm (2nd)"],
            ],
            report.Rows("Changes").Where(row => row[0] == "Ada")
        );
        Assert.Equal("Equally good, but not chosen: Ash", Assert.Single(report.Rows("The unplaced"))[1]);

        var command = Assert.Single(report.Texts("pre"));
        Assert.Matches("^stablematch allocate .* --seed x --goal generous$", command);
        var paths = command
            .Split(' ')[1..]
            .Select(word => word.EndsWith(".csv", StringComparison.Ordinal) ? At(Path.GetFileName(word)) : word);
        Assert.Equal(outcome.Output, Run([.. paths]).Output);
    }

    [Fact]
    public void TheLibrary_WritesTheReportAndTheLetters()
    {
        var input = MarketReader.Read(Example("groups.json"));
        var allocation = input.Market.Allocate(new() { Goal = AllocationGoal.Greedy });
        using var page = new MemoryStream();
        ResultFile.WriteReport(allocation, page, input);
        var report = ParsedMarkup.OfPage(Encoding.UTF8.GetString(page.ToArray()));
        Assert.Equal(
            input
                .Market.GetGroups()
                .Select(group => $"{group.Name} {allocation.Pairs.Count(pair => group.Hosts.Contains(pair.Host))}"),
            report.Rows("Limits").Select(row => $"{row[0]} {row[2]}")
        );
        Assert.Contains("AllocateOptions.Goal = AllocationGoal.Greedy", report.Text);
        Assert.DoesNotContain("SolveOptions", report.Text);

        using var letters = new MemoryStream();
        ResultFile.WriteLetters(allocation, letters, ResultFormat.Csv);
        var written = Run("explain", Example("groups.json"), "--goal", "greedy", "--all").Output;
        Assert.Equal(written, Encoding.UTF8.GetString(letters.ToArray()));
    }

    [Fact]
    public void Solve_SaysWhenAllocatingWouldDoBetter()
    {
        string Summary(string applicants, string hosts) =>
            Command("solve", applicants, hosts, "--ties", "listed").Succeeded().Errors;
        Assert.Contains(
            "Hosts rank nobody, so allocate may suit better: it would place 3 instead of 2, "
                + "with a sum of ranks of 4 instead of 2.",
            Summary(Three, Hosts)
        );
        Assert.Contains(
            "it would meet every minimum and place 1, with a sum of ranks of 2 instead of 1.",
            Summary("Name,Choice 1,Choice 2|Ada,Oak,Elm", "Host,Seats,Minimum|Oak,1,0|Elm,1,1")
        );
        Assert.DoesNotContain("allocate", Summary("Name,Choice 1,Choice 2|Bo,Oak,|Ada,Oak,Elm", Hosts));
        Assert.DoesNotContain("allocate", Summary(Three, "Host,Choice 1,Choice 2|Oak,Ada,Bo|Elm,Ada,|Ash,Cy,"));
        Assert.DoesNotContain("allocate", Summary(Three, "Host,Seats,Minimum|Oak,1,0|Elm,2,2|Ash,1,0"));
    }

    /// <summary>Each may move to the next host, and only the last host has a seat to spare.</summary>
    [Fact]
    public void TooManyForEveryonesExactCosts_GetBounds_AndOneAloneGetsTheCost()
    {
        const int Count = 5000;
        var builder = new MarketBuilder().AddApplicant("first", ["h0"]).AddHost($"h{Count}", null);
        for (var number = 0; number < Count; number++)
        {
            builder.AddApplicant($"a{number}", [$"h{number}", $"h{number + 1}"]).AddHost($"h{number}", null);
        }

        var allocation = builder.Build().Allocate();
        Assert.Contains("1 fewer applicant would be placed", Assert.Single(allocation.Explain("a9").Reasons).Text);
        Assert.True(allocation.Explain("a9").Reasons[0].Finding.Exchange!.IsExact);
        Assert.Matches("worse overall|found no better result", Assert.Single(allocation.LetterTo("a9").Reasons).Text);
    }

    [Theory]
    [InlineData("Ada", "Bo")]
    [InlineData("Bo", "Ada")]
    public void AGivenAllocation_IsTheOneExplained_WithNoWordOfALottery(string winner, string loser)
    {
        const string Rivals = "Name,Choice 1,Choice 2|Ada,Oak,Elm|Bo,Oak,Elm";
        var given = Write("given.csv", $"applicant,host\n{winner},Oak\n{loser},Elm\n");
        string[] options = ["--goal", "min-cost", "--matching", given, "--who", loser, "--format", "json"];
        var outcome = Command("explain", Rivals, Hosts, options).Succeeded();

        Assert.Equal($"{loser} is placed at Elm, their 2nd choice.", (string?)outcome.Json["verdict"]);
        Assert.Equal("equally-good", (string?)outcome.Json["reasons"]![0]!["cause"]);
        Assert.Null(outcome.Json["seed"]);
        Assert.DoesNotContain("lottery", outcome.Output + outcome.Errors);
        Assert.Contains("This is about the allocation that was given", outcome.Errors);
    }

    [Theory]
    [InlineData("Ada,Oak|Cy,Ash", "Not the best: it has 2 applicants placed, and the best allocation has 3.")]
    [InlineData("Ada,Oak|Bo,Oak", "Invalid, because this is not an allocation")]
    public void AGivenAllocationThatIsNotTheBest_IsRefusedWithTheVerdict(string pairs, string verdict)
    {
        var given = Write("given.csv", $"applicant,host|{pairs}".Replace('|', '\n'));
        Command("explain", Three, Hosts, "--goal", "min-cost", "--all", "--matching", given).Refused(verdict);
    }

    [Fact]
    public void AMinimumInTheWay_IsSaidToDependOnTheKeptPlaces()
    {
        const string Pupils = "Name,Choice 1,Choice 2|Ada,Oak,Elm|Bo,Elm,|Cy,Oak,Elm";
        const string Clubs = "Host,Max,Min|Oak,2,0|Elm,2,2";
        var kept = Write("kept.csv", "applicant,host\nAda,Elm\nBo,Elm\nCy,Oak\n");
        string[] options = ["--goal", "min-cost", "--who", "Ada", "--keep", kept];
        Assert.Contains(
            "While the places kept from the earlier round stand, no allocation that places Ada at Oak meets every",
            Command("explain", Pupils, Clubs, options).Succeeded().Output
        );
    }

    [Fact]
    public void SomeoneWithSeveralPlaces_GivesUpOnlyOneThatTheyLikeLess()
    {
        const string Helpers = "Name,Places,Choice 1,Choice 2,Choice 3|Ada,2,Oak,Elm,Ash|Bo,1,Elm,Oak,";
        Assert.Contains(
            "to place Ada at Elm as well as Oak, instead of Ash, Bo would lose Elm (1st choice).",
            Command("explain", Helpers, Hosts, "--goal", "min-cost", "--who", "Ada").Succeeded().Output
        );
    }

    [Fact]
    public void ARoommateWithAnEmptyList_IsNotSaidToAcceptNobody_OnceTheUnlistedAreAccepted()
    {
        var people = Write("people.csv", "Name,Choice 1,Choice 2\nAda,Bo,Cy\nBo,Ada,Cy\nCy,Ada,Bo\nDi,,\n");
        var errors = Run("allocate", people, "--people", "--accept-unlisted", "--place-everyone").Succeeded().Errors;
        Assert.Contains("Empty lists, which accept everyone equally (1)", errors);
        Assert.DoesNotMatch("seat|accept nobody", errors);
        Assert.Contains("Empty lists, which accept nobody (1)", Run("allocate", people, "--people").Errors);
    }

    [Theory]
    [InlineData(Hosts, false)]
    [InlineData("Host,Seats,Choice 1,Choice 2|Oak,1,Bo,Ada|Elm,1,Ada,|Ash,1,Cy,", true)]
    public void TheReport_GivesHostsRanks_OnlyIfHostsRank(string hosts, bool isGiven)
    {
        Command("allocate", Three, hosts, "--report", At("report.html")).Succeeded();
        Assert.Equal(isGiven, Report().Text.Contains("rank of them"));
        Assert.All(Report().Rows("Pairs"), row => Assert.Equal(isGiven ? 4 : 3, row.Length));
    }

    [Theory]
    [InlineData("Smith", "never,Bo,Elm")]
    [InlineData("Ada", "never,Ada,Smith")]
    [InlineData("Ada", "must,Smith,Ada")]
    [InlineData("Ada", "out,Smith,")]
    public void AGroupNamedForAParticipant_IsSaidToBeAGroup(string who, string rule)
    {
        const string Projects = "Project,Capacity,Supervisor|Oak,1,Smith|Elm,1,Smith|Ash,1,Jones";
        var groups = Write("groups.csv", "Supervisor,Max\nSmith,2\nJones,1\n");
        var rules = Write("rules.csv", $"rule,who,whom\n{rule}\n");
        var outcome = Command("explain", Three, Projects, "--groups", groups, "--rules", rules, "--who", who);
        outcome.Refused("Name its hosts instead, one at a time: \"Oak\" and \"Elm\".");
        Assert.DoesNotContain("is not one of", outcome.Errors);
    }

    private ParsedMarkup Report() => ParsedMarkup.OfPage(File.ReadAllText(At("report.html")));

    private Outcome Explain(params string[] options) =>
        Command("explain", Three, Hosts, ["--goal", "min-cost", .. options]).Succeeded();

    private Outcome Command(string command, string applicants, string hosts, params string[] options) =>
        Run([
            command,
            Write("applicants.csv", applicants.Replace('|', '\n')),
            Write("hosts.csv", hosts.Replace('|', '\n')),
            .. options,
        ]);
}
