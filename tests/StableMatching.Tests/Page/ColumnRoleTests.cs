using AngleSharp.Html.Dom;

namespace StableMatching.Tests;

/// <summary>The role of each column on the page, and what picking another states.</summary>
public class ColumnRoleTests : Workspace
{
    private const string Pupils = "Pupil ID,Name,Age,Choice 1,Choice 2|P101,Ada,12,Oak,Elm|P102,Bo,13,Oak,Elm";
    private const string Clubs = "Club,Room,Min,Max|Oak,4,0,1|Elm,3,1,2";

    [Fact]
    public void EachColumn_ShowsItsRole()
    {
        var page = Open();
        Assert.Equal("ID or e-mail address|Name|Not used|1st choice|2nd choice", Roles(page, "applicants"));
        Assert.Equal("Name|Not used|Minimum|Seats", Roles(page, "hosts"));
        page.Sees("Read 2 pupils, and 2 clubs with 3 seats");
    }

    [Theory]
    [InlineData("Pupil ID", "Name", "name-column=Pupil ID")]
    [InlineData("Pupil ID", "Part of the name", "name-column=Pupil ID,Name")]
    [InlineData("Choice 2", "1st choice", "choice-columns=Choice 2,Choice 1")]
    [InlineData("Choice 1", "Not used", "choice-columns=Choice 2 ignore-columns=Choice 1")]
    [InlineData("Age", "Priority: highest first", "priority=Age:high")]
    [InlineData("Room", "Seats", "host-capacity-column=Room")]
    [InlineData("Min", "Not used", "host-ignore-columns=Min")]
    public void APick_BecomesOrdinarySettings(string column, string role, string settings)
    {
        var page = Open().Enters($"Role of {column}", role);
        Assert.Equal(settings, Settings(page));
        Assert.Equal(role, PageDriver.TextOf(Picker(page, column).SelectedOptions.Single()));
        Assert.NotNull(page.Visit.TryRead(page.State));
    }

    [Fact]
    public void ARoleThatTheCellsDoNotBearOut_ChangesNothing_AndSaysSo()
    {
        var page = Open("Name,Club,Rank,Late|Ada,Oak,1,No|Ada,Elm,2,No|Bo,Elm,1,Yes|Bo,Oak,2,Yes");
        Assert.Contains("nothing has changed", page.Enters("Role of Late", "Rank: 1 is best").Notice);
        Assert.Empty(page.State.Reading);
    }

    [Fact]
    public void APick_CanBeChangedBack()
    {
        var page = Open().Enters("Role of Choice 1", "Not used").Enters("Role of Choice 1", "1st choice");
        Assert.Equal("choice-columns=Choice 1,Choice 2", Settings(page));
        Assert.Empty(page.Press("Forget my picks").State.Reading);
    }

    [Fact]
    public void AColumnThatIsFreed_PassesItsRoleToNoOther()
    {
        var page = Open(hosts: "Club,Budget,Max|Oak,40,1|Elm,30,2").Enters("Role of Max", "Not used");
        Assert.Equal("Name|Not used|Not used", Roles(page, "hosts"));
        page.Sees("2 clubs with 2 seats");
    }

    [Fact]
    public void TheNames_CannotBeTakenAway_OnlyMoved()
    {
        var page = Open();
        Assert.Equal(["Name"], Picker(page, "Name").Options.Where(each => !each.IsDisabled).Select(PageDriver.TextOf));
        page.Act("column-role?table=applicants&line=2&role=nothing");
        Assert.Contains("First pick Name for another column", page.Notice);
        Assert.Empty(page.State.Reading);
    }

    [Fact]
    public void NumberedColumns_BecomeOnePriority_WhichFollowsAYesOrNo()
    {
        var page = Open("Name,Sibling at,Choice 1,Distance 1,Choice 2,Distance 2|Ada,,Oak,2,Elm,1|Bo,Elm,Oak,1,Elm,3")
            .Enters("Role of Distance 2", "Priority: lowest first")
            .Enters("Role of Sibling at", "Priority: yes or named");
        Assert.Equal("priority=Sibling at,Distance:low", Settings(page));
        page.Sees("Priority goes by \"Sibling at\", then \"Distance\".");
        Assert.Equal("Sibling at", page.Enters("Role of Distance 1", "Not used").State.Reading["priority"]);
    }

    [Fact]
    public void ARowPerChoice_HasRolesOfItsOwn()
    {
        var page = Open("Name,Club,Rank|Ada,Oak,1|Ada,Elm,2|Bo,Elm,1|Bo,Oak,2");
        Assert.Equal("Name|Club chosen|Rank: 1 is best", Roles(page, "applicants"));
        page.Enters("Role of Rank", "Score: higher is better").Sees("AdaElm › Oak");
    }

    [Fact]
    public void AColumnPerPerson_HasItsPickersBesideTheRows()
    {
        var page = Open("Ada,Bo,Cy|Oak,Elm,Oak|Elm,Oak,Elm");
        Assert.Equal("Name|1st choice|2nd choice", Roles(page, "applicants"));
        page.Act("column-role?table=applicants&line=3&role=choice:1").Sees("AdaElm › Oak");
    }

    [Fact]
    public void ARefusedTable_StillHasPickers()
    {
        var page = Open();
        page.Chooses("Replace pupils.csv", "pupils.csv", "Who,Likes|Ada,Yew|Bo,Ash").Sees("No choices were found");
        page.Enters("Role of Who", "Name");
        Assert.Equal("Name|Not used", Roles(page, "applicants"));
    }

    [Fact]
    public void TheHeaderRowAndTheLayout_ArePicked()
    {
        var page = Open("Name,Choices|Ada,Oak > Elm|Bo,Elm > Oak").Enters("Layout", "A whole list in one cell");
        Assert.Equal("header-row=1 layout=cell", Settings(page.Enters("Header", "Row 1")));
    }

    [Fact]
    public void PickingTheOtherTablesSheet_SwapsTheTwo()
    {
        var sheets = new[]
        {
            ("One", "Name,1st,2nd|Ada,Oak,Elm|Bo,Elm,Oak"),
            ("Two", "Name,1st,2nd|Oak,Ada,Bo|Elm,Bo,Ada"),
        };
        var page = new PageDriver().AddsFiles(ShownWorkbooks.Write(At("both.xlsx"), sheets));
        Assert.Equal("host-sheet=One sheet=Two", Settings(page.Enters("Sheet", "Two")));
        Assert.Equal(["Oak", "Elm"], page.Visit.Loaded.Market.Applicants);
    }

    [Fact]
    public void AFoldedSetting_LeavesThePicksAlone()
    {
        var page = Open().Enters("Role of Room", "Seats").Enters("Skip unknown names");
        Assert.Equal("host-capacity-column=Room skip-unknown=", Settings(page));
    }

    private static PageDriver Open(string applicants = Pupils, string hosts = Clubs) =>
        new PageDriver().Adds(("pupils.csv", applicants), ("clubs.csv", hosts));

    private static string Settings(PageDriver page) =>
        string.Join(' ', page.State.Reading.Select(each => $"{each.Key}={each.Value}").Order(StringComparer.Ordinal));

    private static IHtmlSelectElement Picker(PageDriver page, string column) =>
        (IHtmlSelectElement)page.Main.QuerySelector($"[aria-label='Role of {column}']")!;

    private static string Roles(PageDriver page, string table) =>
        string.Join(
            '|',
            page.Main.QuerySelectorAll($"#table-{table} [name=role] [selected]").Select(PageDriver.TextOf)
        );
}
