namespace StableMatching.App;

/// <summary>Puts each problem but an unknown name as a question, with a control for each answer.</summary>
internal sealed class ProblemQuestions(FilesAsRead files)
{
    private const int MostRowsOffered = 4;
    private const int MostWordsOrdered = 12;

    private readonly ProblemWords words = new(files);

    /// <summary>Whether its cell holds a name that another row has too.</summary>
    public static bool IsRepeat(Problem problem) =>
        problem.Code is "repeated-participant" or "namesakes" or "twice-on-roll" or "repeated-capacity";

    public FileQuestion About(Problem problem)
    {
        var controls = new RemedyControls(files, problem.Place);
        var remedies = controls.For(problem.Remedies);
        var withValues = problem.Remedies.Where(remedy => remedy.Value is not null);
        Html answers = problem.Code switch
        {
            "grid-of-words" when problem.Facts["words"].Split('\n') is { Length: <= MostWordsOrdered } all => Scale(
                all
            ),
            "several-name-columns" or "namesakes" or "repeated-participant" =>
                $"{NewerAnswer(problem)}{Identifiers(problem)}{remedies}{InCell(problem)}",
            "unclear-shared-order" => Candidates(
                problem,
                ColumnUse.HighestFirst,
                ColumnUse.LowestFirst,
                ColumnUse.Nothing
            ),
            "several-whole-lists" => Candidates(problem, ColumnUse.WholeList),
            "several-ordering-columns" => Candidates(problem, ColumnUse.Rank, ColumnUse.Score),
            "several-capacity-columns" => $"{Candidates(problem, ColumnUse.Seats)}{controls.For(withValues)}",
            "seats-on-applicants-side" => $"{Controls.Swapping("They are the wrong way round")}{remedies}",
            "not-rank-or-score" when !files.Visit.State.Reading.ContainsKey(ReadSettings.Unacceptable.Key) =>
                $"{MeansNo(problem.Facts["text"])}{InCell(problem)}",
            "only-one-table" => controls.For(problem.Remedies.Reverse()),
            "no-priority-column" or "unknown-priority-order" => Forget(ReadSettings.Priority.Key),
            "no-such-column" or "no-such-sheet" or "sheet-without-workbook" => Html.Each(
                files.Visit.State.Reading.Where(each => IsNamedBy(problem, each.Value)),
                each => Forget(each.Key)
            ),
            "priority-needs-order" or "priority-not-number" or "unknown-category" or "priority-not-date" =>
                $"{InCell(problem)}{OtherPriority(problem)}",
            _ => $"{ListsAsShown(problem)}{remedies}{InCell(problem)}",
        };
        return new FileQuestion(words.Of(problem), problem.Place.ToString(), answers) { Stops = true };
    }

    private static bool IsNamedBy(Problem problem, string value) =>
        problem.Facts.Values.Any(fact =>
            value == fact || value.Split(',', StringSplitOptions.TrimEntries).Contains(fact)
        );

    private static Html MeansNo(string text) =>
        Controls.Button($"{Wording.Quote(text)} means no", Controls.Setting(ReadSettings.Unacceptable.Key, text));

    private static Html Scale(string[] words)
    {
        SettingChoice[] places =
        [
            .. Enumerable.Range(1, words.Length).Select(at => new SettingChoice($"{at}", Wording.Ordinal(at))),
            new(TableActions.MeansNo, "Means no"),
        ];
        Html Word(string word) =>
            $"""
                <label>{word} <input type="hidden" name="word" value="{word}">
                <select name="place" required aria-label="{word}"><option value="">Choose…</option>
                {SettingFields.Options(places, chosen: null)}</select></label>
                """;
        return $"""<form data-act="word-order">{Html.Each(words, Word)}<button>Use this order</button></form>""";
    }

    private Html Candidates(Problem problem, params ColumnUse[] uses)
    {
        if (files.TableAt(problem.Place, problem.Remedies[0]) is not { } table)
        {
            return new RemedyControls(files, problem.Place).For(problem.Remedies);
        }

        return Html.Each(table.Find(problem.Facts["candidates"]), column => Controls.Roles(table, column, uses));
    }

    private Html Forget(string key) =>
        Controls.Button($"Forget “{files.Word(SettingCatalogue.Find(key)!.Label)}”", $"set?unset={key}");

