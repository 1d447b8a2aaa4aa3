include "../Spec/Arrays.dfy"
include "States.dfy"

/** The free proposers during a round, which compacts their list in place. */
module Tuned.FreeLists {
  import opened Spec.Arrays
  import opened Classic.Definitions
  import opened States

  /** The first `kept` have had their turn and are still free. Those from `turn` to `count` have yet to propose. */
  opaque ghost predicate ListsFree(free: seq<int32>, kept: int32, turn: int32, count: int32, n: int, matched: set<int>)
    ensures ListsFree(free, kept, turn, count, n, matched) ==>
              0 <= kept <= turn <= count && count as int <= |free| && |matched| + (kept + (count - turn)) as int == n
  {
    && 0 <= kept <= turn <= count && count as int <= |free| && |matched| + (kept + (count - turn)) as int == n
    && (forall k | InUse(k, kept, turn, count) :: 0 <= free[k] as int < n && free[k] as int !in matched)
    && (forall j, k | InUse(j, kept, turn, count) && InUse(k, kept, turn, count) && j != k :: free[j] != free[k])
  }

  ghost predicate InUse(k: int, kept: int32, turn: int32, count: int32) {
    0 <= k < kept as int || turn as int <= k < count as int
  }

  method Everyone(n: int32) returns (free: array<int32>)
    requires n >= 0
    ensures fresh(free) && ListsFree(free[..], 0, 0, n, n as int, {})
  {
    reveal ListsFree;
    free := new int32[n];
    for a := 0 to n
      invariant forall k | 0 <= k < a as int :: free[k] as int == k
    {
      free[a] := a;
    }
  }

  lemma NextIsFree(free: seq<int32>, kept: int32, turn: int32, count: int32, p: Problem, s: State)
    requires ListsFree(free, kept, turn, count, p.n, s.matched) && turn < count
    ensures Free(p, s, free[turn] as int)
  {
    reveal ListsFree;
    assert InUse(turn as int, kept, turn, count);
  }

  lemma AfterTurn(
    free: seq<int32>, kept: int32, turn: int32, count: int32, p: Problem, s: State, after: State, loser: int32)
    requires ListsFree(free, kept, turn, count, p.n, s.matched) && turn < count
    requires Progress(p, s, free[turn] as int, after, loser as int)
    ensures loser < 0 ==> ListsFree(free, kept, turn + 1, count, p.n, after.matched)
    ensures loser >= 0 ==> ListsFree(free[kept := loser], kept + 1, turn + 1, count, p.n, after.matched)
  {
    reveal ListsFree;
    assert InUse(turn as int, kept, turn, count);
    assert forall k | InUse(k, kept + 1, turn + 1, count) && k != kept as int :: InUse(k, kept, turn, count);
    assert forall k | InUse(k, kept, turn + 1, count) :: InUse(k, kept, turn, count);
  }

  lemma AfterRound(free: seq<int32>, kept: int32, count: int32, n: int, matched: set<int>)
    requires ListsFree(free, kept, count, count, n, matched)
    ensures ListsFree(free, 0, 0, kept, n, matched)
  {
    reveal ListsFree;
    assert forall k | InUse(k, 0, 0, kept) :: InUse(k, kept, count, count);
  }
}
