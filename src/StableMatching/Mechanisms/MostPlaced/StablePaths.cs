namespace StableMatching.Mechanisms;

/// <summary>Places more applicants by moving others along an augmenting path, which ends at a host with room.</summary>
/// <remarks>
/// <para>Problem: enlarge a weakly stable matching. This is a heuristic, and may stop short of the largest.</para>
/// <para>
/// Invariant: the matching stays stable, as nobody moves to a worse host, or past someone who would rather be there.
/// </para>
/// <para>Cost: each sweep is linear in the pairs, and each but the last places someone.</para>
/// <para>Source: the project's own method.</para>
/// </remarks>
internal sealed class StablePaths
{
    private readonly MutualPairs pairs;
    private readonly MutualPair[] all;
    private readonly int[] held;
    private readonly int[] loads;

    private StablePaths(MutualPairs pairs, IndexPairs matching)
    {
        this.pairs = pairs;
        all = pairs.All;
        held = pairs.Held(matching);
        loads = pairs.Loads(matching);
    }

    public static IndexPairs Extend(MutualPairs pairs, IndexPairs matching, StopToken stop)
    {
        var paths = new StablePaths(pairs, matching);
        var grew = true;
        while (grew && !stop.IsCancellationRequested)
        {
            grew = paths.Sweep();
        }

        return pairs.Matching(Array.FindAll(paths.held, pair => pair >= 0));
    }

    private int RankHeld(int applicant) => held[applicant] < 0 ? int.MaxValue : all[held[applicant]].ApplicantsRank;

    /// <summary>The host's rank for the best applicant who would rather be there.</summary>
    private int Cutoff(int[] list) =>
        list.Where(pair => all[pair].ApplicantsRank < RankHeld(all[pair].Applicant))
            .Select(pair => all[pair].HostsRank)
            .FirstOrDefault(int.MaxValue);

    /// <summary>Tries each unplaced applicant. The paths share no full host, so this takes linear time.</summary>
    private bool Sweep()
    {
        var residents = new Grouping(
            Array.ConvertAll(held, pair => pair < 0 ? loads.Length : all[pair].Host),
            loads.Length + 1
        );
        var cutoffs = Array.ConvertAll(pairs.OfHost, Cutoff);
        var enteredBy = new int?[loads.Length];
        var grew = false;
        foreach (var unplaced in residents[loads.Length])
        {
            var move = LastMove(unplaced, cutoffs, residents, enteredBy);
            grew |= move is not null;
            while (move is { } pair)
            {
                var left = held[all[pair].Applicant];
                held[all[pair].Applicant] = pair;
                move = left < 0 ? null : enteredBy[all[left].Host];
            }
        }

        return grew;
    }

    /// <summary>Searches breadth first for a host with room, and takes a seat there.</summary>
    private int? LastMove(int unplaced, int[] cutoffs, Grouping residents, int?[] enteredBy)
    {
        var queue = new Queue<int>([unplaced]);
        while (queue.TryDequeue(out var applicant))
        {
            foreach (var pair in pairs.OfApplicant[applicant])
            {
                var (_, host, applicantsRank, hostsRank) = all[pair];
                if (enteredBy[host] is not null || applicantsRank > RankHeld(applicant) || hostsRank > cutoffs[host])
                {
                    continue;
                }

                if (loads[host] < pairs.Capacities[host])
                {
                    loads[host]++;
                    return pair;
                }

                enteredBy[host] = pair;
                foreach (var resident in residents[host])
                {
                    queue.Enqueue(resident);
                }
            }
        }

        return null;
    }
}
