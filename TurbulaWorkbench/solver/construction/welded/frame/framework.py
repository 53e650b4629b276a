"""Hollow sections and plates as parts, together with their place in the frame's skeleton."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple, Sequence

import numpy as np

from ....basics.spatial import Array, Vector, pose, shift
from ....basics.text import say
from ....geometry import outline as ol
from ....geometry.solid import At, Prism, solid
from ....parts import feature as ft
from ....parts.connection import BENCH, FITTED, FORWARD, Direction, Way
from ....parts.part import Item, Part
from ....parts.section import AllRound, Run, Seam, Shape, Topic
from ....parts.unit import Unit
from ....standards import PLASTIC, Material, Tube
from ....standards.strengths import HOT_SPOT, METALS, POISSON
from ...member_faces import facing, side_faces
from ...skeleton import RIGID, Detail, Member, Panel, Skeleton, Tie
from ..welded_sizes import WeldedSizes
from .front_plate import FRONT_PLATE

PAINT = (0.66, 0.71, 0.76)
PLATE_PAINT = (0.55, 0.61, 0.68)
#: The thickness of the head of a tube's end plug.
PLUG = 3.0
#: The points at which a plate's edge is tied.
_ALONG = (np.arange(6) + 0.5) / 6


class Role(NamedTuple):
    """What a member is sized by, and the power of that with which its stress falls."""

    topic: Topic
    power: float


PORTAL = Role(Topic(say("frame's beams"), "beam_depth", 3.6), 2.7)
RAILS = Role(Topic(say("rails"), "rail_height", 2.2), 1.4)
POSTS = Role(Topic(say("motor's posts"), "post_width", 3.4), 2.4)
FRONT_PLATES = Topic(say("front plate"), "plate_thickness", 3)
REAR_PLATES = Topic(say("rear plate and pads"), "rear_plate_thickness", 3)


def throat(tube: Tube) -> float:
    return math.ceil(tube.wall)


def fillet_leg(tube: Tube) -> float:
    """How far a weld on it reaches out of its corner. Nothing else may lie there."""
    return math.ceil(math.sqrt(2) * throat(tube))


@lru_cache(maxsize=128)
def _tube(name: str, tube: Tube, length: float, material: Material) -> Item:
    """About Z, with its width along X. Its corners are drawn sharp."""
    _, height, width, wall = tube
    outside, inside = (
        ol.rectangle(off - width / 2, off - height / 2, width / 2 - off, height / 2 - off)
        for off in (0.0, wall)
    )
    sides = side_faces(width, height)
    hollow = ft.Feature("inside", ft.SLOT, width - 2 * wall, 0.0, length)
    return Item(
        name,
        solid(Prism(outside, 0.0, length, (inside,))),
        material,
        (*sides, hollow, *ft.ends(0.0, length)),
        paint=PAINT,
        stock=f"hollow section {tube.name} × {length:g}",
        tubular=True,
    )


@lru_cache(maxsize=32)
def _plug(tube: Tube) -> Item:
    """With the underside of its head at z = 0."""
    _, height, width, wall = tube
    head, body = (
        ol.rectangle(off - width / 2, off - height / 2, width / 2 - off, height / 2 - off)
        for off in (0.0, wall)
    )
    hollow = ol.rectangle(*(0.8 * each for each in ol.extents(body)))
    shape = solid(Prism(head, -PLUG, 0.0), Prism(body, 0.0, 10.0, (hollow,)))
    sides = ft.Feature("sides", ft.FLATS, width - 2 * wall, 0.0, 10.0)
    designation = f"ribbed end plug for hollow section {tube.name}, polyethylene"
    return Item(f"End plug {tube.name}", shape, PLASTIC, (sides,), designation)


def plate(
    sizes: WeldedSizes,
    name: str,
    outline: ol.Outline,
    openings: Sequence[ft.Feature] = (),
    thickness: float = 0.0,
    note: str = "",
) -> Item:
    """Its four edges are features, as a tube's sides are."""
    thickness, (x0, y0, x1, y1) = thickness or sizes.plate_thickness, ol.extents(outline)
    edges = (
        ft.face(f"{axis} {end}", level, sign, At(axis=axis))
        for axis, levels in (("x", (x0, x1)), ("y", (y0, y1)))
        for end, sign, level in zip(("low", "high"), (-1, 1), levels)
    )
    shape = solid(Prism(outline, 0.0, thickness, ft.holes(*openings)))
    features = (*openings, *edges, *ft.ends(0.0, thickness))
    return Item(name, shape, sizes.frame_material, features, note=note, paint=PLATE_PAINT)


def _reversed(way: Vector) -> Direction:
    return -way[0], -way[1], -way[2]


