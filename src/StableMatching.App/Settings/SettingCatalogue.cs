namespace StableMatching.App;

/// <summary>Everything that a user can state about reading and solving.</summary>
public static class SettingCatalogue
{
    internal static Setting Add { get; } =
        Repeatable(ReadSettings.Add, "More applicants", "More applicants, such as late answers.");

    internal static Setting Roll { get; } =
        File(ReadSettings.Roll, "Roll", "Everyone who should take part, whether they answered or not.");

    internal static Setting Rules { get; } =
        Repeatable(
            ReadSettings.Rules,
            "Rules",
            "A table of rule,who,whom: must, never, out, same, apart, together, seats or minimum."
        );

    internal static Setting Never { get; } =
        Repeatable(ReadSettings.Never, "Forbidden pairs", "Any table of pairs that must never be.");

    internal static Setting Corrections { get; } =
        Repeatable(ReadSettings.Corrections, "Corrections", "A table of misspelt names: written,meant.");

    public static Setting Keep { get; } =
        File(Settings.Keep, "Places to keep", "An earlier result, in which nobody may end up worse off.");

    public static Setting Since { get; } =
        File(ResultSettings.Since, "Earlier result", "An earlier result to compare with: adds previous_host,change.");

    /// <summary>The files that may come beside the two sides' tables.</summary>
    public static IReadOnlyDictionary<Role, Setting> Files { get; } =
        new OrderedDictionary<Role, Setting>
        {
            [Role.Capacities] = File(ReadSettings.Capacities, "Hosts' capacities", "A table of the hosts' capacities."),
            [Role.Groups] = File(
                ReadSettings.Groups,
                "Groups of hosts, such as supervisors",
                "A table of groups of hosts that share a capacity."
            ),
            [Role.Couples] = File(
                ReadSettings.Couples,
                "Couples, with a row per joint choice",
                "A table of couples, with a row per choice: member, member, host, host."
            ),
            [Role.Add] = Add,
            [Role.Roll] = Roll,
            [Role.Rules] = Rules,
            [Role.Never] = Never,
            [Role.Corrections] = Corrections,
            [Role.Since] = Since,
            [Role.Keep] = Keep,
        };

    /// <summary>It heads what is printed, and changes no result.</summary>
    public static Setting Title { get; } =
        new(
            new SettingName("title", "title"),
            SettingKind.Text,
            "Title",
            "What heads the report, the lists and the letters."
        )
        {
            Placeholder = "TEXT",
        };

    /// <summary>It ends each letter, and changes no result.</summary>
    public static Setting Closing { get; } =
        new(
            new SettingName("closing", "closing"),
            SettingKind.Text,
            "Closing",
            "What ends each letter, such as the sender, a contact and a date."
        )
        {
            Placeholder = "TEXT",
        };

    /// <summary>Those that say how to read the files.</summary>
    public static IReadOnlyList<Setting> Reading { get; } = Array.ConvertAll(ReadingSetting.All, each => each.Setting);

    /// <summary>Those of <see cref="Reading"/> that copy columns into results.</summary>
    public static IReadOnlyList<Setting> Carrying { get; } =
    [.. Reading.Where(setting => setting.Name == ReadSettings.Carry || setting.Name == ReadSettings.HostCarry)];

    public static Setting Threads { get; } =
        new(
            new SettingName("threads", "ReadOptions.Threads"),
            SettingKind.WholeNumber,
            "Threads",
            "The most threads to use. The result is the same."
        )
        {
            Placeholder = "N",
        };

    public static Setting Goal { get; } =
        SettingChoices.Of<Goal>(Settings.Goal, "Goal", "Which stable matching to find. Default: applicants.");

    public static Setting Stability { get; } =
        SettingChoices.Of<Stability>(
            Settings.Stability,
            "Stability",
            "With ties, whether indifference is enough to block. Default: weak."
        );

    public static Setting Ties { get; } =
        SettingChoices.Of<TieBreak>(ResultSettings.Ties, "Break ties by", "How to break ties. Default: lottery.");

    public static Setting Seed { get; } =
        new(
            Settings.Seed,
            SettingKind.Text,
            "Seed",
            "The lottery's seed; \"random\" draws one and prints it. Default: 0."
        )
        {
            Placeholder = "TEXT",
        };

