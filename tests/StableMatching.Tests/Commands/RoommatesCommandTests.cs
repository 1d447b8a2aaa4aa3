namespace StableMatching.Tests;

public class RoommatesCommandTests : Workspace
{
    private const string Expected = "Ada: Bo Cy; Bo: Cy Ada Di; Cy: Ada; Di: Cy Bo";

    [Theory]
    [InlineData("Ada,Bo,Cy|Bo,Cy,Ada,Di|Cy,Ada|Di,Cy,Bo")]
    [InlineData("Rooms 2031|name,age,1st,2nd,3rd|Ada,19,Bo,Cy|Bo,20,Cy,Ada,Di|Cy,19,Ada,Cy|Di,22,Cy,Bo")]
    [InlineData("Ada,Bo,Cy,Di|Bo,Cy,Ada,Cy|Cy,Ada,,Bo|,Di,,", "--layout", "columns")]
    [InlineData(
        "Timestamp,Your name,Rank them|2031-01-02 10:00,Ada,Bo;Cy;|2031-01-02 10:01,Bo,Cy;Ada;Di;|"
            + "2031-01-02 10:02,Cy,Ada;|2031-01-03 10:00,Di,Cy;Bo;"
    )]
    [InlineData("who,whom,rank|Ada,Bo,1|Ada,Cy,2|Bo,Cy,1|Bo,Ada,2|Bo,Di,3|Cy,Ada,1|Di,Cy,1|Di,Bo,2")]
    [InlineData(",Ada,Bo,Cy,Di|Ada,x,1,2,|Bo,2,x,1,3|Cy,1,,x,|Di,,2,1,x", "--grid", "ranks")]
    public void OneTable_IsReadInAnyLayout(string table, params string[] options) =>
        Assert.Equal(
            Expected,
            Run(["convert", Write("people.csv", table.Replace('|', '\n')), "--people", .. options]).Market()
        );

    [Theory]
    [InlineData("4|Ada : Bo Cy|Bo : Cy Ada Di||Cy : Ada|Di : Cy Bo", Expected)]
    [InlineData("4|2 {3,4}|1||1 3|", "1: 2 (3 4); 2: 1; 3:; 4: 1 3")]
    [InlineData("3\r|2\r|1\r|\r|", "1: 2; 2: 1; 3:")]
    public void TextFormats_AreToldByTheirContent(string text, string expected) =>
        Assert.Equal(expected, Run("convert", Write("people.txt", text.Replace('|', '\n'))).Market());

    [Fact]
    public void WithoutAStableMatching_TheRingIsNamed_AndTheFallbackOffered()
    {
        var none = Run("solve", Example("roommates.json"), "--format", "json");
        Assert.Equal((1, "none", 0), (none.Code, (string?)none.Json["status"], none.Json["pairs"]!.AsArray().Count));
        Assert.Contains("Amara, Bruno and Chiyo form a ring: Amara prefers Bruno to Chiyo", none.Errors);
        Assert.Equal(1, Run("explain", Example("roommates.json"), "--who", "Amara").Code);

        var fallback = Run(
            "solve",
            Example("roommates.json"),
            "--fallback",
            "--format",
            "json",
            "--report",
            At("report.html")
        );
        var audit = Run(
            "check",
            Example("roommates.json"),
            "--matching",
            Write("r.json", fallback.Output),
            "--format",
            "json"
        );
        Assert.Equal(fallback.Json["blockingPairs"]!.ToJsonString(), audit.Json["blockingPairs"]!.ToJsonString());
        Assert.Contains(
            "is left out",
            Run("explain", Example("roommates.json"), "--fallback", "--who", $"{fallback.Json["leftOut"]![0]}")
                .Succeeded()
                .Errors
        );
        Assert.Contains(
            "This is the next best: with these lists, every result leaves a pair",
            File.ReadAllText(At("report.html"))
        );
    }

    [Fact]
    public void WithTies_OnlyTheExactSolverSaysNone()
    {
        var market = Write(
            "m.json",
            """{"people": {"A": ["B", "C"], "B": ["C", "A"], "C": ["A", "B"], "D": [["A", "B"]]}}"""
        );
        var outcome = Run("solve", market, "--format", "json");
        Assert.Equal((1, "none"), (outcome.Code, (string?)outcome.Json["status"]));
        Assert.Contains("rests on the CP-SAT solver", outcome.Errors);

        var hurried = Run("solve", market, "--format", "json", "--time-limit", "0.0001");
        Assert.Equal((3, "undecided"), (hurried.Code, (string?)hurried.Json["status"]));
    }

    [Fact]
    public void AGeneratedMarket_IsSolvedAndChecked()
    {
        Run("generate", "roommates", "--size", "9", "--list-length", "3", "--out", At("m.json")).Succeeded();
        var solved = Run("solve", At("m.json")).Succeeded();
        Assert.StartsWith("person,partner,person_rank,partner_rank\n", solved.Output);
        Assert.Equal(9, solved.Output.Count(c => c == 'P'));
        Run("check", At("m.json"), "--matching", Write("r.csv", solved.Output)).Succeeded();
    }

    [Theory]
    [InlineData("this is a roommates market", "solve", "--goal", "hosts")]
    [InlineData("no cut-offs", "explain", "--cut-offs")]
    [InlineData("a roommates market", "trace")]
    public void WhatNeedsTwoSides_IsRefusedByName(string saying, params string[] arguments) =>
        Run([.. arguments, Example("roommates.json")]).Refused(saying);
}
