namespace StableMatching.Formats.Reports;

/// <summary>
/// Who is where: a sheet for each host and each group, or the pairs of roommates. No list gives a rank.
/// </summary>
internal sealed class PrintedLists(Announcement sent)
{
    private readonly Market market = sent.Market;

    public void Write(Stream destination)
    {
        Html lists = market.IsRoommates
            ? Rooms()
            : $"{Html.Each(Filled(sent.AllHosts), OfHost)}{Html.Each(FilledGroups(), OfGroup)}";
        PrintedPage.Write(sent, "Lists", "Each list starts on a new sheet.", $"{lists}{Leftovers()}", destination);
    }

    private IEnumerable<int> Filled(IEnumerable<int> hosts) => hosts.Where(host => sent.Placements.LoadOf(host) > 0);

    private IEnumerable<IGrouping<int, int>> FilledGroups() =>
        market.Groups is { } groups
            ? Filled(sent.AllHosts)
                .Where(host => groups.Of[host] >= 0)
                .GroupBy(host => groups.Of[host])
                .OrderBy(g => g.Key)
            : [];

    private Html OfHost(int host) =>
        PrintedPage.Section(
            sent,
            sent.Host(host, first: true),
            $"""
            {PrintedPage.Details(sent.DetailsOfHost(host))}
            {Count(sent.Placements.LoadOf(host), market.HostSide.LimitOf(host))}
            {People(host)}
            """
        );

    private Html OfGroup(IGrouping<int, int> hosts)
    {
        var groups = market.Groups!.Side;
        var name = groups.Names[hosts.Key];
        Html Part(int host) =>
            $"""
                <div class="together"><h3>{sent.Host(host, first: true)}</h3>
                {PrintedPage.Details([.. sent.DetailsOfHost(host).Where(detail => detail.Text != name)])}
                {People(host)}</div>
                """;
        return PrintedPage.Section(
            sent,
            $"{sent.Nouns.Group.CapitalOne}: {name}",
            $"{Count(hosts.Sum(sent.Placements.LoadOf), groups.LimitOf(hosts.Key))}{Html.Each(hosts, Part)}"
        );
    }

    private static Html Count(int filled, int? limit)
    {
        var text = limit is { } places
            ? $"{Wording.Number(filled)} of {Wording.Count(places, "place")} filled"
            : $"{Wording.Count(filled, "place")} filled, with no limit";
        return $"""<p class="count">{text}</p>""";
    }

    private Html People(int host)
    {
        var table = new ReadableTable<(int Index, Placement Place)>(sent, sent.At(host).Index())
            .Always("No.", row => row.Index + 1)
            .WithApplicant(row => row.Place.Applicant)
            .With("Terms", row => sent.Placements.Named(row.Place).Terms)
            .With("Since the earlier round", row => IsNew(row.Place) ? "New here" : null);
        return PrintedPage.Table(table.Named(""));
    }

    private bool IsNew(Placement place) =>
        sent.Comparison?.PreviousHostsOf(place.Applicant).Contains(market.Hosts[place.Host]) == false;

    private Html Rooms()
    {
        var isRoom = market.Nouns.FoundHost?.One == "roommate";
        var rows = sent.Rooms.SelectMany((room, at) => new (int?, int)[] { (at + 1, room.First), (null, room.Second) });
        var table = new ReadableTable<(int? Number, int Who)>(sent, rows)
            .Always(isRoom ? "Room" : "Pair", row => row.Number)
            .WithApplicant(row => row.Who)
            .With("Since the earlier round", row => IsNew(sent.Placements.OfApplicant(row.Who)[0]) ? "New pair" : null);
        return PrintedPage.Section(
            sent,
            isRoom ? "Rooms" : "Pairs",
            $"""
            <p class="count">{Wording.Count(sent.Rooms.Length, isRoom ? "room" : "pair")}</p>
            {PrintedPage.Table(table.Named(""), rowsTogether: 2)}
            """
        );
    }

    /// <summary>On a sheet of their own, since the other sheets are handed out.</summary>
    private Html Leftovers()
    {
        string[] empty = market.IsRoommates
            ? []
            : [.. sent.AllHosts.Except(Filled(sent.AllHosts)).Select(sent.HostsName)];
        var unplaced = new ReadableTable<int>(sent, sent.Unplaced).WithApplicant(who => who).Named("");
        Html people = $"""
            <h3>{sent.Nouns.Applicant.Count(sent.Unplaced.Length)} without
              {(market.IsRoommates ? sent.Nouns.Host.WithArticle : "a place")}</h3>
            {PrintedPage.Table(unplaced)}
            """;
        Html hosts = $"<h3>{sent.Nouns.Host.Count(empty.Length)} with nobody</h3><p>{string.Join("; ", empty)}</p>";
        Html both = $"{Html.If(sent.Unplaced.Length > 0, people)}{Html.If(empty.Length > 0, hosts)}";
        return Html.If(sent.Unplaced.Length + empty.Length > 0, PrintedPage.Section(sent, "For the organiser", both));
    }
}
