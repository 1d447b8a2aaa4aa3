using System.CommandLine;

namespace StableMatching.Cli;

internal sealed class AllocateCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly SettingOptions allocating;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly ReportOption report;
    private readonly SaveOption save;
    private readonly SendingOptions sending;

    public AllocateCommand(Terminal terminal)
        : base(
            "allocate",
            "Place the most, with the best choices overall. The result need not be stable.",
            "allocate responses.csv workshops.csv",
            "allocate responses.csv workshops.csv --roll roll.csv --place-everyone --goal generous",
            "allocate responses.csv workshops.csv --carry Email --lists lists.html --letters letters.csv",
            "allocate students.csv projects.csv --minimums close --seed random --out result.xlsx",
            "allocate students.csv projects.csv --add late.csv --keep result.xlsx"
        )
    {
        this.terminal = terminal;
        report = new ReportOption(this);
        save = new SaveOption(this);
        sending = new SendingOptions(this);
        allocating = new SettingOptions(this, SettingCatalogue.Allocating);
        allocating[SettingCatalogue.Ties].HelpName = "lottery|listed";
        allocating[SettingCatalogue.Ties].Description =
            "What chooses among equally good allocations. Default: lottery.";
        allocating[SettingCatalogue.PlaceEveryone].Description =
            "Also use hosts that an applicant did not list, if they accept them.";
        allocating[SettingCatalogue.TimeLimit].Description =
            "How long to search, for closing hosts or for apart and together. Default: 60.";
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
        var run = input.Open(parsed, terminal, allocating, toSave: save.IsStated(parsed));
        var market = terminal.Read(run);
        sending.Check(parsed, market);
        var allocated = market.Allocate(terminal.Request(run), terminal.Monitor);
        ExitCode ShowAndSave() => alsoSave(allocated, () => show(allocated.Answer, allocated.WriteReport));
        return sending.Write(
            parsed,
            terminal,
            allocated.ToSend(report.Title(parsed), report.Closing(parsed)),
            ShowAndSave
        );
    }
}
