"""What carries the driven shaft: a drilled plate that slides on two rails, or rocks on a rod."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

import numpy as np

from ...basics.errors import TooSmall
from ...basics.spatial import FLIP, Array, X, Y, shift
from ...basics.text import say
from ...geometry import outline as ol
from ...geometry.solid import Prism, solid
from ...kinematics.topology import GUIDE, PIVOT, SLIDER, Arm, Guided
from ...parts import connection as how
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, BENCH, HOUSINGS, UPWARD, Guideway, Way
from ...parts.hardware import profile_rails as rails
from ...parts.hardware.screws import Pattern, lock_nut, screws, through_nut
from ...parts.part import Item, Part, Place
from ...parts.section import Cut, Load, Seating, Shape, Topic, beam
from ...parts.unit import Mount, Setting, Unit
from ...standards import ALUMINIUM, LINEAR_GUIDES, LinearGuide, screw_at_least
from ...standards.general_tolerances import JIGGED
from ...standards.strengths import METALS
from ..member_faces import facing
from .bolted_frame import LYING, into_slot
from .kit_sizes import KitSizes
from .rods import ALIGNS, pillow_block, rod

PLATE = Topic(say("plates"), "plate_thickness", 3)
#: The notch factor of a drilled hole.
_HOLE = 2.0


def drilled_plate(
    name: str, sizes: KitSizes, corners: Sequence[float], holes: Sequence[ft.Feature]
) -> Item:
    (x0, y0, x1, y1), thick = corners, sizes.mount_thickness
    shape = solid(Prism(ol.rectangle(x0, y0, x1, y1), 0.0, thick, ft.holes(*holes)))
    stock, length = f"aluminium plate {thick:g} thick, {y1 - y0:g} wide", x1 - x0
    features = (*holes, *ft.ends(0.0, thick))
    return Item(name, shape, ALUMINIUM, features, sawn=(stock, length), tolerance=JIGGED)


def block_on(
    label: str, sizes: KitSizes, member: Part, seat: Array, way: Way | None
) -> tuple[Unit, Part]:
    """A pillow block that is screwed to the frame."""
    unit, screw = Unit(), screw_at_least(sizes.block.screw)
    block = unit.add(label, pillow_block(sizes.block), seat=seat)
    unit.join(ABUTTING, block["foot"], facing(member, seat[:3, 1]), way=way)
    for n in (1, 2):
        unit.include(into_slot(f"{label} foot {n}", screw, block, f"hole {n}", member))
    return unit, block


def seating(
    joint: str, sizes: KitSizes, members: Sequence[Part], blocks: Sequence[Part]
) -> Seating:
    """Of a shaft in two blocks on the frame."""
    feet = [(side * sizes.block.pitch / 2, -sizes.block.height, 0.0, 1.0) for side in (-1, 1)]
    front, rear = (
        Seating(joint, member.key, tuple(tuple((block.seat[:3] @ foot).tolist()) for foot in feet))
        for member, block in zip(members, blocks)
    )
    return front._replace(floating=rear)


@dataclass(frozen=True)
class Carrier:
    sizes: KitSizes
    #: The depths of the two beams' axes.
    depths: tuple[float, float]

    @property
    def inset(self) -> float:
        """From a beam's axis to a block on the plate."""
        raise NotImplementedError

    @property
    def level(self) -> float:
        """Of the beams' tops."""
        raise NotImplementedError

    def build(self) -> Unit:
        """All that moves, but for the driven shaft."""
        raise NotImplementedError

    def mounted(self, beams: Sequence[Part]) -> Unit:
        """What it runs on."""
        raise NotImplementedError

    @property
    def span(self) -> tuple[float, float]:
        """What that takes of the beams."""
        raise NotImplementedError

    @property
    def block_depths(self) -> tuple[float, float]:
        return self.depths[0] + self.inset, self.depths[1] - self.inset

    def _bolts(self, name: str, x: float, depth: float) -> Pattern:
        half, screw = self.sizes.block.pitch / 2, screw_at_least(self.sizes.block.screw)
        return Pattern(name.lower(), screw, ((x - half, -depth), (x + half, -depth)))

    def _block_holes(self, title: str, x: float) -> list[ft.Feature]:
        places = zip(("front", "rear"), self.block_depths)
        patterns = (self._bolts(f"{title} {end} bearing", x, z) for end, z in places)
        return [hole for each in patterns for hole in each.holes(0.0, self.sizes.mount_thickness)]

    def _blocks(self, title: str, plate: Part, x: float) -> tuple[Unit, list[Part]]:
        """Bolted through the plate, which lies under their link's X."""
        unit, blocks, size = Unit(), [], self.sizes.block
        grip = size.foot + self.sizes.mount_thickness
        for end, depth in zip(("front", "rear"), self.block_depths):
            label = f"{title} {end} bearing"
            block = unit.add(label, pillow_block(size), plate.link, shift(x, 0.0, depth))
            unit.join(ABUTTING, block["foot"], plate["back"], way=Way(BENCH, UPWARD))
            bolts, nuts = self._bolts(label, x, depth), []
            for n, point in enumerate(bolts.points, 1):
                seat = plate.seat @ shift(*point) @ FLIP
                nuts.append(unit.add(f"{label} nut {n}", lock_nut(bolts.size), plate.link, seat))
                way = Way(BENCH, BACKWARD, level=-1, advice="Hold it with a spanner.")
                unit.join(ABUTTING, nuts[-1]["front"], plate["front"], way=way)
            unit.include(
                screws(
                    f"{label} screw",
                    bolts,
                    through_nut(bolts.size, grip + 1.5),
                    Mount(plate.link, plate.seat @ shift(z=grip)),
                    through=[[block["hole 1"], block["hole 2"]], bolts.holes_in(plate.key)],
                    into=[each["thread"] for each in nuts],
                    backwards=True,
                )
            )
            blocks.append(block)
        return unit, blocks

    @property
    def _plate_seat(self) -> Array:
        return np.asarray(shift(y=-self.sizes.block.height - self.sizes.mount_thickness) @ LYING)


