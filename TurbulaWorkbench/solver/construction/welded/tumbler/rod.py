"""A hollow square rod on pin 2's crosshead, in a lined guide on the container's end."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ....basics.spatial import X, Z
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import At, Prism, Solid, cylinder, solid
from ....kinematics.topology import SLIDE
from ....parts import feature as ft
from ....parts.connection import (
    BACKWARD,
    BENCH,
    BONDED,
    FORWARD,
    LINED,
    PRESS,
    RUNNING,
    Rating,
    Spread,
    Way,
)
from ....parts.part import Item, OwnWeld, Place
from ....parts.section import THROUGH, Cut, Load, Shape, beam
from ....parts.unit import Unit
from ....standards import PTFE, SHAFT_STEEL
from .container import FIRST, GROUP, crosshead, single
from .fork import Fork
from .slide import ENDS_APART, LINING_LIMIT, PLAY
from .vessel import Vessel

#: The adhesive behind each strip of the liner, which takes up what the guide's tube is off by.
_BED = 0.5
_BEDDING = (
    "Hold the strips round the rod, on waxed foil of 0.05 mm, and bed them in filled epoxy. "
    "Draw out the rod and the foil once that has set."
)


@dataclass(frozen=True)
class Rod:
    vessel: Vessel
    pins: float
    stroke: float

    @property
    def _side(self) -> float:
        """A thin rod would jam under the torque that it passes on."""
        return max(2 * self.vessel.sizes.pin_diameter, 2 * round(0.17 * self.vessel.bore))

    @property
    def _held(self) -> float:
        """The least of the rod that stays in the guide."""
        return max(self._side, round(0.3 * self.pins))

    @property
    def _mouth(self) -> float:
        return self.pins - self.vessel.boss - self.vessel.sizes.end_gap

    @property
    def container_end(self) -> float:
        travel = self.stroke + 2 * self.vessel.sizes.end_gap
        return math.floor(self._mouth - self._held - travel - self.vessel.plate)

    @property
    def _wall(self) -> float:
        """Of the rod, the guide, and the liner with its adhesive."""
        return math.ceil(self.vessel.sizes.pin_diameter / 4)

    @property
    def _floor(self) -> float:
        """Of the guide."""
        return self.container_end + self.vessel.plate

    @property
    def _tip(self) -> float:
        """Of the rod, from pin 2."""
        return self.pins - self._floor - self.vessel.sizes.end_gap

    def _guide(self) -> Item:
        vessel, floor, spare = self.vessel, self._floor, self.vessel.sizes.end_gap
        inside = ft.Feature("inside", ft.SLOT, self._side + 2 * self._wall, floor, self._mouth)
        outer = inside.size + 2 * self._wall
        vent = cylinder(spare / 3, inside.radius, outer / 2, At(z=floor + spare / 2, axis="x"))
        plate = cylinder(max(vessel.radius, math.ceil(0.72 * outer)), self.container_end, floor)
        tube = Prism(ol.square(outer), floor, self._mouth, (ol.square(inside.size),))
        stock = f"square tube {outer:g} × {self._wall:g}, welded on a disc {vessel.plate:g} thick"
        features = (inside, ft.face("foot", self.container_end, -1))
        material = vessel.sizes.container_material
        shape, weld = (
            Solid((plate, tube), (vent,)),
            OwnWeld("disc", (-outer / 2, 0.0, floor), self._wall),
        )
        return Item(
            "Rod guide", shape, material, features, stock=stock, welds=(weld,), tubular=True
        )

    def _liner(self) -> Item:
        start, side = self._floor + self.vessel.sizes.end_gap, self._side
        strip, note = self._wall - _BED, "as it comes out when bedded on the rod"
        outside = ft.Feature("outside", ft.FLATS, side + 2 * strip, start, self._mouth)
        inside = ft.Feature(
            "inside", ft.SLOT, side, start, self._mouth, fit="D10", note=note, drawn=side + PLAY
        )
        shape = solid(
            Prism(ol.square(outside.size), start, self._mouth, (ol.square(inside.drawn),))
        )
        stock = (
            f"four etched strips {strip:g} × {outside.size:g} × {math.ceil(self._mouth - start)}"
        )
        return Item("Rod liner", shape, PTFE, (outside, inside), stock=stock)

    def _rod(self) -> Item:
        side, foot = self._side, self.vessel.boss
        cap = foot + 2 * self._wall
        tube = Prism(ol.square(side), cap, self._tip, (ol.square(side - 2 * self._wall),))
        shape = solid(Prism(ol.square(side), foot, cap), tube)
        square = ft.Feature("square", ft.FLATS, side, foot, self._tip, fit="h8", across="y")
        note = "finish it after welding, true to the crosshead's sockets"
        features = (
            square._replace(note=note, after_welding=True),
            ft.face("foot", foot, -1),
        )
        stock = f"square tube {side:g} × {self._wall:g}, capped"
        return Item("Rod", shape, SHAFT_STEEL, features, stock=stock, tubular=True)

    def _rating(self, *hardware: str) -> Rating:
        side, held = self._side, self._held
        centre = (0.0, 0.0, self._tip - held / 2)
        spread = Spread(side * held / 2, ENDS_APART * held, side / 2, centre)
        return Rating(SLIDE, "pin_diameter", hardware, 0.0, LINING_LIMIT, LINED, spread)

    def _root(self, part: str, level: float, side: float) -> Cut:
        """Where the rod or its guide is welded on."""
        tube, name = Shape(side, side, self._wall), say("weld at its root")
        return Cut(
            part, name, (0, 0, level), Z, X, tube, Load(SLIDE), "pin_diameter", 0, 1, THROUGH
        )

    def build(self, fork: Fork, link: str, length: float) -> Unit:
        """With a container `length` deep."""
        unit = Unit(GROUP, single(self.vessel, fork, length, self.container_end))
        guide = unit.add("Rod guide", self._guide(), "container")
        liner = unit.add("Rod liner", self._liner(), "container")
        unit.include(crosshead(self.vessel, fork, link, SHAFT_STEEL))
        rod = unit.add("Rod", self._rod(), link)
        seam = self.vessel.end_seam(guide.key, self.container_end, SLIDE)
        unit.weld(guide["foot"], Place(FIRST, "back"), seam, BACKWARD)
        tube = self._root(guide.key, self._floor, self._side + 4 * self._wall)
        unit.cuts += beam(tube._replace(on=self.vessel.disc(guide.key)), self._mouth - self._floor)
        way = Way(PRESS, BACKWARD, advice=_BEDDING)
        unit.join(BONDED, liner["outside"], guide["inside"], SLIDE, play=2 * _BED, way=way)
        foot = self.vessel.boss
        seam, *body = beam(self._root(rod.key, foot, self._side), self._tip - foot)
        unit.weld(rod["foot"], Place("crosshead", "back"), seam, BACKWARD)
        unit.cuts += body
        rating = self._rating(rod.key, liner.key)
        unit.join(
            RUNNING,
            rod["square"],
            liner["inside"],
            SLIDE,
            play=PLAY,
            rating=rating,
            way=Way(BENCH, FORWARD, level=1),
        )
        return unit
