namespace StableMatching.Text;

/// <summary>Words the findings about one participant, the asker.</summary>
internal abstract class Narrator(Market market, Side side, int who, bool tiesAsListed)
{
    private const int TicketDigits = 8;

    protected Market Market => market;

    protected Side Side => side;

    protected int Who => who;

    protected Participants Own => market[side];

    protected int Capacity => Own.Capacities[who];

    /// <summary>Follows the fact that one did not list the other.</summary>
    protected virtual string NeedsBoth => ", and a match needs each to list the other";

    protected string Asker { get; } = Call(market, side, who);

    protected string AskerFirst { get; } = Call(market, side, who, first: true);

    /// <summary>What the asker got. <paramref name="held"/> are the positions of its partners in its list.</summary>
    public abstract string Verdict(int[] held);

    /// <summary>The same, for an asker who also has partners that the lists do not account for.</summary>
    public string Verdict(int[] held, Placement[] unlisted)
    {
        string Other(Placement pair) =>
            Call(market, side.Other(), side == Side.Hosts ? pair.Applicant : pair.Host)
            + On(market.Named(pair.Applicant, pair.Host, pair.Detail).Terms);
        var all = Wording.List([.. held.Select(Partner), .. unlisted.Select(Other)]);
        if (side == Side.Hosts)
        {
            var filled = Wording.Number(held.Length + unlisted.Length);
            var added = unlisted.Where(pair => pair.IsAdded).Select(Other).ToArray();
            return $"{AskerFirst} filled {filled} of its {Wording.Count(Own.Capacities[who], "seat")}, with {all}."
                + (added.Length == 0 ? "" : $" What the lists left empty went to {Wording.List(added)}.");
        }

        var result = $"{AskerFirst} is {(side == Side.People ? "paired with" : "placed at")} {all}";
        return (unlisted[0].IsAdded, side) switch
        {
            (true, Side.People) => $"{result}, as the lists left both without a partner.",
            (true, _) => $"{result}, in a seat that was left empty, as the lists gave them no place.",
            _ => $"{result}.",
        };
    }

    public string Withdrawn(Rule rule) => RuleNarration.Out(side, AskerFirst, rule);

    /// <summary>That the asker falls short in every stable matching, where that can be said.</summary>
    public virtual string? Certainty() => null;

    public Reason Tell(Finding finding)
    {
        string? HostNamed(int host) => host < 0 ? null : market.Hosts[host];
        return new Reason(market[side.Other()].Names[finding.Other], finding, () => Word(finding))
        {
            JointChoice = finding.Joint is { Partner: >= 0 } joint
                ? (HostNamed(joint.Host), HostNamed(joint.PartnerHost))
                : null,
        };
    }

    /// <summary>The reason, for two who list each other. <paramref name="otherFirst"/> starts a sentence.</summary>
    protected abstract string Because(Finding finding, string other, string otherFirst);

    /// <summary>
    /// The verdict on an applicant or a host. <paramref name="block"/> is that of an applicant's seat.
    /// </summary>
    protected string TwoSidedVerdict(int[] held, string? block)
    {
        var places = Wording.Count(Capacity, Side == Side.Hosts ? "seat" : "place");
        return (Side, held) switch
        {
            _ when Capacity == 0 => NoSeats(Side, AskerFirst),
            (Side.Hosts, []) => $"{AskerFirst} has {places}, and took nobody.",
            (Side.Hosts, [var only]) when Capacity == 1 =>
                $"{AskerFirst} gave its only seat to {Partner(only)}, its {Choice(only)}.",
            (Side.Hosts, _) => $"{AskerFirst} filled {Wording.Number(held.Length)} of its {places}, "
                + $"with {Wording.List([.. held.Select(Partner)])}.",
            _ when Own.Choices[Who].Length == 0 => $"{AskerFirst} is not placed, having listed no host.",
            (_, []) => $"{AskerFirst} is not placed.",
            (_, [var only]) when Capacity == 1 => $"{AskerFirst} is placed at {Partner(only)}, their {Choice(only)}"
                + (block is null ? "." : $", in one of its \"{block}\" seats."),
            _ => $"{AskerFirst} has {Wording.Number(held.Length)} of their {places}: "
                + $"{Wording.List([.. held.Select(position => $"{Partner(position)} ({Choice(position)})")])}.",
        };
    }

    protected static string NoSeats(Side side, string name) =>
        side == Side.Hosts ? $"{name} has no seats." : $"{name} has a capacity of 0, and so takes no place.";

    protected string Partner(int position) =>
        Call(market, side.Other(), Own.Choices[who][position]) + On(market.TermsAt(side, who, position));

