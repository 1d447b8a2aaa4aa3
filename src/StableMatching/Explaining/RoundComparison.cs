namespace StableMatching.Explaining;

/// <summary>
/// Compares placements with an earlier result. People are numbered as the market's applicants are, and those who are
/// only in the earlier result come after them.
/// </summary>
internal sealed class RoundComparison
{
    /// <summary>The rank of a host that is not on the list, which is still better than none.</summary>
    private const int Unlisted = int.MaxValue;

    private readonly Placements placements;
    private readonly Market market;
    private readonly IReadOnlyList<Pair> pairs;
    private readonly NameIndex missing = new();
    private readonly string? file;
    private readonly int[] hosts;
    private readonly Grouping pairsOf;

    public RoundComparison(Placements placements, EarlierResult earlier)
    {
        this.placements = placements;
        market = placements.Market;
        file = earlier.Name;
        pairs = market.IsRoommates ? BothWays(earlier.Pairs) : earlier.Pairs;
        var known = earlier.Known?.Market == market && earlier.Known.OfPairs == pairs ? earlier.Known : null;
        var applicants = new int[pairs.Count];
        for (var k = 0; k < applicants.Length; k++)
        {
            applicants[k] = known?.Applicants[k] is >= 0 and int applicant ? applicant : NumberOf(pairs[k].Applicant);
        }

        int[] unmatched = [.. earlier.Unmatched.Select(NumberOf)];
        hosts = known?.Hosts ?? [.. pairs.Select(pair => market.HostSide.Names.IndexOf(pair.Host))];
        Kinds = new ChangeKind[market.Applicants.Count + missing.Count];
        pairsOf = new Grouping(applicants, Kinds.Length);
        var tookPart = new bool[Kinds.Length];
        foreach (var person in applicants.Concat(unmatched))
        {
            tookPart[person] = true;
        }

        var withdrawals = market.RuleSet?.Out(Side.Applicants);
        for (var person = 0; person < Kinds.Length; person++)
        {
            var isOut = person >= market.Applicants.Count || withdrawals?[person] is not null;
            Kinds[person] = (isOut, tookPart[person]) switch
            {
                (true, true) => ChangeKind.Withdrawn,
                (true, false) => ChangeKind.Same,
                (false, true) => Compare(person),
                (false, false) => ChangeKind.New,
            };
        }
    }

    public ChangeKind[] Kinds { get; }

    /// <inheritdoc cref="EarlierResult.Name"/>
    public string? File => file;

    public string Counts => ChangeWords.Counts(Kinds, file);

    /// <summary>The counts, and who is worse off.</summary>
    public string[] Sentences =>
        ChangeWords.WhoIsWorseOff(Kinds, NameOf, placements.WorseOff, file) is { } losers ? [Counts, losers] : [Counts];

    public Change this[int person] => new(NameOf(person), Kinds[person], PreviousHostsOf(person));

    public string NameOf(int person) =>
        person < market.Applicants.Count ? market.Applicants[person] : missing[person - market.Applicants.Count];

    /// <summary>The index of the person's one earlier host, if it is still in the market; otherwise -1.</summary>
    public int OnlyPreviousHostOf(int person) => pairsOf[person] is [var only] ? hosts[only] : -1;

    public string[] PreviousHostsOf(int person) =>
        pairsOf[person] switch
        {
            [] => [],
            [var only] when hosts[only] >= 0 => [market.Hosts[hosts[only]]],
            var several => [.. several.Select(k => pairs[k].Host).Distinct()],
        };

    private static Pair[] BothWays(IReadOnlyList<Pair> pairs) =>
        [.. pairs.SelectMany(pair => new[] { pair, new Pair(pair.Host, pair.Applicant) }).Distinct()];

    /// <summary>Whether the first has as many places, and for each of the second's one at least as good.</summary>
    private static bool IsAsGood(int[] ranks, int[] others) =>
        ranks.Length >= others.Length && others.Index().All(other => ranks[other.Index] <= other.Item);

    private int NumberOf(string name)
    {
        var applicant = market.ApplicantSide.Names.IndexOf(name);
        if (applicant >= 0)
        {
            return applicant;
        }

        missing.TryAdd(Spelling.Tidy(name), out var index);
        return market.Applicants.Count + index;
    }

    private ChangeKind Compare(int applicant)
    {
        var before = pairsOf[applicant];
        var now = placements.OfApplicant(applicant);
        if (before is [var only] && now is [var one] && hosts[only] == one.Host && HasTerms(only, one.Detail))
        {
            return ChangeKind.Same;
        }

        if (before.Count == 0)
        {
            return now.Count == 0 ? ChangeKind.Same : ChangeKind.Better;
        }

        var held = before.Select(k => hosts[k]).ToHashSet();
        if (now.Count != 1 && held.SetEquals(now.Select(placement => placement.Host)))
        {
            return ChangeKind.Same;
        }

        if (held.Contains(-1) && now.Count > 0)
        {
            return ChangeKind.Moved;
        }

        var (earlier, later) = market.Couples?.Of[applicant] is >= 0 and int couple
            ? (JointRanks(market.Couples.All[couple], HostBefore), JointRanks(market.Couples.All[couple], HostNow))
            : (RanksBefore(applicant, held), RanksNow(applicant));
        return (IsAsGood(later, earlier), IsAsGood(earlier, later)) switch
        {
            (true, false) => ChangeKind.Better,
            (false, true) => ChangeKind.Worse,
            _ => ChangeKind.Moved,
        };
    }

    /// <summary>A pair that does not say its terms may have had any.</summary>
    private bool HasTerms(int pair, int terms) =>
        market.Terms is null
        || pairs[pair].Terms is null
        || pairs[pair].Terms == market.Terms.Names[Math.Max(terms, 0)];

    private int[] RanksNow(int applicant) =>
        [.. placements.OfApplicant(applicant).Select(each => placements.RanksOf(each).ByApplicant ?? Unlisted).Order()];

    private int[] RanksBefore(int applicant, HashSet<int> held)
    {
        var list = market.ApplicantSide.Choices[applicant];
        var terms = market.Terms?.OfApplicants[applicant];
        var ranks = Enumerable
            .Range(0, list.Length)
            .Where(at => held.Contains(list[at]) && (terms is null || HasTerms(pairsOf[applicant][0], terms[at])))
            .DistinctBy(at => list[at])
            .Select(at => market.ApplicantSide.RankAt(applicant, at));
        return [.. ranks.Concat(Enumerable.Repeat(Unlisted, held.Count)).Take(held.Count)];
    }

    private int HostBefore(int member) => pairsOf[member] is [var pair, ..] ? hosts[pair] : -1;

    private int HostNow(int member) => placements.OfApplicant(member) is [var placement] ? placement.Host : -1;

    /// <summary>The rank of what a couple has on its joint list, or none if neither is placed.</summary>
    private static int[] JointRanks(Couple couple, Func<int, int> hostOf)
    {
        var held = (hostOf(couple.First), hostOf(couple.Second));
        var entry = Array.IndexOf([.. couple.FirstHosts.Zip(couple.SecondHosts)], held);
        return held is (-1, -1) ? [] : [entry < 0 ? Unlisted : entry];
    }
}
