namespace StableMatching.App;

/// <summary>Questions that cannot be answered as they are put.</summary>
internal static class QuestionFaults
{
    private static Phrase Who => QuestionSettings.Who.Named;

    private static Phrase All => QuestionSettings.All.Named;

    private static Phrase Draws => QuestionSettings.Draws.Named;

    public static Problem NoQuestion() =>
        Fault.Of(
            "explain needs a question. Add "
                + Who
                + " NAME, "
                + All
                + ", "
                + QuestionSettings.WaitingLists.Named
                + ", "
                + QuestionSettings.CutOffs.Named
                + " or "
                + Draws
                + " N."
        );

    public static Problem SeparateQuestions(SettingName[] questions) =>
        Fault.Of(
            Phrase.Join(", ", questions[..^1].Select(question => question.Named))
                + " and "
                + questions[^1].Named
                + " are separate questions. Ask one at a time."
        );

    public static Problem ColumnsWithoutMatching() =>
        Fault.Of(
            "A matching's columns or sheet are named, but no matching. Give one with "
                + ResultSettings.GivenMatching.Named
                + "."
        );

    public static Problem DrawsOfAGivenMatching() =>
        Fault.Of(Draws + " solves the market afresh. Leave out " + ResultSettings.GivenMatching.Unset + ".");

    public static Problem OnlyForAnAllocation(SettingName setting) =>
        Fault.Of(
            setting.Named
                + " is for an allocation. Add the goal that it had, such as "
                + AllocationSettings.Goal.As(AllocationGoal.MinCost)
                + "."
        );

    public static Problem OnlyForAMatching(SettingName setting) =>
        Fault.Of(
            setting.Named
                + " is for a stable matching, and this goal is an allocation's. Leave out "
                + setting.Unset
                + ", and ask "
                + Who
                + " or "
                + All
                + "."
        );

    /// <summary>Every reason says that a choice would be no better overall, which is true only of the best.</summary>
    public static Problem AllocationNotExplained(Place place, AllocationAudit audit)
    {
        Phrase example = audit switch
        {
            { MayPlaceEveryone: true } => ", such as " + AllocationSettings.PlaceEveryone.Named,
            { ValidWith: { } minimums } => ", such as " + AllocationSettings.Minimums.As(minimums),
            _ => (Phrase)"",
        };
        return Fault.At(
            place,
            "only an allocation that is the best for its goal can be explained. "
                + audit.Sentences.First()
                + " Give the input, the goal and the options that it was made with"
                + example
                + "."
        );
    }

    public static Problem NoParticipant(SettingName detail) =>
        Fault.Of(detail.Named + " needs a participant. Add " + Who + " NAME.");

    public static Problem PositionsWithoutLetters() =>
        Fault.Of(QuestionSettings.ShowPositions.Named + " belongs to " + All + ". Add that, or leave this out.");

    public static Problem ChangesWithoutLetters() =>
        Fault.Of(QuestionSettings.ChangedOnly.Named + " belongs to " + All + ". Add that, or leave this out.");

    public static Problem ChangesWithoutEarlierResult() =>
        Fault.Of(
            QuestionSettings.ChangedOnly.Named
                + " needs an earlier result to compare with. Give one with "
                + ResultSettings.Since.Named
                + " or "
                + Settings.Keep.Named
                + "."
        );

    public static Problem DrawsSinceAResult() =>
        Fault.Of(
            QuestionSettings.Draws.Named
                + " gives many results, so there is no one to compare. Leave out "
                + ResultSettings.Since.Unset
                + "."
        );

    public static Problem DrawsForAHost() =>
        Fault.Of(
            Draws + " gives the chances of applicants. Leave out " + Without(QuestionSettings.Side, Side.Hosts) + "."
        );

    public static Problem DrawsWithoutLottery() =>
        Fault.Of(Draws + " needs a lottery. Leave out " + Without(ResultSettings.Ties, TieBreak.Listed) + ".");

    public static Problem RoommatesHaveNoHosts() =>
        Fault.Of(
            "a roommates market has no hosts, and so no cut-offs or waiting lists. Ask " + Who + " or " + All + "."
        );

    public static Problem NameOnBothSides(SettingName setting, string name) =>
        Fault.Of(
            Given(setting, name)
                + "is both an applicant and a host. Add "
                + QuestionSettings.Side.As(Side.Applicants)
                + " or "
                + QuestionSettings.Side.As(Side.Hosts)
                + ".",
            [("name", name)]
        );

    public static Problem AmbiguousParticipant(SettingName setting, string name, NameIndex known, Side side) =>
        Fault.Of(Given(setting, name) + known.ExplainUnknown(name, side), [("name", name)]);

    public static Problem NameOnOtherSide(SettingName setting, string name, Side wanted) =>
        Fault.Of(
            Given(setting, name) + $"is one of the {wanted.Other().Plural()}. Name one of the {wanted.Plural()} here.",
            [("name", name)]
        );

    public static Problem NameOfAGroup(SettingName setting, string name, string explanation) =>
        Fault.Of(Given(setting, name) + explanation, [("name", name)]);

    public static Problem UnknownParticipant(SettingName setting, string name, Side[] sides, string? nearest) =>
        Fault.Of(
            Given(setting, name)
                + $"is not one of the {string.Join(" or ", sides.Select(side => side.Plural()))}. "
                + (nearest is null ? "Spell the name as the input does." : $"Did you mean {Wording.Quote(nearest)}?"),
            [("name", name), ("nearest", nearest)]
        );

    public static Problem NoSuchAlgorithm(int number) =>
        Fault.Of(
            $"there is no Algorithm {number}. Give "
                + QuestionSettings.Algorithm.Named
                + $" {AlgorithmTrace.First}..{AlgorithmTrace.Last}.",
            [("value", number)]
        );

    private static Phrase Given(SettingName setting, string name) => setting.Named + $" {Wording.Quote(name)} ";

    private static Phrase Without(SettingName setting, Enum value) =>
        new(new Remedy(setting.Key, setting.Member) { Value = value.Keyword(), LeaveOut = true });
}
