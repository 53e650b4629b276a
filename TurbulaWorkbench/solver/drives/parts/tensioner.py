"""The floating idler, on two sprung links that slide on blocks on the other two shafts.

Link 1 lies in front of the chain and link 2 behind it. Each has its origin at the idler and X
towards its shaft.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ...basics.spatial import Array, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid, cylinder, solid
from ...kinematics.joints import FRAME, Poses
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, BENCH, FLEX, FRONT_HUBS, RUNNING, TAIL_HUBS, Way
from ...parts.hardware import hinge
from ...parts.hardware.bushes import bush_bore
from ...parts.hardware.hinge import Side
from ...parts.hardware.spindle import Hub
from ...parts.part import Flexible, Item, Place
from ...parts.sizes import Sizes
from ...parts.unit import Mount, Mover, Unit
from ...standards import HARD_STEEL, PINS, PLATES, SINTERED_BRONZE, STEEL, at_least, first_that
from ...standards.general_tolerances import ROLLED
from .belt_stage import INPUT_SHAFT
from .sprocket import sprocket

IDLER = "idler"
_PLAY = 0.1
#: A link lies so far from each flange of its block, besides what its plate may be too thick. So the
#: two links, which the idler's pin joins, float on two shafts that only the frame holds in line.
_FLOAT = 1.0
#: Of spring steel, in MPa.
_SHEAR_MODULUS = 81500
#: The shear that a wire of 1 mm stands, 0.45 of its tensile strength; and the power of its
#: diameter that this goes with.
_WIRE_STRESS, _THICKER = 1000.0, -0.18
_SHAFTS = ("driving_shaft", INPUT_SHAFT)
#: Among the three sprockets' centres, the idler's is the last.
_IDLER = 2


class Legs(NamedTuple):
    """The least and the greatest distance from the idler to a shaft."""

    shortest: float
    longest: float


class _Spring(NamedTuple):
    radius: float
    wire: float
    #: Its length when most compressed.
    shortest: float

    @property
    def coils(self) -> int:
        """Closed, they leave a fifth of its shortest length. The two at its ends are dead."""
        return max(int(0.8 * self.shortest / self.wire), 3)

    @property
    def _mean(self) -> float:
        return 2 * self.radius - self.wire

    @property
    def rate(self) -> float:
        return _SHEAR_MODULUS * self.wire**4 / (8 * self._mean**3 * (self.coils - 2))

    @property
    def strength(self) -> float:
        """The force that it stands, with Bergsträsser's factor for the wire's curvature."""
        index = self._mean / self.wire
        stress = _WIRE_STRESS * self.wire**_THICKER / ((index + 0.5) / (index - 0.75))
        return float(stress * math.pi * self.wire**3 / (8 * self._mean))


def _spring(ring: Solid, size: _Spring, forces: tuple[float, float]) -> Item:
    least, most = forces
    name = f"{size.wire:g}x{2 * size.radius:.3g}x{size.shortest + most / size.rate:.1f}"
    designation = (
        f"Compression spring {name}, {size.coils} coils, {size.rate:.3g} N/mm, wire EN 10270-1 SH"
    )
    ends = ft.Feature("ends", ft.CONTACT, 0.0, -size.radius, size.radius)
    note = f"it pushes with {least:.0f} to {most:.0f} N"
    return Item(f"Spring {name}", ring, HARD_STEEL, (ends,), designation, note)


@dataclass(frozen=True)
class Tensioner:
    sizes: Sizes
    #: How far a link slides on its block, at most.
    travel: float

    @property
    def _pin(self) -> float:
        return at_least(PINS, 0.6 * self.sizes.shaft_diameter)

    @property
    def _thickness(self) -> float:
        return at_least(PLATES, self.sizes.shaft_diameter / 3)

    @property
    def _flange(self) -> float:
        return math.ceil(self.sizes.shaft_diameter / 3)

    @property
    def _half(self) -> float:
        """Half the block's side."""
        return math.ceil(0.75 * self.sizes.shaft_diameter)

    @property
    def half_width(self) -> float:
        return self._half + self._thickness + 1

    @property
    def _float(self) -> float:
        return _FLOAT + ROLLED.of(self._thickness)

    @property
    def block_length(self) -> float:
        return round(2 * (self._flange + self._float) + self._thickness, 6)

    @property
    def _spring(self) -> _Spring:
        radius = self._flange + self._thickness / 2 - 0.5
        shortest = math.ceil(max(7 * radius, 2 * self.travel))
        wires = (round(radius / ratio, 1) for ratio in (4.5, 4.0, 3.5, 3.0))
        springs = (_Spring(radius, wire, shortest) for wire in wires)
        return first_that(
            springs,
            lambda each: each.strength >= self.sizes.drive.spring_force + each.rate * self.travel,
        )

    def forces(self, legs: Legs) -> tuple[float, float]:
        """A spring's least and greatest: as much as the sizes ask for, if its wire stands that."""
        spring = self._spring
        swing = spring.rate * (legs.longest - legs.shortest)
        least = max(min(self.sizes.drive.spring_force, spring.strength - swing), spring.rate)
        return least, least + swing

    @property
    def least_leg(self) -> float:
        eye = hinge.eye_radius(self._pin)
        return eye + 2 * self.half_width + self._spring.shortest + self._half

    @property
    def overrun(self) -> float:
        """How far a link reaches past its shaft."""
        return self.travel + self.sizes.spare_travel + self._half + self.half_width

    @cached_property
    def _half_block(self) -> Item:
        half, flange, length = self._half, self._flange, self.block_length / 2
        wide = self.half_width - 1
        bore = ft.bore("bore", self.sizes.shaft_diameter, 0, length, fit="E8")
        shape = solid(
            Prism(ol.rectangle(-half, -wide, half, wide), 0, flange, ft.holes(bore)),
            Prism(ol.square(2 * half), flange, length, ft.holes(bore)),
        )
        features = (
            bore,
            ft.Feature("sides", ft.FLATS, 2 * half, flange, length, fit="f7", across="y"),
            ft.Feature("end", ft.CONTACT, 0.0, 0, length),
            ft.face("flange", flange, 1),
            *ft.ends(0, length),
        )
        return Item("Half block", shape, SINTERED_BRONZE, features)

    def block(self, number: int, depth: float) -> list[Hub]:
        """Two halves, loose on a shaft, whose flanges hold the link between them."""
        length = self.block_length / 2
        return [
            Hub(
                f"Block {number} half {i + 1}",
                self._half_block,
                length,
                loose=Mount(f"tension_block{number}", shift(z=depth + i * length)),
                flipped=i == 1,
            )
            for i in range(2)
        ]

    def _spring_start(self, legs: Legs) -> float:
        return legs.shortest - self._half - self._spring.shortest

    def _link(self, legs: Legs) -> Item:
        spring, spare, level = self._spring, self.sizes.spare_travel, self._thickness / 2
        half = self._half + _PLAY / 2
        start, end = self._spring_start(legs), legs.longest + self._half + spare
        # A tongue inside the spring keeps it in the window.
        tongue = math.sqrt((spring.radius - spring.wire) ** 2 - level**2) - 0.3
        tip = start + spring.shortest - spare - 1
        upper = [(start, half), (start, tongue), (max(tip, start + 1), tongue)]
        outline = ol.polygon(
            [(end, -half), (end, half), *upper, *((x, -y) for x, y in upper[::-1])]
        )
        window = ft.Feature(
            "window",
            ft.SLOT,
            2 * self._half,
            -level,
            level,
            fit="D10",
            drawn=2 * half,
            across="y",
            outline=outline,
        )
        bore = ft.bore(
            "pin bore", self._pin, -level, level, fit="H7", note=f"the front link's {hinge.GRIPS}"
        )._replace(reamed=True)
        circles = ((0.0, 0.0, self.half_width), (end, 0.0, self.half_width + 2))
        blank = Prism(ol.band(circles), -level, level, ft.holes(bore, window))
        shape = Solid((blank,), bounds=(Hull(circles, -level, level),))
        features = (
            window,
            bore,
            ft.Feature("tongue", ft.CONTACT, 0.0, -level, level),
            *ft.ends(-level, level),
        )
        return Item("Tension link", shape, STEEL, features, paint=(0.30, 0.58, 0.48))

    def _coils(self, number: int, seat: Array, legs: Legs) -> Flexible:
        """A spring is drawn as a stack of rings, so that it too moves by placements."""
        radius, wire, shortest = self._spring
        link, start = f"tension_link{number}", self._spring_start(legs)
        count = max(int(shortest / (2.2 * wire)), 3)
        longest = shortest + legs.longest - legs.shortest
        ring = solid(cylinder(radius, 0, wire, At(axis="x"), radius - wire))
        item = _spring(ring, self._spring, self.forces(legs))

        def places(_angle: Array, poses: Poses) -> Array:
            leg = np.linalg.norm((poses[f"tension_block{number}"] - poses[link])[0, :3, 3])
            return shift(np.linspace(start, leg - self._half - wire, count))

        bound = Hull(((0, 0, radius),), start, start + longest, At(axis="x"))
        coils = (Item("Coil", ring, HARD_STEEL),) * count
        return Flexible(
            f"Spring {number}", item, link, seat, "", coils, places, ((link, seat, bound),)
        )

    def _sprung_link(
        self, number: int, centres: Callable[[Poses], Array], depth: float, legs: Legs
    ) -> Unit:
        shaft = number - 1

        def mover(origin: int) -> Mover:
            def place(_angles: Array, poses: Poses) -> Array:
                spots = centres(poses)
                turn = np.angle(spots[shaft] - spots[_IDLER])
                at = spots[origin]
                return np.asarray(poses[FRAME] @ shift(at.real, at.imag, turn=turn))

            return place

        unit = Unit()
        link, block = f"tension_link{number}", f"tension_block{number}"
        unit.movers.update({link: mover(_IDLER), block: mover(shaft)})
        seat = shift(z=depth + self.block_length / 2)
        plate = unit.add(f"Tension link {number}", self._link(legs), link, seat)
        spring = self._coils(number, seat, legs)
        unit.parts.append(spring)
        # Link and spring reach as far as the shaft at times, which the block keeps them from.
        joints = block, _SHAFTS[shaft]
        unit.join(ABUTTING, spring["ends"], plate["tongue"], *joints, way=Way(FLEX, BACKWARD))
        # It goes on the shaft between its block's two halves.
        way = Way((TAIL_HUBS, FRONT_HUBS)[shaft], BACKWARD, level=depth + self._flange)
        for half, onto in ((f"block_{number}_half_1", way), (f"block_{number}_half_2", None)):
            unit.join(RUNNING, plate["window"], Place(half, "sides"), *joints, play=_PLAY, way=onto)
            unit.join(ABUTTING, spring["ends"], Place(half, "end"), *joints)
        for n, face in enumerate(("front", "back"), 1):
            flange, needs = Place(f"block_{number}_half_{n}", "flange"), (0.1, 2 * self._float)
            unit.join(RUNNING, plate[face], flange, *joints, play=self._float, needs=needs)
        return unit

    def build(
        self, centres: Callable[[Poses], Array], front: float, back: float, legs: Legs, teeth: int
    ) -> Unit:
        """`centres` gives those of the two shafts and the idler. The blocks begin at the depths
        `front` and `back`."""
        unit = Unit(
            "",
            self._sprung_link(1, centres, front, legs),
            self._sprung_link(2, centres, back, legs),
        )
        pin, middle = self._pin, shift(z=(front + back + self.block_length) / 2)
        width = round(back - front - self._thickness - hinge.slot_width(pin, 0), 6)
        item = sprocket(self.sizes, teeth, bush_bore("bush bore", pin, 0.0, width))
        wheel = unit.add("Idler sprocket", item, IDLER, middle @ shift(z=-width / 2))
        pivot = hinge.Hinge(IDLER, "Idler", pin, width, self._thickness, None, "shaft_diameter")
        faces = Place("tension_link_2", "front"), Place("tension_link_1", "back")
        links = Place("tension_link_2", "pin bore"), Place("tension_link_1", "pin bore")
        unit.include(
            pivot.bushed_in_tongue(
                Side("tension_link1", middle, links, faces),
                Side(IDLER, middle, hinge.through(wheel.key, "bush bore")),
                Place("tension_link_2", "back"),
                when=BENCH,
            )
        )
        return unit
