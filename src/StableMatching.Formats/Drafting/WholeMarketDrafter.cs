namespace StableMatching.Formats.Drafting;

/// <summary>
/// Drafts a market that one input holds whole: a market file, another tool's file, or people who list each other.
/// </summary>
internal sealed class WholeMarketDrafter(
    OpenedInput opened,
    SupplementaryTables supplementary,
    ReadOptions options,
    ReadLog log
)
{
    private readonly CapacityTable? capacities = supplementary.Capacities;

    /// <summary>Null if the input holds one side, or a sheet for each.</summary>
    public MarketDraft? Draft()
    {
        var market = opened.Kind switch
        {
            InputKind.Document => FromDocument(),
            InputKind.ToolText => FromToolText(),
            _ => null,
        };
        market ??= options.People ? new MarketDraft(People()) : null;
        if (market is null)
        {
            return null;
        }

        if (UnfittingOption(market) is { } problem)
        {
            throw new InvalidInputException(problem);
        }

        if (capacities is not null)
        {
            new CapacityDrafter(capacities, market, options, log).Apply(everyHost: false);
        }

        return market;
    }

    private MarketDraft? FromDocument()
    {
        using TokenStream? probe = capacities is null && !options.People ? null : opened.Tokens(),
            tokens = opened.Tokens();
        return probe is not null && MarketFileReader.HoldsOneSide(probe)
            ? null
            : new MarketFileReader(tokens, log).ReadMarket();
    }

    private MarketDraft FromToolText() =>
        opened.Format switch
        {
            TextFormat.Preflib => PreflibReader.Read(opened.Text, log),
            TextFormat.Graphmatching => GraphMatchingReader.Read(opened.Text, log),
            TextFormat.Toronto => TorontoReader.Read(opened.Text, log),
            var format => CountedLinesReader.Read(opened.Text, format, options.SkipUnknown, log),
        };

    private SideDraft People()
    {
        var people = SideInput.Load(opened, Side.People, options, log);
        if (people.Draft is { } draft)
        {
            return draft;
        }

        log.Work.Begin("Working out the layout");
        var stated = supplementary.Rules.WithComparedColumns(options);
        var further = supplementary.OfApplicants;
        var table = SheetChoice.ChooseForPeople(people.Tables, further.ForAnswers(stated));
        log.NoteIgnored([.. people.Tables.Where(other => other != table.Table)]);
        var proposal = Recogniser.RecognisePeople(table, log.Findings);
        if (further.WithAdded(proposal, log) is { } joined)
        {
            proposal = Recogniser.RecognisePeople(
                new SideTable(joined, Side.People, further.ForAnswers(stated)),
                log.Findings
            );
        }

        return new TableDrafter(
            further.WithRoll(proposal.Complete(log), stated, log),
            proposal.Context.Others,
            log
        ).Draft();
    }

    private Problem? UnfittingOption(MarketDraft market)
    {
        var file = opened.File.Place;
        var ranksByColumn = (options.RankColumn ?? options.ScoreColumn) is not null;
        return market.IsRoommates switch
        {
            true when capacities is not null => DraftingFaults.PeopleWithCapacities(file),
            true when ranksByColumn => DraftingFaults.PeopleWithSharedOrder(file),
            false when options.People => DraftingFaults.SidesGivenAsPeople(file),
            false when ranksByColumn => DraftingFaults.SharedOrderWithoutTable(file),
            _ => null,
        };
    }
}
