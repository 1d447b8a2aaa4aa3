namespace StableMatching.App;

/// <summary>The first lists as they were understood, for the user to hold against what they know.</summary>
internal static class FirstLists
{
    private const int ListsShown = 3,
        ChoicesShown = 6;

    public static Html Show(LoadedMarket loaded, Nouns nouns) =>
        loaded.Market.IsRoommates
            ? Show(loaded, Side.People, nouns)
            : $"{Show(loaded, Side.Applicants, nouns)}{Show(loaded, Side.Hosts, nouns)}";

    private static Html Show(LoadedMarket loaded, Side side, Nouns nouns)
    {
        var market = loaded.Market;
        var areChosen = side != Side.Hosts || loaded.Input.HostsGaveLists;
        string Count(int count) => areChosen ? Words.Count(count, "choice") : nouns.Applicant.Count(count);
        var names = side == Side.Hosts ? market.Hosts : market.Applicants;
        (Participant Owner, string List)[] first =
        [
            .. names
                .Take(ListsShown)
                .Select(name => market.GetParticipant(name, side))
                .Select(owner => (owner, Describe(market, side, owner, Count))),
        ];
        var showsTie = first.Any(each => HasTie(ListOf(market, side, each.Owner)));
        var hasLists = first.Any(each => ListOf(market, side, each.Owner) is [_, ..]);
        var meaning = areChosen ? ", best choice first" : ", and who has priority at each";
        var order = (hasLists ? meaning : "") + (showsTie ? " (= is a tie)" : "");
        return $"""
            <div><h3>The first {nouns[side].Many}{order}</h3>
            <dl class="lists">{Html.Each(
              first, each => $"<dt>{Name(each.Owner)}</dt><dd>{each.List}</dd>")}</dl></div>
            """;
    }

    private static Html Name(Participant owner) =>
        owner.Capacity == 1
            ? (Html)$"{owner.Name}"
            : $"""{owner.Name} <span class="tag">{Words.Count(owner.Capacity, "seat")}</span>""";

    /// <summary>A host in a group has the group's list.</summary>
    private static IReadOnlyList<Preference>? ListOf(Market market, Side side, Participant owner) =>
        side == Side.Hosts && market.GetGroups().FirstOrDefault(group => group.Hosts.Contains(owner.Name)) is { } own
            ? own.Prefers
            : owner.Prefers;

    private static bool HasTie(IReadOnlyList<Preference>? list) =>
        list is not null && list.Take(ChoicesShown).Where((entry, position) => entry.Rank != position + 1).Any();

    private static string Describe(Market market, Side side, Participant owner, Func<int, string> count)
    {
        var couple = market.GetCouples().FirstOrDefault(each => each.First == owner.Name || each.Second == owner.Name);
        if (side == Side.Applicants && couple is not null)
        {
            var choices = couple
                .Prefers.Take(ChoicesShown)
                .Select(choice => $"{choice.FirstHost ?? "none"} + {choice.SecondHost ?? "none"}");
            return $"{couple.First} and {couple.Second} together: {string.Join(" › ", choices)}";
        }

        return ListOf(market, side, owner) switch
        {
            null => "accepts everyone",
            [] => "chose nobody",
            var list => Describe(list, count),
        };
    }

    private static string Describe(IReadOnlyList<Preference> list, Func<int, string> count)
    {
        var ranks = list.Take(ChoicesShown).GroupBy(entry => entry.Rank, entry => entry.Name);
        var start = string.Join(" › ", ranks.Select(tied => string.Join(" = ", tied)));
        return list.Count > ChoicesShown ? $"{start} … ({count(list.Count)} in all)" : start;
    }
}
