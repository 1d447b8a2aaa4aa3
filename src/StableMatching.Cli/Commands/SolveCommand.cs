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
        solving = new SettingOptions(this, SettingCatalogue.Solving);
        output = new OutputOptions(this, withFormat: true);
        input = new InputOptions(this, SettingCatalogue.Since, SettingCatalogue.Keep);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        var destination = output.Choose(parsed, terminal, input.Paths(parsed));
        var show = report.Choose(parsed, destination, input.Paths(parsed));
        var alsoSave = save.Choose(
            parsed,
            terminal,
            input.Paths(parsed),
            [destination.Path, report.Path(parsed)],
            report.Title(parsed)
        );
        var run = input.Open(parsed, terminal, solving, toSave: save.IsStated(parsed));
        var market = terminal.Read(run);
        var solution = market.Solve(terminal.Request(run), terminal.Monitor);
        return alsoSave(solution, () => show(solution.Answer, solution.WriteReport));
    }
}
