namespace StableMatching.Formats.Reports;

/// <summary>The goals side by side, and who moves between them.</summary>
internal static class CompareView
{
    /// <summary>The other goals lie between the two sides' best, so only those need be tried.</summary>
    public static bool Suits(ShownMatching shown) =>
        shown.Matching.WasSolvedFor()
        && shown.Matching.Options.Stability == Stability.Weak
        && shown.Market.HostsRank
        && Goals(shown).Count(goal => !MechanismCatalogue.MaySearch(shown.Market, goal)) > 1
        && Goals(shown)
            .Where(goal => goal is Goal.Applicants or Goal.Hosts)
            .Any(goal => !shown.For(goal, default).Placements.SequenceEqual(shown.Placements));

    public static Html Show(ShownMatching shown, ViewContext context)
    {
        var market = shown.Market;
        var (applicants, hosts) = (context.Nouns.Applicant, context.Nouns.Host);
        Matching[] all = [.. Goals(shown).Select(goal => shown.For(goal, context.Work))];
        string Label(Matching matching) => context.Say(GoalLabels.Of(matching.Options.Goal));
        static bool Moves(Matching from, Matching to, int applicant) =>
            !from.OfApplicant(applicant).SequenceEqual(to.OfApplicant(applicant));
        int[] movers =
        [
            .. Enumerable
                .Range(0, market.Applicants.Count)
                .Where(applicant => all.Any(other => Moves(shown.Matching, other, applicant))),
        ];
        Html Goal(Matching matching)
        {
            var ranks = matching.Placements.Select(matching.RanksOf).ToArray();
            int[] ofApplicants = [.. ranks.Select(rank => rank.ByApplicant).OfType<int>().DefaultIfEmpty()];
            int[] ofHosts = [.. ranks.Select(rank => rank.ByHost).OfType<int>().DefaultIfEmpty()];
            return $"""
                <th scope="row">{Label(matching)}{Html.If(
                    matching == shown.Matching, $""" <span class="tag">chosen</span>""")}</th>
                <td class="number">{matching.Pairs.Count:N0}</td>
                <td class="number">{ofApplicants.Average():N2}</td><td
                    class="number">{ofApplicants.Max():N0}</td>
                <td class="number">{ofHosts.Average():N2}</td>
                  <td class="number">{ofHosts.Max():N0}</td>
                <td class="number">{movers.Count(applicant => Moves(shown.Matching, matching, applicant)):N0}</td>
                """;
        }

        string Result(Matching matching, int applicant) =>
            Wording.List([
                .. matching
                    .OfApplicant(applicant)
                    .Select(place =>
                        $"{market.Hosts[place.Host]} ({Wording.Rank(matching.RanksOf(place).ByApplicant)})"
                    ),
            ]);
        var goals = new Listing(
            "goals",
            "Goals",
            "Goal",
            "#Placed",
            $"#{applicants.OfMany} mean rank",
            $"#{applicants.OfMany} worst",
            $"#{hosts.OfMany} mean rank",
            $"#{hosts.OfMany} worst",
            $"#{applicants.Many} who move"
        );
        var moves = new Listing("movers", "Who moves", [applicants.One, .. all.Select(Label)]);
        var isAfterDraw = all.SelectMany(matching => matching.Guarantees).Any(guarantee => guarantee.AfterDraw);
        return $"""
            <p>Each of these has the same guarantee as your result. A lower rank is better.{Html.If(
                isAfterDraw, $" “Best” and “least” hold only with ties broken in this way.")}</p>
            {goals.Table(all, Goal)}
            <h3>Who moves</h3>
            {moves.Of(context, movers, applicant => [market.Applicants[applicant]], applicant => $"""
                <th scope="row">{context.Name(market, Side.Applicants, applicant)}</th>{Html.Each(
                    all, matching => $"<td>{Result(matching, applicant)}</td>")}
                """)}
            {Html.Maybe(shown.Matching.Lattice, lattice => LatticePicture.Show(lattice, shown.Matching, all, context))}
            """;
    }

    /// <summary>The chosen one, and those that need no search.</summary>
    private static IEnumerable<Goal> Goals(ShownMatching shown) =>
        MechanismCatalogue
            .Goals(shown.Market)
            .Where(goal => goal == shown.Matching.Options.Goal || !MechanismCatalogue.MaySearch(shown.Market, goal))
            .Where(goal =>
                shown.Market.Supports(shown.Matching.Options with { Goal = goal }) || shown.Matching.Ruled is null
            );
}
