namespace StableMatching.Formats.Reports;

/// <summary>Demand and fill per host.</summary>
internal static class HostsView
{
    public static Html Show(ShownOutcome shown, ViewContext context)
    {
        var market = shown.Market;
        var placements = shown.Placements;
        var seats = market.HostSide.Capacities;
        var firsts = shown.Demand.FirstChoiceOf;
        var scale = seats.Concat(firsts).DefaultIfEmpty().Max();

        // Only a stable matching has cut-offs and waiting lists, and only where hosts rank.
        var ranked = market.HostsRank ? shown as ShownMatching : null;
        var cutOffs = new CutOffCells(market);
        List<(string Heading, Func<int, int> Of)> numbers = [("#Filled", placements.LoadOf)];
        if (market.HostSide.Minimums is { } minimums)
        {
            numbers.Add(("#Minimum", host => minimums[host]));
        }

        numbers.Add(("#Seats", host => seats[host]));
        numbers.Add(("#First choice of", host => firsts[host]));
        numbers.Add(("#Listed by", host => shown.Demand.ListedBy[host]));
        if (ranked is { HasWaitingLists: true })
        {
            numbers.Add(("#Waiting", host => ranked.WaitingLists[host].Count));
        }

        var noun = context.Nouns.Host;
        var listing = new Listing(
            "hosts-rows",
            noun.CapitalMany,
            [
                noun.One,
                "Fill and demand",
                .. numbers.Select(column => column.Heading),
                .. ranked is null ? [] : cutOffs.Headings,
            ]
        );
        Html Row(int host) =>
            $"""
            <th scope="row">{context.Name(market, Side.Hosts, host)}{Tag(shown, host)}</th>
            <td class="wide">{Charts.Fill(seats[host], placements.LoadOf(host), firsts[host], scale)}</td>
            {Html.Each(numbers, column => $"""<td class="number">{column.Of(host):N0}</td>""")}{Html.Maybe(
                ranked?.Matching.Explainer, explainer => cutOffs.Of(explainer.CutOff(host), explainer.LastTaken(host)))}
            """;
        return $"""
            <p class="legend"><span class="key main">Filled</span><span class="key track">Empty seats</span><span
                class="key demand">First choices</span></p>
            {listing.Of(context, Enumerable.Range(0, seats.Length), host => [market.Hosts[host]], Row)}
            {Html.If(ranked is not null, cutOffs.Key(context.Nouns))}
            """;
    }

    private static Html Tag(ShownOutcome shown, int host)
    {
        if (shown.MissesMinimum(host))
        {
            return $""" <span class="tag ask">under the minimum</span>""";
        }

        if (shown.IsOut(Side.Hosts, host))
        {
            return $""" <span class="tag">taken out</span>""";
        }

        return Html.If(shown.IsClosed(host), $""" <span class="tag">closed</span>""");
    }
}
