namespace StableMatching.Formats.Results;

/// <summary>The sheets for people to read, which follow the pairs in a result's workbook.</summary>
internal sealed class OrganisersSheets(Announcement sent)
{
    /// <summary>With more, nobody would find a sheet among the tabs.</summary>
    private const int MostHostSheets = 60;

    /// <summary>Reasons and waiting lists grow with the lists, and would take most of a large run's time.</summary>
    private const int MostEntriesOfAMatching = 200_000;

    /// <summary>
    /// An allocation's reasons each take a search of the market, so their time grows faster than the lists.
    /// </summary>
    private const int MostEntriesOfAnAllocation = 20_000;

    private readonly Market market = sent.Market;
    private readonly Placements placements = sent.Placements;

    private IEnumerable<Sheet> All
    {
        get
        {
            IEnumerable<Sheet?> sheets =
            [
                market.IsRoommates ? Rooms() : ByHost(),
                market.IsRoommates ? null : Places(),
                sent.Unplaced.Length == 0 ? null : Unplaced(),
                sent.Comparison is { } comparison ? Changes(comparison) : null,
                IsExplained ? Reasons() : null,
                .. IsExplained && AdmissionSheets.Apply(sent) ? Admissions() : [],
                .. HostsWithSheets().Select(OfHost),
            ];
            return sheets.OfType<Sheet>();
        }
    }

    private IEnumerable<string> Remarks =>
        [
            "Only the first sheet is read when this workbook is checked, or given as an earlier result.",
            .. IsExplained
                ? []
                : new[]
                {
                    $"The lists have over {Wording.Number(MostEntriesExplained)} entries, "
                        + (
                            AdmissionSheets.Apply(sent)
                                ? "so there are no sheets of reasons, cut-offs or waiting lists."
                                : "so there is no sheet of reasons."
                        ),
                },
        ];

    private int MostEntriesExplained =>
        sent.Subject.Allocation is null ? MostEntriesOfAMatching : MostEntriesOfAnAllocation;

    private bool IsExplained => market.ApplicantSide.Entries <= MostEntriesExplained;

    /// <summary>The sheets, and what the summary is to say of them.</summary>
    public static (IEnumerable<Sheet> Sheets, IEnumerable<string> Remarks) Of(Announcement sent)
    {
        var sheets = new OrganisersSheets(sent);
        return (sheets.All, sheets.Remarks);
    }

    private Sheet ByHost() =>
        People(new ReadableTable<Placement>(sent, ByHostAndName()).WithHosts(place => [place.Host], withDetails: true))
            .Named(SheetNames.By(sent.Nouns.Host.One));

    private Placement[] ByHostAndName() => [.. sent.AllHosts.SelectMany(sent.At)];

    private int[] HostsWithSheets() =>
        !market.IsRoommates
        && sent.AllHosts.Where(host => placements.LoadOf(host) > 0).ToArray() is { Length: <= MostHostSheets } hosts
            ? hosts
            : [];

    private Sheet OfHost(int host, int before) =>
        People(new(sent, sent.At(host))).Named(SheetNames.Numbered(before + 1, market.Hosts[host]));

    private ReadableTable<Placement> People(ReadableTable<Placement> table) =>
        table
            .WithApplicant(place => place.Applicant)
            .Always("Choice", place => Wording.Rank(placements.ApplicantsRankOf(place)))
            .If(market.Terms is not null, "Terms", place => placements.Named(place).Terms)
            .If(market.Reserves is not null, "Kind of place", place => placements.Named(place).Seats)
            .If(market.HostsRank, $"{sent.Nouns.Host.CapitalOne}'s rank of them", place =>
                market.HostSide.WrittenRank(place.Host, place.BackPosition)
            )
            .WithChange(place => place.Applicant);

