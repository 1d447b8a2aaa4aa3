namespace StableMatching.App;

/// <summary>Puts each assumption as a question, with a control for each answer.</summary>
internal sealed class AssumptionQuestions(FilesAsRead files)
{
    private const int MostCellsOffered = 6;
    private const int MostNamesOffered = 300;

    public FileQuestion About(Assumption assumption) =>
        new(TextOf(assumption), assumption.Place.ToString(), OtherAnswers(assumption))
        {
            Yes = Visit.Address("confirm", ("assumption", assumption.Key)),
        };

    private static Html Cells(Assumption assumption, Func<Place, Html> control) =>
        Html.Each(assumption.Cells.Take(MostCellsOffered), control);

    private string TextOf(Assumption assumption) =>
        assumption.Code switch
        {
            "code-page" => $"Are the accents right in {Wording.Quote(assumption.Alternatives[0])}?",
            "assume-one-seat-each" =>
                $"No numbers of seats were found. Does each {files.Nouns.Host.One} take only one?",
            "no-shared-order" => $"Is it right that nobody goes first because of {ColumnsOf(assumption)}?",
            _ => $"Is it right that {files.Word(assumption.Claim)}?",
        };

    private string ColumnsOf(Assumption assumption) =>
        Wording.List([.. assumption.Cells.Select(files.ColumnNaming)], "or");

    private Html OtherAnswers(Assumption assumption)
    {
        var remedies = new RemedyControls(files, assumption.Place).For(assumption.Remedy.Remedies);
        var setSeats = Html.If(files.Loaded is not null, Controls.Button("No, I will set the seats", "go?step=rules"));
        return assumption.Code switch
        {
            _ when assumption.Cells is [var cell, ..] && files.FileAt(cell)?.Role is Role.Since or Role.Keep =>
                Controls.Hint(files.Word(assumption.Remedy)),
            "code-page" => Controls.Button(
                $"No, it is {Wording.Quote(assumption.Alternatives[1])}",
                Controls.Setting(ReadSettings.Encoding.Key, assumption.Remedy.Remedies.Single().Value!)
            ),
            "takes-part" or "struck-names" => LeaveOut(assumption),
            "first-on-roll" or "last-on-roll" => Controls.Button(
                "No, leave that row out",
                Controls.LeavingOut(assumption.Cells)
            ),
            "spelt-alike" => Controls.Button(
                "No, one person: keep the later answer",
                Controls.LeavingOut(assumption.Cells)
            ),
            "struck-cells" => Controls.Button("No, read as blank", Controls.Correcting(assumption.Cells)),

            "blank-capacities" or "blank-limits" => Cells(assumption, SeatsEditor),
            "errors-are-blank" or "indifferent-end" => Cells(assumption, cell => Controls.CellEditor(files, cell)),
            "not-on-roll" => Cells(assumption, cell => WhoOnRoll(assumption, cell)),
            "similar-hosts" => $"{SameHost(assumption, 0, 1)}{SameHost(assumption, 1, 0)}",
            "no-shared-order" => Priorities(assumption, ColumnUse.HighestFirst, ColumnUse.LowestFirst),
            "no-choices" => $"{Priorities(assumption, ColumnUse.YesFirst)}{remedies}",
            "later-answers" => Controls.Button(
                "No, keep every row",
                Controls.Setting(
                    assumption.Remedy.Remedies.Single().Setting,
                    assumption.Remedy.Remedies.Single().Value!
                )
            ),
            "places-on-roll" => Controls.Button(
                "No, it says how many each may get",
                Controls.Setting(
                    assumption.Remedy.Remedies.Single().Setting,
                    assumption.Remedy.Remedies.Single().Value!
                )
            ),
            "applicants-come-first" => Controls.Swapping("No, they are the wrong way round"),
            "assume-one-seat-each" or "implied-hosts" => $"{setSeats}{remedies}",
            "minimums" when !assumption.Remedy.Remedies.Any() => Controls.Button(
                "No, do not use that column",
                Controls.LeavingOut(assumption.Cells) + "&down="
            ),
            _ when assumption.Remedy.Remedies.Any(RemedyControls.HasControl) => remedies,
            _ => Controls.Hint(HintFor(assumption.Code) ?? files.Word(assumption.Remedy)),
        };
    }

