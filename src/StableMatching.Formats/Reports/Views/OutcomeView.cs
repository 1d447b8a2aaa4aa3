namespace StableMatching.Formats.Reports;

/// <summary>How a result came out. It leads the report, and stands above the page's tabs.</summary>
internal static class OutcomeView
{
    public static Html Show(ShownOutcome shown, ViewContext context)
    {
        var words = new OutcomeWords(shown, context.Nouns);
        string[] shortfalls = [.. words.Shortfalls];
        var isWell = shortfalls.Length == 0 && shown is not ShownMatching { Matching.Impasse: not null };
        return $"""
            <div class="verdict outcome {(isWell ? "good" : "ask")}"><p class="headline">{words.Headline}</p>
            {Html.Each(shortfalls, sentence => $"""<p class="shortfall">{sentence}</p>""")}
            {Html.Each(words.Particulars, sentence => $"<p>{sentence}</p>")}
            <p class="promise">{PlainGuarantee.Of(shown, context)}</p></div>
            """;
    }
}
