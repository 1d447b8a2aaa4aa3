namespace StableMatching.Formats.Reports;

/// <summary>One way of looking at a result: a section of the report, and a tab of the page.</summary>
internal sealed record ReportView(string Key, string Title, Func<ShownOutcome, ViewContext, Html> Show)
{
    /// <summary>Those that have something to say of this result. The outcome stands above them all.</summary>
    public static IEnumerable<ReportView> For(ShownOutcome shown, Nouns nouns)
    {
        var market = shown.Market;
        yield return new("summary", "Summary", SummaryView.Show);
        if (shown.Comparison is not null)
        {
            yield return new("changes", "Changes", ChangesView.Show);
        }

        if (!market.IsRoommates)
        {
            yield return new("hosts", nouns.Host.CapitalMany, HostsView.Show);
        }

        if (shown is ShownAllocation ? market.Groups is not null : LimitsView.Suits((ShownMatching)shown))
        {
            var title = market.DetailName is null ? nouns.Group.CapitalMany : "Limits";
            yield return shown is ShownAllocation
                ? Of<ShownAllocation>("limits", title, GroupsView.Show)
                : Of<ShownMatching>("limits", title, LimitsView.Show);
        }

        if (shown.Placements.Unmatched.Count > 0)
        {
            yield return new("unplaced", $"Without {OutcomeWords.PlaceOf(nouns).WithArticle}", UnplacedView.Show);
        }

        yield return new("pairs", market.IsRoommates ? "Who is with whom" : "Who goes where", PairsView.Show);
        if (shown is ShownMatching { HasWaitingLists: true })
        {
            yield return Of<ShownMatching>("waiting", "Waiting lists", WaitingView.Show);
        }

        if (shown is ShownMatching stable && CompareView.Suits(stable))
        {
            yield return Of<ShownMatching>("compare", "Compare", CompareView.Show);
        }

        yield return new("record", "Record", RecordView.Show);
    }

    /// <summary>A view of one kind of result.</summary>
    private static ReportView Of<T>(string key, string title, Func<T, ViewContext, Html> show)
        where T : ShownOutcome => new(key, title, (shown, context) => show((T)shown, context));
}
