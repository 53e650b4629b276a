"""Ball bearings, and the flanged housing that holds two of them."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from ...geometry import outline as ol
from ...geometry.solid import At, Solid, Turned, cylinder
from ...standards import SHAFT_STEEL, STEEL, Bearing, Screw, screw_at_least
from .. import feature as ft
from ..part import Deviations, Item
from ..sizes import Sizes
from .screws import Pattern

_PAINT = (0.42, 0.46, 0.52)
#: A plate's hole is cut so much larger than the housing, which its screws alone locate.
HOLE_PLAY = 2.0
#: Up to some bore: how much narrower than its size a bearing may be.
_NARROWER = (50, 0.12), (80, 0.15), (120, 0.2), (math.inf, 0.25)


class Housing(NamedTuple):
    """The radial sizes that go with a bearing."""

    radius: float
    bolt_circle: float
    flange: float
    flange_thickness: float
    screw: Screw

    @property
    def anchor_thickness(self) -> float:
        """Of a second flange, which is tapped."""
        return math.ceil(1.4 * self.screw.diameter) + 1

    @property
    def anchor_flange(self) -> float:
        return self.flange + 2

    @property
    def anchor_bolts(self) -> Pattern:
        """Midway between the first flange's."""
        far = self.bolt_circle
        return Pattern("anchor", self.screw, ((far, 0.0), (0.0, far), (-far, 0.0), (0.0, -far)))

    def bolts(self, title: str = "") -> Pattern:
        """The title tells one housing's holes in a plate from another's."""
        points = tuple(ol.ring_points(4, self.bolt_circle))
        return Pattern(f"{title} housing".strip().lower(), self.screw, points)

    def bore(self, title: str, thickness: float, x: float = 0.0, y: float = 0.0) -> ft.Feature:
        """In a plate that it passes through."""
        name = f"{title.lower()} housing bore"
        return ft.bore(name, 2 * self.radius + HOLE_PLAY, 0.0, thickness, At(x, y))

    def seating(
        self, title: str, thickness: float, x: float = 0.0, y: float = 0.0
    ) -> list[ft.Feature]:
        """The bore and the tapped holes in the plate that carries it."""
        return [self.bore(title, thickness, x, y), *self.bolts(title).taps(0.0, thickness, x, y)]


@lru_cache(maxsize=64)
def housing_for(bearing: Bearing) -> Housing:
    screw = screw_at_least(max(4.0, bearing.bore / 4.2))
    radius = math.ceil(0.56 * bearing.outer + 1.5)
    circle = radius + screw.head / 2 + 1
    return Housing(radius, circle, circle + screw.head / 2 + 1, screw.diameter + 1, screw)


def least_length(sizes: Sizes) -> float:
    """A housing long enough to spread the bearings, and to pass the frame and a slider. A large
    one is stockier, since a rocker's pivot has its whole length for a lever."""
    shaft = sizes.shaft_diameter
    spread = min(4.2 * shaft, 2.2 * shaft + 80)
    return 5.0 * math.ceil((spread + sizes.mount_thickness + sizes.gap) / 5)


@lru_cache(maxsize=64)
def ball_bearing(size: Bearing) -> Item:
    inner, outer = size.bore / 2, size.outer / 2
    ring = 0.28 * (outer - inner)
    faces = (0.0, size.width - 0.5)
    seals = tuple(cylinder(outer - ring, z, z + 0.5, bore=size.inner_ring / 2) for z in faces)
    corners = tuple((r, z, size.fillet + 0.1) for r in (inner, outer) for z in (0.0, size.width))
    shape = Solid((cylinder(outer, 0.0, size.width, bore=inner)._replace(rounded=corners),), seals)
    features = (
        ft.bore("bore", size.bore, 0.0, size.width),
        ft.seat("outside", size.outer, 0.0, size.width),
        *ft.ends(0.0, size.width),
    )
    designation = f"{size.name}-2RS, {size.bore:g}x{size.outer:g}x{size.width:g}"
    narrower = next(each for bore, each in _NARROWER if size.bore <= bore)
    width = Deviations(-narrower, 0.0, "ISO 492")
    return Item(f"Bearing {size.name}", shape, SHAFT_STEEL, features, designation, deviations=width)


@lru_cache(maxsize=256)
def housing(
    bearing: Bearing,
    length: float,
    flange_at: float,
    recesses: tuple[float, float],
    anchored: float = 0.0,
) -> Item:
    """The bearings lie so deep within its two ends. A plate that is so thick is `anchored` on its
    far end, against a second flange, through which the first one's screws are reached."""
    size = housing_for(bearing)
    first, last = recesses
    shoulders = f"shoulders R{bearing.fillet:g}"
    front = ft.bore("bearing seat 1", bearing.outer, 0.0, first + bearing.width, fit="K7")._replace(
        sizes=shoulders
    )
    rear = ft.bore(
        "bearing seat 2", bearing.outer, length - last - bearing.width, length, fit="K7"
    )._replace(sizes=shoulders)
    flange_end = flange_at + size.flange_thickness
    shoulder = front.radius - math.ceil(0.05 * bearing.outer)
    second = (length - anchored - size.anchor_thickness, length - anchored)
    flanges = {(flange_at, flange_end): size.flange}
    if anchored:
        flanges[second] = size.anchor_flange
    edges = sorted({0.0, front.end, rear.start, length, *(z for each in flanges for z in each)})
    steps = tuple(
        (
            z1 - z0,
            next((far for (a, b), far in flanges.items() if a < (z0 + z1) / 2 < b), size.radius),
            shoulder if front.end < (z0 + z1) / 2 < rear.start else front.radius,
        )
        for z0, z1 in zip(edges, edges[1:])
    )
    holes = size.bolts().holes(flange_at, flange_end)
    if anchored:
        holes += size.anchor_bolts.taps(*second)
        holes += [
            ft.bore(f"access hole {n}", size.screw.head + 1, *second, At(*point))
            for n, point in enumerate(size.bolts().points, 1)
        ]
    features = (
        front,
        rear,
        ft.seat("outside", 2 * size.radius, 0.0, length, fit="h7" * bool(anchored)),
        ft.face("shoulder 1", front.end, -1),
        ft.face("shoulder 2", rear.start, 1),
        *holes,
    )
    corners = tuple((front.radius, z, bearing.fillet) for z in (front.end, rear.start))
    shape = Solid((Turned(0.0, steps, rounded=corners),), ft.cuts(*holes))
    return Item("Bearing housing", shape, STEEL, features, paint=_PAINT)
