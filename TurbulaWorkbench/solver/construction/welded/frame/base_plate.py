"""What the uprights stand on. A bench machine has a plain plate. A larger one has a thin deck on a
stand of hollow sections, which is open in front so that a bin can go under the container."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

from ....basics.spatial import X, Y, Z, pose, shift
from ....geometry import outline as ol
from ....geometry.solid import At, Hull, Prism, Solid, solid
from ....parts import feature as ft
from ....parts.hardware.housing import housing_for
from ....parts.part import Item, Part, Place
from ....parts.section import THROUGH, Rib, Shape
from ....parts.unit import Unit
from ....standards import PLATES, SCREW_LENGTHS, TUBES, Tube, at_most, first_that
from ..welded_sizes import WeldedSizes
from .feet import FOOT_HEIGHT, feet, hole

BASE = "base_plate"
#: With longer forks than this, a machine stands on the floor.
BENCH_FORK = 160.0
PAINT = (0.66, 0.71, 0.76)
#: A lying plate's outline has x across and y forward.
LYING = pose((0, 0, 0), Y, X)
#: Added to the sides of a slot that takes a tab.
SLOT_PLAY = 0.3
_DOWNWARD = (0.0, -1.0, 0.0)


def footprint(base: Part) -> tuple[float, float, float, float]:
    """The base plate's least x and y, then its greatest."""
    assert base.item.solid.flat
    return ol.extents(base.item.solid.flat.outline)


def deck_thickness(sizes: WeldedSizes) -> float:
    """A foot's screws, of a stock length, must engage in it."""
    foot, screw = sizes.plate_thickness, housing_for(sizes.bearing).screw.diameter
    thick_enough = (each for each in PLATES if each >= foot / 2)
    deck = first_that(
        thick_enough, lambda each: at_most(SCREW_LENGTHS, foot + each) >= foot + screw
    )
    return min(deck, foot)


def _pad_thickness(sizes: WeldedSizes) -> float:
    """With its foot, it leaves under the stand no gap that takes an arm."""
    return min(sizes.plate_thickness, 20.0 if sizes.anchor else 20.0 - FOOT_HEIGHT)


def _tube(sizes: WeldedSizes) -> Tube:
    return first_that(TUBES.values(), lambda row: row.height >= sizes.rail_height)


def stand_height(sizes: WeldedSizes) -> tuple[float, float]:
    """From the floor to the top of the deck, and to the underside of the rails."""
    gap = _pad_thickness(sizes) + (0.0 if sizes.anchor else FOOT_HEIGHT)
    return gap + _tube(sizes).height + deck_thickness(sizes), gap


