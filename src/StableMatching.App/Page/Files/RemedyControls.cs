namespace StableMatching.App;

/// <summary>Gives each remedy a button that says what it would mean, or a picker where its value is open.</summary>
/// <param name="files">The files as they are read now.</param>
/// <param name="place">What the question is about.</param>
internal sealed class RemedyControls(FilesAsRead files, Place place)
{
    private const int MostColumnsOffered = 200;

    private static readonly SettingChoice[] CodePages =
    [
        new("windows-1252", "Western European"),
        new("windows-1250", "Central European"),
        new("windows-1257", "Baltic"),
        new("windows-1254", "Turkish"),
        new("windows-1251", "Cyrillic"),
        new("windows-1253", "Greek"),
        new("windows-1255", "Hebrew"),
        new("windows-1256", "Arabic"),
        new("windows-874", "Thai"),
        new("gb18030", "Chinese, simplified"),
        new("big5", "Chinese, traditional"),
        new("shift_jis", "Japanese"),
        new("euc-kr", "Korean"),
    ];

    private IReadOnlyDictionary<string, string> Stated => files.Visit.State.Reading;

    /// <summary>
    /// Files are added above, so they get nothing.
    /// </summary>
    public Html For(IEnumerable<Remedy> remedies) =>
        Html.Each(remedies.Distinct().Where(HasControl), remedy => For(remedy, SettingCatalogue.Find(remedy.Setting)!));

    public static bool HasControl(Remedy remedy) => SettingCatalogue.Reading.Any(each => each.Key == remedy.Setting);

    private static string Columns(TableRoles table, IEnumerable<int> columns) =>
        Wording.List([.. columns.Select(table.Naming)], most: 5);

    private static ColumnUse? UseOf(string key, TableKeys keys) =>
        key switch
        {
            _ when key == keys.Name => ColumnUse.Name,
            _ when key == keys.Seats => ColumnUse.Seats,
            _ when key == keys.Minimum => ColumnUse.Minimum,
            _ when key == keys.Link => ColumnUse.Link,
            _ when key == keys.Ignored => ColumnUse.Nothing,
            _ when key == ReadSettings.RankColumn.Key => ColumnUse.LowestFirst,
            _ when key == ReadSettings.ScoreColumn.Key => ColumnUse.HighestFirst,
            _ => null,
        };

    private Html For(Remedy remedy, Setting setting)
    {
        var label = files.Word(setting.Label);
        if (remedy.LeaveOut)
        {
            var words = setting.Kind == SettingKind.Switch ? $"Switch off “{label}”" : $"Forget “{label}”";
            return Html.If(Stated.ContainsKey(setting.Key), Controls.Button(words, $"set?unset={setting.Key}"));
        }

        if (setting.Kind == SettingKind.Switch)
        {
            var button = Controls.Button(SwitchLabel(setting), Controls.Setting(setting.Key, ""));
            return Html.If(!Stated.ContainsKey(setting.Key), button);
        }

        return remedy.Value is { } value
            ? Controls.Button(Meaning(setting, value) ?? $"{label}: {value}", Controls.Setting(setting.Key, value))
            : Picker(setting, label);
    }

    private string SwitchLabel(Setting setting) =>
        setting.Name switch
        {
            var name when name == ReadSettings.People => "They are people who choose each other",
            var name when name == ReadSettings.AcceptUnlisted =>
                $"{files.Nouns.Host.CapitalMany} also accept those whom they did not list",
            var name when name == ReadSettings.SkipUnknown => "Leave out every name that is not known",
            _ => setting.Label,
        };

    /// <summary>The settings for the hosts' numbers are those of the table of capacities too.</summary>
    private TableRoles? TableFor(Setting setting)
    {
        var purpose = TableKeys.PurposeOf(setting.Key);
        var keys = TableKeys.Of(purpose);
        var isOfNumbers = purpose == TablePurpose.Hosts && (setting.Key == keys.Seats || setting.Key == keys.Minimum);
        return isOfNumbers && files[TablePurpose.Capacities] is { } own && own.Home == FilesAsRead.SheetOf(place)
            ? own
            : files[purpose];
    }

    private string? Meaning(Setting setting, string value)
    {
        var purpose = TableKeys.PurposeOf(setting.Key);
        var names = TableKeys.Of(purpose).Table;
        return (setting.Name, value) switch
        {
            var (name, _) when name == ReadSettings.Grid => value == GridMeaning.Ranks.Keyword()
                ? "They are ranks: lower is better"
                : "They are scores: higher is better",
            (var name, "none") when name == ReadSettings.Unacceptable => "0 is the best rank",
            var (name, _) when name == ReadSettings.Unacceptable => $"{Wording.Quote(value)} means no",
            var (name, _) when name == ReadSettings.From && value == TextFormat.Csv.Keyword() => "Read it as a table",
            var (name, _) when name == ReadSettings.Scale => "The marks mean yes",
            (var name, "0") when name == names.HeaderRow => "There is no header row",
            var (name, _) when name == names.HeaderRow => $"Row {value} is the header",
            var (name, _) when name == names.Rows => "Read every row",
            var (name, _) when name == names.Sheet => $"{OwnersOf(purpose)} are on {Wording.Quote(value)}",
            var (name, _) when name == names.Layout => Keywords.Find<Layout>(value) switch
            {
                Layout.Cell => "Each cell is a list, best first",
                Layout.Columns => "Each column holds a list",
                Layout.Rows when TableFor(setting)?.Lists.Length == 1 => "The names in a cell are liked equally",
                Layout.Rows => "Each row lists its choices, best first",
                _ => null,
            },
            _ => TableFor(setting) is { } table && table.Find(value) is [_, ..] columns
                ? MeaningOfColumns(setting.Key, table, columns)
                : null,
        };
    }

