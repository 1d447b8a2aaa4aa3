namespace StableMatching.App;

/// <summary>The files to send out and to keep.</summary>
internal sealed class SendStep : PageStep
{
    public override StepName Name => StepName.Send;

    public override string Label => "Send";

    public override Dictionary<string, Func<Visit, PageState>> Actions => new() { ["include"] = IncludePanel.Apply };

    public override Dictionary<string, Func<Visit, Html>> Parts =>
        new() { ["letter"] = visit => new LettersPanel(SendDownloads.SendoutOf(visit)).Preview(visit) };

    public override Dictionary<string, PageDownload> Downloads => SendDownloads.All;

    public override string Heading(Visit visit) => "Send it out";

    public override Html Show(Visit visit)
    {
        if (!visit.Solved.HasPairs)
        {
            return $"""
                {Charts.Verdict("bad", "There is nothing to send yet", ["No way of placing people was found."])}
                {Onward(StepName.Result, "See what would help")}
                """;
        }

        try
        {
            return $"{IncludePanel.Show(visit)}{Offers(visit, SendDownloads.SendoutOf(visit))}";
        }
        catch (InvalidInputException refusal)
        {
            var problems = refusal.Problems.Select(visit.Describe).Append("Untick the column, or mend the file.");
            return $"""
                {IncludePanel.Show(visit)}
                <div role="alert">{Charts.Verdict("bad", "A ticked column cannot be used", problems)}</div>
                """;
        }
    }

    /// <summary>One thing that can be sent: what it is, whom it is for, and its buttons.</summary>
    public static Html Offer(string name, string purpose, Html buttons) =>
        $"""
            <div class="offer"><div><h3>{name}</h3><p>{purpose}</p></div><p class="row">{buttons}</p></div>
            """;

    public static Html Button(string file, string label, bool isMain = false) =>
        $"""<button type="button" class="{(isMain ? "primary" : "")}" data-download="{file}">{label}</button>""";

    private static Html Offers(Visit visit, Sendout sendout) =>
        $"""
            <section class="card" aria-labelledby="to-hand-out"><h2 id="to-hand-out">To hand out</h2>
            <p class="quiet">A button that ends in “to print” downloads a file. It opens in your browser, and you
            print it from there.</p>
            {Lists(visit, sendout.Announcement)}
            {new LettersPanel(sendout).Show(visit)}
            {Admissions(visit, sendout.Announcement)}
            </section>
            <section class="card" aria-labelledby="to-keep"><h2 id="to-keep">To keep</h2>
            {Offer(
                "This match",
                "One file with your tables, rules and result. Open it here later, to look again or to run a later "
                    + "round. It holds everyone's answers, so do not hand it out.",
                Button(SavedWork.FileName, "Save this match", isMain: true))}
            {Offer("Workbook", WorkbookPurpose(sendout.Announcement), Button("matching.xlsx", "Workbook"))}
            {Offer(
                "Report",
                "For you, and whoever must approve the result. It shows everyone's results, so do not hand it out.",
                Button("report.html", "Report"))}
            {Offer(
                "Data files",
                "For other programs, such as a records system. The tick boxes above do not change them.",
                $"{Button("matching.csv", "CSV")}{Button("matching.json", "JSON")}")}
            </section>
            {RoundPanel.Offer(visit)}
            """;

    private static Html Lists(Visit visit, Announcement sent)
    {
        var nouns = visit.Nouns;
        var ofGroups = sent.Market.Groups is null ? "" : $" Then comes a sheet for each {nouns.Group.One}.";
        var purpose = sent.Market.IsRoommates
            ? "For whoever looks after the pairs: who is with whom, in order of name."
            : $"A sheet for each {nouns.Host.One}, listing the {nouns.Applicant.Many} in order of name.{ofGroups}";
        return Offer("Lists", purpose, Button("lists.html", "Lists to print"));
    }

    private static Html Admissions(Visit visit, Announcement sent)
    {
        if (!AdmissionSheets.Apply(sent))
        {
            return Html.Empty;
        }

        var nouns = visit.Nouns;
        var cutOffs = Offer(
            "Cut-offs",
            $"To publish: the places filled for each {nouns.Host.One}, and what it took to get the last. "
                + $"It names no {nouns.Applicant.One}.",
            Button("cut-offs.html", "Cut-offs to print")
        );
        var shown = sent.Applicants.HaveIds ? "by ID alone" : "by name, so check that you may publish names";
        var waiting = Offer(
            "Waiting lists",
            $"Who is next in line for each {nouns.Host.One}. It gives {nouns.Applicant.Many} {shown}.",
            Button("waiting-lists.html", "Waiting lists to print")
        );
        var anyoneWaits = sent.AllHosts.Any(host => sent.Subject.Matching!.Explainer.Waiting(host).Any());
        return $"{cutOffs}{Html.If(anyoneWaits, waiting)}";
    }

    private static string WorkbookPurpose(Announcement sent)
    {
        string?[] sheets =
        [
            "who goes where",
            sent.Unplaced.Length > 0 ? "who has no place" : null,
            sent.Comparison is null ? null : "what has changed",
        ];
        return $"For you, to sort and filter in a spreadsheet: {Wording.List([.. sheets.OfType<string>()])}.";
    }
}
