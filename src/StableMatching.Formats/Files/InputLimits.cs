namespace StableMatching.Formats.Files;

/// <summary>
/// Bounds on input, far above real use, so that a damaged or hostile file is refused before it hurts.
/// </summary>
internal static class InputLimits
{
    public const long FileBytes = 2_000_000_000;
    public const int RowCharacters = 64 << 20;
    public const int Nesting = 16;

    /// <summary>Of a workbook or a saved match.</summary>
    public const long UnpackedBytes = 1_000_000_000;

    /// <summary>The files in a saved match.</summary>
    public const int SavedEntries = 1_000;

    /// <summary>
    /// Rows times columns, blanks included, of a sheet or of a table that has a column per participant.
    /// </summary>
    public const long GridCells = 500_000_000;

    /// <summary>
    /// Entries that a file may ask for without writing them out: by a YAML alias, or by a PrefLib count.
    /// </summary>
    public const int RepeatedEntries = 10_000_000;

    /// <summary>Real sheets pack about 10 to 1. This applies once a zip unpacks to a tenth of its limit.</summary>
    private const int PackingRatio = 200;

    /// <summary>The most that a zip of this size may unpack to.</summary>
    public static long UnpackedLimit(long packed) =>
        Math.Clamp(packed * PackingRatio, UnpackedBytes / 10, UnpackedBytes);

    public static void RequireGridSize(long rows, long columns, Place place)
    {
        if (rows * columns > GridCells)
        {
            throw new InvalidInputException(FileFaults.TooManyCells(place, rows, columns, GridCells));
        }
    }

    public static void RequireFileSize(long bytes, Place place)
    {
        if (bytes > FileBytes)
        {
            throw new InvalidInputException(FileFaults.FileTooLarge(place, FileBytes));
        }
    }
}
