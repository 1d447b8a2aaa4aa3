namespace StableMatching.App;

/// <summary>
/// Offers to take back each edit that stops the files from being read, as after one was replaced. The step where it was
/// made cannot be reached until they are.
/// </summary>
internal static class UnfittingEdits
{
    private const int MostShown = 20;

    public static Html Show(Visit visit, Nouns nouns)
    {
        var problems = ProblemsOf(visit);
        Html[] offers = [.. OfRows(visit, nouns, problems).Take(MostShown), .. OfPriorities(visit, problems)];
        return Html.If(
            offers.Length > 0,
            $"""
            <div class="verdict ask" id="unfitting"><p class="headline">Some of your changes do not fit these files</p>
            <ul class="sentences">{Html.Each(offers, offer => offer)}</ul></div>
            """
        );
    }

    /// <summary>The file's id is part of the request, so a second click removes no other row.</summary>
    public static PageState Drop(Visit visit)
    {
        if (visit.State.Files.FirstOrDefault(file => file.Id == visit.Field("file")) is not { } file)
        {
            return visit.State;
        }

        var table = EditTable.Of(visit, file);
        return table.With(visit, [.. table.Rows(visit).Where((_, row) => row != visit.Number("row"))]);
    }

    private static IReadOnlyList<Problem> ProblemsOf(Visit visit)
    {
        try
        {
            _ = visit.Loaded;
            return [];
        }
        catch (InvalidInputException refusal)
        {
            return refusal.Problems;
        }
    }

    private static IEnumerable<Html> OfRows(Visit visit, Nouns nouns, IReadOnlyList<Problem> problems)
    {
        foreach (
            var file in visit.State.Files.Where(file => EditTable.IsMadeOnPage(file) && file.Role != Role.Corrections)
        )
        {
            var rows = EditTable.Of(visit, file).Rows(visit);
            var own = problems.Where(problem => problem.Place.File == file.Name && problem.Place.Row > 1);
            foreach (var problem in own.DistinctBy(problem => problem.Place.Row))
            {
                var row = EditTable.IndexOf(problem.Place);
                var what =
                    file.Role == Role.Rules
                        ? RuleSentences.OfRow(rows[row], nouns)
                        : $"You added {string.Join(", ", rows[row].Where(cell => cell.Length > 0).Take(2))}.";
                yield return Offer(what, Edits.Reason(visit, problem), $"drop-edit?file={file.Id}&row={row}");
            }
        }
    }

    private static IEnumerable<Html> OfPriorities(Visit visit, IReadOnlyList<Problem> problems) =>
        problems
            .Where(_ => visit.State.Reading.ContainsKey(ReadSettings.Priority.Key))
            .Where(problem =>
                problem.Code.Contains("priorit", StringComparison.Ordinal) || problem.Code == "unknown-category"
            )
            .Take(1)
            .Select(problem =>
                Offer("Your priorities.", Edits.Reason(visit, problem), $"set?unset={ReadSettings.Priority.Key}")
            );

    private static Html Offer(string what, string why, string action) =>
        $"""
            <li><span>{what} <small>{why}</small></span>
            <button type="button" data-act="{action}" aria-label="Remove: {what}">Remove</button></li>
            """;
}
