"""What holds the machine for filling, and what turns it there by hand.

A pin goes from behind through one of the holes of the drive's input wheel, into a hole in the
plate before it that is drilled for that pose. A hexagon key turns that wheel's shaft. Both are kept
in the plate. A machine whose motor inches it has no key: with the brake let off, its weight
would swing that.
"""

from __future__ import annotations

import cmath
import math
from typing import Callable, NamedTuple, Sequence

import numpy as np

from ..basics.findings import first_peak
from ..basics.spatial import BACK, Array, inverse, shift
from ..geometry import outline as ol
from ..geometry.solid import At, Prism, Turned, cylinder, solid
from ..kinematics.joints import Poses
from ..standards import HARD_STEEL, PINS, at_least
from . import feature as ft
from .connection import BACKWARD, FITTED, TOOLS, Way
from .hardware.screws import hex_socket
from .hardware.spindle import hexagon
from .part import Item, Part
from .sizes import Sizes
from .unit import Unit

PIN, KEY = "locking_pin", "hand_key"
#: Round the wheel.
HOLES = 8
#: What the holes are drilled over their tools' size.
PLAY = 0.2
#: The same for the wheel's, where the motor has to bring them into line.
INCHING_PLAY = 10.0
#: For one pose after another: where its hole is looked for, between the housing's screws.
_WAYS = (1j, -1, 1, -1j)
_MOST_PIN = 35.0
_TURNING, _RESTS = "turning hole", ("pin's rest", "key's rest")


def pin_diameter(sizes: Sizes) -> float:
    return min(at_least(PINS, sizes.shaft_diameter / 3), _MOST_PIN)


def wheel_hole(sizes: Sizes) -> float:
    return pin_diameter(sizes) + (INCHING_PLAY if sizes.brake else PLAY)


def room(sizes: Sizes) -> float:
    """The width of the ring that the wheel needs for its holes."""
    return pin_diameter(sizes) + 4 + INCHING_PLAY * bool(sizes.brake)


def stem_diameter(sizes: Sizes) -> float:
    """Of the key."""
    return math.ceil(2 * hexagon(sizes) / math.sqrt(3))


def parking(sizes: Sizes, wheel: float) -> tuple[complex, complex]:
    """Of the pin and of the key, from the middle of a wheel with this radius."""
    widest = max(pin_diameter(sizes), stem_diameter(sizes))
    aside = max(0.45 * wheel, 1.2 * widest + 5)
    up = math.sqrt((wheel + sizes.gap + widest) ** 2 - aside**2)
    return complex(-math.ceil(aside), math.ceil(up)), complex(math.ceil(aside), math.ceil(up))


class Stop(NamedTuple):
    """A pose in which the machine is locked."""

    #: `fill` or `empty`, and the number of a second container.
    name: str
    #: In whole degrees.
    shaft_angle: int
    #: The index of the container that it is for.
    chamber: int
    #: Whether the mouth is up, or else down.
    filling: bool


class Plate(NamedTuple):
    """What the tools go into. Its front is z = 0 of `seat`, in the frame's axes."""

    key: str
    seat: Array
    thickness: float
    #: How far behind its front the wheel's holes end, if the frame does not reach further.
    depth: float = 0.0
    #: Builds it with these holes, if it is the drive's own and not the frame's.
    drilled: Callable[[Sequence[ft.Feature]], Unit] | None = None


class Wheel(NamedTuple):
    """What a drive offers for locking."""

    part: Part
    name: str
    #: Its own radius and that of its holes, and the level of its own at which those begin.
    radius: float
    circle: float
    start: float
    #: Without one, it is the rearmost bracket.
    plate: Plate | None = None


class Passage(NamedTuple):
    name: str
    spot: complex
    #: The tool's diameter, and the word that the cover is marked with.
    size: float
    marking: str


