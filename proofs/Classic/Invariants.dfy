include "Optimality.dfy"
include "Rejections.dfy"

/** Sections 6.1 and 6.2: the invariant holds at the start, survives each action, and gives the postcondition. */
module Classic.Invariants {
  import opened Definitions
  import opened Optimality
  import opened Rejections

  /** The paper's invAM. */
  opaque ghost predicate Invariant(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p)
    ensures Invariant(p, next, matched) ==> InRange(p, next) && matched <= Below(p.n)
  {
    Matching(p, next, matched) && BetterChoicesRefuse(p, next, matched) && ProposerOptimal(p, next)
  }

  /** The paper's ∀a < n. preferred A a ⊆ A⟨M⟩, which is all that its counting arguments need of pref-match. */
  ghost predicate PreferredAreTaken(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && InRange(p, next)
  {
    forall a | 0 <= a < p.n :: Preferred(p, next, a) <= Taken(p, next, matched)
  }

  lemma InvariantGives(p: Problem, next: seq<int>, matched: set<int>)
    requires Complete(p) && Invariant(p, next, matched)
    ensures Matching(p, next, matched) && ProposerOptimal(p, next)
    ensures EarlierChoicesRefuse(p, next, matched) && PreferredAreTaken(p, next, matched)
  {
    hide Complete, Choice;
    reveal Invariant;
    BothFormsAgree(p, next, matched);
    forall a, b | 0 <= a < p.n && b in Preferred(p, next, a) ensures b in Taken(p, next, matched) {
      assert HoldsBetter(p, next, matched, b, a);
    }
  }

  /** The precondition establishes the invariant. */
  lemma InvariantAtStart(p: Problem, next: seq<int>)
    requires Complete(p) && |next| == p.n && forall a | 0 <= a < p.n :: next[a] == 0
    ensures Invariant(p, next, {})
  {
    reveal Invariant, Preferred;
    BothFormsAgree(p, next, {});
    FirstChoicesAreOptimal(p, next);
  }

  /** With everyone matched, the invariant implies the postcondition. */
  lemma InvariantAtEnd(p: Problem, next: seq<int>)
    requires Complete(p) && Invariant(p, next, Below(p.n))
    ensures Solved(p, next)
  {
    hide Complete, Matching;
    reveal Invariant;
    RefusalsGiveStability(p, next);
  }

  /** Lemma 4. */
  lemma MatchKeepsInvariant(p: Problem, next: seq<int>, matched: set<int>, a: int)
    requires Complete(p) && Invariant(p, next, matched) && 0 <= a < p.n && a !in matched
    requires Choice(p, next, a) !in Taken(p, next, matched)
    ensures Invariant(p, next, matched + {a})
  {
    hide Complete, Choice;
    reveal Invariant, BetterChoicesRefuse;
  }

  /** What swap and next share: `loser` moves on, and `winner` has the receiver that both chose. */
  lemma ContestKeepsRefusals(p: Problem, next: seq<int>, matched: set<int>, winner: int, loser: int)
    requires Complete(p) && InRange(p, next) && 0 <= winner < p.n && 0 <= loser < p.n && next[loser] + 1 < p.n
    requires Choice(p, next, winner) == Choice(p, next, loser)
    requires Before(p.receivers[Choice(p, next, winner)], winner, loser)
    requires EarlierChoicesRefuse(p, next, matched)
    ensures EarlierChoicesRefuse(p, next[loser := next[loser] + 1], matched - {loser} + {winner})
  {
    var after, held := next[loser := next[loser] + 1], matched - {loser} + {winner};
    forall a, b | 0 <= a < p.n && b in Preferred(p, after, a) ensures HoldsBetter(p, after, held, b, a) {
      MovingOn(p, next, loser, a);
      var better := winner;
      if b in Preferred(p, next, a) {
        assert HoldsBetter(p, next, matched, b, a);
        var rival :| rival in matched && 0 <= rival < p.n && b == Choice(p, next, rival)
                     && Before(p.receivers[b], rival, a);
        better := if rival == loser then winner else rival;
      }
      assert better in held && b == Choice(p, after, better) && Before(p.receivers[b], better, a);
    }
  }

  lemma ContestKeepsMatching(p: Problem, next: seq<int>, matched: set<int>, winner: int, loser: int)
    requires Complete(p) && Matching(p, next, matched) && 0 <= winner < p.n && 0 <= loser < p.n && next[loser] + 1 < p.n
    requires Choice(p, next, winner) == Choice(p, next, loser) && winner != loser
    requires winner in matched || loser in matched
    ensures Matching(p, next[loser := next[loser] + 1], matched - {loser} + {winner})
  {
    hide Complete;
    var after := next[loser := next[loser] + 1];
    assert forall a | 0 <= a < p.n && a != loser :: Choice(p, after, a) == Choice(p, next, a);
  }

  /** Lemmas 5 and 6 at once. They differ only in which of the two was matched before. */
  lemma ContestKeepsInvariant(p: Problem, next: seq<int>, matched: set<int>, winner: int, loser: int)
    requires Complete(p) && Invariant(p, next, matched) && 0 <= winner < p.n && 0 <= loser < p.n
    requires Choice(p, next, winner) == Choice(p, next, loser) && (winner in matched <==> loser !in matched)
    requires Before(p.receivers[Choice(p, next, winner)], winner, loser)
    ensures Invariant(p, next[loser := next[loser] + 1], matched - {loser} + {winner})
  {
    hide Complete, Choice, Matching, EarlierChoicesRefuse;
    var after, held := next[loser := next[loser] + 1], matched - {loser} + {winner};
    InvariantGives(p, next, matched);
    assert winner in Below(p.n) && loser in Below(p.n);
    ListGoesOn(p, next, matched, loser);
    ContestKeepsMatching(p, next, matched, winner, loser);
    ContestKeepsRefusals(p, next, matched, winner, loser);
    BothFormsAgree(p, after, held);
    RejectionKeepsOptimality(p, next, loser, winner);
    reveal Invariant;
  }

  /** Lemma 5. */
  lemma SwapKeepsInvariant(p: Problem, next: seq<int>, matched: set<int>, a: int, rival: int)
    requires Complete(p) && Invariant(p, next, matched) && 0 <= a < p.n && a !in matched && rival in matched
    requires Choice(p, next, rival) == Choice(p, next, a) && Before(p.receivers[Choice(p, next, rival)], a, rival)
    ensures Invariant(p, next[rival := next[rival] + 1], matched - {rival} + {a})
  {
    ContestKeepsInvariant(p, next, matched, a, rival);
  }

  /** Lemma 6. */
  lemma NextKeepsInvariant(p: Problem, next: seq<int>, matched: set<int>, a: int, rival: int)
    requires Complete(p) && Invariant(p, next, matched) && 0 <= a < p.n && a !in matched && rival in matched
    requires Choice(p, next, rival) == Choice(p, next, a) && !Before(p.receivers[Choice(p, next, rival)], a, rival)
    ensures Invariant(p, next[a := next[a] + 1], matched)
  {
    ContestKeepsInvariant(p, next, matched, rival, a);
    assert matched - {a} + {rival} == matched;
  }
}
