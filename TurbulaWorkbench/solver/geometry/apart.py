"""Proves that two solids share no volume, where that follows from round pieces and plain levels.

Most parts that meet are a pin, a screw or a roller in a hole along its axis. Those are settled
here exactly, in a hundredth of the time of a boolean operation. All else is left unproven.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Iterator, NamedTuple

import numpy as np

from ..basics.spatial import Array, inverse
from . import outline as ol
from .solid import Piece, Solid, Turned, matrix
from .within import traced

#: In mm. OpenCASCADE tells no thinner skin from none.
_SKIN = 1e-7


class _Slab(NamedTuple):
    """Between two levels of some axes: a ring, or else what some outlines enclose."""

    where: Array
    z0: float
    z1: float
    outer: float
    inner: float
    outlines: tuple[ol.Outline, ...] = ()


def fillets(piece: Turned) -> Iterator[tuple[float, float, float, float]]:
    """A rounded inner corner has metal beyond the steps. It is taken as a square ring."""
    for radius, z, size in piece.rounded:
        empty = [
            (out, up)
            for out in (-1, 1)
            for up in (-1, 1)
            if not any(
                z0 < z + 1e-4 * up < z1 and inner < radius + 1e-4 * out < outer
                for z0, z1, outer, inner in piece.spans()
            )
        ]
        for out, up in empty if len(empty) == 1 else ():
            (z0, z1), (inner, outer) = (
                sorted((z, z + up * size)),
                sorted((radius, radius + out * size)),
            )
            yield z0, z1, outer, inner


def _slabs_of(piece: Piece) -> list[_Slab]:
    where = matrix(piece.at)
    if isinstance(piece, Turned):
        return [_Slab(where, *span) for span in (*piece.spans(), *fillets(piece))]
    disc = ol.as_circle(piece.outline)
    outer = disc[2] + math.hypot(*disc[:2]) if disc else 1.01 * np.abs(traced(piece.outline)).max()
    circles = filter(None, map(ol.as_circle, piece.holes))
    inner = max((radius for x, y, radius in circles if not (x or y)), default=0.0)
    return [_Slab(where, piece.z0, piece.z1, float(outer), inner, (piece.outline, *piece.holes))]


@lru_cache(maxsize=2048)
def _slabs(solid: Solid) -> list[_Slab]:
    """What is cut away is not counted, which errs on the safe side."""
    return [slab for piece in solid.adds for slab in _slabs_of(piece)]


@lru_cache(maxsize=1024)
def _edges(outlines: tuple[ol.Outline, ...]) -> tuple[Array, Array, Array]:
    """Starts and ends as x + iy, and bulges."""
    x, y, bulge = np.concatenate([np.array(each, dtype=float) for each in outlines]).T
    following = np.concatenate([np.roll(np.array(each, dtype=float), -1, 0) for each in outlines])
    return x + 1j * y, following[:, 0] + 1j * following[:, 1], bulge


def _clearance(outlines: tuple[ol.Outline, ...], spot: complex) -> float:
    """How far a point is from the metal between an outline and its holes; 0 within that."""
    starts, ends, bulge = _edges(outlines)
    chords, curved = ends - starts + 1e-30, bulge != 0
    along = np.clip(((spot - starts) / chords).real, 0, 1)
    bent = np.where(curved, bulge, 1.0)
    centres = starts + chords * (0.5 + 0.25j * (1 / bent - bent))
    sweep = 4 * np.arctan(bulge)
    turned = np.angle((spot - centres) / (starts - centres)) * np.sign(sweep) % math.tau
    off = np.abs(spot - centres) - np.abs(starts - centres)
    corners = np.minimum(np.abs(spot - starts), np.abs(spot - ends))
    to_arcs = np.where(turned <= np.abs(sweep), np.abs(off), corners)
    distance = np.where(curved, to_arcs, np.abs(spot - starts - along * chords)).min()
    if distance < 1e-9:
        return 0.0
    # Seen from within its circle, an arc always turns its own way.
    seen = np.angle((ends - spot) / (starts - spot))
    seen += math.tau * np.sign(sweep) * (curved & (off < 0) & (seen * sweep < 0))
    return 0.0 if round(seen.sum() / math.tau) % 2 else float(distance)


def _slabs_apart(a: _Slab, b: _Slab, pose: Array) -> bool:
    """With b's axes at this pose in a's."""
    x, y, z = pose[:3, 3]
    tilt, way = math.hypot(pose[0, 2], pose[1, 2]), pose[2, 2]
    low, high = sorted((z + way * b.z0, z + way * b.z1))
    if low - tilt * b.outer >= a.z1 - _SKIN or high + tilt * b.outer <= a.z0 + _SKIN:
        return True
    if tilt > 1e-9:
        return False
    off, reach = math.hypot(x, y), b.outer - _SKIN
    if off + reach <= a.inner or off - reach >= a.outer:
        return True
    return bool(a.outlines) and _clearance(a.outlines, complex(x, y)) >= reach


def provably_apart(first: Solid, second: Solid, pose: Array) -> bool:
    """With the second at this pose in the first's axes. False says nothing."""
    for a in _slabs(first):
        seen = inverse(a.where) @ pose
        for b in _slabs(second):
            relative = seen @ b.where
            if not (_slabs_apart(a, b, relative) or _slabs_apart(b, a, inverse(relative))):
                return False
    return True
