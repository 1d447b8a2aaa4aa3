using StableMatching.Optimization;

namespace StableMatching.Cli;

/// <summary>How settings are spelt at a shell.</summary>
internal static class Flags
{
    public static readonly FrontEnd FrontEnd = CommandWords.FrontEnd(new CpSatOptimizer());

    public static string For(string key) => CommandWords.Flag(key);
}
