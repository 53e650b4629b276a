"""The real solids at some shaft angles: their least gap, and where they overlap."""

from __future__ import annotations

import math
from typing import Any, Dict, Iterator, NamedTuple, Tuple

import numpy as np

from ..solver import inputs
from ..solver.basics.progress import Progress, reporting
from ..solver.basics.spatial import Array
from ..solver.clearance.sweep import checked_pairs
from ..solver.design import Design
from ..solver.parts.part import Flexible
from .bounding import hull_gaps
from .gauge import TOUCHING, Body, Gauge

#: By two parts' indices: the most that they share, in mm³, and the shaft angle of that.
Overlaps = Dict[Tuple[int, int], Tuple[float, float]]
_KEPT = 13


class Least(NamedTuple):
    size: float
    shaft_angle: float
    #: The parts' indices.
    first: int
    second: int


class _Moment(NamedTuple):
    shaft_angle: float
    bodies: list[Body]
    #: Pairs of bodies, the parts that those belong to, and the gaps between their boxes.
    pairs: Array
    parts: Array
    boxes: Array


def angles_for(design: Design, steps: Any) -> list[float]:
    """Where the fast check found its least gap; then off the quarter turns, where a symmetric
    pose can hide a fault."""
    count = inputs.STEPS.read(steps)
    closest = next(f.shaft_angle_deg for f in design.findings if f.check == "clearance")
    return [closest, *((7 + 360 * i / count) % 360 for i in range(count))]


class Running:
    def __init__(self, design: Design, steps: Any) -> None:
        self._design, self._angles, self._gauge = design, angles_for(design, steps), Gauge()
        links = np.array([part.link for part in design.parts])
        self._linked = links[:, None] == links
        self._kept: list[_Moment] = []
        self._bends = np.array([isinstance(part, Flexible) for part in design.parts])

    def _moment(self, angle: float) -> _Moment:
        parts = self._design.parts
        bodies = [Body(*each) for each in self._design.pose(angle).solids(parts)]
        pairs = np.array(np.triu_indices(len(bodies), 1))
        boxes = self._gauge.box_gaps(bodies, parts)[pairs[0], pairs[1]]
        return _Moment(angle, bodies, pairs, np.array([b.part for b in bodies])[pairs], boxes)

    def least_gap(self, progress: Progress = None) -> Least:
        """Pairs are measured in the order of their bounds, until none could be closer."""
        apart = checked_pairs(self._design.assembly) & ~self._linked
        reach, least = 2 * self._design.machine.sizes.gap, Least(math.inf, 0.0, 0, 0)
        while math.isinf(least.size):
            queue = []
            for n, (angle, bodies, pairs, parts, boxes) in enumerate(self._moments(progress)):
                near = np.flatnonzero(apart[parts[0], parts[1]] & (boxes < reach))
                bounds = np.maximum(hull_gaps(bodies, pairs[:, near], reach), boxes[near])
                queue += [
                    (bound, n, angle, bodies[a], bodies[b])
                    for bound, a, b in zip(bounds, *pairs[:, near])
                    if bound < reach
                ]
            for bound, _, angle, a, b in sorted(queue, key=lambda row: (round(row[0], 3), row[1])):
                if bound >= min(least.size, reach) or not least.size:
                    break
                size = self._gauge.distance(a, b)
                if size < min(least.size - 1e-6, reach):
                    least = Least(size, angle, a.part, b.part)
            reach *= 3
        return least

    def _moments(self, progress: Progress) -> Iterator[_Moment]:
        """Many angles would not fit into the memory, so only a few are kept."""
        for n, angle in enumerate(reporting(self._angles, progress)):
            if n == len(self._kept) < _KEPT:
                self._kept.append(self._moment(angle))
            yield self._kept[n] if n < len(self._kept) else self._moment(angle)

    def overlaps(self, share: int = 0, shares: int = 1, progress: Progress = None) -> Overlaps:
        """Among one share of the pairs of parts."""
        found: Overlaps = {}
        for n, (angle, bodies, pairs, parts, boxes) in enumerate(self._moments(progress)):
            moving = ~self._linked[parts[0], parts[1]] | self._bends[parts].any(axis=0)
            mine = (parts.sum(axis=0) % shares == share) & (moving | (n == 0))
            near = np.flatnonzero(mine & (boxes < -1e-4))
            for pair in near[hull_gaps(bodies, pairs[:, near], 1e-3) < 1e-6]:
                a, b = (bodies[index] for index in pairs[:, pair])
                volume = self._gauge.overlap(a, b)
                if volume > found.get((a.part, b.part), (TOUCHING,))[0]:
                    found[a.part, b.part] = volume, angle
        return found
