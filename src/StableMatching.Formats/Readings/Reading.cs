namespace StableMatching.Formats.Readings;

/// <summary>
/// What each row and column of one table is. It is plain data: recognition proposes it, options overrule parts of it,
/// and drafting applies it without guessing.
/// </summary>
/// <param name="Side">Whose table it is.</param>
/// <param name="Header">The table, turned so that its participants run down, and where their rows begin.</param>
/// <param name="NameColumns">The columns whose cells, joined, are a participant's name.</param>
internal sealed record Reading(Side Side, Header Header, int[] NameColumns)
{
    /// <summary>Stands for a capacity without limit, until it is known how many could fill it.</summary>
    public const int Unlimited = -1;

    /// <summary>Whether the table is of groups, which are read as hosts are.</summary>
    public bool OfGroups { get; init; }

    /// <summary>Whether it is of capacities kept apart from the hosts' table, whose options are not its own.</summary>
    public bool IsBesideHosts { get; init; }

    /// <summary>Null if the table has no lists.</summary>
    public Layout? Layout { get; init; }

    /// <summary>Best first. With a row per choice, the column of the chosen and then that of the numbers.</summary>
    public int[] ListColumns { get; init; } = [];

    /// <summary>In a grid, whom each of <see cref="ListColumns"/> stands for.</summary>
    public string[] GridNames { get; init; } = [];

    /// <summary>In a grid, the column for "I would rather be unmatched".</summary>
    public int? CutOffColumn { get; init; }

    public Scale Scale { get; init; } = new(GridMeaning.Ranks);

    public int? CapacityColumn { get; init; }

    public int? MinimumColumn { get; init; }

    /// <summary>Each column settles what those before it leave tied.</summary>
    public SharedOrderColumn[] SharedOrder { get; init; } = [];

    public AttributeColumns Attributes { get; init; } = AttributeColumns.None;

    public KeptColumns Kept { get; init; } = KeptColumns.None;

    /// <summary>The columns that the user said to pass over.</summary>
    public int[] IgnoredColumns { get; init; } = [];

    /// <summary>Rows below the header that hold no participant, such as totals and remarks, in order.</summary>
    public int[] OtherRows { get; init; } = [];

    /// <summary>From this row on are those who are on the roll and did not answer.</summary>
    public int FirstRowOfRoll { get; init; } = int.MaxValue;

    /// <summary>The roll's columns that the table lacks.</summary>
    public ColumnSample[] OnlyOnRoll { get; init; } = [];

    public Table Table => Header.Table;

    /// <summary>Whether its lists come from numbers of which the higher is better.</summary>
    public bool HoldsScores =>
        Scale is { Meaning: GridMeaning.Scores, Words: null }
        && (Layout == Formats.Layout.Grid || (Layout == Formats.Layout.Choices && ListColumns.Length > 1));

    public string Noun => OfGroups ? "group" : Side.Noun();

    public TableSettings Settings => OfGroups ? ReadSettings.GroupTable : ReadSettings.Of(Side);

    public string[] Headers => [.. Enumerable.Range(0, Table.Width).Select(column => Header[column])];

    public SideLabels Labels =>
        new(
            Table.Place,
            Array.ConvertAll(NameColumns, column => Header[column]),
            Layout == Formats.Layout.Grid ? [] : Array.ConvertAll(ListColumns, column => Header[column]),
            CapacityColumn is { } capacities ? Header[capacities] : ""
        );

    /// <summary>The participants' rows.</summary>
    public IEnumerable<int> Body =>
        OtherRows.Length == 0
            ? Header.RowsBelow
            : Header.RowsBelow.Where(row => Array.BinarySearch(OtherRows, row) < 0);

    /// <summary>The columns that have content, but neither names nor preferences.</summary>
    public IEnumerable<int> SpareColumns =>
        Enumerable.Range(0, Table.Width).Except(ListColumns).Except(NameColumns).Where(column => Cells(column).Any());

    /// <summary>The spare columns that nothing is read from.</summary>
    public IEnumerable<int> UnusedColumns =>
        SpareColumns
            .Except(Attributes.All)
            .Except(Kept.All)
            .Except(SharedOrder.Select(order => order.Column))
            .Where(column => column != CapacityColumn && column != MinimumColumn);

    /// <summary>The participants' cells of a column that are not blank.</summary>
    public IEnumerable<int> Cells(int column) =>
        Body.Select(row => Table[row, column]).Where(cell => cell != TextPool.Blank);

    /// <summary>Enough of a column to tell what it holds.</summary>
    public string[] Sample(int column) => [.. Cells(column).Take(Table.CornerSize).Select(cell => Table.Texts[cell])];

    public string NameIn(int row) => Table.Joined(row, NameColumns);

    public Place[] NameCells(IEnumerable<int> rows) => [.. rows.Select(row => Table.PlaceOf(row, NameColumns[0]))];

    public Who Who(int row) => new(Noun, NameIn(row));

    /// <summary>
    /// The row that has a participant's cell of a column. With a row per choice, it may be on one row or repeated on
    /// all, and any that differs is reported.
    /// </summary>
    public int AgreedRow(ReadOnlySpan<int> rows, int column, ProblemList problems)
    {
        var agreed = rows[0];
        foreach (var row in rows[1..])
        {
            var cell = Table[row, column];
            if (Table[agreed, column] == TextPool.Blank)
            {
                agreed = row;
            }
            else if (
                cell != TextPool.Blank
                && cell != Table[agreed, column]
                && !Table.Says(cell, Table.Text(agreed, column))
            )
            {
                problems.Add(CellFaults.RowsDisagree(this, row, agreed, column));
                break;
            }
        }

        return agreed;
    }

    /// <summary>As <see cref="CountIn"/>, but "unlimited" is <see cref="Unlimited"/>.</summary>
    public int? CapacityIn(int row, ProblemList problems) =>
        CapacityColumn is { } column && CellWords.MeansUnlimited(Table.Text(row, column))
            ? Unlimited
            : CountIn(row, CapacityColumn, "capacity", problems);

    /// <summary>The whole number in a cell, or null if it is blank or, once reported, wrong.</summary>
    public int? CountIn(int row, int? column, string quantity, ProblemList problems)
    {
        if (column is not { } at || Table[row, at] == TextPool.Blank)
        {
            return null;
        }

        var count = Table.Numbers.Headcount(Table[row, at]);
        if (count is null)
        {
            problems.Add(CellFaults.NotWholeNumber(Table.PlaceOf(row, at), Who(row), quantity, Table.Text(row, at)));
        }

        return count;
    }
}
