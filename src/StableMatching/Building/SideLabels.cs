namespace StableMatching.Building;

/// <summary>The texts around a side's table that may say what its participants, or the other side's, are.</summary>
/// <param name="Source">Its file and sheet.</param>
/// <param name="OfNames">The headers over its names.</param>
/// <param name="OfLists">The headers over its choices, but not those of a grid that are themselves names.</param>
/// <param name="OfCapacity">The header over its capacities, or an empty text.</param>
internal sealed record SideLabels(Place Source, string[] OfNames, string[] OfLists, string OfCapacity)
{
    public static readonly SideLabels None = new(new Place(), [], [], "");
}
