namespace StableMatching.Formats.Recognition;

/// <summary>
/// Finds the hosts that a table of applicants names, where there is no table of hosts to go by. The evidence is in the
/// headers, or in columns that draw on one stock of names.
/// </summary>
internal sealed class ImpliedHosts
{
    private const int RowsSearched = 10;
    private const int RowsSampled = 400;
    private const int LeastStrangers = 2;
    private const string Separators = "\n>;|,";

    private readonly Table table;
    private readonly ReadOptions options;
    private readonly Header header;
    private readonly int[] open;

    public ImpliedHosts(Table whole, ReadOptions options)
    {
        this.options = options;
        table = whole.Within(options.Applicants, ReadSettings.Applicants);
        int[] Stated(string? reference) => reference is null ? [] : ColumnReference.Find(table, reference);
        open = options.Applicants.ChoiceColumns is { } choices
            ? Stated(choices)
            : [.. Enumerable.Range(0, table.Width).Except(Stated(options.Applicants.IgnoreColumns))];
        var priorities = PriorityColumn.In(table, options).SelectMany(priority => priority.All);
        open = [.. open.Except(Stated(options.Applicants.NameColumn)).Except(priorities)];
        header = LikelyHeader();
    }

    /// <summary>Each host where it is first named. Empty if nothing shows who they are.</summary>
    public (string Name, Place Place)[] Find()
    {
        var named = AcrossQuestion() ?? InCells(Announced()) ?? InCells(OfOneStock()) ?? AcrossGrid() ?? [];
        (string Name, Place Place)[] hosts =
        [
            .. named
                .Where(host => IsName(host.Name))
                .DistinctBy(host => Spelling.Fold(host.Name), Spelling.FoldedComparer),
        ];
        return hosts.Length < 2 || ArePeople(hosts) || LeavesNoNames(hosts) ? [] : hosts;
    }

    private Header LikelyHeader()
    {
        if (table.HasStatedHeader is { } stated)
        {
            return stated ? new Header(table, 0, 1) : new Header(table, null, 0);
        }

        var top = table.HeadingRow();
        // "Preferred" is a word of headers, but a row of answers may repeat it.
        bool Heads(int row) =>
            table[row].Take(Table.CornerSize).Distinct().Count(cell => HeaderWords.IsHeading(table.Texts[cell])) > 1
            && !table[row].Take(Table.CornerSize).Any(cell => Timestamps.Looks(table.Texts[cell]));
        var row = Enumerable.Range(0, Math.Min(RowsSearched, table.Height)).FirstOrDefault(Heads, top);
        row += RepeatsLabelsOf(row) ? 1 : 0;
        HashSet<int> below =
        [
            .. Enumerable
                .Range(row + 1, Math.Max(0, table.Height - row - 1))
                .Take(RowsSampled)
                .SelectMany(at => table[at]),
        ];
        var recurs =
            table.Height > 0
            && !Heads(row)
            && table[row]
                .Skip(1)
                .Any(cell => cell != TextPool.Blank && table.Numbers[cell] is null && below.Contains(cell));
        if (recurs || table.Height == 0)
        {
            return new Header(table, null, row);
        }

        var others = new CellNames(table, KnownNames.Nobody, null);
        var context = new LayoutContext(table, Side.Applicants, [0], others, _ => false, options);
        return HeaderFinder.From(context, row);
    }

    /// <summary>Whether the next row has some of this header's own cells, and so is a fuller wording of it.</summary>
    private bool RepeatsLabelsOf(int row) =>
        row + 1 < table.Height
        && table[row]
            .Zip(table[row + 1])
            .Count(cells => cells.First == cells.Second && HeaderWords.IsFamiliar(table.Texts[cells.First])) > 1;

    /// <summary>A form's grid: "Rank them [Oak]", "Rank them [Elm]".</summary>
    private IEnumerable<(string Name, Place Place)>? AcrossQuestion()
    {
        var questions = open.Take(Table.CornerSize * Table.CornerSize)
            .SelectMany(column => GridColumn.Splits(column, header[column]).Skip(1).Take(1))
            .Where(split => Ordinals.Parse(split.Name) is null && Cells(split.Column).Any())
            .GroupBy(split => split.Question)
            .Where(grid =>
                grid.Count() > 1
                && (grid.Count(split => IsNumeric(split.Column)) * 2 > grid.Count() || options.Scale is not null)
            )
            .ToArray();
        return questions is [var only] && Announced().All(column => only.Any(split => split.Column == column))
            ? only.Select(split => (split.Name, table.PlaceOf(header.Row, split.Column)))
            : null;
    }

