namespace StableMatching.App;

/// <summary>A change that may mend a result. Only running it tells whether it does.</summary>
/// <param name="Key">Tells it from the others for that result.</param>
/// <param name="Label">What it does, as an order.</param>
/// <param name="Apply">Makes the change.</param>
internal sealed record Amendment(string Key, string Label, Func<Visit, PageState> Apply)
{
    /// <summary>What the label leaves out.</summary>
    public string? Detail { get; init; }

    /// <summary>What it gives up that no figure shows. One that has such a cost is offered last.</summary>
    public string? Cost { get; init; }

    /// <summary>The label where some stay unplaced, if the usual one promises to place everyone.</summary>
    public string? ModestLabel { get; init; }

    public string LabelFor(Effect? effect) => effect is { PlacesAll: true } ? Label : ModestLabel ?? Label;
}
