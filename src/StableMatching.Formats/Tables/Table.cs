using System.Runtime.InteropServices;

namespace StableMatching.Formats.Tables;

/// <summary>
/// Cells in rows, each cell a number in <see cref="Texts"/>. Empty rows and trailing blanks are left out.
/// </summary>
/// <param name="place">The file, and the sheet if any.</param>
/// <param name="description">The kind of file, for the summary.</param>
/// <param name="texts">The texts of the cells.</param>
internal sealed class Table(Place place, string description, TextPool texts)
{
    /// <summary>The rows and columns that are looked at to tell what a table holds.</summary>
    public const int CornerSize = 64;

    private const int TitleRows = 10;
    private const int LongestInCorner = 400;
    private const int LargestBlock = 1 << 20;

    private readonly List<TableRow> rows = [];
    private readonly List<int> rowNumbers = [];
    private ulong[]? foldedKeys;

    // Rows share large blocks, which the collector never copies.
    private int[] block = [];
    private int used;
    private Table? turnedFrom;
    private NumberReader? numbers;

    public Place Place => place;

    public string Description => description;

    public TextPool Texts => texts;

    public NumberReader Numbers => numbers ??= new NumberReader(texts);

    public int Height => rows.Count;

    public int Width { get; private set; }

    /// <summary>Whether work on the table is worth a thread.</summary>
    public bool IsLarge => Height > Work.WorthAThread || (long)Height * Width > 20 * Work.WorthAThread;

    /// <summary>The <see cref="FoldedKey"/> of each text that was here when they were first asked for.</summary>
    public ulong[] FoldedKeys => foldedKeys ??= turnedFrom?.FoldedKeys ?? FoldedKey.OfAll(texts, texts.Count);

    /// <summary>Whether the rows here are the file's columns.</summary>
    public bool IsTurned => turnedFrom is not null;

    /// <summary>
    /// Whether the user said that the first row is the header, or that there is none. Null if neither.
    /// </summary>
    public bool? HasStatedHeader { get; init; }

    /// <summary>The first row that the user allows to be a participant's.</summary>
    public int FirstStatedRow { get; set; }

    /// <summary>Whether the table has been cut down to the rows that the user stated.</summary>
    public bool IsCut { get; init; }

    /// <summary>The sheets that the table was put together from, or cut from; empty if it is a sheet itself.</summary>
    public Table[] Sheets { get; init; } = [];

    /// <summary>From a cell's place in this table to its place in the file.</summary>
    public Func<Place, Place> Origin { get; init; } = cell => cell;

    /// <summary>What a workbook shows beside the texts, by place in the file.</summary>
    public IReadOnlyList<CellMark> Marks { get; init; } = [];

    public TableRow this[int row] => rows[row];

    public int this[int row, int column] =>
        rows[row] is var cells && (uint)column < (uint)cells.Length ? cells[column] : TextPool.Blank;

    public string Text(int row, int column) => texts[this[row, column]];

    /// <summary>The texts of some cells of a row, joined with spaces.</summary>
    public string Joined(int row, int[] columns) =>
        columns is [var only] ? Text(row, only) : string.Join(' ', columns.Select(column => Text(row, column))).Trim();

    /// <summary>Whether a cell holds a value that the user gave, as the same word or the same number.</summary>
    public bool Says(int cell, string value) =>
        texts[cell].Equals(value.Trim(), StringComparison.OrdinalIgnoreCase)
        || (Numbers.Parse(value.Trim()) is { } number && Numbers[cell] == number);

    /// <summary>The row's number in the file, from 1.</summary>
    public int NumberOf(int row) => rowNumbers[row];

    /// <summary>The cells of a column that are not blank, from a given row down.</summary>
    public IEnumerable<int> Column(int column, int firstRow = 0)
    {
        for (var row = firstRow; row < Height; row++)
        {
            if (this[row, column] is not TextPool.Blank and var cell)
            {
                yield return cell;
            }
        }
    }

    public int FilledIn(int row) => rows[row].Length - rows[row].AsSpan().Count(TextPool.Blank);

    /// <summary>
    /// Where a header would be, before the layout is known: the first row that is fuller than a title.
    /// </summary>
    public int HeadingRow() =>
        HasStatedHeader is not null
            ? 0
            : Enumerable.Range(0, Math.Min(Height, TitleRows)).FirstOrDefault(row => FilledIn(row) > 1);

