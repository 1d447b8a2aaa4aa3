namespace StableMatching.App;

/// <summary>A saved match, with its roles and settings looked up.</summary>
internal sealed class SavedRun
{
    private readonly SavedMatch match;

    private SavedRun(InputFile file, SavedMatch match)
    {
        this.match = match;
        File = file;
        Files = [.. match.Files.Select(each => new SubmittedFile(RoleOf(each.Role), each.File))];
        Setting[] known = [.. SettingCatalogue.Reading, .. SolvingSettings(match.Allocates)];
        Stated = match.Settings.ToDictionary(each => Checked(known, each.Key, each.Value), each => each.Value);
        if (!Files.Any(each => each.Role == Role.Applicants))
        {
            throw new InvalidInputException(SavedMatchFaults.DamagedSavedMatch(file.Place, "it has no applicants"));
        }
    }

    /// <summary>The zip.</summary>
    public InputFile File { get; }

    public bool Allocates => match.Allocates;

    public IReadOnlyList<SubmittedFile> Files { get; }

    /// <summary>The settings of reading, and those of solving or of allocating.</summary>
    public IReadOnlyDictionary<Setting, string> Stated { get; }

    public string? Title => match.Title;

    public string? Closing => match.Closing;

    public SavedPage? Page => match.Page;

    /// <summary>The result alone, as a file of its own.</summary>
    public InputFile Result =>
        InputFile.FromBytes(
            match.Result.ReadAllBytes(),
            $"Result of {Path.GetFileNameWithoutExtension(SavedNames.WithoutFolders(File.Name))}.json"
        );

    /// <summary>The goal, even if it is the default.</summary>
    public string Goal =>
        Allocates
            ? Stated.GetValueOrDefault(SettingCatalogue.AllocationGoal, default(AllocationGoal).Keyword())
            : Stated.GetValueOrDefault(SettingCatalogue.Goal, default(Goal).Keyword());

    public static IReadOnlyList<Setting> SolvingSettings(bool allocates) =>
        allocates ? SettingCatalogue.Allocating : SettingCatalogue.Solving;

    /// <summary>Null if the file is something else, or cannot be opened at all, which its reader will say.</summary>
    /// <exception cref="InvalidInputException">It is damaged, too large or of a newer version.</exception>
    public static SavedRun? Open(InputFile? file, WorkMonitor monitor)
    {
        var found = new ProblemList().Try(() => file is not null && SavedMatchReader.Recognises(file) ? file : null);
        return found is null ? null : new SavedRun(found, SavedMatchReader.Open(found, monitor.Cancellation)!);
    }

    /// <summary>Of an earlier round that is itself a saved match, only the result is stored.</summary>
    public static void Write(SolvedMarket solved, string? title, string? closing, SavedPage? page, Stream destination)
    {
        var submission = solved.Loaded.Submission;
        var files = submission
            .Files.OrderBy(each => each.Role)
            .Select(each =>
                each.Role is Role.Keep or Role.Since && Open(each.File, new WorkMonitor(null, default)) is { } earlier
                    ? (KeyOf(each.Role), earlier.Result)
                    : (KeyOf(each.Role), each.File)
            );
        var settings = submission
            .Stated.Where(each => SettingCatalogue.Reading.Contains(each.Key))
            .Select(each => (each.Key.Key, each.Key.Kind == SettingKind.Switch ? "" : each.Value))
            .Concat(solved.SettingsToSave.Select(each => (each.Name.Key, each.Value)))
            .ToDictionary();
        using var json = new MemoryStream();
        solved.Answer.Write(json, ResultFormat.Json);
        var result = InputFile.FromBytes(json.ToArray(), SavedMatch.ResultEntry);
        var match = new SavedMatch(solved is AllocatedMarket, [.. files], settings, result)
        {
            Title = title,
            Closing = closing,
            Page = page,
        };
        SavedMatchWriter.Write(match, destination);
    }

    /// <summary>How many applicants have other pairs than those saved, or are in only one of the two results.</summary>
    public int CountOthers(Placements now)
    {
        // A result that names nobody is refused, and so is one of the other kind of market. Neither has these pairs.
        var saved = new ProblemList().Try(() =>
            MatchingReader.ReadEarlier(Result, now.Market, new ReadOptions(), new ReadLog(default))
        );
        HashSet<Pair> pairs = [.. (saved?.Pairs ?? []).SelectMany(pair => BothWays(pair, now.Market))];
        pairs.SymmetricExceptWith(now.Pairs.SelectMany(pair => BothWays(pair, now.Market)));
        return pairs.DistinctBy(pair => pair.Applicant).Count();
    }

    private static Pair[] BothWays(Pair pair, Market market) =>
        market.IsRoommates ? [pair, new Pair(pair.Host, pair.Applicant)] : [pair];

    /// <summary>That of its option, where it has one.</summary>
    private static string KeyOf(Role role) => SettingCatalogue.Files.GetValueOrDefault(role)?.Key ?? role.Keyword();

    private Role RoleOf(string key) =>
        Enum.GetValues<Role>().Where(role => KeyOf(role) == key).Cast<Role?>().FirstOrDefault()
        ?? throw Unknown($"a file with the role {Wording.Quote(key)}");

    private Setting Checked(Setting[] known, string key, string value)
    {
        var setting = Array.Find(known, each => each.Key == key) ?? throw Unknown($"the setting {Wording.Quote(key)}");
        var isTaken = setting.Kind switch
        {
            SettingKind.Switch => value.Length == 0,
            SettingKind.Keyword => setting.Choices.Any(choice => choice.Keyword == value),
            _ => true,
        };
        return isTaken ? setting : throw Unknown($"the value {Wording.Quote(value)} for {Wording.Quote(key)}");
    }

    private InvalidInputException Unknown(string what) => new(SavedMatchFaults.UnknownInSavedMatch(File.Place, what));
}
