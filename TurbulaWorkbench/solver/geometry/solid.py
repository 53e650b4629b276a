"""A solid: prisms and turned pieces put together, less others cut away.

Flat parts lie in XY and turned parts run along Z. Added pieces only touch, and cut pieces lie
within them, so that mass and inertia are plain sums.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple, Tuple, Union

import numpy as np

from ..basics.spatial import ALONG_X, ALONG_Y, IDENTITY, Array, shift
from .outline import Circle, Outline, area_moments, as_circle, extents


class At(NamedTuple):
    """Where a piece lies: its Z laid along `axis` at (x, y, z), then all turned about Z."""

    x: float = 0.0
    y: float = 0.0
    z: float = 0.0
    axis: str = "z"
    turn: float = 0.0


ORIGIN = At()


@lru_cache(maxsize=4096)
def matrix(at: At) -> Array:
    laid = {"x": ALONG_X, "y": ALONG_Y, "z": IDENTITY}[at.axis]
    return np.asarray(shift(turn=at.turn) @ shift(at.x, at.y, at.z) @ laid)


class Hull(NamedTuple):
    """A bounding body: the convex hull of up to four circles, drawn out from z0 to z1."""

    circles: tuple[Circle, ...]
    z0: float
    z1: float
    at: At = ORIGIN


def box_hull(outline: Outline, z0: float, z1: float, at: At = ORIGIN) -> Hull:
    disc = as_circle(outline)
    if disc:
        return Hull((disc,), z0, z1, at)
    x0, y0, x1, y1 = extents(outline)
    return Hull(((x0, y0, 0.0), (x1, y0, 0.0), (x1, y1, 0.0), (x0, y1, 0.0)), z0, z1, at)


class Prism(NamedTuple):
    """An outline with holes, drawn out from z0 to z1."""

    outline: Outline
    z0: float
    z1: float
    holes: tuple[Outline, ...] = ()
    at: At = ORIGIN

    def moments(self) -> Array:
        area = area_moments(self.outline) - sum(area_moments(hole) for hole in self.holes)
        (xx, xy, x), (_, yy, y), (_, _, a) = area.tolist()
        z = (self.z0 + self.z1) / 2
        zz = z * z + (self.z1 - self.z0) ** 2 / 12
        rows = [
            [xx, xy, x * z, x],
            [xy, yy, y * z, y],
            [x * z, y * z, a * zz, a * z],
            [x, y, a * z, a],
        ]
        return np.array(rows) * (self.z1 - self.z0)

    def hulls(self) -> list[Hull]:
        return [box_hull(self.outline, self.z0, self.z1, self.at)]


#: A length of a turned piece: how long, its outer radius and its inner radius.
Step = Tuple[float, float, float]


class Taper(NamedTuple):
    """Takes the corner at (`radius`, `z`) off a step, which stands `drop` over its neighbour. The
    step has its full radius again at z + `run`."""

    radius: float
    z: float
    run: float
    drop: float

    def rings(self) -> list[tuple[float, float, float]]:
        """What it takes off, at Gauss's three points: level, length and inner radius."""
        points = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))
        return [
            (self.z + at * self.run, share * abs(self.run), self.radius - (1 - at) * self.drop)
            for at, share in points
        ]


