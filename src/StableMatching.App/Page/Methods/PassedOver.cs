namespace StableMatching.App;

/// <summary>
/// Counts the applicants who would rather have a host that took someone it ranks strictly lower. A place that a rule
/// demands, or that is kept from an earlier round, wrongs nobody. It takes linear time.
/// </summary>
internal static class PassedOver
{
    private const int Unlisted = int.MaxValue;

    public static int Count(Allocation allocation)
    {
        var market = allocation.Market;
        var placements = allocation.Placements;
        var lowestTaken = LowestTaken(allocation);
        var starts = market.ApplicantSide.ListStarts();
        bool IsPassedOver(int applicant)
        {
            var held = placements.OfApplicant(applicant);
            var hasRoom = held.Count < market.ApplicantSide.Capacities[applicant];
            var worstHeld = hasRoom ? Unlisted : held.Max(each => placements.ApplicantsRankOf(each) ?? Unlisted);
            var ownHosts = held.Select(each => each.Host).ToHashSet();
            bool HasClaim(int position)
            {
                var host = market.ApplicantSide.Choices[applicant][position];
                var backPosition = allocation.BackPositions[starts[applicant] + position];
                return market.ApplicantSide.WrittenRank(applicant, position) < worstHeld
                    && backPosition >= 0
                    && market.HostSide.RankAt(host, backPosition) < lowestTaken[host]
                    && !ownHosts.Contains(host)
                    && market.RuleSet?.Forbids(applicant, host) is null;
            }

            var isSettled = !hasRoom && held.All(each => IsDemanded(market, each));
            return !isSettled && market.ApplicantSide.Positions(applicant).Any(HasClaim);
        }

        return Enumerable.Range(0, market.Applicants.Count).Where(market.WantsAPlace).Count(IsPassedOver);
    }

    private static bool IsDemanded(Market market, Placement placement) =>
        market.RuleSet?.Must.ContainsKey((placement.Applicant, placement.Host)) == true;

    /// <summary>
    /// For each host, the worst rank that it gives to anyone it took; 0 if it took nobody. One who did not apply may
    /// have no rank there, and then does not count.
    /// </summary>
    private static int[] LowestTaken(Allocation allocation)
    {
        var market = allocation.Market;
        var kept = allocation.Task.Kept.Applicants.Zip(allocation.Task.Kept.Hosts).ToHashSet();
        var lowest = new int[market.Hosts.Count];
        foreach (var placement in allocation.Placements.Where(each => each.BackPosition >= 0))
        {
            if (!IsDemanded(market, placement) && !kept.Contains((placement.Applicant, placement.Host)))
            {
                var rank = market.HostSide.RankAt(placement.Host, placement.BackPosition);
                lowest[placement.Host] = Math.Max(lowest[placement.Host], rank);
            }
        }

        return lowest;
    }
}
