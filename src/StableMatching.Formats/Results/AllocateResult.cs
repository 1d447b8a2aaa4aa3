using System.Text.Json;

namespace StableMatching.Formats.Results;

/// <summary>An allocation, as <c>allocate</c> shows it.</summary>
internal sealed class AllocateResult(Allocation allocation, RoundComparison? comparison = null, Market? carrier = null)
    : IResult
{
    private readonly PairRows rows = new(allocation.Placements, comparison, carrier);

    public Sheet Sheet => rows.Sheet(SheetNames.Pairs);

    public (IEnumerable<Sheet> Sheets, IEnumerable<string> Remarks) Further =>
        OrganisersSheets.Of(new Announcement(Explained.Of(allocation), comparison, carrier));

    public IEnumerable<Phrase> Summary => [.. allocation.Summary.Outcome, .. Phrases.Of(comparison?.Sentences ?? [])];

    public IEnumerable<Phrase> Theorems => allocation.Summary.Theorems;

    public void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("status", "allocated");
        json.WriteOptions(allocation.Options);
        rows.WritePairs(json);
        rows.WriteChanges(json);
        json.WriteArray("closed", allocation.Closed, json.WriteStringValue);
        WriteFigures(json, "figures", allocation.Figures);
        json.WriteOptional("blockingPairCount", allocation.Summary.Comparison?.BlockingPairs);
        WriteFigures(json, "stableFigures", allocation.Summary.Comparison?.Stable);
        json.WriteGuarantees(allocation.Guarantees);
    }

    private void WriteFigures(Utf8JsonWriter json, string key, AllocationFigures? figures)
    {
        if (figures is null)
        {
            json.WriteNull(key);
            return;
        }

        json.WriteStartObject(key);
        json.WriteNumber("placed", figures.Placed);
        json.WriteNumber("unlisted", figures.Unlisted);
        json.WriteNumber("rankSum", figures.RankSum);
        if (GoalWords.WeighsHosts(allocation.Task))
        {
            json.WriteNumber("hostRankSum", figures.HostRankSum);
        }

        if (allocation.Options.Goal == AllocationGoal.MaxScore)
        {
            json.WriteNumber("scoreSum", figures.ScoreSum);
        }

        json.WriteArray("profile", figures.Profile, json.WriteNumberValue);
        json.WriteEndObject();
    }
}
