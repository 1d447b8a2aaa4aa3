using System.Globalization;

namespace StableMatching.Formats.Reports;

/// <summary>The figures, which choice people got, and what became of the rules.</summary>
internal static class SummaryView
{
    private const int RanksShown = 7;

    public static Html Show(ShownOutcome shown, ViewContext context)
    {
        var title = $"Which choice {context.Nouns.Applicant.Many} got";
        return $"""
            {Html.If(context.IsReport, Charts.Assumptions(shown.Notes, context.Say))}
            {Charts.Figures(Figures(shown, context.Nouns))}
            <h3>{title}</h3>
            {Charts.Columns(title, Choices(shown.Counts))}
            {Html.If(HasTiedChoices(shown.Market),
                $"""<p class="quiet">Tied choices share a rank, and the next rank is skipped, as in a race.</p>""")}
            {Html.Each(shown.RuleRemarks, remark => $"<p>{context.Say(remark)}</p>")}
            {Html.If(!context.IsReport, Findings(shown, context))}
            """;
    }

    /// <summary>All that the command would say, with the theorems and the seed.</summary>
    public static Html Findings(ShownOutcome shown, ViewContext context) =>
        context.Fold(
            "What is guaranteed, in technical terms",
            $"""<div class="findings">{Html.Each(shown.Findings, each => $"<p>{context.Say(each)}</p>")}</div>"""
        );

    /// <summary>Roommates who are only accepted are all tied, but are nobody's choices.</summary>
    private static bool HasTiedChoices(Market market)
    {
        var side = market.ApplicantSide;
        return side.HasTies
            && Enumerable
                .Range(0, side.Count)
                .Any(who => Enumerable.Range(0, side.WrittenLength(who)).Any(at => side.RankAt(who, at) != at + 1));
    }

    private static IEnumerable<(string Value, string Label)> Figures(ShownOutcome shown, Nouns nouns)
    {
        var market = shown.Market;
        var counts = shown.Counts;
        var pairs = shown.Placements.Pairs.Count;
        var verb = market.IsRoommates ? "paired" : "placed";
        yield return (Wording.Number(counts.Placed), $"of {nouns.Applicant.Count(counts.Everyone)} {verb}");
        yield return (Percent(counts.WithFirstChoice, counts.Everyone), "got a first choice");
        yield return (Wording.Number(counts.Unplaced), $"without {OutcomeWords.PlaceOf(nouns).WithArticle}");
        if (market.IsRoommates)
        {
            yield return (Wording.Number(pairs), pairs == 1 ? "pair" : "pairs");
            yield break;
        }

        var seats = market
            .HostSide.Capacities.Where((_, host) => !shown.IsOut(Side.Hosts, host))
            .Sum(capacity => (long)capacity);
        yield return (Wording.Number(seats - pairs), $"of {Wording.Count(seats, "seat")} empty");
    }

    private static string Percent(int part, int whole) =>
        whole == 0 ? "–" : (part / (double)whole).ToString("0%", CultureInfo.InvariantCulture);

    private static List<ChartColumn> Choices(OutcomeCounts counts)
    {
        var ranks = counts.AtRank;
        var shown = ranks.Count > RanksShown ? RanksShown - 1 : ranks.Count;
        List<ChartColumn> columns =
        [
            .. ranks.Take(shown).Select(rank => new ChartColumn(Wording.Ordinal(rank.Key), rank.Value)),
            new("Lower", ranks.Skip(shown).Sum(rank => rank.Value)),
            new("Not listed", counts.Unlisted, "demand"),
            new("None", counts.Unplaced, "second"),
        ];
        columns.RemoveAll(column => column.Value == 0);
        return columns;
    }
}
