using System.Text.Json;

namespace StableMatching.Formats.Results;

/// <summary>A matching or an allocation, as the subject of explanations.</summary>
/// <param name="Placements">Who has which places.</param>
/// <param name="Explainer">Says why.</param>
/// <param name="Which">Says which result it is, for output that does not show it.</param>
/// <param name="WriteOptions">Writes the options that gave it.</param>
internal sealed record Explained(
    Placements Placements,
    IExplainer Explainer,
    IEnumerable<Phrase> Which,
    Action<Utf8JsonWriter> WriteOptions
)
{
    public Market Market => Placements.Market;

    /// <summary>Null for an allocation.</summary>
    public Matching? Matching { get; private init; }

    /// <summary>Null for a matching.</summary>
    public Allocation? Allocation { get; private init; }

    /// <summary>What costs are measured by. Null for a matching, whose reasons have none.</summary>
    public AllocationTask? Task => Allocation?.Task;

    public static Explained Of(Matching matching) =>
        new(matching.Placements, matching.Explainer, matching.WhichMatching(), json => json.WriteOptions(matching))
        {
            Matching = matching,
        };

    public static Explained Of(Allocation allocation) =>
        new(allocation.Placements, allocation.Explainer, allocation.Which(), json => json.WriteOptions(allocation))
        {
            Allocation = allocation,
        };
}
