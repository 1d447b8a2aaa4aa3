namespace StableMatching.Formats.Recognition;

/// <summary>
/// The defaults that recognition applies where nothing contradicts them, each with the setting that changes it.
/// </summary>
internal static class Assumptions
{
    public static Assumption RowIsHeader(Reading reading, int row) =>
        new(
            reading.Table.PlaceOf(row),
            $"the row that starts with {Wording.Quote(reading.NameIn(row))} is the header",
            "If there is none, add " + reading.Settings.HeaderRow.As(0) + "."
        );

    public static Assumption ListsInRows(Place people) =>
        new(
            people,
            "each row holds a person's list, though each column could",
            "If the columns do, add " + ReadSettings.Applicants.Layout.As(Layout.Columns) + "."
        );

    public static Assumption Names(Reading reading, int column) =>
        new(
            reading.Table.Place,
            $"{reading.Header.Naming(column)} holds the names",
            "If another column does, give it with " + reading.Settings.NameColumn.Named + "."
        );

    public static Assumption ApplicantsComeFirst(Reading applicants) =>
        new(
            applicants.Table.Place,
            $"the first table, with names in {applicants.Header.Naming(applicants.NameColumns)}, is the applicants'",
            "If it is the hosts', give it second, or name its sheet with " + ReadSettings.Hosts.Sheet.Named + "."
        );

    public static Assumption RowIsTitle(Reading reading, int row) =>
        new(
            reading.Table.PlaceOf(row),
            $"{Wording.Quote(reading.NameIn(row))} is a title",
            "If it is a name, add " + reading.Settings.HeaderRow.As(0) + "."
        );

    public static Assumption Remarks(Reading reading, int[] rows)
    {
        var table = reading.Table;
        var texts = Wording.List(
            [.. rows.Select(row => Wording.Quote(table.Texts[table[row].First(cell => cell != TextPool.Blank)]))],
            most: 3
        );
        return new(
            table.PlaceOf(rows[0]),
            $"{texts} {(rows.Length == 1 ? "is a remark" : "are remarks")} under the table",
            ToReadAllRows(reading)
        );
    }

    public static Assumption TitlesOfBlocks(Reading reading, int[] rows) =>
        new(
            reading.Table.PlaceOf(rows[0]),
            $"{Wording.Quote(reading.Table.Texts[reading.Table[rows[0]][^1]])} is a title"
                + (rows.Length > 1 ? $", and so for {rows.Length - 1} more" : ""),
            ToReadAllRows(reading)
        );

    public static Assumption Total(Reading reading, int row) =>
        new(
            reading.Table.PlaceOf(row),
            $"the row {Wording.Quote(reading.NameIn(row))} is a total, since it is the sum of those above",
            ToReadAllRows(reading)
        );

    public static Assumption FirstChoice(LayoutContext context, Header header, int column, int[] rest) =>
        new(
            header.Table.PlaceOf(header.Row, column),
            $"{Wording.Quote(header[column])} is the first choice",
            "If it is no choice, add " + context.Settings.ChoiceColumns.As(header.Table.ReferenceTo(rest)) + "."
        );

    public static Assumption LeftToRight(LayoutContext context, Header header, int[] columns) =>
        new(
            header.Table.PlaceOf(header.Row),
            $"{header.Naming(columns)} are choices, best first",
            "If not, give the columns in order with " + context.Settings.ChoiceColumns.Named + "."
        );

    public static Assumption NoChoices(Reading reading, int[] columns) =>
        new(
            reading.Table.Place,
            $"there are no choices in {reading.Header.Naming(columns)}",
            "If there are, give all the columns in order with " + reading.Settings.ChoiceColumns.Named + "."
        )
        {
            Cells = [.. columns.Select(column => reading.Table.PlaceOf(null, column))],
        };

    public static Assumption NoList(Reading reading, int[] columns) =>
        new(
            reading.Table.Place,
            $"{reading.Noun}s rank nobody in {reading.Header.Naming(columns)}",
            "If they do, give their lists' columns with " + reading.Settings.ChoiceColumns.Named + "."
        );

    public static Assumption Ticks(Reading reading) =>
        new(
            reading.Table.PlaceOf(reading.Header.Row, reading.ListColumns[0]),
            $"the names under {Wording.Quote(reading.Header[reading.ListColumns[0]])} are ticks, all tied, "
                + "and not a ranking",
            "If they are best first, add " + reading.Settings.Layout.As(Layout.Cell) + "."
        );

    public static Assumption Ranking(Reading reading) =>
        new(
            reading.Table.Place,
            $"each cell of {reading.Header.Naming(reading.ListColumns)} is a ranking, best first",
            "If the names are ticks, all tied, add " + reading.Settings.Layout.As(Layout.Rows) + "."
        );

    public static Assumption OneIsBest(Reading reading, int column) =>
        new(
            reading.Table.Place,
            $"1 is best in {reading.Header.Naming(column)}",
            "If higher is better, add " + ReadSettings.Grid.As(GridMeaning.Scores) + "."
        );

