namespace StableMatching.Formats.Reports;

/// <summary>A result with all that went into it, and what its views have worked out and will need again.</summary>
internal abstract class ShownOutcome(Placements placements)
{
    public Placements Placements => placements;

    public Market Market => placements.Market;

    /// <summary>How its market was read, if it was.</summary>
    public IReadOnlyList<Phrase> Notes { get; init; } = [];

    /// <summary>The files that it was read from, where they are known.</summary>
    public IReadOnlyList<InputFile> Files { get; init; } = [];

    /// <summary>The front end's way to repeat the run; null for C#.</summary>
    public RepeatCommand? RepeatCommand { get; init; }

    /// <summary>Null unless an earlier result was given.</summary>
    public RoundComparison? Comparison { get; init; }

    /// <summary>Two threads may each make one, and either will do.</summary>
    public HostDemand Demand => field ??= new HostDemand(Market);

    public OutcomeCounts Counts => field ??= OutcomeCounts.Of(placements);

    public abstract IExplainer Explainer { get; }

    /// <summary>What became of the rules and the kept places.</summary>
    public abstract IEnumerable<Phrase> RuleRemarks { get; }

    /// <summary>The whole summary, with all that is guaranteed.</summary>
    public abstract IEnumerable<Phrase> Findings { get; }

    /// <summary>Null if no settings give it.</summary>
    public abstract Repetition? Repetition { get; }

    /// <summary>Whether the host has nobody because it could not have its minimum.</summary>
    public virtual bool IsClosed(int host) => false;

    public bool MissesMinimum(int host) => placements.IsUnderMinimum(host) && !IsClosed(host);

    public bool IsOut(Side side, int who) => Market.RuleSet?.Out(side)[who] is not null;

    /// <summary>The withdrawn are not unplaced.</summary>
    public bool IsUnplaced(int applicant) =>
        Market.WantsAPlace(applicant) && placements.OfApplicant(applicant).Count == 0;

    /// <summary>Such as "Oak (2nd)". Null if the applicant has none.</summary>
    public string? PlacesOf(int applicant)
    {
        string Described(Placement pair) =>
            $"{Market.Hosts[pair.Host]} ({Wording.Rank(placements.ApplicantsRankOf(pair))})";
        return placements.OfApplicant(applicant) is [_, ..] own ? Wording.List([.. own.Select(Described)]) : null;
    }
}

/// <summary>What it takes to get a result again.</summary>
/// <param name="Settings">Those to state.</param>
/// <param name="Seed">Null if no lottery was drawn.</param>
/// <param name="Optimizer">The exact solver that it had, if any.</param>
/// <param name="MayDiffer">Whether a search was cut short.</param>
internal sealed record Repetition(
    IEnumerable<RepeatSetting> Settings,
    string? Seed,
    Optimizer? Optimizer,
    bool MayDiffer
)
{
    public string OptionsType { get; init; } = nameof(SolveOptions);
}
