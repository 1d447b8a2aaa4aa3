include "../Spec/Markets.dfy"

/**
  * Section 5 of the paper, and the variants of its loops. Both sides are numbered from 0 to n - 1. The paper's A is
  * `next`: how far down its list each proposer has come. Its M is `matched`: the proposers whom the receiver at that
  * position holds.
  */
module Classic.Definitions {
  import Spec.Markets

  /** The paper's P and Q. */
  datatype Problem = Problem(proposers: seq<seq<int>>, receivers: seq<seq<int>>) {
    const n: nat := |proposers|
  }

  /** The paper's {<n}. */
  opaque ghost function Below(n: int): (numbers: set<int>)
    ensures forall i :: i in numbers <==> 0 <= i < n
    ensures n >= 0 ==> |numbers| == n
  {
    if n <= 0 then {} else Below(n - 1) + {n - 1}
  }

  ghost predicate IsPermutation(list: seq<int>, n: int) {
    |list| == n && forall x :: x in list <==> 0 <= x < n
  }

  /** The paper's Pref: equal sides, and each list has everyone of the other side once. */
  ghost predicate Complete(p: Problem) {
    && |p.receivers| == p.n
    && (forall a | 0 <= a < p.n :: IsPermutation(p.proposers[a], p.n))
    && (forall b | 0 <= b < p.n :: IsPermutation(p.receivers[b], p.n))
  }

  /** The paper's P ⊢ x < y. */
  ghost predicate Before(list: seq<int>, x: int, y: int) {
    Markets.Position(list, x) < Markets.Position(list, y)
  }

  /** The paper's wf. */
  ghost predicate InRange(p: Problem, next: seq<int>) {
    |next| == p.n && forall a | 0 <= a < p.n :: 0 <= next[a] < p.n
  }

  /** The paper's match, A⟨a⟩: the receiver that `a` has, or will try next. */
  function Choice(p: Problem, next: seq<int>, a: int): (b: int)
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n
    ensures 0 <= b < p.n
  {
    assert p.proposers[a][next[a]] in p.proposers[a];
    p.proposers[a][next[a]]
  }

  /** The paper's A⟨M⟩. */
  function Taken(p: Problem, next: seq<int>, matched: set<int>): set<int>
    requires Complete(p) && InRange(p, next)
  {
    set a <- matched | 0 <= a < p.n :: Choice(p, next, a)
  }

  /** No two matched proposers have the same receiver. */
  ghost predicate Matching(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p)
  {
    && InRange(p, next) && matched <= Below(p.n)
    && forall a <- matched, rival <- matched | a != rival :: Choice(p, next, a) != Choice(p, next, rival)
  }

  /** Proposer `a` and the receiver of `rival` would both rather have each other. */
  ghost predicate Unstable(p: Problem, next: seq<int>, a: int, rival: int)
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n && 0 <= rival < p.n
  {
    var b := Choice(p, next, rival);
    Before(p.proposers[a], b, Choice(p, next, a)) && Before(p.receivers[b], a, rival)
  }

  /** The paper's matching A {<n} ∧ stable A {<n}. */
  opaque ghost predicate StableMatching(p: Problem, next: seq<int>)
    requires Complete(p)
    ensures StableMatching(p, next) ==> InRange(p, next)
  {
    Matching(p, next, Below(p.n)) && forall a, rival | 0 <= a < p.n && 0 <= rival < p.n :: !Unstable(p, next, a, rival)
  }

  /** The paper's optiA: no stable matching gives any proposer a receiver that it prefers. */
  opaque ghost predicate ProposerOptimal(p: Problem, next: seq<int>)
    requires Complete(p) && InRange(p, next)
  {
    forall other, a | StableMatching(p, other) && 0 <= a < p.n ::
      !Before(p.proposers[a], Choice(p, other, a), Choice(p, next, a))
  }

  /** The paper's pessiB: no stable matching gives any receiver a proposer that it likes less. */
  opaque ghost predicate ReceiverPessimal(p: Problem, next: seq<int>)
    requires Complete(p) && InRange(p, next)
  {
    forall other, a, rival |
      StableMatching(p, other) && 0 <= a < p.n && 0 <= rival < p.n && Choice(p, next, a) == Choice(p, other, rival) ::
      !Before(p.receivers[Choice(p, next, a)], a, rival)
  }

  /** The postcondition of every algorithm. */
  ghost predicate Solved(p: Problem, next: seq<int>)
    requires Complete(p)
  {
    StableMatching(p, next) && ProposerOptimal(p, next)
  }

  /** The paper's ∑ a < n. A ! a. */
  opaque ghost function Sum(next: seq<int>): int {
    if next == [] then 0 else next[0] + Sum(next[1..])
  }

  /** The paper's var₀. */
  opaque ghost function SimpleVariant(p: Problem, next: seq<int>, matched: set<int>): int {
    p.n * p.n - (Sum(next) + |matched|)
  }

  /** The paper's var. */
  opaque ghost function Variant(p: Problem, next: seq<int>, matched: set<int>): int {
    p.n * p.n - p.n + 1 - (Sum(next) + |matched|)
  }

  /** The paper's var₂. */
  opaque ghost function InnerVariant(p: Problem, next: seq<int>): int {
    (p.n - 1) * (p.n - 1) - Sum(next)
  }
}
