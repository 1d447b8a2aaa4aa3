namespace StableMatching.App;

/// <summary>The proved checker's verdict on a matching from a file.</summary>
public sealed class AuditedMatching
{
    private readonly LoadedMarket loaded;
    private readonly Audit audit;
    private readonly CheckResult result;
    private readonly IReadOnlyList<Phrase> notes;

    internal AuditedMatching(LoadedMarket loaded, Audit audit, Stability stability, IReadOnlyList<Phrase> notes)
    {
        this.loaded = loaded;
        this.audit = audit;
        this.notes = notes;
        result = new CheckResult(loaded.Market, audit, stability);
    }

    /// <summary>The blocking pairs, and the verdict.</summary>
    public Answer Answer =>
        new(result, [.. loaded.NotePhrases, .. notes], loaded.FrontEnd, () =>
            audit.IsStable ? Conclusion.Done : Conclusion.No
        );

    internal Html Show(ViewContext context) =>
        AuditView.Show(audit, [.. result.Summary, .. MarketAssumptions, .. notes], context);

    private IEnumerable<Phrase> MarketAssumptions => loaded.NotePhrases.Where(note => note.IsAssumption);
}
