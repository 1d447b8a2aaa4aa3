namespace StableMatching.Formats.Recognition;

/// <summary>Columns that could mean more than one thing, with the setting that says which.</summary>
internal static class LayoutFaults
{
    private static readonly Phrase RanksOrScores =
        "Add "
        + ReadSettings.Grid.As(GridMeaning.Ranks)
        + " if lower is better, or "
        + ReadSettings.Grid.As(GridMeaning.Scores)
        + " if higher is better.";

    public static readonly Phrase RankOrScoreColumn =
        ReadSettings.RankColumn.Named
        + " if lower is better or "
        + ReadSettings.ScoreColumn.Named
        + " if higher is better";

    public static Problem CapacitiesOrChoices(LayoutContext context, int column) =>
        Fault.At(
            context.Table.PlaceOf(null, column),
            "these numbers could be capacities or first choices. Say which with "
                + context.Settings.CapacityColumn.Named
                + " or "
                + context.Settings.ChoiceColumns.Named
                + "."
        );

    public static Problem NumbersBetweenChoices(LayoutContext context, int column) =>
        Fault.At(
            context.Table.PlaceOf(null, column),
            "these numbers stand between choices, and may order them. If the choices are best first, "
                + "give their columns "
                + "with "
                + context.Settings.ChoiceColumns.Named
                + "."
        );

    public static Problem NumbersMayBeCapacities(Reading reading, int column) =>
        Fault.At(
            reading.Table.PlaceOf(null, column),
            $"these numbers, which start with {Wording.Quote(reading.Sample(column)[0])}, may be the capacities. "
                + "If they are, add "
                + reading.Settings.CapacityColumn.As(reading.Table.ReferenceTo(column))
                + "; if not, add "
                + Assumptions.Ignoring(reading, column)
                + "."
        );

    public static Problem HeaderOrParticipant(Reading reading, int row)
    {
        var cells = reading
            .ListColumns.Select(column => reading.Table.Text(row, column))
            .Where(text => text.Length > 0);
        return Fault.At(
            reading.Table.PlaceOf(row),
            $"this row may be the header, or {reading.Who(row)} with the unknown "
                + $"{Wording.List([.. cells.Select(Wording.Quote)], most: 3)}. If it is the header, add "
                + reading.Settings.HeaderRow.As(reading.Table.NumberOf(row))
                + "; if not, add "
                + reading.Settings.HeaderRow.As(0)
                + ".",
            [("name", reading.NameIn(row))]
        );
    }

    public static Problem SeveralSetsOfChoices(LayoutContext context, Header header, int[] columns) =>
        Fault.At(
            context.Table.PlaceOf(header.Row),
            $"more than one set of columns ranks the {context.Side.Other().Plural()}, since {header.Naming(columns)} "
                + "have the same place. Give one set's columns with "
                + context.Settings.ChoiceColumns.Named
                + ".",
            [("columns", header.Naming(columns))]
        );

    public static Problem ColumnMayNotBeChoice(LayoutContext context, Header header, int column, int[] others) =>
        Fault.At(
            context.Table.PlaceOf(header.Row, column),
            $"{(header[column].Length > 0 ? Wording.Quote(header[column]) : "this column")} names "
                + $"{context.Side.Other().Plural()}, but may not be a choice. If it is not, add "
                + context.Settings.ChoiceColumns.As(context.Table.ReferenceTo(others))
                + "; if it is, put it among those columns, best first.",
            [("header", header[column])]
        );

    public static Problem UnclearOrderOfColumns(LayoutContext context, Header header, int left, int right) =>
        Fault.At(
            context.Table.PlaceOf(header.Row, left),
            $"{Wording.Quote(header[left])} stands before {Wording.Quote(header[right])}, "
                + "but seems to be a later choice. "
                + "Give the columns, best first, with "
                + context.Settings.ChoiceColumns.Named
                + ".",
            [("header", header[left])]
        );

