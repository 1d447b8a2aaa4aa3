include "../Spec/Arrays.dfy"

/** .NET's vector search. Its contract is tested, not proved. The body is in src/StableMatching.Kernel/Search.cs. */
module Primitives.Search {
  import opened Spec.Arrays

  /** Where `value` first stands among the first `count` items, or -1 if it is not there. */
  method {:extern} IndexOf(items: array<int32>, count: int32, value: int32) returns (index: int32)
    requires 0 <= count as int <= items.Length
    ensures -1 <= index < count && (index >= 0 ==> items[index] == value)
    ensures forall i | 0 <= i < (if index < 0 then count else index) as int :: items[i] != value
}
