namespace StableMatching.App;

/// <summary>
/// A saved match as it was opened. Its result may have been published, which only the organiser knows.
/// </summary>
internal sealed record OpenedMatch(PageState State, PageFile Result)
{
    /// <summary>Whether the work has changed since, other than by changes that are only being tried.</summary>
    public static bool IsChangedIn(PageState state) =>
        state is { Opened: { } opened, Baseline: null } && Deciding(state) != Deciding(opened.State);

    private static string Deciding(PageState state) =>
        new PageState
        {
            Files = [.. state.Files.Where(file => file.Role is not null)],
            Reading = state.Reading,
            Solving = state.With(SettingCatalogue.Title, null).Solving,
        }.ToJson();
}
