"""Closed outlines of lines and arcs.

An outline is a tuple of (x, y, bulge), anticlockwise. As in DXF, the bulge is the tangent of a
quarter of the arc that runs to the next vertex, and 0 for a line.
"""

from __future__ import annotations

import cmath
import math
from functools import lru_cache
from typing import Iterable, Sequence, Tuple

import numpy as np

from ..basics.spatial import TURN, Array

Point = Tuple[float, float]
Circle = Tuple[float, float, float]
Outline = Tuple[Tuple[float, float, float], ...]

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)
_NODES, _WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2


def bulge(sweep: float) -> float:
    return math.tan(sweep / 4)


def polygon(points: Iterable[Point]) -> Outline:
    return tuple((x, y, 0.0) for x, y in points)


def rounded(corners: Sequence[complex], roundings: Iterable[Circle]) -> Outline:
    """A polygon of right angles. A corner that a rounding lies on gets its radius."""
    radii = {complex(round(x, 6), round(y, 6)): radius for x, y, radius in roundings}
    vertices = []
    for before, corner, after in zip([corners[-1], *corners], corners, [*corners[1:], corners[0]]):
        radius = radii.get(complex(round(corner.real, 6), round(corner.imag, 6)))
        if radius is None:
            vertices.append((corner.real, corner.imag, 0.0))
            continue
        coming, going = (way / abs(way) for way in (corner - before, after - corner))
        start, end = corner - radius * coming, corner + radius * going
        vertices += [
            (start.real, start.imag, bulge(cmath.phase(going / coming))),
            (end.real, end.imag, 0.0),
        ]
    return tuple(vertices)


def circle(radius: float, x: float = 0.0, y: float = 0.0) -> Outline:
    return ((x + radius, y, 1.0), (x - radius, y, 1.0))


def as_circle(outline: Outline) -> Circle | None:
    """Centre and radius, if the outline is a whole circle."""
    if len(outline) != 2 or outline[0][2] != 1.0 or outline[1][2] != 1.0:
        return None
    (x0, y0, _), (x1, y1, _) = outline
    return (x0 + x1) / 2, (y0 + y1) / 2, math.hypot(x1 - x0, y1 - y0) / 2


def ring_points(count: int, radius: float) -> list[Point]:
    """Points round a circle, half a step off the axes."""
    spots = (cmath.rect(radius, TURN * (i + 0.5) / count) for i in range(count))
    return [(spot.real, spot.imag) for spot in spots]


def tangent_normal(a: Circle, b: Circle) -> float:
    """The direction of the outward normal of the line that runs anticlockwise from a to b."""
    span = complex(b[0] - a[0], b[1] - a[1])
    return cmath.phase(span) - math.acos((a[2] - b[2]) / abs(span))


def band(circles: Sequence[Circle]) -> Outline:
    """A taut band round circles (or points) given anticlockwise, each of which touches it."""
    normals = [tangent_normal(circles[i - 1], circles[i]) for i in range(len(circles))]
    vertices = []
    for i, (x, y, radius) in enumerate(circles):
        enter, leave = normals[i], normals[(i + 1) % len(circles)]
        if radius:
            sweep = bulge((leave - enter) % TURN)
            vertices.append((x + radius * math.cos(enter), y + radius * math.sin(enter), sweep))
        vertices.append((x + radius * math.cos(leave), y + radius * math.sin(leave), 0.0))
    return tuple(vertices)


def slot(start: Point, end: Point, radius: float) -> Outline:
    return band([(*start, radius), (*end, radius)])


def rectangle(x0: float, y0: float, x1: float, y1: float, corner: float = 0.0) -> Outline:
    if not corner:
        return polygon([(x0, y0), (x1, y0), (x1, y1), (x0, y1)])
    x0, y0, x1, y1 = x0 + corner, y0 + corner, x1 - corner, y1 - corner
    return band([(x0, y0, corner), (x1, y0, corner), (x1, y1, corner), (x0, y1, corner)])


def square(side: float, corner: float = 0.0) -> Outline:
    return rectangle(-side / 2, -side / 2, side / 2, side / 2, corner)


def lug(radius: float, length: float) -> Outline:
    """A bar with a round end about the origin and a square end at x = length."""
    return ((0.0, radius, 1.0), (0.0, -radius, 0.0), (length, -radius, 0.0), (length, radius, 0.0))


def moved(outline: Outline, x: float = 0.0, y: float = 0.0, turn: float = 0.0) -> Outline:
    cos, sin = math.cos(turn), math.sin(turn)
    return tuple((x + u * cos - v * sin, y + u * sin + v * cos, b) for u, v, b in outline)


def arcs(outline: Outline) -> Iterable[tuple[complex, complex | None, complex]]:
    """Each edge as start, middle of its arc (None for a line) and end."""
    for i, (x, y, b) in enumerate(outline):
        start, end = complex(x, y), complex(*outline[(i + 1) % len(outline)][:2])
        yield start, (start + end) / 2 - 0.5j * b * (end - start) if b else None, end


@lru_cache(maxsize=1024)
def extents(outline: Outline) -> tuple[float, float, float, float]:
    """Least x and y, then greatest x and y."""
    points = []
    for (start, middle, end), (_, _, b) in zip(arcs(outline), outline):
        points.append(start)
        if middle is not None:
            centre = (start + end) / 2 + 0.25j * (1 / b - b) * (end - start)
            for way in (1, 1j, -1, -1j):
                if abs(cmath.phase(way / (middle - centre))) <= abs(2 * math.atan(b)):
                    points.append(centre + way * abs(middle - centre))
    xs, ys = [p.real for p in points], [p.imag for p in points]
    return min(xs), min(ys), max(xs), max(ys)


@lru_cache(maxsize=1024)
def area_moments(outline: Outline) -> Array:
    """The integral of [x, y, 1]ᵀ[x, y, 1] over the area, by Green's theorem."""
    disc = as_circle(outline)
    if disc:
        cx, cy, radius = disc
        own = radius**2 / 4
        rows = [[cx * cx + own, cx * cy, cx], [cx * cy, cy * cy + own, cy], [cx, cy, 1.0]]
        return np.array(rows) * (math.pi * radius**2)
    rows_ = np.array(outline + outline[:1])
    points = (rows_[:, 0] + 1j * rows_[:, 1])[:, None]
    # A line is taken as an arc too flat to tell from one.
    sweep = 4j * np.arctan(np.where(rows_[:-1, 2:] == 0, 1e-12, rows_[:-1, 2:]))
    radial = (points[1:] - points[:-1]) / np.expm1(sweep)
    swung = np.expm1(sweep * _NODES)
    spots = (points[:-1] + radial * swung).ravel()
    x, y = spots.real, spots.imag
    x_dy = x * ((radial * sweep * (swung + 1)).imag * _WEIGHTS).ravel()
    sx, sy, sxy = x_dy @ x / 2, x_dy @ y, x_dy @ (x * y) / 2
    return np.array([[x_dy @ x**2 / 3, sxy, sx], [sxy, x_dy @ y**2, sy], [sx, sy, x_dy.sum()]])
