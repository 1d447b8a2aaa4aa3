using System.IO.Compression;

namespace StableMatching.Tests;

/// <summary>The printed lists, and the workbook's sheets for people.</summary>
public class ListsAndWorkbookTests : SendingWorkspace
{
    [Fact]
    public void EachHost_HasAListByName_AndTheUnplacedHaveASheetApart()
    {
        var people = Table("a.csv", "Name,Class,Choice 1|Zoe,8A,Chess|Émile,8B,Chess|adam,8A,Chess|Kai,8C,");
        var clubs = Table("h.csv", "Club,Room,Places|Chess,007,4|Drama,Hall,2");
        Run("allocate", people, clubs, "--carry", "Class", "--host-carry", "Room", "--lists", At("l.html")).Succeeded();

        var page = Page("l.html");
        Assert.Equal(["Chess", "For the organiser"], page.Texts("h2"));
        var chess = page.Within("section:first-of-type");
        Assert.Equal(["Room", "007"], chess.Texts("dt, dd"));
        Assert.Equal(["1", "adam", "8A", "2", "Émile", "8B", "3", "Zoe", "8A"], chess.Texts("td"));
        Assert.Matches("Kai.*Drama", page.Within("section:last-of-type").Text);
    }

    [Fact]
    public void EachGroup_HasAListToo()
    {
        var people = Table("a.csv", "Student,Choice 1|Ada,Soil|Bo,Tides|Cy,Bees");
        var projects = Table("h.csv", "Project,Supervisor,Places|Soil,Dr Lee,1|Tides,Dr Lee,1|Bees,Dr Roy,1");
        var groups = Table("g.csv", "Supervisor,Max students|Dr Lee,2|Dr Roy,1");
        Run("solve", people, projects, "--groups", groups, "--lists", At("l.html")).Succeeded();

        var page = Page("l.html");
        Assert.Equal(["Soil", "Tides", "Bees", "Supervisor: Dr Lee", "Supervisor: Dr Roy"], page.Texts("h2"));
        Assert.Equal(["Soil", "1", "Ada", "Tides", "1", "Bo"], page.Within("section:nth-of-type(4)").Texts("h3, td"));
    }

    [Fact]
    public void Roommates_AreListedByRoom()
    {
        var people = Table("a.csv", "Name,Roommate 1|Zed,Bo|Bo,Zed|Di,Ada|Ada,Di");
        Run("solve", people, "--people", "--lists", At("l.html"), "--out", At("r.xlsx")).Succeeded();

        Assert.Equal(["1", "Ada", "", "Di", "2", "Bo", "", "Zed"], Page("l.html").Texts("td"));
        Assert.Equal(["Matching", "By pair", "Reasons", "Summary"], Sheets("r.xlsx").Keys);
    }

    [Fact]
    public void TheWorkbook_StartsWithTheSheetForScripts_AndEndsWithTheSummary()
    {
        Projects("solve", "--out", At("first.csv")).Succeeded();
        Projects("solve", "--out", At("r.xlsx"), "--since", At("first.csv")).Succeeded();

        var sheets = Sheets("r.xlsx");
        Assert.Equal(
            "Matching,By project,Places,Unplaced,Changes,Reasons,Cut-offs,Waiting lists,1. P1,2. P2,Summary",
            string.Join(',', sheets.Keys)
        );
        Assert.Equal(["applicant", "host", "applicant_rank", "host_rank"], sheets["Matching"][0][..4]);
        Assert.Equal(["002", "003"], sheets["2. P2"][1..].Select(row => row[0]));
        Assert.Equal(["004", "Zed Ali", "zed@x.example", "P1; P2"], sheets["Unplaced"][1][..4]);
        Assert.Equal(["P2 (Tides)", "2", "2", "1", "7"], sheets["Cut-offs"][2]);

        using var zip = ZipFile.OpenRead(At("r.xlsx"));
        var byProject = new StreamReader(zip.GetEntry("xl/worksheets/sheet2.xml")!.Open()).ReadToEnd();
        Assert.All(["state=\"frozen\"", "<autoFilter", "customWidth"], part => Assert.Contains(part, byProject));
    }

