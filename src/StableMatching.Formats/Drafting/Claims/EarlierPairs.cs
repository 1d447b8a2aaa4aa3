namespace StableMatching.Formats.Drafting;

/// <summary>
/// The pairs of an earlier round as they are read. They may name people who are no longer in the market.
/// </summary>
internal sealed class EarlierPairs(ClaimedNames names) : IPairSink
{
    private readonly Market market = names.Market;
    private readonly List<(int Applicant, int Host, string? Detail, int Row, Func<int, Place> PlaceOf)> pairs = [];
    private readonly List<int> unmatched = [];
    private readonly HashSet<int> withdrawn = [];
    private readonly OrderedDictionary<(Side Side, string Name), Place> strangers = [];

    public int Count => pairs.Count;

    public bool NamesNobody => pairs.Count + unmatched.Count == 0;

    public string? Seed { get; set; }

    public TieBreak? Ties { get; set; }

    public RecordedSettings Allocated { get; set; }

    /// <summary>Strangers are numbered after the market's own.</summary>
    public int Find(Side side, string name, Func<Place> place)
    {
        var index = names.Find(side, name);
        if (index >= 0 || name.Length == 0 || CellWords.MeansUnmatched(name))
        {
            return index;
        }

        var stranger = (market.Own(side), Spelling.Tidy(names.Unguarded(name)));
        strangers.TryAdd(stranger, place(), out index);
        return market[side].Count + index;
    }

    public void Add(int applicant, int host, string? detail, Func<Place> place) =>
        Add(applicant, host, detail, row: 0, _ => place());

    public void Add(int applicant, int host, string? detail, int row, Func<int, Place> placeOf)
    {
        if (applicant >= 0 && host >= 0)
        {
            pairs.Add((applicant, host, detail, row, placeOf));
        }
        else if (applicant >= 0)
        {
            unmatched.Add(applicant);
        }
    }

    /// <summary>Someone who had left by then took no part, and does not withdraw again in every later round.</summary>
    public void Withdraw(string name, Place place) => withdrawn.Add(Find(Side.Applicants, name, () => place));

    /// <summary>Says who is missing, so that a misspelling loses no place silently.</summary>
    public EarlierResult Finish(ReadLog log)
    {
        foreach (var side in market.Sides)
        {
            var missing = strangers.Where(stranger => stranger.Key.Side == side).ToArray();
            if (missing is [var first, ..])
            {
                var nearest = Spelling.Nearest(first.Key.Name, Unmentioned(side));
                log.Notes.Add(
                    ClaimFaults.MissingNow([.. missing.Select(one => one.Key.Name)], side, first.Value, nearest)
                );
            }
        }

        unmatched.RemoveAll(withdrawn.Contains);
        var named = new ListView<Pair>(pairs.Count, Named);
        int[] applicants = [.. pairs.Select(pair => pair.Applicant < market.Applicants.Count ? pair.Applicant : -1)];
        int[] hosts = [.. pairs.Select(pair => pair.Host < market.Hosts.Count ? pair.Host : -1)];
        return new EarlierResult(
            named,
            new ListView<string>(unmatched.Count, k => NameOf(Side.Applicants, unmatched[k]))
        )
        {
            Seed = Seed,
            Ties = Ties,
            Allocated = Allocated,
            Known = new KnownIndices(market, named, applicants, hosts),
            Locate = k => pairs[k].PlaceOf(pairs[k].Row),
        };
    }

    private IEnumerable<string> Unmentioned(Side side)
    {
        var applicants = pairs.Select(pair => pair.Applicant).Concat(unmatched);
        var hosts = pairs.Select(pair => pair.Host);
        var mentioned = side switch
        {
            Side.Applicants => applicants,
            Side.Hosts => hosts,
            _ => applicants.Concat(hosts),
        };
        var isMentioned = new bool[market[side].Count + strangers.Count];
        foreach (var index in mentioned)
        {
            isMentioned[index] = true;
        }

        return from index in Enumerable.Range(0, market[side].Count)
            where !isMentioned[index]
            select market[side].Names[index];
    }

    private Pair Named(int k)
    {
        var (applicant, host, detail, _, _) = pairs[k];
        detail = string.IsNullOrEmpty(detail) ? null : detail;
        return new Pair(NameOf(Side.Applicants, applicant), NameOf(Side.Hosts, host))
        {
            Terms = market.Terms is null ? null : detail,
            Seats = market.Terms is null ? detail : null,
        };
    }

    private string NameOf(Side side, int index) =>
        index < market[side].Count ? market[side].Names[index] : strangers.GetAt(index - market[side].Count).Key.Name;
}
