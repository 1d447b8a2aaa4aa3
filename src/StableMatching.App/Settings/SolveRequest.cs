namespace StableMatching.App;

/// <summary>What a user stated about solving or allocating, checked and with its seed settled.</summary>
public sealed class SolveRequest
{
    /// <exception cref="InvalidInputException">A value is not one that its setting takes.</exception>
    public SolveRequest(IReadOnlyDictionary<Setting, string> stated)
    {
        if (stated.TryGetValue(SettingCatalogue.ExplainedGoal, out var goal))
        {
            var own = Keywords.Find<AllocationGoal>(goal) is null
                ? SettingCatalogue.Goal
                : SettingCatalogue.AllocationGoal;
            stated = new Dictionary<Setting, string>(stated) { [own] = goal };
        }

        Stated = [.. stated.Keys];
        T Chosen<T>(Setting setting)
            where T : struct, Enum =>
            stated.TryGetValue(setting, out var word) ? SettingChoices.Parse<T>(setting.Name, word) : default;

        Seed = LotterySeed.From(stated.GetValueOrDefault(SettingCatalogue.Seed));
        StatesTies = stated.ContainsKey(SettingCatalogue.Ties);
        Claim = new MatchingOptions(
            stated.GetValueOrDefault(SettingCatalogue.MatchingColumns),
            stated.GetValueOrDefault(SettingCatalogue.MatchingSheet)
        );
        Options = new SolveOptions
        {
            Goal = Chosen<Goal>(SettingCatalogue.Goal),
            Stability = Chosen<Stability>(SettingCatalogue.Stability),
            Ties = Chosen<TieBreak>(SettingCatalogue.Ties),
            Seed = Seed.Text,
            Fallback = stated.ContainsKey(SettingCatalogue.Fallback),
            PlaceEveryone = stated.ContainsKey(SettingCatalogue.PlaceEveryone),
            TimeLimit = stated.TryGetValue(SettingCatalogue.TimeLimit, out var limit)
                ? TimeLimitText.Parse(limit)
                : null,
        };
        AllocateOptions = new AllocateOptions
        {
            Goal = Chosen<AllocationGoal>(
                stated.ContainsKey(SettingCatalogue.AuditGoal)
                    ? SettingCatalogue.AuditGoal
                    : SettingCatalogue.AllocationGoal
            ),
            Weigh = Chosen<Weighing>(SettingCatalogue.Weigh),
            Minimums = Chosen<Minimums>(SettingCatalogue.Minimums),
            Ties = Options.Ties,
            Seed = Options.Seed,
            PlaceEveryone = Options.PlaceEveryone,
            TimeLimit = Options.TimeLimit,
        };
    }

    /// <summary>How long a search runs if no limit is stated.</summary>
    public static TimeSpan UsualTimeLimit => Search.UsualLimit;

    public LotterySeed Seed { get; }

    internal Setting[] Stated { get; }

    /// <summary>Whether an allocation's goal is stated.</summary>
    internal bool Allocates => Stated.Contains(SettingCatalogue.AllocationGoal);

    internal bool StatesSeed => Stated.Contains(SettingCatalogue.Seed) && !SeedGivesWay;

    /// <summary>Whether the seed is only a saved match's, so that a kept result's comes before it.</summary>
    internal bool SeedGivesWay { get; init; }

    internal bool StatesTies { get; }

    /// <summary>Where a given matching is in its file.</summary>
    internal MatchingOptions Claim { get; }

    /// <summary>All but the optimizer, which is the front end's.</summary>
    internal SolveOptions Options { get; }

    /// <summary>The same, for an allocation.</summary>
    internal AllocateOptions AllocateOptions { get; }
}
