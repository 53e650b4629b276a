"""Cap screws, nuts, set screws and dowels. They are bought, and their threads are drawn at the
tapping size, as the holes are."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import lru_cache
from typing import Iterable, NamedTuple, Sequence

from ...basics.spatial import FLIP, IDENTITY, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid, Turned, cylinder, matrix, solid
from ...standards import (
    DOWEL_LENGTHS,
    HARD_STEEL,
    NUTS,
    SCREW_LENGTHS,
    SCREWS,
    SET_SCREW_LENGTHS,
    Screw,
    at_least,
    at_most,
)
from .. import feature as ft
from ..connection import (
    AT_ONCE,
    BACKWARD,
    BOLTED,
    DOWELS,
    FITTED,
    FORWARD,
    LOCKED,
    PRESSED,
    SCREWED,
    Way,
)
from ..part import NUT, SCREW, SET_SCREW, Item, Part, Place
from ..unit import Mount, Unit


def hex_socket(across_flats: float, z0: float, z1: float) -> Prism:
    return Prism(ol.polygon(ol.ring_points(6, across_flats / math.sqrt(3))), z0, z1)


def hex_key(across_flats: float, top: float) -> Turned:
    """The short arm of the key for a socket that opens at z = `top`, about as in ISO 2936."""
    return cylinder(0.6 * across_flats, top - 12 - 3 * across_flats, top)


def tap_room(size: Screw) -> float:
    """Past the end of the thread in a blind hole: three pitches, for the tap's lead."""
    return 3 * (size.diameter - size.tap_drill)


@lru_cache(maxsize=256)
def cap_screw(size: Screw, length: float) -> Item:
    """With the underside of its head at z = 0."""
    head = size.diameter
    thread = ft.thread(size, 0.0, length)
    body = Turned(-head, ((head, size.head / 2, 0.0), (length, thread.radius, 0.0)))
    name = f"{size.name}x{length:g}"
    shape = Solid((body,), (hex_socket(size.socket, -head, -0.45 * head),))
    return Item(
        f"Screw {name}",
        shape,
        HARD_STEEL,
        (thread,),
        f"ISO 4762 {name} 8.8",
        tool=hex_key(size.socket, -head),
        kind=SCREW,
    )


@lru_cache(maxsize=16)
def nut(size: Screw) -> Item:
    """From z = 0 on, with a flat towards X."""
    flats, height = NUTS[size.name]
    thread = ft.tapped("thread", size, 0.0, height)
    body = hex_socket(flats, 0.0, height)._replace(holes=ft.holes(thread))
    features = (thread, *ft.ends(0.0, height))
    designation = f"ISO 4032 {size.name} 8"
    return Item(f"Nut {size.name}", solid(body), HARD_STEEL, features, designation, kind=NUT)


@lru_cache(maxsize=16)
def lock_nut(size: Screw) -> Item:
    """Its nylon ring is not drawn."""
    return replace(
        nut(size), name=f"Lock nut {size.name}", designation=f"DIN 985 lock nut {size.name}"
    )


def through_nut(size: Screw, grip: float) -> float:
    """The length of the screw that stands a thread out of its nut."""
    return at_least(SCREW_LENGTHS, grip + NUTS[size.name][1] + size.diameter - size.tap_drill)


class Pattern(NamedTuple):
    """Screws of one size at some points. Their holes are called by its name and a number."""

    name: str
    size: Screw
    points: tuple[ol.Point, ...]

    def _numbered(self, what: str) -> Iterable[tuple[str, ol.Point]]:
        return ((f"{self.name} {what} {n}", point) for n, point in enumerate(self.points, 1))

    def taps(self, start: float, end: float, x: float = 0.0, y: float = 0.0) -> list[ft.Feature]:
        return [
            ft.tapped(name, self.size, start, end, At(x + u, y + v))
            for name, (u, v) in self._numbered("tap")
        ]

    def holes(self, start: float, end: float) -> list[ft.Feature]:
        drill = self.size.clearance_hole
        return [ft.bore(name, drill, start, end, At(*at)) for name, at in self._numbered("hole")]

    def slots(self, start: float, end: float, middle: complex, way: complex) -> list[ft.Feature]:
        """About `middle`, in which the screws can move by `way` and as far back."""
        width = self.size.clearance_hole
        return [
            slot(name, width, start, end, middle + complex(*point), way)
            for name, point in self._numbered("hole")
        ]

    def reamed(self, thickness: float) -> list[ft.Feature]:
        """For dowels."""
        note = "cut undersize, and reamed with its neighbour once the machine turns freely"
        return [
            ft.bore(name, self.size.diameter, 0.0, thickness, At(*at), "H7", note)._replace(
                reamed=True, matched=True
            )
            for name, at in self._numbered("dowel hole")
        ]

    def taps_in(self, part: str) -> list[Place]:
        return [Place(part, name) for name, _ in self._numbered("tap")]

    def reamed_in(self, part: str) -> list[Place]:
        return [Place(part, name) for name, _ in self._numbered("dowel hole")]

    def holes_in(self, part: str) -> list[Place]:
        return [Place(part, name) for name, _ in self._numbered("hole")]


