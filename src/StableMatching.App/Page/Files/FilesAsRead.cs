namespace StableMatching.App;

/// <summary>
/// The files as reading left them, with the ways to look something up in them. No file is opened again.
/// </summary>
internal sealed class FilesAsRead
{
    public FilesAsRead(Visit visit)
    {
        Visit = visit;
        (Findings, Loaded, Refusal) = visit.Attempt(visit.State);
        Tables = [.. Enum.GetValues<TablePurpose>().Select(RolesFor).OfType<TableRoles>()];
        var ofPeople = visit.State.Reading.ContainsKey(ReadSettings.People.Key);
        Nouns = JobNouns.For(visit.State.Job, Findings.Nouns ?? NounFinder.In(Findings, ofPeople));
    }

    public Visit Visit { get; }

    public Findings Findings { get; }

    /// <summary>Null if the files are refused.</summary>
    public LoadedMarket? Loaded { get; }

    public InvalidInputException? Refusal { get; }

    public IReadOnlyList<Problem> Problems => Refusal?.Problems ?? [];

    public IReadOnlyList<Assumption> Assumptions => Loaded?.Assumptions ?? Findings.Assumptions;

    /// <summary>The tables whose columns have roles.</summary>
    public TableRoles[] Tables { get; }

    public Nouns Nouns { get; }

    private Rewording Rewording =>
        field ??= new Rewording(
            Nouns,
            Loaded?.Market,
            [
                .. Visit.State.Files.Select(file => file.Name),
                .. Findings.Sheets.SelectMany(sheet => sheet.Headings().Take(Table.CornerSize)),
            ]
        );

    public TableRoles? this[TablePurpose purpose] => Array.Find(Tables, table => table.Purpose == purpose);

    public static Place SheetOf(Place place) => new() { File = place.File, Sheet = place.Sheet };

    public Table? SheetAt(Place place) => Findings.Sheets.FirstOrDefault(sheet => sheet.Place == SheetOf(place));

    public TableRoles? TableAt(Place place) => Array.Find(Tables, table => table.Home == SheetOf(place));

    /// <summary>Of two tables on one sheet, the one that a remedy speaks of.</summary>
    public TableRoles? TableAt(Place place, Remedy remedy) =>
        this[TableKeys.PurposeOf(remedy.Setting)] is { } own && own.Home == SheetOf(place) ? own : TableAt(place);

    public PageFile? FileAt(Place place) => Visit.State.Files.FirstOrDefault(file => file.Name == place.File);

    /// <summary>
    /// Whether a place is in one of the page's own files, whose rows are taken back and not corrected.
    /// </summary>
    public bool IsMadeOnPage(Place place) => FileAt(place) is { } file && EditTable.IsMadeOnPage(file);

    /// <summary>Null unless the place is a cell in a row that has content.</summary>
    public string? TextAt(Place cell) =>
        cell is { Row: { } number, Column: { } column }
        && SheetAt(cell) is { } sheet
        && sheet.Locate(number, 0).Row is { } row
            ? sheet.Text(row, column - 1)
            : null;

    /// <summary>The cells of the same column that hold the same name, however it is spelt, this one included.</summary>
    public Place[] CellsLike(Place cell)
    {
        if (TextAt(cell) is not { Length: > 0 } text || TableAt(cell)?.Table.IsTurned == true)
        {
            return [cell];
        }

        var sheet = SheetAt(cell)!;
        var column = cell.Column!.Value - 1;
        var key = FoldedKey.Of(text);
        var rows = Enumerable.Range(0, sheet.Height).Where(row => sheet.FoldedKeyOf(sheet[row, column]) == key);
        return [.. rows.Select(row => sheet.PlaceOf(row, column))];
    }

    /// <summary>The header of the column that a place is in, in quotation marks, or else its letter.</summary>
    public string ColumnNaming(Place place) =>
        TableAt(place) is { } table && table.ColumnAt(table.Table.IsTurned ? place.Row : place.Column) is { } column
            ? table.Naming(column)
            : (place with { File = null, Sheet = null, Path = null }).ToString();

    /// <summary>A library's sentence, with the organiser's nouns.</summary>
    public string Word(Phrase phrase) => Rewording.Of(phrase, Naming);

    /// <summary>The message, without its place.</summary>
    public string Word(Problem problem) => Wording.Capital(Rewording.Of(problem, Naming));

    private string Naming(Remedy remedy) => Rewording.Of(Visit.FrontEnd.NameOf(remedy));

    private TableRoles? RolesFor(TablePurpose purpose) =>
        (Findings[purpose] ?? OnlyTableFor(purpose)) is { } used && SheetAt(used.Table.Place) is not null
            ? new TableRoles(purpose, used, Visit.State.Reading)
            : null;

    /// <summary>Where reading stopped before it chose a table, a file that has only one leaves no choice.</summary>
    private UsedTable? OnlyTableFor(TablePurpose purpose)
    {
        var role = purpose switch
        {
            TablePurpose.Applicants => Role.Applicants,
            TablePurpose.Hosts => Role.Hosts,
            TablePurpose.Groups => Role.Groups,
            _ => Role.Capacities,
        };
        var file = Visit.State.Files.FirstOrDefault(file => file.Role == role)?.Name;
        var isTaken = Enum.GetValues<TablePurpose>().Any(other => Findings[other]?.Table.Place.File == file);
        return !isTaken && Findings.Sheets.Where(sheet => sheet.Place.File == file).ToArray() is [var only]
            ? new UsedTable(only)
            : null;
    }
}
