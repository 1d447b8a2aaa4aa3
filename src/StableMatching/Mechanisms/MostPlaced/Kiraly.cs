namespace StableMatching.Mechanisms;

/// <summary>Király's 3/2-approximation for the largest weakly stable matching.</summary>
/// <remarks>
/// <para>Problem: with ties on both sides, place at least 2/3 of the most that a weakly stable matching can.</para>
/// <para>
/// Invariant: that of deferred acceptance, on three copies of each pair, which the two sides put in opposite orders.
/// Each host holds the best copies that it has been offered, up to its capacity and its group's.
/// </para>
/// <para>Cost: at most three offers per pair, each logarithmic in the host's capacity.</para>
/// <para>
/// Source: Király, "Linear time local approximation algorithm for maximum stable marriage" (2013), in the form of
/// Yokoi, "An approximation algorithm for maximum stable matching with ties and constraints" (2021).
/// </para>
/// </remarks>
internal static class Kiraly
{
    private enum Offer
    {
        /// <summary>
        /// The applicant has yet to try all hosts of this rank, so a host drops it for anyone who has.
        /// </summary>
        Tentative,
        Firm,

        /// <summary>The applicant's whole list has refused it, so it wins a host's ties.</summary>
        Promoted,
    }

    public static IndexPairs Solve(MutualPairs pairs, StopToken cancellation)
    {
        var offers = Array.ConvertAll(pairs.OfApplicant, list => Offers(pairs, list).GetEnumerator());
        var atHosts = Array.ConvertAll(pairs.Capacities, capacity => new Holder(capacity));
        var inGroups = Array.ConvertAll(pairs.GroupCapacities, capacity => new Holder(capacity));
        var free = new Stack<int>(Enumerable.Range(0, offers.Length));
        Holder? GroupOf(int host) => pairs.GroupOf(host) < 0 ? null : inGroups[pairs.GroupOf(host)];
        while (free.TryPop(out var applicant))
        {
            cancellation.ThrowIfCancellationRequested();
            if (!offers[applicant].MoveNext())
            {
                continue;
            }

            var (pair, offer) = offers[applicant].Current;
            var (_, host, _, rank) = pairs.All[pair];
            var copy = new Copy(pair, offer, rank);
            atHosts[host].Add(copy);
            GroupOf(host)?.Add(copy);
            if ((atHosts[host].Surplus() ?? GroupOf(host)?.Surplus()) is { } dropped)
            {
                dropped.IsHeld = false;
                atHosts[pairs.All[dropped.Pair].Host].Load--;
                GroupOf(host)?.Load -= 1;
                free.Push(pairs.All[dropped.Pair].Applicant);
            }
        }

        return pairs.Matching([.. atHosts.SelectMany(host => host.Held).Order()]);
    }

    private static IEnumerable<(int Pair, Offer Offer)> Offers(MutualPairs pairs, int[] list) =>
        list.GroupBy(pair => pairs.All[pair].ApplicantsRank)
            .SelectMany(tie =>
                tie.Select(pair => (pair, Offer.Tentative)).Concat(tie.Select(pair => (pair, Offer.Firm)))
            )
            .Concat(list.Select(pair => (pair, Offer.Promoted)));

    private sealed class Copy(int pair, Offer offer, int rank)
    {
        public int Pair => pair;

        /// <summary>
        /// The least is dropped first. Pairs are numbered by applicant, so a group's hosts agree on it.
        /// </summary>
        public (bool IsFirm, int Merit, Offer Offer, int Pair) Worth => (offer != Offer.Tentative, -rank, offer, pair);

        public bool IsHeld { get; set; } = true;
    }

    /// <summary>A host or a group. A copy that was dropped stays in its queue until it comes to the front.</summary>
    private sealed class Holder(int capacity)
    {
        private readonly PriorityQueue<Copy, (bool, int, Offer, int)> copies = new();

        public int Load { get; set; }

        public IEnumerable<int> Held =>
            copies.UnorderedItems.Where(item => item.Element.IsHeld).Select(item => item.Element.Pair);

        public void Add(Copy copy)
        {
            copies.Enqueue(copy, copy.Worth);
            Load++;
        }

        /// <summary>The worst copy, if it holds one too many.</summary>
        public Copy? Surplus()
        {
            while (!copies.Peek().IsHeld)
            {
                copies.Dequeue();
            }

            return Load > capacity ? copies.Peek() : null;
        }
    }
}
