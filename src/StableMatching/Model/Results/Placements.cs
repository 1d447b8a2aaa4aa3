using System.Collections;

namespace StableMatching.Model;

/// <summary>
/// Who has which places in a matching or an allocation, in the order of the applicants. A pair of roommates is here
/// both ways round.
/// </summary>
internal sealed class Placements : IReadOnlyList<Placement>
{
    private readonly Placement[] placements;
    private readonly int[] starts;
    private readonly Lazy<Grouping> byHost;

    /// <param name="market">The market as given.</param>
    /// <param name="pairs">Pairs that a criterion has judged.</param>
    /// <param name="backPositions">For each entry of the applicants' lists, their position in that host's list.</param>
    /// <param name="added">The pairs that were added to a stable matching, so as to place everyone.</param>
    public Placements(Market market, IndexPairs pairs, int[] backPositions, IndexPairs? added = null)
    {
        Market = market;
        starts = new int[market.Applicants.Count + 1];
        placements = PlacementFinder.Find(market, pairs, added, backPositions, starts);
        byHost = new(() => new Grouping(Array.ConvertAll(placements, placement => placement.Host), market.Hosts.Count));
        Distinct = market.IsRoommates
            ? Array.FindAll(placements, placement => placement.Applicant < placement.Host)
            : placements;
        Pairs = new ListView<Pair>(Distinct.Count, k => Named(Distinct[k]));
    }

    public Market Market { get; }

    public int Count => placements.Length;

    /// <summary>The placements of <see cref="Pairs"/>, in which a pair of roommates comes once.</summary>
    public IReadOnlyList<Placement> Distinct { get; }

    public IReadOnlyList<Pair> Pairs { get; }

    public IReadOnlyList<string> Unmatched => field ??= FindUnmatched();

    /// <inheritdoc cref="Outcome.WorseOff"/>
    public int[] WorseOff { get; init; } = [];

    public IndexPairs Indices =>
        new(Array.ConvertAll(placements, pair => pair.Applicant), Array.ConvertAll(placements, pair => pair.Host))
        {
            Details = Array.ConvertAll(placements, pair => pair.Detail),
        };

    private int?[] JointRanks => field ??= Array.ConvertAll(Market.Couples!.All, RankHeldBy);

    public Placement this[int index] => placements[index];

    public ArraySegment<Placement> OfApplicant(int applicant) =>
        new(placements, starts[applicant], starts[applicant + 1] - starts[applicant]);

    public ReadOnlySpan<Placement> OfApplicants(int first, int end) => placements.AsSpan(starts[first]..starts[end]);

    /// <summary>In the order of the host's list, and then those who are not on it.</summary>
    public IEnumerable<Placement> OfHost(int host) =>
        byHost.Value[host].Select(k => placements[k]).OrderBy(placement => (uint)placement.BackPosition);

    public int LoadOf(int host) => byHost.Value[host].Count;

    /// <summary>The applicant's hosts that they would not swap for this one, which they must list.</summary>
    public int[] NoWorseThan(int applicant, int host)
    {
        var side = Market.ApplicantSide;
        if (side.Capacities[applicant] < 2)
        {
            return [];
        }

        var rank = side.RankAt(applicant, Array.IndexOf(side.Choices[applicant], host));
        return
        [
            .. OfApplicant(applicant)
                .Where(pair => pair.Position >= 0 && side.RankAt(applicant, pair.Position) <= rank)
                .Select(pair => pair.Host),
        ];
    }

    /// <summary>A host that does not run has no minimum to meet.</summary>
    public bool IsUnderMinimum(int host) =>
        LoadOf(host) < Market.HostSide.Minimums?[host] && Market.RuleSet?.Out(Side.Hosts)[host] is null;

    /// <summary>A group whose hosts are all out has no minimum to meet.</summary>
    public IEnumerable<(int Group, int Load)> GroupsUnderMinimum()
    {
        if (Market.Groups is not { Side.Minimums: { } minimums } groups)
        {
            return [];
        }

        var loads = new Loads(Market, Indices).OfGroups;
        return groups
            .Of.Where((group, host) => group >= 0 && Market.RuleSet?.Out(Side.Hosts)[host] is null)
            .Distinct()
            .Order()
            .Where(group => loads[group] < minimums[group])
            .Select(group => (group, loads[group]));
    }

    public Pair Named(Placement placement) => Market.Named(placement.Applicant, placement.Host, placement.Detail);

    /// <summary>A rank is null where the one does not list the other.</summary>
    public (int? ByApplicant, int? ByHost) RanksOf(Placement placement) =>
        (ApplicantsRankOf(placement), Market.HostSide.WrittenRank(placement.Host, placement.BackPosition));

    public int? ApplicantsRankOf(Placement placement) =>
        JointRankOf(placement.Applicant) ?? Market.ApplicantSide.WrittenRank(placement.Applicant, placement.Position);

    /// <summary>
    /// The rank of the entry that the applicant's couple has. Null for a single, and if neither member is placed.
    /// </summary>
    public int? JointRankOf(int applicant) =>
        Market.Couples?.Of[applicant] is >= 0 and int couple ? JointRanks[couple] : null;

    public IEnumerator<Placement> GetEnumerator() => ((IEnumerable<Placement>)placements).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private ListView<string> FindUnmatched()
    {
        int[] unmatched = [.. Enumerable.Range(0, Market.Applicants.Count).Where(at => starts[at] == starts[at + 1])];
        return new ListView<string>(unmatched.Length, k => Market.Applicants[unmatched[k]]);
    }

    private int? RankHeldBy(Couple couple)
    {
        int HostOf(int member) => OfApplicant(member) is [var placement] ? placement.Host : -1;
        var entry = Array.IndexOf(
            [.. couple.FirstHosts.Zip(couple.SecondHosts)],
            (HostOf(couple.First), HostOf(couple.Second))
        );
        return entry < 0 ? null : entry + 1;
    }
}
