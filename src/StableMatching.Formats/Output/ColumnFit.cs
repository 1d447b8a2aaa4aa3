namespace StableMatching.Formats.Output;

/// <summary>How wide a workbook's column is, in characters, and whether its text wraps.</summary>
internal readonly record struct ColumnFit(int Width, bool Wraps)
{
    private const int Narrowest = 10;
    private const int Widest = 48;
    private const int OfProse = 90;
    private const int FilterButton = 4;
    private const int Margin = 2;

    public static ColumnFit For(string header, IEnumerable<Cell> sample)
    {
        var longest = sample.Select(cell => cell.ToString()).MaxBy(LengthOf) ?? "";
        var length = LengthOf(longest) + Margin;
        var width = Math.Max(length, Math.Min(header.Length + FilterButton, Widest));
        return length > Widest ? new(Math.Min(length, OfProse), Wraps: true) : new(Math.Max(width, Narrowest), false);
    }

    /// <summary>Several lines need wrapping however short they are, and East Asian letters are twice as wide.</summary>
    private static int LengthOf(string text) =>
        Math.Max(
            text.Length + text.Count(c => c >= '\u2E80'),
            text.Contains('\n', StringComparison.Ordinal) ? Widest : 0
        );
}
