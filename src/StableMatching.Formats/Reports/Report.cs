using System.Text;

namespace StableMatching.Formats.Reports;

/// <summary>The views of a result as one file that needs nothing else, and runs no script.</summary>
internal static class Report
{
    public static void Write(ShownOutcome shown, ReportHeading heading, Func<Remedy, string> naming, Stream destination)
    {
        var rewording = new Rewording(heading.Nouns, shown.Market, shown.Files.Select(file => file.Name));
        var context = ViewContext.ForReport(naming, rewording);
        ReportView[] views = [.. ReportView.For(shown, heading.Nouns)];
        Html body = $"""
            {OutcomeView.Show(shown, context)}
            <nav aria-label="Sections">{Html.Each(views, view => $"""<a href="#{view.Key}">{view.Title}</a>""")}</nav>
            {Html.Each(views, view =>
              $"""<section id="{view.Key}"><h2>{view.Title}</h2>{view.Show(shown, context)}</section>""")}
            """;
        WritePage(heading, "For the organiser: it shows everyone's results.", body, destination);
    }

    /// <summary>Says why there is no allocation to show.</summary>
    public static void Write(
        AllocationImpasse impasse,
        IReadOnlyList<Phrase> notes,
        ReportHeading heading,
        ViewContext context,
        Stream destination
    )
    {
        var headline = impasse.NoneExists is null ? "No allocation was found" : "There is no allocation";
        Html body = $"""
            {Charts.Verdict("bad", headline, new NoAllocationResult(impasse).Summary.Select(context.Say))}
            {Charts.Assumptions(notes, context.Say)}
            """;
        WritePage(heading, "For the organiser.", body, destination);
    }

    private static void WritePage(ReportHeading heading, string readers, Html body, Stream destination)
    {
        var style = Convert.ToBase64String(Sha256.Hash(Encoding.UTF8.GetBytes(StyleSheet.Text)));
        Html page = $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{style}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{heading.Title}</title>
            <style>{Html.Styles}</style>
            </head>
            <body class="report"><main>
            <h1>{heading.Title}</h1>
            <p class="quiet"><span class="date">{heading.DateInWords}</span>. {readers}</p>
            {body}
            </main></body>
            </html>

            """;
        using var writer = new StreamWriter(destination, new UTF8Encoding(), 1 << 16, leaveOpen: true);
        page.WriteTo(writer);
    }
}
