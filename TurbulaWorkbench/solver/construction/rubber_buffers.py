"""Rubber feet: as bought parts, and as the springs that a machine sways on."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Sequence

import numpy as np

from ..basics.text import say
from ..geometry.solid import Turned, solid
from ..parts import feature as ft
from ..parts.part import FOOT, Item, Part
from ..parts.section import Topic
from ..parts.sizes import Sizes
from ..standards import FOOT_HARDNESS, FOOT_SHEAR_MODULUS, RUBBER, Screw
from .skeleton import Feet

FOOT_HEIGHT = 8.0
_RUBBER = Topic(say("rubber feet"), "rubber_foot_diameter", 2)


@lru_cache(maxsize=64)
def rubber_foot(diameter: float, screw: Screw, thickness: float) -> Item:
    """With its top at z = 0."""
    thread = ft.thread(screw, 0.0, min(thickness, 1.5 * screw.diameter))
    body = Turned(
        -FOOT_HEIGHT, ((FOOT_HEIGHT, diameter / 2, 0.0), (thread.end, thread.radius, 0.0))
    )
    name = f"{diameter:g}x{FOOT_HEIGHT:g}"
    designation = (
        f"rubber buffer Ø{name}, "
        f"{FOOT_HARDNESS} Shore A, with a stud {screw.name} cut to {thread.end:g}"
    )
    return Item(f"Rubber foot {name}", solid(body), RUBBER, (thread,), designation, kind=FOOT)


def rubber_feet(sizes: Sizes, parts: Sequence[Part]) -> Feet:
    """As springs. Bonded rubber is stiffer in compression by its shape factor, after Gent."""
    diameter = sizes.foot_diameter
    shear = FOOT_SHEAR_MODULUS * math.pi / 4 * diameter**2 / FOOT_HEIGHT
    upright = 3 * shear * (1 + 2 * (diameter / (4 * FOOT_HEIGHT)) ** 2)
    points = np.array([part.seat[:3, 3] for part in parts])
    return Feet([part.key for part in parts], points, (shear, upright, shear), _RUBBER)
