namespace StableMatching.Formats.Drafting;

/// <summary>The words that can be trusted to name participants when a header or a file's name has them.</summary>
internal static class NounVocabulary
{
    private const string Seekers =
        "applicant apprentice artist athlete attendee buddy camper candidate child/children coach coachee colleague "
        + "customer delegate doctor employee family fellow graduate guest intern kid learner man/men medic member "
        + "mentee mentor musician nurse officer paper participant patient person/people player protégé pupil "
        + "recruit researcher resident reviewer scholar scout singer student teacher team tenant trainee tutee "
        + "tutor undergraduate visitor volunteer woman/women worker";

    private const string Others =
        "academy activity adviser advisor apartment bed branch cabin camp campus centre center class clinic club "
        + "college committee company course daycare department desk destination dorm elective employer event "
        + "examiner faculty firm flat flatmate group hall hospital host house housemate instructor internship job "
        + "kindergarten lab lecturer location manager module nursery office organisation organization partner "
        + "placement position post professor program programme project role room roommate rotation school "
        + "section seminar session shift site slot specialty speciality sponsor sport station subject supervisor "
        + "table task thesis/theses topic track trip tutorial unit university venue ward workshop";

    private const string NeverNouns =
        "address answer application capacity choice code column data description detail email entry export file "
        + "first form full id input item key label last limit list max maximum my name naam no nom nombre nome "
        + "number of option order pick preference priority question rank ranking record ref response result row "
        + "score seat sheet surname test the time timestamp title user username value wish you your";

    private static readonly Dictionary<string, Noun> OfSeekers = ByForm(Seekers);
    private static readonly Dictionary<string, Noun> OfOthers = ByForm(Others);
    private static readonly Dictionary<string, Noun> Never = ByForm(NeverNouns);

    /// <summary>The noun of which the word is the singular or the plural.</summary>
    public static Noun? Find(string word) => OfSeekers.GetValueOrDefault(word) ?? OfOthers.GetValueOrDefault(word);

    /// <summary>Whether such participants may be the ones who are placed.</summary>
    public static bool MaySeek(Noun noun) => OfSeekers.ContainsKey(noun.One);

    /// <summary>Whether the word tells of the table, and not of who is in it.</summary>
    public static bool IsAboutTheTable(string word) => Never.ContainsKey(word);

    private static Dictionary<string, Noun> ByForm(string words)
    {
        Dictionary<string, Noun> nouns = [];
        foreach (var entry in words.Split(' '))
        {
            var noun = entry.Split('/') is [var one, var many] ? new Noun(one, many) : new Noun(entry);
            nouns[noun.One] = noun;
            nouns[noun.Many] = noun;
        }

        return nouns;
    }
}
