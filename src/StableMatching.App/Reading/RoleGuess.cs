namespace StableMatching.App;

/// <summary>
/// Tells which of several files is which, from their headers and whose names they hold. A role that is given stays. A
/// file that could be two things gets none, since a file that comes later may settle it.
/// </summary>
internal sealed class RoleGuess
{
    /// <summary>Two tables are of the same people if this share of one's are in the other.</summary>
    public const double Most = 0.5;

    private readonly IReadOnlyList<FileSketch> files;
    private readonly Role?[] roles;
    private readonly Job job;

    private RoleGuess(IReadOnlyList<FileSketch> files, IEnumerable<Role?> given, Job job)
    {
        this.files = files;
        roles = [.. given];
        this.job = job;
    }

    /// <summary>Those with choices come first, so that a bare table of seats does not take the hosts' role.</summary>
    private int[] Open =>
        [
            .. Enumerable
                .Range(0, files.Count)
                .Where(i => roles[i] is null)
                .OrderBy(i => files[i].Main?.SeemsToChoose != true),
        ];

    private FileSketch? Answers => Holder(Role.Applicants);

    private TableSketch? Hosts =>
        Holder(Role.Hosts)?.Main ?? Answers?.Tables.FirstOrDefault(sheet => sheet != Answers.Main && IsChosen(sheet));

    /// <summary>Each file's role, or null.</summary>
    public static Role?[] For(IReadOnlyList<FileSketch> files, IEnumerable<Role?> given, Job job)
    {
        var guess = new RoleGuess(files, given, job);
        guess.Assign(file => file.EvidentRole);
        guess.ChooseAnswers();
        while (guess.Assign(guess.RoleBesideOthers)) { }

        guess.Assign(guess.RoleByItself);
        while (guess.Assign(guess.RoleBesideOthers)) { }

        return guess.roles;
    }

    public static bool MayRepeat(Role role) => SettingCatalogue.Files.GetValueOrDefault(role)?.MayRepeat == true;

    private FileSketch? Holder(Role role) => Array.IndexOf(roles, role) is >= 0 and var i ? files[i] : null;

    /// <summary>Whether any file got a role.</summary>
    private bool Assign(Func<FileSketch, Role?> roleOf)
    {
        var open = Open;
        foreach (var i in open)
        {
            if (roleOf(files[i]) is { } role && IsFree(role))
            {
                roles[i] = role;
            }
        }

        return Open.Length < open.Length;
    }

    private bool IsFree(Role role) =>
        MayRepeat(role) || (Holder(role) is null && (role != Role.Since || Holder(Role.Keep) is null));

    /// <summary>Of two sides that list each other, the applicants are the less like hosts, or else the more.</summary>
    private void ChooseAnswers()
    {
        bool IsChosenByAnother(FileSketch file) =>
            files.Any(other => other != file && other.Main?.Chooses(file.Main!) == true);
        bool MayBeAnswers(FileSketch file) =>
            file is { Main: { } table, EvidentRole: null, IsCalledLate: false }
            && (table.SeemsToChoose || files.SelectMany(other => other.Tables).Any(table.Chooses))
            && (file.Hostliness <= 0 || IsChosenByAnother(file) && !table.HasCapacities || table.Chooses(table))
            && !(Holder(Role.Hosts)?.Main?.ShareOfPeopleIn(table) >= Most);
        var best = Open.Where(i => MayBeAnswers(files[i]))
            .OrderBy(i => files[i].Hostliness > 0)
            .ThenBy(i => !files.Any(other => other.Main is { } table && files[i].Main!.Chooses(table)))
            .ThenBy(i => files[i].Hostliness)
            .ThenByDescending(i => files[i].Main!.PeopleCount);
        foreach (var i in Answers is null ? best.Take(1) : [])
        {
            roles[i] = Role.Applicants;
        }
    }

    private Role? RoleBesideOthers(FileSketch file)
    {
        if (file is not { Main: { } table, EvidentRole: null })
        {
            return null;
        }

        if (Answers?.Main is { } answers && IsOfApplicants(table, answers))
        {
            return RoleAmongApplicants(file, table, answers);
        }

        if (IsGroups(file, table))
        {
            return Role.Groups;
        }

        if (Hosts is { } hosts)
        {
            var addsSeats = !table.SeemsToChoose && (table.HasCapacities || table.Others is [{ AreNumbers: true }]);
            return addsSeats && !hosts.HasCapacities && hosts.ShareOfPeopleIn(table) >= Most ? Role.Capacities : null;
        }

        if (Answers is { RoleOfDocument: not null })
        {
            return table.HasCapacities || table.Others is [{ AreNumbers: true }] ? Role.Capacities : null;
        }

        return file.Tables.Any(IsChosen) || (Answers?.Main is { } chosen && table.Chooses(chosen)) ? Role.Hosts : null;
    }

