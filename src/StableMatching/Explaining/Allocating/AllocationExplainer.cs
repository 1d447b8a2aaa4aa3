namespace StableMatching.Explaining;

/// <summary>
/// Finds the facts that explain an allocation, by index. <see cref="AllocationNarrator"/> words them. Threads can
/// share it.
/// </summary>
internal sealed class AllocationExplainer : IExplainer
{
    private readonly Allocation allocation;
    private readonly Market market;
    private readonly Placements placements;
    private readonly PairTerms terms;
    private readonly SettledSeats settled;
    private readonly Lazy<IExchanges> exchanges;

    public AllocationExplainer(Allocation allocation)
    {
        this.allocation = allocation;
        placements = allocation.Placements;
        market = allocation.Market;
        terms = new PairTerms(allocation.Task, allocation.BackPositions);
        settled = new SettledSeats(placements, terms);
        exchanges = new(ChooseExchanges);
        GroupLoads = new Loads(market, placements.Indices).OfGroups;
    }

    public int[] GroupLoads { get; }

    public Explanation Explain(Side side, int who, Disclosure disclosure = Disclosure.Full) =>
        Explain(side, who, disclosure, isOneOfAll: side == Side.Hosts);

    public Explanation ExplainAmongAll(Side side, int who, Disclosure disclosure) =>
        Explain(side, who, disclosure, isOneOfAll: true);

    public LetterNarrator LetterNarrator(int applicant, LetterNames names, Addressee to) =>
        new AllocationLetterNarrator(allocation, applicant, names, to);

    public IEnumerable<Reason> Matches(Side side, int who) =>
        Own(side, who).Select(pair => WhyNot(side, who, side == Side.Hosts ? pair.Applicant : pair.Host));

    public Reason WhyNot(Side side, int who, int other, string? terms = null)
    {
        var finding =
            side == Side.Hosts
                ? FindForHost(who, other, isOneOfAll: false)
                : Find(who, other, PositionOf(who, other), CostsFor(who, isOneOfAll: false));
        return NarratorFor(side, who).Tell(finding);
    }

    private Explanation Explain(Side side, int who, Disclosure disclosure, bool isOneOfAll)
    {
        var own = market[side];
        var narrator = NarratorFor(side, who);
        if (market.RuleSet?.Out(side)[who] is { } withdrawal)
        {
            return new Explanation(side, own.Names[who], [], narrator.Withdrawn(withdrawal), []);
        }

        Placement[] pairs = [.. Own(side, who)];
        int PositionIn(Placement pair) => side == Side.Hosts ? pair.BackPosition : pair.Position;
        int[] held = [.. pairs.Select(PositionIn).Where(position => position >= 0)];
        var howSettled = pairs.Select(terms.Settles).Aggregate(default(Settled), (all, one) => all.And(one));
        var verdict =
            narrator.Result(held, Array.FindAll(pairs, pair => PositionIn(pair) < 0))
            + RuleNarration.After(side, howSettled, pairs.Length);

        var worst = WorstRank(side, who, [.. pairs.Select(PositionIn)]);
        var costs = CostsFor(who, isOneOfAll);
        var findings = Enumerable
            .Range(0, own.WrittenLength(who))
            .Where(position => own.RankAt(who, position) < worst)
            .Except(held)
            .Select(position =>
                side == Side.Hosts
                    ? FindForHost(who, own.Choices[who][position], isOneOfAll)
                    : Find(who, own.Choices[who][position], position, costs)
            );
        return new Explanation(
            side,
            own.Names[who],
            [.. pairs.Select(pair => side == Side.Hosts ? market.Applicants[pair.Applicant] : market.Hosts[pair.Host])],
            verdict,
            [.. findings.Select(finding => narrator.Tell(finding.Within(disclosure)))]
        );
    }

    private IExchanges ChooseExchanges()
    {
        var task = allocation.Task;
        if (market.IsRoommates)
        {
            return new PairingExchanges(allocation);
        }

        var cycles = new CycleFinder(BestFlow(), placements);
        return AllocationSearch.IsNeeded(task) ? new SearchedExchanges(allocation, cycles) : cycles;
    }

    /// <summary>The allocation itself, unless a search had to settle for less than the flow.</summary>
    private PricedNetwork BestFlow()
    {
        if (allocation.Prices is { } prices)
        {
            return new PricedNetwork(allocation.Task, placements, terms, prices);
        }

        var flow = FlowAllocator.Solve(allocation.Task, default);
        var relaxed = new Placements(market, flow.Pairs!, allocation.BackPositions);
        return new PricedNetwork(allocation.Task, relaxed, terms, flow.Prices!);
    }

    private AllocationNarrator NarratorFor(Side side, int who) => new(allocation, side, who);

    private IEnumerable<Placement> Own(Side side, int who) =>
        side == Side.Hosts ? placements.OfHost(who) : placements.OfApplicant(who);

    private int PositionOf(int applicant, int host) => Array.IndexOf(market.ApplicantSide.Choices[applicant], host);

    /// <summary>
    /// Nothing is worked out until a cost is asked for, and most who have a first choice ask for none.
    /// </summary>
    private Lazy<Func<int, Exchange?>> CostsFor(int applicant, bool isOneOfAll) =>
        new(() => exchanges.Value.For(applicant, isOneOfAll));

