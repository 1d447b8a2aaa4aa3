namespace StableMatching;

/// <summary>Why the one who asks is, or is not, with one participant of the other side.</summary>
public sealed class Reason
{
    private readonly Func<string> word;

    /// <summary>It is worded when its text is asked for, since a letter has words of its own.</summary>
    internal Reason(string other, Finding finding, Func<string> word)
    {
        Other = other;
        Finding = finding;
        this.word = word;
    }

    /// <summary>
    /// The other's name. For a couple's choice that leaves the asker unplaced, it is the partner's host.
    /// </summary>
    public string Other { get; }

    /// <summary>
    /// The couple's choice that it is about, if any: the member's host and the partner's, or null for no place.
    /// </summary>
    public (string? Own, string? Partner)? JointChoice { get; internal init; }

    /// <summary>The terms that it is about, if any.</summary>
    public string? Terms => Finding.Terms;

    /// <summary>
    /// In a market with groups, terms or reserved seats, the limits that keep the applicant from the host.
    /// Otherwise empty.
    /// </summary>
    public IReadOnlyList<Limit> Limits => [.. Finding.BindingLimits?.Select(binding => binding.Limit) ?? []];

    /// <summary>The asker's rank of the other, or null if the other is not on its list.</summary>
    public int? Rank => Finding.Rank;

    /// <summary>What decided it.</summary>
    public Cause Cause => Finding.Cause;

    /// <summary>
    /// The rule that forbids or demands the pair, or that took a seat in its way. Null if there is none, and in a
    /// letter if it would name someone else.
    /// </summary>
    public Rule? Rule => Finding.Rule ?? Finding.OwnSettled.Rule ?? Finding.Settled.Rule ?? Finding.Exchange?.Rule;

    /// <summary>The other's rank of the asker, or null if the asker is not on its list.</summary>
    public int? Standing => Finding.Standing;

    /// <summary>The other's rank of its worst partner, or null unless it is full.</summary>
    public int? CutOff => Finding.CutOff;

    /// <summary>The asker's ticket in hexadecimal, or null unless it lost a tie by lottery.</summary>
    public string? Ticket => Finding.Ticket?.ToString();

    /// <summary>The highest ticket that won that tie, in hexadecimal.</summary>
    public string? CutOffTicket => Finding.CutOffTicket?.ToString();

    /// <summary>The reason in one or two plain sentences. The wording may change between releases.</summary>
    public string Text => field ??= word();

    internal Finding Finding { get; }

    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    internal Reason InWords(string text) => new(Other, Finding, () => text) { JointChoice = JointChoice };
}
