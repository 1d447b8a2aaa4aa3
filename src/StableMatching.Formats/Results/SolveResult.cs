using System.Text.Json;

namespace StableMatching.Formats.Results;

/// <summary>A matching, as <c>solve</c> shows it.</summary>
internal sealed class SolveResult(Matching matching, RoundComparison? comparison = null, Market? carrier = null)
    : IResult
{
    private readonly Market market = matching.Market;
    private readonly PairRows rows = new(matching.Placements, comparison, carrier);

    /// <summary>How allocating would do better, if it would.</summary>
    public Phrase? Hint { get; init; }

    public Sheet Sheet => rows.Sheet(SheetNames.Pairs);

    public (IEnumerable<Sheet> Sheets, IEnumerable<string> Remarks) Further =>
        OrganisersSheets.Of(new Announcement(Explained.Of(matching), comparison, carrier));

    public IEnumerable<Phrase> Summary =>
        [.. matching.Summary.Outcome, .. Changes, .. Hint is null ? [] : new[] { Hint }];

    public IEnumerable<Phrase> Theorems => matching.Summary.Theorems;

    private IEnumerable<Phrase> Changes => Phrases.Of(comparison?.Sentences ?? []);

    public void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("status", matching.Impasse?.Status ?? "stable");
        if (matching.TieResolution.IsGiven)
        {
            json.WriteOptionsOfGiven(matching);
        }
        else
        {
            json.WriteOptions(matching);
        }

        if (matching.Optimality is { } result)
        {
            json.WriteOptimality(result);
        }

        WritePairs(json);
        rows.WriteChanges(json);
        if (matching.Impasse is { } impasse)
        {
            NoMatchingResult.WriteRings(json, impasse);
            json.WriteArray("leftOut", impasse.LeftOut, json.WriteStringValue);
            json.WritePairs("blockingPairs", market, impasse.BlockingPairs);
        }

        json.WriteGuarantees(matching);
    }

    public void WritePairs(Utf8JsonWriter json) => rows.WritePairs(json);
}
