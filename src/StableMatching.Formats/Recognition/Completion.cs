namespace StableMatching.Formats.Recognition;

/// <summary>
/// Turns a proposal for the lists into a whole reading, in which every other row and column is accounted for.
/// </summary>
internal static class Completion
{
    /// <param name="proposal">How the lists are read.</param>
    /// <param name="log">Where the assumptions go.</param>
    /// <param name="capacitiesElsewhere">Whether another table has the capacities.</param>
    /// <param name="othersLackLists">Whether the other side might rank by a column of this table.</param>
    /// <exception cref="InvalidInputException">The table could be read in another way too.</exception>
    public static Reading Complete(
        this ProposedReading proposal,
        ReadLog log,
        bool capacitiesElsewhere = false,
        bool othersLackLists = false
    )
    {
        var context = proposal.Context;
        var doubts = proposal.Doubts;
        var reading = proposal.Reading with { OtherRows = new OtherRows(proposal).Find() };
        reading = MergedCells.FillAcross(reading);
        var expectCapacity = !capacitiesElsewhere && reading.Attributes.Blocks.Length == 0;
        reading = new NumberColumns(reading, context, doubts).Complete(expectCapacity);
        if (reading.Side == Side.Applicants)
        {
            var order = SharedOrderChoice.Find(reading, context.Options, othersLackLists, doubts);
            reading = reading with { SharedOrder = order };
        }

        reading = reading with { Kept = KeptColumns.In(reading, context.Options) };
        reading = MergedCells.WithoutContinuations(reading);
        new MarkedCells(reading, context.Stated, expectCapacity, othersLackLists).Weigh(doubts);
        if (context.StatedChoiceColumns is null)
        {
            UnusedColumns.Weigh(reading, context.Others, doubts);
        }

        DoubtfulRows.Weigh(reading, context, doubts);
        WeighDressedNames(reading, context.Others, doubts);
        log.Findings?.Reached(reading, isComplete: true);
        doubts.Settle(log);
        return reading;
    }

    /// <summary>"Oak - morning" and "Oak - afternoon" may be two hosts, though both contain the name of one.</summary>
    private static void WeighDressedNames(Reading reading, CellNames others, Doubts doubts)
    {
        var table = reading.Table;
        if (others.Dressed.Count == 0 || reading.Layout == Layout.Grid)
        {
            return;
        }

        string[] listed =
        [
            .. reading.ListColumns.SelectMany(reading.Cells).Distinct().Select(cell => table.Texts[cell]),
        ];
        HashSet<string> whole = [.. listed];
        string[] lists =
        [
            .. listed.Where(text => others[table.Texts.Find(text)].Parts is not null).Take(Table.CornerSize),
        ];
        var used = others
            .Dressed.Where(name =>
                whole.Contains(name.Key) || lists.Any(list => list.Contains(name.Key, StringComparison.Ordinal))
            )
            .ToArray();
        var spellings = used.GroupBy(name => Spelling.Fold(name.Value), name => name.Key, Spelling.FoldedComparer)
            .Select(texts => texts.Distinct(Spelling.FoldedComparer).ToArray())
            .FirstOrDefault(texts => texts.Length > 1);
        if (spellings is not null)
        {
            doubts.Ask(LayoutFaults.TwoNamesForOne(reading, spellings, others.Dressed[spellings[0]]));
        }
        else if (used is [var first, ..])
        {
            doubts.Assume(Assumptions.DressedNames(reading, first.Key, first.Value, used.Length));
        }
    }
}
