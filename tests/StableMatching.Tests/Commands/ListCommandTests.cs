using StableMatching.Formats;

namespace StableMatching.Tests;

public class ListCommandTests : Workspace
{
    private const string AllTied =
        """{"applicants": {"A": [["X", "Y"]], "B": [["X", "Y"]]}, "hosts": {"X": {}, "Y": {}}}""";

    [Fact]
    public void List_GivesEachMatchingInEachForm()
    {
        var market = IrvingLeather(4);
        var json = Run("list", market, "--format", "json").Succeeded().Json;
        Assert.Equal(
            (10, 10),
            (
                (int)json["count"]!,
                json["matchings"]!.AsArray().Select(each => each!["pairs"]!.ToJsonString()).Distinct().Count()
            )
        );
        Assert.StartsWith("matching,applicant,host,applicant_rank,host_rank\n1,0,0,1,4\n", Run("list", market).Output);
        Assert.EndsWith(
            "10  3          0                  4          1\n",
            Run("list", market, "--format", "table").Output
        );
        Assert.Equal("10\n", Run("list", market, "--count").Output);
        Assert.Equal(6, Run("list", market, "--rotations", "--format", "json").Json["rotations"]!.AsArray().Count);

        Run("solve", market, "--goal", "min-regret", "--report", At("report.html")).Succeeded();
        Assert.Contains("A picture of all 10 such results", File.ReadAllText(At("report.html")));
        Assert.Contains(
            "In some stable matching: 0, 1, 2 or 3.",
            Run("explain", market, "--who", "0", "--side", "applicants").Errors
        );
    }

    [Theory]
    [InlineData("--count")]
    [InlineData("--format=json")]
    public void AtTheTimeLimit_ItIsUndecided(string option) =>
        Assert.Equal(3, Run("list", IrvingLeather(128), option, "--time-limit", "0.1").Code);

    [Fact]
    public void WithTies_TheOutputSaysThatTheyWereBrokenFirst()
    {
        Assert.Contains("only the matchings that are stable after that", Run("list", Write("m.json", AllTied)).Errors);
        Assert.Contains("once ties are broken in this way", Run("solve", At("m.json"), "--goal", "egalitarian").Errors);
    }

    [Fact]
    public void StrongAndSuperStability_AreSolvedAndChecked()
    {
        var claim = Write(
            "claim.csv",
            Run("solve", Write("m.json", AllTied), "--stability", "strong").Succeeded().Output
        );
        Run("check", At("m.json"), "--matching", claim, "--stability", "strong").Succeeded();
        Assert.Equal(
            2,
            Run("check", At("m.json"), "--matching", claim, "--stability", "super", "--format", "json")
                .PairsAt("blockingPairs")
                .Length
        );

        var none = Run(
            "solve",
            At("m.json"),
            "--stability",
            "super",
            "--format",
            "json",
            "--report",
            At("report.html")
        );
        Assert.Equal((1, "none", 0), (none.Code, (string?)none.Json["status"], none.PairsAt("pairs").Length));
        Assert.Equal(
            2,
            Run("solve", At("m.json"), "--stability", "super", "--fallback", "--format", "json").PairsAt("pairs").Length
        );
    }

    private string IrvingLeather(int n)
    {
        using var file = File.Create(At("market.json"));
        MarketFile.Write(LatticeTests.IrvingLeather(n), file);
        return file.Name;
    }
}
