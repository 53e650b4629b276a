"""The way of one unit to its place: straight along its connection, or round a corner.

The choice goes by the parts' bounding bodies. Only the replay on the real solids proves it.
"""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

import numpy as np

from ..arrangement.machine_model import Machine
from ..basics.spatial import Array
from ..clearance.bodies import Bodies, Placed
from ..clearance.gjk import separation
from ..geometry.solid import matrix
from ..parts import connection as how
from ..parts.feature import FACE
from ..parts.part import Flexible, Place
from .order import Joining

#: The shaft angles to choose from, in degrees.
ANGLES = (0, 90, 180, 270, 45, 135, 225, 315)
#: What a unit passes others by, and how far from them it starts, in mm.
_ROOM, _CLEAR = 1.0, 20.0
_EXITS = np.array([(0, 1, 0), (0, 0, 1), (0, -1, 0), (-1, 0, 0), (1, 0, 0)], dtype=float)
_SLANTS = np.array([(-1, 0, 1), (1, 0, 1), (0, -1, 1)]) / np.sqrt(2)
#: Along a way. One that seems clear is tried again more finely, for a corner that it may clip.
_SAMPLES, _FINER = np.linspace(0.02, 0.98, 13), np.linspace(0.01, 0.99, 97)
#: Boxes that reach no further into each other only touch, in mm.
_GRAZING = 0.01
#: The sine of the greatest skew that a way round a corner follows.
_SKEW = 0.2
_THREADED_ON = (
    (how.STANDS, how.FITTED),
    (how.FRONT_HUBS, how.RUNNING),
    (how.TAIL_HUBS, how.RUNNING),
)


class Path(NamedTuple):
    shaft_angle: float
    #: Displacements from its place, from well clear to none.
    points: list[Array]


def _extents(bodies: Placed, way: Array) -> tuple[Array, Array]:
    """How far each body reaches against a direction, and along it."""
    tilt = np.abs(way @ bodies.axis)
    spread = bodies.radii * np.sqrt(np.maximum(1 - tilt**2, 0.0)) + bodies.half * tilt
    levels = np.einsum("i,cin->cn", way, bodies.centres)
    return (levels - spread).min(axis=0), (levels + spread).max(axis=0)


def _boxes(bodies: Placed) -> tuple[Array, Array]:
    lows, highs = zip(*(_extents(bodies, axis) for axis in np.eye(3)))
    return np.array(lows), np.array(highs)


def _touching(
    moving: Placed, waiting: Placed, start: Array, end: Array, samples: Array = _SAMPLES
) -> set[tuple[int, int]]:
    """The pairs of bodies that meet on a straight way. Each is tried where their boxes meet."""
    (low, high), (other_low, other_high) = _boxes(moving), _boxes(waiting)
    leg = np.where(np.abs(end - start) < 1e-9, 1e-12, end - start)
    reaching = other_low[:, None] - high[:, :, None] + _GRAZING
    leaving = other_high[:, None] - low[:, :, None] - _GRAZING
    shares = [(each - start[:, None, None]) / leg[:, None, None] for each in (reaching, leaving)]
    first = np.minimum(*shares).max(axis=0).clip(0, None)
    last = np.maximum(*shares).min(axis=0).clip(None, 1)
    a, b = (np.repeat(which, len(samples)) for which in np.nonzero(first < last))
    if not len(a):
        return set()
    share = first[a, b] + (last - first)[a, b] * np.resize(samples, len(a))
    moved = moving.only(a)
    moved = moved._replace(centres=moved.centres + start[:, None] + np.outer(end - start, share))
    gaps, _ = separation(moved, waiting.only(b), _ROOM)
    return set(zip(a[gaps < 1e-3].tolist(), b[gaps < 1e-3].tolist()))


def _squared(way: Array, out: Array) -> Array:
    """What stands a little askew is left square to its own axis, or its face would be scraped."""
    if abs(way @ out) > _SKEW:
        return way
    across = way - (way @ out) * out
    return np.asarray(across / np.linalg.norm(across))


