"""The order of assembly. tests/shapes replays it on the real solids."""

import pytest
from support import PAIRS, machines, quick_or_thorough, solved

from TurbulaWorkbench.solver.assembling.order import joinings
from TurbulaWorkbench.solver.parts import connection as how

BELTED = [pair for pair in PAIRS if pair[1] != "direct"]
#: What wears out, or would not stand the heat of a weld.
REPLACEABLE = ("Bush", "Bearing 6", "Geared motor", "Belt", "Chain", "Spring", "Lid gasket")


@pytest.mark.thinned(4)
@machines()
def test_each_step_joins_two_whole_units_until_one_is_left(mechanism, drive, construction):
    assembly = solved(mechanism=mechanism, drive=drive, construction=construction).assembly
    units = {frozenset([each.key]) for each in assembly.parts}
    for step in joinings(assembly):
        both = {frozenset(step.moving), frozenset(step.waiting)}
        assert len(both & units) == 2
        assert "long_rail_1" not in step.moving
        units = units - both | {frozenset(step.moving + step.waiting)}
    assert len(units) == 1


@machines()
def test_all_welding_is_done_first_so_the_rest_comes_apart_again(mechanism, drive, construction):
    assembly = solved(mechanism=mechanism, drive=drive, construction=construction).assembly
    order = joinings(assembly)
    welding = [step.connection.kind == how.WELDED for step in order]
    assert welding == sorted(welding, reverse=True)
    welded = {key for step in order[: sum(welding)] for key in step.moving + step.waiting}
    assert not [key for key in welded if assembly.part(key).item.name.startswith(REPLACEABLE)]
    for c in assembly.connections:
        assert c.kind != how.WELDED or {c.held.part, c.holder.part} <= welded


@pytest.mark.parametrize(("mechanism", "drive"), quick_or_thorough(BELTED))
def test_the_feet_are_dowelled_once_the_machine_can_be_turned(mechanism, drive):
    leads = [step.lead for step in joinings(solved(mechanism=mechanism, drive=drive).assembly)]
    dowels = [number for number, key in enumerate(leads) if "dowel" in key]
    assert leads.index("hinge_1_pin") < min(dowels) < leads.index("belt")


def test_the_steps_end_in_place_and_say_what_is_bent_or_welded():
    steps = solved(mechanism="driven-slider", drive="slotted-link").assembly_steps
    kinds = {step.parts[0]: step.kind for step in steps if len(step.parts) == 1}
    assert [kinds[key] for key in ("wall", "lid_screw_1")] == ["weld", "fit"]
    assert {kinds[key] for key in ("belt", "chain", "driving_shaft_circlip")} == {"flex"}
    for step in steps:
        assert step.path[-1] == [0, 0, 0]
        assert max(map(abs, step.path[0])) >= 10 or step.kind == "set"
    titles = [step.title for step in steps]
    assert "Fit motor, with all that is on it, to rear plate." in titles
    assert "Fit container, with all that is on it, to driving clevis and driven clevis." in titles
    assert any("finish this weldment's bores" in step.title for step in steps)
