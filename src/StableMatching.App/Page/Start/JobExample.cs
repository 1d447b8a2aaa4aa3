namespace StableMatching.App;

/// <summary>Made-up files for a job, which are embedded from <c>examples/</c>.</summary>
/// <param name="Folder">Where they are, under <c>examples/</c>.</param>
/// <param name="Files">Those that are added at the start, and what each holds.</param>
/// <param name="Story">What its organiser would know, and wants to do.</param>
internal sealed record JobExample(string Folder, (string Name, Role Role)[] Files, string Story)
{
    public static readonly IReadOnlyDictionary<Job, JobExample> All = new Dictionary<Job, JobExample>
    {
        [Job.Workshops] = new(
            "jobs/workshops/",
            [
                ("responses.csv", Role.Applicants),
                ("workshops.csv", Role.Hosts),
                ("roll.csv", Role.Roll),
                ("rules.csv", Role.Rules),
            ],
            "Put all 64 pupils in workshops of at least 5. Five did not answer, two answered twice, and one "
                + "mistyped Animation. Then print a list for each workshop."
        ),
        [Job.Projects] = new(
            "jobs/projects/",
            [("students.csv", Role.Applicants), ("projects.csv", Role.Hosts), ("supervisors.csv", Role.Groups)],
            "Give 36 students projects by grade. Then try a second round, in which three withdraw (rules.csv), "
                + "three answer late (late.csv), and Dr Castaño takes one more."
        )
        {
            FurtherFiles = ["rules.csv", "late.csv"],
        },
        [Job.Mentoring] = new(
            "jobs/mentoring/",
            [("mentees.csv", Role.Applicants), ("mentors.csv", Role.Hosts), ("conflicts.csv", Role.Never)],
            "Give all 24 mentees a mentor, though each side listed only three. Four pairs must never be made."
        ),
        [Job.Admissions] = new(
            "jobs/district/",
            [("applications.csv", Role.Applicants), ("schools.csv", Role.Hosts)],
            "Admit 144 pupils by sibling, then catchment, then distance. Then see what 5 more places at Kiln Lane "
                + "would do. The same applications are in wide.csv, with one row for each pupil."
        )
        {
            FurtherFiles = ["wide.csv"],
        },
        [Job.Rooms] = new(
            "jobs/rooms/",
            [("rooms.csv", Role.Applicants)],
            "Pair 23 students in rooms of one gender. One mistyped Zofia Devlin, and “Idris” is Idris Galloway."
        ),
        [Job.Other] = new(
            "",
            [("students.csv", Role.Applicants), ("schools.csv", Role.Hosts)],
            "Six students and three schools have ranked each other."
        ),
    };

    /// <summary>Those that the story calls for later.</summary>
    public string[] FurtherFiles { get; init; } = [];

    public IEnumerable<string> AllNames => Files.Select(file => file.Name).Concat(FurtherFiles);

    /// <summary>Each file of any example, to be asked for with the field <c>job</c>.</summary>
    public static IEnumerable<(string Name, PageDownload File)> Downloads =>
        from name in All.Values.SelectMany(example => example.AllNames).Distinct()
        select (name, new PageDownload((visit, stream) => stream.Write(All[StartStep.JobIn(visit)].Bytes(name))));

    public PageFile[] AddTo(FileStore store) =>
        [.. Files.Select(file => store.Add(file.Name, Bytes(file.Name), file.Role))];

    /// <summary>Whether its first file is on the page.</summary>
    public bool IsOpen(Visit visit) =>
        visit.State.Files.Any(file =>
            file.Name == Files[0].Name && visit.Store[file.Id].AsSpan().SequenceEqual(Bytes(file.Name))
        );

    private byte[] Bytes(string name) => PageAssets.Embedded($"examples/{Folder}{name}")!;
}