    /// <summary>The rank that another must beat to be wanted by someone with partners at these positions.</summary>
    private int WorstRank(Side side, int who, int[] held) =>
        held.Length < market[side].Capacities[who] || held.Contains(-1)
            ? int.MaxValue
            : held.Select(position => market[side].RankAt(who, position)).DefaultIfEmpty().Max();

    /// <summary>A host is told what the applicant would be.</summary>
    private Finding FindForHost(int host, int applicant, bool isOneOfAll)
    {
        var finding = Find(applicant, host, PositionOf(applicant, host), CostsFor(applicant, isOneOfAll));
        return finding with
        {
            Other = applicant,
            Cause = finding.Cause switch
            {
                Cause.NotListed => Cause.NotListedBack,
                Cause.NotListedBack => Cause.NotListed,
                var alike => alike,
            },
            Rank = finding.Standing,
            Standing = finding.Rank,
            IsTied = BackPositionOf(applicant, host) is >= 0 and var back && market.HostSide.IsTied(host, back),
            Settled = finding.OwnSettled,
            OwnSettled = finding.Settled,
        };
    }

    private int BackPositionOf(int applicant, int host, int position = -1)
    {
        position = position < 0 ? PositionOf(applicant, host) : position;
        return position < 0
            ? Array.IndexOf(market.HostSide.Choices[host], applicant)
            : terms.BackPosition(applicant, position);
    }

    private Finding Find(int applicant, int host, int position, Lazy<Func<int, Exchange?>> costs)
    {
        var side = market.ApplicantSide;
        var back = BackPositionOf(applicant, host, position);
        int? rank = position < 0 ? null : side.RankAt(applicant, position);
        var finding = new Finding(host, Cause.Matched, rank, back < 0 ? null : market.HostSide.RankAt(host, back), null)
        {
            IsTied = position >= 0 && side.IsTied(applicant, position),
        };
        var held = placements.OfApplicant(applicant);
        if (held.Any(pair => pair.Host == host))
        {
            return finding with { Rule = terms.Demands(applicant, host) };
        }

        if (market.RuleSet?.Forbids(applicant, host) is { } forbidding)
        {
            return finding with { Cause = Cause.Rule, Rule = forbidding };
        }

        var worst = WorstRank(Side.Applicants, applicant, [.. held.Select(pair => pair.Position)]);
        return position switch
        {
            < 0 => finding with { Cause = Cause.NotListed },
            _ when !terms.Accepts(applicant, position) => finding with { Cause = Cause.NotListedBack },
            _ when market.HostSide.Capacities[host] == 0 => finding with { Cause = Cause.NoSeats },
            _ when rank >= worst => finding with { Cause = Cause.Content },
            _ => WithoutRoom(finding, applicant) ?? Priced(finding, costs.Value(position)),
        };
    }

    /// <summary>
    /// Null unless one of the limits on the pair is used up by pairs that every allocation has, and by those that the
    /// applicant would not swap for it.
    /// </summary>
    private Finding? WithoutRoom(Finding finding, int applicant)
    {
        var (own, hosts) = (settled.OfApplicant(applicant), settled.OfHost(finding.Other));
        if (own.Count >= market.ApplicantSide.Capacities[applicant])
        {
            return finding with { Cause = own.Cause, OwnSettled = own };
        }

        if (hosts.Count >= market.HostSide.Capacities[finding.Other])
        {
            return finding with { Cause = hosts.Cause, Settled = hosts };
        }

        var staying = Array.FindAll(placements.NoWorseThan(applicant, finding.Other), host =>
            !terms.IsFixed(applicant, host)
        );
        if (own.Count + staying.Length >= market.ApplicantSide.Capacities[applicant])
        {
            return finding with { Cause = Cause.Content, OwnSettled = own };
        }

        if (market.Groups?.Of[finding.Other] is not (>= 0 and int group))
        {
            return null;
        }

        var ofGroup = settled.OfGroup(group);
        var room = market.Groups.Side.Capacities[group] - ofGroup.Count;
        if (room <= 0)
        {
            var cause = ofGroup.Count == 0 ? Cause.NoSeats : ofGroup.Cause;
            return BoundBy(group, finding with { Cause = cause, Settled = ofGroup });
        }

        return staying.Count(host => market.Groups.Of[host] == group) < room
            ? null
            : BoundBy(group, finding with { Cause = Cause.Content });
    }

    private Finding Priced(Finding finding, Exchange? exchange)
    {
        // Anyone else could be left out to make room, so only those who may not end up worse off can rule a pair out.
        finding = finding with { Cause = exchange?.Cause ?? Cause.Kept, Exchange = exchange };
        var host = finding.Other;
        return
            market.Groups?.Of[host] is >= 0 and int group
            && GroupLoads[group] >= market.Groups.Side.Capacities[group]
            && placements.LoadOf(host) < market.HostSide.Capacities[host]
            ? BoundBy(group, finding)
            : finding;
    }

    private Finding BoundBy(int group, Finding finding)
    {
        var groups = market.Groups!.Side;
        var limit = new Limit(LimitKind.Group, groups.Names[group], groups.Capacities[group]);
        return finding with { BindingLimits = [new BindingLimit(limit, Exclusion.Full, Tag: null, finding)] };
    }
}
