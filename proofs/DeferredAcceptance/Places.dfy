include "Receivers.dfy"

/**
  * How the cells of each side change when host `h` takes applicant `a`, who stands at `position` of a list whose marks
  * begin at `start`.
  */
module DeferredAcceptance.Places {
  import opened Spec.Arrays
  import opened Receivers

  /** Finds a full host's worst partner. Cutoffs only move up the list, so all searches together pass over it once. */
  method LastMark(held: array<bool>, start: int32, from: int32, ghost known: int32)
    returns (found: int32, ghost steps: nat)
    requires 0 <= start && 0 <= known < from && start as int + from as int <= held.Length <= MAX_LENGTH
    requires held[start + known]
    ensures IsLastMark(held[..], start as int, from as int, found as int) && steps < (from - found) as int
  {
    found, steps := from - 1, 0;
    while !held[start + found]
      invariant known <= found < from && steps < (from - found) as int
      invariant forall k | (start + found) as int < k < (start + from) as int :: !held[k]
      decreases found
    {
      found, steps := found - 1, steps + 1;
    }
  }

  method FillPlace(held: array<bool>, room: array<int32>, cutoff: array<int32>, h: int32, start: int32, position: int32)
    returns (ghost newCutoff: int32, ghost steps: nat)
    requires room != cutoff && 0 <= h as int < room.Length == cutoff.Length && room[h] > 0
    requires 0 <= start && 0 <= position < cutoff[h] && start as int + cutoff[h] as int <= held.Length <= MAX_LENGTH
    modifies held, room, cutoff
    ensures held[..] == old(held[..])[start as int + position as int := true]
    ensures room[..] == old(room[..][h := room[h] - 1]) && cutoff[..] == old(cutoff[..])[h := newCutoff]
    ensures if old(room[h]) > 1 then newCutoff == old(cutoff[h])
            else IsLastMark(held[..], start as int, old(cutoff[h]) as int, newCutoff as int)
    ensures steps <= old(cutoff[h]) as int - newCutoff as int
  {
    held[start + position] := true;
    room[h], steps := room[h] - 1, 0;
    if room[h] == 0 {
      cutoff[h], steps := LastMark(held, start, cutoff[h], position);
    }
    newCutoff := cutoff[h];
  }

  method ReplaceWorst(held: array<bool>, cutoff: array<int32>, h: int32, start: int32, position: int32)
    returns (ghost newCutoff: int32, ghost steps: nat)
    requires 0 <= h as int < cutoff.Length
    requires 0 <= start && 0 <= position < cutoff[h] && start as int + cutoff[h] as int < held.Length <= MAX_LENGTH
    modifies held, cutoff
    ensures held[..] == old(held[..][start as int + cutoff[h] as int := false][start as int + position as int := true])
    ensures cutoff[..] == old(cutoff[..])[h := newCutoff]
    ensures IsLastMark(held[..], start as int, old(cutoff[h]) as int, newCutoff as int)
    ensures steps <= old(cutoff[h]) as int - newCutoff as int
  {
    held[start + cutoff[h]] := false;
    held[start + position] := true;
    cutoff[h], steps := LastMark(held, start, cutoff[h], position);
    newCutoff := cutoff[h];
  }

  method SpendPlace(next: array<int32>, room: array<int32>, a: int32)
    requires next != room && 0 <= a as int < next.Length == room.Length && next[a] as int < MAX_LENGTH && room[a] > 0
    modifies next, room
    ensures next[..] == old(next[..][a := next[a] + 1]) && room[..] == old(room[..][a := room[a] - 1])
  {
    next[a] := next[a] + 1;
    room[a] := room[a] - 1;
  }
}
