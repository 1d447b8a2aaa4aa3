namespace StableMatching.Formats.Drafting;

/// <summary>Applies the rows that set capacities and minimums. Of several for one number, the last wins.</summary>
internal sealed class SeatSetter(MarketDraft market, ReadLog log)
{
    private const int MostNoted = 20;

    private readonly OrderedDictionary<(SideDraft Side, int Index), List<SeatChange>> changesOf = [];

    public SeatChange[] Apply(IEnumerable<SeatRow> rows)
    {
        foreach (var row in rows)
        {
            if (log.Problems.Try(() => OwnerOf(row)) is [var owner])
            {
                Set(owner.Side, owner.Index, row);
            }
        }

        FollowHostsWithUnlimitedGroups();
        foreach (var ((side, index), changes) in changesOf)
        {
            RequireRoomForMinimum(side, index, changes[^1].Row);
            if (changes.FindLast(change => !change.Row.IsMinimum) is { } last)
            {
                ResizeBlocks(side, index, last.Row);
            }
        }

        Note();
        return [.. changesOf.Values.SelectMany(changes => changes)];
    }

    private static string Said(int number) => number == Reading.Unlimited ? "no limit" : Wording.Number(number);

    private static string Describe(SeatChange first, SeatChange last)
    {
        var number = $"{last.Row.NumberPlace}: the {last.Row.Keyword} of {last.Who}";
        return first.Before == last.Row.Number
            ? $"{number} stayed at {Said(first.Before)}."
            : $"{number} went from {Said(first.Before)} to {Said(last.Row.Number)}.";
    }

    /// <summary>The one host or group that the row names.</summary>
    private (SideDraft Side, int Index)[] OwnerOf(SeatRow row)
    {
        if (market.IsRoommates)
        {
            throw new InvalidInputException(SeatFaults.SeatsOfPeople(row));
        }

        SideDraft[] sides =
        [
            .. new[] { market.Hosts, market.Groups }
                .OfType<SideDraft>()
                .Where(side => (row.IsOfGroup ?? side == market.Groups) == (side == market.Groups)),
        ];
        (SideDraft Side, int Index)[] Called(Func<SideDraft, IEnumerable<string>> names) =>
            [
                .. from side in sides
                from name in names(side)
                let index = side.Names.Find(name)
                where index >= 0
                select (side, index),
            ];
        var owners = Called(_ => [row.Name]);
        owners = owners.Length > 0 ? owners : Called(side => side.AlsoCalled?.Invoke(row.Name) ?? []);
        return owners.Length == 1 ? owners : throw new InvalidInputException(WhyNotOne(row, sides, owners));
    }

    private Problem WhyNotOne(SeatRow row, SideDraft[] sides, (SideDraft Side, int Index)[] owners)
    {
        if (owners.Length == 0)
        {
            var among = row.IsOfGroup == true ? "groups" : "hosts";
            var nearest = Spelling.Nearest(row.Name, [.. sides.SelectMany(side => side.Names)]);
            return SeatFaults.SeatsOfUnknown(row, sides.Length > 1 ? "hosts or groups" : among, nearest);
        }

        var isBoth = owners.Any(owner => owner.Side == market.Hosts) && owners.Any(owner => owner.Side != market.Hosts);
        return isBoth
            ? SeatFaults.SeatsOfHostOrGroup(row)
            : RuleTableFaults.SeveralOfThatName(
                row.NamePlace,
                row.Name,
                Array.ConvertAll(owners, owner => owner.Side.Names[owner.Index])
            );
    }

    private void Set(SideDraft side, int index, SeatRow row)
    {
        var before = side.Participants[index];
        side.Participants[index] = row.IsMinimum
            ? before with
            {
                Minimum = row.Number,
            }
            : before with
            {
                Capacity = row.Number,
            };
        changesOf.TryAdd((side, index), []);
        var number = row.IsMinimum ? before.Minimum : before.Capacity;
        changesOf[(side, index)].Add(new SeatChange(row, side.Who(index), side == market.Groups, number));
        if (!row.IsMinimum)
        {
            side.LimitedOnlyByHosts.Remove(index);
        }
    }

    /// <summary>A group without a limit of its own must not hold back the seats that its hosts gain.</summary>
    private void FollowHostsWithUnlimitedGroups()
    {
        if (changesOf.Count == 0 || market.Groups is not { LimitedOnlyByHosts.Count: > 0 } groups)
        {
            return;
        }

        var members = new GroupMembers(groups, market);
        foreach (var group in groups.LimitedOnlyByHosts.ToArray())
        {
            members.LiftLimit(group);
        }
    }

    private void RequireRoomForMinimum(SideDraft side, int index, SeatRow last)
    {
        var participant = side.Participants[index];
        if (participant.Capacity != Reading.Unlimited && participant.Minimum > participant.Capacity)
        {
            var who = side.Who(index);
            log.Problems.Add(
                SeatFaults.MinimumAboveSeats(last.NumberPlace, who, participant.Minimum, participant.Capacity)
            );

            // Assembly would report it again, at a row that is not to blame.
            side.Participants[index] = participant with { Minimum = 0 };
        }
    }

    private void ResizeBlocks(SideDraft side, int index, SeatRow row)
    {
        var host = side.Participants[index];
        if (host.Attributes is not { Seats: { Length: > 0 } blocks } attributes)
        {
            return;
        }

        var reserved = OpenBlocks.ReservedIn(blocks);
        if (row.Number >= reserved)
        {
            var resized = OpenBlocks.Resized(blocks, row.Number);
            side.Participants[index] = host with { Attributes = attributes with { Seats = resized } };
            return;
        }

        log.Problems.Add(
            row.Number == Reading.Unlimited
                ? SeatFaults.UnlimitedWithReserved(row, side.Who(index))
                : SeatFaults.SeatsBelowReserved(row, side.Who(index), reserved)
        );
        side.Participants[index] = host with { Capacity = ParticipantAttributes.CapacityOf(blocks), Minimum = 0 };
    }

    private void Note()
    {
        string[] notes =
        [
            .. from changes in changesOf.Values
            from ofOneNumber in changes.GroupBy(change => change.Row.IsMinimum)
            select Describe(ofOneNumber.First(), ofOneNumber.Last()),
        ];
        foreach (var note in notes.Take(MostNoted))
        {
            log.Notes.Add(note);
        }

        if (notes.Length > MostNoted)
        {
            log.Notes.Add($"The rules set {Wording.Number(notes.Length - MostNoted)} more of the seats and minimums.");
        }
    }
}
