using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace StableMatching.Mechanisms;

/// <summary>
/// Moves as much excess to deficits as the tight arcs allow, and leaves the rest where it gets stuck.
/// </summary>
/// <remarks>
/// Goldberg and Tarjan's push-relabel method, first in first out. A node's label is at most its number of arcs from a
/// deficit, and excess only moves to a label one lower. A breadth-first search makes the labels exact again whenever
/// relabelling has cost half as much as the last such search.
/// </remarks>
internal sealed class PushRelabel(ResidualNetwork network)
{
    private const int Unreachable = int.MaxValue - 1;
    private const int WorkPerRelabel = 8;

    private readonly int[] labels = new int[network.NodeCount];
    private readonly int[] nextHalves = new int[network.NodeCount];
    private readonly int[] reached = new int[network.NodeCount];

    /// <summary>
    /// The nodes to discharge in the next sweep, while those of this one are in <see cref="sweeping"/>.
    /// </summary>
    private List<int> active = [];
    private List<int> sweeping = [];

    public void Run(StopToken cancellation)
    {
        do
        {
            cancellation.ThrowIfCancellationRequested();
            var budget = LabelExactly() / 2;
            while (budget >= 0 && active.Count > 0)
            {
                budget -= Sweep();
            }
        } while (active.Count > 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long Sweep()
    {
        (sweeping, active) = (active, sweeping);
        active.Clear();
        var nodes = CollectionsMarshal.AsSpan(sweeping);
        long work = 0;
        for (var next = 0; next < nodes.Length; next++)
        {
            network.PrefetchAhead(nodes, next);
            work += Discharge(nodes[next]);
        }

        return work;
    }

    /// <summary>Also queues the nodes whose excess can reach a deficit. Returns the work that it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long LabelExactly()
    {
        var excess = network.Excess;
        var labels = this.labels;
        var count = 0;
        var waiting = 0;
        for (var node = 0; node < labels.Length; node++)
        {
            labels[node] = Unreachable;
            waiting += excess[node] > 0 ? 1 : 0;
            if (excess[node] < 0)
            {
                labels[node] = 0;
                reached[count++] = node;
            }
        }

        long work = labels.Length / WorkPerRelabel;
        var done = 0;
        for (; done < count && waiting > 0; done++)
        {
            network.PrefetchAhead(reached.AsSpan(0, count), done);
            var label = labels[reached[done]] + 1;
            var halves = network.TightAt(reached[done]);
            work += halves.Length;
            foreach (ref var half in halves)
            {
                if (half.RoomBack > 0 && labels[half.Head] == Unreachable)
                {
                    labels[half.Head] = label;
                    reached[count++] = half.Head;
                    waiting -= excess[half.Head] > 0 ? 1 : 0;
                }
            }
        }

        if (done < count)
        {
            // The search stopped early, and what it did not reach is at least this far.
            labels.AsSpan().Replace(Unreachable, labels[reached[done]] + 1);
        }

        network.Starts.AsSpan(0, labels.Length).CopyTo(nextHalves);
        active.Clear();
        for (var node = 0; node < labels.Length; node++)
        {
            if (excess[node] > 0 && labels[node] != Unreachable)
            {
                active.Add(node);
            }
        }

        return work;
    }

    /// <summary>
    /// Pushes on what it can, and relabels the node if some is left. Returns the work of relabelling.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Discharge(int node)
    {
        var halves = network.Halves;
        var excess = network.Excess;
        var labels = this.labels;
        var lower = labels[node] - 1;
        var end = network.TightEnds[node];
        for (var position = nextHalves[node]; position < end; position++)
        {
            ref var half = ref halves[position];
            if (half.Room > 0 && labels[half.Head] == lower)
            {
                var wasActive = excess[half.Head] > 0;
                network.Push(node, ref half, (int)Math.Min(half.Room, excess[node]));
                if (!wasActive && excess[half.Head] > 0)
                {
                    active.Add(half.Head);
                }

                if (excess[node] == 0)
                {
                    nextHalves[node] = position;
                    return 0;
                }
            }
        }

        var start = network.Starts[node];
        var lowest = Unreachable;
        for (var position = start; position < end; position++)
        {
            if (halves[position].Room > 0 && labels[halves[position].Head] < lowest)
            {
                lowest = labels[halves[position].Head];
                nextHalves[node] = position;
            }
        }

        labels[node] = lowest < labels.Length ? lowest + 1 : Unreachable;
        if (labels[node] != Unreachable)
        {
            active.Add(node);
        }

        return end - start + WorkPerRelabel;
    }
}
