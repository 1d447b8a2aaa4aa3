namespace StableMatching.Formats.Reports;

/// <summary>How full each group, kind of terms or block of seats is.</summary>
internal static class LimitsView
{
    public static bool Suits(ShownMatching shown) =>
        shown.Market.HasLimits && shown.Matching.Explainer.Occupancy!.All.Any();

    public static Html Show(ShownMatching shown, ViewContext context)
    {
        var market = shown.Market;
        var nouns = context.Nouns;
        var limits = shown.Matching.Explainer.Occupancy!.All;
        string? HostName(int? host) => host is null ? null : market.Hosts[host.Value];
        var cutOffs = new CutOffCells(market);
        var listing = new Listing(
            "limits-rows",
            "Limits",
            [
                .. market.DetailName is { } detail ? [nouns.Host.One, detail] : (string[])[nouns.Group.One],
                "Fill",
                "#Filled",
                "#Limit",
                .. cutOffs.Headings,
            ]
        );
        var table = listing.Of(
            context,
            limits,
            row => [row.Limit.Name, HostName(row.Host)],
            row =>
                $"""
            {(row.Host is { } host
                ? (Html)$"<td>{context.Name(market, Side.Hosts, host)}</td>"
                : Html.Empty)}<th scope="row">{row.Limit.Name}</th>
            <td class="wide">{Charts.Share(row.Load / Math.Max(1.0, row.Limit.Capacity))}</td>
            {Html.Each<int>([row.Load, row.Limit.Capacity],
              number => $"""<td class="number">{number:N0}</td>""")}{cutOffs.Of(row.CutOff, row.Last)}
            """
        );
        return $"{table}{cutOffs.Key(nouns)}";
    }
}
