using System.CommandLine;
using StableMatching.Formats;

namespace StableMatching.Cli;

/// <summary>INPUT, and the options that say how to read it.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> files = new("INPUT")
    {
        Description =
            "One market file or saved match, or an applicants' table and a hosts' table. - is standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly FileOptions furtherFiles;
    private readonly SettingOptions settings;
    private readonly Setting[] earlierResults;

    /// <summary>
    /// <paramref name="earlierResults"/> are the settings for earlier results that the command takes.
    /// </summary>
    public InputOptions(Command command, params Setting[] earlierResults)
    {
        this.earlierResults = earlierResults;
        command.Add(files);
        command.Validators.Add(result =>
        {
            // The parser takes any word that it does not know for a file, a misspelt option included.
            string[] words = [.. result.GetResult(files)?.Tokens.Select(token => token.Value) ?? []];
            if (Array.Find(words, word => word is ['-', _, ..] && !File.Exists(word)) is { } unknown)
            {
                var nearest = Words.Nearest(unknown, command.Options.Select(option => option.Name));
                result.AddError(
                    $"{command.Name} has no option {unknown}.{(nearest is null ? "" : $" Did you mean {nearest}?")}"
                );
            }
            else if (words.Length is 0 or > 2)
            {
                result.AddError(
                    $"{command.Name} needs one market file, or an applicants' table and a hosts' table, "
                        + $"but got {Words.Count(words.Length, "file")}."
                );
            }
        });
        var usual = SettingCatalogue.Files.Values.Except([SettingCatalogue.Since, SettingCatalogue.Keep]);
        furtherFiles = new FileOptions(command, [.. usual, .. earlierResults]);
        settings = new SettingOptions(command, [.. SettingCatalogue.Reading, SettingCatalogue.Threads]);
    }

    public static InputFile Open(string path, Terminal terminal) =>
        path == "-" ? InputFile.FromStream(terminal.Input, CommandWords.StandardInput) : InputFile.FromPath(path);

    public IEnumerable<string> Paths(ParseResult parsed) => PathsWithRoles(parsed).Select(file => file.Path);

    /// <summary>For output that has no place for copied columns. <paramref name="question"/> asks for it.</summary>
    public void RefuseCarrying(ParseResult parsed, string question)
    {
        if (SettingCatalogue.Carrying.FirstOrDefault(settings.Stated(parsed).ContainsKey) is { } setting)
        {
            throw new UsageException(
                $"{Flags.For(setting.Key)} copies columns into results and letters, "
                    + $"and {question} gives neither. Leave it out."
            );
        }
    }

    /// <param name="parsed">The arguments.</param>
    /// <param name="terminal">Gives standard input.</param>
    /// <param name="solving">The command's options for solving, if it has any.</param>
    /// <param name="matching">The result to check or explain, if one was given.</param>
    /// <param name="toSave">Whether the files will be saved, and so must not change meanwhile.</param>
    public StatedRun Open(
        ParseResult parsed,
        Terminal terminal,
        SettingOptions? solving = null,
        InputFile? matching = null,
        bool toSave = false
    )
    {
        SettingOptions[] all = solving is null ? [settings] : [settings, solving];
        var opened = PathsWithRoles(parsed).Select(file => new SubmittedFile(file.Role, Open(file.Path, terminal)));
        var given = new Submission([.. opened], all.SelectMany(each => each.Stated(parsed)).ToDictionary())
        {
            Unstated = [.. all.SelectMany(each => each.TurnedOff(parsed))],
        };
        Setting[] taken = [.. solving?.Settings ?? [], .. earlierResults];
        return new StatedRun(toSave ? given.Held() : given, taken, matching, terminal.Monitor);
    }

    private IEnumerable<(Role Role, string Path)> PathsWithRoles(ParseResult parsed)
    {
        var sides = new[] { Role.Applicants, Role.Hosts }.Zip(parsed.GetValue(files)!);
        var named =
            from file in furtherFiles.Stated(parsed)
            select (SettingCatalogue.Files.Single(each => each.Value == file.Setting).Key, file.Path);
        return sides.Concat(named);
    }
}
