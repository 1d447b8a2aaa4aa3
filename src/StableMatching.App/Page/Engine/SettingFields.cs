namespace StableMatching.App;

/// <summary>The form controls in which settings are stated.</summary>
internal static class SettingFields
{
    public static Html For(Setting setting, string? value)
    {
        var id = setting.Key;
        Html help = $"""<small id="{id}-help">{setting.Help}</small>""";
        Html Field(Html input) =>
            $"""<div class="field"><label for="{id}">{setting.Label}</label>{input}{help}</div>""";
        return setting switch
        {
            { Kind: SettingKind.Switch } => $"""
                <div class="field"><label class="check"><input type="checkbox" id="{id}" name="{id}"
                aria-describedby="{id}-help" {Html.If(value is not null, $"checked")}> {setting.Label}</label>
                  {help}</div>
                """,
            { Choices.Count: 2 } =>
                $"""
                <fieldset class="field"><legend>{setting.Label}</legend>{Html.Each(setting.Choices, choice => $"""
                    <label class="check"><input type="radio" id="{id}-{choice.Keyword}" name="{id}"
                      value="{choice.Keyword}" {Html.If(choice.Keyword == value, $"checked")}> {choice.Label}</label>
                    """)}</fieldset>
                """,
            { Kind: SettingKind.Keyword } => Field(
                $"""
                <select id="{id}" name="{id}" aria-describedby="{id}-help"><option
                    value="">Work it out</option>{Options(setting.Choices, value)}</select>
                """
            ),
            _ => Field(
                $"""
                <input type="text" id="{id}" name="{id}" value="{value}"
                  aria-describedby="{id}-help" autocomplete="off">
                """
            ),
        };
    }

    public static Html Options(IEnumerable<SettingChoice> choices, string? chosen) => Html.Each(choices, choice => $"""
                <option value="{choice.Keyword}"
                  {Html.If(choice.Keyword == chosen, $"selected")}>{choice.Label}</option>
                """);
}
