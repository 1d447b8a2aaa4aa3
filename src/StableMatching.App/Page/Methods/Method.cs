namespace StableMatching.App;

/// <summary>A way to decide who goes where: a goal of either kind.</summary>
internal sealed record Method(string Keyword)
{
    /// <summary>The settings that some methods refuse.</summary>
    private static readonly Setting[] Refusable =
    [
        SettingCatalogue.Stability,
        SettingCatalogue.Ties,
        SettingCatalogue.Weigh,
        SettingCatalogue.PlaceEveryone,
    ];

    public static Method Stable { get; } = Of(Goal.Applicants);

    public static Method BestOverall { get; } = Of(AllocationGoal.MinCost);

    public static Method[] All { get; } =
    [.. SettingCatalogue.ExplainedGoal.Choices.Select(choice => new Method(choice.Keyword))];

    /// <summary>Null if it allocates.</summary>
    public Goal? StableGoal => Keywords.Find<Goal>(Keyword);

    /// <summary>Null if it finds a stable matching.</summary>
    public AllocationGoal? OverallGoal => Keywords.Find<AllocationGoal>(Keyword);

    public static Method Of(Enum goal) => new(goal.Keyword());

    public static Method? Find(string? keyword) => All.FirstOrDefault(method => method.Keyword == keyword);

    /// <summary>The one that was chosen, or else the usual one.</summary>
    public static Method In(PageState state, LoadedMarket loaded) =>
        state.ValueOf(SettingCatalogue.Goal) is { } keyword ? new Method(keyword) : Usual(state.Job, loaded);

    /// <summary>Where somebody has a better claim, the stable one. Otherwise the best overall.</summary>
    public static Method Usual(Job job, LoadedMarket loaded)
    {
        var market = loaded.Market;
        var overall = market.HasScores ? Of(AllocationGoal.MaxScore) : BestOverall;
        Method[] liked = loaded.Earlier.Kept?.Allocated.Goal is { } earlier ? [Of(earlier)] : [];
        liked = ClaimsDecide(job, market) ? [.. liked, Stable, overall] : [.. liked, overall, Stable];
        return liked.FirstOrDefault(method => method.Suits(loaded)) ?? Stable;
    }

    /// <summary>Whether the market takes it, with the plainest settings.</summary>
    public bool Suits(LoadedMarket loaded) => Takes(new PageState(), loaded);

    /// <summary>Whether the market takes it, with the settings of that state.</summary>
    public bool Takes(PageState state, LoadedMarket loaded) =>
        OverallGoal is null
            ? loaded.Market.Supports(loaded.Earlier.OptionsFor(RequestIn(state)))
            : loaded.Market.Supports(loaded.Earlier.AllocateOptionsFor(RequestIn(state)));

    /// <summary>The stated settings that it cannot go with.</summary>
    public Setting[] Refuses(PageState state, LoadedMarket loaded) =>
        Array.FindAll(Refusable, setting =>
            state.ValueOf(setting) is { } value && !Takes(new PageState().With(setting, value), loaded)
        );

    /// <summary>The state with this method, and without the settings that it refuses.</summary>
    public PageState ChosenIn(PageState state, LoadedMarket loaded) =>
        Refuses(state, loaded).Aggregate(StatedIn(state), (fitted, setting) => fitted.With(setting, value: null));

    public PageState StatedIn(PageState state) => state.With(SettingCatalogue.Goal, Keyword);

    public SolveRequest RequestIn(PageState state) => new(StatedIn(state).StatedOf(SettingCatalogue.Explaining));

    /// <summary>Whether it may run until the time limit.</summary>
    public bool MaySearch(PageState state, Market market)
    {
        if (StableGoal is { } goal)
        {
            return MechanismCatalogue.MaySearch(market, goal);
        }

        var mayClose = state.ValueOf(SettingCatalogue.Minimums) == Minimums.Close.Keyword();
        return mayClose || market.RuleSet?.AboutCompany is not null;
    }

    /// <summary>Short lists on both sides say whom people would like, more than who has a right to whom.</summary>
    private static bool ClaimsDecide(Job job, Market market)
    {
        if (market.IsRoommates)
        {
            var count = market.Applicants.Count;
            var listsAreWhole = Enumerable
                .Range(0, count)
                .All(each => market.ApplicantSide.WrittenLength(each) == count - 1);
            return job != Job.Rooms && listsAreWhole;
        }

        return market.HostsRank && (job != Job.Mentoring || market.Priorities is not null);
    }
}
