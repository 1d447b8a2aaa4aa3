namespace StableMatching.App;

/// <summary>A file, and what it holds.</summary>
public sealed record SubmittedFile(Role Role, InputFile File);

/// <summary>The files of a market, and what the user stated, whether by flags or by controls.</summary>
/// <param name="Files">Only a role whose setting may repeat has several.</param>
/// <param name="Stated">Each value as it was typed. A switch that is here is on, whatever its value.</param>
public sealed record Submission(IReadOnlyList<SubmittedFile> Files, IReadOnlyDictionary<Setting, string> Stated)
{
    /// <summary>Settings that the user has turned off, where a saved match may have them on.</summary>
    public IReadOnlyCollection<Setting> Unstated { get; init; } = [];

    /// <summary>Null unless the files come from a saved match.</summary>
    internal Reopening? Reopening { get; init; }

    /// <summary>What was taken from saved matches.</summary>
    internal IReadOnlyList<Phrase> Notes { get; init; } = [];

    internal InputFile[] AllFiles => [.. Files.Select(each => each.File)];

    internal ReadOptions Options =>
        Stated.ToReadOptions() with
        {
            Capacities = FileFor(Role.Capacities),
            Groups = FileFor(Role.Groups),
            Couples = FileFor(Role.Couples),
            Add = FilesFor(Role.Add),
            Roll = FileFor(Role.Roll),
            Rules = FilesFor(Role.Rules),
            Never = FilesFor(Role.Never),
            Corrections = FilesFor(Role.Corrections),
        };

    /// <exception cref="InvalidInputException">The files are wrong, or could be read in more than one way.</exception>
    public LoadedMarket Read(FrontEnd frontEnd, WorkMonitor monitor) => ReadInto(findings: null, frontEnd, monitor);

    internal LoadedMarket ReadInto(Findings? findings, FrontEnd frontEnd, WorkMonitor monitor)
    {
        RequireOneOfEach();
        var applicants = FileFor(Role.Applicants)
            ?? throw new InvalidInputException(SubmissionFaults.NoApplicantsFile());
        var input = MarketReader.Read(applicants, FileFor(Role.Hosts), Options, monitor.Work, findings);
        var log = new ReadLog(monitor.Work) { Witness = findings };
        log.Notes.AddRange(Notes);
        var earlier = EarlierRound.Read(this, input, log);
        return new LoadedMarket(this, input.With(log), earlier, frontEnd);
    }

    /// <summary>With its files in memory, so that what is saved later is what was read.</summary>
    public Submission Held() =>
        this with
        {
            Files =
            [
                .. Files.Select(each =>
                    each with
                    {
                        File = InputFile.FromBytes(each.File.ReadAllBytes(), each.File.Name, each.File.Original),
                    }
                ),
            ],
        };

    internal InputFile? FileFor(Role role) => FilesFor(role).FirstOrDefault();

    internal InputFile[] FilesFor(Role role) => [.. Files.Where(each => each.Role == role).Select(each => each.File)];

    private void RequireOneOfEach()
    {
        foreach (var role in Enum.GetValues<Role>())
        {
            var mayRepeat = SettingCatalogue.Files.GetValueOrDefault(role)?.MayRepeat == true;
            if (!mayRepeat && FilesFor(role) is [_, var second, ..])
            {
                throw new InvalidInputException(SubmissionFaults.FileWithoutRole(second));
            }
        }
    }
}
