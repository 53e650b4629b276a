import math

import numpy as np
import pytest
from support import finding, part, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench import papers
from TurbulaWorkbench.solver.drives.slotted_link import SlottedLink

EXAMPLE = {"fork_length": 100, "drive": "slotted-link", "speed": "6.3 rad/s", "crank_length": 20}


def test_the_2022_worked_example():
    assert solved(**EXAMPLE).results["crank_offset_mm"] == round(6.67, 1)
    design = solved(**EXAMPLE, crank_offset=20 / 3)
    for shaft in ("driving", "driven"):
        assert design.results[f"{shaft}_speed_min_rad_s"] == pytest.approx(4.2, abs=1e-4)
        assert design.results[f"{shaft}_speed_max_rad_s"] == pytest.approx(8.4, abs=1e-4)
    assert finding(design, "pressure-angle").value == pytest.approx(19.47, abs=0.005)
    links = design.link_motion(360)
    link, crank = (
        links[name]["angular_velocity_rad_s"][:, 1] for name in ("input_shaft", "crank_shaft")
    )
    assert link == pytest.approx(12.6, abs=1e-5)
    assert (crank.min(), crank.max()) == pytest.approx((8.4, 16.8), abs=1e-5)


@pytest.mark.parametrize(
    ("drive", "first", "second"), [("belt", 9.09, 29.97), ("slotted-link", 13.32, 13.32)]
)
def test_peak_accelerations(drive, first, second):
    results = solved(fork_length=100, speed="6.3 rad/s", drive=drive).results
    assert results["pin1_acceleration_max_m_s2"] == pytest.approx(first, abs=0.005)
    assert results["pin2_acceleration_max_m_s2"] == pytest.approx(second, abs=0.005)
    assert results["acceleration_ratio"] == pytest.approx(second / first, rel=1e-3)


@pytest.mark.thinned
@pytest.mark.parametrize(
    ("offset", "angle", "status"), [(12, 36.87, "ok"), (14, 44.43, "warning"), (18, 64.16, "error")]
)
def test_pressure_angle_flags(offset, angle, status):
    found = finding(solved(**EXAMPLE, crank_offset=offset), "pressure-angle")
    assert (found.value, found.status) == (pytest.approx(angle, abs=0.005), status)
    # The link then stands square to the offset, so the crank is at 90° less the pressure angle.
    assert found.shaft_angle_deg == pytest.approx((90 - angle) / 2, abs=0.02)


def test_an_offset_as_long_as_the_crank_is_refused():
    with pytest.raises(turbula.DesignError, match=r"crank_offset.*6\.67 mm would do"):
        turbula.solve(**EXAMPLE, crank_offset=20)


@pytest.mark.parametrize(("pins", "slowest"), [(120, 0), (150, 90)])
def test_the_drive_is_slowest_where_the_ratio_is_greatest(pins, slowest):
    design = solved(mechanism="driven-slider", pin_distance=pins, **EXAMPLE)
    r0 = 100 * (100 + pins) / (pins**2 + 100 * pins - 100**2)
    k = max(r0, 1 / r0)
    assert design.results["crank_offset_mm"] == round(20 * (k - 1) / (k + 1), 1)
    assert np.argmin(design.motion(360)["driving_speed_rad_s"][:180]) == slowest


def test_the_block_stays_on_the_crank_pin_and_in_the_slot():
    design = solved(**EXAMPLE, crank_offset=14)
    for angle in range(0, 360, 23):
        pose = design.pose(angle)
        block, link, crank = (
            pose.of(part(design, k)) for k in ("sliding_block", "slotted_link", "driven_crank")
        )
        assert (np.linalg.inv(crank) @ block)[:2, 3] == pytest.approx([20, 0], abs=1e-9)
        in_slot = np.linalg.inv(link) @ block
        assert in_slot[1, 3] == pytest.approx(0, abs=1e-9)
        assert in_slot[:3, :3] == pytest.approx(np.eye(3), abs=1e-9)


def test_time_is_the_integral_of_the_speed():
    design = solved(**EXAMPLE)
    table = design.motion(3600)
    inverse_eigenvalue = 1 / table["driving_speed_rad_s"]
    integral = np.cumsum((inverse_eigenvalue[1:] + inverse_eigenvalue[:-1]) / 2) * math.tau / 3600
    assert table["time_s"][1:] == pytest.approx(integral, abs=1e-6)
    assert design.period == pytest.approx(math.tau / 6.3)
    assert design.angle_at(design.period + table["time_s"][300]) == pytest.approx(30, abs=1e-3)


def test_the_speeds_follow_from_the_rounded_offset():
    # The crank turns at the link's speed times 1 ± e/r.
    results = solved(**EXAMPLE).results
    assert results["driving_speed_min_rad_s"] == pytest.approx(6.3 * (1 - 6.7 / 20), abs=1e-4)
    assert results["driving_speed_max_rad_s"] == pytest.approx(6.3 * (1 + 6.7 / 20), abs=1e-4)


def test_the_corrected_crank_speed_is_the_mechanism_s():
    table = solved(**EXAMPLE, crank_offset=20 / 3).motion(90)
    crank = papers.crank_speed(12.6, 20, 20 / 3, np.degrees(12.6 * table["time_s"]))
    assert papers.shaft_speed(crank) == pytest.approx(table["driving_speed_rad_s"], abs=1e-6)


@pytest.mark.thinned
@pytest.mark.parametrize("last_digit", [-1e-13, 1e-13])
def test_the_last_digit_does_not_move_the_crank_shaft_s_keyway(monkeypatch, last_digit):
    """Another numpy rounds otherwise, and would call a saved machine outdated."""
    usual, angle = solved(volume=2, drive="slotted-link"), SlottedLink._crank_angle
    monkeypatch.setattr(SlottedLink, "_crank_angle", lambda *both: angle(*both) + last_digit)
    nudged = turbula.solve(**usual.given)
    assert part(nudged, "crank_shaft").item.solid == part(usual, "crank_shaft").item.solid
