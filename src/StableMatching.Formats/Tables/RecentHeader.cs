namespace StableMatching.Formats.Tables;

/// <summary>
/// What <see cref="HeaderWords"/> has found out about a text. Each layout that is tried asks about the same cells.
/// </summary>
internal sealed class RecentHeader
{
    private const int MostCharacters = 20_000;

    [ThreadStatic]
    private static Dictionary<string, RecentHeader>? recent;

    [ThreadStatic]
    private static int characters;

    public string? Spaced { get; set; }

    public bool? IsLabel { get; set; }

    public bool? MeansChoice { get; set; }

    public bool? IsFamiliar { get; set; }

    public static RecentHeader Of(string text)
    {
        if (recent?.GetValueOrDefault(text) is { } known)
        {
            return known;
        }

        if (recent is null || characters > MostCharacters)
        {
            recent = [];
            characters = 0;
        }

        characters += text.Length;
        return recent[text] = new RecentHeader();
    }
}
