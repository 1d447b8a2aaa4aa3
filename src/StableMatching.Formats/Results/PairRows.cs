using System.Text.Json;

namespace StableMatching.Formats.Results;

/// <summary>The pairs of a matching or an allocation, as the rows of a table and as JSON.</summary>
/// <remarks><paramref name="carrier"/> is the same market with other carried columns, if those are wanted.</remarks>
internal sealed class PairRows(Placements all, RoundComparison? comparison, Market? carrier = null)
{
    private const int RowsFetched = 64;

    private readonly Market market = all.Market;
    private readonly string firstRank = $"{all.Market.Roles.First}Rank",
        secondRank = $"{all.Market.Roles.Second}Rank";

    private string[] OwnColumns => [.. market.PairColumns(), .. market.DetailColumn()];

    private string[] Columns => [.. OwnColumns, .. Further.Headers];

    private FurtherColumns Further => field ??= new FurtherColumns(carrier ?? market, comparison, OwnColumns);

    public Sheet Sheet(string name) =>
        new(name, Columns, Rows().Select(row => row.ToArray())) { FleetingRows = Rows() };

    public void WriteChanges(Utf8JsonWriter json) => Further.WriteChanges(json, all);

    public void WritePairs(Utf8JsonWriter json)
    {
        json.WriteObjects("pairs", all.Distinct, placement =>
        {
            var ranks = all.RanksOf(placement);
            json.WritePair(market, all.Named(placement));
            json.WriteOptional(firstRank, ranks.ByApplicant);
            json.WriteOptional(secondRank, ranks.ByHost);
            if (Further.Headers.Length > 0)
            {
                Further.WriteProperties(json, placement.Applicant, new[] { placement });
            }
        });
        json.WriteArray("unmatched", all.Unmatched, json.WriteStringValue);
        if (market.RuleSet?.Out(Side.Applicants) is { } rules && rules.Any(rule => rule is not null))
        {
            json.WriteArray(
                "withdrawn",
                market.Applicants.Where((_, at) => rules[at] is not null),
                json.WriteStringValue
            );
        }
    }

    /// <summary>Hosts come in no order, so their names are asked for together, and the cache misses overlap.</summary>
    private void PrefetchHosts(int firstApplicant)
    {
        var names = market.HostSide.Names;
        var end = Math.Min(firstApplicant + RowsFetched, market.Applicants.Count);
        foreach (var placement in all.OfApplicants(firstApplicant, end))
        {
            names.Prefetch(placement.Host);
        }
    }

    /// <summary>Each row is written over the last.</summary>
    private IEnumerable<Cell[]> Rows()
    {
        var row = new Cell[Columns.Length];
        var hasDetails = market.DetailName is not null;
        var further = Further;
        var own = OwnColumns.Length;
        for (var applicant = 0; applicant < market.Applicants.Count; applicant++)
        {
            if (applicant % RowsFetched == 0)
            {
                PrefetchHosts(applicant);
            }

            row[0] = new Cell(market.ApplicantSide.Names, applicant);
            var placements = all.OfApplicant(applicant);
            if (placements.Count == 0)
            {
                row.AsSpan(1).Clear();
                further.Fill(row.AsSpan(own), applicant, placements);
                yield return row;
            }

            // A change is each roommate's own, so with changes each has a row.
            if (market.IsRoommates && comparison is null && placements is [var only] && only.Host < applicant)
            {
                continue;
            }

            for (var i = 0; i < placements.Count; i++)
            {
                var placement = placements[i];
                var ranks = all.RanksOf(placement);
                row[1] = new Cell(market.HostSide.Names, placement.Host);
                row[2] = ranks.ByApplicant;
                row[3] = ranks.ByHost;
                if (hasDetails)
                {
                    row[4] = market.DetailCell(all.Named(placement))[0];
                }

                further.Fill(row.AsSpan(own), applicant, placements.Slice(i, 1));
                yield return row;
            }
        }

        foreach (var person in further.Missing)
        {
            Array.Clear(row);
            row[0] = comparison!.NameOf(person);
            further.Fill(row.AsSpan(own), person, ArraySegment<Placement>.Empty);
            yield return row;
        }
    }
}
