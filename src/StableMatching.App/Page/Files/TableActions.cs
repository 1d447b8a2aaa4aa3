namespace StableMatching.App;

/// <summary>What the controls on a table do: each changes the settings for reading it.</summary>
internal static class TableActions
{
    /// <summary>What the choice of a layout sends for a table without lists.</summary>
    public const string NoLists = "none";

    /// <summary>What the choice for a word of a scale sends for the one that refuses.</summary>
    public const string MeansNo = "no";

    public static Dictionary<string, Func<Visit, PageState>> All =>
        new()
        {
            ["column-role"] = PickRole,
            ["table-sheet"] = PickSheet,
            ["swap-tables"] = Swap,
            ["table-layout"] = PickLayout,
            ["word-order"] = OrderWords,
        };

    private static TablePurpose PurposeIn(Visit visit) => Keywords.Find<TablePurpose>(visit.Field("table")) ?? default;

    private static PageState With(PageState state, IReadOnlyDictionary<string, string> reading) =>
        SettingCatalogue.Reading.Aggregate(state, (next, each) => next.With(each, reading.GetValueOrDefault(each.Key)));

    private static PageState Without(PageState state, IEnumerable<string> keys) =>
        keys.Aggregate(state, (next, key) => next.With(SettingCatalogue.Find(key)!, value: null));

    private static PageState PickRole(Visit visit)
    {
        var files = new FilesAsRead(visit);
        if (
            files[PurposeIn(visit)] is not { } table
            || table.ColumnAt(visit.Number("line")) is not { } column
            || ColumnRole.Parse(visit.Field("role") ?? "") is not { } role
        )
        {
            return visit.State;
        }

        if (!role.IsName && !RoleOptions.MayChange(table, column))
        {
            visit.Notice =
                $"{Wording.Capital(table.Naming(column))} holds the names. First pick Name for another column.";
            return visit.State;
        }

        var pick = new RolePick(table, visit.State.Reading);
        pick.Give(column, role);
        TableRoles? ReadIn(PageState state) => new FilesAsRead(visit.In(state))[table.Purpose];
        var keepsSheet = ReadIn(With(visit.State, pick.Settings))?.Home == table.Home;
        PageState Picked() =>
            keepsSheet ? With(visit.State, pick.Settings) : OnSameSheets(files, With(visit.State, pick.Settings));
        pick.KeepOthers(ReadIn(Picked()));

        var naming = Wording.Capital(table.Naming(column));
        var label = role.Label(table.Purpose, files.Nouns);
        if (!Shows(ReadIn(Picked()), table, column, role))
        {
            visit.Notice = $"{naming} cannot be read as “{label}” in this layout, so nothing has changed.";
            return visit.State;
        }

        var isNowRefused = files.Loaded is not null && visit.TryRead(Picked()) is null;
        visit.Notice = $"{naming} is now “{label}”." + (isNowRefused ? " Something above now needs settling." : "");
        return Picked();
    }

    /// <summary>Reading passes over a stated role that the cells do not bear out, which must not go unsaid.</summary>
    private static bool Shows(TableRoles? after, TableRoles before, int column, ColumnRole role)
    {
        if (after?.Table.IsTurned != before.Table.IsTurned || after.ColumnAt(before.LineOf(column)) is not { } at)
        {
            return false;
        }

        var now = after[at];
        var isAlike = now == role || (now.IsName && role.IsName) || (now.IsList && role.IsList && role.Place > 0);
        return isAlike || !after.IsComplete || (!role.Counts && !now.Counts);
    }

    /// <summary>A half-made change may leave no two sheets that plainly go together.</summary>
    private static PageState OnSameSheets(FilesAsRead files, PageState state) =>
        files
            .Tables.Where(table => table is { HasOwnSettings: true, Home.Sheet: not null })
            .Aggregate(state, (next, table) => next.With(table.Keys.Table.Sheet, table.Sheets));

    private static PageState Swap(Visit visit)
    {
        var files = new FilesAsRead(visit);
        if (files[TablePurpose.Applicants] is not { } first || files[TablePurpose.Hosts] is not { } second)
        {
            return visit.State;
        }

        PageFile Swapped(PageFile file) =>
            file.Role switch
            {
                Role.Applicants when first.Home.File != second.Home.File => file with { Role = Role.Hosts },
                Role.Hosts => file with { Role = Role.Applicants },
                _ => file,
            };

        var hasPriorities = visit.State.Reading.ContainsKey(ReadSettings.Priority.Key);
        visit.Notice = "The two tables have changed places." + (hasPriorities ? " The priorities are cleared." : "");
        return Without(visit.State, [.. first.Keys.All, .. second.Keys.All, ReadSettings.Priority.Key])
            .With(first.Keys.Table.Sheet, second.Sheets)
            .With(second.Keys.Table.Sheet, first.Sheets) with
        {
            Files = [.. visit.State.Files.Select(Swapped)],
        };
    }

    /// <summary>If another table is on that sheet, the two change places.</summary>
    private static PageState PickSheet(Visit visit)
    {
        static PageState OnSheet(PageState state, TablePurpose purpose, string? sheet) =>
            Without(state, TableKeys.Of(purpose).All).With(TableKeys.Of(purpose).Table.Sheet, sheet);

        var files = new FilesAsRead(visit);
        var purpose = PurposeIn(visit);
        var sheet = visit.Field("sheet");
        var state = OnSheet(visit.State, purpose, sheet);
        var home = files[purpose]?.Home;
        return
            home is not null
            && home.Sheet != sheet
            && files.TableAt(home with { Sheet = sheet }) is { HasOwnSettings: true } other
            ? OnSheet(state, other.Purpose, home.Sheet)
            : state;
    }

    /// <summary>The columns of lists mean something else in another layout, so they are worked out afresh.</summary>
    private static PageState PickLayout(Visit visit)
    {
        var files = new FilesAsRead(visit);
        if (files[PurposeIn(visit)] is not { } table)
        {
            return visit.State;
        }

        var keys = table.Keys;
        var state = Without(OnSameSheets(files, visit.State), [keys.Layout, keys.Lists]);
        if (visit.Field("layout") == NoLists)
        {
            int[] ignored = [.. table.Stated(keys.Ignored).Union(table.Lists).Order()];
            return state.With(keys.Table.IgnoreColumns, ignored.Length == 0 ? null : table.Reference(ignored));
        }

        var layout = Keywords.Find<Layout>(visit.Field("layout"));
        var turns = layout == Layout.Columns != (table.Layout == Layout.Columns);
        state = turns ? Without(state, keys.OfColumns) : state;
        return Without(state, table.Lists.Length == 0 ? [keys.Ignored] : []).With(keys.Table.Layout, layout?.Keyword());
    }

    private static PageState OrderWords(Visit visit)
    {
        var words = visit.Fields("word").Zip(visit.Fields("place")).ToLookup(word => word.Second, word => word.First);
        if (words[MeansNo].Skip(1).Any() || words.All(level => level.Key == MeansNo))
        {
            visit.Notice = "Only one word can mean no, and at least one must have a place.";
            return visit.State;
        }

        var levels = words
            .Where(level => level.Key != MeansNo)
            .OrderBy(level => level.Key.Length)
            .ThenBy(level => level.Key, StringComparer.Ordinal)
            .Select(level => string.Join(" = ", level));
        var state = visit.State.With(ReadSettings.Scale, string.Join(" > ", levels));
        return words.Contains(MeansNo) ? state.With(ReadSettings.Unacceptable, words[MeansNo].First()) : state;
    }
}