@dataclass(frozen=True)
class Slider(Carrier):
    stroke: Guided

    @property
    def _size(self) -> LinearGuide:
        return LINEAR_GUIDES["MGN12H" if self.sizes.shaft_diameter < 20 else "MGN15H"]

    @property
    def inset(self) -> float:
        """Its blocks pass the carriages' screws, and their nuts pass the beams."""
        sizes = self.sizes
        nuts = sizes.profile / 2 + sizes.gap + sizes.block.screw
        return math.ceil(max(self._size.width / 2 + sizes.block.width / 2 + 2, nuts))

    @property
    def level(self) -> float:
        return -self.sizes.block.height - self.sizes.mount_thickness - self._size.height

    @property
    def _apart(self) -> float:
        """From the shaft to a carriage's middle."""
        return math.ceil(max(self._size.length / 2 + 2, self.sizes.block.pitch / 2))

    @cached_property
    def _holes(self) -> int:
        """Of a rail."""
        size, (near, far) = self._size, self.stroke
        needed = far - near + 2 * (self._apart + self.sizes.spare_travel) + size.length
        return next(n for n in range(3, 99, 2) if rails.rail_length(size, n) >= needed)

    @property
    def span(self) -> tuple[float, float]:
        half = rails.rail_length(self._size, self._holes) / 2
        return sum(self.stroke) / 2 - half, sum(self.stroke) / 2 + half

    @property
    def _spots(self) -> list[tuple[float, float]]:
        """Of the carriages, as x and depth."""
        return [(side * self._apart, depth) for depth in self.depths for side in (-1, 1)]

    def _guideway(self, plate: Part, carriages: Sequence[Part]) -> Guideway:
        """The plate reaches from each block to its rail as a cantilever, half of it for each
        carriage."""
        thick, arm = self.sizes.mount_thickness, self.inset
        width = self._apart + self._size.along / 2
        # Between the blocks it bends as much again, for they let it tilt.
        reach = arm**2 * (arm + 1.5 * (self.depths[1] - self.depths[0]) / 6)
        sag = 4 * reach / (METALS[ALUMINIUM].modulus * width * thick**3)
        height = self.level + self._size.rail_top
        return Guideway(
            self._size,
            "shaft_diameter",
            tuple(each.key for each in carriages),
            ("guide_rail_1", "guide_rail_2"),
            plate.key,
            tuple((x, height, depth) for x, depth in self._spots),
            sag,
            _HOLE * 6 * arm / (width * thick**2),
        )

    def build(self) -> Unit:
        unit, size, thick = Unit("Guide"), self._size, self.sizes.mount_thickness
        own = rails.carriage_bolts(size)
        points = tuple((x + u, v - depth) for x, depth in self._spots for u, v in own.points)
        # Its holes are wider than usual, for a hand drill.
        bolts = Pattern("carriage", own.size._replace(clearance_hole=own.size.diameter + 1), points)
        half = math.ceil(max(self.sizes.block.length / 2, self._apart + size.along / 2 + 5))
        edge = math.ceil(size.across / 2 + 5)
        corners = -half, -self.depths[1] - edge, half, edge - self.depths[0]
        holes = [*bolts.holes(0.0, thick), *self._block_holes("Driven", 0.0)]
        item = drilled_plate("Slider", self.sizes, corners, holes)
        plate, carriages = unit.add("Slider", item, SLIDER, self._plate_seat), []
        for n, (x, depth) in enumerate(self._spots, 1):
            seat = shift(x, self.level, depth) @ LYING
            carriages.append(unit.add(f"Carriage {n}", rails.carriage(size), SLIDER, seat))
            advice = "Slide it straight from its keeper onto the rail, or its balls fall out."
            way = Way(HOUSINGS, X, level=1, advice=advice)
            rail = Place(f"guide_rail_{(n + 1) // 2}", "raceways")
            unit.join(how.GUIDED, carriages[-1]["raceways"], rail, GUIDE.name, way=way)
            way = Way(HOUSINGS, BACKWARD, level=2)
            unit.join(
                ABUTTING,
                plate["front"],
                carriages[-1]["top"],
                GUIDE.name,
                way=way,
                needs=(0.0, 0.2),
            )
        unit.include(
            screws(
                "Slider screw",
                bolts,
                thick + size.tap_depth,
                Mount(SLIDER, plate.seat @ shift(z=thick)),
                through=[bolts.holes_in(plate.key)],
                into=[tap for each in carriages for tap in own.taps_in(each.key)],
                joints=[GUIDE.name],
                backwards=True,
            )
        )
        unit.guideways[GUIDE.name] = self._guideway(plate, carriages)
        return Unit("Guide", unit, self._blocks("Driven", plate, 0.0)[0])

    def mounted(self, beams: Sequence[Part]) -> Unit:
        unit, middle, seats = Unit("Guide"), sum(self.stroke) / 2, []
        item, screw = rails.rail(self._size, self._holes), rails.rail_screw(self._size)
        for n, (member, depth) in enumerate(zip(beams, self.depths), 1):
            rail = unit.add(f"Guide rail {n}", item, seat=shift(middle, self.level, depth) @ LYING)
            way = Way(HOUSINGS, BACKWARD)
            unit.join(ABUTTING, rail["foot"], facing(member, Y), GUIDE.name, way=way)
            for hole in range(1, self._holes + 1, 2):
                label = f"Guide rail {n} hole {hole}"
                unit.include(into_slot(label, screw, rail, f"hole {hole}", member, GUIDE.name))
            points = tuple((middle + side * self._apart, self.level, depth) for side in (-1, 1))
            seats.append(Seating(GUIDE.name, member.key, points))
        unit.seatings.append(seats[0]._replace(floating=seats[1]))
        text = (
            "Set the rails. Slacken the rear rail and the slider's screws. Run the slider from end "
            "to end, and tighten first those screws and then the rail, a little at a time. It must "
            "then roll when you tilt the frame by 10°. If it binds, the beams are not level with "
            "each other."
        )
        screws_ = tuple(f"slider_screw_{n}" for n in range(1, 17))
        unit.settings.append(Setting(text, (SLIDER, "guide_rail_1", "guide_rail_2"), screws_))
        return unit


