using System.CommandLine;

namespace StableMatching.Cli;

/// <summary>--report, which writes a report beside a result, with --title and --closing.</summary>
internal sealed class ReportOption
{
    private readonly Option<string> report = new("--report")
    {
        Description = "Also write a report, as one web page that prints well. - is standard output.",
        HelpName = "FILE.html",
    };

    private readonly SettingOptions texts;

    public ReportOption(Command command)
    {
        command.Add(report);
        texts = new SettingOptions(command, SettingCatalogue.Title, SettingCatalogue.Closing);
    }

    /// <summary>Null if none is stated.</summary>
    public string? Title(ParseResult parsed) => texts.Stated(parsed).GetValueOrDefault(SettingCatalogue.Title);

    /// <summary>Null if none is stated.</summary>
    public string? Closing(ParseResult parsed) => texts.Stated(parsed).GetValueOrDefault(SettingCatalogue.Closing);

    public string? Path(ParseResult parsed) => parsed.GetValue(report);

    /// <summary>Checks where the report is to go, and gives the way to show an answer along with it.</summary>
    public Func<Answer, Action<Stream, string?>, ExitCode> Choose(
        ParseResult parsed,
        Destination destination,
        IEnumerable<string> inputs
    )
    {
        if (parsed.GetValue(report) is not { } path)
        {
            return (answer, _) => destination.Show(answer);
        }

        var reportDestination = destination.ForReport(path, inputs);
        return (answer, writeReport) =>
        {
            var code = ExitCode.Failed;
            reportDestination.WriteText(
                stream => writeReport(stream, Title(parsed)),
                companion: () => code = destination.Show(answer)
            );
            return code;
        };
    }
}
