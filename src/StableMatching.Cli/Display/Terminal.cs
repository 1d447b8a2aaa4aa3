using System.Text;

namespace StableMatching.Cli;

/// <summary>
/// The streams that a command runs with. Results go to <see cref="Output"/>, and all else to <see cref="Errors"/>.
/// </summary>
/// <remarks><see cref="Status"/> shows progress, and is null unless someone is watching.</remarks>
internal sealed record Terminal(
    Stream Input,
    Stream Output,
    TextWriter Errors,
    bool OutputIsScreen,
    CancellationToken Cancellation,
    StatusLine? Status = null
)
{
    public WorkMonitor Monitor { get; } = new(Status, Cancellation);

    public static Terminal OfProcess(CancellationToken cancellation)
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = new UTF8Encoding();
        }

        var errors = new StreamWriter(Console.OpenStandardError()) { AutoFlush = true };
        var status = Console.IsErrorRedirected ? null : new StatusLine(errors, TimeProvider.System);
        return new Terminal(
            Console.OpenStandardInput(),
            new StandardOutput(),
            errors,
            !Console.IsOutputRedirected,
            cancellation,
            status
        );
    }

    /// <summary>
    /// Text with its control and direction characters spelt out, so that a name cannot steer the screen.
    /// </summary>
    public static string Inert(string text) =>
        text.Any(Steers) ? string.Concat(text.Select(c => Steers(c) ? $"\\u{(int)c:X4}" : $"{c}")) : text;

    /// <summary>A seed that was drawn is needed to repeat the run.</summary>
    public void Announce(LotterySeed seed)
    {
        if (seed.WasDrawn)
        {
            Say($"Drew the seed \"{seed.Text}\".");
        }
    }

    /// <summary>What the run states of solving. A seed that is drawn is announced.</summary>
    public SolveRequest Request(StatedRun run)
    {
        var request = run.Request();
        Announce(request.Seed);
        return request;
    }

    public LoadedMarket Read(StatedRun run) => run.Read(Flags.FrontEnd, Monitor);

    public void Say(params IEnumerable<string> lines)
    {
        try
        {
            Status?.Clear();
            foreach (var line in lines)
            {
                Errors.WriteLine(Inert(line));
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say so, and the exit code must still tell what became of the result.
        }
    }

    private static bool Steers(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
