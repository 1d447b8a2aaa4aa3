using System.CommandLine;
using StableMatching.Formats;

namespace StableMatching.Cli;

internal sealed class ConvertCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly OutputOptions output;
    private readonly InputOptions input;

    public ConvertCommand(Terminal terminal)
        : base(
            "convert",
            "Write the market as it was read, as a market file.",
            "convert students.csv schools.csv --out market.json"
        )
    {
        this.terminal = terminal;
        output = new OutputOptions(this, withFormat: false);
        input = new InputOptions(this);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        var destination = output.Choose(parsed, terminal, input.Paths(parsed), OutputFormat.Json);
        var read = terminal.Read(input.Open(parsed, terminal));
        destination.Write(stream => MarketFile.Write(read.Market, stream));
        terminal.Say(read.Notes);
        return ExitCode.Done;
    }
}
