include "Directories.dfy"
include "Receivers.dfy"

/** Reads the matching off the marks, host by host and each host's best partner first. */
module DeferredAcceptance.Collection {
  import opened Spec.Markets
  import opened Spec.Stability
  import opened Spec.Arrays
  import opened Lists.Views
  import opened Lists.Allocation
  import Theory.Process
  import opened Receivers
  import opened Directories

  /** `found` holds, once each, those of `pairs` that come before entry `j` of host `h`. */
  opaque ghost predicate FoundBefore(m: Market, pairs: set<Pair>, h: int, j: int, found: seq<Pair>) {
    && Distinct(found) && |found| == |SetOf(found)| && SetOf(found) <= pairs
    && forall pair <- pairs ::
         && Acceptable(m, pair)
         && (pair in found <==> pair.host < h || (pair.host == h && Position(m.hosts[h].choices, pair.applicant) < j))
  }

  lemma AppendNew(found: seq<Pair>, pair: Pair, pairs: set<Pair>)
    requires Distinct(found) && SetOf(found) <= pairs && pair in pairs && pair !in found
    ensures Distinct(found + [pair]) && SetOf(found + [pair]) == SetOf(found) + {pair} && |SetOf(found)| < |pairs|
  {
    Process.SubsetIsNoLarger(SetOf(found), pairs - {pair});
  }

  lemma PassEntry(m: Market, pairs: set<Pair>, h: int, j: int, found: seq<Pair>, pair: Pair)
    requires WellFormed(m) && FoundBefore(m, pairs, h, j, found)
    requires 0 <= h < |m.hosts| && 0 <= j < |m.hosts[h].choices| && pair == Pair(m.hosts[h].choices[j], h)
    ensures FoundBefore(m, pairs, h, j + 1, if pair in pairs then found + [pair] else found)
    ensures pair in pairs ==> |found| < |pairs|
  {
    hide Distinct;
    reveal FoundBefore;
    PositionOfEntry(m.hosts[h].choices, j);
    if pair in pairs {
      AppendNew(found, pair, pairs);
    }
  }

  ghost predicate BeginsWith(list: PairList, found: seq<Pair>)
    reads list.applicants, list.hosts
  {
    && |found| <= list.applicants.Length == list.hosts.Length <= MAX_LENGTH && list.applicants != list.hosts
    && forall k {:trigger found[k]} | 0 <= k < |found| ::
         found[k] == Pair(list.applicants[k] as int, list.hosts[k] as int)
  }

  method CollectHost(h: int32, row: array<int32>, start: int32, held: array<bool>, list: PairList, before: int32,
                     ghost m: Market, ghost pairs: set<Pair>, ghost earlier: seq<Pair>)
    returns (count: int32, ghost found: seq<Pair>, ghost steps: nat)
    requires WellFormed(m) && Marks(m, pairs, held[..]) && held.Length <= MAX_LENGTH && 0 <= h as int < |m.hosts|
    requires HoldsNumbers(row, m.hosts[h].choices) && start as int == Offset(m.hosts, h as int)
    requires row != list.applicants && row != list.hosts && list.hosts.Length == |pairs|
    requires FoundBefore(m, pairs, h as int, 0, earlier) && BeginsWith(list, earlier) && before as int == |earlier|
    modifies list.applicants, list.hosts
    ensures FoundBefore(m, pairs, h as int + 1, 0, found) && BeginsWith(list, found) && count as int == |found|
    ensures steps == row.Length
  {
    hide WellFormed;
    var applicants, hosts := list.applicants, list.hosts;
    ghost var marks := held[..];
    count, found, steps := before, earlier, 0;
    for j := 0 to row.Length as int32
      invariant FoundBefore(m, pairs, h as int, j as int, found) && BeginsWith(list, found) && count as int == |found|
      invariant steps == j as int
    {
      ghost var pair := Pair(row[j] as int, h as int);
      ReadMark(m, pairs, marks, h as int, j as int);
      PassEntry(m, pairs, h as int, j as int, found, pair);
      if held[start + j] {
        applicants[count], hosts[count] := row[j], h;
        count, found := count + 1, found + [pair];
      }
      steps := steps + 1;
    }
    reveal FoundBefore;
  }

  method Collect(lists: Directory, held: array<bool>, size: int32, ghost pairs: set<Pair>)
    returns (list: PairList, ghost steps: nat)
    requires lists.Valid() && WellFormed(lists.m) && IsMatching(lists.m, pairs)
    requires Marks(lists.m, pairs, held[..]) && held.Length <= MAX_LENGTH && size as int == |pairs| <= MAX_LENGTH
    ensures fresh(list.applicants) && fresh(list.hosts) && list.applicants.Length == list.hosts.Length
    ensures Distinct(PairsIn(list)) && SetOf(PairsIn(list)) == pairs
    ensures steps == 2 * |pairs| + |lists.m.hosts| + Entries(lists.m.hosts)
  {
    hide WellFormed;
    ghost var m, found, marks := lists.m, [], held[..];
    var applicants := NewArray(size);
    var hosts := NewArray(size);
    var count := 0;
    list, steps := PairList(applicants, hosts), applicants.Length + hosts.Length;
    assert FoundBefore(m, pairs, 0, 0, found) by { reveal FoundBefore; assert SetOf(found) == {}; }
    OffsetEnds(m.hosts);
    for h := 0 to lists.hosts.Length as int32
      modifies applicants, hosts
      invariant FoundBefore(m, pairs, h as int, 0, found) && BeginsWith(list, found) && count as int == |found|
      invariant steps == 2 * |pairs| + h as int + Offset(m.hosts, h as int)
    {
      lists.ReadHostList(h as int);
      OffsetStep(m.hosts, h as int);
      assert held[..] == marks;
      ghost var hostSteps;
      count, found, hostSteps :=
        CollectHost(h, lists.hosts[h], lists.hostStarts[h], held, list, count, m, pairs, found);
      steps := steps + 1 + hostSteps;
    }
    assert Distinct(found) && SetOf(found) == pairs && |found| == |pairs| by { reveal FoundBefore; }
    assert PairsIn(list) == found;
  }
}
