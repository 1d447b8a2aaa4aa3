namespace StableMatching.Formats;

/// <summary>All that readers have to say: how each file was read, what was mended, and what is wrong.</summary>
internal sealed class ReadLog(Work work)
{
    public Work Work => work;

    public List<string> Notes { get; } = [];

    public Repairs Repairs { get; } = new();

    public ProblemList Problems { get; } = new();
}
