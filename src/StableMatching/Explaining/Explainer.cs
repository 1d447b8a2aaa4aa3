namespace StableMatching.Explaining;

/// <summary>
/// Finds the facts that explain a matching, by index. <see cref="Narrator"/> words them. Threads can share it.
/// </summary>
internal sealed class Explainer : IExplainer
{
    private readonly Matching matching;
    private readonly Market market;
    private readonly MatchedSide applicants;
    private readonly MatchedSide hosts;
    private readonly bool tiesAsListed;
    private readonly Impasse? impasse;
    private readonly CouplesExplainer? couples;

    public Explainer(Matching matching)
    {
        market = matching.Market;
        tiesAsListed = matching is { Options.Ties: TieBreak.Listed, BreaksTies: true };
        (applicants, hosts) = MatchedSide.Of(matching);
        IsAlwaysSo = market.PlacesAlike && matching.Ruled is null && matching.AddedCount == 0;
        impasse = matching.Impasse;
        this.matching = matching;
        Occupancy = market.HasLimits ? new Occupancy(matching) : null;
        couples = market.Couples is null ? null : new CouplesExplainer(matching, applicants, hosts);
    }

    /// <summary>How full each limit is; null for a market without limits.</summary>
    public Occupancy? Occupancy { get; }

    /// <summary>
    /// Whether the rural hospitals theorem applies: every stable matching leaves the same places empty.
    /// </summary>
    public bool IsAlwaysSo { get; }

    private MatchedSide this[Side side] => side == Side.Applicants ? applicants : hosts;

    public Explanation Explain(Side side, int who, Disclosure disclosure = Disclosure.Full)
    {
        var own = market[side];
        var narrator = NarratorFor(side, who);
        if (market.RuleSet?.Out(side)[who] is { } withdrawal)
        {
            return new Explanation(side, own.Names[who], [], narrator.Withdrawn(withdrawal), []);
        }

        int[] held = [.. Held(side, who)];
        Placement[] unlisted = [.. Unlisted(side, who)];
        var wanted =
            side == Side.Applicants && IsMember(who)
                ? couples!.Above(who)
                : own.Positions(who)
                    // A roommate who is only accepted is there for having listed the reader, which a letter keeps
                    // private.
                    .Where(position => disclosure == Disclosure.Full || position < own.WrittenLength(who))
                    .Where(position => this[side].Wants(who, position))
                    .Where(position => !IsUnlistedPair(side, who, own.Choices[who][position]))
                    .Select(position => FindAt(side, who, position));
        return new Explanation(
            side,
            own.Names[who],
            [
                .. held.Select(position => own.Choices[who][position])
                    .Concat(unlisted.Select(placement => OtherIn(placement, side)))
                    .Select(other => market[side.Other()].Names[other]),
            ],
            (unlisted.Length == 0 ? narrator.Verdict(held) : narrator.Verdict(held, unlisted)) + HowSettled(side, who),
            [.. wanted.Select(finding => narrator.Tell(finding.Within(disclosure)))]
        )
        {
            Certainty =
                IsAlwaysSo && unlisted.Length == 0 && FallsShort(side, who, held.Length) ? narrator.Certainty() : null,
            FindPossible = () => disclosure == Disclosure.Full ? Possible(side, who) : null,
        };
    }

    public LetterNarrator LetterNarrator(int applicant, LetterNames names, Addressee to) =>
        new MatchingLetterNarrator(matching, applicant, names, to);

    public IEnumerable<Reason> Matches(Side side, int who) =>
        Held(side, who)
            .Select(position => FindAt(side, who, position))
            .Concat(Unlisted(side, who).Select(placement => FindUnlisted(side, placement)))
            .Select(NarratorFor(side, who).Tell);

