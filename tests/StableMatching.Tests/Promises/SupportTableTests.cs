using System.Text;
using StableMatching.Cli;
using StableMatching.Formats;

namespace StableMatching.Tests;

/// <summary>
/// Every pairing of a kind of market with a goal, a command or the page either works or is refused by name.
/// </summary>
public class SupportTableTests : Workspace
{
    private const string ManyToOne = "hosts egalitarian min-regret equitable most-placed strong super list allocate";

    private static readonly WorkMonitor Unwatched = new(progress: null, cancellation: default);

    /// <summary>An example, what it takes beyond what all take, and how a refusal names it.</summary>
    public static readonly TheoryData<string, string, string> Kinds = new()
    {
        { "classic.json", $"{ManyToOne} trace cut-offs", "" },
        { "tied", $"{ManyToOne} cut-offs", "has a tie" },
        { "several places", "hosts cut-offs allocate", "applicant \"A\" has" },
        { "roommates.json", "allocate", "roommates market" },
        { "groups.json", "most-placed cut-offs allocate", "groups" },
        { "terms.json", "cut-offs", "terms" },
        { "reserves.json", "cut-offs", "reserved seats" },
        { "couples.json", "cut-offs", "couples" },
    };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void EachCommand_WorksOrIsRefusedByName(string kind, string takes, string naming)
    {
        var market = FileFor(kind);
        void Expect(string? feature, params string[] arguments)
        {
            var outcome = Run([.. arguments, market]);
            if (feature is null or "applicants" || takes.Split(' ').Contains(feature))
            {
                Assert.True(
                    outcome.Code is 0 or 1,
                    $"{string.Join(' ', arguments)} gave {outcome.Code}: {outcome.Errors}"
                );
            }
            else
            {
                outcome.Refused(naming);
            }
        }

        foreach (var goal in Keywords.All<Goal>())
        {
            Expect(
                goal,
                "solve",
                "--goal",
                goal,
                "--fallback",
                "--out",
                At($"{goal}.xlsx"),
                "--report",
                At("report.html")
            );
            Expect(goal, "explain", "--goal", goal, "--fallback", "--all");
        }

        foreach (var stability in new[] { "strong", "super" })
        {
            Expect(stability, "solve", "--stability", stability);
            Expect(
                kind == "several places" ? null : stability,
                "check",
                "--stability",
                stability,
                "--matching",
                At("applicants.xlsx")
            );
        }

        Expect(null, "check", "--matching", At("applicants.xlsx"));
        foreach (var goal in Keywords.All<AllocationGoal>().Except(["max-score"]))
        {
            Expect("allocate", "allocate", "--goal", goal);
            Expect("allocate", "check", "--goal", goal, "--matching", At("applicants.xlsx"));
        }

        Assert.Equal(takes.Contains("allocate"), Load(kind).Market.Supports(new AllocateOptions()));
        Expect(null, "convert");
        Expect(null, "explain", "--draws", "3");
        Expect("cut-offs", "explain", "--cut-offs");
        Expect("cut-offs", "explain", "--waiting-lists");
        Expect("list", "list");
        Expect("list", "list", "--count");
        Expect("list", "list", "--rotations");
        Expect("trace", "trace");
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ThePage_OffersWhatTheCommandTakes(string kind, string takes, string naming)
    {
        var user = new PageDriver().AddsFiles(FileFor(kind)).Goes(StepName.Methods);
        string[] Attributes(string selector, string name) =>
            [.. user.Main.QuerySelectorAll(selector).Select(element => element.GetAttribute(name)!)];
        var taken = Keywords
            .All<Goal>()
            .Where(goal => Run("solve", FileFor(kind), "--goal", goal, "--fallback").Code < 2)
            .Concat(
                Keywords.All<AllocationGoal>().Where(goal => Run("allocate", FileFor(kind), "--goal", goal).Code < 2)
            );
        Assert.Equal(
            taken.Select(goal => $"use-method?goal={goal}").Order(),
            Attributes(".method > button", "data-act").Order()
        );
        Assert.Equal(kind == "tied" ? ["weak", "strong", "super"] : [], Attributes("#stability option", "value"));
        user.Goes(StepName.Result).Sees(takes.Contains("trace") ? "Step 0" : naming, "#stepping");
    }

    [Theory]
    [InlineData("classic.json", "hosts")]
    [InlineData("crossed", "hosts compare")]
    [InlineData("tied", "hosts lottery")]
    [InlineData("several places", "hosts lottery")]
    [InlineData("roommates.json", "")]
    [InlineData("groups.json", "hosts limits")]
    [InlineData("terms.json", "hosts limits")]
    [InlineData("reserves.json", "hosts limits")]
    [InlineData("couples.json", "hosts")]
    public void EachViewAndDownload_ShowsThatRun(string kind, string views)
    {
        var loaded = Load(kind);
        foreach (var goal in Enum.GetValues<Goal>().Where(goal => loaded.Market.Supports(new() { Goal = goal })))
        {
            var user = new PageDriver().AddsFiles(FileFor(kind)).Sets("goal", goal.Keyword()).Sets("seed", "0");
            var matching = ((Solution)user.Visit.Solved).Matching;
            string[] keys = [.. ResultView.For(user.Visit.Solved, user.Visit.Nouns).Select(view => view.Key)];

            // A search for the most placed draws no lottery.
            var market = matching.Market;
            var isWaitedFor =
                market is { IsRoommates: false, HostsRank: true }
                && market.Hosts.Any(host => matching.WaitingList(host).Count > 0);
            var expected = $"summary people pairs record {views}"
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Where(key => key != "lottery" || goal != Goal.MostPlaced)
                .Concat(matching.Unmatched.Count > 0 ? ["unplaced"] : [])
                .Concat(isWaitedFor ? ["waiting"] : []);
            Assert.Equal(expected.Order(), keys.Order());
            new ViewChecker(matching).Findings(Show(user, "summary"));
            Assert.All(keys, key => Check(matching, key, Show(user, key), FileFor(kind)));
            CheckEachPerson(user, matching);
            if (keys.Contains("lottery"))
            {
                CheckLotteries(user, matching);
            }

            CheckDownloads(user, matching, [FileFor(kind), "--goal", goal.Keyword(), "--fallback", "--bom"]);
        }
    }

    private static ParsedMarkup Show(PageDriver user, string view) => ParsedMarkup.Of(user.Part($"view/{view}"));

    private static void Check(Matching matching, string key, ParsedMarkup view, string path)
    {
        var checker = new ViewChecker(matching);
        Action<ParsedMarkup> check = key switch
        {
            "summary" => checker.Summary,
            "people" => checker.People,
            "hosts" => checker.Hosts,
            "limits" => checker.Limits,
            "unplaced" => checker.Unplaced,
            "pairs" => checker.Pairs,
            "waiting" => checker.Waiting,
            "compare" => checker.Compare,
            "lottery" => lottery => Assert.Empty(lottery.Texts(".figures")),
            "record" => record => CheckRecord(matching, record, path),
            _ => throw new InvalidOperationException($"Nothing checks the view {key}."),
        };
        check(view);
    }

    private static void CheckRecord(Matching matching, ParsedMarkup record, string path)
    {
        var command = System.CommandLine.Parsing.CommandLineParser.SplitCommandLine(
            record.Texts("pre")[0].Replace('\'', '"')
        );
        string[] words = [.. command.Skip(1)];
        Assert.Equal(Path.GetFileName(path), words[1]);
        words[1] = path;
        using var written = new MemoryStream();
        ResultFile.Write(matching, written, ResultFormat.Json);
        Assert.Equal(Encoding.UTF8.GetString(written.ToArray()), Run([.. words, "--format", "json"]).Output);
    }

    private static void CheckEachPerson(PageDriver user, Matching matching)
    {
        foreach (var side in matching.Market.Sides)
        {
            Assert.All(matching.Market[side].Names.Index(), who =>
                new ViewChecker(matching).Person(
                    Show(user, $"people?side={side.Keyword()}&who={who.Index}"),
                    side,
                    who.Item
                )
            );
        }
    }

    private static void CheckLotteries(PageDriver user, Matching matching)
    {
        var chances = matching.Market.Chances(draws: 20, matching.Options);
        var uncertain = matching.Market.Applicants.Count(name => chances.Of(name).Any(host => host.Chance < 1));
        Assert.Equal(
            [$"{chances.Spread[0].Placed}", $"{chances.Spread[^1].Placed}", $"{uncertain}"],
            Show(user, "lottery?draws=20").Texts(".figures dd")
        );
    }

    private void CheckDownloads(PageDriver user, Matching matching, string[] arguments)
    {
        Assert.Equal(Run(["solve", .. arguments]).Output, Encoding.UTF8.GetString(user.Download("matching.csv")));
        Assert.Equal(
            matching.Pairs,
            ResultFile.Read(Write("matching.xlsx", user.Download("matching.xlsx")), matching.Market)
        );

        var report = ParsedMarkup.OfPage(Encoding.UTF8.GetString(user.Download("report.html")));
        string[] sections =
        [
            .. ResultView
                .For(user.Visit.Solved, user.Visit.Nouns)
                .Select(view => view.Key)
                .Except(["people", "lottery"]),
        ];
        new ViewChecker(matching).Outcome(report);
        new ViewChecker(matching).Findings(report.Within("#record"));
        Assert.Equal(sections, report.Attributes("section", "id").Select(id => id!));
        Assert.All(sections, key => Check(matching, key, report.Within($"#{key}"), arguments[0]));
    }

    private LoadedMarket Load(string kind) =>
        new Submission([new(Role.Applicants, FileFor(kind))], new Dictionary<Setting, string>()).Read(
            Flags.FrontEnd,
            Unwatched
        );

    private string FileFor(string kind) =>
        kind switch
        {
            "tied" => Write(
                "m.json",
                """{"applicants": {"A": [["X", "Y"]], "B": ["X", "Y"]}, "hosts": {"X": {}, "Y": ["A", "B"]}}"""
            ),
            "crossed" => Write(
                "m.json",
                """{"applicants": {"A": ["X", "Y"], "B": ["Y", "X"]}, "hosts": {"X": ["B", "A"], "Y": ["A", "B"]}}"""
            ),
            "several places" => Write(
                "m.json",
                """{"applicants": {"A": {"capacity": 2, "prefers": ["X", "Y"]}, "B": ["Y", "X"]}, "hosts": {"X": {}, "Y": {}}}"""
            ),
            _ => Example(kind),
        };
}
