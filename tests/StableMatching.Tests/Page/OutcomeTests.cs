using System.Text;
using StableMatching.Formats.Reports;

namespace StableMatching.Tests;

/// <summary>What the page and the report say of a result, and what they leave out.</summary>
public class OutcomeTests : Workspace
{
    private const string Pupils = "Pupil,Choice 1,Choice 2|Ada,Art,Judo|Bo,Art,Judo|Cy,Art,Judo|Di,Judo,";
    private const string Graded =
        "Pupil,Grade,Choice 1,Choice 2|Ada,90,Art,Judo|Bo,80,Art,Judo|Cy,70,Art,Judo|Di,60,Judo,";

    [Theory]
    [InlineData("allocate", "Art,0,2|Judo,0,2", "", "good", "All 4 pupils have an activity", "add up to 5.")]
    [InlineData(
        "solve",
        "Art,0,1|Judo,0,1",
        "",
        "ask",
        "2 of 4 pupils have an activity",
        "2 pupils have no activity: "
    )]
    [InlineData(
        "solve",
        "Art,0,2|Judo,0,1",
        "out,Di,",
        "good",
        "All 3 pupils have an activity",
        "1 pupil has withdrawn"
    )]
    [InlineData(
        "allocate",
        "Art,0,4|Judo,0,2",
        "must,Di,Art",
        "good",
        "All 4 pupils have an activity",
        "1 pupil has an activity that they did not list."
    )]
    [InlineData(
        "solve",
        "Art,0,3|Judo,2,2",
        "",
        "ask",
        "All 4 pupils have an activity, but a minimum is missed",
        "1 activity is under the minimum: Judo (1 of 2)."
    )]
    [InlineData("solve", "Art,0,0|Judo,0,0", "", "ask", "None of the 4 pupils has an activity", "Ada, Bo, Cy and Di")]
    public void TheOutcome_IsTealOnlyIfAllIsWell(
        string command,
        string seats,
        string rule,
        string tone,
        string headline,
        string detail
    )
    {
        string[] rules = rule == "" ? [] : ["--rules", Table("rules.csv", $"rule,who,whom|{rule}")];
        var report = Report(command, Pupils, $"Activity,Min,Max|{seats}", rules);

        Assert.Equal([headline], report.Texts($".outcome.{tone} .headline"));
        Assert.Contains(detail, report.Texts(".outcome")[0]);
    }

    [Fact]
    public void WhereHostsRankNobody_NothingSpeaksOfTheirRanks_NorOfTheory()
    {
        var user = AtTheResult(Pupils, "Activity,Max|Art,1|Judo,1").Sets("goal", "applicants");
        var views = ResultView.For(user.Visit.Solved, user.Visit.Nouns);

        Assert.Equal(
            ["Summary", "Find a person", "Activities", "Without an activity", "Who goes where", "Lottery", "Record"],
            views.Select(view => view.Title)
        );
        foreach (var view in views.Select(view => view.Key).Append("people?side=hosts&who=0"))
        {
            var open = System.Text.RegularExpressions.Regex.Replace(
                user.Part($"view/{view}"),
                "(?s)<details.*?</details>",
                ""
            );
            Assert.DoesNotMatch(
                @"(?i)cut-off|waiting|rank of|stable|seed|\bhosts?\b|applicant",
                ParsedMarkup.Of(open).Text
            );
        }
    }

    [Fact]
    public void CutOffsAndWaitingLists_AreInThePrioritiesOwnWords()
    {
        var user = AtTheResult(Graded, "Club,Max|Art,1|Judo,2").Sets("priority", "Grade:high");
        var hosts = ParsedMarkup.Of(user.Part("view/hosts"));

        Assert.Equal(["Waiting", "Cut-off: Grade"], hosts.Texts("thead th")[^2..]);
        Assert.Equal(
            [
                ["2", "90"],
                ["1", "70"],
            ],
            hosts.Rows("Clubs").Select(row => row[^2..])
        );
        Assert.Equal(
            [
                ["Art", "1", "Bo", "Judo (2nd)", "80"],
                ["Art", "2", "Cy", "Judo (2nd)", "70"],
                ["Judo", "1", "Di", "–", "60"],
            ],
            ParsedMarkup.Of(user.Part("view/waiting")).Rows("Waiting lists")
        );
    }

    [Fact]
    public void AnAllocation_HasAViewOfEachPerson()
    {
        var user = AtTheResult("Pupil,Choice 1,Choice 2|Ada,Art,Judo|Bo,Art,", "Club,Max|Art,1|Judo,1")
            .Sets("goal", "min-cost");
        var ada = ParsedMarkup.Of(user.Part("view/people?side=applicants&who=0"));

        Assert.Contains("Ada is placed at Judo", ada.Texts(".headline")[0]);
        Assert.StartsWith("Art is full.", Assert.Single(ada.Texts(".reasons p")));
        Assert.Equal(
            [
                ["Ada", "2nd"],
            ],
            ParsedMarkup.Of(user.Part("view/people?side=hosts&who=1")).Rows("Placed here")
        );
    }

