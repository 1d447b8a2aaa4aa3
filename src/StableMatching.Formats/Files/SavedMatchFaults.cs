namespace StableMatching.Formats.Files;

/// <summary>Saved matches that cannot be opened or written, or that are given in place of something else.</summary>
internal static class SavedMatchFaults
{
    public static Problem DamagedSavedMatch(Place file, string cause) =>
        Fault.At(
            file,
            $"this saved match is damaged: {cause}. None of it was used. Use another copy, or save the match again.",
            [("cause", cause)]
        );

    public static Problem NewerSavedMatch(Place file, long version) =>
        Fault.At(
            file,
            $"this saved match has version {version} of the format, and this StableMatching reads up to version "
                + $"{SavedMatch.Version}. Open it with a newer StableMatching.",
            [("version", version)]
        );

    public static Problem UnknownInSavedMatch(Place file, string what) =>
        Fault.At(
            file,
            $"this saved match has {what}, which this StableMatching does not know. Open it with a newer one.",
            [("unknown", what)]
        );

    public static Problem SavedMatchTooLarge(Place file, long limit) =>
        Fault.At(
            file,
            $"this saved match unpacks to more than the limit of {Wording.Number(limit)} bytes for its size. "
                + "If you trust it, unpack it, and give the files in its folder \"inputs\".",
            [("limit", limit)]
        );

    public static Problem TooManySavedEntries(Place file) =>
        Fault.At(
            file,
            $"this saved match has more than the limit of {Wording.Number(InputLimits.SavedEntries)} files. "
                + "If you trust it, unpack it, and give the files in its folder \"inputs\".",
            [("limit", InputLimits.SavedEntries)]
        );

    public static Problem TooMuchToSave() =>
        Fault.Of(
            $"a saved match holds at most {Wording.Number(InputLimits.SavedEntries)} files and "
                + $"{Wording.Number(InputLimits.UnpackedBytes)} bytes, and this run has more. "
                + "Keep its inputs and its result as files of their own."
        );

    public static Problem SavedMatchAsTable(Place file) =>
        Fault.At(
            file,
            "this is a saved match, and a table is needed here. "
                + "Give the table itself. Those that were saved are in the zip's folder \"inputs\"."
        );

    public static Problem OtherZip(Place file) =>
        Fault.At(
            file,
            "this zip is neither a saved match nor a workbook, or it is damaged. Unpack it, and give the files in it."
        );
}
