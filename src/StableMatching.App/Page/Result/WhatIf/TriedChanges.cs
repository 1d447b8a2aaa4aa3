namespace StableMatching.App;

/// <summary>How a state differs from its baseline, in sentences.</summary>
internal sealed class TriedChanges(Visit visit)
{
    private readonly PageState now = visit.State;
    private readonly Visit before = visit.In(visit.State.Baseline!);

    public string[] Sentences => [.. Rules(), .. Files(), .. Settings()];

    private static IEnumerable<PageFile> ReadFiles(PageState state) =>
        state.Files.Where(file => file.Role is not null && !EditTable.Rules.Holds(file));

    private IEnumerable<string> Rules()
    {
        string[] Of(Visit at) =>
            [.. EditTable.Rules.Rows(at).Select(row => RuleSentences.OfRow(row, visit.Nouns, visit.Loaded.Market))];
        var earlier = Of(before);
        var later = Of(visit);
        return later.Except(earlier).Concat(earlier.Except(later).Select(sentence => $"No longer: {sentence}"));
    }

    private IEnumerable<string> Files()
    {
        var earlier = ReadFiles(before.State).Select(file => (file.Id, file.Name, file.Role)).ToArray();
        var later = ReadFiles(now).Select(file => (file.Id, file.Name, file.Role)).ToArray();
        var added = later.Except(earlier).Select(file => file.Name);
        var gone = earlier.Except(later).Select(file => file.Name);
        return
        [
            .. added.Select(name => gone.Contains(name) ? $"{name} is changed." : $"With {name}."),
            .. gone.Except(added).Select(name => $"Without {name}."),
        ];
    }

    private IEnumerable<string> Settings()
    {
        var method = Method.In(now, visit.Loaded);
        if (method != Method.In(before.State, before.Loaded))
        {
            yield return $"The method is {new MethodWords(visit).Quoted(method)}.";
        }

        var switches = new MethodSwitches(visit);
        var all = SettingCatalogue.Reading.Concat(SettingCatalogue.Explaining).Except([SettingCatalogue.ExplainedGoal]);
        foreach (var setting in all.Where(each => now.ValueOf(each) != before.State.ValueOf(each)))
        {
            var value = now.ValueOf(setting);
            yield return setting.Kind == SettingKind.Switch
                ? $"“{switches.Label(setting)}” is {(value is null ? "off" : "on")}."
                : $"{MethodSettings.Quoted(setting)} is {(value is null ? "not set" : $"“{value}”")}.";
        }
    }
}
