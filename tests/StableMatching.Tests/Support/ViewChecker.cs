using System.Globalization;

namespace StableMatching.Tests;

/// <summary>Holds each view to what the public API says of the same matching.</summary>
internal sealed class ViewChecker(Matching matching)
{
    private readonly Market market = matching.Market;

    private bool IsRoommates => market.Features.HasFlag(Features.Roommates);

    /// <summary>Whether any host, or group, prefers one applicant to another.</summary>
    private bool HostsRank => market.HostsRank;

    public void Outcome(ParsedMarkup view)
    {
        var everyone = market.Applicants.Count;
        var unplaced = matching.Unmatched.Count;
        var isStable = matching.Guarantees.Any(each => each.Claim == Claim.Stable);
        var start = unplaced == 0 ? $"(All {everyone}|Both) " : $"{everyone - unplaced} of {everyone} ";
        Assert.Matches($"^{start}", view.Texts(".outcome .headline")[0]);
        Assert.Equal(isStable && unplaced == 0, view.Texts(".outcome.good").Length == 1);
        Assert.Equal(!isStable, view.Texts(".promise")[0].Contains("next best"));
        Assert.DoesNotMatch("(?i)stable|seed|market", view.Texts(".outcome")[0]);
    }

    public void Findings(ParsedMarkup view)
    {
        var claims = matching.Guarantees;
        var text = Assert.Single(view.Texts(".findings"));
        Assert.Equal(claims.Any(each => each.Claim == Claim.Stable), text.Contains("Stable, as the proved checker"));
        Assert.Equal(claims.Any(each => each.Claim == Claim.StrategyProof), text.Contains("Honesty is safe"));
        Assert.Equal(
            claims.Any(each => each is { Claim: Claim.BestForApplicants or Claim.BestForHosts, AfterDraw: false }),
            text.Contains("the best for every")
        );
    }

    public void Summary(ParsedMarkup view)
    {
        var everyone = market.Applicants.Count;
        var unplaced = matching.Unmatched.Count;
        var firsts = market.Applicants.Count(name =>
            matching.HostsOf(name).Any(host => Ranks(name, host).ByApplicant == 1)
        );
        var last = IsRoommates ? matching.Pairs.Count : market.Hosts.Sum(Capacity) - matching.Pairs.Count;
        Assert.Equal(
            [
                $"{everyone - unplaced}",
                $"{Math.Round(100.0 * firsts / everyone, MidpointRounding.AwayFromZero)}%",
                $"{unplaced}",
                $"{last}",
            ],
            view.Texts(".figures dd")
        );
    }

    public void Pairs(ParsedMarkup view)
    {
        string[] Expected(Pair pair) =>
            [
                pair.Applicant,
                pair.Host,
                .. market.DetailName is null ? [] : (string[])[pair.Terms ?? pair.Seats ?? ""],
                Wording.Ordinal(matching.RanksOf(pair).ByApplicant),
                .. HostsRank || IsRoommates ? [Wording.Ordinal(matching.RanksOf(pair).ByHost)] : (string[])[],
            ];
        Assert.Equal(matching.Pairs.Select(Expected), view.Rows("Pairs"));
    }

    public void Waiting(ParsedMarkup view) =>
        Assert.Equal(
            market.Hosts.SelectMany(matching.WaitingList),
            [.. view.Rows("Waiting lists").Select(row => row[2]), .. view.Texts(".run-in li")]
        );

    public void Hosts(ParsedMarkup view)
    {
        var listings = market
            .Applicants.SelectMany(name => market.GetParticipant(name).Prefers!)
            .ToLookup(entry => entry.Name);
        var isWaitedFor = HostsRank && market.Hosts.Any(host => matching.WaitingList(host).Count > 0);
        string Expected(string host) =>
            $"{host} {matching.ApplicantsOf(host).Count} of {Capacity(host)}, listed by {listings[host].Count()} "
            + (isWaitedFor ? $"{matching.WaitingList(host).Count}," : "")
            + (HostsRank ? $"{matching.CutOff(host)}" : "");
        var rows = view.Rows("Places");
        Assert.Equal(
            market.Hosts.Select(Expected),
            rows.Select(row => $"{row[0]} {row[2]} of {row[3]}, listed by {row[5]} {string.Join(',', row[6..])}")
        );
        if (market.GetCouples().Count == 0)
        {
            Assert.Equal(
                market.Hosts.Select(host => $"{listings[host].Count(entry => entry.Rank == 1)}"),
                rows.Select(row => row[4])
            );
        }
    }

