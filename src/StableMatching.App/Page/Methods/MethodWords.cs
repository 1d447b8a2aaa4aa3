using System.Diagnostics;

namespace StableMatching.App;

/// <summary>What the methods are called and do, on this data and in the organiser's nouns.</summary>
internal sealed class MethodWords(Visit visit)
{
    private readonly Market market = visit.Loaded.Market;
    private readonly Nouns nouns = visit.Nouns;

    /// <summary>Whether the hosts' order comes from the applicants' columns, and not from lists of their own.</summary>
    public bool GoesByPriority =>
        market.Priorities is not null || visit.State.Reading.ContainsKey(ReadSettings.ScoreColumn.Key);

    private bool GoesByRow => visit.State.ValueOf(SettingCatalogue.Ties) == TieBreak.Listed.Keyword();

    public string Name(Method method) => Describe(method).Name;

    public string Quoted(Method method) => $"“{Name(method)}”";

    public string Does(Method method) => Describe(method).Does;

    /// <summary>For a method that does not suit the market.</summary>
    public string WhyNot(Method method)
    {
        if (method.StableGoal is not null && market.RuleSet?.AboutCompany is not null)
        {
            return $"It cannot keep two {nouns.Applicant.Many} apart or together, as your rules ask.";
        }

        if (method.OverallGoal == AllocationGoal.MaxScore && Method.BestOverall.Suits(visit.Loaded))
        {
            return $"It needs scores, and the {nouns.Applicant.Many} gave none.";
        }

        var problem = Refusal(method);
        if (problem.Remedies.Any(remedy => remedy.Setting == SettingCatalogue.Keep.Key))
        {
            return "It cannot keep the places of an earlier round.";
        }

        return problem.Facts.TryGetValue("features", out var features)
            ? $"It does not work with {Wording.List([.. features.Split(',').Select(Feature)])}."
            : Wording.Capital(visit.Describe(problem));
    }

    private string Feature(string key) =>
        Keywords.Find<Features>(key) switch
        {
            Features.Groups => $"limits that several {nouns.Host.Many} share",
            Features.Terms => "places on different terms",
            Features.Roommates => "people who choose each other",
            Features.SeveralPlaces => $"{nouns.Applicant.Many} who want several places",
            var other => other?.Noun() ?? key,
        };

    /// <summary>It is refused before any work is done.</summary>
    private Problem Refusal(Method method)
    {
        var request = method.RequestIn(new PageState());
        try
        {
            _ = request.Allocates
                ? visit.Loaded.Allocate(request, visit.Monitor)
                : (SolvedMarket)visit.Loaded.Solve(request, visit.Monitor);
        }
        catch (InvalidInputException refusal)
        {
            return refusal.Problems[0];
        }

        throw new UnreachableException($"The method {method.Keyword} is not supported, and yet it ran.");
    }

    private (string Name, string Does) Describe(Method method)
    {
        var most = market.IsRoommates ? "Pairs as many as can be" : "Places as many as can be";
        const string Mutual = "No two would both rather have each other.";
        return ((Enum?)method.StableGoal ?? method.OverallGoal) switch
        {
            Goal.Applicants => DescribeStable(),
            Goal.Hosts => (
                $"Best for the {nouns.Host.Many}",
                $"{Mutual} Where that leaves a choice, the {nouns.Host.Many} get their way."
            ),
            Goal.Egalitarian => (
                "Best for both sides together",
                $"{Mutual} Where that leaves a choice, both sides’ choices add up to the least."
            ),
            Goal.MinRegret => (
                "Kindest to the worst off",
                $"{Mutual} Where that leaves a choice, the lowest choice on either side is as high as can be."
            ),
            Goal.Equitable => (
                "Both sides equally happy",
                $"{Mutual} Where that leaves a choice, it searches for the result that treats the sides most alike."
            ),
            Goal.MostPlaced => (
                "Most placed, with nobody passed over",
                $"{Mutual} It searches for the way of settling ties that places the most."
            ),
            AllocationGoal.MinCost => ("Best overall", $"{most}, at the best choices on average."),
            AllocationGoal.Generous => ("Fewest low choices", $"{most}, and spares as many as it can a low choice."),
            AllocationGoal.Greedy => ("Most first choices", $"{most}, with the most at their first choice."),
            AllocationGoal.MaxScore => ("Highest total score", $"{most}, at the highest scores on average."),
            _ => (Wording.Capital(method.Keyword.Replace('-', ' ')), ""),
        };
    }

    private (string Name, string Does) DescribeStable()
    {
        var each = $"Each {nouns.Applicant.One} gets the best choice";
        if (market.IsRoommates)
        {
            return ("Pairs that last", "Looks for pairs in which no two people would both rather be with each other.");
        }

        if (!market.HostsRank)
        {
            return GoesByRow
                ? ("First come, first served", $"{each} that those listed before them have left.")
                : ("By lottery", $"{each} that their luck in the draw allows.");
        }

        return GoesByPriority
            ? ("By priority", $"{each} that their priority allows.")
            : ("Both sides’ wishes", $"{each} that the {nouns.Host.OfMany} own lists allow.");
    }
}
