using System.Collections.Concurrent;

namespace StableMatching.Formats.Reports;

/// <summary>A matching, as the report and the page show it.</summary>
internal sealed class ShownMatching(Matching matching) : ShownOutcome(matching.Placements)
{
    private readonly ConcurrentDictionary<Goal, Matching> byGoal = new() { [matching.Options.Goal] = matching };

    public Matching Matching => matching;

    /// <summary>How allocating would do better, if it would.</summary>
    public Phrase? Hint { get; init; }

    /// <summary>Where hosts rank nobody, only the draw would order a waiting list, so none is shown.</summary>
    public bool HasWaitingLists =>
        !Market.IsRoommates
        && Market.HostsRank
        && Enumerable.Range(0, Market.Hosts.Count).Any(host => matching.Explainer.WaitingList(host).Count > 0);

    /// <summary>Of each host.</summary>
    public IReadOnlyList<int>[] WaitingLists =>
        field ??= [.. Enumerable.Range(0, Market.Hosts.Count).Select(matching.Explainer.WaitingList)];

    public override IExplainer Explainer => matching.Explainer;

    public override IEnumerable<Phrase> RuleRemarks => RuleSummary.Of(matching);

    public override IEnumerable<Phrase> Findings =>
        matching.Summary.All.Append(Hint).OfType<Phrase>().Concat(Phrases.Of(UntriedGoal()));

    public override Repetition? Repetition =>
        matching.WasSolvedFor()
            ? new(
                RepeatSetting.For(matching),
                matching.Seed,
                matching.Options.Optimizer,
                matching.TieResolution.MayNotRepeat
            )
            : null;

    /// <summary>The result of the same draw with another goal.</summary>
    public Matching For(Goal goal, Work work) => byGoal.GetOrAdd(goal, _ =>
        {
            var options = matching.Options with { Goal = goal };
            return MatchingPipeline.Run(
                MechanismCatalogue.For(Market, options),
                Market,
                options,
                work,
                matching.Lattice
            );
        });

    /// <summary>With ties, other ways of breaking them give other stable matchings, which a search may reach.</summary>
    private string? UntriedGoal()
    {
        var mayPlaceMore =
            Counts.Unplaced > 0
            && Market.HasTies
            && matching.WasSolvedFor()
            && matching.Options is { Goal: not Goal.MostPlaced, Stability: Stability.Weak }
            && MechanismCatalogue.Goals(Market).Contains(Goal.MostPlaced);
        return mayPlaceMore
            ? $"The goal “{GoalLabels.Of(Goal.MostPlaced)}” breaks ties differently and may place more."
            : null;
    }
}
