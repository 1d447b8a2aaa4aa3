namespace StableMatching.Formats.Drafting;

/// <summary>
/// Decides which rows make each participant, where a name stands on several. Two people never become one.
/// </summary>
internal sealed class ParticipantRows(Reading reading, ReadLog log)
{
    public const string ReplacedAnswers = "Answers replaced by the same person's last finished one";

    private static readonly bool[] EitherOrder = [true, false];

    private readonly Table table = reading.Table;
    private readonly Identities identities = new(reading);
    private readonly List<int> assumedReplaced = [];
    private readonly List<int[]> speltAlike = [];
    private bool[]? dayOrders;

    /// <summary>
    /// Each participant's rows. Rows that are not settled come separately, and are reported as listed twice.
    /// </summary>
    public IEnumerable<ArraySegment<int>> All()
    {
        int[] body = [.. reading.Body];
        if (reading.Layout != Layout.Choices && identities is { TimeColumn: null, FinishedColumn: null })
        {
            return Enumerable.Range(0, body.Length).Select(at => new ArraySegment<int>(body, at, 1));
        }

        return ByKey(body).SelectMany(OfOneKey).OrderBy(rows => rows[0]).Select(rows => new ArraySegment<int>(rows));
    }

    /// <summary>Names the column that tells two rows of one name apart.</summary>
    public Problem? ExplainRepeat(int earlier, int later) =>
        identities.AnyDifference([earlier, later]) is { } column
            ? DraftingFaults.Namesakes(reading, earlier, later, column)
            : null;

    /// <summary>Says where it was assumed that rows are one person, or two.</summary>
    public void PointOut(SideDraft draft)
    {
        if (assumedReplaced.Count > 0)
        {
            log.Assumptions.Add(
                DraftingAssumptions.LaterAnswers(reading, assumedReplaced, identities.TimeColumn!.Value)
            );
        }

        log.Assumptions.AddRange(
            speltAlike.Select(rows => DraftingAssumptions.SpeltAlike(reading, rows, Latest(rows) ?? rows[^1]))
        );

        // Hosts often share the address of whoever runs them.
        foreach (var column in reading.Side == Side.Hosts ? [] : identities.AddressColumns.Take(1))
        {
            int[][] shared =
            [
                .. draft
                    .Participants.Select(participant => participant.At)
                    .Where(row => CellWords.IsAddress(table.Text(row, column)))
                    .GroupBy(row => table.Text(row, column), StringComparer.OrdinalIgnoreCase)
                    .Where(rows => rows.Skip(1).Any())
                    .Select(rows => rows.ToArray()),
            ];
            if (shared.Length > 0)
            {
                log.Assumptions.Add(DraftingAssumptions.SharedAddress(reading, shared[0], column, shared.Length));
            }
        }
    }

    /// <summary>The rows whose names are spelt alike, or happen to share a key.</summary>
    private IEnumerable<int[]> ByKey(int[] body)
    {
        Dictionary<ulong, int> groups = [];
        var keys = table.FoldedKeys;
        int GroupOf(int row)
        {
            var cell = table[row, reading.NameColumns[0]];
            var key = reading.NameColumns.Length == 1 && cell < keys.Length ? keys[cell] : FoldedKey.Of(Name(row));
            return groups.TryAdd(key, groups.Count) ? groups.Count - 1 : groups[key];
        }

        var grouping = new Grouping(Array.ConvertAll(body, GroupOf), groups.Count);
        return Enumerable
            .Range(0, groups.Count)
            .Select(group => Array.ConvertAll(grouping[group].ToArray(), at => body[at]));
    }

    private IEnumerable<int[]> OfOneKey(int[] rows)
    {
        if (rows is [var only] && IsFinished(only))
        {
            return [rows];
        }

        var name = reading.NameColumns is [var column] ? table[rows[0], column] : TextPool.Blank;
        if (
            reading.Layout == Layout.Choices
            && name != TextPool.Blank
            && Array.TrueForAll(rows, row => table[row, reading.NameColumns[0]] == name)
        )
        {
            return ToldApart(rows);
        }

        return rows.GroupBy(row => Spelling.Fold(Name(row)), Spelling.FoldedComparer)
            .SelectMany(same => OfOneName(same.Key, [.. same]));
    }

