namespace StableMatching.App;

/// <summary>The keys of the settings that speak of one table.</summary>
/// <param name="Table">Those that every table has.</param>
/// <param name="Minimum">Null if the table has no minimums.</param>
/// <param name="Link">Null if it cannot link hosts and groups.</param>
internal sealed record TableKeys(TableSettings Table, string? Minimum, string? Link)
{
    public string Name => Table.NameColumn.Key;

    public string Lists => Table.ChoiceColumns.Key;

    public string Seats => Table.CapacityColumn.Key;

    public string Ignored => Table.IgnoreColumns.Key;

    public string Layout => Table.Layout.Key;

    /// <summary>Those whose values are columns, which mean nothing on another sheet.</summary>
    public string[] OfColumns => [Name, Lists, Seats, Ignored, .. new[] { Minimum, Link }.OfType<string>()];

    public string[] All => [.. OfColumns, Layout, Table.Sheet.Key, Table.HeaderRow.Key, Table.Rows.Key];

    public static TableKeys Of(TablePurpose purpose) =>
        purpose switch
        {
            TablePurpose.Applicants => new(ReadSettings.Applicants, Minimum: null, Link: null),
            TablePurpose.Groups => new(
                ReadSettings.GroupTable,
                ReadSettings.GroupMinimumColumn.Key,
                ReadSettings.GroupHostsColumn.Key
            ),
            _ => new(ReadSettings.Hosts, ReadSettings.HostMinimumColumn.Key, ReadSettings.HostGroupColumn.Key),
        };

    /// <summary>The table that a setting speaks of. Those of no table are given to the applicants'.</summary>
    public static TablePurpose PurposeOf(string key) =>
        Array.Find([TablePurpose.Hosts, TablePurpose.Groups], purpose => Of(purpose).All.Contains(key));
}