    /// <summary>For the few answers that no control beside the question can give.</summary>
    private string? HintFor(string code) =>
        code switch
        {
            "added-columns" or "added-lack-columns" =>
                "If not, use “Correct a cell” under that table to give its columns the main table's headers.",
            "answer-of-another" => "If not, use “Correct a cell” under that table to mend the ID or address.",
            "applicants-first-in-pairs" =>
                "If not, use “Correct a cell” under that table to head its columns \"applicant\" and \"host\".",

            "all-columns-forbid" => "If not, replace that file with one that has only the pairs.",
            "sheet-holds" => "If not, replace that file with one that has only the right sheet.",
            "capacities-of-allocation" => $"If not, set the {files.Nouns.Host.OfMany} seats at the next step.",
            _ => null,
        };

    private Html LeaveOut(Assumption assumption)
    {
        var who = assumption.Cells is [var only] ? Wording.Quote(files.TextAt(only) ?? "") : "them all";
        return Controls.Button($"No, leave {who} out", Controls.LeavingOut(assumption.Cells, isWhole: true));
    }

    private Html SeatsEditor(Place cell)
    {
        var table = files.TableAt(cell);
        var line = table?.Names.Select(table.LineOf).FirstOrDefault();
        var name = files.TextAt(table?.Table.IsTurned == true ? cell with { Row = line } : cell with { Column = line });
        return Controls.CellEditor(files, cell, name is null ? null : $"Seats of {name}");
    }

    private Html WhoOnRoll(Assumption assumption, Place cell)
    {
        var name = files.TextAt(cell) ?? "";
        var cells = files.TableAt(cell)?.Layout == Layout.Choices ? files.CellsLike(cell) : [cell];
        var silent = assumption.Alternatives;
        var isWholeName = files[TablePurpose.Applicants]?.Names.Length == 1;
        var turned = string.Join(
            ' ',
            Enumerable.Reverse(name.Replace(',', ' ').Split(' ', StringSplitOptions.RemoveEmptyEntries))
        );
        var nearest = Spelling.Nearest(name, silent) ?? Spelling.Nearest(turned, silent);
        Html Suggestion(string meant) =>
            Controls.Button(
                $"No, {Wording.Quote(name)} is {meant}",
                $"{Controls.Correcting(cells)}&meant={Uri.EscapeDataString(meant)}"
            );
        var choices = silent.OrderBy(other => other != nearest).Take(MostNamesOffered);
        var picker = Controls.Picker(
            $"{Wording.Quote(name)} is really",
            Controls.Correcting(cells),
            "meant",
            choices.Select(other => new SettingChoice(other, other))
        );
        return $"""
            {Html.Maybe(isWholeName ? nearest : null, Suggestion)}
            {(isWholeName && silent.Count > 0 ? picker : Controls.CellEditor(files, cell))}
            {Controls.Button($"Leave {Wording.Quote(name)} out", Controls.LeavingOut([cell], isWhole: true))}
            """;
    }

    private static Html SameHost(Assumption assumption, int written, int meant) =>
        Controls.Button(
            $"No, both are {Wording.Quote(assumption.Alternatives[meant])}",
            Visit.Address(
                "correct-names",
                ("written", assumption.Alternatives[written]),
                ("file", assumption.Place.File ?? ""),
                ("meant", assumption.Alternatives[meant])
            )
        );

    /// <summary>Of numbered columns that make one priority, the first stands for all.</summary>
    private Html Priorities(Assumption assumption, params ColumnUse[] uses)
    {
        if (files.TableAt(assumption.Place) is not { Purpose: TablePurpose.Applicants, IsOfPeople: false } table)
        {
            return Html.Empty;
        }

        var columns = assumption
            .Cells.Select(cell => table.ColumnAt(cell.Column ?? cell.Row))
            .OfType<int>()
            .DistinctBy(column => table.FamilyOf(column) ?? $"{column}");
        ColumnUse[] UsesOf(int column) =>
            HeaderWords.MeansCapacity(table.Naming(column)) ? [ColumnUse.Seats, .. uses] : uses;
        return Html.Each(columns.Take(MostCellsOffered), column => Controls.Roles(table, column, UsesOf(column)));
    }
}