class Lock(NamedTuple):
    """Places are in the axes of its plate."""

    sizes: Sizes
    #: The wheel's key, and what the manual calls it.
    wheel: str
    wheel_name: str
    plate: Plate
    shaft: complex
    #: The radius of the wheel's holes, and how far behind the plate they begin.
    circle: float
    lever: float
    stops: tuple[Stop, ...]
    #: For each of those.
    holes: tuple[complex, ...]
    parked: tuple[complex, complex]

    @property
    def pinned(self) -> bool:
        """Else a worm gear holds the machine by itself."""
        return bool(self.wheel)

    @property
    def axes(self) -> Array:
        return self.plate.seat

    @property
    def handle(self) -> float:
        """The key's lever. A thick shaft's torque grows faster than its diameter."""
        shaft = self.sizes.shaft_diameter
        return min(max(10 * math.ceil(max(1.2, shaft / 24) * shaft), 120), 1000)

    def passages(self) -> list[Passage]:
        """Where the tools go through the cover."""
        pin, stem = pin_diameter(self.sizes), stem_diameter(self.sizes)
        locking = (
            Passage(f"{stop.name} hole", spot, pin, stop.name)
            for stop, spot in zip(self.stops, self.holes)
        )
        rest = Passage(_RESTS[0], self.parked[0], pin, _RESTS[0])
        for_key = [
            Passage(_RESTS[1], self.parked[1], stem, _RESTS[1]),
            Passage(_TURNING, self.shaft, stem, "turning"),
        ]
        return [*locking, rest, *for_key * (not self.sizes.brake)]

    def _holes(self) -> list[ft.Feature]:
        return [
            ft.bore(name, size + PLAY, 0.0, self.plate.thickness, At(spot.real, spot.imag), "H11")
            for name, spot, size, _ in self.passages()
            if name != _TURNING
        ]

    def wanted(self) -> Unit:
        """Of the frame."""
        unit = Unit()
        if not self.plate.drilled:
            unit.want(self.plate.key, *self._holes())
        return unit

    def _pin(self, reach: float) -> Item:
        size = pin_diameter(self.sizes)
        shank = ft.seat("shank", size, 0.5, reach)
        body = Turned(0.5, ((reach - 0.5, size / 2, 0.0), (15.0, size / 2 + 6, 0.0)))
        designation = f"locking pin Ø{size:g} × {reach:g} with a knob, hardened"
        return Item("Locking pin", solid(body), HARD_STEEL, (shank,), designation)

    def _key(self, reach: float) -> Item:
        flats, size = hexagon(self.sizes), stem_diameter(self.sizes)
        stem = ft.seat("shank", size, 0.0, reach)
        grip = Prism(ol.slot((0.0, 0.0), (self.handle, 0.0), size / 2 + 1), reach, reach + size)
        shape = solid(hex_socket(flats, -flats, 0.0), cylinder(size / 2, 0.0, reach), grip)
        designation = (
            f"hexagon bit {flats:g} on an extension of {reach:g}, with a ratchet handle of "
            f"{self.handle:g}"
        )
        return Item("Hand key", shape, HARD_STEEL, (stem,), designation)

    def tools(self, reach: float) -> Unit:
        """With their handles so far behind the plate's front; and that, if it is the drive's."""
        unit, reach = Unit("Shaft lock"), 5 * math.ceil(max(reach, self.plate.depth + 5) / 5)
        if self.plate.drilled:
            unit.include(self.plate.drilled(self._holes()))
        items = [self._pin(reach), *([] if self.sizes.brake else [self._key(reach)])]
        for item, spot, rest in zip(items, self.parked, _RESTS):
            tool = unit.add(item.name, item, seat=self.axes @ shift(spot.real, spot.imag))
            way = Way(TOOLS, BACKWARD, advice="It is kept there while the machine runs.")
            unit.join(
                FITTED, tool["shank"], tool[rest]._replace(part=self.plate.key), play=PLAY, way=way
            )
        return unit


def _holes_for(shaft: complex, circle: float, turns: Sequence[float]) -> tuple[complex, ...]:
    """One for each angle at which the wheel stands, in line with one of its own."""
    step, found = math.tau / HOLES, []
    for turn, way in zip(turns, _WAYS):
        spot = shaft + cmath.rect(circle, turn + step * round((cmath.phase(way) - turn) / step))
        found.append(complex(round(spot.real, 2), round(spot.imag, 2)))
    return tuple(found)


def _stops(unit: Unit, poses: Poses, emptied: bool) -> tuple[Stop, ...]:
    """The shaft angles at which each mouth faces most nearly up, and down."""
    found = []
    for i, chamber in enumerate(unit.chambers):
        rise = -poses[chamber.link][1:-2, 2, 2]
        for name, sign in (("fill", 1), ("empty", -1))[: 1 + emptied]:
            found.append(Stop(name + " 2" * i, first_peak(sign * rise), i, sign > 0))
    return tuple(found)


def self_locking(sizes: Sizes, carried: Unit, poses: Poses) -> Lock:
    """It has its stops, and no parts."""
    halts = _stops(carried, poses, emptied=not sizes.jar)
    return Lock(sizes, "", "", Plate("", shift(), 0.0), 0j, 0.0, 0.0, halts, (), (0j, 0j))


def lock_for(sizes: Sizes, carried: Unit, poses: Poses, wheel: Wheel) -> Lock:
    """On a wheel of all that is `carried`."""
    part, name, radius, circle, start, plate = wheel
    halts = _stops(carried, poses, emptied=not sizes.jar)
    if not plate:
        (bracket,) = (each for each in carried.brackets if each.rearmost)
        plate = Plate(bracket.key, bracket.seat, sizes.mount_thickness)
    seen = inverse(BACK @ plate.seat) @ poses[part.link][[s.shaft_angle + 1 for s in halts]]
    seen = seen @ part.seat
    shaft = complex(*seen[0, :2, 3].round(9))
    holes = _holes_for(shaft, circle, np.arctan2(seen[:, 1, 0], seen[:, 0, 0]))
    first, second = (shaft + spot for spot in parking(sizes, radius))
    lever = seen[0, 2, 3] + start - plate.thickness
    return Lock(sizes, part.key, name, plate, shaft, circle, lever, halts, holes, (first, second))