    /// <summary>The text above each column, if the table has a header.</summary>
    public string[] Headings() =>
        HeadingRow() is var row && row < Height ? [.. Enumerable.Range(0, Width).Select(at => Text(row, at))] : [];

    /// <summary>The column that has each of these headings, in any case, or -1.</summary>
    public int[] ColumnsHeaded(string[] wanted)
    {
        var headings = Headings();
        return Array.ConvertAll(wanted, heading =>
            Array.FindIndex(headings, text => Spelling.FoldedComparer.Equals(Spelling.Fold(text), heading))
        );
    }

    /// <summary>Makes room for this many rows at once.</summary>
    public void Expect(int height)
    {
        rows.EnsureCapacity(height);
        rowNumbers.EnsureCapacity(height);
    }

    /// <summary><paramref name="number"/> is the row's number in the file, from 1.</summary>
    public void Add(ReadOnlySpan<int> cells, int number)
    {
        cells = cells.TrimEnd(TextPool.Blank);
        if (!cells.IsEmpty)
        {
            if (cells.Length > block.Length - used)
            {
                var size = Math.Max(cells.Length, Math.Clamp(4 * block.Length, CornerSize, LargestBlock));
                block = GC.AllocateUninitializedArray<int>(size);
                used = 0;
            }

            cells.CopyTo(block.AsSpan(used));
            rows.Add(new TableRow(block, used, cells.Length));
            used += cells.Length;
            rowNumbers.Add(number);
            Width = Math.Max(Width, cells.Length);
        }
    }

    /// <summary>The place in the file of a row, a column or a cell.</summary>
    public Place PlaceOf(int? row, int? column = null) =>
        turnedFrom is null
            ? Origin(place with { Row = row is { } r ? rowNumbers[r] : null, Column = column + 1 })
            : turnedFrom.PlaceOf(column, row is { } t ? rowNumbers[t] - 1 : null);

    /// <summary>Where a cell of the file is here. Its row or column is null if that was left out.</summary>
    public (int? Row, int? Column) Locate(int rowNumber, int fileColumn)
    {
        static int? Find(Table table, int number) =>
            table.rowNumbers.BinarySearch(number) is >= 0 and var row ? row : null;
        return turnedFrom is null
            ? (Find(this, rowNumber), fileColumn)
            : (Find(this, fileColumn + 1), Find(turnedFrom, rowNumber));
    }

    /// <summary>The marks from a row down, with those in the rows that are left out for being blank.</summary>
    public IEnumerable<CellMark> MarksFrom(int firstRow)
    {
        var above = firstRow == 0 ? 0 : NumberOf(firstRow - 1);
        return Marks.Where(mark => (IsTurned ? mark.Column + 1 : mark.Row) > above);
    }

    /// <summary>A copy in which some cells are changed, perhaps with another <see cref="Origin"/>.</summary>
    public Table With(
        IEnumerable<(int Row, int Column, int Cell)> changes,
        Func<Place, Place>? origin = null,
        IReadOnlyList<CellMark>? marks = null
    )
    {
        var copy = new Table(place, description, texts)
        {
            HasStatedHeader = HasStatedHeader,
            FirstStatedRow = FirstStatedRow,
            IsCut = IsCut,
            Marks = marks ?? Marks,
            Origin = origin ?? Origin,
            Sheets = Sheets,
            turnedFrom = turnedFrom,
            numbers = numbers,
        };
        var changesIn = changes.ToLookup(change => change.Row);
        for (var row = 0; row < Height; row++)
        {
            var cells = rows[row].ToArray();
            foreach (var (_, column, cell) in changesIn[row])
            {
                Array.Resize(ref cells, Math.Max(cells.Length, column + 1));
                cells[column] = cell;
            }

            copy.Add(cells, rowNumbers[row]);
        }

        return copy;
    }

    /// <summary>A copy in which some cells are as if typed anew, without their errors or strikethrough.</summary>
    public Table Corrected(Dictionary<(int Row, int Column), int> cells)
    {
        bool Stays(CellMark mark) =>
            mark.LastColumn > mark.Column
            || Locate(mark.Row, mark.Column).Row is not { } row
            || !cells.ContainsKey((row, mark.Column));

        return With(cells.Select(cell => (cell.Key.Row, cell.Key.Column, cell.Value)), marks: [.. Marks.Where(Stays)]);
    }

