using StableMatching.Formats;

namespace StableMatching.Tests;

/// <summary>Comparing with an earlier result, and carrying columns into results.</summary>
public class LaterRoundTests : Workspace
{
    private const string Hosts = "School,Seats,Email|Oak,1,oak@x.example|Elm,1,elm@x.example|Ash,1,ash@x.example";
    private const string Header = "Name,Email,Score,Choice 1,Choice 2";
    private const string First =
        $"{Header}|Ada,a@x.example,9,Oak,Elm|Bo,b@x.example,8,Oak,Elm|Cy,c@x.example,7,Ash,|Di,d@x.example,6,Oak,";
    private const string Second =
        $"{Header}|Bo,b@x.example,8,Oak,Elm|Cy,c@x.example,7,Ash,|Di,d@x.example,6,Oak,|Ed,e@x.example,10,Ash,";

    private const string Changes = """
        applicant,host,applicant_rank,host_rank,previous_host,change
        Bo,Oak,1,2,Elm,better
        Cy,,,,Ash,worse
        Di,,,,,same
        Ed,Ash,1,1,,new
        Ada,,,,Oak,withdrawn

        """;

    [Theory]
    [InlineData("first.csv")]
    [InlineData("first.json")]
    [InlineData("first.xlsx")]
    public void EachFormOfAResult_GivesTheChanges(string file)
    {
        Command("solve", First, "--out", At(file), "--carry", "Email,Choice 1").Succeeded();
        var outcome = Command("solve", Second, "--since", At(file), "--strict").Succeeded();
        Assert.Equal(Changes, outcome.Output);
        Assert.Contains(
            "Since the earlier result: 1 same, 1 better, 1 worse, 0 moved, 1 new, 1 withdrawn.",
            outcome.Errors
        );
        Assert.Contains("not in the market now (1): \"Ada\"", outcome.Errors);
    }

    [Theory]
    [InlineData("second.csv")]
    [InlineData("second.json")]
    [InlineData("second.xlsx")]
    public void AResultWithFurtherColumns_IsReadBack(string file)
    {
        Command("solve", First, "--out", At("first.csv")).Succeeded();
        string[] carry = ["--carry", "Choice 2,Name,Email", "--host-carry", "Email,School"];
        Command("solve", Second, ["--since", At("first.csv"), "--out", At(file), .. carry]).Succeeded();
        Command("check", Second, "--matching", At(file), "--strict").Succeeded();
        Command("explain", Second, "--matching", At(file), "--all", "--strict").Succeeded();
        Assert.Contains(
            "4 same, 0 better, 0 worse, 0 moved, 0 new, 0 withdrawn",
            Command("solve", Second, "--since", At(file)).Errors
        );
    }

    [Fact]
    public void Json_HasEveryChange()
    {
        Command("solve", First, "--out", At("first.csv")).Succeeded();
        var json = Command("solve", Second, "--since", At("first.csv"), "--format", "json", "--carry", "Email").Json;
        var pair = json["pairs"]![0]!;
        Assert.Equal("Elm better b@x.example", $"{pair["previousHost"]} {pair["change"]} {pair["carried"]!["Email"]}");
        Assert.Equal(
            ["Bo Oak better", "Cy  worse", "Ed Ash new", "Ada  withdrawn"],
            json["changes"]!.AsArray().Select(each => $"{each!["applicant"]} {each["host"]} {each["change"]}")
        );
    }

    [Fact]
    public void Letters_CarryColumnsAndChanges()
    {
        Command("solve", First, "--out", At("first.csv")).Succeeded();
        string[] options = ["--all", "--since", At("first.csv"), "--carry", "Email", "--host-carry", "Email"];
        var lines = Command("explain", Second, options).Succeeded().Output.Split('\n');
        Assert.EndsWith("certainty,Email,host_Email,previous_host,change", lines[0]);
        Assert.EndsWith(",b@x.example,oak@x.example,Elm,better", lines[1]);
    }

    [Fact]
    public void AColumnThatIsNotThere_CannotBeCarried()
    {
        Command("solve", First, "--carry", "Phone").Refused("Phone");
        Run("solve", Example("market.json"), "--host-carry", "Room").Refused("\"Room\"", "--host-carry");
    }

    [Fact]
    public void ACarriedColumn_IsNotAskedOfTheCapacities()
    {
        var capacities = Write("seats.csv", "School,Seats\nOak,2\nElm,1\nAsh,1\n");
        var outcome = Command("solve", First, "--capacities", capacities, "--host-carry", "Email").Succeeded();
        Assert.Contains("Bo,Oak,1,2,oak@x.example\n", outcome.Output);
    }

