namespace StableMatching.App;

/// <summary>Makes an edit only if the files can still be read with it, and otherwise says why at its form.</summary>
internal static class Edits
{
    /// <summary>
    /// The edited state, or else the present one. <paramref name="rules"/> are those that the edit adds.
    /// </summary>
    public static PageState Try(Visit visit, string form, PageState edited, string notice, params Rule[] rules)
    {
        try
        {
            visit.Read(edited);
        }
        catch (InvalidInputException refusal)
        {
            return Refuse(visit, form, Reason(visit, refusal.Problems[0], [.. visit.Loaded.Market.Rules, .. rules]));
        }

        visit.Notice = notice;
        return edited;
    }

    public static PageState Refuse(Visit visit, string form, string reason)
    {
        visit.RefusedEdit = new RefusedEdit(form, reason);

        // Elsewhere the form may be folded away once the step is drawn again.
        visit.Notice = visit.State.Step == StepName.Rules ? null : $"Nothing was changed. {reason}";
        return visit.State;
    }

    public static bool WasRefused(Visit visit, string form) => visit.RefusedEdit?.Form == form;

    /// <summary>What was typed stays in a form that was refused.</summary>
    public static string? Typed(Visit visit, string form, string field) =>
        WasRefused(visit, form) ? visit.Field(field) : null;

    public static Html Refusal(Visit visit, string form) =>
        Html.If(
            WasRefused(visit, form),
            $"""<p class="verdict bad refusal" role="alert">Nothing was changed. {visit.RefusedEdit?.Reason}</p>"""
        );

    /// <summary>
    /// A problem without the place in the page's own file, and with the rules that it cites as sentences.
    /// </summary>
    public static string Reason(Visit visit, Problem problem, params Rule[] rules)
    {
        var message = visit.Rewording.Of(problem, visit.FrontEnd.NameOf);
        foreach (var rule in rules.Where(rule => message.Contains(rule.Cite(), StringComparison.Ordinal)))
        {
            var sentence = RuleSentences.Of(rule, visit.Nouns, visit.Loaded.Market).TrimEnd('.');
            message = message.Replace(rule.Cite(), $"“{sentence}”", StringComparison.Ordinal);
        }

        var isInUsersFile = visit.State.Files.Any(file =>
            file.Name == problem.Place.File && !EditTable.IsMadeOnPage(file)
        );
        return Wording.Capital(message) + (isInUsersFile && problem.Place.Row is not null ? $" ({problem.Place})" : "");
    }
}
