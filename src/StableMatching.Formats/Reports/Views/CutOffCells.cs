namespace StableMatching.Formats.Reports;

/// <summary>
/// The last columns of a table of cut-offs: a rank where hosts have lists, and the values of the columns by which they
/// rank. There are none where hosts rank nobody.
/// </summary>
internal sealed class CutOffCells(Market market)
{
    private readonly PriorityColumns values = new(market);
    private readonly bool hasRank = market.HostsRank && market.Priorities?.GaveNoList.Contains(false) != false;

    public IEnumerable<string> Headings =>
        [.. hasRank ? ["#Cut-off"] : (string[])[], .. values.Names.Select(name => $"#Cut-off: {name}")];

    public Html Of(int? rank, Candidacy? last) =>
        $"{Html.If(hasRank, $"""<td class="number">{rank:N0}</td>""")}{values.Of(last)}";

    public Html Key(Nouns nouns)
    {
        var who = $"the last {nouns.Applicant.One} taken";
        var what = (hasRank, values.Names.Any()) switch
        {
            (true, false) => $"the rank given to {who}",
            (true, true) => $"the rank given to {who}, and what that {nouns.Applicant.One} had in each column",
            _ => $"what {who} had in each column",
        };
        return Html.If(
            Headings.Any(),
            $"""<p class="quiet">The cut-off is {what}. Where there is still room, there is none.</p>"""
        );
    }
}
