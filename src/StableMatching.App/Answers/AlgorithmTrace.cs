namespace StableMatching.App;

/// <summary>What a host does with a proposal.</summary>
public enum TraceAction
{
    /// <summary>It was free, and takes the applicant.</summary>
    Match = ActionKind.Match,

    /// <summary>It takes the applicant, and lets the rival go.</summary>
    Swap = ActionKind.Swap,

    /// <summary>It keeps the rival, and the applicant moves on.</summary>
    Next = ActionKind.Next,
}

/// <summary>One proposal. Participants are numbered as in the market, and the rival is whom the host held.</summary>
public sealed record TraceStep(TraceAction Action, int Applicant, int Host, int? Rival);

/// <summary>A run of one of the paper's algorithms, with the actions that its proved code recorded.</summary>
public sealed class AlgorithmTrace
{
    public const int First = PaperAlgorithms.First,
        Last = PaperAlgorithms.Last,
        Usual = 7;

    private readonly Trace trace;

    internal AlgorithmTrace(LoadedMarket loaded, int algorithm)
    {
        if (algorithm is < First or > Last)
        {
            throw new InvalidInputException(QuestionFaults.NoSuchAlgorithm(algorithm));
        }

        trace = Trace.Run(loaded.Market, algorithm, loaded.Submission.FileFor(Role.Applicants)!.Place);
        Answer = loaded.AnswerWith(new TraceResult(trace));
    }

    public Answer Answer { get; }

    public IEnumerable<TraceStep> Steps =>
        trace.Actions.Select(action => new TraceStep(
            (TraceAction)action.Kind,
            action.Proposer,
            action.Receiver,
            action.Rival < 0 ? null : action.Rival
        ));

    /// <summary>Why the paper's algorithms cannot take a market, to follow the word "but"; null if they can.</summary>
    public static string? Obstacle(Market market) => market.OutsideThePaper();
}
