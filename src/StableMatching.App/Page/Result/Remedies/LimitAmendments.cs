namespace StableMatching.App;

/// <summary>Changes to seats and minimums, as rows of the page's own table of rules.</summary>
internal sealed class LimitAmendments(Visit visit)
{
    /// <summary>An organiser can ask a few hosts for more seats, and not all of them.</summary>
    private const int MostHostsToEnlarge = 3;

    private readonly Market market = visit.Loaded.Market;

    /// <summary>A seat for each of the unplaced at their best choice, at the hosts that most of them want.</summary>
    public Amendment? AddSeats(ResultFigures figures)
    {
        if (market.IsRoommates)
        {
            return null;
        }

        var wanted = WantedHosts(figures)
            .CountBy(host => host)
            .OrderByDescending(host => host.Value)
            .ThenBy(host => host.Key)
            .Take(MostHostsToEnlarge)
            .ToArray();
        var loads = new Loads(market, figures.Placements.Indices);
        var ofHosts = wanted.Select(host => Seats(isGroup: false, host.Key, loads.OfHosts[host.Key] + host.Value));
        var ofGroups =
            from host in wanted
            group host.Value by market.Groups?.Of[host.Key] ?? -1 into hosts
            where hosts.Key >= 0
            select Seats(isGroup: true, hosts.Key, loads.OfGroups[hosts.Key] + hosts.Sum());
        NewLimit[] raised = [.. ofHosts.Concat(ofGroups).Where(limit => limit.To > limit.From)];
        raised = Trimmed(raised);
        var label = raised.Any(limit => limit.IsGroup)
            ? $"Let {Names(raised)} take more"
            : $"Add {Wording.Count(raised.Sum(limit => (long)limit.To - limit.From), "seat")} at {Names(raised)}";
        return Set(isMinimum: false, label, raised);
    }

    public static Amendment? Lower(UnmetMinimums unmet)
    {
        NewLimit[] lowered =
        [
            .. unmet.Hosts.Select(lack => new NewLimit(IsGroup: false, lack.Name, lack.Minimum, lack.Load)),
            .. unmet.Groups.Select(lack => new NewLimit(IsGroup: true, lack.Name, lack.Minimum, lack.Load)),
        ];
        return Set(isMinimum: true, $"Lower the minimum of {Names(lowered)}", lowered);
    }

    /// <summary>Those whom it frees may be enough for the others that are short.</summary>
    public Amendment? CloseEmptiest(ResultFigures figures)
    {
        if (figures.Missed.Hosts.Length == 0)
        {
            return null;
        }

        var name = figures.Missed.Hosts.MinBy(lack => lack.Load).Name;
        var side = market.ApplicantSide.Names.IndexOf(name) >= 0 ? Side.Hosts.Noun() : "";
        return new("close", $"Close {name}", at => EditTable.Rules.Adding(at, RuleKind.Out.Keyword(), name, side));
    }

    private static string Names(NewLimit[] limits) => Wording.List([.. limits.Select(limit => limit.Name)], most: 6);

    /// <summary>One new seat may free another, so a trial run tells how many would be taken.</summary>
    private NewLimit[] Trimmed(NewLimit[] raised)
    {
        if (Set(isMinimum: false, "", raised) is not { } trial)
        {
            return raised;
        }

        var solved = new ProblemList().Try(() => Preview.Run(visit, RemedyPanel.Amended(visit, trial)));
        if (solved?.Shown is not { } shown)
        {
            return raised;
        }

        var after = shown.Market;
        var loads = new Loads(after, shown.Placements.Indices);
        int Filled(NewLimit limit) =>
            limit.IsGroup
                ? loads.OfGroups[after.Groups!.Side.Names.IndexOf(limit.Name)]
                : loads.OfHosts[after.HostSide.Names.IndexOf(limit.Name)];
        return [.. raised.Select(limit => limit with { To = Filled(limit) }).Where(limit => limit.To > limit.From)];
    }

    private NewLimit Seats(bool isGroup, int index, int needed)
    {
        var side = isGroup ? market.Groups!.Side : market.HostSide;
        return new NewLimit(isGroup, side.Names[index], side.Capacities[index], needed);
    }

    /// <summary>
    /// For each of the unplaced, the best choice that would have them. If everyone is to be placed, those with none go
    /// where most would like to.
    /// </summary>
    private IEnumerable<int> WantedHosts(ResultFigures figures)
    {
        var listed = IndexPairs.From([
            .. from applicant in figures.Unplaced
            from host in market.ApplicantSide.Choices[applicant]
            where market.RuleSet?.Forbids(applicant, host) is null
            select (applicant, host),
        ]);
        var positions = market.HostSide.PositionsOf(listed.Flipped(), market.Applicants.Count);
        var accepted = listed.Where(pair => positions[pair] >= 0);
        int[] best =
        [
            .. accepted.Applicants.Zip(accepted.Hosts).DistinctBy(pair => pair.First).Select(pair => pair.Second),
        ];
        if (visit.State.ValueOf(SettingCatalogue.PlaceEveryone) is null)
        {
            return best;
        }

        var demand = new HostDemand(market).FirstChoiceOf;
        var favourite = Enumerable
            .Range(0, market.Hosts.Count)
            .Where(host => market.AcceptsAnyone(host) && market.RuleSet?.Out(Side.Hosts)[host] is null)
            .OrderByDescending(host => demand[host])
            .Take(1);
        return best.Concat(
            favourite.SelectMany(host => Enumerable.Repeat(host, figures.Unplaced.Length - best.Length))
        );
    }

    private static Amendment? Set(bool isMinimum, string label, NewLimit[] limits)
    {
        PageState Apply(Visit at)
        {
            var numbers = limits.Select(limit =>
                (new SeatNumber(limit.Name, limit.IsGroup, isMinimum), (int?)limit.To)
            );
            return SeatNumber.Set(at, [.. numbers]);
        }

        var changes = limits.Select(each =>
            $"{each.Name} from {Wording.Number(each.From)} to {Wording.Number(each.To)}"
        );
        var key = isMinimum ? SeatRow.MinimumKeyword : SeatRow.SeatsKeyword;
        return limits.Length == 0 ? null : new(key, label, Apply) { Detail = $"{Wording.List([.. changes])}." };
    }

    private readonly record struct NewLimit(bool IsGroup, string Name, int From, int To);
}
