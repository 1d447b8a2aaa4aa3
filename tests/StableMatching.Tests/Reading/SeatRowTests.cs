using System.Text.Json.Nodes;
using StableMatching.Formats;

namespace StableMatching.Tests;

/// <summary>Rows of a rules table that set capacities and minimums, and several such tables at once.</summary>
public class SeatRowTests : Workspace
{
    private const string Students = "Name,Choice 1,Choice 2|Ada,Oak,Elm|Bo,Oak,Elm|Cy,Oak,Elm";
    private const string Projects = "Project,Title,Supervisor,Min,Max|Oak,Old trees,Kim,1,1|Elm,New trees,Lee,0,2";
    private const string Supervisors = "Supervisor,Max students|Kim,|Lee,2";

    private const string Reserved = """
        {"applicants": {"Ada": {"prefers": ["Oak", "Elm"], "tags": ["near"]}},
         "hosts": {
           "Oak": {"seats": [{"name": "a", "capacity": 2}, {"name": "local", "capacity": 2, "first": "near"},
                             {"name": "b", "capacity": 1}]},
           "Elm": {"seats": [{"name": "open", "capacity": 1, "only": "near"}]}}}
        """;

    private int filesWritten;

    [Theory]
    [InlineData("rule,who,whom|seats,Elm,5", 5, 0)]
    [InlineData("Seats,elm,3 places|minimum,New trees,3", 3, 3)]
    [InlineData("minimum,Elm,4|seats,Elm,1|seats,Elm,4", 4, 4)]
    [InlineData("seats,Elm,0", 0, 0)]
    [InlineData("seats,Elm,unlimited", 3, 0)]
    public void TheLastRow_SetsTheNumber(string rows, int seats, int minimum)
    {
        var elm = WithRules(rows).Succeeded().Json["hosts"]!["Elm"]!;
        Assert.Equal((seats, minimum), ((int?)elm["capacity"] ?? 1, (int?)elm["minimum"] ?? 0));
    }

    [Fact]
    public void ANote_SaysWhatChangedFromWhat()
    {
        var options = new ReadOptions { Rules = [Csv("seats,Elm,9|minimum,Oak,1"), Csv("seats,Elm,4")] };
        var notes = MarketReader.Read(Csv(Students), Csv(Projects), options).Notes;
        Assert.Contains(notes, note => note.Contains("row 1, column C: the seats of host \"Elm\" went from 2 to 4."));
        Assert.Contains(notes, note => note.Contains("row 2, column C: the minimum of host \"Oak\" stayed at 1."));
    }

    [Fact]
    public void AGroup_IsSetByName_OrElseFollowsItsHostsIfItHasNoLimit()
    {
        var groups = WithRules("seats,Oak,3|seats,Elm,7|seats,Lee,4|minimum,Lee,2").Succeeded().Json["groups"]!;
        Assert.Equal(3, (int)groups["Kim"]!["capacity"]!);
        Assert.Equal((4, 2), ((int)groups["Lee"]!["capacity"]!, (int)groups["Lee"]!["minimum"]!));
        Assert.Equal(2, (int)WithRules("seats,Kim,2|seats,Oak,3").Json["groups"]!["Kim"]!["capacity"]!);
    }

    [Theory]
    [InlineData("seats,Okk,2", "row 1, column B", "not one of the hosts or groups. Did you mean \"Oak\"?")]
    [InlineData("seats,Ada,2", "row 1, column B", "not one of the hosts or groups")]
    [InlineData("group seats,Oak,2", "row 1, column B", "not one of the groups")]
    [InlineData("seats,,2", "row 1, column B", "needs a name")]
    [InlineData("seats,Oak", "row 1, column C", "no number")]
    [InlineData("seats,Oak,-1", "row 1, column C", "whole number")]
    [InlineData("seats,Oak,2.5", "row 1, column C", "whole number")]
    [InlineData("seats,Oak,99999999999", "row 1, column C", "whole number")]
    [InlineData("minimum,Oak,unlimited", "row 1, column C", "whole number")]
    [InlineData("seats,Elm,3|minimum,Elm,4", "row 2, column C", "a minimum of 4 and only 3 seats")]
    [InlineData("seats,Oak,0", "row 1, column C", "a minimum of 1 and only 0 seats")]
    [InlineData("rule,who,whom|seat,Oak,2", "row 2, column A", "together, seats, minimum")]
    [InlineData("must,Ada,Elm|must,Bo,Elm|seats,Elm,1", "row 2", "exceed")]
    public void AWrongRow_IsRefusedAtItsCell(string rows, string place, string cause) =>
        WithRules(rows).Refused(place, cause);

