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
    }

    public IReadOnlyList<SubmittedFile> Files => [.. files.OrderBy(each => each.Role)];

    public IReadOnlyList<Phrase> Notes => notes;

    /// <summary>Whether a file was given that could change the pairs.</summary>
    public bool IsAmended { get; private set; }

    private void Take(SubmittedFile given, SubmittedFile[] saved)
    {
        var mayRepeat = SettingCatalogue.Files.GetValueOrDefault(given.Role)?.MayRepeat == true;
        var isSaved = Array.Exists(saved, each => each.File.ReadAllBytes().SequenceEqual(given.File.ReadAllBytes()));
        IsAmended |= !isSaved && given.Role != Role.Since;
        if (mayRepeat && isSaved)
        {
            notes.Add(SavedWords.AlreadySaved(given.File));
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
}
