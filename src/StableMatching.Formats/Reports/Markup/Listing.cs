namespace StableMatching.Formats.Reports;

/// <summary>A table of any length: whole in a report, and searched and paged on the page.</summary>
/// <param name="Id">Names the part of the page that a search or a turn of the page replaces.</param>
/// <param name="Caption">What the table holds.</param>
/// <param name="Columns">Its headings. One that starts with # is of numbers.</param>
internal sealed record Listing(string Id, string Caption, params string[] Columns)
{
    private const int RowsPerPage = 25;

    /// <summary>What the search box asks for; null for none.</summary>
    public string? Search { get; init; } = "Search by name";

    /// <summary><paramref name="names"/> gives the texts that a search looks in.</summary>
    public Html Of<T>(ViewContext context, IEnumerable<T> items, Func<T, string?[]> names, Func<T, Html> cells)
    {
        if (context.IsReport)
        {
            return Table(items, cells);
        }

        T[] found = [.. items.Where(item => context.Query.Length == 0 || names(item).Any(context.Finds))];
        var last = Math.Max(0, found.Length - 1) / RowsPerPage;
        var page = Math.Clamp(context.Page, 0, last);
        var shown = found.Skip(page * RowsPerPage).Take(RowsPerPage).ToArray();
        Html Turn(string label, int to) =>
            $"""
                <button type="button" id="{Id}-{label}"
                  data-load="{context.Address}?page={to}&amp;q={Uri.EscapeDataString(context.Query)}"
                    data-part="{Id}"
                  aria-disabled="{(to < 0 || to > last ? "true" : "false")}">{label}</button>
                """;
        var count = Extent(page * RowsPerPage, shown.Length, found.Length);
        return $"""
            {Html.Maybe(Search, prompt => $"""
                <form role="search" class="search" data-load="{context.Address}" data-part="{Id}"
                  aria-label="{Caption}">
                  <input type="search" name="q" id="{Id}-search" placeholder="{prompt}"
                    aria-label="{prompt}" autocomplete="off">
                </form>
                """)}
            <div id="{Id}">
              {Html.If(found.Length > 0, Table(shown, cells))}
              <div class="pager"><span role="status">{count}</span>{Html.If(
                  last > 0, $"{Turn("Previous", page - 1)}{Turn("Next", page + 1)}")}</div>
            </div>
            """;
    }

    public Html Table<T>(IEnumerable<T> items, Func<T, Html> cells) =>
        $"""
            <div class="scroll" role="region" tabindex="0" aria-label="Table: {Caption}"><table>
            <thead><tr>{Html.Each(Columns, Heading)}</tr></thead>
            <tbody>{Html.Each(items, item => $"<tr>{cells(item)}</tr>\n")}</tbody>
            </table></div>
            """;

    private static Html Heading(string column) =>
        $"""
            <th scope="col" class="{(column[0] == '#' ? "number" : "")}">{Label(column)}</th>
            """;

    private static string Label(string column) =>
        column is "#" ? "" : Wording.Capital(column[0] == '#' ? column[1..] : column);

    private static string Extent(int skipped, int shown, int found) =>
        found switch
        {
            0 => "Nothing matches.",
            <= RowsPerPage => Wording.Count(found, "row"),
            _ => $"Rows {Wording.Number(skipped + 1)} to {Wording.Number(skipped + shown)} of {Wording.Number(found)}",
        };
}