class Framework(Unit):
    """Directions are in the frame's axes."""

    def __init__(self, sizes: WeldedSizes, group: str = "") -> None:
        self.sizes, self.skeleton = sizes, Skeleton()
        self._members: dict[str, tuple[Tube, Role]] = {}
        super().__init__(group)

    def include(self, *units: Unit) -> None:
        super().include(*units)
        for unit in (each for each in units if isinstance(each, Framework)):
            self.skeleton.include(unit.skeleton)
            self._members.update(unit._members)

    def tube(
        self, label: str, tube: Tube, role: Role, start: Vector, end: Vector, across: Vector
    ) -> Part:
        """Between the middles of its ends, with its width `across`."""
        span = np.subtract(end, start)
        length = round(float(np.linalg.norm(span)), 6)
        item = _tube(label.rstrip("0123456789 "), tube, length, self.sizes.frame_material)
        part = self.add(label, item, seat=pose(start, span / length, across))
        self._members[part.key] = tube, role
        shape = Shape(tube.width, tube.height, tube.wall)
        self.skeleton.members.append(Member(part.key, shape, *role))
        return part

    def panel(
        self, label: str, item: Item, seat: Array, cells: int, key: str, topic: Topic
    ) -> Part:
        part = self.add(label, item, seat=seat, key=key)
        self.skeleton.panels.append(Panel(part.key, cells, topic))
        return part

    def plug(self, tube: Part, label: str, far: bool) -> None:
        """In its first end, or its `far` one, against the charge's dust."""
        length, flipped = tube.item.feature("back").start, np.diag([1.0, -1.0, -1.0, 1.0])
        seat = tube.seat @ shift(z=length) @ flipped if far else tube.seat
        plug = self.add(label, _plug(self._members[tube.key][0]), seat=seat)
        self.join(FITTED, plug["sides"], tube["inside"], way=Way(BENCH, FORWARD))

    def stick(
        self, held: Part, holder: Part, way: Vector, out: bool = True, seam: Seam | None = None
    ) -> None:
        """Weld a part to the tube or plate that lies this way from it, by default with a fillet
        all round. Without `out`, that comes about with another weld."""
        tubes = [self._members[each.key][0] for each in (held, holder) if each.key in self._members]
        ends = facing(held, way), facing(holder, _reversed(way))
        seam = seam or AllRound(min(map(throat, tubes)))
        self.weld(*ends, seam, _reversed(way) if out else None, axes=FRONT_PLATE)

    def butt(self, brace: Part, chord: Part, far: bool = False, out: bool = True) -> None:
        """Weld a tube's first end, or its `far` one, on the side of another."""
        way = brace.seat[:3, 2] * (1 if far else -1)
        self.stick(brace, chord, tuple(way.tolist()), out)
        start = brace.seat[:3, 3]
        meeting = start + way * ((chord.seat[:3, 3] - start) @ way)
        topic = self._members[brace.key][1].topic
        tie = Tie(brace.key, chord.key, meeting[None], (RIGID,) * 6, np.eye(3), topic, butts=True)
        self.skeleton.ties.append(tie)

    def edge(
        self, held: Part, tube: Part, way: Vector, out: bool = True, sliding: bool = True
    ) -> None:
        """Weld a plate's edge along a corner of the tube that lies this way from it. It comes
        `sliding` in between two tubes, or else straight onto this one.

        The tube's two walls resist the plate's turning about that edge, each as a strip that is
        held at its far corner, and the shorter is the more stressed by it.
        """
        (size, role), flat = self._members[tube.key], held.item.solid.flat
        assert flat
        x0, y0, x1, y1 = ol.extents(flat.outline)
        x, y = np.asarray(way, dtype=float) @ held.seat[:3, :2]
        if abs(x) > abs(y):
            ends = (x1 if x > 0 else x0, y0), (x1 if x > 0 else x0, y1)
        else:
            ends = (x0, y1 if y > 0 else y0), (x1, y1 if y > 0 else y0)
        leaves = tuple((-held.seat[:3, 2]).tolist()) if sliding else _reversed(way)
        sides, seam = (facing(held, way), facing(tube, _reversed(way))), Run(*ends, throat(size))
        self.weld(*sides, seam, leaves if out else None, axes=FRONT_PLATE)
        start, end = (held.seat[:3] @ (*each, flat.z1 / 2, 1.0) for each in ends)
        step = math.dist(start, end) / len(_ALONG)
        modulus = METALS[self.sizes.frame_material].modulus
        walls = size.width - size.wall, size.height - size.wall
        strips = [modulus * size.wall**3 / (3 * (1 - POISSON**2) * each) for each in walls]
        # Across the tube the plate bears on one wall, edgewise, which shears.
        bearing = modulus * size.wall * step / (2 * (1 + POISSON) * size.height)
        springs = bearing, bearing, bearing, 0.0, 0.0, step * sum(strips)
        (own,) = (each for each in self.skeleton.panels if each.key == held.key)
        rows = np.zeros((2, 6))
        rows[:, 5] = 6 * max(strips) / (sum(strips) * step * size.wall**2)
        rows[:, 0] = np.array([1, -1]) / (step * size.wall)
        detail = Detail((tube.key, held.key), rows, HOT_SPOT, size.wall, own.topic, 2.5)
        axes = pose((0, 0, 0), (end - start) / math.dist(start, end), held.seat[:3, 2])[:3, :3]
        points = start + np.outer(_ALONG, end - start)
        self.skeleton.ties.append(
            Tie(held.key, tube.key, points, springs, axes, role.topic, (detail,))
        )

    def cantilever(self, width: float, reach: float, thickness: float) -> float:
        """The compliance in mm/N of a strip of plate under a screw, with the shear in it."""
        modulus = METALS[self.sizes.frame_material].modulus
        bent = 4 * reach**3 / (width * thickness**3)
        return (bent + 3.1 * (reach + thickness) / (width * thickness)) / modulus
