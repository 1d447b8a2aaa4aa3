using StableMatching.Explaining;
using StableMatching.Mechanisms;
using StableMatching.Model;
using StableMatching.Pipeline;

namespace StableMatching.Tests;

/// <summary>The costs that an allocation's explanations state, against brute force.</summary>
public class AllocationExplainingTests
{
    private static readonly Gen<AllocationCase> Searched = AllocationCases
        .Of(mostApplicants: 5, mostHosts: 4, Company)
        .Select(Gen.Bool, (given, closes) => closes ? Closing(given) : given);

    [Fact]
    public void EachCost_IsThatOfTheBestAllocationWithThePair()
    {
        var reasons = CheckAll(AllocationCases.Small, 1500);

        Assert.DoesNotContain(reasons, reason => reason.Cause == Cause.NoneBetter);
        Assert.All(reasons.Where(reason => reason.Cause == Cause.Costly), reason =>
            Assert.True(reason.Finding.Exchange!.IsExact)
        );
        Cause[] expected = [Cause.Costly, Cause.EquallyGood, Cause.Minimum, Cause.Kept, Cause.Rule, Cause.NoSeats];
        Assert.Empty(expected.Except(reasons.Select(reason => reason.Cause)));
    }

    [Fact]
    public void WhereASearchIsNeeded_EachCostIsTrue_AndARuleInTheWayIsCited()
    {
        var reasons = CheckAll(Searched, 1500);

        Assert.Contains(reasons, reason => reason.Rule?.Kind == RuleKind.Apart && reason.Text.Contains("\"apart, "));
        Assert.Contains(reasons, reason => reason.Rule?.Kind == RuleKind.Together);
        Assert.Contains(reasons, reason => reason.Text.Contains("is closed"));
    }

    [Fact]
    public void ABoundFromThePricesAlone_IsBeatenByNoAllocation() => AllocationCases.Small.ForAll(500, given =>
        {
            if (Allocate(given.Task) is not { } allocation)
            {
                return;
            }

            var terms = new PairTerms(given.Task, allocation.BackPositions);
            var network = new PricedNetwork(given.Task, allocation.Placements, terms, allocation.Prices!);
            var finder = new CycleFinder(network, allocation.Placements);
            var oracle = new Oracle(given, allocation);
            foreach (var (pair, reason) in Reasons(allocation).Where(each => each.Reason.Finding.Exchange is not null))
            {
                var position = Array.IndexOf(given.Market.ApplicantSide.Choices[pair.Applicant], pair.Host);
                oracle.Check(pair, finder.Bound(pair.Applicant, position));
            }
        });

    [Fact]
    public void ALetter_GivesTheSameCauses_AndNamesNoOtherApplicant() => Searched.ForAll(500, given =>
        {
            if (Allocate(given.Task) is not { } allocation)
            {
                return;
            }

            foreach (var name in given.Market.Applicants)
            {
                var letter = allocation.LetterTo(name);
                Assert.Equal(
                    allocation.Explain(name).Reasons.Select(reason => (reason.Other, reason.Cause)),
                    letter.Reasons.Select(reason => (reason.Other, reason.Cause))
                );
                var told = $"{letter} {string.Join(' ', letter.Reasons.Select(reason => reason.Rule))}";
                Assert.All(given.Market.Applicants.Except([name]), other => Assert.DoesNotContain(other, told));
                Assert.All(letter.Reasons, reason => Assert.Null(reason.Standing));
                Assert.All(letter.Reasons, reason => AssertSaysNoMoreThanItsFacts(allocation, reason));
            }
        });

    [Fact]
    public void AHost_IsToldTheCostsThatItsApplicantsAre() => Searched.ForAll(300, given =>
        {
            if (Allocate(given.Task) is not { } allocation)
            {
                return;
            }

            foreach (var host in given.Market.Hosts)
            {
                var explanation = allocation.Explain(host, Side.Hosts);
                Assert.Equal(allocation.ApplicantsOf(host), explanation.Partners);
                foreach (var reason in explanation.Reasons.Where(reason => reason.Finding.Exchange is not null))
                {
                    Assert.Equal(allocation.WhyNot(new Pair(reason.Other, host)).Text, reason.Text);
                }
            }
        });

