include "Invariants.dfy"

/** Section 6.3.2, Knuth's exercise: at most one proposer comes down to its last choice. */
module Classic.LastChoices {
  import opened Definitions
  import opened Permutations
  import opened Rejections
  import opened Invariants

  lemma SumAfterUpdate(next: seq<int>, a: int, position: int)
    requires 0 <= a < |next|
    ensures Sum(next[a := position]) == Sum(next) - next[a] + position
  {
    reveal Sum;
    assert next[a := position][1..] == if a == 0 then next[1..] else next[1..][a - 1 := position];
    if a > 0 {
      SumAfterUpdate(next[1..], a - 1, position);
    }
  }

  lemma OneMoreTime(count: int, fewer: int, x: int)
    requires count == fewer + 1
    ensures count * x == fewer * x + x
  {
  }

  lemma {:induction false} SumBetween(next: seq<int>, least: int, most: int)
    requires forall a | 0 <= a < |next| :: least <= next[a] <= most
    ensures |next| * least <= Sum(next) <= |next| * most
  {
    reveal Sum;
    if next != [] {
      SumBetween(next[1..], least, most);
      OneMoreTime(|next|, |next[1..]|, least);
      OneMoreTime(|next|, |next[1..]|, most);
    }
  }

  /** The arithmetic of Lemma 8. */
  lemma SumWithOneLast(next: seq<int>, n: int, last: int)
    requires 0 <= last < |next| == n && 0 <= next[last] < n
    requires forall a | 0 <= a < n && a != last :: 0 <= next[a] <= n - 2
    ensures Sum(next) <= (n - 1) * (n - 1)
  {
    SumAfterUpdate(next, last, n - 2);
    SumBetween(next[last := n - 2], -1, n - 2);
  }

  /**
    * Lemma 7: if an unmatched proposer is at its last choice, all others are matched. The paper also assumes that no
    * two share a receiver, which the proof does not need, and omits wf A, without which A⟨M⟩ has no meaning here.
    */
  lemma LastChoiceIsLastUnmatched(p: Problem, next: seq<int>, matched: set<int>, a: int)
    requires Complete(p) && InRange(p, next) && matched <= Below(p.n) && 0 <= a < p.n && a !in matched
    requires Preferred(p, next, a) <= Taken(p, next, matched) && next[a] + 1 == p.n
    ensures {a} + matched == Below(p.n)
  {
    hide Complete, Choice, Taken;
    LastChoiceLeavesOne(p, next, a);
    SubsetIsNoLarger(Preferred(p, next, a), Taken(p, next, matched));
    CountTaken(p, next, matched);
    SubsetIsNoLarger({a} + matched, Below(p.n));
  }

  /** Corollary 1, with premises changed as in Lemma 7. */
  lemma AtMostOneLastChoice(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && InRange(p, next) && matched <= Below(p.n) && PreferredAreTaken(p, next, matched)
    ensures forall a <- Below(p.n) - matched, other <- Below(p.n) - matched | next[a] + 1 == next[other] + 1 == p.n ::
              a == other
  {
    hide Complete, Choice, Taken;
    if a :| a in Below(p.n) - matched && next[a] + 1 == p.n {
      LastChoiceIsLastUnmatched(p, next, matched, a);
    }
  }

  /** Lemma 8. */
  lemma FewRejections(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && Matching(p, next, matched) && matched < Below(p.n) && PreferredAreTaken(p, next, matched)
    ensures Sum(next) <= (p.n - 1) * (p.n - 1)
  {
    hide Complete, Choice;
    forall a | 0 <= a < p.n && next[a] + 1 == p.n ensures a in Below(p.n) - matched {
      if a in matched {
        ListGoesOn(p, next, matched, a);
      }
    }
    AtMostOneLastChoice(p, next, matched);
    if last :| 0 <= last < p.n && next[last] + 1 == p.n {
      SumWithOneLast(next, p.n, last);
    } else {
      SumWithOneLast(next, p.n, 0);
    }
  }
}
