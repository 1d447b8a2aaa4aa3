namespace StableMatching.Formats.Files;

/// <summary>A run as it is stored: its inputs, settings and result. docs/saved-match.md defines the format.</summary>
/// <param name="Allocates">Whether the result is an allocation, and not a stable matching.</param>
/// <param name="Files">The inputs, each with the key of its role. Two roles may share one file.</param>
/// <param name="Settings">Each value as it is typed, by key. That of a switch is empty.</param>
/// <param name="Result">The result, as JSON.</param>
internal sealed record SavedMatch(
    bool Allocates,
    IReadOnlyList<(string Role, InputFile File)> Files,
    IReadOnlyDictionary<string, string> Settings,
    InputFile Result
)
{
    public const int Version = 1;
    public const string Format = "StableMatching saved match";
    public const string ManifestEntry = "saved-match.json";
    public const string ResultEntry = "result.json";
    public const string InputFolder = "inputs/";

    /// <summary>What the organiser calls the match, if anything.</summary>
    public string? Title { get; init; }

    /// <summary>What ends the letters.</summary>
    public string? Closing { get; init; }

    /// <summary>Null unless it was saved on the page, or with a title.</summary>
    public SavedPage? Page { get; init; }
}

/// <summary>What only the page needs to show a saved match as it was.</summary>
/// <param name="Job">The key of what is being organised.</param>
/// <param name="Confirmed">The keys of the questions that the organiser has answered.</param>
internal sealed record SavedPage(string? Job, IReadOnlyList<string> Confirmed)
{
    /// <summary>Null if the settings are those that were stated.</summary>
    public SavedColumns? Columns { get; init; }
}

/// <summary>The settings carry the columns that were sent out. This says how those came about.</summary>
/// <param name="Carry">What was stated for the applicants, if anything.</param>
/// <param name="HostCarry">What was stated for the hosts, if anything.</param>
/// <param name="Ticked">The headers of each side. Null if the tick boxes were not touched.</param>
internal sealed record SavedColumns(
    string? Carry,
    string? HostCarry,
    (IReadOnlyList<string> OfApplicants, IReadOnlyList<string> OfHosts)? Ticked
);