    public static Problem RankingOrTicks(Reading reading) =>
        Fault.At(
            reading.Table.Place,
            $"{reading.Header.Naming(reading.ListColumns)} may hold ticks and not a ranking, "
                + "since the names are always "
                + "in the same order. If they are all tied, add "
                + reading.Settings.Layout.As(Layout.Rows)
                + "; if they are best first, add "
                + reading.Settings.Layout.As(Layout.Cell)
                + "."
        );

    public static Problem ListOrOtherFact(Reading reading, int column) =>
        Fault.At(
            reading.Table.PlaceOf(reading.Header.Row, column),
            $"{Wording.Quote(reading.Header[column])} names applicants, but may not be the {reading.Noun}s' lists. "
                + "If it is not, add "
                + Assumptions.Ignoring(reading, column)
                + "; if it is, add "
                + reading.Settings.ChoiceColumns.As(reading.Table.ReferenceTo(column))
                + ".",
            [("header", reading.Header[column])]
        );

    public static Problem TwoNamesForOne(Reading reading, string[] texts, string meant) =>
        Fault.At(
            reading.Table.Place,
            $"{Wording.Quote(texts[0])} and {Wording.Quote(texts[1])} may both mean {Wording.Quote(meant)}. "
                + "If they do, spell them alike; if not, give each a row of its own in the other table.",
            [("name", meant)]
        );

    public static Problem SeveralWholeLists(LayoutContext context, Header header, int[] columns) =>
        Fault.At(
            context.Table.Place,
            $"{header.Naming(columns)} each hold a whole list. Choose one with "
                + context.Settings.ChoiceColumns.Named
                + ".",
            [("columns", header.Naming(columns)), ("candidates", header.Table.ReferenceTo(columns))]
        );

    public static Problem RepeatedGridColumn(LayoutContext context, Header header, int column, string name) =>
        Fault.At(
            context.Table.PlaceOf(header.Row, column),
            $"{Wording.Quote(name)} heads more than one column. Remove one, or say which to read with "
                + context.Settings.ChoiceColumns.Named
                + ".",
            [("name", name)]
        );

    public static Problem GridOfRanksOrScores(Reading reading, string question)
    {
        var where =
            question.Length > 0 ? $"under {Wording.Quote(question.TrimEnd(' ', '[', '-', ':'))}" : "in this grid";
        return Fault.At(reading.Table.Place, $"the numbers {where} could be ranks or scores. " + RanksOrScores);
    }

    public static Problem ColumnOfRanksOrScores(Reading reading, int column) =>
        Fault.At(
            reading.Table.Place,
            $"the numbers in {reading.Header.Naming(column)} could be ranks or scores. " + RanksOrScores
        );

    public static Problem GridOfWords(Reading reading, string[] words) =>
        Fault.At(
            reading.Table.Place,
            $"this grid holds the words {Wording.List([.. words.Select(Wording.Quote)], most: 12)}. "
                + "Give them best first, "
                + "separated by >, with "
                + ReadSettings.Scale.Named
                + ". If one means no, name it with "
                + ReadSettings.Unacceptable.Named
                + " instead.",
            [("words", string.Join('\n', words))]
        );

    public static Problem MarksMayRefuse(Reading reading, string[] words) =>
        Fault.At(
            reading.Table.PlaceOf(reading.Header.Row, reading.ListColumns[0]),
            $"the marks under {Wording.Quote(reading.Header[reading.ListColumns[0]])} seem to mean no. "
                + "Mark what is acceptable instead. If they mean yes, add "
                + ReadSettings.Scale.As(string.Join('=', words.Where(CellWords.MeansYes)))
                + "."
        );

    public static Problem ChoicesMayRefuse(LayoutContext context, Header header, int[] columns) =>
        Fault.At(
            context.Table.PlaceOf(header.Row, columns[0]),
            $"{Wording.Quote(header[columns[0]])} seems to say what is not wanted, and no other column has choices. "
                + "If it does hold choices, add "
                + context.Settings.ChoiceColumns.As(context.Table.ReferenceTo(columns))
                + ".",
            [("header", header[columns[0]])]
        );

