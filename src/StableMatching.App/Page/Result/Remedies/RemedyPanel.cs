namespace StableMatching.App;

/// <summary>The changes that would mend a result, each measured by running it, and applied in one click.</summary>
internal static class RemedyPanel
{
    public const string Name = "remedy";

    /// <summary>Empty where all is well.</summary>
    public static Html Show(Visit visit)
    {
        var solved = visit.TryRun(visit.State);
        var isWell =
            solved is not (null or Solution { Matching.Impasse: not null })
            && ResultFigures.Of(solved) is { Unplaced: [], MissedCount: 0 };
        var isAutomatic =
            Preview.IsQuick(visit.Loaded.Market) && (visit.State.Baseline is null || solved?.Shown is null);
        return Html.If(
            !isWell,
            $"""
            <section class="card" id="remedies" aria-labelledby="remedies-title">
              <h2 id="remedies-title">What would help</h2>
              {Preview.Slot("remedy-list", Name, isAutomatic, "Look for remedies")}
            </section>
            """
        );
    }

    /// <summary>Each request makes one more run, so that the user never waits behind all of them.</summary>
    public static Html Fill(Visit visit)
    {
        var solved = visit.TryRun(visit.State);
        var amendments = new Amendments(visit).For(solved);
        var tried = visit.Number("tried") ?? 0;
        if (tried + 1 >= amendments.Length)
        {
            return List(visit, solved, amendments);
        }

        Try(visit, solved, amendments[tried]);
        return Preview.Lazy($"remedy-list-{tried}", $"{Name}?tried={tried + 1}");
    }

    /// <summary>What it tells the user is measured again, on the full run.</summary>
    public static PageState Apply(Visit visit)
    {
        var before = visit.TryRun(visit.State);
        var amendment = new Amendments(visit).For(before).FirstOrDefault(each => each.Key == visit.Field("key"));
        if (amendment is null)
        {
            visit.Notice = "That no longer applies.";
            return visit.State;
        }

        var state = Amended(visit, amendment);
        var effect = Effect.Between(visit, before, visit.Run(state));
        string[] sentences = effect is null ? [] : [.. effect.Gains, .. effect.Losses];
        var label = amendment.LabelFor(effect);
        var done = $"Done: {char.ToLowerInvariant(label[0])}{label[1..]}.";
        visit.Notice = string.Join(' ', sentences.Prepend(done));
        return state;
    }

    /// <summary>Those that help, best first.</summary>
    private static Html List(Visit visit, SolvedMarket? solved, Amendment[] amendments)
    {
        var tried = (
            from amendment in amendments
            let effect = Try(visit, solved, amendment)
            where effect is { Helps: true }
            orderby amendment.Cost is not null, effect!.Rank
            select (Amendment: amendment, Effect: effect!)
        ).ToArray();

        // Which rule or minimum to give up is a choice that no figure makes, so those are all shown.
        var helping = tried
            .Where(
                (each, at) =>
                    each.Amendment.Cost is not null
                    || each.Amendment.Key == SeatRow.MinimumKeyword
                    || !tried.Take(at).Any(earlier => earlier.Effect.ReadsAs(each.Effect))
            )
            .Select(each => Row(each.Amendment, each.Effect))
            .ToArray();
        var figures = solved is null ? null : ResultFigures.Of(solved);
        var why = figures?.Unplaced.Length > 0 ? DeadEnds.Why(visit.Loaded.Market, visit.Nouns) : null;
        if (helping.Length > 0)
        {
            return $"""
                {Html.Maybe(why, sentence => $"<p>{sentence}</p>")}
                <ul class="remedies">{Html.Each(helping, row => row)}</ul>
                """;
        }

        return $"""
            <p>{why ?? "None of the usual changes helps here. You can try your own."}</p>
            {Html.If(figures is null, $"""
                <p class="row"><button type="button" data-act="go?step=rules">Change the rules or seats</button>
                  <button type="button" data-act="go?step=methods">Choose another method</button></p>
                """)}
            """;
    }

    /// <summary>The method stays, even if the change would make another the usual one.</summary>
    public static PageState Amended(Visit visit, Amendment amendment) =>
        amendment.Apply(visit.In(Method.In(visit.State, visit.Loaded).StatedIn(visit.State)));

    private static Effect? Try(Visit visit, SolvedMarket? before, Amendment amendment)
    {
        try
        {
            return Effect.Between(visit, before, Preview.Run(visit, Amended(visit, amendment)));
        }
        catch (InvalidInputException)
        {
            // It contradicts a rule or a limit, so it is no remedy.
            return null;
        }
    }

    private static Html Row(Amendment amendment, Effect effect)
    {
        var id = $"remedy-{amendment.Key}";
        var costs = effect.Losses.Concat(effect.BrokenPromises).Append(amendment.Cost).OfType<string>();
        return $"""
            <li id="{id}"><div><button type="button" id="{id}-apply" aria-describedby="{id}-effect"
              data-act="{Visit.Address(Name, ("key", amendment.Key))}">{amendment.LabelFor(effect)}</button>
              {Html.Maybe(amendment.Detail, detail => $"""<p class="quiet">{detail}</p>""")}</div>
              <ul class="trade-offs" id="{id}-effect">
                {Html.Each(effect.Gains, gain => $"""<li class="kept">{gain}</li> """)}
                {Html.If(effect.HarmsNobody, $"""<li class="kept">Nobody is worse off.</li> """)}
                {Html.Each(costs, cost => $"""<li class="lost">{cost}</li> """)}
                <li class="quiet">The choices would add up to {effect.RankSum:N0}.
                  {(effect.IsCutShort ? Preview.CutShort : "")}</li>
              </ul></li>
            """;
    }
}