    /// <summary>Numbered hosts have the same names as numbered applicants, but not the same columns.</summary>
    private bool IsOfApplicants(TableSketch table, TableSketch answers)
    {
        if (IsChosen(table) && !answers.Chooses(answers) || table.HasCapacities && !answers.HasCapacities)
        {
            return false;
        }

        return table.HasColumnsOf(answers)
            || table.ShareOfPeopleIn(answers) >= Most
            || answers.ShareOfPeopleIn(table) >= Most
            || table.ColumnsNaming(answers.People).Any() && !table.Chooses(answers)
            || (table.SeemsToChoose && table.ColumnsNaming(answers.Chosen).Any());
    }

    private Role? RoleAmongApplicants(FileSketch file, TableSketch table, TableSketch answers)
    {
        var coversMost = answers.ShareOfPeopleIn(table) >= Most;
        if (table.SeemsToChoose || (Hosts is { } listed && table.Chooses(listed)))
        {
            return coversMost || IsLikeAdded(table) ? null : Role.Add;
        }

        var hosts = answers.Chooses(answers) ? answers.People : Hosts?.People ?? answers.Chosen;
        var holdsPairs = table.ColumnsNaming(hosts).Any(column => !IsOfThePast(column.Header));
        if (!holdsPairs && !table.ColumnsNaming(answers.People).Any())
        {
            return coversMost ? Role.Roll : null;
        }

        if (table.GivesReasons && !file.FixesPairs)
        {
            return Role.Never;
        }

        return holdsPairs && coversMost && !file.FixesPairs ? Role.Since : null;
    }

    /// <summary>A roll may say where someone was last year, or has a sibling.</summary>
    private static bool IsOfThePast(string header) =>
        HeaderWords.MeansNoChoice(header) && !HeaderWords.MeansResult(header);

    private bool IsLikeAdded(TableSketch table) =>
        files.Where((_, i) => roles[i] == Role.Add).Any(added => added.Main?.ShareOfPeopleIn(table) >= Most);

    private bool IsChosen(TableSketch table) =>
        Answers?.Main is { } answers && answers != table && answers.Chooses(table);

    /// <summary>
    /// Supervisors may be the hosts. They are groups if the hosts are elsewhere, and a column links the two.
    /// </summary>
    private bool IsGroups(FileSketch file, TableSketch table)
    {
        if (IsChosen(table) || Hosts?.ShareOfPeopleIn(table) >= Most)
        {
            return false;
        }

        TableSketch[] ofHosts = [.. new[] { Hosts, Holder(Role.Capacities)?.Main }.OfType<TableSketch>()];
        var isLinked = ofHosts.Any(hosts =>
            hosts.ColumnsNaming(table.People).Count() == 1 && !hosts.Chooses(table) && table.HasCapacities
            || (table.HasCapacities && table.ColumnsNaming(hosts.People).Any() && Answers is not null)
        );
        var hasHosts = Hosts is not null || Answers?.RoleOfDocument is not null;
        return isLinked || (file.MayHoldGroups && hasHosts && Answers is not null);
    }

    /// <summary>What is left is told by its own headers and name, and by the job.</summary>
    private Role? RoleByItself(FileSketch file)
    {
        if (file.Refusal is not null)
        {
            // With a role it is read, and the reader says what is wrong with it, and where.
            return Answers is null && file.Hostliness <= 0 ? Role.Applicants
                : Hosts is null ? Role.Hosts
                : null;
        }

        if (file is not { Main: { } table, EvidentRole: null })
        {
            return null;
        }

        var isBare = !table.SeemsToChoose && !table.HasCapacities;
        var sides = table.Headings.Select(HeaderWords.SideOf).OfType<Side>().Distinct().Count();
        if (isBare && table.GivesReasons && sides > 1 && !file.FixesPairs)
        {
            return Role.Never;
        }

        if (isBare && file.IsCalledRoll)
        {
            return Role.Roll;
        }

        return Hosts is null && job != Job.Rooms && IsPlainlyHosts(file, table) ? Role.Hosts : null;
    }

    private bool IsPlainlyHosts(FileSketch file, TableSketch table)
    {
        if (table.SeemsToChoose)
        {
            return file.Hostliness > 0;
        }

        var hasNoGroups = job is Job.Workshops or Job.Admissions or Job.Mentoring;
        var isHeadedSo = table.Own.Any(column => HeaderWords.SideOf(column.Header) == Side.Hosts);
        return table.HasCapacities && !file.MayHoldGroups && (hasNoGroups || isHeadedSo);
    }
}
