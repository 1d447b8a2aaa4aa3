namespace StableMatching;

/// <summary>What was mended while reading, by kind: how often, and the first few cases.</summary>
internal sealed class Repairs
{
    private const int CasesShown = 3;
    private readonly OrderedDictionary<string, (long Count, List<string> Cases)> kinds = [];

    public long Count => kinds.Values.Sum(kind => kind.Count);

    public IEnumerable<string> Sentences => kinds.Select(kind =>
        $"{kind.Key} ({Wording.Number(kind.Value.Count)}): {string.Join("; ", kind.Value.Cases)}" +
        (kind.Value.Count > CasesShown ? "; and more." : "."));

    public void Note(string kind, Func<string> describeCase)
    {
        var (count, cases) = kinds.TryGetValue(kind, out var seen) ? seen : (0, []);
        if (count < CasesShown)
        {
            cases.Add(describeCase());
        }

        kinds[kind] = (count + 1, cases);
    }
}
