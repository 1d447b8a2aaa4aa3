using System.Text;
using System.Text.RegularExpressions;

namespace StableMatching.Tests;

/// <summary>The words that a program gets for a line typed on Windows, by Microsoft's documented rules.</summary>
internal static partial class WindowsShells
{
    /// <summary>Variables are expanded, even in quotes. Outside quotes, some signs are cmd's own.</summary>
    public static string[] Cmd(string line)
    {
        var expanded = Expand(line);
        Assert.DoesNotMatch("[\r\n]", expanded);
        Assert.All(expanded.Split('"').Where((_, i) => i % 2 == 0), bare => Assert.DoesNotMatch("[&|<>^()]", bare));
        return Arguments(expanded);
    }

    /// <summary>
    /// Windows PowerShell puts quotes round a word with a space outside quotes, escapes nothing, and drops an empty
    /// word. The line that it makes may go to the program, or to a batch file that starts it.
    /// </summary>
    public static string[] PowerShell(string line)
    {
        var legacy = LegacyBlock().Match(line);
        string[] words = [.. PowerShellWords(legacy.Success ? legacy.Groups[1].Value : line)];

        // Elsewhere PowerShell 7 would pass the quotes on as part of the word.
        Assert.True(legacy.Success || !words.Any(word => word.Contains('"')));
        static bool HasBareSpace(string word) =>
            Regex.Split(word, @"(?<!\\)""").Where((_, i) => i % 2 == 0).Any(part => part.Contains(' '));
        var passed = string.Join(' ', words.Select(word => HasBareSpace(word) ? $"\"{word}\"" : word));
        Assert.All(passed.Split('"').Where((_, i) => i % 2 == 0), bare => Assert.DoesNotMatch("[&|<>^]", bare));
        return Arguments(Expand(passed));
    }

    private static IEnumerable<string> PowerShellWords(string line)
    {
        var words = PowerShellWord().Matches(line);
        Assert.Equal(line, string.Concat(words.Select(word => word.Value)));
        return words.Select(word => DoubledQuote().Replace(word.Groups["single"].Value, "$1") + word.Groups["other"]);
    }

    /// <summary>Any name could be a variable's, except one with a quote.</summary>
    private static string Expand(string line) => Variable().Replace(line, "EXPANDED");

    /// <summary>"Parsing C command-line arguments".</summary>
    private static string[] Arguments(string line)
    {
        List<string> words = [];
        StringBuilder? word = null;
        var isQuoted = false;
        for (var at = 0; at < line.Length; at++)
        {
            if (!isQuoted && line[at] == ' ')
            {
                words.AddRange(word is null ? [] : [word.ToString()]);
                word = null;
                continue;
            }

            word ??= new StringBuilder();
            var slashes = line.Skip(at).TakeWhile(c => c == '\\').Count();
            if (line.ElementAtOrDefault(at + slashes) != '"')
            {
                word.Append(line[at]);
                continue;
            }

            word.Append('\\', slashes / 2);
            at += slashes;
            if (slashes % 2 == 1)
            {
                word.Append('"');
            }
            else if (isQuoted && line.ElementAtOrDefault(at + 1) == '"')
            {
                word.Append(line[++at]);
            }
            else
            {
                isQuoted = !isQuoted;
            }
        }

        return [.. words, .. word is null ? [] : new[] { word.ToString() }];
    }

    [GeneratedRegex(@"\A& \{ \$PSNativeCommandArgumentPassing = 'Legacy'; (.*) }\z")]
    private static partial Regex LegacyBlock();

    [GeneratedRegex("%[^%\"]+%")]
    private static partial Regex Variable();

    [GeneratedRegex("""\G('(?<single>([^'‘’‚‛]|['‘’‚‛]{2})*)'|"(?<other>[^"“”„$`]*)"|(?<other>[\w./:-]+))( |\z)""")]
    private static partial Regex PowerShellWord();

    [GeneratedRegex("['‘’‚‛](['‘’‚‛])")]
    private static partial Regex DoubledQuote();
}
