using System.Diagnostics;

namespace StableMatching.App;

/// <summary>A market that has been read, and all that can be asked of it.</summary>
/// <remarks>What the market cannot give is refused with an <see cref="InvalidInputException"/>.</remarks>
public sealed class LoadedMarket
{
    private readonly MarketInput input;

    internal LoadedMarket(Submission submission, MarketInput input, EarlierRound earlier, FrontEnd frontEnd)
    {
        Submission = submission;
        FrontEnd = frontEnd;
        Earlier = earlier;
        this.input = input;
        NotePhrases = input.NotePhrases;
    }

    public Market Market => input.Market;

    /// <summary>Sentences about how the files were read.</summary>
    public IEnumerable<string> Notes => NotePhrases.Worded(FrontEnd.NameOf);

    /// <summary>Whether any of its goals may run until the time limit.</summary>
    public bool MaySearch => Enum.GetValues<Goal>().Any(goal => MechanismCatalogue.MaySearch(Market, goal));

    internal MarketInput Input => input;

    internal Submission Submission { get; }

    internal FrontEnd FrontEnd { get; }

    internal EarlierRound Earlier { get; }

    internal IReadOnlyList<Phrase> NotePhrases { get; private init; }

    internal IReadOnlyList<Phrase> Repairs => input.RepairPhrases;

    /// <summary>Confirmed or not.</summary>
    internal IReadOnlyList<Assumption> Assumptions => input.Guesses;

    internal SpareColumns Spare => input.Spare;

    /// <exception cref="InvalidInputException">There is none, so that nobody's result can have changed.</exception>
    public void RequireEarlierResult()
    {
        if (Earlier.Compared is null)
        {
            throw new InvalidInputException(QuestionFaults.ChangesWithoutEarlierResult());
        }
    }

    /// <summary>Where no stable matching is found, this does not throw: the solution says so.</summary>
    public Solution Solve(SolveRequest request, WorkMonitor monitor) =>
        new(this, MatchingPipeline.Solve(Market, OptionsFor(request), WorkFor(monitor)), request);

    /// <summary>Where no allocation is found, this does not throw: the result says so.</summary>
    public AllocatedMarket Allocate(SolveRequest request, WorkMonitor monitor)
    {
        try
        {
            var allocation = AllocationPipeline.Allocate(Market, AllocateOptionsFor(request), WorkFor(monitor));
            return new AllocatedMarket(this, allocation, request);
        }
        catch (NoAllocationException none)
        {
            return new AllocatedMarket(this, none.Impasse, request);
        }
    }

    /// <summary>Judges the allocation in a file, and compares it with the best by the request's goal.</summary>
    public Answer AuditAllocation(InputFile claim, SolveRequest request, WorkMonitor monitor)
    {
        var (pairs, notes) = ReadClaim(claim, request.Claim, monitor);
        var audit = AllocationPipeline.Audit(Market, pairs, AllocateOptionsFor(request), WorkFor(monitor));
        var conclusion = audit.Status switch
        {
            AllocationStatus.Optimal => Conclusion.Done,
            AllocationStatus.Undecided => Conclusion.Undecided,
            _ => Conclusion.No,
        };
        Phrase[] remarks = [.. NotePhrases, .. notes, .. OnMinimums(request)];
        return new Answer(new AllocationCheckResult(audit), remarks, FrontEnd, () => conclusion);
    }

    /// <summary>
    /// Has the proved checker judge the matching in a file. Of the request, only the stability, the kept places,
    /// placing everyone, and the matching's columns and sheet, count.
    /// </summary>
    public AuditedMatching Audit(InputFile claim, SolveRequest request, WorkMonitor monitor)
    {
        var stability = request.Options.Stability;
        var (pairs, notes) = ReadClaim(claim, request.Claim, monitor);
        return new AuditedMatching(this, Market.Check(pairs, OptionsFor(request)), stability, notes);
    }

    /// <exception cref="NoStableMatchingException">None was found, and the fallback was not asked for.</exception>
    public Answer Explain(Question question, SolveRequest request, WorkMonitor monitor)
    {
        question.Validate(request);
        return new Inquiry(this, question, OptionsFor(request), request, monitor).Answer();
    }

    /// <summary>Every stable matching. They are made as the answer is written, until the time limit.</summary>
    public Answer List(SolveRequest request, WorkMonitor monitor)
    {
        var options = OptionsFor(request);
        var started = Stopwatch.GetTimestamp();
        bool IsTimeUp() =>
            monitor.Cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(started) >= options.TimeLimit;
        var list = new ListResult(Market, options, Market.StableMatchings(options), IsTimeUp);
        return new Answer(list, NotePhrases, FrontEnd, () => list.IsComplete ? Conclusion.Done : Conclusion.Undecided);
    }

