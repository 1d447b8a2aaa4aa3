using System.CommandLine;

namespace StableMatching.Cli;

internal sealed class CheckCommand : Subcommand
{
    private static readonly Setting[] OnlyWithAGoal =
    [
        SettingCatalogue.Weigh,
        SettingCatalogue.Minimums,
        SettingCatalogue.TimeLimit,
    ];

    private readonly Terminal terminal;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly SettingOptions settings;
    private readonly Option<string> matching = new("--matching")
    {
        Description =
            "The matching: the output of solve or allocate, or any two columns of names. "
            + "Required unless INPUT is a saved match.",
        HelpName = "FILE",
    };

    public CheckCommand(Terminal terminal)
        : base(
            "check",
            "Audit anyone's matching, and list the pairs that block it; or, with --goal, compare it with the "
                + "best allocation.",
            "check students.csv schools.csv --matching result.csv",
            "check match.zip",
            "check market.json --matching result.json --format json",
            "check responses.csv workshops.csv --matching theirs.xlsx --goal min-cost"
        )
    {
        this.terminal = terminal;
        Add(matching);
        settings = new SettingOptions(
            this,
            [
                .. SettingCatalogue.GivenMatching,
                SettingCatalogue.Stability,
                SettingCatalogue.PlaceEveryone,
                SettingCatalogue.AuditGoal,
                .. OnlyWithAGoal,
            ]
        );
        output = new OutputOptions(this, withFormat: true);
        input = new InputOptions(this, SettingCatalogue.Keep);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        var path = parsed.GetValue(matching);
        var destination = output.Choose(parsed, terminal, input.Paths(parsed).Append(path ?? ""));
        var given = path is null ? null : InputOptions.Open(path, terminal);
        var run = input.Open(parsed, terminal, settings, given);
        var claim = given ?? run.SavedResult;
        if (claim is null)
        {
            // A file that is not there may have been meant as a saved match, so let reading refuse it first.
            if (input.Paths(parsed).Any(each => each != "-" && !File.Exists(each)))
            {
                terminal.Read(run);
            }

            throw new UsageException("check needs a matching to audit. Add --matching FILE.");
        }

        var hasGoal = HasGoal(run.Solving);
        var market = terminal.Read(run);
        var request = terminal.Request(run);
        return destination.Show(
            hasGoal
                ? market.AuditAllocation(claim, request, terminal.Monitor)
                : market.Audit(claim, request, terminal.Monitor).Answer
        );
    }

    /// <summary>Whether an allocation is audited. An option of the other kind of audit is refused.</summary>
    private static bool HasGoal(IReadOnlyDictionary<Setting, string> stated)
    {
        var hasGoal = stated.ContainsKey(SettingCatalogue.AuditGoal);
        if (hasGoal && stated.ContainsKey(SettingCatalogue.Stability))
        {
            throw new UsageException("--goal audits an allocation, and --stability a stable matching. Leave one out.");
        }

        if (!hasGoal && Array.Find(OnlyWithAGoal, stated.ContainsKey) is { } setting)
        {
            throw new UsageException(
                $"{Flags.For(setting.Key)} is for auditing an allocation. Add its goal, as with --goal min-cost."
            );
        }

        return hasGoal;
    }
}
