namespace StableMatching.App;

/// <summary>The saved match that a run starts from.</summary>
/// <param name="Saved">The saved match.</param>
/// <param name="Given">What the user stated beside it, with the saved match itself among the files.</param>
/// <param name="IsAmended">Whether anything that could change the pairs differs from what was saved.</param>
internal sealed record Reopening(SavedRun Saved, Submission Given, bool IsAmended)
{
    /// <summary>Whether these pairs are the saved ones.</summary>
    public Phrase Compare(Placements now) =>
        SavedWords.Comparison(Saved.File.Name, Saved.CountOthers(now), IsAmended, now.Market.IsRoommates);
}