    [Fact]
    public void TwoResults_AreComparedBeforeAndAfter()
    {
        Visit With(int seats) =>
            AtTheResult(Graded, $"Club,Max|Art,{seats}|Judo,2").Sets("priority", "Grade:high").Visit;
        var (before, after) = (With(1), With(2));
        var view = ParsedMarkup.Of(
            ChangesView
                .Between(before.Solved.Shown!, after.Solved.Shown!, after.ViewContext("view", "changes"))
                .ToString()
        );

        Assert.Equal(["2", "0"], view.Texts(".figures dd"));
        Assert.Equal(
            ["With a club|3|4|+1", "Without a club|1|0|−1", "With a first choice|1|3|+2", "Sum of the choices|5|5|0"],
            view.Rows("Before and after").Select(row => string.Join('|', row))
        );
        Assert.Equal(
            [
                ["Bo", "better off", "Judo (2nd)", "Art (1st)"],
                ["Di", "better off", "–", "Judo (1st)"],
            ],
            view.Rows("Changes")
        );
    }

    [Fact]
    public void TheReport_HasATitleAndADate()
    {
        const string Clubs = "Club,Max|Art,2|Judo,2";
        var first = DateTime.Now.Date;
        var usual = Report("allocate", Pupils, Clubs);
        var page = AtTheResult(Pupils, Clubs);
        var solved = page.Visit.Solved;
        var downloaded = Encoding.UTF8.GetString(page.Sets("title", "Autumn").Download("report.html"));

        Assert.Equal(["Pupils and their clubs"], usual.Texts("h1"));
        Assert.InRange(
            DateTime.Parse(usual.Texts(".date")[0], System.Globalization.CultureInfo.InvariantCulture),
            first,
            DateTime.Now
        );
        Assert.Equal(["Year 8 <b>"], Report("solve", Pupils, Clubs, "--title", "Year 8 <b>").Texts("h1"));
        Assert.Equal(["Autumn"], ParsedMarkup.OfPage(downloaded).Texts("h1"));
        Assert.Same(solved, page.Visit.Solved);
    }

    [Fact]
    public void ASavedMatch_KeepsItsTitle()
    {
        Report("solve", Pupils, "Club,Max|Art,2|Judo,2", "--title", "Spring", "--save", At("saved.zip"));
        Run("solve", At("saved.zip"), "--report", At("again.html")).Succeeded();

        Assert.Equal(["Spring"], ParsedMarkup.OfPage(File.ReadAllText(At("again.html"))).Texts("h1"));
    }

    [Fact]
    public void AStatedEpoch_GivesTheDate_OrIsRefused()
    {
        Assert.Equal(new DateOnly(2001, 9, 9), ReportDate.FromEpoch("1000000000"));
        Assert.All(["today", "-1", "999999999999999"], stated =>
            Assert.Throws<InvalidInputException>(() => ReportDate.FromEpoch(stated))
        );
    }

    [Fact]
    public void ALongReport_GroupsThePairs_AndDropsNobody()
    {
        string[] names = [.. Enumerable.Range(10, 60).Select(number => $"Kim{number}")];
        var pupils = string.Join('|', names.Select(name => $"{name},Art,Judo").Prepend("Pupil,Choice 1,Choice 2"));
        var report = Report("solve", pupils, "Club,Max|Art,30|Judo,25");

        Assert.Equal(["Art (30)", "Judo (25)"], report.Texts(".roll h3"));
        Assert.Equal([.. Enumerable.Repeat("1", 30), .. Enumerable.Repeat("2", 25)], report.Texts(".roll li small"));
        Assert.Equal(names, report.Texts(".roll li span, #unplaced tbody th").Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("Other", "Name", "people", "places")]
    [InlineData("Mentoring", "Name", "mentees", "mentors")]
    [InlineData("Mentoring", "Intern", "interns", "mentors")]
    [InlineData("Rooms", "Name", "people", "places")]
    public void ThePage_FallsBackOnItsJobsNouns(string job, string header, string applicants, string hosts)
    {
        var visit = AtTheResult(Pupils.Replace("Pupil", header), "Name,Max|Art,2|Judo,2").Visit;
        var nouns = visit.In(visit.State with { Job = Enum.Parse<Job>(job) }).Nouns;

        Assert.Equal((applicants, hosts), (nouns.Applicant.Many, nouns.Host.Many));
    }

    private static PageDriver AtTheResult(string applicants, string hosts) =>
        new PageDriver().Adds(("a.csv", applicants), ("b.csv", hosts));

    private string Table(string name, string rows) => Write(name, rows.Replace('|', '\n'));

    private ParsedMarkup Report(string command, string applicants, string hosts, params string[] options)
    {
        Run([command, Table("a.csv", applicants), Table("b.csv", hosts), "--report", At("r.html"), .. options])
            .Succeeded();
        return ParsedMarkup.OfPage(File.ReadAllText(At("r.html")));
    }
}