    /// <summary>"column C", or "row 3" if the table is turned.</summary>
    public string ColumnName(int column) => WithinFile(PlaceOf(null, column));

    public string RowName(int row) => WithinFile(PlaceOf(row));

    /// <summary>A column as an option would state it.</summary>
    public string ReferenceTo(int column) =>
        IsTurned ? $"{PlaceOf(null, column).Row}" : Place.ColumnLetters(PlaceOf(null, column).Column!.Value);

    public string ReferenceTo(IEnumerable<int> columns)
    {
        int[] all = [.. columns];
        var isRange = all.Length > 2 && all.Index().All(column => column.Item == all[0] + column.Index);
        return isRange ? $"{ReferenceTo(all[0])}:{ReferenceTo(all[^1])}" : string.Join(',', all.Select(ReferenceTo));
    }

    /// <summary>The table with only some of its rows, of which those in <paramref name="above"/> hold nobody.</summary>
    public Table Cut(int[] above, IEnumerable<int> body, bool? hasStatedHeader)
    {
        var cut = new Table(place, description, texts)
        {
            HasStatedHeader = hasStatedHeader,
            IsCut = true,
            Marks = Marks,
            Origin = Origin,
        };
        cut.FirstStatedRow = above.Length;
        foreach (var row in above.Concat(body))
        {
            cut.Add(rows[row].AsSpan(), rowNumbers[row]);
        }

        return cut;
    }

    /// <summary>The table with rows and columns exchanged.</summary>
    public Table Turned()
    {
        InputLimits.RequireGridSize(Height, Width, place);
        var columns = new List<int>[Width];
        for (var row = 0; row < Height; row++)
        {
            for (var column = 0; column < rows[row].Length; column++)
            {
                if (rows[row][column] != TextPool.Blank)
                {
                    var cells = columns[column] ??= [];
                    cells.AddRange(Enumerable.Repeat(TextPool.Blank, row - cells.Count).Append(rows[row][column]));
                }
            }
        }

        var turned = new Table(place, description, texts)
        {
            turnedFrom = this,
            numbers = numbers,
            Marks = Marks,
            Origin = Origin,
        };
        for (var column = 0; column < Width; column++)
        {
            turned.Add(CollectionsMarshal.AsSpan(columns[column]), column + 1);
        }

        return turned;
    }

    /// <summary>One text's <see cref="FoldedKey"/>, which is not worked out again if all have been.</summary>
    public ulong FoldedKeyOf(int text) => text < foldedKeys?.Length ? foldedKeys[text] : FoldedKey.Of(texts.Utf8(text));

    /// <summary>The top left corner, with texts of its own, on which many layouts can be tried cheaply.</summary>
    public Table Corner()
    {
        var corner = new Table(place, description, new TextPool())
        {
            HasStatedHeader = HasStatedHeader,
            FirstStatedRow = FirstStatedRow,
            Origin = Origin,
        };
        for (var row = 0; row < Math.Min(CornerSize, Height); row++)
        {
            int[] cells =
            [
                .. rows[row].Take(CornerSize).Select(cell => corner.Texts.InternUtf8(StartOf(texts.Utf8(cell), row))),
            ];
            corner.rows.Add(new TableRow(cells, 0, cells.Length));
            corner.rowNumbers.Add(rowNumbers[row]);
        }

        corner.Width = Math.Min(CornerSize, Width);
        return corner;
    }

    /// <summary>
    /// The start of a long list says as much about a layout as the whole. A header's question may be long too.
    /// </summary>
    private static ReadOnlySpan<byte> StartOf(ReadOnlySpan<byte> text, int row)
    {
        var longest = row < 3 ? 4 * LongestInCorner : LongestInCorner;
        var end =
            text.Length > longest && Utf8Text.IsUtf8(text) ? text[..LongestInCorner].LastIndexOfAny(",;>|\n"u8) : -1;
        return end > 0 ? Utf8Text.Trim(text[..end]) : text;
    }

    private string WithinFile(Place cell) =>
        cell.File == place.File
            ? (cell with { File = null, Sheet = cell.Sheet == place.Sheet ? null : cell.Sheet }).ToString()
            : cell.ToString();
}
