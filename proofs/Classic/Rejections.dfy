include "Permutations.dfy"

/** Section 6.1: a receiver that a proposer has passed over holds someone better. */
module Classic.Rejections {
  import opened Spec.Markets
  import opened Definitions
  import opened Permutations

  /** The paper's preferred: the receivers that `a` has passed over. */
  opaque ghost function Preferred(p: Problem, next: seq<int>, a: int): set<int>
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n
  {
    set i | 0 <= i < next[a] :: p.proposers[a][i]
  }

  /** Receiver `b` holds a proposer that it prefers to `a`. */
  ghost predicate HoldsBetter(p: Problem, next: seq<int>, matched: set<int>, b: int, a: int)
    requires Complete(p) && InRange(p, next)
  {
    exists rival <- matched :: 0 <= rival < p.n && b == Choice(p, next, rival) && Before(p.receivers[b], rival, a)
  }

  /** The paper's pref-match. */
  opaque ghost predicate BetterChoicesRefuse(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && InRange(p, next)
  {
    forall a, b | 0 <= a < p.n && 0 <= b < p.n && Before(p.proposers[a], b, Choice(p, next, a)) ::
      HoldsBetter(p, next, matched, b, a)
  }

  /** The paper's pref-match'. */
  ghost predicate EarlierChoicesRefuse(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && InRange(p, next)
  {
    forall a, b | 0 <= a < p.n && b in Preferred(p, next, a) :: HoldsBetter(p, next, matched, b, a)
  }

  lemma PreferredComeBefore(p: Problem, next: seq<int>, a: int)
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n
    ensures forall b :: b in Preferred(p, next, a) <==> 0 <= b < p.n && Before(p.proposers[a], b, Choice(p, next, a))
  {
    reveal Preferred;
    PermutationIsDistinct(p.proposers[a], p.n);
    PositionOfChoice(p, next, a);
    assert forall i | 0 <= i < p.n :: p.proposers[a][i] in p.proposers[a];
  }

  /** Section 6.1: pref-match' A M = pref-match A M. */
  lemma BothFormsAgree(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && InRange(p, next)
    ensures EarlierChoicesRefuse(p, next, matched) <==> BetterChoicesRefuse(p, next, matched)
  {
    hide Complete, Choice, HoldsBetter;
    reveal BetterChoicesRefuse;
    forall a, b | 0 <= a < p.n
      ensures b in Preferred(p, next, a) <==> 0 <= b < p.n && Before(p.proposers[a], b, Choice(p, next, a))
    {
      PreferredComeBefore(p, next, a);
    }
  }

  /** Lemma 1. */
  lemma RefusalsGiveStability(p: Problem, next: seq<int>)
    requires Complete(p) && Matching(p, next, Below(p.n)) && BetterChoicesRefuse(p, next, Below(p.n))
    ensures StableMatching(p, next)
  {
    hide Complete, Choice;
    reveal BetterChoicesRefuse, StableMatching;
    forall a, rival | 0 <= a < p.n && 0 <= rival < p.n ensures !Unstable(p, next, a, rival) {
      assert rival in Below(p.n);
    }
  }

  /** The count in the proofs of Lemmas 2 and 7: a proposer at its last choice has passed over all other receivers. */
  lemma LastChoiceLeavesOne(p: Problem, next: seq<int>, a: int)
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n && next[a] + 1 == p.n
    ensures Preferred(p, next, a) == Below(p.n) - {Choice(p, next, a)}
  {
    PreferredComeBefore(p, next, a);
    PositionOfChoice(p, next, a);
  }

  /** Lemma 2: while someone is unmatched, a proposer whose choice is taken has another to go on to. */
  lemma ListGoesOn(p: Problem, next: seq<int>, matched: set<int>, a: int)
    requires Complete(p) && InRange(p, next) && matched < Below(p.n) && 0 <= a < p.n
    requires Preferred(p, next, a) <= Taken(p, next, matched) && Choice(p, next, a) in Taken(p, next, matched)
    ensures next[a] + 1 < p.n
  {
    hide Complete, Choice, Taken;
    if next[a] + 1 == p.n {
      LastChoiceLeavesOne(p, next, a);
      SubsetIsNoLarger(Below(p.n), Taken(p, next, matched));
      CountTaken(p, next, matched);
      SubsetIsNoLarger(matched, Below(p.n));
    }
  }

  /** Moving on adds the receiver left behind to those passed over, and changes nothing for anyone else. */
  lemma MovingOn(p: Problem, next: seq<int>, a: int, x: int)
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n && 0 <= x < p.n && next[a] + 1 < p.n
    ensures Preferred(p, next[a := next[a] + 1], x)
         == Preferred(p, next, x) + if x == a then {Choice(p, next, a)} else {}
  {
    reveal Preferred;
  }
}
