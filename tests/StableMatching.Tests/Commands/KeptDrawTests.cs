namespace StableMatching.Tests;

public class KeptDrawTests : Workspace
{
    private string Tied =>
        Write("tied.json", """{"applicants": {"Al": ["Oak"], "Bo": ["Oak"]}, "hosts": {"Oak": {}}}""");

    [Theory]
    [InlineData("first.json", "separate-lotteries")]
    [InlineData("first.xlsx", "separate-lotteries")]
    [InlineData("first.xlsx", "listed")]
    public void KeptPlaces_BringTheirWayOfBreakingTies(string file, string ties)
    {
        Run("solve", Tied, "--ties", ties, "--out", At(file)).Succeeded();
        Assert.Equal(ties, (string?)Run("solve", Tied, "--keep", At(file), "--format", "json").Json["ties"]);
        Assert.Contains(
            $"drawn with --ties {ties}",
            Run("solve", Tied, "--keep", At(file), "--ties", "lottery").Errors
        );
    }

    [Fact]
    public void ALetter_WithholdsAnothersLotteryFraction()
    {
        var pupils = Write(
            "a.csv",
            "Name,Lottery,Choice\nA,0.11,Oak\nB,0.22,Oak\nC,0.33,Oak\nD,0.44,Oak\nE,0.55,Oak\nF,0.66,Oak"
        );
        var hosts = Write("h.csv", "School,Seats\nOak,5");
        var letters = Run("explain", pupils, hosts, "--priority", "Lottery:low", "--all", "--format", "csv")
            .Succeeded();
        Assert.DoesNotContain("0.55", letters.Output.Split('\n').Single(letter => letter.StartsWith('F')));
    }

    [Fact]
    public void WhoLosesTheDrawForAnEmptySeat_IsNotToldThatItWasCertain()
    {
        var market = Write(
            "m.json",
            """
            {"applicants": {"Al": ["Oak"], "Bo": ["Oak"], "Cy": ["Oak"]},
             "hosts": {"Oak": ["Al"], "Elm": ["Bo", "Cy"]}}
            """
        );
        Assert.Contains("no other result", Run("explain", market, "--all", "--format", "csv").Output);
        Assert.DoesNotContain(
            "no other result",
            Run("explain", market, "--all", "--format", "csv", "--place-everyone").Output
        );
    }
}
