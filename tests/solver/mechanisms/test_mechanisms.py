"""Each mechanism's synthesis against the papers, and its joints against plain geometry."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from support import (
    MECHANISMS,
    assert_closed,
    finding,
    machines,
    points,
    solved,
)

import TurbulaWorkbench as turbula
from TurbulaWorkbench import papers
from TurbulaWorkbench.solver.basics.spatial import whole_turn
from TurbulaWorkbench.solver.results import TITLES

SIZES = {"fork_length": 100, "pin_distance": 150}
STROKE = math.sqrt(52500) - math.sqrt(42500)


@machines()
def test_its_name_alone_gives_a_machine_that_turns(mechanism, drive, construction):
    design = solved(mechanism=mechanism, drive=drive, construction=construction)
    errors = [(f.check, f.value) for f in design.findings if f.status == "error"]
    assert errors == ([("pressure-angle", pytest.approx(90))] if mechanism == "crank" else [])
    assert set(design.results) <= set(TITLES)
    assert len({part.key for part in design.parts}) == len(design.parts)
    counts = [
        design.results[key]
        for key in (
            "mobility",
            "mobility_by_rank",
            "redundant_constraints",
            "redundant_constraints_by_rank",
        )
    ]
    assert counts == ([0, 1, 1, 1] if mechanism == "base" else [1, 1, 0, 0])


@given(
    st.sampled_from(list(MECHANISMS)),
    st.floats(60, 600),
    st.lists(st.floats(0.87, 1.5), min_size=3, max_size=3),
)
def test_every_joint_stays_closed(name, fork, factors):
    kind = MECHANISMS[name]
    spread = 0.08 if kind.lopsided else 1
    lengths = {n: fork * r * f**spread for (n, r), f in zip(kind.proportions.items(), factors)}
    try:
        mechanism = kind(fork, lengths)
    except turbula.DesignError:
        assume(False)
    poses = mechanism.poses(mechanism.loop(whole_turn(720) - 7))
    assert_closed(mechanism.joints(), poses, 1e-8 * fork)
    for link, each in poses.items():
        assert np.abs(np.roll(each, -1, axis=0) - each)[:, :3, :3].max() < 0.15, f"{link} jumps"


@pytest.mark.sampled(3)
@pytest.mark.thinned
@pytest.mark.parametrize("angle", [15, 30, 45, 65])
def test_the_vertical_rocker_is_synthesised_for_its_pressure_angle(angle):
    design = solved(mechanism="vertical-rocker", pressure_angle=angle, **SIZES)
    assert design.results["rocker_length_mm"] == pytest.approx(
        STROKE / (2 * math.sin(math.radians(angle)))
    )
    assert design.results["rocker_swing_deg"] == pytest.approx(2 * angle)
    assert finding(design, "pressure-angle").value == pytest.approx(angle, abs=1e-3)


@pytest.mark.lengthy
def test_a_rocker_s_length_gives_its_pressure_angle():
    assert solved(mechanism="vertical-rocker", rocker_length=STROKE, **SIZES).inputs[
        "pressure_angle"
    ] == pytest.approx(30)


def test_the_crank_makes_four_smooth_turns():
    design = solved(mechanism="crank", **SIZES)
    hinge = points(design.motion(1440), "hinge2")
    arm = hinge[:, 0] - papers.mean_shaft_distance(100, 150) + 1j * hinge[:, 2]
    assert np.abs(arm) == pytest.approx(STROKE / 2)
    steps = np.angle(np.roll(arm, -1) / arm)
    assert steps.sum() == pytest.approx(8 * math.pi)
    assert np.abs(np.diff(steps)).max() < 0.02 * steps.min()
    assert "dead centres" in finding(design, "pressure-angle").message


def test_the_horizontal_rocker_swings_further_than_the_paper_s_estimate():
    design = solved(mechanism="horizontal-rocker", rocker_length=250, **SIZES)
    assert design.results["rocker_swing_deg"] == pytest.approx(4.65, abs=0.005)


@pytest.mark.lengthy
def test_the_driving_slider_is_the_driven_one_seen_from_the_other_shaft():
    moving, fixed = (
        solved(mechanism=m, **SIZES).motion(72) for m in ("driving-slider", "driven-slider")
    )
    assert moving["hinge2_x_mm"] == pytest.approx(math.sqrt(52500))
    for name in ("pin1", "pin2", "hinge2"):
        assert points(moving, name) - points(moving, "hinge1") == pytest.approx(points(fixed, name))


@pytest.mark.thinned
@pytest.mark.parametrize("mechanism", ["twin-telescopic", "piston", "pin-in-slot"])
def test_a_sliding_container_s_stroke(mechanism):
    design = solved(mechanism=mechanism, **SIZES)
    table = design.motion(360)
    pins = np.linalg.norm(points(table, "pin2") - points(table, "pin1"), axis=1)
    assert (pins.min(), pins.max()) == pytest.approx((150, math.sqrt(32500)), abs=2e-3)
    assert design.results["stroke_mm"] == pytest.approx(math.sqrt(32500) - 150)
    assert solved(mechanism=mechanism, fork_length=100, shaft_distance=math.sqrt(52500)).inputs[
        "pin_distance"
    ] == pytest.approx(150)


@pytest.mark.parametrize(
    ("mechanism", "lengths", "bends", "reverses"),
    [
        ("hinged-link", (130, 40, 205), (34.9, 118.7), False),
        ("twin-hinged", (80, 80, 200), (16.8, 121.2), True),
    ],
)
def test_the_hinged_machines_bend_as_published(mechanism, lengths, bends, reverses):
    design = solved(
        mechanism=mechanism,
        fork_length=100,
        **dict(zip(("pin_distance", "second_length", "shaft_distance"), lengths)),
    )
    assert (design.results["bend_min_deg"], design.results["bend_max_deg"]) == pytest.approx(
        bends, abs=0.06
    )
    found = finding(design, "reversal")
    assert (found.status == "warning") == reverses
    assert not reverses or found.value == pytest.approx(-0.14, abs=0.005)


@pytest.mark.parametrize(
    ("lengths", "says"),
    [
        ((80, 80, 205), r"locks at a shaft angle of \d+°"),
        ((130, 40, 300), "cannot be assembled at a shaft angle of 0°"),
    ],
)
def test_sizes_that_do_not_turn_are_refused_with_the_angle(lengths, says):
    with pytest.raises(turbula.DesignError, match=f"{says}.*130 mm.*40 mm.*205 mm would do"):
        turbula.solve(
            mechanism="hinged-link",
            fork_length=100,
            **dict(zip(("pin_distance", "second_length", "shaft_distance"), lengths)),
        )


@pytest.mark.parametrize(
    ("given", "says"),
    [
        ({"mechanism": "driving-slider", "drive": "belt"}, "takes chain-tensioner"),
        (
            {"mechanism": "base", "drive": "chain-tensioner"},
            "takes belt, slotted-link, cardan.*suits driving-slider",
        ),
        ({"mechanism": "base", "fork_length": 100, "pin_distance": 120}, "pin_distance.*100.00 mm"),
        ({"mechanism": "piston", "fork_length": 100, "pin_distance": 100}, "105 mm would do"),
        ({"mechanism": "vertical-rocker", "rocker_length": 11, **SIZES}, "22.97 mm would do"),
        (
            {"mechanism": "vertical-rocker", "rocker_length": 50, "pressure_angle": 30, **SIZES},
            "Leave one",
        ),
    ],
)
def test_senseless_combinations_are_refused(given, says):
    with pytest.raises(turbula.DesignError, match=says):
        turbula.solve(**given)
