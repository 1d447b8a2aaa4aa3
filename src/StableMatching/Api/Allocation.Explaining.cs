namespace StableMatching;

public sealed partial class Allocation
{
    /// <summary>
    /// Says what a participant got, and what each choice that it ranks higher would cost the others. This is for the
    /// organiser: it may name those who would have to move.
    /// </summary>
    /// <param name="name">The participant's name.</param>
    /// <param name="side">Its side.</param>
    /// <exception cref="KeyNotFoundException">That side has no such participant.</exception>
    public Explanation Explain(string name, Side side = Side.Applicants) =>
        Explainer.Explain(Market.Own(side), Market.IndexOf(side, name, takesSide: true));

    /// <summary>
    /// The same for an applicant, in words that are fit to send: they count the others, and name none.
    /// </summary>
    /// <param name="applicant">An applicant's name.</param>
    /// <exception cref="KeyNotFoundException">There is no such applicant.</exception>
    public Explanation LetterTo(string applicant) =>
        ((IExplainer)Explainer).LetterTo(Market.IndexOf(Side.Applicants, applicant), Market.Seekers, new(Market));

    /// <inheritdoc cref="Matching.WhyNot"/>
    public Reason WhyNot(Pair pair) =>
        Explainer.WhyNot(
            Market.Seekers,
            Market.IndexOf(Side.Applicants, pair.Applicant),
            Market.IndexOf(Side.Hosts, pair.Host)
        );
}
