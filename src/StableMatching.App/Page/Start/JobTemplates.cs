namespace StableMatching.App;

/// <summary>A workbook to fill in for each job, with a sheet for each table. Its rows solve as they are.</summary>
internal static class JobTemplates
{
    private const int Choices = 5;
    private const string NextStep = "save this workbook and drop it on the page.";

    public static string FileName(Job job) => job == Job.Other ? "template.xlsx" : $"{job.Keyword()}-template.xlsx";

    public static void Write(Job job, Stream destination)
    {
        if (job == Job.Other)
        {
            Template.Write(destination, NextStep);
            return;
        }

        var sheets = job switch
        {
            Job.Workshops => Workshops(),
            Job.Projects => Projects(),
            Job.Mentoring => Mentoring(),
            Job.Admissions => Admissions(),
            _ => Rooms(),
        };
        WorkbookOutput.Write(sheets, destination);
    }

    private static Sheet[] Workshops() =>
        [
            new(
                "Pupils",
                ["Name", "Class", "Email", .. Numbered("Choice")],
                [
                    ["Amara Osei", "7A", "amara@school.example", "Pottery", "Drama", "Chess"],
                    ["Bruno Sá", "7A", "bruno@school.example", "Pottery", "Chess", "Drama"],
                    ["Chiyo Mori", "7B", "chiyo@school.example", "Drama", "Pottery", "Chess"],
                    ["Dylan Rees", "7B", "dylan@school.example", "Pottery", "Drama", "Chess"],
                ]
            ),
            new(
                "Workshops",
                ["Workshop", "Room", "Min", "Max"],
                [
                    ["Pottery", "Art room", 1, 2],
                    ["Drama", "Hall", 1, 3],
                    ["Chess", "Library", 0, 3],
                ]
            ),
            Help(
                "Give each pupil a row, with their workshops from best to worst.",
                "Leave the choices empty for a pupil who did not answer.",
                "Max is the most that a workshop takes, and Min the fewest."
            ),
        ];

    private static Sheet[] Projects() =>
        [
            new(
                "Students",
                ["Name", "Email", "Mark", .. Numbered("Choice")],
                [
                    ["Amara Osei", "amara@college.example", 71, "Tidal power", "Bird song", "Flood maps"],
                    ["Bruno Sá", "bruno@college.example", 64, "Tidal power", "Flood maps", "Bird song"],
                    ["Chiyo Mori", "chiyo@college.example", 82, "Flood maps", "Tidal power", "Bird song"],
                    ["Dylan Rees", "dylan@college.example", 58, "Bird song", "Flood maps", "Tidal power"],
                ]
            ),
            new(
                "Projects",
                ["Project", "Supervisor", "Places"],
                [
                    ["Tidal power", "Dr Lind", 1],
                    ["Flood maps", "Dr Lind", 2],
                    ["Bird song", "Dr Noor", 2],
                ]
            ),
            new(
                "Supervisors",
                ["Supervisor", "Max students"],
                [
                    ["Dr Lind", 2],
                    ["Dr Noor", 2],
                ]
            ),
            Help(
                "Give each student a row, with their projects from best to worst.",
                "Places is the most that a project takes. Max students is the most that a supervisor takes in all.",
                "A higher mark goes first. If marks play no part, delete that column."
            ),
        ];

    private static Sheet[] Mentoring() =>
        [
            new(
                "Mentees",
                ["Mentee", "Email", .. Numbered("Choice")],
                [
                    ["Amara Osei", "amara@firm.example", "Elif Kaya", "Farid Noor"],
                    ["Bruno Sá", "bruno@firm.example", "Elif Kaya", "Farid Noor"],
                    ["Chiyo Mori", "chiyo@firm.example", "Farid Noor", "Elif Kaya"],
                ]
            ),
            new(
                "Mentors",
                ["Mentor", "Email", "Places", .. Numbered("Choice")],
                [
                    ["Elif Kaya", "elif@firm.example", 1, "Bruno Sá", "Chiyo Mori", "Amara Osei"],
                    ["Farid Noor", "farid@firm.example", 2, "Amara Osei", "Chiyo Mori", "Bruno Sá"],
                ]
            ),
            Help(
                "Give each mentee and each mentor a row, with their choices from best to worst.",
                "Places is how many mentees a mentor takes. If mentors do not choose, leave all their choices empty.",
                "Pairs that must never be made can be added on the page."
            ),
        ];

    private static Sheet[] Admissions() =>
        [
            new(
                "Applications",
                ["Pupil", "Email", "Preference", "School", "Sibling", "In catchment", "Distance (km)"],
                [
                    ["Amara Osei", "osei@home.example", 1, "Harbour", "Yes", "No", 2.4],
                    ["Amara Osei", "osei@home.example", 2, "Meadow", "No", "Yes", 0.6],
                    ["Bruno Sá", "sa@home.example", 1, "Harbour", "No", "Yes", 0.8],
                    ["Bruno Sá", "sa@home.example", 2, "Meadow", "No", "No", 1.9],
                    ["Chiyo Mori", "mori@home.example", 1, "Meadow", "No", "Yes", 0.3],
                    ["Dylan Rees", "rees@home.example", 1, "Harbour", "No", "Yes", 1.1],
                    ["Dylan Rees", "rees@home.example", 2, "Meadow", "No", "No", 1.5],
                ]
            ),
            new(
                "Schools",
                ["School", "Places"],
                [
                    ["Harbour", 2],
                    ["Meadow", 3],
                ]
            ),
            Help(
                "Give each pupil a row for each school that they chose. Preference 1 is their first choice.",
                "Add or delete columns to fit your policy. You put them in order of priority on the page."
            ),
        ];

    private static Sheet[] Rooms() =>
        [
            new(
                "People",
                ["Name", "Email", "Gender", .. Numbered("Roommate choice")],
                [
                    ["Amara Osei", "amara@college.example", "F", "Chiyo Mori"],
                    ["Bruno Sá", "bruno@college.example", "M", "Dylan Rees", "Amara Osei"],
                    ["Chiyo Mori", "chiyo@college.example", "F", "Amara Osei", "Dylan Rees"],
                    ["Dylan Rees", "dylan@college.example", "M", "Bruno Sá"],
                ]
            ),
            Help(
                "Give each person a row, with those whom they would like to share with, from best to worst.",
                "On the page you can ask that a pair agree in a column, such as Gender."
            ),
        ];

    private static string[] Numbered(string header) =>
        [.. Enumerable.Range(1, Choices).Select(number => $"{header} {number}")];

    private static Sheet Help(params string[] advice)
    {
        string[] lines =
        [
            $"Replace the example rows with your own, then {NextStep}",
            .. advice,
            "Add more choices if you need them. Spell each name in the same way everywhere.",
        ];
        return new Sheet("Help", ["How to fill this in"], lines.Select(line => new Cell[] { line }));
    }
}
