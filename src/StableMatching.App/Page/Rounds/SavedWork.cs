namespace StableMatching.App;

/// <summary>The page's work as a saved match, and a saved match as the page's work.</summary>
internal static class SavedWork
{
    public const string FileName = "match.zip";

    /// <summary>The saved result, where running the match again gave other pairs.</summary>
    private const string UnrepeatedName = "Saved result.json";

    public static void Write(Visit visit, Stream destination)
    {
        if (!visit.Solved.HasPairs)
        {
            throw new InvalidInputException(Fault.Of("There is no result to save."));
        }

        var state = visit.State;
        var page = new SavedPage(state.Job.Keyword(), state.Confirmed) { Columns = ColumnPicks.ToSave(state) };
        SavedRun.Write(
            SendDownloads.WithPicks(visit).Solved,
            state.ValueOf(SettingCatalogue.Title),
            state.ValueOf(SettingCatalogue.Closing),
            page,
            destination
        );
    }

    /// <summary>Null unless a saved match was just chosen. Other files that came with it are added to it.</summary>
    /// <exception cref="InvalidInputException">It cannot be opened, or there are several.</exception>
    public static PageState? Open(Visit visit)
    {
        var chosen = visit.Uploads.ToLookup(file => SavedMatchReader.Recognises(visit.Store.Open(file)));
        if (!chosen.Contains(true))
        {
            return null;
        }

        if (chosen[true].ToArray() is not [var file])
        {
            throw new InvalidInputException(SubmissionFaults.SeveralSavedMatches());
        }

        var saved = SavedRun.Open(visit.Store.Open(file), visit.Monitor)!;
        var state = StateOf(saved, visit.Store);
        var others = CountOthers(saved, visit.In(state));
        var replaced = visit.State.Files.Count == 0 ? "" : ", in place of what was on the page";
        visit.Notice = $"Opened “{file.Name}”{replaced}.";
        if (others > 0)
        {
            var result = visit.Store.Add(UnrepeatedName, saved.Result.ReadAllBytes(), Role.Since);
            state = state.WithoutFiles(each => each.Role == Role.Since).WithFile(result);
        }

        var published = visit.Store.Add(LaterRound.PublishedName, saved.Result.ReadAllBytes(), Role.Keep);
        state = state with { Opened = new OpenedMatch(state, published) };
        return chosen.Contains(false) ? FileList.Add(visit.In(state), [.. chosen[false]]) : state;
    }

    /// <summary>Null unless a saved match was opened whose result did not come again.</summary>
    public static PageFile? Unrepeated(PageState state) =>
        state.Files.FirstOrDefault(file => file is { Name: UnrepeatedName, Role: Role.Since });

    private static PageState StateOf(SavedRun saved, FileStore store)
    {
        var files =
            from each in saved.Files
            let file = store.Add(SavedNames.WithoutFolders(each.File.Name), each.File.ReadAllBytes(), each.Role)
            select file with
            {
                Original = each.File.Original,
            };
        var state = new PageState
        {
            Step = StepName.Result,
            Job = Keywords.Find<Job>(saved.Page?.Job) ?? Job.Other,
            Files = [.. files],
            Confirmed = saved.Page?.Confirmed ?? [],
        };
        state = state.With(SettingCatalogue.Seed, SolveOptions.DefaultSeed).With(SettingCatalogue.Title, saved.Title);
        state = state.With(SettingCatalogue.Closing, saved.Closing);

        // The page always asks for the fallback, and its allocations take no stability, not even the usual one.
        foreach (var (setting, value) in saved.Stated)
        {
            var isUsualStability = setting == SettingCatalogue.Stability && value == default(Stability).Keyword();
            state = setting == SettingCatalogue.Fallback || isUsualStability ? state : state.With(setting, value);
        }

        state = state.With(SettingCatalogue.Goal, saved.Goal);
        return saved.Page?.Columns is { } columns ? ColumnPicks.Restored(state, columns) : state;
    }

    /// <summary>None if the match is refused, since its step will say why.</summary>
    private static int CountOthers(SavedRun saved, Visit opened) =>
        opened.TryRun(opened.State)?.Shown is { } shown ? saved.CountOthers(shown.Placements) : 0;
}
