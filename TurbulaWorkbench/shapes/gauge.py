"""Measures pairs of real solids."""

from __future__ import annotations

from functools import lru_cache
from typing import Callable, NamedTuple, Sequence

import numpy as np

from ..solver.basics.spatial import Array, inverse, shift
from ..solver.geometry.apart import provably_apart
from ..solver.geometry.outline import rectangle
from ..solver.geometry.solid import ORIGIN, Prism, Solid, Turned
from ..solver.parts.part import Part
from .build import Shape, placed, placement, profile, solid_shape

#: Common volume, in mm³, that faces in contact leave through rounding.
TOUCHING = 0.01
#: Boxes that reach no further into each other only touch, in mm.
_GRAZING = 1e-4


def is_shell(part: Part) -> bool:
    """Whether it encloses other parts, as a guard does."""
    return part.item.clear and bool(part.item.solid.bounds)


class Body(NamedTuple):
    #: Its part's index.
    part: int
    solid: Solid
    pose: Array


def _distance(a: Shape, b: Shape) -> float:
    return float(a.distToShape(b)[0])


def _shared_volume(a: Shape, b: Shape) -> float:
    # No fuzzy tolerance: with one, OpenCASCADE 7.8 and 7.9 can crash where two keyways meet.
    return float(abs(a.common(b).Volume))


def _turned_apart(a: Solid, b: Solid, pose: Array) -> bool:
    """Whether both are turned about one axis, from faces that share no area. That is known far
    sooner than the common volume of a bearing and its seat, whose roundings coincide."""
    pieces = [each for each in (*a.adds, *b.adds) if isinstance(each, Turned) and each.at == ORIGIN]
    if len(a.adds) + len(b.adds) != 2 or len(pieces) != 2 or np.abs(pose[:2, 2:]).max() > 1e-8:
        return False
    where = shift(z=pose[2, 3]) @ np.diag([1.0, *[np.sign(pose[2, 2])] * 2, 1.0])
    first, second = map(profile, pieces)
    return bool(first.common(placed(second, placement(where))).Area < 1e-7)


Measure = Callable[[Shape, Shape], float]


@lru_cache(maxsize=20000)
def _measured(how: Measure, a: Solid, b: Solid, relative: bytes) -> float:
    pose = np.frombuffer(relative).reshape(4, 4)
    if how is _shared_volume and (provably_apart(a, b, pose) or _turned_apart(a, b, pose)):
        return 0.0
    return how(solid_shape(a), solid_shape(b, pose))


def _measure(how: Measure, a: Body, b: Body) -> float:
    """Two solids that meet in the same way again, in any machine, are not measured again."""
    relative = (inverse(a.pose) @ b.pose).round(10) + 0.0
    return _measured(how, a.solid, b.solid, relative.tobytes())


@lru_cache(maxsize=64)
def _panels(shape: Solid) -> tuple[Solid, ...]:
    """A box round each of its bounding bodies."""
    boxes = []
    for circles, z0, z1, at in shape.bounds:
        x0, y0 = (min(each[i] - each[2] for each in circles) for i in (0, 1))
        x1, y1 = (max(each[i] + each[2] for each in circles) for i in (0, 1))
        boxes.append(Solid((Prism(rectangle(x0, y0, x1, y1), z0, z1, at=at),)))
    return tuple(boxes)


class Gauge:
    """Measures the real solids, and tells from their boxes which need it."""

    def __init__(self) -> None:
        self._boxes: dict[Solid, list[float]] = {}

    def _box(self, solid: Solid) -> list[float]:
        if solid not in self._boxes:
            # A copy has no mesh, whose box would be too small.
            box = solid_shape(solid).copy().BoundBox
            self._boxes[solid] = [*box.Center, box.XLength / 2, box.YLength / 2, box.ZLength / 2]
        return self._boxes[solid]

    def _seen(self, these: Sequence[Body], those: Sequence[Body]) -> tuple[Array, Array]:
        """(these, those, 3) twice: along the axes of each of these, how far each of those lies off
        its box's middle, and how far off their boxes would still touch."""
        own, other = (np.array([self._box(body.solid) for body in each]) for each in (these, those))
        seen = inverse(np.array([body.pose for body in these]))[:, None] @ [
            body.pose for body in those
        ]
        centres = np.einsum("abij,bj->abi", seen[..., :3, :3], other[:, :3]) + seen[..., :3, 3]
        halves = np.einsum("abij,bj->abi", np.abs(seen[..., :3, :3]), other[:, 3:])
        return centres - own[:, None, :3], halves + own[:, None, 3:]

    def _gaps(self, these: Sequence[Body], those: Sequence[Body]) -> Array:
        offsets, reaches = self._seen(these, those)
        return np.asarray((np.abs(offsets) - reaches).max(axis=2))

    def box_gaps(self, bodies: Sequence[Body], parts: Sequence[Part] = ()) -> Array:
        """Between every two bodies' own boxes, at least. A shell counts by its panels' boxes."""
        gaps = self._gaps(bodies, bodies)
        for i, body in enumerate(bodies):
            if parts and is_shell(parts[body.part]):
                panels = [body._replace(solid=each) for each in _panels(body.solid)]
                gaps[i] = np.maximum(gaps[i], self._gaps(panels, bodies).min(axis=0))
        return np.asarray(np.maximum(gaps, gaps.T))

    def _meetings(
        self, these: Sequence[Body], those: Sequence[Body], leg: Array
    ) -> tuple[Array, Array]:
        offsets, reaches = self._seen(these, those)
        speeds = np.array([leg @ body.pose[:3, :3] for body in these])[:, None]
        speeds = np.where(np.abs(speeds) < 1e-12, 1e-12, speeds)
        ends = [(offsets + side * (reaches - _GRAZING)) / speeds for side in (-1, 1)]
        return np.minimum(*ends).max(axis=2), np.maximum(*ends).min(axis=2)

    def box_meetings(
        self, moving: Sequence[Body], waiting: Sequence[Body], leg: Array
    ) -> tuple[Array, Array]:
        """For every pair, the shares of a straight leg between which their boxes meet. Where they
        do not, the first is not below the last."""
        first, last = self._meetings(moving, waiting, leg)
        other_first, other_last = self._meetings(waiting, moving, -leg)
        return np.maximum(first, other_first.T).clip(0, None), np.minimum(last, other_last.T).clip(
            None, 1
        )

    def may_meet(self, parts: Sequence[Part], moving: Body, waiting: Body, leg: Array) -> bool:
        """Of two whose boxes meet on a leg. A shell's box says nothing: its panels' are tried."""
        shells = [is_shell(parts[body.part]) for body in (moving, waiting)]
        if not any(shells):
            return True
        these, those = (
            [body._replace(solid=each) for each in _panels(body.solid)] if shell else [body]
            for body, shell in zip((moving, waiting), shells)
        )
        first, last = self.box_meetings(these, those, leg)
        return bool((first < last).any())

    def distance(self, a: Body, b: Body) -> float:
        return _measure(_distance, a, b)

    def overlap(self, a: Body, b: Body) -> float:
        """Their common volume."""
        return _measure(_shared_volume, a, b)
