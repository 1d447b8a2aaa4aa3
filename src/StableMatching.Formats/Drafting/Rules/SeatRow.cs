namespace StableMatching.Formats.Drafting;

/// <summary>A row of a rules table that sets a host's or a group's capacity or minimum.</summary>
/// <param name="IsMinimum">Whether it sets the minimum, and not the capacity.</param>
/// <param name="IsOfGroup">Null unless the row says whose name it has, as <c>group seats</c> does.</param>
/// <param name="Name">As it is written.</param>
/// <param name="Number">It may be <see cref="Reading.Unlimited"/> for a capacity.</param>
/// <param name="NamePlace">The name's cell.</param>
/// <param name="NumberPlace">The number's cell.</param>
internal sealed record SeatRow(
    bool IsMinimum,
    bool? IsOfGroup,
    string Name,
    int Number,
    Place NamePlace,
    Place NumberPlace
)
{
    public const string SeatsKeyword = "seats";
    public const string MinimumKeyword = "minimum";

    public string Keyword => IsMinimum ? MinimumKeyword : SeatsKeyword;

    /// <summary>Null if the word is of another kind of row.</summary>
    public static (bool IsMinimum, bool? IsOfGroup)? KindOf(string word) =>
        word.Trim().ToLowerInvariant() switch
        {
            SeatsKeyword => (false, null),
            MinimumKeyword => (true, null),
            $"host {SeatsKeyword}" => (false, false),
            $"host {MinimumKeyword}" => (true, false),
            $"group {SeatsKeyword}" => (false, true),
            $"group {MinimumKeyword}" => (true, true),
            _ => null,
        };
}
