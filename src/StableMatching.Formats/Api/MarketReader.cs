namespace StableMatching.Formats;

/// <summary>Reads a market from files as they are.</summary>
public static class MarketReader
{
    /// <summary>Reads one market file, or an applicants' table and a hosts' table.</summary>
    /// <param name="input">The market file or workbook, or the applicants' table. A path converts to it.</param>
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
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(input);
        options ??= new ReadOptions();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Threads ?? 1);
        return Read(input, hosts, options, new Work(progress, cancellationToken), findings: null);
    }

    /// <summary>
    /// <paramref name="findings"/>, if given, keeps the tables and their readings, even of a refusal.
    /// </summary>
    internal static MarketInput Read(
        InputFile input,
        InputFile? hosts,
        ReadOptions options,
        Work work,
        Findings? findings
    )
    {
        var log = new ReadLog(work with { OneThread = options.Threads == 1 }) { Witness = findings };
        findings?.Assumptions = log.Assumptions;
        findings?.Repairs = log.Repairs;
        log.Work.Begin("Reading");
        var drafter = new MarketDrafter(input, hosts, options.WithCarriedColumns(), log);
        var drafts = log.Problems.Try(drafter.Draft);
        if (drafts is null)
        {
            log.Problems.ThrowIfAny();
        }

        findings?.Nouns = NounFinder.In(drafts!);
        foreach (var assumption in options.Strict ? log.Assumptions : [])
        {
            log.Problems.Add(assumption.NotCertain);
        }

        log.Work.Begin("Looking up names");
        var assembler = new MarketAssembler(log.Problems, log.Repairs)
        {
            SkipUnknown = options.SkipUnknown,
            AcceptUnlisted = options.AcceptUnlisted,
            Work = log.Work,
        };
        var market = assembler.Assemble(drafts! with { Priority = options.Priority }).Carrying(options, input.Place);
        market = market.Called(NounFinder.In(drafts), [.. drafts.Sides.SelectMany(LabelsOf)]);
        if (options.AcceptUnlisted)
        {
            log.Repairs.UnlistedAreAccepted();
            var who = market.IsRoommates ? "Everyone accepts those whom they" : "Each host accepts those whom it";
            log.Notes.Add($"{who} did not list, tied last.");
        }

        if (PriorityWords.Describe(market.Priorities) is { } priorities)
        {
            log.Notes.Add(priorities);
        }

        return new MarketInput(market, log.Notes, log.Repairs.Sentences, log.Assumptions)
        {
            Headers = [.. drafts!.Applicants.Headers, .. drafts.Hosts.Headers],
            Spare = SpareColumns.In(market, drafts),
            Rules = drafts.Rules,
            HostsGaveLists = new[] { drafts.Hosts, drafts.Groups }.Any(side =>
                side?.Participants.Exists(one => one.List is not null) == true
            ),
            SeatChanges = drafter.SeatChanges,
        };
    }

    private static string[] LabelsOf(SideDraft side) =>
        [side.Labels.Source.File ?? "", side.Labels.Source.Sheet ?? "", .. side.Headers];
}
