namespace StableMatching.App;

/// <summary>Sets of files that make no market.</summary>
internal static class SubmissionFaults
{
    public static Problem FileWithoutRole(InputFile file) =>
        Fault.At(file.Place, "a market takes one file of each kind. Remove a file, or change what it holds.");

    public static Problem SeveralSavedMatches() =>
        Fault.Of("Only one saved match can be open at a time. Choose one of them.");

    public static Problem NoApplicantsFile() =>
        Fault.Of("No file holds the applicants. Add theirs, or change what a file holds.");
}
