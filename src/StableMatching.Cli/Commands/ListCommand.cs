using System.CommandLine;
using System.Text;

namespace StableMatching.Cli;

internal sealed class ListCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly SettingOptions solving;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly Option<bool> count = new("--count")
    {
        Description = "Print only how many there are, without building them.",
    };
    private readonly Option<bool> rotations = new("--rotations")
    {
        Description = "Give the rotations that lead from one to the next.",
    };

    public ListCommand(Terminal terminal)
        : base(
            "list",
            "List, or count, all stable matchings.",
            "list market.json",
            "list students.csv schools.csv --count --time-limit 10"
        )
    {
        this.terminal = terminal;
        Add(count);
        Add(rotations);
        solving = new SettingOptions(this, SettingCatalogue.Ties, SettingCatalogue.Seed, SettingCatalogue.TimeLimit);
        output = new OutputOptions(this, withFormat: true);
        input = new InputOptions(this);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        if (parsed.GetValue(count) && parsed.GetValue(rotations))
        {
            throw new UsageException("--count and --rotations are separate questions. Ask one at a time.");
        }

        if (Array.Find([count, rotations], parsed.GetValue) is { } question)
        {
            input.RefuseCarrying(parsed, question.Name);
        }

        var destination = output.Choose(parsed, terminal, input.Paths(parsed));
        if (parsed.GetValue(count) && destination.ByteOrderMark)
        {
            throw new UsageException("--bom is only for CSV, and --count gives a number. Leave it out.");
        }

        var run = input.Open(parsed, terminal, solving);
        var request = terminal.Request(run);
        var market = terminal.Read(run);
        if (parsed.GetValue(count))
        {
            return Show(market.Count(request, terminal.Monitor), destination);
        }

        return destination.Show(
            parsed.GetValue(rotations)
                ? market.Rotations(request, terminal.Monitor)
                : market.List(request, terminal.Monitor)
        );
    }

    private ExitCode Show(MatchingCount counted, Destination destination)
    {
        if (counted.Number is { } number)
        {
            destination.Write(stream => stream.Write(Encoding.UTF8.GetBytes($"{number}\n")));
        }

        terminal.Say(counted.Summary);
        return counted.Number is null ? ExitCode.Undecided : ExitCode.Done;
    }
}
