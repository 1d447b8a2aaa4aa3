namespace StableMatching.Model;

/// <summary>Whose values to compare, to say why a full host or limit did not take an applicant.</summary>
/// <param name="Own">The applicant who was not taken.</param>
/// <param name="Last">The last who was; null if that one's values are withheld.</param>
/// <param name="MayBePublished">Whether any letter may give the last one's values, as a cut-off.</param>
internal readonly record struct PriorityFinding(Candidacy Own, Candidacy? Last, bool MayBePublished)
{
    /// <summary>With fewer seats, a cut-off would tell a reader too much about someone whom they may know.</summary>
    public const int FewestSeatsPublished = 5;

    /// <summary>Whether the columns alone put the last one ahead. It is known even if that one is withheld.</summary>
    public bool IsBehind { get; private init; }

    private Disclosure Disclosure { get; init; }

    /// <summary>Null unless the host ranks by some column.</summary>
    public static PriorityFinding? Of(Market market, Candidacy own, Candidacy last, int seats) =>
        market.Priorities?.ColumnsAt(own.Host) is [.., var lastColumn]
            ? new PriorityFinding(own, last, seats >= FewestSeatsPublished && !lastColumn.IsSharedOrder)
            {
                IsBehind = market.Priorities.IsAhead(last, own),
            }
            : null;

    public PriorityFinding Within(Disclosure disclosure) =>
        this with
        {
            Disclosure = disclosure,
            Last = disclosure == Disclosure.Private && !MayBePublished ? null : Last,
        };

    /// <summary>A shared rank is a position in the host's list, which a letter gives only on request.</summary>
    public bool WithholdsOwn(Priority column) =>
        Disclosure == Disclosure.Private && column is { IsSharedOrder: true, Kind: PriorityKind.Lowest };

    /// <summary>An id or a lottery number would tell a letter's reader who the last one was.</summary>
    public bool WithholdsLast(PriorityPolicy policy, Priority column) =>
        Disclosure != Disclosure.Full && policy.Identifying.Contains(column);
}
