using System.Text.RegularExpressions;

namespace StableMatching.Formats;

/// <summary>The times that forms record.</summary>
internal static partial class Timestamps
{
    public static bool Looks(string text) => DateAndTime().IsMatch(text);

    [GeneratedRegex(@"^\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}[ T,]+\d{1,2}[:.]\d\d")]
    private static partial Regex DateAndTime();
}
