namespace StableMatching.Text;

/// <summary>Says how near a search came to its goal, what that rests on, and why it went no further.</summary>
internal static class SearchWords
{
    public static readonly Phrase TimeRanOut =
        "The time ran out, or the search was stopped. Raise " + Settings.TimeLimit.Named + " to search for longer.";

    public static readonly Phrase NoOptimizer =
        "No exact solver was given. To decide, set " + Settings.Optimizer.Named + " to a CpSatOptimizer.";

    public static readonly Phrase NoOptimizerInBrowser =
        "The installed tool adds an exact solver, CP-SAT, which cannot run in a browser. "
        + "It may find a better result, or show that there is none.";

    public static readonly Phrase TimeRanOutInBrowser =
        "The time ran out. Raise " + Settings.TimeLimit.Named + " to search for longer. " + NoOptimizerInBrowser;

    public static readonly Phrase SolverGaveUp = "The CP-SAT solver gave up.";

    /// <summary><paramref name="among"/> names the matchings that the search chose from.</summary>
    public static Phrase Describe(this Optimality result, Matching matching, string among)
    {
        var isOptimal = matching.GuaranteeOf(Claim.Optimal) is not null;
        var unconfirmed = Unconfirmed(isOptimal ? "that it is optimal" : "that bound", result.BoundBasis);
        string?[] findings = matching.Options.Goal switch
        {
            Goal.Equitable => [Difference(result, isOptimal, among), unconfirmed],
            Goal.MostPlaced =>
            [
                Placed(result),
                MostPlaced(result, isOptimal),
                unconfirmed,
                Minimums(result, matching.Market),
            ],
            var goal => [Value(result, goal), unconfirmed],
        };
        return Phrase.Join(
            " ",
            [
                string.Join(' ', findings.OfType<string>()),
                result.WhyUnfinished,
                "This goal gives up the guarantee that honesty is safe.",
            ]
        );
    }

    public static string Unconfirmed(string claim, Basis basis) =>
        $"The proved checker does not confirm {claim}: {(claim == "that" ? "it" : "that")} rests on "
        + $"{(basis == Basis.Solver ? "the CP-SAT solver" : "tested code")}.";

    private static string Value(Optimality result, Goal goal) =>
        $"Its value for the goal \"{goal.Keyword()}\" is {Wording.Number(result.Value)}, "
        + $"and the best that is not ruled out is {Wording.Number(result.Bound)}.";

    private static string Difference(Optimality result, bool isOptimal, string among) =>
        $"The two sides' sums of ranks differ by {Wording.Number(result.Value)}, "
        + (
            isOptimal
                ? $"which is the least of {among}."
                : $"which is not known to be optimal: the search ended with {Wording.Number(result.Bound)} not ruled "
                    + "out."
        );

    private static string Placed(Optimality result)
    {
        var comparison = (result.Value - result.Baseline) switch
        {
            0 => "the same as",
            > 0 and var gain => $"{Wording.Number(gain)} more than",
            var loss => $"{Wording.Number(-loss)} fewer than",
        };
        return $"It places {Wording.Number(result.Value)}, {comparison} breaking ties in the usual way.";
    }

    private static string MostPlaced(Optimality result, bool isOptimal)
    {
        var rivals = result.CanMeetMinimums == true ? "stable matching that meets the minimums" : "stable matching";
        if (isOptimal)
        {
            return $"That is optimal: no {rivals} places more.";
        }

        // The minimums count before size, so reaching the bound is not enough while they are undecided.
        return result.Value == result.Bound
            ? $"No {rivals} places more."
            : $"That is not known to be optimal: the search ended with up to {Wording.Number(result.Bound)} "
                + "not ruled out.";
    }

    private static string? Minimums(Optimality result, Market market)
    {
        const string Meets = "meets every host's minimum, so this is the best found without them.";
        return result.CanMeetMinimums switch
        {
            false => $"No stable matching {Meets} {Unconfirmed("that none meets them", result.MinimumsBasis)}",
            null when market.HostSide.Minimums?.Any(minimum => minimum > 0) == true =>
                $"No stable matching was found that {Meets}",
            _ => null,
        };
    }
}
