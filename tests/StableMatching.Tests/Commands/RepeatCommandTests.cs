using System.Diagnostics;

namespace StableMatching.Tests;

public class RepeatCommandTests : Workspace
{
    private static readonly string[] Pieces =
    [
        .. "a é 名 , ( ) > < % %PATH% $ $x & | ^ ! \" ' ’ “ ` \\ - -- = ; # @ * ~ { 1e3 . :".Split(' '),
        " ",
    ];

    private static readonly Gen<string[]> AnyWords = Gen.Int[0, Pieces.Length - 1]
        .Select(at => Pieces[at])
        .Array[0, 4]
        .Select(pieces => string.Concat(pieces))
        .Where(word => !System.Text.RegularExpressions.Regex.IsMatch(word, @"\\[""%].* "))
        .Array[1, 3];

    [Theory]
    [InlineData(
        "form (1).csv|--priority|Sibling,Distance (km):low",
        "\"form (1).csv\" --priority \"Sibling,Distance (km):low\""
    )]
    [InlineData(@"C:\Zoë's\a.csv|R & D.csv|--seed=-1.5", "\"C:\\Zoë's\\a.csv\" \"R & D.csv\" \"--seed=-1.5\"")]
    [InlineData("réponses.csv|--scale|Keen > Fine", "réponses.csv --scale \"Keen > Fine\"")]
    public void UsualWords_GiveOneLine(string words, string line) =>
        Assert.Equal([new ShellLine(null, $"x {line}")], Shells.LinesFor("x", words.Split('|')));

    [Fact]
    public void OtherWords_GiveALinePerShell()
    {
        Assert.Equal(
            [
                new("Linux and macOS; PowerShell", "x 'in $.csv'"),
                new ShellLine("Command Prompt (cmd)", "x \"in $.csv\""),
            ],
            Shells.LinesFor("x", ["in $.csv"])
        );
        Assert.Equal(
            [
                new("Linux and macOS; Command Prompt (cmd)", "x \"A>B\""),
                new ShellLine("PowerShell", "& { $PSNativeCommandArgumentPassing = 'Legacy'; x '\"A>B\"' }"),
            ],
            Shells.LinesFor("x", ["A>B"])
        );
        Assert.Null(LineFor("cmd", ["two\nlines"]));
        Assert.Null(LineFor("PowerShell", ["a\\\" b"]));
    }

    [Fact]
    public void WindowsShells_GiveBackAnyWords() => AnyWords.ForAll(5000, words =>
        {
            Assert.Equal(["x", .. words], WindowsShells.Cmd(LineFor("cmd", words)!));
            Assert.Equal(["x", .. words], WindowsShells.PowerShell(LineFor("PowerShell", words)!));
        });

    [LinuxTheory]
    [InlineData("bash")]
    [InlineData("sh")]
    public void PosixShells_GiveBackAnyWords(string shell) =>
        AnyWords
            .Array[300]
            .ForAll(1, commands =>
            {
                var lines = commands.Select(words => LineFor("Linux", words));
                var script = Write("script", $"x() {{ printf '%s\\n' \"$@\"; }}\n{string.Join('\n', lines)}");
                Assert.Equal(commands.SelectMany(words => words), OutputOf(shell, script).Split('\n')[..^1]);
            });

    [LinuxTheory]
    [InlineData("Zoë's \"100%\" (a, b) & $c > d", false)]
    [InlineData("plain, (or) nearly", true)]
    public void TheReportsCommand_RepeatsTheRunInBash(string text, bool fromSaved)
    {
        string[] files = [Write($"{text}.csv", File.ReadAllText(Example("mentees.csv"))), Example("mentors.csv")];
        if (fromSaved)
        {
            Run(["solve", .. files, "--accept-unlisted", "--save", At("m.zip")]).Succeeded();
            files = [At("m.zip"), "--accept-unlisted=false"];
        }

        var first = Run(["solve", .. files, "--seed", text, "--report", At("report.html")]).Succeeded();
        var lines = ParsedMarkup.OfPage(File.ReadAllText(At("report.html"))).Texts("pre");
        Assert.Equal(fromSaved ? 1 : 3, lines.Length);

        var program = $"stablematch() {{ dotnet '{Path.Join(AppContext.BaseDirectory, "stablematch.dll")}' \"$@\"; }}";
        Assert.Equal(first.Output, OutputOf("bash", Write("script", $"{program}\n{lines[0]} 2>/dev/null")));
    }

    private static string? LineFor(string shell, string[] words) =>
        Shells.LinesFor("x", words).Single(line => line.Shells?.Contains(shell) != false).Text;

    private static string OutputOf(string shell, string script)
    {
        using var process = Process.Start(new ProcessStartInfo(shell, [script]) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return output;
    }
}
