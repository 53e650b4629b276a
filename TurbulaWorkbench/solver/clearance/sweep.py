"""The least gap over a whole turn, between the samples too.

The turn is cut into intervals, and those that could hold the least gap are cut finer. Let n₀ and
n₁ be the directions that show gaps g₀ and g₁ at an interval's ends, and n the blend between them.
For any two points of the bodies, w apart, n·w has the second derivative 2n′·w′ + n·w″. So the
gap in the interval is at least min(g₀, g₁) − (2·|n₁ − n₀|·|w′| + |w″|)/8.
"""

from __future__ import annotations

from typing import Collection, NamedTuple

import numpy as np

from ..basics.spatial import TURN, Array
from ..kinematics.joints import Poses
from ..kinematics.sampling import STEPS
from ..parts.part import Part
from ..parts.unit import Unit
from .bodies import Bodies
from .gjk import gap_along, separation, support

#: How many samples an interval spans at each level.
_STRIDES = (12, 3, 1)
#: An interval is not cut finer to gain less than this, in mm.
_SLACK = 0.4


class Gap(NamedTuple):
    """The least gap, in mm; 0 where the bodies overlap."""

    size: float
    shaft_angle: float
    first: Part
    second: Part


class Passes(NamedTuple):
    """Pairs of bodies that come near each other, each at one sample."""

    #: (2, n) each: the keys of their parts, and the indices of their links among the sweep's.
    parts: Array
    links: Array
    sample: Array
    gap: Array
    #: (n, 3): the direction from the second to the first, and the smaller one's nearest point.
    way: Array
    point: Array


def checked_pairs(unit: Unit) -> Array:
    """Which parts must keep clear of which: all but those that make up a joint together."""
    joints = unit.joints().values()
    member = np.array([[part.key in joint for joint in joints] for part in unit.parts], dtype=float)
    return np.asarray(member @ member.T == 0) & ~np.eye(len(unit.parts), dtype=bool)


