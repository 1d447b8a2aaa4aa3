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
    /// The state in which it is this number. Null, or the number that the files give, leaves it to them.
    /// </summary>
    public PageState Set(Visit visit, int? number)
    {
        var market = visit.Loaded.Market;
        var changes = ChangedOnPage(visit)[this];
        var earlierRows = changes.Select(change => EditTable.IndexOf(change.Row.NumberPlace)).ToHashSet();
        List<string[]> rows = [.. EditTable.Rules.Rows(visit).Where((_, index) => !earlierRows.Contains(index))];
        if (number is { } stated && stated != (changes.FirstOrDefault()?.Before ?? ValueIn(market)))
        {
            var isOnBoth = market.HostSide.Names.Find(Name) >= 0 && market.Groups?.Side.Names.Find(Name) >= 0;
            var owner = IsOfGroup ? "group" : "host";
            rows.Add([isOnBoth ? $"{owner} {Keyword}" : Keyword, Name, stated.ToString(CultureInfo.InvariantCulture)]);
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
}
