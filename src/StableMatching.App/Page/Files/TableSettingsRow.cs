namespace StableMatching.App;

/// <summary>The pickers above a table: its sheet, its header row and its layout.</summary>
internal static class TableSettingsRow
{
    private const int HeaderRowsOffered = 12;

    public static Html Show(FilesAsRead files, TableRoles table, Table sheet)
    {
        if (!table.HasOwnSettings)
        {
            return Html.Empty;
        }

        string[] stated = [.. table.Keys.All.Where(files.Visit.State.Reading.ContainsKey)];
        var forget = Controls.Button("Forget my picks", Visit.Address("set", stated.Select(key => ("unset", key))));
        return $"""
            <div class="answers">{Sheet(files, table)}{HeaderRow(table, sheet)}{Layouts(files, table)}
            {Html.If(stated.Length > 0, forget)}</div>
            """;
    }

    private static Html Select(
        TableRoles table,
        (string Label, string Field) control,
        string action,
        IEnumerable<SettingChoice> choices,
        string chosen
    )
    {
        var id = $"{control.Field}-of-{table.Purpose.Keyword()}";
        return $"""
            <form data-act="{action}" data-on-change><label for="{id}">{control.Label}</label>
            <select id="{id}" name="{control.Field}">{SettingFields.Options(choices, chosen)}</select></form>
            """;
    }

    private static Html Sheet(FilesAsRead files, TableRoles table)
    {
        var names = files.Findings.SheetNamesOf(table.Home.File!);
        var chosen = table.Sheets ?? "";
        var choices = names.Union([chosen]).Select(name => new SettingChoice(name, name));
        var action = Visit.Address("table-sheet", ("table", table.Purpose.Keyword()));
        return Html.If(names.Length > 1, Select(table, ("Sheet", "sheet"), action, choices, chosen));
    }

    private static Html HeaderRow(TableRoles table, Table sheet)
    {
        if (table.Table.IsTurned)
        {
            return Html.Empty;
        }

        var chosen = table.Header.Row is { } row ? table.Table.PlaceOf(row).Row ?? 0 : 0;
        var rows = Enumerable.Range(0, Math.Min(sheet.Height - 1, HeaderRowsOffered)).Select(sheet.NumberOf);
        var choices = rows.Union([chosen, 0]).Select(at => new SettingChoice($"{at}", at == 0 ? "None" : $"Row {at}"));
        var action = Visit.Address("set", ("key", table.Keys.Table.HeaderRow.Key));
        return Select(table, ("Header", "value"), action, choices, $"{chosen}");
    }

    private static Html Layouts(FilesAsRead files, TableRoles table)
    {
        var owner = table.Purpose switch
        {
            TablePurpose.Applicants => files.Nouns.Applicant.One,
            TablePurpose.Groups => files.Nouns.Group.One,
            _ => files.Nouns.Host.One,
        };
        List<SettingChoice> choices =
        [
            new(Layout.Rows.Keyword(), $"A row per {owner}"),
            new(Layout.Cell.Keyword(), "A whole list in one cell"),
            new(Layout.Choices.Keyword(), "A row per choice"),
            new(Layout.Grid.Keyword(), "A grid of ranks or scores"),
            new(Layout.Columns.Keyword(), $"A column per {owner}"),
        ];
        if (table.Purpose != TablePurpose.Applicants)
        {
            choices.Add(new SettingChoice(TableActions.NoLists, "No choices of their own"));
        }

        var chosen = table.Layout?.Keyword() ?? (table.Reading is null ? "" : TableActions.NoLists);
        choices.Add(new SettingChoice("", chosen.Length == 0 ? "Not known yet" : "Work it out again"));
        var action = Visit.Address("table-layout", ("table", table.Purpose.Keyword()));
        return Select(table, ("Layout", "layout"), action, choices, chosen);
    }
}
