namespace StableMatching.Text;

/// <summary>How a letter speaks of its applicant: as "you", or by name to someone else, such as a parent.</summary>
/// <param name="Who">"you", or the name.</param>
/// <param name="WhoFirst">The same, to start a sentence.</param>
internal sealed record Addressee(string Who, string WhoFirst)
{
    public static readonly Addressee You = new("you", "You") { IsReader = true };

    public string Whose => IsReader ? "your" : $"{Who}'s";

    public string WhoseFirst => IsReader ? "Your" : $"{WhoFirst}'s";

    /// <summary>"yours", or the name's.</summary>
    public string Own => IsReader ? "yours" : Whose;

    public string Their => IsReader ? "your" : "their";

    public string Is => IsReader ? "are" : "is";

    public string Has => IsReader ? "have" : "has";

    private bool IsReader { get; init; }
}
