namespace StableMatching.App;

/// <summary>Draws the start of a file, with each problem under its row or line.</summary>
internal static class PreviewTable
{
    public static Html Show(FilePreview preview)
    {
        var place = preview.Place.ToString();
        Html letters = Html.Each(preview.Columns, letter => $"""<th scope="col">{letter}</th>""");
        var head = Html.If(preview.Columns.Count > 0, $"<thead><tr><td></td>{letters}</tr></thead>");
        return $"""
            <figure class="sheet"><figcaption><b>{place}</b> <span class="quiet">{preview.Size}</span></figcaption>
            <div class="scroll" role="region" tabindex="0" aria-label="Start of {place}">
            <table>{head}<tbody>{Html.Each(preview.Rows, Row)}</tbody></table></div></figure>
            """;
    }

    private static Html Row(PreviewRow row) =>
        $"""
        <tr><th scope="row">{row.Number}</th>{Html.Each(row.Cells, Cell)}</tr>
        {Html.Each(row.Problems, problem => $"""
            <tr class="problem"><td></td><td colspan="{row.Cells.Count}"><p>{WithinItsSheet(problem)}</p></td></tr>
            """)}
        """;

    private static Html Cell(PreviewCell cell) => $"""<td class="{(cell.IsWrong ? "wrong" : "")}">{cell.Text}</td>""";

    private static string WithinItsSheet(Problem problem) =>
        RemedyWords.Describe(problem with { Place = problem.Place with { File = null, Sheet = null } });
}
