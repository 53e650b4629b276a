"""A shaft between two plates, in a bought flange bearing unit on each.

The units align themselves, so neither plate is bored. The shaft's collar bears on the front one.
The rear one and the hubs are locked wherever they come to lie, so the plates' distance is free.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache

from ...basics.spatial import FLIP, Array, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid, Turned, cylinder, solid
from ...standards import (
    FLANGE_UNITS,
    SCREW_LENGTHS,
    STEEL,
    WASHERS,
    Bearing,
    FlangeUnit,
    Material,
    at_least,
    screw_at_least,
)
from .. import feature as ft
from ..connection import ABUTTING, BACKWARD, BENCH, FORWARD, HOUSINGS, PASSING, ROLLING, SHAFTS, Way
from ..part import Deviations, Item, Place, key_of
from ..section import Seating
from ..unit import Mount, Unit
from .screws import Pattern, screws, set_screw
from .shims import STEP, up_to_step
from .spindle import Carrier, Spindle, collar_radius

_PAINT = (0.25, 0.42, 0.36)
#: The thrust that an insert bearing's set screws hold on a soft shaft, over its dynamic rating.
_GRIP = 0.2
#: How far the shaft may lean, which is what `angle_tolerance` is by default.
_SLOPE = math.radians(0.05)
_ALIGNING = (
    "Leave its screws loose until the shaft runs through both units, with its collar against the "
    "front one, and stands square to the front plate. Then tighten them, and the set screws last."
)
_NO_PLATE = Carrier("", 0.0, 0.0)


def ring_start(size: FlangeUnit) -> float:
    """From its mounting face to its inner ring."""
    return round(size.centre - size.ring_inset, 6)


def bolts(size: FlangeUnit) -> Pattern:
    """Two lie on a diagonal as four do, out of the way of the shaft lock's holes."""
    circle = size.pitch / (2 if size.bolts == 2 else math.sqrt(2))
    points = ol.ring_points(4, circle)[:: 4 // int(size.bolts)]
    return Pattern("flange", screw_at_least(size.screw), tuple(points))


def _outline(size: FlangeUnit) -> ol.Outline:
    end = (size.length - size.pitch) / 2
    if size.bolts == 4:
        return ol.square(size.width, end)
    half, waist = size.pitch / 2, size.width / 2
    oval = ol.band([(half, 0.0, end), (0.0, 0.0, waist), (-half, 0.0, end), (0.0, 0.0, waist)])
    return ol.moved(oval, turn=math.pi / 4)


def reach(size: FlangeUnit) -> float:
    """From its shaft, along X and along Y."""
    return ol.extents(_outline(size))[2]


@lru_cache(maxsize=32)
def flange_unit(size: FlangeUnit) -> Item:
    """An envelope of its maker's mass, from its mounting face on."""
    pattern, bore, ring = bolts(size), size.bore / 2, size.inner_ring / 2
    start, end = ring_start(size), ring_start(size) + size.ring_width
    holes, seal = pattern.holes(0.0, size.flange), 1.25 * ring
    free = math.hypot(*pattern.points[0]) - WASHERS[int(size.screw)][0] / 2 - 0.5
    boss = (size.height - size.flange, min(size.width / 2, free), bore)
    steps = (size.flange - start, seal, bore), boss, (end - size.height, ring, bore)
    flange = Prism(_outline(size), 0.0, size.flange, (ol.circle(seal), *ft.holes(*holes)))
    shape = Solid(
        (flange, Turned(start, steps, rounded=((bore, start, min(2.1, size.bore / 18)),)))
    )
    features = (
        ft.bore("bore", size.bore, start, end),
        ft.face("foot", 0.0, -1),
        ft.face("inner ring", start, -1),
        ft.face("washers' seat", size.flange, 1),
        *holes,
    )
    material = Material("bearing unit", size.mass / shape.volume * 1e9, 0, _PAINT)
    designation = (
        f"flange bearing unit {size.name} with set screws, bore {size.bore:g}, "
        f"{size.bolts:g} bolts {size.pitch:g} apart"
    )
    note = f"check that its balls lie {size.centre:g} above its mounting face"
    off = 0.5 if size.bore <= 50 else 0.8
    heights = Deviations(-off, off, "JIS B 1559")
    name = f"Flange unit {size.name}"
    return Item(name, shape, material, features, designation, note, deviations=heights)


@lru_cache(maxsize=16)
def _washer(diameter: float) -> Item:
    (outside, thickness), screw = WASHERS[int(diameter)], screw_at_least(diameter)
    hole = ft.bore("hole", screw.clearance_hole, 0.0, thickness)
    shape = solid(cylinder(outside / 2, 0.0, thickness, bore=hole.radius))
    features = (hole, *ft.ends(0.0, thickness))
    designation = f"ISO 7089 {screw.name} 200 HV"
    return Item(f"Washer {screw.name}", shape, STEEL, features, designation, washer=outside)


@dataclass(frozen=True)
class InFlangeUnits(Spindle):
    """The units stand on the faces of `carrier` and `rear` that look at each other. `start` is
    where the front one's inner ring begins, and the tail's hubs begin `length` behind that."""

    rear: Carrier = _NO_PLATE
    seat_fit = "h6"

    @property
    def _size(self) -> FlangeUnit:
        return FLANGE_UNITS[self.sizes.shaft_diameter]

    @property
    def bearing(self) -> Bearing:
        """As wide as the part of its inner ring that has the balls in its middle."""
        size = self._size
        return self.sizes.bearing._replace(
            name=size.name,
            width=2 * size.ring_inset,
            dynamic_kn=size.dynamic_kn,
            static_kn=size.static_kn,
            grip_kn=_GRIP * size.dynamic_kn,
        )

    @property
    def _recesses(self) -> tuple[float, float]:
        return 0.0, 0.0

    @property
    def _shims(self) -> float:
        return 0.0

    def _bearing_starts(self) -> tuple[float, float]:
        return self.start, self.rear.face - ring_start(self._size) - self.bearing.width

    def _ended(self, last: ft.Length) -> tuple[ft.Length, ...]:
        return (last._replace(fit=self.seat_fit),)

    def _located(self, rotor: Unit) -> Unit:
        unit, shaft = Unit(), self._key("shaft")
        ring = Place(self._key("front bearing"), "inner ring")
        unit.join(ABUTTING, ring, Place(shaft, "collar"), self.joint)
        keys, body = {key_of(hub.label) for hub in self.tail}, Place(shaft, "body")
        for hub in (part for part in rotor.parts if part.key in keys):
            label, radius = f"{hub.label} set screw", self.sizes.shaft_diameter / 2
            unit.include(set_screw(label, hub, "set screw", body, radius, self.joint))
        return unit

    def _bolted(self, label: str, seat: Array, carrier: Carrier, taps: list[Place]) -> Unit:
        unit, size, link = Unit(), self._size, self.mount.link
        pattern, item, key = bolts(size), _washer(size.screw), key_of(label)
        for number, point in enumerate(pattern.points, 1):
            washer = unit.add(
                f"{label} washer {number}", item, link, seat @ shift(*point, size.flange)
            )
            under = Place(key, "washers' seat")
            unit.join(ABUTTING, washer["front"], under, self.joint, way=Way(BENCH, BACKWARD))
        grip = size.flange + item.feature("back").start
        tapped = min(abs(carrier.face - carrier.other), 2 * size.screw)
        through = [[each["hole"] for each in unit.parts], pattern.holes_in(key)]
        unit.include(
            screws(
                f"{label} screw",
                pattern,
                max(grip + tapped, at_least(SCREW_LENGTHS, grip + 0.85 * size.screw)),
                Mount(link, seat @ shift(z=grip)),
                through=through,
                into=taps,
                joints=[self.joint],
                backwards=True,
            )
        )
        return unit

    def _on_plate(self, number: int, carrier: Carrier) -> Unit:
        """With the holes that it needs there."""
        unit, size, shaft, front = Unit(), self._size, self._key("shaft"), number == 1
        label = f"{self.title} {'front' if front else 'rear'} bearing"
        seat = self.mount.seat @ shift(z=carrier.face)
        seat = seat if front else seat @ FLIP
        part = unit.add(label, flange_unit(size), self.mount.link, seat)
        face = Place(carrier.part, "back" if front else "front")
        way = Way(HOUSINGS, BACKWARD, advice=_ALIGNING)
        unit.join(ABUTTING, part["foot"], face, self.joint, way=way)
        journal = Place(shaft, f"bearing seat {number}")
        if front:
            unit.join(ROLLING, journal, part["bore"], self.joint, way=Way(SHAFTS, FORWARD))
        else:
            off = up_to_step(_SLOPE * (carrier.face - self.start)) - STEP / 2
            unit.join(ROLLING, journal, part["bore"], self.joint, needs=(-off, off))

        thickness, (x, y, _) = abs(carrier.face - carrier.other), seat[:3, 3].tolist()
        points = [(seat[:3] @ (*point, 0.0, 1.0)).tolist() for point in bolts(size).points]
        pattern = bolts(size)._replace(
            name=label.lower(), points=tuple((u, v) for u, v, _ in points)
        )
        width = math.ceil(2 * collar_radius(self.sizes)) + 4
        hole = ft.bore(f"{self.title.lower()} shaft hole", width, 0.0, thickness, At(x, y))
        opening, *taps = unit.want(carrier.part, hole, *pattern.taps(0.0, thickness))
        unit.join(PASSING, Place(shaft, "body"), opening, self.joint)
        unit.include(self._bolted(label, seat, carrier, taps))
        unit.seatings.append(Seating(self.joint, carrier.part, tuple(map(tuple, points))))
        return unit

    def _stator(self) -> Unit:
        unit = Unit("", self._on_plate(1, self.carrier), self._on_plate(2, self.rear))
        front, rear = unit.seatings
        unit.seatings = [front._replace(floating=rear)]
        return unit
