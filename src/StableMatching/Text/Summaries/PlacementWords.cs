namespace StableMatching.Text;

/// <summary>The counts with which the summary of a matching or an allocation begins.</summary>
internal static class PlacementWords
{
    private const int RanksShown = 6;

    /// <summary>How many are placed, and how many are not.</summary>
    public static string Headline(Placements placements) => Placed(placements) + Unplaced(placements);

    public static string Placed(Placements placements)
    {
        var market = placements.Market;
        var everyone = market.Seekers.Count(market.Applicants.Count);
        var placed = Wording.Number(market.Applicants.Count - placements.Unmatched.Count);
        var running = market.HostSide.Capacities.Where((_, host) => market.RuleSet?.Out(Side.Hosts)[host] is null);
        var seats = Wording.Count(running.Sum(capacity => (long)capacity), "seat");
        return market.IsRoommates
            ? $"Paired {placed} of {everyone}."
            : $"Placed {placed} of {everyone}, filling {Wording.Number(placements.Pairs.Count)} of {seats}.";
    }

    public static string? UnderMinimum(Placements placements)
    {
        var market = placements.Market;
        string[] hosts =
        [
            .. (market.HostSide.Minimums ?? [])
                .Index()
                .Where(host => placements.IsUnderMinimum(host.Index))
                .Select(host =>
                    $"{Wording.Quote(market.Hosts[host.Index])} ({placements.LoadOf(host.Index)} of {host.Item})"
                ),
        ];
        return hosts.Length == 0 ? null : $"Under their minimum: {Wording.List(hosts)}.";
    }

    public static string? GroupsUnderMinimum(Placements placements)
    {
        string[] named =
        [
            .. from under in placements.GroupsUnderMinimum()
            let side = placements.Market.Groups!.Side
            select $"{Wording.Quote(side.Names[under.Group])} ({under.Load} of {side.Minimums![under.Group]})",
        ];
        return named.Length == 0 ? null : $"Groups under their minimum: {Wording.List(named)}.";
    }

    public static string? OneWay(long entries) =>
        entries == 0
            ? null
            : $"Ignored {Wording.Count(entries, "one-way entry", "one-way entries")}, "
                + "where the one listed does not list back. A match needs both.";

    private static string Unplaced(Placements placements)
    {
        var market = placements.Market;
        var withdrawn = market.RuleSet?.Out(Side.Applicants).Count(rule => rule is not null) ?? 0;
        var count = placements.Unmatched.Count - withdrawn;
        var lack = market.IsRoommates ? "no partner" : "no place";
        return (count == 0 ? "" : $" {Wording.Count(count, "has", "have")} {lack}.")
            + (withdrawn == 0 ? "" : $" {Wording.Count(withdrawn, "has", "have")} withdrawn.");
    }

    public static string? Choices(Placements placements)
    {
        var counts = placements
            .CountBy(placement => placements.ApplicantsRankOf(placement) ?? 0)
            .Where(rank => rank.Key > 0)
            .OrderBy(rank => rank.Key)
            .ToArray();
        var shown = counts
            .Take(RanksShown)
            .Select(rank => $"{Wording.Ordinal(rank.Key)} choice: {Wording.Number(rank.Value)}");
        var lower = counts.Skip(RanksShown).Sum(rank => rank.Value);
        var unlisted = placements.Count - counts.Sum(rank => rank.Value);
        string?[] others =
        [
            lower > 0 ? $"lower: {Wording.Number(lower)}" : null,
            unlisted > 0 ? $"not on their list: {Wording.Number(unlisted)}" : null,
        ];
        var all = string.Join(", ", shown.Concat(others.OfType<string>()));
        return all.Length == 0 ? null : $"{Wording.Capital(all)}.";
    }
}
