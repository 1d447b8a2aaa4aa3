namespace StableMatching.Mechanisms;

/// <summary>
/// Finds the best allocation that fits a task, with the prices that show it, as a minimum-cost circulation with a stage
/// for each measure. It ignores who is to be apart or together.
/// </summary>
/// <remarks>
/// Among the best, the fewest leave a kept place. Beyond that the lottery chooses: the network is numbered by tickets,
/// and nothing else decides between equals.
/// </remarks>
internal sealed class FlowAllocator
{
    private readonly AllocationTask task;
    private readonly OpenPairs open;
    private readonly HostPools? pools;

    public FlowAllocator(AllocationTask task)
    {
        this.task = task;
        open = new OpenPairs(task);
        pools = task.Options.PlaceEveryone ? new HostPools(task.Market, open) : null;
    }

    /// <summary>
    /// Of two applicants who are alike and want one place, the lower ticket does no worse. If the minimums cannot be
    /// met, the pairs miss them by the least that can be.
    /// </summary>
    public static AllocationProposal Solve(AllocationTask task, Work work) =>
        new FlowAllocator(task).Solve(Branch.None, favoursLowTickets: true, work.Cancellation)
        ?? throw new ArgumentException("The kept places and the pairs that must be do not fit.", nameof(task));

    /// <summary>
    /// The best within a branch. Its prices speak only of that branch. To save a search time, equals are not put in
    /// the order of their tickets, though the tickets still decide.
    /// </summary>
    /// <returns>Null if nothing in the branch fits the task, even with no minimums.</returns>
    public AllocationProposal? Solve(Branch branch, StopToken cancellation) =>
        Solve(branch, favoursLowTickets: false, cancellation);

    private AllocationProposal? Solve(Branch branch, bool favoursLowTickets, StopToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (BranchLimits.For(task, open, pools, branch) is not { } limits)
        {
            return null;
        }

        var network = new AllocationNetwork(task.Market, open, pools, limits);
        var flow = new StagedFlow(network.Residual, network.Nodes.Applicants, cancellation);
        if (!flow.TryBalance())
        {
            return null;
        }

        List<Prices> prices =
        [
            .. RunStages(network, flow)
                .Select(stage => PricesOf(stage.Measure, stage.Potentials, network.Nodes))
                .Where(each => (each.OfApplicants ?? each.OfHosts ?? each.OfGroups) is not null),
        ];
        flow.Minimise(network.MovingCosts());
        if (favoursLowTickets)
        {
            flow.Minimise(network.TicketCosts());
        }

        return new AllocationProposal(network.Pairs()) { Prices = prices };
    }

    private static long[]? Row(int count, Func<int, long> priceOf)
    {
        var row = new long[count];
        for (var index = 0; index < count; index++)
        {
            row[index] = priceOf(index);
        }

        return row.AsSpan().ContainsAnyExcept(0) ? row : null;
    }

    private IEnumerable<(Measure Measure, long[]? Potentials)> RunStages(AllocationNetwork network, StagedFlow flow)
    {
        yield return (new(MeasureKind.Shortfall), flow.Minimise(network.ShortfallCosts()));
        var ofPlaces = flow.Minimise(network.PlacesCosts());
        yield return (new(MeasureKind.Places), ofPlaces);
        for (var times = 1; times <= network.MostPlaces; times++)
        {
            // If nobody wants a second place, the costs are those of the last stage.
            var potentials = network.MostPlaces == 1 ? ofPlaces : flow.Minimise(network.ServedCosts(times));
            yield return (new(MeasureKind.Served, times), potentials);
        }

        yield return (new(MeasureKind.Unlisted), flow.Minimise(network.UnlistedCosts()));
        yield return (new(MeasureKind.WithoutList), flow.Minimise(network.WithoutListCosts()));
        if (task.Options.Goal is AllocationGoal.MinCost or AllocationGoal.MaxScore)
        {
            yield return (new(MeasureKind.Cost), flow.Minimise(network.SumCosts()));
            yield break;
        }

        foreach (var (rank, costs) in network.RankCosts(isGenerous: task.Options.Goal == AllocationGoal.Generous))
        {
            yield return (new(MeasureKind.AtRank, rank), flow.Minimise(costs));
        }
    }

    private Prices PricesOf(Measure measure, long[]? potentials, NodeNumbers nodes)
    {
        if (potentials is null && measure.Kind is not (MeasureKind.Places or MeasureKind.WithoutList))
        {
            return new Prices(measure, null, null, null);
        }

        var market = task.Market;
        long Rise(int from, int to) => potentials is null ? 0 : potentials[to] - potentials[from];

        // The network charges at the applicant's place what these two measures count at the pair.
        int AtPlace(int applicant) =>
            measure.Kind switch
            {
                MeasureKind.Places => -1,
                MeasureKind.WithoutList when market.ApplicantSide.Choices[applicant].Length == 0 => 1,
                _ => 0,
            };
        return new Prices(
            measure,
            Row(market.Applicants.Count, applicant =>
                Rise(nodes.Root, nodes.OfApplicant(applicant)) - AtPlace(applicant)
            ),
            Row(market.Hosts.Count, host => Rise(nodes.OfHost(host), nodes.OfGroup(market.Groups?.Of[host] ?? -1))),
            Row(task.GroupMinimums.Length, group => Rise(nodes.OfGroup(group), nodes.Root))
        );
    }
}
