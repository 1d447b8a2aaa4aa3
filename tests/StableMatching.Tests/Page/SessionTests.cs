using System.Text;

namespace StableMatching.Tests;

/// <summary>The page takes what the command takes, in the same way.</summary>
public class SessionTests : Workspace
{
    [Fact]
    public void AnAuditWhoseFileWasLost_AsksForItAgain() =>
        Assert.Contains("Choose the file again", new PageDriver().Part("audit/upload%3Dlost?page=1"));

    [Fact]
    public void AnOpenDocumentWorkbook_IsRead_AndItsAssumptionsStandInTheOpen()
    {
        ShownWorkbooks.Write(
            At("clubs.ods"),
            "Pupil,Choice 1,Choice 2|Ida,Art,#N/A|Jon,Judo,Art",
            "Club,Seats|Art,1|Judo,1"
        );
        new PageDriver().AddsFiles(At("clubs.ods")).Sees("Read 2 pupils").Sees("#N/A", ".questions");
    }

    [Theory]
    [InlineData("30,5", "--time-limit 30.5")]
    [InlineData("1,500", "thousands or decimals")]
    [InlineData("soon", "a number of seconds")]
    public void TheTimeLimit_IsReadAsMeantOrRefused(string typed, string expected)
    {
        var page = AtMethods().Enters("Time limit, in seconds", typed);
        Assert.Contains(expected, page.Notice ?? Encoding.UTF8.GetString(page.Download("report.html")));
    }

    [Theory]
    [InlineData("matching.csv")]
    [InlineData("letters.csv")]
    [InlineData("chances.csv")]
    public void ACsvDownload_HasTheByteOrderMark(string name) =>
        Assert.Equal([0xEF, 0xBB, 0xBF], AtMethods().Download(name)[..3]);

    [Fact]
    public void TheSeedRandom_IsDrawn_AsTheCommandDrawsIt()
    {
        var page = AtMethods().Enters("Seed", "mine").Enters("Seed", "random");
        Assert.Matches("--seed [0-9a-f]{32}", page.Part("view/record"));
    }

    [Fact]
    public void ANameThatLooksLikeAFlag_IsQuotedAsItIs() =>
        new PageDriver()
            .Adds(("input.txt", """{"applicants": {"--people": ["Oka"]}, "hosts": {"Oak": {}}}"""))
            .Sees("--people", ".questions");

    private static PageDriver AtMethods() =>
        new PageDriver().AddsFiles(Example("mentees.csv"), Example("mentors.csv")).Goes(StepName.Methods);
}
