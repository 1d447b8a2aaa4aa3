namespace StableMatching.App;

/// <summary>The corrections that were made on the page, each with a way to take it back.</summary>
internal static class CorrectionList
{
    public static Html Show(FilesAsRead files)
    {
        var rows = EditTable.Corrections.Rows(files.Visit);
        return Html.If(
            rows.Length > 0,
            $"""
            <details id="corrections" {Html.If(files.Findings.IdleCorrections.Count > 0, $"open")}>
            <summary>{Wording.Count(rows.Length, "correction")} made here</summary>
            <p class="quiet">Your own files are not changed.</p>
            <ul class="corrections">{Html.Each(rows.Index(), row =>
                Item(files, row.Item, row.Index + 2)
            )}</ul></details>
            """
        );
    }

    /// <summary><paramref name="correction"/> is a row of the table of corrections.</summary>
    public static string Describe(string[] correction)
    {
        var written = Wording.Quote(correction[0]);
        var meant = correction[1].Length == 0 ? "blank" : Wording.Quote(correction[1]);
        var file = new Place { File = correction[2], Sheet = correction[3].Length > 0 ? correction[3] : null };
        return correction switch
        {
            [_, CorrectionTable.Nobody, "", ..] => $"{written} is left out of every list.",
            [_, _, "", ..] => $"{written} means {meant}.",
            [.., "", ""] => $"{written} is read as {meant} in {file}.",
            [_, "", .., var row, ""] => $"Row {row} of {file}, with {written}, is left out.",
            [_, "", .., "", var column] => $"Column {column} of {file}, with {written}, is left out.",
            ["", .., var row, var column] => $"The blank cell {column}{row} of {file} is read as {meant}.",
            _ => $"{written} in cell {correction[5]}{correction[4]} of {file} is read as {meant}.",
        };
    }

    private static Html Item(FilesAsRead files, string[] correction, int row)
    {
        var place = new Place { File = EditTable.Corrections.FileName, Row = row };
        var isIdle = files.Findings.IdleCorrections.Contains(place);
        return $"""
            <li><span id="correction-{row}">{Describe(correction)}
              {Html.If(isIdle, $"<b>It no longer applies: the file has something else there.</b>")}</span>
            <button type="button" id="take-back-{row}" aria-describedby="correction-{row}"
              data-act="{Controls.TakingBack(files, place)}">Take back</button></li>
            """;
    }
}
