namespace StableMatching.Building;

/// <summary>A column of a side's table that the market does not need.</summary>
/// <param name="Header">Its name.</param>
/// <param name="Reference">What an option may call it among others.</param>
/// <param name="Cells">Its first cells that are not blank.</param>
internal sealed record ColumnSample(string Header, string Reference, string[] Cells);
