"""Sizing from the loads, and each check when a part is too weak."""

import math
import re

import numpy as np
import pytest
from support import MECHANISMS, finding, loose_tables, part, solved

from TurbulaWorkbench.solver import standards

HEAVY = {
    "mechanism": "driven-slider",
    "drive": "slotted-link",
    "volume": 10,
    "charge_mass": 30,
    "speed": 60,
}
SIZED = {
    "motor",
    "motor-shaft",
    "bearing-life",
    "bearing-static",
    "guide-life",
    "guide-static",
    "bush-pressure",
    "stress",
    "key-pressure",
    "belt-pull",
    "chain-safety",
    "clearance",
    "fatigue",
    "bush-wear",
    "stiffness",
}


def weak(design):
    return {f.check for f in design.flagged} & SIZED


@pytest.mark.thinned(9)
@pytest.mark.parametrize(
    ("given", "check"),
    [
        ({"motor_power": 25}, "motor"),
        ({"shaft_diameter": 10}, "stress"),
        ({"shaft_diameter": 10}, "bearing-life"),
        ({"shaft_diameter": 10}, "bearing-static"),
        ({"pin_diameter": 6}, "bush-pressure"),
        ({"fork_thickness": 12}, "stress"),
        ({"key_length": 10}, "key-pressure"),
        ({"belt": "5M-9"}, "belt-pull"),
        ({"chain": "04B"}, "chain-safety"),
    ],
)
def test_a_weak_part_is_flagged(given, check):
    assert weak(solved(**HEAVY)) == set()
    assert check in weak(solved(**HEAVY, **given))


@pytest.mark.thinned(3)
@pytest.mark.parametrize(
    ("name", "stock"),
    [
        ("shaft_diameter", standards.SHAFTS),
        ("pin_diameter", standards.PINS),
        ("motor_power", standards.MOTOR_RATINGS),
    ],
)
def test_the_next_smaller_part_would_fail_or_make_a_heavier_machine(name, stock):
    smaller = stock[stock.index(solved(**HEAVY).inputs[name]) - 1]
    other = solved(**HEAVY, **{name: smaller})
    assert weak(other) or other.results["mass_kg"] > solved(**HEAVY).results["mass_kg"]


@pytest.mark.parametrize("harder", [{"charge_mass": 12}, {"speed": 100}])
def test_more_load_gives_a_stouter_machine_that_still_clears(harder):
    usual, stout = solved(volume=2), solved(volume=2, **harder)
    for name in ("shaft_diameter", "pin_diameter", "motor_power"):
        assert stout.inputs[name] > usual.inputs[name]
    assert weak(stout) == set()


@pytest.mark.lengthy
def test_fixed_forks_with_no_room_for_stouter_parts_give_findings():
    assert {"stress", "bearing-life"} <= weak(solved(fork_length=45, speed=600, charge_mass=20))


def test_bearing_life_and_safety_by_hand():
    """The driven shaft of `base` carries nothing but its clevis."""
    design = solved(bearing="6000", friction=0, drive="cardan", cardan_angle=0)
    tables = loose_tables(design)
    ratio = np.abs(design.machine.mechanism.speed_ratio(np.radians(np.arange(360))))
    front, rear = (
        part(design, f"driven_{end}_bearing").seat[2, 3] + 4 for end in ("front", "rear")
    )
    lives = []
    for table in tables:
        force, moment = (
            np.column_stack([table[f"driven_shaft_{what}_{a}_{unit}"] for a in "xyz"])
            for what, unit in (("force", "n"), ("moment", "nm"))
        )
        # Moments about the rear bearing, which lies at −Y.
        about_rear = 1e3 * moment + np.cross([0, rear, 0], force)
        radial = np.linalg.norm(about_rear[:, ::2], axis=1) / (rear - front)
        load = np.maximum(radial, 0.56 * radial + 1.5 * np.abs(force[:, 1]))
        lives.append(1e6 / (60 * 60) * 4750**3 / np.mean(load**3 * ratio))
    found = finding(design, "bearing-life")
    assert (found.where, found.value) == (
        "Driven front bearing",
        pytest.approx(min(lives), rel=1e-3),
    )


@pytest.mark.lengthy
def test_the_chain_s_safety_factor_is_its_strength_over_its_pull():
    design = solved(**HEAVY, chain="08B", sprocket_teeth=20)
    pulls = np.array([each["shaft_torque_nm"] for each in loose_tables(design)])
    pulls /= 40 * 0.0127 / math.tau
    # Its tension, and half of what it passes on.
    pull = 1.1 * -pulls.min() + np.abs(pulls).max() / 2
    assert finding(design, "chain-safety").value == pytest.approx(18000 / pull, rel=1e-6)


