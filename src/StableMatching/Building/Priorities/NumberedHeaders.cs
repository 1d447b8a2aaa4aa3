using System.Globalization;
using System.Text.RegularExpressions;

namespace StableMatching.Building;

/// <summary>Finds "Distance 1", "Distance 2" and so on, which belong to the choices of those numbers.</summary>
internal static partial class NumberedHeaders
{
    /// <summary>The column for each choice's number. Empty if there are none, or if the words are a header.</summary>
    public static Dictionary<int, int> Find(string words, string[] headers)
    {
        var stem = Stem(words);
        Dictionary<int, int> columns = [];
        foreach (var (column, header) in headers.Index())
        {
            foreach (Match number in Number().Matches(header))
            {
                if (
                    stem.Length > 0
                    && Spelling.FoldedComparer.Equals(Stem(header.Remove(number.Index, number.Length)), stem)
                )
                {
                    columns.TryAdd(int.Parse(number.Groups["digits"].ValueSpan, CultureInfo.InvariantCulture), column);
                }
            }
        }

        var isHeader = headers.Any(header =>
            Spelling.FoldedComparer.Equals(Spelling.Fold(header), Spelling.Fold(words))
        );
        return columns.ContainsKey(1) && !isHeader ? columns : [];
    }

    /// <summary>"Distance" for "Distance 2".</summary>
    public static string WithoutNumber(string header) =>
        string.Join(' ', Number().Replace(header, "").Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static string Stem(string header) => string.Concat(header.Where(char.IsLetterOrDigit));

    [GeneratedRegex("(?<![0-9])(?<digits>[0-9]{1,4})(?![0-9])(st|nd|rd|th)?")]
    private static partial Regex Number();
}
