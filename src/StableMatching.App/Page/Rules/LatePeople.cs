namespace StableMatching.App;

/// <summary>The answers that were typed in on the page. Their table has the columns of the applicants' own.</summary>
internal static class LatePeople
{
    /// <summary>The table under the headers that it has now. Null if nobody has been added.</summary>
    public static EditTable? Table(Visit visit) =>
        visit.State.Files.FirstOrDefault(file => file is { Name: EditTable.NameOfPeople, Role: Role.Add }) is { } file
            ? EditTable.Of(visit, file)
            : null;

    /// <summary>The earlier rows keep their cells, though the applicants' table has been replaced since.</summary>
    public static PageState Adding(Visit visit, string[] headers, IEnumerable<string[]> rows)
    {
        var earlier = Table(visit);
        List<string> all = [.. headers];
        HashSet<int> taken = [];
        int PlaceFor(string header)
        {
            var at = all.Index()
                .Where(each => each.Item == header)
                .Select(each => each.Index)
                .FirstOrDefault(taken.Add, -1);
            if (at < 0)
            {
                at = all.Count;
                all.Add(header);
                taken.Add(at);
            }

            return at;
        }

        var places = Array.ConvertAll(earlier?.Header ?? [], PlaceFor);
        string[] Moved(string[] row) =>
            [.. all.Select((_, column) => Array.IndexOf(places, column) is >= 0 and var from ? row[from] : "")];
        string[] Padded(string[] row) => [.. all.Select((_, column) => row.ElementAtOrDefault(column) ?? "")];
        var table = new EditTable(EditTable.NameOfPeople, Role.Add, [.. all]);
        return table.With(visit, [.. (earlier?.Rows(visit) ?? []).Select(Moved), .. rows.Select(Padded)]);
    }

    /// <summary>Whether a name alone makes a row of the answers.</summary>
    public static bool TakesBareNames(Visit visit) =>
        OtherColumns.AnswersOf(visit) is { Table.IsTurned: false, Layout: Layout.Rows or Layout.Cell };

    /// <summary>Adds someone whom others name, and who did not answer. The files need not be readable yet.</summary>
    public static PageState AddSilent(Visit visit)
    {
        if (
            !TakesBareNames(visit)
            || visit.Filled("who") is not { } name
            || NamedRows(visit).Any(each => each.Name == name)
        )
        {
            return visit.State;
        }

        var answers = OtherColumns.AnswersOf(visit)!;
        var row = Enumerable.Repeat("", answers.Table.Width).ToArray();
        foreach (var (column, part) in answers.NameColumns.Zip(name.Split(' ', answers.NameColumns.Length)))
        {
            row[column] = part;
        }

        visit.Notice = $"{name} is added, with no choices.";
        return Adding(visit, LateForm.HeadersOf(answers), [row]);
    }

    public static Html Show(Visit visit)
    {
        Html Item(string name) =>
            $"""
                <li><span>{name} was added.</span><button type="button" aria-label="Remove {name}"
                  data-act="{Visit.Address("remove-late", ("who", name))}">Remove</button></li>
                """;
        string[] names = [.. NamedRows(visit).Select(each => each.Name).Distinct()];
        return Html.If(names.Length > 0, $"""<ul class="sentences">{Html.Each(names, Item)}</ul>""");
    }

    public static PageState Remove(Visit visit)
    {
        var name = visit.Field("who");
        string[][] kept = [.. NamedRows(visit).Where(each => each.Name != name).Select(each => each.Row)];
        var edited = Table(visit)?.With(visit, kept) ?? visit.State;
        var isRuled = visit.Loaded.Market.Rules.Any(rule => rule.Who == name || rule.Whom == name);
        return isRuled && visit.TryRead(edited) is null
            ? Edits.Refuse(visit, LateForm.Name, $"A rule names {name}. Remove that rule first.")
            : Edits.Try(visit, LateForm.Name, edited, $"{name} is no longer added.");
    }

    private static IEnumerable<(string Name, string[] Row)> NamedRows(Visit visit)
    {
        if (Table(visit) is not { } table || OtherColumns.AnswersOf(visit) is not { } answers)
        {
            return [];
        }

        int[] columns =
        [
            .. answers.NameColumns.Select(at => Array.IndexOf(table.Header, LateForm.HeaderOf(answers, at))),
        ];
        string NameIn(string[] row) =>
            columns.Contains(-1)
                ? row.FirstOrDefault(cell => cell.Length > 0, "")
                : string.Join(' ', columns.Select(at => row[at])).Trim();
        return table.Rows(visit).Select(row => (NameIn(row), row));
    }
}
