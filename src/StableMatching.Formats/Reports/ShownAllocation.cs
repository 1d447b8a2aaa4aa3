namespace StableMatching.Formats.Reports;

/// <summary>An allocation, as a report shows it.</summary>
internal sealed class ShownAllocation(Allocation allocation) : ShownOutcome(allocation.Placements)
{
    public Allocation Allocation => allocation;

    public override IExplainer Explainer => allocation.Explainer;

    public override IEnumerable<Phrase> RuleRemarks => RuleSummary.Of(allocation);

    public override IEnumerable<Phrase> Findings => allocation.Summary.All;

    public override Repetition Repetition =>
        new(RepeatSetting.For(allocation), allocation.Seed, allocation.Options.Optimizer, allocation.MayNotRepeat)
        {
            OptionsType = nameof(AllocateOptions),
        };

    public override bool IsClosed(int host) => allocation.IsClosed(host);
}
