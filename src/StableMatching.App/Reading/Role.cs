namespace StableMatching.App;

/// <summary>What a file holds.</summary>
public enum Role
{
    /// <summary>The applicants' table, or the whole market.</summary>
    Applicants,
    Hosts,
    Capacities,
    Groups,
    Couples,

    /// <summary>More applicants, such as late answers.</summary>
    Add,
    Roll,
    Rules,
    Never,
    Corrections,

    /// <summary>An earlier result to compare with.</summary>
    Since,

    /// <summary>An earlier result whose places are kept.</summary>
    Keep,
}
