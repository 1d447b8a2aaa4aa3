namespace StableMatching.App;

/// <summary>The settings for reading that no pick on a table covers, and any other that is stated.</summary>
internal static class FoldedSettings
{
    private static readonly string[] WithoutPick =
    [
        ReadSettings.People.Key,
        ReadSettings.AcceptUnlisted.Key,
        ReadSettings.SkipUnknown.Key,
        ReadSettings.Strict.Key,
        ReadSettings.Grid.Key,
        ReadSettings.Scale.Key,
        ReadSettings.Unacceptable.Key,
        ReadSettings.RankColumn.Key,
        ReadSettings.ScoreColumn.Key,
        ReadSettings.From.Key,
        ReadSettings.Encoding.Key,
        ReadSettings.Applicants.Rows.Key,
        ReadSettings.Hosts.Rows.Key,
        ReadSettings.GroupTable.Rows.Key,
    ];

    public static Html Show(FilesAsRead files)
    {
        var state = files.Visit.State;
        var hasWorkbook = state.Files.Any(file => files.Findings.SheetNamesOf(file.Name).Length > 1);
        bool IsOffered(Setting setting)
        {
            var purpose = TableKeys.PurposeOf(setting.Key);
            return (hasWorkbook && setting.Name == TableKeys.Of(purpose).Table.Sheet)
                || (
                    WithoutPick.Contains(setting.Key) && (purpose != TablePurpose.Groups || files[purpose] is not null)
                );
        }

        Setting[] shown =
        [
            .. SettingCatalogue.Reading.Where(each => IsOffered(each) || state.ValueOf(each) is not null),
        ];
        var fields = Html.Each(shown, setting => SettingFields.For(setting, state.ValueOf(setting)));
        return $"""
            <details id="more-settings"><summary>More ways to read the files</summary>
            <form data-act="{Visit.Address("reading", shown.Select(setting => ("shown", setting.Key)))}" data-on-change>
            <div class="fields">{fields}</div></form></details>
            """;
    }

    /// <summary>Settings that the form did not show stay as they are.</summary>
    public static PageState Apply(Visit visit) =>
        visit.Stating(SettingCatalogue.Reading.Where(setting => visit.Fields("shown").Contains(setting.Key)));
}
