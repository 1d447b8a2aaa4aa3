namespace StableMatching.Tests;

public sealed class PriorityCommandTests : Workspace
{
    private const string Schools = "School,Places|Oak,1|Elm,2";
    private const string Graded = "Name,Grade,Choice 1,Choice 2|Ada,64,Oak,Elm|Bo,71,Oak,Elm";

    [Theory]
    [InlineData("Name,Note,Age,1st|Ada,1,9,Oak|Bo,1,8,Oak|Cy,0,9,Oak", "Cy Bo Ada", "--rank-column", "Note,Age")]
    [InlineData("Name,Note,Age,1st|Ada,1,8,Oak|Bo,1,9,Oak|Cy,2,7,Oak", "Cy Bo Ada", "--score-column", "B:C")]
    [InlineData(
        "Name,Note,Near,1st|Ada,1,no,Oak|Bo,3,yes,Oak|Cy,2,yes,Oak",
        "Cy Bo Ada",
        "--rank-column",
        "Note",
        "--priority",
        "Near"
    )]
    [InlineData(
        "Name,Score,Near,1st|Ada,1,no,Oak|Bo,3,yes,Oak|Cy,2,yes,Oak",
        "(Bo Cy) Ada",
        "--priority",
        "Near",
        "--strict"
    )]
    [InlineData("Name,\"Km, by road\",1st|Ada,10,Oak|Bo,,Oak|Cy,9,Oak", "Cy Ada Bo", "--priority", "Km, by road:low")]
    [InlineData("Name,Km,Choices|Ada,10,Oak > Elm|Bo,3,Elm > Oak", "Bo Ada", "--priority", "B:low")]
    [InlineData("Name,Km 1,Km 2,Choices|Ada,2,1,Oak > Elm|Bo,3,1,Elm > Oak", "Bo Ada", "--priority", "Km:low")]
    [InlineData("Name,Ada,Bo|Km,7,3|1st,Oak,Oak|2nd,Elm,Elm", "Bo Ada", "--priority", "Km:low", "--layout", "columns")]
    [InlineData("Name,School,Rank,Note|Ada,Oak,1,|Ada,Elm,2,5|Bo,Oak,1,4|Bo,Elm,2,", "Bo Ada", "--rank-column", "Note")]
    public void Convert_WritesTheListsThatResult(string pupils, string list, params string[] options) =>
        Assert.Contains($"/ Oak: {list};", Convert(pupils, Schools, options).Market(), StringComparison.Ordinal);

    [Theory]
    [InlineData("Grade", "row 2, column B", "\"Grade:low\"")]
    [InlineData("Grade:lowest", "write low, high")]
    [InlineData("Grde:low", "Did you mean \"Grade\"?")]
    [InlineData("Grade:64>70", "row 3, column B", "\"71\" is not among the categories")]
    [InlineData("Name:low", "\"Ada\" is not clearly a number")]
    [InlineData("Grade:low,", "no such column")]
    public void WrongPriorities_AreRefused(string priority, params string[] saying) =>
        Convert(Graded, Schools, "--priority", priority).Refused(saying);

