"""The crank, sliding block and slotted link, and the jockey roller that tensions their chain."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from ..geometry import outline as ol
from ..geometry.solid import At, Hull, Prism, Solid, Turned, cylinder, solid
from ..kinematics.joints import FRAME
from ..sizes import Sizes
from ..spatial import FLIP, shift
from ..standards import BRONZE, PINS, POLYAMIDE, SHAFT_STEEL, STEEL, at_least
from . import fasteners as fx
from .chain import Run, half_width
from .kit import Bushes, Kit
from .part import Item
from .spindle import housing_for

BLOCK = "block"
_PLAY = 0.2


@dataclass(frozen=True)
class Gear:
    """All three lie behind `depth`, where the sprockets' hubs end. The block is shut in between
    the crank's face and the floor of the slot."""

    sizes: Sizes
    crank: float
    offset: float
    depth: float

    @property
    def _side(self) -> float:
        return 2 * math.ceil(0.85 * self.sizes.pin_diameter)

    @property
    def _web(self) -> float:
        return math.ceil(0.7 * self.sizes.shaft_diameter)

    @property
    def _hub(self) -> float:
        return max(self._side / 2 + self._web / 2, fx.collar_radius(self.sizes.shaft_diameter) + 2)

    @property
    def _crank_front(self) -> float:
        """Behind the end of the driving shaft."""
        end = fx.length_of(fx.grooved_end(self.sizes.shaft_diameter))
        return math.ceil(self.depth + end + self.sizes.gap)

    @property
    def _block_front(self) -> float:
        return self._crank_front + self._web + 2 + _PLAY

    @property
    def _slot_floor(self) -> float:
        return self._block_front + self._side + _PLAY

    @property
    def reach(self) -> float:
        """The radius that the slotted link sweeps."""
        return self.crank + self.offset + self._side / 2 + self._hub

    @property
    def crank_spigot(self) -> tuple[float, float]:
        return -self._crank_front - self._web + 1, -self._crank_front

    @property
    def link_spigot(self) -> tuple[float, float]:
        return self._slot_floor + 1, self._slot_floor + self._web

    def add(self, kit: Kit, crank_link: str, slotted_link: str) -> None:
        shaft, pin, side, web = (
            self.sizes.shaft_diameter,
            self.sizes.pin_diameter,
            self._side,
            self._web,
        )
        bored, welded = f"spigot bore Ø{shaft:g} H7", "welded on its shaft's spigot"
        circles = ((0.0, 0.0, self._hub), (self.crank, 0.0, self._hub))
        cheek, stub = (
            Prism(ol.band(circles), 0, web + 2),
            cylinder(pin / 2, web + 2, web + 2 + side, At(self.crank)),
        )
        bounds = (Hull(circles, 0, web + 2), *stub.hulls())
        shape = Solid((cheek, stub), (cylinder(shaft / 2, 0, web),), bounds)
        item = Item(
            "Driven crank",
            shape,
            SHAFT_STEEL,
            fits=f"{bored}; pin Ø{pin:g} f7",
            paint=(0.35, 0.50, 0.70),
        )
        seat, joints = FLIP @ shift(z=self._crank_front), [BLOCK, crank_link, slotted_link]
        kit.add("Driven crank", item, crank_link, seat, held_by=welded, joints=joints)

        shape = solid(Prism(ol.square(side), 0, side, (ol.circle(pin / 2),)))
        item = Item("Sliding block", shape, BRONZE, fits=f"bore Ø{pin:g} H7; sides {side:g} f7")
        seat, held_by = shift(z=self._block_front), "the crank's pin and the slot's floor"
        block = kit.add("Sliding block", item, BLOCK, seat, held_by=held_by, joints=joints)
        kit.bushes[BLOCK] = Bushes(pin, pin * side, 0.0, "pin_diameter", (block.key,), side / 2)

        near, far = self.crank - self.offset - side / 2, self.crank + self.offset + side / 2
        circles = ((min(0.0, near), 0.0, self._hub), (far, 0.0, self._hub))
        outline, wall = ol.band(circles), side - 1
        slot = ol.slot((near, 0.0), (far, 0.0), side / 2 + 0.02)
        pieces = (
            Prism(outline, -wall, 0, (slot,)),
            Prism(outline, 0, 0.5),
            Prism(outline, 0.5, web, (ol.circle(shaft / 2),)),
        )
        shape, fits = (
            Solid(pieces, bounds=(Hull(circles, -wall, web),)),
            f"{bored}; slot {side:g} H8",
        )
        item = Item("Slotted link", shape, SHAFT_STEEL, fits=fits, paint=(0.30, 0.58, 0.48))
        seat, joints = shift(z=self._slot_floor), [BLOCK, crank_link, slotted_link]
        kit.add("Slotted link", item, slotted_link, seat, held_by=welded, joints=joints)


