namespace StableMatching.App;

/// <summary>What a user asks about a result. Exactly one question must be asked.</summary>
public sealed record Question
{
    /// <summary>Why this one got nothing better; or, with <see cref="Draws"/>, this one's chances.</summary>
    public string? Who { get; init; }

    /// <summary>The side of <see cref="Who"/>, for a name that both sides have.</summary>
    public Side? Side { get; init; }

    /// <summary>Only why <see cref="Who"/> is not with this one.</summary>
    public string? With { get; init; }

    /// <summary>Every applicant's letter.</summary>
    public bool All { get; init; }

    /// <summary>Whether the letters give positions and cut-offs in hosts' lists.</summary>
    public bool ShowPositions { get; init; }

    /// <summary>Whether the letters are only for those whose result is not that of the earlier round.</summary>
    public bool ChangedOnly { get; init; }

    public bool WaitingLists { get; init; }

    public bool CutOffs { get; init; }

    /// <summary>The chances over this many lotteries.</summary>
    public int? Draws { get; init; }

    /// <summary>A stable matching or an allocation to explain, in place of finding one.</summary>
    public InputFile? Matching { get; init; }

    /// <summary>Refuses what no market could answer, so that a front end need not read the files first.</summary>
    /// <exception cref="InvalidInputException">
    /// Not one question is asked, or a detail does not belong to it.
    /// </exception>
    public void Validate(SolveRequest request)
    {
        if (Matching is null && request.Claim != new MatchingOptions())
        {
            throw new InvalidInputException(QuestionFaults.ColumnsWithoutMatching());
        }

        if ((OfTheOtherKind(request) ?? FirstFault(request.Options)) is { } fault)
        {
            throw new InvalidInputException(fault);
        }
    }

    /// <summary>
    /// Null unless something that belongs to a stable matching is asked of an allocation, or the reverse.
    /// </summary>
    private Problem? OfTheOtherKind(SolveRequest request)
    {
        if (!request.Allocates)
        {
            var stray = SettingCatalogue
                .Allocating.Except(SettingCatalogue.Solving)
                .FirstOrDefault(request.Stated.Contains);
            return stray is null ? null : QuestionFaults.OnlyForAnAllocation(stray.Name);
        }

        SettingName?[] strays =
        [
            .. SettingCatalogue
                .Solving.Except(SettingCatalogue.Allocating)
                .Intersect(request.Stated)
                .Select(each => each.Name),
            .. Asked().Except([QuestionSettings.Who, QuestionSettings.All]),
            ShowPositions ? QuestionSettings.ShowPositions : null,
        ];
        return strays.OfType<SettingName>().Select(QuestionFaults.OnlyForAMatching).FirstOrDefault();
    }

    private Problem? FirstFault(SolveOptions options) =>
        Asked() switch
        {
            [] => QuestionFaults.NoQuestion(),
            [_, _, ..] several => QuestionFaults.SeparateQuestions(several),
            _ when Draws is not null && Matching is not null => QuestionFaults.DrawsOfAGivenMatching(),
            _ when Draws is not null && With is not null => QuestionFaults.SeparateQuestions([
                QuestionSettings.With,
                QuestionSettings.Draws,
            ]),
            _ when Who is null && With is not null => QuestionFaults.NoParticipant(QuestionSettings.With),
            _ when Who is null && Side is not null => QuestionFaults.NoParticipant(QuestionSettings.Side),
            _ when ShowPositions && !All => QuestionFaults.PositionsWithoutLetters(),
            _ when ChangedOnly && !All => QuestionFaults.ChangesWithoutLetters(),
            _ when Draws < 1 => SettingFaults.TooFew(QuestionSettings.Draws),
            _ when Draws is not null && Side == StableMatching.Side.Hosts => QuestionFaults.DrawsForAHost(),
            _ when Draws is not null && options.Ties == TieBreak.Listed => QuestionFaults.DrawsWithoutLottery(),
            _ => null,
        };

    private SettingName[] Asked()
    {
        (SettingName Question, bool IsAsked)[] questions =
        [
            (QuestionSettings.Draws, Draws is not null),
            (QuestionSettings.Who, Who is not null && Draws is null),
            (QuestionSettings.All, All),
            (QuestionSettings.WaitingLists, WaitingLists),
            (QuestionSettings.CutOffs, CutOffs),
        ];
        return [.. questions.Where(each => each.IsAsked).Select(each => each.Question)];
    }
}
