using System.CommandLine;
using StableMatching.Formats;

namespace StableMatching.Cli;

/// <summary>INPUT, and the options that say how to read it.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> files = new("INPUT")
    {
        Description = "One market file, or an applicants' table and a hosts' table. - is standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string> capacities = new("--capacities") { Description = "A table of the hosts' capacities.", HelpName = "FILE" };
    private readonly Option<GridMeaning?> grid = Keywords.Option<GridMeaning>("--grid", "What a grid's numbers mean: lower is better, or higher.");
    private readonly Option<string> unacceptable = new("--unacceptable") { Description = "A cell value that means no, as a blank does.", HelpName = "VALUE" };
    private readonly Option<string> rankColumn = new("--rank-column")
    {
        Description = "The applicants' column by which hosts without lists rank them, lowest first.",
        HelpName = "COLUMN",
    };

    private readonly Option<string> scoreColumn = new("--score-column") { Description = "The same, highest first.", HelpName = "COLUMN" };
    private readonly Option<bool> acceptUnlisted = new("--accept-unlisted") { Description = "Hosts accept those whom they did not list, tied last." };
    private readonly Option<bool> skipUnknown = new("--skip-unknown") { Description = "Skip and count unknown names in lists." };
    private readonly Option<TextFormat?> from = Keywords.Option<TextFormat>("--from", "The format of a text file that could be read in two ways", "FORMAT");
    private readonly Option<string> encoding = new("--encoding") { Description = "The code page of text that is not Unicode, such as windows-1251.", HelpName = "NAME" };
    private readonly Option<int?> threads = new("--threads") { Description = "The most threads to use. The result is the same.", HelpName = "N" };
    private readonly TableFlags applicants, hosts;

    public InputOptions(Command command)
    {
        command.Add(files);
        command.Validators.Add(result =>
        {
            // The parser takes any word that it does not know for a file, a misspelt option included.
            string[] words = [.. result.GetResult(files)?.Tokens.Select(token => token.Value) ?? []];
            if (Array.Find(words, word => word is ['-', _, ..] && !File.Exists(word)) is { } unknown)
            {
                var nearest = Spelling.Nearest(unknown, command.Options.Select(option => option.Name));
                result.AddError($"{command.Name} has no option {unknown}.{(nearest is null ? "" : $" Did you mean {nearest}?")}");
            }
            else if (words.Length is 0 or > 2)
            {
                result.AddError($"{command.Name} needs one market file, or an applicants' table and a hosts' table, but got {Wording.Count(words.Length, "file")}.");
            }
        });
        Array.ForEach<Option>([capacities, grid, unacceptable, rankColumn, scoreColumn, acceptUnlisted, skipUnknown, from, encoding, threads], command.Add);
        (applicants, hosts) = (new TableFlags(command, Side.Applicants), new TableFlags(command, Side.Hosts));
    }

    public static InputFile Open(string path, Terminal terminal) =>
        path == "-" ? InputFile.FromStream(terminal.Input, "standard input") : InputFile.FromPath(path);

    public IEnumerable<string> Paths(ParseResult parsed) => parsed.GetValue(files)!.Append(parsed.GetValue(capacities)).OfType<string>();

    public string? Encoding(ParseResult parsed) => parsed.GetValue(encoding);

    public MarketInput Read(ParseResult parsed, Terminal terminal)
    {
        var paths = parsed.GetValue(files)!;
        var options = new ReadOptions
        {
            Capacities = parsed.GetValue(capacities) is { } path ? Open(path, terminal) : null,
            Grid = parsed.GetValue(grid),
            Unacceptable = parsed.GetValue(unacceptable),
            RankColumn = parsed.GetValue(rankColumn),
            ScoreColumn = parsed.GetValue(scoreColumn),
            AcceptUnlisted = parsed.GetValue(acceptUnlisted),
            SkipUnknown = parsed.GetValue(skipUnknown),
            From = parsed.GetValue(from),
            Encoding = Encoding(parsed),
            Threads = parsed.GetValue(threads) is not < 1 and var most ? most : throw new InvalidInputException(new Place(), "--threads must be 1 or more."),
            Applicants = applicants.Read(parsed),
            Hosts = hosts.Read(parsed),
        };
        return MarketReader.Read(Open(paths[0], terminal), paths is [_, var second] ? Open(second, terminal) : null, options, terminal.Status, terminal.Cancellation);
    }
}
