include "../Spec/Arrays.dfy"

/** New arrays. */
module Lists.Allocation {
  import opened Spec.Arrays

  /** For arrays that are written before they are read. Only `enforce-determinism` needs the initialiser. */
  method NewArray(length: int32) returns (items: array<int32>)
    requires length >= 0
    ensures fresh(items) && items.Length == length as int
  {
    items := new int32[length](_ => 0);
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
}
