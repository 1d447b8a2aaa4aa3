namespace StableMatching.Formats;

/// <summary>Reads a market from files as they are.</summary>
public static class MarketReader
{
    /// <summary>Reads one market file, or an applicants' table and a hosts' table.</summary>
    /// <param name="input">The market file, or the applicants' table. A path converts to it.</param>
    /// <param name="hosts">The hosts' table, if <paramref name="input"/> holds only the applicants.</param>
    /// <param name="options">Whatever the files leave open.</param>
    /// <param name="progress">Told as each stage begins.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InvalidInputException">The files are wrong, or could be read in more than one way.</exception>
    public static MarketInput Read(
        InputFile input,
        InputFile? hosts = null,
        ReadOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        options ??= new ReadOptions();
        var log = new ReadLog(new Work(progress, cancellationToken));
        log.Work.Begin("Reading");
        var drafts = log.Problems.Try(() => Draft(input, hosts, options, log));
        if (drafts is null)
        {
            log.Problems.ThrowIfAny();
        }

        log.Work.Begin("Looking up names");
        var market = new MarketAssembler(log.Problems, log.Repairs).Assemble(drafts!.Applicants, drafts.Hosts);
        return new MarketInput(market, [.. log.Notes, .. log.Repairs.Sentences]);
    }

    private static MarketDraft? Draft(InputFile input, InputFile? hosts, ReadOptions options, ReadLog log)
    {
        var text = new TextFile(input);
        Table? Load(InputFile? file) =>
            file is null ? null : log.Problems.Try(() => CsvReader.Read(new TextFile(file), log.Work.Cancellation));
        var capacityTable = Load(options.Capacities);
        var capacities = capacityTable is null ? null : new CapacityTable(capacityTable, options);
        if (hosts is null && (input.Extension == ".json" || text.Head.TrimStart().StartsWith('{')))
        {
            var market = MarketFileReader.Read(text, log);
            capacities?.ApplyTo(market.Hosts, everyHost: false, log);
            return market;
        }

        var (applicantTable, hostTable) = (Load(input), Load(hosts));
        if (log.Problems.Any)
        {
            return null;
        }

        if (hostTable is null)
        {
            (hostTable, capacities) = (capacityTable ?? throw new InvalidInputException(
                input.Place, "this is one table, and a market needs two. Name the hosts' table after it."), null);
        }

        var readings = Recogniser.Recognise(
            new SideTable(applicantTable!, Side.Applicants, options), new SideTable(hostTable, Side.Hosts, options), capacities?.Lines);
        var drafts = new MarketDraft(
            new TableDrafter(readings.Applicants, log).Draft(capacitiesElsewhere: false),
            new TableDrafter(readings.Hosts, log).Draft(capacitiesElsewhere: capacities is not null));
        capacities?.ApplyTo(drafts.Hosts, everyHost: new NumberColumns(readings.Hosts, expectCapacity: false).Capacity is null, log);
        return drafts;
    }
}

/// <summary>Both sides as a reader found them.</summary>
internal sealed record MarketDraft(SideDraft Applicants, SideDraft Hosts);
