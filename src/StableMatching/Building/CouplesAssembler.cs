namespace StableMatching.Building;

/// <summary>
/// Looks up the couples' lists, and adds their members to the applicants, so that hosts may list them.
/// </summary>
internal sealed class CouplesAssembler(MarketDraft draft, ProblemList problems, Repairs? repairs, bool skipUnknown)
{
    private const int NoPlace = -1;

    private readonly SideDraft applicants = draft.Applicants;
    private readonly SideDraft hosts = draft.Hosts;
    private readonly Dictionary<int, int> coupleOf = [];

    /// <summary>The market's couples; null if there are none.</summary>
    public Couples? Assemble()
    {
        List<Couple> all = [];
        foreach (var couple in draft.Couples)
        {
            var entries = Resolve(couple);
            int[] firsts = [.. entries.Select(entry => entry.First)];
            int[] seconds = [.. entries.Select(entry => entry.Second)];
            all.Add(
                new(Enrol(couple.First, firsts, all.Count), Enrol(couple.Second, seconds, all.Count), firsts, seconds)
            );
        }

        return all.Count == 0
            ? null
            : new Couples(
                [.. all],
                [.. Enumerable.Range(0, applicants.Names.Count).Select(a => coupleOf.GetValueOrDefault(a, -1))]
            );
    }

    private List<(int First, int Second)> Resolve(CoupleDraft couple)
    {
        List<(int, int)> entries = [];
        HashSet<(int, int)> seen = [];
        var lastWithHost = couple.Prefers.FindLastIndex(choice => (choice.First ?? choice.Second) is not null);
        foreach (var choice in couple.Prefers.Take(lastWithHost + 1))
        {
            var place = choice.Place ?? couple.Place;
            if ((Find(choice.First, couple, place), Find(choice.Second, couple, place)) is not ({ } first, { } second))
            {
                continue;
            }

            if ((first, second) is (NoPlace, NoPlace))
            {
                problems.Add(CoupleFaults.NoPlaceForEither(place, couple.Naming));
            }
            else if (seen.Add((first, second)))
            {
                entries.Add((first, second));
            }
            else if (repairs is null)
            {
                problems.Add(CoupleFaults.RepeatedJointChoice(place, couple.Naming, choice.First, choice.Second));
            }
            else
            {
                repairs.DroppedRepeat(couple.Naming, CoupleFaults.Choice(choice.First, choice.Second));
            }
        }

        return entries;
    }

    /// <summary>
    /// The index of the host of that name, or <see cref="NoPlace"/> for no name; null for an unknown name.
    /// </summary>
    private int? Find(string? name, CoupleDraft couple, Place place)
    {
        var host = name is null ? NoPlace : hosts.Names.Find(name, repairs, hosts.Noun);
        if (name is null || host >= 0)
        {
            return host;
        }

        if (repairs is not null && hosts.Names.MaySkip(name, skipUnknown))
        {
            repairs.SkippedUnknown(couple.Naming, name);
        }
        else
        {
            problems.Add(() => NameFaults.UnknownChoice(place, couple.Naming, name, hosts.Names, Side.Hosts));
        }

        return null;
    }

    private int Enrol(string name, int[] named, int number)
    {
        var member = applicants.Names.IndexOf(name);
        if (FaultOfMember(name, member, number) is { } fault)
        {
            problems.Add(fault);
            return -1;
        }

        if (member < 0)
        {
            // The list below is sound, so no problem will ask for this participant's place.
            member = applicants.Names.Count;
            applicants.Add(name, new ParticipantDraft(0, null));
        }

        int[] texts =
        [
            .. named
                .Where(host => host != NoPlace)
                .Distinct()
                .Select(host => applicants.Texts.Intern(hosts.Names[host])),
        ];
        applicants.Participants[member] = applicants.Participants[member] with { List = new RankedList(texts, null) };
        coupleOf[member] = number;
        return member;
    }

    /// <summary>
    /// Why someone cannot be in this couple, if so. <paramref name="member"/> is its index among the applicants, or -1
    /// if it is not there yet.
    /// </summary>
    private Problem? FaultOfMember(string name, int member, int number)
    {
        var couple = draft.Couples[number];
        var who = applicants.Who(name);
        if (Spelling.Tidy(name).Length == 0)
        {
            return CoupleFaults.MemberWithoutName(couple.Place);
        }

        if (coupleOf.TryGetValue(member, out var earlier))
        {
            return earlier == number
                ? CoupleFaults.SameMemberTwice(couple.Place, who)
                : CoupleFaults.MemberOfTwoCouples(couple.Place, who, couple.Naming, draft.Couples[earlier].Naming);
        }

        if (member < 0)
        {
            return applicants.SharedOrder is null ? null : CoupleFaults.MemberOutsideSharedOrder(couple.Place, who);
        }

        var hasEmptyRow =
            couple.MayHaveRows && applicants.Participants[member] is { Capacity: 1, List: null or { Choices: [] } };
        return hasEmptyRow ? null : CoupleFaults.MemberAppliesAlone(couple.Place, who);
    }
}
