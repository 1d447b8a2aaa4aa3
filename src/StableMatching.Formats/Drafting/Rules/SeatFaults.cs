namespace StableMatching.Formats.Drafting;

/// <summary>What is wrong with a row that sets a capacity or a minimum.</summary>
internal static class SeatFaults
{
    public static Problem SeatsOfNobody(Place cell, string keyword) =>
        Fault.At(cell, $"the row \"{keyword}\" needs a name here. Give one, or remove the row.");

    public static Problem SeatsNotWholeNumber(Place cell, string keyword, string name, string text) =>
        Fault.At(
            cell,
            $"the row \"{keyword}\" for {Wording.Quote(name)} has "
                + $"{(text.Length == 0 ? "no number" : Wording.Quote(text))}. Give a whole number, 0 or more.",
            [("name", name), ("text", text)]
        );

    public static Problem SeatsOfPeople(SeatRow row) =>
        Fault.At(
            row.NamePlace,
            $"people who pair with each other have one partner each, so \"{row.Keyword}\" cannot be set. "
                + "Remove the row."
        );

    public static Problem SeatsOfUnknown(SeatRow row, string among, string? nearest) =>
        Fault.At(
            row.NamePlace,
            $"{Wording.Quote(row.Name)} is not one of the {among}. "
                + (
                    nearest is null ? "Correct the name, or remove the row." : $"Did you mean {Wording.Quote(nearest)}?"
                ),
            [("name", row.Name), ("nearest", nearest)]
        );

    public static Problem SeatsOfHostOrGroup(SeatRow row) =>
        Fault.At(
            row.NamePlace,
            $"{Wording.Quote(row.Name)} is both a host and a group. "
                + $"Begin the row with \"host {row.Keyword}\" or \"group {row.Keyword}\".",
            [("name", row.Name)]
        );

    public static Problem MinimumAboveSeats(Place cell, Who who, int minimum, int seats) =>
        Fault.At(
            cell,
            $"{who} would have a minimum of {Wording.Number(minimum)} and only {Wording.Count(seats, "seat")}. "
                + "Lower the minimum, or raise the seats.",
            [("name", who.Name), ("minimum", minimum), ("capacity", seats)]
        );

    public static Problem SeatsBelowReserved(SeatRow row, Who who, long reserved) =>
        Fault.At(
            row.NumberPlace,
            $"{who} has {Wording.Count(reserved, "reserved seat")}, which would not fit in "
                + $"{Wording.Count(row.Number, "seat")}. Give at least {Wording.Number(reserved)}, or reserve fewer.",
            [("name", who.Name), ("capacity", row.Number)]
        );

    public static Problem UnlimitedWithReserved(SeatRow row, Who who) =>
        Fault.At(
            row.NumberPlace,
            $"{who} has its seats in blocks, so they cannot be unlimited. Give a whole number.",
            [("name", who.Name)]
        );
}
