namespace StableMatching.Text;

/// <summary>A matching in sentences: how it came out, and what is guaranteed of it.</summary>
internal sealed class MatchingSummary(Matching matching, Prospects prospects = default)
{
    private readonly Market market = matching.Market;

    public IEnumerable<Phrase> All => [.. Outcome, .. Theorems];

    /// <summary>How it came out, and what would place more. A fallback is told of here, so that it is seen.</summary>
    public IEnumerable<Phrase> Outcome =>
        [
            .. Present(
                PlacementWords.Headline(matching.Placements),
                UnderMinimum(),
                GroupsUnderMinimum(),
                PlacementWords.Choices(matching.Placements)
            ),
            .. Findings,
            .. matching.Impasse is null ? [] : Verdict,
        ];

    /// <summary>What is guaranteed of it.</summary>
    public IEnumerable<Phrase> Theorems => [.. matching.Impasse is null ? Verdict : [], .. Present(Certainty())];

    /// <summary>What is guaranteed; or why nothing is stable, and what the fallback is.</summary>
    public IEnumerable<Phrase> Verdict =>
        [
            .. Present(Scope),
            .. matching.Impasse is { } impasse
                ? impasse.Reasons.Concat(impasse.FallbackSentences)
                : GuaranteeWords.Of(matching),
        ];

    /// <summary>Null unless pairs were added, of which the verdict says nothing.</summary>
    public string? Scope =>
        matching.AddedCount == 0 ? null : RestWords.Scope(matching.AddedCount / (market.IsRoommates ? 2 : 1));

    private IEnumerable<Phrase> Findings =>
        RestWords
            .Advice(matching, prospects)
            .Prepend(RestWords.Added(matching))
            .Concat(RuleSummary.Of(matching))
            .Concat(Present(PlacementWords.OneWay(matching.OneWayEntries)))
            .Append(matching.HowTiesWereBroken())
            .OfType<Phrase>();

    private static IEnumerable<Phrase> Present(params string?[] sentences) =>
        sentences.OfType<string>().Select(sentence => (Phrase)sentence);

    private string? UnderMinimum() => PlacementWords.UnderMinimum(matching.Placements);

    private string? GroupsUnderMinimum() => PlacementWords.GroupsUnderMinimum(matching.Placements);

    private string? Certainty()
    {
        string?[] facts =
        [
            matching.Unmatched.Count > 0 ? "the same applicants unplaced" : null,
            UnderMinimum() is null ? null : "the same hosts under their minimum",
        ];
        return
            facts.OfType<string>().ToArray() is { Length: > 0 } stated
            && market.PlacesAlike
            && matching.AddedCount == 0
            && matching.Ruled is null
            ? $"Every stable matching leaves {Wording.List(stated)} (the rural hospitals theorem)."
            : null;
    }
}
