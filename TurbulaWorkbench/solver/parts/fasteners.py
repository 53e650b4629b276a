"""Screws, circlips, bushes, spacers and keys. Threads are drawn at their tapping size."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Iterable, NamedTuple, Sequence

from ..geometry import outline as ol
from ..geometry.solid import Hull, Prism, Solid, Step, Turned, cylinder, solid
from ..spatial import FLIP, IDENTITY, Array, shift
from ..standards import (
    BRONZE,
    CIRCLIPS,
    HARD_STEEL,
    SCREW_LENGTHS,
    SHAFT_STEEL,
    STEEL,
    Key,
    Screw,
    at_most,
)
from .kit import Kit
from .part import Item


def hex_socket(across_flats: float, z0: float, z1: float) -> Prism:
    return Prism(ol.polygon(ol.ring_points(6, across_flats / math.sqrt(3))), z0, z1)


@lru_cache(maxsize=256)
def screw(size: Screw, length: float) -> Item:
    """A cap screw, with the underside of its head at z = 0."""
    head = size.diameter
    body = Turned(-head, ((head, size.head / 2, 0.0), (length, size.tap_drill / 2, 0.0)))
    name = f"{size.name}x{length:g}"
    shape = Solid((body,), (hex_socket(size.socket, -head, -0.45 * head),))
    return Item(f"Screw {name}", shape, HARD_STEEL, f"ISO 4762 {name} 8.8")


def add_screws(
    kit: Kit,
    label: str,
    size: Screw,
    room: float,
    link: str,
    face: Array,
    points: Sequence[ol.Point],
    *,
    into: str,
    joints: Iterable[str] = (),
    backwards: bool = False,
) -> None:
    """Screws along Z of `face`, or `backwards` against it, of the longest length that fits."""
    item, held_by = screw(size, at_most(SCREW_LENGTHS, room)), f"screwed into the {into}"
    for number, (x, y) in enumerate(points, 1):
        name = f"{label} {number}" if len(points) > 1 else label
        seat = face @ shift(x, y) @ (FLIP if backwards else IDENTITY)
        kit.add(name, item, link, seat, held_by=held_by, joints=joints)


def holes(points: Iterable[ol.Point], diameter: float) -> tuple[ol.Outline, ...]:
    return tuple(ol.circle(diameter / 2, x, y) for x, y in points)


def lightening(hub: float, rim: float) -> tuple[list[ol.Point], float]:
    """Where four holes go in a wheel's web between these radii, and their diameter."""
    web, middle = rim - hub, (rim + hub) / 2
    return ol.ring_points(4, middle) if web > 10 else [], math.floor(min(0.75 * web, 1.1 * middle))


@lru_cache(maxsize=64)
def circlip(shaft: float) -> Item:
    clip = CIRCLIPS[shaft]
    inner, outer, cos, sin = clip.groove / 2, 0.6 * shaft + 1, math.cos(0.3), math.sin(0.3)
    half = ol.bulge(math.pi - 0.3)
    ring = (
        (outer * cos, outer * sin, half),
        (-outer, 0.0, half),
        (outer * cos, -outer * sin, 0.0),
        (inner * cos, -inner * sin, -half),
        (-inner, 0.0, -half),
        (inner * cos, inner * sin, 0.0),
    )
    bounds = (Hull(((0.0, 0.0, outer),), 0.0, clip.thickness),)
    shape = Solid((Prism(ring, 0.0, clip.thickness),), bounds=bounds)
    return Item(f"Circlip {clip.name}", shape, HARD_STEEL, f"DIN 471 {clip.name}")


def grooved_end(shaft: float) -> tuple[Step, Step]:
    """The groove for a circlip and the land beyond it."""
    clip = CIRCLIPS[shaft]
    return (clip.thickness, clip.groove / 2, 0.0), (math.ceil(shaft / 10) + 0.5, shaft / 2, 0.0)


def length_of(steps: Iterable[Step]) -> float:
    return sum(step[0] for step in steps)


class BushSize(NamedTuple):
    """Radii of body and flange, and the flange's thickness."""

    outer: float
    flange: float
    lip: float


def bush_size(pin: float) -> BushSize:
    wall = 1.0 if pin <= 12 else 1.5 if pin <= 20 else 2.5
    return BushSize(pin / 2 + wall, pin / 2 + 3 * wall, wall)


@lru_cache(maxsize=256)
def bush(pin: float, length: float) -> Item:
    """A flanged bush, with the back of its flange at z = 0."""
    size = bush_size(pin)
    steps = ((size.lip, size.flange, pin / 2), (length, size.outer, pin / 2))
    fits = f"bore Ø{pin:g} H7 after pressing in; outside Ø{2 * size.outer:g} r6"
    name = f"Bush {pin:g}x{2 * size.outer:g}x{length:g}"
    return Item(name, solid(Turned(-size.lip, steps)), BRONZE, fits=fits)


def bush_bore(pin: float) -> str:
    return f"bush bore Ø{2 * bush_size(pin).outer:g} H7"


def collar_radius(shaft: float) -> float:
    """Of a shoulder that bears on a ball bearing's inner ring alone."""
    return shaft / 2 + math.ceil(shaft / 6 + 0.4)


@lru_cache(maxsize=256)
def spacer(shaft: float, length: float) -> Item:
    ring = cylinder(collar_radius(shaft), 0.0, length, bore=shaft / 2)
    return Item(f"Spacer {shaft:g}x{length:g}", solid(ring), STEEL, fits=f"bore Ø{shaft:g} H11")


def key_outline(size: Key, length: float) -> ol.Outline:
    reach = (length - size.width) / 2
    return ol.slot((0.0, -reach), (0.0, reach), size.width / 2)


@lru_cache(maxsize=64)
def key(size: Key, length: float) -> Item:
    name = f"{size.name}x{length:g}"
    shape = solid(Prism(key_outline(size, length), 0.0, size.height))
    return Item(f"Key {name}", shape, SHAFT_STEEL, f"DIN 6885 A {name}")


def keyed_bore(shaft: float, size: Key) -> ol.Outline:
    """A bore with its keyway towards +X."""
    radius, half = shaft / 2, size.width / 2
    edge, top = math.sqrt(radius**2 - half**2), radius + size.hub_depth
    arc = ol.bulge(math.pi - math.asin(half / radius))
    return (
        (edge, half, arc),
        (-radius, 0.0, arc),
        (edge, -half, 0.0),
        (top, -half, 0.0),
        (top, half, 0.0),
    )


def hub_radius(shaft: float, size: Key) -> float:
    """The least that leaves a wall over the keyway."""
    return math.ceil(math.hypot(shaft / 2 + size.hub_depth, size.width / 2) + 1.5 + shaft / 12)


def keyed_fits(shaft: float, size: Key) -> str:
    return f"bore Ø{shaft:g} H7; keyway {size.width:g} JS9"
