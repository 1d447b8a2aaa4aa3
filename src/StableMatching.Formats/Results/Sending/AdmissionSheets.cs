namespace StableMatching.Formats.Results;

/// <summary>The cut-offs and waiting lists of a stable matching, for people to read.</summary>
/// <param name="sent">A stable matching of two sides.</param>
/// <param name="isPublic">Whether to withhold what a letter would, and all that was carried but an id.</param>
internal sealed class AdmissionSheets(Announcement sent, bool isPublic)
{
    public const string AllOffered = "All were offered a place";

    private const int TicketDigits = 8;

    private readonly Explainer explainer = sent.Subject.Matching!.Explainer;
    private readonly Market market = sent.Market;
    private readonly AttributeColumn? publicIds = sent.Applicants.IdColumn;

    public Sheet CutOffs
    {
        get
        {
            var table = new ReadableTable<CutOff>(sent, [.. sent.AllHosts.Select(OfHost), .. OfLimits()])
                .Always(sent.Nouns.Host.CapitalOne, row => Heading(row))
                .If(!isPublic, "Limit", row => row.Limit.Kind == LimitKind.Host ? null : NameOf(row.Limit))
                .WithPlaces(PlacesOf)
                .Always("Filled", row => row.Filled)
                .With("Waiting", row => row.Waiting);
            var values = new CutOffValues(market);
            foreach (var (index, name) in values.Names.Index())
            {
                table.With($"Last place: {name}", row =>
                    IsWithheld(row, name) ? default : values.CellsOf(row.Last).ElementAt(index)
                );
            }

            return table
                .If(market.HostsRank && market.Priorities is null, "Last place: position", row => row.Position)
                .With("Lottery: last winning ticket", row => row.Ticket?.ToString()[..TicketDigits])
                .If(isPublic, "Note", row => NoteOn(row))
                .Named("Cut-offs");
        }
    }

    public Sheet WaitingLists =>
        Waiting(sent.AllHosts, table => table.WithHosts(row => [row.Host], withDetails: false)).Named("Waiting lists");

    /// <summary>The hosts that someone would rather have had, whatever kept them out.</summary>
    private HashSet<int> Missed =>
        field ??= [.. sent.AllApplicants.Where(market.WantsAPlace).SelectMany(HostsMissedBy)];

    private Dictionary<string, Limit> FullGroups =>
        field ??= OfLimits()
            .Where(row => row.Limit.Kind == LimitKind.Group && row.Filled >= row.Limit.Capacity)
            .ToDictionary(row => row.Limit.Name, row => row.Limit);

    /// <summary>Whether there is anything that these could say.</summary>
    public static bool Apply(Announcement sent) => sent.Subject.Matching is not null && !sent.Market.IsRoommates;

    public Sheet WaitingListOf(int host) => Waiting([host], table => table).Named(sent.HostsName(host));

    private ReadableTable<Waiter> Waiting(
        IEnumerable<int> hosts,
        Func<ReadableTable<Waiter>, ReadableTable<Waiter>> start
    )
    {
        var rows = hosts.SelectMany(host =>
            explainer.Waiting(host).Select((each, ahead) => new Waiter(host, ahead + 1, each.Applicant, each.Finding))
        );
        var table = start(new(sent, rows)).Always("Position", row => row.Position);
        table = (isPublic, publicIds) switch
        {
            (true, { } ids) => table.Always(ids.Header, row => ids[row.Applicant]),
            (true, null) => table.WithName(row => row.Applicant),
            _ => table.WithApplicant(row => row.Applicant).Always("Choice", row => Wording.Rank(row.Finding.Rank)),
        };
        return table.If(market.Terms is not null, "Terms", row => row.Finding.Terms);
    }

    private CutOff OfHost(int host)
    {
        var waiting = explainer.Waiting(host).ToArray();
        var capacity = new Limit(LimitKind.Host, market.Hosts[host], market.HostSide.Capacities[host]);
        return new(host, capacity, sent.Placements.LoadOf(host), explainer.CutOff(host), explainer.LastTaken(host))
        {
            Waiting = waiting.Length,
            Ticket = waiting.FirstOrDefault().Finding.CutOffTicket,
        };
    }

