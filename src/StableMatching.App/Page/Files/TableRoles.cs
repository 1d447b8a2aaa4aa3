namespace StableMatching.App;

/// <summary>
/// The role of each column of one table: as it was read, or where reading did not get that far, as it was stated.
/// </summary>
internal sealed class TableRoles
{
    private const int LongestHeaderStated = 40;

    private readonly IReadOnlyDictionary<string, string> stated;
    private readonly Dictionary<int, ColumnRole> roles = [];

    public TableRoles(TablePurpose purpose, UsedTable used, IReadOnlyDictionary<string, string> stated)
    {
        this.stated = stated;
        Purpose = purpose;
        Keys = TableKeys.Of(purpose);
        Reading = used.Reading;
        IsComplete = used.IsComplete;
        Home = used.Table.Place with { Path = null };
        var parts = used.Table.Sheets.Where(part => part.Place.File == Home.File).DefaultIfEmpty(used.Table);
        Sheets = Home.Sheet is null ? null : string.Join(',', parts.Select(part => part.Place.Sheet));
        var statedLayout = HasOwnSettings ? Keyword<Layout>(Keys.Layout) : null;
        Layout = Reading is null ? statedLayout : Reading.Layout;
        Table = Reading?.Table ?? (Layout == Formats.Layout.Columns ? used.Table.Corner().Turned() : used.Table);
        var top = Table.HasStatedHeader is false || Table.Height == 0 ? (int?)null : Table.HeadingRow();
        Header = Reading?.Header ?? new Header(Table, top, top + 1 ?? 0);
        Names = Reading?.NameColumns ?? Stated(Keys.Name);
        Lists = Reading?.ListColumns ?? (HasOwnSettings ? Stated(Keys.Lists) : []);
        Priorities = purpose == TablePurpose.Applicants ? FindPriorities() : [];
        AssignRoles();
    }

    public TablePurpose Purpose { get; }

    public TableKeys Keys { get; }

    /// <summary>Null if no layout fitted.</summary>
    public Reading? Reading { get; }

    public bool IsComplete { get; }

    /// <summary>The file and sheet; the first, if the table was put together from several.</summary>
    public Place Home { get; }

    /// <summary>Its sheets, as a setting would name them. Null unless it is in a workbook.</summary>
    public string? Sheets { get; }

    /// <summary>Turned so that its participants run down. Columns are counted in this.</summary>
    public Table Table { get; }

    public Header Header { get; }

    public Layout? Layout { get; }

    public int[] Names { get; }

    public int[] Lists { get; }

    /// <summary>Most important first.</summary>
    public PriorityColumn[] Priorities { get; }

    /// <summary>Of a table of capacities, only the columns of numbers can be stated.</summary>
    public bool HasOwnSettings => Purpose != TablePurpose.Capacities;

    /// <summary>
    /// Whether its names can be stated, as they cannot in a table that lies sideways in another layout.
    /// </summary>
    public bool TakesNames => HasOwnSettings && (!Table.IsTurned || Layout == Formats.Layout.Columns);

    public bool IsOfPeople => stated.ContainsKey(ReadSettings.People.Key);

    public ColumnRole this[int column] => roles.GetValueOrDefault(column);

    public IEnumerable<int> Columns => Enumerable.Range(0, Table.Width).Where(column => LineOf(column) is not null);

    /// <summary>
    /// A column's number in the file, or its row's if the table is turned. Null for one from elsewhere.
    /// </summary>
    public int? LineOf(int column) =>
        Table.PlaceOf(null, column) is var place && place.File == Home.File ? place.Column ?? place.Row : null;

    public int? ColumnAt(int? line) =>
        line is null ? null : Columns.Cast<int?>().FirstOrDefault(column => LineOf(column!.Value) == line);

    public int[] With(ColumnUse use) =>
        [.. roles.Where(each => each.Value.Use == use).Select(each => each.Key).Order()];

    /// <summary>The columns that a setting has, as far as they can be found here.</summary>
    public int[] Stated(string? key) => key is not null && stated.TryGetValue(key, out var value) ? Find(value) : [];

    public int[] Find(string reference) => new ProblemList().Try(() => ColumnReference.Find(Table, reference)) ?? [];

    /// <summary>By header where that is plain, which still holds when a new export has its columns elsewhere.</summary>
    public string Reference(params int[] columns) =>
        columns.Length is 1 or 2 ? string.Join(',', columns.Select(OwnReference)) : Table.ReferenceTo(columns);

    /// <summary>Such as <c>"Max"</c>, or <c>column E</c> for one without a header.</summary>
    public string Naming(int column) =>
        Header[column].Length > 0 ? Wording.Quote(Header[column]) : Table.ColumnName(column);

