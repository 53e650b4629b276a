"""A shaft in two ball bearings in a flanged housing, with whatever is keyed on it.

Along Z from head to tail: a spigot for a welded head, a collar, the front hubs, both bearings,
the tail hubs and a circlip. The collar and the circlip hold all that lies between them, and the
housing's shoulders hold the bearings.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar, NamedTuple, Sequence

from ...basics.spatial import FLIP, X, Z, shift
from ...basics.text import say
from ...geometry.solid import At, Piece, Solid, cylinder, solid
from ...kinematics.joints import FRAME
from ...standards import SHAFT_STEEL, STEEL, Bearing, at_most, key_for
from ...standards.general_tolerances import MACHINED, ROLLED
from .. import feature as ft
from ..connection import (
    ABUTTING,
    BACKWARD,
    FITTED,
    FORWARD,
    FRONT_HUBS,
    HOUSINGS,
    PRESS,
    PRESSED,
    ROLLING,
    RUNNING,
    SHAFTS,
    TAIL_HUBS,
    Way,
)
from ..part import Item, Place, key_of
from ..section import THROUGH, Cut, Load, Shape
from ..sizes import Sizes
from ..unit import Mount, Unit
from .circlips import circlip, end_length, grooved
from .housing import HOLE_PLAY, ball_bearing, housing, housing_for, least_length
from .keys import Keyway
from .screws import hex_socket, screws
from .shims import STEP, shim_rings, up_to_step


def collar_radius(sizes: Sizes) -> float:
    """Of a shoulder that bears on a ball bearing's inner ring alone."""
    return math.floor(sizes.bearing.inner_ring) / 2


def spigot_diameter(sizes: Sizes) -> float:
    """It only locates a head. The weld goes through to it, and so has its root where the shaft is
    hardly stressed."""
    return max(math.floor(0.3 * 2 * collar_radius(sizes)), 3)


def recess(sizes: Sizes) -> float:
    """How deep a bearing lies in a housing's end, for that to cover the shaft's."""
    shims = 2 * MACHINED.of(least_length(sizes))
    return math.ceil(shims + end_length(sizes.shaft_diameter) + 0.5)


def spacer_length(sizes: Sizes) -> float:
    """It keeps a hub clear of the housing, even from a recessed bearing."""
    return recess(sizes) + max(2, math.ceil(sizes.clearance))


def least_collar(sizes: Sizes) -> float:
    """Between a weld and a bearing's seat."""
    return math.ceil(max(8, sizes.shaft_diameter / 2))


def hexagon(sizes: Sizes) -> float:
    """Across the flats of a socket in a shaft's end, for turning it by hand."""
    return at_most((3, 4, 5, 6, 8, 10, 12, 14, 17, 19, 22, 27, 32), 0.42 * sizes.shaft_diameter)


def _relief_length(sizes: Sizes) -> float:
    return 3 * sizes.bearing.fillet


def _key_start(sizes: Sizes) -> float:
    """From a collar. A keyway that broke into the relief there would put one notch in another."""
    return math.floor(_relief_length(sizes)) + 1


def hub_length(sizes: Sizes, at_collar: bool = True) -> float:
    """The least that covers its key."""
    return (_key_start(sizes) if at_collar else 1) + sizes.key_length + 1


class Hub(NamedTuple):
    """Something on a shaft, from its z = 0 on. Its item has a `bore`, a `front` and a `back`."""

    label: str
    item: Item
    length: float
    #: The keyway's angle on the shaft; None if it has none.
    keyed: float | None = None
    #: Its own link and seat, if it does not turn with the shaft.
    loose: Mount | None = None
    #: Whether its z = 0 is at its far end.
    flipped: bool = False
    #: The stage at which it goes on, behind the bearings.
    when: int = TAIL_HUBS
    #: Whether its shaft is turned by hand, at the end behind it.
    cranked: bool = False
    #: Where it is not the shaft's: its bore, which all of a tail share, and its key's length.
    bore: float = 0.0
    key: float = 0.0
    #: The thickness of a plate that its drive screws on the housing's end.
    anchored: float = 0.0

    def faces(self) -> tuple[Place, Place]:
        """Towards the shaft's head, and towards its tail."""
        front, back = (Place(key_of(self.label), name) for name in ("front", "back"))
        return (back, front) if self.flipped else (front, back)


@lru_cache(maxsize=256)
def _spacer(shaft: float, radius: float, length: float) -> Item:
    bore = ft.bore("bore", shaft, 0.0, length, fit="H11")
    ring = cylinder(radius, 0.0, length, bore=bore.radius)
    return Item(f"Spacer {shaft:g}x{length:g}", solid(ring), STEEL, (bore, *ft.ends(0.0, length)))


