using System.Text;
using StableMatching.Cli;

namespace StableMatching.Tests;

/// <summary>The engine on WebAssembly gives what the command gives, and shows what the served page shows.</summary>
public class SiteResultTests(SiteEngine site) : Workspace, IClassFixture<SiteEngine>
{
    private static readonly string[] Downloads =
    [
        "matching.csv",
        "matching.json",
        "matching.xlsx",
        "letters.csv",
        "letters.html",
        "lists.html",
    ];

    static SiteResultTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("solve", "students.csv schools.csv")]
    [InlineData("solve", "mentees.csv mentors.csv", "ties=separate-lotteries")]
    [InlineData("solve", "mentees.csv mentors.csv", "accept-unlisted", "place-everyone")]
    [InlineData("solve", "form/responses.csv form/workshops.csv", "carry=Email Address")]
    [InlineData("solve", "admissions/pupils.csv admissions/schools.csv", "priority=Sibling at,Distance (km):low")]
    [InlineData("solve", "students.csv schools.csv add=rounds/late.csv rules=rounds/rules.csv")]
    [InlineData("solve", "classic.json", "goal=egalitarian")]
    [InlineData("solve", "roommates.json", "fallback")]
    [InlineData("solve", "groups.json")]
    [InlineData("solve", "terms.json")]
    [InlineData("solve", "reserves.json")]
    [InlineData("solve", "couples.json")]
    [InlineData("allocate", "clubs/pupils.csv clubs/minimums.csv", "goal=generous", "place-everyone")]
    [InlineData("allocate", "mentees.csv mentors.csv", "goal=min-cost")]
    [InlineData("allocate", "roommates.json", "goal=min-cost")]
    public Task AnExample_GivesTheCommandsBytes(string command, string files, params string[] settings)
    {
        var named = files
            .Split(' ')
            .Select(file => file.Split('='))
            .Select(
                (file, at) => (file is [var role, _] ? Keywords.Find<Role>(role)!.Value : (Role)at, Example(file[^1]))
            );
        return AssertSame(command, [.. named], settings);
    }

    [Theory]
    [InlineData(65001, "Zoe\u0308", "Ｏａｋ ﬁeld", "İpek", "STRAẞE 😀")]
    [InlineData(1200, "Zoë", "Chêne", "José", "Åsa")]
    [InlineData(1252, "Zoë", "Chêne", "José", "Renée")]
    [InlineData(1250, "Łukasz", "Dąbrowa", "Dvořák", "Świątek")]
    [InlineData(1251, "Мария", "Берёза", "Иван", "Ольга", "encoding=1251")]
    [InlineData(932, "さくら", "東京", "太郎", "花子", "encoding=932")]
    public Task TextInAnyCodePage_GivesTheCommandsBytes(
        int codePage,
        string one,
        string host,
        string two,
        string three,
        params string[] settings
    )
    {
        var encoding = Encoding.GetEncoding(codePage);
        string Table(string name, string text) => Write(name, [.. encoding.Preamble, .. encoding.GetBytes(text)]);
        var lists = $"pupil;choice 1;choice 2\n{one};{host};Elm\n{two};{host.ToUpperInvariant()};Elm\n{three};{host};";
        var seats = $"school;seats\n{host};1\nElm;1";
        return AssertSame(
            "solve",
            [(Role.Applicants, Table("élèves.csv", lists)), (Role.Hosts, Table("écoles.csv", seats))],
            settings
        );
    }

    [Theory]
    [InlineData("placements.xls")]
    [InlineData("placements.xlsx")]
    public Task ASavedWorkbook_GivesTheCommandsBytes(string name) =>
        AssertSame("solve", [(Role.Applicants, FileKindTests.Sample(name))]);

    [Fact]
    public Task AnOpenDocumentWorkbook_GivesTheCommandsBytes()
    {
        const string Lists = "pupil,choice 1,choice 2|Zoë,Chêne,Elm|José,Chêne,^|Åsa,Elm,Chêne";
        var path = ShownWorkbooks.Write(At("match.ods"), Lists, "school,seats|Chêne,1|Elm,1");
        return AssertSame("solve", [(Role.Applicants, path)]);
    }

    [Fact]
    public Task Yaml_GivesTheCommandsBytes()
    {
        const string Market = "applicants:\n  Zoë: [Oak]\n  Jon: [Oak]\nhosts:\n  Oak: [Jon, Zoë]\n";
        return AssertSame("solve", [(Role.Applicants, Write("market.yaml", Market))]);
    }

    [Fact]
    public Task AMarketThatIsWorthThreads_GivesTheCommandsBytes()
    {
        var lists = Enumerable.Range(0, Work.WorthAThread + 1).Select(i => $"Ada {i},Oak {i % 7},Elm,{i % 13}");
        var seats = Enumerable.Range(0, 7).Select(i => $"Oak {i},600");
        (Role, string)[] files =
        [
            (Role.Applicants, Write("pupils.csv", $"pupil,choice 1,choice 2,Grade\n{string.Join('\n', lists)}")),
            (Role.Hosts, Write("schools.csv", $"school,seats\nElm,500\n{string.Join('\n', seats)}")),
        ];
        return new SiteComparison(site, files, ["priority=Grade:high"]).OfResult(
            "matching.csv",
            "solve",
            At("out.csv")
        );
    }

    [Theory]
    [InlineData("market.json", "{\"applicants\": {\"Ada\": [\"Oak\",, }")]
    [InlineData("market.yaml", "applicants:\n  Ada: [Oak\n hosts: }")]
    [InlineData("market.xlsx", "PK\u0003\u0004 and no more")]
    [InlineData("deep.json", "[")]
    [InlineData("deep.yaml", "[")]
    public async Task ABadFile_IsRefusedInTheSameWords(string name, string text)
    {
        var path = Write(name, text == "[" ? new string('[', 5_000) : text);
        var shown = await new SiteComparison(site, [(Role.Applicants, path)], []).OfReply("act/go?step=result");
        Assert.Equal(StepName.Files, PageState.Parse(shown.State!).Step);
    }

    [Fact]
    public void TheRehearsal_ReachesAResult()
    {
        var rehearsal = new Rehearsal(Flags.FrontEnd);
        while (rehearsal.TryNext())
        {
            Assert.Null(rehearsal.Latest!.Refusal);
        }

        Assert.Equal(StepName.Result, PageState.Parse(rehearsal.Latest!.State!).Step);
        Assert.DoesNotContain("cannot be done", rehearsal.Latest.Markup);
    }

    private async Task AssertSame(string command, (Role Role, string Path)[] files, params string[] settings)
    {
        var comparison = new SiteComparison(site, files, settings);
        foreach (var name in Downloads)
        {
            await comparison.OfResult(name, command, At(name));
        }

        foreach (var step in Enum.GetValues<StepName>())
        {
            await comparison.OfAllIn($"act/go?step={step.Keyword()}");
        }
    }
}
