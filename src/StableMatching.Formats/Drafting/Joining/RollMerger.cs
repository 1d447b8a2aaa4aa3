namespace StableMatching.Formats.Drafting;

/// <summary>
/// Makes one table of the answers and the roll. Each answer takes the roll's name, so that two from one person are
/// settled as any repeat is, and whoever did not answer gets a row without choices.
/// </summary>
internal sealed class RollMerger(Roll roll, Reading answers, ReadLog log)
{
    private readonly Table table = answers.Table;
    private readonly RollMatcher matcher = new(roll, answers);
    private readonly List<(int Row, int Column, int Cell)> changes = [];

    /// <summary>For each column of the merged table, the roll's column that holds the same.</summary>
    private readonly List<int?> sources = [];

    /// <summary>Those of the <paramref name="wanted"/> columns that only the roll has are taken from it.</summary>
    public Reading Merge(string[] wanted)
    {
        sources.AddRange(Enumerable.Range(0, table.Width).Select(SourceOf));
        AddColumns(wanted);
        var rowsOf = new int[roll.Rows.Count];
        List<(int Row, int Person)> known = [];
        List<int> strangers = [];
        foreach (var row in answers.Body)
        {
            var person = matcher.PersonOf(row);
            if (person != RollMatcher.Nobody)
            {
                rowsOf[person]++;
                known.Add((row, person));
                Amend(row, person);
            }
            else if (answers.NameIn(row).Length > 0)
            {
                strangers.Add(row);
            }
        }

        FillAddresses([.. known.Where(answer => rowsOf[answer.Person] == 1)]);
        int[] silent = [.. Enumerable.Range(0, roll.Rows.Count).Where(person => rowsOf[person] == 0)];
        log.Notes.Add(JoiningFaults.DescribeRoll(roll, matcher.Keys, silent));
        log.Findings?.Silent = [.. silent.Select(person => roll.Names[person])];
        if (strangers.Count > 0)
        {
            log.Assumptions.Add(JoiningFaults.NotOnRoll(answers, strangers, [.. silent.Select(at => roll.Names[at])]));
        }

        var merged = WithRowsFor(silent);
        return answers with
        {
            Header = answers.Header with { Table = merged },
            FirstRowOfRoll = table.Height,
            OnlyOnRoll = [.. ColumnsLeftOnRoll()],
        };
    }

    /// <summary>Those that an option could still ask for by their headers.</summary>
    private IEnumerable<ColumnSample> ColumnsLeftOnRoll() =>
        from column in Enumerable.Range(0, answers.Header.Row is null ? 0 : roll.Table.Width).Except(roll.NameColumns)
        let header = roll.Header[column]
        where header.Length > 0 && !header.Contains(',', StringComparison.Ordinal) && !sources.Contains(column)
        where ColumnReference.One(table, header) is null
        let cells = roll.Rows.Select(row => roll.Table.Text(row, column)).Where(text => text.Length > 0)
        where cells.Any()
        select new ColumnSample(header, header, [.. cells.Take(Table.CornerSize)]);

    private int? SourceOf(int column)
    {
        if (answers.ListColumns.Contains(column) || answers.NameColumns.Contains(column))
        {
            return null;
        }

        return Array.Find(matcher.Keys, key => key.AnswersColumn == column)?.RollColumn
            ?? Roll.ColumnLike(roll.Header, answers, column);
    }

    private void AddColumns(string[] wanted)
    {
        if (answers.Header.Row is not { } headerRow)
        {
            return;
        }

        var lacking = wanted.Select(Spelling.Fold).ToHashSet(Spelling.FoldedComparer);
        lacking.ExceptWith(Enumerable.Range(0, table.Width).Select(column => Spelling.Fold(answers.Header[column])));
        for (var column = 0; column < roll.Table.Width; column++)
        {
            if (roll.Header[column].Length > 0 && lacking.Remove(Spelling.Fold(roll.Header[column])))
            {
                changes.Add((headerRow, sources.Count, table.Texts.Intern(roll.Header[column])));
                sources.Add(column);
            }
        }
    }

    private void Amend(int row, int person)
    {
        for (var column = table.Width; column < sources.Count; column++)
        {
            changes.Add((row, column, CellOf(person, column)));
        }

        var given = Spelling.Tidy(answers.NameIn(row));
        var name = roll.Names[person];
        if (given == name)
        {
            return;
        }

        changes.AddRange(answers.NameColumns.Select(column => (row, column, CellOf(person, column))));
        var byName = matcher.ByName(row);
        if (byName != RollMatcher.Nobody && byName != person)
        {
            log.Assumptions.Add(JoiningFaults.AnswerOfAnother(answers, row, name));
        }
        else
        {
            log.Repairs.Note("Answers named as on the roll", () => $"{Wording.Quote(given)} as {Wording.Quote(name)}");
        }
    }

    /// <summary>
    /// A blank address is taken from the roll, so that a letter can arrive. That is not for repeated answers, whose
    /// addresses help to tell whether they are one person's.
    /// </summary>
    private void FillAddresses((int Row, int Person)[] only)
    {
        bool IsAddress(int column) =>
            ColumnPurposes.IsAddress(ColumnPurposes.KindOf(answers.Header[column], answers.Sample(column)));
        changes.AddRange(
            from column in Enumerable.Range(0, table.Width)
            where sources[column] is not null && IsAddress(column)
            from answer in only
            where table[answer.Row, column] == TextPool.Blank
            select (answer.Row, column, CellOf(answer.Person, column))
        );
    }

    private int CellOf(int person, int column)
    {
        var row = roll.Rows[person];
        var text = Array.IndexOf(answers.NameColumns, column) switch
        {
            < 0 => sources[column] is { } source ? roll.Table.Text(row, source) : "",
            var part when roll.NameColumns.Length == answers.NameColumns.Length => roll.Table.Text(
                row,
                roll.NameColumns[part]
            ),
            0 => roll.Names[person],
            _ => "",
        };
        return table.Texts.Intern(text);
    }

    private Table WithRowsFor(int[] silent)
    {
        var last = table.NumberOf(table.Height - 1);
        Place Origin(Place cell)
        {
            var source = cell.Column is { } column ? sources.ElementAtOrDefault(column - 1) : null;
            if (cell.Row > last)
            {
                var row = roll.Rows[silent[cell.Row.Value - last - 1]];
                return roll.Table.PlaceOf(row, source ?? roll.NameColumns[0]);
            }

            return cell.Column > table.Width ? roll.Table.PlaceOf(null, source) : table.Origin(cell);
        }

        var merged = table.With(changes, Origin);
        foreach (var (index, person) in silent.Index())
        {
            merged.Add([.. Enumerable.Range(0, sources.Count).Select(at => CellOf(person, at))], last + 1 + index);
        }

        return merged;
    }
}
