namespace StableMatching.App;

/// <summary>
/// Draws the start of one table as its file has it, with the role of each column and each wrong cell.
/// </summary>
internal sealed class TableCard
{
    private const int RowsShown = 4;
    private const int MostRowsAbove = 6;
    private const int MostLinesShown = 48;
    private const int ColumnsOfTurnedTable = 6;
    private const int CellLength = 28;
    private const int HeaderLength = 90;

    private readonly FilesAsRead files;
    private readonly Table sheet;
    private readonly TableRoles? roles;
    private readonly string id;
    private readonly ILookup<int?, Problem> problems;
    private readonly ILookup<int?, Place> wrongCells;
    private readonly Dictionary<int, int> columnOfLine;
    private readonly int[] columns;

    /// <param name="files">The files as they are read now.</param>
    /// <param name="sheet">The whole sheet or text table.</param>
    /// <param name="roles">Null if no setting speaks of its columns.</param>
    /// <param name="id">Tells its controls from those of other tables.</param>
    public TableCard(FilesAsRead files, Table sheet, TableRoles? roles, string id)
    {
        this.files = files;
        this.sheet = sheet;
        this.roles = roles;
        this.id = id;
        Problem[] own = [.. files.Problems.Where(problem => FilesAsRead.SheetOf(problem.Place) == sheet.Place)];
        problems = own.Where(problem => problem.Place.Row is not null).ToLookup(problem => problem.Place.Row);
        wrongCells = own.SelectMany(CellsOf).ToLookup(cell => cell.Row);
        columnOfLine = roles?.Columns.DistinctBy(roles.LineOf).ToDictionary(column => roles.LineOf(column)!.Value)
            ?? [];
        var wrong = wrongCells.SelectMany(row => row).Select(cell => cell.Column).OfType<int>();
        columns = [.. FirstColumns().Union(wrong).Order()];
    }

    private bool IsTurned => roles?.Table.IsTurned == true;

    private bool SharesSheet => roles is not null && files.Tables.Count(table => table.Home == roles.Home) > 1;

    private int? HeaderRow =>
        roles switch
        {
            null => sheet.Height > 0 ? sheet.NumberOf(sheet.HeadingRow()) : null,
            { Header.Row: { } row } when !IsTurned => roles.Table.PlaceOf(row).Row,
            _ => null,
        };

    public Html Show(string title)
    {
        var size = $"{Wording.Count(sheet.Height, "row")}, {Wording.Count(sheet.Width, "column")}";
        var hidden = sheet.Width > columns.Length && !SharesSheet ? $", of which {columns.Length} are shown" : "";
        Html pickers = $"""<tr class="roles"><td></td>{Html.Each(columns, line => $"<td>{Picker(line)}</td>")}</tr>""";
        return $"""
            <section class="sheet" id="table-{id}" aria-labelledby="title-{id}">
            <h3 id="title-{id}">{title} <span class="quiet">{sheet.Place.ToString()}: {size}{hidden}</span></h3>
            {Html.Maybe(roles, table => TableSettingsRow.Show(files, table, sheet))}
            <div class="scroll" id="cells-{id}" role="region" tabindex="0"
              aria-label="{title}: start of {sheet.Place.ToString()}">
            <table><thead>{Html.If(roles is not null && !IsTurned, pickers)}
            <tr><td></td>{Html.If(IsTurned, $"<td></td>")}{Html.Each(columns, Letter)}</tr></thead>
            <tbody>{Html.Each(Rows(), Row)}</tbody></table></div>
            {Html.If(Controls.MayCorrect(files, sheet.Place), CorrectionForms())}</section>
            """;
    }

    private static Html Letter(int column) => $"""<th scope="col">{Place.ColumnLetters(column)}</th>""";

    private IEnumerable<Place> CellsOf(Problem problem) =>
        ProblemQuestions.IsRepeat(problem)
            ? files.CellsLike(problem.Place).Take(RowsShown).Append(problem.Place)
            : [problem.Place];

    /// <summary>Of very many columns the first, and any later one that is not just more of a list.</summary>
    private IEnumerable<int> FirstColumns()
    {
        var all = Enumerable.Range(1, sheet.Width);
        if (IsTurned)
        {
            return all.Take(ColumnsOfTurnedTable);
        }

        bool Matters(int line) => columnOfLine.TryGetValue(line, out var at) && roles![at].Counts;
        return all.Where(line => !SharesSheet || columnOfLine.ContainsKey(line))
            .Take(MostLinesShown)
            .Union(all.Where(Matters).Take(MostLinesShown));
    }

