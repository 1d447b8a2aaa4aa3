/** Who takes part, and what each of them wants. */
module Spec.Markets {
  /**
    * Participants are numbered from 0 on each side. `choices` names participants of the other side, best first, and
    * `ranks[i]` is the rank of `choices[i]`. A lower rank is better, and equal ranks are a tie.
    */
  datatype Participant = Participant(capacity: int, choices: seq<int>, ranks: seq<int>)

  datatype Market = Market(applicants: seq<Participant>, hosts: seq<Participant>)

  ghost predicate Distinct<T>(items: seq<T>) {
    forall i, j | 0 <= i < j < |items| :: items[i] != items[j]
  }

  /** `others` is the size of the other side. */
  ghost predicate WellFormedParticipant(p: Participant, others: int) {
    && p.capacity >= 0
    && (forall i | 0 <= i < |p.choices| :: 0 <= p.choices[i] < others)
    && Distinct(p.choices)
    && |p.ranks| == |p.choices|
    && (forall i, j | 0 <= i < j < |p.ranks| :: p.ranks[i] <= p.ranks[j])
  }

  ghost predicate WellFormedSide(side: seq<Participant>, others: int) {
    forall i | 0 <= i < |side| :: WellFormedParticipant(side[i], others)
  }

  ghost predicate WellFormed(m: Market) {
    WellFormedSide(m.applicants, |m.hosts|) && WellFormedSide(m.hosts, |m.applicants|)
  }

  /** No list has a tie. */
  ghost predicate Strict(m: Market) {
    && (forall a | 0 <= a < |m.applicants| :: Distinct(m.applicants[a].ranks))
    && (forall h | 0 <= h < |m.hosts| :: Distinct(m.hosts[h].ranks))
  }

  /** Where `x` first stands in `items`, or `|items|` if it is not there. */
  opaque function Position(items: seq<int>, x: int): (i: nat)
    ensures i <= |items|
    ensures i < |items| <==> x in items
    ensures i < |items| ==> items[i] == x
  {
    if items == [] || items[0] == x then 0 else 1 + Position(items[1..], x)
  }

  /** `p` lists both `x` and `y`, and ranks `x` strictly better. */
  ghost predicate Prefers(p: Participant, x: int, y: int) {
    var i, j := Position(p.choices, x), Position(p.choices, y);
    x in p.choices && y in p.choices && |p.ranks| == |p.choices| && p.ranks[i] < p.ranks[j]
  }

  /** `q` is `p` with some or all of its ties broken, in any way. */
  ghost predicate Refines(q: Participant, p: Participant) {
    && q.capacity == p.capacity
    && (forall x :: x in q.choices <==> x in p.choices)
    && (forall x, y | Prefers(p, x, y) :: Prefers(q, x, y))
  }

  ghost predicate BreaksTies(drawn: Market, given: Market) {
    && |drawn.applicants| == |given.applicants|
    && |drawn.hosts| == |given.hosts|
    && (forall a | 0 <= a < |given.applicants| :: Refines(drawn.applicants[a], given.applicants[a]))
    && (forall h | 0 <= h < |given.hosts| :: Refines(drawn.hosts[h], given.hosts[h]))
  }

  /** The same market with the sides exchanged. */
  ghost function Flipped(m: Market): Market {
    Market(m.hosts, m.applicants)
  }

  /** The number of entries in all lists of a side. */
  ghost function Entries(side: seq<Participant>): nat {
    if side == [] then 0 else Entries(side[..|side| - 1]) + |side[|side| - 1].choices|
  }

  /** Participants plus list entries: what time and memory are measured against. */
  ghost function Size(m: Market): nat {
    |m.applicants| + |m.hosts| + Entries(m.applicants) + Entries(m.hosts)
  }
}
