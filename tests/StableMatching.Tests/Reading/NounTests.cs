using StableMatching.Formats;

namespace StableMatching.Tests;

public class NounTests : Workspace
{
    private static readonly Nouns Activities = new(new Noun("child", "children"), new Noun("activity"));

    [Theory]
    [InlineData("a", "Pupil ID,Choice 1,Choice 2", "b", "School,Places", "pupils", "schools")]
    [InlineData("a", "StudentName,Choice 1,Choice 2", "b", "After school club,Max", "students", "clubs")]
    [InlineData("a", "Name of your child,1st choice,2nd choice", "b", "Activity,Max", "children", "activities")]
    [InlineData("mentees", "Name,Mentor choice 1,Mentor choice 2", "b", "Name,Max", "mentees", "mentors")]
    [InlineData("a", "Name,Choice 1,Choice 2", "tutors", "Name,Max students", "students", "tutors")]
    [InlineData("Mentor choices", "Name,Choice 1,Choice 2", "mentors", "Name,Max", null, "mentors")]
    [InlineData("Workshop choices", "Your full name,1st choice,2nd choice", "b", "Workshop,Max", null, "workshops")]
    [InlineData("rowers", "Rower,Boat choice 1,Boat choice 2", "b", "Boat,Seats", "rowers", "boats")]
    [InlineData("names", "Name,Choice 1,Choice 2", "options", "Option,Max", null, null)]
    [InlineData("responses", "Your full name,Choice 1,Choice 2", "data", "Titel,Max", null, null)]
    public void Nouns_ComeFromHeaders_ThenFromFiles_OrNotAtAll(
        string first,
        string firstHeader,
        string second,
        string secondHeader,
        string? applicants,
        string? hosts
    )
    {
        var nouns = MarketReader
            .Read(
                Write($"{first}.csv", $"{firstHeader}\nAda,Oak,Elm\nBo,Elm,Oak"),
                Write($"{second}.csv", $"{secondHeader}\nOak,2\nElm,1")
            )
            .Market.Nouns;

        Assert.Equal((applicants, hosts), (nouns.FoundApplicant?.Many, nouns.FoundHost?.Many));
    }

    [Fact]
    public void Groups_AreCalledByTheirHeader()
    {
        var nouns = MarketReader
            .Read(
                Write("a.csv", "Student,Choice 1,Choice 2\nAda,P1,P2\nBo,P2,P1"),
                Write("b.csv", "Project,Supervisor,Places\nP1,Uma,1\nP2,Uma,1"),
                new ReadOptions { Groups = Write("c.csv", "Supervisor,Max students\nUma,2") }
            )
            .Market.Nouns;

        Assert.Equal(["student", "project", "supervisor"], [nouns.Applicant.One, nouns.Host.One, nouns.Group.One]);
    }

    [Fact]
    public void AFallback_FillsOnlyWhatWasNotFound_AndNeverNamesBothSidesAlike()
    {
        var nouns = new Nouns(FoundHost: new("student")).Or(new(new("student"), new("project"))).OrEveryday();

        Assert.Equal(("2 people", "1 student"), (nouns.Applicant.Count(2), nouns.Host.Count(1)));
    }

    [Fact]
    public void AHostWhoIsAPerson_IsNotIt_ButNamesStay()
    {
        var nouns = new Nouns(new("mentee"), new("mentor"));
        const string Reason = "Its Own Way filled its 2 seats with applicants whom it ranks above Al, placed at Jo.";

        Assert.Equal(
            "Its Own Way filled their 2 seats with mentees whom they rank above Al, placed with Jo.",
            new Rewording(nouns, market: null, ["Its Own Way"]).OfExplanation(Reason)
        );
        Assert.Contains("its 2 seats", new Rewording(Activities, market: null).OfExplanation(Reason));
    }

    [Theory]
    [InlineData("An applicant lists a host.", "A child lists an activity.")]
    [InlineData(
        "Hosts rank applicants' lists (a host's own).",
        "Activities rank children's lists (an activity's own)."
    )]
    [InlineData(
        "host \"the host\" and applicant \"a \"host\" too\"",
        "activity \"the host\" and child \"a \"host\" too\""
    )]
    [InlineData("This market has hosts, unlike a market file.", "This match has activities, unlike a market file.")]
    [InlineData("Only a hostile host's applicants' hosts.", "Only a hostile activity's children's activities.")]
    [InlineData("The host family is a host.", "The host family is an activity.")]
    [InlineData("host \"5\" host\" is full", "host \"5\" host\" is full")]
    [InlineData(
        "hosts.csv, --host-sheet, {host}, ghosts, hosts[1]",
        "hosts.csv, --host-sheet, {host}, ghosts, hosts[1]"
    )]
    public void Rewording_ChangesOurWords_AndNeverTheUsers(string sentence, string expected)
    {
        var market = MarketReader
            .Read(
                Write("a.csv", "Name,Choice 1,Choice 2\nAda,The host family,Elm\nBo,Elm,"),
                Write("b.csv", "Name,Max\nThe host family,2\nElm,1")
            )
            .Market;

        Assert.Equal(expected, new Rewording(Activities, market).Of(sentence));
    }
}
