"""A slider that carries a main shaft along two rods behind the front plate."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Sequence

import numpy as np

from ....basics.spatial import ALONG_X, shift
from ....geometry import outline as ol
from ....geometry.solid import At, Prism, Solid
from ....kinematics.joints import FRAME
from ....kinematics.topology import GUIDE, SLIDER
from ....parts import feature as ft
from ....parts.connection import (
    ABUTTING,
    BACKWARD,
    BENCH,
    CARRIERS,
    FITTED,
    FORWARD,
    LINED,
    RUNNING,
    UPWARD,
    Rating,
    Way,
)
from ....parts.hardware.bushes import bush, bush_bore, bush_length, bush_size, pressed
from ....parts.hardware.hinge import ground_rod
from ....parts.hardware.housing import Housing, housing_for
from ....parts.hardware.screws import Pattern, screws, set_screw, set_screw_tap
from ....parts.hardware.spindle import Carrier, Hub
from ....parts.hardware.trunnion_pins import INWARD
from ....parts.part import Item, Part, Place
from ....parts.unit import Mount, Unit
from ....standards import (
    ALUMINIUM,
    HARD_STEEL,
    PINS,
    SCREW_LENGTHS,
    SET_SCREW_LENGTHS,
    STEEL,
    Screw,
    at_least,
    at_most,
    screw_at_least,
)
from ....standards.strengths import METALS
from .front_plate import FRONT_PLATE, Site
from .main_shafts import main_shaft, shaft_opening

CARRIER_PAINT = (0.58, 0.48, 0.78)


@dataclass(frozen=True)
class Guide:
    """The axis of the driving or the driven shaft travels from x = `near` to x = `far`."""

    site: Site
    side: str
    near: float
    far: float

    @cached_property
    def _housing(self) -> Housing:
        return housing_for(self.site.sizes.bearing)

    @cached_property
    def _rod(self) -> float:
        return at_least(PINS, 0.8 * self.site.sizes.shaft_diameter)

    @cached_property
    def _half_length(self) -> float:
        """It is long, because the forks push on it from far in front, and a short one would jam."""
        return math.ceil(max(self._housing.flange + 2, 0.55 * self.site.fork.length))

    @cached_property
    def _track(self) -> float:
        """From the shaft to each rod."""
        taps = self._housing.bolt_circle / math.sqrt(2) + self._housing.screw.diameter / 2
        return math.ceil(max(self._housing.radius, taps) + bush_size(self._rod).outer + 2)

    @cached_property
    def _thickness(self) -> float:
        return 2 * math.ceil(bush_size(self._rod).flange + 1)

    @property
    def _front(self) -> float:
        return self.site.back + self.site.sizes.gap

    @property
    def _depth(self) -> float:
        """Of the rods."""
        return self._front + self._thickness / 2

    @property
    def _free_reach(self) -> float:
        """From mid-stroke to a support."""
        slider = self._half_length + bush_size(self._rod).lip
        return math.ceil((self.far - self.near) / 2 + slider + self.site.sizes.end_gap)

    @property
    def _support_width(self) -> float:
        return math.ceil(self._housing.screw.head + 3)

    @property
    def reach(self) -> float:
        """From mid-stroke to the end of a rod."""
        return self._free_reach + self._support_width

    @property
    def _joints(self) -> tuple[str, str]:
        return GUIDE.name, f"{self.side}_shaft"

    def _block(self) -> Item:
        half, thick = self._half_length, self._thickness
        height = self._track + thick / 2
        seating = self._housing.seating(self.side, thick)
        bores = [
            bush_bore(f"bush bore {n}", self._rod, -half, half, At(0, y, thick / 2, "x"))
            for n, y in enumerate((self._track, -self._track), 1)
        ]
        body = Prism(ol.rectangle(-half, -height, half, height), 0, thick, ft.holes(*seating))
        shape = Solid((body,), ft.cuts(*bores))
        return Item("Slider", shape, ALUMINIUM, (*seating, *bores), paint=CARRIER_PAINT)

    def _sag(self, bush: float) -> float:
        """Under one end of the slider, of two rods that are free to tilt in their supports. Both
        ends are taken as loaded alike, and as far from a support as either gets."""
        span = 2 * self._free_reach + self._support_width
        inset = (span + self.far - self.near + bush) / 2 - self._half_length
        stiffness = METALS[HARD_STEEL].modulus * math.pi / 32 * self._rod**4
        return inset**2 * (3 * span - 4 * min(inset, span / 2)) / (6 * stiffness)

    def _slider(self) -> Unit:
        unit = Unit()
        block = unit.add("Slider", self._block(), SLIDER, shift(z=self._front))
        item = bush(self._rod, bush_length(self._rod, self._half_length - 2))
        sag = self._sag(item.feature("bore").end)
        rods = enumerate((self._track, -self._track), 1)
        for number, ((rod, y), inward) in enumerate(product(rods, INWARD), 1):
            seat = shift(0, y, self._depth) @ inward @ shift(z=-self._half_length)
            lining = unit.add(f"Slider bush {number}", item, SLIDER, seat)
            unit.include(
                pressed(lining, block[f"bush bore {rod}"], *self._joints, from_within=False)
            )
            hardware = block.key, lining.key
            rating = Rating(GUIDE.name, "shaft_diameter", hardware, friction=LINED, sag=sag)
            journal = Place(f"guide_rod_{rod}", "journal")
            unit.join(
                RUNNING,
                lining["bore"],
                journal,
                *self._joints,
                rating=rating,
                way=Way(BENCH, FORWARD, journal.part),
            )
        return unit

    @property
    def _bolt(self) -> float:
        """From the shaft's level to a support's screws."""
        return round((self._track - self._rod / 2) / 2)

    @property
    def _heads(self) -> float:
        """The level of the supports' screws' heads, at which a stock length reaches right through
        the front plate."""
        room = self._front + self._thickness - self.site.front
        return self.site.front + at_most(SCREW_LENGTHS, room)

    @property
    def _set_screw(self) -> Screw:
        """No thicker than the length that it has room for."""
        room = at_most(SET_SCREW_LENGTHS, (self._thickness - self._rod) / 2 - 0.5)
        return screw_at_least(min(self._rod / 3, room))

    def _support(self) -> Item:
        width, thick = self._support_width, self._thickness
        height = self._track + thick / 2
        stand = self._depth - self.site.back
        bores = [
            ft.bore(f"rod bore {n}", self._rod, 0, width, At(x), "H7")
            for n, x in enumerate((self._track, -self._track), 1)
        ]
        screw, floor = self._housing.screw, self._heads - self._depth
        holes = []
        for n, x in enumerate((self._bolt, -self._bolt), 1):
            at = At(x, 0, width / 2, "y")
            holes.append(ft.bore(f"hole {n}", screw.clearance_hole, -stand, floor, at))
            if floor < thick / 2 - 1e-6:
                deep = f"{thick / 2 - floor:g} deep"
                holes.append(
                    ft.bore(f"counterbore {n}", screw.head + 0.5, floor, thick / 2, at)._replace(
                        sizes=deep
                    )
                )
        locks = [
            set_screw_tap(
                self._set_screw,
                bore.radius,
                thick / 2,
                At(bore.at.x, 0, width / 2, "y"),
                f"set screw {n}",
            )
            for n, bore in enumerate(bores, 1)
        ]
        bar = Prism(ol.rectangle(-height, -stand, height, thick / 2), 0, width, ft.holes(*bores))
        features = (*bores, *holes, *locks, ft.face("foot", -stand, -1, At(axis="y")))
        return Item("Guide support", Solid((bar,), ft.cuts(*holes, *locks)), STEEL, features)

    def _on_rods(self, support: Part, end: int) -> Unit:
        """A support holds the same end of both rods, each with a set screw."""
        unit = Unit()
        for number in (1, 2):
            journal = Place(f"guide_rod_{number}", "journal")
            way = Way(BENCH, BACKWARD if end == 1 else FORWARD, level=1)
            unit.join(FITTED, journal, support[f"rod bore {number}"], *self._joints, way=way)
            label, hole = f"Guide rod {number} set screw {end}", f"set screw {number}"
            unit.include(set_screw(label, support, hole, journal, self._rod / 2, *self._joints))
        return unit

    def _supports(self) -> Unit:
        unit, item, width = Unit(), self._support(), self._support_width
        centre = (self.near + self.far) / 2
        points: list[ol.Point] = []
        holes: list[Place] = []
        for number, x in enumerate(
            (centre - self._free_reach - width, centre + self._free_reach), 1
        ):
            seat = shift(x, 0, self._depth) @ ALONG_X
            support = unit.add(f"Guide support {number}", item, seat=seat)
            unit.include(self._on_rods(support, number))
            unit.join(
                ABUTTING, support["foot"], Place(FRONT_PLATE, "back"), way=Way(CARRIERS, UPWARD)
            )
            points += [(x + width / 2, self._bolt), (x + width / 2, -self._bolt)]
            holes += [support["hole 1"], support["hole 2"]]
        unit.seat(GUIDE.name, FRONT_PLATE, shift(z=self.site.back), points)
        bolts = Pattern("guide", self._housing.screw, tuple(points))
        taps = unit.want(FRONT_PLATE, *bolts.taps(0.0, self.site.sizes.plate_thickness))
        unit.include(
            screws(
                "Guide screw",
                bolts,
                self._heads - self.site.front,
                Mount(FRAME, shift(z=self._heads)),
                through=[holes],
                into=taps,
                backwards=True,
            )
        )
        return unit

    def _rods(self) -> Unit:
        unit, item = Unit(), ground_rod("Guide rod", self._rod, 2 * self.reach)
        for number, y in enumerate((self._track, -self._track), 1):
            middle = shift((self.near + self.far) / 2, y, self._depth)
            unit.add(f"Guide rod {number}", item, seat=middle @ ALONG_X)
        return unit

    def build(self, length: float = 0.0, tail: Sequence[Hub] = ()) -> Unit:
        """With the shaft, whose housing has this length and is followed by these hubs."""
        block = Carrier(SLIDER, face=self._front + self._thickness, other=self._front)
        return Unit(
            "Guide",
            main_shaft(self.site, self.side, Mount(SLIDER), block, length, tail),
            shaft_opening(self.site, self.side, np.array([self.near, self.far]), np.zeros(1)),
            self._slider(),
            self._supports(),
            self._rods(),
        )
