"""Profile rails and their ball carriages. Both are bought, and drawn as envelopes with their
maker's mass. They lie along X, about x = 0, with the rail's foot at z = 0."""

from __future__ import annotations

import re
from functools import lru_cache

from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid
from ...standards import HARD_STEEL, LinearGuide, Material, Screw, screw_at_least
from .. import feature as ft
from ..part import Item
from .screws import Pattern

#: Its X lies across the rail, and its Y away from the foot.
_LENGTHWISE = At(axis="x")


def _weighing(shape: Solid, kg: float) -> Material:
    return HARD_STEEL._replace(density=kg / shape.volume * 1e9)


def _running(size: LinearGuide, form: str, length: float) -> ft.Feature:
    return ft.Feature("raceways", form, size.rail_width, -length / 2, length / 2, _LENGTHWISE)


def rail_screw(size: LinearGuide) -> Screw:
    return screw_at_least(size.screw)._replace(clearance_hole=size.hole)


def rail_length(size: LinearGuide, holes: int) -> float:
    """It ends one counterbore's diameter past its last hole."""
    return (holes - 1) * size.pitch + 2 * size.counterbore


def rail_holes(size: LinearGuide, holes: int) -> list[float]:
    return [(n - (holes - 1) / 2) * size.pitch for n in range(holes)]


@lru_cache(maxsize=64)
def rail(size: LinearGuide, holes: int) -> Item:
    length, half, top = rail_length(size, holes), size.rail_width / 2, size.rail_top
    floor, spots = top - size.counterbore_depth, list(enumerate(rail_holes(size, holes), 1))
    bores = [ft.bore(f"hole {n}", size.hole, 0.0, floor, At(x)) for n, x in spots]
    sunk = [ft.bore(f"counterbore {n}", size.counterbore, floor, top, At(x)) for n, x in spots]
    bar = Prism(ol.rectangle(-length / 2, -half, length / 2, half), 0.0, top)
    shape = Solid((bar,), ft.cuts(*bores, *sunk))
    features = (*bores, *sunk, _running(size, ft.FLATS, length), ft.face("foot", 0.0, -1))
    name = re.sub(r"^(MGN|HG)H?(\d+).*", r"\1R\2R", size.name)
    designation = f"HIWIN {name}, {length:g} long, with its end holes {size.counterbore:g} in"
    steel = _weighing(shape, size.rail_kg_m * length / 1e3)
    return Item(f"Rail {name}x{length:g}", shape, steel, features, designation, paint=(0.8,) * 3)


def carriage_bolts(size: LinearGuide) -> Pattern:
    points = ((x * size.along / 2, y * size.across / 2) for x in (-1, 1) for y in (1, -1))
    return Pattern("carriage", screw_at_least(size.tap), tuple(points))


@lru_cache(maxsize=16)
def carriage(size: LinearGuide) -> Item:
    outer, inner, half = size.width / 2, size.rail_width / 2, size.length / 2
    side = [(inner, size.rail_top), (inner, size.underside), (outer, size.underside)]
    side.append((outer, size.height))
    saddle = ol.polygon([*side, *((-x, y) for x, y in reversed(side))])
    taps = carriage_bolts(size).taps(size.height - size.tap_depth, size.height)
    shape = Solid((Prism(saddle, -half, half, at=_LENGTHWISE),), ft.cuts(*taps))
    features = (*taps, _running(size, ft.SLOT, size.length), ft.face("top", size.height, 1))
    return Item(
        f"Carriage {size.name}",
        shape,
        _weighing(shape, size.kg),
        features,
        f"HIWIN {size.name}, preload Z0",
        "with a grease for short strokes",
        paint=(0.25, 0.50, 0.38),
    )
