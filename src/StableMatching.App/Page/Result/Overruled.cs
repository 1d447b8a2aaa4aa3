namespace StableMatching.App;

/// <summary>
/// Finds the pairs of a result to which one of the two said no. Lists take a no for a blank, so placing everyone, or
/// accepting the unlisted, can make them.
/// </summary>
internal static class Overruled
{
    public const string Action = "forbid-refused";

    private const int MostInResult = 300;
    private const int MostInRemedy = 4;

    /// <summary>Empty if nobody is overruled.</summary>
    public static Html Show(Visit visit)
    {
        var pairs = In(visit, visit.Solved);
        return Html.If(
            pairs.Length > 0,
            $"""
            <div class="verdict ask" id="overruled">
              <p class="headline">{Wording.Count(pairs.Length, "pair goes", "pairs go")} against a no</p>
              <p>{Naming(pairs, MostInResult)}.</p>
              <p>{Controls.Button("Forbid every pair marked no", Action)}</p></div>
            """
        );
    }

    /// <summary>What a remedy with that result would cost. Null if nobody is overruled.</summary>
    public static string? Warning(Visit visit, SolvedMarket after) =>
        In(visit, after) is [_, ..] pairs ? $"It goes against a no: {Naming(pairs, MostInRemedy)}." : null;

    /// <summary>All are forbidden, since otherwise the next result would overrule others.</summary>
    public static PageState Forbid(Visit visit)
    {
        var market = visit.Loaded.Market;
        string[][] added = [.. Unsettled(visit, market).Select(pair => new[] { "never", pair.Applicant, pair.Host })];
        var state = Method.In(visit.State, visit.Loaded).StatedIn(visit.State);
        var edited = EditTable.Rules.With(visit.In(state), [.. EditTable.Rules.Rows(visit), .. added]);
        var notice = $"Added {Wording.Count(added.Length, "rule")}, one for each pair marked no.";
        return Edits.Try(visit, Action, edited, notice);
    }

    private static string Naming(MarkedPair[] pairs, int most) =>
        Wording.List(
            [.. pairs.Select(pair => $"{pair.Said.Who} marked {pair.Said.Whom} {Wording.Quote(pair.Said.Mark)}")],
            most: most
        );

    private static MarkedPair[] In(Visit visit, SolvedMarket solved)
    {
        if (solved.Shown is not { Market: var market } shown)
        {
            return [];
        }

        bool IsMade(MarkedPair pair) =>
            shown
                .Placements.OfApplicant(market.ApplicantSide.Names.IndexOf(pair.Applicant))
                .Any(placement => market.HostSide.Names[placement.Host] == pair.Host);
        return [.. Unsettled(visit, market).Where(IsMade)];
    }

    /// <summary>A rule about a pair is the organiser's last word on it.</summary>
    private static IEnumerable<MarkedPair> Unsettled(Visit visit, Market market)
    {
        var ruled = market
            .Rules.Where(rule => rule.Kind is RuleKind.Must or RuleKind.Never)
            .SelectMany(rule => new[] { (rule.Who, rule.Whom ?? ""), (rule.Whom ?? "", rule.Who) })
            .ToHashSet();
        var (applicants, hosts) = (market.ApplicantSide.Names, market.HostSide.Names);
        var pairs =
            from said in visit.Attempt(visit.State).Findings.Refused
            orderby said.Side
            let applicant = applicants.Find(said.Side == Side.Hosts ? said.Whom : said.Who)
            let host = hosts.Find(said.Side == Side.Hosts ? said.Who : said.Whom)
            where applicant >= 0 && host >= 0 && !(market.IsRoommates && applicant == host)
            select new MarkedPair(applicants[applicant], hosts[host], said);
        return pairs
            .Where(pair => !ruled.Contains((pair.Applicant, pair.Host)))
            .DistinctBy(pair => (pair.Applicant, pair.Host));
    }

    /// <summary>With the names that the market has for the two.</summary>
    private sealed record MarkedPair(string Applicant, string Host, RefusedPair Said);
}
