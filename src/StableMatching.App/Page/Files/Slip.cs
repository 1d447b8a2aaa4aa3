namespace StableMatching.App;

/// <summary>A name that is not known, with every place that has it.</summary>
internal sealed class Slip
{
    private const int MostSuggested = 5;
    private const int ShortestTelling = 3;

    private Slip(Problem[] problems)
    {
        Problems = problems;
        Written = problems[0].Facts["name"];
        KnownNames = problems[0].KnownNames ?? [];
        Owners = [.. problems.Select(problem => problem.Facts.GetValueOrDefault("owner")).OfType<string>().Distinct()];
        Suggestions = Suggest();
    }

    public IReadOnlyList<Problem> Problems { get; }

    public string Written { get; }

    public IReadOnlyList<string> KnownNames { get; }

    /// <summary>Those whose lists have it.</summary>
    public string[] Owners { get; }

    /// <summary>The names that are near it. Where there are several, none is likelier than the rest.</summary>
    public string[] Suggestions { get; }

    /// <summary>Whether it stands in lists, where one correction of the name mends them all.</summary>
    public bool IsInLists => IsListed(Problems[0]);

    public static bool IsOne(Problem problem) =>
        problem.KnownNames is not null && problem.Facts.GetValueOrDefault("name") is { Length: > 0 };

    public static Slip[] Among(IEnumerable<Problem> problems) =>
        [
            .. problems
                .Where(IsOne)
                .GroupBy(problem =>
                    (Casing.Upper(Spelling.Fold(problem.Facts["name"])), problem.KnownNames, IsListed(problem))
                )
                .Select(same => new Slip([.. same])),
        ];

    private static bool IsListed(Problem problem) => problem.Code == "unknown-choice";

    private static string[] WordsOf(string name) =>
        Casing.Upper(name).Split([' ', ',', '.', '-', '(', ')', ':'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>"Yusuf" and "Hughes, Y." are parts of "Yusuf Hughes".</summary>
    private static bool ArePartOf(string[] words, string[] whole) =>
        words.Any(word => word.Length >= ShortestTelling)
        && words.All(word => whole.Any(other => other.StartsWith(word, StringComparison.Ordinal)));

    private string[] Suggest()
    {
        // Nobody means their own name.
        string[] others = [.. KnownNames.Where(name => Owners is not [var only] || name != only)];
        var words = WordsOf(Written);
        var partial = others.Where(name => ArePartOf(words, WordsOf(name)) || ArePartOf(WordsOf(name), words));
        return [.. Spelling.EquallyNear(Written, others).Union(partial).Take(MostSuggested)];
    }
}
