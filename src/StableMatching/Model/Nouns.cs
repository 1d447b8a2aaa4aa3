namespace StableMatching.Model;

/// <summary>
/// What the organiser calls the participants. Among roommates the applicant is anyone, and the host is their partner.
/// </summary>
/// <param name="FoundApplicant">Null if nothing says, and likewise the others.</param>
/// <param name="FoundHost">What the hosts were found to be called.</param>
/// <param name="FoundGroup">What the groups of hosts were found to be called.</param>
internal sealed record Nouns(Noun? FoundApplicant = null, Noun? FoundHost = null, Noun? FoundGroup = null)
{
    /// <summary>None was found, so they are applicant, host and group.</summary>
    public static readonly Nouns Usual = new();

    public static readonly Noun Person = new("person", "people");

    private static readonly Noun Partner = new("partner");

    public bool OfRoommates { get; init; }

    public Noun Applicant => FoundApplicant ?? (OfRoommates ? Person : new("applicant"));

    public Noun Host => FoundHost ?? (OfRoommates ? Partner : new("host"));

    public Noun Group => FoundGroup ?? new("group");

    public Noun this[Side side] => side == Side.Hosts ? Host : Applicant;

    /// <summary>These, and where none was found that of <paramref name="others"/>, unless it is taken.</summary>
    public Nouns Or(Nouns others)
    {
        Noun? Free(Noun? noun) => noun == FoundApplicant || noun == FoundHost || noun == FoundGroup ? null : noun;
        return this with
        {
            FoundApplicant = FoundApplicant ?? Free(others.FoundApplicant),
            FoundHost = FoundHost ?? Free(others.FoundHost),
            FoundGroup = FoundGroup ?? Free(others.FoundGroup),
        };
    }

    /// <summary>These, and where none was found person and place, which need no explaining.</summary>
    public Nouns OrEveryday() => Or(new Nouns(Person, OfRoommates ? Partner : new("place")));
}
