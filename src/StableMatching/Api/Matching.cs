namespace StableMatching;

public sealed partial class Matching
{
    internal MatchingSummary Summary => field ??= new(this, RestPlacer.ProspectsOf(this));

    /// <summary>The applicant's host, or null if it has none. Of several, the one that it likes best.</summary>
    /// <param name="applicant">An applicant's name.</param>
    /// <exception cref="KeyNotFoundException">There is no such applicant.</exception>
    public string? HostOf(string applicant) => HostsOf(applicant) is [var best, ..] ? best : null;

    /// <summary>A roommate's partner, or null if they have none.</summary>
    /// <param name="person">A person's name.</param>
    /// <exception cref="KeyNotFoundException">There is no such person.</exception>
    public string? PartnerOf(string person) => HostOf(person);

    /// <summary>The applicant's hosts, in the order of its list.</summary>
    /// <param name="applicant">An applicant's name.</param>
    /// <exception cref="KeyNotFoundException">There is no such applicant.</exception>
    public IReadOnlyList<string> HostsOf(string applicant) => Placements.HostsOf(applicant);

    /// <summary>The host's applicants, in the order of its list.</summary>
    /// <param name="host">A host's name.</param>
    /// <exception cref="KeyNotFoundException">There is no such host.</exception>
    public IReadOnlyList<string> ApplicantsOf(string host) => Placements.ApplicantsOf(host);

    /// <summary>
    /// The rank that each of a matched pair gives the other: 1 plus the number of strictly better entries.
    /// A member of a couple gives the rank of the couple's entry. It is 0 from one who does not list the other.
    /// </summary>
    /// <param name="pair">One of <see cref="Pairs"/>.</param>
    /// <exception cref="KeyNotFoundException">The two are not matched to each other.</exception>
    public (int ByApplicant, int ByHost) RanksOf(Pair pair) => Placements.RanksOf(pair);

    /// <summary>
    /// Says why a participant got its result and nothing better. This is for the organiser: it may name a rival.
    /// </summary>
    /// <param name="name">The participant's name.</param>
    /// <param name="side">Its side.</param>
    /// <exception cref="KeyNotFoundException">That side has no such participant.</exception>
    public Explanation Explain(string name, Side side = Side.Applicants) =>
        Explainer.Explain(Market.Own(side), Market.IndexOf(side, name, takesSide: true));

    /// <summary>Says why an applicant got its result, in words that are fit to send: they identify no rival.</summary>
    /// <param name="applicant">An applicant's name.</param>
    /// <param name="showPositions">
    /// Whether to give the applicant's positions, and the cut-offs, in others' lists.
    /// </param>
    /// <exception cref="KeyNotFoundException">There is no such applicant.</exception>
    public Explanation LetterTo(string applicant, bool showPositions = false)
    {
        var who = Market.IndexOf(Side.Applicants, applicant);
        return showPositions
            ? Explainer.Explain(Market.Seekers, who, Disclosure.Positions)
            : ((IExplainer)Explainer).LetterTo(who, Market.Seekers, new LetterNames(Market));
    }

    /// <summary>Says why any applicant and host are not a pair, as the applicant would ask it.</summary>
    /// <param name="pair">The two.</param>
    /// <exception cref="KeyNotFoundException">There is no such applicant or host.</exception>
    public Reason WhyNot(Pair pair) =>
        Explainer.WhyNot(
            Market.Seekers,
            Market.IndexOf(Side.Applicants, pair.Applicant),
            Market.IndexOf(Side.Hosts, pair.Host),
            pair.Terms
        );

    /// <summary>
    /// Those whom the host lists and who would rather be there, or there on other terms, in the order of its list.
    /// </summary>
    /// <param name="host">A host's name.</param>
    /// <exception cref="KeyNotFoundException">There is no such host.</exception>
    public IReadOnlyList<string> WaitingList(string host) =>
        [.. Explainer.WaitingList(Market.IndexOf(Side.Hosts, host)).Select(applicant => Market.Applicants[applicant])];

    /// <summary>
    /// The host's rank of the worst applicant that it took, or null if it has a seat to spare or no seats.
    /// </summary>
    /// <param name="host">A host's name.</param>
    /// <exception cref="KeyNotFoundException">There is no such host.</exception>
    public int? CutOff(string host) => Explainer.CutOff(Market.IndexOf(Side.Hosts, host));

    /// <summary>What became of each applicant, and then of each who is only in the earlier result.</summary>
    /// <param name="earlier">The result of an earlier round.</param>
    public IReadOnlyList<Change> ChangesSince(EarlierResult earlier) => Placements.ChangesSince(earlier);

    /// <summary>
    /// How it came out and what is guaranteed, in sentences for a person. The wording may change between releases.
    /// </summary>
    public IReadOnlyList<string> Summarize() => [.. Summary.All.Select(sentence => sentence.ToString())];

    /// <summary>How many are placed, in a sentence.</summary>
    public override string ToString() => PlacementWords.Placed(Placements);

    internal Matching UnlessUnwanted() =>
        Impasse is null || Options.Fallback ? this : throw new NoStableMatchingException(Impasse);
}
