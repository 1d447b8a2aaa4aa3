namespace StableMatching;

/// <summary>
/// Applicants and hosts, with their capacities and lists; or people to be paired with each other, each of whom is then
/// both an applicant and a host. A market never changes.
/// </summary>
public sealed partial class Market
{
    private Lazy<Features> features;
    private (AttributeColumn[] OfApplicants, AttributeColumn[] OfHosts) carried = ([], []);

    internal Market(Participants applicants, Participants hosts)
    {
        ApplicantSide = applicants;
        HostSide = hosts;
        Nouns = IsRoommates ? new() { OfRoommates = true } : Nouns.Usual;
        features = new(FindFeatures, LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The applicants' names, in the order given.</summary>
    public IReadOnlyList<string> Applicants => ApplicantSide.Names;

    /// <summary>The hosts' names, in the order given.</summary>
    public IReadOnlyList<string> Hosts => HostSide.Names;

    /// <summary>
    /// All that it has beyond strict lists and hosts' capacities. They decide which options it supports.
    /// </summary>
    public Features Features => features.Value;

    /// <summary>The organiser's rules, as given.</summary>
    public IReadOnlyList<Rule> Rules { get; private set; } = [];

    /// <summary>Whether any list has a tie.</summary>
    public bool HasTies => Features.HasFlag(Features.Ties);

    /// <summary>Whether the applicants scored their choices.</summary>
    internal bool HasScores => ApplicantSide.Scores is not null;

    /// <summary>Whether all stable matchings leave the same seats empty, by the rural hospitals theorem.</summary>
    internal bool PlacesAlike => FeaturesBeyond(Features.SeveralPlaces) == Features.None;

    /// <summary>Whether groups, terms or reserved seats limit a host beyond its capacity.</summary>
    internal bool HasLimits => (Features & (Features.Groups | Features.Terms | Features.Reserves)) != Features.None;

    /// <summary>Whether any host or group states a minimum.</summary>
    internal bool HasMinimums => (HostSide.Minimums ?? Groups?.Side.Minimums) is not null;

    /// <summary>Whether any applicant has a better claim to a host than another.</summary>
    internal bool HostsRank => HostSide.Discriminates || Groups?.Side.Discriminates == true;

    /// <summary>The side that is placed.</summary>
    internal Side Seekers => IsRoommates ? Side.People : Side.Applicants;

    internal Side[] Sides => IsRoommates ? [Side.People] : [Side.Applicants, Side.Hosts];

    internal Participants ApplicantSide { get; private set; }

    internal Participants HostSide { get; private set; }

    /// <summary>What the organiser's files call the participants.</summary>
    internal Nouns Nouns { get; private set; }

    /// <summary>The names of the files and sheets that it was read from, and their headers.</summary>
    internal string[] Labels { get; private set; } = [];

    internal Groups? Groups { get; init; }

    internal Terms? Terms { get; init; }

    internal Couples? Couples { get; init; }

    /// <summary>Null unless it has rules.</summary>
    internal RuleSet? RuleSet { get; private set; }

    /// <summary>The columns that ordered the hosts' lists, if any did.</summary>
    internal PriorityPolicy? Priorities { get; init; }

    /// <summary>
    /// Whether it is what rules left of a market with ties, whose draw it shares even if it has none.
    /// </summary>
    internal bool InheritsTies { get; init; }

    /// <summary>The tags and blocks as given.</summary>
    internal Reserves? Tagged { get; init; }

    /// <summary>Null unless some host has blocks, since tags alone change nothing.</summary>
    internal Reserves? Reserves => Tagged is { HasBlocks: true } ? Tagged : null;

    internal bool IsRoommates => ReferenceEquals(ApplicantSide, HostSide);

    /// <summary>Only for a market with groups or terms. Two threads may each make one, and either will do.</summary>
    internal NestedCapacityMarket Nested => field ??= new NestedCapacityMarket(this);

    internal Participants this[Side side] => side == Side.Applicants ? ApplicantSide : HostSide;

    /// <summary>What is known of a side's participants beyond their lists.</summary>
    internal AttributeTable Attributes(Side side) => this[side].Attributes;

    /// <summary>Those of its features that are not among <paramref name="known"/>.</summary>
    internal Features FeaturesBeyond(Features known) => Features & ~known;

    /// <summary>This market's name for a side.</summary>
    internal Side Own(Side side)
    {
        if (IsRoommates)
        {
            return Side.People;
        }

        return side == Side.People ? Side.Applicants : side;
    }

    /// <summary>Whether the host would take even someone who is not on its list and did not apply.</summary>
    internal bool AcceptsAnyone(int host) =>
        (Groups?.Of[host] is >= 0 and int group ? Groups.Side.IsOpen?[group] : HostSide.IsOpen?[host]) == true;

    /// <summary>
    /// Whose list a host accepts by: its own, or its group's, which is numbered after the hosts. Null if it accepts
    /// anyone.
    /// </summary>
    internal int? AcceptingListOf(int host)
    {
        if (AcceptsAnyone(host))
        {
            return null;
        }

        return Groups?.Of[host] is >= 0 and int group ? Hosts.Count + group : host;
    }

    /// <summary>The applicants on a list that <see cref="AcceptingListOf"/> has numbered.</summary>
    internal int[] AcceptedBy(int list) =>
        list < Hosts.Count ? HostSide.Choices[list] : Groups!.Side.Choices[list - Hosts.Count];

    /// <summary>Whether the applicant has room for a place, and has not withdrawn.</summary>
    internal bool WantsAPlace(int applicant) =>
        ApplicantSide.Capacities[applicant] > 0 && RuleSet?.Out(Side.Applicants)[applicant] is null;

    /// <summary>A side's attributes that results copy. For roommates, the hosts' are those of the partner.</summary>
    internal AttributeColumn[] Carried(Side side) => side == Side.Hosts ? carried.OfHosts : carried.OfApplicants;

    internal Market Carrying(AttributeColumn[] ofApplicants, AttributeColumn[] ofHosts)
    {
        var copy = (Market)MemberwiseClone();
        copy.carried = (ofApplicants, ofHosts);
        return copy;
    }

    internal Market Called(Nouns nouns, string[] labels)
    {
        var copy = (Market)MemberwiseClone();
        copy.Nouns = nouns;
        copy.Labels = labels;
        return copy;
    }

    /// <summary>This market with a score for each entry. Roommates have only the first.</summary>
    internal Market WithScores(double[]?[]? ofApplicants, double[]?[]? ofHosts)
    {
        var copy = (Market)MemberwiseClone();
        copy.ApplicantSide = ApplicantSide with { Scores = ofApplicants };
        copy.HostSide = IsRoommates ? copy.ApplicantSide : HostSide with { Scores = ofHosts };
        return copy;
    }

    /// <summary>The owner of the host's list, whose name a separate lottery uses.</summary>
    internal string RankerOf(int host) =>
        Groups?.Of[host] is >= 0 and int group ? Groups.Side.Names[group] : Hosts[host];

    internal string? TermsAt(Side side, int owner, int position)
    {
        var terms = side == Side.Hosts ? Terms?.OfHosts : Terms?.OfApplicants;
        return terms?[owner][position] is > 0 and int term ? Terms!.Names[term] : null;
    }

    /// <summary>An entry of a host's list.</summary>
    internal Candidacy CandidacyAt(int host, int position) =>
        new(HostSide.Choices[host][position], host, Terms?.OfHosts[host][position] ?? 0);

    /// <summary><paramref name="detail"/> is the pair's terms or block, or -1.</summary>
    internal Pair Named(int applicant, int host, int detail) =>
        new(Applicants[applicant], Hosts[host])
        {
            Terms = detail > 0 ? Terms?.Names[detail] : null,
            Seats = detail >= 0 ? Reserves?.Blocks[host]?[detail].Name : null,
        };

    /// <summary>A host's blocks of seats. One that names none has a single block, open to all.</summary>
    internal Block[] BlocksOf(int host) =>
        Reserves?.Blocks[host] ?? [new Block("", HostSide.Capacities[host], Tag: -1, Only: false)];

    /// <summary>This market under rules, which have been looked up in it.</summary>
    internal Market With(IReadOnlyList<Rule> rules, RuleSet ruleSet)
    {
        var ruled = (Market)MemberwiseClone();
        ruled.features = new(ruled.FindFeatures, LazyThreadSafetyMode.PublicationOnly);
        ruled.Rules = rules;
        ruled.RuleSet = ruleSet;
        return ruled;
    }

    /// <summary>This market, with nobody kept apart or together.</summary>
    internal Market WithoutCompany() => RuleSet?.AboutCompany is null ? this : With(Rules, RuleSet.WithoutCompany());

    private Features FindFeatures()
    {
        (Features Feature, bool IsPresent)[] all =
        [
            (Features.Ties, ApplicantSide.HasTies || HostSide.HasTies || Groups?.Side.HasTies == true),
            (Features.Ties, InheritsTies),
            (Features.SeveralPlaces, ApplicantSide.Capacities.AsSpan().ContainsAnyExceptInRange(0, 1)),
            (Features.Groups, Groups is not null),
            (Features.Terms, Terms is not null),
            (Features.Reserves, Reserves is not null),
            (Features.Couples, Couples is not null),
            (Features.Roommates, IsRoommates),
            (Features.Rules, RuleSet is not null),
        ];
        return all.Where(each => each.IsPresent).Aggregate(Features.None, (found, each) => found | each.Feature);
    }
}
