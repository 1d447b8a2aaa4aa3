namespace StableMatching.Model;

/// <summary>
/// Text in which settings stand as <see cref="Remedy"/> objects, so that each front end can name them in its own way
/// and none has to parse English. Join parts with +. Putting one in an interpolated string would lose the settings.
/// </summary>
internal sealed class Phrase
{
    public static readonly Phrase Empty = new([]);

    private readonly object[] parts;

    public Phrase(Remedy remedy) => parts = [remedy];

    private Phrase(object[] parts) => this.parts = parts;

    /// <summary>Whether it tells of a guess, which is said last so that it is seen.</summary>
    public bool IsAssumption { get; private init; }

    public Phrase AsAssumption() => new(parts) { IsAssumption = true };

    public IEnumerable<Remedy> Remedies => parts.OfType<Remedy>();

    public static implicit operator Phrase(string text) => new([text]);

    public static Phrase operator +(Phrase first, Phrase second) => new([.. first.parts, .. second.parts]);

    public static Phrase Join(string separator, IEnumerable<Phrase?> phrases) =>
        new([.. phrases.OfType<Phrase>().SelectMany(phrase => phrase.parts.Prepend(separator)).Skip(1)]);

    public string Worded(Func<Remedy, string> naming) =>
        string.Concat(parts.Select(part => part is Remedy remedy ? naming(remedy) : (string)part));

    /// <summary>As worded, with the text between the settings passed through <paramref name="rewording"/>.</summary>
    public string Worded(Func<Remedy, string> naming, Func<string, string> rewording)
    {
        var done = "";
        var pending = "";
        foreach (var part in parts)
        {
            if (part is Remedy remedy)
            {
                done += rewording(pending) + naming(remedy);
                pending = "";
            }
            else
            {
                pending += (string)part;
            }
        }

        return done + rewording(pending);
    }

    /// <summary>As worded for a C# caller.</summary>
    public override string ToString() => Worded(remedy => remedy.InCSharp);
}
