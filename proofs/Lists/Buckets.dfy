include "Allocation.dfy"
include "Mentions.dfy"

/** Tells each applicant who lists it and where, by a counting sort that reads the hosts' lists in order. */
module Lists.Buckets {
  import opened Spec.Markets
  import opened Spec.Arrays
  import opened Allocation
  import opened Mentions
  import opened Views

  /** A host and a position in its list. One word costs one cache miss, and unsigned division compiles to a shift. */
  newtype {:nativeType "ulong"} Spot = x: int | 0 <= x < 0x4000_0000_0000_0000

  function HostOf(spot: Spot): int32 {
    (spot / 0x8000_0000) as int32
  }

  function PositionOf(spot: Spot): int32 {
    (spot % 0x8000_0000) as int32
  }

  opaque function SpotAt(host: int32, position: int32): (spot: Spot)
    requires host >= 0 && position >= 0
    ensures HostOf(spot) == host && PositionOf(spot) == position
  {
    host as Spot * 0x8000_0000 + position as Spot
  }

  ghost function MentionOf(a: int, spot: Spot): Mention {
    Mention(a, HostOf(spot) as int, PositionOf(spot) as int)
  }

  /** `spots[start..end]` are all the spots at which hosts list `a`. */
  opaque ghost predicate IsBucket(spots: seq<Spot>, start: int, end: int, hosts: seq<Participant>, a: int) {
    && 0 <= start <= end <= |spots|
    && (forall k | start <= k < end :: IsMention(hosts, MentionOf(a, spots[k])))
    && (forall h | 0 <= h < |hosts| && a in hosts[h].choices ::
          exists k | start <= k < end :: HostOf(spots[k]) as int == h)
  }

  ghost predicate HoldsBucket(spots: seq<Spot>, start: nat, end: int, bucket: seq<Mention>, a: int) {
    && start + |bucket| == end <= |spots|
    && forall k | start <= k < end :: MentionOf(a, spots[k]) == bucket[k - start]
  }

  /** The first `k` mentions are in their buckets, and `ends` says how far each bucket has got. */
  opaque ghost predicate Sorted(spots: seq<Spot>, ends: seq<int32>, all: seq<Mention>, k: nat) {
    && k <= |all| == |spots| <= MAX_LENGTH
    && forall a {:trigger ends[a]} | 0 <= a < |ends| ::
         HoldsBucket(spots, Start(all, a), ends[a] as int, Bucket(all, a, k), a)
  }

  lemma SortOne(spots: seq<Spot>, ends: seq<int32>, all: seq<Mention>, k: nat, a: nat, spot: Spot)
    requires Sorted(spots, ends, all, k) && k < |all| && a < |ends| && all[k] == MentionOf(a, spot)
    ensures 0 <= ends[a] as int < |spots| <= MAX_LENGTH
    ensures Sorted(spots[ends[a] as int := spot], ends[a := ends[a] + 1], all, k + 1)
  {
    reveal Sorted;
    BucketFits(all, a, a + 1, k + 1);
    var spots', ends' := spots[ends[a] as int := spot], ends[a := ends[a] + 1];
    forall b | 0 <= b < |ends|
      ensures HoldsBucket(spots', Start(all, b), ends'[b] as int, Bucket(all, b, k + 1), b)
    {
      assert HoldsBucket(spots, Start(all, b), ends[b] as int, Bucket(all, b, k), b);
      if a < b {
        BucketFits(all, a, b, k + 1);
      } else if b < a {
        BucketFits(all, b, a, k);
      }
    }
  }

