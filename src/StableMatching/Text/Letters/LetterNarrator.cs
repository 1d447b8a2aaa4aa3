namespace StableMatching.Text;

/// <summary>
/// Words one applicant's result for someone who knows nothing of matching. It tells nothing of another applicant but
/// the name of a roommate or of a couple's partner, and where that partner is placed.
/// </summary>
internal abstract class LetterNarrator(Placements placements, int who, LetterNames names, Addressee to)
{
    protected Market Market { get; } = placements.Market;

    protected Placements Placements => placements;

    protected int Who => who;

    protected LetterNames Names => names;

    protected Addressee To => to;

    /// <summary>How the places were given, to follow the reasons. Null if they say enough.</summary>
    public abstract string? Method { get; }

    /// <summary>For someone who is unplaced in every stable matching.</summary>
    public string Certainty =>
        $"With the same choices and places, no other result that keeps to the priorities has a place for {to.Who}.";

    private Participants Own => Market.ApplicantSide;

    private string NoChoices => $"No choices were recorded for {to.Who}";

    /// <summary>Such as "a workshop".</summary>
    private string APlace => names.HostNoun?.WithArticle ?? (Market.IsRoommates ? "a partner" : "a place");

    /// <summary>What there was in the earlier round. Null for someone who was not in it.</summary>
    public string? Since(ChangeKind change, IReadOnlyList<string> before, bool isOnOtherTerms)
    {
        var had = (before, Market.IsRoommates) switch
        {
            ([], true) => "no partner",
            ([], false) => "no place",
            _ => Wording.List(before, most: int.MaxValue) + (isOnOtherTerms ? ", on other terms" : ""),
        };
        return change switch
        {
            ChangeKind.New => null,
            ChangeKind.Same => "That has not changed since the earlier round.",
            _ => $"This replaces the result of the earlier round, in which {to.Who} had {had}.",
        };
    }

    /// <summary>For a member of a couple, where only the other's result has changed.</summary>
    public string SinceForPartner(int partner, ChangeKind change, IReadOnlyList<string> before)
    {
        var name = names.Applicant(partner);
        var then =
            change == ChangeKind.New
                ? $"which did not include {name}"
                : $"in which {name} had {(before is [var host, ..] ? host : "no place")}";
        return $"This replaces the result of the earlier round, {then}. {to.WhoseFirst} own result is the same.";
    }

    /// <summary>A reason for each would tell what others wished, so roommates have one for all.</summary>
    public string NotPairedWith(IEnumerable<int> others)
    {
        var rules = Market.RuleSet is null ? "" : " and the organiser's rules";
        return $"Taking everyone's wishes{rules} together, we could not pair {to.Who} "
            + $"with {Wording.List([.. others.Select(other => names.Host(other))], "or")}.";
    }

    /// <summary>
    /// Why not a host that is higher on the list, where no rule forbids it and it accepts the reader.
    /// </summary>
    protected abstract string Because(Finding finding, string hostFirst);

    /// <summary>The finding must be within <see cref="Disclosure.Private"/>.</summary>
    public virtual string Tell(Finding finding)
    {
        if (Market.IsRoommates)
        {
            return NotPairedWith([finding.Other]);
        }

        var terms = Narrator.On(finding.Terms);
        var hostFirst = names.Host(finding.Other, first: true) + terms;
        return finding switch
        {
            { Rule.Kind: RuleKind.Out } => $"{hostFirst} is not available this time.",
            { Rule: { Kind: RuleKind.Same } rule } =>
                $"{hostFirst} was not open to {to.Who}, as {Wording.Quote(rule.Who)} has to be the same for both.",
            { Rule: not null } => $"{hostFirst} was not open to {to.Who} under the organiser's rules.",
            { Cause: Cause.NotListedBack } =>
                $"The list for {names.Host(finding.Other)}{terms} did not include {to.Who}.",
            { Cause: Cause.NoSeats, BindingLimits: null } => $"{hostFirst} had no places to give.",
            { Cause: Cause.Rule or Cause.Kept, OwnSettled.Count: > 0 } =>
                $"{hostFirst} could not be offered, as {to.Whose} result was already settled {By(finding.OwnSettled)}.",
            { Cause: Cause.Content } =>
                $"{hostFirst} could be offered only instead of a place that is as high on {to.Whose} list.",
            _ => Because(finding, hostFirst),
        };
    }

