namespace StableMatching.Formats;

/// <summary>Bounds on input, far above real use, so that a damaged or hostile file is refused before it hurts.</summary>
internal static class Limits
{
    public const long FileBytes = 2_000_000_000;
    public const int RowCharacters = 64 << 20;
    public const int Nesting = 16;

    public static void RequireFileSize(long bytes, Place place)
    {
        if (bytes > FileBytes)
        {
            throw new InvalidInputException(
                place, $"the file is larger than the limit of {Wording.Number(FileBytes)} bytes. Check that it is the right file.");
        }
    }
}
