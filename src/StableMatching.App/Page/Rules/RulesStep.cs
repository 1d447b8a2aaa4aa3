namespace StableMatching.App;

/// <summary>Where priorities, rules, seats and people are edited. It shows only what suits the files.</summary>
internal sealed class RulesStep : PageStep
{
    public override StepName Name => StepName.Rules;

    public override string Label => "Rules";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new([.. PriorityActions.All, .. RulesEditor.Actions, .. SeatsEditor.Actions, .. PeopleEditor.Actions]);

    public override Dictionary<string, Func<Visit, Html>> Parts =>
        new() { [NamePicker.Part] = NamePicker.Suggest, [SeatsEditor.Part] = SeatsEditor.Show };

    public override string Heading(Visit visit) => "Set your rules";

    public override Html Show(Visit visit)
    {
        var onPeople = $"{visit.Nouns.Applicant.CapitalMany} who withdraw, or come late";
        return $"""
            <p class="lead">Change only what you need. Your files stay as they are.</p>
            {new OpenColumns(visit).Show()}{Comments.Show(visit)}
            {WhoComesFirst(visit)}
            {Section("rules", "What must, or must never, happen", RulesEditor.Show(visit))}
            {Section("seats", "Seats and minimums", SeatsEditor.Show(visit))}
            {Section("people", onPeople, PeopleEditor.Show(visit))}
            {Onward(StepName.Methods, "Continue")}
            """;
    }

    private static Html WhoComesFirst(Visit visit)
    {
        if (PrioritiesEditor.Suits(visit))
        {
            return Section("priorities", "Who comes first", new PrioritiesEditor(visit).Show());
        }

        Html acceptance = $"{PrioritiesEditor.Acceptance(visit)}{Edits.Refusal(visit, PriorityActions.Form)}";
        return Html.If(
            visit.Loaded.Input.HostsGaveLists,
            Section("priorities", "Those who were not listed", acceptance)
        );
    }

    /// <summary>An editor that does not suit the files is empty, and gets no section.</summary>
    private static Html Section(string key, string heading, Html body) =>
        Html.If(
            body != Html.Empty,
            $"""
            <section class="card" aria-labelledby="{key}-heading"><h2 id="{key}-heading">{heading}</h2>{body}</section>
            """
        );
}
