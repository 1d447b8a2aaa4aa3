using System.Diagnostics;

namespace StableMatching.Primitives;

/// <summary>
/// A cancellation that may have a time limit. In a browser it reads the clock itself, since on that one thread no timer
/// can fire until the work is over.
/// </summary>
internal readonly struct StopToken
{
    private readonly CancellationToken cancellation;
    private readonly CancellationTokenSource? source;
    private readonly long deadline;

    /// <summary>Has <paramref name="source"/> cancelled after <paramref name="limit"/>.</summary>
    public StopToken(CancellationTokenSource source, TimeSpan limit)
    {
        source.CancelAfter(limit);
        this.source = source;
        cancellation = source.Token;
        deadline = Stopwatch.GetTimestamp() + (long)(limit.TotalSeconds * Stopwatch.Frequency);
    }

    private StopToken(CancellationToken cancellation) => this.cancellation = cancellation;

    public bool IsCancellationRequested
    {
        get
        {
            if (OperatingSystem.IsBrowser() && source is not null && Stopwatch.GetTimestamp() >= deadline)
            {
                source.Cancel();
            }

            return cancellation.IsCancellationRequested;
        }
    }

    public static implicit operator StopToken(CancellationToken cancellation) => new(cancellation);

    public void ThrowIfCancellationRequested()
    {
        if (IsCancellationRequested)
        {
            throw new OperationCanceledException(cancellation);
        }
    }
}
