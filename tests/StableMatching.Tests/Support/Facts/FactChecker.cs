using System.Globalization;
using System.Text.RegularExpressions;

namespace StableMatching.Tests;

/// <summary>
/// Reads an explanation as its reader would, a sentence at a time, and holds each to the scene. A sentence of no known
/// form fails, so nothing can be said without being checked.
/// </summary>
internal sealed partial class FactChecker(Scene scene)
{
    private static readonly Fact[] Facts =
    [
        .. VerdictFacts,
        .. ReasonFacts,
        .. TieFacts,
        .. LimitFacts,
        .. CoupleFacts,
    ];

    private static readonly Fact[] OfLetters = LetterFacts;

    // What "it", "the tie" and "the couple" refer to: who ranks, the entry that lost, and the entries that it lost to.
    private string asker = "";
    private string owner = "";
    private string loser = "";
    private string[] rivals = [];
    private BlockingCouple couple;

    public static IEnumerable<string> Forms => Facts.Concat(OfLetters).Select(fact => fact.Form);

    private Scene Scene { get; } = scene;

    private Matching Matching => Scene.Matching;

    private IReadOnlyList<Pair> Pairs => Scene.Matching.Pairs;

    private Impasse? Impasse => Scene.Matching.Impasse;

    /// <summary>Requires each sentence to be true, and gives their forms.</summary>
    public List<string> Check(string name, string text) => Check(name, text, Facts);

    /// <summary>The same, for the words of a letter.</summary>
    public List<string> CheckLetter(string name, string text) => Check(name, text, OfLetters);

    private List<string> Check(string name, string text, Fact[] facts)
    {
        asker = name;
        List<string> forms = [];
        foreach (var sentence in text.Replace(" (paid)", "/paid").TrimEnd('.').Split(". "))
        {
            var fact = Array.Find(facts, each => each.Pattern.IsMatch(sentence));
            Assert.True(fact is not null, $"No check knows \"{sentence}\".");
            string[] words = [.. fact.Pattern.Match(sentence).Groups.Values.Skip(1).Select(group => group.Value)];
            Assert.True(fact.Holds(this, words), $"\"{sentence}\" is false, in: {text}");
            forms.Add(fact.Form);
        }

        return forms;
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private Member Member(string entry) => Scene[entry];

    private int Capacity(string entry) => Scene[entry].Capacity;

    private string[] Held(string entry) => Scene.Held(entry);

    private int Rank(string ranker, string entry)
    {
        Assert.Contains(entry, Scene[ranker].Listed);
        return Scene[ranker].Rank(entry);
    }

    /// <summary>
    /// In a form, @ stands for an entry and # for a number. The check is given the words that fill it.
    /// </summary>
    private sealed record Fact(string Form, Func<FactChecker, string[], bool> Holds)
    {
        public Regex Pattern { get; } =
            new($"^{Form.Replace("@", @"([a-z]\d[xy]?(?:/paid)?)").Replace("#", @"(\d+)(?:st|nd|rd|th)?")}$");
    }
}
