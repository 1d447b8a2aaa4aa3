namespace StableMatching.Formats.Drafting;

/// <summary>The table of everyone who should take part.</summary>
/// <param name="Header">The table, and where its people begin.</param>
/// <param name="NameColumns">The columns that name people as the answers do.</param>
internal sealed record Roll(Header Header, int[] NameColumns)
{
    private const int ColumnsTried = 32;

    public Table Table => Header.Table;

    /// <summary>Each person's row.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>Their names, in the same order.</summary>
    public NameIndex Names { get; } = new();

    public static Roll Read(Table table, Reading answers, ReadLog log)
    {
        if (table.Height == 0)
        {
            throw new InvalidInputException(RecognitionFaults.EmptyTable(table.Place));
        }

        var answered = answers
            .Body.Select(row => Spelling.Fold(answers.NameIn(row)))
            .Where(name => name.Length > 0)
            .ToHashSet(Spelling.FoldedComparer);
        var header = HeaderOf(table, answers, answered, out var isDoubtful);
        var roll = new Roll(header, NameColumnsOf(header, answers, answered));
        if (isDoubtful)
        {
            log.Assumptions.Add(JoiningFaults.FirstOnRoll(roll));
        }

        var problems = new ProblemList();
        foreach (var row in header.RowsBelow)
        {
            roll.Add(row, answers, problems, log);
        }

        problems.ThrowIfAny();
        roll.PointOutRemark(answered, log);
        return roll;
    }

    /// <summary>The column that is headed as one of the answers' is, if any.</summary>
    public static int? ColumnLike(Header header, Reading answers, int column)
    {
        var heading = Spelling.Fold(answers.Header[column]);
        return Enumerable
            .Range(0, heading.Length == 0 ? 0 : header.Table.Width)
            .Cast<int?>()
            .FirstOrDefault(own => Spelling.FoldedComparer.Equals(Spelling.Fold(header[own!.Value]), heading));
    }

    /// <summary>A column such as "Max papers", which may say that some want several places.</summary>
    public int? ColumnOfPlaces()
    {
        int?[] CountsIn(int column) => [.. Rows.Select(row => Table.Numbers.Count(Table[row, column]))];
        return Enumerable
            .Range(0, Math.Min(Table.Width, ColumnsTried))
            .Where(column => HeaderWords.MeansCapacity(Header[column]))
            .Where(column => !HeaderWords.Spaced(Header[column]).EndsWith("size", StringComparison.Ordinal))
            .Cast<int?>()
            .FirstOrDefault(column => CountsIn(column!.Value).Any(count => count > 1));
    }

    private static Header HeaderOf(Table table, Reading answers, HashSet<string> answered, out bool isDoubtful)
    {
        var top = table.HeadingRow();
        var texts = Array.FindAll(table.Headings(), text => text.Length > 0);
        string[] headings = [.. Enumerable.Range(0, answers.Table.Width).Select(column => answers.Header[column])];
        bool IsHeading(string text) =>
            HeaderWords.IsLabel(text)
            || HeaderWords.MeansName(text)
            || HeaderWords.MeansId(text)
            || text.ToUpperInvariant() is "EMAIL" or "E-MAIL"
            || (table.Numbers.Parse(text) is null && headings.Contains(text, Spelling.FoldedComparer));
        var isPerson = texts.Any(text => CellWords.IsAddress(text) || answered.Contains(Spelling.Fold(text)));
        var isHeader = !isPerson && texts.Any(IsHeading);
        isDoubtful = !isPerson && !isHeader;
        return isHeader ? new Header(table, top, top + 1) : new Header(table, null, 0);
    }

    /// <summary>The columns that hold most of the answers' names. Where none holds any, headers decide.</summary>
    private static int[] NameColumnsOf(Header header, Reading answers, HashSet<string> answered)
    {
        var table = header.Table;
        int[] alike = [.. answers.NameColumns.Select(column => ColumnLike(header, answers, column)).OfType<int>()];
        int[] all = [.. Enumerable.Range(0, Math.Min(table.Width, ColumnsTried))];
        var named = Array.FindAll(all, column =>
            (HeaderWords.MeansName(header[column]) || HeaderWords.IsLabel(header[column]))
            && !HeaderWords.MeansOtherPerson(header[column])
        );
        var halves = header.Row is null ? all[..Math.Min(all.Length, 3)] : named;
        int[][] headed =
        [
            .. alike.Length == answers.NameColumns.Length ? [alike] : (int[][])[],
            .. named.OrderBy(column => HeaderWords.MeansId(header[column])).Select(column => new[] { column }),
        ];
        int[][] candidates =
        [
            .. headed,
            .. all.Select(column => new[] { column }),
            .. from first in halves from last in halves where first != last select new[] { first, last },
        ];
        int Found(int[] columns) =>
            header
                .RowsBelow.Select(row => Spelling.Fold(table.Joined(row, columns)))
                .Where(answered.Contains)
                .Distinct()
                .Count();
        var best = candidates.MaxBy(Found)!;
        return Found(best) > 0 || headed.Length > 0 || table.Width == 1
            ? best
            : throw new InvalidInputException(JoiningFaults.RollWithoutNames(table.Place, answers));
    }

    /// <summary>A last row that has only a name, where the others have more, may be a remark under the table.</summary>
    private void PointOutRemark(HashSet<string> answered, ReadLog log)
    {
        if (
            Rows is [_, .., var last]
            && Table.FilledIn(last) == 1
            && Rows.Count(row => Table.FilledIn(row) > 1) * 2 > Rows.Count
            && !answered.Contains(Spelling.Fold(Names[^1]))
        )
        {
            log.Assumptions.Add(JoiningFaults.LastOnRoll(this));
        }
    }

    private void Add(int row, Reading answers, ProblemList problems, ReadLog log)
    {
        var name = Spelling.Tidy(Table.Joined(row, NameColumns));
        var firstCell = Table.Texts[Table[row].First(cell => cell != TextPool.Blank)];
        var isHeaderAgain = Header.Row is { } top && Table[row].AsSpan().SequenceEqual(Table[top].AsSpan());
        if (CellWords.MeansTotal(firstCell) || isHeaderAgain || (name.Length == 0 && Table.FilledIn(row) == 1))
        {
            log.NoteNobodyIn(Table, row);
        }
        else if (name.Length == 0)
        {
            problems.Add(NameFaults.MissingName(Table.PlaceOf(row, NameColumns[0]), answers.Noun));
        }
        else if (Names.TryAdd(name, out var earlier))
        {
            Rows.Add(row);
        }
        else
        {
            problems.Add(JoiningFaults.TwiceOnRoll(this, row, Rows[earlier], name));
        }
    }
}
