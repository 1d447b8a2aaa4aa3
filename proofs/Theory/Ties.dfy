include "../Spec/Arrays.dfy"

/** A matching that is stable once ties are broken, in any way, is weakly stable with the ties. */
module Theory.Ties {
  import opened Spec.Markets
  import opened Spec.Stability
  import opened Spec.Arrays

  ghost function SideAsListed(side: seq<Participant>): seq<Participant> {
    seq(|side|, i requires 0 <= i < |side| => side[i].(ranks := Counting(|side[i].choices|)))
  }

  /** The market in which every tie falls in the order of its list. */
  ghost function AsListed(m: Market): Market {
    Market(SideAsListed(m.applicants), SideAsListed(m.hosts))
  }

  lemma SameEntries(these: seq<Participant>, those: seq<Participant>)
    requires |these| == |those| && forall i | 0 <= i < |these| :: these[i].choices == those[i].choices
    ensures Entries(these) == Entries(those)
  {
  }

  lemma ListedOrderRefines(p: Participant, others: int)
    requires WellFormedParticipant(p, others)
    ensures var listed := p.(ranks := Counting(|p.choices|));
            && WellFormedParticipant(listed, others) && Distinct(listed.ranks) && Refines(listed, p)
            && (Distinct(p.ranks) ==> Refines(p, listed))
  {
  }

  lemma ListedOrderBreaksTies(m: Market)
    requires WellFormed(m)
    ensures WellFormed(AsListed(m)) && Strict(AsListed(m)) && BreaksTies(AsListed(m), m)
    ensures Strict(m) ==> BreaksTies(m, AsListed(m))
    ensures Entries(AsListed(m).applicants) == Entries(m.applicants) && Entries(AsListed(m).hosts) == Entries(m.hosts)
    ensures Size(AsListed(m)) == Size(m)
  {
    hide WellFormedParticipant, Distinct, Refines;
    forall a | 0 <= a < |m.applicants| {
      ListedOrderRefines(m.applicants[a], |m.hosts|);
    }
    forall h | 0 <= h < |m.hosts| {
      ListedOrderRefines(m.hosts[h], |m.applicants|);
    }
    SameEntries(AsListed(m).applicants, m.applicants);
    SameEntries(AsListed(m).hosts, m.hosts);
  }

  lemma RefiningKeepsWants(q: Participant, p: Participant)
    requires Refines(q, p)
    ensures forall partners, x | Wants(p, partners, x) :: Wants(q, partners, x)
  {
  }

  lemma BreakingTiesKeepsStability(drawn: Market, given: Market, pairs: set<Pair>)
    requires BreaksTies(drawn, given) && Stable(drawn, pairs)
    ensures Stable(given, pairs)
  {
    forall pair | Acceptable(given, pair)
      ensures !Blocks(given, pairs, pair)
    {
      RefiningKeepsWants(drawn.applicants[pair.applicant], given.applicants[pair.applicant]);
      RefiningKeepsWants(drawn.hosts[pair.host], given.hosts[pair.host]);
      assert !Blocks(drawn, pairs, pair);
    }
  }
}
