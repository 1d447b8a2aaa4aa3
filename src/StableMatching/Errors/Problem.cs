namespace StableMatching;

/// <summary>One thing that is wrong with the input.</summary>
/// <param name="Place">Where it is.</param>
/// <param name="Message">What is wrong, and how to mend it.</param>
public sealed record Problem(Place Place, string Message)
{
    /// <summary>The place, then the message.</summary>
    public override string ToString() => Place.ToString() is { Length: > 0 } place ? $"{place}: {Message}" : Message;
}
