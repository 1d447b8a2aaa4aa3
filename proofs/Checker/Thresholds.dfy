include "../Lists/Validation.dfy"
include "Loads.dfy"

/** Ranks never improve along a list, so whom a participant wants is a prefix of its list: one number says it all. */
module Checker.Thresholds {
  import opened Spec.Markets
  import opened Spec.Stability
  import opened Spec.Arrays
  import opened Lists.Allocation
  import opened Lists.Validation
  import opened Lists.Views
  import opened Claims
  import opened Positions
  import opened Loads

  /** Holding `partners`, `p` wants its first `threshold` choices and no others. */
  opaque ghost predicate IsThreshold(p: Participant, partners: set<int>, threshold: int) {
    && 0 <= threshold <= |p.choices|
    && forall x <- p.choices :: Wants(p, partners, x) <==> Position(p.choices, x) < threshold
  }

  /** Nobody on the side is over capacity, and each has its threshold. */
  ghost predicate AreThresholds(thresholds: seq<int32>, side: seq<Participant>, pairs: set<Pair>) {
    && |thresholds| == |side|
    && forall a {:trigger thresholds[a]} {:trigger HostsOf(pairs, a)} | 0 <= a < |side| ::
         |HostsOf(pairs, a)| <= side[a].capacity && IsThreshold(side[a], HostsOf(pairs, a), thresholds[a] as int)
  }

  /** A full participant wants those listed before the tie that holds its last partner. */
  lemma ThresholdWhenFull(p: Participant, others: int, partners: set<int>, last: int, start: int)
    requires WellFormedParticipant(p, others) && |partners| >= p.capacity && IsLast(p, partners, last)
    requires last < 0 ==> start == 0
    requires last >= 0 ==> 0 <= start <= last && p.ranks[start] == p.ranks[last]
    requires last >= 0 && start > 0 ==> p.ranks[start - 1] != p.ranks[last]
    ensures IsThreshold(p, partners, start)
  {
    reveal IsThreshold;
    forall x <- p.choices | Position(p.choices, x) < start
      ensures Wants(p, partners, x)
    {
      PositionOfEntry(p.choices, last);
      assert Prefers(p, x, p.choices[last]);
    }
  }

  method Threshold(length: int32, ranks: array?<int32>, hasRoom: bool, last: int32,
                   ghost p: Participant, ghost others: int, ghost partners: set<int>)
    returns (threshold: int32, ghost steps: nat)
    requires WellFormedParticipant(p, others) && length as int == |p.choices|
    requires if ranks == null then p.ranks == Counting(|p.choices|) else HoldsNumbers(ranks, p.ranks)
    requires hasRoom == (|partners| < p.capacity) && IsLast(p, partners, last as int)
    ensures IsThreshold(p, partners, threshold as int) && steps <= |p.choices|
  {
    if hasRoom {
      reveal IsThreshold;
      return length, 0;
    }
    threshold, steps := Max(last, 0), 0;
    while ranks != null && threshold > 0 && ranks[threshold - 1] == ranks[last]
      invariant last < 0 ==> threshold == 0 && steps == 0
      invariant last >= 0 ==> 0 <= threshold && steps == (last - threshold) as int
      invariant last >= 0 ==> p.ranks[threshold] == p.ranks[last]
    {
      threshold, steps := threshold - 1, steps + 1;
    }
    ThresholdWhenFull(p, others, partners, last as int, threshold as int);
  }

  /** `overfull` is the first applicant with more partners than places, or -1 if there is none. */
  method FindThresholds(side: Side, claim: PairList, positions: array<int32>, ghost m: Market, ghost pairs: seq<Pair>)
    returns (thresholds: array<int32>, overfull: int32, ghost steps: nat)
    requires WellFormed(m) && HoldsSide(side, m.applicants)
    requires HoldsPairs(claim, pairs) && HoldsPositions(positions, m, pairs)
    requires Distinct(pairs) && AllAcceptable(m, pairs)
    ensures -1 <= overfull as int < |m.applicants|
    ensures overfull >= 0 ==> |HostsOf(SetOf(pairs), overfull as int)| > m.applicants[overfull].capacity
    ensures overfull < 0 ==> AreThresholds(thresholds[..], m.applicants, SetOf(pairs))
    ensures steps <= 6 * |m.applicants| + Entries(m.applicants) + |pairs|
  {
    hide Distinct, SetOf, AllAcceptable, IsLast, WellFormedParticipant;
    var count := side.choices.Length as int32;
    var loads, lasts, tallying := Tally(claim, positions, count, m, pairs);
    ghost var allLoads, allLasts, matching := loads[..], lasts[..], SetOf(pairs);
    thresholds := NewArray(count);
    steps := tallying + thresholds.Length;
    OffsetEnds(m.applicants);
    for a := 0 to count
      modifies thresholds
      invariant forall b {:trigger HostsOf(matching, b)} | 0 <= b < a as int ::
          && |HostsOf(matching, b)| <= m.applicants[b].capacity
          && IsThreshold(m.applicants[b], HostsOf(matching, b), thresholds[b] as int)
      invariant steps <= tallying + thresholds.Length + a as int + Offset(m.applicants, a as int)
    {
      ReadLoad(allLoads, allLasts, m.applicants, matching, a as int);
      ListFits(m.applicants, a as int);
      if loads[a] > side.capacities[a] {
        return thresholds, a, steps + 1;
      }
      var ranks := if side.ranks == null then null else side.ranks[a];
      var threshold, spent := Threshold(side.choices[a].Length as int32, ranks, loads[a] < side.capacities[a], lasts[a],
                                        m.applicants[a], |m.hosts|, HostsOf(matching, a as int));
      thresholds[a] := threshold;
      OffsetStep(m.applicants, a as int);
      steps := steps + spent + 1;
    }
    overfull := -1;
  }
}
