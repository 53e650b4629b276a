"""Group 2.1: both shafts are fixed, and the pins slide apart and together."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..basics.spatial import IDENTITY, Array, pose, shift
from ..basics.text import say
from ..kinematics.closure import Branch
from ..kinematics.joints import Joint, Poses
from ..kinematics.loop import Loop, Parallel
from ..kinematics.topology import SLIDE, Coupler
from ..sources.formulas import SLIDING
from .mechanism import Given, Mechanism
from .straight import require_long_container

#: The container's own axes, seen from the link at its other end.
_FACING = pose((0, 0, 0), (0, 0, -1), (0, 1, 0))


class Sliding(Mechanism):
    # With a longer stroke the loads come in jerks, and take a machine twice as heavy.
    proportions = {"pin_distance": 1.05}
    slowing = 0.25
    formulas = (SLIDING,)
    gives = SLIDE
    implied_inputs = ("shaft_distance",)

    def __init__(self, fork: float, given: Given) -> None:
        super().__init__(fork, given)
        if "shaft_distance" in given and "pin_distance" not in given:
            self.pin_distance = round(math.hypot(given["shaft_distance"], fork) - fork, 6)
            self.inputs["pin_distance"] = self.pin_distance
        require_long_container(self)
        self.shaft_distance = math.sqrt(self.pin_distance**2 + 2 * fork * self.pin_distance)
        self.require(given, "shaft_distance", self.shaft_distance)
        self.stroke = math.sqrt(self.shaft_distance**2 - 2 * fork**2) - self.pin_distance

    @classmethod
    def fork_for(cls, given: Given) -> float | None:
        if "fork_length" in given or "shaft_distance" not in given:
            return super().fork_for(given)
        shafts, usual = given["shaft_distance"], cls.proportions["pin_distance"]
        fork = shafts / math.sqrt(usual**2 + 2 * usual)
        if "pin_distance" in given:
            exact = (shafts**2 / given["pin_distance"] - given["pin_distance"]) / 2
            return float(exact if exact > 20 else given["pin_distance"] / usual)
        return float(round(fork, 1))

    @cached_property
    def _branch(self) -> Branch:
        """Its unknowns are the parameter of `Parallel`, and the pin distance in fork lengths."""

        def residual(unknowns: Array, angles: Array) -> Array:
            state = Parallel(unknowns[1], unknowns[0])
            span = state.distance - self.shaft_distance / self.fork
            return np.array([state.shaft_angle - angles, span])

        def guess(angles: Array) -> Array:
            pins = self.pin_distance + self.stroke * np.sin(2 * angles) ** 2
            return np.array([angles, pins / self.fork])

        return Branch(residual, guess, everywhere=True)

    def loop(self, angles: Array) -> Loop:
        t, k = self._branch(angles)
        return Parallel(k, t).loop(self.fork)

    def coupler(self) -> Coupler:
        return super().coupler()._replace(stroke=self.stroke)

    def results(self) -> dict[str, float]:
        longest = self.pin_distance + self.stroke
        return {**super().results(), "pin_distance_max_mm": longest, "stroke_mm": self.stroke}


class Telescoping(Sliding):
    """A link of its own holds pin 2, and slides on the container without turning."""

    coupler_joint = "prismatic"

    def own_poses(self, loop: Loop) -> Poses:
        return {self.far_link: self.end_pose(loop.driven, -self.container_axis(loop))}

    @property
    def far_seat(self) -> Array:
        return IDENTITY

    def own_joints(self) -> list[Joint]:
        ends = "container", shift(z=self.pin_distance), self.far_link, _FACING
        return [Joint(SLIDE, say("slide"), "prismatic", *ends)]
