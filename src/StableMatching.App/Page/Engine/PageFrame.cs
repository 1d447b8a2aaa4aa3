namespace StableMatching.App;

/// <summary>The steps, and what stands round the one that is shown.</summary>
internal static class PageFrame
{
    private static readonly PageStep[] Steps =
    [
        new StartStep(),
        new FilesStep(),
        new RulesStep(),
        new MethodsStep(),
        new ResultStep(),
        new SendStep(),
    ];

    private static readonly Dictionary<string, Func<Visit, PageState>> OwnActions = new()
    {
        ["show"] = visit => visit.State,
        ["go"] = visit => visit.State with { Step = Keywords.Find<StepName>(visit.Field("step")) ?? StepName.Start },
        ["set"] = Set,
    };

    public static Dictionary<string, Func<Visit, PageState>> Actions { get; } =
        Steps.SelectMany(step => step.Actions).Concat(OwnActions).ToDictionary();

    public static Dictionary<string, Func<Visit, Html>> Parts { get; } =
        Steps.SelectMany(step => step.Parts).ToDictionary();

    public static Dictionary<string, PageDownload> Downloads { get; } =
        Steps.SelectMany(step => step.Downloads).ToDictionary();

    public static bool IsSentOut(string download) =>
        Steps.Single(step => step.Name == StepName.Send).Downloads.ContainsKey(download);

    /// <summary>Files that cannot be read lead back to their own step, which says why.</summary>
    public static Visit Reachable(Visit visit) =>
        visit.State.Step <= StepName.Files || IsReadable(visit)
            ? visit
            : visit.In(visit.State with { Step = StepName.Files });

    /// <summary>A new step takes the focus.</summary>
    public static Html Show(Visit visit, bool isNewStep)
    {
        var step = Steps.Single(each => each.Name == visit.State.Step);
        return $"""
            {(step.Name == StepName.Start && visit.State.Files.Count == 0 ? Html.Empty : Navigation(visit))}
            {WhatIf.Banner(visit)}
            <h1 id="heading" tabindex="-1" {Html.If(isNewStep, $"data-focus")}>{step.Heading(visit)}</h1>
            {RoundPanel.Show(visit)}{Body(step, visit)}
            """;
    }

    private static bool IsReadable(Visit visit) => visit.TryRead(visit.State) is not null;

    /// <summary>States each <c>key</c> with its <c>value</c>, and leaves out each <c>unset</c>.</summary>
    private static PageState Set(Visit visit)
    {
        var state = visit.State;
        foreach (var key in visit.Fields("unset"))
        {
            state = state.With(SettingCatalogue.Find(key)!, value: null);
        }

        foreach (var (key, value) in visit.Fields("key").Zip(visit.Fields("value")))
        {
            state = state.With(SettingCatalogue.Find(key)!, value);
        }

        return state;
    }

    private static Html Body(PageStep step, Visit visit)
    {
        if (step.Name == StepName.Send && visit.State.Baseline is not null)
        {
            return $"""<p class="lead">{WhatIf.Undecided}</p>""";
        }

        try
        {
            return step.Show(visit);
        }
        catch (InvalidInputException refusal)
        {
            return $"""
                <div role="alert">{Charts.Verdict(
                    "bad", "That cannot be done as things stand", refusal.Problems.Select(visit.Describe))}</div>
                {PageStep.Onward(StepName.Methods, "Choose another method")}
                """;
        }
    }

    private static Html Navigation(Visit visit)
    {
        var last = IsReadable(visit) ? StepName.Send : StepName.Files;
        Html Link(PageStep step) =>
            $"""
                <li><button type="button" id="go-{step.Name.Keyword()}" data-act="go?step={step.Name.Keyword()}"
                  aria-current="{(step.Name == visit.State.Step ? "step" : "false")}"
                  aria-disabled="{(step.Name > last ? "true" : "false")}">{step.Label}</button></li>
                """;
        return $"""<nav class="steps" aria-label="Steps"><ol>{Html.Each(Steps, Link)}</ol></nav>""";
    }
}
