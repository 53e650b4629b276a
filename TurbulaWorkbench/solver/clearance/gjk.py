"""The distance between convex bodies, for many pairs at once.

This is the method of Gilbert, Johnson and Keerthi. Each round gives a direction, and the gap
measured along any direction is a lower bound on the distance, so stopping early is safe.
"""

from __future__ import annotations

import numpy as np

from ..basics.spatial import Array
from .bodies import Placed

_ROUNDS = 14
_TOLERANCE = 0.03
_TINY = 1e-12


def _dot(a: Array, b: Array) -> Array:
    return np.asarray(np.einsum("...in,...in->...n", a, b))


def _picked(points: Array, which: Array) -> Array:
    """One of the (k, 3, n) points for each of the n."""
    size = points[0].size
    return np.asarray(points.take(which * size + np.arange(size).reshape(3, -1)))


def support(body: Placed, way: Array) -> Array:
    """Each body's furthest point along a unit direction."""
    along = _dot(way, body.axis)
    across = way - along * body.axis
    lean = np.sqrt(_dot(across, across))
    best = (_dot(body.centres, way) + body.radii * lean).argmax(axis=0)
    rim = across * (body.radii.take(best * len(best) + np.arange(len(best))) / (lean + 1e-9))
    return np.asarray(_picked(body.centres, best) + rim + body.axis * np.copysign(body.half, along))


def gap_along(a: Placed, b: Placed, way: Array) -> Array:
    """The gaps that these unit directions from b to a show."""
    return _dot(support(a, -way) - support(b, way), way)


def _nearest(new: Array, old: Array) -> tuple[Array, Array]:
    """The point nearest the origin on the faces of a tetrahedron that meet at `new`, and the face.

    `old` is (3, 3, n); its corners may coincide.
    """
    edges = old - new
    following = edges[[1, 2, 0]]
    aa, a0, ab = _dot(edges, edges), -_dot(edges, new), _dot(edges, following)
    bb, b0 = aa[[1, 2, 0]], a0[[1, 2, 0]]
    area = aa * bb - ab * ab
    s, t = (a0 * bb - b0 * ab) / (area + _TINY), (b0 * aa - a0 * ab) / (area + _TINY)
    inside = (s > 0) & (t > 0) & (s + t < 1) & (area > 1e-10 * aa * bb)
    s, t = np.where(inside, s, np.clip(a0 / (aa + _TINY), 0, 1)), t * inside
    points = new + s[:, None] * edges + t[:, None] * following
    best = _dot(points, points).argmin(axis=0)
    return _picked(points, best), np.array([new, _picked(old, best), _picked(old, (best + 1) % 3)])


def separation(
    a: Placed,
    b: Placed,
    enough: float,
    way: Array | None = None,
    exact_below: float = np.inf,
    give_up_below: float = -np.inf,
) -> tuple[Array, Array]:
    """Lower bounds on the distances, and the unit directions from b to a that show them.

    They are within a few hundredths of the distances up to `exact_below`, rougher from there to
    `enough`, and negative where bodies overlap. `way` is a first guess at the directions. Any
    distance under `give_up_below` ends the work at once.
    """
    if way is None:
        way = (a.centres - b.centres).sum(axis=0)
    way = way + 1e-9
    way = way / np.sqrt(_dot(way, way))
    gaps, ways, active = np.full(way.shape[1], -np.inf), way.copy(), np.arange(way.shape[1])
    face = None
    for _ in range(_ROUNDS):
        point = support(a, -way) - support(b, way)
        gap = _dot(point, way)
        better = gap > gaps[active]
        gaps[active[better]], ways[:, active[better]] = gap[better], way[:, better]
        nearest, face = (point, np.array([point] * 3)) if face is None else _nearest(point, face)
        distance, known = np.sqrt(_dot(nearest, nearest)), gaps[active]
        tolerance = _TOLERANCE + 0.3 * np.maximum(known - exact_below, 0.0)
        going = (known < enough) & (distance - known > tolerance) & (distance > 1e-6)
        if not going.any() or distance.min() < give_up_below:
            break
        if not going.all():
            going = np.flatnonzero(going)
            a, b, face, active = (
                a.only(going),
                b.only(going),
                face.take(going, axis=-1),
                active[going],
            )
            nearest, distance = nearest.take(going, axis=1), distance[going]
        way = nearest / distance
    return gaps, ways
