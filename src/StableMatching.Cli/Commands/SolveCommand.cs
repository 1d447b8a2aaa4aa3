using System.CommandLine;

namespace StableMatching.Cli;

internal sealed class SolveCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly SettingOptions solving;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly ReportOption report;
    private readonly SaveOption save;
    private readonly SendingOptions sending;

    public SolveCommand(Terminal terminal)
        : base(
            "solve",
            "Find a stable matching.",
            "solve students.csv schools.csv",
            "solve market.json --goal hosts --format json",
            "solve students.csv projects.csv --capacities seats.csv --grid scores --unacceptable 0",
            "solve students.csv schools.csv --seed random --out result.xlsx --report report.html",
            "solve first.zip --keep first.zip --add late.csv --save second.zip"
        )
    {
        this.terminal = terminal;
        report = new ReportOption(this);
        save = new SaveOption(this);
        sending = new SendingOptions(this);
        solving = new SettingOptions(this, SettingCatalogue.Solving);
        output = new OutputOptions(this, withFormat: true);
        input = new InputOptions(this, SettingCatalogue.Since, SettingCatalogue.Keep);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        var destination = output.Choose(parsed, terminal, input.Paths(parsed));
        var show = report.Choose(parsed, destination, input.Paths(parsed));
        string?[] outputs = [destination.Path, report.Path(parsed)];
        sending.Check(parsed, input.Paths(parsed), outputs);
        var alsoSave = save.Choose(
            parsed,
            terminal,
            input.Paths(parsed),
            [.. outputs, .. sending.Paths(parsed)],
            report.Title(parsed),
            report.Closing(parsed)
        );
        var run = input.Open(parsed, terminal, solving, toSave: save.IsStated(parsed));
        var market = terminal.Read(run);
        sending.Check(parsed, market);
        var solution = market.Solve(terminal.Request(run), terminal.Monitor);
        ExitCode ShowAndSave() => alsoSave(solution, () => show(solution.Answer, solution.WriteReport));
        return sending.Write(
            parsed,
            terminal,
            solution.ToSend(report.Title(parsed), report.Closing(parsed)),
            ShowAndSave
        );
    }
}