class Planner:
    def __init__(self, machine: Machine) -> None:
        self._assembly = machine.assembly
        self._parts = [part for part in machine.assembly.parts if not isinstance(part, Flexible)]
        # `Bodies` wants one pose more at the start, and two at the end.
        self._poses = machine.poses(np.radians([0, *ANGLES, 0, 0]))
        self._bodies = Bodies(self._parts, self._poses)
        self._keys = np.array([part.key for part in self._parts])[self._bodies.part]

    def _placed(self, keys: Sequence[str], pose: int) -> Placed:
        (which,) = np.nonzero(np.isin(self._keys, keys))
        return self._bodies.place(which, np.full(len(which), pose))

    def _axes(self, key: str, pose: int) -> Array:
        part = self._assembly.part(key)
        return np.asarray(self._poses[part.link][pose + 1] @ part.seat)

    def _feature_axes(self, place: Place, pose: int) -> Array:
        return np.asarray(self._axes(place.part, pose) @ matrix(self._assembly.feature(place).at))

    def _out(self, step: Joining, pose: int) -> Array:
        """The direction in which the moving unit would come off."""
        axes = self._axes(step.way.axes or step.connection.held.part, pose)
        return np.asarray(axes[:3, :3] @ step.way.out * (-1 if step.reverse else 1))

    def _between(self, step: Joining) -> list[tuple[how.Connection, Place, Place]]:
        """The connections that a step makes, each with its moving and its waiting side."""
        found = []
        for connection in self._assembly.connections:
            for near, far in (
                (connection.held, connection.holder),
                (connection.holder, connection.held),
            ):
                if near.part in step.moving and far.part in step.waiting:
                    found.append((connection, near, far))
        return found

    def _mated(self, step: Joining) -> set[str]:
        """What the unit may seem to touch as it leaves. A plate that slides off a housing also
        passes over the shaft in that, and so does a link that slides off its block."""
        mated = set()
        for connection, _, far in self._between(step):
            mated.add(far.part)
            if (step.way.stage, connection.kind) in _THREADED_ON:
                shafts = self._assembly.spindles.keys() & connection.joints
                mated.update(*map(self._assembly.in_joint, shafts))
        return mated

    def _travels(self, step: Joining, out: Array, pose: int) -> list[float]:
        """How far it must come off to leave the parts that it mates with, or their features."""
        by_feature, by_part = [0.0], [0.0]
        for _, near, far in self._between(step):
            if any(isinstance(self._assembly.part(each.part), Flexible) for each in (near, far)):
                continue
            trailing = _extents(self._placed([near.part], pose), out)[0].min()
            axes, feature = self._feature_axes(far, pose), self._assembly.feature(far)
            ends = (
                axes[:3, 3] @ out + level * axes[:3, 2] @ out
                for level in (feature.start, feature.end)
            )
            by_feature.append(max(ends) - trailing)
            by_part.append(_extents(self._placed([far.part], pose), out)[1].max() - trailing)
        travels = [max(by_part) + _ROOM, max(by_feature) + _ROOM]
        if len(step.moving) == 1 and self._assembly.part(step.lead).item.tool:
            # Out of its hole, a screw may still be within the bounds of a large part.
            travels.append(max(by_feature) + _CLEAR)
        return travels[1:] if step.way.cornered else travels

    def _askew(self, step: Joining, out: Array, pose: int) -> bool:
        """Whether it would have to pass between two faces that it does not run along."""
        pressing = [
            self._feature_axes(far, pose)[:3, 2] @ out * self._assembly.feature(far).facing
            for _, _, far in self._between(step)
            if self._assembly.feature(far).form == FACE
        ]
        return min(pressing, default=0.0) < -1e-4

    def _tool_hits(
        self, step: Joining, out: Array, waiting: Placed, pose: int
    ) -> set[tuple[int, int]]:
        """The tool follows the part, so it is taken as that part come off by the tool's length."""
        tool = self._assembly.part(step.lead).item.tool
        if tool is None or len(step.moving) > 1:
            return set()
        ((length, _, _),) = tool.steps
        return _touching(self._placed(step.moving, pose), waiting, np.zeros(3), length * out)

    def _choices(
        self, step: Joining, pose: int, to_beat: float = np.inf
    ) -> Iterator[tuple[int, list[Array]]]:
        """Paths, each with the number of bodies that it seems to run into. Those are left out that
        are soon seen to run into no fewer than `to_beat`, or than one before them."""
        out = self._out(step, pose)
        moving, waiting, here = (
            self._placed(step.moving, pose),
            self._placed(step.waiting, pose),
            np.zeros(3),
        )

        def clear(start: Array, way: Array) -> Array:
            behind = _extents(waiting, way)[1].max() - _extents(moving, way)[0].min()
            return np.asarray(start + max(behind - start @ way + _CLEAR, _CLEAR) * way)

        # A bounding body covers its part's holes, so what lies in one seems to touch it.
        seated = _touching(moving, waiting, here, 1e-3 * out)
        keys = self._keys[np.isin(self._keys, step.waiting)]
        mated = self._mated(step)
        fixed = 1000 * self._askew(step, out, pose) + len(
            self._tool_hits(step, out, waiting, pose) - seated
        )

        def hits(start: Array, end: Array) -> int:
            met = _touching(moving, waiting, start, end)
            if start.any():
                return len(met or _touching(moving, waiting, start, end, _FINER))
            return sum(keys[b] not in mated for _, b in met - seated)

        def ways() -> Iterator[tuple[int, list[Array]]]:
            if fixed >= to_beat:
                return
            if not step.way.cornered:
                yield hits(here, clear(here, out)), [clear(here, out), here]
            own = self._axes(step.lead, pose)[:3, :3].T
            squared = (_squared(way, out) for way in _EXITS)
            exits = *squared, *np.unique(np.vstack([own, -own]).round(9), axis=0), *_SLANTS
            for travel in self._travels(step, out, pose):
                corner = travel * out
                first = hits(here, corner)
                for way in (way for way in exits if -0.5 < way @ out < 0.99):
                    if fixed + first >= to_beat:
                        break
                    far = clear(corner, way)
                    yield first + hits(corner, far), [far, corner, here]

        for count, points in ways():
            yield fixed + count, points
            to_beat = min(to_beat, fixed + count)
            if not count:
                return

    def path(self, step: Joining) -> Path:
        parts = [self._assembly.part(key) for key in (*step.moving, *step.waiting)]
        if all(isinstance(part, Flexible) for part in parts[: len(step.moving)]):
            return Path(0.0, [np.array([0.0, 0.0, 10 * _CLEAR]), np.zeros(3)])
        if step.way.stage in (how.FLEX, how.TOOLS):
            # The one bends round what is in its way, and the other has holes to go through.
            return Path(0.0, next(self._choices(step, 0))[1])
        poses = list(range(len(ANGLES) if len({part.link for part in parts}) > 1 else 1))
        if self._assembly.part(step.lead).item.tool:
            # Those first in which the tool points away from the frame.
            poses.sort(key=lambda pose: -round(self._out(step, pose)[1], 3))
        best: tuple[int, Path] | None = None
        for pose in poses:
            for hits, points in self._choices(step, pose, best[0] if best else np.inf):
                if best is None or hits < best[0]:
                    best = hits, Path(float(ANGLES[pose]), points)
                if not hits:
                    return best[1]
        assert best
        return best[1]
