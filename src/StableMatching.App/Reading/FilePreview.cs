namespace StableMatching.App;

/// <summary>A cell or a line of a preview, and whether a problem lies in it.</summary>
internal readonly record struct PreviewCell(string Text, bool IsWrong);

/// <summary>A row or a line, by its number in the file.</summary>
internal sealed record PreviewRow(int Number, IReadOnlyList<PreviewCell> Cells, IReadOnlyList<Problem> Problems);

/// <summary>The top left corner of a file or sheet, and each row or line of it that has a problem.</summary>
/// <param name="Place">The file or sheet.</param>
/// <param name="Size">A table's rows and columns, in words. Null for a file that is not a table.</param>
/// <param name="Columns">The letters of the columns that are shown. Empty for a file that is not a table.</param>
/// <param name="Rows">The rows or lines that are shown.</param>
internal sealed record FilePreview(
    Place Place,
    string? Size,
    IReadOnlyList<string> Columns,
    IReadOnlyList<PreviewRow> Rows
)
{
    private const int RowsShown = 4,
        ColumnsShown = 8,
        SheetsShown = 3,
        CellLength = 28,
        LineLength = 160;

    /// <summary>A file that cannot be opened has none, and reading the market says why.</summary>
    public static IReadOnlyList<FilePreview> Of(
        InputFile file,
        IReadOnlyDictionary<Setting, string> stated,
        IEnumerable<Problem> problems,
        WorkMonitor monitor
    )
    {
        Problem[] own = [.. problems.Where(problem => problem.Place.File == file.Name)];
        try
        {
            return [.. Of(new OpenedInput(file, stated.ToReadOptions(), new ReadLog(monitor.Work), () => ""), own)];
        }
        catch (InvalidInputException)
        {
            return [];
        }
    }

    private static IEnumerable<FilePreview> Of(OpenedInput source, Problem[] problems)
    {
        if (source.Kind is InputKind.Document or InputKind.ToolText)
        {
            yield return OfLines(source.Text, problems);
            yield break;
        }

        foreach (var (index, table) in source.Tables().Index())
        {
            var here = Array.FindAll(problems, problem =>
                problem.Place.Sheet == table.Place.Sheet && problem.Place.Row is not null
            );
            if (index < SheetsShown || here.Length > 0)
            {
                yield return OfTable(table, here);
            }
        }
    }

    private static FilePreview OfLines(TextFile text, Problem[] problems)
    {
        var byLine = problems.ToLookup(problem => problem.Place.Line);
        var rows = TextLines
            .Of(text)
            .Where((line, i) => i < RowsShown || byLine.Contains(line.Number))
            .Select(line => new PreviewRow(
                line.Number,
                [new PreviewCell(Wording.Shorten(line.Text, LineLength), byLine.Contains(line.Number))],
                [.. byLine[line.Number]]
            ));
        return new FilePreview(text.File.Place, Size: null, Columns: [], [.. rows]);
    }

    private static FilePreview OfTable(Table table, Problem[] problems)
    {
        var byRow = problems.ToLookup(problem => problem.Place.Row);
        var wrongColumns = problems.Select(problem => problem.Place.Column - 1).OfType<int>();
        int[] columns = [.. Enumerable.Range(0, Math.Min(table.Width, ColumnsShown)).Union(wrongColumns).Order()];
        PreviewRow RowAt(int row)
        {
            var number = table.PlaceOf(row).Row!.Value;
            Problem[] here = [.. byRow[number]];
            var cells = Array.ConvertAll(columns, column => new PreviewCell(
                Wording.Shorten(table.Text(row, column), CellLength),
                IsWrong: here.Any(problem => problem.Place.Column is null || problem.Place.Column == column + 1)
            ));
            return new PreviewRow(number, cells, here);
        }

        var rows = Enumerable
            .Range(0, table.Height)
            .Where(row => row < RowsShown || (problems.Length > 0 && byRow.Contains(table.PlaceOf(row).Row)));
        return new FilePreview(
            table.Place,
            $"{Wording.Count(table.Height, "row")}, {Wording.Count(table.Width, "column")}",
            Array.ConvertAll(columns, column => Place.ColumnLetters(column + 1)),
            [.. rows.Select(RowAt)]
        );
    }
}
