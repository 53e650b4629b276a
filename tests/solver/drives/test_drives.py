"""The cardan and the chain tensioner, and balancing in general."""

import math
import re

import numpy as np
import pytest
from support import MECHANISMS, finding, part, solved

from TurbulaWorkbench import papers

CARDAN = {"fork_length": 100, "drive": "cardan", "speed": "5.9397 rad/s"}
SLIDING = {"mechanism": "driving-slider", "fork_length": 100, "pin_distance": 150, "chain": "08B"}


def test_the_2026_worked_example():
    design = solved(**CARDAN)
    table = design.motion(360)
    assert design.results["cardan_angle_deg"] == pytest.approx(45)
    assert table["driving_speed_rad_s"] == pytest.approx(
        papers.even_tumbling_speed(6.3, table["shaft_angle_deg"]), abs=1e-4
    )
    for pin in ("pin1", "pin2"):
        assert design.results[f"{pin}_acceleration_max_m_s2"] == pytest.approx(13.32, abs=0.005)
    found = finding(design, "pressure-angle")
    assert (found.value, found.status) == (pytest.approx(45), "warning")


@pytest.mark.thinned(3)
@pytest.mark.parametrize("mechanism", ["base", "hinged-link"])
def test_the_cross_joins_both_yokes_and_the_input_turns_evenly(mechanism):
    design = solved(mechanism=mechanism, drive="cardan", speed=60, cardan_angle=35)
    for angle in range(0, 360, 23):
        pose = design.pose(angle)
        cross, output, input_ = (
            pose.of(part(design, k)) for k in ("cardan_cross", "output_yoke", "input_yoke")
        )
        assert (cross[:3, 0], cross[:3, 1]) == (
            pytest.approx(output[:3, 0]),
            pytest.approx(input_[:3, 0]),
        )
        assert output[:3, 2] @ input_[:3, 2] == pytest.approx(-math.cos(math.radians(35)))
        assert (output[2, 2], input_[2, 2]) == pytest.approx((0, 0))
        for yoke in (output, input_):
            assert (np.linalg.inv(yoke) @ cross)[:2, 3] == pytest.approx([0, 0], abs=1e-9)
    spin = design.link_motion(36)["input_shaft"]["angular_velocity_rad_s"]
    assert np.linalg.norm(spin, axis=1) == pytest.approx(math.tau)


def test_the_output_yoke_lies_in_one_plane_with_pin_1():
    design = solved(**CARDAN)
    pose = design.pose(33)
    yoke, pin = (
        pose.of(part(design, "output_yoke"))[:3, 0],
        pose.of(part(design, "container"))[:3, 0],
    )
    assert np.cross(yoke, [0, 1, 0]) @ pin == pytest.approx(0, abs=1e-9)


@pytest.mark.thinned
@pytest.mark.parametrize("drive", ["slotted-link", "cardan"])
def test_an_even_machine_is_told_to_take_the_belt(drive):
    found = finding(
        solved(mechanism="driven-slider", fork_length=100, pin_distance=100 * 2**0.5, drive=drive),
        "balance",
    )
    assert (found.status, "belt" in found.message) == ("warning", True)


@pytest.mark.thinned
@pytest.mark.parametrize("drive", ["slotted-link", "cardan"])
@pytest.mark.parametrize(
    "mechanism", [m for m, kind in MECHANISMS.items() if "cardan" in kind.drives]
)
def test_a_balancing_drive_calms_the_driven_shaft(mechanism, drive):
    plain, balanced = (solved(mechanism=mechanism, drive=d).results for d in ("belt", drive))
    assert balanced["driven_speed_max_rad_s"] < plain["driven_speed_max_rad_s"]
    assert MECHANISMS[mechanism].lopsided or balanced["driving_speed_max_rad_s"] == pytest.approx(
        balanced["driven_speed_max_rad_s"], rel=0.12
    )


@pytest.mark.sampled(3)
@pytest.mark.thorough
@pytest.mark.parametrize("direction", ["along", "across"])
@pytest.mark.parametrize("angle", [20, 30, 45, 65])
def test_the_tensioner_s_triangle(direction, angle):
    design = solved(**SLIDING, chain_direction=direction, pressure_angle=angle)
    links, teeth = design.results["chain_links"], design.inputs["sprocket_teeth"]
    assert links % 2 == 0
    apexes = []
    for shaft_angle in range(90):
        pose = design.pose(shaft_angle)
        sliding, fixed, idler = (
            pose.of(part(design, f"{k}_sprocket"))[[0, 2], 3] for k in ("sliding", "fixed", "idler")
        )
        base, first, second = (
            np.linalg.norm(v) for v in (fixed - sliding, idler - sliding, idler - fixed)
        )
        assert first == pytest.approx(second)
        assert base + first + second + teeth * 12.7 == pytest.approx(links * 12.7)
        apexes.append(math.degrees(math.asin(base / 2 / first)))
    found = finding(design, "pressure-angle", "tensioner's apex")
    assert found.value == pytest.approx(max(apexes), abs=0.01)
    # Rounding the chain up by less than two links can only ease the angle.
    assert (
        math.degrees(math.asin(base / 2 / (base / 2 / math.sin(math.radians(angle)) + 14)))
        < found.value
        <= angle + 1e-9
    )


@pytest.mark.thinned(3)
@pytest.mark.parametrize(("pins", "slope"), [(110, 13.4), (120, 23.8), (150, 48.2)])
def test_the_sliding_sprocket_s_ripple(pins, slope):
    design = solved(**{**SLIDING, "pin_distance": pins}, sprocket_teeth=60, speed=60)
    share = slope / (60 * 12.7 / math.tau)
    assert math.tau / design.results["driving_speed_max_rad_s"] == pytest.approx(
        1 - share, abs=1e-3
    )
    assert math.tau / design.results["driving_speed_min_rad_s"] == pytest.approx(
        1 + share, abs=1e-3
    )
    spin = design.link_motion(36)["input_shaft"]["angular_velocity_rad_s"][:, 1]
    assert spin == pytest.approx(math.tau)


@pytest.mark.lengthy
def test_a_lock_up_names_teeth_that_would_do():
    # 48.2 mm/rad needs a rolling radius above that, which is 24 teeth of this chain.
    assert (
        finding(solved(**SLIDING, sprocket_teeth=24, speed=1), "lock-up", "chain").status
        == "warning"
    )
    found = finding(solved(**SLIDING, sprocket_teeth=23), "lock-up", "chain")
    assert found.status == "error"
    teeth = re.search(r"(\d+) teeth would do", found.message)[1]
    assert finding(solved(**SLIDING, sprocket_teeth=teeth), "lock-up", "chain").status == "ok"


def test_automatic_sprockets_keep_the_ripple_modest_and_across_all_but_removes_it():
    assert 0.15 < solved(mechanism="driving-slider").results["speed_ripple"] <= 0.2
    assert (
        solved(mechanism="driving-slider", chain_direction="across").results["speed_ripple"] < 0.03
    )