    protected string Choice(int position) =>
        $"{(Own.IsTied(who, position) ? "joint " : "")}{Wording.Ordinal(Own.RankAt(who, position))} choice";

    /// <summary>How the asker compares with the last that the other took.</summary>
    protected virtual string HowNear(Finding finding) => Positions(finding);

    protected string Positions(Finding finding)
    {
        if (finding is not { Standing: { } standing, CutOff: { } cutOff })
        {
            return "";
        }

        var whose = side == Side.Applicants ? "its" : "their";
        return $" {AskerFirst} is {Wording.Ordinal(standing)} on {whose} list, "
            + $"and the cut-off was {Wording.Ordinal(cutOff)}.";
    }

    protected string Settled(Finding finding) => Settled(finding, Asker, Rival(finding));

    protected string Settled(Finding finding, string loser, string? winner)
    {
        if (finding.IsOutOfTurn)
        {
            return "A tie is no ground to displace anyone.";
        }

        if (finding.Ticket?.ToString() is not { } ticket)
        {
            return tiesAsListed
                ? $"Ties went by the order in which the names were given, and {loser} came later."
                : "The match settled that tie the other way.";
        }

        var cutOff = finding.CutOffTicket?.ToString();
        var digits = Math.Clamp(ticket.AsSpan().CommonPrefixLength(cutOff) + 1, TicketDigits, ticket.Length);
        return $"A lottery settled the tie, and the lower ticket wins: {loser} drew {ticket[..digits]}, "
            + (cutOff is null ? "which was not low enough." : $"and {winner} drew {cutOff[..digits]}.");
    }

    protected string? Rival(Finding finding) =>
        finding.Rival is { } rival ? Call(market, side, rival) + On(finding.RivalTerms) : null;

    /// <summary>Terms, as they follow a name.</summary>
    public static string On(string? terms) => terms is null ? "" : $" ({terms})";

    /// <summary>
    /// What to call someone. A name without a letter, such as 12, would read as a count, so it gets its noun.
    /// </summary>
    public static string Call(Market market, Side side, int who, bool first = false)
    {
        var name = market[side].Names[who];
        var noun = first ? Wording.Capital(side.Noun()) : side.Noun();
        return name.Any(c => char.IsLetter(c) || char.IsSurrogate(c)) ? name : $"{noun} {name}";
    }

    private string Word(Finding finding)
    {
        var terms = On(finding.Terms);
        var other = Call(market, side.Other(), finding.Other) + terms;
        var otherFirst = Call(market, side.Other(), finding.Other, first: true) + terms;
        return finding.Cause switch
        {
            _ when finding.Joint is not null => Because(finding, other, otherFirst),
            _ when ByRules(finding, other, otherFirst) is { } sentence => sentence,
            Cause.NotListed => $"{AskerFirst} did not list {other}{NeedsBoth}.",
            Cause.NotListedBack => $"{otherFirst} did not list {Asker}{NeedsBoth}.",
            _ => Because(finding, other, otherFirst),
        };
    }

    /// <summary>The reason, where a rule or a kept place has a part in it that no limit's sentence will tell.</summary>
    private string? ByRules(Finding finding, string other, string otherFirst)
    {
        var name = Call(market, side.Other(), finding.Other, first: true);
        var (theirs, own) = (finding.Settled, finding.OwnSettled);
        return (finding.Cause, finding.Rule) switch
        {
            (Cause.Matched, { } rule) => $"{Because(finding, other, otherFirst)} That is by {rule.Cite()}.",
            (_, { Kind: RuleKind.Out }) when market.RuleSet!.Out(side)[who] is { } ownRule => Withdrawn(ownRule),
            (_, { Kind: RuleKind.Out } rule) => RuleNarration.Out(side.Other(), name, rule),
            (_, { } rule) => RuleNarration.Forbidden(rule, AskerFirst, Call(market, side.Other(), finding.Other)),
            _ when finding.BindingLimits is not null => null,
            (Cause.Rule or Cause.Kept, _) when own.Count > 0 => RuleNarration.NoneLeft(side, AskerFirst, own),
            (Cause.Rule or Cause.Kept, _) when theirs.Count > 0 => RuleNarration.NoneLeft(side.Other(), name, theirs),
            (Cause.Content, _) when own.Count > 0 => RuleNarration.Content(side, AskerFirst, own, other),
            (Cause.Outranked, _) when theirs.Count > 0 => RuleNarration.Outranked(side.Other(), name, theirs, Asker)
                + HowNear(finding),
            (Cause.LostTie, _) when theirs.Count > 0 => RuleNarration.Aside(side.Other(), name, theirs)
                + Because(finding, other, otherFirst),
            _ => null,
        };
    }
}
