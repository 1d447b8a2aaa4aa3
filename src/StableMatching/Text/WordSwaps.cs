using System.Text;

namespace StableMatching.Text;

/// <summary>
/// Swaps words in a sentence, but not in what is quoted, nor where one of the user's own texts stands. Where a word
/// could be the user's or ours, it stays.
/// </summary>
internal sealed class WordSwaps
{
    private readonly ILookup<string, KeyValuePair<string, string>> byFirstWord;
    private readonly string[] ownTexts;

    /// <param name="swaps">From one or more words to those that replace them. The longest that fits is taken.</param>
    /// <param name="usersTexts">The texts to leave as they are.</param>
    public WordSwaps(Dictionary<string, string> swaps, IEnumerable<string> usersTexts)
    {
        byFirstWord = swaps.OrderByDescending(swap => swap.Key.Length).ToLookup(swap => swap.Key.Split(' ', '\'')[0]);
        ownTexts = swaps.Count == 0 ? [] : [.. usersTexts.Where(HasAnyWord).Distinct()];
    }

    /// <summary><paramref name="alsoUsers"/> are further texts to leave as they are.</summary>
    public string In(string text, params string[] alsoUsers)
    {
        if (!HasAnyWord(text) || UsersPart(text, ownTexts.Concat(alsoUsers)) is not { } isUsers)
        {
            return text;
        }

        var result = new StringBuilder();
        var copied = 0;
        foreach (var (start, end) in WordsIn(text))
        {
            bool Fits(KeyValuePair<string, string> swap) =>
                text.AsSpan(start).StartsWith(swap.Key)
                && StandsAlone(text, start, start + swap.Key.Length)
                && !isUsers.AsSpan(start, swap.Key.Length).Contains(true);
            if (start < copied || byFirstWord[text[start..end]].FirstOrDefault(Fits) is not ({ } old, var words))
            {
                continue;
            }

            result.Append(text.AsSpan(copied..start)).Append(words);
            copied = start + old.Length;
        }

        return result.Append(text.AsSpan(copied)).ToString();
    }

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
    private static bool[]? UsersPart(string text, IEnumerable<string> own)
    {
        var isUsers = new bool[text.Length];
        foreach (var each in own.Where(each => each.Length > 0))
        {
            var at = -1;
            while ((at = text.IndexOf(each, at + 1, StringComparison.Ordinal)) >= 0)
            {
                if (!JoinsLetters(text, at) && !JoinsLetters(text, at + each.Length))
                {
                    isUsers.AsSpan(at, each.Length).Fill(true);
                }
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

    private static bool JoinsLetters(string text, int at) =>
        at > 0 && at < text.Length && char.IsAsciiLetter(text[at - 1]) && char.IsAsciiLetter(text[at]);

    /// <summary>Whether the words are no part of a longer word, a flag, a path, a key or a placeholder.</summary>
    private static bool StandsAlone(string text, int start, int end) =>
        (start == 0 || text[start - 1] is ' ' or '(' or '\n')
        && text.AsSpan(end)
            is []
                or [' ' or '\'' or ')' or '\n', ..]
                or ['.' or ',' or ':' or ';' or '?']
                or ['.' or ',' or ':' or ';' or '?', ' ' or '\n', ..];

    private bool HasAnyWord(string text) => WordsIn(text).Any(word => byFirstWord.Contains(text[word.Start..word.End]));
}
