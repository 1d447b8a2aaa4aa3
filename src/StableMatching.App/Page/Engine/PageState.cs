using System.Text.Json;

namespace StableMatching.App;

/// <summary>The steps of the page, in order.</summary>
internal enum StepName
{
    Start,
    Files,
    Rules,
    Methods,
    Result,
    Send,
}

/// <summary>What is being organised. It suggests nouns, roles and a method, and rules nothing out.</summary>
internal enum Job
{
    Other,
    Workshops,
    Projects,
    Mentoring,
    Admissions,
    Rooms,
}

/// <summary>A file on the page. Its bytes are in the <see cref="FileStore"/>. Without a role, it is not read.</summary>
internal sealed record PageFile(string Id, string Name, Role? Role)
{
    /// <summary>Whether it has no role because it is not wanted, so that none is guessed.</summary>
    public bool IsSetAside { get; init; }

    /// <summary>The file whose newer version it was taken to be, in case that was wrong.</summary>
    public ReplacedFile? Replaced { get; init; }

    /// <inheritdoc cref="InputFile.Original"/>
    public string? Original { get; init; }
}

/// <summary>An older file, and the page's corrections as they were before they were fitted to the newer one.</summary>
internal sealed record ReplacedFile(PageFile File, PageFile? Corrections);

/// <summary>
/// All that the user has given and chosen. The browser holds it, and what the page shows follows from it, so that a
/// session can be lost, as when a worker is stopped, and no work with it.
/// </summary>
internal sealed record PageState
{
    public StepName Step { get; init; }

    public Job Job { get; init; }

    public IReadOnlyList<PageFile> Files { get; init; } = [];

    /// <summary>The values of <see cref="SettingCatalogue.Reading"/>, by key.</summary>
    public IReadOnlyDictionary<string, string> Reading { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// The values of <see cref="SettingCatalogue.Explaining"/>, title and closing, by key. The goal is of either kind.
    /// </summary>
    public IReadOnlyDictionary<string, string> Solving { get; init; } = new Dictionary<string, string>();

    /// <summary>Stands for each assumption that the user has agreed with.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <summary>While changes are only being tried, the state before them.</summary>
    public PageState? Baseline { get; init; }

    /// <summary>The saved match that was opened, until the user says whether its result was published.</summary>
    public OpenedMatch? Opened { get; init; }

    /// <summary>Null until the user changes which columns are sent out.</summary>
    public PickedColumns? Picked { get; init; }

    /// <summary>Null unless the result that was last shown may not repeat.</summary>
    public SeenResult? Seen { get; init; }

    /// <summary>The seed is drawn here, and stays until the user changes it or starts again.</summary>
    public static PageState Fresh() => new PageState().With(SettingCatalogue.Seed, LotterySeed.Draw().Text);

    public static PageState Parse(string json) =>
        json.Length == 0 ? Fresh() : JsonSerializer.Deserialize(json, PageJson.Default.PageState)!;

    public string ToJson() => JsonSerializer.Serialize(this, PageJson.Default.PageState);

    /// <summary>The ids of the files that it needs, with those of its baseline and those that were replaced.</summary>
    public string[] FileIds() =>
        [
            .. Files
                .Concat(Baseline?.Files ?? [])
                .Concat(Opened?.State.Files.Append(Opened.Result) ?? [])
                .SelectMany(file => new[] { file, file.Replaced?.File, file.Replaced?.Corrections })
                .OfType<PageFile>()
                .Select(file => file.Id)
                .Distinct(),
        ];

    /// <summary>Null if it is not stated. A switch that is on has the empty value.</summary>
    public string? ValueOf(Setting setting) =>
        (IsOfReading(setting) ? Reading : Solving).GetValueOrDefault(setting.Key);

    /// <summary>A null value unsets it.</summary>
    public PageState With(Setting setting, string? value) =>
        IsOfReading(setting)
            ? this with
            {
                Reading = Changed(Reading, setting.Key, value),
            }
            : this with
            {
                Solving = Changed(Solving, setting.Key, value),
            };

    public PageState With(SettingName name, string? value) => With(SettingCatalogue.Find(name.Key)!, value);

    public PageState WithFile(PageFile file) => this with { Files = [.. Files, file] };

    public PageState WithoutFiles(Func<PageFile, bool> isUnwanted) =>
        this with
        {
            Files = [.. Files.Where(file => !isUnwanted(file))],
        };

    public Dictionary<Setting, string> StatedOf(IEnumerable<Setting> settings) =>
        settings.Where(setting => ValueOf(setting) is not null).ToDictionary(each => each, each => ValueOf(each)!);

    private static bool IsOfReading(Setting setting) => SettingCatalogue.Reading.Contains(setting);

    /// <summary>In order, so that equal states have equal JSON.</summary>
    private static SortedDictionary<string, string> Changed(
        IReadOnlyDictionary<string, string> values,
        string key,
        string? value
    )
    {
        var changed = new SortedDictionary<string, string>(values.ToDictionary(), StringComparer.Ordinal);
        changed.Remove(key);
        if (value is not null)
        {
            changed[key] = value;
        }

        return changed;
    }
}
