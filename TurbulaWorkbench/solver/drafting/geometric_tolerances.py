"""The few geometric tolerances that matter: those between the axes that locate other parts."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ..basics.spatial import Array
from .measures import LETTERS, Tolerance, along, figure

COAXIAL, PARALLEL, SQUARE, POSITION = "◎", "∥", "⊥", "⊕"


class Allowed(NamedTuple):
    """What the checks assume: in a length, in mm, and in an angle, in degrees."""

    length: float
    angle: float


class Axis(NamedTuple):
    name: str
    point: Array
    way: Array


def _lines(axes: Sequence[Axis]) -> list[list[Axis]]:
    lines: list[list[Axis]] = []
    for axis in axes:
        for line in lines:
            ways = np.array([axis.way, axis.point - line[0].point])
            if np.abs(np.cross(ways, line[0].way)).max() < 1e-3:
                line.append(axis)
                break
        else:
            lines.append([axis])
    return lines


def _frames(axes: Sequence[Axis], allowed: Allowed, face: int | None) -> Iterator[Tolerance]:
    slope = f"{figure(max(100 * math.tan(math.radians(allowed.angle)), 0.01))}/100"
    for i, line in enumerate(_lines(axes)):
        names = ", ".join(dict.fromkeys(axis.name for axis in line))
        if i == 0:
            yield Tolerance("", "", "A", f"Datum: the {'common ' * (len(line) > 1)}axis of {names}")
            if face is not None and along(line[0].way) == face:
                yield Tolerance(SQUARE, slope, "A", f"The face at {LETTERS[face]} = 0")
        else:
            parallel = abs(line[0].way @ axes[0].way) > 0.5
            yield Tolerance(PARALLEL if parallel else SQUARE, slope, "A", names)
            yield Tolerance(POSITION, f"Ø{figure(max(2 * allowed.length, 0.02))}", "A", names)
        if len(line) > 1:
            yield Tolerance(COAXIAL, "Ø0.03", "" if i else "A", f"{names}, to their common axis")


def geometric(axes: Sequence[Axis], allowed: Allowed, face: int | None) -> list[Tolerance]:
    """The first axis is the datum. `face` is the axis that a plate's faces are square to."""
    frames = list(_frames(axes, allowed, face))
    # A datum alone says nothing.
    return frames if len(frames) > 1 else []
