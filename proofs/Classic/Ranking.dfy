include "Definitions.dfy"

/** Section 11 of the paper: the rank table, with which a receiver compares two proposers in constant time. */
module Classic.Ranking {
  import opened Spec.Markets
  import opened Definitions

  /** The paper's second definition of ranking: plain, but it searches the list once for each entry. */
  ghost function RankingBySearch(list: seq<int>): seq<int> {
    seq(|list|, x => Position(list, x))
  }

  /** The paper's rk-of-pref: `rest` is the list from position `rank` on. As there, a write out of range is lost. */
  ghost function WriteRanks(rank: int, blank: seq<int>, rest: seq<int>): (ranks: seq<int>)
    ensures |ranks| == |blank|
    decreases rest
  {
    if rest == [] then blank
    else
      var later := WriteRanks(rank + 1, blank, rest[1..]);
      if 0 <= rest[0] < |blank| then later[rest[0] := rank] else later
  }

  lemma WrittenRank(rank: int, blank: seq<int>, rest: seq<int>, x: int)
    requires 0 <= x < |blank| && x in rest
    ensures WriteRanks(rank, blank, rest)[x] == rank + Position(rest, x)
    decreases rest
  {
    reveal Position;
    if rest[0] != x {
      WrittenRank(rank + 1, blank, rest[1..], x);
    }
  }

  /** The two definitions coincide on a permutation. */
  lemma RankingsAgree(list: seq<int>, blank: seq<int>)
    requires IsPermutation(list, |blank|)
    ensures WriteRanks(0, blank, list) == RankingBySearch(list)
  {
    forall x | 0 <= x < |list| ensures WriteRanks(0, blank, list)[x] == Position(list, x) {
      WrittenRank(0, blank, list, x);
    }
  }

  /** The paper's first definition of ranking. It takes linear time, because the writes run on an array. */
  opaque function Ranking(list: seq<int>): (ranks: seq<int>)
    ensures |ranks| == |list|
    ensures IsPermutation(list, |list|) ==> ranks == RankingBySearch(list)
    ensures IsPermutation(list, |list|) ==> forall x | 0 <= x < |list| :: ranks[x] == Position(list, x)
  {
    var blank := seq(|list|, _ => 0);
    assert IsPermutation(list, |list|) ==> WriteRanks(0, blank, list) == RankingBySearch(list) by {
      if IsPermutation(list, |list|) {
        RankingsAgree(list, blank);
      }
    }
    WriteRanks(0, blank, list)
  } by method {
    reveal Ranking;
    ghost var blank := seq(|list|, _ => 0);
    var table := new int[|list|](_ => 0);
    for rank := |list| downto 0
      invariant table[..] == WriteRanks(rank, blank, list[rank..])
    {
      assert list[rank..][1..] == list[rank + 1..];
      if 0 <= list[rank] < |list| {
        table[list[rank]] := rank;
      }
    }
    assert list[0..] == list;
    return table[..];
  }
}