    public static Problem ListMayRunBackwards(LayoutContext context, Header header, int[] columns) =>
        Fault.At(
            context.Table.PlaceOf(header.Row, columns[0]),
            $"{Wording.Quote(header[columns[0]])} seems to put the best last. Give a choice a cell each, and name "
                + "their columns, best first, with "
                + context.Settings.ChoiceColumns.Named
                + ". If the best is first already, add "
                + context.Settings.ChoiceColumns.As(context.Table.ReferenceTo(columns))
                + ".",
            [("header", header[columns[0]])]
        );

    public static Problem RowMayHoldCapacities(Reading reading, int row) =>
        Fault.At(
            reading.Table.PlaceOf(row),
            $"{Wording.Quote(reading.NameIn(row))} seems to be a row of capacities, and no {reading.Noun}. Give them "
                + "in a table of their own with "
                + ReadSettings.Capacities.Named
                + ", and the other rows with "
                + reading.Settings.Rows.Named
                + ".",
            [("name", reading.NameIn(row))]
        );

    public static Problem SeveralOrderingColumns(LayoutContext context, Header header, int[] columns) =>
        Fault.At(
            context.Table.Place,
            $"the choices could be ordered by {header.Naming(columns)}. "
                + $"Name the {context.Side.Other().Plural()}' column and one of these with "
                + context.Settings.ChoiceColumns.Named
                + ".",
            [("columns", header.Naming(columns)), ("candidates", header.Table.ReferenceTo(columns))]
        );

    public static Problem ListsNameNoApplicant(LayoutContext context, int column, string firstCell) =>
        Fault.At(
            context.Table.PlaceOf(null, column),
            $"this looks like the {context.Noun}s' preferences, but {Wording.Quote(firstCell)} names no applicant. "
                + "Call applicants as their own table does, or say which of its columns to use with "
                + ReadSettings.Applicants.NameColumn.Named
                + ". If these are no lists, name them with "
                + context.Settings.IgnoreColumns.Named
                + ".",
            [("name", firstCell)]
        );

    public static Problem SeveralCapacityColumns(Reading reading, int[] columns) =>
        Fault.At(
            reading.Table.Place,
            $"the capacities could be in {reading.Header.NamingAny(columns)}. Say which with "
                + reading.Settings.CapacityColumn.Named
                + (reading.IsBesideHosts ? "" : "; if none, add " + Assumptions.Ignoring(reading, columns))
                + ".",
            [("columns", reading.Header.NamingAny(columns)), ("candidates", reading.Table.ReferenceTo(columns))]
        );

    public static Problem TwoSharedOrders(Place table) =>
        Fault.At(
            table,
            "hosts can share only one order. Give "
                + ReadSettings.RankColumn.Named
                + " or "
                + ReadSettings.ScoreColumn.Named
                + ", not both; or name all the columns in turn with "
                + ReadSettings.Priority.Named
                + "."
        );

    public static Problem SharedOrderUnused(Place table) =>
        Fault.At(
            table,
            "the hosts have lists of their own, so a shared order would go unused. Leave out "
                + ReadSettings.RankColumn.Unset
                + " and "
                + ReadSettings.ScoreColumn.Unset
                + "."
        );

    public static Problem UnclearSharedOrder(Header header, int[] columns) =>
        Fault.At(
            header.Table.Place,
            $"the hosts have no lists, and might rank applicants by {header.NamingAny(columns)}. Name the column with "
                + RankOrScoreColumn
                + "; for a lottery, use "
                + ReadSettings.Applicants.IgnoreColumns.Named
                + ".",
            [("columns", header.NamingAny(columns)), ("candidates", header.Table.ReferenceTo(columns))]
        );
}
