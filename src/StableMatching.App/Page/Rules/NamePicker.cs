namespace StableMatching.App;

/// <summary>A box for a name, with suggestions. A long list suggests only what fits the letters typed so far.</summary>
/// <param name="Editor">Keeps the ids of two editors apart.</param>
/// <param name="Side">Whose names it suggests.</param>
internal sealed record NamePicker(string Editor, Side Side)
{
    public const string Part = "names";

    private const int MostListedWhole = 500;
    private const int MostSuggested = 50;

    private string ListId => $"{Editor}-{Side.Keyword()}";

    /// <summary>The options for the letters in <c>q</c>.</summary>
    public static Html Suggest(Visit visit)
    {
        var names = visit.Loaded.Market[Keywords.Find<Side>(visit.Field("side")) ?? Side.Applicants].Names;
        var typed = visit.Filled("q") ?? "";
        var fitting = names.Where(name => name.Contains(typed, StringComparison.OrdinalIgnoreCase));
        return Options(fitting.OrderBy(name => name.Length != typed.Length).Take(MostSuggested));
    }

    public static Html Options(IEnumerable<string> texts) =>
        Html.Each(texts, text => $"""<option value="{text}"></option>""");

    /// <summary>The market's name for what was typed, or why there is none.</summary>
    public static (string? Name, string Reason) Find(Visit visit, Side side, string typed)
    {
        var loaded = visit.Loaded;
        var names = loaded.Market[side].Names;
        var alsoCalled = visit.Attempt(visit.State).Findings.AlsoCalled.GetValueOrDefault(loaded.Market.Own(side));
        string[] meant = names.Find(typed) is >= 0 and var index
            ? [names[index]]
            : [.. alsoCalled?.Invoke(typed) ?? []];
        var unknown = $"There is no {visit.Nouns[loaded.Market.Own(side)].One} called “{typed}”. ";
        return meant switch
        {
            [var name] => (name, ""),
            [] when typed.Length == 0 => (null, "Pick a name in each box."),
            [] when Spelling.Nearest(typed, names) is { } near => (null, $"{unknown}Did you mean “{near}”?"),
            [] => (null, $"{unknown}Pick a name from the list."),
            _ => (null, $"“{typed}” could be {Wording.List(meant, "or")}. Type the one that you mean."),
        };
    }

    /// <summary>To be shown once, for all the boxes of its editor.</summary>
    public Html List(Visit visit)
    {
        var names = visit.Loaded.Market[Side].Names;
        return names.Count <= MostListedWhole
            ? $"""<datalist id="{ListId}">{Options(names.Order(StringComparer.OrdinalIgnoreCase))}</datalist>"""
            : (Html)
                $"""
                    <datalist id="{ListId}"
                      data-suggest="part/{Part}?side={Side.Keyword()}">{Options(names.Take(MostSuggested))}</datalist>
                    """;
    }

    public Html Box(Visit visit, string form, string field, string label, bool isRequired = true) =>
        $"""
            <span class="field"><label for="{form}-{field}">{label}</label>
            <input type="text" id="{form}-{field}" name="{field}" list="{ListId}" autocomplete="off"
              value="{Edits.Typed(visit, form, field)}" {Html.If(isRequired, $"required")}></span>
            """;
}
