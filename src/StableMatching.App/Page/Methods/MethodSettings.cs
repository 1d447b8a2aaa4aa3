namespace StableMatching.App;

/// <summary>The settings that few need: the lottery, minimums, weighing, stability and the time limit.</summary>
internal sealed class MethodSettings(Visit visit)
{
    private static readonly Dictionary<Setting, string> Labels = new()
    {
        [SettingCatalogue.Seed] = "Seed",
        [SettingCatalogue.Ties] = "Break ties by",
        [SettingCatalogue.Minimums] = "Minimums",
        [SettingCatalogue.Weigh] = "Whose choices count",
        [SettingCatalogue.Stability] = "Stability",
        [SettingCatalogue.TimeLimit] = "Time limit, in seconds",
    };

    private readonly LoadedMarket loaded = visit.Loaded;
    private readonly Nouns nouns = visit.Nouns;

    private IEnumerable<Setting> Offered => Labels.Keys.Where(IsOffered);

    public static string Quoted(Setting setting) => $"“{Labels.GetValueOrDefault(setting, setting.Label)}”";

    public Html Show() =>
        $"""
            <details id="method-settings"><summary>The lottery and other settings</summary>
              <form class="fields" data-act="method-settings" data-on-change>{Html.Each(Offered, Field)}</form>
            </details>
            """;

    /// <summary>
    /// Only what the user changed is stated. Spaces are part of a seed, and a blank one is no change.
    /// </summary>
    /// <exception cref="InvalidInputException">A value is not one that its setting takes.</exception>
    public PageState Changed()
    {
        var state = visit.State;
        foreach (var setting in Offered.Where(each => visit.Field(each.Key) is { } sent && sent != Shown(each)))
        {
            var value = visit.Filled(setting.Key);
            if (setting != SettingCatalogue.Seed)
            {
                state = state.With(setting, value);
            }
            else if (value is not null)
            {
                state = state.With(setting, LotterySeed.From(visit.Field(setting.Key)).Text);
            }
        }

        _ = new SolveRequest(state.StatedOf(SettingCatalogue.Explaining));
        return state;
    }

    private bool IsOffered(Setting setting)
    {
        var market = loaded.Market;
        var allocates = Method.BestOverall.Suits(loaded);
        bool Is(Setting other) => setting == other;
        return visit.State.ValueOf(setting) is not null
            || Is(SettingCatalogue.Seed)
            || (Is(SettingCatalogue.Ties) && (allocates || market.HasTies || market.IsRoommates))
            || (Is(SettingCatalogue.Minimums) && allocates && market.HasMinimums)
            || (Is(SettingCatalogue.Weigh) && allocates && market.HostsRank && !market.IsRoommates)
            || (Is(SettingCatalogue.Stability) && market.HasTies && TakesStricterStability())
            || (Is(SettingCatalogue.TimeLimit) && Method.All.Any(MaySearch));
    }

    private bool TakesStricterStability() =>
        Method.Stable.Takes(new PageState().With(SettingCatalogue.Stability, Stability.Super.Keyword()), loaded);

    private bool MaySearch(Method method) => method.Suits(loaded) && method.MaySearch(visit.State, loaded.Market);

    /// <summary>The value in force, which a later round may have taken over from the earlier one.</summary>
    private string Shown(Setting setting)
    {
        var options = loaded.Earlier.OptionsFor(new SolveRequest(new Dictionary<Setting, string>()));
        var unstated = new Dictionary<Setting, string>
        {
            [SettingCatalogue.Seed] = options.Seed,
            [SettingCatalogue.Ties] = options.Ties.Keyword(),
            [SettingCatalogue.TimeLimit] = Wording.Number((long)SolveRequest.UsualTimeLimit.TotalSeconds),
        };
        return visit.State.ValueOf(setting) ?? unstated.GetValueOrDefault(setting) ?? setting.Choices[0].Keyword;
    }

    private Html Field(Setting setting)
    {
        var id = setting.Key;
        var choices = setting.Choices.Select(choice => choice with { Label = Label(setting, choice) });
        var control =
            setting.Kind == SettingKind.Keyword
                ? (Html)
                    $"""
                        <select id="{id}" name="{id}"
                          aria-describedby="{id}-help">{SettingFields.Options(choices, Shown(setting))}</select>
                        """
                : $"""
                    <input type="text" id="{id}" name="{id}" value="{Shown(setting)}" aria-describedby="{id}-help"
                      autocomplete="off" spellcheck="false">
                    """;
        return $"""
            <div class="field"><label for="{id}">{Labels[setting]}</label>{control}
              <small id="{id}-help">{Help(setting)}</small></div>
            """;
    }

    private string Label(Setting setting, SettingChoice choice)
    {
        if (setting == SettingCatalogue.Weigh)
        {
            return choice.Keyword == Weighing.Both.Keyword() ? "Both sides’" : $"Only the {nouns.Applicant.OfMany}";
        }

        return (setting == SettingCatalogue.Minimums ? Keywords.Find<Minimums>(choice.Keyword) : null) switch
        {
            Minimums.Meet => "Meet them all",
            Minimums.Close => $"Let {nouns.Host.WithArticle} close",
            Minimums.Ignore => "Ignore them",
            _ => choice.Label,
        };
    }

    private string Help(Setting setting)
    {
        var words = new MethodWords(visit);
        var overall = $"For {words.Quoted(Method.BestOverall)} and methods like it.";
        var helps = new Dictionary<Setting, string>
        {
            [SettingCatalogue.Seed] =
                "The same seed repeats the same lottery. It stays until you type another, or “random” to draw one.",
            [SettingCatalogue.Ties] = "What decides between people with an equal claim.",
            [SettingCatalogue.Minimums] = overall,
            [SettingCatalogue.Weigh] = overall,
            [SettingCatalogue.Stability] =
                $"For {words.Quoted(Method.Stable)}. The stricter kinds count a tie as reason enough to object, "
                + "and often cannot be met.",
            [SettingCatalogue.TimeLimit] = "Only where a search is needed. When the time is up, it gives its best.",
        };
        return helps[setting];
    }
}
