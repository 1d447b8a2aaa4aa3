namespace StableMatching.App;

/// <summary>Tells whether a column could be a priority, and in which order it would most likely go.</summary>
internal static class PriorityOffer
{
    private const int MostCategories = 12;

    /// <summary>Null if nothing sensible could go first by it.</summary>
    public static PriorityRequest? For(OtherColumn column, Market market)
    {
        var (header, reference, values) = column;
        if (values.Length == 0 || (values.Length == 1 && !column.HasBlanks) || IsAboutNobody(header))
        {
            return null;
        }

        if (Comments.AreUnder(header) && !column.HoldsNumbers)
        {
            return null;
        }

        if (values.All(text => PriorityLevels.AnswerIn(text) is not null) || NamesHosts(column, market))
        {
            return new PriorityRequest(reference, Kind: null, []);
        }

        if (column.IsPersonal)
        {
            return null;
        }

        if (column.HoldsNumbers || HoldsDates(column))
        {
            var isMerit =
                HeaderWords.MeansScore(header) || (HeaderWords.MeansMerit(header) && !IsCalledPriority(header));
            return new PriorityRequest(reference, isMerit ? PriorityKind.Highest : PriorityKind.Lowest, []);
        }

        // A statement has no way to write a category that holds one of its own signs.
        var areCategories = column.Repeats && values.Length is > 1 and <= MostCategories;
        return areCategories && !values.Any(text => text.AsSpan().ContainsAny(",>:"))
            ? new PriorityRequest(
                reference,
                PriorityKind.Categories,
                [.. values.Order(StringComparer.OrdinalIgnoreCase)]
            )
            : null;
    }

    public static bool HoldsDates(OtherColumn column) => column.Values.All(text => Moment.In(text) is not null);

    private static bool IsCalledPriority(string header) =>
        header.Contains("priorit", StringComparison.OrdinalIgnoreCase);

    private static bool IsAboutNobody(string header) =>
        HeaderWords.MeansId(header)
        || HeaderWords.MeansRemark(header)
        || HeaderWords.Spaced(header).Split(' ').Any(word => word is "phone" or "telephone" or "mobile" or "email");

    private static bool NamesHosts(OtherColumn column, Market market)
    {
        bool IsName(string text) => market.HostSide.Names.Find(text) >= 0 || market.Groups?.Side.Names.Find(text) >= 0;
        bool Names(string text) => IsName(text) || text.Split([';', ','], StringSplitOptions.TrimEntries).Any(IsName);
        return !column.HoldsNumbers && column.Values.Count(Names) * 2 >= column.Values.Length;
    }
}
