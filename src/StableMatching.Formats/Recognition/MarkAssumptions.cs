namespace StableMatching.Formats.Recognition;

/// <summary>The defaults for what a workbook shows beside its text. Only editing it changes them.</summary>
internal static class MarkAssumptions
{
    private const int MostQuoted = 5;

    public static Assumption ErrorsAreBlank(Table table, CellMark[] errors) =>
        new(
            errors[0].In(table),
            $"{Listed(errors, table)} {(errors.Length == 1 ? "is a blank" : "are blanks")}",
            "Put in the value that is meant, or clear the cell."
        )
        {
            Cells = [.. errors.Select(mark => mark.In(table))],
        };

    public static Assumption StruckNames(Table table, CellMark[] names) =>
        new(
            names[0].In(table),
            $"{List(names.Select(name => Wording.Quote(name.Text)))} {(names.Length == 1 ? "takes" : "take")} part, "
                + "though struck through",
            $"To leave someone out, delete the {(table.IsTurned ? "column" : "row")}, and add "
                + ReadSettings.SkipUnknown.Named
                + " if others list them. To keep them, remove the strikethrough."
        )
        {
            Cells = [.. names.Select(mark => mark.In(table))],
        };

    public static Assumption StruckCells(Table table, CellMark[] cells) =>
        new(
            cells[0].In(table),
            $"{Listed(cells, table)} {(cells.Length == 1 ? "counts" : "count")}, though struck through",
            "To leave something out, delete it. To keep it, remove the strikethrough."
        )
        {
            Cells = [.. cells.Select(mark => mark.In(table))],
        };

    private static string Listed(CellMark[] marks, Table table) => List(marks.Select(mark => Quoted(mark, table)));

    private static string Quoted(CellMark mark, Table table)
    {
        var cell = mark.In(table);
        return $"{Wording.Quote(mark.Text)} in {Place.ColumnLetters(cell.Column!.Value)}{cell.Row}";
    }

    private static string List(IEnumerable<string> items) => Wording.List([.. items], most: MostQuoted);
}
