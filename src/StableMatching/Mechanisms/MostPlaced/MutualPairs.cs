namespace StableMatching.Mechanisms;

/// <summary>
/// The pairs who list each other and both have a place to give, numbered in the order of the applicants' lists.
/// </summary>
internal sealed class MutualPairs
{
    public MutualPairs(Market market, StopToken cancellation = default)
    {
        var applicants = market.ApplicantSide;
        var hosts = market.HostSide;
        var backPositions = ListKernel.BackPositions(market);
        var entry = 0;
        var all = new List<MutualPair>();
        for (var applicant = 0; applicant < applicants.Count; applicant++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (position, host) in applicants.Choices[applicant].Index())
            {
                var backPosition = backPositions[entry];
                entry++;
                if (backPosition >= 0 && applicants.Capacities[applicant] > 0 && hosts.Capacities[host] > 0)
                {
                    all.Add(
                        new(applicant, host, applicants.RankAt(applicant, position), hosts.RankAt(host, backPosition))
                    );
                }
            }
        }

        Market = market;
        All = [.. all];
        var byApplicant = new Grouping(Array.ConvertAll(All, pair => pair.Applicant), applicants.Count);
        var byHost = new Grouping(Array.ConvertAll(All, pair => pair.Host), hosts.Count);
        OfApplicant = [.. Enumerable.Range(0, applicants.Count).Select(applicant => byApplicant[applicant].ToArray())];
        OfHost = new int[hosts.Count][];
        for (var host = 0; host < hosts.Count; host++)
        {
            cancellation.ThrowIfCancellationRequested();
            OfHost[host] = [.. byHost[host].OrderBy(pair => All[pair].HostsRank)];
        }
    }

    public Market Market { get; }

    public MutualPair[] All { get; }

    /// <summary>The numbers of each applicant's pairs, best first.</summary>
    public int[][] OfApplicant { get; }

    /// <summary>The numbers of each host's pairs, best first.</summary>
    public int[][] OfHost { get; }

    public int[] Capacities => Market.HostSide.Capacities;

    public int[] GroupCapacities => Market.Groups?.Side.Capacities ?? [];

    /// <summary>The host's group, or -1.</summary>
    public int GroupOf(int host) => Market.Groups?.Of[host] ?? -1;

    /// <summary>The number of each applicant's pair in a matching, or -1.</summary>
    public int[] Held(IndexPairs matching)
    {
        var held = new int[OfApplicant.Length];
        Array.Fill(held, -1);
        foreach (var (applicant, host) in matching.Applicants.Zip(matching.Hosts))
        {
            held[applicant] = Array.Find(OfApplicant[applicant], pair => All[pair].Host == host);
        }

        return held;
    }

    public IndexPairs Matching(int[] numbers) =>
        new(Array.ConvertAll(numbers, pair => All[pair].Applicant), Array.ConvertAll(numbers, pair => All[pair].Host));

    public int[] Loads(IndexPairs matching)
    {
        var loads = new int[OfHost.Length];
        Array.ForEach(matching.Hosts, host => loads[host]++);
        return loads;
    }

    /// <summary>
    /// The most pairs in any matching, stable or not, within these limits on the hosts, and the groups'.
    /// </summary>
    public long MostWithin(int[] limits, StopToken cancellation)
    {
        var firstHost = OfApplicant.Length;
        var firstGroup = firstHost + OfHost.Length;
        var source = firstGroup + GroupCapacities.Length;
        var sink = source + 1;
        var network = new FlowNetwork(source + 2);
        Array.ForEach(All, pair => network.Connect(pair.Applicant, firstHost + pair.Host, long.MaxValue));
        int[] arcs = [.. Enumerable.Range(0, firstHost).Select(applicant => network.Connect(source, applicant, 1))];
        for (var host = 0; host < OfHost.Length; host++)
        {
            network.Connect(firstHost + host, GroupOf(host) < 0 ? sink : firstGroup + GroupOf(host), limits[host]);
        }

        foreach (var (group, capacity) in GroupCapacities.Index())
        {
            network.Connect(firstGroup + group, sink, capacity);
        }

        network.MinimumCut(source, sink, cancellation);
        return arcs.Sum(network.FlowOn);
    }
}

/// <summary>An applicant and a host, with the rank that each gives the other.</summary>
internal readonly record struct MutualPair(int Applicant, int Host, int ApplicantsRank, int HostsRank);
