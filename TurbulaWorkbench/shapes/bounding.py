"""How far apart solids are at least, by their bounding bodies. It spares most real measuring."""

from __future__ import annotations

from functools import lru_cache
from typing import Sequence

import numpy as np

from ..solver.basics.spatial import Array
from ..solver.clearance.bodies import Placed
from ..solver.clearance.gjk import separation
from ..solver.geometry.apart import fillets
from ..solver.geometry.solid import Hull, Solid, Turned, matrix
from .gauge import Body


def hulls_of(solid: Solid) -> list[Hull]:
    """With its rounded inner corners, which are too small to matter to the fast check."""
    turned = (piece for piece in solid.adds if isinstance(piece, Turned))
    corners = (
        Hull(((0.0, 0.0, outer),), z0, z1, piece.at)
        for piece in turned
        for z0, z1, outer, _ in fillets(piece)
    )
    return [*solid.hulls, *corners]


@lru_cache(maxsize=1024)
def _hulls(solid: Solid) -> tuple[Array, Array, Array]:
    """For each: four centres and the axis, as columns; the radii; and half the height."""
    columns, radii, hulls = [], [], hulls_of(solid)
    for circles, z0, z1, at in hulls:
        x, y, radius = np.array((circles * 4)[:4], dtype=float).T
        own = np.array([[*x, 0], [*y, 0], [*[(z0 + z1) / 2] * 4, 1], [1, 1, 1, 1, 0]])
        columns.append(matrix(at) @ own)
        radii.append(radius)
    return np.array(columns), np.array(radii), np.array([(h.z1 - h.z0) / 2 for h in hulls])


def hull_gaps(bodies: Sequence[Body], pairs: Array, enough: float) -> Array:
    """Within (2, n) pairs of bodies. Above `enough`, they are rough."""
    first, second = pairs
    each = [_hulls(body.solid) for body in bodies]
    columns = np.concatenate([body.pose[:3] @ own[0] for body, own in zip(bodies, each)]).T
    radii, half = (np.concatenate([own[i] for own in each]) for i in (1, 2))
    placed = Placed(columns[:4], radii.T, columns[4], half)
    counts = np.array([len(own[2]) for own in each])
    starts, sizes = np.cumsum(counts) - counts, counts[first] * counts[second]
    pair = np.repeat(np.arange(len(first)), sizes)
    a, b = np.divmod(np.arange(len(pair)) - (np.cumsum(sizes) - sizes)[pair], counts[second][pair])
    one, other = placed.only(starts[first][pair] + a), placed.only(starts[second][pair] + b)
    gaps = np.full(len(first), np.inf)
    if len(pair):
        np.minimum.at(gaps, pair, separation(one, other, enough)[0])
    return gaps
