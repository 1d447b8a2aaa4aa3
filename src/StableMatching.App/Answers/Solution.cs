namespace StableMatching.App;

/// <summary>A market as it was solved, and all that can be shown or written of it.</summary>
public sealed class Solution : SolvedMarket
{
    private readonly Phrase[] notes;
    private readonly Lazy<Phrase?> hint;

    internal Solution(LoadedMarket loaded, Matching matching, SolveRequest request)
        : base(loaded)
    {
        Matching = matching;
        var onSaved = HasPairs ? loaded.OnSaved(matching.Placements) : [];
        notes = [.. onSaved, .. loaded.NotePhrases, .. loaded.Earlier.OnSeed(matching, request)];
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

    /// <summary>A row per applicant with their reasons, which gives no position in another's list.</summary>
    public Answer Letters =>
        Loaded.AnswerWith(new LettersResult(Explained.Of(Matching), showPositions: false, Comparison));

    /// <summary>The other lotteries that were last run, if any.</summary>
    internal Chances? LastDrawn { get; private set; }

    private RoundComparison? Comparison => field ??= Loaded.Earlier.CompareWith(Matching.Placements);

    private SolveResult Result => new(Matching, Comparison) { Hint = hint.Value };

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

    /// <summary>The organiser's workbook: the pairs, everyone's reasons, the cut-offs and the waiting lists.</summary>
    public void WriteWorkbook(Stream destination)
    {
        List<Sheet> further =
        [
            new LettersResult(Explained.Of(Matching), showPositions: true).Sheet with
            {
                Name = "Reasons",
            },
        ];
        if (!Matching.Market.IsRoommates)
        {
            further.Add(new CutOffsResult(Matching).Sheet);
            further.Add(new WaitingListsResult(Matching).Sheet);
        }

        new ResultWriter(Loaded.FrontEnd.NameOf, Loaded.NotePhrases).WriteWorkbook(Result, further, destination);
    }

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