  /** Each bucket starts where the one before ends. */
  lemma ReadBucket(spots: seq<Spot>, ends: seq<int32>, hosts: seq<Participant>, a: nat)
    requires Sorted(spots, ends, AllMentions(hosts), Entries(hosts)) && a < |ends|
    ensures IsBucket(spots, Start(AllMentions(hosts), a), ends[a] as int, hosts, a)
    ensures ends[a] as int == Start(AllMentions(hosts), a + 1)
  {
    var all := AllMentions(hosts);
    var start, end, bucket := Start(all, a), ends[a] as int, Bucket(all, a, |all|);
    assert HoldsBucket(spots, start, end, bucket, a) by {
      reveal Sorted;
    }
    BucketsApart(all, a, a + 1, |all|);
    BucketMembers(all, a, |all|);
    assert all[..|all|] == all;
    forall k | start <= k < end
      ensures IsMention(hosts, MentionOf(a, spots[k]))
    {
      assert bucket[k - start] in bucket;
    }
    forall h | 0 <= h < |hosts| && a in hosts[h].choices
      ensures exists k | start <= k < end :: HostOf(spots[k]) as int == h
    {
      var i := Position(hosts[h].choices, a);
      MentionAt(hosts, h, i);
      assert Mention(a, h, i) in bucket;
      var j :| 0 <= j < |bucket| && bucket[j] == Mention(a, h, i);
      assert HostOf(spots[start + j]) as int == h;
    }
    reveal IsBucket;
  }

  opaque ghost predicate Counted(counts: seq<int32>, all: seq<Mention>, k: nat) {
    k <= |all| && forall a {:trigger counts[a]} | 0 <= a < |counts| :: counts[a] as int == |Bucket(all, a, k)|
  }

  lemma CountOne(counts: seq<int32>, all: seq<Mention>, k: nat, a: nat)
    requires Counted(counts, all, k) && k < |all| <= MAX_LENGTH && all[k].applicant == a < |counts|
    ensures counts[a] as int < MAX_LENGTH && Counted(counts[a := counts[a] + 1], all, k + 1)
  {
    reveal Counted;
    BucketFits(all, a, a + 1, k + 1);
  }

  method CountRow(row: array<int32>, counts: array<int32>, ghost hosts: seq<Participant>, ghost h: nat)
    returns (ghost steps: nat)
    requires h < |hosts| && HoldsNumbers(row, hosts[h].choices) && row != counts
    requires WellFormedParticipant(hosts[h], counts.Length) && Entries(hosts) <= MAX_LENGTH
    requires Counted(counts[..], AllMentions(hosts), Offset(hosts, h))
    modifies counts
    ensures steps == row.Length && Counted(counts[..], AllMentions(hosts), Offset(hosts, h) + steps)
  {
    steps := 0;
    for i := 0 to row.Length as int32
      invariant steps == i as int && Counted(counts[..], AllMentions(hosts), Offset(hosts, h) + steps)
    {
      var a := row[i];
      MentionAt(hosts, h, steps);
      CountOne(counts[..], AllMentions(hosts), Offset(hosts, h) + steps, a as int);
      counts[a], steps := counts[a] + 1, steps + 1;
    }
  }

  method CountMentions(rows: Rows, applicants: int32, ghost hosts: seq<Participant>)
    returns (counts: array<int32>, total: int32, ghost steps: nat)
    requires HoldsChoices(rows, hosts) && WellFormedSide(hosts, applicants as int)
    requires applicants >= 0 && Entries(hosts) <= MAX_LENGTH
    ensures fresh(counts) && counts.Length == applicants as int && total as int == Entries(hosts)
    ensures Counted(counts[..], AllMentions(hosts), Entries(hosts))
    ensures steps == 2 * counts.Length + |hosts| + Entries(hosts)
  {
    counts, steps := NewFilled(applicants, 0);
    assert Counted(counts[..], AllMentions(hosts), 0) by {
      reveal Counted;
    }
    total := 0;
    OffsetEnds(hosts);
    for h := 0 to rows.Length as int32
      modifies counts
      invariant total as int == Offset(hosts, h as int) && Counted(counts[..], AllMentions(hosts), total as int)
      invariant steps == 2 * counts.Length + h as int + total as int
    {
      var rowSteps := CountRow(rows[h], counts, hosts, h as int);
      OffsetStep(hosts, h as int);
      ListFits(hosts, h as int);
      total, steps := total + rows[h].Length as int32, steps + 1 + rowSteps;
    }
  }

