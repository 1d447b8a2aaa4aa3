namespace StableMatching.App;

/// <summary>The buttons and small forms with which a question about the files is answered.</summary>
internal static class Controls
{
    public static Html Button(string label, string action) =>
        $"""<button type="button" data-act="{action}">{label}</button>""";

    public static string Setting(string key, string value) => Visit.Address("set", ("key", key), ("value", value));

    public static string TakingBack(FilesAsRead files, Place row) =>
        Visit.Address("drop-edit", ("file", files.FileAt(row)!.Id), ("row", $"{EditTable.IndexOf(row)}"));

    public static Html Swapping(string label) => Button(label, "swap-tables");

    /// <summary>A button for each of some uses of a column, which says what that use means.</summary>
    public static Html Roles(TableRoles table, int column, params ColumnUse[] uses)
    {
        var header = table.Naming(column);
        var family = table.FamilyOf(column) is { } stem ? Wording.Quote(stem) : header;
        string Label(ColumnUse use) =>
            use switch
            {
                ColumnUse.Name => $"Use {header} as the name",
                ColumnUse.Seats => $"{header} holds the seats",
                ColumnUse.WholeList => $"The lists are in {header}",
                ColumnUse.Rank => $"By {header}, where 1 is best",
                ColumnUse.Score => $"By {header}, where higher is better",
                ColumnUse.HighestFirst => $"The highest {family} goes first",
                ColumnUse.LowestFirst => $"The lowest {family} goes first",
                ColumnUse.YesFirst => $"{family} gives priority",
                _ => $"Do not use {header}",
            };
        return Html.Each(uses, use => Button(Wording.Capital(Label(use)), Picking(table, column, use)));
    }

    private static string Picking(TableRoles table, int column, ColumnRole role) =>
        Visit.Address(
            "column-role",
            ("table", table.Purpose.Keyword()),
            ("line", $"{table.LineOf(column)}"),
            ("role", role.Key)
        );

    public static string LeavingOut(IEnumerable<Place> cells, bool isWhole = false) =>
        Visit.Address("leave-out", cells.SelectMany(CorrectionActions.FieldsOf)) + (isWhole ? "&whole=" : "");

    public static string Correcting(IEnumerable<Place> cells) =>
        Visit.Address("correct-cells", cells.SelectMany(CorrectionActions.FieldsOf));

    public static Html Picker(string label, string action, string field, IEnumerable<SettingChoice> choices) =>
        $"""
            <form data-act="{action}"><label>{label} <select name="{field}" required aria-label="{label}">
            <option value="">Choose…</option>{SettingFields.Options(choices, chosen: null)}</select></label>
            <button>Use this</button></form>
            """;

    public static Html Typed(string label, string action, string field, string text = "", string button = "Use this") =>
        $"""
            <form data-act="{action}"><label>{label}
            <input type="text" name="{field}" value="{text}" autocomplete="off"></label><button>{button}</button></form>
            """;

    public static Html LinkTo(TableRoles table, string label) =>
        $"""<a href="#table-{table.Purpose.Keyword()}">{label}</a>""";

    public static Html Hint(string text) => $"""<p class="quiet">{text}</p>""";

    /// <summary>A box with what the cell says, for what it should say. Empty if it cannot be corrected here.</summary>
    public static Html CellEditor(FilesAsRead files, Place cell, string? label = null) =>
        MayCorrect(files, cell) && files.TextAt(cell) is { } text
            ? Typed(
                label ?? $"Cell {CorrectionActions.NameOf(cell)} should say",
                Correcting([cell]),
                "meant",
                text,
                "Correct it"
            )
            : Html.Empty;

    /// <summary>Earlier results are read apart from the market, and corrections do not correct each other.</summary>
    public static bool MayCorrect(FilesAsRead files, Place place) =>
        files.SheetAt(place) is not null
        && files.FileAt(place)?.Role is not (Role.Corrections or Role.Since or Role.Keep)
        && !files.IsMadeOnPage(place);
}