    [Fact]
    public void WhereHostsRankNobody_NoColumnGivesTheirRanks()
    {
        var people = Table("a.csv", "Name,Choice 1|Ada,Chess|Bo,Chess");
        Run("allocate", people, Table("h.csv", "Club,Places|Chess,2"), "--out", At("r.xlsx")).Succeeded();

        var sheets = Sheets("r.xlsx");
        Assert.Equal(["Matching", "By club", "Places", "Reasons", "1. Chess", "Summary"], sheets.Keys);
        Assert.Equal(["Club", "Name", "Choice"], sheets["By club"][0]);
    }

    [Fact]
    public void ALargeAllocation_HasNoReasons_AndSaysSo()
    {
        string[] clubs = [.. Enumerable.Range(1, 100).Select(number => $"Club{number}")];
        var rows = Enumerable.Range(1, 201).Select(number => $"Kid{number},{string.Join(';', clubs)}");
        var people = Table("a.csv", $"Name,Choices|{string.Join('|', rows)}");
        var places = Table("h.csv", $"Club,Places|{string.Join('|', clubs.Select(club => $"{club},3"))}");
        Run("allocate", people, places, "--out", At("r.xlsx")).Succeeded();

        var sheets = Sheets("r.xlsx");
        Assert.DoesNotContain("Reasons", sheets.Keys);
        Assert.Contains(
            "The lists have over 20,000 entries, so there is no sheet of reasons.",
            sheets["Summary"].SelectMany(row => row)
        );
    }

    [Fact]
    public void AHostWithoutALimit_IsShownWithNone()
    {
        var people = Table("a.csv", "Name,Choice 1|Ada,Oak|Bo,Elm");
        var clubs = Table("h.csv", "Club,Places|Oak,2|Elm,unlimited");
        Run("solve", people, clubs, "--lists", At("l.html"), "--out", At("r.xlsx")).Succeeded();

        Assert.Equal(["1 of 2 places filled", "1 place filled, with no limit"], Page("l.html").Texts("p.count"));
        var sheets = Sheets("r.xlsx");
        Assert.Equal(
            [
                ["Oak", "2", "1", "1"],
                ["Elm", "No limit", "1", ""],
            ],
            sheets["Places"][1..]
        );
        Assert.Equal(["Elm", "No limit", "1"], sheets["Cut-offs"][2][..3]);
    }

    [Fact]
    public void WhateverHostsAreCalled_TheWorkbookIsValid_AndIsReadBack()
    {
        string[] names =
        [
            "Summary",
            "Matching 2",
            "History",
            "a/b:c*[d]?\\",
            "///",
            "'Quoted'",
            "The very long name of a workshop, part one",
            "The very long name of a workshop, part two",
            $"{new string('x', 24)}😀😀",
        ];
        var market = Write(
            "market.json",
            System.Text.Json.JsonSerializer.Serialize(
                new
                {
                    applicants = names.Index().ToDictionary(each => $"a{each.Index}", each => new[] { each.Item }),
                    hosts = names.Index().ToDictionary(each => each.Item, each => new[] { $"a{each.Index}" }),
                }
            )
        );
        Run("solve", market, "--out", At("r.xlsx")).Succeeded();

        var sheets = Sheets("r.xlsx").Keys.Where(name => char.IsDigit(name[0])).ToArray();
        Assert.Equal(names.Length, sheets.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.All(sheets, name => Assert.Matches(@"^[^\\/?*\[\]:]{0,30}[^\\/?*\[\]:']$", name));
        Assert.DoesNotContain(
            "Passed over",
            Run("check", market, "--matching", At("r.xlsx"), "--strict").Succeeded().Errors
        );
        Assert.Contains("9 same", Run("solve", market, "--keep", At("r.xlsx"), "--strict").Succeeded().Errors);
    }
}
