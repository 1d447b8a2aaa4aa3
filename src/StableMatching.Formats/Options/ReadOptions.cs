namespace StableMatching.Formats;

/// <summary>Settles what files leave open. Where only one reading makes sense, nothing need be set.</summary>
public sealed record ReadOptions
{
    /// <summary>The hosts' capacities, if they are kept apart from the hosts' table.</summary>
    public InputFile? Capacities { get; init; }

    /// <summary>A table of groups of hosts that share a capacity, such as supervisors.</summary>
    public InputFile? Groups { get; init; }

    /// <summary>A table of couples with a row per choice, best first: member, member, host, host.</summary>
    public InputFile? Couples { get; init; }

    /// <summary>Tables of more applicants, such as late answers. Their columns may come in another order.</summary>
    public IReadOnlyList<InputFile> Add { get; init; } = [];

    /// <summary>A table of everyone who should take part. Those who gave no list get an empty one.</summary>
    public InputFile? Roll { get; init; }

    /// <summary>Tables with the columns <c>rule,who,whom</c>, which may also set capacities and minimums.</summary>
    public IReadOnlyList<InputFile> Rules { get; init; } = [];

    /// <summary>Any tables of pairs that must never be.</summary>
    public IReadOnlyList<InputFile> Never { get; init; } = [];

    /// <summary>Tables of misspelt names, with the columns <c>written,meant</c>.</summary>
    public IReadOnlyList<InputFile> Corrections { get; init; } = [];

    /// <summary>The applicants' columns or attributes to copy into results and letters.</summary>
    public string? Carry { get; init; }

    /// <summary>The hosts' columns or attributes to copy into results and letters.</summary>
    public string? HostCarry { get; init; }

    /// <summary>The column of the hosts' table that names each host's group.</summary>
    public string? HostGroupColumn { get; init; }

    /// <summary>The column of the hosts' minimums, in the table of capacities or else in their own.</summary>
    public string? HostMinimumColumn { get; init; }

    /// <summary>The column of the groups' minimums.</summary>
    public string? GroupMinimumColumn { get; init; }

    /// <summary>The column of the groups' table that lists each group's hosts.</summary>
    public string? GroupHostsColumn { get; init; }

    /// <summary>
    /// The columns of the applicants' table that hold their tags. A column of yes and no gives its header as the tag.
    /// </summary>
    public string? TagColumn { get; init; }

    /// <summary>Whether the one table or dictionary holds people to be paired with each other.</summary>
    public bool People { get; init; }

    /// <summary>What a grid's numbers mean.</summary>
    public GridMeaning? Grid { get; init; }

    /// <summary>The words in a grid, best first, such as <c>Keen &gt; Willing = Fine</c>.</summary>
    public string? Scale { get; init; }

    /// <summary>Whether to refuse input that could be read only on an assumption.</summary>
    public bool Strict { get; init; }

    /// <summary>A cell value that means "no", as a blank does.</summary>
    public string? Unacceptable { get; init; }

    /// <summary>
    /// The applicants' columns or attributes by which every host ranks those whom it accepts, most important first, as
    /// in <c>Sibling,Band:A&gt;B&gt;C,Distance:low</c>. A host's own list settles what they leave tied.
    /// </summary>
    public string? Priority { get; init; }

    /// <summary>The column of the applicants' table by which hosts without lists rank them, lowest first.</summary>
    public string? RankColumn { get; init; }

    /// <summary>The column of the applicants' table by which hosts without lists rank them, highest first.</summary>
    public string? ScoreColumn { get; init; }

    /// <summary>Whether a host accepts those whom it did not list, tied last.</summary>
    public bool AcceptUnlisted { get; init; }

    /// <summary>
    /// Whether an unknown name in a list is skipped and counted, where it would otherwise be an error.
    /// </summary>
    public bool SkipUnknown { get; init; }

    /// <summary>The format of a text file that could be read in more than one way.</summary>
    public TextFormat? From { get; init; }

    /// <summary>The encoding of text that is not Unicode, such as <c>windows-1251</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>
    /// The most threads to use. Reading uses up to two, one per side; the result is the same with one.
    /// </summary>
    public int? Threads { get; init; }

    /// <summary>What is stated about the applicants' table, or the people's.</summary>
    public TableOptions Applicants { get; init; } = new();

    /// <summary>What is stated about the hosts' table.</summary>
    public TableOptions Hosts { get; init; } = new();

    /// <summary>What is stated about the groups' table.</summary>
    public TableOptions GroupTable { get; init; } = new();

    /// <summary>Whether the groups' table is being read, in the way that a hosts' table is.</summary>
    internal bool OfGroups { get; init; }

    /// <summary>Whether the hosts' table was given as their capacities.</summary>
    internal bool HostsAreCapacities { get; init; }

    /// <summary>The couples' members, whom the hosts' table may name though the applicants' table does not.</summary>
    internal string[] Members { get; init; } = [];

    /// <summary>The hosts that the couples' table names.</summary>
    internal string[] MembersHosts { get; init; } = [];

    /// <summary>The columns to keep as attributes.</summary>
    internal WantedColumns[] Wanted { get; init; } = [];

    /// <summary>The headers of the market's tables, which a result of ours may have carried along.</summary>
    internal string[] InputHeaders { get; init; } = [];

    internal TableOptions this[Side side] => side == Side.Hosts ? Hosts : Applicants;

    /// <summary>The headers of the roll, where a priority may be that the answers lack.</summary>
    internal string[] RollHeaders { get; init; } = [];

    internal string? MinimumColumnOf(Side side) =>
        (side, OfGroups) switch
        {
            (Side.Hosts, true) => GroupMinimumColumn,
            (Side.Hosts, false) => HostMinimumColumn,
            _ => null,
        };
}
