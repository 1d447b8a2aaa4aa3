using StableMatching.App;

namespace StableMatching.Tests;

/// <summary>The page's first step, and the examples and templates that it offers.</summary>
public sealed class StartTests
{
    [Theory]
    [InlineData("workshops", "A class list")]
    [InlineData("projects", "The supervisors")]
    [InlineData("mentoring", "Conflicts")]
    [InlineData("admissions", "The applications")]
    [InlineData("rooms", "The answers")]
    [InlineData("other", "Those who choose")]
    public void ChoosingAJobSaysWhichFilesItHas(string job, string file)
    {
        var page = new PageDriver().Press("Use my files", $"#job-{job}").Sees(file, ".guide");

        Assert.Equal(StepName.Files, page.State.Step);
        Assert.Equal(job == "rooms", page.State.Reading.ContainsKey("people"));
    }

    [Theory]
    [InlineData("workshops", "workshops-template.xlsx", 4)]
    [InlineData("projects", "projects-template.xlsx", 4)]
    [InlineData("mentoring", "mentoring-template.xlsx", 3)]
    [InlineData("admissions", "admissions-template.xlsx", 4, "Sibling,In catchment,Distance (km):low")]
    [InlineData("rooms", "rooms-template.xlsx", 4)]
    [InlineData("other", "template.xlsx", 3)]
    public void ATemplateIsReadWithNothingAssumed(string job, string name, int people, string? policy = null)
    {
        var page = new PageDriver().Press("Use my files", $"#job-{job}");

        page.Act("add-files", new SentFile("template", name, page.Download(name))).Sets("strict");
        if (policy is not null)
        {
            page.Sets("priority", policy);
        }

        Assert.Equal(people, page.Visit.Loaded.Market.Applicants.Count);
        Assert.Equal(StepName.Result, page.Goes(StepName.Result).State.Step);
    }

    [Fact]
    public void AnExampleGivesTheFilesOfItsLaterRound()
    {
        var page = new PageDriver().Press("Try an example", "#job-projects").Sees("late.csv", ".guide");

        Assert.Equal(["students.csv", "projects.csv", "supervisors.csv"], page.State.Files.Select(file => file.Name));
        Assert.Equal(
            File.ReadAllBytes(Workspace.Example("jobs/projects/rules.csv")),
            page.Download("rules.csv?job=projects")
        );
    }

    [Fact]
    public void OwnFilesOfTheSameNameAreNotCalledAnExample()
    {
        var page = new PageDriver().Adds(("students.csv", "name,choice 1|Ada,Oak"));

        Assert.DoesNotContain("made-up", page.Text);
    }

    [Fact]
    public void GoingOnKeepsTheWorkAndStartingAgainClearsIt()
    {
        var page = new PageDriver().Press("Try an example", "#job-rooms");
        var work = page.State.ToJson();

        page.Goes(StepName.Start).Sees("rooms.csv", ".so-far").Press("Go on with this work");
        Assert.Equal(work, page.State.ToJson());

        page.Goes(StepName.Start).Press("Use my files", "#job-mentoring");
        Assert.Empty(page.State.Files);
        Assert.Empty(page.State.Reading);
        Assert.Contains("started again", page.Notice);
    }

    [Fact]
    public void TheJobCanBeChosenAfterTheFiles()
    {
        var page = new PageDriver().Adds(("answers.csv", "name,choice 1|Ada,Ben|Ben,Ada"));

        page.Goes(StepName.Start).Enters("These files are for", "Sharing rooms");

        Assert.True(page.Visit.Loaded.Market.Features.HasFlag(Features.Roommates));
    }
}
