namespace StableMatching.App;

/// <summary>Enough of a column to tell whose names it holds. Names are kept as their <see cref="FoldedKey"/>.</summary>
internal sealed class ColumnSketch
{
    private const int CellsSampled = 200;

    private static readonly string[] Separators = [";", ",", ">", "|", "=", "\n", " - ", ": ", "(", ")", "[", "]"];

    /// <summary>For each of the first distinct cells, the whole of it and then its pieces.</summary>
    private readonly ulong[][] samples;

    public ColumnSketch(string header, Table table, IReadOnlyList<int> cells)
    {
        Header = header;
        Filled = cells.Count;
        int[] distinct = [.. cells.Distinct()];
        Keys = [.. distinct.Select(table.FoldedKeyOf)];
        string[] texts =
        [
            .. distinct
                .Take(CellsSampled)
                .Select(cell => table.Texts[cell])
                .Where(text => !CellWords.MeansNothing(text)),
        ];
        samples = Array.ConvertAll(texts, text => Array.ConvertAll([text, .. PiecesOf(text)], FoldedKey.Of));
        bool AreMostly(Func<string, bool> kind) => texts.Count(kind) * 2 > texts.Length;
        AreNumbers = AreMostly(text => (table.Numbers.Parse(text) ?? Ordinals.Parse(text)) is not null);
        AreTimes = AreMostly(text => Timestamps.Looks(text) || Timestamps.IsDate(text));
        AreAddresses = AreMostly(CellWords.IsAddress);
        AreYesAndNo = AreMostly(text => CellWords.MeansYes(text) || CellWords.MeansNo(text));
        CountsRows = AreNumbers && texts.All(text => table.Numbers.Parse(text) <= 2 * table.Height);
    }

    public string Header { get; }

    public int Filled { get; }

    public HashSet<ulong> Keys { get; }

    public bool AreNumbers { get; }

    public bool AreTimes { get; }

    public bool AreAddresses { get; }

    public bool AreYesAndNo { get; }

    /// <summary>Whether its numbers are small enough to be those of the rows.</summary>
    public bool CountsRows { get; }

    public bool IsText => samples.Length > 0 && !AreNumbers && !AreTimes && !AreYesAndNo;

    public bool IsHeadedAsChoice =>
        Ordinals.PlainChoice(Header) is not null
        || (HeaderWords.MeansChoice(Header) && !HeaderWords.Spaced(Header).Contains("preferred name"));

    /// <summary>How many of the first distinct cells have one of these names.</summary>
    public int CountNaming(IReadOnlySet<ulong> names) => samples.Count(cell => cell.Any(names.Contains));

    /// <summary>Whether at least half of its distinct cells have one of these names.</summary>
    public bool Names(IReadOnlySet<ulong> names) => samples.Length > 0 && CountNaming(names) * 2 >= samples.Length;

    /// <summary>Whether its cells often hold several of these names each.</summary>
    public bool Lists(IReadOnlySet<ulong> names) =>
        samples.Count(cell => cell.Count(names.Contains) > 1) * 3 > samples.Length;

    /// <summary>The share of its distinct cells that the other column has too.</summary>
    public double ShareIn(ColumnSketch other) => Keys.Count(other.Keys.Contains) / (double)Math.Max(1, Keys.Count);

    private static string[] PiecesOf(string text) =>
        text.Split(Separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            is { Length: > 1 } pieces
            ? pieces
            : [];
}
