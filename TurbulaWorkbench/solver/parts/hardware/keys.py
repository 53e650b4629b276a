"""Parallel keys, and the keyways of shafts and hubs."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

from ...basics.spatial import shift
from ...geometry import outline as ol
from ...geometry.solid import At, Prism, matrix, solid
from ...standards import SHAFT_STEEL, Key
from .. import feature as ft
from ..connection import AT_ONCE, BACKWARD, KEYED, Way
from ..part import Item, Place
from ..unit import Unit


def _outline(size: Key, length: float) -> ol.Outline:
    reach = (length - size.width) / 2
    return ol.slot((0.0, -reach), (0.0, reach), size.width / 2)


@lru_cache(maxsize=64)
def _key(size: Key, length: float) -> Item:
    name = f"{size.name}x{length:g}"
    shape = solid(Prism(_outline(size, length), 0.0, size.height))
    sides = ft.Feature("sides", ft.FLATS, size.width, 0.0, size.height)
    return Item(f"Key {name}", shape, SHAFT_STEEL, (sides,), f"DIN 6885 A {name}")


class Keyway(NamedTuple):
    """In a shaft. Z of `at` points out of it, from the shaft's axis."""

    name: str
    shaft: float
    size: Key
    length: float
    at: At

    @property
    def feature(self) -> ft.Feature:
        floor = self.shaft / 2 - self.size.shaft_depth
        return ft.Feature(self.name, ft.SLOT, self.size.width, floor, self.shaft / 2, self.at, "N9")

    def cut(self) -> Prism:
        outline = _outline(self.size, self.length)
        return Prism(outline, self.feature.start, self.shaft / 2 + 0.1, at=self.at)

    def key(self, label: str, link: str, shaft: str, hub: str, joint: str) -> Unit:
        """The key between the parts with these keys. The shaft's axes are its link's."""
        unit = Unit()
        seat = matrix(self.at) @ shift(z=self.feature.start)
        key = unit.add(label, _key(self.size, self.length), link, seat)
        unit.join(KEYED, key["sides"], Place(shaft, self.name), joint, way=Way(AT_ONCE, BACKWARD))
        unit.join(KEYED, Place(hub, "keyway"), key["sides"], joint)
        return unit


def keyed_bore(shaft: float, size: Key, length: float, note: str = "") -> tuple[ft.Feature, ...]:
    """A hub's bore, its keyway towards +X, and its ends. The bore's hole has the keyway in it."""
    radius = shaft / 2
    half = size.width / 2
    edge = math.sqrt(radius**2 - half**2)
    top = radius + size.hub_depth
    arc = ol.bulge(math.pi - math.asin(half / radius))
    outline = (
        (edge, half, arc),
        (-radius, 0.0, arc),
        (edge, -half, 0.0),
        (top, -half, 0.0),
        (top, half, 0.0),
    )
    return (
        ft.Feature("bore", ft.BORE, shaft, 0.0, length, fit="H7", note=note, outline=outline),
        ft.Feature("keyway", ft.SLOT, size.width, 0.0, length, fit="JS9", note=note, across="y"),
        *ft.ends(0.0, length),
    )


def hub_radius(shaft: float, size: Key) -> float:
    """The least that leaves a wall over the keyway."""
    return math.ceil(math.hypot(shaft / 2 + size.hub_depth, size.width / 2) + 1.5 + shaft / 12)


def lightening(hub: float, rim: float) -> tuple[list[ol.Point], float]:
    """Where four holes go in a wheel's web between these radii, and their diameter."""
    web, middle = rim - hub, (rim + hub) / 2
    return ol.ring_points(4, middle) if web > 10 else [], math.floor(min(0.75 * web, 1.1 * middle))
