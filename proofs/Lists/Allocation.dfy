include "../Spec/Arrays.dfy"

/** New arrays. */
module Lists.Allocation {
  import opened Spec.Arrays

  /** For arrays that are written before they are read. An initialiser would cost a BigInteger per cell. */
  method NewArray(length: int32) returns (items: array<int32>)
    requires length >= 0
    ensures fresh(items) && items.Length == length as int
  {
    items := new int32[length];
  }

  method NewFilled(length: int32, value: int32) returns (items: array<int32>, ghost steps: nat)
    requires length >= 0
    ensures fresh(items) && items.Length == length as int && steps == 2 * items.Length
    ensures forall i | 0 <= i < items.Length :: items[i] == value
  {
    items := NewArray(length);
    steps := items.Length;
    for i := 0 to length
      invariant steps == items.Length + i as int
      invariant forall j | 0 <= j < i as int :: items[j] == value
    {
      items[i], steps := value, steps + 1;
    }
  }

  method Copy(items: array<int32>) returns (copy: array<int32>, ghost steps: nat)
    requires items.Length <= MAX_LENGTH
    ensures fresh(copy) && copy[..] == items[..] && steps == 2 * items.Length
  {
    copy := NewArray(items.Length as int32);
    steps := copy.Length;
    for i := 0 to items.Length as int32
      invariant steps == copy.Length + i as int && forall j | 0 <= j < i as int :: copy[j] == items[j]
    {
      copy[i], steps := items[i], steps + 1;
    }
  }

  method NewMarks(length: int32) returns (marks: array<bool>, ghost steps: nat)
    requires length >= 0
    ensures fresh(marks) && marks.Length == length as int && steps == 2 * marks.Length
    ensures forall k | 0 <= k < marks.Length :: !marks[k]
  {
    marks := new bool[length];
    steps := marks.Length;
    for k := 0 to length
      invariant steps == marks.Length + k as int && forall j | 0 <= j < k as int :: !marks[j]
    {
      marks[k], steps := false, steps + 1;
    }
  }
}
