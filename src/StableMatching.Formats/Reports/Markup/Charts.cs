namespace StableMatching.Formats.Reports;

/// <summary>A column of a chart. Its tone is a class in the style sheet.</summary>
internal sealed record ChartColumn(string Label, long Value, string Tone = "main");

/// <summary>SVG charts. Positions across are percentages, so that text keeps its size at any width.</summary>
internal static class Charts
{
    private const double Top = 24,
        Height = 170,
        LabelLine = 20;

    public static Html Columns(string title, IReadOnlyList<ChartColumn> columns)
    {
        var most = Math.Max(1, columns.Select(column => column.Value).DefaultIfEmpty().Max());
        var step = 100.0 / Math.Max(5, columns.Count);
        var margin = (100 - (step * columns.Count)) / 2;
        Html Draw(int i, ChartColumn column)
        {
            var middle = margin + (step * (i + 0.5));
            var height = column.Value == 0 ? 0 : Math.Max(2, Height * column.Value / most);
            return $"""
                <rect class="{column.Tone}" x="{middle - (step * 0.36)}%" y="{Top + Height - height}"
                    width="{step * 0.72}%" height="{height}" rx="3"/>
                <text class="value" x="{middle}%" y="{Top + Height - height - 7}">{column.Value:N0}</text>
                <text x="{middle}%" y="{Top + Height + LabelLine}">{column.Label}</text>
                """;
        }

        var values = columns.Select(column => $"{column.Label}: {Wording.Number(column.Value)}");
        return $"""
            <svg class="columns" role="img" width="100%" height="{Top + Height + LabelLine + 6}"
              aria-label="{title}. {string.Join(", ", values)}.">
            <line class="axis" x1="0" x2="100%" y1="{Top + Height}" y2="{Top + Height}"/>
            {Html.Each(columns.Index(), column => Draw(column.Index, column.Item))}
            </svg>
            """;
    }

    /// <summary>
    /// Seats as a track, those filled within it, and demand as a thin bar below. The row has the same numbers as text.
    /// </summary>
    public static Html Fill(long seats, long filled, long demand, long scale)
    {
        double Share(long value) => Math.Min(100, 100.0 * value / Math.Max(1, scale));
        return $"""
            <svg class="bar" width="100%" height="20" aria-hidden="true"><rect class="track"
                width="{Share(seats)}%" height="60%" rx="2"/><rect class="main"
              width="{Share(filled)}%" height="60%" rx="2"/><rect class="demand"
                y="75%" width="{Share(demand)}%" height="25%" rx="2"/></svg>
            """;
    }

    public static Html Share(double share) =>
        $"""
            <svg class="bar" width="100%" height="12" aria-hidden="true"><rect class="track"
              width="100%" height="100%" rx="2"/><rect class="main"
              width="{100 * share}%" height="100%" rx="2"/></svg>
            """;

    /// <summary>Headline numbers, each over what it counts.</summary>
    public static Html Figures(params IEnumerable<(string Value, string Label)> figures) =>
        $"""
        <dl class="figures">{Html.Each(
            figures, figure => $"<div><dt>{figure.Label}</dt><dd>{figure.Value}</dd></div>")}</dl>
        """;

    /// <summary>A verdict in a few words, and what it means.</summary>
    public static Html Verdict(string tone, string headline, IEnumerable<string> sentences) =>
        $"""
            <div class="verdict {tone}"><p class="headline">{headline}</p>
            {Html.Each(sentences, sentence => $"<p>{sentence}</p>")}</div>
            """;

    /// <summary>The guesses among the notes. They belong beside a verdict, which holds only if they do.</summary>
    public static Html Assumptions(IEnumerable<Phrase> notes, Func<Phrase, string> wording)
    {
        string[] guesses = [.. notes.Where(note => note.IsAssumption).Select(wording)];
        return Html.If(guesses.Length > 0, Verdict("ask", "This rests on how the files were read", guesses));
    }
}
