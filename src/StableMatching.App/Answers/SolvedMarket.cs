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

    /// <summary>Without a title, the report takes one from the organiser's nouns.</summary>
    public void WriteReport(Stream destination, string? title) =>
        WriteReport(destination, new ReportHeading(Loaded.Market.Nouns, title));

    internal abstract void WriteReport(Stream destination, ReportHeading heading);
}
