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

    /// <summary>What was mended or passed over, and what could be read in another way.</summary>
    public static Html Remarks(FilesAsRead files, LoadedMarket loaded)
    {
        Phrase[] repairs =
        [
            .. loaded.Repairs.Where(repair =>
                !repair.ToString().StartsWith(ParticipantRows.ReplacedAnswers, StringComparison.Ordinal)
            ),
        ];
        return Html.If(
            repairs.Length > 0,
            $"""
            <h3>Tidied while reading</h3>
            <ul class="remarks">{Html.Each(repairs, each => $"<li>{files.Word(each)}</li>")}</ul>
            """
        );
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
        return $"Priority goes by {string.Join(", then ", columns)}.";
    }
}
