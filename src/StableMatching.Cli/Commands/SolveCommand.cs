using System.CommandLine;
using StableMatching.Formats;

namespace StableMatching.Cli;

internal sealed class SolveCommand : Verb
{
    private readonly Terminal terminal;
    private readonly SolveFlags solving;
    private readonly OutputOptions output;
    private readonly InputOptions input;

    public SolveCommand(Terminal terminal)
        : base(
            "solve",
            "Find a stable matching.",
            "solve students.csv schools.csv",
            "solve market.json --goal hosts --format json",
            "solve students.csv projects.csv --capacities seats.csv --grid scores --unacceptable 0",
            "solve students.csv schools.csv --seed random --out result.xlsx")
    {
        this.terminal = terminal;
        (solving, output, input) = (new SolveFlags(this), new OutputOptions(this, withFormat: true), new InputOptions(this));
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        var destination = output.Choose(parsed, terminal, input.Paths(parsed));
        var read = input.Read(parsed, terminal);
        var matching = read.Market.Solve(solving.Read(parsed, terminal), terminal.Status, terminal.Cancellation);
        destination.Show(new SolveResult(matching), read.Notes);
        return ExitCode.Done;
    }
}
