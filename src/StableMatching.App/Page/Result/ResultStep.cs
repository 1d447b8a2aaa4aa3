namespace StableMatching.App;

/// <summary>The result, and the ways of looking at it.</summary>
internal sealed class ResultStep : PageStep
{
    public override StepName Name => StepName.Result;

    public override string Label => "Result";

    public override Dictionary<string, Func<Visit, Html>> Parts =>
        new()
        {
            [ResultView.Part] = visit =>
                ResultView.For(visit.Solved, visit.Nouns).Single(view => view.Key == visit.Path[2]).Show(visit),
            ["audit"] = AuditPanel.Verdict,
            ["steps"] = visit => StepsPanel.Show(visit.Loaded, visit.Number("page") ?? 0),
        };

    public override Dictionary<string, PageDownload> Downloads =>
        new() { ["chances.csv"] = new(LotteryView.WriteChances) };

    public override string Heading(Visit visit) => "The result";

    public override Html Show(Visit visit)
    {
        var solved = visit.Solved;
        if (solved.Shown is null)
        {
            return Charts.Verdict("bad", "Nobody could be placed within these limits", solved.Answer.Summary);
        }

        visit.Monitor.Begin("Drawing the result");
        return $"""
            {ResultView.Outcome(visit)}
            <section class="card" aria-label="Result">{Tabs(visit, ResultView.For(solved, visit.Nouns))}</section>
            {Onward(StepName.Send, "Send it out")}
            <section class="card" aria-label="Other things to do">
              {AuditPanel.Form(visit.Loaded.Market)}
              <details id="stepping"><summary>Step through the algorithm</summary>
              {StepsPanel.Show(visit.Loaded, step: 0)}</details>
            </section>
            """;
    }

    private static Html Tabs(Visit visit, List<ResultView> views)
    {
        var first = views[0];
        Html Tab(ResultView view) =>
            $"""
                <button type="button" role="tab" id="tab-{view.Key}" aria-controls="view"
                  aria-selected="{(view == first ? "true" : "false")}" tabindex="{(view == first ? 0 : -1)}"
                  data-load="part/{ResultView.Part}/{view.Key}" data-into="view"
                  data-tab="{view.Key}">{view.Title}</button>
                """;
        return $"""
            <div role="tablist" aria-label="Views">{Html.Each(views, Tab)}</div>
            <div id="view" role="tabpanel" aria-labelledby="tab-{first.Key}">{first.Show(visit)}</div>
            """;
    }
}
