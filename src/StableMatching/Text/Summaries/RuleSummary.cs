namespace StableMatching.Text;

/// <summary>What a summary says of rules and kept places.</summary>
internal static class RuleSummary
{
    /// <summary>The organiser has to look into each of these names, so more are shown than usual.</summary>
    private const int NamesShown = 100;

    public static IEnumerable<Phrase> Of(Matching matching) =>
        Of(matching.Placements, matching.Guarantees, matching.Ruled?.Kept, matching.Options.KeptResult?.Name);

    public static IEnumerable<Phrase> Of(Allocation allocation) =>
        Of(allocation.Placements, allocation.Guarantees, allocation.Task.Earlier, allocation.Options.KeptResult?.Name);

    private static IEnumerable<Phrase> Of(
        Placements placements,
        IReadOnlyList<Guarantee> guarantees,
        KeptPlaces? kept,
        string? keptFile
    ) =>
        new[] { Rules(placements.Market), Kept(placements, guarantees, keptFile), Absent(kept) }
            .OfType<string>()
            .Select(sentence => (Phrase)sentence);

    private static string? Rules(Market market)
    {
        if (market.RuleSet is not { } rules)
        {
            return null;
        }

        string Out(Side side)
        {
            string[] names = [.. market[side].Names.Where((_, who) => rules.Out(side)[who] is not null)];
            var lead = side == Side.Hosts ? "Not running" : "Withdrawn";
            return names.Length == 0 ? "" : $" {lead}: {Wording.List(Array.ConvertAll(names, Wording.Quote))}.";
        }

        var count = market.Rules.Count;
        return (count == 1 ? "Your rule was followed." : $"Your {Wording.Number(count)} rules were followed.")
            + string.Concat(market.Sides.Select(Out))
            + string.Concat(rules.Same.Select(same => Alone(market, same)));
    }

    /// <summary>Those whom a <c>same</c> rule leaves nobody, often for a blank or another spelling.</summary>
    private static string Alone(Market market, SameKeys same)
    {
        var ofApplicants = same.OfApplicants.CountBy(key => key).ToDictionary();
        var ofHosts = same.OfHosts.CountBy(key => key).ToDictionary();

        // A roommate is counted among the others too.
        var least = market.IsRoommates ? 2 : 1;
        string[] names =
        [
            .. market.Applicants.Where((_, who) => ofHosts.GetValueOrDefault(same.OfApplicants[who]) < least),
            .. market.Hosts.Where((_, who) => !market.IsRoommates && !ofApplicants.ContainsKey(same.OfHosts[who])),
        ];
        var listed = Wording.List(Array.ConvertAll(names, Wording.Quote), "or");
        return names.Length == 0 ? "" : $" Nobody agrees in {Wording.Quote(same.Rule.Who)} with {listed}.";
    }

    private static string? Kept(Placements placements, IReadOnlyList<Guarantee> guarantees, string? file)
    {
        if (placements.WorseOff.Length > 0)
        {
            var losers = placements.WorseOff.Select(applicant => placements.Market.Applicants[applicant]);
            return $"Worse off than {ChangeWords.Before(file)}, because a rule beats a kept place: {Names(losers)}.";
        }

        return guarantees.All(guarantee => guarantee.Claim != Claim.NobodyWorseOff)
            ? null
            : $"Nobody who had a place{(file is null ? "" : $" in {file}")}, and still takes part, is worse off.";
    }

    private static string? Absent(KeptPlaces? kept) =>
        kept?.Absent.Count > 0
            ? $"In the earlier result but not among the applicants now, and so without a place: {Names(kept.Absent)}."
            : null;

    private static string Names(IEnumerable<string> names) =>
        Wording.List([.. names.Select(Wording.Quote)], most: NamesShown);
}
