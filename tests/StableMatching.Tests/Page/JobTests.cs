using System.Globalization;
using Microsoft.Playwright;

namespace StableMatching.Tests;

/// <summary>
/// Each job, from its raw files to its last step: on the served page at a phone's width in the dark theme, and on the
/// static site at a desktop's in the light one.
/// </summary>
public class JobTests(Browser browser) : Workspace, IClassFixture<Browser>
{
    private const string Outcome = ".outcome";

    public static TheoryData<Site> Sites => [Site.Served, Site.Static];

    [Theory]
    [MemberData(nameof(Sites))]
    public async Task Workshops_PlaceTheWholeRoll_AndGiveListsAndLetters(Site site)
    {
        var job = new JobData("workshops");
        await using var user = await Open(site);
        await user.CanUseIt();
        await user.Begins(
            "Pupils into workshops",
            job.Files(job.Text("answers"), "workshops.csv", "roll.csv", "rules.csv")
        );
        await Correct(user, job);
        await user.Sees($"{job["silent"]} on the roll did not answer");
        await Continue(user);
        await Continue(user);
        await user.Ticks("Place everyone, even where they did not ask");
        await user.Sees($"add up to {job["sum"]}.", "#method-min-cost");
        await user.CanUseIt();
        await user.Press("Use “Fewest low choices”");
        await user.Sees($"1st choice: {job["generousFirst"]}, 2nd choice: {job["generousSecond"]}", Outcome);

        await user.GoesTo("Files");
        await user.Press("Remove rules.csv");
        await user.GoesTo("Result");
        await user.Sees(
            $"1st choice: {job["generousFirstWithoutRules"]}, 2nd choice: {job["generousSecondWithoutRules"]}",
            Outcome
        );
        await user.GoesTo("Method");
        await user.Sees($"add up to {job["sumWithoutRules"]}.", "#method-min-cost");
        await user.Press("Undo");

        await user.GoesTo("Method");
        await user.Press("Use “Best overall”");
        await user.Sees($"All {job["pupils"]} pupils have a workshop", $"{Outcome}.good");
        await user.Sees($"{job["silent"]} pupils have a workshop that they did not list.", Outcome);
        await Send(user);

        var result = await user.DownloadsRows("CSV");
        var workshopOf = HostsIn(result);
        Assert.Equal(job["sum"], Sum(result, "applicant_rank"));
        Assert.All(job.Rows("rules.csv"), rule =>
            Assert.True(
                rule["rule"] == "must"
                    ? workshopOf[rule["who"]] == rule["whom"]
                    : workshopOf[rule["who"]] != workshopOf[rule["whom"]]
            )
        );

        var lists = await user.Prints("Lists to print");
        Assert.Equal(job["workshops"], lists.Texts("section").Length);
        foreach (var (index, workshop) in job.Rows("workshops.csv").Index())
        {
            var list = lists.Within($"section:nth-of-type({index + 1})");
            var pupils = list.Texts("td:nth-child(2)");
            Assert.Contains(workshop["Workshop"], list.Texts("h2").Single());
            Assert.InRange(pupils.Length, job["minimum"], Number(workshop["Max"]));
            Assert.Equal(
                workshopOf.Keys.Where(pupil => workshopOf[pupil] == workshop["Workshop"]).Order(),
                pupils.Order()
            );
        }

        var letters = (await user.DownloadsRows("Mail merge (CSV)")).ToDictionary(AddressIn, row => row["Letter"]);
        Assert.Equal(job["pupils"], letters.Count);
        Assert.All(job.Rows("roll.csv"), pupil => Assert.Contains(workshopOf[pupil["Name"]], letters[pupil["Email"]]));
    }