    public MatchingCount Count(SolveRequest request, WorkMonitor monitor)
    {
        var options = OptionsFor(request);
        using var timeUp = CancellationTokenSource.CreateLinkedTokenSource(monitor.Cancellation);
        timeUp.CancelAfter(options.TimeLimit ?? Timeout.InfiniteTimeSpan);
        try
        {
            var number = Market.CountStableMatchings(options, monitor.Progress, timeUp.Token);
            return new MatchingCount(
                number,
                [
                    .. NotePhrases
                        .Concat(Market.AfterTies(options))
                        .OrderBy(note => note.IsAssumption)
                        .Worded(FrontEnd.NameOf),
                ]
            );
        }
        catch (OperationCanceledException) when (!monitor.Cancellation.IsCancellationRequested)
        {
            var undecided =
                "Undecided: the time ran out before the count was done. Raise " + Settings.TimeLimit.Named + ".";
            return new MatchingCount(Number: null, [undecided.Worded(FrontEnd.NameOf)]);
        }
    }

    public Answer Rotations(SolveRequest request, WorkMonitor monitor)
    {
        var options = OptionsFor(request);
        return AnswerWith(
            new RotationsResult(Market, options, MatchingPipeline.LatticeOf(Market, options, monitor.Work))
        );
    }

    /// <summary>Runs one of the paper's algorithms.</summary>
    public AlgorithmTrace Trace(int algorithm = AlgorithmTrace.Usual) => new(this, algorithm);

    /// <summary>The same market, whose results no longer doubt the assumptions with these keys.</summary>
    internal LoadedMarket Confirming(IReadOnlyList<string> keys) =>
        keys.Count == 0 ? this : new(Submission, input, Earlier, FrontEnd) { NotePhrases = input.NotesGiven(keys) };

    internal Work WorkFor(WorkMonitor monitor) => monitor.Work with { OneThread = Submission.Options.Threads == 1 };

    /// <summary>
    /// The same files, with every setting that a result depends on, as one of <paramref name="known"/>.
    /// </summary>
    internal RepeatCommand CommandToRepeat(IEnumerable<RepeatSetting> settings, IReadOnlyList<Setting> known)
    {
        var given = Submission.Reopening?.Given ?? Submission;
        var stated = given.Stated.Where(each => SettingCatalogue.Reading.Contains(each.Key)).ToDictionary();
        foreach (var setting in settings)
        {
            stated[known.First(each => each.Key == setting.Name.Key)] = setting.Value;
        }

        return CommandWords.ToRepeat(given with { Stated = stated }, FrontEnd.IsPage);
    }

    /// <summary>If the run starts from a saved match, whether these are its pairs.</summary>
    internal Phrase[] OnSaved(Placements placements) =>
        Submission.Reopening is { } reopening ? [reopening.Compare(placements)] : [];

    internal Answer AnswerWith(IResult result) => new(result, NotePhrases, FrontEnd);

    internal (IndexPairs Pairs, IReadOnlyList<Phrase> Notes) ReadClaim(
        InputFile file,
        MatchingOptions stated,
        WorkMonitor monitor
    )
    {
        var log = new ReadLog(monitor.Work);
        var pairs = MatchingReader.Read(
            file,
            Market,
            stated,
            Submission.Options with
            {
                InputHeaders = input.Headers,
            },
            log
        );
        return (pairs, [.. log.Notes, .. log.Assumptions.Select(assumption => assumption.Sentence)]);
    }

    internal AllocateOptions AllocateOptionsFor(SolveRequest request) =>
        Earlier.AllocateOptionsFor(request) with
        {
            Optimizer = FrontEnd.Optimizer,
        };

    /// <summary>Where an allocation's settings may not be those that the user thinks.</summary>
    internal Phrase[] OnSettings(SolveRequest request) =>
        [.. OnMinimums(request), .. Earlier.OnSettings(request.AllocateOptions)];

    private Phrase[] OnMinimums(SolveRequest request)
    {
        if (Market.HasMinimums || !request.Stated.Contains(SettingCatalogue.Minimums))
        {
            return [];
        }

        var idle = "Nobody has a minimum, so " + AllocationSettings.Minimums.Named + " changes nothing.";
        var ofGroups = Market.Groups is null ? Phrase.Empty : " or " + ReadSettings.GroupMinimumColumn.Named;
        var remedy = " If a table has a column of them, name it with " + ReadSettings.HostMinimumColumn.Named;
        return [Market.IsRoommates ? idle : idle + remedy + ofGroups + "."];
    }

    private SolveOptions OptionsFor(SolveRequest request) =>
        Earlier.OptionsFor(request) with
        {
            Optimizer = FrontEnd.Optimizer,
        };
}