    /// <summary>The columns that an option or their headers call choices.</summary>
    private int[] Announced()
    {
        int[] filled = [.. open.Where(column => Cells(column).Any())];
        bool OrdersRows(int column) =>
            IsNumeric(column)
            && Ordinals.NumbersIn(header[column]).Length == 0
            && (
                HeaderWords.MeansRank(header[column])
                || HeaderWords.MeansScore(header[column])
                || HeaderWords.MeansChoice(header[column])
            );
        if (options.Applicants.ChoiceColumns is not null)
        {
            var isGrid = options is { Grid: not null, Applicants.Layout: not Layout.Choices } or { Scale: not null };
            return isGrid && filled.Length > 2
                ? []
                : [.. filled.Where(column => !OrdersRows(column) || filled.Length == 1)];
        }

        bool IsChoice(string text) =>
            (HeaderWords.MeansChoice(text) || HeaderWords.MeansTicks(text) || Ordinals.Parse(text) is not null)
            && !HeaderWords.MeansRemark(text)
            && (Ordinals.NumbersIn(text).Length > 0 || !HeaderWords.MeansNoChoice(text));
        int[] choices =
        [
            .. filled.Where(column => IsChoice(header[column]) && !OrdersRows(column) && !IsYesOrNo(column)),
        ];

        // A grid's corner may say how to fill it in.
        choices = choices is [0] && Cells(0).Distinct().Count() == Cells(0).Count() ? [] : choices;
        int[] numbered = [.. choices.Where(column => HeadedChoices.IsNumbered(header[column]))];
        if (choices.Length > 0)
        {
            // "Backup" beside "First choice" is a choice too, if it draws on the same names.
            var sure = WithoutStrangers(numbered.Length > 0 ? numbered : choices);
            return [.. sure.Union(OfOneStock().Where(column => HeaderWords.MeansTier(header[column])))];
        }

        // With a row per choice: who, whom, and a number.
        int[] words = [.. filled.Where(column => !IsNumeric(column))];
        return
            words is [var who, var whom] && filled.Any(OrdersRows) && Cells(who).Distinct().Count() < Cells(who).Count()
            ? [whom]
            : [];
    }

    /// <summary>"First" over first names is no choice, where the other choices draw on one stock of names.</summary>
    private int[] WithoutStrangers(int[] columns)
    {
        var uses = columns.SelectMany(column => Cells(column).Distinct()).CountBy(cell => cell).ToDictionary();
        int[] strangers = [.. columns.Where(column => Cells(column).All(cell => uses[cell] == 1))];
        var opensTable = strangers is [0] && Cells(0).Count() > LeastStrangers && !HeaderWords.MeansChoice(header[0]);
        return opensTable && columns.Length > 2 ? columns[1..] : columns;
    }

    /// <summary>Columns that share their words, but not within a row.</summary>
    private int[] OfOneStock()
    {
        int[] columns =
        [
            .. open.Take(Table.CornerSize).Where(column => column > 0 && Cells(column).Any() && !IsNumeric(column)),
        ];
        var stocks = columns.ToDictionary(column => column, column => Cells(column).ToHashSet());
        int[] rows = [.. header.RowsBelow.Take(RowsSampled)];
        bool Share(int one, int other) =>
            stocks[one].Count(stocks[other].Contains) * 2 >= Math.Min(stocks[one].Count, stocks[other].Count)
            && rows.Count(row => table[row, one] == table[row, other] && IsName(table.Text(row, one))) * 8
                <= rows.Length;
        int[] sharing =
        [
            .. columns.Where(one => !IsYesOrNo(one) && columns.Any(other => other != one && Share(one, other))),
        ];

        // Fewer words than columns are a scale.
        HashSet<int> words = [.. sharing.SelectMany(column => stocks[column])];
        return words.Count < columns.Count(column => stocks[column].IsSubsetOf(words)) ? [] : sharing;
    }