    private IEnumerable<CutOff> OfLimits() =>
        from row in explainer.Occupancy?.All ?? []
        select new CutOff(row.Host, row.Limit, row.Load, row.CutOff, row.Last);

    private int? PlacesOf(CutOff row) =>
        row.Limit.Kind switch
        {
            LimitKind.Host when row.Host is { } host => market.HostSide.LimitOf(host),
            LimitKind.Group when market.Groups?.Side is { } groups => groups.LimitOf(
                groups.Names.IndexOf(row.Limit.Name)
            ),
            _ => row.Limit.Capacity,
        };

    private string NameOf(Limit limit) =>
        limit.Kind == LimitKind.Group ? $"{sent.Nouns.Group.CapitalOne} {limit.Name}" : limit.Name;

    /// <summary>On paper a limit has no column of its own, which most rows would leave blank.</summary>
    private string? Heading(CutOff row)
    {
        var host = row.Host is { } index ? sent.HostsName(index) : null;
        if (!isPublic || row.Limit.Kind == LimitKind.Host)
        {
            return host;
        }

        return host is null ? NameOf(row.Limit) : $"{host}: {NameOf(row.Limit)}";
    }

    /// <summary>Why a row has no cut-off, where that can be said.</summary>
    private string? NoteOn(CutOff row)
    {
        var isFull = row.Filled >= row.Limit.Capacity;
        if (row is { Limit.Kind: LimitKind.Host, Host: { } host })
        {
            if (row.Filled > 0 && market.Couples is null && !Missed.Contains(host))
            {
                return AllOffered;
            }

            if (!isFull && row.Waiting > 0 && FullGroups.TryGetValue(sent.GroupOf(host) ?? "", out var limit))
            {
                return $"{NameOf(limit)} is at the limit of {Wording.Number(limit.Capacity)}";
            }
        }

        if (!isFull || row.Filled == 0)
        {
            return null;
        }

        if (SettledIn(row) >= row.Filled && row.Limit.Kind is LimitKind.Host or LimitKind.Group)
        {
            return "All places were already given";
        }

        var columns = market.Priorities?.Columns ?? [];
        var isHidden = columns.Length > 0 && Array.TrueForAll(columns, column => IsWithheld(row, column.Header));
        return isHidden ? "Not shown: it could identify someone" : null;
    }

    private IEnumerable<int> HostsMissedBy(int who)
    {
        var side = market.ApplicantSide;
        var held = sent.Placements.OfApplicant(who);
        var worst =
            held.Count < side.Capacities[who] || held.Any(place => place.Position < 0)
                ? int.MaxValue
                : held.Max(place => side.RankAt(who, place.Position));
        return side.Positions(who)
            .Where(position => side.RankAt(who, position) < worst)
            .Select(position => side.Choices[who][position])
            .Except(held.Select(place => place.Host));
    }

    private int SettledIn(CutOff row)
    {
        var ruled = sent.Subject.Matching!.Ruled;
        var hosts = row.Host is { } host ? [host] : sent.AllHosts.Where(each => sent.GroupOf(each) == row.Limit.Name);
        return hosts.SelectMany(sent.Placements.OfHost).Count(place => ruled?.Settles(place).Count > 0);
    }

    /// <summary>Kept places and rules may have left few seats to the priorities, so those do not count.</summary>
    private bool IsWithheld(CutOff row, string column)
    {
        if (!isPublic || row.Last is not { } last)
        {
            return false;
        }

        var settled = SettledIn(row);
        return PriorityFinding.Of(market, last, last, row.Limit.Capacity - settled) is not { MayBePublished: true }
            || Array.Exists(market.Priorities!.Identifying, each => each.Header == column);
    }

    private sealed record CutOff(int? Host, Limit Limit, int Filled, int? Position, Candidacy? Last)
    {
        public int? Waiting { get; init; }

        public Ticket? Ticket { get; init; }
    }

    private readonly record struct Waiter(int Host, int Position, int Applicant, Finding Finding);
}
