namespace StableMatching.Formats.Reports;

/// <summary>What is guaranteed of a result, in words that need no theory.</summary>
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

        var goesByPriority =
            market is { HostsRank: true, Couples: null, Priorities: { } policy } && !policy.GaveNoList.Contains(false);
        var two = market.IsRoommates ? "two people" : "applicant and host";
        var couples = market.Couples is null ? "" : ", counting each couple's choices jointly";
        var promise = goesByPriority
            ? "Nobody was passed over for someone of lower priority."
            : $"No {two} would both rather have each other than what they got{couples}.";
        var limitsMatter =
            market.HasLimits
            && (!goesByPriority || market.FeaturesBeyond(Features.Ties | Features.Groups) != Features.None);
        string?[] first =
        [
            limitsMatter ? "the limits on places" : null,
            market.RuleSet is null ? null : "the rules",
            matching.Options.Keep is null ? null : "kept places",
        ];
        string[] before = [.. first.OfType<string>()];
        var exceptions = before.Length == 0 ? "" : $" But {Wording.List(before)} come first.";
        var added =
            matching.AddedCount == 0
                ? ""
                : $" This leaves aside the {Wording.Number(matching.AddedCount)} placed in what was left.";
        return promise + exceptions + added;
    }

    /// <summary>Where people may be placed, which a remedy can widen.</summary>
    private static string Reach(Allocation allocation)
    {
        var market = allocation.Market;
        var isListed = !allocation.Options.PlaceEveryone && allocation.Figures.Unlisted == 0;
        if (market.IsRoommates)
        {
            return isListed ? " among those who accept each other" : "";
        }

        var isChoosy = !Enumerable.Range(0, market.Hosts.Count).All(market.AcceptsAnyone);
        return (isListed, isChoosy) switch
        {
            (true, true) => " at a choice that they listed and that accepts them",
            (true, false) => " at a choice that they listed",
            (false, true) => " where they are accepted",
            _ => "",
        };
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
        return $"Within {limits}, this {most} as possible{Reach(allocation)}{listed}, and then {aim}{whose}.";
    }
}
