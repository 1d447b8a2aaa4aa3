namespace StableMatching.Mechanisms;

/// <summary>Where applicants may be placed without having listed the host, in space linear in the lists.</summary>
/// <remarks>
/// A pool is some hosts that welcome the same applicants: they take anyone or share a list, and agree in every
/// attribute that a rule compares.
/// </remarks>
internal sealed class HostPools
{
    private readonly Market market;
    private readonly OpenPairs open;
    private readonly List<List<int>> pools = [];
    private readonly (int Pool, int Position)[] placesInPools;
    private readonly List<int>?[] poolsOfApplicants;
    private readonly ILookup<int, int> forbidden;

    public HostPools(Market market, OpenPairs open)
    {
        this.market = market;
        this.open = open;
        placesInPools = new (int, int)[market.Hosts.Count];
        Array.Fill(placesInPools, (-1, -1));
        poolsOfApplicants = new List<int>?[market.Applicants.Count];
        forbidden = (market.RuleSet?.Never ?? []).Keys.ToLookup(pair => pair.Applicant, pair => pair.Host);
        var kinds = new Kinds(market);
        int[] seekers = [.. Enumerable.Range(0, market.Applicants.Count).Where(MayGoAnywhere)];
        var isSeeker = new bool[market.Applicants.Count];
        Array.ForEach(seekers, applicant => isSeeker[applicant] = true);
        var running = open.Hosts.InOrder.Where(host => market.RuleSet?.Out(Side.Hosts)[host] is null);
        foreach (var sharing in running.GroupBy(market.AcceptingListOf))
        {
            var poolsByKind = sharing.GroupBy(kinds.OfHost).ToDictionary(alike => alike.Key, AddPool);
            foreach (var applicant in sharing.Key is { } list ? market.AcceptedBy(list) : seekers)
            {
                if (isSeeker[applicant] && poolsByKind.TryGetValue(kinds.OfApplicant(applicant), out var pool))
                {
                    (poolsOfApplicants[applicant] ??= []).Add(pool);
                }
            }
        }
    }

    /// <summary>In the order of their tickets.</summary>
    public IReadOnlyList<int> HostsOf(int pool) => pools[pool];

    /// <summary>The pools that welcome the applicant, but for the hosts that are <see cref="Barred"/>.</summary>
    public IReadOnlyList<int> PoolsOf(int applicant) => poolsOfApplicants[applicant] ?? (IReadOnlyList<int>)[];

    /// <summary>The pool is -1 for a host that is out.</summary>
    public (int Pool, int Position) PlaceOf(int host) => placesInPools[host];

    /// <summary>
    /// Hosts that the applicant may not be given as unlisted. Those whom the applicant lists need be here only if the
    /// pair is not open, since otherwise it is better taken as listed. One that is alone in its pool spares an arc.
    /// </summary>
    public IEnumerable<int> Barred(int applicant) =>
        market
            .ApplicantSide.Choices[applicant]
            .Where((host, position) => !open.IsMutual(applicant, position) || IsAlone(host))
            .Concat(forbidden[applicant]);

    public bool Allows(int applicant, int host) =>
        PoolsOf(applicant).Contains(PlaceOf(host).Pool) && !Barred(applicant).Contains(host);

    private bool IsAlone(int host) => PlaceOf(host).Pool is >= 0 and var pool && pools[pool].Count == 1;

    /// <summary>Any unlisted host is worse than a kept one that is listed.</summary>
    private bool MayGoAnywhere(int applicant) =>
        market.RuleSet?.Out(Side.Applicants)[applicant] is null
        && !market.ApplicantSide.Choices[applicant].Contains(open.KeptHosts[applicant]);

    private int AddPool(IEnumerable<int> hosts)
    {
        pools.Add([.. hosts]);
        foreach (var (position, host) in pools[^1].Index())
        {
            placesInPools[host] = (pools.Count - 1, position);
        }

        return pools.Count - 1;
    }
}
