using StableMatching.Formats;

namespace StableMatching.Tests;

/// <summary>Corrections that change a cell, leave out a row, or take a name out of the lists.</summary>
public class CellCorrectionTests : Workspace
{
    private const string Header = "written,meant,file,sheet,row,column";

    [Theory]
    [InlineData("Oak,Elm,pupils.csv,,2,B", "Ada:Elm Bo:Oak Cy:Elm")]
    [InlineData("Oak,Elm,pupils.csv,,,", "Ada:Elm Bo:Elm Cy:Elm")]
    [InlineData("Bo,,pupils.csv,,3,", "Ada:Oak Cy:Elm")]
    [InlineData("Ada,Eve,pupils.csv,,2,A|Eve,Ida,pupils.csv,,2,A", "Ida:Oak Bo:Oak Cy:Elm")]
    public void ACorrection_ChangesItsCells(string rows, string lists) => Assert.Equal(lists, Lists(Read(rows)));

    [Theory]
    [InlineData("Bo,,pupils.csv,,2,")]
    [InlineData("Elm,Oak,pupils.csv,,2,B")]
    [InlineData("Oak,Elm,older.csv,,2,B")]
    public void ACorrectionOfAnotherText_IsPassedOver_AndTold(string rows)
    {
        var input = Read(rows);
        Assert.Equal("Ada:Oak Bo:Oak Cy:Elm", Lists(input));
        Assert.Contains(input.Notes, note => note.StartsWith("Corrections passed over", StringComparison.Ordinal));
    }

    [Fact]
    public void ANameThatMeansNobody_LeavesTheLists_AndNoOtherDoes()
    {
        Assert.Equal("Ada: Bo:Oak", Lists(Read("Yew,(nobody)", "Name,Choice 1|Ada,Yew|Bo,Oak")));
        Assert.Throws<InvalidInputException>(() => Read("Yew,(nobody)", "Name,Choice 1|Ada,Ash|Bo,Oak"));
    }

    [Theory]
    [InlineData("Oak,Elm,,,2,B", "correction-without-file")]
    [InlineData("Oak,Elm,pupils.csv,,two,B", "correction-of-no-row")]
    [InlineData(",Elm,pupils.csv,,2,", "correction-of-every-blank")]
    public void AnUnclearCorrection_IsRefused(string rows, string code) =>
        Assert.Equal(code, Assert.Throws<InvalidInputException>(() => Read(rows)).Problems.Single().Code);

    [Fact]
    public void ACorrectedErrorInAWorkbook_IsNoLongerDoubted()
    {
        var book = ShownWorkbooks.Write(
            At("clubs.xlsx"),
            ("Pupils", "Pupil,Choice 1,Choice 2|Ida,Art,#N/A|Jon,Judo,Art"),
            ("Clubs", "Club,Seats|Art,1|Judo,1")
        );
        var corrections = Csv("corrections.csv", $"{Header}|,Judo,clubs.xlsx,Pupils,2,C");
        var input = MarketReader.Read(book, options: new ReadOptions { Corrections = [corrections] });
        Assert.Equal("Ida:Art,Judo Jon:Judo,Art", Lists(input));
        Assert.Empty(input.Assumptions);
    }

    private static string Lists(MarketInput input) =>
        string.Join(
            ' ',
            input.Market.Applicants.Select(name =>
                $"{name}:{string.Join(',', input.Market.GetParticipant(name).Prefers!.Select(each => each.Name))}"
            )
        );

    private string Csv(string name, string rows) => Write(name, rows.Replace('|', '\n'));

    private MarketInput Read(string rows, string applicants = "Name,Choice 1|Ada,Oak|Bo,Oak|Cy,Elm") =>
        MarketReader.Read(
            Csv("pupils.csv", applicants),
            Csv("clubs.csv", "Club,Seats|Oak,2|Elm,2"),
            new ReadOptions { Corrections = [Csv("corrections.csv", $"{Header}|{rows}")] }
        );
}
