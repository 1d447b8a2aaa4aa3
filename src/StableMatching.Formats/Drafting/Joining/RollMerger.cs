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
        var hasAnswered = new bool[roll.Rows.Count];
        List<int> strangers = [];
        foreach (var row in answers.Body)
        {
            var person = matcher.PersonOf(row);
            if (person != RollMatcher.Nobody)
            {
                hasAnswered[person] = true;
                Amend(row, person);
            }
            else if (answers.NameIn(row).Length > 0)
            {
                strangers.Add(row);
            }
        }

        int[] silent = [.. Enumerable.Range(0, roll.Rows.Count).Where(person => !hasAnswered[person])];
        log.Notes.Add(JoiningFaults.DescribeRoll(roll, matcher.Keys, silent));
        log.Findings?.Silent = [.. silent.Select(person => roll.Names[person])];
        if (strangers.Count > 0)
        {
            log.Assumptions.Add(JoiningFaults.NotOnRoll(answers, strangers, [.. silent.Select(at => roll.Names[at])]));
        }

        var merged = WithRowsFor(silent);
        return answers with { Header = answers.Header with { Table = merged }, FirstRowOfRoll = table.Height };
    }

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