    private Sheet Rooms()
    {
        var rows = sent.Rooms.SelectMany(
            (room, at) => new[] { (Pair: at + 1, Who: room.First), (Pair: at + 1, Who: room.Second) }
        );
        return new ReadableTable<(int Pair, int Who)>(sent, rows)
            .Always("Pair", row => row.Pair)
            .WithApplicant(row => row.Who)
            .WithHosts(row => HostsOf(row.Who), withDetails: false)
            .Always("Choice", row => MailMerge.Choices(placements, row.Who))
            .WithChange(row => row.Who)
            .Named(SheetNames.By("pair"));
    }

    private Sheet Places() =>
        new ReadableTable<int>(sent, sent.AllHosts)
            .WithHosts(host => [host], withDetails: true)
            .WithPlaces(market.HostSide.LimitOf)
            .With("Minimum", host => market.HostSide.Minimums?[host] is > 0 and var least ? least : (int?)null)
            .Always("Filled", host => placements.LoadOf(host))
            .Always("Free", host => market.HostSide.LimitOf(host) - placements.LoadOf(host))
            .With("Note", NoteOn)
            .Named(SheetNames.Places);

    private Cell NoteOn(int host) =>
        host switch
        {
            _ when market.RuleSet?.Out(Side.Hosts)[host] is not null => "Does not run",
            _ when sent.Subject.Allocation?.IsClosed(host) == true => "Closed",
            _ => placements.IsUnderMinimum(host) ? "Under its minimum" : null,
        };

    private Sheet Unplaced()
    {
        var own = market.ApplicantSide;
        string Choices(int who) =>
            string.Join("; ", own.Choices[who].Take(own.WrittenLength(who)).Select(host => market.Hosts[host]));
        return new ReadableTable<int>(sent, sent.Unplaced)
            .WithApplicant(who => who)
            .With("Choices", who => Choices(who))
            .If(IsExplained, "Why", who => WhyUnplaced(Told(who)))
            .Named(SheetNames.Unplaced);
    }

    /// <summary>Someone who is only in the earlier result has nothing but a name.</summary>
    private Sheet Changes(RoundComparison comparison)
    {
        bool IsHere(int person) => person < market.Applicants.Count;
        var changed = Enumerable.Range(0, comparison.Kinds.Length).Where(at => comparison.Kinds[at] != ChangeKind.Same);
        var table = new ReadableTable<int>(sent, changed).Always(
            market.Nouns.FoundApplicant?.CapitalOne ?? "Name",
            person => comparison.NameOf(person)
        );
        foreach (var column in sent.Applicants.Columns)
        {
            table.Always(column.Header, person => IsHere(person) ? column[person] : null, sent.Nouns.Applicant);
        }

        return table
            .WithHosts(person => IsHere(person) ? HostsOf(person) : [], withDetails: false)
            .WithChange(person => person)
            .Named(SheetNames.Changes);
    }

    private Sheet Reasons() =>
        new ReadableTable<(int Who, Explanation Told)>(
            sent,
            sent.ByName(sent.AllApplicants).Select(who => (who, Told(who)))
        )
            .WithName(row => row.Who)
            .Always("Result", row => row.Told.Verdict)
            .Always("Why not a higher choice", row => Why(row.Told))
            .Named(SheetNames.Reasons);

    private Sheet[] Admissions()
    {
        var sheets = new AdmissionSheets(sent, isPublic: false);
        var waiting = sheets.WaitingLists;
        return waiting.Rows.Any() ? [sheets.CutOffs, waiting] : [sheets.CutOffs];
    }

    private IEnumerable<int> HostsOf(int who) => placements.OfApplicant(who).Select(place => place.Host);

    private Explanation Told(int who) => sent.Subject.Explainer.LetterTo(who, market.Seekers, sent);

    private static string WhyUnplaced(Explanation told) => Why(told) ?? told.Verdict;

    private static string? Why(Explanation told) =>
        told.Reasons.Count == 0 ? null : LettersResult.InOneCell(told.Reasons, '\n');
}
