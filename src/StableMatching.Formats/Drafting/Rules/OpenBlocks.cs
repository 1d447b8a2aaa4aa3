namespace StableMatching.Formats.Drafting;

/// <summary>When a host's capacity changes, its reserved seats stay, and its open ones make up the rest.</summary>
internal static class OpenBlocks
{
    private const string Name = "open";

    public static long ReservedIn(SeatBlock[] blocks) =>
        blocks.Where(block => !IsOpen(block)).Sum(block => (long)Math.Max(0, block.Capacity));

    /// <summary>
    /// The last open block gains seats, and is the first to lose them. One is added if there is none.
    /// </summary>
    public static SeatBlock[] Resized(SeatBlock[] blocks, int capacity)
    {
        var gain = capacity - blocks.Sum(block => (long)Math.Max(0, block.Capacity));
        SeatBlock[] resized = gain > 0 && !blocks.Any(IsOpen) ? [.. blocks, new(FreeName(blocks), 0)] : [.. blocks];
        for (var i = resized.Length - 1; i >= 0; i--)
        {
            // A negative block stays as it is, for assembly to report.
            if (IsOpen(resized[i]) && resized[i].Capacity >= 0)
            {
                var change = (int)Math.Max(gain, -resized[i].Capacity);
                resized[i] = resized[i] with { Capacity = resized[i].Capacity + change };
                gain -= change;
            }
        }

        return resized;
    }

    private static bool IsOpen(SeatBlock block) => block is { First: null, Only: null };

    private static string FreeName(SeatBlock[] blocks) =>
        Enumerable
            .Range(1, blocks.Length + 1)
            .Select(number => number == 1 ? Name : $"{Name} {number}")
            .Except(blocks.Select(block => block.Name))
            .First();
}