  method TurnCountsIntoStarts(counts: array<int32>, ghost all: seq<Mention>) returns (ghost steps: nat)
    requires Counted(counts[..], all, |all|) && Addressable(counts) && |all| <= MAX_LENGTH
    modifies counts
    ensures steps == counts.Length && forall a | 0 <= a < counts.Length :: counts[a] as int == Start(all, a)
  {
    reveal Counted;
    var start := 0 as int32;
    steps := 0;
    for a := 0 to counts.Length as int32
      invariant steps == a as int && start as int == Start(all, steps)
      invariant forall b {:trigger counts[b]} | 0 <= b < counts.Length ::
          counts[b] as int == if b < steps then Start(all, b) else |Bucket(all, b, |all|)|
    {
      BucketsApart(all, steps, steps + 1, |all|);
      counts[a], start, steps := start, start + counts[a], steps + 1;
    }
  }

  method SortRow(row: array<int32>, h: int32, spots: array<Spot>, ends: array<int32>, ghost hosts: seq<Participant>)
    returns (ghost steps: nat)
    requires 0 <= h as int < |hosts| && HoldsNumbers(row, hosts[h].choices) && row != ends
    requires WellFormedParticipant(hosts[h], ends.Length)
    requires Sorted(spots[..], ends[..], AllMentions(hosts), Offset(hosts, h as int))
    modifies spots, ends
    ensures steps == row.Length && Sorted(spots[..], ends[..], AllMentions(hosts), Offset(hosts, h as int) + steps)
  {
    ghost var all, offset := AllMentions(hosts), Offset(hosts, h as int);
    steps := 0;
    for i := 0 to row.Length as int32
      invariant steps == i as int && Sorted(spots[..], ends[..], all, offset + steps)
    {
      var a, spot := row[i], SpotAt(h, i);
      MentionAt(hosts, h as int, steps);
      SortOne(spots[..], ends[..], all, offset + steps, a as int, spot);
      var end := ends[a];
      spots[end] := spot;
      ends[a], steps := end + 1, steps + 1;
    }
  }

  /** `ReadBucket` says what the result means. */
  method SortMentions(rows: Rows, applicants: int32, ghost hosts: seq<Participant>)
    returns (spots: array<Spot>, ends: array<int32>, ghost steps: nat)
    requires HoldsChoices(rows, hosts) && WellFormedSide(hosts, applicants as int)
    requires 0 <= applicants as int <= MAX_LENGTH && Entries(hosts) <= MAX_LENGTH
    ensures fresh(spots) && fresh(ends) && ends.Length == applicants as int
    ensures Sorted(spots[..], ends[..], AllMentions(hosts), Entries(hosts))
    ensures steps == 3 * ends.Length + 2 * |hosts| + 3 * Entries(hosts)
  {
    var total;
    ends, total, steps := CountMentions(rows, applicants, hosts);
    var startSteps := TurnCountsIntoStarts(ends, AllMentions(hosts));
    spots := new Spot[total];
    steps := steps + startSteps + spots.Length;
    assert Sorted(spots[..], ends[..], AllMentions(hosts), 0) by {
      reveal Sorted;
    }
    OffsetEnds(hosts);
    for h := 0 to rows.Length as int32
      modifies spots, ends
      invariant Sorted(spots[..], ends[..], AllMentions(hosts), Offset(hosts, h as int))
      invariant steps == 3 * ends.Length + |hosts| + 2 * Entries(hosts) + h as int + Offset(hosts, h as int)
    {
      var rowSteps := SortRow(rows[h], h, spots, ends, hosts);
      OffsetStep(hosts, h as int);
      steps := steps + 1 + rowSteps;
    }
  }
}
