using System.Text.Json.Nodes;
using StableMatching.Formats;

namespace StableMatching.Tests;

public class CouplesFileTests : Workspace
{
    private const string Singles = "name,choice 1,choice 2|Kai,Oak,Elm",
        Hosts = "host,capacity,1st,2nd,3rd|Oak,2,Ines,Joss,Kai|Elm,1,Joss,Kai,";
    private const string Read = "Kai: Oak Elm / Oak*2: Ines Joss Kai; Elm: Joss Kai / Ines+Joss: Oak+Oak Oak+Elm Oak+";
    private const string Rows = "Ines,Joss,Oak,Oak|Ines,Joss,Oak,Elm|Ines,Joss,Oak,";
    private const string Toronto = "# singles\nr 0 0 1\n\nc 0 1 2 0 0 0 1 0 -1 -1 -1\np 0 2 1 2 0 # large\np 1 1 2 0\n";

    [Theory]
    [InlineData(Singles, Hosts, Rows)]
    [InlineData(Singles, Hosts, "member 1,member 2,host 1,host 2|" + Rows + "NA")]
    [InlineData(Singles, Hosts, "Couples|s1,s2,c1,c2|Ines,Joss,oak,Oak|,,Oak,Elm|Joss,Ines,,Oak|Ines,Joss,NA,NA")]
    [InlineData(Singles, Hosts, ",s1,s2,c1,c2|1,Ines,Joss,Oak,Oak|2,Ines,Joss,Oak,Elm|3,Ines,Joss,Oak,NA")]
    [InlineData(Singles, "Oak,2,Ines,Joss,Kai|Elm,1,Joss,Kai", Rows)]
    [InlineData(Singles, "host,capacity,ranking|Oak,2,Ines > Joss > Kai|Elm,1,Joss > Kai", Rows)]
    [InlineData(Singles, "host,capacity,Ines,Joss,Kai|Oak,2,1st,2nd,3rd|Elm,1,,1st,2nd", Rows)]
    [InlineData(Singles, Hosts, "a,b,c,d,notes|" + Rows + ",late")]
    [InlineData(Singles + "|Ines|Joss", Hosts, Rows)]
    public void ATable_IsReadBesideHostsThatNameItsMembers(string applicants, string hosts, string couples) =>
        Assert.Equal(Read, Text(Convert(applicants, hosts, "--couples", Table(couples))));

    [Fact]
    public void AWorkbook_MayHaveASheetOfCouples() =>
        Assert.Equal(
            Read,
            Text(Run("convert", Workbook("all.xlsx", ("Couples", Rows), ("Applicants", Singles), ("Hosts", Hosts))))
        );

    [Theory]
    [InlineData("Ines,Joss,Oka,Elk|" + Rows, "couples.csv, row 1", "\"Oka\"")]
    [InlineData("Ines,Joss,Oka,Elk", "couples.csv, row 1", "\"Oka\"")]
    [InlineData(Rows + "|Ines,,Oak,Elm", "row 4", "two members")]
    [InlineData(Rows + "|Ines,Joss,Elm,Elm,4", "row 4", "more than four cells")]
    [InlineData("a,b,c,d,rank|Ines,Joss,Elm,Elm,4", "row 2", "more than four cells")]
    [InlineData("Ines,Joss,NA,NA|" + Rows, "row 1", "no place for both")]
    [InlineData(Rows + "|Ines,Noor,Oak,Elm", "row 4", "and also in the couple")]
    [InlineData(Rows + "|Kai,Noor,Oak,Elm", "row 4", "also applies alone")]
    public void ABadRow_IsNamed(string couples, params string[] saying) =>
        Convert(Singles, Hosts, "--couples", Table(couples)).Refused(saying);

    [Theory]
    [InlineData("""{"members": ["A"], "prefers": []}""", "has 1 member")]
    [InlineData("""{"members": ["A", "A"], "prefers": []}""", "two different names")]
    [InlineData("""{"members": ["A", "B"]}""", "has no \"prefers\"")]
    [InlineData("""{"members": ["A", "B"], "prefers": [["Oak"]]}""", "one for each member")]
    [InlineData("""{"members": ["A", "B"], "prefers": ["Oak"]}""", "wrong form")]
    [InlineData("""{"members": ["A", "B"], "prefers": [["Oak", "Yew"]]}""", "\"Yew\"")]
    public void ABadCouple_IsNamed(string couple, string saying) =>
        Run(
                "convert",
                Write(
                    "market.json",
                    $$$"""{"applicants": {}, "hosts": {"Oak": {}},{{{"\n"}}}"couples": [{{{couple}}}]}"""
                )
            )
            .Refused("line 2", saying);

