namespace StableMatching.Formats.Drafting;

/// <summary>Faults in the tables of capacities, groups and couples.</summary>
internal static class SupplementaryFaults
{
    private const string CoupleColumns = "Give each choice a row of four cells: member, member, host, host.";

    public static Problem HostWithoutCapacity(Place table, Who host, string? nearest) =>
        Fault.At(
            table,
            $"{host} has no capacity here. "
                + (nearest is null ? "Add one." : $"Add one, or correct {Wording.Quote(nearest)} if that is meant."),
            [("name", host), ("nearest", nearest)]
        );

    public static Problem RepeatedCapacity(Place cell, Who host, string earlierRow) =>
        Fault.At(cell, $"{host} is listed twice, here and at {earlierRow}. Remove one.", [("name", host)]);

    public static Problem MisspeltHost(Place cell, string name, string nearest) =>
        Fault.At(
            cell,
            $"{Wording.Quote(name)} is not one of the hosts. Did you mean {Wording.Quote(nearest)}? "
                + $"If they are two hosts, give {Wording.Quote(nearest)} a row here too.",
            [("name", name), ("nearest", nearest)]
        ) with
        {
            KnownNames = [nearest],
        };

    public static Problem EmptyTableOfGroups(Place table) =>
        Fault.At(table, "the table of groups is empty. Check that it was saved, and is the right one.");

    public static Problem SeveralGroupColumns(Table hosts, int first, int second)
    {
        var columns = $"{hosts.ColumnName(first)} or {hosts.ColumnName(second)}";
        return Fault.At(
            hosts.Place,
            $"each host's group could be in {columns}. Say which with " + ReadSettings.HostGroupColumn.Named + ".",
            [("columns", columns)]
        );
    }

    public static Problem GroupsWithoutHosts(Place table) =>
        Fault.At(
            table,
            "nothing says which hosts are in these groups. Give the hosts' table a column that names each one's group, "
                + "or this table a column that lists each group's hosts. If there is one, name it with "
                + ReadSettings.HostGroupColumn.Named
                + " or "
                + ReadSettings.GroupHostsColumn.Named
                + "."
        );

    public static Problem GroupsWithoutCapacities(Place table) =>
        Fault.At(
            table,
            "no column holds the groups' capacities. Add one, or name it with "
                + ReadSettings.GroupTable.CapacityColumn.Named
                + "."
        );

    public static Problem HostsOfGroupDisagree(Place row, Who host, Who other, Who group) =>
        Fault.At(
            row,
            $"{host} and {other} are both in {group}, but their lists differ, and a group has one list for all its "
                + "hosts. Give them the same list, or take them out of the group.",
            [("name", host)]
        );

    public static Problem GroupLayoutDoesNotFit(Place table) =>
        Fault.At(
            table,
            "no column here names applicants in that layout. Leave out "
                + ReadSettings.GroupTable.Layout.Unset
                + " and "
                + ReadSettings.GroupTable.ChoiceColumns.Unset
                + "."
        );

    public static Problem CoupleRowTooLong(Place row) =>
        Fault.At(row, $"this row has more than four cells. {CoupleColumns}");

    public static Problem CoupleRowWithoutMembers(Place row) =>
        Fault.At(row, $"this row does not name two members. {CoupleColumns}");

    public static Problem CouplesWithoutHosts(Place table) =>
        Fault.At(table, $"this table of couples names no hosts. {CoupleColumns}");
}
