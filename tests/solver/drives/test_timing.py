"""What the manual says of timing a chain is what the posed parts show."""

import math
import re

import numpy as np
import pytest
from support import part, solved

NAMED = {"level to the right": 0, "straight up": 90, "level to the left": 180, "straight down": 270}


def told(design):
    (step,) = (each for each in design.assembly_steps if each.parts == ["chain"])
    way = re.search(r"must then point (.*?)\. One tooth", step.title).group(1)
    return NAMED[way] if way in NAMED else float(way.partition("°")[0]), step.title


def from_behind(direction):
    """Who stands at −Y and looks along +Y has +X on the right."""
    return math.degrees(math.atan2(direction[2], direction[0]))


@pytest.mark.parametrize(
    ("given", "key"),
    [
        ({"mechanism": "driven-slider", "drive": "slotted-link"}, "driven_crank"),
        pytest.param(
            {"mechanism": "hinged-link", "drive": "slotted-link"},
            "driven_crank",
            marks=pytest.mark.lengthy,
        ),
        ({"mechanism": "driving-slider", "drive": "chain-tensioner"}, "fixed_sprocket"),
    ],
)
def test_the_mark_points_where_the_step_says(given, key):
    design = solved(**given)
    pose, (degrees, title) = design.pose(0), told(design)
    assert np.abs(pose.of(part(design, "hinge_1_pin"))[2, 2]) == pytest.approx(1)
    (wheel,) = (each for each in design.parts if each.key in ("large_sprocket", "sliding_sprocket"))
    assert from_behind(pose.of(wheel)[:3, 0]) == pytest.approx(90)
    off = (from_behind(pose.of(part(design, key))[:3, 0]) - degrees + 180) % 360 - 180
    assert abs(off) <= 0.5
    assert f"turns it by {360 / design.inputs['sprocket_teeth']:.0f}°" in title
