namespace StableMatching.App;

/// <summary>A market as it was allocated, and all that can be shown or written of it.</summary>
public sealed class AllocatedMarket : SolvedMarket
{
    private readonly Phrase[] notes;
    private readonly AllocationImpasse? impasse;
    private readonly SolveRequest request;

    internal AllocatedMarket(LoadedMarket loaded, Allocation allocation, SolveRequest request)
        : base(loaded)
    {
        this.request = request;
        Allocation = allocation;
        notes =
        [
            .. loaded.OnSaved(allocation.Placements),
            .. loaded.NotePhrases,
            .. loaded.Earlier.OnSeed(allocation, request),
            .. loaded.OnSettings(request),
        ];
    }

    internal AllocatedMarket(LoadedMarket loaded, AllocationImpasse impasse, SolveRequest request)
        : base(loaded)
    {
        this.request = request;
        this.impasse = impasse;
        notes = [.. loaded.NotePhrases, .. loaded.OnSettings(request)];
    }

    /// <summary>Null if none was found.</summary>
    public Allocation? Allocation { get; }

    public override bool HasPairs => Allocation is not null;

    internal override IEnumerable<RepeatSetting> SettingsToSave => RepeatSetting.ToSave(Allocation!);

    /// <summary>Null if one was found.</summary>
    internal AllocationImpasse? Impasse => impasse;

    /// <summary>The pairs, or why there are none.</summary>
    public override Answer Answer =>
        Allocation is null
            ? new Answer(new NoAllocationResult(impasse!), notes, Loaded.FrontEnd, () =>
                impasse!.NoneExists is null ? Conclusion.Undecided : Conclusion.No
            )
            : new Answer(new AllocateResult(Allocation, Comparison, Loaded.Market), notes, Loaded.FrontEnd);

    internal override ShownAllocation? Shown =>
        Allocation is null
            ? null
            : field ??= new ShownAllocation(Allocation)
            {
                Notes = notes,
                Files = Loaded.Submission.AllFiles,
                RepeatCommand = Loaded.CommandToRepeat(RepeatSetting.For(Allocation), SettingCatalogue.Allocating),
                Comparison = Comparison,
            };

    private RoundComparison? Comparison => field ??= Loaded.Earlier.CompareWith(Allocation!.Placements);

    internal override AllocatedMarket Carrying(LoadedMarket carrier) =>
        Allocation is null ? new(carrier, impasse!, request) : new(carrier, Allocation, request);

    /// <summary>Without an allocation, it says why there is none.</summary>
    internal override void WriteReport(Stream destination, ReportHeading heading)
    {
        if (Allocation is null)
        {
            var rewording = new Rewording(
                heading.Nouns,
                Loaded.Market,
                Loaded.Submission.AllFiles.Select(file => file.Name)
            );
            Report.Write(
                impasse!,
                notes,
                heading,
                ViewContext.ForReport(Loaded.FrontEnd.NameOf, rewording),
                destination
            );
            return;
        }

        Report.Write(Shown!, heading, Loaded.FrontEnd.NameOf, destination);
    }
}
