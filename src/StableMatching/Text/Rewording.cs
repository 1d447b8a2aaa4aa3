using System.Text;

namespace StableMatching.Text;

/// <summary>
/// Puts the organiser's nouns into the libraries' sentences. It leaves alone whatever is quoted, and wherever one of
/// the user's own texts stands. Where a word could be the user's or ours, it stays.
/// </summary>
internal sealed class Rewording
{
    private readonly Dictionary<string, string> replacements = [];
    private readonly string[] ownTexts;

    /// <param name="nouns">The nouns to use.</param>
    /// <param name="market">Its names, headers and values are kept as they are. Null if none could be read.</param>
    /// <param name="otherTexts">Further texts of the user's, such as the names of the files.</param>
    public Rewording(Nouns nouns, Market? market, IEnumerable<string>? otherTexts = null)
    {
        Nouns = nouns;
        var usual = Nouns.Usual with { OfRoommates = nouns.OfRoommates };
        Replace(usual.Applicant, nouns.Applicant);
        Replace(usual.Host, nouns.Host);
        Replace(usual.Group, nouns.Group);
        Replace(Nouns.Usual.Applicant, nouns.Applicant);
        var all = replacements.Count == 0 ? [] : OwnTexts.Of(market).Concat(otherTexts ?? []);
        ownTexts = [.. all.Where(HasReplaceableWord).Distinct()];
    }

    public Nouns Nouns { get; }

    /// <summary>The settings that the phrase names are left as <paramref name="naming"/> gives them.</summary>
    public string Of(Phrase phrase, Func<Remedy, string> naming) => phrase.Worded(naming, Of);

    /// <summary>The message, without its place.</summary>
    public string Of(Problem problem, Func<Remedy, string> naming)
    {
        var withQuotes = problem.Facts.Values.Where(fact => fact.Contains('"', StringComparison.Ordinal));
        string[] own = [.. ownTexts, .. withQuotes, problem.Place.File ?? "", problem.Place.Sheet ?? ""];
        return problem.Words.Worded(naming, text => Reworded(text, own));
    }

    /// <summary>Give each sentence only once: the nouns of one side may be the usual ones of another.</summary>
    public string Of(string sentence) => Reworded(sentence, ownTexts);

    private static IEnumerable<(int Start, int End)> WordsIn(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && char.IsLetterOrDigit(text[end]))
            {
                end++;
            }

            if (end > start)
            {
                yield return (start, end);
                start = end;
            }
        }
    }

    /// <summary>
    /// Which characters are the user's. Null if the quotation marks do not pair up, so that any may be.
    /// </summary>
    private static bool[]? UsersPart(string text, string[] own)
    {
        var isUsers = new bool[text.Length];
        foreach (var each in own.Where(each => each.Length > 0))
        {
            var at = -1;
            while ((at = text.IndexOf(each, at + 1, StringComparison.Ordinal)) >= 0)
            {
                isUsers.AsSpan(at, each.Length).Fill(true);
            }
        }

        var depth = 0;
        for (var at = 0; at < text.Length && depth >= 0; at++)
        {
            if (text[at] == '"' && !isUsers[at])
            {
                depth += at == 0 || text[at - 1] is ' ' or '(' or '\n' ? 1 : -1;
            }

            isUsers[at] |= depth > 0;
        }

        return depth == 0 ? isUsers : null;
    }

    /// <summary>Whether the word is no part of a flag, a path, a key or a placeholder.</summary>
    private static bool StandsAlone(string text, int start, int end) =>
        (start == 0 || text[start - 1] is ' ' or '(' or '\n')
        && text.AsSpan(end) is [] or [_] or [' ' or '\'' or ')' or '\n', ..] or [not '-', ' ' or '\n', ..];

    private static void MendArticle(StringBuilder before, string noun)
    {
        var tail = "  " + before.ToString(Math.Max(0, before.Length - 4), Math.Min(4, before.Length));
        var article = tail.Split(' ', '(')[^2];
        if (tail.EndsWith(' ') && article is "a" or "an" or "A" or "An")
        {
            before.Length -= article.Length;
            before.Append(new Noun(noun).Article.AsSpan(1)).Append(' ');
        }
    }

    private void Replace(Noun usual, Noun own)
    {
        if (usual != own)
        {
            replacements[usual.One] = own.One;
            replacements[usual.Many] = own.Many;
            replacements[usual.CapitalOne] = own.CapitalOne;
            replacements[usual.CapitalMany] = own.CapitalMany;
        }
    }

    private bool HasReplaceableWord(string text) =>
        WordsIn(text).Any(word => replacements.ContainsKey(text[word.Start..word.End]));

    private string Reworded(string text, string[] own)
    {
        if (!HasReplaceableWord(text) || UsersPart(text, own) is not { } isUsers)
        {
            return text;
        }

        var result = new StringBuilder();
        var copied = 0;
        foreach (var (start, end) in WordsIn(text))
        {
            if (isUsers[start] || !replacements.TryGetValue(text[start..end], out var noun))
            {
                continue;
            }

            if (StandsAlone(text, start, end))
            {
                result.Append(text.AsSpan(copied..start));
                MendArticle(result, noun.ToLowerInvariant());
                result.Append(noun);
                copied = end;
                if (text.AsSpan(end - 1) is ['s', '\''] or ['s', '\'', not 's', ..] && !noun.EndsWith('s'))
                {
                    result.Append("'s");
                    copied++;
                }
                else if (text.AsSpan(start).StartsWith("people's") && noun.EndsWith('s'))
                {
                    result.Append('\'');
                    copied += 2;
                }
            }
        }

        return result.Append(text.AsSpan(copied)).ToString();
    }
}
