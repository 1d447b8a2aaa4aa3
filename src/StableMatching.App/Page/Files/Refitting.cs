using System.Globalization;

namespace StableMatching.App;

/// <summary>
/// Carries what was stated about a file over to its newer version, in which rows and columns may have moved. What has
/// no counterpart there is dropped, and that is said.
/// </summary>
internal sealed class Refitting(Visit visit, PageFile older, PageFile newer, List<string> said)
{
    private readonly List<string> dropped = [];
    private PageState state = visit.State;

    /// <summary>The state without what was stated about the table that has that role.</summary>
    public static PageState Without(PageState state, Role? role)
    {
        if (SettingsOf(role, state) is not { } table)
        {
            return state;
        }

        SettingName[] names = [.. ColumnSettings(table), table.Sheet, table.HeaderRow, table.Rows, table.Layout];
        state = names.Aggregate(state, (rest, name) => rest.With(name, null));
        return role == Role.Applicants ? state.With(ReadSettings.Priority, null) : state;
    }

    public PageState Apply(PageState replaced)
    {
        state = replaced;
        if (SettingsOf(older.Role, state) is { } settings)
        {
            Refit(settings);
        }

        // A workbook may hold every table.
        if (older.Role == Role.Applicants && state.Files.All(file => file.Role is not (Role.Hosts or Role.Capacities)))
        {
            Refit(ReadSettings.Hosts);
        }

        RefitCorrections();
        if (dropped.Count > 0)
        {
            said.Add($"These no longer fit it, and are dropped: {Wording.List([.. dropped.Distinct()])}.");
        }

        var hasSeats = older.Role is Role.Hosts or Role.Capacities or Role.Groups;
        if (hasSeats && EditTable.Rules.Rows(visit).Any(row => SeatRow.KindOf(row[0]) is not null))
        {
            said.Add("The seats and minimums that you set on this page still overrule it.");
        }

        return state;
    }

    private static TableSettings? SettingsOf(Role? role, PageState state) =>
        role switch
        {
            Role.Applicants => ReadSettings.Applicants,
            Role.Hosts => ReadSettings.Hosts,
            Role.Capacities when state.Files.All(file => file.Role != Role.Hosts) => ReadSettings.Hosts,
            Role.Groups => ReadSettings.GroupTable,
            _ => null,
        };

    private static SettingName[] ColumnSettings(TableSettings table)
    {
        SettingName[] common = [table.NameColumn, table.ChoiceColumns, table.CapacityColumn, table.IgnoreColumns];
        if (table == ReadSettings.Applicants)
        {
            return
            [
                .. common,
                ReadSettings.TagColumn,
                ReadSettings.RankColumn,
                ReadSettings.ScoreColumn,
                ReadSettings.Carry,
            ];
        }

        return table == ReadSettings.Hosts
            ? [.. common, ReadSettings.HostMinimumColumn, ReadSettings.HostGroupColumn, ReadSettings.HostCarry]
            : [.. common, ReadSettings.GroupMinimumColumn, ReadSettings.GroupHostsColumn];
    }

    private static Table? SheetOf(FileSketch file, string? name, TableSketch? otherwise) =>
        file
            .Sheets.Where((sheet, i) => name is not null && (sheet.Place.Sheet == name || $"{i + 1}" == name))
            .FirstOrDefault(otherwise?.Table);

    private string? Stated(SettingName name) => state.Reading.GetValueOrDefault(name.Key);

    private void Restate(SettingName name, string? value)
    {
        if (value is null && Stated(name) is not null)
        {
            dropped.Add($"“{SettingCatalogue.Find(name.Key)!.Label}”");
        }

        state = state.With(name, value);
    }

