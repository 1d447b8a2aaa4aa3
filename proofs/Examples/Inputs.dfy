include "../Spec/Arrays.dfy"
include "Preferences.dfy"

/** `ValidInput` is shown to hold and to fail, on ghost arrays. */
module Examples.Inputs {
  import opened Spec.Markets
  import opened Spec.Arrays
  import opened Preferences

  /** A side of one participant, with one place and no ranks. */
  ghost method Alone(list: array?<int32>) returns (side: Side)
    ensures side.capacities[..] == [1] && side.choices[..] == [list] && side.ranks == null
  {
    var capacities := new int32[] [1];
    var choices := new array?<int32>[] [list];
    side := Side(capacities, choices, null);
  }

  lemma ReadAlone(side: Side, list: array<int32>)
    requires side.capacities[..] == [1] && side.choices[..] == [list] && side.ranks == null && list.Length == 1
    ensures Shaped(side) && Participants(side) == [WILLING.(choices := [list[0] as int])]
  {
    reveal Participants;
    assert side.choices[0] == list && side.capacities[0] == 1;
    assert Numbers(list[..]) == [list[0] as int] && Counting(1) == [1];
  }

  ghost method MutualChoiceIsValid() returns (side: Side)
    ensures ValidInput(side, side) && MarketOf(side, side) == Market([WILLING], [WILLING])
  {
    var list := new int32[] [0];
    side := Alone(list);
    ReadAlone(side, list);
  }

  ghost method UnknownChoiceIsInvalid() returns (side: Side)
    ensures Shaped(side) && !ValidInput(side, side)
  {
    var list := new int32[] [1];
    side := Alone(list);
    ReadAlone(side, list);
    assert Participants(side)[0].choices[0] == 1;
  }

  ghost method MissingListIsInvalid() returns (side: Side)
    ensures !ValidInput(side, side)
  {
    side := Alone(null);
    assert side.choices[0] == null;
  }
}
