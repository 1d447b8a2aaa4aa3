using System.Runtime.InteropServices;

namespace StableMatching.Formats.Drafting;

/// <summary>
/// Opens the inputs, hands them to the drafter for their kind, and adds the groups, couples and rules kept apart.
/// </summary>
internal sealed class MarketDrafter(InputFile input, InputFile? hostInput, ReadOptions options, ReadLog log)
{
    private readonly List<OpenedInput> openedInputs = [];
    private CellCorrections? cellCorrections;

    /// <summary>Known once the market is drafted.</summary>
    public SeatChange[] SeatChanges { get; private set; } = [];

    /// <summary>Null if problems have been logged that leave nothing to go on with.</summary>
    public MarketDraft? Draft()
    {
        CorrectionTable[] corrections =
        [
            .. OpenEach(options.Corrections, "corrections", CorrectionTable.IsHeaded)
                .Select(table => log.Problems.Try(() => new CorrectionTable(table)))
                .OfType<CorrectionTable>(),
        ];
        cellCorrections = new CellCorrections(corrections.Select(each => each.Table), log.Problems);
        var couples = log.Problems.Try(() =>
            OpenSupplementary(options.Couples, "couples", CoupleTable.IsNamed) is { } table
                ? new CoupleTable(table)
                : null
        );
        var groups = log.Problems.Try(() =>
            OpenSupplementary(options.Groups, "groups", SheetWords.MeansGroups, ReadSettings.GroupTable.Sheet)
                is { } table
                ? new GroupTable(table, options)
                : null
        );
        var (first, second) = (Open(input, options, mayHoldRules: true), Open(hostInput, options, mayHoldRules: true));
        var capacities = log.Problems.Try(() =>
            OpenSupplementary(options.Capacities, "capacities", SheetChoice.HoldsCapacities)
        );
        var supplementary = new SupplementaryTables
        {
            Couples = couples,
            Groups = groups,
            OfApplicants = OpenFurtherApplicants(),
            Rules = OpenRules([.. new[] { first, second }.OfType<OpenedInput>()]),
        };
        if (log.Problems.Any)
        {
            return null;
        }

        supplementary.Capacities = capacities is null ? null : new CapacityTable(capacities, options);
        if (second is not null && options.People)
        {
            throw new InvalidInputException(DraftingFaults.PeopleInTwoFiles(second.File.Place));
        }

        var market = (second is null ? new WholeMarketDrafter(first!, supplementary, options, log).Draft() : null)
            ?? new SidesDrafter(first!, second, supplementary, options, log).Draft();
        if (market is not null)
        {
            HiddenSheets.Report(first!, second, market, options, log);
            RequireUsed(supplementary.OfApplicants);
        }

        openedInputs.ForEach(opened => opened.NoteHashLines(log.Repairs));
        log.Assumptions.AddRange(openedInputs.Select(opened => opened.EncodingDoubt).OfType<Assumption>());
        if (market is null)
        {
            return null;
        }

        market = WithCouples(WithGroups(market, supplementary.Groups), supplementary.Couples);
        Array.ForEach(corrections, table => table.AddTo(market, log));
        log.Findings?.AlsoCalled[market.Applicants.Side] = market.Applicants.AlsoCalled;
        log.Findings?.AlsoCalled[market.Hosts.Side] = market.Hosts.AlsoCalled;
        market = supplementary.Rules.AddTo(market);
        cellCorrections.Report(log);
        SeatChanges = new SeatSetter(market, log).Apply(supplementary.Rules.Seats);
        return WithLimits(market);
    }

    /// <summary>A capacity without limit is as large as the other side.</summary>
    private static MarketDraft WithLimits(MarketDraft market)
    {
        var applicants = market.Applicants.Names.Count + (2 * market.Couples.Count);
        foreach (var side in market.Sides)
        {
            var participants = CollectionsMarshal.AsSpan(side.Participants);
            for (var who = 0; who < participants.Length; who++)
            {
                ref var participant = ref participants[who];
                if (participant.Capacity == Reading.Unlimited)
                {
                    var others = side == market.Applicants ? market.Hosts.Names.Count : applicants;
                    participant = participant with { Capacity = Math.Max(others, participant.Minimum) };
                    side.Unlimited.Add(who);
                }
            }
        }

        return market;
    }

    private ApplicantSupplements OpenFurtherApplicants()
    {
        bool AreAnswers(Table sheet) => sheet.Headings().Any(HeaderWords.MeansChoice);
        return new(
            OpenEach(options.Add, "further answers", AreAnswers),
            log.Problems.Try(() => OpenSupplementary(options.Roll, "roll", SheetWords.MeansRoll))
        );
    }

