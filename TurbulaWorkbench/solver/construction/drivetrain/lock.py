"""What holds the machine for filling, and what turns it there by hand.

A pin goes from behind through one of the large pulley's holes, into a hole in the rear plate that
is drilled for that pose. A hexagon key turns the pulley's shaft. Both are kept in the rear plate.
A machine whose motor inches it has no key: with the brake let off, its weight would swing that.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple, Sequence

from ...basics.spatial import Array, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Turned, cylinder, solid
from ...standards import HARD_STEEL, PINS, at_least
from .. import feature as ft
from ..connection import BACKWARD, FITTED, TOOLS, Way
from ..hardware.screws import hex_socket
from ..hardware.spindle import hexagon
from ..part import Item
from ..sizes import Sizes
from ..unit import Unit

PIN, KEY = "locking_pin", "hand_key"
#: Round the pulley.
HOLES = 8
#: What the holes are drilled over their tools' size.
PLAY = 0.2
#: The same for the pulley's, where the motor has to bring them into line.
INCHING_PLAY = 10.0
#: For one pose after another: where its hole is looked for, between the housing's screws.
_WAYS = (1j, -1, 1, -1j)
_MOST_PIN = 35.0
_TURNING = "turning hole"


def pin_diameter(sizes: Sizes) -> float:
    return min(at_least(PINS, sizes.shaft_diameter / 3), _MOST_PIN)


def pulley_hole(sizes: Sizes) -> float:
    return pin_diameter(sizes) + (INCHING_PLAY if sizes.brake else PLAY)


def room(sizes: Sizes) -> float:
    """The width of the ring that the pulley needs for its holes."""
    return pin_diameter(sizes) + 4 + INCHING_PLAY * bool(sizes.brake)


def stem_diameter(sizes: Sizes) -> float:
    """Of the key."""
    return math.ceil(2 * hexagon(sizes) / math.sqrt(3))


def parking(sizes: Sizes, pulley: float) -> tuple[complex, complex]:
    """Of the pin and of the key, from the middle of a pulley with this radius."""
    widest = max(pin_diameter(sizes), stem_diameter(sizes))
    aside = max(0.45 * pulley, 1.2 * widest + 5)
    up = math.sqrt((pulley + sizes.gap + widest) ** 2 - aside**2)
    return complex(-math.ceil(aside), math.ceil(up)), complex(math.ceil(aside), math.ceil(up))


class Stop(NamedTuple):
    """A pose in which the machine is locked."""

    #: `fill` or `empty`, and the number of a second container.
    name: str
    #: In whole degrees.
    shaft_angle: int
    #: The index of the container that it is for.
    chamber: int


class Lock(NamedTuple):
    """Places are in the rear plate's axes."""

    sizes: Sizes
    plate: str
    axes: Array
    shaft: complex
    #: The radius of the pulley's holes, and how far behind the plate they begin.
    circle: float
    lever: float
    stops: tuple[Stop, ...]
    #: For each of those.
    holes: tuple[complex, ...]
    parked: tuple[complex, complex]

    @property
    def handle(self) -> float:
        """The key's lever. A stout shaft's torque grows faster than its diameter."""
        shaft = self.sizes.shaft_diameter
        return min(max(10 * math.ceil(max(1.2, shaft / 24) * shaft), 120), 1000)

    def passages(self) -> list[tuple[str, complex, float]]:
        """Where the tools go through the cover: a name, the place, and the tool's diameter."""
        pin, stem = pin_diameter(self.sizes), stem_diameter(self.sizes)
        locking = [(f"{stop.name} hole", spot, pin) for stop, spot in zip(self.stops, self.holes)]
        for_key = [("key's rest", self.parked[1], stem), (_TURNING, self.shaft, stem)]
        return [*locking, ("pin's rest", self.parked[0], pin), *for_key * (not self.sizes.brake)]

    def wanted(self) -> Unit:
        unit, thickness = Unit(), self.sizes.plate_thickness
        for name, spot, size in (each for each in self.passages() if each[0] != _TURNING):
            at = At(spot.real, spot.imag)
            unit.want(self.plate, ft.bore(name, size + PLAY, 0.0, thickness, at, "H11"))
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
        """With their handles so far behind the plate's front."""
        unit, reach = Unit("Shaft lock"), 5 * math.ceil(reach / 5)
        items = [self._pin(reach), *([] if self.sizes.brake else [self._key(reach)])]
        for item, spot, rest in zip(items, self.parked, ("pin's rest", "key's rest")):
            tool = unit.add(item.name, item, seat=self.axes @ shift(spot.real, spot.imag))
            way = Way(TOOLS, BACKWARD, advice="It is kept there while the machine runs.")
            unit.join(
                FITTED, tool["shank"], tool[rest]._replace(part=self.plate), play=PLAY, way=way
            )
        return unit


def holes_for(shaft: complex, circle: float, turns: Sequence[float]) -> tuple[complex, ...]:
    """One for each angle at which the pulley stands, in line with one of its own."""
    step, found = math.tau / HOLES, []
    for turn, way in zip(turns, _WAYS):
        spot = shaft + cmath.rect(circle, turn + step * round((cmath.phase(way) - turn) / step))
        found.append(complex(round(spot.real, 2), round(spot.imag, 2)))
    return tuple(found)
