using StableMatching.Kernel.Classic.Entry;
using StableMatching.Kernel.Classic.Inputs;
using Entry = StableMatching.Kernel.Classic.Entry.__default;

namespace StableMatching;

internal enum ActionKind
{
    /// <summary>The receiver was free, and takes the proposer.</summary>
    Match,

    /// <summary>The receiver takes the proposer, and lets its rival go.</summary>
    Swap,

    /// <summary>The receiver keeps the rival, and the proposer moves down its list.</summary>
    Next,
}

/// <summary>One action of the algorithm. <paramref name="Rival"/> is whom the receiver held, or -1.</summary>
internal readonly record struct PaperAction(ActionKind Kind, int Proposer, int Receiver, int Rival);

/// <summary>Calls the proved Algorithms 1 to 8 of the paper, and words their refusals.</summary>
internal static class PaperAlgorithms
{
    public const int First = 1, Last = 8;

    public static (int[] Partners, List<PaperAction> Actions) Run(int[][] proposers, int[][] receivers, int algorithm, bool tracing)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(algorithm, First);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(algorithm, Last);
        var outcome = Entry.Solve(proposers, receivers, algorithm, tracing);
        var partners = PartnersIn(outcome, proposers, receivers);
        List<PaperAction> actions = [];
        for (var log = outcome.dtor_trace; log.is_Then; log = log.dtor_earlier)
        {
            var kind = log.dtor_kind.is_Match ? ActionKind.Match : log.dtor_kind.is_Swap ? ActionKind.Swap : ActionKind.Next;
            actions.Add(new PaperAction(kind, (int)log.dtor_proposer, (int)log.dtor_receiver, (int)log.dtor_rival));
        }

        actions.Reverse();
        return (partners, actions);
    }

    /// <summary>Each proposer's receiver, or an exception that words the kernel's refusal.</summary>
    public static int[] PartnersIn(_IOutcome outcome, int[][] proposers, int[][] receivers) =>
        outcome.is_Partners ? outcome.dtor_partners : throw Refusal(outcome.is_BadProposers, outcome.dtor_fault, proposers, receivers);

    private static InvalidInputException Refusal(bool ofProposers, _IFault fault, int[][] proposers, int[][] receivers)
    {
        var (side, other, lists) = ofProposers ? ("proposer", "receiver", proposers) : ("receiver", "proposer", receivers);
        var (n, remedy) = (proposers.Length, "Use DeferredAcceptance.Solve for unequal sides or incomplete lists.");
        var (path, message) = fault switch
        {
            Fault_MissingList { _owner: var owner } => (
                $"{side}s[{owner}]", $"the list of {side} {owner} is null. List every {other}."),
            Fault_WrongLength { _owner: var owner } => (
                $"{side}s[{owner}]", $"{side} {owner} lists {Wording.Count(lists[owner].Length, other)}, not all {n}. {remedy}"),
            Fault_OutOfRange { _owner: var owner, _position: var at } => (
                $"{side}s[{owner}][{at}]", $"{side} {owner} lists {lists[owner][at]}, which is no {other}. Number them from 0 to {n - 1}."),
            Fault_Repeated { _owner: var owner, _position: var at } => (
                $"{side}s[{owner}][{at}]", $"{side} {owner} lists {other} {lists[owner][at]} twice. List each once."),
            _ => ("receivers", $"there are {Wording.Count(n, "proposer")} but {Wording.Count(receivers.Length, "receiver")}. {remedy}"),
        };
        return new InvalidInputException(new Place { Path = path }, message);
    }
}
