include "Definitions.dfy"

/** How Algorithms 1 to 5 run the paper's test Q ! b ⊢ a < a'. Algorithm 6 replaces the search with a table. */
module Classic.Comparison {
  import opened Spec.Markets
  import opened Definitions

  /** Before, by one search that stops at whichever of the two it meets first. */
  predicate ComesFirst(list: seq<int>, x: int, y: int) {
    Before(list, x, y)
  } by method {
    for i := 0 to |list|
      invariant Before(list, x, y) <==> Before(list[i..], x, y)
    {
      reveal Position;
      if list[i] == x || list[i] == y {
        return list[i] != y;
      }
      assert list[i..][1..] == list[i + 1..];
    }
    return false;
  }
}