    [Fact]
    public void ANameOfBothAHostAndAGroup_NeedsToBeToldApart()
    {
        var market = Write(
            "market.json",
            """
            {"applicants": {"Ada": ["Kim"]}, "hosts": {"Kim": {"capacity": 2}},
             "groups": {"Kim": {"capacity": 2, "hosts": ["Kim"]}}}
            """
        );
        Run("convert", market, "--rules", Csv("seats,Kim,3")).Refused("both a host and a group", "\"group seats\"");
        var set = Run("convert", market, "--rules", Csv("host seats,Kim,3|group seats,Kim,4")).Succeeded().Json;
        Assert.Equal((3, 4), ((int)set["hosts"]!["Kim"]!["capacity"]!, (int)set["groups"]!["Kim"]!["capacity"]!));
    }

    [Theory]
    [InlineData("Oak", 7, "a 2, local 2, b 3")]
    [InlineData("Oak", 3, "a 1, local 2, b 0")]
    [InlineData("Elm", 3, "open 1, open 2 2")]
    public void OpenSeats_MakeUpTheDifference(string host, int seats, string blocks)
    {
        var market = Run("convert", Write("market.json", Reserved), "--rules", Csv($"seats,{host},{seats}"));
        JsonArray written = market.Succeeded().Json["hosts"]![host]!["seats"]!.AsArray();
        Assert.Equal(blocks, string.Join(", ", written.Select(block => $"{block!["name"]} {block["capacity"]}")));
    }

    [Theory]
    [InlineData("seats,Oak,1", "2 reserved seats, which would not fit in 1 seat")]
    [InlineData("seats,Oak,unlimited", "cannot be unlimited")]
    public void ReservedSeats_MustStillFit(string row, string cause) =>
        Run("convert", Write("market.json", Reserved), "--rules", Csv(row)).Refused("column C", cause);

    [Fact]
    public void Roommates_HaveNoSeats() =>
        Run("solve", Csv("Name,Choice 1|Ada,Bo|Bo,Ada"), "--people", "--rules", Csv("seats,Ada,2"))
            .Refused("one partner each");

    [Fact]
    public void RulesPairsAndCorrections_MayEachComeInSeveralFiles()
    {
        string[] files =
        [
            .. Twice("--rules", "out,Cy", "must,Ada,Elm"),
            .. Twice("--never", "Student,Project|Ada,Oak", "Student,Project|Bo,Elm"),
            .. Twice("--corrections", "written,meant|Okk,Oak", "written,meant|Elmm,Elm"),
        ];
        var market = Run(["convert", Csv(Students + "|Di,Okk,Elmm"), Csv(Projects), .. files]).Succeeded().Json;
        Assert.Equal(
            ["out,Cy", "must,Ada,Elm", "never,Ada,Oak", "never,Bo,Elm"],
            market["rules"]!.AsArray().Select(rule => string.Join(',', rule!.AsArray()))
        );
    }

    private string[] Twice(string flag, string first, string second) => [flag, Csv(first), flag, Csv(second)];

    private Outcome WithRules(string rows) =>
        Run("convert", Csv(Students), Csv(Projects), "--groups", Csv(Supervisors), "--rules", Csv(rows));

    private string Csv(string rows) => Write($"table{filesWritten++}.csv", rows.Replace('|', '\n'));
}