    /// <summary>The facts are held to brute force above, and here a letter's words are held to the facts.</summary>
    private static void AssertSaysNoMoreThanItsFacts(Allocation allocation, Reason reason)
    {
        var seats = allocation.Market.HostSide.Capacities[reason.Finding.Other];
        var load = allocation.ApplicantsOf(reason.Other).Count;
        var exchange = reason.Finding.Exchange;
        bool Loses(MeasureKind kind) => exchange is { IsExact: true, Loss: > 0 } && exchange.Measure.Kind == kind;
        (string Words, bool IsTrue)[] claims =
        [
            ("had no place left", load == seats),
            ("not going ahead", load == 0 && allocation.Closed.Contains(reason.Other)),
            ("already given", reason.Finding.Settled.Count > 0 && reason.Cause is Cause.Rule or Cause.Kept),
            ("worse off than in the earlier round", reason.Cause == Cause.Kept),
            ("rules", reason.Cause == Cause.Rule),
            ("minimum", reason.Cause == Cause.Minimum),
            ("Neither way was better", reason.Cause == Cause.EquallyGood),
            ("worse overall", reason.Cause == Cause.Costly),
            ("without a place", Loses(MeasureKind.Places)),
            ("more places empty", Loses(MeasureKind.Places)),
            ("less evenly", Loses(MeasureKind.Served)),
            ("had not asked to be", Loses(MeasureKind.Unlisted)),
            ("made no choices", Loses(MeasureKind.WithoutList)),
            ("giving out", Loses(MeasureKind.AtRank)),
            ("someone else worse off", Loses(MeasureKind.Cost)),
            ("both sides' wishes", Loses(MeasureKind.Cost) && GoalWords.WeighsHosts(allocation.Task)),
        ];
        Assert.DoesNotContain(claims, claim => !claim.IsTrue && reason.Text.Contains(claim.Words));
        Assert.DoesNotMatch(@"host|allocation|rank|\bsum\b", reason.Text);
    }

    private static Gen<Rule[]> Company(string[] applicants) =>
        Gen.OneOf(RuleKind.Apart, RuleKind.Together)
            .Select(Gen.OneOf(applicants), Gen.OneOf(applicants), (kind, who, whom) => new Rule(kind, who, whom))
            .Array[0, 2];

    private static AllocationCase Closing(AllocationCase given) =>
        new(
            given.Task with
            {
                Options = given.Task.Options with { Minimums = Minimums.Close },
                HostMinimums = new int[given.Market.Hosts.Count],
            }
        );

    /// <summary>Null if there is none.</summary>
    private static Allocation? Allocate(AllocationTask task)
    {
        try
        {
            using var search = new Search(new SolveOptions(), default);
            var allocator = new Allocator(task.Market.Features, (_, _) => AllocationSearch.Solve(task, search));
            return AllocationPipeline.Run(allocator, task, default);
        }
        catch (NoAllocationException)
        {
            return null;
        }
    }

    private static IEnumerable<((int Applicant, int Host) Pair, Reason Reason)> Reasons(Allocation allocation) =>
        from applicant in allocation.Market.Applicants.Index()
        from reason in allocation.Explain(applicant.Item).Reasons
        select ((applicant.Index, allocation.Market.HostSide.Names.IndexOf(reason.Other)), reason);

    private static List<Reason> CheckAll(Gen<AllocationCase> cases, int count)
    {
        List<Reason> reasons = [];
        cases.ForAll(count, given =>
        {
            if (Allocate(given.Task) is not { } allocation)
            {
                return;
            }

            var oracle = new Oracle(given, allocation);
            var found = Reasons(allocation).ToArray();
            Assert.Equal(oracle.Wanted(), found.Select(each => each.Pair));
            foreach (var (pair, reason) in found)
            {
                oracle.Check(pair, reason.Finding.Exchange);
                Assert.True(given.Task.Kept.Count > 0 || reason.Cause != Cause.Kept);
                reasons.Add(reason);
            }
        });
        return reasons;
    }

