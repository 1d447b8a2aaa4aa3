namespace StableMatching.Explaining;

/// <summary>Which pairs a task allows, which of them cannot be given up, and what each adds to the measures.</summary>
internal sealed class PairTerms
{
    private readonly AllocationTask task;
    private readonly Market market;
    private readonly int[] starts;
    private readonly int[] backPositions;
    private readonly Grouping keptBy;
    private readonly HashSet<int>?[] welcomed;

    public PairTerms(AllocationTask task, int[] backPositions)
    {
        this.task = task;
        market = task.Market;
        starts = market.ApplicantSide.ListStarts();
        this.backPositions = backPositions;
        keptBy = new Grouping(task.Kept.Applicants, market.Applicants.Count);
        welcomed = new HashSet<int>?[market.Hosts.Count];
    }

    public Tally Of(MeasureKind kind, long amount, int number = 0) =>
        Tally.Of(new Measure(kind, number), amount, task.Options.Goal);

    public int BackPosition(int applicant, int position) => backPositions[starts[applicant] + position];

    /// <summary>What any pair of this applicant adds.</summary>
    public Tally OfAnyPair(int applicant) =>
        Of(MeasureKind.Places, -1)
        + Of(MeasureKind.WithoutList, market.ApplicantSide.Choices[applicant].Length == 0 ? 1 : 0);

    /// <summary>What a pair adds beyond that. The position is -1 for a host that is not listed.</summary>
    public Tally OfChoice(int applicant, int position)
    {
        if (position < 0)
        {
            return Of(MeasureKind.Unlisted, 1);
        }

        var rank = market.ApplicantSide.RankAt(applicant, position);
        return task.Options.Goal switch
        {
            AllocationGoal.Generous => Of(MeasureKind.AtRank, 1, rank),
            AllocationGoal.Greedy => Of(MeasureKind.AtRank, -1, rank),
            _ => Of(MeasureKind.Cost, task.CostOf(applicant, position, BackPosition(applicant, position))),
        };
    }

    /// <summary>The one kept host of someone who wants one place, or -1.</summary>
    public int KeptHostOf(int applicant) =>
        market.ApplicantSide.Capacities[applicant] == 1 && keptBy[applicant] is [var pair] ? task.Kept.Hosts[pair] : -1;

    public bool IsKept(int applicant, int host) =>
        keptBy[applicant] is { Count: > 0 } kept && kept.Any(pair => task.Kept.Hosts[pair] == host);

    public Rule? Demands(int applicant, int host) =>
        market.RuleSet?.Must.TryGetValue((applicant, host), out var must) == true ? must.Rule : null;

    public Settled Settles(Placement pair) =>
        Demands(pair.Applicant, pair.Host) is { } rule
            ? new Settled(ByRule: 1, Kept: 0, rule)
            : new Settled(ByRule: 0, IsKept(pair.Applicant, pair.Host) ? 1 : 0, Rule: null);

    /// <summary>Whether the pair is in every allocation, by a rule or as one of several kept places.</summary>
    public bool IsFixed(int applicant, int host) =>
        Demands(applicant, host) is not null
        || (market.ApplicantSide.Capacities[applicant] > 1 && IsKept(applicant, host));

    /// <summary>Whether the host at a position of the applicant's list may take them.</summary>
    public bool Accepts(int applicant, int position) =>
        BackPosition(applicant, position) >= 0 || IsKept(applicant, market.ApplicantSide.Choices[applicant][position]);

    /// <summary>Whether a host may take someone who does not list it, when everyone is to be placed.</summary>
    public bool Welcomes(int host, int applicant)
    {
        if (market.AcceptingListOf(host) is not { } list)
        {
            return true;
        }

        // Two threads may each make a set, and either will do.
        return (welcomed[host] ??= [.. market.AcceptedBy(list)]).Contains(applicant);
    }
}
