namespace StableMatching.Formats;

/// <summary>A market, and how it was read.</summary>
public sealed class MarketInput
{
    internal MarketInput(Market market, IReadOnlyList<string> notes) => (Market, Notes) = (market, notes);

    /// <summary>The market.</summary>
    public Market Market { get; }

    /// <summary>Sentences that name each file's layout, the columns used and ignored, and each repair. Show them to the user.</summary>
    public IReadOnlyList<string> Notes { get; }
}
