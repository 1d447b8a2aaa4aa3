namespace StableMatching.Formats.Drafting;

/// <summary>Gives groups what their table leaves to their hosts: a limit, or an order of applicants.</summary>
internal sealed class GroupMembers
{
    private readonly SideDraft groups;
    private readonly SideDraft hosts;
    private readonly SideDraft applicants;
    private readonly ILookup<int, int> hostsOfGroup;
    private ILookup<int, int>? applicantsOfHost;

    public GroupMembers(SideDraft groups, MarketDraft market)
    {
        this.groups = groups;
        hosts = market.Hosts;
        applicants = market.Applicants;

        // What is wrong with the membership is reported when the market is assembled.
        hostsOfGroup = new GroupMembership(groups, hosts, new ProblemList(), new Repairs())
            .GroupOfEachHost()
            .Index()
            .ToLookup(host => host.Item, host => host.Index);
    }

    /// <summary>A group without a limit takes as many as its hosts do.</summary>
    public void LiftLimit(int group)
    {
        groups.LimitedOnlyByHosts.Add(group);
        int[] capacities = [.. hostsOfGroup[group].Select(host => hosts.Participants[host].Capacity)];
        var sum = (int)Math.Min(capacities.Sum(capacity => (long)capacity), int.MaxValue);
        groups.Participants[group] = groups.Participants[group] with
        {
            Capacity = capacities.Contains(Reading.Unlimited) ? Reading.Unlimited : sum,
        };
    }

    /// <summary>A group without a list takes the longest of its hosts' lists, if the others are part of it.</summary>
    public void TakeHostsOrders(ReadLog log)
    {
        var listless = Enumerable.Range(0, groups.Names.Count).Where(group => groups.Participants[group].List is null);
        foreach (var group in listless.Where(HostsHaveLists))
        {
            TakeOrder(group, log);
        }
    }

    private bool HostsHaveLists(int group) =>
        hostsOfGroup[group].Any() && hostsOfGroup[group].All(host => hosts.Participants[host].List is { Terms: null });

    private void TakeOrder(int group, ReadLog log)
    {
        var longest = hostsOfGroup[group].MaxBy(host => ListOf(host).Choices.Length);
        var ranks = RanksOf(longest);
        var list = ListOf(longest);
        foreach (var host in hostsOfGroup[group].Where(host => !Agrees(host, ranks)).Take(1))
        {
            log.Problems.Add(
                SupplementaryFaults.HostsOfGroupDisagree(
                    hosts.PlaceOf(host),
                    hosts.Who(host),
                    hosts.Who(longest),
                    groups.Who(group)
                )
            );
        }

        // A name that is nobody's stays on its host's list, where it will be reported.
        if (ranks.ContainsKey(-1))
        {
            return;
        }

        int[] choices = [.. list.Choices.Select(text => groups.Texts.Intern(hosts.Texts[text]))];
        groups.Participants[group] = groups.Participants[group] with { List = list with { Choices = choices } };
        foreach (var host in hostsOfGroup[group])
        {
            hosts.Participants[host] = hosts.Participants[host] with { List = null };
        }

        log.Repairs.Note("Groups that rank as their hosts do", () => Wording.Quote(groups.Names[group]));
    }

    /// <summary>Whether the group's ranks would change neither the host's order nor whom it can get.</summary>
    private bool Agrees(int host, OrderedDictionary<int, int> groupRanks)
    {
        var own = RanksOf(host);
        applicantsOfHost ??= (
            from applicant in applicants.Participants.Index()
            from text in applicant.Item.List?.Choices ?? []
            select (Host: hosts.Names.Find(applicants.Texts[text]), Applicant: applicant.Index)
        ).ToLookup(entry => entry.Host, entry => entry.Applicant);
        bool KeepsOrder(int one, int next) =>
            own[one].CompareTo(own[next]) == groupRanks[one].CompareTo(groupRanks[next]);
        return own.Keys.All(groupRanks.ContainsKey)
            && own.Keys.Zip(own.Keys.Skip(1), KeepsOrder).All(kept => kept)
            && applicantsOfHost[host].Where(groupRanks.ContainsKey).All(own.ContainsKey);
    }

    private RankedList ListOf(int host) => hosts.Participants[host].List!.Value;

    private OrderedDictionary<int, int> RanksOf(int host)
    {
        var list = ListOf(host);
        OrderedDictionary<int, int> ranks = [];
        foreach (var (at, text) in list.Choices.Index())
        {
            ranks.TryAdd(applicants.Names.Find(hosts.Texts[text]), list.Ranks?[at] ?? at + 1);
        }

        return ranks;
    }
}