    [Fact]
    public void AnUnclearEarlierResult_IsRefusedWithARemedyThatSolveHas()
    {
        var outcome = Command(
            "solve",
            First,
            "--since",
            Write("earlier.csv", "Name,Then,Now\nAda,Oak,Elm\nBo,Elm,Oak\n")
        );
        outcome.Refused("could each hold the host of a pair. Give the earlier result as");
        Assert.DoesNotContain("--matching", outcome.Errors);
    }

    [Fact]
    public void KeptPlaces_DemoteNobody_AndAreCheckedAndExplainedSo()
    {
        Command("solve", First, "--out", At("first.csv")).Succeeded();
        string[] keep = ["--keep", At("first.csv")];
        var outcome = Command("solve", Second, [.. keep, "--out", At("second.csv")]).Succeeded();
        Assert.Contains("2 same, 1 better, 0 worse, 0 moved, 1 new, 1 withdrawn", outcome.Errors);
        Assert.Contains("Cy,Ash,1,3,Ash,same", File.ReadLines(At("second.csv")));
        Command("check", Second, [.. keep, "--matching", At("second.csv")]).Succeeded();
        Command("explain", Second, [.. keep, "--matching", At("second.csv"), "--all"]).Succeeded();
        Assert.Equal(1, Command("check", Second, "--matching", At("second.csv")).Code);
    }

    [Fact]
    public void TwoEarlierResults_AreEachNamed()
    {
        var kept = Write("kept.csv", "applicant,host\nBo,Elm\n");
        var since = Write("since.csv", "applicant,host\nCy,Ash\n");
        var summary = Command("solve", Second, "--keep", kept, "--since", since).Succeeded().Errors;
        Assert.Matches("Nobody who had a place in [^ ]*kept.csv, and still takes part, is worse off", summary);
        Assert.Matches("Since [^ ]*since.csv: 0 same, 0 better, 1 worse", summary);
        Assert.Matches("Worse off than in [^ ]*since.csv: \"Cy\"", summary);
    }

