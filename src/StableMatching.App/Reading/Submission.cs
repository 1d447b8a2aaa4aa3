namespace StableMatching.App;

/// <summary>The files of a market, and what the user stated, whether by flags or by controls.</summary>
/// <param name="Files">The files, by what they hold.</param>
/// <param name="Stated">Each value as it was typed. A switch that is here is on, whatever its value.</param>
public sealed record Submission(IReadOnlyDictionary<Role, InputFile> Files, IReadOnlyDictionary<Setting, string> Stated)
{
    /// <summary>The files that have no role, each with the setting that names it.</summary>
    public IReadOnlyList<(Setting Setting, InputFile File)> FurtherFiles { get; init; } = [];

    internal InputFile[] AllFiles => [.. Files.Values, .. FurtherFiles.Select(each => each.File)];

    internal ReadOptions Options =>
        Stated.ToReadOptions() with
        {
            Capacities = Files.GetValueOrDefault(Role.Capacities),
            Groups = Files.GetValueOrDefault(Role.Groups),
            Couples = Files.GetValueOrDefault(Role.Couples),
            Add = FilesFor(SettingCatalogue.Add),
            Roll = FileFor(SettingCatalogue.Roll),
            Rules = FilesFor(SettingCatalogue.Rules),
            Never = FilesFor(SettingCatalogue.Never),
            Corrections = FilesFor(SettingCatalogue.Corrections),
        };

    /// <summary>For files that came in no order. <see cref="RoleGuess"/> gives their roles.</summary>
    /// <exception cref="InvalidInputException">A file has no role of its own.</exception>
    public static Submission Of(
        IEnumerable<(InputFile File, Role? Role)> files,
        IReadOnlyDictionary<Setting, string> stated
    )
    {
        var byRole = new Dictionary<Role, InputFile>();
        foreach (var (file, role) in files)
        {
            if (role is null || !byRole.TryAdd(role.Value, file))
            {
                throw new InvalidInputException(SubmissionFaults.FileWithoutRole(file));
            }
        }

        return new Submission(byRole, stated);
    }

    /// <exception cref="InvalidInputException">The files are wrong, or could be read in more than one way.</exception>
    public LoadedMarket Read(FrontEnd frontEnd, WorkMonitor monitor)
    {
        var applicants = Files.GetValueOrDefault(Role.Applicants)
            ?? throw new InvalidInputException(SubmissionFaults.NoApplicantsFile());
        var hosts = Files.GetValueOrDefault(Role.Hosts);
        var input = MarketReader.Read(applicants, hosts, Options, monitor.Progress, monitor.Cancellation);
        var log = new ReadLog(monitor.Work);
        var earlier = EarlierRound.Read(this, input, log);
        return new LoadedMarket(this, input.With(log), earlier, frontEnd);
    }

    internal InputFile? FileFor(Setting setting) => FurtherFiles.FirstOrDefault(each => each.Setting == setting).File;

    private InputFile[] FilesFor(Setting setting) =>
        [.. FurtherFiles.Where(each => each.Setting == setting).Select(each => each.File)];
}
