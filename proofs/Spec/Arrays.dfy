include "Stability.dfy"

/** How the arrays that C# passes and receives stand for a market and for pairs. */
module Spec.Arrays {
  import opened Markets
  import opened Stability

  const MAX_LENGTH := 0x7FFF_FFC7

  newtype {:nativeType "int"} int32 = x: int | -0x8000_0000 <= x < 0x8000_0000

  /** C#'s `int[][]`, in which a row can be null. */
  type Rows = array<array?<int32>>

  /** One side of a market. A list whose ranks are null, or all lists if `ranks` is, has no ties. */
  datatype Side = Side(capacities: array<int32>, choices: Rows, ranks: array?<array?<int32>>)

  /** Pair k is `applicants[k]` with `hosts[k]`. */
  datatype PairList = PairList(applicants: array<int32>, hosts: array<int32>)

  ghost function Storage(side: Side): set<object?>
    reads side.choices, side.ranks
  {
    {side.capacities as object?, side.choices, side.ranks}
    + (set i | 0 <= i < side.choices.Length :: side.choices[i] as object?)
    + (set i | side.ranks != null && 0 <= i < side.ranks.Length :: side.ranks[i] as object?)
  }

  /** True of every .NET array, and so the only thing that an entry point requires. */
  ghost predicate Addressable(items: array?<int32>) {
    items != null ==> items.Length <= MAX_LENGTH
  }

  ghost predicate AddressableRows(rows: array?<array?<int32>>)
    reads rows
  {
    rows != null ==> rows.Length <= MAX_LENGTH && forall i | 0 <= i < rows.Length :: Addressable(rows[i])
  }

  ghost predicate AddressableSide(side: Side)
    reads side.choices, side.ranks
  {
    Addressable(side.capacities) && AddressableRows(side.choices) && AddressableRows(side.ranks)
  }

  /** Everyone has a capacity and a list. */
  ghost predicate Shaped(side: Side)
    reads side.choices
  {
    && side.capacities.Length == side.choices.Length
    && (side.ranks != null ==> side.ranks.Length == side.choices.Length)
    && (forall i | 0 <= i < side.choices.Length :: side.choices[i] != null)
  }

  opaque ghost function Numbers(items: seq<int32>): (numbers: seq<int>)
    ensures |numbers| == |items| && forall i | 0 <= i < |items| :: numbers[i] == items[i] as int
  {
    seq(|items|, i requires 0 <= i < |items| => items[i] as int)
  }

  /** The ranks of a list without ties: 1, 2, 3 and so on. */
  opaque ghost function Counting(length: nat): (ranks: seq<int>)
    ensures |ranks| == length && forall i | 0 <= i < length :: ranks[i] == i + 1
  {
    seq(length, i => i + 1)
  }

  ghost function ParticipantAt(side: Side, i: int): Participant
    requires Shaped(side) && 0 <= i < side.choices.Length
    reads side.choices, side.ranks, Storage(side)
  {
    var choices := Numbers(side.choices[i][..]);
    var ranks := if side.ranks == null || side.ranks[i] == null then Counting(|choices|) else Numbers(side.ranks[i][..]);
    Participant(side.capacities[i] as int, choices, ranks)
  }

  opaque ghost function Participants(side: Side): (all: seq<Participant>)
    requires Shaped(side)
    reads side.choices, side.ranks, Storage(side)
    ensures |all| == side.choices.Length
  {
    seq(side.choices.Length,
    i requires Shaped(side) && 0 <= i < side.choices.Length reads side.choices, side.ranks, Storage(side)
    => ParticipantAt(side, i))
  }

  ghost function MarketOf(applicants: Side, hosts: Side): Market
    requires Shaped(applicants) && Shaped(hosts)
    reads applicants.choices, applicants.ranks, Storage(applicants), hosts.choices, hosts.ranks, Storage(hosts)
  {
    Market(Participants(applicants), Participants(hosts))
  }

  /** Exactly the inputs that entry points accept: a well-formed market whose entries fit one array per side. */
  ghost predicate ValidInput(applicants: Side, hosts: Side)
    reads applicants.choices, applicants.ranks, Storage(applicants), hosts.choices, hosts.ranks, Storage(hosts)
  {
    && Shaped(applicants) && Shaped(hosts)
    && var m := MarketOf(applicants, hosts);
    WellFormed(m) && Entries(m.applicants) <= MAX_LENGTH && Entries(m.hosts) <= MAX_LENGTH
  }

  opaque ghost function PairsIn(list: PairList): (pairs: seq<Pair>)
    requires list.applicants.Length == list.hosts.Length
    reads list.applicants, list.hosts
    ensures |pairs| == list.hosts.Length
    ensures forall k | 0 <= k < |pairs| :: pairs[k] == Pair(list.applicants[k] as int, list.hosts[k] as int)
  {
    var applicants, hosts := list.applicants[..], list.hosts[..];
    seq(|hosts|, k requires 0 <= k < |hosts| => Pair(applicants[k] as int, hosts[k] as int))
  }

  ghost function SetOf<T(!new)>(items: seq<T>): set<T> {
    set item <- items
  }
}
