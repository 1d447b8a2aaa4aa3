namespace StableMatching.Formats.Files;

/// <summary>All that readers have to say: how each file was read, what was mended, and what is wrong.</summary>
internal sealed class ReadLog(Work work)
{
    public Work Work => work;

    public List<Phrase> Notes { get; } = [];

    public Repairs Repairs { get; } = new();

    public List<Assumption> Assumptions { get; } = [];

    public ProblemList Problems { get; } = new();

    /// <summary>Null unless a front end shows the tables, which are otherwise let go.</summary>
    public IReadWitness? Witness { get; init; }

    /// <summary>
    /// Runs a job for each side, perhaps side by side, and logs as if the second had followed the first.
    /// </summary>
    public (T? First, T? Second) Both<T>(bool worthwhile, Func<ReadLog, T?> first, Func<ReadLog, T?> second)
        where T : class
    {
        var later = new ReadLog(work) { Witness = Witness };
        var results = work.Both(
            worthwhile,
            () => Problems.Try(() => first(this)),
            () => later.Problems.Try(() => second(later))
        );
        Notes.AddRange(later.Notes);
        Assumptions.AddRange(later.Assumptions);
        Repairs.Add(later.Repairs);
        Problems.Add(later.Problems);
        return results;
    }
}
