"""The crank, the sliding block and the slotted link.

Crank and link turn in two weldments, whose axes are never quite parallel. So the block sits on a
spherical plain bearing, lies flat in its slot all the same, and floats along the crank's pin.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...basics.spatial import FLIP, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid, solid
from ...parts import feature as ft
from ...parts.connection import BACKWARD, DRIVES, PRESS, PRESSED, RUNNING, Rating, Spread, Way
from ...parts.hardware.circlips import end_length
from ...parts.hardware.spherical_bearings import Spherical, spherical_bearing, spherical_for
from ...parts.hardware.spindle import Head, collar_radius, spigot_diameter
from ...parts.part import Item, Mark
from ...parts.sizes import Sizes
from ...parts.unit import Unit
from ...standards import SHAFT_STEEL, SINTERED_BRONZE
from .belt_stage import INPUT_SHAFT

BLOCK, CRANK_SHAFT, SLOT = "block", "crank_shaft", "slot"
#: Before and behind the block, as drawn; and the least and the most that each may be.
_PLAY, _FLOAT = 1.0, (0.5, 1.5)
#: From the crank's face to the link's, and how nearly the rear stand is set to that.
GAP, GAP_WITHIN = 2.0, 0.5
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
    def _bearing(self) -> Spherical:
        return spherical_for(self.sizes.pin_diameter)

    @property
    def _side(self) -> float:
        return 2 * math.ceil(0.6 * self._bearing.outer)

    @property
    def _thickness(self) -> float:
        """Of the block. The slot's sides begin 1 mm behind its front."""
        return self._bearing.width + 2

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
        return self._block_front + self._thickness + _PLAY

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
        # It reaches through the bearing wherever that floats, and never to the slot's floor.
        end = face + _PLAY + self._thickness
        pin = ft.seat("pin", self._bearing.bore, face, end, At(self.crank), "f7")
        eye = self._bearing.outer / 2 + 2
        hub = max(eye, collar_radius(self.sizes) + 2)
        # On a short crank the eye reaches past the hub all the same, so that a band meets both.
        eye = max(eye, hub - self.crank + 1)
        circles = ((0.0, 0.0, hub), (self.crank, 0.0, eye))
        cheek, stub = Prism(ol.band(circles), 0, face), pin.cut()
        shape = Solid((cheek, stub), ft.cuts(bore), (Hull(circles, 0, face), *stub.hulls()))
        return Item(
            "Driven crank",
            shape,
            SHAFT_STEEL,
            (bore, pin, ft.faced("back", face, 1)),
            paint=(0.35, 0.50, 0.70),
            mark=Mark((self.crank + eye, 0.0, face / 2), "on its rim, beyond its pin"),
        )

    def _block(self) -> Item:
        side, thick = self._side, self._thickness
        bore = ft.bore("bore", self._bearing.outer, 0, thick, fit="K7")
        sides = ft.Feature("sides", ft.FLATS, side, 0, thick, fit="f7", across="y")
        shape = solid(Prism(ol.square(side), 0, thick, ft.holes(bore)))
        return Item("Sliding block", shape, SINTERED_BRONZE, (bore, sides, *ft.ends(0, thick)))

    def _link(self) -> Item:
        """With the floor of its slot at z = 0."""
        side, web = self._side, self._web
        near = self.crank - self.offset - side / 2
        far = self.crank + self.offset + side / 2
        wall = self._thickness + 2 * _PLAY - GAP
        drawn = side + _SIDE_PLAY
        groove = ol.slot((near, 0.0), (far, 0.0), drawn / 2)
        slot = ft.Feature(
            "slot", ft.SLOT, side, -wall, 0, fit="H8", drawn=drawn, across="y", outline=groove
        )._replace(after_welding=True, note="milled after welding")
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
            (bore, slot, ft.faced("floor", 0, -1), ft.faced("front", -wall, -1)),
            paint=(0.30, 0.58, 0.48),
            mark=Mark((far + self._hub, 0.0, web / 2), "on the end of its long arm"),
        )

    def build(self) -> Unit:
        unit = Unit()
        crank = unit.add(
            "Driven crank", self._crank(), CRANK_SHAFT, FLIP @ shift(z=self._crank_front)
        )
        block = unit.add("Sliding block", self._block(), BLOCK, shift(z=self._block_front))
        link = unit.add("Slotted link", self._link(), INPUT_SHAFT, shift(z=self._slot_floor))
        size, joints = self._bearing, (BLOCK, CRANK_SHAFT, INPUT_SHAFT)
        middle = shift(z=self._block_front + self._thickness / 2)
        ring = unit.add("Block bearing", spherical_bearing(size), BLOCK, middle)
        way = Way(PRESS, BACKWARD, advice="Press on its outer ring, until that lies midway.")
        unit.join(PRESSED, ring["outside"], block["bore"], *joints, way=way)
        # Its sphere is rated as if it were no larger than the pin, which errs on the safe side.
        sphere = Spread(size.bore * size.outer_width, 0.0, 0.0)
        lever = _FLOAT[1] + self._thickness / 2
        rating = Rating(BLOCK, "pin_diameter", (ring.key,), lever, spread=sphere)
        way = Way(DRIVES, BACKWARD)
        unit.join(RUNNING, ring["bore"], crank["pin"], *joints, rating=rating, way=way)
        # A side bears over no more than the slot's depth, less what the block may float out.
        side = Spread(self._side * (self._thickness + _FLOAT[0] - GAP - GAP_WITHIN), 0.0, 0.0)
        rating = Rating(SLOT, "pin_diameter", (block.key,), spread=side)
        unit.join(RUNNING, block["sides"], link["slot"], *joints, play=_SIDE_PLAY, rating=rating)
        unit.join(RUNNING, block["front"], crank["back"], *joints, play=_PLAY, needs=_FLOAT)
        unit.join(RUNNING, block["back"], link["floor"], *joints, play=_PLAY, needs=_FLOAT)
        return unit