    private void Refit(TableSettings settings)
    {
        var (before, after) = (visit.Sketch(older), visit.Sketch(newer));
        var isBeside = settings == ReadSettings.Hosts && older.Role == Role.Applicants;
        TableSketch? Likely(FileSketch file) =>
            isBeside ? file.Tables.FirstOrDefault(table => table != file.Main) : file.Main;
        var sheet = Stated(settings.Sheet);
        if (
            SheetOf(before, sheet, Likely(before)) is not { } from
            || SheetOf(after, sheet, Likely(after)) is not { } to
        )
        {
            return;
        }

        if (sheet is not null && SheetOf(after, sheet, otherwise: null)?.Place.Sheet is null)
        {
            Restate(settings.Sheet, null);
        }

        var headerRow = int.TryParse(Stated(settings.HeaderRow), CultureInfo.InvariantCulture, out var row) ? row : -1;
        var moves = new TableMoves(from, to, headerRow > 0 ? from.Locate(headerRow, 0).Row : null);
        if (headerRow > 0)
        {
            Restate(settings.HeaderRow, moves.NewHeaderNumber?.ToString(CultureInfo.InvariantCulture));
        }

        // A stated last row would cut off the answers that have come since.
        Restate(settings.Rows, moves.HasSameRows ? Stated(settings.Rows) : null);
        Restate(settings.Layout, moves.KeepsMostColumns ? Stated(settings.Layout) : null);
        foreach (var name in ColumnSettings(settings).Where(name => Stated(name) is not null))
        {
            var mayShrink =
                name == settings.IgnoreColumns || name == ReadSettings.Carry || name == ReadSettings.HostCarry;
            var columns = moves.Reference(Stated(name)!, mayShrink);
            Restate(name, name == settings.ChoiceColumns && moves.GainsChoices ? null : columns);
        }

        if (settings == ReadSettings.Applicants && Stated(ReadSettings.Priority) is { } statement)
        {
            RefitPriorities(statement, moves);
        }
    }

    private void RefitPriorities(string statement, TableMoves moves)
    {
        var roll = state.Files.FirstOrDefault(file => file.Role == Role.Roll);
        var options = new ReadOptions
        {
            Priority = statement,
            RollHeaders = roll is null ? [] : visit.Sketch(roll).Main?.Headings ?? [],
        };
        if (new ProblemList().Try(() => PriorityColumn.In(moves.Before, options)) is not { } priorities)
        {
            return;
        }

        List<PriorityRequest> kept = [];
        foreach (var (request, _, numbered) in priorities)
        {
            var stays =
                NumberedHeaders.Find(request.Column, moves.After.Headings()).Count > 0
                || options.RollHeaders.Contains(request.Column, Spelling.FoldedComparer);
            var column =
                stays ? request.Column
                : numbered.Count > 0 ? null
                : moves.Reference(request.Column, false);
            if (column is null)
            {
                dropped.Add($"the priority “{request.Column}”");
            }
            else
            {
                kept.Add(request with { Column = column });
            }
        }

        state = state.With(ReadSettings.Priority, kept.Count == 0 ? null : string.Join(',', kept));
    }

    /// <summary>
    /// A correction of a cell follows its row. One whose row has gone or changed is for a slip that is gone.
    /// </summary>
    private void RefitCorrections()
    {
        var table = EditTable.Corrections;
        var at = Array.ConvertAll(["file", "sheet", "row", "column"], heading => Array.IndexOf(table.Header, heading));
        var rows = table.Rows(visit.In(state));
        if (at is not [>= 0 and var file, var sheet, var row, var column] || rows.All(one => one[file] != older.Name))
        {
            return;
        }

        var (before, after) = (visit.Sketch(older), visit.Sketch(newer));
        Dictionary<string, TableMoves?> movesOfSheet = [];
        string[]? Moved(string[] correction)
        {
            var name = correction[sheet];
            if (!movesOfSheet.TryGetValue(name, out var moves))
            {
                var tables = (SheetOf(before, name, before.Main), SheetOf(after, name, after.Main));
                moves = tables is ({ } from, { } to) ? new TableMoves(from, to, headerRow: null) : null;
                movesOfSheet[name] = moves;
            }

            string?[] moved = [.. correction];
            moved[file] = newer.Name;
            moved[sheet] = name.Length == 0 ? "" : moves?.After.Place.Sheet ?? "";
            moved[row] = correction[row].Length == 0 ? "" : moves?.RowNumber(correction[row]);
            moved[column] = correction[column].Length == 0 ? "" : moves?.Reference(correction[column], false);
            return moved.Contains(null) ? null : [.. moved.OfType<string>()];
        }

        string[][] kept = [.. rows.Select(one => one[file] == older.Name ? Moved(one) : one).OfType<string[]>()];
        if (kept.Length < rows.Length)
        {
            dropped.Add($"{Wording.Count(rows.Length - kept.Length, "correction")} of a row that has changed");
        }

        state = table.With(visit.In(state), kept);
    }
}
