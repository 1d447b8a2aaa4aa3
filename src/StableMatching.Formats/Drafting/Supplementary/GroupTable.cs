namespace StableMatching.Formats.Drafting;

/// <summary>
/// A table of groups, with their capacities and perhaps their lists. A column of the hosts' table names each host's
/// group, or else columns of this one list each group's hosts.
/// </summary>
internal sealed class GroupTable
{
    private readonly Table table;
    private readonly ReadOptions options;
    private readonly TableOptions ofHosts;
    private readonly NameLines lines;
    private readonly string[] headings;
    private NameLine? linkedLine;
    private HashSet<string> mentioned = [];
    private (CapacityTable Table, int Column)? linkInCapacities;

    public GroupTable(Table table, ReadOptions stated)
    {
        table = table.Within(stated.GroupTable, ReadSettings.GroupTable);
        (this.table, options, ofHosts) = (
            table,
            stated with
            {
                Hosts = stated.GroupTable,
                OfGroups = true,
            },
            stated.Hosts
        );
        (lines, headings) = (new NameLines(table, stated.GroupTable), table.Headings());
        if (lines.All.Count == 0)
        {
            throw new InvalidInputException(SupplementaryFaults.EmptyTableOfGroups(table.Place));
        }
    }

    /// <summary>The sheet that is named for groups, and that a header links with another sheet.</summary>
    public static Table? SheetAmong(Table[] sheets) =>
        sheets.Length < 3
            ? null
            : Array.Find(sheets, sheet =>
                HeaderWords.MeansGroup(sheet.Place.Sheet ?? "")
                && sheets.Any(other =>
                    other != sheet
                    && (
                        other.Headings().Skip(1).Any(HeaderWords.MeansGroup)
                        || sheet.Headings().Skip(1).Contains(other.Place.Sheet, Spelling.FoldedComparer)
                    )
                )
            );

    /// <summary>Whether a sheet of groups has neither a limit nor an applicant's name.</summary>
    public static bool SaysNothing(Table sheet, Table applicants)
    {
        var outline = new SheetOutline(sheet);
        bool HoldsLimits(string heading, int column) =>
            sheet
                .Column(column, sheet.HeadingRow() + 1)
                .Any(cell =>
                    IsLimit(heading) || (sheet.Numbers[cell] is not null && !HeaderWords.MeansOtherNumber(heading))
                );
        return !outline.Headings.Where(HoldsLimits).Any() && !new SheetOutline(applicants).People.Any(outline.Mentions);
    }

    /// <summary>
    /// The column of the hosts' table that names groups, as an option would state it. Null if there is none, or if it
    /// stands beside the hosts' capacities in a table of their own.
    /// </summary>
    public string? LinkFrom(Table hosts, CapacityTable? capacities)
    {
        var isStatedElsewhere =
            capacities is not null
            && options.HostGroupColumn is { } stated
            && new ProblemList().Try(() => ColumnReference.Find(hosts, stated)) is null;
        if (!isStatedElsewhere && LinkIn(hosts) is { } column)
        {
            return hosts.ReferenceTo(column);
        }

        if (capacities is not null && LinkIn(capacities.Table) is { } beside)
        {
            linkInCapacities = (capacities, beside);
        }

        return null;
    }

    private static bool IsLimit(string heading) =>
        HeaderWords.MeansCapacity(heading) || HeaderWords.MeansHeadcount(heading);

    /// <summary>A column that is not found is reported when its table is read.</summary>
    private static int[] MinimumsIn(Table table, string? stated) =>
        stated is { } column ? new ProblemList().Try(() => ColumnReference.Find(table, column)) ?? [] : [];