    public void Limits(ParsedMarkup view)
    {
        var hosts = market.Hosts.Select(host => market.GetParticipant(host, Side.Hosts)).ToArray();
        int Filled(Participant host, string detail) =>
            matching.Pairs.Count(pair => pair.Host == host.Name && (pair.Terms ?? pair.Seats) == detail);
        var groups = market
            .GetGroups()
            .Select(group =>
                $"{group.Name}: {matching.Pairs.Count(pair => group.Hosts.Contains(pair.Host))} of {group.Capacity}"
            );
        var terms = hosts.SelectMany(host =>
            host.Limits.Select(limit => $"{host.Name} {limit.Key}: {Filled(host, limit.Key)} of {limit.Value}")
        );
        var blocks = hosts.SelectMany(host =>
            host.Seats.Select(block => $"{host.Name} {block.Name}: {Filled(host, block.Name)} of {block.Capacity}")
        );
        Assert.Equal(
            groups.Concat(terms).Concat(blocks).Order(),
            view.Rows("Limits").Select(row => $"{string.Join(' ', row[..^4])}: {row[^3]} of {row[^2]}").Order()
        );
    }

    public void Unplaced(ParsedMarkup view)
    {
        var rows = view.Rows("The unplaced");
        Assert.Equal(matching.Unmatched, rows.Select(row => row[0]));
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
            Assert.All(matching.Explain(row[0]).Reasons, reason => Assert.Contains(reason.Other, row[1]))
        );
    }

    public void Compare(ParsedMarkup view)
    {
        var rows = view.Rows("Goals");
        Assert.Equal(
            $"{Label(matching.Options.Goal)} chosen",
            Assert.Single(rows, row => row[0].EndsWith("chosen", StringComparison.Ordinal))[0]
        );
        Assert.True(rows.Length > 1);
        HashSet<string> movers = [];
        foreach (var row in rows)
        {
            var goal = Enum.GetValues<Goal>().Single(each => row[0].StartsWith(Label(each), StringComparison.Ordinal));
            var other = market.Solve(matching.Options with { Goal = goal });
            var ranks = other.Pairs.Select(other.RanksOf).ToArray();
            string[] moved =
            [
                .. market.Applicants.Where(name => !other.HostsOf(name).SequenceEqual(matching.HostsOf(name))),
            ];
            movers.UnionWith(moved);
            double[] expected =
            [
                ranks.Length,
                ranks.Average(rank => rank.ByApplicant),
                ranks.Max(rank => rank.ByApplicant),
                ranks.Average(rank => rank.ByHost),
                ranks.Max(rank => rank.ByHost),
                moved.Length,
            ];
            Assert.Equal(
                expected.Select(number => Math.Round(number, 2, MidpointRounding.AwayFromZero)),
                row[1..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))
            );
        }

        Assert.Equal(market.Applicants.Where(movers.Contains), view.Rows("Who moves").Select(row => row[0]));
    }

    public void People(ParsedMarkup view)
    {
        string[] everyone = IsRoommates ? [.. market.Applicants] : [.. market.Applicants, .. market.Hosts];
        var rows = view.Rows("Everyone");
        Assert.Equal(everyone, rows.Select(row => row[0].Replace(" place", "")));
        Assert.Equal(
            market.Applicants.Select(name =>
                string.Join(
                    " and ",
                    matching
                        .HostsOf(name)
                        .Select(host => $"{host} ({Wording.Ordinal(Ranks(name, host).ByApplicant)})")
                        .DefaultIfEmpty(IsRoommates ? "No partner" : "No place")
                )
            ),
            rows[..market.Applicants.Count].Select(row => row[1])
        );
    }

    public void Person(ParsedMarkup view, Side side, string name)
    {
        var explanation = matching.Explain(name, side);
        Assert.StartsWith($"{name} ", view.Texts("h3")[0]);
        Assert.Equal([Everyday(explanation.Verdict)], view.Texts(".headline"));
        var reasons = side == Side.Hosts && !HostsRank ? [] : explanation.Reasons;
        Assert.Equal(reasons.Select(reason => Everyday(reason.Text)), view.Texts(".reasons p"));
        Assert.Equal(
            side == Side.Hosts ? matching.ApplicantsOf(name) : [],
            view.Rows("Placed here").Select(row => row[0])
        );
        Assert.Equal(
            side == Side.Hosts && HostsRank ? matching.WaitingList(name) : [],
            view.Rows("Waiting list").Select(row => row[1])
        );
    }

    private string Everyday(string sentence) => new Rewording(market.Nouns.OrEveryday(), market).Of(sentence);

    private string Label(Goal goal) => Everyday(SettingCatalogue.Goal.Choices[(int)goal].Label);

    private (int ByApplicant, int ByHost) Ranks(string applicant, string host) =>
        matching.RanksOf(new Pair(applicant, host));

    private int Capacity(string host) => market.GetParticipant(host, Side.Hosts).Capacity;
}
