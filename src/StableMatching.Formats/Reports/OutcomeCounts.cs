namespace StableMatching.Formats.Reports;

/// <summary>How a result came out for those who wanted a place. Each roommate counts.</summary>
internal sealed class OutcomeCounts
{
    private readonly SortedDictionary<int, int> atRank = [];

    /// <param name="ranks">For each who wanted a place, the rank of each place that they got, or null.</param>
    public OutcomeCounts(IEnumerable<IEnumerable<int?>> ranks)
    {
        foreach (var own in ranks.Select(each => each.ToArray()))
        {
            Everyone++;
            Placed += own.Length > 0 ? 1 : 0;
            WithFirstChoice += own.Contains(1) ? 1 : 0;
            Unlisted += own.Contains(null) ? 1 : 0;
            foreach (var rank in own.OfType<int>())
            {
                atRank[rank] = atRank.GetValueOrDefault(rank) + 1;
                RankSum += rank;
            }
        }
    }

    /// <summary>Those who wanted a place, and so not the withdrawn.</summary>
    public int Everyone { get; }

    public int Placed { get; }

    public int Unplaced => Everyone - Placed;

    public int WithFirstChoice { get; }

    /// <summary>Those who are somewhere that they did not list.</summary>
    public int Unlisted { get; }

    public long RankSum { get; }

    /// <summary>The places at each rank that has any, best first.</summary>
    public IReadOnlyDictionary<int, int> AtRank => atRank;

    public static OutcomeCounts Of(Placements placements) =>
        new(
            Enumerable
                .Range(0, placements.Market.Applicants.Count)
                .Where(placements.Market.WantsAPlace)
                .Select(applicant => placements.OfApplicant(applicant).Select(placements.ApplicantsRankOf))
        );
}
