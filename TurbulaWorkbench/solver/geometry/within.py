"""Whether points lie in a solid's metal."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..basics.spatial import Array, inverse
from .outline import Outline
from .solid import Piece, Solid, Turned, matrix


@lru_cache(maxsize=1024)
def traced(outline: Outline) -> Array:
    """Points along an outline, as x + iy. An arc gets 24."""
    points = []
    for (x, y, bulge), following in zip(outline, outline[1:] + outline[:1]):
        start, chord = complex(x, y), complex(*following[:2]) - complex(x, y)
        sweep = 4j * np.arctan(bulge)
        along = np.expm1(sweep * np.arange(24) / 24) / np.expm1(sweep) if bulge else np.zeros(1)
        points.append(start + chord * along)
    return np.concatenate(points)


def _encircled(outline: Outline, spots: Array) -> Array:
    rays = traced(outline) - spots[:, None]
    return np.asarray(np.abs(np.angle(np.roll(rays, -1, axis=1) * rays.conj()).sum(axis=1)) > 3)


def _in_piece(piece: Piece, points: Array) -> Array:
    back = inverse(matrix(piece.at))
    x, y, z = (points @ back[:3, :3].T + back[:3, 3]).T
    if isinstance(piece, Turned):
        radius = np.hypot(x, y)
        steps = [
            (z0 <= z) & (z <= z1) & (inner <= radius) & (radius <= outer)
            for z0, z1, outer, inner in piece.spans()
        ]
        inside = np.any(steps, axis=0)
        for taper in piece.tapers:
            along = (z - taper.z) / taper.run
            inside &= (
                (along < 0) | (along > 1) | (radius <= taper.radius - (1 - along) * taper.drop)
            )
        return np.asarray(inside)
    inside = (piece.z0 <= z) & (z <= piece.z1)
    for outline, wanted in ((piece.outline, True), *((hole, False) for hole in piece.holes)):
        if inside.any():
            inside &= _encircled(outline, x + 1j * y) == wanted
    return np.asarray(inside)


def in_metal(solid: Solid, points: Array) -> Array:
    """For each of (n, 3) points in the solid's axes."""
    inside = np.any([_in_piece(piece, points) for piece in solid.adds], axis=0)
    for piece in solid.cuts if inside.any() else ():
        inside &= ~_in_piece(piece, points)
    return np.asarray(inside)
