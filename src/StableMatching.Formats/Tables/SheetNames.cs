using System.Text.RegularExpressions;

namespace StableMatching.Formats.Tables;

/// <summary>
/// The names of the sheets in a result's workbook, by which they are also known when it is read back.
/// </summary>
internal static partial class SheetNames
{
    public const string Pairs = "Matching";
    public const string Places = "Places";
    public const string Unplaced = "Unplaced";
    public const string Changes = "Changes";
    public const string Reasons = "Reasons";
    public const string Summary = "Summary";

    /// <summary>Excel allows 31 characters, and a long sheet runs on under its name and a number.</summary>
    private const int Longest = 28;

    public static string By(string noun) => Valid($"By {noun}");

    /// <summary>The number keeps it apart from every other sheet, whatever the name is.</summary>
    public static string Numbered(int number, string name) => Valid($"{number}. {name}");

    /// <summary>Whether a sheet of this name, in a workbook of ours, only shows the first in another way.</summary>
    public static bool IsBesidePairs(string name) => BesidePairs().IsMatch(name);

    private static string Valid(string name)
    {
        var plain = Forbidden().Replace(name, " ");
        var length = plain.Length > Longest && char.IsLowSurrogate(plain[Longest]) ? Longest - 1 : Longest;
        return plain[..Math.Min(plain.Length, length)].TrimEnd(' ', '\'');
    }

    [GeneratedRegex(@"[\\/?*\[\]:\p{Cc}\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Forbidden();

    [GeneratedRegex(@"^(Places|Unplaced|Changes|Reasons|Cut-offs|Waiting lists|Summary)( \d+)?$|^By |^\d+\.( |$)")]
    private static partial Regex BesidePairs();
}
