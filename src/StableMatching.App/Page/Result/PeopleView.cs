namespace StableMatching.App;

/// <summary>Finds anyone on either side.</summary>
internal static class PeopleView
{
    public const string Title = "Find a person";

    public static Html Show(SolvedMarket solved, Visit visit, ViewContext context)
    {
        var shown = solved.Shown!;
        var side = shown.Market.Own(Keywords.Find<Side>(visit.Field("side")) ?? Side.Applicants);
        return visit.Number("who") is { } who && who < shown.Market[side].Count
            ? new PersonView(shown, context, side, who).Show((solved as Solution)?.LastDrawn)
            : Search(shown, context);
    }

    private static Html Search(ShownOutcome shown, ViewContext context)
    {
        var market = shown.Market;
        string Result(Side side, int who) =>
            side switch
            {
                _ when shown.IsOut(side, who) => side == Side.Hosts ? "Taken out" : "Withdrawn",
                Side.Hosts => $"{Wording.Number(shown.Placements.LoadOf(who))} of "
                    + $"{Wording.Count(market.HostSide.Capacities[who], "seat")} filled",
                _ => shown.PlacesOf(who) ?? $"No {OutcomeWords.PlaceOf(context.Nouns).One}",
            };
        Html Row((Side Side, int Who) person) =>
            $"""
                <th scope="row">{context.Name(market, person.Side, person.Who)}{Html.If(
                    person.Side == Side.Hosts, $""" <span class="tag">{context.Nouns.Host.One}</span>""")}</th>
                <td>{Result(person.Side, person.Who)}</td>
                """;

        // Where names are numbers, "12" is in many of them, so the one that is called just that comes first.
        var exact = market.Sides.ToDictionary(side => side, side => market[side].Names.Find(context.Query));
        var everyone = market
            .Sides.SelectMany(side => Enumerable.Range(0, market[side].Count).Select(who => (Side: side, Who: who)))
            .OrderBy(person => person.Who != exact[person.Side]);
        var listing = new Listing("people-rows", "Everyone", "Name", "Result") { Search = "Type a name" };
        return $"""
            <p>Choose a name to see their result, and why they did not get a higher choice.</p>
            {listing.Of(context, everyone, person => [market[person.Side].Names[person.Who]], Row)}
            """;
    }
}
