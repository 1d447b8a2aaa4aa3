namespace StableMatching.Formats.Drafting;

/// <summary>Reads a table with the columns <c>written,meant</c>, which says whom each misspelt name means.</summary>
internal sealed class CorrectionTable
{
    /// <summary>What is meant by a text that lists are to lose.</summary>
    public const string Nobody = "(nobody)";

    private static readonly string[] Headings = ["written", "meant"];
    private readonly Table table;
    private readonly int writtenColumn;
    private readonly int meantColumn;

    public CorrectionTable(Table table)
    {
        this.table = table;
        (writtenColumn, meantColumn) = table.ColumnsHeaded(Headings) is [>= 0 and var written, >= 0 and var meant]
            ? (written, meant)
            : throw new InvalidInputException(CorrectionFaults.NotTableOfCorrections(table.Place));
    }

    public Table Table => table;

    public static bool IsHeaded(Table table) => table.ColumnsHeaded(Headings) is [>= 0, >= 0];

    /// <summary>From now on, the market's sides know their participants by the misspelt names too.</summary>
    public void AddTo(MarketDraft market, ReadLog log)
    {
        var top = table.HeadingRow();
        var header = new Header(table, top, top + 1);
        MarkedColumns.Weigh(table, header.FirstRow, [writtenColumn, meantColumn], [], log);
        int[] rows = [.. header.RowsBelow.Where(row => Written(row).Length > 0 || Meant(row).Length > 0)];
        var placeColumns = CellCorrections.PlaceColumnsOf(table);
        foreach (var row in rows.Where(row => table.Joined(row, placeColumns).Length == 0))
        {
            if (Add(row, market.Sides) is { } problem)
            {
                log.Problems.Add(problem);
            }
        }

        log.Notes.Add($"{table.Place} ({table.Description}): {Wording.Count(rows.Length, "correction")}.");
    }

    private Problem? Add(int row, SideDraft[] sides)
    {
        var (written, meant) = (Written(row), Meant(row));
        if (written.Length == 0 || meant.Length == 0)
        {
            return CorrectionFaults.HalfOfCorrection(
                table.PlaceOf(row, written.Length == 0 ? writtenColumn : meantColumn)
            );
        }

        if (meant.Equals(Nobody, StringComparison.OrdinalIgnoreCase))
        {
            Array.ForEach(sides, side => side.Names.Dismiss(written));
            return null;
        }

        var owners = Array.FindAll(sides, side => side.Names.FindAsSpelt(meant) >= 0);
        if (owners.Length == 0)
        {
            var nearest = Spelling.Nearest(meant, [.. sides.SelectMany(side => side.Names)]);
            return CorrectionFaults.CorrectionToNobody(table.PlaceOf(row, meantColumn), meant, nearest);
        }

        var cell = table.PlaceOf(row, writtenColumn);
        foreach (var side in owners)
        {
            var index = side.Names.FindAsSpelt(meant);
            if (side.Names.FindAsSpelt(written) is >= 0 and var named && named != index)
            {
                return CorrectionFaults.CorrectionOfName(cell, written, side.Who(named));
            }

            if (!side.Names.TryCorrect(written, index, out var earlier))
            {
                return CorrectionFaults.CorrectedTwice(cell, written, side.Names[earlier]);
            }
        }

        return null;
    }

    private string Written(int row) => table.Text(row, writtenColumn);

    private string Meant(int row) => table.Text(row, meantColumn);
}
