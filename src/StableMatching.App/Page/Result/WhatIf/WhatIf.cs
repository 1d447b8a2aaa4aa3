namespace StableMatching.App;

/// <summary>
/// Trying changes on a result. The state before them is set aside as the <see cref="PageState.Baseline"/>, and is
/// compared with only here. It is never one of the files, so nothing that is sent out can take it for a published
/// round.
/// </summary>
internal static class WhatIf
{
    public const string Undecided = "First keep or discard the changes that you are trying.";

    public static Dictionary<string, Func<Visit, PageState>> Actions =>
        new()
        {
            ["what-if"] = Begin,
            ["what-if-method"] = ChangeMethod,
            ["keep-changes"] = Keep,
            ["discard-changes"] = Discard,
        };

    /// <summary>The first tab while changes are tried.</summary>
    public static ResultView Moves { get; } = new("moves", "Who moves", Compare);

    public static Html Offer() =>
        $"""
            <section class="card title-row" aria-labelledby="what-if-title"><div><h2 id="what-if-title">What if…</h2>
              <p>Change seats, rules, people or the method, and see who would move. You can go back.</p></div>
              <button type="button" id="what-if" data-act="what-if">Try a change</button></section>
            """;

    /// <summary>It stands above every step until the user has decided.</summary>
    public static Html Banner(Visit visit)
    {
        if (visit.State.Baseline is null)
        {
            return Html.Empty;
        }

        var isAtResult = visit.State.Step == StepName.Result;
        Html back = $"""<button type="button" id="see-moves" data-act="go?step=result">See who moves</button>""";
        return $"""
            <section class="trying row" aria-label="Trying changes">
              <p><b>You are trying changes.</b> {(isAtResult ? Tally(visit) : Html.Empty)}</p>
              {Html.If(!isAtResult, back)}
              <button type="button" class="primary" id="keep-changes" data-act="keep-changes">Keep these
                changes</button>
              <button type="button" id="discard-changes" data-act="discard-changes">Discard</button></section>
            """;
    }

    public static Html Editors(Visit visit)
    {
        var isFresh = new TriedChanges(visit).Sentences.Length == 0;
        Html Fold(bool suits, string key, string title, Func<Visit, Html> show, bool isOpen = false) =>
            suits
                ? $"""
                    <details id="what-if-{key}" {Html.If(isOpen, $"open")}><summary>{title}</summary>
                      {show(visit)}</details>
                    """
                : Html.Empty;
        return $"""
            <section class="card" id="what-if-editors" aria-label="Changes to try">
              {Fold(SeatsEditor.Suits(visit), "seats", "Change seats or minimums", SeatsEditor.Show, isFresh)}
              {Fold(RulesEditor.Suits(visit), "rules", "Change the rules", RulesEditor.Show)}
              {Fold(PeopleEditor.Suits(visit), "people", "Change who takes part", PeopleEditor.Show)}
              {Fold(suits: true, "method", "Change the method", MethodPicker)}
            </section>
            """;
    }

    /// <summary>The editors may be long, so what they come to stays in sight.</summary>
    private static Html Tally(Visit visit)
    {
        var before = visit.TryRun(visit.State.Baseline!)?.Shown;
        var after = visit.TryRun(visit.State)?.Shown;
        if (before is null || after is null)
        {
            return $"With them there is no result.";
        }

        var kinds = ChangesView.Compare(before, after).Kinds;
        int Count(ChangeKind kind) => kinds.Count(each => each == kind);
        var others = kinds.Length - Count(ChangeKind.Same) - Count(ChangeKind.Better) - Count(ChangeKind.Worse);
        return Count(ChangeKind.Same) == kinds.Length
            ? (Html)$"Nobody moves."
            : $"""
                {Count(ChangeKind.Better):N0} better off, {Count(ChangeKind.Worse):N0} worse
                off{(others == 0 ? "" : $", {Wording.Count(others, "other change")}")}.
                <a href="#views">See who moves</a>
                """;
    }

    private static PageState Begin(Visit visit)
    {
        // The method stays, even if a change would make another the usual one.
        var stated = Method.In(visit.State, visit.Loaded).StatedIn(visit.State);
        return stated with { Baseline = visit.State.Baseline ?? visit.State, Step = StepName.Result };
    }

    private static PageState Keep(Visit visit)
    {
        visit.Notice = "The changes are kept.";
        return visit.State with { Baseline = null };
    }

    private static PageState Discard(Visit visit)
    {
        visit.Notice = "The changes are discarded.";
        return (visit.State.Baseline ?? visit.State) with { Step = StepName.Result };
    }

    private static PageState ChangeMethod(Visit visit)
    {
        var method = Method.Find(visit.Field("goal")) ?? Method.In(visit.State, visit.Loaded);
        visit.Notice = new MethodCard(visit, method).Dropped();
        return method.ChosenIn(visit.State, visit.Loaded);
    }

    private static Html MethodPicker(Visit visit)
    {
        var words = new MethodWords(visit);
        var chosen = Method.In(visit.State, visit.Loaded);
        var choices =
            from method in Method.All
            where method == chosen || method.Suits(visit.Loaded)
            select new SettingChoice(method.Keyword, words.Name(method));
        return $"""
            <form class="fields" data-act="what-if-method" data-on-change><div class="field">
              <label for="goal">Method</label>
              <select id="goal" name="goal">{SettingFields.Options(choices, chosen.Keyword)}</select></div></form>
            {new MethodSwitches(visit).Show()}
            """;
    }

    private static Html Compare(Visit visit, ViewContext context)
    {
        var tried = new TriedChanges(visit).Sentences;
        if (tried.Length == 0)
        {
            return $"<p>Nothing is changed yet. Make a change above, and those who move are listed here.</p>";
        }

        return $"""
            <ul class="tried" aria-label="Changes tried">{Html.Each(tried, sentence => $"<li>{sentence}</li> ")}</ul>
            {Html.Maybe(visit.TryRun(visit.State.Baseline!)?.Shown, before =>
                ChangesView.Between(before, visit.Solved.Shown!, context))}
            """;
    }
}
