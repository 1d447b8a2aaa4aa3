namespace StableMatching.App;

/// <summary>
/// Whom a table is about, and what it says of them. Unlike a reading it needs no other table, and slips do not stop it.
/// </summary>
internal sealed class TableSketch
{
    private const int ColumnsCompared = 16;
    private const int WidestTableOfPairs = 5;
    private const int NarrowestGrid = 3;
    private const int NarrowestGridOfNumbers = 6;
    private const double NearlyAll = 0.8;

    /// <summary>A table with this many rows for each person has a row per choice.</summary>
    private const double RowsOfChoices = 1.5;

    private readonly ColumnSketch headings;

    /// <summary>The table, turned if it has a column for each person.</summary>
    private readonly Table upright;

    /// <summary>Whether its header begins as a grid's does, and goes on with names.</summary>
    private readonly bool hasCorner;

    public TableSketch(Table source)
    {
        Table = source;
        var table = HasColumnPerPerson(source) ? source.Turned() : source;
        upright = table;
        var top = HeaderRowOf(table);
        string[] texts = [.. Enumerable.Range(0, table.Width).Select(column => table.Text(top, column))];
        hasCorner = texts is ["", ..] || HasCornerOfNumbers(table, top);
        var first = hasCorner || texts.Any(IsHeading) ? top + 1 : top;
        Headings = first > top ? texts : Array.ConvertAll(texts, _ => "");
        Rows = Math.Max(0, table.Height - first);
        Columns =
        [
            .. Headings
                .Take(Table.CornerSize)
                .Select((header, column) => new ColumnSketch(header, table, [.. table.Column(column, first)])),
        ];
        int[] topCells = table.Height == 0 ? [] : [.. table[top].Where(cell => cell != TextPool.Blank)];
        headings = new ColumnSketch("", table, topCells);
        Own = FindOwn(table, first);
        Others = [.. Columns.Except(Own).Where(column => column.Filled > 0 && !column.AreTimes)];
        People = [.. Own.SelectMany(column => column.Keys)];
    }

    public Table Table { get; }

    /// <summary>Blank if it seems to have no header.</summary>
    public string[] Headings { get; }

    public int Rows { get; }

    public ColumnSketch[] Columns { get; }

    /// <summary>The columns that say whose row it is: names, ids and addresses.</summary>
    public ColumnSketch[] Own { get; }

    public ColumnSketch[] Others { get; }

    /// <summary>All that those in its rows are called.</summary>
    public HashSet<ulong> People { get; }

    public int PeopleCount => Own.Select(column => column.Keys.Count).DefaultIfEmpty().Max();

    public bool HasCapacities =>
        Others.Any(column =>
            (HeaderWords.MeansCapacity(column.Header) || HeaderWords.MeansHeadcount(column.Header)) && column.AreNumbers
        );

    /// <summary>Whether it has numbers of seats, perhaps unheaded, and no choices.</summary>
    public bool HasOnlySeats => !SeemsToChoose && (HasCapacities || Others is [{ AreNumbers: true }]);

    public bool GivesReasons =>
        Table.Width <= WidestTableOfPairs && Others.Any(column => HeaderWords.MeansRemark(column.Header));

    public bool IsGrid => Others.Count(IsOfGrid) >= (hasCorner ? 2 : NarrowestGridOfNumbers);

    /// <summary>Whether it holds choices, as far as can be told without knowing whom they name.</summary>
    public bool SeemsToChoose =>
        Others.Count(column => column.IsHeadedAsChoice) > 1
        || Others.Any(column => column.IsHeadedAsChoice && (column.IsText || HasRowPerChoice))
        || HasOneChoice
        || AlikeColumns.Any()
        || Others.Count(column => column.Header.EndsWith(']')) >= NarrowestGrid
        || IsGrid;

    /// <summary>The names that its choices seem to hold.</summary>
    public HashSet<ulong> Chosen =>
        field ??= [
            .. Others
                .Where(column => column.IsText && (column.IsHeadedAsChoice || HasRowPerChoice))
                .Union(AlikeColumns)
                .SelectMany(column => column.Keys),
        ];

    /// <summary>Whether all that it says of each person is under a header such as "first".</summary>
    private bool HasOneChoice => Others is [{ IsText: true } only] && Ordinals.Parse(only.Header) is not null;

    private bool HasRowPerChoice => Rows >= RowsOfChoices * PeopleCount && !GivesReasons;

    /// <summary>Those that hold the same names as another, as first and second choices do.</summary>
    private IEnumerable<ColumnSketch> AlikeColumns =>
        Others
            .Where(column => column.IsText && !HeaderWords.MeansNoChoice(column.Header))
            .Take(ColumnsCompared)
            .ToArray()
            is var texts
            ? texts.Where(one => one.Keys.Count > 1 && texts.Any(other => other != one && one.Names(other.Keys)))
            : [];

