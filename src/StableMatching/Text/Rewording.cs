namespace StableMatching.Text;

/// <summary>Puts the organiser's nouns into the libraries' sentences, and leaves the user's own text alone.</summary>
internal sealed class Rewording
{
    private static readonly string[] PeopleWhoHost =
    [
        .. (
            "adviser advisor buddy coach doctor examiner instructor lecturer manager mentor professor researcher "
            + "reviewer sponsor supervisor teacher tutor volunteer"
        ).Split(' '),
    ];

    /// <summary>Explanations speak of a host as of a place.</summary>
    private static readonly Dictionary<string, string> OfPeople = new()
    {
        ["its"] = "their",
        ["Its"] = "Their",
        ["it ranks"] = "they rank",
        ["it shares"] = "they share",
        ["it took"] = "they took",
        ["placed at"] = "placed with",
        ["be at a host"] = "be with a host",
    };

    private readonly IEnumerable<string> usersTexts;
    private readonly WordSwaps ofNouns;

    /// <param name="nouns">The nouns to use.</param>
    /// <param name="market">Its names, headers and values are kept as they are. Null if none could be read.</param>
    /// <param name="otherTexts">Further texts of the user's, such as the names of the files.</param>
    public Rewording(Nouns nouns, Market? market, IEnumerable<string>? otherTexts = null)
    {
        Nouns = nouns;
        usersTexts = OwnTexts.Of(market).Concat(otherTexts ?? []);
        ofNouns = new WordSwaps(SwapsFor(nouns), usersTexts);
    }

    public Nouns Nouns { get; }

    private WordSwaps OfPronouns =>
        field ??= new(!Nouns.OfRoommates && PeopleWhoHost.Contains(Nouns.Host.One) ? OfPeople : [], usersTexts);

    /// <summary>The settings that the phrase names are left as <paramref name="naming"/> gives them.</summary>
    public string Of(Phrase phrase, Func<Remedy, string> naming) => phrase.Worded(naming, Of);

    /// <summary>The message, without its place.</summary>
    public string Of(Problem problem, Func<Remedy, string> naming)
    {
        var withQuotes = problem.Facts.Values.Where(fact => fact.Contains('"', StringComparison.Ordinal));
        string[] own = [.. withQuotes, problem.Place.File ?? "", problem.Place.Sheet ?? ""];
        return problem.Words.Worded(naming, text => ofNouns.In(text, own));
    }

    /// <summary>Give each sentence only once: the nouns of one side may be the usual ones of another.</summary>
    public string Of(string sentence) => ofNouns.In(sentence);

    /// <summary>A verdict or a reason, in which a host who is a person is also no longer "it".</summary>
    public string OfExplanation(string sentence) => Of(OfPronouns.In(sentence));

    private static Dictionary<string, string> SwapsFor(Nouns nouns)
    {
        var usual = Nouns.Usual with { OfRoommates = nouns.OfRoommates };
        (Noun Usual, Noun Own)[] pairs =
        [
            (usual.Applicant, nouns.Applicant),
            (usual.Host, nouns.Host),
            (usual.Group, nouns.Group),
            (Nouns.Usual.Applicant, nouns.Applicant),
        ];
        Dictionary<string, string> swaps = [];
        foreach (var (old, own) in pairs.Where(pair => pair.Usual != pair.Own))
        {
            foreach (var (from, to) in FormsOf(old).Zip(FormsOf(own)))
            {
                swaps[from] = to;
                swaps[Wording.Capital(from)] = Wording.Capital(to);
            }
        }

        if (nouns != usual)
        {
            swaps["market"] = "match";
            swaps["market file"] = "market file";
        }

        return swaps;
    }

    private static string[] FormsOf(Noun noun) => [noun.One, noun.Many, noun.WithArticle, noun.OfMany];
}
