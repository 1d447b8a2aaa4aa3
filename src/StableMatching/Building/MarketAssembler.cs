using System.Runtime.InteropServices;

namespace StableMatching.Building;

/// <summary>Turns two drafts into a market: names become indices, and all that is wrong is reported at once.</summary>
/// <param name="problems">The problems found so far.</param>
/// <param name="repairs">
/// Where to note what was mended. Without it nothing is mended, and each slip is a problem.
/// </param>
internal sealed class MarketAssembler(ProblemList problems, Repairs? repairs = null)
{
    private const int ListsAhead = 3;

    /// <summary>Whether an unknown name in a list is a repair, not a problem.</summary>
    public bool SkipUnknown { get; init; }

    /// <summary>Whether a host accepts those whom it did not list, tied last.</summary>
    public bool AcceptUnlisted { get; init; }

    public Work Work { get; init; } = new() { OneThread = true };

    /// <summary>Uses up the drafts: their lists become the market's.</summary>
    public Market Assemble(MarketDraft draft)
    {
        var market = ScoresAssembler.Assemble(draft, AssembleSides(draft), problems);
        if (draft.Rules.Count == 0)
        {
            return market;
        }

        var rules = new RulesAssembler(market, problems).Assemble(draft.Rules);
        problems.ThrowIfAny();
        return market.With([.. draft.Rules.Select(written => written.Rule)], rules);
    }

    private Market AssembleSides(MarketDraft draft)
    {
        var (applicants, hosts) = draft;
        Combinations.Check(draft, problems);
        var priorities = PriorityAssembler.Written(draft, problems);
        if (draft.IsRoommates)
        {
            var people = Resolve(applicants, applicants);
            problems.ThrowIfAny();
            people = AcceptUnlisted ? AcceptingEachOther(people) : people;
            return new Market(people, people);
        }

        var couples = new CouplesAssembler(draft, problems, repairs, SkipUnknown).Assemble();
        var hostProblems = new ProblemList();
        var hostRepairs = repairs is null ? null : new Repairs();
        var forHosts = new MarketAssembler(hostProblems, hostRepairs) { SkipUnknown = SkipUnknown };
        var (applicantSide, hostSide) = Work.Both(
            applicants.Names.Count > Work.WorthAThread / 10,
            () => Resolve(applicants, hosts),
            () => forHosts.Resolve(hosts, applicants)
        );
        problems.Add(hostProblems);
        repairs?.Add(hostRepairs!);
        var groups = draft.Groups is { } written
            ? new Groups(
                Resolve(written, applicants),
                new GroupMembership(written, hosts, problems, repairs).GroupOfEachHost()
            )
            : null;
        groups = groups?.Side.Count > 0 ? groups : null;
        var tagged = new ReservesAssembler(draft, problems, repairs).Assemble();
        problems.ThrowIfAny();

        var gaveNoList = HostLists.WhoGaveNone(hostSide, groups);
        hostSide = HostLists.Complete(Opened(hostSide), applicantSide, applicants.SharedOrder, AcceptUnlisted);
        if (groups is not null)
        {
            var applied = applicantSide with
            {
                Choices = GroupLists.AppliedTo(applicantSide.Choices, groups.Of, groups.Side.Count),
            };
            groups = groups with
            {
                Side = HostLists.Complete(Opened(groups.Side), applied, applicants.SharedOrder, AcceptUnlisted),
            };
            hostSide = GroupLists.HandDown(groups, hostSide, applicantSide.Count);
        }

        var terms = new TermsAssembler(draft, problems).Assemble(applicantSide, hostSide);
        problems.ThrowIfAny();
        var market = new Market(applicantSide, hostSide)
        {
            Groups = groups,
            Terms = terms,
            Tagged = tagged,
            Couples = couples,
        };
        if (priorities is null)
        {
            return market;
        }

        var ordering = new PriorityAssembler(draft, priorities, problems, repairs)
        {
            SkipUnknown = SkipUnknown,
            Work = Work,
        };
        return ordering.Assemble(market, gaveNoList);
    }

    /// <summary>Notes who accepts anyone, before their lists are filled in with those who applied.</summary>
    private Participants Opened(Participants hosts) =>
        hosts with
        {
            IsOpen = AcceptUnlisted ? [.. Enumerable.Repeat(true, hosts.Count)] : hosts.AcceptsAll?.ToArray(),
        };

    private Participants AcceptingEachOther(Participants people)
    {
        var written = Opened(people) with
        {
            AcceptsAll = null,
            WrittenLengths = Array.ConvertAll(people.Choices, list => list.Length),
        };
        return HostLists.Complete(written, people, null, acceptUnlisted: true);
    }

    private Participants Resolve(SideDraft draft, SideDraft others)
    {
        var resolver = new ListResolver(draft, others, problems, repairs, SkipUnknown);
        var count = draft.Participants.Count;
        var capacities = new int[count];
        var choices = new int[count][];
        int[]?[]? ranks = null;
        int[]? minimums = null;
        bool[]? acceptsAll = null;
        for (var i = 0; i < count; i++)
        {
            var participants = CollectionsMarshal.AsSpan(draft.Participants);
            if (i + ListsAhead < count && participants[i + ListsAhead].List is { } later)
            {
                resolver.Prefetch(later.Choices);
            }

            ref var participant = ref participants[i];
            CheckNumbers(draft, i, participant.Capacity, participant.Minimum);
            capacities[i] = participant.Capacity;
            var list = participant.List is { } written ? resolver.Resolve(i, written) : new RankedList([], null);
            choices[i] = list.Choices;
            if (participant.List is { } before && !ReferenceEquals(before.Choices, list.Choices))
            {
                // The terms are read from the draft later, and must lose the entries that the list lost.
                participant.List = list;
            }

            if (list.Ranks is not null)
            {
                ranks ??= new int[count][];
                ranks[i] = list.Ranks;
            }

            if (participant.Minimum > 0)
            {
                minimums ??= new int[count];
                minimums[i] = participant.Minimum;
            }

            if (participant.List is null)
            {
                acceptsAll ??= new bool[count];
                acceptsAll[i] = true;
            }
        }

        return new Participants(draft.Names, capacities, choices, ranks)
        {
            Minimums = minimums,
            Unlimited = draft.Unlimited.Count > 0 ? draft.Unlimited : null,
            AcceptsAll = acceptsAll,
            Attributes = AttributesAssembler.Assemble(draft, problems),
        };
    }

    private void CheckNumbers(SideDraft draft, int i, int capacity, int minimum)
    {
        if (capacity != 1 && draft.Side == Side.People)
        {
            problems.Add(MarketFaults.RoommateWithCapacity(draft.PlaceOf(i), draft.Who(i), capacity));
        }
        else if (capacity < 0)
        {
            problems.Add(MarketFaults.NegativeCapacity(draft.PlaceOf(i), draft.Who(i), capacity));
        }
        else if (minimum < 0 || minimum > capacity)
        {
            problems.Add(MarketFaults.MinimumOutOfRange(draft.PlaceOf(i), draft.Who(i), minimum, capacity));
        }
    }
}
