using StableMatching.Kernel.Spec.AllocationArrays;

namespace StableMatching.Kernels;

/// <summary>Puts an allocation's task in the arrays that its proved checkers take.</summary>
internal static class AllocationArrays
{
    private const int Anyone = -1;

    public static _ITaskArrays Of(AllocationTask task)
    {
        var market = task.Market;
        var limits = Limits.create(
            task.HostMinimums,
            market.Groups?.Of ?? [.. Enumerable.Repeat(-1, market.Hosts.Count)],
            task.GroupMinimums,
            market.Groups?.Side.Capacities ?? []
        );
        return TaskArrays.create(
            KernelArrays.Ranked(market.ApplicantSide),
            KernelArrays.Ranked(market.HostSide),
            limits,
            task.Options.PlaceEveryone ? WelcomesOf(market) : NoWelcomes(market),
            KernelArrays.Book(Rulebook.Of(market)),
            KernelArrays.Claim(task.Kept),
            AimOf(task)
        );
    }

    private static _IWelcomes NoWelcomes(Market market) =>
        Welcomes.create(new int[market.Hosts.Count], KernelArrays.Claim(new IndexPairs([], [])));

    /// <summary>A row is numbered as its host is, or else as its group is, after all hosts.</summary>
    private static _IWelcomes WelcomesOf(Market market)
    {
        int[] rowOf =
        [
            .. Enumerable.Range(0, market.Hosts.Count).Select(host => market.AcceptingListOf(host) ?? Anyone),
        ];
        int[] rows = [.. rowOf.Where(row => row != Anyone).Distinct()];
        var count = rows.Sum(row => market.AcceptedBy(row).Length);
        var members = new IndexPairs(new int[count], new int[count]);
        var filled = 0;
        foreach (var row in rows)
        {
            var list = market.AcceptedBy(row);
            list.CopyTo(members.Applicants, filled);
            members.Hosts.AsSpan(filled, list.Length).Fill(row);
            filled += list.Length;
        }

        return Welcomes.create(rowOf, KernelArrays.Claim(members));
    }

    private static _IAim AimOf(AllocationTask task) =>
        task.Options.Goal switch
        {
            AllocationGoal.Generous => Aim.create_ByWorstRanks(),
            AllocationGoal.Greedy => Aim.create_ByBestRanks(),
            AllocationGoal.MaxScore => Aim.create_ByScores(task.Scores!),
            _ => Aim.create_ByRanks(task.Options.Weigh == Weighing.Both),
        };
}
