using System.Text;
using System.Text.RegularExpressions;

namespace StableMatching.Primitives;

/// <summary>When two spellings are one name.</summary>
internal static partial class Spelling
{
    private const int LongestCompared = 200;

    /// <summary>
    /// Compares the results of <see cref="Fold"/>, which leaves case alone so that it rarely allocates.
    /// </summary>
    public static IEqualityComparer<string?> FoldedComparer => Casing.Ignored;

    /// <summary>A name as it is stored, shown and drawn in lotteries: trimmed, in Unicode form NFC.</summary>
    public static string Tidy(string name) => NormalForms.Composed(name.Trim());

    /// <summary>Whether a trimmed name is plainly tidy already, since it has nothing from U+0300 on.</summary>
    public static bool IsTidy(ReadOnlySpan<byte> name) => !name.ContainsAnyInRange((byte)0xCC, byte.MaxValue);

    /// <summary>
    /// A name without what people and spreadsheets vary: spacing, Unicode form, <c>1.0</c> for <c>1</c>, and
    /// <c>9:00</c> for <c>09:00</c>.
    /// </summary>
    public static string Fold(string name)
    {
        if (name.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            name = Spacing().Replace(NormalForms.Compatible(name).Replace('’', '\''), "");
        }

        // Three zeros may be thousands, so "1.000" is not taken for "1".
        var point = name.AsSpan().IndexOfAnyExceptInRange('0', '9');
        var wholeNumber =
            point > 0
            && name.Length - point - 1 is not (0 or 3)
            && name[point] is '.' or ','
            && !name.AsSpan(point + 1).ContainsAnyExcept('0');
        return wholeNumber ? name[..point] : TimeSpelling.Fold(name);
    }

    /// <summary>Whether <see cref="Fold"/> looks out for a character that is not ASCII, apart from its form.</summary>
    public static bool MayAffectFolding(Rune rune) =>
        Rune.IsWhiteSpace(rune) || Rune.IsDigit(rune) || rune.Value is '’' or 0x200B or 0x200E or 0x200F or 0xFEFF;

    /// <summary>
    /// The candidate that a slip of the hand most likely turned into <paramref name="name"/>, if any.
    /// </summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        if (name.Length > LongestCompared)
        {
            return null;
        }

        var typed = Casing.Upper(name);
        string? nearest = null;
        var least = ((name.Length + 1) / 3) + 1;
        foreach (var candidate in candidates)
        {
            if (
                Math.Abs(candidate.Length - name.Length) < least
                && EditDistance(typed, Casing.Upper(candidate), least) is var distance
                && distance < least
            )
            {
                nearest = candidate;
                least = distance;
            }
        }

        return nearest;
    }

    /// <summary>The <see cref="Nearest"/> candidate, and any that are just as near.</summary>
    public static IEnumerable<string> EquallyNear(string name, IReadOnlyList<string> candidates)
    {
        if (Nearest(name, candidates) is not { } nearest)
        {
            return [];
        }

        var typed = Casing.Upper(name);
        var least = EditDistance(typed, Casing.Upper(nearest), int.MaxValue);
        return candidates.Where(candidate =>
            Math.Abs(candidate.Length - name.Length) <= least
            && EditDistance(typed, Casing.Upper(candidate), least + 1) == least
        );
    }

    /// <summary>Spaces and invisible marks, except one between digits: "1 2" is not "12".</summary>
    [GeneratedRegex(@"(?<!\d)\s+|(?>\s+)(?!\d)|[\u200B\u200E\u200F\uFEFF]")]
    private static partial Regex Spacing();

    /// <summary>
    /// The edit distance between two texts, or at least <paramref name="enough"/> if it is that large.
    /// </summary>
    /// <remarks>
    /// <para>
    /// Problem: count the fewest insertions, deletions, substitutions and swaps of neighbours that turn one text into
    /// the other, editing no part twice (the optimal string alignment distance).
    /// </para>
    /// <para>Invariant: after round i, row[j] is the distance between the first i of a and the first j of b.</para>
    /// <para>Cost: the product of the lengths, with three rows on the stack, so the texts must be short.</para>
    /// <para>
    /// Source: Wagner and Fischer, "The string-to-string correction problem" (1974), with a case for swaps.
    /// </para>
    /// </remarks>
    private static int EditDistance(string a, string b, int enough)
    {
        Span<int> older = stackalloc int[b.Length + 1];
        Span<int> above = stackalloc int[b.Length + 1];
        Span<int> row = stackalloc int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
        {
            row[j] = j;
        }

        for (var i = 1; i <= a.Length; i++)
        {
            above.CopyTo(older);
            row.CopyTo(above);
            row[0] = i;
            var least = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(above[j], row[j - 1]) + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }

                least = Math.Min(least, row[j]);
            }

            if (least > enough)
            {
                return enough;
            }
        }

        return row[b.Length];
    }
}
