using System.Text.RegularExpressions;

namespace StableMatching.Tests;

public class SolveCommandTests : Workspace
{
    private const string Crossed = """
        {"applicants": {"Ada": ["Oak", "Elm"], "Bo": ["Elm", "Oak"], "Cy": ["Oak"]},
         "hosts": {"Oak": ["Bo", "Ada"], "Elm": ["Ada", "Bo"]}}
        """;

    private const string Tied = """{"applicants": {"Ada": ["Oak"], "Bo": ["Oak"]}, "hosts": {"Oak": {}}}""";

    [Fact]
    public void Pipe_GetsCsvWithRanksAndTheUnmatched()
    {
        var outcome = Run("solve", Write("m.json", Crossed)).Succeeded();
        Assert.Equal("applicant,host,applicant_rank,host_rank\nAda,Oak,1,2\nBo,Elm,1,2\nCy,,,\n", outcome.Output);
        Assert.All(
            [
                "a market file with 3 applicants",
                "Placed 2 of 3",
                "1st choice: 2",
                "Ignored 1 one-way entry",
                "best for every applicant",
            ],
            words => Assert.Contains(words, outcome.Errors)
        );
        Assert.DoesNotContain("seed", outcome.Errors);
    }

    [Fact]
    public void Json_HasStatusPairsAndUnmatched()
    {
        var outcome = Run("solve", Write("m.json", Crossed), "--goal", "hosts", "--format", "json").Succeeded();
        Assert.Equal(
            ("stable", "Ada-Elm Bo-Oak", "Cy"),
            ((string?)outcome.Json["status"], outcome.PairsAt("pairs").Sorted(), (string?)outcome.Json["unmatched"]![0])
        );
        Assert.Contains("best for every host", outcome.Errors);
    }

    [Fact]
    public void Screen_GetsATable() =>
        Assert.StartsWith(
            "applicant  host  applicant_rank  host_rank\n---------  ----  --------------  ---------\n"
                + "Ada        Oak                1          2\n",
            RunWith(Crossed, onScreen: true, "solve", "-").Output
        );

    [Fact]
    public void Lottery_IsStatedWithItsSeedAndWhatItGivesUp()
    {
        var market = Write("m.json", Tied);
        Assert.All(["seed \"0\"", "choose a seed after entries close", "not necessarily the best"], words =>
            Assert.Contains(words, Run("solve", market).Errors)
        );
        Assert.DoesNotContain("entries close", Run("solve", market, "--seed", "spring").Errors);
        Assert.Contains("in the order listed", Run("solve", market, "--ties", "listed").Errors);

        var drawn = Run("solve", market, "--seed", "random", "--format", "json");
        var seed = (string)drawn.Json["seed"]!;
        Assert.Matches(new Regex("^[0-9a-f]{32}$"), seed);
        Assert.Contains(seed, drawn.Errors);
        Assert.Equal(drawn.Output, Run("solve", market, "--seed", seed, "--format", "json").Output);
    }

    [Fact]
    public void Minimum_IsReportedAndChangesNothing() =>
        Assert.Contains(
            "Under their minimum: \"Elm\" (0 of 1)",
            Run(
                    "solve",
                    Write(
                        "m.json",
                        """{"applicants": {"Ada": ["Oak", "Elm"]}, "hosts": {"Oak": ["Ada"], "Elm": {"minimum": 1}}}"""
                    )
                )
                .Succeeded()
                .Errors
        );

    [Theory]
    [InlineData("r.csv", "applicant,host")]
    [InlineData("r.json", "{")]
    [InlineData("r.xlsx", "PK")]
    public void Out_TakesItsFormatFromTheExtension(string name, string start)
    {
        Assert.Empty(Run("solve", Write("m.json", Crossed), "--out", At(name)).Succeeded().Output);
        Assert.StartsWith(start, File.ReadAllText(At(name)));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public void BadInput_LeavesTheOutputFileUntouched()
    {
        Run("solve", Write("m.json", "{"), "--out", Write("r.csv", "kept")).Refused("Nothing was written");
        Assert.Equal("kept", File.ReadAllText(At("r.csv")));
    }

    [Fact]
    public void Input_IsNeverOverwrittenEvenThroughALink()
    {
        var market = Write("m.json", Crossed);
        Run("solve", market, "--out", market).Refused("also an input");
        Run("solve", market, "--out", File.CreateSymbolicLink(At("link.json"), market).FullName)
            .Refused("also an input");
        Run("solve", market, "--out", Path.Join(Directory.CreateSymbolicLink(At("here"), Folder).FullName, "m.json"))
            .Refused("also an input");
        Assert.Equal(Crossed, File.ReadAllText(market));
    }

    [Theory]
    [InlineData("solve", "needs one market file")]
    [InlineData("solve absent.json", "no such file")]
    [InlineData("solve m.json --gaol hosts", "Did you mean --goal")]
    [InlineData("solve m.json --goal nobody", "applicants, hosts")]
    [InlineData("solve m.json --out absent/r.csv", "folder does not exist")]
    [InlineData("solve m.json --out r.pdf", "--format")]
    [InlineData("check m.json", "no such file")]
    [InlineData("generate random --size -1", "negative")]
    [InlineData("generate random --size 2000000000", "--size")]
    [InlineData("frobnicate", "--help")]
    public void BadUsage_IsRefused(string line, string saying) => Run(line.Split(' ')).Refused(saying);

    [Theory]
    [InlineData("--help")]
    [InlineData("solve --help")]
    [InlineData("check --help")]
    [InlineData("trace --help")]
    [InlineData("convert --help")]
    [InlineData("generate --help")]
    public void Help_HasExamples(string line) =>
        Assert.Matches(@"Examples:\s+stablematch ", Run(line.Split(' ')).Succeeded().Output);

    [Theory]
    [InlineData("random")]
    [InlineData("identical")]
    [InlineData("clustered")]
    [InlineData("chain")]
    [InlineData("residency")]
    public void Generate_RepeatsForASeedAndSolves(string kind)
    {
        string Generate(int size, string seed) =>
            Run("generate", kind, "--size", $"{size}", "--seed", seed).Succeeded().Output;
        Assert.Equal(Generate(40, "a"), Generate(40, "a"));
        Assert.NotEqual(Generate(40, "a"), Generate(40, "b"));
        Assert.All([0, 1, 2, 3, 40], size =>
            Assert.Contains(
                $"of {size} applicant",
                RunWith(Generate(size, "a"), false, "solve", "-").Succeeded().Errors
            )
        );
    }
}
