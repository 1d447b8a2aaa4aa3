namespace StableMatching.Formats.Readings;

/// <summary>The tables whose columns a user can state.</summary>
internal enum TablePurpose
{
    /// <summary>The applicants', or the people's.</summary>
    Applicants,
    Hosts,
    Groups,
    Capacities,
}

/// <summary>The table that was taken for a purpose, and how far its reading got.</summary>
/// <param name="Table">The table: a sheet, a part of one, or several put together.</param>
/// <param name="Reading">Null if no layout fitted.</param>
/// <param name="IsComplete">Whether the reading accounts for every column, and not only for names and lists.</param>
internal sealed record UsedTable(Table Table, Reading? Reading = null, bool IsComplete = false);

/// <summary>A cell that says no: whose it is, whom it is about, and its text.</summary>
internal sealed record RefusedPair(Side Side, string Who, string Whom, string Mark);

/// <summary>
/// What reading saw and decided, kept for a front end that shows it. It is filled as reading goes, so it also tells how
/// far a refused reading got. The two sides may report from two threads.
/// </summary>
internal sealed class Findings : IReadWitness
{
    private readonly Lock gate = new();
    private readonly OrderedDictionary<Place, Table> sheets = [];
    private readonly Dictionary<string, string[]> sheetNames = [];
    private readonly Dictionary<string, TextFile> documents = [];
    private readonly UsedTable?[] used = new UsedTable?[Enum.GetValues<TablePurpose>().Length];

    /// <summary>Every text table and sheet that was opened, with its corrections made.</summary>
    public IEnumerable<Table> Sheets => sheets.Values;

    public IReadOnlyList<Assumption> Assumptions { get; set; } = [];

    public Repairs Repairs { get; set; } = new();

    /// <summary>Null until both sides are drafted.</summary>
    public Nouns? Nouns { get; set; }

    /// <summary>For each side that was drafted, from another name or an id to the names of those who have it.</summary>
    public Dictionary<Side, Func<string, IEnumerable<string>>?> AlsoCalled { get; } = [];

    /// <summary>Those on the roll who did not answer. Null if there is no roll.</summary>
    public string[]? Silent { get; set; }

    /// <summary>Those of whom an earlier answer was replaced by a later one.</summary>
    public SortedSet<string> AnsweredAgain { get; } = new(StringComparer.Ordinal);

    /// <summary>The pairs that either of the two marked with a value that means no.</summary>
    public List<RefusedPair> Refused { get; } = [];

    /// <summary>The rows of corrections that found another text in their cell, or no such cell.</summary>
    public HashSet<Place> IdleCorrections { get; } = [];

    public UsedTable? this[TablePurpose purpose]
    {
        get => used[(int)purpose];
        set => used[(int)purpose] = value;
    }

    public bool Saw(string file) => sheetNames.ContainsKey(file) || documents.ContainsKey(file);

    /// <summary>A workbook's sheets, whether they were opened or not.</summary>
    public string[] SheetNamesOf(string file) => sheetNames.GetValueOrDefault(file, []);

    /// <summary>Null unless the file is text that is no table.</summary>
    public TextFile? DocumentOf(string file) => documents.GetValueOrDefault(file);

    public void Opened(InputFile file, Table[] tables, string[] names)
    {
        lock (gate)
        {
            sheetNames[file.Name] = names;
            foreach (var table in tables)
            {
                sheets.TryAdd(table.Place, table);
            }
        }
    }

    public void Opened(TextFile document)
    {
        lock (gate)
        {
            documents.TryAdd(document.File.Name, document);
        }
    }

    public void Replaced(string name)
    {
        lock (gate)
        {
            AnsweredAgain.Add(name);
        }
    }

    public void Refuses(RefusedPair pair)
    {
        lock (gate)
        {
            Refused.Add(pair);
        }
    }

    public void Reached(Reading reading, bool isComplete)
    {
        var purpose = reading switch
        {
            { OfGroups: true } => TablePurpose.Groups,
            { IsBesideHosts: true } => TablePurpose.Capacities,
            { Side: Side.Hosts } => TablePurpose.Hosts,
            _ => TablePurpose.Applicants,
        };
        this[purpose] = new UsedTable(this[purpose]?.Table ?? reading.Table, reading, isComplete);
    }
}
