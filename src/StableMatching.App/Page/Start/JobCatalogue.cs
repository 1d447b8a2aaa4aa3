namespace StableMatching.App;

/// <summary>A job, in the words of its organiser.</summary>
/// <param name="Job">Which it is.</param>
/// <param name="Title">Its name.</param>
/// <param name="Needs">A sentence on what to bring.</param>
/// <param name="Picture">An SVG path, to be stroked in a square of 24.</param>
/// <param name="UsualFiles">What each file is called, and what it holds.</param>
internal sealed record JobDescription(
    Job Job,
    string Title,
    string Needs,
    string Picture,
    (string Name, string Holds)[] UsualFiles
);

/// <summary>The jobs that the page offers, in the order shown.</summary>
internal static class JobCatalogue
{
    public static readonly JobDescription[] All =
    [
        new(
            Job.Workshops,
            "Pupils into workshops",
            "Clubs, trips and options too. You need the pupils’ choices, and how many each workshop takes.",
            "M3 3h7v7H3z M17.5 3l4 7h-8z M3 17.5a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0 M17.5 13.5l4 4-4 4-4-4z",
            [
                ("The pupils’ answers", "a name and choices for each, as your form exports them"),
                ("The workshops", "the most that each takes, and perhaps the fewest"),
                ("A class list, if you have one", "everyone who needs a place, even if they did not answer"),
            ]
        ),
        new(
            Job.Projects,
            "Student projects",
            "You need the students’ choices, and the projects. Grades and supervisors’ limits can count too.",
            "M2 9l10-5 10 5-10 5z M6 11.5v5c3 3 9 3 12 0v-5 M22 9v6",
            [
                ("The students", "a name and choices for each, and a grade if grades decide"),
                ("The projects", "the places on each, and its supervisor"),
                ("The supervisors, if they have limits", "the most students that each takes"),
            ]
        ),
        new(
            Job.Mentoring,
            "Mentoring",
            "You need the mentees’ choices, and how many each mentor takes. Mentors may choose too.",
            "M2 4h13v9H8l-3 3v-3H2z M18 9h4v9h-3v3l-3-3h-6v-2",
            [
                ("The mentees", "a name for each, and the mentors they would like"),
                ("The mentors", "how many mentees each takes, and perhaps whom they would like"),
                ("Conflicts, if there are any", "pairs that must never be made"),
            ]
        ),
        new(
            Job.Admissions,
            "School admissions",
            "You need the applications and each school’s places. Siblings, catchment or distance decide.",
            "M2 21h20 M4 21v-9h4 M20 21v-9h-4 M8 21V9l4-3 4 3v12 M12 6V2h3 M12 21v-4 M12 12v.5",
            [
                ("The applications", "each pupil’s schools in order, with columns such as sibling or distance"),
                ("The schools", "the places at each"),
            ]
        ),
        new(
            Job.Rooms,
            "Sharing rooms",
            "Two to a room, or any work in pairs. You need one table of who would like to be with whom.",
            "M4 3v18 M20 3v18 M4 8h16 M4 10.5h16 M4 16h16 M4 18.5h16 M7 5.5h3 M7 13.5h3",
            [("The answers", "a name for each person, and those whom they would like to share with")]
        ),
        new(
            Job.Other,
            "Something else",
            "Placements, shifts, stalls or teams. You need each person’s choices, and how many each place takes.",
            "M3 6a2 2 0 1 0 4 0a2 2 0 1 0-4 0 M3 18a2 2 0 1 0 4 0a2 2 0 1 0-4 0 M17 4h4v4h-4z M17 16h4v4h-4z "
                + "M7 6c6 0 4 12 10 12 M7 18c6 0 4-12 10-12",
            [
                ("Those who choose", "a name and choices for each"),
                ("What they choose from", "how many each takes, and perhaps whom it prefers"),
            ]
        ),
    ];

    public static JobDescription Of(Job job) => All.Single(each => each.Job == job);

    /// <summary>The same work, as another job. Only people who share rooms list each other.</summary>
    public static PageState Choose(PageState state, Job job) =>
        (state with { Job = job }).With(ReadSettings.People, job == Job.Rooms ? "" : null);
}
