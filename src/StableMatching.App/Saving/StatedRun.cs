namespace StableMatching.App;

/// <summary>
/// What a user asks for, completed from any saved match among the files. What is stated overrides what was saved.
/// </summary>
public sealed class StatedRun
{
    private static readonly Setting[] OfAGoal = [SettingCatalogue.Weigh, SettingCatalogue.Minimums];

    private readonly Submission given;
    private readonly IReadOnlyCollection<Setting> taken;
    private readonly Dictionary<Setting, string> solving;
    private readonly List<Phrase> notes = [];
    private readonly Submission submission;
    private bool seedGivesWay;

    /// <param name="given">The files, and all that was stated of reading and of solving.</param>
    /// <param name="taken">The settings of solving, and the earlier results, that the operation takes.</param>
    /// <param name="matching">The result to check or explain, if one was given.</param>
    /// <param name="monitor">Stops the opening of a saved match.</param>
    /// <exception cref="InvalidInputException">A saved match is damaged, too large or of a newer version.</exception>
    public StatedRun(Submission given, IReadOnlyCollection<Setting> taken, InputFile? matching, WorkMonitor monitor)
    {
        this.given = given;
        this.taken = taken;
        solving = given.Stated.Where(each => taken.Contains(each.Key)).ToDictionary();
        var input = SavedRun.Open(given.FileFor(Role.Applicants), monitor)
            ?? SavedRun.Open(given.FileFor(Role.Hosts), monitor);
        if (SavedRun.Open(matching, monitor) is { } judged)
        {
            TakeGoal(judged, SavedRun.SolvingSettings(judged.Allocates));
        }
        else if (input is null && SavedRun.Open(given.FileFor(Role.Keep), monitor) is { Allocates: true } kept)
        {
            // An audit is of stability unless the user says otherwise.
            TakeGoal(matching is null ? kept : null, OfAGoal);
        }

        SavedResult = input?.File;
        submission = (input is null ? given : Amend(input)) with { Notes = notes };
    }

    /// <summary>The saved match that is the input, which serves as a result too. Null if there is none.</summary>
    public InputFile? SavedResult { get; }

    /// <summary>The settings of solving, whether stated or saved.</summary>
    public IReadOnlyDictionary<Setting, string> Solving => solving;

    /// <exception cref="InvalidInputException">A value is not one that its setting takes.</exception>
    public SolveRequest Request() => new(solving) { SeedGivesWay = seedGivesWay };

    /// <inheritdoc cref="Submission.Read"/>
    public LoadedMarket Read(FrontEnd frontEnd, WorkMonitor monitor) => submission.Read(frontEnd, monitor);

    private Setting? GoalSetting => taken.FirstOrDefault(setting => setting.Key == SettingCatalogue.Goal.Key);

    /// <summary>Whether the run is about an allocation. Where it could be either, the saved match decides.</summary>
    private bool Allocates(SavedRun saved) =>
        GoalSetting switch
        {
            null => false,
            var goal when solving.TryGetValue(goal, out var word) => Keywords.Find<AllocationGoal>(word) is not null,
            var goal when goal == SettingCatalogue.Goal => false,
            var goal when goal == SettingCatalogue.AllocationGoal => true,
            _ => saved.Allocates && !solving.ContainsKey(SettingCatalogue.Stability),
        };

    /// <summary>From a saved match that is given as a result, unless a goal is stated.</summary>
    private void TakeGoal(SavedRun? saved, IEnumerable<Setting> others)
    {
        if (saved is null || GoalSetting is not { } goal || Allocates(saved) != saved.Allocates)
        {
            return;
        }

        var statesGoal = solving.ContainsKey(goal);
        if (!statesGoal || solving[goal] == saved.Goal)
        {
            Take(saved, others, saved.Allocates);
        }

        if (!statesGoal && solving.ContainsKey(goal))
        {
            notes.Add(SavedWords.GoalIsTaken(saved));
        }
    }

    /// <summary>The goal and those of <paramref name="others"/> that suit this run and are not stated.</summary>
    private void Take(SavedRun saved, IEnumerable<Setting> others, bool allocates)
    {
        var hasGoal = GoalSetting is { } goal && (allocates || goal != SettingCatalogue.AuditGoal);
        if (hasGoal && allocates == saved.Allocates)
        {
            solving.TryAdd(GoalSetting!, saved.Goal);
        }

        var suitable = others.Intersect(SavedRun.SolvingSettings(allocates)).Intersect(taken).Except(given.Unstated);
        foreach (var setting in suitable.Where(each => each != GoalSetting && saved.Stated.ContainsKey(each)))
        {
            var value = saved.Stated[setting];
            var isIdle = setting == SettingCatalogue.TimeLimit && !hasGoal;
            var isRefused =
                setting == SettingCatalogue.Ties && allocates && value == TieBreak.SeparateLotteries.Keyword();
            if (!isIdle && !isRefused)
            {
                solving.TryAdd(setting, value);
            }
        }
    }

    private Submission Amend(SavedRun saved)
    {
        var files = new SavedFiles(saved, [.. given.Files.Where(each => each.File != saved.File)], taken);
        var allocates = Allocates(saved);
        notes.AddRange([SavedWords.Opened(saved), .. files.Notes]);
        if (allocates != saved.Allocates && GoalSetting is not null)
        {
            notes.Add(SavedWords.OtherKind(saved));
        }

        // Kept places need the draw of their own round, which may not be the one that is amended.
        seedGivesWay = given.FileFor(Role.Keep) is not null && !solving.ContainsKey(SettingCatalogue.Seed);
        Take(saved, saved.Stated.Keys, allocates);
        var reading = saved.Stated.Where(each => SettingCatalogue.Reading.Contains(each.Key)).ToDictionary();
        foreach (var (setting, value) in given.Stated.Where(each => !taken.Contains(each.Key)))
        {
            reading[setting] = value;
        }

        foreach (var setting in given.Unstated)
        {
            reading.Remove(setting);
        }

        var isAmended = files.IsAmended || allocates != saved.Allocates || ChangesASetting(saved);
        return new Submission(files.Files, reading) { Reopening = new Reopening(saved, given, isAmended) };
    }

    private bool ChangesASetting(SavedRun saved)
    {
        var before = saved.Stated.ToDictionary(each => each.Key.Key, each => each.Value);
        before[SettingCatalogue.Goal.Key] = saved.Goal;
        Setting[] harmless = [.. SettingCatalogue.Carrying, SettingCatalogue.Threads];
        return given.Unstated.Except(harmless).Any(setting => before.ContainsKey(setting.Key))
            || given
                .Stated.Keys.Except([.. harmless, .. given.Unstated])
                .Any(setting => before.GetValueOrDefault(setting.Key) != given.Stated[setting]);
    }
}