    /// <summary>
    /// Why two are or are not a pair. Without <paramref name="terms"/>, this is about the asker's best contract with
    /// the other.
    /// </summary>
    public Reason WhyNot(Side side, int who, int other, string? terms = null)
    {
        foreach (var pair in Unlisted(side, who).Where(placement => OtherIn(placement, side) == other))
        {
            if (terms is null || terms == matching.Named(pair).Terms)
            {
                return NarratorFor(side, who).Tell(FindUnlisted(side, pair));
            }
        }

        int Where(Side whose, int owner, int listed) =>
            market[whose]
                .Positions(owner)
                .FirstOrDefault(
                    position =>
                        market[whose].Choices[owner][position] == listed
                        && (terms is null || market.TermsAt(whose, owner, position) == terms),
                    -1
                );
        return NarratorFor(side, who)
            .Tell(
                Where(side, who, other) is >= 0 and var found
                    ? FindAt(side, who, found)
                    : Find(side, who, other, position: -1, Where(side.Other(), other, who)) with
                    {
                        Terms = terms,
                    }
            );
    }

    public int? CutOff(int host) => hosts.CutOff(host);

    /// <summary>The last applicant that a host took, if it is full.</summary>
    public Candidacy? LastTaken(int host) => hosts.Last(host) is { } last ? market.CandidacyAt(host, last) : null;

    public IReadOnlyList<int> WaitingList(int host) =>
        [.. Waiting(host).Select(waiting => waiting.Applicant).Distinct()];

    /// <summary>The waiting list, each with what that applicant would be told of the host.</summary>
    public IEnumerable<(int Applicant, Finding Finding)> Waiting(int host) =>
        from backPosition in market.HostSide.Positions(host)
        let applicant = market.HostSide.Choices[host][backPosition]
        let position = hosts.BackPosition(host, backPosition)
        let finding = position < 0 ? null : WaitingAt(applicant, host, position, backPosition)
        where finding is not null
        orderby hosts.Turn(host, backPosition)
        select (applicant, finding.Value);

    private Finding? WaitingAt(int applicant, int host, int position, int backPosition)
    {
        if (IsMember(applicant))
        {
            return couples!.Waiting(applicant, host);
        }

        return
            applicants.Wants(applicant, position)
            && market.RuleSet?.Forbids(applicant, host) is null
            && !IsUnlistedPair(Side.Applicants, applicant, host)
            ? Find(Side.Applicants, applicant, host, position, backPosition)
            : null;
    }

    /// <summary>
    /// Whom a participant has in some stable matching, best first; null where the lattice is not known.
    /// </summary>
    private string[]? Possible(Side side, int who)
    {
        if (matching.Lattice is not { } lattice)
        {
            return null;
        }

        var own =
            side == Side.Applicants
                ? lattice
                    .StablePairs()
                    .Where(pair => pair.Applicant == who)
                    .Select(pair => lattice.HostAt(who, pair.Position))
                : lattice
                    .StablePairs()
                    .Where(pair => lattice.HostAt(pair.Applicant, pair.Position) == who)
                    .OrderBy(pair => lattice.BackPositionAt(pair.Applicant, pair.Position))
                    .Select(pair => pair.Applicant);
        return [.. own.Select(other => market[side.Other()].Names[other])];
    }

    private Narrator NarratorFor(Side side, int who) =>
        side switch
        {
            Side.People => new RoommatesNarrator(market, who, tiesAsListed, impasse),
            _ when couples is not null => new CouplesNarrator(matching, side, who),
            _ => new TwoSidedNarrator(matching, side, who),
        };

    private bool IsMember(int applicant) => couples?.IsMember(applicant) == true;

    private IEnumerable<int> Held(Side side, int who) =>
        market[side].Positions(who).Where(position => this[side].Holds(who, position));

    private static int OtherIn(Placement placement, Side side) =>
        side == Side.Hosts ? placement.Applicant : placement.Host;

    /// <summary>A participant's pairs that the lists do not account for.</summary>
    private IEnumerable<Placement> Unlisted(Side side, int who) =>
        (side == Side.Hosts ? matching.OfHost(who) : matching.OfApplicant(who)).Where(pair => !pair.FollowsLists);