    private sealed class Oracle
    {
        private readonly AllocationCase given;
        private readonly (int Applicant, int Host)[] actual;
        private readonly List<(int Applicant, int Host)[]> all;

        public Oracle(AllocationCase given, Allocation allocation)
        {
            this.given = given;
            actual = AllocationCase.PairsOf(allocation.Placements.Indices);
            all = given.Fitting().FindAll(IsAllocation);
        }

        /// <summary>The hosts that each ranks above a place of theirs, or lists with room to spare.</summary>
        public IEnumerable<(int Applicant, int Host)> Wanted()
        {
            var side = given.Market.ApplicantSide;
            int RankOf(int applicant, int host) =>
                side.WrittenRank(applicant, Array.IndexOf(side.Choices[applicant], host)) ?? int.MaxValue;
            return from applicant in Enumerable.Range(0, side.Count)
                where given.Market.WantsAPlace(applicant)
                let held = HostsOf(actual, applicant)
                from host in side.Choices[applicant].Except(held)
                where
                    held.Count < side.Capacities[applicant]
                    || held.Any(own => RankOf(applicant, own) > RankOf(applicant, host))
                select (applicant, host);
        }

        /// <summary>No exchange stands for a pair that no allocation has.</summary>
        public void Check((int Applicant, int Host) pair, Exchange? exchange)
        {
            var side = given.Market.ApplicantSide;
            int RankOf(int host) =>
                side.WrittenRank(pair.Applicant, Array.IndexOf(side.Choices[pair.Applicant], host)) ?? int.MaxValue;
            int[] wanted =
            [
                pair.Host,
                .. HostsOf(actual, pair.Applicant).Where(own => RankOf(own) <= RankOf(pair.Host)),
            ];
            var best = given.BestOf(all.Where(pairs => HostsOf(pairs, pair.Applicant).IsSupersetOf(wanted)));
            if (exchange is null || exchange.Cause is Cause.Minimum or Cause.Rule)
            {
                Assert.Null(best);
                return;
            }

            var stated = given.Values(actual);
            var turn = exchange.Loss == 0 ? stated.Length - 1 : Array.IndexOf(given.Measures, exchange.Measure);
            stated[turn] += exchange.Loss;
            if (!exchange.IsExact)
            {
                Assert.True(best is null || AllocationCase.Compare(stated[..(turn + 1)], best[..(turn + 1)]) <= 0);
                return;
            }

            Assert.Equal(best![..(turn + 1)], stated[..(turn + 1)]);
            if (exchange.Own is { } own)
            {
                var after = Apply([own, .. exchange.Others!]);
                Assert.Equal(pair, (own.Applicant, own.To));
                Assert.True(HostsOf(after, pair.Applicant).IsSupersetOf(wanted));
                Assert.True(given.Fits(after) && IsAllocation(after));
                Assert.Equal(best, given.Values(after));
                Assert.DoesNotContain(exchange.Others!, move => move.Applicant == own.Applicant);
            }
        }

        private static HashSet<int> HostsOf((int Applicant, int Host)[] pairs, int applicant) =>
            [.. pairs.Where(pair => pair.Applicant == applicant).Select(pair => pair.Host)];

        private (int Applicant, int Host)[] Apply(Transfer[] moves) =>
            [
                .. actual.Except(moves.Select(move => (move.Applicant, move.From))),
                .. moves.Where(move => move.To >= 0).Select(move => (move.Applicant, move.To)),
            ];

        private bool IsAllocation((int Applicant, int Host)[] pairs)
        {
            var rules = given.Market.RuleSet;
            var quorums = given.Task.Options.Minimums == Minimums.Close ? given.Market.HostSide.Minimums : null;
            return given.Values(pairs)[0] == 0
                && pairs.CountBy(pair => pair.Host).All(load => !(load.Value < quorums?[load.Key]))
                && (rules?.Apart ?? []).All(two => !HostsOf(pairs, two.First).Overlaps(HostsOf(pairs, two.Second)))
                && (rules?.Together ?? []).All(two => HostsOf(pairs, two.First).SetEquals(HostsOf(pairs, two.Second)));
        }
    }
}
