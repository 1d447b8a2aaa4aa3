namespace StableMatching.Formats.Reports;

/// <summary>Whose result is not what it was, with the figures before and after.</summary>
internal static class ChangesView
{
    /// <summary>In the order in which the organiser needs to see them.</summary>
    private static readonly (ChangeKind Kind, string Label, string Tone)[] Changes =
    [
        (ChangeKind.Worse, "worse off", "ask"),
        (ChangeKind.Better, "better off", "good"),
        (ChangeKind.Moved, "moved", ""),
        (ChangeKind.New, "new", ""),
        (ChangeKind.Withdrawn, "withdrawn", ""),
    ];

    /// <summary>Since the earlier result that was given, of which only the pairs are known.</summary>
    public static Html Show(ShownOutcome shown, ViewContext context)
    {
        var comparison = shown.Comparison!;
        var market = shown.Market;

        // The pairs alone do not say which entry of a couple's list, or which terms, someone had.
        var knowsRanks = market is { Couples: null, Terms: null };
        int? RankOf(int person, string host)
        {
            if (!knowsRanks || person >= market.Applicants.Count)
            {
                return null;
            }

            var position = Array.IndexOf(market.ApplicantSide.Choices[person], market.HostSide.Names.IndexOf(host));
            return market.ApplicantSide.WrittenRank(person, position);
        }

        var before = new OutcomeCounts(
            from person in Enumerable.Range(0, market.Applicants.Count)
            where market.WantsAPlace(person) && comparison.Kinds[person] != ChangeKind.New
            select comparison.PreviousHostsOf(person).Select(host => RankOf(person, host))
        );
        string? Had(int person) =>
            comparison.PreviousHostsOf(person) is [_, ..] hosts
                ? Wording.List([.. hosts.Select(host => WithRank(host, RankOf(person, host)))])
                : null;
        return $"""
            {Html.Maybe(comparison.File, file => $"<p>Compared with {file}.</p>")}
            {Counts(comparison, context.Nouns)}
            {BeforeAndAfter(before, shown.Counts, knowsRanks, context.Nouns)}
            <p class="quiet">“Before” leaves out anyone who has withdrawn, and goes by today's lists.</p>
            {Who(shown, comparison, Had, context)}
            """;
    }

    /// <summary>Between two results, which may be of different markets.</summary>
    public static Html Between(ShownOutcome before, ShownOutcome after, ViewContext context)
    {
        var earlier = before.Market.ApplicantSide.Names;
        var comparison = Compare(before, after);
        string? Had(int person) =>
            earlier.IndexOf(comparison.NameOf(person)) is >= 0 and var own ? before.PlacesOf(own) : null;
        return $"""
            {Counts(comparison, context.Nouns)}
            {BeforeAndAfter(before.Counts, after.Counts, knowsRanks: true, context.Nouns)}
            {Who(after, comparison, Had, context)}
            """;
    }

    /// <summary>Those who had withdrawn already take no part.</summary>
    public static RoundComparison Compare(ShownOutcome before, ShownOutcome after)
    {
        var names = before.Market.ApplicantSide.Names;
        var unmatched = before.Placements.Unmatched.Where(name => !before.IsOut(Side.Applicants, names.IndexOf(name)));
        return new RoundComparison(after.Placements, new EarlierResult(before.Placements.Pairs, [.. unmatched]));
    }

    private static string WithRank(string host, int? rank) =>
        rank is { } listed ? $"{host} ({Wording.Ordinal(listed)})" : host;

    private static Html Counts(RoundComparison comparison, Nouns nouns)
    {
        var counts = comparison.Kinds.CountBy(kind => kind).ToDictionary();
        var changed = comparison.Kinds.Length - counts.GetValueOrDefault(ChangeKind.Same);
        if (changed == 0)
        {
            return $"""<p class="lead-in">Nobody's result changes.</p>""";
        }

        var figures =
            from change in Changes
            where counts.ContainsKey(change.Kind) || change.Kind is ChangeKind.Better or ChangeKind.Worse
            orderby change.Kind
            select (Wording.Number(counts.GetValueOrDefault(change.Kind)), change.Label);
        return $"""
            <p class="lead-in">The result changes for {nouns.Applicant.Count(changed)}.</p>
            {Charts.Figures(figures)}
            """;
    }

    private static Html BeforeAndAfter(OutcomeCounts before, OutcomeCounts after, bool knowsRanks, Nouns nouns)
    {
        var place = OutcomeWords.PlaceOf(nouns).WithArticle;
        List<(string Label, Func<OutcomeCounts, long> Of)> rows =
        [
            ($"With {place}", counts => counts.Placed),
            ($"Without {place}", counts => counts.Unplaced),
        ];
        if (knowsRanks)
        {
            rows.Add(("With a first choice", counts => counts.WithFirstChoice));
            if (before.Unlisted + after.Unlisted > 0)
            {
                rows.Add(($"With {place} that they did not list", counts => counts.Unlisted));
            }

            rows.Add(("Sum of the choices", counts => counts.RankSum));
        }

        var listing = new Listing(
            "before-after",
            "Before and after",
            nouns.Applicant.Many,
            "#Before",
            "#After",
            "#Change"
        );
        return listing.Table(rows, row => $"""
                <th scope="row">{row.Label}</th><td class="number">{row.Of(before):N0}</td>
                <td class="number">{row.Of(after):N0}</td>
                <td class="number">{row.Of(after) - row.Of(before):+#,0;−#,0;0}</td>
                """);
    }

    private static Html Who(ShownOutcome shown, RoundComparison comparison, Func<int, string?> had, ViewContext context)
    {
        var market = shown.Market;
        bool IsInMarket(int person) => person < market.Applicants.Count;
        string? Has(int person) => IsInMarket(person) ? shown.PlacesOf(person) : null;
        Html Name(int person) =>
            IsInMarket(person) ? context.Name(market, market.Seekers, person) : (Html)$"{comparison.NameOf(person)}";
        var rows = (
            from change in Changes
            from person in Enumerable.Range(0, comparison.Kinds.Length)
            where comparison.Kinds[person] == change.Kind
            select (Person: person, change.Label, change.Tone)
        ).ToArray();
        var listing = new Listing("changes-rows", "Changes", context.Nouns.Applicant.One, "Change", "Before", "After");
        var table = listing.Of(
            context,
            rows,
            row => [comparison.NameOf(row.Person), had(row.Person), Has(row.Person)],
            row =>
                $"""
                    <th scope="row">{Name(row.Person)}</th><td><span class="tag {row.Tone}">{row.Label}</span></td>
                    <td>{had(row.Person) ?? "–"}</td><td>{Has(row.Person) ?? "–"}</td>
                    """
        );
        return Html.If(rows.Length > 0, $"<h3>Who changes</h3>{table}");
    }
}
