"""Where the guard stands. Places are seen from above, as x + iy with y forward, and heights count
from its lower edge."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

import numpy as np

from ....basics.spatial import Array, shift
from ....basics.text import say
from ....parts.unit import Opening
from ....standards.reach import SLOT
from ..frame.stands import LYING
from .bent_sheet import Bent

#: Between the hood and what it shuts against. Its openings count as 1 mm wider.
GAP = 3.0
#: Between the guard and the floor or the bench.
FLOOR_GAP = 7.0
#: Kept between a hole and a bend.
_EDGE = 30.0


@dataclass(frozen=True)
class Plan:
    #: The level of its lower edge, in the frame's axes.
    floor: float
    #: Inside: least x and y, then greatest; and the height.
    extents: tuple[float, float, float, float]
    height: float
    #: The y at which the hood meets the cover.
    joint: float
    #: The back panel, through which the tools go: its outward direction, and its level along that.
    facing: complex
    level: float

    @property
    def seat(self) -> Array:
        return shift(y=self.floor) @ LYING

    @property
    def _size(self) -> float:
        x0, _, x1, y1 = self.extents
        return max(x1 - x0, y1 - self.joint, self.height)

    @property
    def sheet(self) -> float:
        return 2.0 if self._size <= 800 else 3.0 if self._size <= 1600 else 4.0

    @property
    def pane(self) -> float:
        return 2 * self.sheet

    def on_back(self, spot: complex) -> complex:
        """Where a tool that points at a spot passes the back panel."""
        return spot + (self.level - (spot / self.facing).real) * self.facing

    @cached_property
    def cover(self) -> Bent:
        """From the hinges round the back, and along the right side to the front. Its left side is
        flush with the hood's."""
        x0, y0, x1, y1 = self.extents
        x0 -= self.pane - self.sheet

        def at_x(x: float) -> complex:
            return complex(x, (self.level - x * self.facing.real) / self.facing.imag)

        back = [at_x(x0), at_x(x1)]
        if back[1].imag < y0 - _EDGE:
            corner = (self.level - y0 * self.facing.imag) / self.facing.real
            back[1:] = [complex(corner, y0), complex(x1, y0)] if corner < x1 - _EDGE else back[1:]
        corners = complex(x0, self.joint), *back, complex(x1, y1 - GAP)
        return Bent(corners, self.sheet, self.sheet, 0.0, self.height)

    @property
    def footprint(self) -> tuple[float, float, float, float]:
        """Least x and y, then greatest."""
        xs, ys = zip(*((spot.real, spot.imag) for spot in self.cover.corners))
        out = self.sheet
        return min(xs) - out, min(ys) - out, max(xs) + out, max(ys) + GAP + self.pane

    @property
    def flex(self) -> float:
        """How far a side springs to meet what it is fixed to: a hundredth of the guard's width."""
        left, _, right, _ = self.footprint
        return math.ceil((right - left) / 100)

    def opening(
        self,
        name: str,
        part: str,
        size: float,
        spots: Sequence[complex],
        heights: Sequence[float],
        shape: str = SLOT,
    ) -> Opening:
        xs, depths = [spot.real for spot in spots], [-spot.imag for spot in spots]
        low, high = ((pick(xs), self.floor + pick(heights), pick(depths)) for pick in (min, max))
        return Opening(name, part, shape, size, low, high)

    def under(self, part: str, edge: Sequence[complex]) -> Opening:
        """Between a panel and the floor. It is as wide as an uneven floor may make it."""
        return self.opening(
            say("gap under the guard"), part, FLOOR_GAP + 1, edge, [-FLOOR_GAP, 0.0]
        )


def enclose(
    floor: float,
    still: Sequence[complex],
    moving: Sequence[complex],
    top: float,
    room: float,
    distance: float,
    facing: complex,
    tools: Sequence[complex],
    joint: float,
) -> Plan:
    """Round the corners of what stands `still` and of what is `moving`. The latter keep `room`
    from the sides, and `distance` from the back, through which the `tools` point."""
    kept = [(spot, 4.0, 4.0) for spot in still] + [(spot, room, distance) for spot in moving]
    level = math.ceil(max((spot / facing).real + behind for spot, _, behind in kept))
    kept += [(spot + (level - (spot / facing).real) * facing, _EDGE, 0.0) for spot in tools]
    spots, offs, _ = map(np.array, zip(*kept))
    x0, y0 = (math.floor((axis - offs).min()) for axis in (spots.real, spots.imag))
    x1, y1 = (math.ceil((axis + offs).max()) for axis in (spots.real, spots.imag))
    return Plan(floor, (x0, y0, x1, y1), math.ceil(top + room - floor), joint, facing, level)
