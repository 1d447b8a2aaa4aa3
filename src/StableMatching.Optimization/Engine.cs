namespace StableMatching.Optimization;

/// <summary>
/// Runs CP-SAT on a model that fits the memory and the time, and comes back promptly when told to stop.
/// </summary>
internal static class Engine
{
    /// <summary>One worker searches alike on every machine. Several, left to race, would not.</summary>
    public const string OneWorker = "num_workers:1";

    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(10);

    /// <summary>
    /// CP-SAT is deaf for seconds while it loads, presolves or frees a large model. So the work has a thread of its
    /// own, which is left to wind down by itself if it is slow to stop.
    /// </summary>
    public static Found<T> Run<T>(Func<ModelSize> measure, Search search, Func<CancellationToken, Formulation<T>> build)
        where T : class
    {
        if (search.IsStopped)
        {
            return new(null, false);
        }

        var size = measure();
        if (Admit(size, search) is not { } reservation)
        {
            return new(null, false);
        }

        var run = new SolverRun<T>(search);
        var work = Task.Factory.StartNew(
            () =>
            {
                using (reservation)
                {
                    return run.Solve(build);
                }
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        try
        {
            return HasEnded(work, search.Cancellation) ? work.GetAwaiter().GetResult() : run.Abandon();
        }
        catch (OutOfMemoryException)
        {
            search.Refusal = ModelRefusal.ForMemory(size.Parts);
            return run.Abandon();
        }
    }

    /// <summary>
    /// Reserves the model's memory; null if it is refused, or the search is stopped while other models hold the memory.
    /// </summary>
    private static IDisposable? Admit(ModelSize size, Search search)
    {
        var available = ModelMemory.Available(size.Bytes);
        if (size.Bytes > available)
        {
            search.Refusal = ModelRefusal.ForMemory(size.Parts, size.Bytes, available);
            return null;
        }

        if (!search.IsStopped && size.SetUp > Grace && size.SetUp > search.TimeLeft)
        {
            search.Refusal = ModelRefusal.ForTime(size.Parts, size.SetUp);
            return null;
        }

        while (!search.IsStopped)
        {
            if (ModelMemory.TryClaim(size.Bytes, available) is { } reservation)
            {
                return reservation;
            }

            Thread.Sleep(Pause);
        }

        return null;
    }

    private static bool HasEnded(Task work, CancellationToken stop)
    {
        try
        {
            return Task.WaitAny([work], stop) == 0;
        }
        catch (OperationCanceledException)
        {
            return Task.WaitAny([work], Grace) == 0;
        }
    }
}
