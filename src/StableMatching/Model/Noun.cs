using System.Globalization;

namespace StableMatching.Model;

/// <summary>What one and several participants are called, in lower case.</summary>
internal sealed record Noun(string One, string Many)
{
    private static readonly string[] SoundLikeConsonants = ["uni", "use", "usu", "uti", "eu", "one"];
    private static readonly string[] SoundLikeVowels = ["a", "e", "é", "i", "o", "u", "hour", "hono", "heir"];

    /// <summary>A noun with a regular plural.</summary>
    public Noun(string one)
        : this(one, RegularPlural(one)) { }

    /// <summary>"a" or "an".</summary>
    public string Article => SoundLikeVowels.Any(BeginsWith) && !SoundLikeConsonants.Any(BeginsWith) ? "an" : "a";

    /// <summary>Such as "an activity".</summary>
    public string WithArticle => $"{Article} {One}";

    /// <summary>Such as "Pupil", to head a column.</summary>
    public string CapitalOne => char.ToUpperInvariant(One[0]) + One[1..];

    public string CapitalMany => char.ToUpperInvariant(Many[0]) + Many[1..];

    /// <summary>Such as "pupils'" or "children's".</summary>
    public string OfMany => Many.EndsWith('s') ? $"{Many}'" : $"{Many}'s";

    /// <summary>Such as "3,000 pupils".</summary>
    public string Count(long count) =>
        $"{count.ToString("N0", CultureInfo.InvariantCulture)} {(count == 1 ? One : Many)}";

    private static string RegularPlural(string one) =>
        one switch
        {
            [.., not ('a' or 'e' or 'o' or 'u'), 'y'] => $"{one[..^1]}ies",
            [.., 's' or 'x'] or [.., 'c' or 's', 'h'] => $"{one}es",
            _ => $"{one}s",
        };

    private bool BeginsWith(string start) => One.StartsWith(start, StringComparison.Ordinal);
}
