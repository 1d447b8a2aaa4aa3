using System.CommandLine;

namespace StableMatching.Cli;

internal sealed class TraceCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly Option<int?> algorithm = new("--algorithm")
    {
        Description = $"Which of the paper's algorithms to run. Default: {AlgorithmTrace.Usual}.",
        HelpName = $"{AlgorithmTrace.First}..{AlgorithmTrace.Last}",
    };

    public TraceCommand(Terminal terminal)
        : base(
            "trace",
            "Run an algorithm of the paper \"Gale-Shapley Verified\", and show each action.",
            "trace market.json --algorithm 4",
            "generate chain --size 4 | stablematch trace -"
        )
    {
        this.terminal = terminal;
        Add(algorithm);
        output = new OutputOptions(this, withFormat: true);
        input = new InputOptions(this);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        input.RefuseCarrying(parsed, Name);
        var destination = output.Choose(parsed, terminal, input.Paths(parsed));
        var market = terminal.Read(input.Open(parsed, terminal));
        return destination.Show(market.Trace(parsed.GetValue(algorithm) ?? AlgorithmTrace.Usual).Answer);
    }
}
