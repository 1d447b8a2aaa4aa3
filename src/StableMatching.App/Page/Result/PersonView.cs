namespace StableMatching.App;

/// <summary>One participant's result and its reasons; and for a host, who is there and who is waiting.</summary>
internal sealed class PersonView(ShownOutcome shown, ViewContext context, Side side, int who)
{
    private const int LongestList = 300;

    private readonly Market market = shown.Market;
    private readonly Nouns nouns = context.Nouns;

    /// <summary><paramref name="drawn"/> holds the other lotteries that were last run, if any.</summary>
    public Html Show(Chances? drawn)
    {
        var explanation = shown.Explainer.Explain(side, who);
        var needsAttention = side == Side.Hosts ? shown.MissesMinimum(who) : shown.IsUnplaced(who);
        var calm = explanation.Partners.Count > 0 ? "good" : "plain";
        string[] theory = [.. new[] { explanation.Certainty, explanation.Possibilities(market) }.OfType<string>()];
        return $"""
            <p><button type="button" class="link" data-load="{context.Address}"
              data-into="view">← Find someone else</button></p>
            <h3 tabindex="-1" data-focus>{explanation.Name} <span class="tag">{nouns[side].One}</span></h3>
            {Charts.Verdict(needsAttention ? "ask" : calm, context.Tell(explanation.Verdict), [])}
            {(side == Side.Hosts ? OfHost(explanation) : OfApplicant(explanation, drawn))}
            {Html.If(theory.Length > 0, context.Fold(
                "Could it have been otherwise?", Html.Each(theory, sentence => $"<p>{context.Tell(sentence)}</p>")))}
            """;
    }

    private static Html More(int count) =>
        Html.If(count > LongestList, $"""<p class="quiet">These are the first {LongestList} of {count:N0}.</p>""");

    private Html OfApplicant(Explanation explanation, Chances? drawn) =>
        $"""
            {Html.Maybe(drawn, Odds)}
            {Html.If(explanation.Reasons.Count > 0, $"""
                <h4>Why not {(explanation.Partners.Count > 0 ? "a higher choice" : "any of the choices")}?</h4>
                {Reasons(explanation.Reasons)}
                """)}
            """;

    /// <summary>A host that ranks nobody has no order of waiting, and nobody whom it would rather have had.</summary>
    private Html OfHost(Explanation explanation)
    {
        var placed = shown.Placements.LoadOf(who);
        var ranks = market.HostsRank;
        return $"""
            {Html.If(placed > 0, $"<h4>Placed here ({placed:N0})</h4>{Placed(ranks)}{More(placed)}")}
            {Html.Maybe(ranks ? shown as ShownMatching : null, Waiting)}
            {Html.If(ranks && explanation.Reasons.Count > 0,
                context.Fold($"Why other {nouns.Applicant.Many} are not here", Reasons(explanation.Reasons)))}
            """;
    }

    private Html Placed(bool ranks)
    {
        var placements = shown.Placements;
        var values = new PriorityColumns(market);
        string[] rank = ranks ? [$"#{nouns.Host.One}'s rank of them"] : [];
        var listing = new Listing(
            "placed-here",
            "Placed here",
            [nouns.Applicant.One, .. market.DetailColumn(), "#Their choice", .. rank, .. values.Headings]
        );
        return listing.Table(placements.OfHost(who).Take(LongestList), pair => $"""
                <th scope="row">{context.Name(market, Side.Applicants, pair.Applicant)}</th>
                {Html.Each(market.DetailCell(placements.Named(pair)), cell => $"<td>{cell.Text}</td>")}
                <td class="number">{Wording.Rank(placements.ApplicantsRankOf(pair))}</td>
                {Html.If(ranks, $"""<td class="number">{Wording.Rank(placements.RanksOf(pair).ByHost)}</td>""")}
                {values.At(who, pair.BackPosition)}
                """);
    }

    private Html Waiting(ShownMatching matching)
    {
        var count = matching.WaitingLists[who].Count;
        return Html.If(
            count > 0,
            $"<h4>Waiting list ({count:N0})</h4>{WaitingView.Of(matching, who, LongestList, context)}{More(count)}"
        );
    }

    private Html Reasons(IReadOnlyList<Reason> reasons) =>
        $"""<ol class="reasons">{Html.Each(reasons.Take(LongestList), Reason)}</ol>{More(reasons.Count)}""";

    private Html Reason(Reason reason)
    {
        var others = side.Other();
        var other =
            others == Side.Hosts && reason.JointChoice is not null
                ? (Html)$"{UnplacedView.Wanted(reason)}"
                : context.Name(market, others, market.IndexOf(others, reason.Other));
        return $"""
            <li><span class="rank">{(reason.Rank is { } rank ? Wording.Ordinal(rank) : "")}</span>
            <div><b>{other}</b> <span class="tag">{UnplacedView.Briefly(reason, nouns)}</span>
            <p>{context.Tell(reason.Text)}</p></div></li>
            """;
    }

    private Html Odds(Chances chances) =>
        $"""
            <h4>Over {chances.Draws:N0} other lotteries</h4>
            {new Listing("odds", "Chances", "Result", "#Chance", "Share").Table(chances.Outcomes(who), odds => $"""
                <th scope="row">{odds.Host ?? $"No {OutcomeWords.PlaceOf(nouns).One}"}{Narrator.On(odds.Terms)}</th>
                <td class="number">{(double)odds.Draws / chances.Draws:0.#%}</td><td
                    class="wide">{Charts.Share((double)odds.Draws / chances.Draws)}</td>
                """)}
            """;
}
