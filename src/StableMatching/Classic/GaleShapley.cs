namespace StableMatching;

/// <summary>The classic problem, by index: equal sides, complete lists, no ties, and one partner each.</summary>
public static class GaleShapley
{
    /// <summary>Finds the stable matching that is best for every proposer. The arrays are only read; do not change them during the call.</summary>
    /// <param name="proposers">For each of n proposers, all n receivers, best first, numbered from 0.</param>
    /// <param name="receivers">For each of n receivers, all n proposers, best first, numbered from 0.</param>
    /// <returns>Each proposer's receiver.</returns>
    /// <exception cref="InvalidInputException">A list is wrong. The exception says whose, and where.</exception>
    public static int[] Solve(int[][] proposers, int[][] receivers)
    {
        ArgumentNullException.ThrowIfNull(proposers);
        ArgumentNullException.ThrowIfNull(receivers);
        return PaperAlgorithms.Run(proposers, receivers, PaperAlgorithms.Last, tracing: false).Partners;
    }
}
