include "Markets.dfy"

/** Matchings, and which of them are stable or best for a side. */
module Spec.Stability {
  import opened Markets

  datatype Pair = Pair(applicant: int, host: int)

  /** Both exist, and each lists the other. */
  ghost predicate Acceptable(m: Market, pair: Pair) {
    && 0 <= pair.applicant < |m.applicants|
    && 0 <= pair.host < |m.hosts|
    && pair.host in m.applicants[pair.applicant].choices
    && pair.applicant in m.hosts[pair.host].choices
  }

  opaque ghost function HostsOf(pairs: set<Pair>, a: int): (hosts: set<int>)
    ensures forall h :: h in hosts <==> Pair(a, h) in pairs
  {
    set pair <- pairs | pair.applicant == a :: pair.host
  }

  opaque ghost function ApplicantsOf(pairs: set<Pair>, h: int): (applicants: set<int>)
    ensures forall a :: a in applicants <==> Pair(a, h) in pairs
  {
    set pair <- pairs | pair.host == h :: pair.applicant
  }

  /** Only acceptable pairs, and nobody over capacity. */
  ghost predicate IsMatching(m: Market, pairs: set<Pair>) {
    && (forall pair <- pairs :: Acceptable(m, pair))
    && (forall a | 0 <= a < |m.applicants| :: |HostsOf(pairs, a)| <= m.applicants[a].capacity)
    && (forall h | 0 <= h < |m.hosts| :: |ApplicantsOf(pairs, h)| <= m.hosts[h].capacity)
  }

  /** `p` lists `x`, and has a spare place or strictly prefers `x` to one of its partners. A tie is not enough. */
  ghost predicate Wants(p: Participant, partners: set<int>, x: int) {
    x in p.choices && (|partners| < p.capacity || exists y <- partners :: Prefers(p, x, y))
  }

  /** The two are not matched to each other, and each wants the other. */
  ghost predicate Blocks(m: Market, pairs: set<Pair>, pair: Pair) {
    && Acceptable(m, pair)
    && pair !in pairs
    && Wants(m.applicants[pair.applicant], HostsOf(pairs, pair.applicant), pair.host)
    && Wants(m.hosts[pair.host], ApplicantsOf(pairs, pair.host), pair.applicant)
  }

  /** With ties, this is weak stability. */
  ghost predicate Stable(m: Market, pairs: set<Pair>) {
    IsMatching(m, pairs) && forall pair :: !Blocks(m, pairs, pair)
  }

  /** Holding `these` partners, `p` wants none of `those` that it lacks. */
  ghost predicate AtLeastAsGood(p: Participant, these: set<int>, those: set<int>) {
    forall x <- those | x !in these :: !Wants(p, these, x)
  }

  /** Every applicant finds `these` at least as good as `those`. */
  ghost predicate ApplicantsFavour(m: Market, these: set<Pair>, those: set<Pair>) {
    forall a | 0 <= a < |m.applicants| :: AtLeastAsGood(m.applicants[a], HostsOf(these, a), HostsOf(those, a))
  }

  /** Every host finds `these` at least as good as `those`. */
  ghost predicate HostsFavour(m: Market, these: set<Pair>, those: set<Pair>) {
    forall h | 0 <= h < |m.hosts| :: AtLeastAsGood(m.hosts[h], ApplicantsOf(these, h), ApplicantsOf(those, h))
  }

  ghost predicate BestForApplicants(m: Market, pairs: set<Pair>) {
    Stable(m, pairs) && forall other | Stable(m, other) :: ApplicantsFavour(m, pairs, other)
  }

  ghost predicate WorstForApplicants(m: Market, pairs: set<Pair>) {
    Stable(m, pairs) && forall other | Stable(m, other) :: ApplicantsFavour(m, other, pairs)
  }

  ghost predicate BestForHosts(m: Market, pairs: set<Pair>) {
    Stable(m, pairs) && forall other | Stable(m, other) :: HostsFavour(m, pairs, other)
  }

  ghost predicate WorstForHosts(m: Market, pairs: set<Pair>) {
    Stable(m, pairs) && forall other | Stable(m, other) :: HostsFavour(m, other, pairs)
  }

  /** The same pairs in the flipped market. */
  ghost function FlippedPairs(pairs: set<Pair>): set<Pair> {
    set pair <- pairs :: Pair(pair.host, pair.applicant)
  }
}
