using System.Globalization;

namespace StableMatching.App;

/// <summary>The seats or the minimum of one host or group.</summary>
internal sealed record SeatNumber(string Name, bool IsOfGroup, bool IsMinimum)
{
    public string Label => $"{(IsMinimum ? "Minimum" : "Seats")} of {Name}";

    public (string, string)[] Fields => [("name", Name), ("of", IsOfGroup ? "group" : "host"), ("what", Keyword)];

    private string Keyword => IsMinimum ? SeatRow.MinimumKeyword : SeatRow.SeatsKeyword;

    public static SeatNumber In(Visit visit) =>
        new(visit.Field("name") ?? "", visit.Field("of") == "group", visit.Field("what") == SeatRow.MinimumKeyword);

    /// <summary>The changes that the page's own rows make, for each number in the order made.</summary>
    public static ILookup<SeatNumber, SeatChange> ChangedOnPage(Visit visit) =>
        visit
            .Loaded.Input.SeatChanges.Where(change => change.Row.NumberPlace.File == EditTable.Rules.FileName)
            .ToLookup(change => new SeatNumber(change.Who.Name, change.IsOfGroup, change.Row.IsMinimum));

    /// <summary>
    /// The state in which each has its new value. Null, or the number that the files give, leaves it to them.
    /// </summary>
    public static PageState Set(Visit visit, params (SeatNumber Number, int? Value)[] values)
    {
        var market = visit.Loaded.Market;
        var changes = ChangedOnPage(visit);
        var earlierRows = values
            .SelectMany(each => changes[each.Number])
            .Select(change => EditTable.IndexOf(change.Row.NumberPlace))
            .ToHashSet();
        List<string[]> rows = [.. EditTable.Rules.Rows(visit).Where((_, index) => !earlierRows.Contains(index))];
        foreach (var (number, value) in values)
        {
            if (value is { } stated && stated != (changes[number].FirstOrDefault()?.Before ?? number.ValueIn(market)))
            {
                rows.Add(number.Row(market, stated));
            }
        }

        return EditTable.Rules.With(visit, rows);
    }

    /// <summary>Null if the market has nobody of that name.</summary>
    public int? ValueIn(Market market)
    {
        var side = IsOfGroup ? market.Groups?.Side : market.HostSide;
        if (side?.Names.IndexOf(Name) is not (>= 0 and int index))
        {
            return null;
        }

        return IsMinimum ? side.Minimums?[index] ?? 0 : side.Capacities[index];
    }

    private string[] Row(Market market, int value)
    {
        var isOnBoth = market.HostSide.Names.Find(Name) >= 0 && market.Groups?.Side.Names.Find(Name) >= 0;
        var owner = IsOfGroup ? "group" : "host";
        return [isOnBoth ? $"{owner} {Keyword}" : Keyword, Name, value.ToString(CultureInfo.InvariantCulture)];
    }
}