    [Theory]
    [InlineData("2026-03-02", "2025-12-31", "2026-03-02", "low", "Bo (Ada Cy)")]
    [InlineData("2026-03-02 9:00", "", "2026-03-02T09:00:00.5", "high", "Cy Ada Bo")]
    [InlineData("2026-03-02T09:00:00Z", "2026-03-02T09:30+01:00", "2026-03-02 08:00-02:00", "low", "Bo Ada Cy")]
    public void Dates_GoInOrderOfTime(string ada, string bo, string cy, string order, string list)
    {
        var pupils = $"Timestamp,Name,1st|{ada},Ada,Oak|{bo},Bo,Oak|{cy},Cy,Oak";
        var market = Convert(pupils, Schools, "--priority", $"Timestamp:{order}").Market();
        Assert.Contains($"/ Oak: {list};", market, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("2026-03-02", "2026-02-30", "cannot be compared")]
    [InlineData("2026-03-02", "7", "cannot be compared")]
    [InlineData("2026-03-02 09:00", "2026-03-02 09:00Z", "cannot be compared")]
    [InlineData("", "03/04/2026", "2026-03-31")]
    public void DoubtfulDates_AreRefused(string ada, string bo, string saying) =>
        Convert($"Name,Applied,1st|Ada,{ada},Oak|Bo,{bo},Oak", Schools, "--priority", "Applied:low")
            .Refused("row 3, column B", saying);

    [Fact]
    public void ACutOff_IsADateAsWritten()
    {
        var pupils = Write("pupils.csv", "Name,Applied,1st\nAda,2026-03-02,Oak\nBo,2026-03-01 14:05,Oak\n");
        var schools = Write("schools.csv", Schools.Replace('|', '\n'));
        var outcome = Run("explain", pupils, schools, "--priority", "Applied:low", "--cut-offs").Succeeded();
        Assert.Contains(",2026-03-01 14:05", outcome.Output);
        Assert.Contains("earliest first", outcome.Errors);
    }

    [Fact]
    public void WhatWouldBeLost_IsRefused()
    {
        Convert(Graded, Schools, "--rank-column", "Grade", "--rank-column", "A").Refused("--rank-column");
        Convert("Name,Sibling at,1st|Ada,Elm,Oak|Bo,Oakk,Oak", Schools, "--priority", "Sibling at")
            .Refused("row 3, column B", "\"Oakk\"");
        Convert("Name,Choice 1,Km 1,Choice 2,Km 2|Ada,Oak,2,Oak,3|Bo,Elm,4", Schools, "--priority", "Km:low")
            .Refused("twice, with different values of \"Km\"");
        Run("solve", Example("roommates.json"), "--priority", "Age:low").Refused("roommates rank for themselves");
        Run("solve", Example("couples.json"), "--priority", "Age:low").Refused("couples cannot be combined");
    }

    [Fact]
    public void AGroup_NeedsOneValueForAllItsHosts()
    {
        string Market(string known) =>
            Write(
                "market.json",
                $$$"""
                {"applicants": {"Ada": ["Oak"],
                 "Bo": {"prefers": ["Oak", "Elm"], "attributes": {"Known to": "{{{known}}}"} } },
                 "hosts": {"Oak": {}, "Elm": {}}, "groups": {"Trust": {"capacity": 1, "hosts": ["Oak", "Elm"]}} }
                """
            );
        Run("convert", Market("Oak"), "--priority", "Known to").Refused("differs between hosts of group \"Trust\"");
        Assert.EndsWith(
            "Bo Ada",
            Run("convert", Market("Trust"), "--priority", "Known to").Market(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void AWorkbook_HasItsPrioritiesOnTheApplicantsSheet()
    {
        var workbook = Workbook("all.xlsx", ("Schools", Schools), ("Pupils", Graded));
        Assert.Contains(
            "/ Oak: Bo Ada;",
            Run("convert", workbook, "--priority", "Grade:high").Market(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Grade", "--priority", "Grade:high", "someone with a higher \"Grade\" than Ada's (64).")]
    [InlineData("Grade", "--score-column", "Grade", "someone with a higher \"Grade\" than Ada's (64).")]
    [InlineData("Place", "--rank-column", "Place", "someone with a higher priority on \"Place\".")]
    public void ALetter_WithholdsTheValueOfASingleRival(string header, string option, string value, string saying)
    {
        var pupils = Graded.Replace("Grade", header, StringComparison.Ordinal);
        var letters = Explain(pupils, Schools, option, value, "--all").Json["explanations"]!.AsArray();
        var reason = Assert.Single(letters.SelectMany(letter => letter!["reasons"]!.AsArray()));
        Assert.EndsWith(saying, (string)reason!["text"]!, StringComparison.Ordinal);
        var full = Explain(pupils, Schools, option, value, "--all", "--show-positions");
        Assert.Contains(" decided: it is ", full.Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Distance (km)", "0.5", "\"Distance\" than P6's (60.5 km).")]
    [InlineData("Draw", "0", "\"Draw\" than P6's (60).")]
    public void ALetter_GivesNoValueButItsReaders(string header, string digits, string saying)
    {
        var rows = Enumerable.Range(1, 6).Select(pupil => $"|P{pupil},no,{pupil}{digits},Oak");
        var pupils = $"Name,Sibling,{header},Choice 1{string.Concat(rows)}";
        var letters = Explain(pupils, "School,Places|Oak,5|Elm,1", "--priority", $"Sibling,{header}:low", "--all").Json;
        Assert.Equal(
            "Oak had 5 places, and they went to pupils " + $"with \"Sibling\", or with a lower {saying}",
            (string)letters["explanations"]![5]!["reasons"]![0]!["text"]!
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void ALetter_SaysWhereTheHostsOwnOrderDecided(int seats)
    {
        string[] names = [.. Enumerable.Range(0, seats + 1).Select(pupil => $"P{pupil}")];
        var pupils = $"Name,Sibling,Choice 1|{string.Concat(names.Select(name => $"{name},no,Oak|"))}Zed,yes,Elm";
        var schools = $"School,Places,Ranking|Oak,{seats},{string.Join(';', names)}|Elm,1,Zed";
        var letters = Explain(pupils, schools, "--priority", "Sibling", "--all").Json;
        Assert.EndsWith(
            "\"Sibling\" (no). Between those with the same priorities, Oak's own order decided.",
            (string)letters["explanations"]![seats]!["reasons"]![0]!["text"]!
        );
    }

    [Fact]
    public void CutOffs_ComeInTheColumnsUnits()
    {
        var hosts = Explain(Graded, Schools, "--score-column", "Grade", "--cut-offs").Json["cutOffs"]!.AsArray();
        Assert.Equal([71, null], hosts.Select(host => (int?)host!["cutOffValues"]!["Grade"]));

        Run("solve", At("pupils.csv"), At("schools.csv"), "--score-column", "Grade", "--report", At("report.html"))
            .Succeeded();
        Assert.Matches("(?s)Cut-off: Grade</th>.*>71</td></tr>", File.ReadAllText(At("report.html")));
    }

    private Outcome Explain(string pupils, string schools, params string[] options) =>
        Run([
                "explain",
                Write("pupils.csv", pupils.Replace('|', '\n')),
                Write("schools.csv", schools.Replace('|', '\n')),
                "--format",
                "json",
                .. options,
            ])
            .Succeeded();
}
