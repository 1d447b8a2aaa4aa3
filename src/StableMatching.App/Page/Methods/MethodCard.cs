namespace StableMatching.App;

/// <summary>One method, with what it would give on this data.</summary>
internal sealed class MethodCard(Visit visit, Method method)
{
    public const string Part = "method";

    private const int RanksShown = 6;

    private readonly MethodWords words = new(visit);
    private readonly Nouns nouns = visit.Nouns;

    private string Id => $"method-{method.Keyword}";

    public static string Choosing(Method method) => Visit.Address("use-method", ("goal", method.Keyword));

    public Html Show(bool worksItselfOut)
    {
        var isChosen = method == Method.In(visit.State, visit.Loaded);
        var isUsual = method == Method.Usual(visit.State.Job, visit.Loaded);
        var isStated = visit.State.ValueOf(SettingCatalogue.Goal) == method.Keyword;
        var part = Visit.Address(Part, ("goal", method.Keyword));
        return $"""
            <section class="method {(isChosen ? "chosen" : "")}" id="{Id}" aria-labelledby="{Id}-name">
              <div><h2 id="{Id}-name">{words.Name(method)}</h2>
                <p class="tags">{Html.If(isUsual, $"""<span class="tag">The usual choice</span>""")}
                  {Html.If(isStated, $"""<span class="tag">In use</span>""")}</p></div>
              <p class="does">{words.Does(method)}{Html.Maybe(Dropped(), sentence => $" {sentence}")}</p>
              {Preview.Slot($"{Id}-figures", part, worksItselfOut, "Work it out")}
              <button type="button" id="{Id}-use" data-act="{Choosing(method)}">Use {words.Quoted(method)}</button>
            </section>
            """;
    }

    /// <summary>Null unless choosing the method would take back a setting.</summary>
    public string? Dropped()
    {
        string[] labels = [.. method.Refuses(visit.State, visit.Loaded).Select(MethodSettings.Quoted)];
        return labels.Length == 0 ? null : $"It goes without what you set for {Wording.List(labels)}.";
    }

    /// <summary>It says so if one of the <paramref name="earlier"/> methods gives the same figures.</summary>
    public Html Figures(IEnumerable<Method> earlier)
    {
        var solved = Run(method);
        var caution = Html.If(Preview.IsCutShort(solved), $"""<p class="quiet">{Preview.CutShort}</p>""");
        if (ResultFigures.Of(solved) is not { } figures)
        {
            return $"""
                <p class="placed short">No result</p>
                <p>{NoResult.Headline(((AllocatedMarket)solved).Impasse!)}. Use it to see what would help.</p>
                {caution}
                """;
        }

        var twin = earlier.FirstOrDefault(other => ResultFigures.Of(Run(other))?.IsSameAs(figures) == true);
        var verb = visit.Loaded.Market.IsRoommates ? "paired" : "placed";
        return $"""
            <p class="placed {(figures.Unplaced.Length > 0 ? "short" : "")}"><b>{figures.Counts.Placed:N0}</b>
              of {figures.Counts.Everyone:N0} {verb}</p>
            {(twin is null ? Choices(figures) : $"<p>The same figures as {words.Quoted(twin)}.</p>")}
            <ul class="trade-offs">{Html.Each(new TradeOffs(visit).Of(solved, figures), each => $"""
                <li class="{(each.IsKept ? "kept" : "lost")}">{each.Sentence}</li>
                """)}</ul>
            {caution}
            """;
    }

    private SolvedMarket Run(Method which) => Preview.Run(visit, which.ChosenIn(visit.State, visit.Loaded));

    private Html Choices(ResultFigures figures)
    {
        var scale = Math.Max(1, figures.Placements.Count + figures.Unplaced.Length);
        Html Row(ChartColumn row) =>
            $"""
                <div><dt>{row.Label}</dt> <dd><svg width="100%" height="10" aria-hidden="true"><rect class="{row.Tone}"
                  width="{Math.Max(1, 100.0 * row.Value / scale)}%" height="10" rx="2"/></svg>
                  <span>{row.Value:N0}</span></dd> </div>
                """;
        return $"""
            <dl class="profile">{Html.Each(Rows(figures).Where(row => row.Value > 0), Row)}</dl>
            <p class="sum">The choices add up to <b>{figures.Counts.RankSum:N0}</b>.</p>
            """;
    }

    private IEnumerable<ChartColumn> Rows(ResultFigures figures)
    {
        var profile = figures.Counts.AtRank.ToArray();
        var shown = profile.Length > RanksShown ? RanksShown - 1 : profile.Length;
        return
        [
            .. profile[..shown].Select(each => new ChartColumn($"{Wording.Ordinal(each.Key)} choice", each.Value)),
            new ChartColumn("Lower", profile[shown..].Sum(each => each.Value)),
            new ChartColumn("Not listed", figures.Counts.Unlisted, "demand"),
            new ChartColumn(nouns.OfRoommates ? "Alone" : "No place", figures.Unplaced.Length, "second"),
        ];
    }
}
