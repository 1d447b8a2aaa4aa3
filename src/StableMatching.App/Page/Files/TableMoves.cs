using System.Globalization;

namespace StableMatching.App;

/// <summary>
/// Where the columns and rows of a table are in its newer version. Columns go by header, rows by content.
/// </summary>
internal sealed class TableMoves
{
    private const int RowsSearched = 10;

    private readonly int topBefore;
    private readonly int topAfter;

    /// <summary>For each older column, the newer one.</summary>
    private readonly int?[] columns;

    /// <summary><paramref name="headerRow"/> is that of the older table, if it was stated.</summary>
    public TableMoves(Table before, Table after, int? headerRow)
    {
        Before = before;
        After = after;
        topBefore = headerRow ?? before.HeadingRow();
        var headings = KeysOf(before, topBefore);
        int InCommon(int row) => KeysOf(after, row).Intersect(headings).Count(key => key != FoldedKey.Blank);
        topAfter = Enumerable.Range(0, Math.Clamp(after.Height, 1, topBefore + RowsSearched)).MaxBy(InCommon);
        var free = KeysOf(after, topAfter)
            .Index()
            .GroupBy(each => each.Item, each => each.Index)
            .ToDictionary(alike => alike.Key, alike => new Queue<int>(alike));
        int? Take(ulong key) => free.TryGetValue(key, out var queue) && queue.TryDequeue(out var at) ? at : null;
        var hasHeader = headerRow is not null || new TableSketch(before.Corner()).Headings.Any(text => text.Length > 0);
        columns = hasHeader
            ? Array.ConvertAll(headings, Take)
            : [.. Enumerable.Range(0, before.Width).Select(column => column < after.Width ? column : (int?)null)];
    }

    public Table Before { get; }

    public Table After { get; }

    public bool KeepsMostColumns => columns.Count(column => column is not null) * 2 > columns.Length;

    public int? NewHeaderNumber => KeepsMostColumns ? After.NumberOf(topAfter) : null;

    public bool HasSameRows =>
        Before.Height == After.Height
        && Enumerable.Range(0, Before.Height).All(row => Before.NumberOf(row) == After.NumberOf(row));

    /// <summary>Whether a new column is headed as a choice, which stated choices would leave out.</summary>
    public bool GainsChoices =>
        Enumerable
            .Range(0, After.Height == 0 ? 0 : After.Width)
            .Except(columns.OfType<int>())
            .Any(column => HeaderWords.MeansChoice(After.Text(topAfter, column)));

    /// <summary>
    /// The same columns in the newer table, or null if one has gone. With <paramref name="mayShrink"/>, those that
    /// remain. What names no older column, such as one of the roll's, stays as it is.
    /// </summary>
    public string? Reference(string stated, bool mayShrink)
    {
        int[]? Find(Table table) => new ProblemList().Try(() => ColumnReference.Find(table, stated));
        if (Find(Before) is not { } old)
        {
            return stated;
        }

        int[] moved = [.. old.Select(column => columns[column]).OfType<int>()];
        if (moved.Length == 0 || (moved.Length < old.Length && !mayShrink))
        {
            return null;
        }

        return Find(After)?.SequenceEqual(moved) == true ? stated : After.ReferenceTo(moved);
    }

    /// <summary>The number of the nearest newer row that has the same cells, or null.</summary>
    public string? RowNumber(string stated)
    {
        if (
            !int.TryParse(stated, CultureInfo.InvariantCulture, out var number)
            || Before.Locate(number, 0).Row is not { } old
        )
        {
            return null;
        }

        var cells = KeysOf(Before, old);
        bool IsSame(int row) =>
            columns
                .Index()
                .All(each => each.Item is not { } at || After.FoldedKeyOf(After[row, at]) == cells[each.Index]);
        return Enumerable
            .Range(0, KeepsMostColumns ? After.Height : 0)
            .Where(IsSame)
            .OrderBy(row => Math.Abs(row - old))
            .Select(row => After.NumberOf(row).ToString(CultureInfo.InvariantCulture))
            .FirstOrDefault();
    }

    private static ulong[] KeysOf(Table table, int row) =>
        [
            .. Enumerable
                .Range(0, table.Width)
                .Select(column => row < table.Height ? table.FoldedKeyOf(table[row, column]) : FoldedKey.Blank),
        ];
}
