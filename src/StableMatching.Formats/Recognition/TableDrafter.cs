namespace StableMatching.Formats;

/// <summary>Goes down a table whose layout is known, and drafts its side of the market.</summary>
internal sealed class TableDrafter(Reading reading, ReadLog log)
{
    private readonly Table table = reading.Table;
    private readonly LayoutContext context = reading.Context;

    /// <summary>With <paramref name="capacitiesElsewhere"/>, a blank or missing capacity is to be expected.</summary>
    public SideDraft Draft(bool capacitiesElsewhere)
    {
        var numbers = new NumberColumns(reading, expectCapacity: !capacitiesElsewhere);
        var draft = new SideDraft(context.Side, table.Texts, log.Problems, Locate);
        var list = new ListDraft();
        for (var row = reading.Header.FirstRow; row < table.Height; row++)
        {
            reading.ReadRow(row, list, log.Problems);
            var (name, choices) = (context.NameIn(row), list.Finish());
            if (name.Length == 0 && choices.Choices.Length == 0 && (numbers.Capacity is not { } column || table[row, column] == TextPool.Blank))
            {
                NoteRow("Rows with no name and no choices, passed over", row);
                continue;
            }

            if (numbers.Capacity is { } at && table[row, at] == TextPool.Blank && !capacitiesElsewhere)
            {
                NoteRow("Blank capacities, taken as 1", row);
            }

            draft.Add(name, new ParticipantDraft(row, reading.Layout is null ? null : choices)
            {
                Capacity = numbers.Read(row, numbers.Capacity, "capacity", log.Problems) ?? 1,
                Minimum = numbers.Read(row, numbers.Minimum, "minimum", log.Problems) ?? 0,
            });
        }

        log.Notes.Add(Describe(draft.Names.Count, numbers));
        return draft;
    }

    private void NoteRow(string kind, int row) => log.Repairs.Note(kind, () => table.PlaceOf(row).ToString());

    /// <summary>The cell that holds an entry: in the row itself, or under the header that names it.</summary>
    private Place Locate(int row, int? entry)
    {
        bool Holds(int cell) => cell == entry || table.Texts[cell].Contains(table.Texts[entry!.Value], StringComparison.Ordinal);
        var holder = reading.Layout == Layout.Grid ? reading.Header.Row!.Value : row;
        return table.PlaceOf(row, entry is null
            ? context.NameColumns[0]
            : reading.ListColumns.Where(column => Holds(table[holder, column])).OrderBy(column => table[holder, column] != entry).Cast<int?>().FirstOrDefault());
    }

    private string Describe(int participants, NumberColumns numbers)
    {
        var header = reading.Header;
        int[] ignored = [.. NumberColumns.SpareColumns(reading).Where(column => column != numbers.Capacity && column != numbers.Minimum)];
        string[] skippedRows = [.. Enumerable.Range(0, header.FirstRow).Where(row => row != header.Row).Select(table.RowName)];
        string?[] parts =
        [
            $"{table.Place} ({table.Description}): {Wording.Count(participants, context.Side.Noun())}, as {reading.Description}.",
            header.Row is { } headerRow ? $"Header in {table.RowName(headerRow)}." : "No header.",
            $"Names in {header.Naming(context.NameColumns)}.",
            reading.ListColumns.Length > 0 ? $"Preferences in {header.Naming(reading.ListColumns)}." : null,
            numbers.Capacity is { } capacity ? $"Capacities in {header.Naming(capacity)}." : null,
            numbers.Minimum is { } minimum ? $"Minimums in {header.Naming(minimum)}." : null,
            ignored.Length > 0 ? $"Ignored {Wording.List([.. ignored.Select(header.Naming)], most: 20)}." : null,
            skippedRows.Length > 0 ? $"Passed over {Wording.List(skippedRows)}." : null,
        ];
        return string.Join(' ', parts.OfType<string>());
    }
}
