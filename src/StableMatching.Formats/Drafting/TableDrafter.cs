namespace StableMatching.Formats.Drafting;

/// <summary>Applies a reading: goes down its table, and drafts that side of the market.</summary>
internal sealed class TableDrafter(Reading reading, CellNames others, ReadLog log)
{
    private const int RowsAhead = 8;

    private readonly Table table = reading.Table;
    private readonly ListReader lists = new(reading, others);
    private readonly ListDraft list = new();
    private readonly List<int> blankCapacities = [];
    private readonly List<int> indifferent = [];
    private readonly PriorityCells? priorities = reading is { SharedOrder: [], Attributes.Priorities: [] }
        ? null
        : new(reading, others, log.Problems);
    private readonly string[] keptHeaders = [.. reading.Kept.All.Select(at => KeptColumns.HeaderOf(reading, at))];
    private SideDraft? draft;

    public Reading Reading => reading;

    /// <summary>Whether a blank capacity is to be expected.</summary>
    public bool HasCapacitiesElsewhere { get; init; }

    public SideDraft Draft()
    {
        var people = new ParticipantRows(reading, log);
        draft = new SideDraft(reading.Side, table.Texts, log.Problems, Locate)
        {
            Noun = reading.Noun,
            HasCapacities = reading.CapacityColumn is not null || reading.Attributes.Blocks.Length > 0,
            ExplainRepeat = people.ExplainRepeat,
        };
        var expected = reading.Layout == Layout.Choices ? 0 : table.Height;
        draft.Names.Expect(expected);
        draft.Participants.Capacity = expected;
        foreach (var (reference, columns) in reading.Kept.Found)
        {
            draft.HeadersByReference[reference] = Array.ConvertAll(columns, at => KeptColumns.HeaderOf(reading, at));
        }

        log.NoteOtherRows(reading);
        foreach (var rows in people.All())
        {
            Add(draft, rows);
        }

        draft.SharedOrder = priorities?.SharedKeys;
        draft.Priorities = priorities?.Draft;
        if (blankCapacities.Count > 0)
        {
            log.Assumptions.Add(DraftingAssumptions.BlankCapacities(reading, blankCapacities));
        }

        draft.AlsoCalled = new OtherNames(reading, draft).Find;
        draft.Headers = reading.Headers;
        draft.Labels = reading.Labels;
        draft.SpareColumns = SpareColumn.In(reading);
        PointOutIndifferentEnds(draft);
        people.PointOut(draft);
        log.Notes.Add(ReadingWords.Describe(reading, others, draft.Size));
        log.Notes.AddRange(NumberColumns.OnPassedOver(reading));
        if (reading.Side == Side.People)
        {
            FinishWith(draft);
        }

        return draft;
    }

    /// <summary>Adds what needs the other side's names: the lists of those who do not mind.</summary>
    public void FinishWith(SideDraft otherSide)
    {
        foreach (var participant in indifferent)
        {
            foreach (var name in otherSide.Names.Where((_, other) => otherSide != draft || other != participant))
            {
                list.Add(table.Texts.Intern(name), 0);
            }

            draft!.Participants[participant] = draft.Participants[participant] with { List = list.Finish() };
        }

        if (indifferent.Count > 0)
        {
            int[] rows = [.. indifferent.Select(participant => draft!.Participants[participant].At)];
            log.Assumptions.Add(DraftingAssumptions.Indifferent(reading, rows, FirstAnswerIn(rows[0])));
        }
    }

    private void Add(SideDraft side, ReadOnlySpan<int> rows)
    {
        var first = rows[0];
        var doesNotMind = DoesNotMind(first);
        foreach (var row in doesNotMind ? [] : rows)
        {
            lists.Read(row, list, log.Problems);
        }

        var scores = reading.HoldsScores ? list.Scores() : null;
        var choices = list.Finish();
        if (choices.Choices.Length == 0 && reading.NameIn(first).Length == 0 && !HasCapacityOfItsOwn(first))
        {
            log.NoteNobodyIn(table, first);
            return;
        }

        if (choices.Choices.Length == 0 && reading.Layout is not null && !doesNotMind && first < reading.FirstRowOfRoll)
        {
            NoteEmptyList(first);
        }

        var capacity = Agreed(rows, reading.CapacityColumn, "capacity");
        var attributes = WithKeptValues(reading.Attributes.Read(reading, rows, log.Problems), rows);
        if (capacity is null && attributes?.Seats is null && side.HasCapacities && !HasCapacitiesElsewhere)
        {
            blankCapacities.Add(first);
        }

        var index = side.Participants.Count;
        var participant = new ParticipantDraft(first, reading.Layout is null ? null : choices)
        {
            Capacity = capacity ?? ParticipantAttributes.CapacityOf(attributes?.Seats),
            Minimum = Agreed(rows, reading.MinimumColumn, "minimum") ?? 0,
            Attributes = attributes,
        }.With(scores);
        if (reading.NameColumns is [var column])
        {
            side.Names.Prefetch(table.Texts.Utf8(table[Math.Min(first + RowsAhead, table.Height - 1), column]));
            side.Add(table[first, column], participant);
        }
        else
        {
            side.Add(reading.NameIn(first), participant);
        }

        var added = side.Participants.Count > index;
        if (added && doesNotMind)
        {
            indifferent.Add(index);
        }

        if (added)
        {
            priorities?.Add(rows, choices);
            ReportRefusals(rows);
        }
    }

