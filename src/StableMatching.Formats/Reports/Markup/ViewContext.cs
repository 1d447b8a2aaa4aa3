namespace StableMatching.Formats.Reports;

/// <summary>How a view is being looked at: whole in a report, or a page at a time with a search.</summary>
/// <param name="Root">Where this market's views are served; null in a report, which has no controls.</param>
/// <param name="View">The view's key.</param>
/// <param name="Naming">Words the settings that the view speaks of.</param>
internal sealed record ViewContext(string? Root, string View, Func<Remedy, string> Naming)
{
    public string Query { get; init; } = "";

    public int Page { get; init; }

    public Work Work { get; init; }

    /// <summary>Puts the organiser's nouns into the libraries' sentences.</summary>
    public Rewording Rewording { get; init; } = new(Nouns.Usual, market: null);

    public Nouns Nouns => Rewording.Nouns;

    public bool IsReport => Root is null;

    public string Address => $"{Root}/{View}";

    public static ViewContext ForReport(Func<Remedy, string> naming, Rewording rewording) =>
        new(Root: null, View: "", naming) { Rewording = rewording };

    /// <summary>A library's sentence, in the organiser's nouns and the front end's names for settings.</summary>
    public string Say(Phrase phrase) => Rewording.Of(phrase, Naming);

    /// <inheritdoc cref="Rewording.OfExplanation"/>
    public string Tell(string explanation) => Rewording.OfExplanation(explanation);

    /// <summary>What few need to see. A report is for keeping and printing, so there it stands open.</summary>
    public Html Fold(string title, Html body) =>
        IsReport
            ? (Html)$"<h3>{title}</h3>{body}"
            : $"""<details class="fold"><summary>{title}</summary>{body}</details>""";

    public bool Finds(string? name) =>
        Query.Length == 0 || name?.Contains(Query, StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>A name that, on the page, leads to its explanation.</summary>
    public Html Name(Market market, Side side, int who) =>
        IsReport
            ? (Html)$"{market[side].Names[who]}"
            : $"""
                <button type="button" class="link" data-load="{Root}/people?side={side.Keyword()}&amp;who={who}"
                    data-into="view" data-tab="people">{market[side].Names[who]}</button>
                """;
}
