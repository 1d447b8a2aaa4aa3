namespace StableMatching.Formats.Drafting;

/// <summary>A table with the columns <c>rule,who,whom</c>. Other columns, such as a reason, are ignored.</summary>
internal sealed class RuleTable
{
    private static readonly string[] Headings = ["rule", "who", "whom"];

    private readonly Table table;
    private readonly int[] columns;
    private readonly ProblemList problems;

    public RuleTable(Table table, ReadLog log)
    {
        var isHeaded = IsHeaded(table);
        if (!isHeaded && !BeginsWithRule(table))
        {
            throw new InvalidInputException(RuleTableFaults.NotTableOfRules(table.Place));
        }

        this.table = table;
        problems = log.Problems;
        columns = isHeaded ? table.ColumnsHeaded(Headings) : [0, 1, 2];
        columns[2] = columns[2] < 0 ? table.Width : columns[2];
        var top = table.HeadingRow();
        var header = isHeaded ? new Header(table, top, top + 1) : new Header(table, null, 0);
        MarkedColumns.Weigh(table, header.FirstRow, columns, [], log);
        foreach (var row in header.RowsBelow)
        {
            Read(row);
        }

        log.Notes.Add($"{table.Place} ({table.Description}): {Wording.Count(Rules.Count + Seats.Count, "rule")}.");
    }

    public Table Table => table;

    public List<RuleDraft> Rules { get; } = [];

    public List<SeatRow> Seats { get; } = [];

    public static bool IsHeaded(Table table) => table.ColumnsHeaded(Headings) is [>= 0, >= 0, _];

    public static bool BeginsWithRule(Table table) =>
        table.Height > 0 && (RuleText.IsKeyword(table.Text(0, 0)) || SeatRow.KindOf(table.Text(0, 0)) is not null);

    private void Read(int row)
    {
        var words = Array.ConvertAll(columns, column => table.Text(row, column));
        Place PlaceOf(int word) => table.PlaceOf(row, columns[word]);
        if (words.All(word => word.Length == 0) || words.SequenceEqual(Headings, StringComparer.OrdinalIgnoreCase))
        {
            return;
        }

        if (SeatRow.KindOf(words[0]) is var (isMinimum, isOfGroup))
        {
            AddSeats(new SeatRow(isMinimum, isOfGroup, words[1], Number: 0, PlaceOf(1), PlaceOf(2)), row);
        }
        else if (!RuleText.IsKeyword(words[0]))
        {
            problems.Add(RuleText.UnknownRule(PlaceOf(0), words[0], SeatRow.SeatsKeyword, SeatRow.MinimumKeyword));
        }
        else if (RuleText.Draft(words[0], words[1], words[2], PlaceOf, problems) is { } rule)
        {
            Rules.Add(rule);
        }
    }

    private void AddSeats(SeatRow seats, int row)
    {
        var text = table.Text(row, columns[2]);
        var isUnlimited = !seats.IsMinimum && text.Length > 0 && CellWords.MeansUnlimited(text);
        if (seats.Name.Length == 0)
        {
            problems.Add(SeatFaults.SeatsOfNobody(seats.NamePlace, seats.Keyword));
        }
        else if ((isUnlimited ? Reading.Unlimited : table.Numbers.Headcount(table[row, columns[2]])) is { } number)
        {
            Seats.Add(seats with { Number = number });
        }
        else
        {
            problems.Add(SeatFaults.SeatsNotWholeNumber(seats.NumberPlace, seats.Keyword, seats.Name, text));
        }
    }
}
