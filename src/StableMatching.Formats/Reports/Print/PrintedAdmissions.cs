namespace StableMatching.Formats.Reports;

/// <summary>The cut-offs and the waiting lists of a stable matching, as they may be published.</summary>
internal sealed class PrintedAdmissions(Announcement sent)
{
    private readonly AdmissionSheets sheets = new(sent, isPublic: true);

    public void WriteCutOffs(Stream destination)
    {
        var sheet = sheets.CutOffs;
        var nouns = sent.Nouns;
        string?[] notes =
        [
            PriorityWords.InOrder(sent.Market.Priorities),
            sheet.Columns.Any(header => header.StartsWith("Last place", StringComparison.Ordinal))
                ? $"\"Last place\" describes the last {nouns.Applicant.One} to get a place where all were filled."
                : null,
            sheet.Rows.Any(row => row[^1].Text == AdmissionSheets.AllOffered)
                ? $"\"{AdmissionSheets.AllOffered}\" means there, or at a choice that they ranked at least as high."
                : null,
            sent.Subject.Matching!.Ruled is null
                ? null
                : "Places that were given by the organiser, or kept from the earlier round, set no cut-off.",
            sent.Market.Priorities is null
                ? null
                : $"Values that could identify someone are left out: any for fewer than "
                    + $"{PriorityFinding.FewestSeatsPublished} places that were open this time, and grades or "
                    + "numbers that are one person's own.",
            sheet.Columns.Any(header => header.StartsWith("Lottery:", StringComparison.Ordinal))
                ? "In a lottery the lower ticket wins. Tickets are compared from the left, with 0 to 9 before a to f."
                : null,
        ];
        Html body = $"""
            <div class="cut-offs">{PrintedPage.Table(sheet)}</div>
            {Html.Each(notes.OfType<string>(), note => $"<p>{note}</p>")}
            """;
        PrintedPage.Write(
            sent,
            "Cut-offs",
            "This names nobody who applied.",
            PrintedPage.Section(sent, "Cut-offs", body),
            destination
        );
    }

    public void WriteWaitingLists(Stream destination)
    {
        Html Of(Sheet list) =>
            Html.If(list.Rows.Any(), PrintedPage.Section(sent, $"Waiting list: {list.Name}", PrintedPage.Table(list)));
        var advice = "Each list has those who would rather be there, in order of priority, and starts on a new sheet.";
        var lists = Html.Each(sent.AllHosts, host => Of(sheets.WaitingListOf(host)));
        PrintedPage.Write(sent, "Waiting lists", advice, lists, destination);
    }
}