    /// <summary>A list does not tell a no from a blank, but a front end may have to.</summary>
    private void ReportRefusals(ReadOnlySpan<int> rows)
    {
        if (reading.Scale.Refusals.Length == 0 || reading.OfGroups || log.Findings is not { } findings)
        {
            return;
        }

        foreach (var row in rows)
        {
            foreach (var (column, whom) in MarksIn(row))
            {
                if (SaysNo(table[row, column]))
                {
                    findings.Refuses(new(reading.Side, reading.NameIn(row), whom, table.Text(row, column)));
                }
            }
        }
    }

    private bool SaysNo(int cell) => reading.Scale.Refusals.Any(refusal => table.Says(cell, refusal));

    private IEnumerable<(int Column, string Whom)> MarksIn(int row) =>
        reading switch
        {
            { Layout: Layout.Grid } => reading.ListColumns.Zip(reading.GridNames),
            { Layout: Layout.Choices, ListColumns: [var chosen, var mark] } => [(mark, table.Text(row, chosen))],
            _ => [],
        };

    private ParticipantAttributes? WithKeptValues(ParticipantAttributes? attributes, ReadOnlySpan<int> rows)
    {
        if (keptHeaders.Length == 0)
        {
            return attributes;
        }

        var values = new KeyValuePair<string, string>[keptHeaders.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var column = reading.Kept.All[i];
            values[i] = new(keptHeaders[i], table.Text(reading.AgreedRow(rows, column, log.Problems), column));
        }

        return (attributes ?? new ParticipantAttributes()) with
        {
            Values = values,
        };
    }

    /// <summary>Whether the row says "no preference", and names nobody.</summary>
    private bool DoesNotMind(int row)
    {
        if (reading.Layout is not (Layout.Rows or Layout.Columns or Layout.Cell))
        {
            return false;
        }

        var cell = table[row, reading.ListColumns[0]];
        if (others[cell].Known > 0 || !CellWords.MeansIndifferent(table.Texts[cell]) || others.IsUnacceptable(cell))
        {
            return false;
        }

        return AllSayNoMore(row);
    }

    /// <summary>"No preference" after a choice may mean "no more" or "any of the rest".</summary>
    private void PointOutIndifferentEnds(SideDraft side)
    {
        if (others.Indifferent.Count == 0 || reading.Layout is not (Layout.Rows or Layout.Columns))
        {
            return;
        }

        int? ColumnIn(int row) =>
            reading
                .ListColumns.Cast<int?>()
                .FirstOrDefault(column => others.Indifferent.Contains(table[row, column!.Value]));
        int[] rows =
        [
            .. side
                .Participants.Where(participant => participant.List?.Choices.Length > 0)
                .Select(participant => participant.At)
                .Where(row => ColumnIn(row) is not null),
        ];
        if (rows.Length > 0)
        {
            log.Assumptions.Add(DraftingAssumptions.IndifferentEnd(reading, rows, ColumnIn(rows[0])!.Value));
        }
    }

    private bool AllSayNoMore(int row) =>
        reading.ListColumns.All(column =>
            others[table[row, column]].Count == 0 || CellWords.MeansIndifferent(table.Text(row, column))
        );

    private string FirstAnswerIn(int row) => table.Text(row, reading.ListColumns[0]);

    /// <summary>
    /// A number without a name in the last row is a total. Elsewhere it is a host whose name is missing.
    /// </summary>
    private bool HasCapacityOfItsOwn(int row) =>
        reading.CapacityColumn is { } column && table[row, column] != TextPool.Blank && row < table.Height - 1;

    /// <summary>With a row per choice, a capacity may be given on one row or repeated on all.</summary>
    private int? Agreed(ReadOnlySpan<int> rows, int? column, string quantity)
    {
        int? first = null;
        foreach (var row in column is null ? [] : rows)
        {
            var number =
                column == reading.CapacityColumn
                    ? reading.CapacityIn(row, log.Problems)
                    : reading.CountIn(row, column, quantity, log.Problems);
            first ??= number;
            if (number is not null && number != first)
            {
                var place = table.PlaceOf(row, column);
                log.Problems.Add(
                    CellFaults.NumbersDisagree(place, reading.Who(row), quantity, number.Value, first!.Value)
                );
            }
        }

        return first;
    }

    private void NoteEmptyList(int row) => log.Repairs.EmptyList(reading.Side, () => table.PlaceOf(row).ToString());

    /// <summary>
    /// The cell that holds an entry: in the participant's row or rows, or under the header that names it.
    /// </summary>
    private Place Locate(int row, int? entry)
    {
        if (entry is not { } text)
        {
            return table.PlaceOf(row, reading.NameColumns[0]);
        }

        if (reading.Layout == Layout.Choices)
        {
            var column = reading.ListColumns[0];
            bool Holds(int other) => table[other, column] == text && reading.NameIn(other) == reading.NameIn(row);
            return table.PlaceOf(Enumerable.Range(row, table.Height - row).FirstOrDefault(Holds, row), column);
        }

        string HolderAt(int at) =>
            reading.Layout == Layout.Grid ? reading.GridNames[at] : table.Text(row, reading.ListColumns[at]);
        var holder = Enumerable
            .Range(0, reading.ListColumns.Length)
            .Where(at => HolderAt(at).Contains(table.Texts[text], StringComparison.Ordinal))
            .OrderBy(at => HolderAt(at).Trim() != table.Texts[text])
            .Select(at => (int?)reading.ListColumns[at])
            .FirstOrDefault();
        return table.PlaceOf(row, holder);
    }
}