    private int? LinkIn(Table hosts)
    {
        var header = hosts.Headings();
        bool Headed(int column) => HeaderWords.MeansGroup(header[column]);
        var stated = options.HostGroupColumn is { } reference ? ColumnReference.Find(hosts, reference)[..1] : null;
        var ignored = ofHosts.IgnoreColumns is null ? [] : ColumnReference.Find(hosts, ofHosts.IgnoreColumns);
        var open = Enumerable
            .Range(0, options.GroupHostsColumn is null ? Math.Min(header.Length, Table.CornerSize) : 0)
            .Except(ignored)
            .Except(MinimumsIn(hosts, options.HostMinimumColumn));
        var links = (
            from column in stated ?? open
            let texts = hosts
                .Column(column, hosts.HeadingRow() + 1)
                .Distinct()
                .Select(cell => hosts.Texts[cell])
                .ToArray()
            let best = lines
                .Hits(texts)
                .Select((hits, line) => CanName(lines.All[line]) ? hits : 0)
                .Index()
                .MaxBy(line => line.Item)

            // Numbers match by accident, so they need a header.
            where
                stated is not null
                || (
                    Headed(column)
                        ? best.Item > 0
                        : best.Item * 2 > texts.Length && texts.Any(text => hosts.Numbers.Parse(text) is null)
                )
            select (
                Column: column,
                Line: lines.All[best.Index],
                Texts: texts,
                Fit: (stated is null && Headed(column), best.Item)
            )
        )
            .OrderByDescending(link => link.Fit)
            .ToArray();
        if (links is [var first, var second, ..] && first.Fit == second.Fit)
        {
            throw new InvalidInputException(
                SupplementaryFaults.SeveralGroupColumns(hosts, first.Column, second.Column)
            );
        }

        (linkedLine, mentioned) = links is [var found, ..] ? (found.Line, found.Texts.ToHashSet()) : (null, []);
        return linkedLine is null ? null : links[0].Column;
    }

    public SideDraft Draft(MarketDraft market, ReadLog log)
    {
        log.Findings?[TablePurpose.Groups] = new UsedTable(table);
        var (applicants, hosts) = (market.Applicants.Names, new ListedHosts(market.Hosts.Names));
        var named = linkedLine ?? (options.GroupTable.NameColumn is null ? null : lines.All[0]);
        var open = Enumerable.Range(0, named?.Turned == true ? 0 : headings.Length).Except(named?.Columns ?? []);
        int[] hostColumns = options.GroupHostsColumn is { } stated
            ? ColumnReference.Find(table, stated)
            :
            [
                .. open.Except(MinimumsIn(table, options.GroupMinimumColumn))
                    .Where(column => ListsHosts(column, hosts, applicants)),
            ];
        NameLine[] left =
        [
            .. lines.All.Where(other =>
                !other.Turned && !hostColumns.Contains(other.Columns[0]) && !HoldsCapacities(other)
            ),
        ];
        var line = named ?? left.FirstOrDefault(CanName) ?? left.FirstOrDefault(lines.All[0]);
        if (linkedLine is null && hostColumns.Length == 0)
        {
            throw new InvalidInputException(SupplementaryFaults.GroupsWithoutHosts(table.Place));
        }

        var proposal = Recognise(
            line,
            hostColumns,
            new KnownNames(applicants.Count, applicants, name => applicants.Find(name) >= 0)
        );
        var reading = proposal.Complete(log);
        var draft = new TableDrafter(reading, proposal.Context.Others, log) { HasCapacitiesElsewhere = true }.Draft();
        var limitColumn = reading.CapacityColumn ?? BlankColumnOfLimits(reading);
        if (limitColumn is null)
        {
            log.Problems.Add(SupplementaryFaults.GroupsWithoutCapacities(table.Place));
        }

        for (var i = 0; i < draft.Participants.Count && hostColumns.Length > 0; i++)
        {
            var group = draft.Participants[i];
            var listed = hostColumns.SelectMany(column => hosts.Split(table.Text(group.At, column)));
            string[] names = [.. listed.Select(text => hosts.NameFor(text, log.Repairs))];
            draft.Participants[i] = group with
            {
                Attributes = new() { Hosts = names, Scores = group.Attributes?.Scores },
            };
        }

        PutHostsInGroups(market.Hosts, log);
        var members = new GroupMembers(draft, market);
        if (limitColumn is { } limits)
        {
            LiftLimits(reading, limits, draft, members, log);
        }

        members.TakeHostsOrders(log);
        return draft;
    }

    private static int? BlankColumnOfLimits(Reading reading) =>
        Enumerable
            .Range(0, reading.Table.Width)
            .Where(column => IsLimit(reading.Header[column]) && !reading.Cells(column).Any())
            .Cast<int?>()
            .FirstOrDefault();

