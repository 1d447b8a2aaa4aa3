namespace StableMatching.App;

/// <summary>The files of a saved match, with those that a user gave in their place or beside them.</summary>
internal sealed class SavedFiles
{
    private readonly List<SubmittedFile> files;
    private readonly List<Phrase> notes = [];

    /// <summary><paramref name="taken"/> are the settings that the operation takes.</summary>
    public SavedFiles(SavedRun saved, IReadOnlyList<SubmittedFile> given, IReadOnlyCollection<Setting> taken)
    {
        files = [.. saved.Files];
        if (!taken.Contains(SettingCatalogue.Keep) && files.Find(each => each.Role == Role.Keep) is { } kept)
        {
            files.Remove(kept);
            notes.Add(SavedWords.KeptPlacesAreLeftOut(kept.File));
        }

        // A new round is compared with the one that it keeps, and not with what that one was compared with.
        if (!taken.Contains(SettingCatalogue.Since) || given.Any(each => each.Role == Role.Keep))
        {
            files.RemoveAll(each => each.Role == Role.Since);
        }

        foreach (var file in given)
        {
            Take(file, [.. saved.Files.Where(each => each.Role == file.Role)]);
        }

        IsAmended |= !files.Where(IsRules).SequenceEqual(saved.Files.Where(IsRules));
    }

    public IReadOnlyList<SubmittedFile> Files => [.. files.OrderBy(each => each.Role)];

    public IReadOnlyList<Phrase> Notes => notes;

    /// <summary>Whether a file was given that could change the pairs.</summary>
    public bool IsAmended { get; private set; }

    private static bool IsRules(SubmittedFile file) => file.Role == Role.Rules;

    private void Take(SubmittedFile given, SubmittedFile[] saved)
    {
        var mayRepeat = SettingCatalogue.Files.GetValueOrDefault(given.Role)?.MayRepeat == true;
        var same = Array.Find(saved, each => each.File.ReadAllBytes().SequenceEqual(given.File.ReadAllBytes()));
        IsAmended |= same is null && given.Role != Role.Since;
        if (mayRepeat && same is not null)
        {
            TakeAgain(given, same);
            return;
        }

        if (mayRepeat && saved.Length > 0)
        {
            notes.Add(SavedWords.Adds(given.File, saved.Select(each => each.File)));
        }
        else if (saved is [var replaced, ..])
        {
            files.Remove(replaced);
            notes.Add(SavedWords.Replaces(given.File, replaced.File));
        }

        files.Add(given);
    }

    /// <summary>
    /// Of two rules on seats the later wins, so rules move to the end. Answers keep their turn, which may break ties,
    /// and so do corrections, which may build on each other.
    /// </summary>
    private void TakeAgain(SubmittedFile given, SubmittedFile same)
    {
        if (!IsRules(given) || files.FindLast(IsRules) == same)
        {
            notes.Add(SavedWords.AlreadySaved(given.File));
            return;
        }

        files.Remove(same);
        files.Add(same);
        notes.Add(SavedWords.MovedToTheEnd(given.File));
    }
}
