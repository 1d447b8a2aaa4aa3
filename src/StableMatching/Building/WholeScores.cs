namespace StableMatching.Building;

/// <summary>A market's scores as whole numbers, which add up without rounding.</summary>
/// <param name="OfEntries">For each entry of the applicants' lists, its score times a power of ten.</param>
/// <param name="Decimals">That power.</param>
internal sealed record WholeScores(int[][] OfEntries, int Decimals)
{
    /// <summary>So many that the two sides' scores still add up to an <see cref="int"/>.</summary>
    private const int MostDigits = 9;

    private static readonly double[] PowersOfTen = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

    /// <summary>
    /// Null unless the goal is the highest sum of scores, which the market must support. A host's score that is missing
    /// adds nothing.
    /// </summary>
    /// <exception cref="InvalidInputException">An applicant's score is missing, or one has too many digits.</exception>
    public static WholeScores? For(Market market, AllocateOptions options)
    {
        if (options.Goal != AllocationGoal.MaxScore)
        {
            return null;
        }

        var weighsHosts = options.Weigh == Weighing.Both && !market.IsRoommates;
        RequireScores(market);
        Side[] sides = weighsHosts ? [Side.Applicants, Side.Hosts] : [Side.Applicants];
        var decimals = sides.Max(side => DecimalsOf(market, side));
        var whole = Scaled(market, Side.Applicants, decimals);
        if (weighsHosts)
        {
            AddHosts(market, whole, Scaled(market, Side.Hosts, decimals));
        }

        return new WholeScores(whole, decimals);
    }

    /// <summary>Whether <see cref="For"/> would take them.</summary>
    public static bool CanBeMade(Market market, AllocateOptions options)
    {
        try
        {
            _ = For(market, options);
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    private static void RequireScores(Market market)
    {
        var problems = new ProblemList();
        var side = market.ApplicantSide;
        for (var applicant = 0; applicant < side.Count; applicant++)
        {
            var position = side.Scores![applicant] is { } row ? Array.FindIndex(row, double.IsNaN) : 0;
            if (position >= 0 && position < side.WrittenLength(applicant))
            {
                var who = new Who(market.Seekers.Noun(), market.Applicants[applicant]);
                problems.Add(ScoreFaults.MissingScore(who, market.Hosts[side.Choices[applicant][position]]));
            }
        }

        problems.ThrowIfAny();
    }

    /// <summary>The fewest decimals with which every score of a side is written exactly.</summary>
    private static int DecimalsOf(Market market, Side side)
    {
        var decimals = 0;
        foreach (var (owner, row) in market[side].Scores!.Index())
        {
            for (var position = 0; position < row?.Length; position++)
            {
                while (!double.IsNaN(row[position]) && !IsExact(row[position], decimals))
                {
                    decimals++;
                    if (decimals > MostDigits)
                    {
                        throw TooLong(market, side, owner, position);
                    }
                }
            }
        }

        return decimals;
    }

    /// <summary>
    /// Division rounds as parsing does, so it gives the score back just if that was the decimal written.
    /// </summary>
    private static bool IsExact(double score, int decimals) =>
        Math.Round(score * PowersOfTen[decimals]) / PowersOfTen[decimals] == score;

    private static int[][] Scaled(Market market, Side side, int decimals)
    {
        var rows = Array.ConvertAll(market[side].Choices, list => new int[list.Length]);
        foreach (var (owner, row) in market[side].Scores!.Index())
        {
            for (var position = 0; position < row?.Length; position++)
            {
                var whole = double.IsNaN(row[position]) ? 0 : Math.Round(row[position] * PowersOfTen[decimals]);
                rows[owner][position] =
                    Math.Abs(whole) <= PowersOfTen[MostDigits]
                        ? (int)whole
                        : throw TooLong(market, side, owner, position);
            }
        }

        return rows;
    }

    private static void AddHosts(Market market, int[][] ofApplicants, int[][] ofHosts)
    {
        var backPositions = ListKernel.BackPositions(market);
        var entry = 0;
        foreach (var (applicant, list) in market.ApplicantSide.Choices.Index())
        {
            for (var position = 0; position < list.Length; position++, entry++)
            {
                if (backPositions[entry] >= 0)
                {
                    ofApplicants[applicant][position] += ofHosts[list[position]][backPositions[entry]];
                }
            }
        }
    }

    private static InvalidInputException TooLong(Market market, Side side, int owner, int position)
    {
        var scorers = market[side];
        var who = new Who(market.Own(side).Noun(), scorers.Names[owner]);
        var scored = market[side.Other()].Names[scorers.Choices[owner][position]];
        return new(ScoreFaults.ScoreTooLong(who, scored, scorers.Scores![owner]![position], MostDigits));
    }
}
