using StableMatching.Optimization;

namespace StableMatching.Cli;

/// <summary>How settings are spelt at a shell.</summary>
internal static class Flags
{
    public static readonly FrontEnd FrontEnd = new(NameOf, new CpSatOptimizer(), CommandFor);

    public static string For(string key) => $"--{key}";

    private static string NameOf(Remedy remedy) =>
        remedy switch
        {
            { Setting: "solve" or "allocate" or "check" } => remedy.Setting,
            { Value: { } value } => $"{For(remedy.Setting)} {ForShell(value)}",
            _ => For(remedy.Setting),
        };

    private static string CommandFor(Submission submission)
    {
        var files = submission
            .Files.OrderBy(each => each.Role)
            .SelectMany(each =>
                SettingCatalogue.Files.TryGetValue(each.Role, out var setting)
                    ? WordsFor(setting, each.File.Name)
                    : [each.File.Name]
            );
        var settings = SettingCatalogue
            .All.Union(SettingCatalogue.Allocating)
            .Where(submission.Stated.ContainsKey)
            .SelectMany(setting => WordsFor(setting, submission.Stated[setting]));
        var command = submission.Stated.ContainsKey(SettingCatalogue.AllocationGoal) ? "allocate" : "solve";
        var words = files.Concat(settings).Select(ForShell);
        return $"stablematch {command} {string.Join(' ', words)}";
    }

    private static string[] WordsFor(Setting setting, string value) =>
        value switch
        {
            _ when setting.Kind == SettingKind.Switch => [For(setting.Key)],

            // A value that looks like an option must be joined to its own.
            ['-', ..] => [$"{For(setting.Key)}={value}"],
            _ => [For(setting.Key), value],
        };

    private static string ForShell(string word) =>
        word.Length > 0 && word.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or '/' or ':' or ',')
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
