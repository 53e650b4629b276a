"""The crank, the sliding block and the slotted link."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...basics.spatial import FLIP, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid, solid
from ...parts import feature as ft
from ...parts.connection import BACKWARD, DRIVES, RUNNING, Rating, Way
from ...parts.hardware.circlips import end_length
from ...parts.hardware.spindle import Head, collar_radius, spigot_diameter
from ...parts.part import Item
from ...parts.sizes import Sizes
from ...parts.unit import Unit
from ...standards import SHAFT_STEEL, SINTERED_BRONZE
from .belt_stage import INPUT_SHAFT

BLOCK, CRANK_SHAFT = "block", "crank_shaft"
_PLAY = 0.2
_SIDE_PLAY = 0.04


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
        return max(self._side / 2 + self._web / 2, collar_radius(self.sizes) + 2)

    @property
    def _crank_front(self) -> float:
        """Behind the end of the driving shaft."""
        end = end_length(self.sizes.shaft_diameter)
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
    def crank_head(self) -> Head:
        """On a shaft that points forward. All three lie between the two shafts' ends."""
        front = self._crank_front
        return Head("driven_crank", -front - self._web + 1, -front, joints=(INPUT_SHAFT,))

    @property
    def link_head(self) -> Head:
        return Head("slotted_link", self._slot_floor + 1, self._slot_floor + self._web)

    def _crank(self) -> Item:
        face = self._web + 2
        bore = ft.bore("spigot bore", spigot_diameter(self.sizes), 0, self._web, fit="H7")
        pin = ft.seat("pin", self.sizes.pin_diameter, face, face + self._side, At(self.crank), "f7")
        circles = ((0.0, 0.0, self._hub), (self.crank, 0.0, self._hub))
        cheek, stub = Prism(ol.band(circles), 0, face), pin.cut()
        shape = Solid((cheek, stub), ft.cuts(bore), (Hull(circles, 0, face), *stub.hulls()))
        return Item(
            "Driven crank",
            shape,
            SHAFT_STEEL,
            (bore, pin, ft.face("back", face, 1)),
            paint=(0.35, 0.50, 0.70),
        )

    def _block(self) -> Item:
        side = self._side
        bore = ft.bore("bore", self.sizes.pin_diameter, 0, side, fit="H7")
        sides = ft.Feature("sides", ft.FLATS, side, 0, side, fit="f7", across="y")
        shape = solid(Prism(ol.square(side), 0, side, ft.holes(bore)))
        return Item("Sliding block", shape, SINTERED_BRONZE, (bore, sides, *ft.ends(0, side)))

    def _link(self) -> Item:
        """With the floor of its slot at z = 0."""
        side, web = self._side, self._web
        near = self.crank - self.offset - side / 2
        far = self.crank + self.offset + side / 2
        wall = side - 1
        drawn = side + _SIDE_PLAY
        groove = ol.slot((near, 0.0), (far, 0.0), drawn / 2)
        slot = ft.Feature(
            "slot", ft.SLOT, side, -wall, 0, fit="H8", drawn=drawn, across="y", outline=groove
        )
        bore = ft.bore("spigot bore", spigot_diameter(self.sizes), 0.5, web, fit="H7")
        circles = ((min(0.0, near), 0.0, self._hub), (far, 0.0, self._hub))
        outline = ol.band(circles)
        pieces = (
            Prism(outline, slot.start, slot.end, ft.holes(slot)),
            Prism(outline, slot.end, bore.start),
            Prism(outline, bore.start, bore.end, ft.holes(bore)),
        )
        shape = Solid(pieces, bounds=(Hull(circles, -wall, web),))
        return Item(
            "Slotted link",
            shape,
            SHAFT_STEEL,
            (bore, slot, ft.face("floor", 0, -1)),
            paint=(0.30, 0.58, 0.48),
        )

    def build(self) -> Unit:
        unit = Unit()
        crank = unit.add(
            "Driven crank", self._crank(), CRANK_SHAFT, FLIP @ shift(z=self._crank_front)
        )
        block = unit.add("Sliding block", self._block(), BLOCK, shift(z=self._block_front))
        link = unit.add("Slotted link", self._link(), INPUT_SHAFT, shift(z=self._slot_floor))
        joints = BLOCK, CRANK_SHAFT, INPUT_SHAFT
        rating = Rating(BLOCK, "pin_diameter", (block.key,), self._side / 2)
        unit.join(
            RUNNING, block["bore"], crank["pin"], *joints, rating=rating, way=Way(DRIVES, BACKWARD)
        )
        unit.join(RUNNING, block["sides"], link["slot"], *joints, play=_SIDE_PLAY)
        unit.join(RUNNING, block["front"], crank["back"], *joints, play=_PLAY)
        unit.join(RUNNING, block["back"], link["floor"], *joints, play=_PLAY)
        return unit