    private bool IsUnlistedPair(Side side, int who, int other)
    {
        var (applicant, host) = side == Side.Hosts ? (other, who) : (who, other);
        return market.Terms is null && Unlisted(Side.Applicants, applicant).Any(pair => pair.Host == host);
    }

    private Finding FindUnlisted(Side side, Placement placement)
    {
        var (byApplicant, byHost) = matching.RanksOf(placement);
        var (rank, rankBack) = side == Side.Hosts ? (byHost, byApplicant) : (byApplicant, byHost);
        return new Finding(OtherIn(placement, side), Cause.Matched, rank, rankBack, null)
        {
            Terms = matching.Named(placement).Terms,
            Rule = matching.Ruled?.Demands(placement.Applicant, placement.Host),
        };
    }

    private string HowSettled(Side side, int who)
    {
        if (matching.Ruled is not { } ruled)
        {
            return "";
        }

        Placement[] own = [.. side == Side.Hosts ? matching.OfHost(who) : matching.OfApplicant(who)];
        var settled = own.Select(ruled.Settles).Aggregate(default(Settled), (all, one) => all.And(one));
        return RuleNarration.After(side, settled, own.Length);
    }

    private bool FallsShort(Side side, int who, int load) =>
        load < (side == Side.Applicants ? 1 : market.HostSide.Minimums?[who] ?? 0);

    private Finding FindAt(Side side, int who, int position) =>
        Find(side, who, market[side].Choices[who][position], position, this[side].BackPosition(who, position));

    /// <summary>
    /// Why two are or are not a pair. The position is the other's in the asker's list, and the back position is the
    /// asker's in the other's; -1 if none.
    /// </summary>
    private Finding Find(Side side, int who, int other, int position, int backPosition)
    {
        var alone = FindAlone(side, who, other, position, backPosition);
        if (side == Side.Hosts)
        {
            return IsMember(other) ? couples!.ForHost(who, alone) : alone;
        }

        return IsMember(who) ? couples!.ForMember(who, alone) : alone;
    }

