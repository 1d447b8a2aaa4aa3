namespace StableMatching.Mechanisms;

/// <summary>One run of Roth and Peranson's heuristic for markets with couples.</summary>
/// <remarks>
/// <para>
/// Problem: find a stable matching, though none may exist. Applicants enter one at a time and take the best that they
/// can get. A couple with a displaced member gives up both places, and a host that loses someone reopens to those whom
/// it turned down.
/// </para>
/// <para>
/// Invariant: between moves no host is over its capacity, and each couple has a whole entry of its list or nothing.
/// </para>
/// <para>
/// Cost: moves can loop, so an entry is passed over once a couple has taken it 8 times, or a single 255, and the result
/// may then be unstable. So the moves are linear in the lists, but each reopening may go through a host's list.
/// </para>
/// <para>
/// Source: Roth and Peranson, "The redesign of the matching market for American physicians" (1999). The limits on turns
/// and the watch lists are the project's own.
/// </para>
/// </remarks>
internal sealed partial class RothPeranson(SeatLists lists, StopToken stop)
{
    // Couples cause the loops, so they give way first.
    private const int CoupleTurns = 8;
    private const int SingleTurns = byte.MaxValue;

    /// <summary>
    /// These few milliseconds of work are done even when told to stop, so a small market is always finished.
    /// </summary>
    private const int StepsGranted = 100_000;

    private readonly Roster[] held =
    [
        .. lists.Hosts.Choices.Zip(lists.Hosts.Capacities, (list, capacity) => new Roster(list.Length, capacity)),
    ];

    private readonly int[] resume = new int[lists.Applicants.Count];
    private readonly int[] entryOf = [.. lists.Joint.Select(_ => int.MaxValue)];
    private readonly Seat[] lastSeat = [.. Enumerable.Repeat(Seat.Nowhere, lists.Applicants.Count)];
    private readonly bool[] entered = new bool[lists.Applicants.Count];
    private readonly bool[] isReopened = new bool[lists.Hosts.Count];
    private readonly byte[] turns = new byte[lists.Entries];
    private readonly byte[][] jointTurns = Array.ConvertAll(lists.Joint, list => new byte[list.Length]);
    private readonly Stack<int> seeking = [];
    private readonly List<int> reopened = [];

    /// <summary>How many times an applicant has been looked at.</summary>
    public long Steps { get; private set; }

    /// <summary>
    /// Whether the run has heeded a request to stop. Then no host reopens. The rest still enter, which is quick and
    /// leaves a valid matching.
    /// </summary>
    public bool IsCutShort => Steps > StepsGranted && stop.IsCancellationRequested;

    /// <summary>Goes from the empty matching, in an order that <paramref name="random"/> gives.</summary>
    public IndexPairs Run(Random random, bool singlesFirst)
    {
        int[] singles = [.. Enumerable.Range(0, entered.Length).Where(applicant => lists.Couples.Of[applicant] < 0)];
        int[] order = [.. singles, .. lists.Couples.All.Select(couple => couple.First)];
        random.Shuffle(order.AsSpan(singlesFirst ? singles.Length : 0));
        foreach (var applicant in order)
        {
            entered[applicant] = true;
            seeking.Push(applicant);
            PlaceSeekers();
            while (reopened.Count > 0 && !IsCutShort)
            {
                Recall(DrawReopened(random));
            }
        }

        List<int> applicants = [];
        List<int> hosts = [];
        foreach (var (host, roster) in held.Index())
        {
            applicants.AddRange(roster.BackPositions.Select(backPosition => lists.Hosts.Choices[host][backPosition]));
            hosts.AddRange(Enumerable.Repeat(host, applicants.Count - hosts.Count));
        }

        return new IndexPairs([.. applicants], [.. hosts]);
    }

    private int DrawReopened(Random random)
    {
        var drawn = random.Next(reopened.Count);
        var host = reopened[drawn];
        reopened[drawn] = reopened[^1];
        reopened.RemoveAt(reopened.Count - 1);
        isReopened[host] = false;
        return host;
    }