    [Fact]
    public void OtherExtensions_AreRefusedByName()
    {
        static string Refusal(MarketBuilder builder) =>
            Assert.Throws<InvalidInputException>(builder.AddCouple("Ines", "Joss", []).Build).Message;
        Assert.Contains(
            "both groups and couples",
            Refusal(new MarketBuilder().AddHost("Oak").AddGroup("Uma", ["Oak"], 1))
        );
        Assert.Contains(
            "both terms and couples",
            Refusal(new MarketBuilder().AddHost("Oak", [Choice.On("Ines", "funded")]))
        );
        Assert.Contains(
            "both reserved seats and couples",
            Refusal(new MarketBuilder().AddHost("Oak", seats: [new("open", 1)]))
        );
        Assert.Contains("couples need applicants and hosts", Refusal(new MarketBuilder().AddPerson("Kai", [])));
        Assert.Contains(
            "with couples an applicant takes one place",
            Refusal(new MarketBuilder().AddApplicant("Kai", [], capacity: 2))
        );
    }

    [Fact]
    public void AGeneratedMarket_ComesBackUnchanged()
    {
        var made = Run("generate", "couples", "--size", "300").Succeeded();
        Assert.Equal(8, made.Json["couples"]!.AsArray().Count);
        Assert.Equal(made.Output, Run("convert", Write("market.json", made.Output)).Succeeded().Output);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    public void Toronto_IsToldByItsContent(string lineEnd) =>
        Assert.Equal(
            "0: 0 1 / 0*2: 1 2 0; 1: 2 0 / 1+2: 0+0 0+1 0+",
            Text(Run("convert", Write("market", Toronto.ReplaceLineEndings(lineEnd))))
        );

    [Theory]
    [InlineData("c 1 3 4 0", "half of a pair")]
    [InlineData("p 2 x", "quota")]
    [InlineData("q 1", "starts with r, c, p")]
    public void ABadTorontoLine_IsNamed(string line, string saying) =>
        Run("convert", Write("market", Toronto + line)).Refused("line 7", saying);

    [Theory]
    [InlineData("m 1\nr 0 1\nr 1 0\nr 2 0\n", 0)]
    [InlineData("m 1\nr 0 -1\nr 1 0\nr 2 0\n", 1)]
    [InlineData("m 0\n", 2)]
    public void ATorontoResult_IsChecked(string result, int code) =>
        Assert.Equal(code, Run("check", Write("market", Toronto), "--matching", Write("result", result)).Code);

    [Theory]
    [InlineData("couples.csv", Rows)]
    [InlineData("form.csv", "Partner A,Partner B,Host A,Host B|" + Rows)]
    public void ThePage_TellsTheCouplesFile(string name, string rows)
    {
        var page = new PageDriver().Adds(("a.csv", Hosts), (name, rows), ("b.csv", Singles));
        Assert.Equal([Role.Hosts, Role.Couples, Role.Applicants], page.State.Files.Select(file => file.Role));
    }

    [Theory]
    [InlineData("member 1,host 1,member 2,host 2|Inès,Oak,Joss,Elm|Inès,Elm,Joss,")]
    [InlineData("host 2,host 1,member 2,member 1|Elm,Oak,Joss,Inès|,Elm,Joss,Inès")]
    [InlineData("Inès,Joss,Oak,Elm|Ine\u0300s,JOSS,Elm,")]
    public void CouplesTable_MayVaryItsColumnsAndSpellings(string rows)
    {
        string Read(string couples)
        {
            var file = Write("couples.csv", couples.Replace('|', '\n'));
            return Convert("Name,Choice 1|Ada,Oak|Bo,Elm", "Host,Seats|Oak,2|Elm,2", "--couples", file)
                .Succeeded()
                .Output;
        }

        Assert.Equal(Read("Inès,Joss,Oak,Elm|Inès,Joss,Elm,"), Read(rows));
    }

    private static string Text(Outcome outcome)
    {
        static string Both(JsonNode? two) => $"{two![0]}+{two[1]}";
        return $"{outcome.Market()} / "
            + string.Join(
                "; ",
                outcome.Json["couples"]!
                    .AsArray()
                    .Select(couple =>
                        $"{Both(couple!["members"])}: {string.Join(' ', couple["prefers"]!.AsArray().Select(Both))}"
                    )
            );
    }

    private string Table(string rows) => Write("couples.csv", rows.Replace('|', '\n'));
}
