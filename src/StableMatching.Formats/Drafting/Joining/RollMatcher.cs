namespace StableMatching.Formats.Drafting;

/// <summary>Finds who on the roll gave each answer: by id or e-mail address, and otherwise by name.</summary>
internal sealed class RollMatcher
{
    public const int Nobody = -1;

    private readonly Roll roll;
    private readonly Reading answers;

    public RollMatcher(Roll roll, Reading answers)
    {
        this.roll = roll;
        this.answers = answers;
        var identities = new Identities(answers);
        Keys =
        [
            .. identities.OwnIdColumns.OrderBy(identities.AddressColumns.Contains).Select(KeyFor).OfType<RollKey>(),
        ];
    }

    /// <summary>The columns that both tables have and that identify a person, ids first.</summary>
    public RollKey[] Keys { get; }

    /// <summary>Those whom the roll has as "Young, Jack", by the name in its usual order.</summary>
    private ILookup<string, int> Inverted =>
        field ??= Enumerable
            .Range(0, roll.Names.Count)
            .Where(person => roll.Names[person].Contains(',', StringComparison.Ordinal))
            .ToLookup(person => Spelling.Fold(InUsualOrder(roll.Names[person])), Spelling.FoldedComparer);

    public int ByName(int row)
    {
        var name = answers.NameIn(row);
        if (name.Length == 0)
        {
            return Nobody;
        }

        var person = roll.Names.Find(name);
        person = person == Nobody ? roll.Names.Find(InUsualOrder(name)) : person;
        return person == Nobody && Inverted[Spelling.Fold(name)].ToArray() is [var only] ? only : person;
    }

    public int PersonOf(int row)
    {
        var byName = ByName(row);
        if (byName != Nobody && answers.NameColumns.Any(column => HeaderWords.MeansId(answers.Header[column])))
        {
            return byName;
        }

        return Keys.Select(key => Find(key, row)).FirstOrDefault(person => person != Nobody, byName);
    }

    private static string InUsualOrder(string name) =>
        name.Split(',', StringSplitOptions.TrimEntries) is [var last, var first] ? $"{first} {last}" : name;

    private int Find(RollKey key, int row) =>
        key.People.GetValueOrDefault(Spelling.Fold(answers.Table.Text(row, key.AnswersColumn)), Nobody);

    /// <summary>Numbers match by accident, so a column counts only if it mostly agrees with the names.</summary>
    private RollKey? KeyFor(int column)
    {
        var areAddresses = answers.Sample(column).Any(CellWords.IsAddress);
        var alike = Roll.ColumnLike(roll.Header, answers, column);
        return (
            from own in Enumerable.Range(0, Math.Min(roll.Table.Width, Table.CornerSize))
            let key = new RollKey(column, own, PeopleBy(own))
            let found = answers.Body.Where(row => Find(key, row) != Nobody).ToArray()
            let agreeing = found.Count(row => Find(key, row) == ByName(row))
            let disagreeing = found.Count(row => ByName(row) != Nobody) - agreeing
            where found.Length > 0 && (areAddresses || agreeing > disagreeing || (own == alike && disagreeing == 0))
            orderby found.Length descending
            select key
        ).FirstOrDefault();
    }

    /// <summary>A text that several share, as a parent's address may be, identifies nobody.</summary>
    private Dictionary<string, int> PeopleBy(int column)
    {
        Dictionary<string, int> people = new(Spelling.FoldedComparer);
        foreach (var (person, row) in roll.Rows.Index())
        {
            var text = Spelling.Fold(roll.Table.Text(row, column));
            if (text.Length > 0 && !people.TryAdd(text, person))
            {
                people[text] = Nobody;
            }
        }

        return people;
    }
}

/// <summary>A column that identifies a person in both tables, and whom each of its texts identifies.</summary>
internal sealed record RollKey(int AnswersColumn, int RollColumn, Dictionary<string, int> People);