    private RuleSources OpenRules(OpenedInput[] inputs) =>
        new(
            [.. options.Rules.SelectMany(RuleTablesIn)],
            OpenEach(options.Never, "forbidden pairs", SheetWords.MeansForbidden),
            inputs,
            log
        );

    private Table[] RuleTablesIn(InputFile file)
    {
        var tables = log.Problems.Try(() => Open(file, options with { From = null })?.Tables()) ?? [];
        var headed = Array.FindAll(tables, RuleTable.IsHeaded);
        return headed.Length > 0 ? headed : [.. tables.Take(1)];
    }

    private Table[] OpenEach(IEnumerable<InputFile> files, string what, Predicate<Table> fits) =>
        [.. files.Select(file => log.Problems.Try(() => OpenSupplementary(file, what, fits))).OfType<Table>()];

    private void RequireUsed(ApplicantSupplements supplements)
    {
        if (!supplements.WereUsed && (options.Add.Count > 0 || options.Roll is not null))
        {
            var setting = options.Add.Count > 0 ? ReadSettings.Add : ReadSettings.Roll;
            throw new InvalidInputException(JoiningFaults.ApplicantsWithoutTable(input.Place, setting));
        }
    }

    private MarketDraft WithGroups(MarketDraft market, GroupTable? groups)
    {
        if (groups is null)
        {
            return
                (options.HostGroupColumn ?? options.GroupHostsColumn ?? options.GroupMinimumColumn) is null
                && options.GroupTable == new TableOptions()
                ? market
                : throw new InvalidInputException(DraftingFaults.NoTableOfGroups(input.Place));
        }

        if (market.IsRoommates)
        {
            throw new InvalidInputException(DraftingFaults.PeopleWithGroups(input.Place));
        }

        return market.Groups is null
            ? market with
            {
                Groups = groups.Draft(market, log),
            }
            : throw new InvalidInputException(DraftingFaults.GroupsGivenTwice(input.Place));
    }

    private MarketDraft WithCouples(MarketDraft market, CoupleTable? couples)
    {
        if (couples is null)
        {
            return market;
        }

        return market.Couples.Count == 0
            ? market with
            {
                Couples = couples.Draft(market.Applicants.Names, market.Hosts, log),
            }
            : throw new InvalidInputException(DraftingFaults.CouplesGivenTwice(input.Place));
    }

    /// <summary>
    /// The sheet that fits, or else the first. A stated format is that of the lists, so it does not apply here.
    /// </summary>
    private Table? OpenSupplementary(InputFile? file, string what, Predicate<Table> fits, SettingName? sheet = null)
    {
        var stated = sheet is null ? null : options.GroupTable.Sheet;
        if (Open(file, options with { From = null })?.Tables(stated) is not { } tables)
        {
            return null;
        }

        var fitting = Array.FindAll(tables, fits);
        var taken = fitting.FirstOrDefault(tables[0]);
        if (tables.Length > 1 && fitting.Length != 1)
        {
            log.Assumptions.Add(SheetAssumptions.SheetHolds(taken, what, sheet));
        }

        return taken;
    }

    private OpenedInput? Open(InputFile? file, ReadOptions stated, bool mayHoldRules = false)
    {
        if (file is null)
        {
            return null;
        }

        cellCorrections?.Expect(file);
        var opened = log.Problems.Try(() =>
            new OpenedInput(file, stated, log, () => TextBeside(file))
            {
                NamesElsewhere = () => NamesBeside(file),
                MayHoldRules = mayHoldRules,
                Corrections = cellCorrections,
            }
        );
        if (opened is not null)
        {
            openedInputs.Add(opened);
        }

        return opened;
    }

    /// <summary>The other inputs are opened afresh, because another thread may be reading them.</summary>
    private MentionedNames NamesBeside(InputFile file)
    {
        var mentions = new MentionedNames();
        foreach (var other in InputsBeside(file))
        {
            // What is wrong with an input is reported when its own turn comes.
            var stated = other == input || other == hostInput ? options : options with { From = null };
            new ProblemList().Try(() =>
                new OpenedInput(other, stated, new ReadLog(log.Work), () => TextBeside(other)).AddNamesTo(mentions)
            );
        }

        return mentions;
    }

    private string TextBeside(InputFile file) => string.Join('\n', InputsBeside(file).Select(TextFile.UnicodeHead));

    private IEnumerable<InputFile> InputsBeside(InputFile file)
    {
        InputFile?[] all =
        [
            input,
            hostInput,
            options.Capacities,
            options.Groups,
            options.Couples,
            .. options.Add,
            options.Roll,
            .. options.Rules,
            .. options.Never,
            .. options.Corrections,
        ];
        return all.OfType<InputFile>().Where(other => other != file);
    }
}
