using System.CommandLine;
using System.Globalization;

namespace StableMatching.Cli;

/// <summary>A command's options for some of the catalogue's settings.</summary>
internal sealed class SettingOptions
{
    private readonly (Setting Setting, Option Option)[] options;

    public SettingOptions(Command command, params IEnumerable<Setting> settings)
    {
        options = [.. settings.Select(setting => (setting, OptionFor(setting)))];
        Array.ForEach(options, each => command.Add(each.Option));
    }

    /// <summary>A setting's option, for a command that words its help otherwise.</summary>
    public Option this[Setting setting] => options.Single(each => each.Setting == setting).Option;

    public IEnumerable<Setting> Settings => options.Select(each => each.Setting);

    public Dictionary<Setting, string> Stated(ParseResult parsed) =>
        options
            .Select(each => (each.Setting, Value: ValueOf(each.Option, parsed)))
            .Where(each => each.Value is not null)
            .ToDictionary(each => each.Setting, each => each.Value!);

    /// <summary>Switches that are given as false, and settings of reading that are given as empty.</summary>
    public IEnumerable<Setting> TurnedOff(ParseResult parsed) =>
        from each in options
        where parsed.GetResult(each.Option) is { Implicit: false }
        let value = ValueOf(each.Option, parsed)
        where
            each.Setting.Kind == SettingKind.Switch
                ? value is null
                : value == "" && SettingCatalogue.Reading.Contains(each.Setting)
        select each.Setting;

    private static Option OptionFor(Setting setting)
    {
        var name = Flags.For(setting.Key);
        return setting.Kind switch
        {
            SettingKind.Switch => new Option<bool>(name) { Description = setting.Help },
            SettingKind.Keyword => KeywordOptions.Option(setting),
            SettingKind.WholeNumber => new Option<int?>(name)
            {
                Description = setting.Help,
                HelpName = setting.Placeholder,
            },
            _ => new Option<string>(name) { Description = setting.Help, HelpName = setting.Placeholder },
        };
    }

    private static string? ValueOf(Option option, ParseResult parsed) =>
        option switch
        {
            Option<bool> flag => parsed.GetValue(flag) ? "" : null,
            Option<int?> number => parsed.GetValue(number)?.ToString(CultureInfo.InvariantCulture),
            _ => parsed.GetValue((Option<string>)option),
        };
}
