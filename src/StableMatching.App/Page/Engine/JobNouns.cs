namespace StableMatching.App;

/// <summary>What the page calls the participants.</summary>
internal static class JobNouns
{
    /// <summary>The files' own nouns, else the job's, else everyday ones.</summary>
    /// <param name="job">What is being organised.</param>
    /// <param name="market">Null if the files have not been read.</param>
    public static Nouns For(Job job, Market? market) =>
        For(job, market?.Nouns ?? new Nouns { OfRoommates = job == Job.Rooms });

    /// <summary>The same from the nouns that were found, as some are in files that are refused.</summary>
    public static Nouns For(Job job, Nouns found)
    {
        var suitsTheFiles = found.OfRoommates == (job == Job.Rooms);
        return found.Or(suitsTheFiles ? Of(job) : Nouns.Usual).OrEveryday();
    }

    private static Nouns Of(Job job) =>
        job switch
        {
            Job.Workshops => new(new("pupil"), new("workshop")),
            Job.Projects => new(new("student"), new("project"), new("supervisor")),
            Job.Mentoring => new(new("mentee"), new("mentor")),
            Job.Admissions => new(new("pupil"), new("school")),
            Job.Rooms => new(new("student"), new("roommate")),
            _ => Nouns.Usual,
        };
}
