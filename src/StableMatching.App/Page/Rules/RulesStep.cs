namespace StableMatching.App;

/// <summary>Where priorities, rules and seats are edited.</summary>
internal sealed class RulesStep : PageStep
{
    public override StepName Name => StepName.Rules;

    public override string Label => "Rules";

    public override string Heading(Visit visit) => "Set your rules";

    public override Html Show(Visit visit) =>
        $"""
            <p class="lead">Rules, and further files of any kind, are added under Files.</p>
            {Onward(StepName.Methods, "Continue")}
            """;
}
