namespace StableMatching.Formats.Drafting;

/// <summary>Drafts a market from a table for each side, and doubts it if the two readings do not go together.</summary>
internal sealed class TablePairDrafter(ReadOptions options, SupplementaryTables supplementary, ReadLog log)
{
    private readonly CapacityTable? capacities = supplementary.Capacities;
    private readonly ApplicantSupplements further = supplementary.OfApplicants;

    /// <summary>
    /// A side that is drafted already has a table only so that the other's can be recognised against it.
    /// </summary>
    public MarketDraft? Draft((Table Applicants, Table Hosts) tables, SideDraft? applicants, SideDraft? hosts)
    {
        log.Work.Begin("Working out the layouts");
        var sides = log.Work.Both(
            tables.Applicants.IsLarge || tables.Hosts.IsLarge,
            () => new SideTable(tables.Applicants, Side.Applicants, further.ForAnswers(options)),
            () => new SideTable(tables.Hosts, Side.Hosts, ForHosts(tables.Hosts))
        );
        var proposals = Recogniser.Recognise(sides.First, sides.Second, capacities, log);
        if (applicants is null && further.WithAdded(proposals.Applicants, log) is { } joined)
        {
            sides.First = new SideTable(joined, Side.Applicants, further.ForAnswers(options));
            sides.Second = new SideTable(tables.Hosts, Side.Hosts, ForHosts(tables.Hosts));
            proposals = Recogniser.Recognise(sides.First, sides.Second, capacities, log);
        }

        log.Work.Begin("Reading the lists");
        var hostsLackLists = hosts?.Participants.Any(host => host.List is null) ?? proposals.Hosts.Layout is null;
        var (first, second) = log.Both(
            sides.First.IsLarge && sides.Second.IsLarge,
            own =>
                applicants is null
                    ? Read(proposals.Applicants, hostsLackLists, own)
                    : new DraftedSide(applicants, null),
            own => hosts is null ? Read(proposals.Hosts, othersLackLists: false, own) : new DraftedSide(hosts, null)
        );
        if (first is null || second is null)
        {
            return null;
        }

        first.Drafter?.FinishWith(second.Draft);
        second.Drafter?.FinishWith(first.Draft);
        var doubts = new Doubts();
        if (first.Drafter is not null && second.Drafter is not null)
        {
            var hasCapacities = second.Draft.HasCapacities || capacities is not null;
            SidesOrder.Weigh(first.Drafter.Reading, second.Drafter.Reading, hasCapacities, options, doubts);
            ApplicantPlaces.Weigh(first.Drafter.Reading, second.Drafter.Reading, doubts);
        }

        if (second.Drafter is not null && proposals.Hosts is { Layout: not null, IsPlain: false })
        {
            new HostListsTest(first.Draft, second.Draft, proposals.Hosts, second.Drafter.Reading).Weigh(doubts);
        }

        doubts.Settle(log);
        return new MarketDraft(first.Draft, second.Draft);
    }

    /// <summary>
    /// A stated column of capacities is that of their own table, unless the hosts' has them too. One of minimums is
    /// that table's if it is there.
    /// </summary>
    private ReadOptions ForHosts(Table hosts)
    {
        var own = capacities?.HasStatedMinimums == true ? options with { HostMinimumColumn = null } : options;
        if (capacities is null || own.Hosts.CapacityColumn is not { } stated)
        {
            return own;
        }

        var hasThem =
            new ProblemList().Try(() => ColumnReference.Find(hosts, stated)) is [var column, ..]
            && !HeaderWords.MeansChoice(hosts.Text(hosts.HeadingRow(), column))
            && hosts.Column(column).Take(Table.CornerSize).Any(cell => hosts.Numbers.Count(cell) is not null);
        return hasThem ? own : own with { Hosts = own.Hosts with { CapacityColumn = null } };
    }

    private DraftedSide Read(ProposedReading proposal, bool othersLackLists, ReadLog own)
    {
        var elsewhere = proposal.Reading.Side == Side.Hosts && capacities is not null;
        var reading = proposal.Complete(own, elsewhere, othersLackLists);
        if (reading.Side == Side.Applicants)
        {
            reading = further.WithRoll(reading, options, own);
        }

        if (options.Groups is null)
        {
            own.NoteUnusedGroupColumns(reading);
        }

        var drafter = new TableDrafter(reading, proposal.Context.Others, own) { HasCapacitiesElsewhere = elsewhere };
        return new DraftedSide(drafter.Draft(), drafter);
    }

    private sealed record DraftedSide(SideDraft Draft, TableDrafter? Drafter);
}