def spacer(sizes: Sizes, label: str, length: float = 0.0) -> Hub:
    length = length or spacer_length(sizes)
    return Hub(label, _spacer(sizes.shaft_diameter, collar_radius(sizes), length), length)


class Head(NamedTuple):
    """What is welded on a shaft's spigot, which runs from `tip` to `neck`."""

    part: str
    tip: float
    neck: float
    #: Other joints than the shaft's own that both belong to.
    joints: tuple[str, ...] = ()


class Carrier(NamedTuple):
    """The part that a housing is screwed to. It has the features of `Housing.seating`."""

    part: str
    #: Along the shaft: the face that the flange lies on, and the other end of the tapped holes.
    face: float
    other: float
    bored: bool = True
    #: The key of shims that lie on it, with the face on them.
    shims: str = ""


@dataclass(frozen=True)
class Spindle:
    """Its housing runs from `start` for `length`, along Z of `mount`. It is all one joint."""

    sizes: Sizes
    joint: str
    title: str
    link: str
    mount: Mount
    start: float
    length: float
    carrier: Carrier
    head: Head | None = None
    front: Sequence[Hub] = ()
    tail: Sequence[Hub] = ()
    seat_fit: ClassVar[str] = "j6"

    @property
    def bearing(self) -> Bearing:
        return self.sizes.bearing

    @property
    def _recesses(self) -> tuple[float, float]:
        """Of the front and the rear bearing. In the frame, a housing has its recess at the end
        that passes through the plate, so that the same housing serves either way round."""
        depth = recess(self.sizes)
        if self.mount.link == FRAME:
            return (depth, 0.0) if self.carrier.other < self.carrier.face else (0.0, depth)
        return 0.0, 0.0 if self.tail else depth

    @property
    def _bearings(self) -> tuple[float, float]:
        """Where the front one begins, and where the rear one ends."""
        first, last = self._recesses
        return self.start + first, self.start + self.length - last

    @property
    def shoulder(self) -> float:
        """Where the collar ends."""
        first, _ = self._bearings
        return first - sum(hub.length for hub in self.front)

    @property
    def end(self) -> float:
        """Where the circlip begins."""
        _, last = self._bearings
        return last + sum(hub.length for hub in self.tail) + self._shims

    @property
    def _end_play(self) -> tuple[float, float]:
        """The least and the most. What is loose on the shaft must not be clamped."""
        least = STEP * any(hub.loose for hub in (*self.front, *self.tail))
        return least, least + STEP

    @property
    def _shims(self) -> float:
        """Before the circlip. They run out where the shaft is shortest, and all on it longest."""
        hubs = *self.front, *self.tail
        each = [(ROLLED if hub.item.solid.flat else MACHINED).of(hub.length) for hub in hubs]
        span = self.length + sum(hub.length for hub in hubs) * 1.1
        return up_to_step(
            sum(each) + MACHINED.of(self.length) + MACHINED.of(span) + self._end_play[0]
        )

    @property
    def _journal(self) -> float:
        """The diameter of the tail."""
        return max((hub.bore for hub in self.tail), default=0.0) or self.sizes.shaft_diameter

    @property
    def _stepped(self) -> bool:
        return self._journal < self.sizes.shaft_diameter

    def _key(self, what: str) -> str:
        return key_of(f"{self.title} {what}")

    def _hubs(self) -> list[tuple[Hub, float]]:
        """Each with where it begins."""
        placed = []
        _, last = self._bearings
        for level, hubs in ((self.shoulder, self.front), (last, self.tail)):
            for hub in hubs:
                placed.append((hub, level))
                level += hub.length
        return placed

    def _keyways(self) -> dict[str, Keyway]:
        """By the label of their hubs."""
        sizes = self.sizes
        foremost = self.shoulder + _key_start(sizes) + sizes.key_length / 2
        keyways: dict[str, Keyway] = {}
        for hub, level in self._hubs():
            if hub.keyed is not None:
                at = At(0, 0, max(level + hub.length / 2, foremost), "x", hub.keyed)
                name = f"keyway {len(keyways) + 1}"
                key = key_for(hub.bore) if hub.bore else sizes.key
                keyways[hub.label] = Keyway(
                    name, hub.bore or sizes.shaft_diameter, key, hub.key or sizes.key_length, at
                )
        return keyways

    def _bearing_starts(self) -> tuple[float, float]:
        first, last = self._bearings
        return first, last - self.sizes.bearing.width

    def _ended(self, last: ft.Length) -> tuple[ft.Length, ...]:
        return grooved(last)

    def _shaft(self) -> Item:
        diameter = self.sizes.shaft_diameter
        bare = self.shoulder - math.ceil(diameter / 4)
        tip, neck = (self.head.tip, self.head.neck) if self.head else (bare, bare)
        fillet = self.sizes.bearing.fillet
        # A bearing's edge is rounded to pass the shoulder's radius. For a hub, that is let in.
        relief = ft.Length(
            _relief_length(self.sizes) if self.front else 0.0, diameter - 2.2 * fillet
        )
        lengths = [ft.Length(self.end - self.shoulder - relief.length, diameter, "body")]
        # A step lies just within the rear bearing, so that a spacer passes over its radius.
        blend = min(fillet, 0.4 * (diameter - self._journal))
        step = self._bearings[1] - math.ceil(2 * blend + 0.2) / 2
        if self._stepped:
            body_length = step - self.shoulder - relief.length
            journal = ft.Length(self.end - step, self._journal, "journal", "h6")
            lengths = [lengths[0]._replace(length=body_length), journal]
        body, features = ft.turned(
            tip,
            ft.Length(neck - tip, spigot_diameter(self.sizes), "spigot", "h9"),
            ft.Length(self.shoulder - neck, 2 * collar_radius(self.sizes)),
            relief,
            *lengths[:-1],
            *self._ended(lengths[-1]),
        )
        root = (relief.diameter if self.front else diameter) / 2
        levels = {self.shoulder, self.shoulder + relief.length}
        rounded = [(root, level, fillet) for level in sorted(levels)]
        rounded += [(self._journal / 2, step, blend)] * self._stepped
        body = body._replace(rounded=tuple(rounded))
        note = "turned after welding; grind the weld to a smooth radius" * bool(self.head)
        seats = (
            ft.seat(
                f"bearing seat {n}", diameter, level, level + self.bearing.width, fit=self.seat_fit
            )._replace(sizes=f"shoulder R{fillet:g}", note=note)
            for n, level in enumerate(self._bearing_starts(), 1)
        )
        keyways = self._keyways().values()
        faces = ft.face("front", tip, -1), ft.faced("collar", self.shoulder, 1)
        features = (*features, *seats, *(keyway.feature for keyway in keyways), *faces)
        cuts: list[Piece] = [keyway.cut() for keyway in keyways]
        note, flats, end = "", hexagon(self.sizes), body.spans()[-1][1]
        if any(hub.cranked for hub in self.tail):
            cuts.append(hex_socket(flats, end - flats, end))
            note = "the hexagon socket in its tail takes the hand key"
        return Item("Shaft", Solid((body,), tuple(cuts)), SHAFT_STEEL, features, note=note)

    def _rotor(self) -> Unit:
        """The shaft, and all that lies on it but the bearings."""
        unit, keyways = Unit(), self._keyways()
        shaft = self._key("shaft")
        for hub, level in self._hubs():
            if hub.label in keyways:
                key = f"{hub.label} key"
                unit.include(
                    keyways[hub.label].key(key, self.link, shaft, key_of(hub.label), self.joint)
                )
            link, seat = hub.loose or (self.link, shift(z=level, turn=hub.keyed or 0.0))
            if hub.flipped:
                seat = seat @ shift(z=hub.length) @ FLIP
            part = unit.add(hub.label, hub.item, link, seat)
            stage = FRONT_HUBS if level < self.start else hub.when
            way = Way(stage, BACKWARD, shaft, level)
            unit.join(
                RUNNING if hub.loose else FITTED,
                part["bore"],
                Place(shaft, "journal" if hub.bore and self._stepped else "body"),
                self.joint,
                way=way,
            )
        unit.add(f"{self.title} shaft", self._shaft(), self.link)
        if self.head:
            welded = Place(self.head.part, "spigot bore"), Place(shaft, "spigot")
            collar = 2 * collar_radius(self.sizes)
            ring = Shape(collar, wall=(collar - spigot_diameter(self.sizes)) / 2)
            name, load = say("weld to its head"), Load(self.joint)
            seam = Cut(shaft, name, (0, 0, self.head.neck), Z, X, ring, load, "shaft_diameter")
            joints = self.joint, *self.head.joints
            unit.weld(
                *welded, seam._replace(throat=THROUGH, ground=True), FORWARD, *joints, axes=shaft
            )
        unit.include(self._located(unit))
        return unit

    def _located(self, rotor: Unit) -> Unit:
        """What holds the shaft and its hubs along its axis."""
        unit, shaft = Unit(), self._key("shaft")
        item, seat = shim_rings(self._journal, self._shims), shift(z=self.end - self._shims)
        stack = unit.add(f"{self.title} shaft shims", item, self.link, seat)
        when = max((hub.when for hub in self.tail), default=SHAFTS)
        journal = Place(shaft, "journal" if self._stepped else "body")
        way = Way(when, BACKWARD, shaft, self.end if self.tail else 1)
        unit.join(FITTED, stack["bore"], journal, self.joint, way=way)
        front, rear = (self._key(f"{where} bearing") for where in ("front", "rear"))
        faces = [
            Place(shaft, "collar"),
            *(face for hub in self.front for face in hub.faces()),
            Place(front, "front"),
            Place(rear, "back"),
            *(face for hub in self.tail for face in hub.faces()),
            stack["front"],
            stack["back"],
        ]
        for before, after in zip(faces[::2], faces[1::2]):
            unit.join(ABUTTING, after, before, self.joint)
        label, end = f"{self.title} shaft circlip", Mount(self.link, shift(z=self.end))
        groove = Place(shaft, "groove")
        unit.include(
            circlip(label, self._journal, end, groove, faces[-1], self.joint, needs=self._end_play)
        )
        return unit

    def _stator(self) -> Unit:
        """The housing, its bearings and its screws."""
        unit, bearing, carrier = Unit(), self.sizes.bearing, self.carrier
        size = housing_for(bearing)
        link, mount = self.mount
        outward = math.copysign(size.flange_thickness, carrier.face - carrier.other)
        flange_at = round(min(carrier.face, carrier.face + outward) - self.start, 6)
        # It is drawn with its flange towards z = 0, and turned round if need be.
        beyond = round(self.length - flange_at - size.flange_thickness, 6)
        anchored = max((hub.anchored for hub in self.tail), default=0.0)
        turned = beyond < flange_at and not anchored
        recesses = self._recesses[::-1] if turned else self._recesses
        item = housing(bearing, self.length, beyond if turned else flange_at, recesses, anchored)
        seat = shift(z=self.start + self.length) @ FLIP if turned else shift(z=self.start)
        body = unit.add(f"{self.title} housing", item, link, mount @ seat)
        shaft = self._key("shaft")
        if carrier.bored:
            bore = Place(carrier.part, size.bore(self.title, 0.0).name)
            way = Way(HOUSINGS, BACKWARD if outward > 0 else FORWARD, shaft)
            unit.join(FITTED, body["outside"], bore, self.joint, play=HOLE_PLAY, way=way)

        rows = zip((1, 2), ("front", "rear"), ("back", "front"), (FORWARD, BACKWARD))
        for (n, where, inner_face, out), level in zip(rows, self._bearing_starts()):
            label, end = f"{self.title} {where} bearing", 3 - n if turned else n
            ring = unit.add(label, ball_bearing(bearing), link, mount @ shift(z=level))
            unit.join(
                PRESSED,
                ring["outside"],
                body[f"bearing seat {end}"],
                self.joint,
                way=Way(PRESS, out),
            )
            unit.join(ABUTTING, ring[inner_face], body[f"shoulder {end}"], self.joint)
            journal = Place(shaft, f"bearing seat {n}")
            unit.join(ROLLING, journal, ring["bore"], self.joint, way=Way(SHAFTS, FORWARD))

        if link == FRAME:
            unit.seat(self.joint, carrier.part, mount @ shift(z=carrier.face), size.bolts().points)
        holes = size.bolts().holes_in(body.key)
        shimmed = [size.bolts().holes_in(carrier.shims)] * bool(carrier.shims)
        depth = min(abs(carrier.face - carrier.other), 2 * size.screw.diameter)
        unit.include(
            screws(
                f"{self.title} housing screw",
                size.bolts(),
                size.flange_thickness + depth,
                Mount(link, mount @ shift(z=carrier.face + outward)),
                through=[holes[::-1] if turned else holes, *shimmed],
                into=self._taps(),
                joints=[self.joint],
                backwards=outward > 0,
            )
        )
        return unit

    def _taps(self) -> list[Place]:
        """A housing that points forward meets its plate's holes in the other order."""
        taps = housing_for(self.sizes.bearing).bolts(self.title).taps_in(self.carrier.part)
        return taps[::-1] if self.mount.seat[2, 2] < 0 else taps

    def build(self) -> Unit:
        unit = Unit("", self._rotor(), self._stator())
        unit.bearings[self.joint] = self.bearing
        return unit
