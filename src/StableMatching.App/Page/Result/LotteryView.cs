namespace StableMatching.App;

/// <summary>How much the draw mattered.</summary>
internal static class LotteryView
{
    private const int MostColumns = 8,
        UsualDraws = 200,
        MostDraws = 100_000;

    public static bool Suits(Matching matching) =>
        matching is { Lottery: not null, Options.Stability: Stability.Weak, Market.HasTies: true };

    public static Html Show(Solution solution, Visit visit, ViewContext context) =>
        Show(visit.Field("draws") is null ? solution.LastDrawn : Draw(solution, visit), context);

    /// <summary>Everyone's chances, as CSV.</summary>
    public static void WriteChances(Visit visit, Stream destination)
    {
        var solution = (Solution)visit.Solved;
        var chances = solution.Loaded.AnswerWith(new ChancesResult(Draw(solution, visit)));
        chances.Write(destination, ResultFormat.Csv, byteOrderMark: true);
    }

    private static Chances Draw(Solution solution, Visit visit) =>
        solution.Draw(Math.Clamp(visit.Number("draws") ?? UsualDraws, 1, MostDraws), visit.Monitor);

    private static Html Show(Chances? drawn, ViewContext context) =>
        $"""
        <p>A lottery settled who came first among equals. Draw it again many times to see how much luck mattered.
        The result that you have does not change.</p>
        <form class="row" data-load="{context.Address}" data-into="view">
          <label>Lotteries <input type="number" name="draws" min="1" max="{MostDraws}"
              value="{drawn?.Draws ?? UsualDraws}" required></label>
          <button id="draw">Run the lotteries</button>
        </form>
        {Html.Maybe(drawn, chances => $"""
            {Charts.Figures(
                (Wording.Number(chances.Spread.Min(spread => spread.Placed)), "placed at the fewest"),
                (Wording.Number(chances.Spread.Max(spread => spread.Placed)), "placed at the most"),
                (Wording.Number(chances.Uncertain), "whose result depends on luck"))}
            <h3>Lotteries, by the number placed</h3>
            {Charts.Columns("Lotteries, by the number placed", Spread(chances))}
            <p>Each {context.Nouns.Applicant.One}'s chances now show under “{PeopleView.Title}”.
            <button type="button" class="link"
              data-download="chances.csv?draws={chances.Draws}">Download everyone's chances</button>.</p>
            """)}
        """;

    private static ChartColumn[] Spread(Chances chances)
    {
        var (least, most) = (chances.Spread.Min(spread => spread.Placed), chances.Spread.Max(spread => spread.Placed));
        var width = ((most - least) / MostColumns) + 1;
        return
        [
            .. Enumerable
                .Range(0, ((most - least) / width) + 1)
                .Select(bin => new ChartColumn(
                    Wording.Number(least + (bin * width)) + (width > 1 ? "+" : ""),
                    chances.Spread.Where(spread => (spread.Placed - least) / width == bin).Sum(spread => spread.Draws),
                    "demand"
                )),
        ];
    }
}
