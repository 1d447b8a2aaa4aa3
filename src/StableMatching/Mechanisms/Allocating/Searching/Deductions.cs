namespace StableMatching.Mechanisms;

/// <summary>The decisions that every allocation of a task agrees with, as far as a glance shows.</summary>
internal static class Deductions
{
    /// <summary>Null if they contradict each other, so that there is no allocation.</summary>
    public static List<Decision>? Of(SideConstraints constraints, StopToken stop)
    {
        List<Decision> decisions = [];
        var commitments = new Commitments(constraints, []);
        foreach (var decision in Demanded(constraints).Concat(RuledOut(constraints, commitments)))
        {
            stop.ThrowIfCancellationRequested();
            if (!commitments.Permits(decision))
            {
                return null;
            }

            commitments.Take(decision);
            decisions.Add(decision);
        }

        return decisions;
    }

    private static IEnumerable<Decision> Demanded(SideConstraints constraints)
    {
        var possible = constraints.Possible;
        var running =
            from host in possible.Applicants.SelectMany(possible.FixedHostsOf).Distinct()
            where constraints.Quorums[host] > 0
            select Decision.Running(host, runs: true);
        var seated =
            from party in constraints.Parties.Index()
            from host in party.Item.SelectMany(possible.FixedHostsOf)
            select new Decision(party.Index, host, IsYes: true);
        return running.Concat(seated);
    }

    private static IEnumerable<Decision> RuledOut(SideConstraints constraints, Commitments commitments)
    {
        var market = constraints.Market;
        var mayGetAnyone = constraints.Possible.Task.Options.PlaceEveryone;
        var kept = new PairLookup(market, constraints.Possible.Task.Kept);
        bool IsOutOfReach(int host) =>
            !mayGetAnyone
            && market.HostSide.Choices[host].Length + kept.LoadOf(host) < constraints.Quorums[host]
            && commitments.Permits(Decision.Running(host, runs: false));
        var closed =
            from host in constraints.Closable
            where IsOutOfReach(host) || !commitments.Permits(Decision.Running(host, runs: true))
            select Decision.Running(host, runs: false);
        var unseated =
            from party in constraints.Parties.Index()
            where party.Item.Length > 1
            from host in party.Item.SelectMany(constraints.Possible.ListedBy).Distinct()
            let seated = new Decision(party.Index, host, IsYes: true)
            where !commitments.Permits(seated)
            select seated.Opposite;
        return closed.Concat(unseated);
    }
}
