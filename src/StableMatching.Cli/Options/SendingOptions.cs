using System.CommandLine;

namespace StableMatching.Cli;

/// <summary>--lists and --letters, which write things to send out beside a result.</summary>
internal sealed class SendingOptions
{
    private readonly Option<string> lists = new("--lists")
    {
        Description = "Also write a list for each host, as one web page to print.",
        HelpName = "FILE.html",
    };
    private readonly Option<string> letters = new("--letters")
    {
        Description = "Also write a letter to each applicant: .html to print, or .csv or .xlsx for a mail merge.",
        HelpName = "FILE",
    };
    private readonly Option<bool> changedOnly = new("--changed-only")
    {
        Description = "Write letters only to those whose result has changed, by --since or --keep.",
    };

    public SendingOptions(Command command) => Array.ForEach<Option>([lists, letters, changedOnly], command.Add);

    public IEnumerable<string> Paths(ParseResult parsed) =>
        new[] { lists, letters }.Select(parsed.GetValue).OfType<string>();

    /// <summary>
    /// Checks where they are to go, before any work is done. Among <paramref name="otherOutputs"/>, null is standard
    /// output.
    /// </summary>
    public void Check(ParseResult parsed, IEnumerable<string> inputs, IEnumerable<string?> otherOutputs)
    {
        if (parsed.GetValue(lists) is { } page && FormatOf(page) != LetterFormat.Html)
        {
            throw new UsageException(
                $"--lists cannot be {Words.Quote(page)}. Name a file that ends in .html. "
                    + "For lists in a workbook, use --out FILE.xlsx."
            );
        }

        if (parsed.GetValue(letters) is { } file && FormatOf(file) is null)
        {
            throw new UsageException(
                $"--letters cannot be {Words.Quote(file)}. Name a file that ends in .html to print them, "
                    + "or in .csv or .xlsx for a mail merge."
            );
        }

        if (parsed.GetValue(changedOnly) && parsed.GetValue(letters) is null)
        {
            throw new UsageException("--changed-only chooses who gets a letter. Add --letters FILE, or leave it out.");
        }

        List<string?> taken = [.. otherOutputs];
        foreach (var path in Paths(parsed))
        {
            SafeOutput.RequireWritable(path, inputs);
            taken.ForEach(other => SafeOutput.RequireApart(path, other));
            taken.Add(path);
        }
    }

    /// <summary>Refuses what the market cannot give, before it is solved.</summary>
    public void Check(ParseResult parsed, LoadedMarket market)
    {
        if (parsed.GetValue(changedOnly))
        {
            market.RequireEarlierResult();
        }
    }

    /// <summary>Writes them, and runs <paramref name="show"/>. They appear only if that succeeds too.</summary>
    public ExitCode Write(ParseResult parsed, Terminal terminal, Sendout? sendout, Func<ExitCode> show)
    {
        if (sendout is null)
        {
            var failure = show();
            terminal.Say(Paths(parsed).Select(Spared));
            return failure;
        }

        Func<ExitCode> Beside(string? path, Action<Stream> write, Func<ExitCode> rest) =>
            path is null
                ? rest
                : () =>
                {
                    var code = ExitCode.Failed;
                    SafeOutput.Write(path, write, companion: () => code = rest(), terminal.Cancellation);
                    return code;
                };

        var file = parsed.GetValue(letters);
        var onlyChanged = parsed.GetValue(changedOnly);
        void WriteLetters(Stream stream) => sendout.WriteLetters(stream, FormatOf(file!)!.Value, onlyChanged);
        var result = Beside(file, WriteLetters, Beside(parsed.GetValue(lists), sendout.WriteLists, show))();
        terminal.Say(file is null ? [] : sendout.OnLetters(onlyChanged));
        return result;
    }

    private static string Spared(string path) =>
        $"There is no result to send, so {path} {(File.Exists(path) ? "is left as it was" : "was not made")}.";

    private static LetterFormat? FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".html" or ".htm" => LetterFormat.Html,
            ".csv" => LetterFormat.Csv,
            ".xlsx" => LetterFormat.Xlsx,
            _ => null,
        };
}
