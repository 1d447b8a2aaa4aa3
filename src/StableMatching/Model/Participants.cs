namespace StableMatching.Model;

/// <summary>One side of a market, by index, in the arrays that the kernels take. Nothing writes to them.</summary>
/// <param name="Names">Their names.</param>
/// <param name="Capacities">How many partners each may have.</param>
/// <param name="Choices">Each one's list, best first.</param>
/// <param name="Ranks">
/// The rank of each choice. A null row means 1, 2, 3 and so on; null means that all rows do.
/// </param>
internal sealed record Participants(NameIndex Names, int[] Capacities, int[][] Choices, int[]?[]? Ranks)
{
    /// <summary>The load that each hopes for; null when nobody states one.</summary>
    public int[]? Minimums { get; init; }

    /// <summary>Those whose capacity only stands for "unlimited"; null when there are none.</summary>
    public IReadOnlySet<int>? Unlimited { get; init; }

    /// <summary>
    /// Who gave no list and accepts everyone alike; null when nobody does. Their <see cref="Choices"/> hold only those
    /// who list them, so that memory follows the lists that were given.
    /// </summary>
    public bool[]? AcceptsAll { get; init; }

    /// <summary>
    /// Whether some list was filled in with those who applied, and so changes with the other side's lists.
    /// </summary>
    public bool FollowsApplications { get; init; }

    public AttributeTable Attributes { get; init; } = AttributeTable.None;

    /// <summary>Which hosts or people would take even someone who did not apply; null when none would.</summary>
    public bool[]? IsOpen { get; init; }

    /// <summary>
    /// Of roommates who accept the unlisted, how much of each list is their own choices. Otherwise null.
    /// </summary>
    public int[]? WrittenLengths { get; init; }

    /// <summary>
    /// The score of each choice, higher being better, or NaN if it has none. A row is null for someone who gave no
    /// scores; null means that nobody did.
    /// </summary>
    public double[]?[]? Scores { get; init; }

    public int Count => Choices.Length;

    public long Entries => Choices.Sum(list => (long)list.Length);

    public bool HasTies =>
        Ranks is not null && Ranks.Any(ranks => ranks is not null && Runs(ranks).Any(run => run.Length > 1));

    /// <summary>Whether anyone prefers one entry of their list to another.</summary>
    public bool Discriminates =>
        Enumerable
            .Range(0, Count)
            .Any(owner => Choices[owner].Length > 1 && RankAt(owner, Choices[owner].Length - 1) > RankAt(owner, 0));

    /// <summary>The capacity as the organiser knows it, which is null for someone without a limit.</summary>
    public int? LimitOf(int who) => Unlimited?.Contains(who) == true ? null : Capacities[who];

    public int RankAt(int owner, int position) => Ranks?[owner]?[position] ?? position + 1;

    public int WrittenLength(int owner) => WrittenLengths?[owner] ?? Choices[owner].Length;

    /// <summary>Null for the position -1, and for a roommate who is only accepted.</summary>
    public int? WrittenRank(int owner, int position) =>
        position < 0 || position >= WrittenLengths?[owner] ? null : RankAt(owner, position);

    /// <summary>Those whom the owner scored, once each, in the order of its list.</summary>
    public IEnumerable<(int Other, double Score)> ScoresOf(int owner) =>
        Choices[owner].Zip(Scores?[owner] ?? []).Where(entry => !double.IsNaN(entry.Second)).Distinct();

    /// <summary>The stretches of equal rank in a list.</summary>
    public static IEnumerable<(int Start, int Length)> Runs(int[] ranks)
    {
        for (int start = 0, end = 1; start < ranks.Length; end++)
        {
            if (end == ranks.Length || ranks[end] != ranks[start])
            {
                yield return (start, end - start);
                start = end;
            }
        }
    }
}