    private IEnumerable<int> Rows()
    {
        var all = Enumerable.Range(0, sheet.Height);
        var firstOfBody =
            roles is { Table.IsTurned: false } && roles.Header.FirstRow < roles.Table.Height
                ? roles.Table.PlaceOf(roles.Header.FirstRow).Row ?? 0
                : HeaderRow + 1 ?? 0;
        var top = SharesSheet && !IsTurned ? HeaderRow ?? firstOfBody : 0;
        var above = all.SkipWhile(row => sheet.NumberOf(row) < top).TakeWhile(row => sheet.NumberOf(row) < firstOfBody);
        var body = all.SkipWhile(row => sheet.NumberOf(row) < firstOfBody).Take(IsTurned ? MostLinesShown : RowsShown);
        var wrong = wrongCells.Select(row => row.Key is { } number ? sheet.Locate(number, 0).Row : null).OfType<int>();
        return above.TakeLast(MostRowsAbove).Union(body).Union(wrong).Order();
    }

    private Html Row(int row)
    {
        var number = sheet.NumberOf(row);
        var isHeader = number == HeaderRow;
        var words = new ProblemWords(files);
        Html Cell(int column)
        {
            var isWrong = wrongCells[number].Any(cell => cell.Column is null || cell.Column == column);
            var text = Wording.Shorten(sheet.Text(row, column - 1), isHeader ? HeaderLength : CellLength);
            var otherwise = IsUnused(IsTurned ? number : column) ? "unused" : "";
            return $"""<td class="{(isWrong ? "wrong" : otherwise)}">{text}</td>""";
        }

        Html Message(Problem problem) =>
            $"""
                <tr class="problem"><td></td><td colspan="{columns.Length + (IsTurned ? 1 : 0)}">
                <p>{words.Of(problem)}</p></td></tr>
                """;
        return $"""
            <tr class="{(isHeader ? "header" : "")}"><th scope="row">{number}</th>
            {Html.If(IsTurned, $"<td>{Picker(number)}</td>")}{Html.Each(columns, Cell)}</tr>
            {Html.Each(problems[number], Message)}
            """;
    }

    private bool IsUnused(int line) =>
        roles?.IsComplete == true && columnOfLine.TryGetValue(line, out var column) && roles[column] == default;

    private Html Picker(int line)
    {
        if (roles is null || !columnOfLine.TryGetValue(line, out var column))
        {
            return Html.Empty;
        }

        var role = roles[column];
        var hasGroups = files[TablePurpose.Groups] is not null;
        var choices = RoleOptions
            .For(roles, column, hasGroups)
            .Select(each => new SettingChoice(each.Key, each.Label(roles.Purpose, files.Nouns)));
        var advice = Html.If(
            roles.TakesNames && !RoleOptions.MayChange(roles, column),
            $"<option disabled>To change it, pick Name above another column</option>"
        );
        var action = Visit.Address("column-role", ("table", roles.Purpose.Keyword()), ("line", $"{line}"));
        return $"""
            <form data-act="{action}" data-on-change><select id="role-{id}-{line}" name="role"
              class="{(role.Counts ? "counts" : "")}" aria-label="Role of {roles.Naming(column).Trim('"')}">
            {SettingFields.Options(choices, role.Key)}{advice}</select></form>
            """;
    }

    private Html CorrectionForms()
    {
        (string, string)[] where = [("file", sheet.Place.File!), ("sheet", sheet.Place.Sheet ?? "")];
        var leaveOut = Controls.Typed(
            "Row number",
            Visit.Address("leave-out", where),
            "cell",
            button: "Leave that row out"
        );
        return $"""
            <details id="correct-{id}"><summary>Correct a cell</summary><div class="answers">
            <form data-act="{Visit.Address("correct-cells", where)}">
            <label>Cell <input type="text" name="cell" required placeholder="B7" size="5" autocomplete="off"></label>
            <label>should say <input type="text" name="meant" autocomplete="off"></label>
            <button>Correct that cell</button></form>{Html.If(!IsTurned, leaveOut)}</div></details>
            """;
    }
}
