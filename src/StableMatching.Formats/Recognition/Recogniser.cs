namespace StableMatching.Formats.Recognition;

/// <summary>
/// Works out the layouts of the two tables together. A table's preferences are the cells that name the other side, so
/// each supposition about where both sides' names are is tried on the tables' corners, and the best fit is taken.
/// </summary>
internal static class Recogniser
{
    private const int ColumnsKept = 5,
        RowsKept = 2;

    /// <summary>How well two tables go together, and whether the hosts then have lists; null if they do not.</summary>
    public static TablePairScore? ScorePair(SideTable applicants, SideTable hosts) =>
        Supposition.Best(Suppose(applicants, hosts, null)) is { } best
            ? new(best.Score, best.Hosts.Best.Layout is not null, best.Applicants.Line.Known, best.Hosts.Line.Known)
            {
                MayBeAccident = NumberedNames.ListsMayBeOtherNumbers(best.Applicants.Best),
            }
            : null;

    /// <summary><paramref name="capacities"/>, if given, shows which names are the hosts'.</summary>
    public static (ProposedReading Applicants, ProposedReading Hosts) Recognise(
        SideTable applicants,
        SideTable hosts,
        CapacityTable? capacities,
        ReadLog log
    )
    {
        log.Findings?[TablePurpose.Applicants] = new UsedTable(applicants.Table);
        log.Findings?[TablePurpose.Hosts] = new UsedTable(hosts.Table);
        var suppositions = Suppose(applicants, hosts, capacities?.Lines);
        var best = Supposition.Best(suppositions)
            ?? throw NoPreferences(
                LikelyLines(applicants, hosts)
                    .Any(line =>
                        LikelyLines(hosts, applicants)
                            .Any(other => ScoreLayouts(applicants, line, other, hosts).Any(IsWeighty))
                    )
                    ? hosts
                    : applicants
            );

        var problems = new ProblemList();
        var applicantNames = problems.Try(() =>
            best.Hosts.Best.Layout is null && best.Applicants.Best.Context.Stated.NameColumn is null
                ? NameColumnChoice.WithoutEvidence(best.Applicants.Best, applicants.Lines, best.Hosts.Best)
                : NameColumnChoice.Among(best.Applicants, Rivals(suppositions, best, s => s.Applicants, s => s.Hosts))
        );
        var hostNames = problems.Try(() =>
            NameColumnChoice.Among(best.Hosts, Rivals(suppositions, best, s => s.Hosts, s => s.Applicants))
        );
        Report(best.Applicants.Best.Reading with { NameColumns = applicantNames?.Columns ?? [] }, log);
        Report(best.Hosts.Best.Reading with { NameColumns = hostNames?.Columns ?? [] }, log);
        problems.ThrowIfAny();

        // Other layouts may fit the names that were chosen than fitted those that were supposed.
        best = Array.Find(suppositions, one => one.Applicants.Line == applicantNames && one.Hosts.Line == hostNames)
            ?? best;
        var labels = SharedLabels.Of(
            new(applicants.Table, best.Applicants.Best, applicantNames!.Columns),
            new(hosts.Table, best.Hosts.Best, hostNames!.Columns)
        );
        var knownHosts = WithoutHeader(hostNames, best.Hosts.Best);
        knownHosts = capacities?.Widen(knownHosts) ?? knownHosts;
        var knownApplicants = WithoutHeader(applicantNames, best.Applicants.Best);
        best = new(
            Refit(applicants, best.Applicants, knownHosts, labels),
            Refit(hosts, best.Hosts, knownApplicants, labels)
        );
        (ProposedReading Applicants, ProposedReading Hosts) whole = log.Work.Both(
            applicants.IsLarge && hosts.IsLarge,
            () => applicants.ReadWhole(best.Applicants.Best, applicantNames.Columns, knownHosts),
            () => hosts.ReadWhole(best.Hosts.Best, hostNames.Columns, knownApplicants)
        );
        Report(whole.Applicants.Reading, log);
        Report(whole.Hosts.Reading, log);
        new NumberedNames(whole.Applicants).Weigh(isListed: whole.Hosts.Layout is not null);
        new NumberedNames(whole.Hosts).Weigh(isListed: true);
        HeaderEvidence.Weigh(whole.Applicants, whole.Hosts);
        HeaderEvidence.Weigh(whole.Hosts, whole.Applicants);
        Problem?[] questions =
        [
            OrderOrRank(best.Applicants) ?? whole.Applicants.Doubts.Question,
            OrderOrRank(best.Hosts) ?? whole.Hosts.Doubts.Question,
        ];
        foreach (var question in questions.OfType<Problem>())
        {
            problems.Add(question);
        }

        problems.ThrowIfAny();
        return whole;
    }

