include "../Spec/Arrays.dfy"

/** .NET's parallel loop. Its contract is tested, not proved. The body is in src/StableMatching.Kernel/Threads.cs. */
module Primitives.Threads {
  import opened Spec.Arrays

  /** Whether every part passes. A function writes to nothing that it did not allocate, so the threads cannot race. */
  method {:extern} All(parts: int32, threads: int32, passes: int32 ~> bool) returns (all: bool)
    requires parts >= 0 && threads >= 1
    requires forall part | 0 <= part < parts :: passes.requires(part)
    ensures all <==> forall part | 0 <= part < parts :: old(passes(part))
}
