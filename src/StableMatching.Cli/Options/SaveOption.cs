using System.CommandLine;

namespace StableMatching.Cli;

/// <summary>--save, which writes a saved match beside a result.</summary>
internal sealed class SaveOption
{
    private readonly Option<string> save = new("--save")
    {
        Description = "Also save the inputs, settings, seed and result in one file, which serves as INPUT later.",
        HelpName = "FILE.zip",
    };

    public SaveOption(Command command) => command.Add(save);

    public bool IsStated(ParseResult parsed) => parsed.GetValue(save) is not null;

    /// <summary>
    /// Checks where the match is to go, and gives the way to save one along with showing it. It appears only if the
    /// other outputs do. Among <paramref name="otherOutputs"/>, null is standard output.
    /// </summary>
    public Func<SolvedMarket, Func<ExitCode>, ExitCode> Choose(
        ParseResult parsed,
        Terminal terminal,
        IEnumerable<string> inputs,
        IEnumerable<string?> otherOutputs,
        string? title,
        string? closing
    )
    {
        if (parsed.GetValue(save) is not { } path)
        {
            return (_, show) => show();
        }

        if (!Path.GetExtension(path).Equals(".zip", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException(
                $"--save cannot be {Words.Quote(path)}. A saved match is a zip, so name a file that ends in .zip."
            );
        }

        SafeOutput.RequireWritable(path, inputs);
        foreach (var other in otherOutputs)
        {
            SafeOutput.RequireApart(path, other);
        }

        return (solved, show) =>
            solved.HasPairs
                ? Save(stream => solved.Save(stream, title, closing), path, show, terminal)
                : Spare(path, show, terminal);
    }

    private static ExitCode Save(Action<Stream> write, string path, Func<ExitCode> show, Terminal terminal)
    {
        var code = ExitCode.Failed;
        SafeOutput.Write(path, write, companion: () => code = show(), terminal.Cancellation);
        return code;
    }

    /// <summary>A later round would take an empty result for one in which nobody had a place.</summary>
    private static ExitCode Spare(string path, Func<ExitCode> show, Terminal terminal)
    {
        var code = show();
        var fate = File.Exists(path) ? "is left as it was" : "was not made";
        terminal.Say($"There is no result to save, so {path} {fate}.");
        return code;
    }
}
