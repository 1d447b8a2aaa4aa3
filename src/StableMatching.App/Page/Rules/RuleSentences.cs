namespace StableMatching.App;

/// <summary>Rules as an organiser would say them.</summary>
internal static class RuleSentences
{
    /// <summary>The market, if there is one, tells a host from an applicant.</summary>
    public static string Of(Rule rule, Nouns nouns, Market? market)
    {
        var (kind, who, whom) = rule;
        var isHost = IsOfHost(rule, market);
        return kind switch
        {
            RuleKind.Out when isHost => $"{who} takes nobody.",
            RuleKind.Out => $"{who} has withdrawn.",
            RuleKind.Same when nouns.OfRoommates => $"Both in a pair must have the same {who}.",
            RuleKind.Same => $"Each {nouns.Applicant.One} must have the same {who} as their {nouns.Host.One}.",
            _ when nouns.OfRoommates || kind is RuleKind.Apart or RuleKind.Together =>
                $"{who} and {whom} {Verb(kind, nouns)}.",
            _ when isHost => $"{whom} {Verb(kind, nouns)} {who}.",
            _ => $"{who} {Verb(kind, nouns)} {whom}.",
        };
    }

    /// <summary>A row of the page's table of rules.</summary>
    public static string OfRow(string[] row, Nouns nouns, Market? market = null) =>
        (RuleIn(row), SeatRow.KindOf(row[0])) switch
        {
            ({ } rule, _) => Of(rule, nouns, market),
            (_, { IsMinimum: true }) => $"{row[1]} has a minimum of {row[2]}.",
            (_, not null) => $"{row[1]} has {row[2]} {(row[2] == "1" ? "seat" : "seats")}.",
            _ => string.Join(", ", row),
        };

    /// <summary>Null for a row that sets a number.</summary>
    public static Rule? RuleIn(string[] row) =>
        Keywords.Find<RuleKind>(row[0]) is { } kind ? new Rule(kind, row[1], row[2].Length == 0 ? null : row[2]) : null;

    public static string Verb(RuleKind kind, Nouns nouns) =>
        kind switch
        {
            RuleKind.Must or RuleKind.Together when nouns.OfRoommates => "must be together",
            _ when nouns.OfRoommates => "must never be together",
            RuleKind.Must => "must get",
            RuleKind.Never => "must never get",
            RuleKind.Together => $"must get the same {nouns.Host.One}",
            _ => $"must never get the same {nouns.Host.One}",
        };

    /// <summary>Whether its first name is a host's.</summary>
    public static bool IsOfHost(Rule rule, Market? market) =>
        (rule.Kind == RuleKind.Out && HeaderWords.SideOf(rule.Whom ?? "") == Side.Hosts)
        || (market?.ApplicantSide.Names.Find(rule.Who) < 0 && market.HostSide.Names.Find(rule.Who) >= 0);
}
