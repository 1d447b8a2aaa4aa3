namespace StableMatching;

/// <summary>One of the two sides of a market.</summary>
public enum Side
{
    /// <summary>Those who are placed: students, residents, mentees.</summary>
    Applicants,

    /// <summary>Those who take them: schools, hospitals, mentors.</summary>
    Hosts,
}

internal static class SideWords
{
    public static Side Other(this Side side) => side == Side.Applicants ? Side.Hosts : Side.Applicants;

    public static string Noun(this Side side) => side == Side.Applicants ? "applicant" : "host";

    public static string Plural(this Side side) => side.Noun() + "s";

    public static string Naming(this Side side, string name) => $"{side.Noun()} {Wording.Quote(name)}";
}
