namespace StableMatching.Tests;

/// <summary>The files in which the page keeps what was typed on it.</summary>
public class EditFileTests
{
    [Theory]
    [InlineData("+44 700 4")]
    [InlineData("-1")]
    [InlineData("=SUM(1,2)")]
    [InlineData("@home")]
    [InlineData("'+44")]
    public void TextThatBeginsLikeAFormula_ComesBackAsTyped_HoweverOftenItIsWritten(string text)
    {
        var page = Started();
        var table = new EditTable("Notes.csv", Role.Add, [text, "b"]);
        var once = page.Visit.In(table.Adding(page.Visit, text, "x"));
        var twice = page.Visit.In(table.Adding(once, "y", text));
        Assert.Equal([text, "x", "y", text], table.Rows(twice).SelectMany(row => row));
        Assert.Equal(table.Header, EditTable.Of(twice, twice.State.Files[^1]).Header);
    }

    [Fact]
    public void ANameOrANumberWithASign_IsReadAsTyped()
    {
        var page = Started().Sets("priority", "Points:high").Rules("seats", "+Maths", "3");
        page.Act("add-late?c0=Cy&c1=-2&choice0=%2BMaths");
        Assert.Equal([3, 1], page.Visit.Loaded.Market.HostSide.Capacities);
        Assert.Equal(["Ada", "Bo", "Cy"], page.Visit.Loaded.Market.Applicants);
    }

    [Fact]
    public void AFileMadeOnThePage_CanBeDownloaded_AndAddedAgain()
    {
        var page = Started().Rules("seats", "+Maths", "3").Goes(StepName.Files);
        var button = page.Main.QuerySelector($"[aria-label='Download {EditTable.Rules.FileName}']")!;
        var request = new PageRequest($"download/{button.GetAttribute("data-download")}", page.State.ToJson(), []);
        var reply = page.Session.Answer(request, page.Visit.Monitor);
        var again = Started().Act("add-files", new SentFile("1", reply.Parsed.FileName!, reply.Body));
        Assert.Equal(["seats", "+Maths", "3"], Assert.Single(EditTable.Rules.Rows(again.Visit)));
    }

    private static PageDriver Started() =>
        new PageDriver()
            .Holds(Role.Applicants, "form.csv", "Name,Points,Choice 1,Choice 2|Ada,5,+Maths,Art|Bo,7,Art,+Maths")
            .Holds(Role.Hosts, "clubs.csv", "Club,Seats|+Maths,1|Art,1");
}
