"""Stacks of shims, which the builder chooses by measuring. Each is drawn as one piece, as thick as
it comes to where all other parts are exact."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Sequence

from ...basics.spatial import FLIP
from ...geometry import outline as ol
from ...geometry.solid import Prism, cylinder, solid
from ...standards import SHIMS, STEEL
from ...standards.general_tolerances import MACHINED
from .. import feature as ft
from ..connection import ABUTTING, BACKWARD, BENCH, Way
from ..part import Item, Part, Place, Shimming
from ..unit import Mount, Unit

#: The thinnest shim.
STEP = 0.1
#: The same where foil sets one shaft to another.
FINE_STEP = 0.02
_PAINT = (0.85, 0.70, 0.30)


def up_to_step(length: float) -> float:
    return round(STEP * math.ceil(length / STEP - 1e-6), 6)


def _shimming(nominal: float, step: float = STEP) -> Shimming:
    """Bushes, bearings and circlips are only ever made thinner than their size, so a stack may have
    to grow by more than it shrinks."""
    return Shimming(0.0, round(2 * nominal + 0.6, 6), step)


def assortment(shimming: Shimming) -> str:
    """With which every thickness up to its greatest can be laid."""
    counts = {1.0: math.floor(shimming.most + 1e-6), 0.5: 1, 0.2: 2, STEP: 1, FINE_STEP: 4}
    return ", ".join(
        f"{n} of {size:g}" for size, n in counts.items() if n and size >= shimming.step
    )


def pin_shims(pin: float) -> float:
    """The nominal stack on either side of a bushed joint. It makes up for a span of 45 diameters of
    the pin, or for a plate as it is rolled."""
    return round(MACHINED.of(45 * pin) + 0.1, 6)


@lru_cache(maxsize=128)
def shim_rings(bore: float, nominal: float) -> Item:
    """From z = 0 on."""
    hole, size, shimming = (
        ft.bore("bore", bore, 0.0, nominal),
        f"{bore:g}x{SHIMS[bore]:g}",
        _shimming(nominal),
    )
    return Item(
        f"Shims {size}",
        solid(cylinder(SHIMS[bore] / 2, 0.0, nominal, bore=hole.radius)),
        STEEL,
        (hole, *ft.ends(0.0, nominal)),
        f"DIN 988 shim rings {size}, a set: {assortment(shimming)} mm",
        paint=_PAINT,
        shimming=shimming,
    )


def shim_plates(
    name: str, outline: ol.Outline, holes: Sequence[ft.Feature], nominal: float, step: float = STEP
) -> Item:
    """Under a foot or a flange."""
    shimming = _shimming(nominal, step)
    return Item(
        name,
        solid(Prism(outline, 0.0, nominal, ft.holes(*holes))),
        STEEL,
        (*holes, *ft.ends(0.0, nominal)),
        paint=_PAINT,
        stock=f"shim steel and sheet, a set: {assortment(shimming)} mm",
        note="cut every leaf of the set to this outline, whatever thickness is drawn",
        shimming=shimming,
    )


def on_face(
    label: str, pin: float, where: Mount, face: Place, joint: str, cornered: bool = False
) -> tuple[Unit, Part]:
    """Round a pin, on the face that a bush's flange would run against. That face is at z = 0 of
    `where`, and looks against Z."""
    unit = Unit()
    stack = unit.add(label, shim_rings(pin, pin_shims(pin)), where.link, where.seat @ FLIP)
    way = Way(BENCH, BACKWARD, level=-1, cornered=cornered, advice="A smear of oil holds them.")
    unit.join(ABUTTING, stack["front"], face, joint, way=way)
    return unit, stack
