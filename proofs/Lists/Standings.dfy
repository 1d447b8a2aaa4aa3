include "Buckets.dfy"

/** Builds the rank table in linear time and memory, without ever searching a host's list. */
module Lists.Standings {
  import opened Spec.Markets
  import opened Spec.Arrays
  import opened Allocation
  import opened Buckets
  import opened Mentions
  import opened Views

  method Offsets(rows: Rows, ghost side: seq<Participant>)
    returns (starts: array<int32>, total: int32, ghost steps: nat)
    requires HoldsChoices(rows, side) && Entries(side) <= MAX_LENGTH
    ensures fresh(starts) && AreOffsets(starts[..], side) && total as int == Entries(side) && steps <= 2 * |side|
  {
    starts := NewArray(rows.Length as int32);
    total, steps := 0, starts.Length;
    OffsetEnds(side);
    for i := 0 to rows.Length as int32
      modifies starts
      invariant total as int == Offset(side, i as int) && steps == |side| + i as int
      invariant forall j | 0 <= j < i as int :: starts[j] as int == Offset(side, j)
    {
      OffsetStep(side, i as int);
      ListFits(side, i as int);
      starts[i] := total;
      total, steps := total + rows[i].Length as int32, steps + 1;
    }
  }

  ghost predicate Blank(at: array<int32>)
    reads at
  {
    forall h | 0 <= h < at.Length :: at[h] == -1
  }

  /** `at[h]` is where host `h` lists `a`, or -1. */
  ghost predicate Locates(at: array<int32>, hosts: seq<Participant>, a: int)
    reads at
  {
    && at.Length == |hosts|
    && forall h {:trigger at[h]} | 0 <= h < |hosts| ::
         if at[h] == -1 then a !in hosts[h].choices else IsMention(hosts, Mention(a, h, at[h] as int))
  }

  method Stamp(
    at: array<int32>, spots: array<Spot>, start: int32, end: int32, ghost hosts: seq<Participant>, ghost a: int)
    returns (ghost steps: nat)
    requires Blank(at) && at.Length == |hosts| && IsBucket(spots[..], start as int, end as int, hosts, a)
    modifies at
    ensures Locates(at, hosts, a) && steps == end as int - start as int
  {
    reveal IsBucket;
    steps := 0;
    for k := start to end
      invariant steps == (k - start) as int
      invariant forall h | 0 <= h < |hosts| && at[h] != -1 :: IsMention(hosts, Mention(a, h, at[h] as int))
      invariant forall j | start as int <= j < k as int :: at[HostOf(spots[j])] != -1
    {
      var spot := spots[k];
      at[HostOf(spot)], steps := PositionOf(spot), steps + 1;
    }
  }

  /** Clearing only the stamped hosts keeps the cost of an applicant independent of the number of hosts. */
  method Unstamp(
    at: array<int32>, spots: array<Spot>, start: int32, end: int32, ghost hosts: seq<Participant>, ghost a: int)
    returns (ghost steps: nat)
    requires Locates(at, hosts, a) && IsBucket(spots[..], start as int, end as int, hosts, a)
    modifies at
    ensures Blank(at) && steps == end as int - start as int
  {
    reveal IsBucket;
    steps := 0;
    for k := start to end
      invariant steps == (k - start) as int
      invariant forall h | 0 <= h < |hosts| && at[h] != -1 :: a in hosts[h].choices
      invariant forall j | start as int <= j < k as int :: at[HostOf(spots[j])] == -1
    {
      at[HostOf(spots[k])], steps := -1, steps + 1;
    }
  }

  /** The standings of the applicants before `a`, laid end to end. */
  opaque ghost predicate StandingsBefore(standings: seq<int32>, m: Market, a: nat)
    requires WellFormed(m) && a <= |m.applicants|
  {
    forall b, i {:trigger Standing(m, b, i)} | 0 <= b < a && 0 <= i < |m.applicants[b].choices| ::
      Offset(m.applicants, b) + i < |standings| && standings[Offset(m.applicants, b) + i] as int == Standing(m, b, i)
  }