    private IEnumerable<int[]> ToldApart(int[] rows) =>
        identities.TellApart(rows) is { } column
            ? rows.GroupBy(row => table[row, column]).Select(person => person.ToArray())
            : [rows];

    private IEnumerable<int[]> OfOneName(string name, int[] rows)
    {
        if (name.Length == 0)
        {
            return rows.Select(row => new[] { row });
        }

        return reading.Layout == Layout.Choices ? Choices(rows) : Answers(rows);
    }

    private string Name(int row) => Spelling.Tidy(reading.NameIn(row));

    private bool IsFinished(int row) =>
        identities.FinishedColumn is not { } column
        || table.Text(row, column).ToUpperInvariant() is not ("FALSE" or "0");

    /// <summary>
    /// Spellings of one name are one participant, unless they choose the same thing and so must be two.
    /// </summary>
    private IEnumerable<int[]> Choices(int[] rows)
    {
        int[][] spellings = [.. rows.GroupBy(Name).Select(spelling => spelling.ToArray())];
        var choicesDiffer = rows.DistinctBy(row => table[row, reading.ListColumns[0]]).Count() == rows.Length;
        if (spellings.Length > 1 && choicesDiffer && identities.TellApart(rows) is null)
        {
            log.Repairs.Note("Rows joined despite the spelling of their name", () =>
                Wording.List([.. spellings.Select(same => Wording.Quote(Name(same[0])))])
            );
            return [rows];
        }

        return spellings.SelectMany(ToldApart);
    }

    /// <summary>Different spellings are one person only if an address or id says so.</summary>
    private IEnumerable<int[]> Answers(int[] rows)
    {
        var identified = rows.Length > 1 && identities.ShowOnePerson(rows);
        if (!identified && rows.DistinctBy(Name).Skip(1).Any())
        {
            speltAlike.Add(rows);
        }

        foreach (var same in identified ? [rows] : rows.GroupBy(Name).Select(spelling => spelling.ToArray()))
        {
            var isOnePerson = same.Length > 1 && identities.TellApart(same) is null;
            int[] kept = isOnePerson && Latest(same) is { } latest ? [latest] : same;
            foreach (var row in same.Except(kept))
            {
                Note(ReplacedAnswers, row);
                log.Findings?.Replaced(Name(row));
                assumedReplaced.AddRange(identities.ShowOnePerson(same) ? [] : [row]);
            }

            foreach (var row in kept)
            {
                if (!IsFinished(row))
                {
                    Note("Unfinished answers, taken as they stand", row);
                }

                yield return [row];
            }
        }
    }

    private void Note(string kind, int row) =>
        log.Repairs.Note(kind, () => $"{Wording.Quote(Name(row))} in {table.RowName(row)}");

    /// <summary>The row that is last whether days or months come first, as far as the column allows both.</summary>
    private int? Latest(int[] rows)
    {
        int[] contenders = rows.Any(IsFinished) ? [.. rows.Where(IsFinished)] : rows;
        if (identities.TimeColumn is not { } column)
        {
            return null;
        }

        // A form gives no time to an answer that was never sent.
        if (contenders.Any(row => table[row, column] == TextPool.Blank))
        {
            contenders = [.. contenders.Where(row => reading.ListColumns.Any(at => table[row, at] != TextPool.Blank))];
        }

        if (contenders.Length == 0 || contenders.Any(row => table[row, column] == TextPool.Blank))
        {
            return null;
        }

        bool Fits(bool dayFirst) =>
            reading.Cells(column).All(cell => Timestamps.Parse(table.Texts[cell], dayFirst) is not null);
        dayOrders ??= [.. EitherOrder.Where(Fits)];
        int[] last =
        [
            .. dayOrders
                .SelectMany(dayFirst =>
                    contenders
                        .GroupBy(row => Timestamps.Parse(table.Text(row, column), dayFirst))
                        .MaxBy(sameTime => sameTime.Key)!
                )
                .Distinct(),
        ];
        return last is [var only] ? only : null;
    }
}
