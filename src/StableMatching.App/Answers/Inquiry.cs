namespace StableMatching.App;

/// <summary>Answers one question. Names are looked up before any time is spent on solving.</summary>
internal sealed class Inquiry(
    LoadedMarket loaded,
    Question question,
    SolveOptions options,
    SolveRequest request,
    WorkMonitor monitor
)
{
    private readonly Market market = loaded.Market;

    public Answer Answer()
    {
        if (question.Draws is { } draws)
        {
            return (loaded.Submission.Reopening?.Given ?? loaded.Submission).FileFor(Role.Since) is null
                ? loaded.AnswerWith(Chances(draws))
                : throw new InvalidInputException(QuestionFaults.DrawsSinceAResult());
        }

        var explain = question.Who is { } name ? AboutOne(name) : AboutEveryone();
        if (request.Allocates)
        {
            return OfAllocation(explain);
        }

        if (question.Matching is null)
        {
            var solved = MatchingPipeline.Solve(market, options, loaded.WorkFor(monitor)).UnlessUnwanted();
            if (!FailsToRepeat(solved.Placements))
            {
                return AnswerOf(
                    explain,
                    Explained.Of(solved),
                    [
                        .. loaded.OnSaved(solved.Placements),
                        .. loaded.Earlier.OnSeed(solved, request),
                        .. OnAllocations(),
                    ]
                );
            }
        }

        var (file, pairs, notes) = ReadGiven();
        var given = market.Adopt(pairs, options, file.Place);
        return AnswerOf(explain, Explained.Of(given), notes);
    }

    private Answer OfAllocation(Func<Explained, IResult> explain)
    {
        var allocating = loaded.AllocateOptionsFor(request);
        if (question.Matching is null)
        {
            var allocation = AllocationPipeline.Allocate(market, allocating, loaded.WorkFor(monitor));
            if (!FailsToRepeat(allocation.Placements))
            {
                return AnswerOf(
                    explain,
                    Explained.Of(allocation),
                    [
                        .. loaded.OnSaved(allocation.Placements),
                        .. loaded.Earlier.OnSeed(allocation, request),
                        .. loaded.OnSettings(request),
                    ]
                );
            }
        }

        var (file, pairs, notes) = ReadGiven();
        var audit = AllocationPipeline.Audit(market, pairs, allocating, loaded.WorkFor(monitor));
        return audit.Status is AllocationStatus.Optimal or AllocationStatus.Undecided
            ? AnswerOf(
                explain,
                Explained.Of(audit.Given!),
                [.. audit.Sentences, .. notes, .. loaded.OnSettings(request)]
            )
            : throw new InvalidInputException(QuestionFaults.AllocationNotExplained(file.Place, audit));
    }

    /// <summary>A saved match is run again, since only a run can tell what its lottery decided.</summary>
    private bool FailsToRepeat(Placements placements) =>
        loaded.Submission.Reopening is { IsAmended: false } reopening && reopening.Saved.CountOthers(placements) > 0;

    /// <summary>The result that was given, or else the saved one.</summary>
    private (InputFile File, IndexPairs Pairs, IReadOnlyList<Phrase> Notes) ReadGiven()
    {
        var file = question.Matching ?? loaded.Submission.Reopening!.Saved.File;
        var (pairs, notes) = loaded.ReadClaim(file, request.Claim, monitor);
        return (file, pairs, question.Matching is null ? [SavedWords.SavedIsExplained(file.Name), .. notes] : notes);
    }

    /// <summary>Someone who allocated with the default goal may not think to name it.</summary>
    private Phrase[] OnAllocations() =>
        request.Stated.Contains(SettingCatalogue.Goal)
        || (question.Who is null && !question.All)
        || market.HostsRank
        || !market.Supports(new AllocateOptions())
            ? []
            : [HintWords.ToExplainAnAllocation];

    /// <summary>Letters have columns for the changes since an earlier result. Other answers only count them.</summary>
    private Answer AnswerOf(Func<Explained, IResult> explain, Explained subject, IEnumerable<Phrase> notes)
    {
        var comparison = question.All ? null : loaded.Earlier.CompareWith(subject.Placements);
        Phrase[] changes = comparison is null ? [] : [comparison.Counts];
        return new Answer(explain(subject), [.. loaded.NotePhrases, .. notes, .. changes], loaded.FrontEnd);
    }

    private ChancesResult Chances(int draws)
    {
        int? only = question.Who is { } name
            ? NameLookup.Find(market, QuestionSettings.Who, name, Side.Applicants).Index
            : null;
        return new ChancesResult(
            new Chances(
                market,
                draws,
                options,
                loaded.Submission.Stated.Threads(),
                monitor.Work with
                {
                    OneThread = true,
                }
            ),
            only
        );
    }

    private Func<Explained, IResult> AboutOne(string name)
    {
        var (side, who) = NameLookup.Find(market, QuestionSettings.Who, name, question.Side);
        if (question.With is null)
        {
            return subject => new ExplanationResult(subject, side, who);
        }

        var other = NameLookup.Find(market, QuestionSettings.With, question.With, side.Other()).Index;
        return subject => new WhyNotResult(subject, side, who, other);
    }

    private Func<Explained, IResult> AboutEveryone()
    {
        if (question.ChangedOnly)
        {
            loaded.RequireEarlierResult();
        }

        if (question.All)
        {
            return subject => new LettersResult(
                subject,
                question.ShowPositions,
                loaded.Earlier.CompareWith(subject.Placements)
            )
            {
                ChangedOnly = question.ChangedOnly,
            };
        }

        if (market.IsRoommates)
        {
            throw new InvalidInputException(QuestionFaults.RoommatesHaveNoHosts());
        }

        return subject =>
            question.CutOffs ? new CutOffsResult(subject.Matching!) : new WaitingListsResult(subject.Matching!);
    }
}
