namespace StableMatching;

/// <summary>An applicant with a host.</summary>
/// <param name="Applicant">The applicant's name.</param>
/// <param name="Host">The host's name.</param>
public readonly record struct Pair(string Applicant, string Host);

/// <summary>Pairs by index, as the kernels take and give them.</summary>
internal sealed record IndexPairs(int[] Applicants, int[] Hosts)
{
    public int Count => Applicants.Length;

    public IReadOnlyList<Pair> Named(Market market) =>
        new ListView<Pair>(Count, k => new Pair(market.Applicants[Applicants[k]], market.Hosts[Hosts[k]]));
}
