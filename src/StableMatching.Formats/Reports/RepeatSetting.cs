using System.Globalization;

namespace StableMatching.Formats.Reports;

/// <summary>A setting that must be stated to get a result again.</summary>
/// <param name="Name">The setting.</param>
/// <param name="Value">Its value as a user types it. Empty for a switch.</param>
/// <param name="InCSharp">Its value in C#.</param>
internal sealed record RepeatSetting(SettingName Name, string Value, string InCSharp)
{
    private static readonly RepeatSetting Fallback = new(Settings.Fallback, "", "true");

    public static IEnumerable<RepeatSetting> For(Matching matching)
    {
        var options = matching.Options;
        if (!matching.Market.IsRoommates)
        {
            yield return Of(Settings.Goal, options.Goal);
            yield return Of(Settings.Stability, options.Stability);
        }

        if (matching.Impasse is not null)
        {
            yield return Fallback;
        }

        foreach (var setting in Shared(options, matching.Seed))
        {
            yield return setting;
        }
    }

    public static IEnumerable<RepeatSetting> For(Allocation allocation)
    {
        var options = allocation.Options;
        RepeatSetting[] settings =
        [
            Of(AllocationSettings.Goal, options.Goal),
            .. options.Weigh == default ? [] : (RepeatSetting[])[Of(AllocationSettings.Weigh, options.Weigh)],
            .. options.Minimums == default ? [] : (RepeatSetting[])[Of(AllocationSettings.Minimums, options.Minimums)],
            .. Shared(options.ForSolving(), allocation.Seed),
        ];
        return settings.Select(setting => setting with { Name = OfAllocating(setting.Name) });
    }

    /// <summary>Also those that did nothing in this run, and may in one that amends it.</summary>
    public static IEnumerable<RepeatSetting> ToSave(Matching matching) =>
        For(matching)
            .Union([Seed(matching.Options.Seed), .. matching.Options.Fallback ? (RepeatSetting[])[Fallback] : []]);

    public static IEnumerable<RepeatSetting> ToSave(Allocation allocation) =>
        For(allocation).UnionBy([Seed(allocation.Options.Seed)], setting => setting.Name.Key);

    private static RepeatSetting Seed(string seed) => new(Settings.Seed, seed, JsonText.Quote(seed));

    /// <summary>The setting of that name among the options for allocating.</summary>
    private static SettingName OfAllocating(SettingName name) =>
        name with
        {
            Member = name.Member.Replace(nameof(SolveOptions), nameof(AllocateOptions), StringComparison.Ordinal),
        };

    private static IEnumerable<RepeatSetting> Shared(SolveOptions options, string? seed)
    {
        if (options.PlaceEveryone)
        {
            yield return new(Settings.PlaceEveryone, "", "true");
        }

        yield return Of(ResultSettings.Ties, options.Ties);
        if (seed is not null)
        {
            yield return Seed(seed);
        }

        if (options.TimeLimit is { } limit && limit != Search.UsualLimit)
        {
            var seconds = limit.TotalSeconds.ToString(CultureInfo.InvariantCulture);
            yield return new(Settings.TimeLimit, seconds, $"TimeSpan.FromSeconds({seconds})");
        }
    }

    private static RepeatSetting Of(SettingName name, Enum value) =>
        new(name, value.Keyword(), $"{value.GetType().Name}.{value}");
}
