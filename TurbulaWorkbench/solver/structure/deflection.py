"""How far the tumbling parts move from where they are drawn.

Whatever deflects, has play or is made inexactly opens the ring at some joint, and the joints move
to close it again. The driving shaft may move too, since the clearance holds at every shaft angle.
"""

from __future__ import annotations

from typing import NamedTuple, Sequence

import numpy as np

from ..basics.findings import first_peak
from ..basics.spatial import Array, skew
from ..clearance.sweep import Sweep
from ..kinematics.sampling import STEPS
from ..loads.dynamics import Dynamics
from ..parts.section import Topic
from ..parts.wording import running_play
from ..standards.strengths import LININGS
from .compliance import Compliances, settled
from .manufacturing_errors import manufacturing_errors

#: Keeps the joints' moves bounded where they cannot close the ring. The second is for a linkage
#: with a redundant constraint, in which strain closes it instead.
_DAMPING, _STRAINED = 0.03, 0.2
#: Of a ball bearing with its fits, in mm: across it, and along it.
_BEARING_PLAY = 0.02, 0.15
#: A twist changes its axes as a wrench does, with its two halves swapped.
_SWAPPED = [3, 4, 5, 0, 1, 2]
#: Of a fork's length: how much closer than at any of the shaft angles two parts may pass.
_BETWEEN = 0.03
#: How much more readily the joint that gives moves, and the shaft that it carries.
_READILY = 10.0


class Deflection(NamedTuple):
    """The furthest that the container moves against the ground under load, in mm."""

    size: float
    shaft_angle: float
    shares: dict[Topic, float]


class Approach(NamedTuple):
    """The most that two parts which pass each other may come closer by, in mm."""

    loaded: float
    play: float
    errors: float
    shaft_angle: float = 0.0
    parts: Sequence[str] = ()

    @property
    def size(self) -> float:
        return self.loaded + self.play + self.errors


