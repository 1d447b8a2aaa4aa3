namespace StableMatching.Text;

/// <summary>Words a letter about an allocation, in which a reason is what the choice would cost the others.</summary>
internal sealed class AllocationLetterNarrator(Allocation allocation, int who, LetterNames names, Addressee to)
    : LetterNarrator(allocation.Placements, who, names, to)
{
    public override string Method => "Our aim was the best result for everyone taken together.";

    private string People => Names.Nouns.Applicant.Many;

    protected override string Because(Finding finding, string hostFirst)
    {
        var limit = finding.BindingLimits?[0].Limit ?? CapacityOf(finding.Other);
        return finding switch
        {
            { Cause: Cause.NoSeats } => $"{Had(hostFirst, limit)}.",
            { Settled.Count: > 0 } => Had(hostFirst, limit) + AllSettled(finding.Settled),
            _ => $"{State(finding.Other, hostFirst, limit)} {Cost(finding)}",
        };
    }

    private string State(int host, string hostFirst, Limit limit) =>
        limit.Kind switch
        {
            LimitKind.Group => $"{Had(hostFirst, limit)}, and none was left.",
            _ when allocation.IsClosed(host) => $"{hostFirst} is not going ahead, as that needs at least "
                + $"{Names.Nouns.Applicant.Count(Market.HostSide.Minimums![host])}.",
            _ when Placements.LoadOf(host) >= limit.Capacity => $"{hostFirst} had no place left.",
            _ => $"{hostFirst} could not be offered.",
        };

    /// <summary>
    /// Whether the reader's gain could not be had for nothing, since it alone would be an improvement.
    /// </summary>
    private bool IsAtOthersCost(Finding finding) =>
        finding is { IsTied: false, Exchange.IsExact: true }
        && allocation.Options.Goal != AllocationGoal.MaxScore
        && !Market.Features.HasFlag(Features.SeveralPlaces)
        && !GoalWords.WeighsHosts(allocation.Task);

    /// <summary>A finding without an exchange is of a pair that the kept places rule out.</summary>
    private string Cost(Finding finding)
    {
        var exchange = finding.Exchange;
        var isFull = Placements.LoadOf(finding.Other) >= CapacityOf(finding.Other).Capacity;
        var giving = $"Giving {To.Who} this choice";
        return exchange switch
        {
            null => $"{giving} would have left someone worse off than in the earlier round.",
            { Cause: Cause.Rule } => $"The organiser's rules left no way to give {To.Who} this choice.",
            { Cause: Cause.Minimum } => $"{giving} would have left too few {People} where a minimum is needed.",
            { Cause: Cause.EquallyGood } when isFull || IsAtOthersCost(finding) =>
                $"{giving} would have meant moving someone else. Neither way was better overall, {Decided()}.",
            { Cause: Cause.EquallyGood } =>
                $"{giving} would have changed the result without improving it. Neither way was better overall, "
                    + $"{Decided()}.",
            { Cause: Cause.NoneBetter } => $"We found no better result overall that gives {To.Who} this choice.",
            { IsExact: true } => $"{giving} would have {Loss(exchange.Measure, IsAtOthersCost(finding))}.",
            _ => $"{giving} would have made the result worse overall.",
        };
    }

    private string Decided()
    {
        if (allocation.IsGiven)
        {
            return "but only one of the two results could be chosen";
        }

        var chance = allocation.Options.Ties == TieBreak.Listed ? "the order of the names" : "a lottery";
        return allocation.Task.Kept.Count == 0
            ? $"so {chance} decided"
            : $"so we moved as few as we could from their earlier places, and then {chance} decided";
    }

    private string Loss(Measure measure, bool isAtOthersCost) =>
        measure.Kind switch
        {
            MeasureKind.Places when Market.Features.HasFlag(Features.SeveralPlaces) => "left more places empty",
            MeasureKind.Places => $"left more {People} without a place",
            MeasureKind.Served => "shared the places less evenly",
            MeasureKind.Unlisted => $"put more {People} where they had not asked to be",
            MeasureKind.WithoutList => $"given more places to {People} who made no choices",
            MeasureKind.AtRank when allocation.Options.Goal == AllocationGoal.Generous =>
                $"meant giving out more {Wording.Ordinal(measure.Number)} choices in place of higher ones",
            MeasureKind.AtRank => $"meant giving out fewer {Wording.Ordinal(measure.Number)} choices",
            _ when isAtOthersCost => "left someone else worse off, and made the result worse overall",
            _ when GoalWords.WeighsHosts(allocation.Task) =>
                "made the result worse overall, counting both sides' wishes",
            _ => "made the result worse overall",
        };
}