def slot(
    name: str, width: float, start: float, end: float, middle: complex, way: complex
) -> ft.Feature:
    """Through a plate, with round ends, along X or along Y."""
    first, last = middle - way, middle + way
    outline = ol.slot((first.real, first.imag), (last.real, last.imag), width / 2)
    across = "y" if abs(way.real) > abs(way.imag) else "x"
    at = At(middle.real, middle.imag)
    return ft.Feature(name, ft.SLOT, width, start, end, at, across=across, outline=outline)


def screws(
    label: str,
    pattern: Pattern,
    room: float,
    heads: Mount,
    *,
    through: Sequence[Sequence[Place]],
    into: Sequence[Place],
    joints: Sequence[str] = (),
    backwards: bool = False,
    pulling: bool = False,
) -> Unit:
    """Along Z of `heads`, or `backwards` against it, of the longest length that has room.

    `through` lists the holes of each part that they pass. They hold those parts; or, `pulling`,
    the one that they are screwed into."""
    unit = Unit()
    size = pattern.size
    item = cap_screw(size, at_most(SCREW_LENGTHS, room))
    play = size.clearance_hole - size.diameter
    for i, (x, y) in enumerate(pattern.points):
        name = f"{label} {i + 1}" if len(pattern.points) > 1 else label
        seat = heads.seat @ shift(x, y) @ (FLIP if backwards else IDENTITY)
        screw = unit.add(name, item, heads.link, seat)
        thread = screw["thread"]
        screwed = (into[i], thread) if pulling else (thread, into[i])
        unit.join(
            SCREWED,
            *screwed,
            *joints,
            way=Way(AT_ONCE, FORWARD, screw.key),
        )
        for holes in through:
            bolted = (thread, holes[i]) if pulling else (holes[i], thread)
            unit.join(BOLTED, *bolted, *joints, play=play)
    return unit


def dowels(
    label: str,
    pattern: Pattern,
    room: float,
    top: Mount,
    held: Sequence[Place],
    holders: Sequence[Place],
) -> Unit:
    """Against Z of `top`, each through two holes from `Pattern.reamed`."""
    unit, diameter, length = Unit(), pattern.size.diameter, at_most(DOWEL_LENGTHS, room)
    body, features = ft.turned(-length, ft.Length(length, diameter, "shank"))
    name = f"{diameter:g}x{length:g}"
    item = Item(f"Dowel {name}", solid(body), HARD_STEEL, features, f"ISO 8734 {name}")
    advice = "See that the machine turns freely by hand, and then ream both plates."
    way = Way(DOWELS, BACKWARD, advice=advice)
    for number, point in enumerate(pattern.points, 1):
        pin = unit.add(f"{label} {number}", item, top.link, top.seat @ shift(*point))
        unit.join(PRESSED, pin["shank"], holders[number - 1], way=way)
        unit.join(FITTED, held[number - 1], pin["shank"])
    return unit


def set_screw_tap(
    size: Screw, bore: float, outside: float, at: At, name: str = "set screw"
) -> ft.Feature:
    """Along Z of `at`, from a bore of this radius to a surface so far from its axis."""
    return ft.tapped(name, size, math.sqrt(bore**2 - (size.tap_drill / 2) ** 2) - 0.1, outside, at)


@lru_cache(maxsize=64)
def _set_screw(size: Screw, length: float) -> Item:
    """With its point at z = 0."""
    thread, socket = ft.thread(size, -length, 0.0), size.diameter / 2
    shape = Solid(
        (thread.cut(),), (hex_socket(socket, -length, -length + min(socket, length / 2)),)
    )
    name = f"{size.name}x{length:g}"
    features = (thread, ft.face("point", 0.0, 1))
    tool = hex_key(socket, -length)
    note = "with thread locker"
    return Item(
        f"Set screw {name}",
        shape,
        HARD_STEEL,
        features,
        f"ISO 4029 {name}",
        note,
        tool=tool,
        kind=SET_SCREW,
    )


def set_screw(
    label: str, part: Part, hole: str, locked: Place, radius: float, *joints: str
) -> Unit:
    """In a part's hole from `set_screw_tap`, against something round of this radius."""
    unit, tap = Unit(), part.item.feature(hole)
    length = at_most(SET_SCREW_LENGTHS, min(tap.end - radius - 0.5, 2.5 * tap.size))
    seat = part.seat @ matrix(tap.at) @ shift(z=radius) @ FLIP
    screw = unit.add(label, _set_screw(SCREWS[tap.fit], length), part.link, seat)
    unit.join(SCREWED, screw["thread"], part[hole], *joints, way=Way(AT_ONCE, FORWARD))
    unit.join(LOCKED, locked, screw["point"], *joints)
    return unit
