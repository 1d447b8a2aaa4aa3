namespace StableMatching.App;

/// <summary>The roles that suit a column, given its table and that table's layout.</summary>
internal static class RoleOptions
{
    private const int MostPlacesOffered = 30;

    /// <summary>Its present role is always among them.</summary>
    public static ColumnRole[] For(TableRoles table, int column, bool hasGroups)
    {
        var present = table[column];
        if (!MayChange(table, column))
        {
            return [present];
        }

        ColumnRole[] numbers = [ColumnUse.Seats, ColumnUse.Minimum];
        ColumnRole[] link = hasGroups ? [ColumnUse.Link] : [];
        if (!table.HasOwnSettings)
        {
            return [.. numbers.Concat(link).Append(present).Distinct()];
        }

        ColumnRole[] ofSide = table.Purpose switch
        {
            TablePurpose.Applicants when table.IsOfPeople => [],
            TablePurpose.Applicants =>
            [
                ColumnUse.HighestFirst,
                ColumnUse.LowestFirst,
                ColumnUse.YesFirst,
                ColumnUse.Tag,
                ColumnUse.Seats,
            ],
            _ => [.. numbers, .. link],
        };
        ColumnRole[] names = table.Names.Length == 0 ? [ColumnUse.Name] : [ColumnUse.Name, ColumnUse.PartOfName];
        ColumnRole[] unused = present.Use == ColumnUse.Kept ? [] : [ColumnUse.Nothing];
        names = table.TakesNames ? names : [];
        return [.. names.Concat(InList(table, column)).Concat(ofSide).Concat(unused).Append(present).Distinct()];
    }

    /// <summary>A table is never left without names: they move when another column is picked for them.</summary>
    public static bool MayChange(TableRoles table, int column) =>
        !table[column].IsName || (table.TakesNames && table.Names.Length > 1);

    private static IEnumerable<ColumnRole> InList(TableRoles table, int column)
    {
        var places = Math.Min(table.Lists.Length + (table[column].IsList ? 0 : 1), MostPlacesOffered);
        var choices = Enumerable.Range(1, places).Select(place => new ColumnRole(ColumnUse.Choice, place));
        return table.Layout switch
        {
            Layout.Choices when table.Lists.Except([column]).Any() && table[column].Use != ColumnUse.Chosen =>
            [
                ColumnUse.Chosen,
                ColumnUse.Rank,
                ColumnUse.Score,
            ],
            Layout.Choices => [ColumnUse.Chosen],
            Layout.Grid => [ColumnUse.GridColumn],
            Layout.Columns => choices,
            _ => choices.Append(ColumnUse.WholeList),
        };
    }
}
