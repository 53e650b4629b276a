"""One straight member of a frame, as Timoshenko beam elements between the places that load it."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from ..basics.spatial import Array, skew
from ..parts.part import Part
from ..parts.section import Shape, section
from ..standards.strengths import METALS, POISSON

#: Places nearer to each other than this share a node, in mm.
_NEAR = 3.0
_SHEAR = 1 / (2 * (1 + POISSON))


@lru_cache(maxsize=128)
def properties(shape: Shape) -> tuple[float, float, float, float]:
    """Of a cold-formed hollow section: its area, its second moments about X and Y, and its
    constant of torsion. Its corners have an outer radius of twice its wall."""
    width, height, wall = shape
    sharp, corners = section(shape), (4 - math.pi) * 3 * wall**2
    return (
        sharp.area - corners,
        sharp.about_x - corners * (height / 2 - wall / 6) ** 2,
        sharp.about_y - corners * (width / 2 - wall / 6) ** 2,
        sharp.torsion,
    )


@lru_cache(maxsize=128)
def _elements(shape: Shape, spans: tuple[float, ...], twisting: float) -> Array:
    """(elements, 12, 12) for a modulus of 1: the inverse of a cantilever's compliance, and the
    balance of its two ends."""
    (area, about_x, about_y, torsion), (width, height, wall) = properties(shape), shape
    lengths = np.array(spans)
    tip = np.zeros((len(lengths), 6, 6))
    tip[:, 2, 2], tip[:, 5, 5] = lengths / area, lengths / (_SHEAR * torsion * twisting)
    for move, turn, sign, second, web in ((0, 4, 1, about_y, width), (1, 3, -1, about_x, height)):
        tip[:, move, move] = lengths**3 / (3 * second) + lengths / (
            _SHEAR * 2 * wall * (web - wall)
        )
        tip[:, move, turn] = tip[:, turn, move] = sign * lengths**2 / (2 * second)
        tip[:, turn, turn] = lengths / second
    strain = np.tile(np.hstack([-np.eye(6), np.eye(6)]), (len(lengths), 1, 1))
    strain[:, 0, 4], strain[:, 1, 3] = -lengths, lengths
    return np.asarray(strain.swapaxes(1, 2) @ np.linalg.inv(tip) @ strain)


class Beam:
    """It has a node abreast of each of some points. Its freedoms are in its part's own axes, and
    start at `first` among the frame's."""

    def __init__(
        self, part: Part, shape: Shape, points: Array, first: int, twisting: float = 1.0
    ) -> None:
        self.part, self._shape = part, shape
        along = np.sort(self._own(points)[:, 2])
        self.levels = along[np.append(True, np.diff(along) > _NEAR)]
        self.freedoms = slice(first, first + 6 * len(self.levels))
        spans = tuple(np.diff(self.levels).tolist())
        self._elements = METALS[part.item.material].modulus * _elements(shape, spans, twisting)

    def _own(self, points: Array) -> Array:
        return np.asarray((points - self.part.seat[:3, 3]) @ self.part.seat[:3, :3])

    def nodes(self, points: Array) -> Array:
        return np.asarray(np.abs(self._own(points)[:, 2:] - self.levels).argmin(axis=1))

    def matrices(self) -> tuple[Array, Array]:
        """Its stiffness in N and mm, and its mass in kg, lumped at its nodes."""
        count = 6 * len(self.levels)
        stiffness = np.zeros((count, count))
        for i, element in enumerate(self._elements):
            stiffness[6 * i : 6 * i + 12, 6 * i : 6 * i + 12] += element
        edges = np.diff(self.levels, prepend=self.levels[0], append=self.levels[-1]) + 1e-9
        shares = (edges[1:] + edges[:-1]) / (2 * edges.sum())
        return stiffness, np.diag(np.outer(self.part.mass * shares, (1, 1, 1, 0, 0, 0)).ravel())

    def shaken(self, mass: Array) -> Array:
        """(freedoms, 3): its inertia's forces, as it is moved along each of the frame's axes."""
        rows = np.vstack([self.part.seat[:3, :3].T, np.zeros((3, 3))])
        return np.asarray(mass @ np.tile(rows, (len(self.levels), 1)))

    def motion(self, points: Array) -> Array:
        """(points, 2, 3, freedoms): how it moves and turns there, all in the frame's axes."""
        arms, nodes = self._own(points), self.nodes(points)
        arms[:, 2] -= self.levels[nodes]
        rows, each = np.zeros((len(points), len(self.levels), 2, 3, 6)), np.arange(len(points))
        rows[each, nodes] = np.eye(6).reshape(2, 3, 6)
        rows[each, nodes, 0, :, 3:] = -skew(arms)
        return np.asarray(
            self.part.seat[:3, :3] @ rows.transpose(0, 2, 3, 1, 4).reshape(len(points), 2, 3, -1)
        )

    def stresses(self, moved: Array) -> Array:
        """(2, ends of its elements, 4 corners, cases): the normal stress, and that of torsion."""
        own = moved[self.freedoms].reshape(len(self.levels), 6, -1)
        forces = self._elements @ np.concatenate([own[:-1], own[1:]], axis=1)
        wrenches = forces.reshape(2 * len(forces), 6, -1)
        (area, about_x, about_y, _), (width, height, _) = properties(self._shape), self._shape
        rows = np.zeros((2, 4, 6))
        rows[0, :, 2], rows[1, :, 5] = 1 / area, section(self._shape).twisted[0]
        rows[0, :, 3] = np.array([1, 1, -1, -1]) * height / (2 * about_x)
        rows[0, :, 4] = np.array([1, -1, 1, -1]) * width / (2 * about_y)
        return np.asarray(rows[:, None] @ wrenches)
