using System.Runtime.CompilerServices;

namespace StableMatching;

public sealed partial class Market
{
    /// <summary>
    /// Whether <see cref="Allocate"/> takes these options for this market, where it would otherwise refuse them.
    /// </summary>
    /// <param name="options">The options in question.</param>
    // So that Supports(new() { … }) is still about solving.
    [OverloadResolutionPriority(-1)]
    public bool Supports(AllocateOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return AllocatorCatalogue.Refusal(this, options) is null && WholeScores.CanBeMade(this, options);
    }

    /// <summary>
    /// Finds the best outcome overall: it places the most, and then follows the goal. The result need not be stable,
    /// and its <see cref="Allocation.Guarantees"/> say whether it is known that none is better.
    /// </summary>
    /// <param name="options">The goal, what minimums demand, and the lottery among equally good allocations.</param>
    /// <param name="progress">Told as each stage begins.</param>
    /// <param name="cancellationToken">Stops the work. A search that it stops returns its best so far.</param>
    /// <exception cref="NoAllocationException">
    /// The minimums and rules cannot all be kept, or no way was found.
    /// </exception>
    /// <exception cref="InvalidInputException">The options do not suit this kind of market.</exception>
    public Allocation Allocate(
        AllocateOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => AllocationPipeline.Allocate(this, options ?? new AllocateOptions(), new Work(progress, cancellationToken));

    /// <summary>Audits an allocation from any source, and says how far it is from the best.</summary>
    /// <param name="pairs">The claimed allocation.</param>
    /// <param name="options">
    /// The goal, what minimums demand, the kept places, and whether unlisted hosts may be used.
    /// </param>
    /// <param name="progress">Told as each stage begins.</param>
    /// <param name="cancellationToken">Stops the work of finding the best.</param>
    /// <exception cref="InvalidInputException">A name is not in the market, or the options do not suit it.</exception>
    public AllocationAudit CheckAllocation(
        IEnumerable<Pair> pairs,
        AllocateOptions? options = null,
        IProgress<WorkProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(pairs);
        options ??= new AllocateOptions();
        return AllocationPipeline.Audit(
            this,
            this.IndicesOf([.. pairs]),
            options,
            new Work(progress, cancellationToken)
        );
    }
}
