namespace StableMatching.App;

/// <summary>What a summary says of a run that takes something from a saved match.</summary>
internal static class SavedWords
{
    public static Phrase Opened(SavedRun saved) =>
        $"{saved.File.Name} is a saved match, with "
        + $"{Wording.List([.. saved.Files.Select(each => Inner(each.File)).Distinct()])}.";

    public static Phrase Comparison(string file, int others, bool isAmended, bool ofRoommates)
    {
        var who = ofRoommates
            ? Wording.Count(others, "person has", "people have")
            : Wording.Count(others, "applicant has", "applicants have");
        return (others, isAmended) switch
        {
            (0, _) => $"The pairs are the same as those saved in {file}.",
            (_, true) => $"This is not the result saved in {file}: {who} other pairs now.",
            _ => $"Warning: this repeats {file}, and yet {who} other pairs than those saved. A search that does not "
                + "finish, or another version of StableMatching, can give others. "
                + "The saved pairs are in its result.json.",
        };
    }

    public static Phrase SavedIsExplained(string file) =>
        $"Running {file} again gave other pairs than those saved, so this is about the saved ones.";

    public static Phrase OtherKind(SavedRun saved) =>
        saved.Allocates
            ? $"{saved.File.Name} holds an allocation, and this run is about stable matchings. "
                + $"So its goal, {Wording.Quote(saved.Goal)}, is not used. To repeat it, use "
                + Settings.Allocate.Named
                + "."
            : $"{saved.File.Name} holds a stable matching, and this run is about an allocation. "
                + $"So its goal, {Wording.Quote(saved.Goal)}, is not used. To repeat it, use "
                + Settings.Solve.Named
                + ".";

    public static Phrase GoalIsTaken(SavedRun saved) =>
        $"The goal, {Wording.Quote(saved.Goal)}, is the one that {saved.File.Name} records.";

    public static Phrase Replaces(InputFile given, InputFile saved) =>
        $"{given.Name} takes the place of the saved {Inner(saved)}.";

    public static Phrase Adds(InputFile given, IEnumerable<InputFile> saved) =>
        $"{given.Name} is read after the saved {Wording.List([.. saved.Select(Inner)])}, "
        + "and does not replace anything.";

    public static Phrase AlreadySaved(InputFile given) => $"{given.Name} is in the saved match, so it is read once.";

    public static Phrase MovedToTheEnd(InputFile given) =>
        $"{given.Name} is in the saved match, so it is read once, and now in the turn in which it was given.";

    public static Phrase KeptPlacesAreLeftOut(InputFile kept) =>
        $"The places that the saved match keeps, from {Inner(kept)}, do not count here.";

    private static string Inner(InputFile saved) => SavedNames.WithoutFolders(saved.Name);
}
