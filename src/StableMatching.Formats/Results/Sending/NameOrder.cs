using System.Globalization;
using System.Text;

namespace StableMatching.Formats.Results;

/// <summary>The order of names in a list, the same on every machine: Émile among the Es, and P2 before P10.</summary>
internal static class NameOrder
{
    /// <summary>Keys are compared ordinally.</summary>
    public static string KeyOf(string name)
    {
        var key = new StringBuilder(name.Length + 2);
        var rest = NormalForms.Decomposed(Spelling.Fold(name)).AsSpan();
        while (!rest.IsEmpty)
        {
            var digits = rest.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : rest.Length;
            if (digits > 0)
            {
                var number = rest[..digits].TrimStart('0');
                key.Append('0').Append((char)number.Length).Append(number);
            }
            else if (char.GetUnicodeCategory(rest[0]) != UnicodeCategory.NonSpacingMark)
            {
                key.Append(char.ToLowerInvariant(rest[0]));
            }

            rest = rest[Math.Max(digits, 1)..];
        }

        return key.ToString();
    }
}
