using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>
/// Spells a command for POSIX shells, for cmd and for PowerShell, as it would be typed at their prompts.
/// </summary>
/// <remarks>
/// On Windows, the SDK installs a native tool behind a batch file. So cmd also reads what PowerShell passes on, and
/// PowerShell passes on without quotes any word that has no space.
/// </remarks>
internal static partial class Shells
{
    private const string Posix = "Linux and macOS";
    private const string Cmd = "Command Prompt (cmd)";
    private const string PowerShell = "PowerShell";

    /// <summary>Makes PowerShell 7 pass on a word's quotes as they are, as Windows PowerShell always does.</summary>
    private const string LegacyPassing = "$PSNativeCommandArgumentPassing = 'Legacy'";

    public static string ForPosix(string word) =>
        IsBare(word, ",") ? word : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>One line if it works in all, and otherwise a line for each shell that can take the words.</summary>
    public static ShellLine[] LinesFor(string program, string[] words)
    {
        string Line(Func<string, string> spell) => string.Join(' ', [program, .. words.Select(spell)]);
        var cmd = words.Any(HasControls) ? null : Line(ForCmd);
        var isPlain = words.All(MeansTheSameInDoubleQuotes);
        var powerShell = (words.All(PassesThroughPowerShell), isPlain) switch
        {
            _ when cmd is null || words.Any(MisleadsPowerShell().IsMatch) => null,
            (true, true) => cmd,
            (true, false) => Line(ForPowerShell),
            _ => "& " + $"{{ {LegacyPassing}; {Line(ForLegacyPassing)} }}",
        };
        (string Shell, string? Line)[] lines =
        [
            (Posix, isPlain ? cmd : Line(ForPosix)),
            (Cmd, cmd),
            (PowerShell, powerShell),
        ];
        return
        [
            .. lines
                .GroupBy(each => each.Line, each => each.Shell)
                .Select(same => new ShellLine(same.Count() == lines.Length ? null : string.Join("; ", same), same.Key)),
        ];
    }

    private static bool IsBare(string word, string others = "")
    {
        // PowerShell cuts a word like -a.b in two.
        var signs = word.StartsWith('-') ? "-_" : $"-_./:{others}";
        return word.Length > 0 && word.All(c => char.IsLetterOrDigit(c) || signs.Contains(c, StringComparison.Ordinal));
    }

    private static bool HasControls(string word) => word.Any(c => char.IsControl(c) && c != '\t');

    private static bool MeansTheSameInDoubleQuotes(string word) =>
        word.Length > 0 && !HasControls(word) && !SpecialInDoubleQuotes().IsMatch(word);

    private static bool PassesThroughPowerShell(string word) =>
        word.Length > 0
        && !word.EndsWith('\\')
        && !word.AsSpan().ContainsAny("\"%")
        && (word.Contains(' ', StringComparison.Ordinal) || !word.AsSpan().ContainsAny("<>&|^"));

    private static string ForPowerShell(string word) =>
        IsBare(word) ? word : $"'{SingleQuote().Replace(word, "$0$0")}'";

    private static string ForLegacyPassing(string word) =>
        ForPowerShell(PassesThroughPowerShell(word) ? word : ForCmd(word));

    /// <summary>
    /// A quote is doubled, as are the backslashes before one. Nothing escapes a percent sign, but outside the quotes it
    /// has a quote on each side, and no variable has such a name.
    /// </summary>
    private static string ForCmd(string word)
    {
        static string Quoted(string piece) =>
            $"\"{BackslashesBeforeQuote().Replace(piece, "$0$0").Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        return IsBare(word) ? word : string.Join('%', word.Split('%').Select(Quoted));
    }

    [GeneratedRegex("""["$`%!“”„]|\\(\\|\z)""")]
    private static partial Regex SpecialInDoubleQuotes();

    /// <summary>It counts quotes to see whether a space needs more, and skips any that follows a backslash.</summary>
    [GeneratedRegex("""\\["%].*\s""")]
    private static partial Regex MisleadsPowerShell();

    [GeneratedRegex("['‘’‚‛]")]
    private static partial Regex SingleQuote();

    [GeneratedRegex("""\\+(?="|\z)""")]
    private static partial Regex BackslashesBeforeQuote();
}
