namespace StableMatching.Text;

/// <summary>What was mended while reading, by kind: how often, and the first few cases.</summary>
internal sealed class Repairs
{
    public const int CasesKept = 300;

    private const int CasesShown = 3;
    private readonly OrderedDictionary<string, Tally> byKind = [];

    public long Count => byKind.Values.Sum(tally => tally.Count);

    public IEnumerable<Phrase> Sentences =>
        byKind.Values.Select(tally =>
            tally.Kind
            + $" ({Wording.Number(tally.Count)}): {string.Join("; ", tally.Cases.Take(CasesShown))}"
            + (tally.Count > CasesShown ? "; and more." : ".")
        );

    /// <summary>With every case that was kept, each once.</summary>
    public IEnumerable<Phrase> SentencesInFull =>
        byKind.Values.Select(tally =>
            tally.Kind
            + $" ({Wording.Number(tally.Count)}): {string.Join("; ", tally.Cases.Distinct())}"
            + (tally.Count > CasesKept ? "; and more." : ".")
        );

    /// <summary>Takes over what a job on another thread noted.</summary>
    public void Add(Repairs later)
    {
        foreach (var theirs in later.byKind.Values)
        {
            var tally = TallyOf(theirs.Kind);
            tally.Count += theirs.Count;
            tally.Cases.AddRange(theirs.Cases.Take(CasesKept - tally.Cases.Count));
        }
    }

    public void Note(Phrase kind, Func<string> describeCase)
    {
        var tally = TallyOf(kind);
        if (++tally.Count <= CasesKept)
        {
            tally.Cases.Add(describeCase());
        }
    }

    /// <summary>Gives the cases of a kind another heading, where a later step changed what they mean.</summary>
    public void Reword(string kind, string heading)
    {
        if (byKind.TryGetValue(kind, out var tally))
        {
            tally.Kind = heading;
        }
    }

    private Tally TallyOf(Phrase kind)
    {
        var key = kind.ToString();
        if (!byKind.TryGetValue(key, out var tally))
        {
            tally = new Tally(kind);
            byKind.Add(key, tally);
        }

        return tally;
    }

    private sealed class Tally(Phrase kind)
    {
        public Phrase Kind { get; set; } = kind;

        public long Count { get; set; }

        public List<string> Cases { get; } = [];
    }
}
