"""The printed cage: a tube with a floor and a ring for pin 2, and a collar for pin 1.

Each ring is printed lying on the bed, so that it bends along its layers and nothing overhangs. A
rib on the tube keeps the collar's pins square to the others.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from ...basics.errors import TooSmall
from ...basics.spatial import FLIP, Array, X, Z, shift
from ...basics.text import say
from ...geometry import outline as ol
from ...geometry.solid import Hull, Prism, Solid
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, BENCH, BONDED, INWARD, PRESS, Grip, Way
from ...parts.part import Item, Part
from ...parts.section import INNER, Cut, Load, Shape
from ...parts.unit import Mount, Unit
from ...standards import at_least
from ...standards.jars import JAR_WALL
from ...standards.kit_stock import NUT_LENGTHS
from .ball_pivots import OUTWARDS, SHIMS, Pivot, bolt_of, coupling_nut, flats_of, nut_socket
from .kit_sizes import KitSizes
from .printed import lying, printed, taken_out
from .printed_forks import EPOXY, PrintedFork

GROUP, KEY, LINK = "Cage and jar", "container", "container"
FLOOR, LINER, _PLAY = 4.0, 2.0, 0.5
#: Half the rib's width, and its height.
_RIB = 2.0
#: A ring's two halves count as cantilevers so long, in radians. That bends them by 0.29 of the
#: load times the radius, where a ring that its tube holds by shear has 0.24.
_ARC = 0.62


@dataclass(frozen=True)
class Cage:
    """For a jar with this bore."""

    bore: float
    sizes: KitSizes

    @property
    def inner(self) -> float:
        return self.bore / 2 + JAR_WALL + _PLAY + LINER

    @property
    def _radius(self) -> float:
        """Outside the tube."""
        return self.inner + self.sizes.wall

    @property
    def _ring(self) -> float:
        return self.inner + self.sizes.band

    @property
    def half_height(self) -> float:
        """Of a ring; and half the width of its bosses."""
        return float(math.ceil(flats_of(self.sizes) / 2 + 7))

    @property
    def _nut(self) -> float:
        return at_least(NUT_LENGTHS, 2.5 * self.sizes.pin_diameter)

    @property
    def half_width(self) -> float:
        """What a fork leaves free. A socket ends short of the tube."""
        socket = self._radius + 2 + self._nut + SHIMS
        return float(math.ceil(max(socket, self._ring + 1 + self.sizes.gap)))

    @property
    def _face(self) -> float:
        return self.half_width - self.sizes.gap

    @property
    def _floor(self) -> float:
        """Of a socket."""
        return self.half_width - SHIMS - self._nut

    @property
    def diagonal(self) -> float:
        """How far its rings reach between the pins."""
        return max(self._ring, (self._face + self.half_height) / math.sqrt(2))

    def _tube_outline(self) -> ol.Outline:
        foot = math.sqrt(self._radius**2 - _RIB**2)
        arc = ol.bulge(math.pi - math.asin(_RIB / self._radius))
        top = self._radius + _RIB
        rib = (foot, -_RIB, 0.0), (top, -_RIB, 0.0), (top, _RIB, 0.0)
        return (*rib, (foot, _RIB, arc), (-self._radius, 0.0, arc))

    def _ring_of(self, turn: float) -> tuple[ol.Outline, list[Hull], list[ft.Feature]]:
        """With its pins along X turned so far: its outline, its bounds, and its sockets."""
        face, half, radius = self._face, self.half_height, self._ring
        circles = [(face, -half, 0.0), (face, half, 0.0), (0.0, 0.0, radius)]
        both = [circles, [(-x, -y, r) for x, y, r in circles]]
        outline = ol.moved(ol.band([*both[0], *both[1]]), turn=turn)
        hulls = [Hull(ol.moved(tuple(each), turn=turn), 0.0, 2 * half) for each in both]
        features = []
        for number in (1, 2):
            at = lying(z=half, turn=turn + math.pi * (number - 1))
            features.append(nut_socket(self.sizes, f"socket {number}", self._floor, face, at))
            features.append(ft.face(f"socket floor {number}", self._floor, 1, at))
        return outline, hulls, features

    def _body(self, height: float, turn: float) -> Item:
        """From the underside of its floor."""
        (outline, hulls, sockets), top = self._ring_of(turn), 2 * self.half_height
        inside = (ol.circle(self.inner),)
        pieces = (
            Prism(outline, 0.0, FLOOR),
            Prism(outline, FLOOR, top, inside),
            Prism(self._tube_outline(), top, height, inside),
        )
        tube = Hull(((0.0, 0.0, self._radius), (self._radius, 0.0, _RIB)), top, height)
        features = (
            *sockets,
            ft.bore("bore", 2 * self.inner, FLOOR, height),
            ft.seat("tube", 2 * self._radius, top, height),
            ft.face("floor", FLOOR, 1),
            ft.Feature("underside", ft.CONTACT, 0.0, 0.0, 0.0),
        )
        shape = Solid(pieces, taken_out(*sockets), (*hulls, tube))
        return printed("Cage", shape, self.sizes.fork_material, features, "standing on its floor")

    def _collar(self) -> Item:
        (outline, hulls, sockets), top = self._ring_of(0.0), 2 * self.half_height
        ring = Prism(outline, 0.0, top, (self._tube_outline(),))
        shape = Solid((ring,), taken_out(*sockets), tuple(hulls))
        features = (*sockets, ft.bore("bore", 2 * self._radius, 0.0, top))
        return printed("Cage collar", shape, self.sizes.fork_material, features, "lying flat")

    def _ring_cuts(self, part: Part, turn: float, joint: str) -> list[Cut]:
        radius, cuts = self.inner + self.sizes.band / 2, []
        shape, load = Shape(2 * self.half_height, self.sizes.band), Load(joint, INNER)
        for angle in (_ARC, -_ARC, math.pi + _ARC, math.pi - _ARC):
            way = cmath.rect(1, turn + angle)
            middle = radius * way.real, radius * way.imag, self.half_height
            axes = middle, (-way.imag, way.real, 0.0), Z
            # Each half has half the load, and so a quarter of the strain energy.
            cut = Cut(part.key, say("ring"), *axes, shape, load, "band_thickness")
            cuts.append(cut._replace(length=_ARC * radius / 4, notch=0.5, power=1.6))
        return cuts

    def _pivot(self, fork: PrintedFork, number: int, ring: Part, seat: Array, turn: float) -> Unit:
        """`seat` has X along the pins, and `turn` is that axis in the ring's own."""
        unit, joint, item = Unit(), f"pin{number}", coupling_nut(bolt_of(self.sizes), self._nut)
        length, ends = self._face - self._floor, []
        lever = self.sizes.gap + self.sizes.pivot.width / 2 + length / 2
        for i, out in enumerate(OUTWARDS, 1):
            where = seat @ out @ shift(z=self._floor)
            nut = unit.add(f"Pin {number} nut {i}", item, LINK, where)
            way = Way(PRESS, BACKWARD, advice=f"{EPOXY} Push it home, and keep its thread clean.")
            unit.join(BONDED, nut["flats"], ring[f"socket {i}"], way=way)
            unit.join(ABUTTING, nut["front"], ring[f"socket floor {i}"])
            sizes = flats_of(self.sizes), length, lever
            unit.grips.append(Grip((ring.key, nut.key), joint, "pin_diameter", *sizes, True))
            ends.append(nut["back"])
        arms, pivot = (
            fork.arms(number),
            Pivot(joint, f"Pin {number}", self.sizes, self.half_width - SHIMS),
        )
        way = Way(BENCH, INWARD, arms.link, level=2)
        unit.include(pivot.build(Mount(LINK, seat), ends, arms, arms.link, way))
        unit.cuts += self._ring_cuts(ring, turn, joint)
        return unit

    def build(self, fork: PrintedFork, pins: float, far_seat: Array) -> Unit:
        half, unit = self.half_height, Unit(GROUP)
        if pins < 2 * half + 10:
            raise TooSmall(say("the container has no room between the pins"))
        height, turn = pins + 2 * half, -math.pi / 2
        body = unit.add("Cage", self._body(height, turn), LINK, shift(z=pins + half) @ FLIP, KEY)
        collar = unit.add("Cage collar", self._collar(), LINK, shift(z=half) @ FLIP)
        advice = (
            "Roughen both, and coat them with epoxy. Slide it over the rib, and let it set with "
            "the cage's rim and the collar on a flat table."
        )
        unit.join(BONDED, collar["bore"], body["tube"], way=Way(PRESS, BACKWARD, advice=advice))
        unit.include(self._pivot(fork, 1, collar, shift(), 0.0))
        unit.include(self._pivot(fork, 2, body, far_seat, turn))
        tube, free = Shape(2 * self._radius, wall=self.sizes.wall), pins - 2 * half
        for level in (2 * half, pins):
            axes = (0.0, 0.0, level), Z, X
            cut = Cut(KEY, say("tube"), *axes, tube, Load("pin1"), "wall_thickness")
            unit.cuts.append(cut._replace(length=free / 2, notch=2.0))
        return unit
