namespace StableMatching.Formats.Recognition;

/// <summary>
/// Doubts a reading whose names are numbers. Ids, ranks and counts all run 1, 2, 3, so matches do not tell them apart.
/// </summary>
internal sealed class NumberedNames
{
    private readonly ProposedReading proposal;
    private readonly Table table;
    private readonly Header header;
    private readonly int nameColumn;
    private readonly int[] rows;

    public NumberedNames(ProposedReading proposal)
    {
        this.proposal = proposal;
        table = proposal.Table;
        header = proposal.Header;
        nameColumn = proposal.Reading.NameColumns[0];
        rows = [.. header.RowsBelow.Take(Table.CornerSize).Where(row => IsNumber(row, nameColumn))];
    }

    /// <summary>Whether a column has the same numbers as the names, row by row, as a serial number may.</summary>
    public static bool AreRepeatedIn(LayoutContext context, int column)
    {
        var table = context.Table;
        var names = context.NameColumns[0];
        int[] rows =
        [
            .. Enumerable
                .Range(0, Math.Min(table.Height, Table.CornerSize))
                .Where(row => table.Numbers[table[row, names]] is not null),
        ];
        return rows.Length > 1 && rows.All(row => table[row, column] == table[row, names]);
    }

    /// <summary>
    /// Whether the lists are columns of single numbers, under headers that neither say so nor go together.
    /// </summary>
    public static bool ListsMayBeOtherNumbers(ProposedReading proposal)
    {
        if (proposal is not { Layout: Layout.Rows, IsPlain: false, Header.Row: not null })
        {
            return false;
        }

        var counts = proposal.Context.ChoiceColumns.Counts;
        string[] headers = [.. proposal.ListColumns.Select(column => proposal.Header[column])];
        return proposal.ListColumns.All(column => counts.IsNumeric(column) && counts.Lists(column) == 0)
            && headers.All(text => text.Length > 0 && !HeadedChoices.IsNumbered(text))
            && !SharedWords.OddOneOut(headers).AnyShared;
    }

    /// <param name="isListed">Whether the other side has lists, whose meaning depends on the names.</param>
    public void Weigh(bool isListed)
    {
        var areNumbers = rows.Length * 2 > Math.Min(header.RowsBelow.Count() - 1, Table.CornerSize);
        if (!areNumbers || table.IsTurned || proposal.Reading.NameColumns.Length > 1)
        {
            return;
        }

        if (proposal.Context.Stated.NameColumn is null && !IsHeadedAsNames(nameColumn))
        {
            WeighRivals(isListed);
        }

        if (proposal.Context.StatedChoiceColumns is null && proposal.Layout != Layout.Grid && header.Row is not null)
        {
            foreach (var column in proposal.ListColumns.Take(Table.CornerSize).Where(MayCopyNames))
            {
                proposal.Doubts.Ask(RecognitionFaults.ChoicesRepeatNames(proposal.Reading, column));
            }
        }
    }

    private void WeighRivals(bool isListed)
    {
        var firstList = proposal.ListColumns.DefaultIfEmpty(table.Width).Min();
        int[] rivals =
        [
            .. Enumerable
                .Range(0, Math.Min(Math.Max(nameColumn, firstList), Table.CornerSize))
                .Except([nameColumn, .. proposal.Context.IgnoredColumns])
                .Where(MayBeNames),
        ];
        HashSet<int> names = [.. CellsOf(nameColumn)];

        // Names usually come first. A later column must have the very same ones to fit as well.
        bool FitsAsWell(int column) =>
            column < nameColumn
                ? names.Overlaps(CellsOf(column))
                : isListed && header.Row is not null && names.SetEquals(CellsOf(column));
        if (rivals.Where(FitsAsWell).ToArray() is [var rival, ..])
        {
            int[][] columns =
            [
                [Math.Min(rival, nameColumn)],
                [Math.Max(rival, nameColumn)],
            ];
            proposal.Doubts.Ask(RecognitionFaults.SeveralNameColumns(proposal, columns));
        }
        else if (!isListed && rivals.Any(column => CellsOf(column).Distinct().Count() == names.Count))
        {
            proposal.Doubts.Assume(Assumptions.Names(proposal.Reading, nameColumn));
        }
    }

    private bool MayBeNames(int column) =>
        column != proposal.Context.StatedCapacityColumn
        && column != proposal.Context.StatedMinimumColumn
        && (IsHeadedAsNames(column) || !HeaderWords.IsFamiliar(header[column]) || column == 0)
        && NamesEveryone(column)
        && !AreRepeatedIn(proposal.Context, column);

    /// <summary>The last row may be a total.</summary>
    private bool NamesEveryone(int column)
    {
        int[] cells = [.. rows.Where(row => IsNumber(row, column)).Select(row => table[row, column])];
        var mayRepeat = proposal.Layout == Layout.Choices || ListsMayBeOtherNumbers(proposal);
        return cells.Length >= Math.Max(2, rows.Length - 1) && (mayRepeat || cells.Distinct().Count() == cells.Length);
    }

    private bool MayCopyNames(int column) =>
        !HeaderWords.MeansTier(header[column])
        && !HeaderWords.MeansScore(header[column])
        && !HeadedChoices.IsNumbered(header[column])
        && AreRepeatedIn(proposal.Context, column);

    private bool IsHeadedAsNames(int column) =>
        HeaderWords.NamesSide(header[column], proposal.Context.Side)
        || HeaderWords.MeansName(header[column])
        || HeaderWords.MeansId(header[column]);

    private bool IsNumber(int row, int column) => table.Numbers[table[row, column]] is not null;

    private IEnumerable<int> CellsOf(int column) => rows.Select(row => table[row, column]);
}