    /// <summary>A plain grid: names over columns of numbers, or of yes and no.</summary>
    private IEnumerable<(string Name, Place Place)>? AcrossGrid()
    {
        bool SharesWords(int column) =>
            Cells(column).Distinct().Count() <= Table.CornerSize / 8
            && open.Take(Table.CornerSize).Any(other => other != column && Cells(column).Intersect(Cells(other)).Any());
        bool IsAnswer(int column) =>
            IsNumeric(column) || IsYesOrNo(column) || SharesWords(column) || options.Scale is not null;
        int[] columns =
        [
            .. open.Where(column =>
                column > 0
                && header[column].Length > 0
                && Cells(column).Any()
                && IsAnswer(column)
                && !HeaderWords.IsFamiliar(header[column])
            ),
        ];
        var fillsTable = columns.Length * 2 > table.Width || options.Applicants.ChoiceColumns is not null;
        // A column that may be one more host's must not be lost.
        var endsClearly =
            columns.Length > 0
            && open.Where(column => column > columns[0])
                .Except(columns)
                .All(column =>
                    !Cells(column).Any()
                    || HeaderWords.IsFamiliar(header[column])
                    || HeaderWords.IsQuestion(header[column])
                );
        return fillsTable && endsClearly && columns.All(column => table.Numbers.Parse(header[column]) is null)
            ? columns.Select(column => (header[column], table.PlaceOf(header.Row, column)))
            : null;
    }

    private IEnumerable<(string Name, Place Place)>? InCells(int[] columns)
    {
        if (columns.Length == 0)
        {
            return null;
        }

        // A comma parts names only where one cell holds the whole list.
        var marks = columns.Length == 1 ? Separators : Separators[..^1];
        string[] texts = [.. columns.SelectMany(Cells).Select(cell => table.Texts[cell])];
        char[] separator =
        [
            .. marks.Where(mark => texts.Count(text => text.Contains(mark)) * 4 > texts.Length).Take(1),
        ];
        char[] splitAt = separator is ['>'] ? ['>', '='] : separator;
        string[] NamesIn(string text) =>
            splitAt.Length == 0 ? [text] : text.Trim('[', ']').Split(splitAt, StringSplitOptions.TrimEntries);
        HashSet<int> seen = [];
        return from row in header.RowsBelow
            where !CellWords.MeansTotal(table.Text(row, 0))
            from column in columns
            where seen.Add(table[row, column])
            from name in NamesIn(table.Text(row, column))
            select (name, table.PlaceOf(row, column));
    }

    private IEnumerable<int> Cells(int column) =>
        table.Column(column, header.FirstRow).Take(RowsSampled).Where(cell => IsName(table.Texts[cell]));

    private bool IsNumeric(int column) => Cells(column).All(cell => table.Numbers[cell] is not null);

    private bool IsYesOrNo(int column) =>
        Cells(column).All(cell => CellWords.MeansYes(table.Texts[cell]) || CellWords.MeansNo(table.Texts[cell]));

    private bool IsName(string text) =>
        text.Length > 0
        && !CellWords.MeansNothing(text)
        && !CellWords.MeansIndifferent(text)
        && !CellWords.MeansRatherUnmatched(text)
        && !text.Equals(options.Unacceptable?.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether every column is one of choices, so that nothing says whose they are.</summary>
    private bool LeavesNoNames((string Name, Place Place)[] hosts)
    {
        var names = hosts.Select(host => host.Name).ToHashSet();
        return Enumerable
            .Range(0, Math.Min(table.Width, Table.CornerSize))
            .All(column => Cells(column).All(cell => table.Numbers[cell] is null && names.Contains(table.Texts[cell])));
    }

    /// <summary>Whether those who are chosen also choose, as roommates do.</summary>
    private bool ArePeople((string Name, Place Place)[] hosts)
    {
        HashSet<int?> chosenIn = [.. hosts.Select(host => host.Place.Column - 1)];
        var first = chosenIn.Min() ?? 0;
        return Enumerable
            .Range(0, Math.Min(first, Table.CornerSize))
            .Any(column =>
            {
                var names = table
                    .Column(column, header.FirstRow)
                    .Select(cell => table.Texts[cell])
                    .ToHashSet(Spelling.FoldedComparer);
                var shared = hosts.Count(host => names.Contains(host.Name));
                return shared * 2 > hosts.Length
                    && shared * 2 > names.Count
                    && names.Count * 2 > header.RowsBelow.Count();
            });
    }
}
