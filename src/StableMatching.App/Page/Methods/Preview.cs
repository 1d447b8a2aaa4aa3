namespace StableMatching.App;

/// <summary>
/// A run that nobody has chosen yet. If it may search it gets a short time limit, which is part of its state, so that
/// it is never taken for the chosen run.
/// </summary>
internal static class Preview
{
    public const string CutShort = "This comes from a quick try. The full search may do better.";

    private const string Seconds = "2";

    /// <summary>Beyond this many entries in the lists, a few runs would keep the user waiting.</summary>
    private const int MostEntries = 50_000;

    /// <summary>Whether previews are cheap enough to make unasked.</summary>
    public static bool IsQuick(Market market) => market.ApplicantSide.Entries <= MostEntries;

    /// <inheritdoc cref="Visit.Solved"/>
    public static SolvedMarket Run(Visit visit, PageState state)
    {
        var loaded = visit.Read(state);
        var limit = TimeLimitText.Parse(Seconds);
        var isShort = state.ValueOf(SettingCatalogue.TimeLimit) is { } stated && TimeLimitText.Parse(stated) <= limit;
        var method = Method.In(state, loaded);

        // Where minimums cannot be met, an allocation searches for the ways out.
        var maySearch =
            method.MaySearch(state, loaded.Market) || (method.OverallGoal is not null && loaded.Market.HasMinimums);
        return visit.Run(maySearch && !isShort ? state.With(SettingCatalogue.TimeLimit, Seconds) : state);
    }

    /// <summary>Whether a longer search might give something else.</summary>
    public static bool IsCutShort(SolvedMarket solved) =>
        solved switch
        {
            Solution solution => solution.Matching.TieResolution.MayNotRepeat,
            AllocatedMarket { Allocation: { } allocation } => allocation.MayNotRepeat,
            _ => solved.Answer.Conclusion == Conclusion.Undecided,
        };

    /// <summary>An element that the part fills by itself.</summary>
    public static Html Lazy(string id, string part) =>
        $"""<div id="{id}" class="slot" data-lazy="{part}"><p class="quiet">Working it out…</p></div>""";

    /// <summary>An element that the part fills: by itself, or else when its button is pressed.</summary>
    public static Html Slot(string id, string part, bool isAutomatic, string button) =>
        isAutomatic
            ? Lazy(id, part)
            : $"""
                <div id="{id}" class="slot" tabindex="-1"><p><button type="button" id="{id}-work"
                  data-load="part/{part}" data-into="{id}">{button}</button></p></div>
                """;
}
