using System.Text;
using StableMatching.Formats;

namespace StableMatching.Tests;

/// <summary>A C# caller gets the command's letters and report, in its own words.</summary>
public class LibraryReportTests : Workspace
{
    private static readonly string[] Files = [Example("students.csv"), Example("schools.csv")];

    private readonly MarketInput input = MarketReader.Read(Files[0], Files[1]);

    [Theory]
    [InlineData(ResultFormat.Csv, false)]
    [InlineData(ResultFormat.Csv, true)]
    [InlineData(ResultFormat.Json, false)]
    public void Letters_AreTheCommands(ResultFormat format, bool showPositions)
    {
        using var letters = new MemoryStream();
        ResultFile.WriteLetters(input.Market.Solve(), letters, format, showPositions);
        string[] positions = showPositions ? ["--show-positions"] : [];
        Assert.Equal(
            Run(["explain", .. Files, "--all", "--format", format.Keyword(), .. positions]).Succeeded().Output,
            Encoding.UTF8.GetString(letters.ToArray())
        );
    }

    [Fact]
    public void AWorkbookOfLetters_HasEachLetter_AndNamesSettingsAsCSharpDoes()
    {
        var matching = MarketReader.Read(Example("market.json")).Market.Solve();
        using (var file = File.Create(At("letters.xlsx")))
        {
            ResultFile.WriteLetters(matching, file, ResultFormat.Xlsx);
        }

        using var workbook = System.IO.Compression.ZipFile.OpenRead(At("letters.xlsx"));
        var sheets = workbook.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd());
        var text = System.Net.WebUtility.HtmlDecode(string.Concat(sheets));
        Assert.All(matching.Market.Applicants, name => Assert.Contains(matching.LetterTo(name).Verdict, text));
        Assert.Contains("(SolveOptions.Seed)", text);
        Assert.DoesNotContain("--", text);
    }

    [Fact]
    public void TheReport_HasTheCommandsSections_AndARecordInCSharp()
    {
        var report = Report(input.Market.Solve(new() { Goal = Goal.Hosts }), input);
        Run(["solve", .. Files, "--goal", "hosts", "--report", At("report.html")]).Succeeded();
        var commands = ParsedMarkup.OfPage(File.ReadAllText(At("report.html")));
        Assert.Equal(commands.Texts("section:not(#record)"), report.Texts("section:not(#record)"));
        Assert.Equal(
            input.Notes.Select(new Rewording(input.Market.Nouns.OrEveryday(), input.Market).Of),
            report.Texts("#record li")
        );
        Assert.Contains("SolveOptions.Goal = Goal.Hosts", report.Texts("pre")[0]);
        Assert.DoesNotMatch("--|stablematch", report.Text);
    }

    [Fact]
    public void TheReport_ClaimsNoGoalAndNoRepeat_OfAMatchingThatWasNotSolvedFor()
    {
        var market = input.Market;
        Matching[] matchings =
        [
            market.Adopt(market.Solve(new() { Goal = Goal.Hosts }).Pairs),
            .. market.StableMatchings(),
        ];
        Assert.All(matchings, matching =>
        {
            var report = Report(matching, input: null);
            new ViewChecker(matching).Summary(report.Within("#summary"));
            new ViewChecker(matching).Findings(report);
            new ViewChecker(matching).Pairs(report);
            Assert.Contains("no settings repeat it", report.Text);
            Assert.DoesNotMatch("Best for applicants|gives the same result|How the input was read", report.Text);
        });
    }

    [Fact]
    public void NotesOfAnotherMarket_AreRefused() =>
        Assert.Throws<ArgumentException>("input", () =>
            ResultFile.WriteReport(input.Market.ToBuilder().Build().Solve(), Stream.Null, input)
        );

    private static ParsedMarkup Report(Matching matching, MarketInput? input)
    {
        using var report = new MemoryStream();
        ResultFile.WriteReport(matching, report, input);
        return ParsedMarkup.OfPage(Encoding.UTF8.GetString(report.ToArray()));
    }
}
