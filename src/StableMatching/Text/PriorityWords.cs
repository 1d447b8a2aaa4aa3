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

    /// <summary>
    /// What each of those who were taken had over a letter's reader, such as: with a higher "Grade" than yours (55).
    /// It gives no value but the reader's. Null if the host's own list may have decided.
    /// </summary>
    public static string? Advantage(PriorityPolicy policy, PriorityFinding finding, Addressee to)
    {
        var host = finding.Own.Host;
        if (!finding.IsBehind || (finding.Last is null && !policy.GaveNoList[host]))
        {
            return null;
        }

        // Where the last one is withheld, to stop at the column that decided would tell their earlier values.
        var all = policy.ColumnsAt(host);
        var count = finding.Last is { } last ? Split(policy, finding.Own, last).Equal.Length + 1 : all.Length;
        Priority[] columns = [.. all.Take(count).Where(column => policy.LevelOf(column, finding.Own) > 0)];
        var marks = Array.FindAll(columns, column => column.IsYesOrNo);
        var here = Array.Exists(marks, column => column.Kind == PriorityKind.NamedHost) ? " for this choice" : "";
        var ways = columns.Except(marks).Select(column => Better(policy, finding, column, to)).ToList();
        if (marks.Length > 0)
        {
            ways.Insert(0, Wording.List(Array.ConvertAll(marks, Name), "or", most: int.MaxValue) + here);
        }

        return $"with {string.Join(", or with ", ways)}";
    }

    /// <summary>
    /// The order of the stated priorities, for those to whom they were applied; null if there are none.
    /// </summary>
    public static string? InOrder(PriorityPolicy? policy) =>
        policy is { Stated: [_, ..] stated }
            ? $"Priority goes by {string.Join(", then by ", stated.Select(Name))}."
            : null;

    /// <summary>The applicant's own values, in a sentence after a space.</summary>
    public static string Counted(PriorityPolicy policy, PriorityFinding finding, string applicant) =>
        $" What counted for {applicant} was {Listed(policy, finding, policy.ColumnsAt(finding.Own.Host))}.";

    private static string Better(PriorityPolicy policy, PriorityFinding finding, Priority column, Addressee to)
    {
        if (finding.WithholdsOwn(column))
        {
            return $"a higher priority on {Name(column)}";
        }

        var level = policy.LevelOf(column, finding.Own);
        var better = column.Kind switch
        {
            PriorityKind.Lowest when level != column.LastLevel => column.HoldsDates ? "an earlier" : "a lower",
            PriorityKind.Highest when level != column.LastLevel => column.HoldsDates ? "a later" : "a higher",
            _ => "a higher priority on",
        };
        return $"{better} {Name(column)} than {to.Own} ({InUnits(column, level)})";
    }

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
