include "Buckets.dfy"

/** Spreads one applicant's bucket over a table with a cell for each host, to be read in the order of its own list. */
module Lists.Stamps {
  import opened Spec.Markets
  import opened Spec.Arrays
  import opened Buckets
  import opened Mentions
  import opened Spots
  import opened Views

  /** Clearing only an applicant's own choices keeps its cost independent of the number of hosts. */
  method Clear(row: array<int32>, at: array<int32>, ghost choices: seq<int>) returns (ghost steps: nat)
    requires HoldsNumbers(row, choices) && row != at && forall i | 0 <= i < |choices| :: 0 <= choices[i] < at.Length
    modifies at
    ensures steps == |choices| && forall i | 0 <= i < |choices| :: at[choices[i]] == -1
  {
    steps := 0;
    for i := 0 to row.Length as int32
      invariant steps == i as int && forall j | 0 <= j < steps :: at[choices[j]] == -1
    {
      at[row[i]], steps := -1, steps + 1;
    }
  }

  /** Writes into `at[h]` where host `h` lists `a`, if it does. */
  method Stamp(at: array<int32>, spots: array<int32>, start: int32, end: int32,
               wide: bool, firsts: array<int32>, owners: array<int32>,
               ghost book: Book, ghost sorted: seq<int32>, ghost hosts: seq<Participant>, ghost a: int)
    returns (ghost steps: nat)
    requires book == Book(wide, firsts[..], owners[..]) && NumbersLists(book, hosts)
    requires IsBucket(book, sorted, start as int, end as int, hosts, a) && |sorted| == spots.Length
    requires 0 <= start && forall k | start as int <= k < spots.Length :: spots[k] == sorted[k]
    requires at.Length == |hosts| && at != spots && at != firsts && at != owners
    modifies at
    ensures steps == end as int - start as int
    ensures forall h {:trigger at[h]} | 0 <= h < |hosts| ::
              if a in hosts[h].choices then IsMention(hosts, Mention(a, h, at[h] as int)) else at[h] == old(at[h])
  {
    reveal IsBucket;
    steps := 0;
    for k := start to end
      invariant steps == (k - start) as int
      invariant forall h | 0 <= h < |hosts| && a !in hosts[h].choices :: at[h] == old(at[h])
      invariant forall j | start as int <= j < k as int ::
          var h := MentionOf(book, a, sorted[j]).host; IsMention(hosts, Mention(a, h, at[h] as int))
    {
      var spot := spots[k];
      ReadSpot(book, hosts, a, sorted[k]);
      var h := owners[PageOf(wide, spot)];
      at[h], steps := spot - firsts[h], steps + 1;
    }
  }

  /** For each host that `a` lists, `at` says where that host lists `a`, or -1. */
  opaque ghost predicate Locates(at: seq<int32>, m: Market, a: nat)
    requires WellFormed(m) && a < |m.applicants| && |at| == |m.hosts|
  {
    var choices := m.applicants[a].choices;
    forall i {:trigger Standing(m, a, i)} | 0 <= i < |choices| :: at[choices[i]] as int == Standing(m, a, i)
  }

  method Locate(row: array<int32>, at: array<int32>, spots: array<int32>, start: int32, end: int32,
                wide: bool, firsts: array<int32>, owners: array<int32>,
                ghost book: Book, ghost sorted: seq<int32>, ghost m: Market, ghost a: nat)
    returns (ghost steps: nat)
    requires WellFormed(m) && a < |m.applicants| && HoldsNumbers(row, m.applicants[a].choices)
    requires book == Book(wide, firsts[..], owners[..]) && NumbersLists(book, m.hosts)
    requires IsBucket(book, sorted, start as int, end as int, m.hosts, a) && |sorted| == spots.Length
    requires 0 <= start && forall k | start as int <= k < spots.Length :: spots[k] == sorted[k]
    requires at.Length == |m.hosts| && at !in {row, spots, firsts, owners}
    modifies at
    ensures Locates(at[..], m, a) && start <= end && steps == row.Length + end as int - start as int
  {
    ghost var choices := m.applicants[a].choices;
    var clearSteps := Clear(row, at, choices);
    assert firsts[..] == book.firsts && owners[..] == book.owners;
    var stampSteps := Stamp(at, spots, start, end, wide, firsts, owners, book, sorted, m.hosts, a);
    steps := clearSteps + stampSteps;
    forall i | 0 <= i < |choices|
      ensures at[choices[i]] as int == Standing(m, a, i)
    {
      var h := choices[i];
      if a in m.hosts[h].choices {
        PositionOfEntry(m.hosts[h].choices, at[h] as int);
      }
    }
    reveal Locates;
  }
}
