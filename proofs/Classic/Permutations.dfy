include "Definitions.dfy"

/** The counting facts that the paper takes from Isabelle's library. */
module Classic.Permutations {
  import opened Spec.Markets
  import opened Definitions

  lemma SubsetIsNoLarger(part: set<int>, whole: set<int>)
    requires part <= whole
    ensures |part| <= |whole| && (part != whole ==> |part| < |whole|)
  {
    assert whole * part == part;
    assert |whole - part| == |whole| - |part|;
  }

  lemma Pigeonhole(list: seq<int>, items: set<int>)
    requires forall x <- items :: x in list
    ensures |items| <= |list| && (|items| == |list| ==> Distinct(list))
  {
    if list == [] {
      assert items == {};
    } else {
      assert list == [list[0]] + list[1..];
      Pigeonhole(list[1..], if list[0] in list[1..] then items else items - {list[0]});
      assert forall i | 0 < i < |list| :: list[i] == list[1..][i - 1];
    }
  }

  lemma PermutationIsDistinct(list: seq<int>, n: int)
    requires IsPermutation(list, n)
    ensures Distinct(list)
  {
    Pigeonhole(list, Below(n));
  }

  lemma PositionOfChoice(p: Problem, next: seq<int>, a: int)
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n
    ensures Position(p.proposers[a], Choice(p, next, a)) == next[a]
  {
    PermutationIsDistinct(p.proposers[a], p.n);
  }

  /** |A⟨M⟩| ≤ |M|, with equality for a matching. */
  lemma CountTaken(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && InRange(p, next) && matched <= Below(p.n)
    ensures |Taken(p, next, matched)| <= |matched|
    ensures Matching(p, next, matched) ==> |Taken(p, next, matched)| == |matched|
    decreases matched
  {
    hide Complete, Choice;
    if a :| a in matched {
      CountTaken(p, next, matched - {a});
      assert Taken(p, next, matched) == Taken(p, next, matched - {a}) + {Choice(p, next, a)};
    } else {
      assert Taken(p, next, matched) == {};
    }
  }

  /** A matching of all proposers leaves no receiver out. */
  lemma ProposerOf(p: Problem, next: seq<int>, b: int) returns (a: int)
    requires Complete(p) && Matching(p, next, Below(p.n)) && 0 <= b < p.n
    ensures 0 <= a < p.n && Choice(p, next, a) == b
  {
    hide Complete, Choice;
    CountTaken(p, next, Below(p.n));
    SubsetIsNoLarger(Taken(p, next, Below(p.n)), Below(p.n));
    assert b in Taken(p, next, Below(p.n));
    a :| 0 <= a < p.n && Choice(p, next, a) == b;
  }
}