class Turned(NamedTuple):
    """Rings and cylinders end to end, from z0 on."""

    z0: float
    steps: tuple[Step, ...]
    at: At = ORIGIN
    #: Corners of its profile that are rounded: radius, z, and the rounding's own radius. They are
    #: too small to count in its mass.
    rounded: tuple[tuple[float, float, float], ...] = ()
    tapers: tuple[Taper, ...] = ()

    def spans(self) -> list[tuple[float, float, float, float]]:
        """Start, end, outer and inner radius of each step that has a length."""
        rows, z = [], self.z0
        for length, outer, inner in self.steps:
            if length > 1e-6:
                rows.append((z, z + length, outer, inner))
                z += length
        return rows

    def as_cylinder(self) -> tuple[float, float, float] | None:
        """Start, end and radius, if it is no more than that."""
        (z0, z1, outer, inner), *more = self.spans()
        return None if more or inner or self.rounded else (z0, z1, outer)

    def moments(self) -> Array:
        volume = first = along = across = 0.0
        for z0, z1, outer, inner in self.spans():
            part = math.pi * (outer**2 - inner**2) * (z1 - z0)
            volume += part
            first += part * (z0 + z1) / 2
            along += part * (z0 * z0 + z0 * z1 + z1 * z1) / 3
            across += part * (outer**2 + inner**2) / 4
        for taper in self.tapers:
            for z, length, inner in taper.rings():
                part = math.pi * (taper.radius**2 - inner**2) * length
                volume, first, along = volume - part, first - part * z, along - part * z * z
                across -= part * (taper.radius**2 + inner**2) / 4
        rows = [[across, 0, 0, 0], [0, across, 0, 0], [0, 0, along, first], [0, 0, first, volume]]
        return np.array(rows)

    def hulls(self) -> list[Hull]:
        """One cylinder a step; steps of nearly one radius share theirs."""
        merged: list[list[float]] = []
        for z0, z1, outer, _ in self.spans():
            if merged and abs(merged[-1][2] - outer) < 1.6:
                merged[-1][1:] = z1, max(merged[-1][2], outer)
            else:
                merged.append([z0, z1, outer])
        return [Hull(((0.0, 0.0, r),), z0, z1, self.at) for z0, z1, r in merged]


Piece = Union[Prism, Turned]


def lifted(piece: Piece, by: float) -> Piece:
    """Along Z of its solid. Levels are rounded, so that equal pieces stay equal."""

    def level(z: float) -> float:
        return round(z + by, 9)

    if piece.at.axis != "z":
        return piece._replace(at=piece.at._replace(z=level(piece.at.z)))
    if isinstance(piece, Prism):
        return piece._replace(z0=level(piece.z0), z1=level(piece.z1))
    steps = tuple((round(length, 9), outer, inner) for length, outer, inner in piece.steps)
    rounded = tuple((radius, level(z), size) for radius, z, size in piece.rounded)
    tapers = tuple(taper._replace(z=level(taper.z)) for taper in piece.tapers)
    return Turned(level(piece.z0), steps, piece.at, rounded, tapers)


def cylinder(radius: float, z0: float, z1: float, at: At = ORIGIN, bore: float = 0.0) -> Turned:
    """A cylinder, or with the radius of a bore a tube."""
    return Turned(z0, ((z1 - z0, radius, bore),), at)


@dataclass(frozen=True)
class Solid:
    """Equal solids are one part, repeated."""

    adds: tuple[Piece, ...]
    cuts: tuple[Piece, ...] = ()
    #: Closer bounding bodies than those of the added pieces.
    bounds: tuple[Hull, ...] = field(default=(), compare=False)
    #: What to weigh instead, where a cut lies mostly outside the solid.
    weigh_as: Solid | None = field(default=None, compare=False)

    @cached_property
    def moments(self) -> Array:
        """The integral of [x, y, z, 1]ᵀ[x, y, z, 1] over the volume."""
        if self.weigh_as:
            return self.weigh_as.moments
        total = np.zeros((4, 4))
        for sign, pieces in ((1, self.adds), (-1, self.cuts)):
            for piece in pieces:
                where = matrix(piece.at)
                total += sign * (where @ piece.moments() @ where.T)
        return total

    @cached_property
    def volume(self) -> float:
        return float(self.moments[3, 3])

    @cached_property
    def hulls(self) -> tuple[Hull, ...]:
        return self.bounds or tuple(hull for piece in self.adds for hull in piece.hulls())

    @property
    def flat(self) -> Prism | None:
        """The blank, if the solid can be cut from plate. Holes into its edges come after."""
        first = self.adds[0]
        edgewise = all(cut.at.axis != "z" and isinstance(cut, Turned) for cut in self.cuts)
        if len(self.adds) > 1 or not isinstance(first, Prism) or first.at != ORIGIN or not edgewise:
            return None
        return first


def solid(*adds: Piece) -> Solid:
    return Solid(adds)
