namespace StableMatching.Formats.Reports;

/// <summary>What is guaranteed of a result, in one sentence that needs no theory.</summary>
internal static class PlainGuarantee
{
    public static string Of(ShownOutcome shown, ViewContext context) =>
        context.Say(shown is ShownAllocation own ? Of(own.Allocation) : Of(((ShownMatching)shown).Matching));

    private static string Of(Matching matching)
    {
        var market = matching.Market;
        if (matching.Impasse is { } impasse)
        {
            var pair = $"a pair {impasse.Stability.Blocking()}";
            return impasse.IsCertain
                ? $"This is the next best: with these lists, every result leaves {pair}."
                : $"This is the next best: no result was found without {pair}.";
        }

        var isPlain = market.FeaturesBeyond(Features.Ties) == Features.None && matching.Ruled is null;
        if (isPlain && !market.HostsRank && matching.OneWayEntries == 0)
        {
            return "Nobody missed a higher choice that had room.";
        }

        var promise = market.NobodyBlocks(Stability.Weak, matching.Options.Keep is not null, " than what they got");
        return matching.AddedCount == 0
            ? $"{Wording.Capital(promise)}."
            : $"Leaving aside the {Wording.Number(matching.AddedCount)} placed in what was left, {promise}.";
    }

    private static string Of(Allocation allocation)
    {
        var limits = allocation.Task.Kept.Count == 0 ? "the limits and rules" : "the limits, rules and kept places";
        if (allocation.BasisOf(Claim.Optimal) is null)
        {
            return $"This keeps {limits}, and is the best that a search found: there may be a better result.";
        }

        var most = allocation.Market switch
        {
            { IsRoommates: true } => "pairs as many",
            var market when market.Features.HasFlag(Features.SeveralPlaces) => "fills as many places",
            _ => "places as many",
        };
        var aim = allocation.Options.Goal switch
        {
            AllocationGoal.Generous => "avoids low choices as far as it can",
            AllocationGoal.Greedy => "gives as many high choices as it can",
            AllocationGoal.MaxScore => "has the highest scores overall",
            _ => "gives the best choices overall",
        };
        var listed = allocation.Figures.Unlisted > 0 ? ", as few as possible outside their lists" : "";
        var whose = GoalWords.WeighsHosts(allocation.Task) ? ", counting both sides" : "";
        return $"Within {limits}, this {most} as possible{listed}, and then {aim}{whose}.";
    }
}