    [Theory]
    [MemberData(nameof(Sites))]
    public async Task Projects_GoByGrade_AndInTheSecondRoundNobodyLoses(Site site)
    {
        var job = new JobData("projects");
        var (saved, first) = await PublishProjects(site, job);

        await using var user = await Open(site);
        await user.Chooses("Open a saved match", saved);
        await user.Sees($"{job["placedByGrade"]} of {job["students"]} students have a project", Outcome);
        await user.Press("Start a later round");
        await user.Chooses("Add late answers", job.Files("late.csv"));
        await user.Chooses("Add withdrawals or rules", job.Files("rules.csv"));
        await user.Types($"Seats of {job.Text("supervisor")}", $"{job["newLimit"]}");
        await user.CanUseIt();
        await user.Press("See who changes");
        await user.Sees($"{job["placedLater"]} of {job["studentsLater"]} students have a project", Outcome);
        await user.CanUseIt();
        await user.Press("Write to those who change");
        await user.CanUseIt();

        var second = await user.DownloadsRows("CSV");
        var changes = second.ToLookup(row => row["change"], row => row["applicant"]);
        Assert.Empty(changes["worse"]);
        Assert.Equal(job["better"], changes["better"].Count());
        Assert.Equal(job["late"], changes["new"].Count());
        Assert.Equal(job["withdrawn"], changes["withdrawn"].Count());

        // Those who withdrew get a letter too, which confirms it.
        var moved = second
            .Where(row => row["change"] == "withdrawn" || first.GetValueOrDefault(row["applicant"]) != row["host"])
            .Select(row => row["applicant"]);
        var letters = await user.DownloadsRows("Changed mail merge (CSV)");
        Assert.Equal(moved.Order(), letters.Select(letter => letter["Student"]).Order());
        Assert.All(letters, letter => Assert.Contains('@', AddressIn(letter)));
        var printed = await user.Prints("Changed letters to print");
        Assert.Equal(job["better"] + job["late"] + job["withdrawn"], printed.Texts(".letter").Length);
    }

    [Theory]
    [MemberData(nameof(Sites))]
    public async Task Mentoring_GivesEveryoneAMentorTheyListed_AndNoConflict(Site site)
    {
        var job = new JobData("mentoring");
        await using var user = await Open(site);
        await user.Begins("Mentoring", job.Files("conflicts.csv", "mentees.csv", "mentors.csv"));
        await Continue(user);
        await Continue(user);
        await user.CanUseIt();
        await user.Press("See the result");
        await user.Sees("no mentor", $"{Outcome}.ask");
        await user.CanUseIt();
        await user.Press("Let mentors take those they did not list");
        await user.Sees($"All {job["mentees"]} mentees have a mentor", $"{Outcome}.good");
        await user.Sees($"add up to {job["sum"]}.", Outcome);
        await Send(user);

        var result = await user.DownloadsRows("CSV");
        var mentorOf = HostsIn(result);
        Assert.Equal(job["sum"], Sum(result, "applicant_rank"));
        Assert.All(job.Rows("mentees.csv"), mentee => Assert.Contains(mentorOf[mentee["Name"]], mentee.Values));
        Assert.All(job.Rows("conflicts.csv"), pair => Assert.NotEqual(pair["Mentor"], mentorOf[pair["Mentee"]]));
        Assert.Equal(job["mentees"], (await user.Prints("Letters to print")).Texts(".letter").Length);
    }

    [Theory]
    [InlineData(Site.Served, "applications.csv", "Sibling", "In catchment", "Distance (km)")]
    [InlineData(Site.Static, "wide.csv", "Sibling at", "Catchment school", "Distance")]
    public async Task Admissions_FollowThePolicy_AndShowWhatMoreSeatsWouldDo(
        Site site,
        string applications,
        params string[] priorities
    )
    {
        var job = new JobData("district");
        var school = job.Text("school");
        await using var user = await Open(site);
        await user.Begins("School admissions", job.Files(applications, "schools.csv"));
        await user.Picks("Role of Pupil ID", "Name");
        await Continue(user);
        foreach (var column in priorities)
        {
            await user.Press($"Add the priority {column}");
        }

        await Continue(user);
        await user.Types("Seed", "1");
        await user.CanUseIt();
        await user.Press("See the result");
        await user.Sees(HaveASchool(job["placed"], job["pupils"]), $"{Outcome}.ask");
        await user.Opens("Schools");
        await Send(user);

        Assert.Equal(
            HostsIn(JobData.RowsOf(job.Answer("answer-seed-1.csv"))),
            HostsIn(await user.DownloadsRows("CSV"))
        );
        var cutOff = (await user.Prints("Cut-offs to print")).Texts($"tr:has(td:contains('{school}')) td");
        Assert.Equal([school, $"{job["places"]}", $"{job["places"]}", $"{job["waiting"]}"], cutOff[..4]);
        Assert.Contains(job.Text("lastDistance"), cutOff);
        var waiting = (await user.Prints("Waiting lists to print"))
            .Within($"section:has(h2:contains('{school}'))")
            .Texts("td:nth-child(2)");
        Assert.Equal((job["waiting"], job.Text("firstWaiting")), (waiting.Length, waiting[0]));

        await user.GoesTo("Result");
        await user.Press("Try a change");
        await user.Types($"Seats of {school}", $"{job["places"] + job["morePlaces"]}");
        await user.Sees($"{job["movedUp"]} better off, 0 worse off.", ".trying");
        await user.Sees(HaveASchool(job["placedWithMore"], job["pupils"]), Outcome);
        await user.CanUseIt();
        await user.Press("Discard");
        await user.Sees(HaveASchool(job["placed"], job["pupils"]), Outcome);
    }