class Sweep:
    """`poses` are the links' at `samples(STEPS)`."""

    def __init__(self, unit: Unit, poses: Poses) -> None:
        self._parts, self._bodies = unit.parts, Bodies(unit.parts, poses)
        bodies, stride, self.links = self._bodies, _STRIDES[0], self._bodies.links
        bend = bodies.motion(stride, 2)
        self._low, self._high = bodies.boxes(stride, bend)
        self._bend = np.linalg.norm(bend, axis=2)
        self._speed = np.linalg.norm(bodies.motion(stride, 1), axis=2)
        apart = checked_pairs(unit)[np.ix_(bodies.part, bodies.part)]
        self._pairs = np.nonzero(np.triu(apart & (bodies.link[:, None] != bodies.link)))

    def _near(self, within: float) -> tuple[Array, Array, Array]:
        """Pairs of bodies, and intervals, in which their boxes come within a distance."""
        a, b = self._pairs
        # An axis at a time, for numpy is slow across three columns.
        lows = np.ascontiguousarray(self._low.transpose(2, 0, 1)) - within
        highs = np.ascontiguousarray(self._high.transpose(2, 0, 1))
        for low, high in zip(lows.min(axis=2), highs.max(axis=2)):
            near = (low[a] < high[b]) & (low[b] < high[a])
            a, b = a[near], b[near]
        meet = np.ones((len(a), lows.shape[2]), dtype=bool)
        for low, high in zip(lows, highs):
            meet &= (low[a] < high[b]) & (low[b] < high[a])
        pair, interval = np.nonzero(meet)
        return a[pair], b[pair], interval

    def _steady(self, a: Array, b: Array, start: Array) -> Array:
        """The gap at both ends of a step, along a direction that does not turn: n′ = 0.

        It is the better bound where long bodies pass each other fast.
        """
        ends = [[self._bodies.place(body, at) for body in (a, b)] for at in (start, start + 1)]
        first, last = (separation(one, other, np.inf)[1] for one, other in ends)
        between = (first + last) / (np.linalg.norm(first + last, axis=0) + 1e-12)
        gaps = [
            [gap_along(one, other, way) for one, other in ends] for way in (first, between, last)
        ]
        return np.asarray(np.min(gaps, axis=1).max(axis=0))

    def clears(self, limit: float) -> bool:
        """With a little to spare, so that `least` is sure to agree."""
        limit += 0.1
        return self.least(limit, limit, give_up_below=limit - 1e-9) is None

    def least(self, within: float, limit: float, give_up_below: float = 0.0) -> Gap | None:
        """The least gap, or None if it is above `within`.

        It is cut as fine as can be before it is put below `limit`. Any gap down to
        `give_up_below` ends the search.
        """
        a, b, interval = self._near(within)
        start, ways = interval * _STRIDES[0], None
        bound, best, where = within, within, (0, 0, 0)
        for level, stride in enumerate(_STRIDES):
            if not len(a):
                break
            # Neighbouring intervals share their ends, which are measured once.
            count = len(a)
            a2, b2, at = np.tile(a, 2), np.tile(b, 2), np.append(start, start + stride)
            keys = (a2 * len(self._bend) + b2) * (STEPS + 1) + at
            _, first, back = np.unique(keys, return_index=True, return_inverse=True)
            seeds = None if ways is None else np.tile(ways, 2)[:, first]
            coarse = start // _STRIDES[0]
            bend = (self._bend[a, coarse] + self._bend[b, coarse]) * stride**2 / 8
            speed = (self._speed[a, coarse] + self._speed[b, coarse]) * stride
            # Past this gap no turn of the direction matters.
            enough = best + float((bend + speed / 2).max())
            one, other = (self._bodies.place(body[first], at[first]) for body in (a2, b2))
            gaps, ways = separation(one, other, enough, seeds, best, give_up_below)
            gaps, ways = gaps[back], ways[:, back]
            if gaps.min() < best:
                i = int(np.argmax(gaps <= gaps.min() + 1e-6))
                best, where = float(gaps[i]), (a2[i], b2[i], at[i])
            if best <= give_up_below:
                bound = best
                break
            turned = np.linalg.norm(ways[:, :count] - ways[:, count:], axis=0)
            lower = np.minimum(gaps[:count], gaps[count:]) - bend - turned * speed / 4
            wanted = max(best - _SLACK, limit) if best >= limit else best - _SLACK
            (doubtful,) = np.nonzero(lower < wanted)
            if stride == 1 and len(doubtful):
                steady = self._steady(a[doubtful], b[doubtful], start[doubtful])
                lower[doubtful] = np.maximum(lower[doubtful], steady - bend[doubtful])
            finer = (lower < wanted) & (stride > 1)
            settled = np.where(finer, np.inf, lower)
            if settled.min() < bound:
                bound, i = float(settled.min()), int(settled.argmin())
                where = where if best < within else (a[i], b[i], start[i])
            cuts = stride // _STRIDES[min(level + 1, len(_STRIDES) - 1)]
            ways = np.repeat((ways[:, :count] + ways[:, count:])[:, finer], cuts, axis=1)
            start = (start[finer, None] + np.arange(cuts) * (stride // cuts)).ravel()
            a, b = np.repeat(a[finer], cuts), np.repeat(b[finer], cuts)
        if bound >= within:
            return None
        first_part, second_part = (self._parts[self._bodies.part[body]] for body in where[:2])
        return Gap(max(bound, 0.0), where[2] * TURN / STEPS, first_part, second_part)

    def passes(self, within: float, every: int, keys: Collection[str]) -> Passes:
        """Those within a distance at every so many samples, that have one of these parts."""
        bodies, (a, b, interval) = self._bodies, self._near(within)
        wanted = np.array([part.key in keys for part in self._parts])[bodies.part]
        a, b, interval = (each[wanted[a] | wanted[b]] for each in (a, b, interval))
        offsets = np.arange(0, _STRIDES[0], every)
        at = (interval[:, None] * _STRIDES[0] + offsets).ravel()
        a, b = np.repeat(a, len(offsets)), np.repeat(b, len(offsets))
        gaps, ways = separation(bodies.place(a, at), bodies.place(b, at), within, exact_below=0.0)
        (near,) = np.nonzero(gaps < within)
        a, b, at, ways = a[near], b[near], at[near], ways[:, near]
        first = bodies.reach[a] < bodies.reach[b]
        point = support(bodies.place(np.where(first, a, b), at), np.where(first, -ways, ways))
        both, names = np.array([a, b]), np.array([part.key for part in self._parts])
        return Passes(names[bodies.part[both]], bodies.link[both], at, gaps[near], ways.T, point.T)

    def profile(self, within: float, every: int = 3) -> tuple[Array, Array]:
        """Shaft angles, and the least gap at each, up to `within`."""
        a, b, interval = self._near(within)
        offsets = np.arange(0, _STRIDES[0], every)
        at = (interval[:, None] * _STRIDES[0] + offsets).ravel()
        first, second = (self._bodies.place(np.repeat(body, len(offsets)), at) for body in (a, b))
        gaps, _ = separation(first, second, within)
        least = np.full(STEPS // every, float(within))
        np.minimum.at(least, at // every, np.maximum(gaps, 0.0))
        return np.arange(0, STEPS, every) * (TURN / STEPS), least
