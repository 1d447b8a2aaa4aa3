include "../Spec/Markets.dfy"

/** A wrong definition proves nothing, so each one in `Spec.Markets` is shown to hold and to fail. */
module Examples.Preferences {
  import opened Spec.Markets

  ghost const DECIDED := Participant(1, [0, 1], [1, 2])
  ghost const CONTRARY := Participant(1, [1, 0], [1, 2])
  ghost const INDIFFERENT := Participant(1, [0, 1], [1, 1])
  ghost const WILLING := Participant(1, [0], [1])

  /** One applicant, and two hosts that would take it. */
  ghost function Courted(applicant: Participant): Market {
    Market([applicant], [WILLING, WILLING])
  }

  lemma WellFormedLists()
    ensures WellFormed(Courted(DECIDED)) && WellFormed(Courted(INDIFFERENT))
    ensures WellFormed(Courted(Participant(0, [], [])))
  {
  }

  lemma IllFormedLists()
    ensures !WellFormed(Courted(DECIDED.(capacity := -1)))
    ensures !WellFormed(Courted(DECIDED.(choices := [0, 2])))
    ensures !WellFormed(Courted(DECIDED.(choices := [0, 0])))
    ensures !WellFormed(Courted(DECIDED.(ranks := [1])))
    ensures !WellFormed(Courted(DECIDED.(ranks := [2, 1])))
    ensures !WellFormed(Market([WILLING], [DECIDED]))
  {
    assert forall p :: Courted(p).applicants[0] == p;
    assert [0, 2][1] == 2 && [0, 0][0] == [0, 0][1] && [2, 1][0] > [2, 1][1];
    assert [DECIDED][0].choices[1] == 1;
  }

  lemma TiesAreNotStrict()
    ensures Strict(Courted(DECIDED))
    ensures !Strict(Courted(INDIFFERENT)) && !Strict(Flipped(Courted(INDIFFERENT)))
  {
    assert Courted(INDIFFERENT).applicants[0].ranks[0] == INDIFFERENT.ranks[1];
  }

  /** Neither a tie nor an unlisted participant makes a preference. */
  lemma WhoPrefersWhom()
    ensures forall x, y :: Prefers(DECIDED, x, y) <==> x == 0 && y == 1
    ensures forall x, y :: Prefers(CONTRARY, x, y) <==> x == 1 && y == 0
    ensures forall x, y :: !Prefers(INDIFFERENT, x, y) && !Prefers(WILLING, x, y)
  {
  }

  lemma TiesBreakEitherWay()
    ensures BreaksTies(Courted(DECIDED), Courted(INDIFFERENT))
    ensures BreaksTies(Courted(CONTRARY), Courted(INDIFFERENT))
  {
    WhoPrefersWhom();
  }

  lemma BreakingTiesChangesNothingElse()
    ensures !BreaksTies(Courted(CONTRARY), Courted(DECIDED))
    ensures !BreaksTies(Courted(INDIFFERENT), Courted(DECIDED))
    ensures !BreaksTies(Courted(WILLING), Courted(INDIFFERENT))
    ensures !BreaksTies(Courted(DECIDED.(capacity := 2)), Courted(DECIDED))
  {
    WhoPrefersWhom();
    assert forall p :: Courted(p).applicants[0] == p;
    assert Prefers(DECIDED, 0, 1) && 1 in INDIFFERENT.choices;
  }

  lemma SizeCountsParticipantsAndEntries()
    ensures Size(Courted(DECIDED)) == 3 + 4
  {
    assert [WILLING, WILLING][..1] == [WILLING] && Entries([WILLING]) == 1 && Entries([DECIDED]) == 2;
  }
}
