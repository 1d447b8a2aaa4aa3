using System.Globalization;
using System.Text.RegularExpressions;

namespace StableMatching.App;

/// <summary>Records corrections in the page's own file of them, and takes them back.</summary>
internal static partial class CorrectionActions
{
    public static Dictionary<string, Func<Visit, PageState>> All =>
        new()
        {
            ["correct-names"] = CorrectNames,
            ["correct-cells"] = CorrectCells,
            ["leave-out"] = LeaveOut,
        };

    /// <summary>The fields that tell an action of a cell.</summary>
    public static (string, string)[] FieldsOf(Place cell) =>
        [("file", cell.File ?? ""), ("sheet", cell.Sheet ?? ""), ("cell", NameOf(cell))];

    /// <summary>Such as "B7".</summary>
    public static string NameOf(Place cell) => $"{Place.ColumnLetters(cell.Column ?? 0)}{cell.Row}";

    /// <summary>A row alone stands for its first cell.</summary>
    private static IEnumerable<Place> CellsIn(Visit visit) =>
        from fields in visit.Fields("file").Zip(visit.Fields("sheet"), visit.Fields("cell"))
        let match = CellName().Match(fields.Third.Trim().ToUpperInvariant())
        where match.Success
        select new Place
        {
            File = fields.First,
            Sheet = fields.Second.Length > 0 ? fields.Second : null,
            Row = int.Parse(match.Groups["row"].Value, CultureInfo.InvariantCulture),
            Column = Math.Max(1, match.Groups["column"].Value.Aggregate(0, (sum, letter) => (26 * sum) + letter - '@')),
        };

    private static PageState Record(Visit visit, string[][] rows, string notice)
    {
        visit.Notice = notice;
        return EditTable.Corrections.With(visit, [.. EditTable.Corrections.Rows(visit), .. rows]);
    }

    private static PageState NotFound(Visit visit)
    {
        visit.Notice = "The table has nothing there. Count rows as a spreadsheet does, and name a cell as in B7.";
        return visit.State;
    }

    /// <summary>With a file, it is that file's cells that change, and not what a name means.</summary>
    private static PageState CorrectNames(Visit visit)
    {
        string[][] rows =
        [
            .. visit
                .Fields("written")
                .Zip(visit.Fields("meant"), visit.Fields("file"))
                .Where(row => row.Second.Trim().Length > 0)
                .Select(row => new[] { row.First, row.Second.Trim(), row.Third, "", "", "" }),
        ];
        return rows switch
        {
            [] => visit.State,
            [var only] => Record(visit, rows, CorrectionList.Describe(only)),
            _ => Record(visit, rows, $"{rows.Length} names are corrected."),
        };
    }

    private static PageState CorrectCells(Visit visit)
    {
        var files = new FilesAsRead(visit);
        string[][] rows =
        [
            .. from cell in CellsIn(visit)
            let written = files.TextAt(cell)
            where written is not null
            select new[]
            {
                written,
                visit.Filled("meant") ?? "",
                cell.File!,
                cell.Sheet ?? "",
                $"{cell.Row}",
                Place.ColumnLetters(cell.Column!.Value),
            },
        ];
        return rows switch
        {
            [] => NotFound(visit),
            _ when rows.All(row => row[0] == row[1] && row[0].Length > 0) => Unchanged(visit),
            [var only] => Record(visit, rows, CorrectionList.Describe(only)),
            _ => Record(visit, rows, $"{rows.Length} cells are corrected."),
        };
    }

    private static PageState Unchanged(Visit visit)
    {
        visit.Notice = "The cell says that already. Type what it should say.";
        return visit.State;
    }

    /// <summary>
    /// With <c>whole</c>, a participant goes altogether: all its rows, and its name in the others' lists. With
    /// <c>down</c>, it is the cell's column that goes.
    /// </summary>
    private static PageState LeaveOut(Visit visit)
    {
        var files = new FilesAsRead(visit);
        var isDown = visit.Field("down") is not null;
        var isWhole = visit.Field("whole") is not null;
        var cells = CellsIn(visit)
            .SelectMany(cell =>
                isWhole && files.TableAt(cell)?.Layout == Layout.Choices ? files.CellsLike(cell) : [cell]
            );
        string[][] rows = [.. cells.Select(cell => RowLeavingOut(files, cell, isDown)).OfType<string[]>()];
        var names = rows.Where(_ => isWhole).Select(row => row[0]).Distinct().ToArray();
        var notice = rows is [var only] ? CorrectionList.Describe(only) : $"{rows.Length} rows are left out.";
        return rows.Length == 0
            ? NotFound(visit)
            : Record(visit, [.. rows, .. names.Select(name => new[] { name, CorrectionTable.Nobody })], notice);
    }

    /// <summary>The name is recorded if there is one, so that another's row in a later export is spared.</summary>
    private static string[]? RowLeavingOut(FilesAsRead files, Place cell, bool isDown)
    {
        var table = files.TableAt(cell);
        if (table?.Table.IsTurned == true != isDown)
        {
            return files.TextAt(cell) is { Length: > 0 } name
                ? [name, "", cell.File!, cell.Sheet ?? "", "", Place.ColumnLetters(cell.Column!.Value)]
                : null;
        }

        var written = (table?.Names.Select(table.LineOf) ?? [])
            .Append(cell.Column)
            .Concat(Enumerable.Range(1, files.SheetAt(cell)?.Width ?? 0).Cast<int?>())
            .Select(column => files.TextAt(cell with { Column = column }))
            .FirstOrDefault(text => text is { Length: > 0 });
        return written is null ? null : [written, "", cell.File!, cell.Sheet ?? "", $"{cell.Row}", ""];
    }

    [GeneratedRegex("^(?<column>[A-Z]{0,3}) ?(?<row>[0-9]{1,9})$")]
    private static partial Regex CellName();
}