    private Finding FindAlone(Side side, int who, int other, int position, int backPosition)
    {
        var others = market[side.Other()];
        var theirs = this[side.Other()];
        int? rank = position < 0 ? null : market[side].RankAt(who, position);
        int? rankBack = backPosition < 0 ? null : others.RankAt(other, backPosition);
        var last = theirs.Last(other);
        var cutOff = theirs.CutOff(other);
        var (applicant, host) = side == Side.Hosts ? (other, who) : (who, other);
        if (market.RuleSet?.Forbids(applicant, host) is { } forbidding)
        {
            return new Finding(other, Cause.Rule, rank, rankBack, null)
            {
                Rule = forbidding,
                Terms = position < 0 ? null : market.TermsAt(side, who, position),
            };
        }

        var ownSettled = this[side].SettledOf(who);
        var cause = (position, backPosition) switch
        {
            // A host may accept more than its list holds, since those who did not apply are not written out.
            (< 0, < 0) when side == Side.Hosts => Cause.NotListedBack,
            (< 0, _) => Cause.NotListed,
            (_, < 0) => Cause.NotListedBack,
            _ when this[side].Holds(who, position) => Cause.Matched,
            _ when others.Capacities[other] == 0 => Cause.NoSeats,
            _ when this[side].IsAllSettled(who) => ownSettled.Cause,
            _ when !this[side].Wants(who, position) => Cause.Content,
            _ when theirs.IsAllSettled(other) && (Occupancy is null || side == Side.Hosts) => theirs
                .SettledOf(other)
                .Cause,
            _ when couples is not null && theirs.Wants(other, backPosition) => Cause.Blocking,
            _ when couples is null
                    && impasse is not null
                    && !(rankBack > cutOff)
                    && (impasse.LeavesOut(market[side].Names[who]) || impasse.LeavesOut(others.Names[other])) =>
                Cause.LeftOut,

            // The pair does not block, so the other is full and its cut-off is no worse than the asker.
            _ => rankBack == cutOff ? Cause.LostTie : Cause.Outranked,
        };
        var finding = new Finding(other, cause, rank, rankBack, cutOff)
        {
            Terms = position < 0 ? null : market.TermsAt(side, who, position),
            RivalTerms = last is null ? null : market.TermsAt(side.Other(), other, last.Value),
            IsTied = position >= 0 && market[side].IsTied(who, position),
            Rule = cause == Cause.Matched ? matching.Ruled?.Demands(applicant, host) : null,
        };
        if (cause is Cause.Rule or Cause.Kept or Cause.Content or Cause.Outranked or Cause.LostTie)
        {
            finding = this[side].Wants(who, position)
                ? finding with
                {
                    Settled = theirs.SettledOf(other),
                }
                : finding with
                {
                    OwnSettled = ownSettled,
                };
        }

        if (Occupancy is null || cause is not (Cause.Outranked or Cause.LostTie))
        {
            return theirs.WithRival(
                side == Side.Applicants ? WithPriority(finding, backPosition) : finding,
                backPosition
            );
        }

        if (side == Side.Hosts && !applicants.Wants(other, backPosition))
        {
            return RanksHeldBy(other, who) is { } own
                ? finding with
                {
                    Cause = Cause.OtherTerms,
                    TiesWithOwnTerms = own.ByApplicant == rankBack,
                }
                : theirs.WithRival(finding, backPosition);
        }

        // Someone who is at the host already needs no further seat. Only the terms' limit, or the host's wish, is in
        // the way.
        var entry = side == Side.Applicants ? backPosition : position;
        if (RanksHeldBy(applicant, host) is not null && !Keeps(applicant) && !Occupancy.AreTermsTaken(host, entry))
        {
            return side == Side.Applicants
                ? finding with
                {
                    Cause = Cause.OtherTerms,
                }
                : finding with
                {
                    Cause = Cause.Content,
                    IsOnOtherTerms = true,
                };
        }

        return Bound(finding, Occupancy.Bind(applicant, host, entry));
    }

    private Finding WithPriority(Finding finding, int backPosition)
    {
        var host = finding.Other;
        if (finding.Cause is not (Cause.Outranked or Cause.LostTie) || LastTaken(host) is not { } last)
        {
            return finding;
        }

        var own = market.CandidacyAt(host, backPosition);
        var seats = market.HostSide.Capacities[host] - finding.Settled.Count;
        return finding with { Priority = PriorityFinding.Of(market, own, last, seats) };
    }

    /// <summary>
    /// A kept place holds its own seat only, so for any other its holder competes as an outsider does.
    /// </summary>
    private bool Keeps(int applicant) => matching.Ruled?.Settles(matching.OfApplicant(applicant)[0]).Kept > 0;

    /// <summary>The ranks of the contract that the two have, if they have one.</summary>
    private (int? ByApplicant, int? ByHost)? RanksHeldBy(int applicant, int host) =>
        matching.OfApplicant(applicant) is [{ IsAdded: false } held] && held.Host == host
            ? matching.RanksOf(held)
            : null;

    /// <summary>The cause and the numbers are those of the limit that the applicant came nearest to passing.</summary>
    private static Finding Bound(Finding finding, BindingLimit[] bindings)
    {
        var nearest = bindings.MinBy(binding => binding.Exclusion)!;
        var cause = nearest.Exclusion switch
        {
            Exclusion.LostTie => Cause.LostTie,
            Exclusion.Outranked => Cause.Outranked,
            Exclusion.Closed => Cause.NoSeats,
            Exclusion.Settled => nearest.Finding.Settled.Cause,
            _ => Cause.Reserved,
        };
        return finding with
        {
            Cause = cause,
            BindingLimits = bindings,
            Settled = nearest.Finding.Settled,
            CutOff = nearest.Finding.CutOff,
            Rival = nearest.Finding.Rival,
            Ticket = nearest.Finding.Ticket,
            CutOffTicket = nearest.Finding.CutOffTicket,
        };
    }
}
