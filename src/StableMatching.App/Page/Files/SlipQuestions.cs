namespace StableMatching.App;

/// <summary>Asks who was meant by each name that is not known.</summary>
internal sealed class SlipQuestions(FilesAsRead files)
{
    private const int MostNamesInPicker = 500;

    public Slip[] Slips { get; } = Slip.Among(files.Problems);

    /// <summary>The answers that settle several at once.</summary>
    public Html ForAll()
    {
        var areMany = Slips.Any(slip => slip.IsInLists) && files.Refusal!.Count > files.Problems.Count;
        var skip = new RemedyControls(files, new Place()).For(ReadSettings.SkipUnknown.Named.Remedies);
        return $"""{YesToAll()}{Html.If(areMany, $"""<div class="answers">{skip}</div>""")}""";
    }

    /// <summary>Empty unless several have one suggestion each.</summary>
    private Html YesToAll()
    {
        var clear = Array.FindAll(Slips, slip => slip.Suggestions.Length == 1);
        var action = Visit.Address("correct-names", clear.SelectMany(slip => FieldsOf(slip, slip.Suggestions[0])));
        return Html.If(
            clear.Length > 1,
            $"""
            <p><button type="button" class="yes" data-act="{action}">Yes to all</button>
            <span class="quiet">takes the suggestion for each of the {clear.Length} names that have only one.</span></p>
            """
        );
    }

    public FileQuestion About(Slip slip)
    {
        var several = slip.Suggestions.Length > 1 ? slip.Suggestions : [];
        var first = slip.Problems[0].Place;
        var where = slip.Problems.Count > 1 ? $"{first}, and {slip.Problems.Count - 1} more" : $"{first}";
        var names = Html.Each(several, name => Controls.Button(name, Meaning(slip, name)));
        Html answers = $"{names}{SomeoneElse(slip)}{Newcomer(slip)}{LeaveOut(slip)}";
        return new FileQuestion(TextOf(slip), where, answers)
        {
            Yes = slip.Suggestions is [var only] ? Meaning(slip, only) : null,
            Stops = true,
        };
    }

    private static string TextOf(Slip slip)
    {
        var written = Wording.Quote(slip.Written);
        var finding = slip.IsInLists ? $"{Wording.List(slip.Owners, most: 3)} wrote {written}" : $"A row has {written}";
        return slip.Suggestions switch
        {
            [] => $"{finding}, which is not a known name. Who or what was meant?",
            [var only] => $"{finding}. Did you mean {only}?",
            _ => $"{finding}. Which was meant?",
        };
    }

    private string Meaning(Slip slip, string meant) => Visit.Address("correct-names", FieldsOf(slip, meant));

    private (string, string)[] FieldsOf(Slip slip, string meant) => [.. FieldsOf(slip), ("meant", meant)];

    /// <summary>Capacities are read before names are corrected, so there it is the cell that must change.</summary>
    private (string, string)[] FieldsOf(Slip slip)
    {
        var place = slip.Problems[0].Place;
        var isOfCapacities = files.TableAt(place)?.Purpose == TablePurpose.Capacities;
        return [("written", slip.Written), ("file", isOfCapacities ? place.File! : "")];
    }

    private Html SomeoneElse(Slip slip)
    {
        var action = Visit.Address("correct-names", FieldsOf(slip));
        var label = slip.Suggestions.Length == 0 ? "It means" : "Another name";
        var names = slip.KnownNames.Order(StringComparer.OrdinalIgnoreCase);
        return slip.KnownNames.Count > MostNamesInPicker
            ? Controls.Typed(label, action, "meant")
            : Controls.Picker(label, action, "meant", names.Select(name => new SettingChoice(name, name)));
    }

    /// <summary>Where people list each other, the name may be right, and its bearer did not answer.</summary>
    private Html Newcomer(Slip slip) =>
        Html.If(
            slip is { IsInLists: true, Suggestions.Length: <= 1 }
                && files[TablePurpose.Applicants]?.IsOfPeople == true
                && LatePeople.TakesBareNames(files.Visit),
            Controls.Button($"Add {slip.Written}, with no choices", Visit.Address("add-silent", ("who", slip.Written)))
        );

    private Html LeaveOut(Slip slip)
    {
        var place = slip.Problems[0].Place;
        var purpose = files.TableAt(place)?.Purpose;
        if (slip.IsInLists || purpose == TablePurpose.Applicants)
        {
            return Controls.Button("Leave it out", Meaning(slip, CorrectionTable.Nobody));
        }

        if (files.IsMadeOnPage(place))
        {
            return Controls.Button("Take that row back", Controls.TakingBack(files, place));
        }

        var rows = slip.Problems.Select(problem => problem.Place).Where(cell => Controls.MayCorrect(files, cell));
        return purpose is TablePurpose.Hosts or TablePurpose.Groups
            ? Controls.Hint("To leave it out, use “Correct a cell” under its table.")
            : Html.If(rows.Any(), Controls.Button("Leave that row out", Controls.LeavingOut(rows)));
    }
}