    /// <summary>"Distance" for "Distance 2", if each choice has such a column. Otherwise null.</summary>
    public string? FamilyOf(int column) =>
        NumberedHeaders.WithoutNumber(Header[column]) is var stem
        && Family(stem) is { Length: > 1 } all
        && all.Length == Lists.Length
        && all.Contains(column)
            ? stem
            : null;

    public int[] Family(string stem) => [.. NumberedHeaders.Find(stem, Table.Headings()).Values];

    private string OwnReference(int column)
    {
        var header = Header[column];
        var isPlain =
            header.Length is > 0 and <= LongestHeaderStated
            && header.AsSpan().IndexOfAny(",:\"\r\n") < 0
            && !Table.IsTurned
            && ColumnReference.One(Table, header) == column;
        return isPlain ? header : Table.ReferenceTo(column);
    }

    private T? Keyword<T>(string key)
        where T : struct, Enum => stated.TryGetValue(key, out var word) ? Keywords.Find<T>(word) : null;

    /// <summary>A column by which all hosts rank is given as the priority that does the same.</summary>
    private PriorityColumn[] FindPriorities()
    {
        var options = new ReadOptions { Priority = stated.GetValueOrDefault(ReadSettings.Priority.Key) };
        var own = Reading?.Attributes.Priorities ?? new ProblemList().Try(() => PriorityColumn.In(Table, options));
        var shared = IsComplete
            ? Reading!.SharedOrder
            :
            [
                .. Stated(ReadSettings.RankColumn.Key).Select(at => new SharedOrderColumn(at, GridMeaning.Ranks)),
                .. Stated(ReadSettings.ScoreColumn.Key).Select(at => new SharedOrderColumn(at, GridMeaning.Scores)),
            ];
        PriorityColumn AsPriority(SharedOrderColumn order)
        {
            var kind = order.Meaning == GridMeaning.Ranks ? PriorityKind.Lowest : PriorityKind.Highest;
            return new PriorityColumn(new PriorityRequest(Reference(order.Column), kind, []), order.Column, []);
        }

        return [.. own ?? [], .. shared.Select(AsPriority)];
    }

    private void AssignRoles()
    {
        Assign(Names, Names.Length == 1 ? ColumnUse.Name : ColumnUse.PartOfName);
        foreach (var (position, column) in Lists.Index())
        {
            roles.TryAdd(column, RoleInList(position));
        }

        Assign(IsComplete ? OneOrNone(Reading!.CapacityColumn) : Stated(Keys.Seats), ColumnUse.Seats);
        Assign(IsComplete ? OneOrNone(Reading!.MinimumColumn) : Stated(Keys.Minimum), ColumnUse.Minimum);
        Assign(Reading?.Attributes.Links ?? Stated(Keys.Link), ColumnUse.Link);
        Assign(
            Reading?.Attributes.Tags ?? (Purpose == TablePurpose.Applicants ? Stated(ReadSettings.TagColumn.Key) : []),
            ColumnUse.Tag
        );
        Assign(Reading?.Attributes.Blocks.Select(block => block.Column) ?? [], ColumnUse.BlockOfSeats);
        foreach (var priority in Priorities)
        {
            var use = priority.Request.Kind switch
            {
                PriorityKind.Highest => ColumnUse.HighestFirst,
                PriorityKind.Lowest => ColumnUse.LowestFirst,
                PriorityKind.Categories => ColumnUse.Categories,
                _ => ColumnUse.YesFirst,
            };
            Assign(priority.All, use);
        }

        if (IsComplete && Purpose == TablePurpose.Applicants)
        {
            var identities = new Identities(Reading!);
            Assign(OneOrNone(identities.TimeColumn), ColumnUse.TimeOfAnswer);
            Assign(identities.OwnIdColumns, ColumnUse.Identity);
        }

        Assign(Reading?.Kept.All ?? [], ColumnUse.Kept);
    }

    private static int[] OneOrNone(int? column) => column is { } only ? [only] : [];

    private ColumnRole RoleInList(int position)
    {
        var meaning = Keyword<GridMeaning>(ReadSettings.Grid.Key) ?? Reading?.Scale.Meaning;
        return Layout switch
        {
            Formats.Layout.Cell => ColumnUse.WholeList,
            Formats.Layout.Grid => ColumnUse.GridColumn,
            Formats.Layout.Choices when position == 0 => ColumnUse.Chosen,
            Formats.Layout.Choices => meaning == GridMeaning.Scores ? ColumnUse.Score : ColumnUse.Rank,
            _ => new ColumnRole(ColumnUse.Choice, position + 1),
        };
    }

    private void Assign(IEnumerable<int> columns, ColumnUse use)
    {
        foreach (var column in columns)
        {
            roles.TryAdd(column, use);
        }
    }
}
