using System.Globalization;

namespace StableMatching.Formats.Drafting;

/// <summary>
/// The corrections that name a file. Each changes that file's table as it is opened, and only where the table still has
/// what was written, so that a file which has been replaced is not damaged.
/// </summary>
internal sealed class CellCorrections
{
    private static readonly string[] Headings = ["written", "meant", "file", "sheet", "row", "column"];

    private readonly List<Correction> corrections = [];
    private readonly Dictionary<string, string?> originals = [];

    public CellCorrections(IEnumerable<Table> tables, ProblemList problems)
    {
        foreach (var table in tables.Where(HasFiles))
        {
            var columns = table.ColumnsHeaded(Headings);
            for (var row = table.HeadingRow() + 1; row < table.Height; row++)
            {
                Add(table, row, columns, problems);
            }
        }
    }

    /// <summary>The columns that are blank in the correction of a name, and not in one of these.</summary>
    public static int[] PlaceColumnsOf(Table table) => HasFiles(table) ? table.ColumnsHeaded(Headings[2..]) : [];

    /// <summary>Without that column, one that is headed "row" is only somebody's note.</summary>
    private static bool HasFiles(Table table) => table.ColumnsHeaded(["file"]) is [>= 0];

    /// <summary>Call it before the file is opened, so that corrections find it by its original name too.</summary>
    public void Expect(InputFile file) => originals[file.Name] = file.Original;

    public Table Apply(Table table)
    {
        var file = Path.GetFileName(table.Place.File);
        var original = originals.GetValueOrDefault(table.Place.File ?? "");
        bool IsHere(Correction one) =>
            (one.File == file || one.File == original) && (one.Sheet.Length == 0 || one.Sheet == table.Place.Sheet);

        // A later correction sees what an earlier one has made of a cell.
        Dictionary<(int Row, int Column), int> changes = [];
        foreach (var correction in corrections.Where(IsHere))
        {
            bool HasWritten((int Row, int Column) cell) =>
                table.Texts[changes.GetValueOrDefault(cell, table[cell.Row, cell.Column])] == correction.Written;

            var cells = CellsOf(table, correction);
            (int Row, int Column)[] found = [.. cells.Where(HasWritten)];
            correction.WasMade |= found.Length > 0;
            foreach (var cell in correction.LeavesOutLine && found.Length > 0 ? cells : found)
            {
                changes[cell] = table.Texts.Intern(correction.Meant);
            }
        }

        return changes.Count == 0 ? table : table.Corrected(changes);
    }

    /// <summary>Call it once every table has been opened.</summary>
    public void Report(ReadLog log)
    {
        foreach (var correction in corrections.Where(one => !one.WasMade))
        {
            log.Findings?.IdleCorrections.Add(correction.Place);
            log.Repairs.Note(
                "Corrections passed over, since the file does not have that text there",
                correction.Place.ToString
            );
        }
    }

    private static IEnumerable<(int Row, int Column)> CellsOf(Table table, Correction correction)
    {
        var rows = Enumerable.Range(0, table.Height);
        if (correction.Row is { } number)
        {
            rows = table.Locate(number, 0).Row is { } found ? [found] : [];
        }

        var columns = Enumerable.Range(0, table.Width);
        if (correction.Column is { } letters)
        {
            columns = ColumnReference.One(table, letters) is { } found ? [found] : [];
        }

        return rows.SelectMany(_ => columns, (row, column) => (row, column));
    }

    private void Add(Table table, int row, int[] columns, ProblemList problems)
    {
        var words = Array.ConvertAll(columns, column => table.Text(row, column));
        if (
            words is not [var written, var meant, var file, var sheet, var rowText, var column]
            || words is [_, _, "", "", "", ""]
        )
        {
            return;
        }

        var isNumber = int.TryParse(rowText, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        var correction = new Correction(table.PlaceOf(row), written, meant, Path.GetFileName(file), sheet)
        {
            Row = isNumber ? number : null,
            Column = column.Length > 0 ? column : null,
        };
        if (file.Length == 0)
        {
            problems.Add(CorrectionFaults.CorrectionWithoutFile(correction.Place));
        }
        else if (rowText.Length > 0 && !isNumber)
        {
            problems.Add(CorrectionFaults.CorrectionOfNoRow(table.PlaceOf(row, columns[4]), rowText));
        }
        else if (correction is { Row: null } or { Column: null } && written.Length == 0)
        {
            problems.Add(CorrectionFaults.CorrectionOfEveryBlank(correction.Place));
        }
        else
        {
            corrections.Add(correction);
        }
    }

    private sealed record Correction(Place Place, string Written, string Meant, string File, string Sheet)
    {
        public int? Row { get; init; }

        public string? Column { get; init; }

        public bool WasMade { get; set; }

        public bool LeavesOutLine => Meant.Length == 0 && Row is null != Column is null;
    }
}
