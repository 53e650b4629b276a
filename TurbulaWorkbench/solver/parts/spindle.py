"""A shaft in two ball bearings in a flanged housing, with whatever is keyed on it.

Along Z from head to tail: a spigot for a welded head, a collar, the front hubs, both bearings,
the tail hubs and a circlip. The collar and the circlip hold all that lies between them, and the
housing's shoulders hold the bearings.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Sequence

from ..geometry import outline as ol
from ..geometry.solid import At, Piece, Prism, Solid, Turned, cylinder, matrix
from ..sizes import Sizes
from ..spatial import FLIP, Array, shift
from ..standards import SHAFT_STEEL, STEEL, Bearing, Key, Screw, screw_at_least
from . import fasteners as fx
from .kit import Kit
from .part import Item

_HOUSING_PAINT = (0.42, 0.46, 0.52)


class Housing(NamedTuple):
    """The radial sizes that go with a bearing."""

    radius: float
    bolt_circle: float
    flange: float
    flange_thickness: float
    screw: Screw

    @property
    def bolts(self) -> list[ol.Point]:
        return ol.ring_points(4, self.bolt_circle)

    @property
    def flange_room(self) -> float:
        """The flange with its screws' heads."""
        return self.flange_thickness + self.screw.diameter

    def holes(self, x: float = 0.0, y: float = 0.0) -> list[ol.Outline]:
        """The bore and the tapped holes in the plate that carries it."""
        taps = fx.holes(self.bolts, self.screw.tap_drill)
        return [ol.moved(hole, x, y) for hole in (ol.circle(self.radius), *taps)]

    @property
    def fits(self) -> str:
        return f"housing bore Ø{2 * self.radius:g} H7; tap {self.screw.name}"


@lru_cache(maxsize=64)
def housing_for(bearing: Bearing) -> Housing:
    screw = screw_at_least(max(4.0, bearing.bore / 4.2))
    radius = math.ceil(0.56 * bearing.outer + 1.5)
    circle = radius + screw.head / 2 + 1
    return Housing(radius, circle, circle + screw.head / 2 + 1, screw.diameter + 1, screw)


def least_length(sizes: Sizes) -> float:
    """A housing long enough to spread the bearings, and to pass a wall and a slider."""
    return 5.0 * math.ceil((4.2 * sizes.shaft_diameter + sizes.plate_thickness + sizes.gap) / 5)


def hub_length(sizes: Sizes) -> float:
    return sizes.key_length + 2


class Hub(NamedTuple):
    """Something on a shaft, from its z = 0 on."""

    label: str
    item: Item
    length: float
    #: The keyway's angle on the shaft; None if it has none.
    keyed: float | None = None
    joints: tuple[str, ...] = ()
    #: Its own link and seat, if it does not turn with the shaft.
    loose: tuple[str, Array] | None = None
    #: Whether its z = 0 is at its far end.
    flipped: bool = False


def spacer(sizes: Sizes, label: str, length: float = 2.0) -> Hub:
    return Hub(label, fx.spacer(sizes.shaft_diameter, length), length)


@dataclass
class Spindle:
    title: str
    link: str
    carrier: str
    mount: Array
    #: Along Z: the middle of each bearing, and of each hub by its label; "" is the head.
    bearings: tuple[float, float]
    hubs: dict[str, float]
    parts: tuple[str, ...]


@lru_cache(maxsize=64)
def ball_bearing(size: Bearing) -> Item:
    inner, outer = size.bore / 2, size.outer / 2
    ring = 0.28 * (outer - inner)
    faces = (0.0, size.width - 0.5)
    seals = tuple(cylinder(outer - ring, z, z + 0.5, bore=inner + ring) for z in faces)
    shape = Solid((cylinder(outer, 0.0, size.width, bore=inner),), seals)
    sizes = f"{size.bore:g}x{size.outer:g}x{size.width:g}"
    return Item(f"Bearing {size.name}", shape, SHAFT_STEEL, f"{size.name}-2RS, {sizes}")


@lru_cache(maxsize=256)
def _housing(bearing: Bearing, length: float, span: float, flange_at: float) -> Item:
    size = housing_for(bearing)
    seat, flange_end = bearing.outer / 2, flange_at + size.flange_thickness
    shoulder = seat - math.ceil(0.05 * bearing.outer)
    edges = sorted({0.0, bearing.width, span - bearing.width, flange_at, flange_end, length})
    steps = tuple(
        (
            z1 - z0,
            size.flange if flange_at < (z0 + z1) / 2 < flange_end else size.radius,
            shoulder if bearing.width < (z0 + z1) / 2 < span - bearing.width else seat,
        )
        for z0, z1 in zip(edges, edges[1:])
    )
    drill = size.screw.clearance_hole / 2
    cuts = tuple(cylinder(drill, flange_at, flange_end, At(x, y)) for x, y in size.bolts)
    fits = f"bearing seats Ø{bearing.outer:g} K7; outside Ø{2 * size.radius:g} h7"
    shape = Solid((Turned(0.0, steps),), cuts)
    return Item("Bearing housing", shape, STEEL, fits=fits, paint=_HOUSING_PAINT)


