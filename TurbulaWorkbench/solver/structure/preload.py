"""How tight each screw is done up: what it stands, its thread, and the seat that it bears on."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple

from ..basics.spatial import inverse
from ..parts import feature as ft
from ..parts.assembly import Assembly
from ..parts.connection import ABUTTING, BOLTED, SCREWED
from ..parts.part import NUT, SCREW, SET_SCREW, Part, Place
from ..standards import SCREWS, Material

#: The stress to which a screw of class 8.8 is tightened, in MPa; and torque over preload times
#: diameter, for a dry thread.
_STRESS, NUT_FACTOR = 0.7 * 640, 0.2
#: Of a tapped thread: the share of its cylinder that shears, and the safety against that.
_SHEARED, _SAFETY = 0.75, 1.25
#: The yield strength that is assumed of a casting or of thin sheet, in MPa.
_CAST = 120.0
#: A seat bears so many times its yield strength, since the metal round it holds it in. Plastic
#: creeps under more than so many MPa.
_CONFINED, _PLASTIC = 1.5, 15.0
#: The share of a head's diameter that bears, and what the edges take off a shoulder's, in mm.
_BEARING, _EDGES = 0.94, 0.2
#: A screw is tightened to this share of what its seat allows, for the scatter of friction.
_SCATTER = 0.8


class Seat(NamedTuple):
    """What a head, a shoulder or a nut bears on."""

    part: Part
    area: float

    @property
    def limit(self) -> float:
        return seat_limit(self.part.item.material)


class Preload(NamedTuple):
    screw: Part
    diameter: float
    #: What the screw and its thread stand, in N.
    most: float
    #: The one that stands least. A set screw has none.
    seat: Seat | None

    @property
    def force(self) -> float:
        seat = self.seat
        return min(self.most, _SCATTER * seat.limit * seat.area) if seat else self.most

    @property
    def torque(self) -> float:
        """In N·m."""
        return NUT_FACTOR * self.force * self.diameter / 1e3


def seat_limit(material: Material) -> float:
    """In MPa."""
    return _PLASTIC if material.soft else _CONFINED * (material.strength or _CAST)


def _levels(assembly: Assembly, place: Place, along: Place) -> list[float]:
    """Of a feature's two ends, on another's axis."""
    feature, within = assembly.feature(place), inverse(assembly.axes(along)) @ assembly.axes(place)
    return sorted(float(within[2] @ (0, 0, z, 1)) for z in (feature.start, feature.end))


def _under(head: float, hole: ft.Feature) -> float:
    """The area of a round head that lies beside a hole or a slot."""
    radius, half = _BEARING * head / 2, hole.size / 2
    if hole.form != ft.SLOT and not hole.outline:
        return math.pi * (radius**2 - half**2)
    return 2 * (radius**2 * math.acos(half / radius) - half * math.sqrt(radius**2 - half**2))


def _seats(assembly: Assembly, thread: Place, tapped: Place, met: list[Place]) -> Iterator[Seat]:
    """`met` are the holes that it passes, or the floor that its shoulder stands on."""
    size = assembly.feature(thread).size
    met = sorted(met, key=lambda place: _levels(assembly, place, thread))
    for place in met[:1] + met[-1:] * (assembly.part(tapped.part).item.kind == NUT):
        part, feature = assembly.part(place.part), assembly.feature(place)
        if feature.form == ft.FACE:
            shoulder = assembly.feature(Place(thread.part, "journal")).size - _EDGES
            yield Seat(part, math.pi / 4 * (shoulder**2 - size**2))
        elif part.item.washer:
            # It spreads the load on what lies under it.
            under = met[1 if place == met[0] else -2]
            area = _under(part.item.washer, assembly.feature(under))
            yield Seat(assembly.part(under.part), area)
        else:
            yield Seat(part, _under(SCREWS[f"M{size:g}"].head, feature))


def preloads(assembly: Assembly) -> Iterator[Preload]:
    met: dict[str, list[Place]] = {}
    for each in assembly.connections:
        for own, other in ((each.held, each.holder), (each.holder, each.held)):
            if (each.kind, own.feature) in ((BOLTED, "thread"), (ABUTTING, "shoulder")):
                met.setdefault(own.part, []).append(other)
    for each in (each for each in assembly.connections if each.kind == SCREWED):
        places = each.held, each.holder
        thread, hole = sorted(places, key=lambda place: assembly.feature(place).form != ft.THREAD)
        screw, tapped = assembly.part(thread.part), assembly.feature(hole)
        if screw.item.kind not in (SCREW, SET_SCREW):
            continue
        low, high = _levels(assembly, thread, hole)
        engaged = min(high, tapped.end) - max(low, tapped.start)
        # The tapping size is the diameter less one pitch.
        area = math.pi / 4 * (tapped.size - 0.94 * (tapped.size - tapped.drawn)) ** 2
        shear = (assembly.part(hole.part).item.material.strength or _CAST) / math.sqrt(3)
        most = min(_STRESS * area, shear * _SHEARED * math.pi * tapped.size * engaged / _SAFETY)
        held = assembly.part(hole.part).item.most_torque
        most = min(most, 1e3 * held / (NUT_FACTOR * tapped.size))
        # A set screw's socket is small, and a lid's screws press a soft gasket.
        gentle = screw.item.kind == SET_SCREW or screw.closure
        seats = _seats(assembly, thread, hole, met.get(screw.key, []))
        weakest = min(seats, key=lambda seat: seat.limit * seat.area, default=None)
        yield Preload(screw, tapped.size, most * (0.4 if gentle else 1.0), weakest)
