"""What the tests' own lists of machines cover."""

from support import CONSTRUCTIONS, MACHINES, PAIRS, SOME, pairs_for


def test_every_two_choices_that_go_together_meet():
    assert {each[:2] for each in MACHINES} == set(PAIRS)
    for construction in CONSTRUCTIONS:
        met = {name for *pair, own in MACHINES if own == construction for name in pair}
        assert met == {name for pair in pairs_for({"construction": construction}) for name in pair}
    assert len(MACHINES) <= len(PAIRS) + 2 * (len(CONSTRUCTIONS) - 1)


def test_the_quick_run_has_each_mechanism_and_drive():
    assert {name for pair in SOME for name in pair} == {name for pair in PAIRS for name in pair}
