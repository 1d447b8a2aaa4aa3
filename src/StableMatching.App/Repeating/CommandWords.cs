namespace StableMatching.App;

/// <summary>How settings and runs are spelt at a shell. The page needs it too, for the command in a report.</summary>
public static class CommandWords
{
    /// <summary>The name of the file that <c>-</c> stands for.</summary>
    public const string StandardInput = "standard input";

    private const string Program = "stablematch";

    public static string Flag(string key) => $"--{key}";

    public static FrontEnd FrontEnd(Optimizer? optimizer) => new(NameOf, optimizer);

    /// <summary>Its stated settings are of reading, and of solving or of allocating.</summary>
    internal static RepeatCommand ToRepeat(Submission submission, bool isOfPage)
    {
        var words = WordsFor(submission);
        var remark =
            "This run was made on the page, so some of these files may be nowhere on your disk. The saved "
            + $"match (“Save this match”) holds them all, and can be given as INPUT: {Program} {words[0]} match.zip";
        return new RepeatCommand(Shells.LinesFor(Program, words), isOfPage ? remark : null);
    }

    private static string NameOf(Remedy remedy) =>
        remedy switch
        {
            { Setting: "solve" or "allocate" or "check" } => remedy.Setting,
            { Value: { } value } => $"{Flag(remedy.Setting)} {Shells.ForPosix(value)}",
            _ => Flag(remedy.Setting),
        };

    private static string[] WordsFor(Submission submission)
    {
        var files = submission
            .Files.OrderBy(each => each.Role)
            .SelectMany(each =>
                SettingCatalogue.Files.TryGetValue(each.Role, out var setting)
                    ? [Flag(setting.Key), PathOf(each.File)]
                    : (string[])[PathOf(each.File)]
            );
        var settings = SettingCatalogue
            .All.Union(SettingCatalogue.Allocating)
            .Where(submission.Stated.ContainsKey)
            .SelectMany(setting => WordsFor(setting, submission.Stated[setting]));
        var turnedOff =
            from setting in submission.Unstated
            where setting.Kind == SettingKind.Switch
            select $"{Flag(setting.Key)}=false";
        var command = submission.Stated.ContainsKey(SettingCatalogue.AllocationGoal) ? "allocate" : "solve";
        return [command, .. files, .. settings, .. turnedOff];
    }

    private static string PathOf(InputFile file) =>
        file.Name switch
        {
            StandardInput => "-",
            ['-', ..] => $"./{file.Name}",
            _ => file.Name,
        };

    private static string[] WordsFor(Setting setting, string value) =>
        value switch
        {
            _ when setting.Kind == SettingKind.Switch => [Flag(setting.Key)],

            // A value that looks like an option must be joined to its own.
            ['-', ..] => [$"{Flag(setting.Key)}={value}"],
            _ => [Flag(setting.Key), value],
        };
}
