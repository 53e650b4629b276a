"""A pivot of two ball bearings, in the arms of a fork or the cheeks of a clevis.

A coupling nut is bonded into what lies between them. A bolt clamps each inner ring against that
over some shims, so its preload passes through steel alone. The shims take up the printer's errors.
"""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple, Sequence

from ...basics.spatial import ALONG_X, FLIP, shift
from ...geometry.solid import At, Prism, solid
from ...parts import feature as ft
from ...parts.connection import (
    ABUTTING,
    AT_ONCE,
    BACKWARD,
    BENCH,
    BOLTED,
    FORWARD,
    PRESS,
    PRESSED,
    RUNNING,
    SCREWED,
    Rating,
    Spread,
    Way,
)
from ...parts.hardware.housing import ball_bearing
from ...parts.hardware.screws import cap_screw
from ...parts.hardware.shims import shim_rings
from ...parts.part import NUT, Item, Place
from ...parts.unit import Mount, Unit
from ...standards import HARD_STEEL, NUTS, SCREW_LENGTHS, Screw, at_least, screw_at_least
from ...standards.strengths import PRINTED_SEAT
from .kit_sizes import KitSizes
from .printed import hexagon, lying_bore

#: The nominal stack on either side.
SHIMS = 1.5
#: Turns Z to point outwards along +X, and along −X.
OUTWARDS = ALONG_X, shift(turn=math.pi) @ ALONG_X
_DRAW_IN = "Draw it in with a bolt and two large washers, bearing on its outer ring."


def bolt_of(sizes: KitSizes) -> Screw:
    return screw_at_least(sizes.pin_diameter)


def flats_of(sizes: KitSizes) -> float:
    return float(NUTS[bolt_of(sizes).name][0])


@lru_cache(maxsize=32)
def coupling_nut(size: Screw, length: float) -> Item:
    """From z = 0 on."""
    flats, thread = NUTS[size.name][0], ft.tapped("thread", size, 0.0, length)
    sides = ft.Feature("flats", ft.FLATS, flats, 0.0, length, across="y")
    return Item(
        f"Coupling nut {size.name}x{length:g}",
        solid(Prism(hexagon(flats), 0.0, length, ft.holes(thread))),
        HARD_STEEL,
        (thread, sides, *ft.ends(0.0, length)),
        f"hexagon coupling nut {size.name} × {length:g}, {flats:g} across flats, steel",
        kind=NUT,
        most_torque=size.diameter,
    )


def nut_socket(sizes: KitSizes, name: str, start: float, end: float, at: At) -> ft.Feature:
    flats = flats_of(sizes)
    return ft.Feature(name, ft.SLOT, flats, start, end, at, across="y", outline=hexagon(flats))


def bearing_seat(
    sizes: KitSizes, number: int, inner: float, outer: float, at: At
) -> tuple[ft.Feature, ...]:
    """In an arm that reaches from one level of `at` to another: the pocket, its lip, and the hole
    for the bolt's head."""
    lip, head = inner + sizes.pivot.width, bolt_of(sizes).head + 3
    return (
        lying_bore(f"pocket {number}", sizes.pivot.outer, inner, lip, at),
        ft.face(f"lip {number}", lip, -1, at),
        lying_bore(f"bolt hole {number}", head, lip, outer, at),
    )


class Pivot(NamedTuple):
    joint: str
    title: str
    sizes: KitSizes
    #: From the middle to the nuts' ends.
    half: float

    def build(self, inner: Mount, nuts: Sequence[Place], outer: Mount, arms: str, way: Way) -> Unit:
        """Both seats have X on the axis. `nuts` are the two ends, the one towards +X first; and
        `way` is how the part with the `arms` comes to them."""
        unit, joint, size, screw = Unit(), self.joint, self.sizes.pivot, bolt_of(self.sizes)
        seated = self.half + SHIMS
        bolt = cap_screw(screw, at_least(SCREW_LENGTHS, size.width + SHIMS + 0.9 * screw.diameter))
        bearing = ball_bearing(size)
        bearing = replace(bearing, designation=f"ball bearing {bearing.designation}")
        spread = Spread(size.outer * size.width, 2 * seated + size.width, 0.0)
        limit = PRINTED_SEAT * self.sizes.fork_material.strength
        for i, (out, end) in enumerate(zip(OUTWARDS, nuts), 1):
            shims = unit.add(
                f"{self.title} shims {i}",
                shim_rings(size.bore, SHIMS),
                inner.link,
                inner.seat @ out @ shift(z=self.half),
            )
            laid = Way(BENCH, BACKWARD, level=-1, advice="A smear of grease holds them.")
            unit.join(ABUTTING, shims["front"], end, joint, way=laid)
            seat = outer.seat @ out @ shift(z=seated)
            ring = unit.add(f"{self.title} bearing {i}", bearing, outer.link, seat)
            pressing = Way(PRESS, FORWARD, cornered=True, advice=_DRAW_IN)
            unit.join(PRESSED, ring["outside"], Place(arms, f"pocket {i}"), joint, way=pressing)
            unit.join(ABUTTING, ring["back"], Place(arms, f"lip {i}"), joint, needs=(0.0, 0.1))
            unit.join(RUNNING, ring["front"], shims["back"], joint, way=way, needs=(0.0, 0.0))
            head = inner.seat @ out @ shift(z=seated + size.width) @ FLIP
            pin = unit.add(f"{self.title} screw {i}", bolt, inner.link, head)
            thread = pin["thread"]
            unit.join(SCREWED, thread, Place(end.part, "thread"), joint, way=Way(AT_ONCE, FORWARD))
            unit.join(BOLTED, shims["bore"], thread, joint)
            keys, lever = (ring.key, pin.key, end.part), SHIMS + size.width / 2
            rating = Rating(joint, "pin_diameter", keys, lever, limit, spread=spread, ball=size)
            unit.join(RUNNING, ring["bore"], thread, joint, rating=rating)
        return unit
