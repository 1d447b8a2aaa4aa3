namespace StableMatching.App;

/// <summary>Why there is no result to show.</summary>
internal static class NoResult
{
    /// <summary>Such as "The minimums cannot all be met".</summary>
    public static string Headline(AllocationImpasse impasse) =>
        impasse switch
        {
            { Shortage: not null } => "The minimums cannot all be met",
            { NoneExists: not null } => "The limits and rules cannot all be kept",
            _ => "No way was found to keep all the limits and rules",
        };

    public static Html Show(Visit visit)
    {
        var method = Method.In(visit.State, visit.Loaded);
        var words = new MethodWords(visit);
        var refused = $"{words.Quoted(method)} cannot be used here";
        try
        {
            return method.Suits(visit.Loaded)
                ? Explained(visit, ((AllocatedMarket)visit.Solved).Impasse!)
                : Alert(refused, [words.WhyNot(method)]);
        }
        catch (InvalidInputException refusal)
        {
            return Alert(refused, refusal.Problems.Select(problem => Wording.Capital(visit.Describe(problem))));
        }
    }

    private static Html Explained(Visit visit, AllocationImpasse impasse)
    {
        string[] reasons = [.. ShortageWords.Reasons(impasse).Select(visit.Word)];
        if (impasse.WhyUnfinished is { } unfinished)
        {
            return Alert(Headline(impasse), ["There may still be one.", visit.Word(unfinished)]);
        }

        return $"""
            {Alert(Headline(impasse), reasons.Skip(1))}
            <details id="certainty"><summary>How this is known</summary><p>{reasons[0]}</p></details>
            """;
    }

    private static Html Alert(string headline, IEnumerable<string> sentences) =>
        $"""<div role="alert">{Charts.Verdict("bad outcome", headline, sentences)}</div>""";
}