    private string OwnersOf(TablePurpose purpose) =>
        purpose switch
        {
            TablePurpose.Applicants => $"The {files.Nouns.Applicant.Many}",
            TablePurpose.Groups => $"The {files.Nouns.Group.Many}",
            _ => $"The {files.Nouns.Host.Many}",
        };

    private static string? MeaningOfColumns(string key, TableRoles table, int[] columns) =>
        UseOf(key, table.Keys) switch
        {
            ColumnUse.Name when columns.Length > 1 => $"Tell them apart by {table.Naming(columns[^1])}",
            ColumnUse.Name => $"Use {Columns(table, columns)} as the name",
            ColumnUse.Seats => $"{Wording.Capital(Columns(table, columns))} holds the seats",
            ColumnUse.Minimum => $"{Wording.Capital(Columns(table, columns))} holds the minimums",
            ColumnUse.Nothing when columns.Except(table.Stated(key)).ToArray() is [_, ..] added =>
                $"Do not use {Columns(table, added)}",
            _ when key == table.Keys.Lists => $"The choices are in {Columns(table, columns)}",
            _ => null,
        };

    private Html Picker(Setting setting, string label)
    {
        var purpose = TableKeys.PurposeOf(setting.Key);
        var keys = TableKeys.Of(purpose);
        var setAction = Visit.Address("set", ("key", setting.Key));
        if (setting.Name == keys.Table.Sheet && SheetsFor(purpose) is [_, ..] sheets)
        {
            var action = Visit.Address("table-sheet", ("table", purpose.Keyword()));
            return Controls.Picker($"{OwnersOf(purpose)} are on", action, "sheet", sheets);
        }

        if (TableFor(setting) is { } table && UseOf(setting.Key, keys) is { } use)
        {
            return ColumnPicker(table, use);
        }

        if (setting.Key == keys.Lists && TableFor(setting) is { } own)
        {
            return Controls.LinkTo(own, "Pick the choices above their columns");
        }

        if (setting.Name == keys.Table.Sheet || keys.OfColumns.Contains(setting.Key))
        {
            return Html.Empty;
        }

        if (setting.Name == ReadSettings.Encoding)
        {
            return Controls.Picker("The file is in", setAction, "value", CodePages);
        }

        return setting.Kind == SettingKind.Keyword
            ? Controls.Picker(label, setAction, "value", setting.Choices)
            : Controls.Typed(label, setAction, "value", Stated.GetValueOrDefault(setting.Key, ""));
    }

    private SettingChoice[] SheetsFor(TablePurpose purpose)
    {
        Role[] roles = purpose switch
        {
            TablePurpose.Applicants => [Role.Applicants],
            TablePurpose.Groups => [Role.Groups, Role.Hosts, Role.Applicants],
            _ => [Role.Hosts, Role.Applicants],
        };
        var file = roles.SelectMany(role => files.Visit.State.Files.Where(file => file.Role == role)).FirstOrDefault();
        return [.. files.Findings.SheetNamesOf(file?.Name ?? "").Select(name => new SettingChoice(name, name))];
    }

    private Html ColumnPicker(TableRoles table, ColumnUse use)
    {
        var label = use switch
        {
            ColumnUse.Name when table.Purpose == TablePurpose.Applicants =>
                $"The {files.Nouns.Applicant.OfMany} names are in",
            ColumnUse.Name => $"The names of {OwnersOf(table.Purpose).ToLowerInvariant()} are in",
            ColumnUse.Seats => "The seats are in",
            ColumnUse.Minimum => "The minimums are in",
            ColumnUse.Link when table.Purpose == TablePurpose.Groups => $"Their {files.Nouns.Host.Many} are in",
            ColumnUse.Link => $"Each {files.Nouns.Host.One}'s {files.Nouns.Group.One} is in",
            ColumnUse.LowestFirst => "The lowest goes first, by",
            ColumnUse.HighestFirst => "The highest goes first, by",
            _ => "Do not use",
        };
        SettingChoice[] columns =
        [
            .. table
                .Columns.Where(column => use == ColumnUse.Name || !table[column].IsName)
                .Take(MostColumnsOffered)
                .Select(column => new SettingChoice($"{table.LineOf(column)}", table.Naming(column).Trim('"'))),
        ];
        var action = Visit.Address("column-role", ("table", table.Purpose.Keyword()), ("role", use.Keyword()));
        return Html.If(columns.Length > 0, Controls.Picker(label, action, "line", columns));
    }
}
