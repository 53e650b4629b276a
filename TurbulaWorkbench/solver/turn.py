"""Velocities and accelerations of the links, in true time."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .kinematics.joints import Joint, Poses
from .machine import Machine
from .spatial import Array, cross, dot, inverse

#: Central differences over this half-step are right to about 1e-7 in both derivatives.
_STEP = 1e-4


class Turn:
    """The machine at some shaft angles. Derivatives are of the (n, 4, 4) poses themselves."""

    def __init__(self, machine: Machine, angles: Array) -> None:
        self.machine, self.angles = machine, angles
        self._twists: dict[str, Array] = {}
        self._rates: dict[str, tuple[Array, Array]] = {}
        spread = np.concatenate([angles - _STEP, angles, angles + _STEP])
        self._three = {
            link: poses.reshape(3, -1, 4, 4) for link, poses in machine.poses(spread).items()
        }
        self.poses: Poses = {link: three[1] for link, three in self._three.items()}
        before, now, after = machine.drive.clock(spread).reshape(3, -1) / machine.mean_speed
        #: The driving shaft's, in rad/s and rad/s².
        self.speed: Array = 2 * _STEP / (after - before)
        self.spin_up: Array = -(after - 2 * now + before) / _STEP**2 * self.speed**3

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

    def end_accelerations(self) -> tuple[Array, Array]:
        """The size of the acceleration at pin 1 and at pin 2, in m/s²."""
        pin = np.array([self.machine.mechanism.fork, 0.0, 0.0, 1.0])
        first, second = (
            np.linalg.norm(self.acceleration(fork)[:, :3] @ pin, axis=1) / 1e3
            for fork in ("driving_fork", "driven_fork")
        )
        return first, second