@dataclass(frozen=True)
class Rocker(Carrier):
    arm: Arm

    @property
    def inset(self) -> float:
        return math.ceil(self.sizes.profile / 2 + self.sizes.gap + self.sizes.block.width / 2 + 2)

    @property
    def level(self) -> float:
        return self.arm.pivot[1] - self.sizes.block.height

    @property
    def span(self) -> tuple[float, float]:
        x, half = self.arm.pivot[0], self.sizes.block.length / 2
        return x - half, x + half

    def build(self) -> Unit:
        unit, size, length, link = Unit("Rocker"), self.sizes.block, self.arm.length, self.arm.link
        if length < size.length + 2:
            reason = say("a rocker of {arm:g} mm has no room for two pillow blocks", arm=length)
            raise TooSmall(reason)
        (front, rear), edge, end = self.block_depths, size.width / 2 + 2, math.ceil(size.length / 2)
        holes = [*self._block_holes("Rocker", 0.0), *self._block_holes("Driven", length)]
        corners = -end, -rear - edge, length + end, edge - front
        plate = unit.add(
            "Rocker", drilled_plate("Rocker", self.sizes, corners, holes), link, self._plate_seat
        )
        shape, thick = (
            Shape(rear - front + 2 * edge, self.sizes.mount_thickness),
            self.sizes.mount_thickness,
        )
        axes = (size.pitch / 2, -(front + rear) / 2, thick / 2), X, Y
        cut = Cut(
            plate.key,
            say("plate at its screws"),
            *axes,
            shape,
            Load(PIVOT),
            "plate_thickness",
            power=2.0,
        )
        unit.cuts += beam(cut._replace(notch=_HOLE), length - size.pitch / 2)
        (lower, own), (upper, _) = (
            self._blocks("Rocker", plate, 0.0),
            self._blocks("Driven", plate, length),
        )
        first, last = self.depths[0] - size.width / 2, self.depths[1] + size.width / 2
        item = rod("Pivot shaft", self.sizes, (first - 2, first - 1, *self.depths, last + 2))
        shaft = unit.add(item.name, item, link)
        way = Way(
            BENCH, how.FORWARD, level=1, advice="It stands out equally. Lock both blocks on it."
        )
        unit.join(how.FITTED, shaft["body"], own[0]["bore"], way=way)
        unit.join(how.FITTED, shaft["body"], own[1]["bore"], needs=ALIGNS)
        return Unit("Rocker", unit, lower, upper)

    def mounted(self, beams: Sequence[Part]) -> Unit:
        unit, blocks = Unit("Rocker"), []
        for n, (end, member, out) in enumerate(
            zip(("front", "rear"), beams, (BACKWARD, how.FORWARD)), 1
        ):
            seat, way = shift(*self.arm.pivot, self.depths[n - 1]), Way(HOUSINGS, UPWARD)
            bolted, block = block_on(f"Pivot {end} bearing", self.sizes, member, seat, way)
            journal, way = Place("pivot_shaft", f"bearing seat {n}"), Way(BENCH, out, level=2)
            unit.join(
                how.ROLLING, journal, block["bore"], PIVOT, way=way, needs=ALIGNS if n > 1 else None
            )
            unit.include(bolted)
            blocks.append(block)
        unit.bearings[PIVOT] = self.sizes.bearing
        unit.seatings.append(seating(PIVOT, self.sizes, beams, blocks))
        text = (
            f"Set the pivot. Shift its blocks until its axis lies {self.arm.pivot[0]:.1f} mm to "
            "the side of the driving shaft's at both ends, within 0.5 mm, and the rocker midway "
            "between the beams. Tighten the blocks, and their set screws last."
        )
        unit.settings.append(Setting(text, ("pivot_shaft", "rocker"), ("driving_shaft",)))
        return unit