    /// <summary>Whether its choices name those whom the other table is about.</summary>
    public bool Chooses(TableSketch other)
    {
        ColumnSketch[] naming = [.. ColumnsNaming(other.People)];
        return naming.Length > 1
            || (naming.Length == 1 && HasOneChoice)
            || naming.Any(column => column.IsHeadedAsChoice || column.Lists(other.People) || HasRowPerChoice)
            || HasColumnForEachOf(other);
    }

    /// <summary>Whether its header names those whom the other table is about, as a grid's does.</summary>
    public bool HasColumnForEachOf(TableSketch other)
    {
        var inHeader = other == this ? 0 : headings.CountNaming(other.People);
        return inHeader > 1 && inHeader * 2 >= Math.Min(other.PeopleCount, headings.Keys.Count);
    }

    /// <summary>
    /// Small numbers match ids by accident, so they count only where nothing says that they are not choices.
    /// </summary>
    public IEnumerable<ColumnSketch> ColumnsNaming(IReadOnlySet<ulong> names) =>
        Others.Where(column =>
            (!column.AreNumbers || !column.CountsRows || column.IsHeadedAsChoice || column.Header.Length == 0)
            && column.Names(names)
        );

    /// <summary>
    /// The share of its people who are in the other table too. Namesakes count only if there are no ids.
    /// </summary>
    public double ShareOfPeopleIn(TableSketch other)
    {
        var pairs = Own.SelectMany(_ => other.Own, (mine, theirs) => (Mine: mine, Theirs: theirs)).ToArray();
        var ofIds = Array.FindAll(pairs, pair =>
            HeaderWords.MeansId(pair.Mine.Header) && pair.Mine.Header == pair.Theirs.Header
        );
        return (ofIds.Length > 0 ? ofIds : pairs).Select(pair => pair.Mine.ShareIn(pair.Theirs)).DefaultIfEmpty().Max();
    }

    /// <summary>The share of its rows that the other table has too. Times are left out, since exports vary.</summary>
    public double ShareOfRowsIn(TableSketch other)
    {
        int[] mine =
        [
            .. Enumerable.Range(0, Headings.Length).Where(at => Columns.ElementAtOrDefault(at)?.AreTimes != true),
        ];
        var goesByPosition =
            HeadingKeys().Count == 0 || other.HeadingKeys().Count == 0 || Headings.SequenceEqual(other.Headings);
        var theirs = goesByPosition ? mine : Array.ConvertAll(mine, at => Array.IndexOf(other.Headings, Headings[at]));
        var rows = RowTexts(mine);
        return rows.Count == 0 ? 0 : (double)rows.Count(other.RowTexts(theirs).Contains) / rows.Count;
    }

    /// <summary>A form may gain or lose a question between two exports.</summary>
    public bool HasColumnsOf(TableSketch other)
    {
        var (mine, theirs) = (HeadingKeys(), other.HeadingKeys());
        return mine.Count + theirs.Count == 0
            ? SeemsToChoose && other.ColumnsNaming(Chosen).Any()
            : mine.Count(theirs.Contains) >= NearlyAll * Math.Max(mine.Count, theirs.Count);
    }

    /// <summary>
    /// Its top row has names that are nowhere else, and below them the same choices stand side by side.
    /// </summary>
    private static bool HasColumnPerPerson(Table table)
    {
        var texts = table.Headings();
        if (texts.Length < NarrowestGrid || texts.Any(text => text.Length == 0 || IsHeading(text)))
        {
            return false;
        }

        var top = table.HeadingRow();
        var below = Enumerable.Range(top + 1, Math.Min(table.Height - top - 1, Table.CornerSize));
        int[][] rows = [.. below.Select(row => table[row].Where(cell => cell != TextPool.Blank).ToArray())];
        var beside = rows.SelectMany(row => row.Skip(1)).ToHashSet();
        return !table[top].Any(beside.Contains)
            && rows.Count(row => row.Length > 0 && beside.Contains(row[0])) * 2 > rows.Length
            && (rows.Length <= 2 * texts.Length || rows.Any(row => row.Distinct().Count() < row.Length));
    }

    /// <summary>Some forms' exports have codes in the first row, and the questions in the second.</summary>
    private static int HeaderRowOf(Table table)
    {
        var top = table.HeadingRow();
        int HeadingsIn(int row) => table[row].Take(Table.CornerSize).Count(cell => IsHeading(table.Texts[cell]));

        // "First choice" may be an answer, and then it comes again below.
        bool IsAnswer(int cell) =>
            Timestamps.Looks(table.Texts[cell])
            || (top + 2 < table.Height && IsHeading(table.Texts[cell]) && table[top + 2].Contains(cell));
        var isSecond =
            top + 1 < table.Height
            && HeadingsIn(top + 1) > Math.Max(2, HeadingsIn(top))
            && !table[top + 1].Take(Table.CornerSize).Any(IsAnswer);
        return isSecond ? top + 1 : top;
    }

