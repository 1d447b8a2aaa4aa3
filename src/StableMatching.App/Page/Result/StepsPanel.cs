namespace StableMatching.App;

/// <summary>The paper's algorithm, an action at a time. The actions are those that its proved code recorded.</summary>
internal sealed class StepsPanel
{
    public const string Example = "classic.json";

    private const int Largest = 12,
        RowHeight = 46,
        NameLength = 12;

    private readonly Market market;
    private readonly TraceStep[] done;

    /// <summary>Each host's applicant, so far.</summary>
    private readonly Dictionary<int, int> held = [];

    private StepsPanel(Market market, TraceStep[] done)
    {
        this.market = market;
        this.done = done;
        foreach (var step in done.Where(step => step.Action != TraceAction.Next))
        {
            held[step.Host] = step.Applicant;
        }
    }

    private TraceStep? Last => done.LastOrDefault();

    /// <summary>Whether the request loads the example that is there to be stepped through.</summary>
    public static bool IsAskedFor(Visit visit) => visit.Field("files") == Example;

    /// <summary>Someone with a job to do is not told of a drawing that their files do not fit.</summary>
    public static Html Fold(Visit visit) =>
        Html.If(
            visit.State.Job == Job.Other || Obstacle(visit.Loaded.Market) is null,
            $"""
            <details id="stepping" {Html.If(IsAskedFor(visit), $"open")}>
            <summary>Step through the algorithm</summary>
            {Show(visit.Loaded, step: 0)}</details>
            """
        );

    public static Html Show(LoadedMarket loaded, int step)
    {
        var market = loaded.Market;
        if (Obstacle(market) is { } obstacle)
        {
            return $"""
                <p>This draws the algorithm of the paper <cite>Gale-Shapley Verified</cite>.
                It needs equal sides of at most {Largest}, complete lists,
                no ties and one place each, but {obstacle}.</p>
                <p><button type="button" data-act="example?files={Example}">Load an example that fits</button>
                This clears your work from the page. Undo brings it back.</p>
                """;
        }

        TraceStep[] all = [.. loaded.Trace().Steps];
        return new StepsPanel(market, [.. all.Take(step)]).Show(all.Length);
    }

    private static string? Obstacle(Market market) =>
        market.Applicants.Count > Largest ? $"this market has {market}" : AlgorithmTrace.Obstacle(market);

    private static int Y(int row) => (row * RowHeight) + (RowHeight / 2);

    private static Html Line(string tone, int applicant, int host) =>
        $"""<line class="{tone}" x1="33%" y1="{Y(applicant)}" x2="67%" y2="{Y(host)}"/>""";

    private IReadOnlyList<string> Names(Side side) => side == Side.Hosts ? market.Hosts : market.Applicants;

    private Html Show(int steps)
    {
        var step = done.Length;
        Html Go(string label, int to) =>
            $"""
                <button type="button" id="step-{label}" data-load="part/steps?page={to}" data-part="steps"
                  aria-disabled="{(to == step || to < 0 || to > steps ? "true" : "false")}">{label}</button>
                """;
        return $"""
            <div id="steps">
              <div class="pager"><span>Step {step} of
                {steps}</span>{Go("Start", 0)}{Go("Back", step - 1)}{Go("Forward", step + 1)}{Go("End", steps)}</div>
              <p class="action" role="status">{Narration()}
              {(step == steps ? "Everyone is matched, and the matching is stable." : "")}</p>
              {Picture()}
              <div class="sides">{Lists(Side.Applicants)}{Lists(Side.Hosts)}</div>
            </div>
            """;
    }

    private Html Narration()
    {
        if (Last is not { } last)
        {
            return $"Nobody is matched yet. Each applicant will propose to hosts, best first.";
        }

        var applicant = market.Applicants[last.Applicant];
        var response = last.Rival switch
        {
            { } rival when last.Action == TraceAction.Swap => $"prefers them, and lets {market.Applicants[rival]} go.",
            { } rival => $"prefers {market.Applicants[rival]}. {applicant} moves on.",
            null => "is free, and accepts.",
        };
        var action = Words.Keyword(last.Action);
        return $"""
            <span class="tag {action}">{action}</span>
              {applicant} proposes to {market.Hosts[last.Host]}, which {response}
            """;
    }

    private Html Picture()
    {
        var pairs = held.Select(pair => $"{market.Applicants[pair.Value]} with {market.Hosts[pair.Key]}");
        var dropped = Last is { Action: TraceAction.Swap, Rival: { } rival }
            ? Line("dropped", rival, Last.Host)
            : Html.Empty;
        var proposal = Last is { } last ? Line(Words.Keyword(last.Action), last.Applicant, last.Host) : Html.Empty;
        return $"""
            <svg class="pairs" role="img" width="100%" height="{market.Applicants.Count * RowHeight}"
              aria-label="Held now: {string.Join(", ", pairs.DefaultIfEmpty("nobody"))}">
            {Html.Each(held, pair => Line("held", pair.Value, pair.Key))}{dropped}{proposal}
            {Nodes(Side.Applicants, x: 33, Last?.Applicant)}{Nodes(Side.Hosts, x: 67, Last?.Host)}
            </svg>
            """;
    }

    private Html Nodes(Side side, int x, int? active) => Html.Each(Names(side).Index(), node => $"""
                <circle class="{(node.Index == active ? "active" : "")}" cx="{x}%" cy="{Y(node.Index)}" r="8"/>
                <text class="{Words.Keyword(side)}" x="{x}%" dx="{(side == Side.Hosts ? 16 : -16)}"
                    y="{Y(node.Index) + 5}">{Words.Shorten(node.Item, NameLength)}</text>
                """);

    private Html Lists(Side side)
    {
        List<string> others = [.. Names(side == Side.Hosts ? Side.Applicants : Side.Hosts)];
        Html List(int owner, string name)
        {
            // Without ties, a host can accept everyone alike only where there is one applicant.
            var listed = market.GetParticipant(name, side).Prefers?.Select(entry => entry.Name) ?? others;
            return Html.Each(listed, other =>
                side == Side.Hosts
                    ? Entry(other, applicant: others.IndexOf(other), host: owner)
                    : Entry(other, applicant: owner, host: others.IndexOf(other))
            );
        }

        var lists = Html.Each(Names(side).Index(), owner =>
            $"<dt>{owner.Item}</dt><dd>{List(owner.Index, owner.Item)}</dd>"
        );
        return $"""<div><h3>The {Words.Keyword(side)}' lists</h3><dl class="lists">{lists}</dl></div>""";
    }

    private Html Entry(string name, int applicant, int host)
    {
        if (held.GetValueOrDefault(host, -1) == applicant)
        {
            return $"<mark>{name}</mark> ";
        }

        var wasTried = done.Any(step => step.Applicant == applicant && step.Host == host);
        return wasTried ? (Html)$"<s>{name}</s> " : $"<span>{name}</span> ";
    }
}
