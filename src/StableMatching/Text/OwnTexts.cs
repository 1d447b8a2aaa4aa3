namespace StableMatching.Text;

/// <summary>The user's texts that a sentence about a market may hold.</summary>
internal static class OwnTexts
{
    public static IEnumerable<string> Of(Market? market)
    {
        if (market is null)
        {
            return [];
        }

        var columns = market.Sides.SelectMany(side => market.Attributes(side).Columns);
        var priorities = market.Priorities?.Columns ?? [];
        var blocks = market.Tagged?.Blocks.SelectMany(ofHost => ofHost ?? []) ?? [];
        IEnumerable<string>?[] texts =
        [
            market.Labels,
            market.Applicants,
            market.Hosts,
            market.Groups?.Side.Names,
            market.Terms?.Names,
            market.Tagged?.Tags,
            blocks.Select(block => block.Name),
            columns.SelectMany(TextsOf),
            priorities.SelectMany(TextsOf),
        ];
        return texts.SelectMany(some => some ?? []);
    }

    private static IEnumerable<string> TextsOf(AttributeColumn column) =>
        column.Cells.Distinct().Select(cell => column.Texts[cell]).Append(column.Header);

    private static IEnumerable<string> TextsOf(Priority column) =>
        Enumerable
            .Range(0, column.Kind == PriorityKind.Categories ? column.LastLevel : 0)
            .Select(column.TextOf)
            .Append(column.Header);
}
