"""A thin tube or disc under something stiff that is welded on it.

The formulas have the form of a plate's with a rigid insert. For tubes, their factors are fitted to
CalculiX over `_slimness` from 0.39 to 1.14 and bands up to 3.2 times the wall, on the safe side.
Wrenches are in the cut's axes: X round the tube, Y along it, and Z out of it.
"""

from __future__ import annotations

import math

import numpy as np

from ..basics.spatial import Array
from ..parts.section import AROUND, Shape, Shell


def _footprint(shape: Shape) -> float:
    """The radius of a round insert that does the same. A rectangle's corners count against it."""
    return 0.85 * math.sqrt(shape.width * shape.height / math.pi) or shape.width / 2


def _slimness(shape: Shape, shell: Shell) -> float:
    """The insert's radius, over the length in which bending dies away along the tube."""
    return max(_footprint(shape) / math.sqrt(shell.radius * shell.thickness), 0.3)


def _thicker(shell: Shell) -> float:
    return shell.thickness / (shell.beside or shell.thickness)


def _free_edge(shell: Shell) -> float:
    """A push makes the tube oval, and the tube on either side resists that. Beside an open rim one
    side is missing, which is felt for about a radius. A moment bends the wall only locally."""
    return 1 + 0.5 * math.exp(-(shell.rim or 0.0) / shell.radius)


def _rows(push: float, about_x: float, about_y: float, drag: float) -> Array:
    """Bending and stretching add up on one face of the wall, and either may be the worse."""
    rows = np.zeros((2, 2, len(AROUND), 6))
    rows[0, ..., 2], rows[0, ..., 3] = push, about_x * AROUND.imag
    rows[0, ..., 4] = -about_y * AROUND.real
    rows[0, 0, :, 0], rows[0, 0, :, 1] = -drag * AROUND.real, -drag * AROUND.imag
    rows[0, 1, :, :2] = -rows[0, 0, :, :2]
    return rows.reshape(2, -1, 6)


def toe_rows(shape: Shape, shell: Shell) -> Array:
    """(2, points, 6): the hot-spot stress in the wall, round the weld's toe."""
    insert, thickness = _footprint(shape), shell.thickness
    bending, drag = 1 / (insert * thickness**2), 0.5 / (math.pi * insert * thickness)
    if shell.flat:
        push = 0.62 * math.log(max(shell.radius / insert, 1.0)) + 0.15
        return _rows(push / thickness**2, 1.1 * bending, 1.1 * bending, drag)
    push = 0.78 * _thicker(shell) ** 0.25 / _slimness(shape, shell) * _free_edge(shell)
    return _rows(push / thickness**2, 0.85 * bending, 1.1 * bending, drag)


def edge_rows(shape: Shape, shell: Shell) -> Array:
    """The same in the thin tube, where it is welded to the band."""
    insert = _footprint(shape)
    unit = 1 / (_slimness(shape, shell) * shell.thickness * shell.beside)
    drag = 0.5 / (2 * math.pi * insert * shell.beside)
    return _rows(0.16 * unit, 0.11 * unit / insert, 0.085 * unit / insert, drag)


def compliance(shape: Shape, shell: Shell, modulus: float) -> Array:
    """(6,): for each component of the wrench."""
    thickness, insert = shell.thickness, _footprint(shape)
    if shell.flat:
        share = min(insert / shell.radius, 0.9)
        push = 0.55 * (shell.radius * (1 - share**2)) ** 2
        about_x = about_y = 0.87 * (math.log(1 / share) - 0.7 * (1 - share**2) / (1 + share**2))
    else:
        slim, thicker = _slimness(shape, shell), _thicker(shell)
        push = 0.65 / slim * thicker**0.65 * shell.radius * thickness
        about_x, about_y = 0.2 / slim**2 * thicker**0.55, 0.4 / slim**1.5 * thicker**0.55
    drag, twist = 2 * thickness**2, 0.2 * (thickness / insert) ** 2
    return 1.27 * np.array([drag, drag, push, about_x, about_y, twist]) / (modulus * thickness**3)
