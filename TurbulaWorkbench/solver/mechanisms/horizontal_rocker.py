"""The driven shaft swings about a vertical axis behind it, and so does not stay parallel."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..basics.errors import DesignError
from ..basics.spatial import (
    ALONG_Y,
    IDENTITY,
    Array,
    Z,
    cross,
    dot,
    norm,
    pose,
    shift,
    vector,
    wrap,
)
from ..basics.text import say
from ..kinematics.closure import Branch, Locked
from ..kinematics.joints import FRAME, Joint, Poses
from ..kinematics.loop import Loop, driven_end, driving_end
from ..kinematics.peaks import extremes
from ..kinematics.topology import PIVOT, Support, Swivel
from ..sources.formulas import HORIZONTAL_ROCKER, STROKE
from .mechanism import Given
from .straight import Carried


class HorizontalRocker(Carried):
    name = "horizontal-rocker"
    title = say("Horizontal rocker")
    formulas = (
        STROKE,
        HORIZONTAL_ROCKER,
    )
    summary = say("The lowest pressure angle of the pivoted kinds, on one bushed hinge.")
    family = "1.2.3"
    proportions = {"pin_distance": 1.2, "rocker_length": 2.0}
    carrier = "rocker"
    gives = PIVOT
    pressure_at = say("rocker"), carrier

    def __init__(self, fork: float, given: Given) -> None:
        super().__init__(fork, given)
        self.arm, self._arm_given = self.inputs["rocker_length"], "rocker_length" in given
        self.spare = "spare_travel_mm", self.arm

    def _close(self, unknowns: Array, angles: Array) -> Loop:
        swing1, turned, swing2, skew = unknowns
        hinge = vector(
            self.mean_distance - self.arm * np.sin(skew), self.arm * (np.cos(skew) - 1), 0
        )
        return Loop(
            driving_end(self.fork, angles, swing1),
            driven_end(self.fork, hinge, turned, swing2, skew),
        )

    def _residual(self, unknowns: Array, angles: Array) -> Array:
        first, second = self._close(unknowns, angles)
        span, pin1, pin2 = (second.pin - first.pin) / self.fork, first.pin_axis, second.pin_axis
        length = norm(span) - self.pin_distance / self.fork
        return np.array([length, dot(span, pin1), dot(span, pin2), dot(pin1, pin2)])

    def _guess(self, angles: Array) -> Array:
        """From the slider machine, whose shafts stay parallel."""
        first, second = super().loop(angles)
        swings = [
            np.arctan2(
                sign * dot(end.fork_axis, cross(end.hinge_axis, end.shaft_axis)), end.fork_axis[1]
            )
            for sign, end in ((-1, first), (1, second))
        ]
        turned = angles + wrap(np.arctan2(second.hinge_axis[2], second.hinge_axis[0]) - angles)
        skew = (self.mean_distance - second.hinge[0]) / self.arm
        return np.array([swings[0], turned, swings[1], skew])

    @cached_property
    def _swivel(self) -> Branch:
        try:
            return Branch(self._residual, self._guess, everywhere=True)
        except Locked as locked:
            reason = say(
                "with a rocker of {arm:g} mm the linkage locks at a shaft angle of {angle:.0f}°. "
                "{good:g} mm would do.",
                arm=self.arm,
                angle=math.degrees(locked.shaft_angle),
                good=round(self.proportions["rocker_length"] * max(self.fork, self.pin_distance)),
            )
            raise DesignError("rocker_length", reason) from None

    def loop(self, angles: Array) -> Loop:
        return self._close(self._swivel(angles), angles)

    def path(self, loop: Loop) -> Array:
        return cross(loop.driven.shaft_axis, Z)

    def own_poses(self, loop: Loop) -> Poses:
        return {self.carrier: pose(loop.driven.hinge, -loop.driven.shaft_axis, self.path(loop))}

    def driven_mount(self) -> Array:
        return IDENTITY

    def own_joints(self) -> list[Joint]:
        on_frame, on_rocker = (shift(x, 0, self.arm) @ ALONG_Y for x in (self.mean_distance, 0))
        return [Joint(PIVOT, say("pivot"), "revolute", FRAME, on_frame, self.carrier, on_rocker)]

    @cached_property
    def _skews(self) -> Array:
        return np.asarray(np.arcsin(-self.traced.driven.shaft_axis[0]))

    def driven_support(self) -> Support:
        return Swivel(self.carrier, self.mean_distance, self.arm, self._skews, self._arm_given)

    def results(self) -> dict[str, float]:
        hinge = self.traced.driven.hinge
        nearest, furthest = extremes(norm(hinge))
        return {
            **super().results(),
            "shaft_distance_min_mm": nearest,
            "shaft_distance_max_mm": furthest,
            "stroke_mm": float(np.ptp(extremes(hinge[0]))),
            "rocker_length_mm": self.arm,
            "rocker_swing_deg": math.degrees(np.ptp(extremes(self._skews))),
        }
