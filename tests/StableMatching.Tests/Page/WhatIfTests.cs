using System.Text;

namespace StableMatching.Tests;

/// <summary>Trying changes on a result, and keeping or discarding them.</summary>
public class WhatIfTests
{
    [Fact]
    public void MoreSeats_ShowWhoMoves_AndDiscardingRestoresAll()
    {
        var user = MethodsTests.ByGrade().Press("See the result");
        var before = user.State.ToJson();
        user.Press("Try a change").Sees("Nothing is changed yet.").Enters("Seats of Oak", "2");
        user.Sees("1 better off, 0 worse off.", ".trying")
            .Sees("Oak has 2 seats.", ".tried")
            .Sees("Bob", "#changes-rows");
        Assert.Equal(before, user.Press("Discard").State.ToJson());
    }

    [Fact]
    public void AnotherMethod_IsComparedToo()
    {
        var user = MethodsTests
            .ByGrade()
            .Press("See the result")
            .Press("Try a change")
            .Enters("Method", "Best overall");
        user.Sees("1 better off, 1 worse off.", ".trying").Sees("The method is “Best overall”.", ".tried");
    }

    [Fact]
    public void NothingIsSentWhileTrying_AndWhatIsKeptShowsNoEarlierRound()
    {
        var user = MethodsTests.ByGrade().Press("See the result").Press("Try a change").Enters("Seats of Oak", "2");
        user.Goes(StepName.Send).Sees(WhatIf.Undecided);
        foreach (var name in PageFrame.Downloads.Keys.Where(PageFrame.IsSentOut))
        {
            Assert.Equal(WhatIf.Undecided, Ask(user.Session, $"download/{name}", user.State).Refusal);
        }

        user.Press("Keep these changes");
        var direct = MethodsTests.ByGrade().Rules("seats", "Oak", "2");
        Assert.Equal(Pairs(direct), Pairs(user));
        Assert.Null(user.Visit.Solved.Shown!.Comparison);
    }

    [Fact]
    public void InALaterRound_ItComparesWithThatRound_AndThePublishedOneStaysKept()
    {
        var user = MethodsTests.ByGrade().Adds(("earlier.csv", "applicant,host|Bob,Oak|Ann,Elm|Cy,Ash"));
        user.Becomes(
            user.State with
            {
                Files =
                [
                    .. user.State.Files.Select(file =>
                        file.Name == "earlier.csv" ? file with { Role = Role.Keep } : file
                    ),
                ],
                Step = StepName.Result,
            }
        );
        user.Rules("out", "Cy").Press("Try a change").Enters("Seats of Oak", "2");
        user.Sees("1 better off, 0 worse off.", ".trying").Press("Keep these changes");
        Assert.Equal(
            [ChangeKind.Better, ChangeKind.Same, ChangeKind.Withdrawn],
            user.Visit.Solved.Shown!.Comparison!.Kinds
        );
    }

    [Fact]
    public void ALostSession_AsksForTheBaselinesFilesToo()
    {
        var user = MethodsTests.ByGrade().Rules("seats", "Oak", "3").Press("See the result");
        var state = user.Press("Try a change").Enters("Seats of Oak", "2").State;
        var fresh = new PageDriver().Session;
        SentFile[] Copies(IEnumerable<string> ids) =>
            [.. ids.Select(id => new SentFile(id, user.Session.Store.Named(id).Name, user.Session.Store[id]))];
        Assert.True(Ask(fresh, "act/show", state, Copies(state.Files.Select(file => file.Id))).LacksFiles);
        Assert.Contains("Nobody moves.", Ask(fresh, "act/show", state, Copies(state.FileIds())).Markup);
    }

    private static string Pairs(PageDriver user)
    {
        using var stream = new MemoryStream();
        user.Visit.Solved.Answer.Write(stream, Formats.ResultFormat.Csv);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static ReplyHead Ask(PageSession session, string address, PageState state, params SentFile[] files) =>
        session.Answer(new PageRequest(address, state.ToJson(), files), new WorkMonitor(null, default)).Parsed;
}
