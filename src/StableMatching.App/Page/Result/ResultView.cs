namespace StableMatching.App;

/// <summary>One tab of a result: a view of the report, or one that needs controls.</summary>
internal sealed record ResultView(string Key, string Title, Func<Visit, ViewContext, Html> Draw)
{
    /// <summary>The part that serves them, each under its key.</summary>
    public const string Part = "view";

    /// <summary>The report's views, with the people after the first, and the lottery before the last.</summary>
    public static List<ResultView> For(SolvedMarket solved)
    {
        var shown = solved.Shown!;
        List<ResultView> views =
        [
            .. ReportView
                .For(shown)
                .Select(view => new ResultView(view.Key, view.Title, (_, context) => view.Show(shown, context))),
        ];
        if (solved is not Solution solution)
        {
            return views;
        }

        views.Insert(1, new("people", "Find a person", (visit, context) => PeopleView.Show(solution, visit, context)));
        if (LotteryView.Suits(solution.Matching))
        {
            views.Insert(
                views.Count - 1,
                new("lottery", "Lottery", (visit, context) => LotteryView.Show(solution, visit, context))
            );
        }

        return views;
    }

    public Html Show(Visit visit) => Draw(visit, visit.ViewContext(Part, Key));
}
