namespace StableMatching.App;

/// <summary>The verdict on someone else's matching, and the pairs that block it.</summary>
internal static class AuditView
{
    public static Html Show(Audit audit, Phrase[] sentences, ViewContext context)
    {
        var verdict = Charts.Verdict(
            audit.IsStable ? "good" : "bad",
            $"That matching is {audit.Status.Keyword()}",
            sentences.Where(sentence => !sentence.IsAssumption).Select(context.Say)
        );
        var blocking = new Listing(
            "blocking-rows",
            "Blocking pairs",
            context.Nouns.Applicant.One,
            $"would rather be with {context.Nouns.Host.One}"
        );
        return $"""
            <div role="status">{verdict}{Charts.Assumptions(sentences, context.Say)}</div>
            {Html.If(
                audit.BlockingPairs.Count > 0,
                blocking.Of(context, audit.BlockingPairs, pair => [pair.Applicant, pair.Host], Row))}
            """;
    }

    private static Html Row(Pair pair) =>
        $"""
            <th scope="row">{pair.Applicant}</th><td>{pair.Host} {Html.Maybe(pair.Terms, terms => $"({terms})")}</td>
            """;
}
