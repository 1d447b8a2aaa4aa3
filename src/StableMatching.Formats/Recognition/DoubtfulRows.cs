using System.Text.RegularExpressions;

namespace StableMatching.Formats.Recognition;

/// <summary>Points out rows that are read as participants, though something in them suggests otherwise.</summary>
internal static partial class DoubtfulRows
{
    private const int RowsAtEachEnd = 3;
    private const int LongestStatus = 40;

    public static void Weigh(Reading reading, LayoutContext context, Doubts doubts)
    {
        if (context.Stated.Rows is not null)
        {
            return;
        }

        int[] ends = [.. reading.Body.Take(RowsAtEachEnd).Union(reading.Body.TakeLast(RowsAtEachEnd))];
        foreach (var row in ends.Where(row => !IsListed(reading, context, row)))
        {
            if (
                reading is { Layout: Layout.Grid, Side: Side.Applicants }
                && HeaderWords.MeansCapacity(reading.NameIn(row))
                && CellWords.WordCount(reading.NameIn(row)) <= 2
            )
            {
                doubts.Ask(LayoutFaults.RowMayHoldCapacities(reading, row));
            }
            else if (Example().IsMatch(reading.NameIn(row)) || StandsAloneAtFoot(reading, row))
            {
                doubts.Assume(Assumptions.TakesPart(reading, [row], reading.NameIn(row)));
            }
        }

        foreach (var column in reading.UnusedColumns.Except(reading.IgnoredColumns))
        {
            WeighStatus(reading, column, doubts);
        }
    }

    private static bool IsListed(Reading reading, LayoutContext context, int row) =>
        context.Others.Known.Count > 0 && reading.Side == Side.Hosts && context.IsMentioned(reading.NameIn(row));

    /// <summary>The last row, after an empty one, in a table that has no other gap.</summary>
    private static bool StandsAloneAtFoot(Reading reading, int row)
    {
        var table = reading.Table;
        var first = reading.Header.FirstRow;
        return row == table.Height - 1
            && row > first + 1
            && table.NumberOf(row) > table.NumberOf(row - 1) + 1
            && table.NumberOf(row - 1) - table.NumberOf(first) == row - 1 - first;
    }

    private static void WeighStatus(Reading reading, int column, Doubts doubts)
    {
        var table = reading.Table;
        bool SaysGone(string text) => text.Length <= LongestStatus && Gone().IsMatch(text);
        var isHeadedSo = SaysGone(reading.Header[column]);
        HashSet<int> gone =
        [
            .. reading
                .Cells(column)
                .Distinct()
                .Where(cell => isHeadedSo ? CellWords.MeansYes(table.Texts[cell]) : SaysGone(table.Texts[cell])),
        ];
        int[] rows =
            gone.Count == 0
                ? []
                : [.. reading.Body.Where(row => gone.Contains(table[row, column])).DistinctBy(reading.NameIn)];
        if (rows is [var first, ..])
        {
            var cell = isHeadedSo ? reading.Header[column] : table.Text(first, column);
            doubts.Assume(Assumptions.TakesPart(reading, rows, cell));
        }
    }

    [GeneratedRegex(
        @"^\(?(e\.\s?g\.|example\b|sample\b|z\.\s?B\.|beispiel|exemple|ejemplo|test$)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Example();

    [GeneratedRegex(
        @"\b(withdr[ae]wn?|cancell?ed|not running|dropped out|do not use|abgemeldet|annul[eé]e?|cancelad[oa])\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Gone();
}
