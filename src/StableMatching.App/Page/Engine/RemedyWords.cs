namespace StableMatching.App;

/// <summary>Speaks of settings as the page's controls.</summary>
internal static class RemedyWords
{
    /// <summary>The words follow a verb of the library's, such as "add", "with" or "leave out".</summary>
    public static string NameOf(Remedy remedy) =>
        SettingCatalogue.Find(remedy.Setting) switch
        {
            null => Operation(remedy.Setting),
            { Kind: SettingKind.File } => $"{(remedy.LeaveOut ? "the" : "a")} file of {Contents(remedy.Setting)}",
            { Kind: SettingKind.Switch } setting => $"the option “{setting.Label}”",
            var setting when remedy.Value is null => $"“{setting.Label}”",
            { Kind: SettingKind.Keyword } setting => $"the choice “{ShortLabel(setting, remedy.Value)}”",
            var setting => $"{remedy.Value} under “{setting.Label}”",
        };

    public static string Describe(Problem problem) => new Problem(problem.Place, problem.Describe(NameOf)).ToString();

    /// <summary>What the file of a setting holds.</summary>
    private static string Contents(string key) =>
        key switch
        {
            "add" => "late answers",
            "roll" => "everyone who should take part",
            "never" => "pairs that must never be",
            "capacities" => "numbers of seats",
            "groups" => "shared limits",
            "keep" => "places to keep",
            "since" => "earlier places to compare with",
            _ => key,
        };

    private static string Operation(string key) =>
        key switch
        {
            "solve" => "a method that respects both sides' lists",
            "check" or "matching" => $"“{AuditPanel.Label}”",
            _ => $"“{key}”",
        };

    /// <summary>A label may explain itself after a colon.</summary>
    private static string ShortLabel(Setting setting, string keyword) =>
        setting.Choices.FirstOrDefault(choice => choice.Keyword == keyword)?.Label.Split(':')[0] ?? keyword;
}
