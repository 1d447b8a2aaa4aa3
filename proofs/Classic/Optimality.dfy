include "Permutations.dfy"

/** What follows from the paper's optiA, and what keeps it true. */
module Classic.Optimality {
  import opened Spec.Markets
  import opened Definitions
  import opened Permutations

  /** Section 5.1: optiA A ⟶ pessiB A. */
  lemma OptimalIsPessimal(p: Problem, next: seq<int>)
    requires Complete(p) && InRange(p, next) && ProposerOptimal(p, next)
    ensures ReceiverPessimal(p, next)
  {
    hide Choice;
    forall other, a, rival |
      StableMatching(p, other) && 0 <= a < p.n && 0 <= rival < p.n && Choice(p, next, a) == Choice(p, other, rival)
      ensures !Before(p.receivers[Choice(p, next, a)], a, rival)
    {
      assert !Before(p.proposers[a], Choice(p, other, a), Choice(p, next, a)) by { reveal ProposerOptimal; }
      assert Matching(p, other, Below(p.n)) && !Unstable(p, other, a, rival) by { reveal StableMatching; }
      assert a in Below(p.n) && rival in Below(p.n);
    }
    reveal ReceiverPessimal;
  }

  /** Nobody does better than a first choice. */
  lemma FirstChoicesAreOptimal(p: Problem, next: seq<int>)
    requires Complete(p) && InRange(p, next) && forall a | 0 <= a < p.n :: next[a] == 0
    ensures ProposerOptimal(p, next)
  {
    reveal ProposerOptimal;
    forall a | 0 <= a < p.n ensures Position(p.proposers[a], Choice(p, next, a)) == 0 {
      PositionOfChoice(p, next, a);
    }
  }

  /**
    * Lemma 3: a proposer who loses to a rival has that receiver in no stable matching, and so may move on. The paper
    * does not ask that the list goes on, because Isabelle gives an index past the end some value. Lemma 2 supplies it.
    */
  lemma RejectionKeepsOptimality(p: Problem, next: seq<int>, a: int, rival: int)
    requires Complete(p) && InRange(p, next) && 0 <= a < p.n && 0 <= rival < p.n && next[a] + 1 < p.n
    requires Choice(p, next, rival) == Choice(p, next, a) && Before(p.receivers[Choice(p, next, rival)], rival, a)
    requires ProposerOptimal(p, next)
    ensures ProposerOptimal(p, next[a := next[a] + 1])
  {
    hide Choice;
    var after := next[a := next[a] + 1];
    forall other, x | StableMatching(p, other) && 0 <= x < p.n
      ensures !Before(p.proposers[x], Choice(p, other, x), Choice(p, after, x))
    {
      assert !Before(p.proposers[x], Choice(p, other, x), Choice(p, next, x)) by { reveal ProposerOptimal; }
      assert Choice(p, other, a) != Choice(p, next, rival) by {
        OptimalIsPessimal(p, next);
        reveal ReceiverPessimal;
      }
      PositionOfChoice(p, next, x);
      PositionOfChoice(p, after, x);
    }
    reveal ProposerOptimal;
  }
}