    [Theory]
    [MemberData(nameof(Sites))]
    public async Task Rooms_AreOfOneGender_AndLeaveOnlyTheOddOneOut(Site site)
    {
        var job = new JobData("rooms");
        await using var user = await Open(site);
        await user.Begins("Sharing rooms", job.Files("rooms.csv"));
        await Correct(user, job);
        await Continue(user);
        await user.PicksAndPresses("You can add a rule that both in a pair have the same", "Gender", "Add");
        await Continue(user);
        await user.Ticks("Pair people who did not list each other, where needed");
        await user.CanUseIt();
        await user.Press("See the result");
        await user.Sees($"{job["paired"]} of {job["students"]} students have a roommate", $"{Outcome}.ask");
        await user.Sees($"{job["unlisted"]} students have a roommate that they did not list.", Outcome);
        await user.Sees($"add up to {job["sum"]}.", Outcome);
        await Send(user);

        var genderOf = job.Rows("rooms.csv").ToDictionary(row => row["Your name"], row => row["Gender"]);
        var pairs = (await user.DownloadsRows("CSV")).Where(row => row["partner"] != "").ToArray();
        Assert.Equal(job["paired"], 2 * pairs.Length);
        Assert.Equal(job["sum"], Sum(pairs, "person_rank") + Sum(pairs, "partner_rank"));
        Assert.All(pairs, pair => Assert.Equal(genderOf[pair["person"]], genderOf[pair["partner"]]));
        Assert.Equal(pairs.Length, (await user.Prints("Lists to print")).Texts("tbody.together").Length);
    }

    private static async Task Correct(Organiser user, JobData job)
    {
        await user.CanUseIt();
        foreach (var (written, meant) in job.Corrections)
        {
            await user.Corrects(written, meant);
        }
    }

    private static async Task Continue(Organiser user)
    {
        await user.CanUseIt();
        await user.Press("Continue");
    }

    private static async Task Send(Organiser user)
    {
        await user.CanUseIt();
        await user.Press("Send it out");
        await user.CanUseIt();
    }

    private static string HaveASchool(int placed, int pupils) =>
        string.Create(CultureInfo.InvariantCulture, $"{placed:N0} of {pupils:N0} pupils have a school");

    private static int Number(string text) => text == "" ? 0 : int.Parse(text, CultureInfo.InvariantCulture);

    private static int Sum(Dictionary<string, string>[] rows, string column) => rows.Sum(row => Number(row[column]));

    private static Dictionary<string, string> HostsIn(Dictionary<string, string>[] rows) =>
        rows.ToDictionary(row => row["applicant"], row => row["host"]);

    private static string AddressIn(Dictionary<string, string> row) =>
        row.First(cell => cell.Key.StartsWith("Email", StringComparison.Ordinal) && cell.Value != "").Value;

    /// <summary>The first round, on a page of its own: the saved match, and each student's project.</summary>
    private async Task<(string Saved, Dictionary<string, string> Projects)> PublishProjects(Site site, JobData job)
    {
        await using var user = await Open(site);
        await user.Begins("Student projects", job.Files("projects.csv", "students.csv", "supervisors.csv"));
        await user.Press("The highest \"Average grade\" goes first");
        await Continue(user);
        await Continue(user);
        await user.Types("Seed", "1");
        await user.Sees($"{job["students"]} of {job["students"]} placed", "#method-min-cost");
        await user.Sees($"add up to {job["sumPlacingAll"]}.", "#method-min-cost");
        await user.CanUseIt();
        await user.Press("Use “By priority”");
        await user.Sees($"{job["placedByGrade"]} of {job["students"]} students have a project", $"{Outcome}.ask");
        await Send(user);
        var projects = HostsIn(await user.DownloadsRows("CSV"));
        return (await user.Downloads("Save this match"), projects);
    }

    private async Task<Organiser> Open(Site site)
    {
        var visitor = await (
            site == Site.Served ? browser.Visit(site, 375, ColorScheme.Dark) : browser.Visit(site, 1280)
        );
        await visitor.Sees("What are you organising?");
        return new Organiser(visitor, Folder);
    }
}
