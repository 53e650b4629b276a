"""A cut as a beam's section: its stresses and its compliance, for the wrench that passes it.

Wrenches are in the cut's own axes: X across its width, and Z along its normal.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from ..basics.spatial import Array, carry, inverse, pose
from ..parts.section import Cut, Shape, section
from ..standards.strengths import POISSON


def fillet(shape: Shape, throat: float) -> Shape:
    """The throat of a weld round a section, laid flat."""
    return Shape(shape.width + 2 * throat, shape.height and shape.height + 2 * throat, throat)


@lru_cache(maxsize=1024)
def _into(middle: tuple[float, ...], normal: tuple[float, ...], across: tuple[float, ...]) -> Array:
    return carry(inverse(pose(middle, normal, across)))


def into(cut: Cut) -> Array:
    """(6, 6): from a wrench in its part's axes to the same in the cut's."""
    return _into(cut.middle, cut.normal, cut.across)


@lru_cache(maxsize=512)
def stress_rows(shape: Shape) -> Array:
    """(2, points, 6): the normal and the shear stress round the rim."""
    area, about_x, about_y, _, points, twisted = section(shape)
    rows, along = np.zeros((2, len(points), 6)), 1j * points / np.abs(points)
    rows[0, :, 2], rows[0, :, 3] = 1 / area, points.imag / about_x
    rows[0, :, 4] = -points.real / about_y
    peak = (2.0 if shape.wall else 1.5) / area * (twisted > 0)
    rows[1, :, 0], rows[1, :, 1], rows[1, :, 5] = peak * along.real, peak * along.imag, twisted
    return rows


def compliance(shape: Shape, length: float, modulus: float) -> Array:
    """(6,): of a short length, for each component of the wrench."""
    area, about_x, about_y, torsion, *_ = section(shape)
    softer = 2 * (1 + POISSON)
    shear = softer * (2.0 if shape.wall else 1.2) / area
    each = shear, shear, 1 / area, 1 / about_x, 1 / about_y, softer / torsion
    return length / modulus * np.array(each)
