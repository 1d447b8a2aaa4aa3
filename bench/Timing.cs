using System.Diagnostics;

namespace StableMatching.Bench;

internal static class Timing
{
    /// <summary>The milliseconds of one call, with no garbage left over from before it.</summary>
    public static double Once(Action call)
    {
        GC.Collect();
        var start = Stopwatch.GetTimestamp();
        call();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static double BestOf(int runs, Action call) => Enumerable.Range(0, runs).Min(_ => Once(call));
}
