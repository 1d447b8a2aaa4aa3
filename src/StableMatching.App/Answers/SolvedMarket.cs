namespace StableMatching.App;

/// <summary>A market as it was solved or allocated, and all that can be shown or written of either.</summary>
public abstract class SolvedMarket
{
    private protected SolvedMarket(LoadedMarket loaded) => Loaded = loaded;

    /// <summary>The pairs, or why there are none.</summary>
    public abstract Answer Answer { get; }

    internal LoadedMarket Loaded { get; }

    /// <summary>Null if no allocation was found.</summary>
    internal abstract ShownOutcome? Shown { get; }

    public abstract void WriteReport(Stream destination);
}
