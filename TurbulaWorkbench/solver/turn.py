"""Velocities and accelerations of the links, in true time."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from .kinematics.joints import Joint, Poses
from .machine import Machine
from .spatial import Array

#: Central differences over this half-step are right to about 1e-7 in both derivatives.
_STEP = 1e-4


class Turn:
    """The machine at some shaft angles. Derivatives are of the (n, 4, 4) poses themselves."""

    def __init__(self, machine: Machine, angles: Array) -> None:
        self.machine, self.angles = machine, angles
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

    def spin(self, link: str) -> Array:
        """(n, 3): the link's angular velocity for each unit of the driving shaft's."""
        skew = self.slopes[link][:, :3, :3] @ self.poses[link][:, :3, :3].transpose(0, 2, 1)
        return np.asarray(skew[:, [2, 0, 1], [1, 2, 0]])

    def joint_rates(self, joint: Joint) -> tuple[Array, Array]:
        """The joint's turning and, (n, 3), its sliding, for each radian of the driving shaft."""
        place = joint.place(self.poses)
        turning = ((self.spin(joint.second) - self.spin(joint.first)) * place[:, :3, 2]).sum(axis=1)
        first = self.poses[joint.first]
        local = first[:, :3, :3].transpose(0, 2, 1) @ (place - first)[:, :3, 3:]
        carried = self.slopes[joint.first][:, :3, :3] @ local + self.slopes[joint.first][:, :3, 3:]
        return turning, self.slopes[joint.second][:, :3] @ joint.on_second[:, 3] - carried[:, :, 0]

    def end_accelerations(self) -> tuple[Array, Array]:
        """The size of the acceleration at pin 1 and at pin 2, in m/s²."""
        pin = np.array([self.machine.mechanism.fork, 0.0, 0.0, 1.0])
        first, second = (
            np.linalg.norm(self.acceleration(fork)[:, :3] @ pin, axis=1) / 1e3
            for fork in ("driving_fork", "driven_fork")
        )
        return first, second
