using System;
using System.Runtime.CompilerServices;

namespace StableMatching.Kernel.Primitives.Search;

/// <summary>The body of proofs/Primitives/Search.dfy. Dafny chooses the name of the class.</summary>
public partial class __default
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOf(int[] items, int count, int value) => items.AsSpan(0, count).IndexOf(value);
}
