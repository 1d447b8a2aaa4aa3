namespace StableMatching.Formats.Reports;

/// <summary>A table's columns for what an applicant has, at a host, in the columns by which hosts rank.</summary>
internal sealed class PriorityColumns(Market market)
{
    private readonly CutOffValues values = new(market);

    public IEnumerable<string> Names => values.Names;

    public IEnumerable<string> Headings => Names.Select(name => $"#{name}");

    /// <summary>Blank cells for null.</summary>
    public Html Of(Candidacy? candidacy) =>
        Html.Each(values.CellsOf(candidacy), cell => $"""<td class="number">{cell.ToString()}</td>""");

    /// <summary>For an entry of a host's list, or blank cells for the position -1.</summary>
    public Html At(int host, int position) => Of(position < 0 ? null : market.CandidacyAt(host, position));
}
