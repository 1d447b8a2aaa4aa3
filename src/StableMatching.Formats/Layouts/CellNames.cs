namespace StableMatching.Formats;

/// <summary>The names in one cell: how many are the other side's, and each with its step if there are several.</summary>
internal sealed record CellList(int Known, int Unknown, (int Text, int Step)[]? Parts = null)
{
    public static readonly CellList Empty = new(0, 0), OneKnown = new(1, 0), OneUnknown = new(0, 1);

    public int Count => Known + Unknown;
}

/// <summary>Tells which cells of a table name participants of the other side. Each distinct text is examined once.</summary>
internal sealed class CellNames(Table table, Roster others, string? unacceptable)
{
    private readonly CellList?[] examined = new CellList?[table.Texts.Count];
    private readonly double? unacceptableNumber = unacceptable is null ? null : table.Numbers.Parse(unacceptable.Trim());

    public Roster Roster => others;

    public CellList this[int cell] => examined[cell] ??= Examine(cell);

    /// <summary>Whether the cell holds the value that the user says means "no".</summary>
    public bool IsUnacceptable(int cell) => unacceptable is not null &&
        (table.Texts[cell].Equals(unacceptable.Trim(), StringComparison.OrdinalIgnoreCase) ||
         (unacceptableNumber is not null && table.Numbers[cell] == unacceptableNumber));

    public bool IsNearMiss(string text) =>
        text.Length > 2 && table.Numbers.Parse(text) is null && Spelling.Nearest(text, others.Names) is not null;

    private CellList Examine(int cell)
    {
        var text = table.Texts[cell];
        if (cell == TextPool.Blank)
        {
            return CellList.Empty;
        }

        // "1,0" looks like 1 with a decimal comma, but not where 0 is a name as well.
        if (others.Contains(text) && !(text.EndsWith(",0", StringComparison.Ordinal) && others.Contains("0")))
        {
            return CellList.OneKnown;
        }

        if (IsUnacceptable(cell) || HeaderWords.MeansNothing(text))
        {
            return CellList.Empty;
        }

        if (ListSplitter.Split(text, others.Contains) is not { } parts)
        {
            return CellList.OneUnknown;
        }

        var known = parts.Count(part => others.Contains(part.Name));
        return new CellList(known, parts.Count - known, [.. parts.Select(part => (table.Texts.Intern(part.Name), part.Step))]);
    }
}

/// <summary>The names that a side is supposed to have, looked up despite case and spacing.</summary>
internal sealed record Roster(int Count, IEnumerable<string> Names, Func<string, bool> Contains)
{
    public static readonly Roster Nobody = new(0, [], _ => false);
}