    /// <summary>A table of people is its own other side, with one line of names for both.</summary>
    public static ProposedReading RecognisePeople(SideTable people, Findings? findings = null)
    {
        findings?[TablePurpose.Applicants] = new UsedTable(people.Table);
        Supposition[] suppositions =
        [
            .. from line in LikelyLines(people, people)
            let layouts = new LayoutsOfNameLine(line, ScoreLayouts(people, line, line, people))
            where layouts.Scored.Length > 0
            select new Supposition(layouts, layouts),
        ];
        var best = suppositions.MaxBy(supposition => supposition.Score)?.Applicants ?? throw NoPreferences(people);
        var whole = people.ReadWhole(best.Best, best.Line.Columns, WithoutHeader(best.Line, best.Best));
        findings?.Reached(whole.Reading, isComplete: false);
        HeaderEvidence.Weigh(whole, null);
        if (!best.Line.Turned && suppositions.Any(other => FitsAsColumns(other.Applicants, best)))
        {
            whole.Doubts.Assume(Assumptions.ListsInRows(people.Table.Place));
        }

        return (OrderOrRank(best) ?? whole.Doubts.Question) is { } doubt
            ? throw new InvalidInputException(doubt)
            : whole;
    }

    private static void Report(Reading reading, ReadLog log) => log.Findings?.Reached(reading, isComplete: false);

    /// <summary>
    /// Tries the layouts again, now that the other table's titles and headers no longer pass for names.
    /// </summary>
    private static LayoutsOfNameLine Refit(
        SideTable table,
        LayoutsOfNameLine supposed,
        KnownNames others,
        Func<string, bool> isSharedLabel
    )
    {
        bool IsMentioned(string name) => !isSharedLabel(name) && supposed.Best.Context.IsMentioned(name);
        var scored = ScoreLayouts(table, supposed.Line, others, IsMentioned);
        return scored.Length == 0 ? supposed : supposed with { Scored = scored };
    }

    /// <summary>One column that is taken for a grid says little about which table is at fault.</summary>
    private static bool IsWeighty(ScoredLayout scored) =>
        scored.Score > 0 && scored.Proposed is not { Layout: Layout.Grid, ListColumns.Length: 1 };

    private static bool FitsAsColumns(LayoutsOfNameLine other, LayoutsOfNameLine best) =>
        other.Best.Layout == Layout.Columns && other.Scored[0].Score >= best.Scored[0].Score;

    private static InvalidInputException NoPreferences(SideTable table) =>
        RecognitionFaults.NoPreferences(table.Table.Place, table.Side).WithMissingValue([table.Table]);

    private static Supposition[] Suppose(SideTable applicants, SideTable hosts, NameLines? capacities)
    {
        NameLine[] hostLines = [.. Agreeing(LikelyLines(hosts, applicants), hosts.Lines, capacities)];
        return
        [
            .. from applicantLine in LikelyLines(applicants, hosts)
            from hostLine in hostLines
            let applicantLayouts = ScoreLayouts(applicants, applicantLine, hostLine, hosts)
            where applicantLayouts.Length > 0
            let hostLayouts = ScoreLayouts(hosts, hostLine, applicantLine, applicants)
            where hostLayouts.Length > 0
            let supposition = Supposition.Of(new(applicantLine, applicantLayouts), new(hostLine, hostLayouts))
            where supposition is not null
            select supposition,
        ];
    }

    /// <summary>The first column and row, and those of which the other table mentions the most.</summary>
    private static NameLine[] LikelyLines(SideTable table, SideTable other)
    {
        var hits = table.Lines.Hits(other.Words);
        IEnumerable<int> Best(bool turned, int count)
        {
            int[] lines = [.. Enumerable.Range(0, hits.Length).Where(line => table.Lines.All[line].Turned == turned)];
            return lines
                .Take(1)
                .Concat(lines.Where(line => hits[line] > 0).OrderByDescending(line => hits[line]).Take(count))
                .Concat(lines.Where(line => hits[line] > 0).Take(2))
                .Concat(turned ? [] : lines.Where(line => table.MayGroupRows(table.Lines.All[line])).Take(1));
        }

        return
        [
            .. Best(false, ColumnsKept)
                .Concat(Best(true, RowsKept))
                .Distinct()
                .Order()
                .Select(line => table.Lines.All[line]),
        ];
    }

