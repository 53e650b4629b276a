"""The order of assembly, replayed on the real solids."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support import PAIRS, finding, machines, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.shapes.replay import assembly_findings
from TurbulaWorkbench.solver.assembling.order import joinings
from TurbulaWorkbench.solver.assembling.path_planning import Planner
from TurbulaWorkbench.solver.assembling.steps import Step


def faults(design, steps=None):
    found = assembly_findings(design, steps or design.assembly_steps)
    assert {each.check for each in found} == {"assembly"}
    return [each for each in found if each.status != "ok"]


def messages(design):
    return [each.message for each in faults(design)]


@pytest.mark.sampled(8)
@machines(quick=[("driven-slider", "slotted-link")])
def test_two_litres_go_together(mechanism, drive, construction):
    assert messages(solved(mechanism=mechanism, drive=drive, construction=construction)) == []


@pytest.mark.sampled(8)
@pytest.mark.thorough
@machines(only=["welded"])
def test_fifty_litres_go_together(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction, volume=50)
    assert messages(design) == []


@pytest.mark.thorough
@settings(max_examples=6)
@given(st.sampled_from(PAIRS), st.floats(-0.6, 2), st.floats(0.2, 2))
def test_random_sizes_go_together(pair, power, density):
    litres = 10**power
    design = turbula.solve(
        mechanism=pair[0], drive=pair[1], volume=litres, charge_mass=density * litres
    )
    assume(finding(design, "clearance").status == "ok")
    assert messages(design) == []


def step_of(design, key):
    """The first in which this part moves with something on it."""
    return next(s for s in design.assembly_steps if key in s.parts and len(s.parts) > 1)


def test_what_lies_between_two_welded_plates_is_trapped():
    """As if the rear plate were welded on the frame before anything went on it."""
    design = solved(mechanism="base", drive="cardan")
    step = step_of(design, "driving_housing")
    frame = [each.key for each in design.parts if each.group == "Frame"]
    joining = next(each for each in joinings(design.assembly) if each.moving == step.parts)
    assert faults(design, [step]) == []
    # The best way in that there is for it then.
    angle, points = Planner(design.machine).path(joining._replace(waiting=frame))
    path = [point.tolist() for point in points]
    (fault,) = faults(design, [step._replace(onto=frame, shaft_angle_deg=angle, path=path)])
    assert fault.status == "error"
    assert fault.parts[1].startswith(("wall", "rear_plate"))


@pytest.mark.parametrize(
    ("key", "angle", "in_the_way"),
    [("driven_shaft_circlip", 90, "rocker")],
)
def test_what_is_left_until_last_may_have_no_room_for_its_tool(key, angle, in_the_way):
    design = solved(mechanism="vertical-rocker", drive="cardan")
    others = [each.key for each in design.parts if each.key != key]
    (fault,) = faults(design, [Step("Fit it.", "fit", [key], others, angle, [[0, 0, 0]])])
    assert (fault.status, fault.parts) == ("error", [key, in_the_way])
    assert "no room for the tool" in fault.message


def test_a_thin_plate_across_a_long_path_is_not_stepped_over():
    design = solved(mechanism="base", drive="belt")
    step = next(each for each in design.assembly_steps if each.parts == ["lid_screw_1"])
    through = step._replace(onto=["drive_cover"], path=[[0, -5000, 0], [0, 0, 0]])
    assert [each.parts for each in faults(design, [through])] == [["lid_screw_1", "drive_cover"]]


@pytest.mark.parametrize(
    ("given", "key"),
    [
        ({"mechanism": "piston", "drive": "cardan", "volume": 10}, "motor_pulley_key"),
        ({"mechanism": "driving-slider", "volume": 100}, "tension_link_2"),
        ({"mechanism": "horizontal-rocker", "volume": 80}, "hinge_2_bush_2"),
        ({"drive": "direct", "volume": 50}, "cover_screw_2"),
        ({"mechanism": "piston", "drive": "slotted-link", "volume": 50}, "jockey_screw_1"),
    ],
)
@pytest.mark.lengthy
def test_a_way_clips_no_corner_and_leaves_no_shaft_sideways(given, key):
    design = solved(**given)
    assert faults(design, [next(s for s in design.assembly_steps if key in s.parts)]) == []


@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", ["crank", "vertical-rocker", "horizontal-rocker"])
def test_a_housing_is_screwed_to_its_rocker_on_the_bench(mechanism):
    assembly = solved(mechanism=mechanism).assembly
    screwing = [each for each in joinings(assembly) if each.lead.startswith("driven_housing_screw")]
    assert len(screwing) == 4
    assert all({"pivot_stand", "driven_shaft_circlip"} <= set(each.waiting) for each in screwing)
    assert not any(assembly.ground in each.waiting for each in screwing)


@pytest.mark.lengthy
@pytest.mark.parametrize("mechanism", ["vertical-rocker", "horizontal-rocker"])
def test_a_clevis_that_is_wider_than_its_housing_passes_the_front_plate_in_any_pose(mechanism):
    design = solved(mechanism=mechanism, fork_thickness=40)
    step = next(s for s in design.assembly_steps if "driven_clevis" in s.parts and "wall" in s.onto)
    steps = [step._replace(shaft_angle_deg=angle) for angle in (0, 45, 90, 135)]
    assert faults(design, steps) == []


@pytest.mark.thorough
def test_a_crank_for_a_hundred_litres_goes_together():
    assert messages(solved(mechanism="crank", volume=100, charge_mass=100)) == []