@dataclass(frozen=True)
class Base:
    """Places are in a lying plate's axes, and its top is at the level `floor` of the frame's."""

    sizes: WeldedSizes
    floor: float
    #: What it must cover: least x and y, then greatest.
    ground: tuple[float, float, float, float]
    #: The same for the guard, if there is one.
    guard: tuple[float, float, float, float] | None
    #: The y of the front plate's middle.
    front_plate: float

    @property
    def thickness(self) -> float:
        return self.sizes.plate_thickness

    @property
    def margin(self) -> float:
        """For a foot's hole."""
        head = self.sizes.anchor.head if self.sizes.anchor else 0.0
        return 2 * math.ceil(max(0.75 * head, self.sizes.foot_diameter / 2 * (not head), 8))

    @cached_property
    def extents(self) -> tuple[float, float, float, float]:
        """Its feet stand beside the guard, between the cover's tabs."""
        left, back, right, front = self.ground
        spans = [(left - self.margin, back - 5, right + self.margin, front + 5)]
        if self.guard:
            left, back, right, front = self.guard
            spans.append((left, back - 5, right, front + 15))
        x0, y0 = (5 * math.floor(min(span[i] for span in spans) / 5) for i in (0, 1))
        x1, y1 = (5 * math.ceil(max(span[i] for span in spans) / 5) for i in (2, 3))
        return x0, y0, x1, y1

    def _plate(
        self, outline: ol.Outline, openings: Sequence[ft.Feature], bounds: tuple[Hull, ...] = ()
    ) -> Unit:
        unit = Unit()
        shape = Solid((Prism(outline, 0.0, self.thickness, ft.holes(*openings)),), bounds=bounds)
        features = (*openings, *ft.ends(0.0, self.thickness))
        material = self.sizes.frame_material
        item = Item("Base plate", shape, material, features, slot_play=SLOT_PLAY, paint=PAINT)
        seat = shift(y=self.floor - self.thickness) @ LYING
        unit.ground = unit.add("Base plate", item, seat=seat).key
        return unit

    def build(self, openings: Sequence[ft.Feature]) -> Unit:
        """It is held down at its corners, and at both ends of the front plate."""
        (x0, y0, x1, y1), inset = self.extents, self.margin / 2
        rows = y0 + inset, round(self.front_plate), y1 - inset
        spots = [At(x, y) for x in (x0 + inset, x1 - inset) for y in rows]
        holes = [
            hole(f"anchor hole {n}", self.sizes, self.thickness, at, bench=True)
            for n, at in enumerate(spots, 1)
        ]
        unit = self._plate(ol.rectangle(x0, y0, x1, y1, inset), [*openings, *holes])
        unit.include(feet(self.sizes, [(unit.parts[0], each) for each in holes], bench=True))
        return unit


