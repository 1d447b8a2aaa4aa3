namespace StableMatching.App;

/// <summary>Finds anyone on either side, and gives their explanation.</summary>
internal static class PeopleView
{
    private const int LongestList = 200;

    private static readonly Listing People = new("people-rows", "Everyone", "Name", "Side", "Result")
    {
        Search = "Type a name",
    };

    public static Html Show(Solution solution, Visit visit, ViewContext context)
    {
        var shown = solution.Shown;
        var side = shown.Market.Own(Keywords.Find<Side>(visit.Field("side")) ?? Side.Applicants);
        return visit.Number("who") is { } who && who < shown.Market[side].Count
            ? Person(shown, context, side, who, solution.LastDrawn)
            : Search(shown, context);
    }

    private static Html Search(ShownMatching shown, ViewContext context)
    {
        var market = shown.Market;
        var matching = shown.Matching;
        string Result(Side side, int who) =>
            side switch
            {
                Side.Hosts => $"{Wording.Number(matching.LoadOf(who))} of "
                    + $"{Wording.Count(market.HostSide.Capacities[who], "seat")} filled",
                _ when matching.OfApplicant(who) is [_, ..] places => Wording.List([
                    .. places.Select(place => market.Hosts[place.Host]),
                ]),
                _ => "Unplaced",
            };

        // Where names are numbers, "12" is in many of them, so the one that is called just that comes first.
        var exact = market.Sides.ToDictionary(side => side, side => market[side].Names.Find(context.Query));
        var everyone = market
            .Sides.SelectMany(side => Enumerable.Range(0, market[side].Count).Select(who => (Side: side, Who: who)))
            .OrderBy(person => person.Who != exact[person.Side]);
        return $"""
            <p>Choose a name to see their result, and why they did not get a higher choice.</p>
            {People.Of(context, everyone, person => [market[person.Side].Names[person.Who]], person => $"""
                <th scope="row">{context.Name(
                    market, person.Side, person.Who)}</th><td>{person.Side.Noun()}</td>
                      <td>{Result(person.Side, person.Who)}</td>
                """)}
            """;
    }

    private static Html Person(ShownMatching shown, ViewContext context, Side side, int who, Chances? drawn)
    {
        var market = shown.Market;
        var matching = shown.Matching;
        var explanation = matching.Explainer.Explain(side, who);
        Html Names(string title, IReadOnlyList<int> applicants) =>
            Html.If(
                applicants.Count > 0,
                $"""
            <h4>{title} ({applicants.Count:N0})</h4>
            <ol class="names">{Html.Each(
                applicants.Take(LongestList),
                  applicant => $"<li>{context.Name(market, Side.Applicants, applicant)}</li>")}</ol>
            {More(applicants.Count)}
            """
            );
        return $"""
            <p><button type="button" class="link" data-load="{context.Address}"
              data-into="view">← Find someone else</button></p>
            <h3 tabindex="-1" data-focus>{explanation.Name} <span class="tag">{side.Noun()}</span></h3>
            {Charts.Verdict(
                explanation.Partners.Count > 0 ? "good" : "plain",
                explanation.Verdict,
                new[] { explanation.Certainty, explanation.Possibilities(market) }.OfType<string>())}
            {(side != Side.Hosts ? Odds(drawn, who) : Html.Each<Html>(
                [Names("Placed here", [.. matching.OfHost(who).Select(place => place.Applicant)]),
                    Names("Waiting list", matching.Explainer.WaitingList(who))],
                list => list))}
            {Html.If(explanation.Reasons.Count > 0, $"""
                <h4>Why not {(explanation.Partners.Count > 0 ? "a higher choice" : "any of the choices")}?</h4>
                <ol class="reasons">{Html.Each(
                    explanation.Reasons.Take(LongestList),
                      reason => Reason(market, context, side.Other(), reason))}</ol>
                {More(explanation.Reasons.Count)}
                """)}
            """;
    }

    private static Html More(int count) =>
        Html.If(count > LongestList, $"""<p class="quiet">These are the first {LongestList} of {count:N0}.</p>""");

    private static Html Reason(Market market, ViewContext context, Side side, Reason reason) =>
        $"""
        <li><span class="rank">{(reason.Rank is { } rank ? Wording.Ordinal(rank) : "")}</span>
        <div><b>{(side == Side.Hosts && reason.JointChoice is not null
            ? (Html)$"{UnplacedView.Wanted(reason)}"
            : context.Name(market, side, market.IndexOf(side, reason.Other)))}</b> <span
                class="tag">{UnplacedView.Briefly(reason)}</span><p>{reason.Text}</p></div></li>
        """;

    private static Html Odds(Chances? drawn, int applicant) =>
        Html.Maybe(drawn, chances =>
            $"""
        <h4>Over {chances.Draws:N0} other lotteries</h4>
        {new Listing("odds", "Chances", "Result", "#Chance", "Share").Table(chances.Outcomes(applicant), odds => $"""
            <th scope="row">{odds.Host ?? "Unplaced"}{Narrator.On(odds.Terms)}</th>
            <td class="number">{(double)odds.Draws / chances.Draws:0.#%}</td><td
                class="wide">{Charts.Share((double)odds.Draws / chances.Draws)}</td>
            """)}
        """
        );
}
