namespace StableMatching.Formats.Recognition;

/// <summary>The guesses about which sheets take part.</summary>
internal static class SheetAssumptions
{
    public static Assumption OneTable(Table stack, Side side) =>
        new(
            stack.Place with
            {
                Sheet = null,
                Path = null,
            },
            $"sheets {Naming(stack.Sheets)} are one table of {side.Plural()}",
            "If not, name those to read with " + ReadSettings.Of(side).Sheet.Named + "."
        );

    public static Assumption NoPart(Table sheet, string name) =>
        new(
            sheet.Place with
            {
                Sheet = null,
                Path = null,
            },
            $"sheet {Naming([sheet])} takes no part, though it names {Wording.Quote(name)}",
            "To say which sheets do, use "
                + ReadSettings.Applicants.Sheet.Named
                + " and "
                + ReadSettings.Hosts.Sheet.Named
                + "."
        );

    public static Assumption HiddenTakesNoPart(Table sheet, string name, Side[] sides) =>
        new(
            sheet.Place with
            {
                Sheet = null,
            },
            $"the hidden sheet {Naming([sheet])} takes no part, though it names {Wording.Quote(name)}",
            "To say which sheets do, use "
                + ReadSettings.Of(sides[0]).Sheet.Named
                + (sides is [_, var other] ? " and " + ReadSettings.Of(other).Sheet.Named : Phrase.Empty)
                + "."
        );

    public static Assumption NoApplicantsOn(Table sheet, string stranger, Table applicants) =>
        new(
            sheet.Place with
            {
                Sheet = null,
                Path = null,
            },
            $"sheet {Naming([sheet])} takes no part, though {Wording.Quote(stranger)} seems to choose hosts there",
            $"If it holds more applicants, give it the headers of sheet {Naming([applicants])}. If not, name the "
                + "sheets to read with "
                + ReadSettings.Applicants.Sheet.Named
                + " and "
                + ReadSettings.Hosts.Sheet.Named
                + "."
        );

    public static Assumption CapacitiesOfAllocation(Table sheet) =>
        new(
            sheet.Place with
            {
                Sheet = null,
            },
            $"sheet {Naming([sheet])}, which looks like an earlier allocation, gives the capacities and nothing else",
            "To give others, use " + ReadSettings.Capacities.Named + "."
        );

    public static Assumption GroupsLimitNothing(Table sheet) =>
        new(
            sheet.Place with
            {
                Sheet = null,
            },
            $"sheet {Naming([sheet])} limits nothing, since no limit is filled in",
            "To read it as groups, add " + ReadSettings.GroupTable.Sheet.As(SheetWords.NameOf(sheet)) + "."
        );

    public static Assumption BlankLimits(Place[] cells, string[] groups) =>
        new(
            cells[0],
            $"a blank limit means no limit, for {Wording.List([.. groups.Select(Wording.Quote)], most: 3)}",
            "Write a number or \"unlimited\" there, or name another column with "
                + ReadSettings.GroupTable.CapacityColumn.Named
                + "."
        )
        {
            Cells = cells,
        };

    public static Assumption SheetHolds(Table sheet, string what, SettingName? setting) =>
        new(
            sheet.Place with
            {
                Sheet = null,
            },
            $"the {what} are on sheet {Naming([sheet])}",
            setting is null
                ? $"If not, give a file that has only the sheet of {what}."
                : "If not, name their sheet with " + setting.Named + "."
        );

    private static string Naming(Table[] sheets) =>
        Wording.List([.. sheets.Select(sheet => Wording.Quote(SheetWords.NameOf(sheet)))]);
}
