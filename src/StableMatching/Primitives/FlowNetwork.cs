namespace StableMatching.Primitives;

/// <summary>A directed network with capacities, and its maximum flow.</summary>
/// <remarks>
/// <para>Problem: find a maximum flow from a source to a sink, and with it a minimum cut.</para>
/// <para>
/// Invariant: the flow is feasible, and each phase saturates all shortest paths, so the sink gets further away.
/// </para>
/// <para>Cost: at worst nodes² × arcs steps, in linear memory and without recursion.</para>
/// <para>
/// Overflow: none. The room on an arc and on its reverse sum to its capacity, and the flow is never totalled. So
/// <see cref="long.MaxValue"/> may stand for no limit, if some cut costs less.
/// </para>
/// <para>
/// Source: Dinic, "Algorithm for solution of a problem of maximum flow in a network with power estimation" (1970).
/// </para>
/// </remarks>
internal sealed class FlowNetwork(int nodes)
{
    // Arc k and arc k ^ 1 are each other's reverse.
    private readonly List<int> heads = [];
    private readonly List<long> room = [];

    /// <summary>Adds an arc, and returns its number.</summary>
    public int Connect(int from, int to, long capacity)
    {
        heads.AddRange(to, from);
        room.AddRange(capacity, 0);
        return heads.Count - 2;
    }

    /// <summary>What an arc carries in the maximum flow, once <see cref="MinimumCut"/> has found it.</summary>
    public long FlowOn(int arc) => room[arc ^ 1];

    /// <summary>Which nodes are on the source's side of the minimum cut that has the fewest there.</summary>
    public bool[] MinimumCut(int source, int sink, StopToken cancellation)
    {
        var arcs = new Grouping([.. heads.Select((_, arc) => heads[arc ^ 1])], nodes);
        var levels = Levels(arcs, source);
        while (levels[sink] > 0)
        {
            Saturate(arcs, levels, source, sink, cancellation);
            levels = Levels(arcs, source);
        }

        return Array.ConvertAll(levels, level => level > 0);
    }

    /// <summary>Distances from the source, counted from 1; 0 where it cannot reach.</summary>
    private int[] Levels(Grouping arcs, int source)
    {
        var levels = new int[nodes];
        var queue = new Queue<int>([source]);
        levels[source] = 1;
        while (queue.TryDequeue(out var node))
        {
            foreach (var arc in arcs[node].AsSpan())
            {
                if (room[arc] > 0 && levels[heads[arc]] == 0)
                {
                    levels[heads[arc]] = levels[node] + 1;
                    queue.Enqueue(heads[arc]);
                }
            }
        }

        return levels;
    }

    private void Saturate(Grouping arcs, int[] levels, int source, int sink, StopToken cancellation)
    {
        var tried = new int[nodes];
        var path = new List<int>();
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var node = path.Count == 0 ? source : heads[path[^1]];
            if (node == sink)
            {
                var flow = path.Min(arc => room[arc]);
                foreach (var arc in path)
                {
                    room[arc] -= flow;
                    room[arc ^ 1] += flow;
                }

                var full = path.FindIndex(arc => room[arc] == 0);
                path.RemoveRange(full, path.Count - full);
            }
            else if (tried[node] < arcs[node].Count)
            {
                var arc = arcs[node][tried[node]];
                if (room[arc] > 0 && levels[heads[arc]] == levels[node] + 1)
                {
                    path.Add(arc);
                }
                else
                {
                    tried[node]++;
                }
            }
            else if (node == source)
            {
                return;
            }
            else
            {
                levels[node] = 0;
                path.RemoveAt(path.Count - 1);
            }
        }
    }
}
