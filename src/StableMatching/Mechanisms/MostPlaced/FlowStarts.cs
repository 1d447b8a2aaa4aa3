using System.Collections.Immutable;

namespace StableMatching.Mechanisms;

/// <summary>Stable matchings that stay near an allocation which places the most and meets the minimums.</summary>
/// <remarks>
/// <para>
/// Problem: place the most in a stable matching. Where hosts rank nobody, an allocation is stable unless someone would
/// rather have an empty seat. So such a host is either filled, or nobody who lists it is put anywhere worse, and the
/// flow is solved again, depth first. Every stable matching does one or the other, so the last flows are a bound.
/// </para>
/// <para>
/// Invariant: a flow only orders the ties for deferred acceptance, so each result is weakly stable. If the flow is
/// stable itself, the result gives each host as many.
/// </para>
/// <para>Cost: a minimum-cost flow and a run of deferred acceptance for each result.</para>
/// <para>Source: the project's own method.</para>
/// </remarks>
internal sealed class FlowStarts
{
    private readonly MutualPairs pairs;
    private readonly int[] minimums;
    private readonly FlowAllocator flow;

    /// <summary>The market has no groups.</summary>
    public FlowStarts(MutualPairs pairs, int[]? minimums, SolveOptions options)
    {
        this.pairs = pairs;
        this.minimums = minimums ?? new int[pairs.OfHost.Length];
        var allocating = new AllocateOptions { Weigh = Weighing.Both, Seed = options.Seed };
        flow = new FlowAllocator(new AllocationTask(pairs.Market, allocating, this.minimums, [], new([], [])));
    }

    /// <summary>Whether <see cref="Run"/> has come to its end.</summary>
    public bool IsExhausted { get; private set; }

    /// <summary>
    /// Once it is exhausted, no stable matching that meets the minimums has more pairs. Null if none meets them.
    /// </summary>
    public int? Bound { get; private set; }

    /// <summary>One for each flow, or null where that flow misses a minimum.</summary>
    public IEnumerable<IndexPairs?> Run(StopToken stop)
    {
        var open = new Stack<ImmutableStack<(int Host, bool IsFull)>>([
            [],
        ]);
        while (open.TryPop(out var decisions))
        {
            var branch = BranchFor(decisions);
            var allocation = flow.Solve(branch, stop)!.Pairs!;
            var loads = pairs.Loads(allocation);
            if (loads.Zip(branch.HostMinimums!).Any(host => host.First < host.Second))
            {
                yield return null;
                continue;
            }

            var held = pairs.Held(allocation);
            yield return StableNear(held);
            if (MostWanted(held, loads) is var (host, couldFill))
            {
                open.Push(decisions.Push((host, !couldFill)));
                open.Push(decisions.Push((host, couldFill)));
            }
            else
            {
                Bound = Math.Max(Bound ?? 0, allocation.Count);
            }
        }

        IsExhausted = true;
    }

    private Branch BranchFor(ImmutableStack<(int Host, bool IsFull)> decisions)
    {
        int[] raised = [.. minimums];
        HashSet<int> worse = [];
        foreach (var (host, isFull) in decisions)
        {
            if (isFull)
            {
                raised[host] = pairs.Capacities[host];
            }
            else
            {
                worse.UnionWith(pairs.OfHost[host].SelectMany(WorseThan));
            }
        }

        return new Branch
        {
            HostMinimums = raised,
            Never = [.. worse.Select(pair => (pairs.All[pair].Applicant, pairs.All[pair].Host))],
        };
    }

    private IEnumerable<int> WorseThan(int pair) =>
        pairs.OfApplicant[pairs.All[pair].Applicant].Where(other => Prefers(pair, other));

    private bool Prefers(int pair, int other) => pairs.All[pair].ApplicantsRank < pairs.All[other].ApplicantsRank;

    /// <summary>
    /// The host with room that the most of the placed would rather have, and whether they could fill it.
    /// </summary>
    private (int Host, bool CouldFill)? MostWanted(int[] held, int[] loads)
    {
        bool WouldMove(int pair) => held[pairs.All[pair].Applicant] is >= 0 and var own && Prefers(pair, own);
        var wanted =
            from host in Enumerable.Range(0, loads.Length)
            let room = pairs.Capacities[host] - loads[host]
            where room > 0
            let wanting = pairs.OfHost[host].Count(WouldMove)
            where wanting > 0
            orderby wanting descending
            select ((int, bool)?)(host, wanting >= room);
        return wanted.FirstOrDefault();
    }

    private IndexPairs StableNear(int[] held)
    {
        var all = pairs.All;
        int[][] Lists(int[][] numbers, Func<MutualPair, int> rank, Func<MutualPair, int> listed) =>
            Array.ConvertAll(numbers, list =>
                list.OrderBy(pair => (rank(all[pair]), held[all[pair].Applicant] != pair))
                    .Select(pair => listed(all[pair]))
                    .ToArray()
            );
        return DeferredAcceptanceKernel.Solve(
            Lists(pairs.OfApplicant, pair => pair.ApplicantsRank, pair => pair.Host),
            pairs.Market.ApplicantSide.Capacities,
            Lists(pairs.OfHost, pair => pair.HostsRank, pair => pair.Applicant),
            pairs.Capacities,
            hostsPropose: false
        );
    }
}
