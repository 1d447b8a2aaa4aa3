namespace StableMatching.App;

/// <summary>The two switches that let people be placed beyond the lists. Each is shown where it could matter.</summary>
internal sealed class MethodSwitches(Visit visit)
{
    private readonly Market market = visit.Loaded.Market;
    private readonly Nouns nouns = visit.Nouns;

    public static Setting AcceptUnlisted { get; } = SettingCatalogue.Find(ReadSettings.AcceptUnlisted.Key)!;

    public Setting[] Offered =>
        [.. new[] { AcceptUnlisted, SettingCatalogue.PlaceEveryone }.Where(each => IsOn(each) || Matters(each))];

    private IEnumerable<int> Seekers => Enumerable.Range(0, market.Applicants.Count).Where(market.WantsAPlace);

    public Html Show() =>
        Html.If(
            Offered.Length > 0,
            $"""<form class="card switches" data-act="switch" data-on-change>{Html.Each(Offered, Switch)}</form>"""
        );

    public string Label(Setting setting) =>
        (setting == AcceptUnlisted, setting == SettingCatalogue.PlaceEveryone) switch
        {
            (true, _) when market.IsRoommates => "Pair people who did not list each other, where needed",
            (true, _) => $"{nouns.Host.CapitalMany} also take those they did not list",
            (_, true) when market.IsRoommates => "Pair those who are left over",
            (_, true) => "Place everyone, even where they did not ask",
            _ => setting.Label,
        };

    private bool IsOn(Setting setting) => visit.State.ValueOf(setting) is not null;

    private bool Matters(Setting setting)
    {
        var method = Method.In(visit.State, visit.Loaded);
        if (setting == AcceptUnlisted)
        {
            var choosy = Enumerable.Range(0, market.Hosts.Count).Where(host => !market.AcceptsAnyone(host));
            var listed = Seekers.SelectMany(each => market.ApplicantSide.Choices[each].Select(host => (each, host)));
            return market.IsRoommates || IsOn(SettingCatalogue.PlaceEveryone)
                ? PermittedPairs.AnyRefused(market, Seekers, choosy)
                : PermittedPairs.AnyRefused(market, listed.Where(pair => !market.AcceptsAnyone(pair.host)));
        }

        // Among roommates who accept each other, an allocation pairs all that can be already.
        var isShort = market.IsRoommates
            ? IsOn(AcceptUnlisted) && method.StableGoal is not null
            : Seekers.Any(each => market.ApplicantSide.Choices[each].Length < market.Hosts.Count);
        return isShort && method.Takes(new PageState().With(setting, ""), visit.Loaded);
    }

    private Html Switch(Setting setting) =>
        $"""
            <div class="field"><label class="check"><input type="checkbox" id="{setting.Key}" name="{setting.Key}"
              aria-describedby="{setting.Key}-help" {Html.If(IsOn(setting), $"checked")}> {Label(setting)}</label>
              <small id="{setting.Key}-help">{Help(setting)}</small></div>
            """;

    private string Help(Setting setting)
    {
        if (setting == AcceptUnlisted)
        {
            return market.IsRoommates
                ? "Without this, two people are paired only if each listed the other."
                : $"Without this, {nouns.Host.WithArticle} gets only {nouns.Applicant.Many} from their own list.";
        }

        var silent = Seekers.Count(each => market.ApplicantSide.WrittenLength(each) == 0);
        return silent > 0
            ? $"{nouns.Applicant.Count(silent)} gave no choices. Without this, they get no place."
            : "Without this, anyone who gets none of their choices has no place.";
    }
}
