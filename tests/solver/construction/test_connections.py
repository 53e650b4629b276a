"""What is read from the connections. tests/shapes holds them against the real solids."""

import re

import pytest
from support import machines, part, solved

from TurbulaWorkbench.solver.parts import connection as how
from TurbulaWorkbench.solver.parts.wording import fits


@machines()
def test_every_part_is_connected_through_to_the_frame(mechanism, drive, construction):
    assembly = solved(mechanism=mechanism, drive=drive, construction=construction).assembly
    holding = [c for c in assembly.connections if c.kind != how.PASSING]
    reached, count = {"long_rail_1"}, 0
    while count < len(reached):
        count = len(reached)
        for pair in ({c.held.part, c.holder.part} for c in holding):
            reached |= pair if pair & reached else set()
    assert reached == {each.key for each in assembly.parts}
    for each in assembly.parts:
        names = [feature.name for feature in each.item.features]
        assert len(names) == len(set(names)), each.label


@machines()
def test_only_what_runs_or_bends_joins_two_links(mechanism, drive, construction):
    assembly = solved(mechanism=mechanism, drive=drive, construction=construction).assembly
    for c in assembly.connections:
        links = {assembly.part(place.part).link for place in (c.held, c.holder)}
        if c.kind in (how.WELDED, how.BONDED, how.PRESSED, how.SCREWED, how.BOLTED, how.KEYED):
            assert len(links) == 1, c
        assert len(links) == 1 or c.joints, c


def test_a_plate_is_billed_with_the_holes_that_it_has():
    design = solved(mechanism="base", drive="belt")
    for key in ("wall", "rear_plate"):
        item = part(design, key).item
        tapped = any(feature.form == "tapped hole" for feature in item.features)
        assert bool(re.search(r"\btap M", fits(item))) == tapped


@machines(only=["welded"])
def test_no_plate_of_the_frame_is_bored_after_welding(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction)
    plates = [p for p in design.parts if p.key in ("wall", "rear_plate", "pivot_stand")]
    fitted = [f for p in plates for f in p.item.features if f.fit == "H7" and not f.matched]
    assert plates
    assert not fitted


@pytest.mark.thinned
@pytest.mark.parametrize(("shaft", "unit"), [(15, "UFL002"), (45, "UCF209"), (160, None)])
def test_a_belt_s_driving_shaft_runs_in_bought_units(shaft, unit):
    design = solved(shaft_diameter=shaft, fork_length=12 * shaft)
    keys = {each.key for each in design.parts}
    assert ("driving_housing" in keys) == (unit is None)
    for key in ("driving_front_bearing", "driving_rear_bearing"):
        assert (unit or "6232") in part(design, key).item.designation


def test_what_holds_a_part_names_the_parts_that_do():
    held_by = solved(mechanism="driven-slider", drive="slotted-link").held_by
    assert held_by["lid"] == "bears on the lid gasket; held by 6 lid screws"
    assert held_by["lid_screw_1"] == "screwed into the container"
    assert held_by["wall"].startswith("welded on both sides (fillet a2) to 2 beams")
    assert [key for key, words in held_by.items() if "floor" in words] == ["long_rail_1"]


def test_the_loads_find_each_joint_s_bushes_where_the_parts_are():
    design = solved(mechanism="driven-slider", fork_length=120, pin_diameter=8, fork_thickness=15)
    bushes = design.assembly.bushes
    first, second = (part(design, f"pin_1_bush_{n}").seat[:3, 3] for n in (1, 2))
    # The longest stock bush for 8 mm is 9.5 long, with its flange of 1 mm.
    assert bushes["pin1"].area == pytest.approx(8 * 8.5)
    assert bushes["pin1"].span == pytest.approx(sum((first - second) ** 2) ** 0.5 + 8.5)
    assert set(bushes) == {"hinge1", "hinge2", "pin1", "pin2"}