    public static Setting Fallback { get; } =
        new(
            Settings.Fallback,
            SettingKind.Switch,
            "Fallback",
            "Where no stable matching is found, give the next best."
        );

    public static Setting PlaceEveryone { get; } =
        new(
            Settings.PlaceEveryone,
            SettingKind.Switch,
            "Place everyone",
            "Give seats left empty to the unplaced, at hosts that accept them."
        );

    public static Setting TimeLimit { get; } =
        new(
            Settings.TimeLimit,
            SettingKind.Text,
            "Time limit",
            "How long to search. Default: 60, and for list no limit."
        )
        {
            Placeholder = "SECONDS",
        };

    /// <summary>Those that choose a stable matching.</summary>
    public static IReadOnlyList<Setting> Solving { get; } =
    [Goal, Stability, Ties, Seed, Fallback, PlaceEveryone, TimeLimit];

    public static Setting AllocationGoal { get; } =
        SettingChoices.Of<AllocationGoal>(
            AllocationSettings.Goal,
            "Goal",
            "What chooses among the allocations that place the most. Default: min-cost."
        );

    public static Setting Weigh { get; } =
        SettingChoices.Of<Weighing>(
            AllocationSettings.Weigh,
            "Weigh",
            "Whose ranks or scores are added up. Default: applicants."
        );

    public static Setting Minimums { get; } =
        SettingChoices.Of<Minimums>(
            AllocationSettings.Minimums,
            "Minimums",
            "With close, a host has its minimum or has nobody. Default: meet."
        );

    /// <summary>The goal by which a given allocation is judged.</summary>
    public static Setting AuditGoal { get; } =
        SettingChoices.Of<AllocationGoal>(
            AllocationSettings.Goal,
            "Goal",
            "Audit it as an allocation with this goal, and not for stability."
        );

    /// <summary>Those that choose an allocation.</summary>
    public static IReadOnlyList<Setting> Allocating { get; } =
    [AllocationGoal, Weigh, Minimums, Ties, Seed, PlaceEveryone, TimeLimit];

    /// <summary>A goal of either kind, which says whether a stable matching or an allocation is explained.</summary>
    internal static Setting ExplainedGoal { get; } =
        new(Settings.Goal, SettingKind.Keyword, "Goal", "The goal of solve or of allocate. Default: applicants.")
        {
            Placeholder = "NAME",
            Choices = [.. Goal.Choices, .. AllocationGoal.Choices],
        };

    /// <summary>Those that choose the result to explain.</summary>
    public static IReadOnlyList<Setting> Explaining { get; } =
    [ExplainedGoal, .. Solving.Union(Allocating).Except([Goal, AllocationGoal])];

    /// <summary>All that concern the market and its solving.</summary>
    public static IReadOnlyList<Setting> All { get; } =
    [.. Files.Values.Except([Since]), .. Reading, Threads, .. Solving];

    internal static Setting MatchingColumns { get; } =
        new(
            MatchingOptions.ColumnsSetting,
            SettingKind.Text,
            "Matching's columns",
            "The matching's applicants and then its hosts, such as A,C or B:D,A."
        )
        {
            Placeholder = "COLUMNS",
        };

    internal static Setting MatchingSheet { get; } =
        new(
            MatchingOptions.SheetSetting,
            SettingKind.Text,
            "Matching's sheet",
            "The matching's sheet of a workbook: a name or number."
        )
        {
            Placeholder = "SHEET",
        };

    /// <summary>Those that say where a given matching is in its file.</summary>
    public static IReadOnlyList<Setting> GivenMatching { get; } = [MatchingColumns, MatchingSheet];

    /// <summary>Null if the key is of something else, such as an operation or a question.</summary>
    public static Setting? Find(string key) =>
        All.Concat(GivenMatching)
            .Concat([Since, Weigh, Minimums, Title, Closing])
            .FirstOrDefault(setting => setting.Key == key);

    private static Setting Repeatable(SettingName name, string label, string help) =>
        new(name, SettingKind.File, label, $"{help} May be repeated.") { Placeholder = "FILE", MayRepeat = true };

    private static Setting File(SettingName name, string label, string help) =>
        new(name, SettingKind.File, label, help) { Placeholder = "FILE" };
}
