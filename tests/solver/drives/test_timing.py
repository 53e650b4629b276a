"""What the manual says of setting a machine is what the posed parts show."""

import math
import re

import numpy as np
import pytest
from support import part, solved

from TurbulaWorkbench.solver.drafting.marks import keyways_from_head

NAMED = {"level to the right": 0, "straight up": 90, "level to the left": 180, "straight down": 270}


def from_behind(direction):
    """Who stands at −Y and looks along +Y has +X on the right."""
    return math.degrees(math.atan2(direction[2], direction[0]))


def told(design, start, words):
    """The angle that follows some words, in the step that starts so."""
    (step,) = (each for each in design.assembly_steps if each.title.startswith(start))
    way = re.search(rf"{words} (level to the \w+|straight \w+|\d+)", step.title).group(1)
    return NAMED[way] if way in NAMED else float(way)


def marked(design, key, angle=0):
    each = part(design, key)
    return from_behind(design.pose(angle).of(each)[:3, :2] @ each.item.mark.spot[:2])


def off(first, second):
    return abs((first - second + 180) % 360 - 180)


SLOTTED = {"mechanism": "driven-slider", "drive": "slotted-link"}
HINGED = {**SLOTTED, "mechanism": "hinged-link"}
TIMING = "Check the chain's timing"


@pytest.mark.thinned
@pytest.mark.parametrize(
    ("given", "key", "start", "words"),
    [
        (SLOTTED, "driven_crank", TIMING, "crank's mark must point"),
        (HINGED, "driven_crank", TIMING, "crank's mark must point"),
        (HINGED, "slotted_link", TIMING, "marked end must point"),
        (SLOTTED, "slotted_link", TIMING, "marked end must point"),
        (SLOTTED, "small_sprocket", "Lay chain", "must then point"),
        ({"mechanism": "driving-slider"}, "fixed_sprocket", "Lay chain", "must then point"),
        ({**SLOTTED, "drive": "cardan"}, "output_yoke", "Phase the yokes", "mark must point"),
    ],
)
def test_the_mark_points_where_the_step_says(given, key, start, words):
    design = solved(**given)
    assert np.abs(design.pose(0).of(part(design, "hinge_1_pin"))[2, 2]) == pytest.approx(1)
    assert off(marked(design, key), told(design, start, words)) <= 0.5


def test_one_tooth_of_error_shows_on_the_slotted_link():
    """Two turns of the crank go to one of the shaft. So a crank that is a tooth ahead stands as it
    would with the shaft half a tooth further on."""
    design = solved(**SLOTTED)
    half = 180 / design.inputs["sprocket_teeth"]
    right = told(design, TIMING, "marked end must point")
    for words, angle in (("a tooth ahead it points", half), ("and a tooth behind", -half)):
        wrong = told(design, TIMING, words)
        assert off(marked(design, "slotted_link", angle), wrong) <= 0.5
        assert off(wrong, right) > 2 * told(design, TIMING, "within")


def test_the_rocker_s_stand_is_set_by_the_ends_of_its_stroke():
    design = solved(mechanism="vertical-rocker")
    (step,) = (s for s in design.assembly_steps if s.title.startswith("Set the pivot stand"))
    near, far = map(
        float, re.search(r"are ([\d.]+) mm apart, and then ([\d.]+)", step.title).groups()
    )
    across = np.abs(design.motion(720)["hinge2_x_mm"])
    assert step.kind == "set"
    assert (near, far) == pytest.approx((across.min(), across.max()), abs=0.3)


def test_a_weldment_s_sheet_gives_its_keyway_s_angle_from_the_mark():
    design = solved(**SLOTTED)
    crank, shaft = part(design, "driven_crank"), part(design, "crank_shaft")
    (note,) = keyways_from_head(crank, shaft, {crank.key: 1, shaft.key: 2})
    # The shaft's tail looks forward, and the sprocket's mark is in line with its keyway.
    between = marked(design, "driven_crank") - marked(design, "small_sprocket")
    assert off(float(re.search(r"at ([\d.]+)°", note).group(1)), between) < 0.1