    [Fact]
    public void SomeoneKeptWhoIsMissing_IsListedOnce()
    {
        Command("solve", First, "--out", At("first.csv")).Succeeded();
        var summary = Command("solve", Second, "--keep", At("first.csv")).Succeeded().Errors;
        Assert.Single(summary.Split('\n'), line => line.Contains("\"Ada\"", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--since", "1 1")]
    [InlineData("--keep", "1 0")]
    public void TheReport_HasTheChanges(string option, string betterAndWorse)
    {
        Command("solve", First, "--out", At("first.csv"), "--report", At("first.html")).Succeeded();
        Assert.DoesNotContain("<h2>Changes</h2>", File.ReadAllText(At("first.html")));
        Command("solve", Second, option, At("first.csv"), "--report", At("second.html")).Succeeded();
        var report = File.ReadAllText(At("second.html"));
        var rows = ParsedMarkup.OfPage(report).Rows("Changes").Select(row => string.Join('|', row)).ToArray();
        Assert.Equal(betterAndWorse.Split(' '), ParsedMarkup.OfPage(report).Texts("#changes .figures dd")[..2]);
        Assert.Contains("Bo|better off|Elm (2nd)|Oak (1st)", rows);
        Assert.Contains(rows, row => row.StartsWith("Ada|withdrawn|Oak", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("trace", "")]
    [InlineData("explain", "--who Ada")]
    [InlineData("explain", "--cut-offs")]
    [InlineData("explain", "--draws 2")]
    [InlineData("list", "--count")]
    [InlineData("list", "--rotations")]
    public void OutputWithNoPlaceForCarriedColumns_RefusesThem(string command, string question)
    {
        var words = question.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (var flag in (string[])["--carry", "--host-carry"])
        {
            Command(command, First, [.. words, flag, "Email"]).Refused($"{flag} copies columns", "Leave it out");
        }
    }

    [Fact]
    public void CheckAndList_ShowCarriedColumns()
    {
        string[] carry = ["--carry", "Email", "--host-carry", "Email"];
        var listed = Command("list", First, carry).Succeeded().Output;
        Assert.StartsWith("matching,applicant,host,applicant_rank,host_rank,Email,host_Email\n", listed);
        Assert.Contains("1,Ada,Oak,1,1,a@x.example,oak@x.example\n", listed);
        string[] check = ["--matching", Write("claim.csv", "applicant,host\nAda,Oak\nBo,Elm\n"), .. carry];
        Assert.Equal(
            "applicant,host,Email,host_Email\nCy,Ash,c@x.example,ash@x.example\n",
            Command("check", First, check).Output
        );
        var pair = Command("check", First, [.. check, "--format", "json"]).Json["blockingPairs"]![0]!;
        Assert.Equal("ash@x.example", $"{pair["carried"]!["host_Email"]}");
    }

    [Fact]
    public void List_TellsACarriedColumnFromItsOwnFirst()
    {
        var pupils = First.Replace("Email", "Matching", StringComparison.Ordinal);
        var listed = Command("list", pupils, "--carry", "Matching").Succeeded().Output;
        Assert.StartsWith("matching,applicant,host,applicant_rank,host_rank,applicant_Matching\n", listed);
    }

    [Fact]
    public void OptionsCopiedWithOtherKeptPairs_KeepThose()
    {
        const string Market = """
            {"applicants": {"Ada": ["Oak"], "Bo": ["Oak"], "Cy": ["Oak"]}, "hosts": {"Oak": ["Ada", "Bo", "Cy"]}}
            """;
        var input = MarketReader.Read(Write("market.json", Market));
        var earlier = ResultFile.ReadEarlier(Write("earlier.csv", "applicant,host\nBo,Oak\n"), input);
        var options = new SolveOptions { Keep = earlier.Pairs, KeptResult = earlier };
        Assert.Equal("Oak", input.Market.Solve(options).HostOf("Bo"));
        Assert.Equal("Oak", input.Market.Solve(options with { Keep = [new Pair("Cy", "Oak")] }).HostOf("Cy"));
    }

    [Theory]
    [InlineData("Ada,Oak|Bo,Elm|Di,Ash", true)]
    [InlineData("Ada,Oak|Bo,Oak", false)]
    public void AnInvalidClaim_PointsToPlacingEveryone_IfAPairIsUnlisted(string pairs, bool points)
    {
        var claim = Write("claim.csv", $"applicant,host|{pairs}".Replace('|', '\n'));
        var outcome = Command("check", First, "--matching", claim);
        Assert.Contains("Invalid", outcome.Errors);
        Assert.Equal(points, outcome.Errors.Contains("check with --place-everyone", StringComparison.Ordinal));
    }

    [Fact]
    public void AKeptPlaceAtAHostThatIsGone_IsRefusedAtItsCell() =>
        Command("solve", First, "--keep", Write("first.csv", "applicant,host\nAda,Oak\nBo,Yew\n"))
            .Refused("first.csv, row 3, column B", "Yew");

    [Fact]
    public void AnEarlierResultWithoutApplicants_IsRefused() =>
        Command("solve", First, "--keep", Write("first.csv", "applicant,host,applicant_rank,host_rank\n,Oak,1,1\n"))
            .Refused("first.csv", "names nobody");

    [Fact]
    public void SomeoneWhoIsOut_HasWithdrawn()
    {
        Command("solve", First, "--out", At("first.csv")).Succeeded();
        var outcome = Command("solve", First, "--keep", At("first.csv"), "--rules", Write("rules.csv", "out,Ada"));
        Assert.Contains("Ada,,,,Oak,withdrawn\nBo,Oak,1,2,Elm,better\n", outcome.Succeeded().Output);
    }

    [Theory]
    [InlineData("first.json", null, "spring \"26\"", false)]
    [InlineData("first.xlsx", null, "spring \"26\"", false)]
    [InlineData("first.json", "other", "other", true)]
    [InlineData("first.csv", null, "0", true)]
    [InlineData("first.csv", "other", "other", false)]
    public void KeptPlaces_BringTheirSeed_OrAWarning(string file, string? stated, string expected, bool warns)
    {
        const string Tied = "Name,Choice 1,Choice 2|Ada,Oak,Elm|Bo,Oak,Elm|Cy,Oak,Elm";
        Command("solve", Tied, "--seed", "spring \"26\"", "--out", At(file)).Succeeded();
        string[] seed = stated is null ? [] : ["--seed", stated];
        var outcome = Command("solve", Tied, ["--keep", At(file), "--format", "json", .. seed]).Succeeded();
        Assert.Equal(expected, (string?)outcome.Json["seed"]);
        Assert.Equal(warns, outcome.Errors.Contains("Warning", StringComparison.Ordinal));
    }

    [Fact]
    public void AMisspeltName_IsPointedOut()
    {
        var earlier = Write("earlier.csv", "Student,School\nAdda,Oak\nBo,Elm\nCy,Ash\n");
        Assert.Contains("If \"Adda\" is \"Ada\"", Command("solve", First, "--since", earlier).Succeeded().Errors);
    }

    [Fact]
    public void Roommates_EachHaveTheirChange_AndTheResultIsReadBack()
    {
        var people = Write(
            "people.json",
            """{"people": {"A": ["B", "C"], "B": ["A", "D"], "C": ["A", "D"], "D": ["C", "B"]}}"""
        );
        Run("solve", people, "--since", Write("earlier.csv", "A,C\nB,D\n"), "--out", At("now.csv")).Succeeded();
        Assert.Equal(
            ["previous_partner,change", "C,better", "D,better", "A,worse", "B,better"],
            File.ReadLines(At("now.csv")).Select(line => string.Join(',', line.Split(',')[4..]))
        );
        Run("check", people, "--matching", At("now.csv")).Succeeded();
    }

    [Theory]
    [InlineData("Elm,Oak", ChangeKind.Same)]
    [InlineData("Oak", ChangeKind.Better)]
    [InlineData("Oak,Ash", ChangeKind.Better)]
    [InlineData("Oak,Yew", ChangeKind.Better)]
    [InlineData("Fir,Oak", ChangeKind.Worse)]
    [InlineData("Fir,Ash", ChangeKind.Moved)]
    [InlineData("Oak,Gone", ChangeKind.Moved)]
    public void SeveralPlaces_AreComparedPlaceByPlace(string before, ChangeKind expected)
    {
        const string Market = """
            {"applicants": {"Ada": {"capacity": 2, "prefers": ["Fir", "Oak", "Elm", "Ash"]}},
             "hosts": {"Fir": [], "Oak": ["Ada"], "Elm": ["Ada"], "Ash": ["Ada"], "Yew": []}}
            """;
        var input = MarketReader.Read(Write("market.json", Market));
        var rows = string.Concat(before.Split(',').Select(host => $"Ada,{host}\n"));
        var earlier = ResultFile.ReadEarlier(Write("earlier.csv", "applicant,host\n" + rows), input);
        var change = Assert.Single(input.Market.Solve().ChangesSince(earlier));
        Assert.Equal(
            ("Ada", expected, before),
            (change.Applicant, change.Kind, string.Join(',', change.PreviousHosts))
        );
    }

    [Fact]
    public void Changes_FollowTheirDefinitions()
    {
        var random = new Random(1);
        string[] hosts = ["Oak", "Elm", "Ash"];
        for (var trial = 0; trial < 300; trial++)
        {
            Member Applicant(int number) =>
                new(
                    $"a{number}",
                    1,
                    [
                        .. hosts
                            .GroupBy(_ => random.Next(4))
                            .Where(tie => tie.Key > 0)
                            .OrderBy(tie => tie.Key)
                            .Select(tie => tie.ToArray()),
                    ]
                );
            Member[] applicants = [.. Enumerable.Range(0, 4).Select(Applicant)];
            string[][] everyone =
            [
                [.. applicants.Select(applicant => applicant.Name)],
            ];
            var market = new SmallMarket(applicants, [.. hosts.Select(host => new Member(host, 1, everyone))]);
            var before = Enumerable
                .Range(1, 4)
                .ToDictionary(number => $"a{number}", _ => hosts.ElementAtOrDefault(random.Next(4)));
            var earlier = new EarlierResult(
                [.. before.Where(each => each.Value is not null).Select(each => new Pair(each.Key, each.Value!))],
                [.. before.Where(each => each.Value is null).Select(each => each.Key)]
            );
            var matching = market.Build().Solve();
            ChangeKind Expected(Member applicant)
            {
                int Cost(string? host) =>
                    host is null ? 20
                    : applicant.Lists(host) ? applicant.Rank(host)
                    : 10;
                var now = matching.HostOf(applicant.Name);
                return before.TryGetValue(applicant.Name, out var then) switch
                {
                    false => ChangeKind.New,
                    _ when now == then => ChangeKind.Same,
                    _ when Cost(now) == Cost(then) => ChangeKind.Moved,
                    _ => Cost(now) < Cost(then) ? ChangeKind.Better : ChangeKind.Worse,
                };
            }

            Assert.Equal(
                applicants.Select(Expected).Append(ChangeKind.Withdrawn),
                matching.ChangesSince(earlier).Select(change => change.Kind)
            );
        }
    }

    private Outcome Command(string command, string applicants, params string[] options) =>
        Run([
            command,
            Write("applicants.csv", applicants.Replace('|', '\n')),
            Write("hosts.csv", Hosts.Replace('|', '\n')),
            .. options,
        ]);
}
