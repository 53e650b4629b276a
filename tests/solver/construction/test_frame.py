"""The frame's model against closed forms, and what the machines weigh with it."""

import math

import numpy as np
import pytest
from support import part, solved

from TurbulaWorkbench import PRESETS
from TurbulaWorkbench.solver.construction.beam_elements import Beam, properties
from TurbulaWorkbench.solver.parts.section import Shape

BENCH, FLOOR = list(PRESETS.values())[:2]
DEMO = {"mechanism": "driven-slider", "drive": "slotted-link"}


@pytest.mark.parametrize(
    ("given", "most"),
    [
        (BENCH, 40),
        (DEMO, 33),
        ({"volume": 30}, 315),
        ({"volume": 30, "drive": "direct"}, 260),
        (FLOOR, 460),
    ],
    ids=str,
)
def test_machines_pass_at_a_weight_that_people_would_build(given, most):
    design = solved(**given)
    assert design.flagged == []
    assert design.results["mass_kg"] <= most


@pytest.mark.parametrize(
    ("shape", "listed"),
    [(Shape(40, 40, 2), (2.94, 6.94, 6.94, 11.3)), (Shape(60, 120, 4), (13.3, 241, 81.2, 201))],
)
def test_hollow_sections_have_the_properties_of_en_10219(shape, listed):
    """In cm² and cm⁴."""
    assert np.divide(properties(shape), (1e2, 1e4, 1e4, 1e4)) == pytest.approx(listed, rel=0.03)


@pytest.mark.parametrize("nodes", [2, 5])
def test_a_rail_deflects_and_is_stressed_as_a_cantilever(nodes):
    rail, shape, length, force = part(solved(), "long_rail_1"), Shape(60, 120, 4), 2000.0, 500.0
    points = rail.seat[:3, 3] + np.outer(np.linspace(0, length, nodes), rail.seat[:3, 2])
    beam = Beam(rail, shape, points, 0)
    load = np.zeros(6 * nodes - 6)
    load[-5] = force
    moved = np.append(np.zeros(6), np.linalg.solve(beam.matrices()[0][6:, 6:], load))
    bent, sheared = force * length**3 / (3 * 210e3 * 241e4), force * length / (81e3 * 2 * 4 * 116)
    assert moved[-5] == pytest.approx(bent + sheared, rel=0.02)
    assert np.abs(beam.stresses(moved[:, None])[0]).max() == pytest.approx(
        force * length / 40.1e3, rel=0.02
    )


def test_rubber_feet_lower_the_natural_frequency_and_are_ordered_by_their_hardness():
    soft, hard = (solved(**DEMO, rubber_foot_diameter=each) for each in (20, 50))
    assert "70 Shore A" in part(soft, "rubber_foot_1").item.designation
    # No mode can be higher than that of the whole mass on four feet in shear, at 1.7 MPa.
    shear = 4 * 1.7 * math.pi * 10**2 / 8 * 1e3
    assert soft.durability.mode.frequency < math.sqrt(shear / soft.results["mass_kg"]) / math.tau
    assert hard.durability.mode.frequency > 1.1 * soft.durability.mode.frequency


def test_a_low_jar_keeps_its_distance_from_the_gap_under_the_hood():
    assert solved(drive="direct", jar_diameter=110, jar_height=220).flagged == []


def test_a_rail_that_no_tube_suits_is_refused_with_one_that_would_do():
    with pytest.raises(ValueError, match=r"rail_height.*60 mm would do"):
        solved(beam_depth=50, rail_height=200)
