using System.Globalization;
using System.Text.RegularExpressions;

namespace StableMatching.Tests;

/// <summary>Names, readings and draws depend on neither ICU, OpenSSL nor the locale.</summary>
public class EveryMachineTests : Workspace
{
    private const string LoggingLibraries = "LD_DEBUG=libs LD_DEBUG_OUTPUT=libraries exec \"$@\"";

    public EveryMachineTests()
    {
        Write(
            "a.csv",
            "name,first choice\nIne\u0300s,\uFF2Fak\nZoe\u0308,Oak\n\u1112\u1161\u11AB,oak\nJose\u0301,OAK\n"
        );
        Write("h.csv", "host,capacity\nOak,1\n");
    }

    /// <summary>
    /// Each winner has the least <c>printf 'SEED:NAME' | sha256sum</c> of the composed names, but not of those written.
    /// </summary>
    [LinuxTheory]
    [InlineData(0, "0", "Jos\u00E9")]
    [InlineData(1, "0", "Jos\u00E9")]
    [InlineData(1, "1", "\uD55C")]
    public void Draw_IsOfComposedNames_InEitherGlobalisationMode(int invariant, string seed, string winner)
    {
        using var command = new CommandProcess(
            Folder,
            $"solve a.csv h.csv --seed {seed} --format csv",
            InMode(invariant)
        );
        Assert.Contains($"\n{winner},Oak", command.Output.ReadToEnd(), StringComparison.Ordinal);
        Assert.Equal(0, command.Ends());
        Assert.Equal(invariant == 0, LoadedLibraries().Contains("libicu", StringComparison.Ordinal));
    }

    /// <summary>Unicode 16 gave the ram's horn a capital, which .NET knows and an older ICU does not.</summary>
    [LinuxTheory]
    [InlineData(0)]
    [InlineData(1)]
    public void Case_IsThatOfOneUnicodeVersion_InEitherGlobalisationMode(int invariant)
    {
        Write("m.json", """{"applicants": {"Ada": ["ДУБ", "\uA7CB"]}, "hosts": {"Дуб": ["Ada"], "\u0264": ["Ada"]}}""");
        using var command = new CommandProcess(Folder, "solve m.json", InMode(invariant));
        Assert.Equal(2, command.EndsSaying("\"\uA7CB\", which is not one"));
    }

    [LinuxTheory]
    [InlineData("solve a.csv h.csv --seed random --report report.html --out result.xlsx")]
    [InlineData("solve market.xlsx --goal most-placed")]
    [InlineData("explain a.csv h.csv --who Zo\u00EB")]
    public void Command_LoadsNeitherIcuNorOpenSsl(string arguments)
    {
        Workbook("market.xlsx", ("Applicants", "Ada,Oak,Elm|Bo,Oak"), ("Hosts", "host,capacity|Oak,1|Elm,1"));
        using var command = new CommandProcess(Folder, arguments, LoggingLibraries);
        Assert.Equal(0, command.Ends());
        Assert.DoesNotMatch("libicu|libssl|libcrypto", LoadedLibraries());
    }

    [LinuxTheory]
    [InlineData("classic.json")]
    public async Task Page_LoadsNeitherIcuNorOpenSsl(string example)
    {
        using var command = new CommandProcess(Folder, "serve --port 0", LoggingLibraries);
        var address = Regex.Match((await command.Output.ReadLineAsync())!, @"http://127\.0\.0\.1:\d+/").Value;
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var upload = new MultipartFormDataContent
        {
            { new ByteArrayContent(File.ReadAllBytes(Example(example))), "f", example },
            { new StringContent("act/add-files?upload=f"), "address" },
        };
        var response = await client.PostAsync($"{address}pages/own", upload);
        Assert.Contains("Read 3 ", await response.Content.ReadAsStringAsync());
        Assert.DoesNotMatch("libicu|libssl|libcrypto", LoadedLibraries());
    }

    /// <summary>
    /// A program that uses the libraries keeps its own culture: a dotless i, another minus, other digits and dates.
    /// </summary>
    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void Culture_ChangesNoReadingAndNoResult(string culture)
    {
        (string, string) applicants = (
            "APPLICANTS",
            "TIMESTAMP,FIRST NAME,FAMILY NAME,FIRST CHOICE,THIRD CHOICE|2024-03-01 9:00,Iris,Li,ilex,FIR|"
                + "2024-03-02 9:00,Iris,Li,FIR,ilex|2024-03-02 9:30,Ine\u0300s,Ito,fir,NO CHOICE|2024-03-03 "
                + "9:30,Bo,Kim,fir,ILEX"
        );
        var grid = Write("grid.csv", "NAME,Ilex,Fir\nIris,1.5,2.25\nBo,10.5,9.75\n");
        string[][] markets =
        [
            [Workbook("form.xlsx", applicants, ("HOSTS", "HOST,CAPACITY|Ilex,1|Fir,1"))],
            [grid, Write("hosts.csv", "HOST,CAPACITY\nILEX,1\nFIR,1\n"), "--grid", "scores"],
            [At("a.csv"), At("h.csv")],
            [Example("market.json")],
            [Example("couples.json")],
            [Example("reserves.json")],
            [Example("terms.json")],
        ];
        foreach (var market in markets)
        {
            Assert.Equal(In("", ["convert", .. market]), In(culture, ["convert", .. market]));
            Assert.Equal(
                In("", ["solve", .. market, "--format", "json"]),
                In(culture, ["solve", .. market, "--format", "json"])
            );
        }
    }

    private static string InMode(int invariant) =>
        $"DOTNET_SYSTEM_GLOBALIZATION_INVARIANT={invariant} {LoggingLibraries}";

    private static Outcome In(string culture, string[] arguments)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        try
        {
            return Run(arguments).Succeeded();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private string LoadedLibraries()
    {
        var log = string.Concat(Directory.GetFiles(Folder, "libraries.*").Select(File.ReadAllText));
        Assert.Contains("libcoreclr", log, StringComparison.Ordinal);
        return log;
    }
}
