using System.Buffers.Binary;
using System.Diagnostics;

namespace StableMatching.Mechanisms;

/// <summary>
/// A search for something that is hard to find. It is told when to stop, and then gives the best that it has.
/// </summary>
internal sealed class Search : IDisposable
{
    /// <summary>Short in a browser, where a search cannot be asked for its best so far.</summary>
    public static readonly TimeSpan UsualLimit = TimeSpan.FromSeconds(OperatingSystem.IsBrowser() ? 10 : 60);

    /// <summary>As long as a timer runs.</summary>
    public static readonly TimeSpan LongestLimit = TimeSpan.FromDays(24);

    private readonly Work work;
    private readonly CancellationTokenSource stop;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly TimeSpan limit;

    public Search(SolveOptions options, Work work)
    {
        (this.work, Optimizer, stop) = (
            work,
            options.Optimizer,
            CancellationTokenSource.CreateLinkedTokenSource(work.Cancellation)
        );
        work.Interrupter?.Watch(stop);
        Seed =
            BinaryPrimitives.ReadInt32BigEndian(Convert.FromHexString(Ticket.For(options.Seed).ToString()))
            & int.MaxValue;
        limit = options.TimeLimit ?? UsualLimit;
        Stop = new StopToken(stop, limit < LongestLimit ? limit : LongestLimit);
        if (limit < TimeSpan.FromMilliseconds(1))
        {
            stop.Cancel();
        }
    }

    /// <summary>The exact solver, if the caller gave one.</summary>
    public Optimizer? Optimizer { get; }

    /// <summary>
    /// All of a search's chance comes from this, and none of its choices from the clock, so that it repeats.
    /// </summary>
    public int Seed { get; }

    public TimeSpan TimeLeft => limit - Stopwatch.GetElapsedTime(started);

    /// <summary>Why the exact solver was not run, if its model was too large.</summary>
    public ModelRefusal? Refusal { get; set; }

    /// <summary>Why a search that has not reached its end goes no further, and what would help.</summary>
    public Phrase WhyUnfinished =>
        this switch
        {
            { Refusal: { } refusal } => refusal.Words,
            { IsStopped: true } when OperatingSystem.IsBrowser() => SearchWords.TimeRanOutInBrowser,
            { IsStopped: true } => SearchWords.TimeRanOut,
            { Optimizer: null } when OperatingSystem.IsBrowser() => SearchWords.NoOptimizerInBrowser,
            { Optimizer: null } => SearchWords.NoOptimizer,
            _ => SearchWords.SolverGaveUp,
        };

    /// <summary>The time is up, or the caller has had enough.</summary>
    public StopToken Stop { get; }

    /// <summary>The same, for a thread that waits and does not ask.</summary>
    public CancellationToken Cancellation => stop.Token;

    public bool IsStopped => Stop.IsCancellationRequested;

    /// <summary>Adds whether a repeat may give something other than what the search has now.</summary>
    public TieResolution Mark(TieResolution ties) =>
        ties with
        {
            MayNotRepeat = IsStopped || Refusal is { DependsOnMachine: true },
        };

    /// <summary>
    /// For a search that found no stable matching. It is exhausted if the exact solver ruled them all out.
    /// </summary>
    public Obstruction Obstruction(bool isExhausted) =>
        isExhausted ? new() { NoneExists = Basis.Solver } : new() { WhyUndecided = WhyUnfinished };

    /// <summary>Tells the caller the stage and the best so far. Any thread may call it.</summary>
    public void Report(string state) => work.Progress?.Report(new WorkProgress(state));

    public void Dispose()
    {
        work.Interrupter?.Watch(null);
        stop.Dispose();
    }
}
