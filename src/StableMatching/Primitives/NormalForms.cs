using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace StableMatching.Primitives;

/// <summary>
/// Unicode's forms NFC and NFKC, the same on every machine. <see cref="string.Normalize()"/> is not: it does nothing
/// without ICU, and has no NFKC in a browser.
/// </summary>
/// <remarks>
/// <para>Problem: give equivalent texts one spelling. Text with a lone surrogate or U+FFFE stays as it is.</para>
/// <para>Invariant: each step (decompose, order the marks, compose) keeps the text equivalent to what was given.</para>
/// <para>Cost: linear in the text, but for sorting each run of marks.</para>
/// <para>Source: Unicode Standard Annex #15, "Unicode Normalization Forms".</para>
/// </remarks>
internal static class NormalForms
{
    private const char FirstCombiningMark = '\u0300';
    private const char FirstLigature = '\u0132';

    /// <summary>NFC: an accent and its letter become one character.</summary>
    public static string Composed(string text) =>
        IsLatinBefore(FirstCombiningMark, text) ? text : Normalise(text, compatibility: false);

    /// <summary>NFKC: ligatures, wide letters and the like also become plain ones.</summary>
    public static string Compatible(string text) =>
        IsLatinBefore(FirstLigature, text) ? text : Normalise(text, compatibility: true);

    /// <summary>The text with each accent apart from its letter, and ligatures spelt out.</summary>
    public static string Decomposed(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var points = new List<int>(text.Length + 4);
        foreach (var rune in text.EnumerateRunes())
        {
            Decompose(rune.Value, compatibility: true, UnicodeFacts.Instance, points);
        }

        return TextOf(CollectionsMarshal.AsSpan(points));
    }

    /// <summary>Whether a letter is in both forms, beside any others of which that is true.</summary>
    public static bool NeverChanges(char letter) =>
        letter is >= 'À' and < FirstLigature || UnicodeFacts.Instance.IsSettled(new Rune(letter));

    /// <summary>Most names are ASCII and accented letters, which are normal without a look at the facts.</summary>
    private static bool IsLatinBefore(char limit, string text)
    {
        if (Ascii.IsValid(text))
        {
            return true;
        }

        foreach (var c in text)
        {
            if (c >= limit || c is >= '\u00A0' and < 'À')
            {
                return false;
            }
        }

        return true;
    }

    private static string Normalise(string text, bool compatibility)
    {
        var facts = UnicodeFacts.Instance;
        if (!MayChange(text, facts))
        {
            return text;
        }

        var points = new List<int>(text.Length + 4);
        foreach (var rune in text.EnumerateRunes())
        {
            Decompose(rune.Value, compatibility, facts, points);
        }

        var decomposed = CollectionsMarshal.AsSpan(points);
        OrderMarks(decomposed, facts);
        return TextOf(Compose(decomposed, facts));
    }

    private static bool MayChange(ReadOnlySpan<char> text, UnicodeFacts facts)
    {
        var settled = true;
        while (!text.IsEmpty)
        {
            if (
                Rune.DecodeFromUtf16(text, out var rune, out var length) != OperationStatus.Done
                || rune.Value == 0xFFFE
            )
            {
                return false;
            }

            settled &= facts.IsSettled(rune);
            text = text[length..];
        }

        return !settled;
    }

    private static void Decompose(int point, bool compatibility, UnicodeFacts facts, List<int> points)
    {
        if (point < 0x80 || facts.Parts(point, compatibility) is not { } parts)
        {
            points.Add(point);
            return;
        }

        foreach (var part in parts)
        {
            Decompose(part, compatibility, facts, points);
        }
    }

    /// <summary>Sorts each run of marks by class. The sort must be stable, and not quadratic in a long run.</summary>
    private static void OrderMarks(Span<int> points, UnicodeFacts facts)
    {
        for (var start = 0; start < points.Length; start++)
        {
            var end = start;
            while (end < points.Length && facts.CombiningClass(points[end]) != 0)
            {
                end++;
            }

            if (end - start > 1)
            {
                points[start..end].ToArray().OrderBy(facts.CombiningClass).ToArray().CopyTo(points[start..]);
            }

            start = end;
        }
    }

    /// <summary>
    /// Joins each code point to the last one of class 0, unless a mark of its class or higher stands between.
    /// </summary>
    private static Span<int> Compose(Span<int> points, UnicodeFacts facts)
    {
        var length = 0;
        var starter = -1;
        var classBetween = -1;
        foreach (var point in points)
        {
            var combining = facts.CombiningClass(point);
            if (starter >= 0 && classBetween < combining && facts.Composite(points[starter], point) is { } composite)
            {
                points[starter] = composite;
                continue;
            }

            starter = combining == 0 ? length : starter;
            classBetween = combining == 0 ? -1 : combining;
            points[length] = point;
            length++;
        }

        return points[..length];
    }

    private static string TextOf(ReadOnlySpan<int> points)
    {
        var text = points.Length <= 128 ? stackalloc char[2 * points.Length] : new char[2 * points.Length];
        var length = 0;
        foreach (var point in points)
        {
            length += new Rune(point).EncodeToUtf16(text[length..]);
        }

        return new string(text[..length]);
    }
}
