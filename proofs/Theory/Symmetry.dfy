include "../Spec/Stability.dfy"

/** Exchanging the sides changes nothing, so whatever is proved for applicants holds for hosts. */
module Theory.Symmetry {
  import opened Spec.Markets
  import opened Spec.Stability

  lemma FlippingPairs(pairs: set<Pair>)
    ensures forall a, h :: Pair(a, h) in FlippedPairs(pairs) <==> Pair(h, a) in pairs
    ensures FlippedPairs(FlippedPairs(pairs)) == pairs
  {
    forall pair <- pairs
      ensures pair in FlippedPairs(FlippedPairs(pairs))
    {
      assert Pair(pair.host, pair.applicant) in FlippedPairs(pairs);
    }
  }

  lemma FlippingPartners(pairs: set<Pair>)
    ensures forall x :: HostsOf(FlippedPairs(pairs), x) == ApplicantsOf(pairs, x)
    ensures forall x :: ApplicantsOf(FlippedPairs(pairs), x) == HostsOf(pairs, x)
  {
    hide FlippedPairs;
    FlippingPairs(pairs);
    forall x
      ensures HostsOf(FlippedPairs(pairs), x) == ApplicantsOf(pairs, x)
      ensures ApplicantsOf(FlippedPairs(pairs), x) == HostsOf(pairs, x)
    {
      assert forall y :: y in HostsOf(FlippedPairs(pairs), x) <==> y in ApplicantsOf(pairs, x);
      assert forall y :: y in ApplicantsOf(FlippedPairs(pairs), x) <==> y in HostsOf(pairs, x);
    }
  }

  lemma FlippingKeepsStability(m: Market, pairs: set<Pair>)
    requires Stable(m, pairs)
    ensures Stable(Flipped(m), FlippedPairs(pairs))
  {
    hide FlippedPairs, Wants;
    FlippingPairs(pairs);
    FlippingPartners(pairs);
    forall pair <- FlippedPairs(pairs)
      ensures Acceptable(Flipped(m), pair)
    {
      assert Pair(pair.applicant, pair.host) == pair && Acceptable(m, Pair(pair.host, pair.applicant));
    }
    forall pair: Pair
      ensures !Blocks(Flipped(m), FlippedPairs(pairs), pair)
    {
      assert Pair(pair.applicant, pair.host) == pair && !Blocks(m, pairs, Pair(pair.host, pair.applicant));
    }
  }

  lemma Flipping(m: Market, pairs: set<Pair>)
    ensures Stable(Flipped(m), pairs) <==> Stable(m, FlippedPairs(pairs))
    ensures BestForApplicants(Flipped(m), pairs) ==> BestForHosts(m, FlippedPairs(pairs))
    ensures WorstForHosts(Flipped(m), pairs) ==> WorstForApplicants(m, FlippedPairs(pairs))
  {
    hide FlippedPairs, Stable, AtLeastAsGood;
    FlippingPairs(pairs);
    FlippingPartners(pairs);
    if Stable(Flipped(m), pairs) {
      FlippingKeepsStability(Flipped(m), pairs);
    }
    if Stable(m, FlippedPairs(pairs)) {
      FlippingKeepsStability(m, FlippedPairs(pairs));
    }
    forall other | Stable(m, other)
      ensures BestForApplicants(Flipped(m), pairs) ==> HostsFavour(m, FlippedPairs(pairs), other)
      ensures WorstForHosts(Flipped(m), pairs) ==> ApplicantsFavour(m, other, FlippedPairs(pairs))
    {
      FlippingKeepsStability(m, other);
      FlippingPartners(other);
    }
  }
}
