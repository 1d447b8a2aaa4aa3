namespace StableMatching.Formats.Drafting;

/// <summary>What is wrong with a table of corrections.</summary>
internal static class CorrectionFaults
{
    public static Problem NotTableOfCorrections(Place table) =>
        Fault.At(
            table,
            "this is not a table of corrections. Head it written,meant, with rows such as Robotcs,Robotics."
        );

    public static Problem HalfOfCorrection(Place cell) =>
        Fault.At(cell, "this row has only half of a correction. Give the name as it was written, and the one meant.");

    public static Problem CorrectionWithoutFile(Place row) =>
        Fault.At(row, "this row says where a cell is, but not in which file. Give the file's name under \"file\".");

    public static Problem CorrectionOfNoRow(Place cell, string text) =>
        Fault.At(cell, $"{Wording.Quote(text)} is no row's number. Count rows from 1, as a spreadsheet does.");

    public static Problem CorrectionOfEveryBlank(Place row) =>
        Fault.At(row, "this row does not say what was written. To fill a blank, give both its row and its column.");

    public static Problem CorrectionToNobody(Place cell, string meant, string? nearest) =>
        Fault.At(
            cell,
            $"{Wording.Quote(meant)} is no participant's name. "
                + (nearest is null ? "Spell it as their own table does." : $"Did you mean {Wording.Quote(nearest)}?"),
            [("name", meant), ("nearest", nearest)]
        );

    public static Problem CorrectionOfName(Place cell, string written, Who named) =>
        Fault.At(
            cell,
            $"{Wording.Quote(written)} already means {named}, and so cannot mean another. Remove this row.",
            [("name", written)]
        );

    public static Problem CorrectedTwice(Place cell, string written, string earlier) =>
        Fault.At(
            cell,
            $"an earlier row corrects {Wording.Quote(written)} to {Wording.Quote(earlier)}. Keep one of the two rows.",
            [("name", written)]
        );
}