    private void PlaceSeekers()
    {
        while (seeking.TryPop(out var applicant))
        {
            Steps++;
            Unwatch(applicant);
            if (lists.Couples.Of[applicant] >= 0)
            {
                MoveCouple(lists.Couples.Of[applicant]);
            }
            else
            {
                AnswerRecallEarly(applicant);
                MoveSingle(applicant);
            }
        }
    }

    /// <summary>Goes down the list from where it left off, until it comes to its own seat or gets another.</summary>
    private bool MoveSingle(int single)
    {
        var length = lists.Applicants.Capacities[single] > 0 ? lists.Applicants.Choices[single].Length : 0;
        for (; resume[single] < length; resume[single]++)
        {
            var seat = lists.At(single, resume[single]);
            if (Holds(seat))
            {
                return false;
            }

            var entry = lists.Entry(single, resume[single]);
            if (turns[entry] < SingleTurns && Grants(new Need(seat, Seats: 1)))
            {
                turns[entry]++;
                Leave(lastSeat[single]);
                lastSeat[single] = seat;
                Take(seat);
                Trim(seat);
                return true;
            }
        }

        return false;
    }

    private bool MoveCouple(int couple)
    {
        for (var entry = 0; entry < EntriesAbove(couple); entry++)
        {
            if (jointTurns[couple][entry] >= CoupleTurns)
            {
                continue;
            }

            var needs = NeedsOf(couple, entry);
            if (Grants(needs.First) && Grants(needs.Second))
            {
                var (first, second) = lists.Joint[couple][entry];
                Withdraw(couple);
                entryOf[couple] = entry;
                jointTurns[couple][entry]++;
                Take(first);
                Take(second);
                Trim(first);
                Trim(second);
                return true;
            }
        }

        return false;
    }

    private int EntriesAbove(int couple) => Math.Min(entryOf[couple], lists.Joint[couple].Length);

    /// <summary>
    /// What an entry needs of its hosts. At one host the worse member decides, and needs a seat for the better too,
    /// unless that has one.
    /// </summary>
    private (Need First, Need Second) NeedsOf(int couple, int entry)
    {
        var (first, second) = lists.Joint[couple][entry];
        if (first.Host != second.Host || first.BackPosition < 0 || second.BackPosition < 0)
        {
            return (new Need(first, Seats: 1), new Need(second, Seats: 1));
        }

        var (better, worse) = first.BackPosition < second.BackPosition ? (first, second) : (second, first);
        return (new Need(worse, Holds(better) ? 1 : 2), new Need(Seat.Nowhere, Seats: 1));
    }

    private bool Holds(Seat seat) => seat.Host >= 0 && held[seat.Host].Holds(seat.BackPosition);

    private bool Grants(Need need) =>
        need.Seat.Host < 0
        || (need.Seat.BackPosition >= 0 && need.Seat.BackPosition <= held[need.Seat.Host].WorstAdmitted(need.Seats));

    private void Take(Seat seat)
    {
        if (seat.Host >= 0)
        {
            held[seat.Host].Add(seat.BackPosition);
        }
    }

    /// <summary>Displaces the worst at the seat's host until its capacity holds.</summary>
    private void Trim(Seat seat)
    {
        while (seat.Host >= 0 && held[seat.Host] is { IsOverfull: true } roster)
        {
            var displaced = lists.Hosts.Choices[seat.Host][roster.Worst];
            roster.Remove(roster.Worst);
            seeking.Push(displaced);
            if (lists.Couples.Of[displaced] >= 0)
            {
                Withdraw(lists.Couples.Of[displaced]);
            }
        }
    }

    private void Withdraw(int couple)
    {
        if (entryOf[couple] < lists.Joint[couple].Length)
        {
            Leave(lists.Joint[couple][entryOf[couple]].First);
            Leave(lists.Joint[couple][entryOf[couple]].Second);
            entryOf[couple] = int.MaxValue;
        }
    }

    private void Leave(Seat seat)
    {
        if (!Holds(seat))
        {
            return;
        }

        held[seat.Host].Remove(seat.BackPosition);
        if (!isReopened[seat.Host])
        {
            isReopened[seat.Host] = true;
            reopened.Add(seat.Host);
        }
    }

    /// <summary>That the seat's host find so many seats for one of that back position.</summary>
    private readonly record struct Need(Seat Seat, int Seats);
}