    private static void LiftLimits(Reading reading, int column, SideDraft groups, GroupMembers members, ReadLog log)
    {
        var limited = reading
            .Body.Where(row => reading.Table[row, column] != TextPool.Blank)
            .Select(row => groups.Names.Find(reading.NameIn(row)));
        var all = Enumerable.Range(0, groups.Names.Count);
        int[] blank = [.. all.Except(limited)];
        int[] unlimited = [.. all.Where(group => groups.Participants[group].Capacity == Reading.Unlimited)];
        Array.ForEach([.. blank, .. unlimited], members.LiftLimit);
        if (blank.Length > 0)
        {
            var cells = Array.ConvertAll(blank, group => reading.Table.PlaceOf(groups.Participants[group].At, column));
            log.Assumptions.Add(SheetAssumptions.BlankLimits(cells, [.. blank.Select(group => groups.Names[group])]));
        }
    }

    private void PutHostsInGroups(SideDraft hosts, ReadLog log)
    {
        if (linkInCapacities is not var (capacities, column))
        {
            return;
        }

        // What there is to say about the capacities was said when they were read.
        var reading = capacities.Recognise(hosts.Names, new ReadLog(new Work(null, CancellationToken.None)));
        MarkedColumns.Weigh(reading.Table, reading.Header.FirstRow, [column], reading.OtherRows, log);
        foreach (var row in reading.Body)
        {
            var host = hosts.Names.Find(reading.NameIn(row));
            var group = reading.Table.Text(row, column);
            if (host >= 0 && group.Length > 0 && !CellWords.MeansNothing(group))
            {
                var attributes = hosts.Participants[host].Attributes ?? new ParticipantAttributes();
                hosts.Participants[host] = hosts.Participants[host] with
                {
                    Attributes = attributes with { Group = group },
                };
            }
        }
    }

    private ProposedReading Recognise(NameLine line, int[] hostColumns, KnownNames applicants)
    {
        var links = hostColumns.Length == 0 ? null : string.Join(',', hostColumns.Select(column => column + 1));
        var side = new SideTable(table, Side.Hosts, options with { GroupHostsColumn = links });
        var layouts = new LayoutsOfNameLine(line, Recogniser.ScoreLayouts(side, line, applicants, mentioned.Contains));
        if (layouts.Scored.Length == 0)
        {
            throw new InvalidInputException(SupplementaryFaults.GroupLayoutDoesNotFit(table.Place));
        }

        var proposal = side.ReadWhole(layouts.Best, line.Columns, applicants);
        return (Recogniser.OrderOrRank(layouts) ?? proposal.Doubts.Question) is { } doubt
            ? throw new InvalidInputException(doubt)
            : proposal;
    }

    /// <summary>
    /// Whether a line may hold the groups' names. A column of their hosts agrees with the hosts' table too.
    /// </summary>
    private bool CanName(NameLine line)
    {
        if (line.Turned || options.GroupTable.NameColumn is not null)
        {
            return line.Columns[0] == 0 || options.GroupTable.NameColumn is not null;
        }

        var header = headings[line.Columns[0]];
        return HeaderWords.MeansGroup(header)
            || (
                line == lines.All.FirstOrDefault(other => !HoldsCapacities(other))
                    ? !HeaderWords.NamesSide(header, Side.Hosts) || HeaderWords.SideOf(header) is null
                    : HeaderWords.SideOf(header) is null
                        && (HeaderWords.MeansName(header) || HeaderWords.MeansId(header))
            );
    }

    private bool HoldsCapacities(NameLine line) => !line.Turned && HeaderWords.MeansCapacity(headings[line.Columns[0]]);

    /// <summary>
    /// Whether a column lists hosts. Where its cells might be numbers or applicants, its header must say so.
    /// </summary>
    private bool ListsHosts(int column, ListedHosts hosts, NameIndex applicants)
    {
        var header = headings[column];
        if (
            HeaderWords.MeansCapacity(header)
            || HeaderWords.MeansMinimum(header)
            || HeaderWords.MeansChoice(header)
            || HeaderWords.MeansGroup(header)
        )
        {
            return false;
        }

        string[] cells =
        [
            .. table.Column(column, table.HeadingRow() + 1).Take(Table.CornerSize).Select(cell => table.Texts[cell]),
        ];
        string[] parts = [.. cells.SelectMany(hosts.Split)];
        var known = parts.Count(hosts.IsHost);
        return known * 2 > parts.Length
            && (
                HeaderWords.SideOf(header) == Side.Hosts
                || (
                    cells.Any(cell => table.Numbers.Parse(cell) is null)
                    && known > parts.Count(part => applicants.Find(part) >= 0)
                )
            );
    }
}
