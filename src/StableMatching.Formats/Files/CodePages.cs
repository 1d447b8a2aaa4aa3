using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace StableMatching.Formats.Files;

/// <summary>
/// Works out the code page of text that is not Unicode. A file does not say, so the summary always does.
/// </summary>
internal static partial class CodePages
{
    private const int BytesSampled = 1 << 20;
    private const int ShortText = 1 << 15;
    private const int MostWords = 1500;

    /// <summary>The first words are kept however often they recur, so that common ones outweigh rare ones.</summary>
    private const int WordsWithRepeats = 300;
    private const int Western = 1252,
        CentralEuropean = 1250,
        MacRoman = 10000,
        Dos = 850;

    /// <summary>Commonest first, which settles a draw.</summary>
    private static readonly int[] Latin = [Western, CentralEuropean, MacRoman, Dos, 1254, 1257];

    private static readonly int[] Known = [.. Latin, 1251, 1253, 1255, 1256, 1258, 874, 932, 936, 949, 950];

    static CodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Named(string name)
    {
        try
        {
            return int.TryParse(name.TrimStart('c', 'p', 'C', 'P'), CultureInfo.InvariantCulture, out var number)
                ? Encoding.GetEncoding(number, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                : Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw new InvalidInputException(FileFaults.UnknownEncoding(name));
        }
    }

    /// <summary>
    /// The code page under which the most words occur in <paramref name="evidence"/>;
    /// and among Latin ones, that which spells the most sensible words. The doubt is null if no other does as well.
    /// </summary>
    public static (Encoding Encoding, Assumption? Doubt) Guess(byte[] bytes, string evidence, Place file)
    {
        if (bytes.AsSpan().Contains((byte)0))
        {
            throw new InvalidInputException(FileFaults.NotText(file));
        }

        var start = Math.Max(0, bytes.AsSpan().IndexOfAnyInRange((byte)0x80, (byte)0xFF) - 256);
        var sample = Condensed(bytes.AsSpan(start, Math.Min(BytesSampled, bytes.Length - start)), MostWords);
        string Decode(int page) => Encoding.GetEncoding(page).GetString(sample);
        var witnesses = Encoding.UTF8.GetString(Condensed(Encoding.UTF8.GetBytes(evidence), 10 * MostWords));
        HashSet<string> elsewhere = [.. ForeignWords(Spelling.Tidy(witnesses))];
        var agreeing = Known.ToLookup(page => ForeignWords(Decode(page)).Count(elsewhere.Contains));
        var most = agreeing.Max(pages => pages.Key);
        var asUtf8 = Decode(Encoding.UTF8.CodePage);
        if (asUtf8.Count(c => c is > '\x7F' and not '\uFFFD') >= asUtf8.Count(c => c == '\uFFFD'))
        {
            var line = Encoding.UTF8.GetString(bytes).TakeWhile(c => c != '\uFFFD').Count(c => c == '\n') + 1;
            throw new InvalidInputException(FileFaults.LineNotUnicode(file with { Line = line }));
        }

        int[] latin = [.. agreeing[most].Intersect(Latin)];
        if (latin.Length == 0)
        {
            return (Encoding.GetEncoding(agreeing[most].First()), null);
        }

        var western = Decode(Western);
        return most == 0 && OtherAlphabet().Count(western) * 4 > LatinSpelling.ForeignWords(western).Count()
            ? throw new InvalidInputException(FileFaults.UnclearCodePage(file))
            : Likeliest(latin, Decode, file);
    }

    /// <summary>
    /// Of a long text, only the first words that are not ASCII. No byte below @ is part of a letter.
    /// </summary>
    private static byte[] Condensed(ReadOnlySpan<byte> text, int mostWords)
    {
        if (text.Length < ShortText)
        {
            return text.ToArray();
        }

        List<string> words = [];
        HashSet<string> seen = [];
        while (words.Count < mostWords && text.IndexOfAnyInRange((byte)0x80, byte.MaxValue) is >= 0 and var foreign)
        {
            var start = text[..foreign].LastIndexOfAnyInRange((byte)0, (byte)'?') + 1;
            var end = text[foreign..].IndexOfAnyInRange((byte)0, (byte)'?') is >= 0 and var rest
                ? foreign + rest
                : text.Length;
            var word = Encoding.Latin1.GetString(text[start..end]);
            if (seen.Add(word) || words.Count < WordsWithRepeats)
            {
                words.Add(word);
            }

            text = text[end..];
        }

        return Encoding.Latin1.GetBytes(string.Join(' ', words));
    }

    private static (Encoding, Assumption?) Likeliest(int[] pages, Func<int, string> decode, Place file)
    {
        var oddness = pages.ToDictionary(page => page, page => LatinSpelling.Oddness(decode(page)));
        var best = pages.MinBy(page => oddness[page]);
        var encoding = Encoding.GetEncoding(best);

        // One odd name is too little to rule out the commonest page.
        var rivals = pages.Where(page => oddness[page] <= oddness[best] + (page == Western ? 1 : 0));
        var words = LatinSpelling.ForeignWords(decode(best)).Distinct().OrderBy(word => char.IsLower(word[0]));
        var doubts =
            from rival in rivals.Select(Encoding.GetEncoding)
            from word in words
            let otherwise = rival.GetString(encoding.GetBytes(word))
            where otherwise != word
            select CodePage(file, (encoding, word), (rival, otherwise));
        return (encoding, doubts.FirstOrDefault());
    }

    private static Assumption CodePage(
        Place file,
        (Encoding Page, string Word) taken,
        (Encoding Page, string Word) rival
    ) =>
        new(
            file,
            $"the text is in {taken.Page.WebName}, which gives {Wording.Quote(taken.Word)}",
            $"If {Wording.Quote(rival.Word)} is meant, add " + ReadSettings.Encoding.As(rival.Page.WebName) + "."
        )
        {
            Alternatives = [taken.Word, rival.Word],
        };

    private static IEnumerable<string> ForeignWords(string text) =>
        LatinSpelling.ForeignWords(text).Select(word => Casing.Upper(word)).Distinct();

    /// <summary>Latin alphabets rarely have three accented letters in a row.</summary>
    [GeneratedRegex(@"[^\x00-\x7F]{3,}")]
    private static partial Regex OtherAlphabet();
}
