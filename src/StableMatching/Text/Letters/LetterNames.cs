namespace StableMatching.Text;

/// <summary>What letters call the participants, where the organiser knows more of them than their names.</summary>
internal class LetterNames(Market market)
{
    public Nouns Nouns { get; } = market.Nouns.OrEveryday();

    /// <summary>What the organiser calls a host, unless that is unknown or is this program's own word.</summary>
    public Noun? HostNoun { get; } = market.Nouns.FoundHost is { One: not "host" } noun ? noun : null;

    public string Applicant(int who, bool first = false) => Call(ApplicantsName(who), Nouns.Applicant, first);

    public string Host(int who, bool first = false) =>
        market.IsRoommates ? Applicant(who, first) : Call(HostsName(who), Nouns.Host, first);

    public Addressee ByName(int applicant) => new(Applicant(applicant), Applicant(applicant, first: true));

    public virtual string ApplicantsName(int who) => market.Applicants[who];

    public virtual string HostsName(int who) => market.Hosts[who];

    /// <summary>A name without a letter, such as 12, would read as a count, so it gets its noun.</summary>
    private static string Call(string name, Noun noun, bool first) =>
        name.Any(c => char.IsLetter(c) || char.IsSurrogate(c))
            ? name
            : $"{(first ? noun.CapitalOne : noun.One)} {name}";
}
