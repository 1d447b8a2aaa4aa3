namespace StableMatching.App;

/// <summary>One tab of a result: a view of the report, or one that needs controls.</summary>
internal sealed record ResultView(string Key, string Title, Func<Visit, ViewContext, Html> Draw)
{
    /// <summary>The part that serves them, each under its key.</summary>
    public const string Part = "view";

    /// <summary>The report's views, with the people after the first, and the lottery before the last.</summary>
    public static List<ResultView> For(SolvedMarket solved, Nouns nouns)
    {
        var shown = solved.Shown!;
        List<ResultView> views =
        [
            .. ReportView
                .For(shown, nouns)
                .Select(view => new ResultView(view.Key, view.Title, (_, context) => view.Show(shown, context))),
        ];
        views.Insert(1, new("people", PeopleView.Title, (visit, context) => PeopleView.Show(solved, visit, context)));
        if (solved is Solution solution && LotteryView.Suits(solution.Matching))
        {
            views.Insert(
                views.Count - 1,
                new("lottery", "Lottery", (visit, context) => LotteryView.Show(solution, visit, context))
            );
        }

        return views;
    }

    /// <summary>How it came out, for above the tabs.</summary>
    public static Html Outcome(Visit visit) =>
        OutcomeView.Show(visit.Solved.Shown!, visit.ViewContext(Part, "summary"));

    public Html Show(Visit visit)
    {
        var questions = Key == "summary" ? new ReadingPanel(new FilesAsRead(visit)).Reminder() : Html.Empty;
        return $"{questions}{Draw(visit, visit.ViewContext(Part, Key))}";
    }
}
