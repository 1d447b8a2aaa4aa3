namespace StableMatching.Formats.Reports;

/// <summary>Who goes where.</summary>
internal static class PairsView
{
    /// <summary>A report sets more pairs than fit on one page in columns, and not in a table.</summary>
    private const int LongestPrintedTable = 40;

    public static Html Show(ShownOutcome shown, ViewContext context)
    {
        if (!context.IsReport || shown.Placements.Distinct.Count <= LongestPrintedTable)
        {
            return Table(shown, context);
        }

        return shown.Market.IsRoommates ? TwoByTwo(shown.Placements) : ByHost(shown, context.Nouns);
    }

    private static Html Table(ShownOutcome shown, ViewContext context)
    {
        var market = shown.Market;
        var placements = shown.Placements;
        var (first, second) = (context.Nouns.Applicant.One, context.Nouns.Host.One);
        var hostsRank = market.IsRoommates || market.HostsRank;
        var back = market.IsRoommates ? $"#{second}'s choice" : $"#{second}'s rank of them";
        var pairs = new Listing(
            "pairs-rows",
            "Pairs",
            [first, second, .. market.DetailColumn(), $"#{first}'s choice", .. hostsRank ? [back] : (string[])[]]
        );
        Html HostsCell(Placement pair) =>
            Html.If(hostsRank, $"""<td class="number">{Wording.Rank(placements.RanksOf(pair).ByHost)}</td>""");
        string[] Names(Placement pair) => [market.Applicants[pair.Applicant], market.Hosts[pair.Host]];
        return pairs.Of(context, placements.Distinct, Names, pair => $"""
                <th scope="row">{context.Name(market, Side.Applicants, pair.Applicant)}</th>
                  <td>{context.Name(market, Side.Hosts, pair.Host)}</td>
                {Html.Each(market.DetailCell(placements.Named(pair)), cell => $"<td>{cell.Text}</td>")}
                <td class="number">{Wording.Rank(placements.RanksOf(pair).ByApplicant)}</td>{HostsCell(pair)}
                """);
    }

    private static Html ByHost(ShownOutcome shown, Nouns nouns)
    {
        var market = shown.Market;
        var placements = shown.Placements;
        var hostsRank = market.HostsRank;
        Html Entry(Placement pair)
        {
            var (choice, back) = placements.RanksOf(pair);
            var named = placements.Named(pair);
            var detail = (named.Terms ?? named.Seats) is { Length: > 0 } text ? $" ({text})" : "";
            return Line(named.Applicant + detail, hostsRank ? $"{Short(choice)}/{Short(back)}" : Short(choice));
        }

        Html Block(int host) =>
            $"""
                <h3>{market.Hosts[host]} <small>({placements.LoadOf(host):N0})</small></h3>
                <ul>{Html.Each(placements.OfHost(host), Entry)}</ul>
                """;
        var second = hostsRank ? $", and after the stroke the {nouns.Host.One}'s rank of them" : "";
        var hosts = Enumerable.Range(0, market.Hosts.Count).Where(host => placements.LoadOf(host) > 0);
        return $"""
            <p class="quiet">Beside each {nouns.Applicant.One} is which choice it was{second}.
            A dash means not listed.</p>
            <div class="roll">{Html.Each(hosts, Block)}</div>
            """;
    }

    private static Html TwoByTwo(Placements placements)
    {
        var names = placements.Market.Applicants;
        Html Both(Placement pair) =>
            $"""
            <ul class="two">{Line(names[pair.Applicant], Short(placements.RanksOf(pair).ByApplicant))}{Line(
                names[pair.Host], Short(placements.RanksOf(pair).ByHost))}</ul>
            """;
        return $"""
            <p class="quiet">Beside each name is which choice the other was. A dash means not listed.</p>
            <div class="roll">{Html.Each(placements.Distinct, Both)}</div>
            """;
    }

    private static Html Line(string name, string ranks) => $"<li><span>{name}</span> <small>{ranks}</small></li>\n";

    private static string Short(int? rank) => rank is { } listed ? Wording.Number(listed) : "–";
}