  lemma ExtendStandings(before: seq<int32>, after: seq<int32>, m: Market, a: nat)
    requires WellFormed(m) && a < |m.applicants| && StandingsBefore(before, m, a)
    requires Offset(m.applicants, a) + |m.applicants[a].choices| <= |before| == |after|
    requires forall k | 0 <= k < Offset(m.applicants, a) :: after[k] == before[k]
    requires forall i {:trigger Standing(m, a, i)} | 0 <= i < |m.applicants[a].choices| ::
               after[Offset(m.applicants, a) + i] as int == Standing(m, a, i)
    ensures StandingsBefore(after, m, a + 1)
  {
    reveal StandingsBefore;
    forall b | 0 <= b < a
      ensures Offset(m.applicants, b) + |m.applicants[b].choices| <= Offset(m.applicants, a)
    {
      OffsetsApart(m.applicants, b, a);
    }
  }

  lemma AllStandings(standings: seq<int32>, m: Market)
    requires WellFormed(m) && StandingsBefore(standings, m, |m.applicants|) && |standings| == Entries(m.applicants)
    ensures AreStandings(standings, m)
  {
    reveal StandingsBefore, AreStandings;
    forall a | 0 <= a < |m.applicants|
      ensures Offset(m.applicants, a) + |m.applicants[a].choices| <= |standings|
    {
      ListFits(m.applicants, a);
    }
  }

  method CopyStandings(
    row: array<int32>, at: array<int32>, standings: array<int32>, offset: int32, ghost m: Market, ghost a: nat)
    returns (ghost steps: nat)
    requires WellFormed(m) && a < |m.applicants| && HoldsNumbers(row, m.applicants[a].choices)
    requires offset as int == Offset(m.applicants, a) && standings.Length == Entries(m.applicants) <= MAX_LENGTH
    requires Locates(at, m.hosts, a) && StandingsBefore(standings[..], m, a) && standings != at && standings != row
    modifies standings
    ensures StandingsBefore(standings[..], m, a + 1) && steps == row.Length
  {
    ListFits(m.applicants, a);
    steps := 0;
    for i := 0 to row.Length as int32
      invariant steps == i as int
      invariant forall k | 0 <= k < offset as int :: standings[k] == old(standings[k])
      invariant forall j {:trigger Standing(m, a, j)} | 0 <= j < steps ::
          standings[offset as int + j] as int == Standing(m, a, j)
    {
      var h := row[i];
      if at[h] != -1 {
        PositionOfEntry(m.hosts[h].choices, at[h] as int);
      }
      standings[offset + i], steps := at[h], steps + 1;
    }
    ExtendStandings(old(standings[..]), standings[..], m, a);
  }

  method FindStandings(applicants: Rows, hosts: Rows, ghost m: Market)
    returns (starts: array<int32>, standings: array<int32>, ghost steps: nat)
    requires WellFormed(m) && HoldsChoices(applicants, m.applicants) && HoldsChoices(hosts, m.hosts)
    requires Entries(m.applicants) <= MAX_LENGTH && Entries(m.hosts) <= MAX_LENGTH
    ensures fresh(starts) && fresh(standings) && starts != standings
    ensures AreOffsets(starts[..], m.applicants) && AreStandings(standings[..], m) && steps <= 6 * Size(m)
  {
    var spots, ends, sortSteps := SortMentions(hosts, applicants.Length as int32, m.hosts);
    ghost var sortedSpots, sortedEnds := spots[..], ends[..];
    var total;
    starts, total, steps := Offsets(applicants, m.applicants);
    var at, blankSteps := NewFilled(hosts.Length as int32, -1);
    standings := NewArray(total);
    steps := steps + sortSteps + blankSteps + standings.Length;
    ghost var setupSteps := steps;

    var start := 0 as int32;
    OffsetEnds(m.applicants);
    assert StandingsBefore(standings[..], m, 0) by {
      reveal StandingsBefore;
    }
    for a := 0 to applicants.Length as int32
      modifies at, standings
      invariant Blank(at) && StandingsBefore(standings[..], m, a as int)
      invariant start as int == Start(AllMentions(m.hosts), a as int)
      invariant steps == setupSteps + a as int + 2 * start as int + Offset(m.applicants, a as int)
    {
      assert spots[..] == sortedSpots;
      ReadBucket(sortedSpots, sortedEnds, m.hosts, a as int);
      var stampSteps := Stamp(at, spots, start, ends[a], m.hosts, a as int);
      var copySteps := CopyStandings(applicants[a], at, standings, starts[a], m, a as int);
      var unstampSteps := Unstamp(at, spots, start, ends[a], m.hosts, a as int);
      OffsetStep(m.applicants, a as int);
      start, steps := ends[a], steps + 1 + stampSteps + copySteps + unstampSteps;
    }
    AllStandings(standings[..], m);
  }
}
