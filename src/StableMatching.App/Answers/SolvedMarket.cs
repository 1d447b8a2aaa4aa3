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

    private SavedRun? Saved => Loaded.Submission.Reopening?.Saved;

    /// <summary>Its letters and lists; null unless it has pairs.</summary>
    public Sendout? ToSend(string? title, string? closing) =>
        HasPairs ? new Sendout(Shown!, Loaded, title ?? Saved?.Title, closing ?? Saved?.Closing) : null;

    /// <summary>
    /// This very result, for the same files read with other columns to carry. A search that is run again may differ.
    /// </summary>
    internal abstract SolvedMarket Carrying(LoadedMarket carrier);

    /// <summary>Without a title, the report has that of the saved match, or else one from the nouns.</summary>
    public void WriteReport(Stream destination, string? title) =>
        WriteReport(destination, ReportHeading.For(Loaded.Market, title ?? Saved?.Title));

    internal abstract void WriteReport(Stream destination, ReportHeading heading);

    /// <summary>Writes a saved match: the inputs, the settings, the seed and the result. It needs pairs.</summary>
    public void Save(Stream destination, string? title, string? closing) =>
        SavedRun.Write(this, title ?? Saved?.Title, closing ?? Saved?.Closing, PageToSave(), destination);

    /// <summary>Other columns to carry overrule those that were ticked on the page.</summary>
    private SavedPage? PageToSave()
    {
        if (Saved is not { Page: { } page } saved)
        {
            return null;
        }

        Setting[] carrying =
        [
            SettingCatalogue.Find(ReadSettings.Carry.Key)!,
            SettingCatalogue.Find(ReadSettings.HostCarry.Key)!,
        ];
        bool IsAsSaved(Setting setting) =>
            saved.Stated.GetValueOrDefault(setting) == Loaded.Submission.Stated.GetValueOrDefault(setting);
        return carrying.All(IsAsSaved) ? page : page with { Columns = null };
    }
}
