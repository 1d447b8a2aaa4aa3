include "Boards.dfy"
include "Collection.dfy"
include "Queues.dfy"

/** Applicant-proposing deferred acceptance on a market without ties, in time and memory linear in its size. */
module DeferredAcceptance.Kernel {
  import opened Spec.Markets
  import opened Spec.Stability
  import opened Spec.Arrays
  import opened Lists.Views
  import opened Proposers
  import opened Consistency
  import opened Steps
  import opened Directories
  import opened Boards
  import opened Collection
  import opened Queues

  /** Apart from `current`, whoever can propose is in line, and nobody in line has used up its places. */
  opaque ghost predicate Scheduled(m: Market, t: Tables, absent: set<int>, current: int) {
    && |t.next| == |t.room| == |m.applicants|
    && forall a {:trigger a in absent} {:trigger Done(m, t, a)} | 0 <= a < |m.applicants| && a != current ::
         if a in absent then Done(m, t, a) else t.room[a] > 0 || m.applicants[a].capacity == 0
  }

  ghost const NOBODY := -1

  ghost predicate Running(board: Board, line: Queue, current: int)
    reads board.storage, board.lists.storage, line, line.slots
  {
    && {line as object, line.slots} !! board.storage && {line as object?, line.slots} !! board.lists.storage
    && board.Valid() && line.Valid() && line.slots.Length == |board.m.applicants|
    && Scheduled(board.m, board.tables, line.absent, current)
  }

  /** Host `h` holds on to `a`. If that frees the only spare place of another applicant, that one rejoins the line. */
  method Hold(board: Board, line: Queue, a: int32, h: int32, position: int32)
    requires Running(board, line, a as int) && a as int in line.absent
    requires Offers(board.m, board.tables, a as int, h as int, position as int)
    requires 0 <= position < board.tables.cutoff[h]
    modifies board.storage, line, line.slots
    ensures Running(board, line, a as int) && a as int in line.absent
    ensures board.Budget() + line.count as int < old(board.Budget() + line.count as int)
  {
    HostBounds(board.m, board.tables, h as int);
    if board.hostRoom[h] > 0 {
      board.Accept(a, h, position);
    } else {
      ghost var _ := WorstIsAtCutoff(board.m, board.tables, a as int, h as int, position as int);
      board.lists.ReadHostList(h as int);
      var worst := board.lists.hosts[h][board.cutoff[h]];
      board.Displace(a, h, position, worst);
      if board.room[worst] == 1 {
        assert worst as int in line.absent by { reveal Scheduled; }
        line.Push(worst);
      }
    }
    reveal Scheduled;
  }

  /** Applicant `a` proposes until it is full or out of choices. */
  method Serve(board: Board, line: Queue, a: int32) returns (ghost steps: nat)
    requires Running(board, line, a as int) && 0 <= a as int < |board.m.applicants| && a as int in line.absent
    modifies board.storage, line, line.slots
    ensures Running(board, line, NOBODY)
    ensures steps + board.Budget() + line.count as int <= old(board.Budget() + line.count as int)
  {
    board.lists.ReadApplicantList(a as int);
    var choices, start, standings := board.lists.applicants[a], board.lists.starts[a], board.lists.standings;
    var next, room, cutoff := board.next, board.room, board.cutoff;
    steps := 0;
    while room[a] > 0 && next[a] < choices.Length as int32
      invariant Running(board, line, a as int) && a as int in line.absent
      invariant steps + board.Budget() + line.count as int <= old(board.Budget() + line.count as int)
      decreases board.Budget() + line.count as int
    {
      WorkBounds(board.m, board.tables);
      ApplicantBounds(board.m, board.tables, a as int);
      board.lists.ReadChoice(a as int, next[a] as int);
      var h, position := choices[next[a]], standings[start + next[a]];
      if 0 <= position < cutoff[h] {
        Hold(board, line, a, h, position);
      } else {
        board.Refuse(a, h, position);
        assert Scheduled(board.m, board.tables, line.absent, a as int) by { reveal Scheduled; }
      }
      steps := steps + 1;
    }
    reveal Scheduled;
  }

  method ServeAll(board: Board) returns (ghost steps: nat)
    requires board.Valid()
    requires forall a | 0 <= a < |board.m.applicants| :: board.tables.room[a] as int == board.m.applicants[a].capacity
    modifies board.storage
    ensures board.Valid() && forall a | 0 <= a < |board.m.applicants| :: Done(board.m, board.tables, a)
    ensures steps + board.Budget() <= old(board.Budget()) + 3 * |board.m.applicants|
  {
    forall a | 0 <= a < |board.m.applicants| ensures board.tables.room[a] >= 0 {
      ApplicantBounds(board.m, board.tables, a);
    }
    var line := new Queue(board.next.Length as int32);
    steps := line.setupSteps;
    assert Scheduled(board.m, board.tables, line.absent, NOBODY) by { reveal Scheduled; }
    while line.count > 0
      invariant Running(board, line, NOBODY)
      invariant steps + board.Budget() + line.count as int <= old(board.Budget()) + 3 * |board.m.applicants|
      decreases board.Budget() + line.count as int
    {
      WorkBounds(board.m, board.tables);
      var a := line.Pop();
      assert Scheduled(board.m, board.tables, line.absent, a as int) by { reveal Scheduled; }
      ghost var serveSteps := Serve(board, line, a);
      steps := steps + 1 + serveSteps;
    }
    line.Emptied();
    reveal Scheduled;
  }

  /** `applicants` and `hosts` give the lists and capacities of `m`. Their ranks are not read. */
  method Run(applicants: Side, hosts: Side, ghost m: Market)
    returns (pairs: PairList, ghost proposals: seq<Pair>, ghost steps: nat)
    requires WellFormed(m) && Strict(m) && Entries(m.applicants) <= MAX_LENGTH && Entries(m.hosts) <= MAX_LENGTH
    requires HoldsChoices(applicants.choices, m.applicants) && HoldsCapacities(applicants.capacities, m.applicants)
    requires HoldsChoices(hosts.choices, m.hosts) && HoldsCapacities(hosts.capacities, m.hosts)
    ensures fresh(pairs.applicants) && fresh(pairs.hosts) && pairs.applicants.Length == pairs.hosts.Length
    ensures Distinct(PairsIn(pairs)) && BestForApplicants(m, SetOf(PairsIn(pairs)))
    ensures AreProposals(m, proposals) && steps <= 16 * Size(m)
  {
    hide WellFormed, Strict, HoldsChoices, AreProposals, IsMatching, Blocks, ApplicantsFavour;
    var lists := new Directory(applicants.choices, hosts.choices, m);
    var board := new Board(lists, applicants.capacities, hosts.capacities);
    WorkBounds(m, board.tables);
    ghost var serveSteps := ServeAll(board);
    WorkBounds(m, board.tables);
    AllDone(m, board.tables);
    ghost var collectSteps;
    pairs, collectSteps := Collect(lists, board.held, board.matched, board.tables.state.held);
    proposals, steps := board.tables.proposals, lists.steps + board.steps + serveSteps + collectSteps;
  }
}
