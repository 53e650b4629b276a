"""Velocities and accelerations of the links, in true time."""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np

from ..basics.spatial import Array, cross, dot, inverse, norm, whole_turn
from ..drives.setting import Clock
from ..kinematics.joints import Joint, Poses
from ..mechanisms.mechanism import Mechanism
from .machine_model import Machine

#: Central differences over this half-step are right to about 1e-7 in both derivatives.
_STEP = 1e-4


def _spread(angles: Array) -> Array:
    return np.concatenate([angles - _STEP, angles, angles + _STEP])


def _timing(clock: Clock, spread: Array, mean_speed: float) -> tuple[Array, Array]:
    """The driving shaft's speed and acceleration, in rad/s and rad/s²."""
    before, now, after = clock(spread).reshape(3, -1) / mean_speed
    speed = 2 * _STEP / (after - before)
    return speed, -(after - 2 * now + before) / _STEP**2 * speed**3


@lru_cache(maxsize=1)
def _whole(mechanism: Mechanism, steps: int) -> Poses:
    return mechanism.poses(mechanism.loop(_spread(whole_turn(steps))))


class Turn:
    """The machine at some shaft angles. Derivatives are of the (n, 4, 4) poses themselves."""

    def __init__(self, machine: Machine, angles: Array, linkage: Poses | None = None) -> None:
        self.machine, self.angles = machine, angles
        self._twists: dict[str, Array] = {}
        self._rates: dict[str, tuple[Array, Array]] = {}
        spread = _spread(angles)
        moved = machine.assembly.move(spread, linkage) if linkage else machine.poses(spread)
        self._three = {link: poses.reshape(3, -1, 4, 4) for link, poses in moved.items()}
        self.poses: Poses = {link: three[1] for link, three in self._three.items()}
        self.speed, self.spin_up = _timing(machine.drive.clock, spread, machine.mean_speed)

    @classmethod
    def whole(cls, machine: Machine, steps: int) -> Turn:
        """Machines of one linkage, as in the rounds of sizing, share its poses."""
        return cls(machine, whole_turn(steps), _whole(machine.mechanism, steps))

    @cached_property
    def slopes(self) -> Poses:
        """For each radian of the driving shaft."""
        return {link: (three[2] - three[0]) / (2 * _STEP) for link, three in self._three.items()}

    def velocity(self, link: str) -> Array:
        return np.asarray(self.slopes[link] * self.speed[:, None, None])

    def acceleration(self, link: str) -> Array:
        before, now, after = self._three[link]
        bend = (after - 2 * now + before) * (self.speed**2 / _STEP**2)[:, None, None]
        return np.asarray(bend + self.slopes[link] * self.spin_up[:, None, None])

    def twist(self, link: str) -> Array:
        """(n, 6): the velocity of the link's point at the origin and its angular velocity, for
        each unit of the driving shaft's speed. Times a wrench, it gives the work."""
        if link not in self._twists:
            rate = self.slopes[link] @ inverse(self.poses[link])
            self._twists[link] = rate[:, [0, 1, 2, 2, 0, 1], [3, 3, 3, 1, 2, 0]]
        return self._twists[link]

    def spin(self, link: str) -> Array:
        return self.twist(link)[:, 3:]

    def joint_rates(self, joint: Joint) -> tuple[Array, Array]:
        """The joint's turning and, (n, 3), its sliding, for each radian of the driving shaft."""
        if joint.name not in self._rates:
            place = joint.place(self.poses)
            relative = (self.twist(joint.second) - self.twist(joint.first)).T
            sliding = relative[:3] + cross(relative[3:], place[:, :3, 3].T)
            self._rates[joint.name] = dot(relative[3:], place[:, :3, 2].T), sliding.T
        return self._rates[joint.name]


def speed_ratio(turn: Turn) -> Array:
    """The driven shaft's Z points backwards, so counter-rotation is positive about it."""
    return np.asarray(
        (turn.spin("driven_shaft") * turn.poses["driven_shaft"][:, :3, 2]).sum(axis=1)
    )


def end_accelerations(mechanism: Mechanism, clock: Clock, angles: Array) -> list[Array]:
    """The size of the acceleration at pin 1 and at pin 2, in m/s², at a mean speed of 1 rad/s."""
    spread, sizes = _spread(angles), []
    speed, spin_up = _timing(clock, spread, 1.0)
    for end in mechanism.loop(spread):
        before, now, after = end.pin.reshape(3, 3, -1).swapaxes(0, 1)
        bend, slope = (after - 2 * now + before) / _STEP**2, (after - before) / (2 * _STEP)
        sizes.append(norm(bend * speed**2 + slope * spin_up) / 1e3)
    return sizes
