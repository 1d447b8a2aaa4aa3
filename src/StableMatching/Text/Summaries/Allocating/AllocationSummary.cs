namespace StableMatching.Text;

/// <summary>An allocation in sentences: how it came out, what is guaranteed of it, and what that costs.</summary>
/// <param name="allocation">The allocation.</param>
/// <param name="comparison">Null where hosts rank nobody.</param>
internal sealed class AllocationSummary(Allocation allocation, StableComparison? comparison)
{
    private readonly Market market = allocation.Market;
    private readonly Placements placements = allocation.Placements;

    public StableComparison? Comparison => comparison;

    public IEnumerable<Phrase> All => [.. Outcome, .. Theorems];

    /// <summary>How it came out, and what would place more.</summary>
    public IEnumerable<Phrase> Outcome =>
        [.. Present(PlacementWords.Headline(placements), Closed(), UnderMinimum(), Choices()), .. Findings];

    /// <summary>What is guaranteed of it, and what is not.</summary>
    public IEnumerable<Phrase> Theorems => [.. Verdict, .. Price];

    /// <summary>Whether it is the best, and what that rests on.</summary>
    public IEnumerable<Phrase> Verdict =>
        allocation.BasisOf(Claim.Optimal) switch
        {
            Basis.Certified => Present(GoalWords.Optimal(allocation, Basis.Certified)),
            { } basis => Present(GoalWords.Optimal(allocation, basis), GoalWords.Fits),
            null => [NotKnownToBeOptimal(), GoalWords.Fits],
        };

    /// <summary>What it gives up beside a stable matching.</summary>
    public IEnumerable<Phrase> Price => Present(Instability(), StableInstead(), Honesty());

    private IEnumerable<Phrase> Findings =>
        [
            .. new AllocationAdvice(allocation).Sentences(),
            .. RuleSummary.Of(allocation),
            .. Present(OneWay()),
            TieWords.HowEqualsWereChosen(allocation.Seed),
            .. Present(
                allocation.MayNotRepeat ? "The search did not finish, so a repeat may give another result." : null
            ),
        ];

    private static IEnumerable<Phrase> Present(params string?[] sentences) =>
        sentences.OfType<string>().Select(sentence => (Phrase)sentence);

    private static string? Joined(params string?[] sentences) =>
        string.Join(' ', sentences.OfType<string>()) is { Length: > 0 } joined ? joined : null;

    private string? Closed() =>
        allocation.Closed.Count == 0
            ? null
            : $"{GoalWords.ClosedLead}: {Wording.List([.. allocation.Closed.Select(Wording.Quote)], most: 100)}.";

    private string? UnderMinimum() =>
        allocation.Options.Minimums == Minimums.Ignore
            ? Joined(PlacementWords.UnderMinimum(placements), PlacementWords.GroupsUnderMinimum(placements))
            : null;

    /// <summary>Where everyone is to be placed, a host's entry counts even if the applicant did not list it.</summary>
    private string? OneWay()
    {
        if (!allocation.Options.PlaceEveryone || market.IsRoommates)
        {
            return PlacementWords.OneWay(market.OneWayEntries(allocation.BackPositions));
        }

        var refused = allocation.BackPositions.AsSpan().Count(-1);
        return refused == 0
            ? null
            : $"Ignored {Wording.Count(refused, "choice")} of a host that does not list the applicant.";
    }

    private string? Choices() =>
        PlacementWords.Choices(placements) is { } choices
            ? $"{choices} That is {GoalWords.Sum(allocation.Task, allocation.Figures)}."
            : null;

    private Phrase NotKnownToBeOptimal() =>
        Phrase.Join(
            " ",
            [
                "Not known to be optimal: it is the best that a search found.",
                $"An allocation is optimal if {GoalWords.Steps(allocation.Task)}.",
                allocation.WhyUnfinished,
            ]
        );

    private string? Instability()
    {
        if (comparison is null)
        {
            return null;
        }

        if (comparison.BlockingPairs is not { } count)
        {
            return "It need not be stable.";
        }

        var proviso = string.Concat(Provisos(comparison).Select(each => $", {each}"));
        var blocking = $"{Wording.Count(count, "blocking pair")}, {Stability.Weak.Blocking()}";
        return count == 0
            ? $"It has no blocking pair{proviso}, though stability was not sought."
            : $"It is not stable: it has {blocking}{proviso}.";
    }

    private IEnumerable<string> Provisos(StableComparison counted)
    {
        if (allocation.Closed.Count > 0)
        {
            yield return "taking the closed hosts as open";
        }

        if (counted.KeepsPlaces)
        {
            yield return "once kept places come first";
        }

        if (counted.LeftAside > 0)
        {
            yield return market.IsRoommates
                ? $"taking as unpaired those in the {Wording.Count(counted.LeftAside, "pair")} made outside the lists"
                : $"taking as free the {Wording.Count(counted.LeftAside, "seat")} given outside the lists";
        }

        if (counted.IgnoresCompany)
        {
            yield return "leaving aside who must be apart or together";
        }
    }

    private string? StableInstead()
    {
        if (comparison?.Stable is not { } stable)
        {
            return comparison is null ? null : "No stable matching was found to compare it with.";
        }

        var verb = market.IsRoommates ? "pairs" : "places";
        var rules = comparison.IgnoresCompany ? " without the rules on who is apart or together" : "";
        var places = market.Features.HasFlag(Features.SeveralPlaces)
            ? $" in {Wording.Count(stable.Placements.Count, "seat")}"
            : "";
        var choices = PlacementWords.Choices(stable.Placements) is { } counts ? $" {counts}" : "";
        var missed = UnmetMinimums.Of(allocation.Task, stable.Placements.Indices) is { Seats: > 0 } unmet
            ? $" It misses the minimums by {Wording.Count(unmet.Seats, "seat")}."
            : "";
        return $"For comparison, a stable matching{rules} {verb} {Wording.Number(stable.Placed)}{places}, "
            + $"with {GoalWords.Sum(allocation.Task, stable)}.{choices}{missed}";
    }

    private string Honesty() =>
        "Honesty may not pay: a short list can be rewarded"
        + (allocation.Options.Goal == AllocationGoal.MaxScore ? ", and so can an extreme score" : "")
        + ". Ask everyone for the same number of choices.";
}