    /// <summary>The lines that have the most in common with a line of the capacities' table.</summary>
    private static IEnumerable<NameLine> Agreeing(NameLine[] likely, NameLines hosts, NameLines? capacities)
    {
        if (capacities is null)
        {
            return likely;
        }

        // Lines far shorter than the longest are headers or numbers, which agree by accident.
        var longest = capacities.All.Select(line => line.Known.Count).DefaultIfEmpty().Max();
        var likeness = new double[hosts.All.Count];
        HashSet<NameLine> within = [];
        var sameNames = false;
        var naming = capacities.All.Where(line => line.Columns[0] < ColumnsKept && line.Known.Count * 2 >= longest);
        foreach (var other in naming)
        {
            foreach (var (line, shared) in hosts.Hits(other.Known.Names).Index())
            {
                var count = hosts.All[line].Known.Count;
                likeness[line] = Math.Max(likeness[line], shared / (double)(count + other.Known.Count - shared));
                if (shared > 0 && shared >= count - 1)
                {
                    within.Add(hosts.All[line]);
                    sameNames |= shared >= other.Known.Count - 1;
                }
            }
        }

        // Header cells keep even the right line from agreeing in full.
        var enough = likeness.Max() * 0.6;
        var best = hosts.All.Where(
            (line, i) => likeness[i] >= enough && (likely.Contains(line) || likeness[i] == likeness.Max())
        );

        // Capacities may name more hosts than have lists, and a line is then no worse for being short.
        return sameNames ? best : hosts.All.Intersect(best.Concat(likely.Where(within.Contains)));
    }

    private static ScoredLayout[] ScoreLayouts(SideTable table, NameLine line, NameLine others, SideTable other) =>
        ScoreLayouts(table, line, others.Known, other.Mentions);

    public static ScoredLayout[] ScoreLayouts(
        SideTable table,
        NameLine line,
        KnownNames others,
        Func<string, bool> isMentioned
    ) =>
        [
            .. table
                .TryCorner(line, others, isMentioned)
                .Where(proposal => !IsSidewaysAccident(proposal))
                .Select(ScoredLayout.Of)
                .OrderByDescending(scored =>
                    scored.Proposed is { Layout: Layout.Grid, Context.Options.Grid: not null } && scored.Score > 0
                )
                .ThenByDescending(scored => scored.Score),
        ];

    /// <summary>Seen sideways, any table has some numbers that equal ids. In lists, most of them do.</summary>
    private static bool IsSidewaysAccident(ProposedReading proposal)
    {
        var table = proposal.Table;
        if (!table.IsTurned || proposal.Layout is null || proposal.Context.Stated.Layout is not null)
        {
            return false;
        }

        if (proposal.Layout == Layout.Grid)
        {
            // A column of ids that is not the first, and that repeats some, measures something.
            var names = proposal.Reading.GridNames;
            return proposal.Header.Row > 0
                && names.All(name => table.Numbers.Parse(name) is not null)
                && names.Distinct().Count() < names.Length;
        }

        int[] cells = [.. proposal.Context.OpenColumns.SelectMany(proposal.Reading.Cells)];
        int[] naming = [.. cells.Where(cell => proposal.Context.Others[cell].Known > 0)];
        return naming.Length * 2 < cells.Length && naming.All(cell => table.Numbers[cell] is not null);
    }

    /// <summary>Other name columns that do just as well, all else being the same.</summary>
    private static IEnumerable<LayoutsOfNameLine> Rivals(
        Supposition[] all,
        Supposition best,
        Func<Supposition, LayoutsOfNameLine> side,
        Func<Supposition, LayoutsOfNameLine> otherSide
    ) =>
        all.Where(other => other.Score == best.Score && otherSide(other).Line == otherSide(best).Line)
            .Select(side)
            .Where(layouts =>
                layouts.Line.Turned == side(best).Line.Turned
                && layouts.Best.ListColumns.SequenceEqual(side(best).Best.ListColumns)
            );

    /// <summary>Where names are numbers, "2,3,1" is either an order or three ranks.</summary>
    public static Problem? OrderOrRank(LayoutsOfNameLine layouts) =>
        layouts.Best.Context is { Options.Grid: null, Stated.Layout: null } context
        && layouts.Scored.FirstOrDefault(scored => scored.Proposed.Layout == Layout.Grid) is { } grid
        && layouts.Scored.FirstOrDefault(scored => scored.Proposed.Layout is Layout.Rows or Layout.Columns) is { } order
        && grid.Score >= order.Score * 0.6
        && order.Score >= grid.Score * 0.8
        && grid.Score > 0
            ? RecognitionFaults.OrderOrRanks(context)
            : null;

    private static KnownNames WithoutHeader(NameLine line, ProposedReading proposal)
    {
        string[] above =
        [
            .. Enumerable
                .Range(0, proposal.Header.FirstRow)
                .Select((proposal.Context with { NameColumns = line.Columns }).NameIn),
        ];

        // A label is nobody's name in any case of its letters.
        bool IsAbove(string text) =>
            Array.Exists(above, one =>
                one.Equals(
                    text,
                    proposal.Header.Row is null ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
                )
            );
        return line.Known.Without(above, IsAbove);
    }

    public sealed record TablePairScore(double Score, bool HostsList, KnownNames Applicants, KnownNames Hosts)
    {
        /// <summary>Whether the applicants' lists may be counts or the like, which equal the hosts' ids.</summary>
        public bool MayBeAccident { get; init; }
    }
}
