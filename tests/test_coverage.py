"""The tests' machines cover mechanism, drive and construction pairwise, in few runs."""

from itertools import combinations

import pytest
from support import CONSTRUCTIONS, MACHINES, MECHANISMS, PAIRS, SOME, pairwise

from TurbulaWorkbench.solver.drives import DRIVES


def twos(machines):
    return {two for machine in machines for two in combinations(machine, 2)}


@pytest.mark.parametrize("constructions", [list(CONSTRUCTIONS), ["a", "b"], ["a", "b", "c"]])
def test_any_two_choices_meet_and_a_construction_adds_hardly_a_run(constructions):
    chosen = pairwise(PAIRS, constructions)
    assert twos(chosen) == twos((*pair, each) for pair in PAIRS for each in constructions)
    # The driving slider has one drive only, so it must come again with each construction.
    assert len(chosen) <= len(PAIRS) + len(constructions)


def test_the_quick_run_has_each_choice_once_at_least():
    quick = {name for machine in MACHINES if machine[:2] in SOME for name in machine}
    assert quick == {*MECHANISMS, *DRIVES, *CONSTRUCTIONS}
