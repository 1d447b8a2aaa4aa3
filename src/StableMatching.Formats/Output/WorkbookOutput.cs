using System.Drawing;
using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace StableMatching.Formats.Output;

/// <summary>Writes .xlsx workbooks. Names go in text cells, which a spreadsheet never runs.</summary>
internal static partial class WorkbookOutput
{
    private const int RowsPerSheet = 1_048_575;
    private const int LongestCell = 32_767;
    private const int ColumnWidth = 20;
    private const int RowsMeasured = 500;

    private static readonly Color HeaderTint = Color.FromArgb(0xE5, 0xF4, 0xF1);

    public static void Write(IEnumerable<Sheet> sheets, Stream destination)
    {
        // By default, readers may trim a cell's spaces, and those that need cell references, as OLE DB does, fail.
        var options = new SpreadCheetahOptions { PreserveStringWhitespace = true, WriteCellReferenceAttributes = true };
        using var workbook = Completed(Spreadsheet.CreateNewAsync(new SynchronousStream(destination), options));
        var styles = new Styles(
            workbook.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = HeaderTint } }),
            workbook.AddStyle(new Style { Alignment = { Vertical = VerticalAlignment.Top } }),
            workbook.AddStyle(new Style { Alignment = { Vertical = VerticalAlignment.Top, WrapText = true } })
        );
        foreach (var sheet in sheets)
        {
            WriteSheet(sheet, workbook, styles);
        }

        Completed(workbook.FinishAsync());
    }

    /// <summary>Widths come before the rows in the file, so they are fitted to the first rows.</summary>
    private static void WriteSheet(Sheet sheet, Spreadsheet workbook, Styles styles)
    {
        using var chunks = sheet.Rows.Chunk(RowsMeasured).GetEnumerator();
        var rows = chunks.MoveNext() ? chunks.Current : [];
        ColumnFit[] fits =
        [
            .. sheet.Columns.Select(
                (header, at) => ColumnFit.For(header, rows.Select(row => row.ElementAtOrDefault(at)))
            ),
        ];
        var wraps = Array.Exists(fits, fit => fit.Wraps);
        void Start(string name)
        {
            Completed(workbook.StartWorksheetAsync(name, OptionsFor(fits)));
            Completed(workbook.AddHeaderRowAsync(Array.ConvertAll(sheet.Columns, Escape), styles.Header));
        }

        StyledCell Styled(Cell cell, int at) =>
            new(DataCellOf(cell), fits.ElementAtOrDefault(at).Wraps ? styles.Wrapped : styles.BesideWrapped);

        Start(sheet.Name);
        for (var written = 0L; rows.Length > 0; rows = chunks.MoveNext() ? chunks.Current : [])
        {
            foreach (var row in rows.Select(Fitted))
            {
                if (written > 0 && written % RowsPerSheet == 0)
                {
                    Start($"{sheet.Name} {(written / RowsPerSheet) + 1}");
                }

                Completed(
                    wraps
                        ? workbook.AddRowAsync(row.Select(Styled).ToArray())
                        : workbook.AddRowAsync(Array.ConvertAll(row, DataCellOf))
                );
                written++;
            }
        }
    }

    private static WorksheetOptions OptionsFor(ColumnFit[] fits)
    {
        var options = new WorksheetOptions { FrozenRows = 1, DefaultColumnWidth = ColumnWidth };
        foreach (var (at, fit) in fits.Index())
        {
            options.Column(at + 1).Width = fit.Width;
        }

        options.AutoFilter = fits.Length > 1 ? new AutoFilterOptions($"A1:{Place.ColumnLetters(fits.Length)}1") : null;
        return options;
    }

    /// <summary>Excel cuts off a longer text, so the rest of it goes on in cells after the row's last.</summary>
    private static Cell[] Fitted(Cell[] row)
    {
        if (!Array.Exists(row, cell => cell.Text?.Length > LongestCell))
        {
            return row;
        }

        var pieces = Array.ConvertAll(row, cell => Pieces(cell).ToArray());
        return [.. pieces.Select(each => each[0]), .. pieces.SelectMany(each => each[1..])];
    }

    private static IEnumerable<Cell> Pieces(Cell cell)
    {
        var rest = cell.Text.AsMemory();
        while (rest.Length > LongestCell)
        {
            var length = char.IsLowSurrogate(rest.Span[LongestCell]) ? LongestCell - 1 : LongestCell;
            yield return rest[..length].ToString();
            rest = rest[length..];
        }

        yield return cell.Text is null ? cell : rest.ToString();
    }

    private static DataCell DataCellOf(Cell cell) => cell.Text is { } text ? new(Escape(text)) : new(cell.Number);

    // SpreadCheetah has only asynchronous methods. On a SynchronousStream they end before they return, so nothing
    // waits here: a wait could deadlock a user interface, and throws in WebAssembly.
    private static void Completed(ValueTask step) => step.AsTask().GetAwaiter().GetResult();

    private static T Completed<T>(ValueTask<T> step) => step.AsTask().GetAwaiter().GetResult();

    /// <summary>XML cannot hold most control characters, so workbooks spell them <c>_x001B_</c>.</summary>
    private static string Escape(string text) => Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();

    private sealed record Styles(StyleId Header, StyleId BesideWrapped, StyleId Wrapped);
}
