namespace StableMatching.App;

/// <summary>What a result achieves and what it leaves undone, so that two can be set side by side.</summary>
internal sealed class ResultFigures
{
    private ResultFigures(ShownOutcome shown)
    {
        var market = shown.Market;
        var hosts = Enumerable.Range(0, market.Hosts.Count);
        var groups = market.Groups?.Side;
        Placements = shown.Placements;
        Counts = shown.Counts;
        Unplaced = [.. Enumerable.Range(0, market.Applicants.Count).Where(shown.IsUnplaced)];
        Closed = [.. hosts.Where(shown.IsClosed).Select(host => market.Hosts[host])];
        Lack OfHost(int host) => new(market.Hosts[host], Placements.LoadOf(host), market.HostSide.Minimums![host]);
        Lack OfGroup((int Group, int Load) under) =>
            new(groups!.Names[under.Group], under.Load, groups.Minimums![under.Group]);
        Missed = new UnmetMinimums(
            [.. hosts.Where(shown.MissesMinimum).Select(OfHost)],
            [.. Placements.GroupsUnderMinimum().Select(OfGroup)]
        );
    }

    public Placements Placements { get; }

    public OutcomeCounts Counts { get; }

    /// <summary>Those who want a place and have none.</summary>
    public int[] Unplaced { get; }

    /// <summary>The hosts that an allocation left empty, and that so need not meet their minimum.</summary>
    public string[] Closed { get; }

    public UnmetMinimums Missed { get; }

    public int MissedCount => Missed.Hosts.Length + Missed.Groups.Length;

    /// <summary>Null if no allocation was found.</summary>
    public static ResultFigures? Of(SolvedMarket solved) => solved.Shown is { } shown ? new(shown) : null;

    public bool IsSameAs(ResultFigures other) =>
        Counts.AtRank.SequenceEqual(other.Counts.AtRank)
        && (Counts.Placed, Counts.Unlisted) == (other.Counts.Placed, other.Counts.Unlisted);
}