def add_key(
    kit: Kit, label: str, link: str, shaft: float, size: Key, length: float, at: At, joint: str
) -> Piece:
    """Add a key, and give back the keyway to cut."""
    floor = shaft / 2 - size.shaft_depth
    seat = matrix(at) @ shift(z=floor)
    kit.add(label, fx.key(size, length), link, seat, held_by="its keyway and hub", joints=[joint])
    return Prism(fx.key_outline(size, length), floor, shaft / 2 + 0.1, at=at)


def add_spindle(
    kit: Kit,
    name: str,
    title: str,
    link: str,
    carrier: str,
    mount: Array,
    *,
    start: float,
    length: float,
    plate: tuple[float, float],
    spigot: tuple[float, float] | None = None,
    front: Sequence[Hub] = (),
    tail: Sequence[Hub] = (),
) -> Spindle:
    """The housing runs from `start` for `length`, along Z of `mount` on the carrier.

    `plate` is the face of the carrier that the flange lies on, then its other face. With no
    tail, the housing covers the end of the shaft. Every part gets the joint `name`.
    """
    sizes, first = kit.sizes, len(kit.parts)
    bearing, shaft, size = sizes.bearing, sizes.shaft_diameter, housing_for(sizes.bearing)
    end = fx.grooved_end(shaft)
    span = length if tail else length - math.ceil(fx.length_of(end) + 0.5)
    shoulder = start - sum(hub.length for hub in front)

    keyways, middles, z = [], {}, shoulder
    for stack, bearings in ((front, span), (tail, 0.0)):
        for hub in stack:
            middles[hub.label] = z + hub.length / 2
            on, seat = hub.loose or (link, shift(z=z, turn=hub.keyed or 0.0))
            seat = seat @ shift(z=hub.length) @ FLIP if hub.flipped else seat
            held_by = "the shaft's collar and circlip"
            if hub.keyed is not None:
                at, held_by = At(0, 0, middles[hub.label], "x", hub.keyed), f"a key; {held_by}"
                label, key_length = f"{hub.label} key", sizes.key_length
                keyways.append(add_key(kit, label, link, shaft, sizes.key, key_length, at, name))
            kit.add(hub.label, hub.item, on, seat, held_by=held_by, joints=[name, *hub.joints])
            z += hub.length
        z += bearings

    tip, neck = spigot or (shoulder - math.ceil(shaft / 4),) * 2
    middles[""] = tip
    steps = (
        (neck - tip, shaft / 2, 0.0),
        (shoulder - neck, fx.collar_radius(shaft), 0.0),
        (z - shoulder, shaft / 2, 0.0),
        *end,
    )
    fits = f"bearing seats Ø{shaft:g} j6" + (f"; keyway {sizes.key.width:g} N9" if keyways else "")
    item = Item("Shaft", Solid((Turned(tip, steps),), tuple(keyways)), SHAFT_STEEL, fits=fits)
    kit.add(f"{title} shaft", item, link, held_by="two bearings and a circlip", joints=[name])
    clip = fx.circlip(shaft)
    kit.add(f"{title} shaft circlip", clip, link, shift(z=z), held_by="its groove", joints=[name])

    face, other = plate
    outward = math.copysign(size.flange_thickness, face - other)
    item = _housing(bearing, length, span, round(min(face, face + outward) - start, 6))
    seat, held_by = mount @ shift(z=start), "its bore and four screws"
    kit.add(f"{title} housing", item, carrier, seat, held_by=held_by, joints=[name])
    seats = (start, start + span - bearing.width)
    for where, z in zip(("front", "rear"), seats):
        label, held_by = f"{title} {where} bearing", "shoulders in the housing and on the shaft"
        item = ball_bearing(bearing)
        kit.add(label, item, carrier, mount @ shift(z=z), held_by=held_by, joints=[name])
    heads = mount @ shift(z=face + outward)
    room = size.flange_thickness + min(abs(face - other), 2 * size.screw.diameter)
    label, into = f"{title} housing screw", "plate that carries the housing"
    fx.add_screws(
        kit,
        label,
        size.screw,
        room,
        carrier,
        heads,
        size.bolts,
        into=into,
        joints=[name],
        backwards=outward > 0,
    )

    keys = tuple(p.key for p in kit.parts[first:] if p.label.endswith(("bearing", "shaft")))
    centres = (seats[0] + bearing.width / 2, seats[1] + bearing.width / 2)
    kit.spindles[name] = Spindle(title, link, carrier, mount, centres, middles, keys)
    return kit.spindles[name]
