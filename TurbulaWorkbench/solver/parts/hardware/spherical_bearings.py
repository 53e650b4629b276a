"""Radial spherical plain bearings of ISO 12240-1, series E, that need no grease."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ...geometry.solid import Turned, solid
from ...standards import LINED_STEEL, first_that
from .. import feature as ft
from ..part import Item


class Spherical(NamedTuple):
    bore: float
    outer: float
    #: Of the inner ring, and of the outer.
    width: float
    outer_width: float


_SIZES = (
    *((6, 14, 6, 4), (8, 16, 8, 5), (10, 19, 9, 6), (12, 22, 10, 7), (15, 26, 12, 9)),
    *((17, 30, 14, 10), (20, 35, 16, 12), (25, 42, 20, 16), (30, 47, 22, 18), (35, 55, 25, 20)),
    *((40, 62, 28, 22), (50, 75, 35, 28), (60, 90, 44, 36), (70, 105, 49, 40), (80, 120, 55, 45)),
    *((100, 150, 70, 55), (120, 180, 85, 70)),
)


def spherical_for(pin: float) -> Spherical:
    """The least whose bore is no smaller."""
    return first_that((Spherical(*row) for row in _SIZES), lambda size: size.bore >= pin)


@lru_cache(maxsize=32)
def spherical_bearing(size: Spherical) -> Item:
    """Drawn as one piece, about z = 0."""
    bore, half, narrow = size.bore / 2, size.width / 2, size.outer_width / 2
    proud = half - narrow, bore + (size.outer - size.bore) / 8, bore
    body = Turned(-half, (proud, (size.outer_width, size.outer / 2, bore), proud))
    features = (
        ft.bore("bore", size.bore, -half, half),
        ft.seat("outside", size.outer, -narrow, narrow),
    )
    name = f"{size.bore:g}x{size.outer:g}x{size.width:g}"
    designation = f"ISO 12240-1 spherical plain bearing {name}, series E, steel on PTFE"
    return Item(f"Spherical bearing {name}", solid(body), LINED_STEEL, features, designation)
