namespace StableMatching.App;

/// <summary>Says what was read, in the organiser's nouns.</summary>
internal static class ReadingSummary
{
    private const int NamesShown = 4;

    public static Html Show(FilesAsRead files, LoadedMarket loaded)
    {
        string?[] facts = [OnRoll(files.Findings), OnRepeats(files.Findings), OnOrder(files, loaded.Market)];
        return Charts.Verdict("good", Headline(loaded.Market, files.Nouns), facts.OfType<string>());
    }

    /// <summary>What was mended or passed over. Whatever a setting or a file would change stands in the open.</summary>
    public static Html Remarks(FilesAsRead files, LoadedMarket loaded)
    {
        var controls = new RemedyControls(files, new Place());
        Phrase[] withRemedy = [.. loaded.Repairs.Where(repair => repair.Remedies.Any())];
        var unusedMinimums = loaded
            .NotePhrases.Where(note => !note.IsAssumption)
            .SelectMany(note => note.Remedies)
            .Where(remedy => remedy.Setting == TableKeys.Of(TableKeys.PurposeOf(remedy.Setting)).Minimum);
        var inOpen = withRemedy.Select(each => each.ToString()).ToHashSet();
        Phrase[] folded =
        [
            .. files.Findings.Repairs.SentencesInFull.Where(each =>
                !IsOfRepeats(each) && !inOpen.Contains(each.ToString())
            ),
        ];
        var tidied = Html.Each(folded, each => $"<li>{files.Word(each)}</li>");
        Html Offer(string text, IEnumerable<Remedy> remedies) =>
            $"""<div class="answers">{Controls.Hint(text)}{controls.For(remedies)}</div>""";
        return $"""
            {Html.Each(withRemedy, repair => Offer(files.Word(repair), repair.Remedies))}
            {Html.Each(unusedMinimums, remedy => Offer("An unused column could hold minimums.", [remedy]))}
            {Everyone("silent", "Who did not answer", files.Findings.Silent ?? [])}
            {Everyone("answered-again", "Who answered more than once", [.. files.Findings.AnsweredAgain])}
            {Html.If(folded.Length > 0, $"""
                <details id="tidied"><summary>What was tidied or passed over</summary>
                <ul class="remarks">{tidied}</ul></details>
                """)}
            """;
    }

    /// <summary>The reader's own account of each table.</summary>
    public static Html Account(FilesAsRead files, LoadedMarket loaded)
    {
        var notes = loaded.NotePhrases.Except(loaded.Repairs).Where(note => !note.IsAssumption);
        return $"""
            <details id="account"><summary>What was read, in full</summary>
            <ul class="remarks">{Html.Each(notes, note => $"<li>{files.Word(note)}</li>")}</ul></details>
            """;
    }

    private static bool IsOfRepeats(Phrase repair) =>
        repair.ToString().StartsWith(ParticipantRows.ReplacedAnswers, StringComparison.Ordinal);

    /// <summary>A fold for names that are too many for the verdict.</summary>
    private static Html Everyone(string id, string title, string[] names) =>
        Html.If(
            names.Length > NamesShown,
            $"""
            <details id="{id}"><summary>{title} ({Wording.Number(names.Length)})</summary>
            <p>{Wording.List(names, most: Repairs.CasesKept)}.</p></details>
            """
        );

    private static string Headline(Market market, Nouns nouns)
    {
        var applicants = nouns.Applicant.Count(market.Applicants.Count);
        if (market.IsRoommates)
        {
            return $"Read {applicants}, to be put in pairs";
        }

        var seats = market.Hosts.Sum(host => (long)market.GetParticipant(host, Side.Hosts).Capacity);
        var hosts = $"{nouns.Host.Count(market.Hosts.Count)} with {Wording.Count(seats, "seat")}";
        return market.Groups is { } groups
            ? $"Read {applicants}, {hosts}, and {nouns.Group.Count(groups.Side.Count)}"
            : $"Read {applicants}, and {hosts}";
    }

    private static string? OnRoll(Findings findings) =>
        findings.Silent switch
        {
            null => null,
            [] => "Everyone on the roll answered.",
            var silent => $"{Wording.Number(silent.Length)} on the roll did not answer: "
                + $"{Wording.List(silent, most: NamesShown)}.",
        };

    private static string? OnRepeats(Findings findings) =>
        findings.AnsweredAgain is { Count: > 0 } names
            ? $"{Wording.Number(names.Count)} answered more than once, and the latest answer counts: "
                + $"{Wording.List(names, most: NamesShown)}."
            : null;

    private static string? OnOrder(FilesAsRead files, Market market)
    {
        if (market.IsRoommates || files[TablePurpose.Applicants] is not { Priorities: [_, ..] } table)
        {
            return null;
        }

        var columns = table.Priorities.Select(priority =>
            priority.Column is { } column ? table.Naming(column) : Wording.Quote(priority.Request.Column)
        );
        var advice = table.Priorities.Length > 1 ? " You can change that order at the next step." : "";
        return $"Priority goes by {string.Join(", then ", columns)}.{advice}";
    }
}
