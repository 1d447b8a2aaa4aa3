namespace StableMatching.Formats.Drafting;

/// <summary>What a row of a rules table did to a capacity or a minimum.</summary>
/// <param name="Row">The row, which has the new number.</param>
/// <param name="Who">The host or group, by the market's name for it.</param>
/// <param name="IsOfGroup">Which of the two it is.</param>
/// <param name="Before">The number until that row, which may be <see cref="Reading.Unlimited"/>.</param>
internal sealed record SeatChange(SeatRow Row, Who Who, bool IsOfGroup, int Before);
