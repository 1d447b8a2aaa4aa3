namespace StableMatching.App;

/// <summary>
/// Tells which of several files is which, from their headers and whose names they hold. No file changes sides. One
/// that could be two things gets no role, since a file that comes later may settle it.
/// </summary>
internal sealed class RoleGuess
{
    /// <summary>Two tables are of the same people if this share of one's are in the other.</summary>
    public const double Most = 0.5;

    private const int TimesAsMany = 5;

    private readonly IReadOnlyList<FileSketch> files;
    private readonly int[] unplaced;
    private readonly Role?[] roles;
    private readonly Job job;

    private RoleGuess(IReadOnlyList<FileSketch> files, IEnumerable<Role?> given, Job job)
    {
        this.files = files;
        roles = [.. given];
        this.job = job;
        unplaced = Open;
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
            var role = roleOf(files[i]);
            if (role == Role.Hosts)
            {
                MakeWayForHostsLists(files[i]);
            }

            roles[i] = role is not null && IsFree(role.Value) ? role : null;
        }

        PutFullestFirst();
        return Open.Length < open.Length;
    }

    private bool IsFree(Role role) =>
        MayRepeat(role) || (Holder(role) is null && (role != Role.Since || Holder(Role.Keep) is null));

    /// <summary>Of two sides that list each other, the applicants are the less like hosts, or else the more.</summary>
    private void ChooseAnswers()
    {
        bool IsChosenByAnother(FileSketch file) =>
            files.Any(other => other != file && other.Main?.Chooses(file.Main!) == true);

        // Reviewers who bid for papers have limits of their own.
        bool Bids(FileSketch file) =>
            !file.Main!.Own.Any(column => HeaderWords.SideOf(column.Header) == Side.Hosts)
            && HeaderWords.SideOf(file.Words) != Side.Hosts
            && files.Any(other =>
                other is { Main: { SeemsToChoose: false } chosen, IsCalledRoll: false }
                && HeaderWords.SideOf(chosen.Own.FirstOrDefault()?.Header ?? "") != Side.Applicants
                && file.Main.HasColumnForEachOf(chosen)
            );
        bool MayBeAnswers(FileSketch file) =>
            file is { Main: { } table, EvidentRole: null, IsCalledLate: false }
            && (table.SeemsToChoose || files.SelectMany(other => other.Tables).Any(table.Chooses))
            && (
                file.Hostliness <= 0
                || IsChosenByAnother(file) && !table.HasCapacities
                || table.Chooses(table)
                || Bids(file)
            )
            && (file.Hostliness < 0 || !(Holder(Role.Hosts)?.Main?.ShareOfPeopleIn(table) >= Most));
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

        if (IsGridOfHosts(file, table))
        {
            return Role.Hosts;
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
            return hosts.ShareOfPeopleIn(table) >= Most || IsChosen(table) ? RoleAmongHosts(table, hosts) : null;
        }

        if (Answers is { RoleOfDocument: not null })
        {
            return table.HasOnlySeats ? Role.Capacities : null;
        }

        return file.Tables.Any(IsChosen) || (Answers?.Main is { } chosen && table.Chooses(chosen)) ? Role.Hosts : null;
    }

    /// <summary>
    /// Both sides' grids may have the same rows and columns, and then only their names tell them apart.
    /// </summary>
    private bool IsGridOfHosts(FileSketch file, TableSketch table) =>
        table.IsGrid
        && HeaderWords.SideOf(file.Words) == Side.Hosts
        && Answers?.Main is { } answers
        && HeaderWords.SideOf(Answers.Words) != Side.Hosts
        && answers.HasColumnsOf(table)
        && answers.ShareOfPeopleIn(table) >= Most;

    private static Role? RoleAmongHosts(TableSketch table, TableSketch hosts) =>
        (table.HasOnlySeats, hosts.HasOnlySeats) switch
        {
            (true, _) when !hosts.HasCapacities => Role.Capacities,
            (false, true) when table.SeemsToChoose && !table.HasCapacities => Role.Hosts,
            _ => null,
        };

    /// <summary>A table of seats stands for the hosts only until their lists come.</summary>
    private void MakeWayForHostsLists(FileSketch lists)
    {
        var holder = Array.IndexOf(roles, Role.Hosts);
        if (
            holder >= 0
            && lists.Main?.SeemsToChoose == true
            && files[holder].Main?.HasOnlySeats == true
            && IsFree(Role.Capacities)
        )
        {
            roles[holder] = Role.Capacities;
        }
    }

    /// <summary>A handful of late answers stand for all only until the rest come.</summary>
    private void PutFullestFirst()
    {
        var main = Array.IndexOf(roles, Role.Applicants);
        bool Dwarfs(TableSketch? table) =>
            files[main].Main is { } answers
            && table?.Headings.SequenceEqual(answers.Headings) == true
            && table.PeopleCount >= TimesAsMany * answers.PeopleCount;
        if (
            main >= 0
            && unplaced.FirstOrDefault(i => roles[i] == Role.Add && Dwarfs(files[i].Main), -1) is >= 0 and var full
        )
        {
            (roles[main], roles[full]) = (Role.Add, Role.Applicants);
        }
    }

    /// <summary>Numbered hosts have the same names as numbered applicants, but not the same columns.</summary>
    private bool IsOfApplicants(TableSketch table, TableSketch answers)
    {
        var isOfSamePeople =
            table.Own is [{ IsText: true, Header.Length: > 0 } names, ..]
            && answers.Own.Any(own => own.Header == names.Header)
            && !table.SeemsToChoose
            && answers.ShareOfPeopleIn(table) >= Most;
        var hasOwnSeats = table.HasCapacities && !answers.HasCapacities && !isOfSamePeople;
        if (IsChosen(table) && !answers.Chooses(answers) || hasOwnSeats)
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
        if (file is not { Main: { } table, EvidentRole: null })
        {
            return null;
        }

        if (file.Tables.Length > 1 && files.Count == 1)
        {
            return Role.Applicants;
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
