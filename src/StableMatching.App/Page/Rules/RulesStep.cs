namespace StableMatching.App;

/// <summary>Where priorities, rules, seats and people are edited. It shows only what suits the files.</summary>
internal sealed class RulesStep : PageStep
{
    public override StepName Name => StepName.Rules;

    public override string Label => "Rules";

    public override Dictionary<string, Func<Visit, PageState>> Actions =>
        new([.. RulesEditor.Actions, .. SeatsEditor.Actions, .. PeopleEditor.Actions]);

    public override Dictionary<string, Func<Visit, Html>> Parts =>
        new() { [NamePicker.Part] = NamePicker.Suggest, [SeatsEditor.Part] = SeatsEditor.Show };

    public override string Heading(Visit visit) => "Set your rules";

    public override Html Show(Visit visit)
    {
        var nouns = visit.Nouns;
        return $"""
            <p class="lead">Change only what you need. Your files stay as they are.</p>
            {Html.If(
                RulesEditor.Suits(visit),
                Section("rules", "What must, or must never, happen", RulesEditor.Show(visit))
            )}
            {Html.If(SeatsEditor.Suits(visit), Section("seats", "Seats and minimums", SeatsEditor.Show(visit)))}
            {Html.If(
                PeopleEditor.Suits(visit),
                Section("people", $"{nouns.Applicant.CapitalMany} who withdraw, or come late", PeopleEditor.Show(visit))
            )}
            {Onward(StepName.Methods, "Continue")}
            """;
    }

    private static Html Section(string key, string heading, Html body) =>
        $"""<section class="card" aria-labelledby="{key}-heading"><h2 id="{key}-heading">{heading}</h2>{body}</section>""";
}