    /// <summary>Such as "Oak had 3 places", or "Supervisor Dr Lee had 5 places in all".</summary>
    protected string Had(string hostFirst, Limit limit)
    {
        var places = limit.Capacity == 0 ? "no places" : Wording.Count(limit.Capacity, "place");
        return limit.Kind switch
        {
            LimitKind.Group => $"{hostFirst} comes under {names.Nouns.Group.One} {limit.Name}, with {places} in all",
            LimitKind.Terms => $"{hostFirst} had {places} on these terms",
            LimitKind.Seats => $"{hostFirst} had {places} of the kind {Wording.Quote(limit.Name)}",
            _ => $"{hostFirst} had {places}",
        };
    }

    protected Limit CapacityOf(int host) => new(LimitKind.Host, Market.Hosts[host], Market.HostSide.Capacities[host]);

    /// <summary>Follows <see cref="Had"/>, where all the places were settled beforehand.</summary>
    protected static string AllSettled(Settled settled) => $", already given {By(settled)}.";

    protected static string By(Settled settled) =>
        settled switch
        {
            { Kept: 0 } => "by the organiser",
            { ByRule: 0 } => "in the earlier round",
            _ => "by the organiser or in the earlier round",
        };

    public string Verdict()
    {
        var held = placements.OfApplicant(who);
        return held switch
        {
            _ when Market.RuleSet?.Out(Side.Applicants)[who] is not null =>
                $"{to.WhoFirst} {to.Has} withdrawn, so we have not given {to.Who} {APlace}.",
            _ when Own.Capacities[who] == 0 => $"No place was asked for {to.Who}.",
            _ when Market.Couples?.Of[who] is >= 0 and int couple => OfCouple(Market.Couples.All[couple]),
            [] when Own.WrittenLength(who) == 0 => $"{NoChoices}, and we have not given {to.Who} {APlace}.",
            [] => $"{Sorry()}.",
            [var only] when Own.Capacities[who] == 1 => OfOnePlace(only),
            _ => $"{to.WhoFirst} {to.Has} {Wording.Count(held.Count, "place")}, out of at most "
                + $"{Wording.Number(Own.Capacities[who])}: "
                + Wording.List([.. held.Select(WithChoice)], most: int.MaxValue)
                + ".",
        };
    }

    private string Sorry() => $"We are sorry that we could not offer {to.Who} {APlace}";

    private string Placed(Placement place) =>
        names.HostNoun is { } noun
            ? $"{to.WhoseFirst} {noun.One} is {HostOf(place)}"
            : $"{to.WhoFirst} {to.Is} {(Market.IsRoommates ? "paired with" : "placed at")} {HostOf(place)}";

    private string OfOnePlace(Placement place)
    {
        // That two roommates were put together may be the other's wish.
        var isArranged = !Market.IsRoommates && Market.RuleSet?.Must.ContainsKey((who, place.Host)) == true;
        var block = placements.Named(place).Seats is { } kind
            ? $" The place is of the kind {Wording.Quote(kind)}."
            : "";
        var after = block + (isArranged ? " That was arranged by the organiser." : "");
        return ChoiceOf(place) switch
        {
            { } choice => $"{Placed(place)}, {to.Their} {choice}.{after}",
            _ when isArranged => $"{Placed(place)}.{after}",
            _ when Own.WrittenLength(who) == 0 => $"{Placed(place)}. {NoChoices}, so we chose this one.{after}",
            _ => $"{Placed(place)}. We are sorry that we could not give {to.Who} one of {to.Their} choices.{after}",
        };
    }

    private string OfCouple(Couple couple)
    {
        var partner = couple.First == who ? couple.Second : couple.First;
        var name = names.Applicant(partner);
        if (placements.JointRankOf(who) is not { } rank)
        {
            return $"We are sorry that we could not place {to.Who} and {to.Their} partner {name}.";
        }

        var own = placements.OfApplicant(who) is [var place] ? Placed(place) : $"{to.WhoFirst} {to.Has} no place";
        var theirs = placements.OfApplicant(partner) is [var other] ? HostOf(other) : "no place";
        return $"{own}, and {to.Their} partner {name} has {theirs}. "
            + $"That is {to.Their} {Wording.Ordinal(rank)} choice as a couple.";
    }

    private string WithChoice(Placement place) => $"{HostOf(place)} ({ChoiceOf(place) ?? $"not on {to.Their} list"})";

    private string HostOf(Placement place) => names.Host(place.Host) + Narrator.On(placements.Named(place).Terms);

    private string? ChoiceOf(Placement place) =>
        Own.WrittenRank(who, place.Position) is { } rank
            ? $"{(Own.IsTied(who, place.Position) ? "joint " : "")}{Wording.Ordinal(rank)} choice"
            : null;
}
