namespace StableMatching.App;

/// <summary>Why some must go without, whatever the method.</summary>
internal static class DeadEnds
{
    /// <summary>Null unless counting alone shows it.</summary>
    public static string? Why(Market market, Nouns nouns)
    {
        int[] seekers = [.. Enumerable.Range(0, market.Applicants.Count).Where(market.WantsAPlace)];
        if (market.IsRoommates)
        {
            return OddNumbers(market, seekers, nouns);
        }

        var seats = Seats(market);
        return seats < seekers.Length
            ? $"There is room for {Wording.Number(seats)} of the {nouns.Applicant.Count(seekers.Length)}, "
                + "so no method can place them all."
            : null;
    }

    private static string? OddNumbers(Market market, int[] people, Nouns nouns)
    {
        const string Advice = "Settle that by hand, or add or take out someone under “What if”.";
        var rules = market.RuleSet?.Same ?? [];
        var oddSets = people
            .CountBy(person => string.Join(',', rules.Select(same => same.OfApplicants[person])))
            .Count(set => set.Value % 2 == 1);
        var columns = Wording.List([.. rules.Select(same => $"“{same.Rule.Who}”")]);
        return oddSets switch
        {
            0 => null,
            1 => $"{nouns.Applicant.Count(people.Length)} cannot all be in pairs, so one is always left over. {Advice}",
            _ => $"Pairs must agree in {columns}, which makes {Wording.Number(oddSets)} sets of an odd size. "
                + $"One from each is always left over. {Advice}",
        };
    }

    private static long Seats(Market market) =>
        Enumerable
            .Range(0, market.Hosts.Count)
            .Where(host => market.RuleSet?.Out(Side.Hosts)[host] is null)
            .GroupBy(host => market.Groups?.Of[host] ?? -1, host => (long)market.HostSide.Capacities[host])
            .Sum(hosts =>
                hosts.Key < 0 ? hosts.Sum() : Math.Min(hosts.Sum(), market.Groups!.Side.Capacities[hosts.Key])
            );
}