@dataclass(frozen=True)
class Stand(Base):
    """Its two long rails lie under the front plate's gussets, which are at the sides of
    `ground`."""

    #: The y of what stands behind the front plate, each for a cross rail.
    loaded: tuple[float, ...] = ()

    @property
    def thickness(self) -> float:
        return deck_thickness(self.sizes)

    @property
    def tube(self) -> Tube:
        return _tube(self.sizes)

    @property
    def _rails(self) -> tuple[float, float]:
        """The x of their middles."""
        left, _, right, _ = self.ground
        return left + self.sizes.plate_thickness / 2, right - self.sizes.plate_thickness / 2

    @cached_property
    def extents(self) -> tuple[float, float, float, float]:
        """The deck stands proud of the rails, for a fillet."""
        (left, right), over = self._rails, self.tube.width / 2 + 2 * self.tube.wall
        _, y0, _, y1 = self.ground
        if not self.guard:
            return left - over, 5 * math.floor(y0 / 5 - 4), right + over, 5 * math.ceil(y1 / 5 + 4)
        # The hood shuts against its front.
        x0, back, x1, front = self.guard
        return (
            min(left - over, x0),
            5 * math.floor(min(y0 - 20, back - 5) / 5),
            max(right + over, x1),
            front,
        )

    @property
    def bay(self) -> tuple[float, float, float]:
        """The opening in front: its least and greatest x, and its least y."""
        (left, right), over = self._rails, self.tube.width / 2 + 2 * self.tube.wall
        return left + over, right - over, math.ceil(self.front_plate + over)

    def _seam(self, start: ol.Point, end: ol.Point) -> Rib:
        _, height, width, wall = self.tube
        return Rib(start, end, Shape(width, height, wall), max(3, wall))

    def _rail(self, label: str, start: ol.Point, end: ol.Point) -> Unit:
        unit, (height, width, wall) = Unit(), self.tube[1:]
        length, across = math.dist(start, end), At(0, -height / 2, 0, "x")
        outside, inside = (
            ol.rectangle(-width / 2 + off, -height + off, width / 2 - off, -off)
            for off in (0.0, wall)
        )
        shape = solid(Prism(outside, 0.0, length, (inside,)))
        sides = ft.face("top", 0.0, 1, At(axis="y")), ft.face("bottom", -height, -1, At(axis="y"))
        flanks = ft.face("side 1", width / 2, 1, across), ft.face("side 2", -width / 2, -1, across)
        features = (*sides, *flanks, *ft.ends(0.0, length))
        stock = f"hollow section {self.tube.name} × {length:g}"
        name = label.rstrip("0123456789 ")
        item = Item(
            name, shape, self.sizes.frame_material, features, paint=PAINT, stock=stock, tubular=True
        )
        along = X if start[1] == end[1] else Z
        aside = (0.0, 0.0, -1.0) if along == X else X
        origin = start[0], self.floor - self.thickness, -start[1]
        rail = unit.add(label, item, seat=pose(origin, along, aside))
        unit.weld(
            rail["top"],
            Place(BASE, "front"),
            self._seam(start, end)._replace(stiffens=True),
            _DOWNWARD,
        )
        return unit

    def _pads(self) -> Unit:
        """Under the long rails. For anchors they stand out past the deck, where a drill reaches."""
        unit, tube, thickness = Unit(), self.tube, _pad_thickness(self.sizes)
        (x0, y0, x1, y1), (left, right) = self.extents, self._rails
        half, reach = tube.width / 2 + 2 * tube.wall, self.margin / 2
        # A rubber foot stands right under its rail.
        out = math.ceil(max(left - x0, x1 - right)) + reach if self.sizes.anchor else 0.0
        own = hole("anchor hole", self.sizes, thickness, At(out), bench=False)
        side = max(half, reach)
        outline = ol.rectangle(-side, -side, max(out + reach, side), side, tube.wall)
        shape = solid(Prism(outline, 0.0, thickness, ft.holes(own)))
        features = own, *ft.ends(0.0, thickness)
        item = Item("Foot pad", shape, self.sizes.frame_material, features, paint=PAINT)
        level = self.floor - self.thickness - tube.height - thickness
        for rail, (x, turn) in enumerate(zip(self._rails, (math.pi, 0.0)), 1):
            # The front one stands back from where the hood swings.
            for y in (y0 + side, round(self.front_plate), y1 - side - out / 2):
                seat = shift(y=level) @ LYING @ shift(x, y, turn=turn)
                pad = unit.add(f"Foot pad {len(unit.parts) + 1}", item, seat=seat)
                seam = self._seam((x, y - side), (x, y + side))
                unit.weld(pad["back"], Place(f"long_rail_{rail}", "bottom"), seam, (0.0, 0.0, -1.0))
        return Unit("", unit, feet(self.sizes, [(pad, own) for pad in unit.parts], bench=False))

    def build(self, openings: Sequence[ft.Feature]) -> Unit:
        (x0, y0, x1, y1), (left, right, back), width = self.extents, self.bay, self.tube.width
        corners = [(x0, y0), (x1, y0), (x1, y1), (right, y1), (right, back), (left, back)]
        boxes = (x0, y0, x1, back), (x0, back, left, y1), (right, back, x1, y1)
        bounds = tuple(Prism(ol.rectangle(*box), 0.0, self.thickness).hulls()[0] for box in boxes)
        unit = self._plate(ol.polygon([*corners, (left, y1), (x0, y1)]), openings, bounds)
        for number, x in enumerate(self._rails, 1):
            unit.include(self._rail(f"Long rail {number}", (x, y1), (x, y0)))
        rows = [round(self.front_plate), y0 + width]
        for y in self.loaded:
            rows += [round(y)] * all(abs(y - other) > 2 * width for other in rows)
        near, far = self._rails
        for number, y in enumerate(sorted(rows, reverse=True), 1):
            ends = (near + width / 2, y), (far - width / 2, y)
            unit.include(self._rail(f"Cross rail {number}", *ends))
            for rail, ((x, _), face, inward) in enumerate(zip(ends, ("front", "back"), (1, -1)), 1):
                seam = self._seam((x, y), (x + inward * width, y))._replace(
                    ends=True, throat=THROUGH
                )
                long_rail = Place(f"long_rail_{rail}", f"side {rail}")
                unit.weld(Place(f"cross_rail_{number}", face), long_rail, seam, None)
        unit.include(self._pads())
        return unit
