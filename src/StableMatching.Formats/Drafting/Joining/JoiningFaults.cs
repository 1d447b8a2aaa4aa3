namespace StableMatching.Formats.Drafting;

/// <summary>What is said of further answers and of the roll.</summary>
internal static class JoiningFaults
{
    public static Problem ApplicantsWithoutTable(Place input, SettingName setting) =>
        Fault.At(
            input,
            "these applicants are not in a table, so "
                + setting.Named
                + " cannot add to them. Add the others to this file, or give the applicants as a table."
        );

    public static Problem ApplicantsInColumns(Place table, SettingName setting) =>
        Fault.At(
            table,
            "this table has a column per participant, and "
                + setting.Named
                + " adds only to one whose participants are in rows. Turn it, or add the others to it."
        );

    public static Problem AddedWithoutLists(Place table, Reading main) =>
        Fault.At(
            table,
            $"no columns here hold preferences as {main.Table.Place} does, in {main.Header.Naming(main.ListColumns)}. "
                + "Give this table the same layout and headers."
        );

    public static Problem AddedWithoutNames(Place table, Reading main) =>
        Fault.At(
            table,
            $"it is not clear which column holds the names. {main.Table.Place} has them in "
                + $"{main.Header.Naming(main.NameColumns)}. Head them in the same way here."
        );

    public static Assumption AddedColumns(Header header, int[] names, int[] lists) =>
        new(
            header.Table.Place,
            $"the further answers have names in {header.Naming(names)}"
                + (lists.Length == 0 ? "" : $", and preferences in {header.Naming(lists)}"),
            "If not, give the table in " + ReadSettings.Add.Named + " the main table's headers."
        );

    public static Assumption AddedLackColumns(Place table, Reading main, int[] columns) =>
        new(
            table,
            $"the further answers are blank in the main table's {main.Header.Naming(columns)}",
            "If not, give the table in " + ReadSettings.Add.Named + " a column with the same header for each."
        );

    public static Problem RollWithoutNames(Place table, Reading answers) =>
        Fault.At(
            table,
            $"no column of this roll has any of the names in {answers.Table.Place}, "
                + $"{answers.Header.Naming(answers.NameColumns)}. Head its names \"Name\"."
        );

    public static Problem TwiceOnRoll(Roll roll, int row, int earlier, string name) =>
        Fault.At(
            roll.Table.PlaceOf(row, roll.NameColumns[0]),
            $"{Wording.Quote(name)} is on the roll twice, here and in {roll.Table.RowName(earlier)}. Remove one row, "
                + "or if they are two people, name everyone by an id or e-mail address with "
                + ReadSettings.Applicants.NameColumn.Named
                + ".",
            [("name", name)]
        );

    public static Assumption FirstOnRoll(Roll roll) =>
        new(
            roll.Table.PlaceOf(0, roll.NameColumns[0]),
            $"the roll has no header, and {Wording.Quote(roll.Table.Joined(0, roll.NameColumns))} is a person",
            "If not, head the names in " + ReadSettings.Roll.Named + " \"Name\"."
        )
        {
            Cells = [roll.Table.PlaceOf(0, roll.NameColumns[0])],
        };

    public static Assumption LastOnRoll(Roll roll) =>
        new(
            roll.Table.PlaceOf(roll.Rows[^1], roll.NameColumns[0]),
            $"{Wording.Quote(roll.Names[^1])} is a person, though the rest of that row is blank",
            "If it is a remark, remove it from " + ReadSettings.Roll.Named + "."
        )
        {
            Cells = [roll.Table.PlaceOf(roll.Rows[^1], roll.NameColumns[0])],
        };

    public static Assumption PlacesOnRoll(Roll roll, int column) =>
        new(
            roll.Table.PlaceOf(null, column),
            $"each applicant gets only one host, whatever {Wording.Quote(roll.Header[column])} says",
            "If it says how many each may get, add "
                + ReadSettings.Applicants.CapacityColumn.As(roll.Header[column])
                + "."
        );

    public static Assumption NotOnRoll(Reading answers, List<int> rows, string[] silent)
    {
        string[] names = [.. rows.Select(answers.NameIn).Distinct()];
        var hint = Spelling.Nearest(names[0], silent) is { } nearest
            ? $"If {Wording.Quote(names[0])} is {Wording.Quote(nearest)}, correct the name. "
            : "If a name is misspelt, correct it. ";
        return new(
            answers.Table.PlaceOf(rows[0], answers.NameColumns[0]),
            $"those who answered but are not on the roll take part: {Wording.List([.. names.Select(Wording.Quote)])}",
            hint + "To leave someone out, give an \"out\" rule in " + ReadSettings.Rules.Named + "."
        )
        {
            Cells = answers.NameCells(rows),
            Alternatives = silent,
        };
    }

    public static Assumption AnswerOfAnother(Reading answers, int row, string person) =>
        new(
            answers.Table.PlaceOf(row, answers.NameColumns[0]),
            $"the answer named {Wording.Quote(answers.NameIn(row))} is from {Wording.Quote(person)}, "
                + "whose id or e-mail address it has",
            "If not, correct that in the answer or in " + ReadSettings.Roll.Named + "."
        );

    public static string DescribeRoll(Roll roll, RollKey[] keys, int[] silent)
    {
        var columns = keys.Select(key => roll.Header.Naming(key.RollColumn));
        var order = string.Join(", then by ", columns.Append(roll.Header.Naming(roll.NameColumns)));
        var outcome =
            silent.Length == 0
                ? "All answered."
                : $"{Wording.Number(silent.Length)} did not answer, and so {(silent.Length == 1 ? "has" : "have")} "
                    + $"an empty list: {Wording.List([.. silent.Select(at => Wording.Quote(roll.Names[at]))])}.";
        return $"{roll.Table.Place} ({roll.Table.Description}): a roll of {Wording.Number(roll.Rows.Count)}, "
            + $"matched to the answers by {order}. {outcome}";
    }
}
