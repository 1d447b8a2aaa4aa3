namespace StableMatching.App;

/// <summary>Offers the ways to decide who goes where.</summary>
internal sealed class MethodsStep : PageStep
{
    public override StepName Name => StepName.Methods;

    public override string Label => "Method";

    public override Dictionary<string, Func<Visit, PageState>> Actions => new() { ["solve"] = Solve };

    public override string Heading(Visit visit) => "Choose a method";

    public override Html Show(Visit visit) =>
        $"""
            <form class="card" id="solving" data-act="solve">
              <div class="fields">{Html.Each(SettingCatalogue.Explaining.Except([SettingCatalogue.Fallback]), setting =>
                SettingFields.For(setting, visit.State.ValueOf(setting)))}</div>
              <button class="primary" id="onward">See the result</button>
            </form>
            """;

    /// <summary>Spaces are part of a seed.</summary>
    private static PageState Solve(Visit visit)
    {
        var seed = LotterySeed.From(visit.Field("seed") ?? visit.State.ValueOf(SettingCatalogue.Seed));
        var stated = visit.Stating(SettingCatalogue.Explaining).With(SettingCatalogue.Seed, seed.Text);
        return stated with { Step = StepName.Result };
    }
}
