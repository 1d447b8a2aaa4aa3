namespace StableMatching.App;

/// <summary>What a result keeps and gives up, from its guarantees and from counts on it.</summary>
internal sealed class TradeOffs(Visit visit)
{
    private readonly Nouns nouns = visit.Nouns;

    public static bool IsHonestySafe(SolvedMarket solved) =>
        (solved as Solution)?.Matching.GuaranteeOf(Claim.StrategyProof) is not null;

    /// <summary>None for a stable matching, by its guarantee.</summary>
    public static int PassedOverIn(SolvedMarket solved) =>
        solved is AllocatedMarket { Allocation: { } allocation } ? PassedOver.Count(allocation) : 0;

    public IEnumerable<(bool IsKept, string Sentence)> Of(SolvedMarket solved, ResultFigures figures)
    {
        var market = solved.Loaded.Market;
        if (figures.MissedCount > 0)
        {
            var cause = solved is Solution ? " This method cannot promise minimums." : "";
            yield return (false, $"{Missed(figures)}{cause}");
        }
        else if (figures.Closed.Length > 0)
        {
            yield return (false, $"Closed, with too few to run: {Wording.List(figures.Closed, most: 4)}.");
        }
        else if (market.HasMinimums)
        {
            yield return (true, "Every minimum is met.");
        }

        if (solved is Solution { Matching.Impasse: { } impasse })
        {
            yield return (false, Unstable(impasse));
        }
        else if (market.HostsRank)
        {
            var count = PassedOverIn(solved);
            yield return (count == 0, PassingOver(count, market, solved is Solution { Matching.AddedCount: > 0 }));
        }

        yield return IsHonestySafe(solved)
            ? (true, HonestyIsSafe(market))
            : (false, "Listing choices tactically could pay.");
    }

    public string PassingOver(int count, Market market, bool hasAddedPairs = false)
    {
        var who = count == 0 ? "Nobody is" : $"{nouns.Applicant.Count(count)} {(count == 1 ? "is" : "are")}";
        var where = hasAddedPairs ? ", among the places that were asked for" : "";
        if (market.IsRoommates)
        {
            return $"{who} kept from someone who would rather be with them too{where}.";
        }

        return new MethodWords(visit).GoesByPriority
            ? $"{who} passed over for someone of lower priority{where}."
            : $"{who} passed over for someone whom the {nouns.Host.One} wanted less{where}.";
    }

    private static string Missed(ResultFigures figures)
    {
        var lacks = figures.Missed.Hosts.Concat(figures.Missed.Groups);
        string[] named = [.. lacks.Select(lack => $"{lack.Name} ({lack.Load} of {lack.Minimum})")];
        return $"Under the minimum: {Wording.List(named, most: 4)}.";
    }

    private static string Unstable(Impasse impasse)
    {
        var failure = impasse.IsCertain ? "Its promise cannot be kept here" : "No way was found to keep its promise";
        return $"{failure}, so this is the next best.";
    }

    private static string HonestyIsSafe(Market market) =>
        market.Features.HasFlag(Features.SeveralPlaces)
            ? "An honest list is safe for those who want one place."
            : "An honest list is safe: nobody could do better with another.";
}
