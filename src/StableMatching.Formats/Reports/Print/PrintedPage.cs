using System.Text;

namespace StableMatching.Formats.Reports;

/// <summary>One HTML file that loads nothing and runs no script, and starts a new sheet with each section.</summary>
internal static class PrintedPage
{
    private const string Styles = "print.css";

    /// <summary>The heading and the <paramref name="advice"/> are for the screen, and are not printed.</summary>
    public static void Write(Announcement sent, string what, string advice, Html sections, Stream destination)
    {
        var title = sent.Title is null ? what : $"{sent.Title}: {what}";
        var style = Convert.ToBase64String(Sha256.Hash(Encoding.UTF8.GetBytes(StyleSheet.Named(Styles))));
        Html page = $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{style}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>{Html.StylesOf(Styles)}</style>
            </head>
            <body><main>
            <h1>{title}</h1>
            <p>{advice} To print, press Ctrl+P, or Command+P on a Mac.</p>
            {sections}
            </main></body>
            </html>

            """;
        using var writer = new StreamWriter(destination, new UTF8Encoding(), 1 << 16, leaveOpen: true);
        page.WriteTo(writer);
    }

    public static Html Section(Announcement sent, string heading, Html body) =>
        $"""
            <section>{Occasion(sent)}<h2>{heading}</h2>
            {body}</section>

            """;

    public static Html Occasion(Announcement sent) =>
        Html.Maybe(sent.Title, title => $"""<p class="occasion">{title}</p>""");

    public static Html Details(IReadOnlyCollection<Detail> details) =>
        Html.If(
            details.Count > 0,
            $"<dl>{Html.Each(details, detail => $"<dt>{detail.Label}</dt><dd>{detail.Text}</dd>")}</dl>"
        );

    /// <summary>A sheet of paper does not end within a run of <paramref name="rowsTogether"/> rows.</summary>
    public static Html Table(Sheet sheet, int rowsTogether = 1) =>
        $"""
            <div class="rows"><table>
            <thead><tr>{Html.Each(sheet.Columns, header => $"""<th scope="col">{header}</th>""")}</tr></thead>
            {(rowsTogether == 1 ? Body(sheet.Rows) : Html.Each(sheet.Rows.Chunk(rowsTogether), Together))}</table></div>
            """;

    private static Html Body(IEnumerable<Cell[]> rows) => $"<tbody>{Html.Each(rows, Row)}</tbody>";

    private static Html Together(Cell[][] rows) => $"""<tbody class="together">{Html.Each(rows, Row)}</tbody>""";

    private static Html Row(Cell[] cells) => $"<tr>{Html.Each(cells, cell => $"<td>{cell.ToString()}</td>")}</tr>\n";
}