def add_jockey(kit: Kit, run: Run, depth: float) -> None:
    """A roller on the slack strand, on a post whose foot slides under two screws."""
    sizes, screw = kit.sizes, housing_for(kit.sizes.bearing).screw
    axle = at_least(PINS, 0.6 * sizes.shaft_diameter)
    radius, half = axle, math.ceil(half_width(sizes.chain))
    start, end = run.strand(1)
    way = cmath.rect(1, float(run.normals[1][0]))
    spot = complex((start + end)[0]) / 2 + way * (sizes.chain.plate_height / 2 + radius + 0.1)
    foot, joints = shift(spot.real, spot.imag, kit.wall_back), ["chain"]

    travel, thick, post = math.ceil(0.6 * sizes.chain.pitch), screw.diameter, 0.5 * axle + 3
    first = math.ceil(post + screw.head / 2 + travel + 1)
    bolts = [(0.0, float(first)), (0.0, first + 2.0 * travel + screw.head)]
    drill, width = screw.clearance_hole / 2, max(post + 1, screw.head / 2 + 2)
    slots = tuple(ol.slot((0, y - travel), (0, y + travel), drill) for _, y in bolts)
    outline = ol.slot((0, 0), (0, bolts[1][1] + travel), width)
    shape = solid(Prism(outline, 0, thick, (ol.circle(axle / 2), *slots)))
    held_by = "two screws in slots, which tension the chain"
    kit.add("Jockey foot", Item("Jockey foot", shape, STEEL), seat=foot, held_by=held_by)
    heads, room = foot @ shift(z=thick), thick + sizes.plate_thickness
    fx.add_screws(
        kit, "Jockey screw", screw, room, FRAME, heads, bolts, into="wall", backwards=True
    )
    kit.wall.holes += fx.holes([(spot.real, spot.imag + y) for _, y in bolts], screw.tap_drill)

    front = depth - half - kit.wall_back
    steps = (
        (thick - 0.5, axle / 2, 0.0),
        (front - thick, post, 0.0),
        (2 * half + _PLAY, axle / 2, 0.0),
    )
    shape = solid(Turned(0.5, (*steps, *fx.grooved_end(axle))))
    item = Item("Jockey post", shape, SHAFT_STEEL, fits=f"axle Ø{axle:g} f7")
    kit.add("Jockey post", item, seat=foot, held_by="welded into its foot", joints=joints)
    shape = solid(cylinder(radius, 0, 2 * half, bore=axle / 2))
    item = Item("Jockey roller", shape, POLYAMIDE, fits=f"bore Ø{axle:g} D10")
    held_by = "the post's shoulder and a circlip"
    kit.add("Jockey roller", item, seat=foot @ shift(z=front), held_by=held_by, joints=joints)
    seat = foot @ shift(z=front + 2 * half + _PLAY)
    kit.add("Jockey circlip", fx.circlip(axle), seat=seat, held_by="its groove", joints=joints)
