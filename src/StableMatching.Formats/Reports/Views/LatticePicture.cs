namespace StableMatching.Formats.Reports;

/// <summary>
/// Draws all stable matchings when they are few: a level for each number of rotations, and a line for each rotation.
/// </summary>
internal static class LatticePicture
{
    private const int Most = 40,
        Widest = 8,
        RowHeight = 52,
        Radius = 14;

    /// <summary>
    /// Each of <paramref name="marked"/> is named under the picture by its number, which is that of <c>list</c>.
    /// </summary>
    public static Html Show(Lattice lattice, Matching chosen, IEnumerable<Matching> marked, ViewContext context)
    {
        bool[][] sets = [.. lattice.ClosedSets().Take(Most + 1).Select(set => set.ToArray())];
        var levels = Enumerable.Range(0, sets.Length).ToLookup(i => sets[i].AsSpan().Count(true));
        if (sets.Length is 1 or > Most || levels.Any(level => level.Count() > Widest))
        {
            return Html.Empty;
        }

        var at = levels
            .SelectMany(level =>
                level.Select(
                    (i, k) => (i, (X: 100.0 * (k + 1) / (level.Count() + 1), Y: Radius + 2 + (level.Key * RowHeight)))
                )
            )
            .ToDictionary();
        var steps = Enumerable
            .Range(0, sets.Length)
            .SelectMany(from =>
                levels[sets[from].AsSpan().Count(true) + 1]
                    .Where(to => sets[from].Zip(sets[to]).All(both => !both.First || both.Second))
                    .Select(to => (From: at[from], To: at[to]))
            );
        int NumberOf(Matching matching) =>
            1 + Array.FindIndex(sets, set => lattice.After(set).Hosts.SequenceEqual(matching.Indices.Hosts));
        var own = NumberOf(chosen);
        var key = string.Join(
            " ",
            marked.Select(matching => $"{GoalLabels.Of(matching.Options.Goal)}: {NumberOf(matching)}.")
        );
        var ties = chosen.Market.HasTies ? ", with ties broken in this way" : "";
        var step = $"Each step down is better for some hosts, and worse for some applicants. {key}";
        Html picture = $"""
            <p class="quiet">These are the stable matchings{ties}. {context.Say(step)}</p>
            <svg class="lattice" role="img" aria-label="The lattice of stable matchings" width="100%"
                height="{(2 * (Radius + 2)) + ((levels.Count - 1) * RowHeight)}">
            {Html.Each(steps, step =>
              $"""<line x1="{step.From.X}%" y1="{step.From.Y}" x2="{step.To.X}%" y2="{step.To.Y}"/>""")}
            {Html.Each(at, node => $"""
                <g class="{(node.Key + 1 == own ? "chosen" : "")}"><circle
                  cx="{node.Value.X}%" cy="{node.Value.Y}" r="{Radius}"/>
                <text x="{node.Value.X}%" y="{node.Value.Y + 4}">{node.Key + 1}</text></g>
                """)}
            </svg>
            """;
        return context.Fold($"A picture of all {sets.Length} such results", picture);
    }
}
