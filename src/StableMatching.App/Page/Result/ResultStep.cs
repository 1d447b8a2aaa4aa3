namespace StableMatching.App;

/// <summary>The result, and the ways of looking at it.</summary>
internal sealed class ResultStep : PageStep
{
    public override StepName Name => StepName.Result;

    public override string Label => "Result";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new([.. WhatIf.Actions, .. LaterRound.Actions])
        {
            [RemedyPanel.Name] = RemedyPanel.Apply,
            [Overruled.Action] = Overruled.Forbid,
        };

    public override Dictionary<string, Func<Visit, Html>> Parts =>
        new()
        {
            [ResultView.Part] = visit => Views(visit).Single(view => view.Key == visit.Path[2]).Show(visit),
            [RemedyPanel.Name] = RemedyPanel.Fill,
            [RoundPanel.Part] = RoundPanel.Changes,
            ["audit"] = AuditPanel.Verdict,
            ["steps"] = visit => StepsPanel.Show(visit.Loaded, visit.Number("page") ?? 0),
        };

    public override Dictionary<string, PageDownload> Downloads =>
        new() { ["chances.csv"] = new(LotteryView.WriteChances) };

    public override string Heading(Visit visit) => visit.State.Baseline is null ? "The result" : "What if…";

    public override Html Show(Visit visit)
    {
        var isTrying = visit.State.Baseline is not null;
        var top = isTrying ? WhatIf.Editors(visit) : MethodUsed(visit);
        if (visit.TryRun(visit.State)?.Shown is null)
        {
            return $"{top}{NoResult.Show(visit)}{RemedyPanel.Show(visit)}";
        }

        visit.Monitor.Begin("Drawing the result");
        Html outcome = $"{top}{ResultView.Outcome(visit)}{Overruled.Show(visit)}{new OpenColumns(visit).Show()}";
        Html views = $"""
            <section class="card" id="views" aria-label="Result"><h2 class="unseen">In detail</h2>
              {Tabs(visit, Views(visit))}</section>
            """;
        var remedies = RemedyPanel.Show(visit);
        if (isTrying)
        {
            return $"{outcome}{views}{remedies}";
        }

        return $"""
            {outcome}
            {Html.If(visit.HasOpenedSaved, RoundPanel.Offer(visit))}
            {(LaterRound.IsOn(visit.State) ? (Html)$"{views}{remedies}" : $"{remedies}{views}")}
            {WhatIf.Offer()}
            {Onward(StepName.Send, "Send it out")}
            {Html.If(!visit.HasOpenedSaved, RoundPanel.Offer(visit))}
            <section class="card" aria-label="Other things to do">
              {AuditPanel.Form(visit.Loaded.Market)}
              {StepsPanel.Fold(visit)}
            </section>
            """;
    }

    private static List<ResultView> Views(Visit visit)
    {
        var views = ResultView.For(visit.Solved, visit.Nouns);
        views = [.. views.OrderByDescending(view => view.Key == "changes" && LaterRound.IsOn(visit.State))];
        return visit.State.Baseline is null ? views : [WhatIf.Moves, .. views];
    }

    private static Html MethodUsed(Visit visit)
    {
        var method = Method.In(visit.State, visit.Loaded);
        var isUsual = method == Method.Usual(visit.State.Job, visit.Loaded);
        return $"""
            <p class="method-used">Method: <b>{new MethodWords(visit).Name(method)}</b>{(isUsual
              ? ", the usual choice here." : ".")} <button type="button" class="link" id="compare-methods"
              data-act="go?step=methods">Compare the methods</button></p>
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
