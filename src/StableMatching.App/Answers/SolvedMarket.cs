namespace StableMatching.App;

/// <summary>A market as it was solved or allocated, and all that can be shown or written of either.</summary>
public abstract class SolvedMarket
{
    private protected SolvedMarket(LoadedMarket loaded) => Loaded = loaded;

    /// <summary>The pairs, or why there are none.</summary>
    public abstract Answer Answer { get; }

    /// <summary>False if the answer only says why there is no result.</summary>
    public abstract bool HasPairs { get; }

    /// <summary>Those that give this result again, with the seed even if no lottery needed it.</summary>
    internal abstract IEnumerable<RepeatSetting> SettingsToSave { get; }

    internal LoadedMarket Loaded { get; }

    /// <summary>Null if no allocation was found.</summary>
    internal abstract ShownOutcome? Shown { get; }

    /// <summary>Without a title, the report takes one from the organiser's nouns.</summary>
    public void WriteReport(Stream destination, string? title) =>
        WriteReport(destination, new ReportHeading(Loaded.Market.Nouns, title));

    internal abstract void WriteReport(Stream destination, ReportHeading heading);

    /// <summary>Writes a saved match: the inputs, the settings, the seed and the result. It needs pairs.</summary>
    public void Save(Stream destination) => SavedRun.Write(this, Loaded.Submission.Reopening?.Saved.Page, destination);
}
