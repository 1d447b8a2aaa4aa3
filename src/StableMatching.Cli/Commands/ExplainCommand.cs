using System.CommandLine;

namespace StableMatching.Cli;

internal sealed class ExplainCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly SettingOptions solving;
    private readonly OutputOptions output;
    private readonly InputOptions input;
    private readonly Option<string> who = new("--who")
    {
        Description = "Say why this one got nothing better.",
        HelpName = "NAME",
    };
    private readonly Option<Side?> side = KeywordOptions.Option<Side>(
        "--side",
        "The side of --who, for a name that both sides have."
    );
    private readonly Option<string> with = new("--with")
    {
        Description = "Say only why --who is not with this one.",
        HelpName = "NAME",
    };
    private readonly Option<bool> all = new("--all")
    {
        Description = "A row per applicant for a mail merge, naming no other.",
    };
    private readonly Option<bool> showPositions = new("--show-positions")
    {
        Description = "Let --all give positions and cut-offs in hosts' lists.",
    };
    private readonly Option<bool> changedOnly = new("--changed-only")
    {
        Description = "Let --all give only those whose result has changed, by --since or --keep.",
    };
    private readonly Option<bool> waitingLists = new("--waiting-lists")
    {
        Description = "Whom each host would take next, in order.",
    };
    private readonly Option<bool> cutOffs = new("--cut-offs") { Description = "How far down its list each host went." };
    private readonly Option<string> given = new("--matching")
    {
        Description = "Explain this very matching, or allocation.",
        HelpName = "FILE",
    };
    private readonly Option<int?> draws = new("--draws")
    {
        Description = "Each applicant's chances over this many lotteries.",
        HelpName = "N",
    };

    public ExplainCommand(Terminal terminal)
        : base(
            "explain",
            "Say why the result is what it is. Give the input and options that solve had, or those of allocate "
                + "with its --goal.",
            "explain students.csv schools.csv --who Farid",
            "explain students.csv schools.csv --who Bruno --with Harbour",
            "explain students.csv schools.csv --seed spring --all --out letters.xlsx",
            "explain students.csv schools.csv --waiting-lists",
            "explain responses.csv workshops.csv --goal min-cost --all --out letters.xlsx",
            "explain market.json --draws 200"
        )
    {
        this.terminal = terminal;
        Array.ForEach<Option>(
            [who, side, with, all, showPositions, changedOnly, waitingLists, cutOffs, draws, given],
            Add
        );
        solving = new SettingOptions(this, [.. SettingCatalogue.GivenMatching, .. SettingCatalogue.Explaining]);
        output = new OutputOptions(this, withFormat: true);
        input = new InputOptions(this, SettingCatalogue.Since, SettingCatalogue.Keep);
    }

    protected override ExitCode Run(ParseResult parsed)
    {
        var path = parsed.GetValue(given);
        var question = new Question
        {
            Who = parsed.GetValue(who),
            Side = parsed.GetValue(side),
            With = parsed.GetValue(with),
            All = parsed.GetValue(all),
            ShowPositions = parsed.GetValue(showPositions),
            ChangedOnly = parsed.GetValue(changedOnly),
            WaitingLists = parsed.GetValue(waitingLists),
            CutOffs = parsed.GetValue(cutOffs),
            Draws = parsed.GetValue(draws),
            Matching = path is null ? null : InputOptions.Open(path, terminal),
        };
        var run = input.Open(parsed, terminal, solving, question.Matching);
        var request = terminal.Request(run);
        question.Validate(request);
        if (!question.All)
        {
            input.RefuseCarrying(parsed, "explain without --all");
        }

        var destination = output.Choose(parsed, terminal, input.Paths(parsed).Append(path ?? ""));
        return destination.Show(terminal.Read(run).Explain(question, request, terminal.Monitor));
    }
}
