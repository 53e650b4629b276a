"""What the vertical rocker and the crank share: an arm that turns about an axis along Y."""

from __future__ import annotations

from typing import ClassVar

import numpy as np

from ..basics.spatial import BACK, IDENTITY, Array, Vector, shift, vector
from ..basics.text import say
from ..kinematics.joints import FRAME, Joint, Poses
from ..kinematics.loop import Loop
from ..kinematics.topology import PIVOT, Arm, Support
from .straight import Carried


class Armed(Carried):
    gives = PIVOT
    slowing = 0.3
    arm_title: ClassVar[str]
    #: From the pivot to the driven shaft, and how far the pivot lies below the driving one.
    arm: float
    depth: float

    def _reach(self, loop: Loop) -> tuple[Array, Array]:
        """From the pivot to hinge 2: across, and up."""
        return loop.driven.hinge[0] - self.mean_distance, loop.driven.hinge[2] + self.depth

    def path(self, loop: Loop) -> Vector:
        across, up = self._reach(loop)
        return vector(-up, 0.0, across)

    def own_poses(self, loop: Loop) -> Poses:
        across, up = self._reach(loop)
        turn = np.arctan2(up, across)
        return {self.carrier: BACK @ shift(self.mean_distance, -self.depth, turn=turn)}

    def driven_mount(self) -> Array:
        return shift(self.arm)

    def own_joints(self) -> list[Joint]:
        pivot = shift(self.mean_distance, -self.depth)
        return [Joint(PIVOT, say("pivot"), "revolute", FRAME, pivot, self.carrier, IDENTITY)]

    def driven_support(self) -> Support:
        across, _, up = self.traced.driven.hinge
        pivot = self.mean_distance, -self.depth
        return Arm(self.arm_title, self.carrier, pivot, self.arm, across, up)