@pytest.mark.lengthy
@pytest.mark.parametrize(
    ("given", "slight"),
    [
        ({"drive": "slotted-link", "volume": 10}, {"chain": "04B"}),
        ({"mechanism": "driving-slider", "volume": 5}, {"shaft_diameter": 10}),
    ],
)
def test_a_chain_whose_load_reverses_is_kept_taut_or_flagged(given, slight):
    held, slack = (finding(solved(**given, **more), "chain-reversal") for more in ({}, slight))
    assert (held.status, held.value > 0, slack.status) == ("ok", True, "warning")


def test_the_tensioner_s_springs_push_as_the_bill_says():
    """By the formulas for a helical spring, from the sizes that it is ordered by."""
    design = solved(mechanism="driving-slider")
    spring = part(design, "spring_1").item
    wire, outside, _, coils, rate = map(float, re.findall(r"[\d.]+", spring.designation)[:5])
    least, most = map(float, re.findall(r"\d+", spring.note))
    mean = outside - wire
    assert rate == pytest.approx(81500 * wire**4 / (8 * mean**3 * (coils - 2)), rel=0.02)
    assert least >= 1.1 * finding(design, "chain-reversal").value
    assert 8 * most * mean / (math.pi * wire**3) < 0.45 * 2000


def test_a_fast_machine_must_be_bolted_down_and_a_slow_one_not():
    slow, fast = solved(speed=20), solved(speed=80)
    assert (slow.inputs["mounting"], finding(slow, "anchoring").status) == ("feet", "ok")
    assert (fast.inputs["mounting"], finding(fast, "anchoring").status) == ("anchors", "ok")
    walking = finding(solved(speed=80, mounting="feet"), "anchoring")
    assert (walking.status, "Bolt it down" in walking.message) == ("warning", True)


@pytest.mark.sampled(3)
@pytest.mark.lengthy
@pytest.mark.parametrize("mechanism", MECHANISMS)
def test_tolerances_add_up_linearly(mechanism):
    sizes = {
        "mechanism": mechanism,
        "fork_length": 170,
        "container_diameter": 100,
        "pin_diameter": 10,
        "fork_thickness": 20,
        "shaft_diameter": 15,
    }
    exact, fine, coarse = (
        finding(solved(**sizes, length_tolerance=0.1 * k, angle_tolerance=0.05 * k), "tolerance")
        for k in (0, 1, 3)
    )
    assert (exact.value, exact.status) == (0, "ok")
    # More play moves the bushes a little further apart.
    assert coarse.value == pytest.approx(3 * fine.value, rel=5e-3)
    assert fine.value > 0.01


def test_the_slider_s_spare_travel_covers_the_stroke_of_an_inexact_machine():
    """With d² = c² + 2bc at the stroke's end, errors in b and c move it by a known amount."""
    design = solved(
        mechanism="driven-slider",
        fork_length=100,
        pin_distance=150,
        length_tolerance=1,
        angle_tolerance=0,
    )
    nominal = math.sqrt(250**2 - 100**2)
    # From fork 1, the container and fork 2, and from the frame itself.
    by_hand = (250 + 250 + 100) / nominal + 1
    assert by_hand <= design.results["spare_travel_mm"] < 1.8 * by_hand
    assert design.machine.sizes.spare_travel >= design.results["spare_travel_mm"]
    # The guide gets it.
    rail, carriage = (
        each.seat[0, 3] + each.item.feature("raceways").end
        for each in (part(design, "guide_rail_1"), part(design, "carriage_2"))
    )
    assert rail - carriage - nominal >= design.results["spare_travel_mm"]


def test_base_names_the_play_it_needs_and_the_dimension_that_matters_most():
    found = finding(solved(length_tolerance=0.5, angle_tolerance=0), "tolerance")
    assert (found.status, found.where.startswith(("the distance", "the shaft"))) == (
        "warning",
        True,
    )
    # Four joints share the errors of several lengths.
    assert 0.05 < found.value < 0.5
    assert "angle" in finding(solved(length_tolerance=0, angle_tolerance=1), "tolerance").where


@pytest.mark.lengthy
def test_short_keys_do_not_hold_the_other_parts_back():
    assert weak(solved(**HEAVY, key_length=6)) == {"key-pressure"}


def test_sprockets_that_cramp_the_shafts_do_not_hold_the_other_parts_back():
    design = solved(
        **{**HEAVY, "charge_mass": 5, "fill": 0.5, "speed": 45}, sprocket_teeth=9, chain="08B"
    )
    advice = " ".join(f.message for f in design.flagged if f.check in SIZED)
    assert "shaft_diameter" in advice
    assert [name for name in ("pin_diameter", "fork_thickness") if name in advice] == []
    assert not weak(design) & {"motor", "belt-pull", "clearance"}


def test_a_charge_denser_than_steel_is_questioned():
    assert finding(solved(volume=2, charge_mass=800), "charge").status == "warning"
    assert "charge" not in [f.check for f in solved(volume=2, charge_mass=12).findings]
