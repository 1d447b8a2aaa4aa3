namespace StableMatching.Formats.Drafting;

/// <summary>The defaults that apply to single rows, and to the market as a whole.</summary>
internal static class DraftingAssumptions
{
    private const int NamesShown = 3;

    public static Assumption BlankCapacities(Reading reading, IReadOnlyList<int> rows) =>
        new(
            reading.Table.PlaceOf(rows[0], reading.CapacityColumn),
            $"a blank capacity is 1, for {NamesIn(reading, rows)}",
            "If not, write a number or \"unlimited\" there, or give it with " + ReadSettings.Capacities.Named + "."
        )
        {
            Cells = [.. rows.Select(row => reading.Table.PlaceOf(row, reading.CapacityColumn))],
        };

    public static Assumption Indifferent(Reading reading, int[] rows, string text) =>
        new(
            reading.Table.PlaceOf(rows[0], reading.ListColumns[0]),
            $"{Wording.Quote(text)} accepts all {reading.Side.Other().Plural()}, tied, for {NamesIn(reading, rows)}",
            "If it accepts none, add " + ReadSettings.Unacceptable.As(text) + "."
        );

    public static Assumption IndifferentEnd(Reading reading, int[] rows, int column)
    {
        var text = reading.Table.Text(rows[0], column);
        return new(
            reading.Table.PlaceOf(rows[0], column),
            $"{Wording.Quote(text)} beside a choice accepts no more {reading.Side.Other().Plural()}, "
                + $"for {NamesIn(reading, rows)}",
            "To confirm that, add " + ReadSettings.Unacceptable.As(text) + ". To accept more, name them in that cell."
        )
        {
            Cells = [reading.Table.PlaceOf(rows[0], column)],
        };
    }

    public static Assumption LaterAnswers(Reading reading, IReadOnlyList<int> replaced, int timeColumn) =>
        new(
            reading.Table.PlaceOf(replaced[0]),
            $"a repeated name is one person, whose latest answer stands: {NamesIn(reading, replaced)}",
            "To keep every row, add " + NamingBy(reading, timeColumn) + "."
        );

    public static Assumption SpeltAlike(Reading reading, int[] rows, int latest) =>
        new(
            reading.Table.PlaceOf(latest, reading.NameColumns[0]),
            $"{NamesIn(reading, rows)} are different people",
            "If they are one, remove the earlier answer."
        )
        {
            Cells = reading.NameCells(rows.Where(row => row != latest)),
        };

    public static Assumption SharedAddress(Reading reading, int[] rows, int column, int count) =>
        new(
            reading.Table.PlaceOf(rows[^1], column),
            $"{NamesIn(reading, rows)} are different people, though they share "
                + Wording.Quote(reading.Table.Text(rows[0], column))
                + (count > 1 ? $", and so for {count - 1} more addresses" : ""),
            "If an address is one person, add "
                + reading.Settings.NameColumn.As(reading.Table.ReferenceTo(column))
                + "."
        );

    public static Assumption HostLists(Reading reading, string reason) =>
        new(
            reading.Table.Place,
            $"the hosts' lists are in {reading.Header.Naming(reading.ListColumns)}, though {reason}",
            "If hosts rank nobody, add "
                + IgnoringLists(reading)
                + ". If they also accept those whom they did not list, add "
                + ReadSettings.AcceptUnlisted.Named
                + "."
        );

    public static Assumption ImpliedHosts(Place table, NameIndex hosts) =>
        new(
            table,
            $"the hosts are the {Wording.Number(hosts.Count)} that are named, with one seat each and no lists: "
                + Wording.List([.. hosts.Select(Wording.Quote)], most: NamesShown),
            "If not, add the hosts' table, or give their capacities with " + ReadSettings.Capacities.Named + "."
        );

    public static Assumption SimilarHosts(Place cell, string one, string other) =>
        new(
            cell,
            $"{Wording.Quote(one)} and {Wording.Quote(other)} are two hosts",
            "To have every misspelling found, list the hosts with " + ReadSettings.Capacities.Named + "."
        )
        {
            Alternatives = [one, other],
        };

    /// <summary>The setting that adds a column to the names.</summary>
    public static Phrase NamingBy(Reading reading, int column) =>
        reading.Settings.NameColumn.As(reading.Table.ReferenceTo(reading.NameColumns.Append(column)));

    public static Phrase IgnoringLists(Reading reading) =>
        reading.Settings.IgnoreColumns.As(
            reading.Table.ReferenceTo(reading.IgnoredColumns.Concat(reading.ListColumns))
        );

    private static string NamesIn(Reading reading, IEnumerable<int> rows) =>
        Wording.List([.. rows.Select(reading.NameIn).Distinct().Select(Wording.Quote)], most: NamesShown);
}
