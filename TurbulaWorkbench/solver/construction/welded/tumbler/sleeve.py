"""A lined sleeve on the first container, in which the second slides on two keys."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ....basics.spatial import shift
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Piece, Prism, Solid, cylinder, solid
from ....kinematics.topology import SLIDE
from ....parts import feature as ft
from ....parts.connection import (
    BACKWARD,
    BENCH,
    BONDED,
    FORWARD,
    LINED,
    OUTWARD,
    PRESS,
    RUNNING,
    Rating,
    Spread,
    Way,
)
from ....parts.part import Item, Place
from ....parts.section import KEY, Load, Shape
from ....parts.unit import Unit
from ....standards import PTFE
from .container import FIRST, GROUP, SECOND
from .slide import ENDS_APART, LINING_LIMIT, MILLED, PLAY, no_room
from .vessel import Vessel


def _lined_radius(vessel: Vessel) -> float:
    return vessel.radius + math.ceil(1.5 + vessel.bore / 120)


def sleeve_radius(vessel: Vessel) -> float:
    return _lined_radius(vessel) + vessel.wall


def _slotted_tube(
    inner: float, outer: float, z0: float, z1: float, z2: float, half_slot: float
) -> tuple[Piece, ...]:
    """Whole from z0 to z1, and from there to z2 with a slot towards +X and one towards −X."""
    lean_in, lean_out = math.asin(half_slot / inner), math.asin(half_slot / outer)
    near, far = inner * math.cos(lean_in), outer * math.cos(lean_out)
    shell = (
        (near, half_slot, 0.0),
        (far, half_slot, ol.bulge(math.pi - 2 * lean_out)),
        (-far, half_slot, 0.0),
        (-near, half_slot, -ol.bulge(math.pi - 2 * lean_in)),
    )
    halves = (Prism(ol.moved(shell, turn=turn), z1, z2) for turn in (0.0, math.pi))
    return (cylinder(outer, z0, z1, bore=inner), *halves)


@dataclass(frozen=True)
class Sleeve:
    """Levels are along the first container, from pin 1."""

    vessel: Vessel
    #: How far each container reaches from its own pin.
    first_end: float
    second_end: float
    #: The least distance of the pins, and how much that grows.
    pins: float
    stroke: float

    @property
    def _spare(self) -> float:
        return self.vessel.sizes.end_gap

    @property
    def _key_width(self) -> float:
        return self.vessel.sizes.pin_diameter

    @property
    def _key_length(self) -> float:
        return 2.5 * self._key_width

    @property
    def _root(self) -> float:
        return self.first_end - 2 * self.vessel.wall - 2

    @property
    def _mouth(self) -> float:
        return self.pins - self.vessel.shoulder - self._spare

    @property
    def _entering(self) -> float:
        """Where the keys end, at the shortest."""
        return self._mouth - self.stroke - self._spare - self._key_length

    @property
    def _leaving(self) -> float:
        """Where the second container ends, at the longest."""
        return self.pins + self.stroke + self._spare - self.second_end

    @property
    def _slot(self) -> float:
        """Where the keys' slots begin."""
        return self._entering - self._spare

    @property
    def _bounds(self) -> tuple[Hull]:
        return (Hull(((0, 0, sleeve_radius(self.vessel)),), self._root, self._mouth),)

    @property
    def seat(self) -> ft.Feature:
        """Of the second container, from its own pin: what runs in the liner."""
        seat = ft.seat("slide", 2 * self.vessel.radius, self.vessel.shoulder, self.second_end)
        note = "skim it round once the bottom and the trunnions are welded on, before the keys are"
        return seat._replace(note=note, after_welding=True)

    def _sleeve(self) -> Item:
        radius = self.vessel.radius
        lined, outer = _lined_radius(self.vessel), sleeve_radius(self.vessel)
        collar = ft.bore("collar bore", 2 * radius, self._root, self.first_end)
        bore = ft.bore("bore", 2 * lined, self.first_end, self._mouth, fit="H8")
        tube = _slotted_tube(
            lined, outer, bore.start, self._slot, bore.end, self._key_width / 2 + 1
        )
        level = self.first_end + self._spare / 2
        vents = tuple(
            cylinder(self._spare / 3, lined - 0.5, outer + 0.1, At(z=level, axis="y", turn=turn))
            for turn in (0.0, math.pi)
        )
        ring = cylinder(outer, collar.start, collar.end, bore=collar.radius)
        shape = Solid((ring, *tube), vents, self._bounds)
        stock = f"tube Ø{2 * outer:g} × {outer - radius:g} × {math.ceil(self._mouth - self._root)}"
        return Item(
            "Sleeve",
            shape,
            self.vessel.sizes.container_material,
            (collar, bore),
            stock=stock,
            tubular=True,
        )

    def _liner(self) -> Item:
        radius, lined = self.vessel.radius, _lined_radius(self.vessel)
        start, mouth = self.first_end + self._spare, self._mouth
        width = self._key_width
        note = "bore it once it is bonded in, to suit the second container's tube as measured"
        bore = ft.bore("bore", 2 * radius, start, mouth, fit="D10", note=note)._replace(
            drawn=2 * (radius + PLAY)
        )
        slots = ft.Feature(
            "slots",
            ft.SLOT,
            width,
            self._slot,
            mouth,
            fit="C11",
            note="mill both in the same setting as the bore",
            drawn=width + 2 * PLAY,
            across="y",
        )
        tube = _slotted_tube(bore.radius, lined, start, self._slot, mouth, slots.radius)
        features = (bore, slots, ft.seat("outside", 2 * lined, start, mouth))
        stock = f"tube Ø{2 * lined:g} × {lined - radius:g} × {math.ceil(mouth - start)}"
        return Item(
            "Sleeve liner", Solid(tube, (), self._bounds), PTFE, features, stock=stock, tubular=True
        )

    def _key(self) -> Item:
        half, outer = self._key_width / 2, sleeve_radius(self.vessel)
        along = At(axis="x")
        saddle = self.vessel.saddle(half, (0, self._key_length))
        outline = ol.rectangle(-half, 0, half, self._key_length)
        weight = solid(Prism(outline, saddle.mean, outer, at=along))
        shape = Solid(
            (Prism(outline, saddle.start, outer, at=along),), (saddle.tube,), weigh_as=weight
        )
        note = f"{MILLED}, true to the tube"
        sides = ft.Feature(
            "width", ft.FLATS, 2 * half, saddle.start, outer, along, "h9", note, after_welding=True
        )
        return Item(
            "Slide key", shape, self.vessel.sizes.container_material, (sides, saddle.feature)
        )

    def build(self, second_link: str) -> Unit:
        short_slot = self._slot < self.first_end + self._spare + 4
        slips_out = self._leaving > self._mouth - self._key_length
        if short_slot or slips_out or self._root < self.vessel.shoulder + 1:
            raise no_room()
        unit = Unit(GROUP)
        sleeve = unit.add("Sleeve", self._sleeve(), "container")
        liner = unit.add("Sleeve liner", self._liner(), "container")
        land = sleeve_radius(self.vessel) - self.vessel.radius
        seam = self.vessel.end_seam(sleeve.key, self._root, SLIDE, land)
        unit.weld(sleeve["collar bore"], Place(FIRST, "tube"), seam, BACKWARD, SLIDE)
        unit.join(BONDED, liner["outside"], sleeve["bore"], SLIDE, way=Way(PRESS, BACKWARD))

        item, level = self._key(), self.pins - self._entering - self._key_length
        foot, shell = Shape(self._key_width, self._key_length), self.vessel.shell(SECOND)
        twist = Load(SLIDE, KEY, (_lined_radius(self.vessel) - self.vessel.radius) / 2)
        for number, turn in enumerate((math.pi / 2, -math.pi / 2), 1):
            key = unit.add(f"Slide key {number}", item, second_link, shift(z=level, turn=turn))
            seam = self.vessel.saddle_seam(key.key, foot.height / 2, foot, twist, shell)
            unit.weld(key["saddle"], Place(SECOND, "tube"), seam, OUTWARD)
            unit.join(RUNNING, key["width"], liner["slots"], SLIDE, play=2 * PLAY)

        radius, held = self.vessel.radius, self._mouth - self._leaving
        centre = (0.0, 0.0, self.second_end - held / 2)
        spread = Spread(radius * held / 2, ENDS_APART * held, radius, centre)
        hardware = tuple(part.key for part in unit.parts if part is not sleeve)
        rating = Rating(SLIDE, "pin_distance", hardware, 0.0, LINING_LIMIT, LINED, spread)
        unit.join(
            RUNNING,
            Place(SECOND, "slide"),
            liner["bore"],
            SLIDE,
            play=2 * PLAY,
            rating=rating,
            way=Way(BENCH, FORWARD, level=1),
        )
        return unit
