include "LastChoices.dfy"

/**
  * Sections 6.3 and 9: each variant is a bound less a count that every action raises by one. The paper subtracts
  * natural numbers, so each of its decreases also says that the result is not below 0. Here that is spelt out.
  */
module Classic.Variants {
  import opened Definitions
  import opened Permutations
  import opened Invariants
  import opened LastChoices

  /** Section 6.3.1: no position exceeds n - 1, which leaves room for every match still to come. */
  lemma SimpleVariantCoversUnmatched(p: Problem, next: seq<int>, matched: set<int>)
    requires InRange(p, next) && matched <= Below(p.n)
    ensures 0 <= p.n - |matched| <= SimpleVariant(p, next, matched)
  {
    reveal SimpleVariant;
    SumBetween(next, 0, p.n - 1);
    SubsetIsNoLarger(matched, Below(p.n));
  }

  /** Section 6.3.1, for match. */
  lemma MatchLowersSimpleVariant(p: Problem, next: seq<int>, matched: set<int>, a: int)
    requires InRange(p, next) && matched <= Below(p.n) && 0 <= a < p.n && a !in matched
    ensures 0 <= SimpleVariant(p, next, matched + {a}) < SimpleVariant(p, next, matched)
  {
    SimpleVariantCoversUnmatched(p, next, matched + {a});
    reveal SimpleVariant;
  }

  /** Section 6.3.1, for swap and next. Swap changes who is matched, to `held`, but not how many are. */
  lemma RejectionLowersSimpleVariant(p: Problem, next: seq<int>, matched: set<int>, a: int, held: set<int>)
    requires InRange(p, next) && matched < Below(p.n) && 0 <= a < p.n && |held| == |matched|
    ensures 0 <= SimpleVariant(p, next[a := next[a] + 1], held) < SimpleVariant(p, next, matched)
  {
    SimpleVariantCoversUnmatched(p, next, matched);
    SubsetIsNoLarger(matched, Below(p.n));
    SumAfterUpdate(next, a, next[a] + 1);
    reveal SimpleVariant;
  }

  /** Section 6.3.2: the invariant and the loop condition give the premises of Lemma 8. */
  lemma VariantsLeaveRoom(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && Invariant(p, next, matched) && matched != Below(p.n)
    ensures 0 <= InnerVariant(p, next) < Variant(p, next, matched)
  {
    hide *;
    InvariantGives(p, next, matched);
    FewRejections(p, next, matched);
    SubsetIsNoLarger(matched, Below(p.n));
    reveal Variant, InnerVariant;
  }

  /** Section 6.3.2, for match. */
  lemma MatchLowersVariant(p: Problem, next: seq<int>, matched: set<int>, a: int)
    requires Complete(p) && Invariant(p, next, matched) && 0 <= a < p.n && a !in matched
    ensures 0 <= Variant(p, next, matched + {a}) < Variant(p, next, matched)
  {
    hide Complete;
    VariantsLeaveRoom(p, next, matched);
    reveal Variant;
  }

  /** Section 6.3.2, for swap and next, with `held` as above. */
  lemma RejectionLowersVariant(p: Problem, next: seq<int>, matched: set<int>, a: int, held: set<int>)
    requires Complete(p) && Invariant(p, next, matched) && matched != Below(p.n) && 0 <= a < p.n && |held| == |matched|
    ensures 0 <= Variant(p, next[a := next[a] + 1], held) < Variant(p, next, matched)
  {
    hide Complete;
    VariantsLeaveRoom(p, next, matched);
    SumAfterUpdate(next, a, next[a] + 1);
    reveal Variant;
  }

  /** Section 9. This time Lemma 8 is applied to the state after the action. */
  lemma RejectionLowersInnerVariant(p: Problem, next: seq<int>, a: int, held: set<int>)
    requires Complete(p) && 0 <= a < |next| && Invariant(p, next[a := next[a] + 1], held) && held != Below(p.n)
    ensures 0 <= InnerVariant(p, next[a := next[a] + 1]) < InnerVariant(p, next)
  {
    hide Complete;
    VariantsLeaveRoom(p, next[a := next[a] + 1], held);
    SumAfterUpdate(next, a, next[a] + 1);
    reveal InnerVariant;
  }
}
