namespace StableMatching.App;

/// <summary>A market as it was solved, and all that can be shown or written of it.</summary>
public sealed class Solution : SolvedMarket
{
    private readonly Phrase[] notes;
    private readonly Lazy<Phrase?> hint;
    private readonly SolveRequest request;

    internal Solution(LoadedMarket loaded, Matching matching, SolveRequest request)
        : base(loaded)
    {
        Matching = matching;
        var onSaved = HasPairs ? loaded.OnSaved(matching.Placements) : [];
        notes = [.. onSaved, .. loaded.NotePhrases, .. loaded.Earlier.OnSeed(matching, request)];
        this.request = request;
        hint = new(() => AllocationHint.For(matching));
    }

    /// <summary>If it has an impasse, it is only the fallback, wanted or not.</summary>
    public Matching Matching { get; }

    public override bool HasPairs => Matching.Impasse is null || Matching.Options.Fallback;

    internal override IEnumerable<RepeatSetting> SettingsToSave => RepeatSetting.ToSave(Matching);

    /// <summary>The pairs; or why there are none, if only a fallback was found and none was asked for.</summary>
    public override Answer Answer
    {
        get
        {
            IResult result = HasPairs ? Result : new NoMatchingResult(Matching);
            return new Answer(result, notes, Loaded.FrontEnd, Conclude);
        }
    }

    /// <summary>The other lotteries that were last run, if any.</summary>
    internal Chances? LastDrawn { get; private set; }

    private RoundComparison? Comparison => field ??= Loaded.Earlier.CompareWith(Matching.Placements);

    private SolveResult Result => new(Matching, Comparison, Loaded.Market) { Hint = hint.Value };

    internal override ShownMatching Shown =>
        field ??= new ShownMatching(Matching)
        {
            Notes = notes,
            Files = Loaded.Submission.AllFiles,
            RepeatCommand = Loaded.CommandToRepeat(RepeatSetting.For(Matching), SettingCatalogue.Solving),
            Comparison = Comparison,
            Hint = hint.Value,
        };

    internal override void WriteReport(Stream destination, ReportHeading heading) =>
        Report.Write(Shown, heading, Loaded.FrontEnd.NameOf, destination);

    internal override Solution Carrying(LoadedMarket carrier) => new(carrier, Matching, request);

    /// <summary>Everyone's chances over other lotteries.</summary>
    internal Chances Draw(int draws, WorkMonitor monitor) =>
        LastDrawn =
            LastDrawn is { } last && last.Draws == draws
                ? last
                : Loaded.Market.Chances(draws, Matching.Options, monitor.Progress, monitor.Cancellation);

    private Conclusion Conclude() =>
        Matching.Impasse switch
        {
            null => Conclusion.Done,
            { IsCertain: true } => Conclusion.No,
            _ => Conclusion.Undecided,
        };
}
