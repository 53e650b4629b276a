"""A slider that carries a main shaft: a flat plate on four ball carriages, which run on two profile
rails behind the front plate. Nothing is bored to a spacing, since the second rail is set by the
slider itself."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

import numpy as np

from ....basics.spatial import shift
from ....geometry import outline as ol
from ....geometry.solid import At, Prism, Solid
from ....kinematics.joints import FRAME
from ....kinematics.topology import GUIDE, SLIDER
from ....parts import feature as ft
from ....parts.connection import (
    ABUTTING,
    BACKWARD,
    CARRIERS,
    GUIDED,
    INWARD,
    OUTWARD,
    Guideway,
    Way,
)
from ....parts.hardware import profile_rails as bought
from ....parts.hardware.housing import Housing, housing_for
from ....parts.hardware.screws import Pattern, screws
from ....parts.hardware.spindle import Carrier, Hub
from ....parts.part import Item, Part, Place
from ....parts.unit import Mount, Setting, Unit
from ....standards import (
    ALUMINIUM,
    LINEAR_GUIDES,
    PLATES,
    SCREW_LENGTHS,
    LinearGuide,
    at_least,
    at_most,
    first_that,
)
from ....standards.strengths import METALS
from .front_plate import FRONT_PLATE, Site
from .main_shafts import main_shaft, shaft_opening

CARRIER_PAINT = (0.58, 0.48, 0.78)
#: A carriage's dynamic rating in N, over the square of the shaft's diameter. The same moment loads
#: both.
_RATING = 8.5
#: Of the carriages on one rail, in fork lengths. The forks push on them from far in front.
_LEAST_SPAN = 0.75
#: How much wider than its screw a hole in the slider is, at least.
_FLOAT = 0.8
#: Of a hole in a bent plate.
_NOTCH = 2.0
_IN_A_ROW = "each row within 0.2 of its rail's holes"
_SHIMMED = "Welding bows the plate: shim under the rail wherever a feeler gauge of 0.02 goes in."
_RAIL_ADVICE = (
    f"It is the master. Set it parallel to the line between the shafts. {_SHIMMED}",
    "Shim it too, until a dial gauge on the master shows it level with that within 0.02 from end to"
    " end. Leave its screws finger-tight, so that it floats until the slider sets it.",
)
_SLIDER_ADVICE = (
    "With its screws tight, run it to and fro, but not off the rails, and tighten each end screw of"
    " guide rail 2 as it is uncovered. Take the slider off, push the carriages aside to tighten"
    " that rail's other screws, and put it back. It must then run evenly from end to end."
)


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
    def _size(self) -> LinearGuide:
        rating = _RATING * self.site.sizes.shaft_diameter**2 / 1e3
        return first_that(LINEAR_GUIDES.values(), lambda size: size.dynamic_kn >= rating)

    @cached_property
    def _thickness(self) -> float:
        return at_least(PLATES, 0.8 * self.site.sizes.shaft_diameter)

    @property
    def _front(self) -> float:
        """Of the slider."""
        return self.site.back + self._size.height

    @cached_property
    def _track(self) -> float:
        """From the shaft to each rail, which lies beside the front plate's opening."""
        return math.ceil(self._housing.radius + self.site.sizes.gap + self._size.rail_width / 2 + 1)

    @cached_property
    def _bolts(self) -> Pattern:
        """Of one carriage, with the slider's holes for them."""
        bolts = bought.carriage_bolts(self._size)
        hole = max(bolts.size.clearance_hole, bolts.size.diameter + _FLOAT)
        return bolts._replace(size=bolts.size._replace(clearance_hole=hole))

    @property
    def _counterbore(self) -> float:
        screw = self._bolts.size
        return math.ceil(screw.head + screw.clearance_hole - screw.diameter)

    @cached_property
    def _overhang(self) -> float:
        """From a carriage's middle to its rail's end, at mid-stroke. With the slider at one end,
        the screw at the other is uncovered."""
        travel = self.far - self.near + 2 * self.site.sizes.end_gap
        return (self._size.length + max(travel, 1.5 * self._size.counterbore)) / 2

    @cached_property
    def _holes(self) -> int:
        """In each rail. The carriages clear the housing, and their screws its flange."""
        size, housing = self._size, self._housing

        def beside(radius: float, width: float) -> float:
            return math.sqrt(max(radius**2 - (self._track - width / 2) ** 2, 0.0))

        least = max(
            _LEAST_SPAN * self.site.fork.length / 2,
            beside(housing.radius + 1, size.width) + size.length / 2 + 1,
            beside(housing.flange + self._counterbore / 2 + 1, size.across) + size.along / 2,
        )
        length = 2 * (math.ceil(least) + self._overhang)
        return 1 + math.ceil((length - bought.rail_length(size, 1)) / size.pitch)

    @property
    def reach(self) -> float:
        """From mid-stroke to the end of a rail."""
        return bought.rail_length(self._size, self._holes) / 2

    @cached_property
    def _spots(self) -> list[ol.Point]:
        """Of the carriages, rail by rail. They are as far apart as the rails allow."""
        half = math.floor(self.reach - self._overhang + 1e-9)
        return [(x, y) for y in (-self._track, self._track) for x in (-half, half)]

    @cached_property
    def _corner(self) -> ol.Point:
        """Of the slider."""
        (x, y), size, edge = self._spots[-1], self._size, self._counterbore / 2 + 1.5
        return math.ceil(x + size.along / 2 + edge), math.ceil(y + size.across / 2 + edge)

    @cached_property
    def _slider_bolts(self) -> Pattern:
        points = ((x + u, y + v) for x, y in self._spots for u, v in self._bolts.points)
        return self._bolts._replace(points=tuple(points))

    @cached_property
    def _grip(self) -> tuple[float, float]:
        """The length of the carriages' screws, and what of the slider is left under their heads.
        The tapped holes are shallow, so a counterbore makes a stock length fit."""
        engaged = self._size.tap_depth - 0.5
        length = at_most(SCREW_LENGTHS, self._thickness + engaged)
        return length, length - engaged

    def _plate(self) -> Item:
        (x, y), thick, (_, floor) = self._corner, self._thickness, self._grip
        seating = self._housing.seating(self.side, thick)
        holes = self._slider_bolts.holes(0.0, floor)
        sunk = [
            ft.bore(f"counterbore {n}", self._counterbore, floor, thick, At(*point))._replace(
                sizes=f"{thick - floor:g} deep"
            )
            for n, point in enumerate(self._slider_bolts.points, 1)
            if floor < thick
        ]
        outline = ol.rectangle(-x, -y, x, y, self._counterbore / 2)
        body = Prism(outline, 0.0, thick, ft.holes(*seating))
        return Item(
            "Slider",
            Solid((body,), ft.cuts(*holes, *sunk)),
            ALUMINIUM,
            (*seating, *holes, *sunk, *ft.ends(0.0, thick)),
            note="the side without counterbores flat within 0.02",
            paint=CARRIER_PAINT,
            stock=f"plate {thick:g} × {2 * x:g} × {2 * y:g}",
            blanks=(("blank", body._replace(holes=ft.holes(*seating, *holes))),),
        )

    def _guideway(self, plate: Part, carriages: Sequence[Part], rails: Sequence[Part]) -> Guideway:
        """Each quarter of the slider is a cantilever from a screw of the housing, on the strip
        beside the bore. The flange does not count as stiffening it."""
        (x, y), (_, width), thick = self._spots[-1], self._corner, self._thickness
        housing, level = self._housing, self.site.back + self._size.rail_top
        screw = housing.bolt_circle / math.sqrt(2)
        hole = housing.bore(self.side, thick).radius
        arm, strip = math.hypot(x - screw, y - screw), width - hole
        bent = 4 * arm**3 / width + 12 * arm**2 * screw / strip
        sag = (bent + 3.1 * arm * thick**2 / width) / (METALS[ALUMINIUM].modulus * thick**3)
        chord = math.sqrt(max(hole**2 - screw**2, 0.0))
        modulus = (width - chord - housing.screw.diameter) * thick**2 / 6
        return Guideway(
            self._size,
            "shaft_diameter",
            tuple(each.key for each in carriages),
            tuple(each.key for each in rails),
            plate.key,
            tuple((*spot, level) for spot in self._spots),
            sag,
            _NOTCH * arm / modulus,
        )

    def _slider(self, rails: Sequence[Part]) -> Unit:
        """The carriages slide on from the end that faces the other shaft, where there is room."""
        unit, item, carriages = Unit(), bought.carriage(self._size), []
        plate = unit.add("Slider", self._plate(), SLIDER, shift(z=self._front))
        out = OUTWARD if self.side == "driving" else INWARD
        for i, (x, y) in enumerate(self._spots):
            carriage = unit.add(f"Carriage {i + 1}", item, SLIDER, shift(x, y, self.site.back))
            way = Way(CARRIERS, out, level=2 + (x * out[0] > 0), cornered=True)
            unit.join(GUIDED, carriage["raceways"], rails[i // 2]["raceways"], GUIDE.name, way=way)
            way = Way(CARRIERS, BACKWARD, level=4, advice=_SLIDER_ADVICE)
            unit.join(ABUTTING, plate["front"], carriage["top"], GUIDE.name, way=way)
            carriages.append(carriage)
        length, floor = self._grip
        unit.include(
            screws(
                "Carriage screw",
                self._slider_bolts,
                length,
                Mount(SLIDER, shift(z=self._front + floor)),
                through=[self._slider_bolts.holes_in(plate.key)],
                into=[tap for each in carriages for tap in self._bolts.taps_in(each.key)],
                joints=[GUIDE.name],
                backwards=True,
            )
        )
        unit.guideways[GUIDE.name] = self._guideway(plate, carriages, rails)
        return unit

    def _rails(self) -> Unit:
        unit, size, site = Unit(), self._size, self.site
        item, centre = bought.rail(size, self._holes), (self.near + self.far) / 2
        levels = -self._track, self._track
        for i, (y, advice) in enumerate(zip(levels, _RAIL_ADVICE)):
            rail = unit.add(f"Guide rail {i + 1}", item, seat=shift(centre, y, site.back))
            way = Way(CARRIERS, BACKWARD, level=i, advice=advice)
            unit.join(ABUTTING, rail["foot"], Place(FRONT_PLATE, "back"), GUIDE.name, way=way)
        holes = [rail[f"hole {n + 1}"] for n in range(self._holes) for rail in unit.parts]
        points = ((centre + x, y) for x in bought.rail_holes(size, self._holes) for y in levels)
        bolts = Pattern("guide", bought.rail_screw(size), tuple(points))
        floor, thickness = size.rail_top - size.counterbore_depth, site.sizes.plate_thickness
        taps = [each._replace(note=_IN_A_ROW) for each in bolts.taps(0.0, thickness)]
        unit.include(
            screws(
                "Guide screw",
                bolts,
                floor + min(thickness, 2.5 * size.screw),
                Mount(FRAME, shift(z=site.back + floor)),
                through=[holes],
                into=unit.want(FRONT_PLATE, *taps),
                joints=[GUIDE.name],
                backwards=True,
            )
        )
        unit.seat(GUIDE.name, FRONT_PLATE, shift(centre, 0, site.back), self._spots)
        return unit

    def _middle(self) -> Setting:
        stroke, spare = self.far - self.near, self.site.sizes.spare_travel
        left = self.reach - self._spots[-1][0] - (self._size.length + stroke) / 2
        text = (
            "Check the slider's middle. Turn the machine by hand: the slider must travel "
            f"{stroke:.1f} mm, and its carriages stop {left:.1f} mm short of the rails' ends on "
            f"either side, within {spare:g} mm. If not, a fork or the container is off its length, "
            "or a joint's shims are all on one side."
        )
        return Setting(
            text, (SLIDER, "guide_rail_1", "guide_rail_2"), ("driving_fork", "driven_fork")
        )

    def build(self, length: float = 0.0, tail: Sequence[Hub] = ()) -> Unit:
        """With the shaft, whose housing has this length and is followed by these hubs."""
        plate = Carrier(SLIDER, face=self._front + self._thickness, other=self._front)
        rails = self._rails()
        rails.settings.append(self._middle())
        return Unit(
            "Guide",
            main_shaft(self.site, self.side, Mount(SLIDER), plate, length, tail),
            shaft_opening(self.site, self.side, np.array([self.near, self.far]), np.zeros(1)),
            self._slider(rails.parts[:2]),
            rails,
        )