class Displacements:
    def __init__(self, dynamics: Dynamics, compliances: Compliances, angles: slice) -> None:
        self._dynamics, self._angles = dynamics, angles
        self._machine, self._ring = dynamics.machine, dynamics.ring
        self._moves = self._closing(compliances.local)
        each = [dynamics.wrenches[joint.name][:, angles] for joint in self._ring.joints]
        wrenches = np.concatenate(each, axis=2).transpose(1, 2, 0)
        #: (angles, joints × 6, places of the charge)
        self._deflected = {
            topic: compliance @ wrenches for topic, compliance in compliances.by_topic.items()
        }
        self._loaded = np.array(sum(self._deflected.values()))

    def _closing(self, twists: Array) -> Array:
        """(angles, links, 6, joints × 6): each link's twist for the joints' small moves."""
        ring, fork = self._ring, self._machine.mechanism.fork
        freedoms = settled(self._dynamics)
        free = [6 * joint + axis for joint, axis in freedoms]
        scale = np.array([1 / fork] * 3 + [1.0] * 3)
        sizes = np.array([fork if axis < 3 else 1.0 for _, axis in freedoms])[:, None]
        ready = (self._machine.mechanism.gives, "driven_shaft") if len(free) > 6 else ()
        sizes[[ring.joints[joint].name in ready for joint, _ in freedoms]] *= _READILY
        rows = twists[:, free] * sizes * scale
        normal = rows.swapaxes(1, 2) @ rows + (
            _DAMPING if len(free) > 6 else _STRAINED
        ) ** 2 * np.eye(6)
        closed = np.tile(np.eye(twists.shape[1]), (len(twists), 1, 1))
        closed[:, free] -= sizes * rows @ np.linalg.solve(normal, (twists * scale).swapaxes(1, 2))
        count, joints = len(twists), len(ring.joints)
        each = twists.reshape(count, joints, 6, 6).swapaxes(2, 3) @ closed.reshape(
            count, joints, 6, -1
        )
        moves: Array = each.cumsum(axis=1)
        # The last link is the frame.
        moves[:, -1] = 0.0
        return moves

    def _plays(self) -> Array:
        """(joints × 6, ways): each way in which a joint can move within its play, worn out."""
        assembly, columns = self._machine.assembly, []
        for i, joint in enumerate(self._ring.joints):
            # Ball carriages are preloaded.
            if joint.name in assembly.guideways:
                continue
            if joint.name in assembly.spindles:
                (radial, axial), levels = _BEARING_PLAY, assembly.spindles[joint.name].bearings
            else:
                bushes = assembly.bushes[joint.name]
                lining = LININGS.get(assembly.part(bushes.bore.part).item.material)
                worn = lining and running_play(assembly, bushes.running)[1] + lining.wear
                radial = worn or _BEARING_PLAY[0]
                axial, levels = self._machine.sizes.end_play, (-bushes.span / 2, bushes.span / 2)
            ways: list[tuple[float, ...]] = [(0, 0, axial, 0, 0, 0)]
            for level, other in (levels, levels[::-1]):
                tilt = radial / (level - other)
                ways += [(-other * tilt, 0, 0, 0, tilt, 0), (0, -other * tilt, 0, -tilt, 0, 0)]
            column = np.zeros((len(self._ring.joints), 6, len(ways)))
            column[i] = np.transpose(ways) / 2
            columns.append(column.reshape(-1, len(ways)))
        return np.hstack(columns)

    def _errors(self) -> Array:
        """(angles, joints × 6, errors)."""
        errors = manufacturing_errors(self._machine, self._ring)
        back = self._ring.local[self._angles][..., _SWAPPED, :][..., _SWAPPED]
        moves = np.zeros((*back.shape[:3], len(errors)))
        for k, (_, joint, twist) in enumerate(errors):
            moves[:, joint, :, k] = (back[:, joint] @ twist[self._angles, :, None])[..., 0]
        return moves.reshape(len(moves), -1, len(errors))

    def approach(self, sweep: Sweep) -> Approach:
        """Play and errors are each taken the worse way, along the line between the two parts."""
        machine, links, angles = self._machine, self._ring.links, self._dynamics.turn.angles
        every, between = STEPS // len(self._moves), _BETWEEN * machine.mechanism.fork
        # Behind its bearings, the driving shaft does not follow its head.
        moved = machine.assembly.keys(*(link for link in links[:-1] if link != "driving_shaft"))
        within = 2 * (machine.sizes.clearance + between)
        found = sweep.passes(within, every, {"driving_clevis", *moved})
        at = found.sample // every
        first, second = np.array(
            [links.index(link) if link in links else -1 for link in sweep.links]
        )[found.links]
        probes = np.hstack([found.way, np.cross(found.point, found.way)])[:, None]
        rows = probes @ (self._moves[at, first] - self._moves[at, second])
        loaded = np.maximum(-(rows @ self._loaded[at])[:, 0].min(axis=1), 0.0)
        play = np.abs(rows[:, 0] @ self._plays()).sum(axis=1)
        errors = np.abs(rows @ self._errors()[at])[:, 0].sum(axis=1)
        total = loaded + play + errors
        # Those count that could touch, and those that come the closest.
        counted = total * (found.gap < np.maximum(total, machine.sizes.gap) + between)
        if not counted.any():
            return Approach(0.0, 0.0, 0.0)
        i = first_peak(counted)
        sizes = float(loaded[i]), float(play[i]), float(errors[i])
        return Approach(*sizes, angles[self._angles][at[i]], found.parts[:, i].tolist())

    def deflection(self) -> Deflection:
        """At the middles of the lid and of the floor."""
        poses, found = self._dynamics.turn.poses, []
        for link, seat, _, *levels in self._machine.assembly.chambers:
            moves = self._moves[:, self._ring.links.index(link)]
            for level in levels:
                points = poses[link][self._angles, :3] @ (seat @ (0.0, 0.0, level, 1.0))
                found.append(moves[:, :3] - skew(points) @ moves[:, 3:])
        rows = np.array(found)
        moved = rows @ self._loaded
        sizes = np.linalg.norm(moved, axis=2)
        end, at, place = np.unravel_index(first_peak(sizes.ravel()), sizes.shape)
        probe = moved[end, at, :, place] / (sizes.max() + 1e-30) @ rows[end, at]
        shares = {
            topic: float(probe @ each[at, :, place]) for topic, each in self._deflected.items()
        }
        return Deflection(float(sizes.max()), self._dynamics.turn.angles[self._angles][at], shares)
