using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StableMatching.Mechanisms;

/// <summary>What a unit of flow on an arc adds to a stage's cost.</summary>
internal readonly record struct ArcCost(int Arc, int Cost);

/// <summary>A flow that is cheapest by one cost, then among those by a second, and so on.</summary>
/// <remarks>
/// <para>
/// Each stage is a minimum-cost flow by the primal-dual method (Ahuja, Magnanti and Orlin, Network Flows, chapter 9).
/// No half with room ever has a reduced cost below zero. Maximum flows on the tight arcs alternate with shortest paths
/// that make more arcs tight, until no excess is left. The cheapest flows are then exactly those that differ from this
/// one on tight arcs only, so all other arcs are fixed for the later stages.
/// </para>
/// <para>
/// A round takes a maximum flow and a linear pass, and there is at most one for each distinct length of path. To keep
/// those few, large costs are solved by their leading bits first. Costs have 32 bits and potentials 64, which holds the
/// length of any path.
/// </para>
/// </remarks>
/// <param name="network">It holds the flow.</param>
/// <param name="choosers">The nodes that have many arcs out, and can fill only few of them.</param>
/// <param name="cancellation">Stops the work between passes.</param>
internal sealed class StagedFlow(ResidualNetwork network, Range choosers, StopToken cancellation)
{
    private const int MostBitsAtOnce = 6;
    private const int BitsPerStep = 4;

    private readonly PushRelabel maximumFlow = new(network);
    private readonly ShortestPaths paths = new(network);

    /// <summary>Before the first stage, tries to move all excess to the deficits.</summary>
    public bool TryBalance()
    {
        maximumFlow.Run(cancellation);
        return network.IsBalanced;
    }

    /// <summary>Runs a stage, in which the arcs that are not named cost nothing. It may shorten the list.</summary>
    /// <returns>Potentials that show the flow to be cheapest; null if zeros do.</returns>
    public long[]? Minimise(List<ArcCost> costs)
    {
        cancellation.ThrowIfCancellationRequested();
        costs.RemoveAll(each => each.Cost == 0 || !network.IsFree(each.Arc));
        if (costs.TrueForAll(each => (each.Cost < 0 ? network[each.Arc].Room : network[each.Arc].RoomBack) == 0))
        {
            costs.ForEach(each => network.Fix(each.Arc));
            return null;
        }

        var tails = TailsOf(costs);
        var largest = costs.Max(each => Math.Abs((long)each.Cost));
        var bits = BitOperations.Log2((ulong)largest) + 1;
        var shift = bits <= MostBitsAtOnce ? 0 : bits - BitsPerStep;
        SetCosts(costs, shift);
        if (largest > 1)
        {
            LiftChoosers(tails);
        }

        Balance(tails);
        while (shift > 0)
        {
            var step = Math.Min(shift, BitsPerStep);
            shift -= step;
            foreach (ref var potential in network.Potentials.AsSpan())
            {
                potential <<= step;
            }

            SetCosts(costs, shift);
            Balance(tails);
        }

        long[] potentials = [.. network.Potentials];
        Array.Clear(network.Potentials);
        network.FixAllButTight();
        costs.ForEach(each => network.SetCost(each.Arc, 0));
        return potentials;
    }

    private int[] TailsOf(List<ArcCost> costs)
    {
        var isTail = new bool[network.NodeCount];
        costs.ForEach(each => isTail[network.TailOf(each.Arc)] = true);
        return [.. Enumerable.Range(0, isTail.Length).Where(node => isTail[node])];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetCosts(List<ArcCost> costs, int shift)
    {
        foreach (var (arc, cost) in CollectionsMarshal.AsSpan(costs))
        {
            network.SetCost(arc, cost >> shift);
        }
    }

    /// <summary>
    /// Makes each chooser's cheapest arc tight, where otherwise all below zero would be filled. A stage that only
    /// counts is quicker without, since most of its flow can stay.
    /// </summary>
    private void LiftChoosers(int[] tails)
    {
        foreach (var node in tails.Where(node => node >= choosers.Start.Value && node < choosers.End.Value))
        {
            foreach (ref var half in network.FreeAt(node))
            {
                if (half.Id % 2 == 0)
                {
                    network.Potentials[node] = Math.Max(network.Potentials[node], -half.Cost);
                }
            }
        }
    }

    /// <summary>
    /// Paths are sought from the two ends in turn, because either may be a single node, which has only one nearest.
    /// </summary>
    private void Balance(int[] changed)
    {
        Array.ForEach(changed, network.Restore);
        for (var round = 0; !TryBalance(); round++)
        {
            if (round % 2 == 0)
            {
                paths.TightenFromEachExcess();
            }
            else
            {
                paths.TightenToEachDeficit();
            }
        }
    }
}
