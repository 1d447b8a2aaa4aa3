namespace StableMatching.Formats.Drafting;

/// <summary>Chooses the sheets of a workbook that hold a matching.</summary>
internal static class ClaimSheets
{
    public static ClaimColumnChoice[] Choose(OpenedInput opened, string? stated, ClaimedNames names, ReadLog log)
    {
        var tables = (stated is null ? OfOurs(opened, names) : null) ?? opened.Tables(stated);
        var chosen = tables is [var only] ? [Examine(only, names)] : Among(tables, names, log);
        var hidden = stated is null ? opened.HiddenSheets() : [];
        foreach (var sheet in hidden.Where(table => HoldsMatching(Examine(table, names))))
        {
            log.Assumptions.Add(ClaimFaults.NotOnHiddenSheet(sheet));
        }

        return chosen;
    }

    /// <summary>
    /// The sheets beside the pairs are most of a result's workbook, so they are not read. Null for any other.
    /// </summary>
    private static Table[]? OfOurs(OpenedInput opened, ClaimedNames names)
    {
        if (opened.Kind != InputKind.Workbook || opened.SheetNames() is not [SheetNames.Pairs, .., SheetNames.Summary])
        {
            return null;
        }

        var tables = opened.Tables(passesOver: SheetNames.IsBesidePairs);
        return ClaimHeader.IsOurs(tables[0], names) ? tables : null;
    }

    private static ClaimColumnChoice Examine(Table table, ClaimedNames names) =>
        new(ClaimHeader.Find(ClaimHeader.Upright(table, names), names), names);

    private static bool HoldsMatching(ClaimColumnChoice sheet) => sheet.HoldsPairs && !sheet.HoldsLists;

    private static ClaimColumnChoice[] Among(Table[] tables, ClaimedNames names, ReadLog log)
    {
        var isOurs = tables.Length > 0 && ClaimHeader.IsOurs(tables[0], names);
        ClaimColumnChoice[] sheets =
        [
            .. tables
                .Where((table, i) => i == 0 || !isOurs || !SheetNames.IsBesidePairs(NameOf(table)))
                .Select(table => Examine(table, names)),
        ];
        var paired = Array.FindAll(sheets, HoldsMatching);
        if (paired.Length == 0 || !RunOn(paired))
        {
            var offered = paired.Length == 0 ? sheets : paired;
            throw ClaimFaults
                .WhichSheet(tables[0].Place, [.. offered.Select(NameOf)], holdPairs: paired.Length > 0)
                .WithMissingValue(paired.Length == 0 ? tables : []);
        }

        var lacksValues = sheets
            .Except(paired)
            .ToLookup(sheet => !sheet.HoldsLists && sheet.Header.Table.Marks.Any(mark => mark.IsMissingValue));
        log.Assumptions.AddRange(
            lacksValues[true].Select(sheet => ClaimFaults.NotOnUnfinishedSheet(sheet.Header.Table))
        );
        string[] others = [.. lacksValues[false].Select(sheet => Wording.Quote(NameOf(sheet)))];
        if (others.Length > 0)
        {
            log.Notes.Add(
                $"Passed over {Wording.Count(others.Length, "sheet")} with no matching: {Wording.List(others)}."
            );
        }

        return paired;
    }

    private static string NameOf(Table table) => table.Place.Sheet ?? "";

    private static string NameOf(ClaimColumnChoice sheet) => NameOf(sheet.Header.Table);

    /// <summary>A long result runs on over sheets named "Matching", "Matching 2" and so on.</summary>
    private static bool RunOn(ClaimColumnChoice[] sheets) =>
        sheets.Index().Skip(1).All(sheet => NameOf(sheet.Item) == $"{NameOf(sheets[0])} {sheet.Index + 1}");
}