    /// <summary>A late answer of someone who has answered may stand in place of their earlier rows.</summary>
    private Html NewerAnswer(Problem problem)
    {
        if (
            problem.Code != "repeated-participant"
            || files.FileAt(problem.Place) is not { Role: Role.Add } late
            || files[TablePurpose.Applicants] is not { Table.IsTurned: false, Names: [_, ..] } main
        )
        {
            return Html.Empty;
        }

        var name = FoldedKey.Of(problem.Facts["name"]);
        IEnumerable<Place> RowsIn(Table sheet)
        {
            var headings = sheet.Headings();
            int Own(int column) =>
                Array.FindIndex(headings, text => text.Equals(main.Header[column], StringComparison.OrdinalIgnoreCase));
            var columns = sheet.Place == main.Home ? main.Names : Array.ConvertAll(main.Names, Own);
            return Enumerable
                .Range(0, columns.Contains(-1) ? 0 : sheet.Height)
                .Where(row => FoldedKey.Of(sheet.Joined(row, columns)) == name)
                .Select(row => sheet.PlaceOf(row, columns[0]));
        }

        PageFile[] lateBefore =
        [
            .. files.Visit.State.Files.TakeWhile(file => file != late).Where(file => file.Role == Role.Add),
        ];
        Place[] earlier =
        [
            .. files
                .Findings.Sheets.Where(sheet =>
                    sheet.Place == main.Home || lateBefore.Any(file => file.Name == sheet.Place.File)
                )
                .DistinctBy(sheet => sheet.Place)
                .SelectMany(RowsIn)
                .Where(cell => Controls.MayCorrect(files, cell)),
        ];
        return Html.If(earlier.Length > 0, Controls.Button("Use the newer answer", Controls.LeavingOut(earlier)));
    }

    /// <summary>Where two have one name, an ID that everyone has is the best way to tell them apart.</summary>
    private Html Identifiers(Problem problem) =>
        files.TableAt(problem.Place) is { } table
            ? Html.Each(table.With(ColumnUse.Identity), column => Controls.Roles(table, column, ColumnUse.Name))
            : Html.Empty;

    /// <summary>The likeliest answer to "which columns?" is often those that reading had in mind.</summary>
    private Html ListsAsShown(Problem problem)
    {
        if (files.TableAt(problem.Place) is not { Lists: [_, ..], Layout: not Layout.Grid } table)
        {
            return Html.Empty;
        }

        var remedies = problem.Remedies.Where(remedy => remedy.Setting == table.Keys.Lists).ToArray();
        var isOffered = remedies.Any(remedy =>
            remedy.Value is { } value && table.Find(value).SequenceEqual(table.Lists)
        );
        var columns = Wording.List([.. table.Lists.Select(table.Naming)], most: 5);
        return Html.If(
            remedies.Any(remedy => !remedy.LeaveOut) && !isOffered && table.Stated(table.Keys.Lists).Length == 0,
            Controls.Button(
                $"The choices are in {columns}",
                Controls.Setting(table.Keys.Lists, table.Reference(table.Lists))
            )
        );
    }

    private Html OtherPriority(Problem problem)
    {
        if (files[TablePurpose.Applicants] is not { } table || table.ColumnAt(problem.Place.Column) is not { } column)
        {
            return Forget(ReadSettings.Priority.Key);
        }

        ColumnUse[] uses = [ColumnUse.HighestFirst, ColumnUse.LowestFirst, ColumnUse.YesFirst, ColumnUse.Nothing];
        return Controls.Roles(table, column, [.. uses.Except([table[column].Use])]);
    }

    private Html InCell(Problem problem)
    {
        var place = problem.Place;
        if (place.Row > 1 && files.IsMadeOnPage(place))
        {
            return Controls.Button("Take that row back", Controls.TakingBack(files, place));
        }

        if (place.Row is null || !Controls.MayCorrect(files, place) || IsInHeader(place))
        {
            return Html.Empty;
        }

        var isTurned = files.TableAt(place)?.Table.IsTurned == true;
        Html LeaveOut(Place cell) =>
            Controls.Button(
                isTurned ? $"Leave out column {Place.ColumnLetters(cell.Column ?? 1)}" : $"Leave out row {cell.Row}",
                Controls.LeavingOut([cell])
            );

        var rows = IsRepeat(problem) ? files.CellsLike(place) : [place];
        return $"""
            {Controls.CellEditor(files, place)}{Html.If(rows.Length <= MostRowsOffered, Html.Each(rows, LeaveOut))}
            """;
    }

    private bool IsInHeader(Place place) =>
        files.TableAt(place) is { Header.Row: { } row } table
        && table.Table.PlaceOf(row) is var header
        && (table.Table.IsTurned ? header.Column == place.Column || place.Column is null : header.Row == place.Row);
}
