namespace StableMatching.App;

/// <summary>All that differs between the ways of using the program.</summary>
/// <param name="NameOf">Words a setting that a message speaks of: as a flag, a control or a keyword.</param>
/// <param name="Optimizer">The exact solver, where this front end has one.</param>
public sealed record FrontEnd(Func<Remedy, string> NameOf, Optimizer? Optimizer)
{
    /// <summary>Whether its files may have been made on the page, and be on no disk.</summary>
    internal bool IsPage { get; init; }

    /// <summary>The place, then the message.</summary>
    public string Describe(Problem problem) => new Problem(problem.Place, problem.Describe(NameOf)).ToString();

    /// <summary>Why no stable matching was found, and how to get the fallback.</summary>
    public IEnumerable<string> Describe(Impasse impasse) => impasse.Reasons.Append(impasse.Remedy).Worded(NameOf);

    /// <summary>Why no allocation was found, and what would help.</summary>
    public IEnumerable<string> Describe(NoAllocationException none) =>
        new NoAllocationResult(none.Impasse).Summary.Worded(NameOf);
}
