namespace StableMatching;

/// <summary>One participant's result, and why it is nothing better. The wording may change between releases.</summary>
public sealed class Explanation
{
    internal Explanation(
        Side side,
        string name,
        IReadOnlyList<string> partners,
        string verdict,
        IReadOnlyList<Reason> reasons
    )
    {
        Side = side;
        Name = name;
        Partners = partners;
        Verdict = verdict;
        Reasons = reasons;
    }

    /// <summary>The participant's side.</summary>
    public Side Side { get; }

    /// <summary>The participant's name.</summary>
    public string Name { get; }

    /// <summary>Its partners, in the order of its list.</summary>
    public IReadOnlyList<string> Partners { get; }

    /// <summary>Its result in a sentence.</summary>
    public string Verdict { get; }

    /// <summary>
    /// A reason for each one that it ranks above its worst partner, or for all that it lists if it has room, best
    /// first. Its partners are left out.
    /// </summary>
    public IReadOnlyList<Reason> Reasons { get; }

    /// <summary>
    /// Says that an applicant is unplaced, or a host under its minimum, in every stable matching. Null otherwise, and
    /// whenever the market has ties.
    /// </summary>
    public string? Certainty { get; internal init; }

    /// <summary>
    /// All whom it has in some stable matching, with ties broken as they were here, best first. Null unless the market
    /// has two sides, plain capacities and one place per applicant.
    /// </summary>
    public IReadOnlyList<string>? Possible => field ??= FindPossible?.Invoke();

    internal Func<string[]?>? FindPossible { get; init; }

    internal IEnumerable<string> Lines => ObjectWords.Explanation(Verdict, Reasons, Certainty);

    /// <summary>The verdict, the reasons and the certainty, a line each.</summary>
    public override string ToString() => string.Join('\n', Lines);

    /// <summary>The same facts in a letter's words.</summary>
    internal Explanation RetoldBy(LetterNarrator narrator) =>
        new(
            Side,
            Name,
            Partners,
            narrator.Verdict(),
            [.. Reasons.Select(reason => reason.InWords(narrator.Tell(reason.Finding)))]
        )
        {
            Certainty = Certainty is null ? null : narrator.Certainty,
        };
}
