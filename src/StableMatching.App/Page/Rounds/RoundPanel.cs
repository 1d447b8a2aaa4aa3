namespace StableMatching.App;

/// <summary>Offers a later round, and on every step of one says so, and what can be done.</summary>
internal static class RoundPanel
{
    public const string Part = "round";

    /// <summary>What stands under a step's heading. Most often it is nothing.</summary>
    public static Html Show(Visit visit)
    {
        if (visit.State.Step == StepName.Start)
        {
            return Html.Empty;
        }

        var unrepeated = SavedWork.Unrepeated(visit.State) is null ? Html.Empty : Unrepeated();
        var question = Html.If(OpenedMatch.IsChangedIn(visit.State), WhetherTold());
        return $"{question}{unrepeated}{(LaterRound.IsOn(visit.State) ? Banner(visit) : Html.Empty)}";
    }

    /// <summary>For a step that shows a result.</summary>
    public static Html Offer(Visit visit)
    {
        // The question above the step offers a round already, and from the result that was saved.
        if (OpenedMatch.IsChangedIn(visit.State))
        {
            return Html.Empty;
        }

        var isNext = LaterRound.IsOn(visit.State);
        return $"""
            <section class="card round-offer" aria-labelledby="round-offer-title">
              <div><h2 id="round-offer-title">{(isNext ? "More changes after this round?" : "Already published?")}</h2>
                <p>Once people have been told, take late answers, withdrawals and extra seats in a later round.
                You see who changes, and write only to them.</p></div>
              <button type="button" data-act="{LaterRound.Begin}">Start a later round</button>
            </section>
            """;
    }

    /// <summary>The changes so far, in a sentence.</summary>
    public static Html Changes(Visit visit)
    {
        if (visit.TryRun(visit.State)?.Shown?.Comparison is not { } comparison)
        {
            return $"There is no result as things stand.";
        }

        (ChangeKind Kind, string Words)[] kinds =
        [
            (ChangeKind.Withdrawn, "withdrawn"),
            (ChangeKind.New, "new"),
            (ChangeKind.Better, "better off"),
            (ChangeKind.Moved, "moved"),
            (ChangeKind.Worse, "worse off"),
        ];
        string[] counts =
        [
            .. from each in kinds
            let count = comparison.Kinds.Count(kind => kind == each.Kind)
            where count > 0
            select $"{Wording.Number(count)} {each.Words}",
        ];
        var losers = comparison.Kinds.Contains(ChangeKind.Worse) ? "" : " Nobody is worse off.";
        return $"{(counts.Length == 0 ? "So far, nobody changes." : $"So far: {Wording.List(counts)}.{losers}")}";
    }

    private static Html WhetherTold() =>
        $"""
            <section class="verdict ask" aria-labelledby="told-title">
              <p class="headline" id="told-title">Have you already told people their places?</p>
              <p>You have changed a saved match, so it is worked out afresh, and people may lose what it gave them.
              A later round starts from the saved result, and has your changes too.</p>
              <p class="row"><button type="button" class="primary"
                data-act="{LaterRound.Told}">Yes, make this a later round</button>
                <button type="button" data-act="{LaterRound.NotTold}">No, work it out afresh</button></p>
            </section>
            """;

    private static Html Unrepeated() =>
        Charts.Verdict(
            "ask",
            "This is not the result that was saved",
            [
                "Running the match again gave another one, as a search that does not finish can. "
                    + "“Changes” in the result shows who differs.",
                "A later round starts from the saved result, and not from this one.",
            ]
        );

    private static Html Banner(Visit visit)
    {
        var promise = LaterRound.KeepsPlaces(visit.State)
            ? "Everyone keeps what they were given, or gets something that they like as well or better. "
                + "Only your own rules can take it away."
            : "What people were given cannot be held for them in this kind of match, so some may lose it. "
                + "The result is only compared with the published one.";
        return $"""
            <section class="verdict round" aria-labelledby="round-title">
              <p class="headline" id="round-title">This is a later round</p>
              <p>{promise}</p>
              {visit.State.Step switch
              {
                  StepName.Rules => Editing(),
                  StepName.Result when visit.State.Baseline is null => Reviewing(),
                  _ => Html.Empty,
              }}
            </section>
            """;
    }

    private static Html Editing() =>
        $"""
            <p>Add files here, or type in withdrawals, late people and seats below.</p>
            <div class="row">{Picker(Role.Add, "Add late answers")}{Picker(Role.Rules, "Add withdrawals or rules")}
              <button type="button" class="primary" data-act="go?step=result">See who changes</button></div>
            <p role="status" data-lazy="{Part}">Working out who changes…</p>
            """;

    private static Html Reviewing() =>
        $"""
            <div class="row"><button type="button" data-act="go?step=rules">Change people or seats</button>
              <button type="button" data-act="go?step=send">Write to those who change</button></div>
            """;

    private static Html Picker(Role role, string label) =>
        $"""
            <form data-act="{LaterRound.AddFiles}?role={role.Keyword()}" data-on-change>
              <label class="button">{label}<input type="file"
                id="round-{role.Keyword()}" class="unseen" multiple></label>
            </form>
            """;
}
