namespace StableMatching.Primitives;

/// <summary>A caller's means of watching and stopping long work.</summary>
internal readonly record struct Work(IProgress<WorkProgress>? Progress, CancellationToken Cancellation)
{
    /// <summary>Below this many participants or rows, starting a thread costs more than it saves.</summary>
    public const int WorthAThread = 5_000;

    public SearchInterrupter? Interrupter { get; init; }

    /// <summary>Whether to keep to the calling thread.</summary>
    public bool OneThread { get; init; }

    /// <summary>
    /// Runs two independent jobs, side by side if <paramref name="worthwhile"/>. The first one's failure comes first.
    /// </summary>
    public (TFirst First, TSecond Second) Both<TFirst, TSecond>(
        bool worthwhile,
        Func<TFirst> first,
        Func<TSecond> second
    )
    {
        // A browser has no second thread, and throws on a wait.
        if (OneThread || !worthwhile || OperatingSystem.IsBrowser())
        {
            return (first(), second());
        }

        var task = Task.Run(first);
        TSecond other;
        try
        {
            other = second();
        }
        finally
        {
            task.GetAwaiter().GetResult();
        }

        return (task.Result, other);
    }

    public void Begin(string stage)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report(new WorkProgress(stage));
    }
}
