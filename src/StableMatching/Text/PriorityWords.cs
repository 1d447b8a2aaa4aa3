namespace StableMatching.Text;

/// <summary>Speaks of priorities in the words and units of the organiser's own columns.</summary>
internal static class PriorityWords
{
    private static readonly string[] Units =
    [
        "km",
        "m",
        "mi",
        "miles",
        "metres",
        "meters",
        "min",
        "mins",
        "minutes",
        "hours",
        "days",
        "months",
        "years",
        "points",
        "pts",
        "%",
    ];

    /// <summary>How the stated priorities were read; null if there are none.</summary>
    public static string? Describe(PriorityPolicy? policy)
    {
        if (policy is not { Stated: [_, ..] stated })
        {
            return null;
        }

        var columns = string.Join(", then by ", stated.Select(Describe));
        var hasLists = policy.Columns.Length > stated.Length || policy.GaveNoList.Contains(false);
        return $"Hosts rank by {columns}{(hasLists ? ", and only then by their own lists" : "")}.";
    }

    /// <summary>A value as a cell of output holds it; null for a blank.</summary>
    public static string? Value(Priority column, int level)
    {
        if (column.IsYesOrNo)
        {
            return level == 0 ? "yes" : "no";
        }

        return level == column.LastLevel ? null : column.TextOf(level);
    }

    /// <summary>
    /// The sentences that set an applicant's values against the last one taken, each after a space.
    /// <paramref name="positions"/> follows where the columns leave it to the host's own list.
    /// </summary>
    public static string Compare(PriorityPolicy policy, PriorityFinding finding, string applicant, string positions)
    {
        var alone = Counted(policy, finding, applicant);
        if (finding.Last is not { } last)
        {
            return alone + positions;
        }

        var (equal, deciding) = Split(policy, finding.Own, last);
        var alike =
            equal.Length == 0
                ? ""
                : $" The last one taken and {applicant} are equal on {Listed(policy, finding, equal)}.";
        if (deciding is null)
        {
            return alike + positions;
        }

        var (cutOff, own) = (policy.LevelOf(deciding, last), policy.LevelOf(deciding, finding.Own));

        // Someone may be in a seat for another reason than these columns, and then they decided nothing.
        if (cutOff > own)
        {
            return alone;
        }

        var decided = $"{alike} {Name(deciding)} decided: it is";
        return finding.WithholdsLast(policy, deciding)
            ? $"{decided} {InUnits(deciding, own)} for {applicant}, and the last one taken came before that."
            : $"{decided} {InUnits(deciding, cutOff)} for the last one taken, "
                + $"and {InUnits(deciding, own)} for {applicant}.";
    }

    /// <summary>As <see cref="Compare"/>, more briefly: what decided, and the reader's own values before it.</summary>
    public static string ForLetter(PriorityPolicy policy, PriorityFinding finding, string applicant)
    {
        if (
            finding.Last is not { } last
            || Split(policy, finding.Own, last) is not (var equal, { } deciding)
            || policy.LevelOf(deciding, last) > policy.LevelOf(deciding, finding.Own)
        )
        {
            return Counted(policy, finding, applicant);
        }

        var own = $"{InUnits(deciding, policy.LevelOf(deciding, finding.Own))} for {applicant}";
        var values = finding.WithholdsLast(policy, deciding)
            ? own
            : $"{InUnits(deciding, policy.LevelOf(deciding, last))} for the last place given, and {own}";
        var after = equal.Length == 0 ? "It" : $"After {Listed(policy, finding, equal)}, it";
        return $" {after} came down to {Name(deciding)}: {values}.";
    }

    /// <summary>
    /// The order of the stated priorities, for those to whom they were applied; null if there are none.
    /// </summary>
    public static string? InOrder(PriorityPolicy? policy) =>
        policy is { Stated: [_, ..] stated }
            ? $"Priority goes by {string.Join(", then by ", stated.Select(Name))}."
            : null;

    private static string Counted(PriorityPolicy policy, PriorityFinding finding, string applicant) =>
        $" What counted for {applicant} was {Listed(policy, finding, policy.ColumnsAt(finding.Own.Host))}.";

    private static string Listed(PriorityPolicy policy, PriorityFinding finding, Priority[] columns) =>
        Wording.List(
            Array.ConvertAll(columns, column =>
                finding.WithholdsOwn(column)
                    ? Name(column)
                    : $"{Name(column)} ({InUnits(column, policy.LevelOf(column, finding.Own))})"
            )
        );

    /// <summary>The first columns, on which the two are equal, and the next if there is one.</summary>
    private static (Priority[] Equal, Priority? Deciding) Split(PriorityPolicy policy, Candidacy own, Candidacy last)
    {
        var columns = policy.ColumnsAt(own.Host);
        Priority[] equal =
        [
            .. columns.TakeWhile(column => policy.LevelOf(column, own) == policy.LevelOf(column, last)),
        ];
        return (equal, columns.ElementAtOrDefault(equal.Length));
    }

    private static string Describe(Priority column)
    {
        var order = column.Kind switch
        {
            PriorityKind.Yes => "yes first",
            PriorityKind.NamedHost => "those who name the host first",
            PriorityKind.Lowest => column.HoldsDates ? "earliest first" : "lowest first",
            PriorityKind.Highest => column.HoldsDates ? "latest first" : "highest first",
            _ => string.Join(" > ", Enumerable.Range(0, column.LastLevel).Select(column.TextOf)),
        };
        var isPerChoice = column is { IsPerChoice: true, Kind: not PriorityKind.NamedHost };
        var blanks = column.IsYesOrNo ? 0 : column.Levels.AsSpan().Count(column.LastLevel);
        return $"{Wording.Quote(column.Header)} ({(isPerChoice ? "for each choice, " : "")}{order}"
            + $"{(blanks > 0 ? $", with {Wording.Count(blanks, "blank")} last" : "")})";
    }

    private static string Name(Priority column) =>
        Wording.Quote(UnitOf(column) is null ? column.Header : column.Header[..column.Header.LastIndexOf('(')].Trim());

    private static string InUnits(Priority column, int level) =>
        (Value(column, level), UnitOf(column)) switch
        {
            (null, _) => "blank",
            (var value, "%") => $"{value.TrimEnd('%')}%",
            (var value, { } unit) => $"{value} {unit}",
            (var value, _) => value,
        };

    /// <summary>The "km" of "Distance (km)". Other words in brackets are part of the name.</summary>
    private static string? UnitOf(Priority column)
    {
        var header = column.Header;
        var open = header.LastIndexOf('(');
        var unit = open > 0 && header.EndsWith(')') ? header[(open + 1)..^1] : "";
        var isNumber = column.Kind is PriorityKind.Lowest or PriorityKind.Highest;
        return isNumber && Units.Contains(unit, StringComparer.OrdinalIgnoreCase) ? unit : null;
    }
}
