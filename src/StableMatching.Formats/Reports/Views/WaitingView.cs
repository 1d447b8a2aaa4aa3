namespace StableMatching.Formats.Reports;

/// <summary>For each host, those who would rather be there than where they are, in the order of their claims.</summary>
internal static class WaitingView
{
    public static Html Show(ShownMatching shown, ViewContext context)
    {
        var nouns = context.Nouns;
        var hosts = Enumerable.Range(0, shown.Market.Hosts.Count).Where(host => shown.WaitingLists[host].Count > 0);
        return $"""
            <p class="quiet">Each {nouns.Host.One}'s list has the {nouns.Applicant.Many} who would rather have it than
            what they got, in order of priority.</p>
            {(context.IsReport ? Html.Each(hosts, host => RunIn(shown, host)) : Searched(shown, hosts, context))}
            """;
    }

    /// <summary>The first of one host's list.</summary>
    public static Html Of(ShownMatching shown, int host, int most, ViewContext context)
    {
        var values = new PriorityColumns(shown.Market);
        return new Listing("waiting-here", "Waiting list", [.. Headings(context.Nouns), .. values.Headings]).Table(
            Enumerable.Range(0, shown.WaitingLists[host].Count).Take(most),
            turn => Cells(shown, host, turn, values, context)
        );
    }

    private static string[] Headings(Nouns nouns) => ["#Position", nouns.Applicant.One, "Has now"];

    private static Html Searched(ShownMatching shown, IEnumerable<int> hosts, ViewContext context)
    {
        var market = shown.Market;
        var values = new PriorityColumns(market);
        string[] headings = [context.Nouns.Host.One, .. Headings(context.Nouns), .. values.Headings];
        return new Listing("waiting-rows", "Waiting lists", headings).Of(
            context,
            hosts.SelectMany(host => shown.WaitingLists[host].Select((_, turn) => (Host: host, Turn: turn))),
            row => [market.Hosts[row.Host], market.Applicants[shown.WaitingLists[row.Host][row.Turn]]],
            row =>
                $"""
                    <td>{context.Name(market, Side.Hosts, row.Host)}</td>
                    {Cells(shown, row.Host, row.Turn, values, context)}
                    """
        );
    }

    private static Html Cells(ShownMatching shown, int host, int turn, PriorityColumns values, ViewContext context)
    {
        var market = shown.Market;
        var applicant = shown.WaitingLists[host][turn];
        var position = Array.IndexOf(market.HostSide.Choices[host], applicant);
        return $"""
            <td class="number">{turn + 1:N0}</td><th scope="row">{context.Name(market, Side.Applicants, applicant)}</th>
            <td>{shown.PlacesOf(applicant) ?? "–"}</td>{values.At(host, position)}
            """;
    }

    private static Html RunIn(ShownMatching shown, int host) =>
        $"""
            <div class="run-in"><h3>{shown.Market.Hosts[host]}</h3>
            <ol>{Html.Each(shown.WaitingLists[host], applicant =>
                $"<li>{shown.Market.Applicants[applicant]}</li> "
            )}</ol></div>
            """;
}
