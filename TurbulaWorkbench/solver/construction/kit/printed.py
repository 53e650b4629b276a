"""Printed parts, and the shapes of hole that need no support. Z points up from the bed."""

from __future__ import annotations

import math

from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid
from ...parts import feature as ft
from ...parts.part import Item
from ...standards import Material
from ...standards.general_tolerances import PRINTED

#: The flat roof of a lying hole is so far above its circle.
_ROOF = 0.4


def printed(
    name: str, shape: Solid, plastic: Material, features: tuple[ft.Feature, ...], lying: str
) -> Item:
    stock = f"printed solid, {lying}"
    return Item(name, shape, plastic, features, stock=stock, printed=lying, tolerance=PRINTED)


def hexagon(flats: float) -> ol.Outline:
    """With a flat towards Y, which a lying one bridges."""
    return ol.moved(ol.polygon(ol.ring_points(6, flats / math.sqrt(3))), turn=math.pi / 6)


def teardrop(diameter: float) -> ol.Outline:
    """A circle whose top runs up at 45° to a flat roof, towards Y."""
    radius = diameter / 2
    side, top = radius / math.sqrt(2), radius + _ROOF
    half, arc = max(2 * side - top, 0.2), ol.bulge(0.75 * math.pi)
    corners = (side, side, 0.0), (half, top, 0.0), (-half, top, 0.0)
    return (*corners, (-side, side, arc), (0.0, -radius, arc))


def lying(x: float = 0.0, y: float = 0.0, z: float = 0.0, turn: float = 0.0) -> At:
    """Of a hole through a point, along X turned about Z. Its outline's Y points up."""
    cos, sin = math.cos(turn), math.sin(turn)
    return At(round(x * cos + y * sin, 9), round(y * cos - x * sin, 9), z, "x", turn)


def lying_bore(name: str, size: float, start: float, end: float, at: At) -> ft.Feature:
    return ft.bore(name, size, start, end, at)._replace(outline=teardrop(size))


def taken_out(*features: ft.Feature) -> tuple[Prism, ...]:
    """By holes that have an outline."""
    return tuple(Prism(f.outline, f.start, f.end, at=f.at) for f in features if f.outline)
