namespace StableMatching.Formats.Documents;

/// <summary>Makes a rule of its three words, as a table's row and the market file both give them.</summary>
internal static class RuleText
{
    public static bool IsKeyword(string word) => KindOf(word) is not null;

    /// <summary>
    /// Null if the first word is no rule's, which is reported. Each word's place is found by its index.
    /// </summary>
    public static RuleDraft? Draft(string word, string who, string whom, Func<int, Place> placeOf, ProblemList problems)
    {
        if (KindOf(word) is not { } kind)
        {
            problems.Add(UnknownRule(placeOf(0), word));
            return null;
        }

        if (string.IsNullOrWhiteSpace(who))
        {
            problems.Add(RuleWithoutSubject(placeOf(1), kind));
            return null;
        }

        return new RuleDraft(new Rule(kind, who, whom.Length == 0 ? null : whom), placeOf(1), placeOf(2));
    }

    public static Problem UnknownRule(Place place, string word, params string[] otherKeywords) =>
        Fault.At(
            place,
            $"{(word.Length == 0 ? "a blank" : Wording.Quote(word))} is not a rule. "
                + $"Use one of: {string.Join(", ", otherKeywords.Prepend("must, never, out, same, apart, together"))}.",
            [("rule", word)]
        );

    private static RuleKind? KindOf(string word) => Keywords.Find<RuleKind>(word.Trim().ToLowerInvariant());

    private static Problem RuleWithoutSubject(Place place, RuleKind kind) =>
        Fault.At(
            place,
            $"the rule \"{kind.Keyword()}\" needs {(kind == RuleKind.Same ? "a column's header" : "a name")} here. "
                + "Give one, or remove the rule.",
            [("rule", kind)]
        );
}
