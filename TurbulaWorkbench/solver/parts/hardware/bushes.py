"""Flanged plain bushes: wrapped and lined with PTFE, so that they need no grease."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from ...geometry.solid import ORIGIN, At, Turned, solid
from ...standards import BUSHES, LINED_STEEL, at_least, at_most
from ...standards.fits import away
from .. import feature as ft
from ..connection import FORWARD, PRESS, PRESSED, Way
from ..part import BUSH, Deviations, Item, Part, Place
from ..unit import Unit

#: Of a flange's thickness.
_FLANGE = Deviations(-0.2, 0.0, "ISO 3547")
#: The lower and the upper deviation of a wall, by its thickness; and those from a bore of 80 on.
_WALLS = {1.0: (-0.020, 0.005), 1.5: (-0.025, 0.005), 2.0: (-0.030, 0.005), 2.5: (-0.040, 0.005)}
_LARGE_WALL = -0.060, -0.010


class BushSize(NamedTuple):
    """Radii of body and flange, the flange's thickness, and the lengths behind the flange."""

    outer: float
    flange: float
    lip: float
    lengths: tuple[float, ...]


@lru_cache(maxsize=32)
def bush_size(pin: float) -> BushSize:
    stock = BUSHES[pin]
    lengths = tuple(each - stock.lip for each in (stock.short, stock.middle, stock.long))
    return BushSize(stock.outer / 2, stock.flange / 2, stock.lip, lengths)


def pressed_in(pin: float) -> tuple[float, float]:
    """The lower and the upper deviation of its bore, which its housing and its wall leave."""
    outer = bush_size(pin).outer
    thinnest, thickest = _LARGE_WALL if pin >= 80 else _WALLS[outer - pin / 2]
    tightest, widest = away(2 * outer, "H7")
    return round(tightest - 2 * thickest, 6), round(widest - 2 * thinnest, 6)


def least_play(pin: float) -> float:
    """On a pin that is not ground under its nominal size."""
    return round(pressed_in(pin)[0] + away(pin, "f7")[0], 6)


def bush_length(pin: float, room: float) -> float:
    """The longest that has room."""
    return at_most(bush_size(pin).lengths, room)


def least_thickness(pin: float) -> float:
    """Of an arm that takes a bush edgewise."""
    return 2 * bush_size(pin).flange


def cheek_thickness(pin: float) -> float:
    """That takes a bush about as long as three quarters of the pin's diameter."""
    return math.ceil(at_least(bush_size(pin).lengths, 0.65 * pin))


@lru_cache(maxsize=256)
def bush(pin: float, length: float) -> Item:
    """With the back of its flange at z = 0."""
    size = bush_size(pin)
    steps = ((size.lip, size.flange, pin / 2), (length, size.outer, pin / 2))
    features = (
        ft.bore("bore", pin, 0.0, length)._replace(limits=pressed_in(pin)),
        ft.seat("outside", 2 * size.outer, 0.0, length, fit="r6")._replace(shouldered=True),
        ft.face("flange", -size.lip, -1),
    )
    name = f"{pin:g}x{2 * size.outer:g}x{length + size.lip:g}"
    shape = solid(Turned(-size.lip, steps))
    designation = f"ISO 3547 flanged bush {name}, lined with PTFE"
    return Item(
        f"Bush {name}",
        shape,
        LINED_STEEL,
        features,
        designation,
        "never ream it",
        kind=BUSH,
        deviations=_FLANGE,
    )


def bush_bore(name: str, pin: float, start: float, end: float, at: At = ORIGIN) -> ft.Feature:
    """What a bush is pressed into."""
    return ft.bore(name, 2 * bush_size(pin).outer, start, end, at, "H7")


def pressed(lining: Part, bore: Place, *joints: str, from_within: bool = True) -> Unit:
    """Most are pressed in from between the two arms of what holds them."""
    unit = Unit()
    unit.join(
        PRESSED, lining["outside"], bore, *joints, way=Way(PRESS, FORWARD, cornered=from_within)
    )
    return unit