    /// <summary>As in "student,1,2,3" over rows that begin with a number.</summary>
    private static bool HasCornerOfNumbers(Table table, int top)
    {
        bool IsNumber(int cell) => table.Numbers.Parse(table.Texts[cell]) is not null;
        return top + 1 < table.Height
            && table.Width > 2
            && !IsNumber(table[top, 0])
            && IsNumber(table[top + 1, 0])
            && table[top].Skip(1).All(IsNumber);
    }

    private static bool IsHeading(string text) =>
        (HeaderWords.IsFamiliar(text) && Ordinals.Parse(text) is null)
        || HeaderWords.MeansChoice(text)
        || HeaderWords.MeansAnswerRecord(text)
        || text.Contains("mail", StringComparison.OrdinalIgnoreCase) && !CellWords.IsAddress(text)
        || NounVocabulary.Find(HeaderWords.Spaced(text)) is not null;

    private static bool IsOfGrid(ColumnSketch column) =>
        column is { AreNumbers: true, Header.Length: > 0 }
        && (!HeaderWords.IsFamiliar(column.Header) || column.Header.All(char.IsAsciiDigit))
        && !HeaderWords.MeansMinimum(column.Header);

    private static bool IsHeadedAsOwn(ColumnSketch column) =>
        HeaderWords.MeansName(column.Header)
        || HeaderWords.MeansId(column.Header)
        || HeaderWords.IsLabel(column.Header);

    /// <summary>A column that it does not have is blank.</summary>
    private HashSet<string> RowTexts(int[] columns)
    {
        string TextAt(int row, int column) => column >= 0 && column < upright.Width ? upright.Text(row, column) : "";
        var texts = Enumerable
            .Range(upright.Height - Rows, Rows)
            .Select(row => string.Join('\t', columns.Select(column => TextAt(row, column))));
        return texts.Where(text => !string.IsNullOrWhiteSpace(text)).ToHashSet(StringComparer.OrdinalIgnoreCase);
    }

    private HashSet<ulong> HeadingKeys() => [.. Headings.Where(text => text.Length > 0).Select(FoldedKey.Of)];

    private ColumnSketch[] FindOwn(Table table, int firstRow)
    {
        ColumnSketch[] possible = [.. WithWholeNames(table, firstRow).Where(MayBeOwn)];

        // A form numbers its answers afresh in each export.
        if (
            possible is [{ CountsRows: true }, .. var rest]
            && rest.Any(column => column.IsText && IsHeadedAsOwn(column))
        )
        {
            possible = rest;
        }

        if (possible is not [var first, ..])
        {
            return [];
        }

        var side = HeaderWords.SideOf(first.Header);
        bool IsOfAnother(string header) =>
            HeaderWords.MeansOtherPerson(header)
            || HeaderWords.MeansGroup(header)
            || (side is not null && HeaderWords.SideOf(header) == side.Value.Other());
        bool Identifies(ColumnSketch column) =>
            IsHeadedAsOwn(column)
            || column.AreAddresses
            || HeaderWords.Spaced(column.Header).EndsWith("title", StringComparison.Ordinal);
        var named = Array.FindAll(possible, column =>
            column == first || (Identifies(column) && !IsOfAnother(column.Header))
        );
        var most = named.Max(column => column.Keys.Count);
        return Array.FindAll(named, column => column.Keys.Count * 2 >= most);
    }

    private bool MayBeOwn(ColumnSketch column) =>
        column.Filled * 2 >= Rows
        && column is { Filled: > 0, AreTimes: false, AreYesAndNo: false, IsHeadedAsChoice: false }
        && (!HeaderWords.MeansAnswerRecord(column.Header) || HeaderWords.MeansName(column.Header))
        && (!column.AreNumbers || IsHeadedAsOwn(column) || column == Columns[0]);

    /// <summary>The columns, with first names and surnames as one.</summary>
    private IEnumerable<ColumnSketch> WithWholeNames(Table table, int firstRow)
    {
        var all = Enumerable.Range(0, Columns.Length);
        var halves = all.SelectMany(_ => all, (first, last) => new[] { first, last })
            .FirstOrDefault(both => NameLines.AreAlwaysJoined(Headings[both[0]], Headings[both[1]]));
        if (halves is null)
        {
            return Columns;
        }

        int[] cells =
        [
            .. Enumerable.Range(firstRow, Rows).Select(row => table.Texts.Intern(table.Joined(row, halves))),
        ];
        var whole = new ColumnSketch("Name", table, cells);
        return all.Where(column => column != halves[1]).Select(column => column == halves[0] ? whole : Columns[column]);
    }
}
