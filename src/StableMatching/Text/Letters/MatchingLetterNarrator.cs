namespace StableMatching.Text;

/// <summary>Words a letter about a stable matching. It quotes one ticket at most, so it is for one use.</summary>
internal sealed class MatchingLetterNarrator(Matching matching, int who, LetterNames names, Addressee to)
    : LetterNarrator(matching.Placements, who, names, to)
{
    private const int TicketDigits = 8;
    private const string NotInFallback =
        "No result was found that keeps to everyone's choices and priorities, and the one that we used instead "
        + "does not give this choice.";

    private bool hasQuotedTicket;
    private string? lastValues;

    public override string? Method => PriorityWords.InOrder(Market.Priorities);

    public override string Tell(Finding finding) =>
        finding.Joint is { Partner: >= 0 } joint ? OfJointChoice(finding, joint) : base.Tell(finding);

    protected override string Because(Finding finding, string hostFirst)
    {
        string Within(Exclusion exclusion) =>
            Limited(hostFirst, new BindingLimit(CapacityOf(finding.Other), exclusion, Tag: null, finding));
        return finding switch
        {
            { BindingLimits: { } limits } => string.Join(' ', limits.Select(limit => Limited(hostFirst, limit))),
            { Cause: Cause.OtherTerms } =>
                $"{Names.Host(finding.Other, first: true)} gave {To.Who} a place on other terms instead.",
            { Cause: Cause.Rule or Cause.Kept } => Within(Exclusion.Settled),
            { Cause: Cause.LostTie } => Within(Exclusion.LostTie),
            { Cause: Cause.Outranked } => Within(Exclusion.Outranked),
            _ => $"{hostFirst} was not offered. {NotInFallback}",
        };
    }

    private string Limited(string hostFirst, BindingLimit binding)
    {
        var facts = binding.Finding;
        var had = Had(hostFirst, binding.Limit);
        var open = binding.Limit.Capacity - facts.Settled.Count;
        var went = (facts.Settled.Count, open) switch
        {
            (> 0, _) => $". Of those, {Wording.Count(facts.Settled.Count, "was", "were")} already given "
                + $"{By(facts.Settled)}, and the rest went to",
            (_, 1) => ", and it went to",
            _ => ", and they went to",
        };
        var tagged = $"those with {Wording.Quote(binding.Tag ?? "")}";
        string Ahead()
        {
            var people = open == 1 ? "someone" : Names.Nouns.Applicant.Many;
            return
                facts.Priority is { } priority && PriorityWords.Advantage(Market.Priorities!, priority, To) is { } edge
                ? $"{people} {edge}."
                : $"{people} with a higher priority.{Values(facts)}{OwnOrder(binding)}";
        }

        return binding.Exclusion switch
        {
            Exclusion.Closed => $"{had}.",
            Exclusion.Settled => had + AllSettled(facts.Settled),
            Exclusion.Untagged => $"{had}, only for {tagged}.",
            Exclusion.BehindTagged => $"{had}{went} {tagged}, who come first.",
            Exclusion.LostTie =>
                $"{had}, and {To.Who} tied for the last one to be given.{Values(facts)} {Drawn(facts)}",
            _ when binding.HasTagged => $"{had}{went} {tagged}, who come first, or to {Ahead()}",
            _ => $"{had}{went} {Ahead()}",
        };
    }

    /// <summary>Where one grade decides everywhere, it is told once.</summary>
    private string Values(Finding facts)
    {
        var values = facts.Priority is { } priority ? PriorityWords.Counted(Market.Priorities!, priority, To.Who) : "";
        var isRepeated = values == lastValues;
        lastValues = values;
        return isRepeated ? "" : values;
    }

    /// <summary>Others with the reader's very values may have got in, by the list that follows the columns.</summary>
    private string OwnOrder(BindingLimit binding)
    {
        if (binding.Finding.Priority?.Own.Host is not { } host || Market.Priorities!.GaveNoList[host])
        {
            return "";
        }

        var owner = binding.Limit.Kind == LimitKind.Group ? binding.Limit.Name : Names.Host(host);
        return $" Between those with the same priorities, {owner}'s own order decided.";
    }

    private string Drawn(Finding facts)
    {
        if (facts.IsOutOfTurn || facts.Ticket is not { } ticket)
        {
            return !facts.IsOutOfTurn && matching is { Options.Ties: TieBreak.Listed, BreaksTies: true }
                ? "The order in which the names were given decided."
                : "That was not enough to take it from someone else.";
        }

        if (hasQuotedTicket)
        {
            return "A lottery decided here too.";
        }

        hasQuotedTicket = true;
        var digits = ticket.ToString()[..TicketDigits];
        return $"A lottery decided, and another ticket was drawn ahead of {To.Own} ({digits}).";
    }

    /// <summary>Why the partner was refused is for the partner's own letter.</summary>
    private string OfJointChoice(Finding finding, JointFinding joint)
    {
        var partner = Names.Applicant(joint.Partner);
        string At(int host) => host < 0 ? "no place" : Names.Host(host);
        string?[] sentences =
        [
            joint.Host == joint.PartnerHost
                ? $"This was {At(joint.Host)} for both."
                : $"This was {At(joint.Host)} for {To.Who} and {At(joint.PartnerHost)} for {partner}.",
            finding.Cause switch
            {
                Cause.Blocking => NotInFallback,
                Cause.NoRoomForBoth => $"{Names.Host(joint.Host, first: true)} could not offer two places.",
                Cause.Partner => null,
                _ => base.Tell(finding),
            },
            joint.PartnerRefused is null
                ? null
                : $"{Names.Host(joint.PartnerHost, first: true)} could not offer {partner} a place.",
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
