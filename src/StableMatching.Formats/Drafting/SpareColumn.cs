using System.Globalization;

namespace StableMatching.Formats.Drafting;

/// <summary>A column that could be carried into results.</summary>
/// <param name="Header">What it would be headed there.</param>
/// <param name="Reference">What an option may call it among others.</param>
/// <param name="Purpose">What it is good for.</param>
internal sealed record SpareColumn(string Header, string Reference, ColumnPurpose Purpose)
{
    private const int Most = 60;

    /// <summary>Those of a table, and of its roll, that say one thing of each participant.</summary>
    public static ColumnSample[] In(Reading reading)
    {
        var identities = new Identities(reading);
        var own =
            from column in reading.SpareColumns.Take(Most)
            where column != reading.CapacityColumn && column != reading.MinimumColumn
            where column != identities.TimeColumn && !identities.IsOfTheChoice(column)
            let header = KeptColumns.HeaderOf(reading, column)
            select new ColumnSample(header, ReferenceTo(reading.Table, column, header), reading.Sample(column));
        return [.. own, .. reading.OnlyOnRoll.Take(Most)];
    }

    public static SpareColumn For(ColumnSample column, Noun own) =>
        new(column.Header, column.Reference, ColumnPurposes.Of(column.Header, column.Cells, own));

    public static SpareColumn For(AttributeColumn column, Noun own)
    {
        var filled = column.Cells.Where(cell => cell != TextPool.Blank).Take(Table.CornerSize);
        return For(new ColumnSample(column.Header, column.Header, [.. filled.Select(cell => column.Texts[cell])]), own);
    }

    /// <summary>The header, unless it has a comma or would be taken for another column; then the number.</summary>
    private static string ReferenceTo(Table table, int column, string header)
    {
        var place = table.PlaceOf(null, column);
        return header.Contains(',', StringComparison.Ordinal) || ColumnReference.One(table, header) != column
            ? (place.Column ?? place.Row)?.ToString(CultureInfo.InvariantCulture) ?? header
            : header;
    }
}

/// <summary>The columns of the two sides that could be carried.</summary>
internal sealed record SpareColumns(SpareColumn[] OfApplicants, SpareColumn[] OfHosts)
{
    public static readonly SpareColumns None = new([], []);

    /// <summary>A side that came from no table offers its attributes.</summary>
    public static SpareColumns In(Market market, MarketDraft draft)
    {
        SpareColumn[] Of(Side side, SideDraft own) =>
            own.SpareColumns?.Select(column => SpareColumn.For(column, market.Nouns[side])).ToArray()
            ?? Array.ConvertAll(market.Attributes(side).Columns, column => SpareColumn.For(column, market.Nouns[side]));
        return new(Of(Side.Applicants, draft.Applicants), Of(Side.Hosts, draft.Hosts));
    }
}