    public static Assumption NoteIsLegend(Reading reading, string note, GridMeaning meaning) =>
        new(
            reading.Table.Place,
            $"{(meaning == GridMeaning.Ranks ? "lower" : "higher")} numbers are better, as {Wording.Quote(note)} says",
            "If not, add "
                + ReadSettings.Grid.As(meaning == GridMeaning.Ranks ? GridMeaning.Scores : GridMeaning.Ranks)
                + "."
        );

    public static Assumption TakesPart(Reading reading, int[] rows, string cell) =>
        new(
            reading.Table.PlaceOf(rows[0]),
            $"{reading.Who(rows[0])} takes part"
                + (cell == reading.NameIn(rows[0]) ? "" : $", despite {Wording.Quote(cell)}")
                + (rows.Length > 1 ? $", and so for {rows.Length - 1} more" : ""),
            "If not, delete the row, or leave it outside " + reading.Settings.Rows.Named + "."
        )
        {
            Cells = reading.NameCells(rows),
        };

    public static Assumption ZeroMeansNo(Reading reading) =>
        new(
            reading.Table.Place,
            "\"0\" means not chosen, since the ranks count from 1",
            "If it is the best rank, add " + ReadSettings.Unacceptable.As("none") + "."
        );

    public static Assumption ZeroIsNumber(Reading reading, GridMeaning meaning) =>
        new(
            reading.Table.Place,
            $"\"0\" is a {(meaning == GridMeaning.Ranks ? "rank" : "score")} like any other",
            "If it means no, add " + ReadSettings.Unacceptable.As("0") + "."
        );

    public static Assumption Capacities(Reading reading, int column) =>
        new(
            reading.Table.Place,
            $"{reading.Header.Naming(column)} holds the capacities",
            "If not, name their column with "
                + reading.Settings.CapacityColumn.Named
                + (reading.IsBesideHosts ? "" : ", or add " + Ignoring(reading, column))
                + "."
        );

    public static Assumption CapacitiesAndNot(Reading reading, int column, int[] rivals) =>
        new(
            reading.Table.Place,
            $"the capacities are in {reading.Header.Naming(column)}, and not in {reading.Header.NamingAny(rivals)}",
            "If not, add " + reading.Settings.CapacityColumn.As(reading.Table.ReferenceTo(rivals[0])) + "."
        );

    public static Assumption NotCapacities(Reading reading, int column) =>
        new(
            reading.Table.Place,
            $"{reading.Header.Naming(column)} holds no capacities, since its numbers look like those of rooms or rows",
            "If it does, add " + reading.Settings.CapacityColumn.As(reading.Table.ReferenceTo(column)) + "."
        );

    public static Assumption OnePlaceEach(Reading reading, int column) =>
        new(
            reading.Table.Place,
            $"each {reading.Noun} takes one place, whatever {reading.Header.Naming(column)} says",
            "If it gives their numbers of places, add "
                + reading.Settings.CapacityColumn.As(reading.Table.ReferenceTo(column))
                + "."
        );

    public static Assumption Minimums(Reading reading, int column) =>
        new(
            reading.Table.Place,
            $"{reading.Header.Naming(column)} holds the fewest that each {reading.Noun} should get",
            reading.IsBesideHosts ? "If not, delete the column." : "If not, add " + Ignoring(reading, column) + "."
        )
        {
            Cells = [reading.Table.PlaceOf(reading.Header.Row ?? reading.Header.FirstRow, column)],
        };

    public static Assumption SharedOrder(Reading reading, int column, GridMeaning meaning) =>
        new(
            reading.Table.Place,
            $"hosts rank applicants by {reading.Header.Naming(column)}, "
                + $"{(meaning == GridMeaning.Ranks ? "lowest" : "highest")} first",
            "For a lottery, add " + Ignoring(reading, column) + "."
        );

    public static Assumption NoSharedOrder(Reading reading, int[] columns) =>
        new(
            reading.Table.Place,
            $"hosts do not rank applicants by {reading.Header.NamingAny(columns)}",
            "If they do, name a column of numbers with " + LayoutFaults.RankOrScoreColumn + "."
        )
        {
            Cells = [.. columns.Select(column => reading.Table.PlaceOf(null, column))],
        };

    public static Assumption DressedNames(Reading reading, string text, string meant, int count) =>
        new(
            reading.Table.Place,
            $"{Wording.Quote(text)} means {Wording.Quote(meant)}" + (count > 1 ? $", and so for {count - 1} more" : ""),
            "If the names are in another column, give it with "
                + ReadSettings.Of(reading.Side.Other()).NameColumn.Named
                + "."
        );

    public static Phrase Ignoring(Reading reading, params int[] columns) =>
        reading.Settings.IgnoreColumns.As(reading.Table.ReferenceTo(reading.IgnoredColumns.Concat(columns)));

    private static Phrase ToReadAllRows(Reading reading)
    {
        var table = reading.Table;
        var rows = $"{table.NumberOf(reading.Header.FirstRow)}:{table.NumberOf(table.Height - 1)}";
        return reading.IsBesideHosts
            ? "If it is a host, give it a row in the hosts' table too."
            : "To read every row, add " + reading.Settings.Rows.As(rows) + ".";
    }
}
