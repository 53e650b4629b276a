"""Group 2.2: both shafts are fixed, and the container folds at an elbow."""

from __future__ import annotations

import math
from functools import cached_property
from typing import ClassVar

import numpy as np

from ..basics.errors import DesignError
from ..basics.spatial import (
    ALONG_X,
    IDENTITY,
    Array,
    angle_between,
    cross,
    dot,
    norm,
    shift,
    vector,
)
from ..basics.text import say
from ..kinematics.closure import Branch, Locked
from ..kinematics.joints import Joint, Poses
from ..kinematics.loop import End, Loop, driven_end, driving_end
from ..kinematics.peaks import extremes
from ..kinematics.topology import ELBOW, Coupler
from ..sources.formulas import HINGED
from .mechanism import Given, Mechanism

#: Folded further, in degrees, no elbow has room for its brackets.
_MOST_BEND = 150.0
#: Shaft distances to try where none is given, over the one in the usual proportion.
_TRIES = (1.0, 0.97, 1.03, 0.94, 1.06, 0.9)
_LENGTHS = ("shaft_distance", "pin_distance", "second_length")


class Hinged(Mechanism):
    lopsided = True
    slowing = 0.28
    formulas = (HINGED,)
    coupler_joint = "revolute"
    gives = ELBOW
    spare = "spare_bend_deg", math.degrees(1)
    #: The number of the pin that the elbow's axis is parallel to.
    parallel_to: ClassVar[int]

    def __init__(self, fork: float, given: Given) -> None:
        super().__init__(fork, given)
        self.second_length = self.inputs["second_length"]
        usual = [round(self.proportions[name] * fork, 1) for name in _LENGTHS]
        # The flat pose keeps its shape while its diagonal keeps its share of the lengths.
        stretch = (fork + self.pin_distance + self.second_length) / (fork + usual[1] + usual[2])
        square = (stretch * math.hypot(usual[0], fork)) ** 2 - fork**2
        likely = math.sqrt(max(square, fork**2))
        tries = [round(likely * factor, 1) for factor in _TRIES]
        faults = []
        for self.shaft_distance in (
            [given["shaft_distance"]] if "shaft_distance" in given else tries
        ):
            faults.append(self._trace())
            if not faults[-1]:
                self.inputs["shaft_distance"] = self.shaft_distance
                return
        reason = say(
            "{fault} With forks of {fork:g} mm, pin_distance {pins:g} mm, second_length "
            "{second:g} mm and shaft_distance {shafts:g} mm would do.",
            fault=faults[0],
            fork=fork,
            **dict(zip(("shafts", "pins", "second"), usual)),
        )
        raise DesignError(next((name for name in _LENGTHS if name in given), _LENGTHS[0]), reason)

    def _trace(self) -> str:
        """Follow the turn from the flat pose. Gives what is wrong with it, if anything."""
        if self.parallel_to == 1:
            start, folded, straight = math.pi / 2, self.pin_distance, self.fork + self.second_length
        else:
            start, folded, straight = 0.0, self.second_length, self.fork + self.pin_distance
        diagonal = math.hypot(self.shaft_distance, self.fork)
        cos = (straight**2 + diagonal**2 - folded**2) / (2 * straight * diagonal)
        if abs(cos) > 1 - 1e-6:
            return say(
                "the linkage cannot be assembled at a shaft angle of {angle:.0f}°.",
                angle=math.degrees(start),
            )
        swing = math.atan2(self.shaft_distance, self.fork) - math.acos(cos)
        seed = ((0.0, start, swing), (swing, start, 0.0))[self.parallel_to - 1]
        try:
            self._branch = Branch(self._residual, lambda _: np.array(seed)[:, None], start)
        except Locked as locked:
            return say(
                "the linkage locks at a shaft angle of {angle:.0f}°.",
                angle=math.degrees(locked.shaft_angle),
            )
        angles = np.radians(np.arange(0, 360, 2))
        bends = np.degrees(self._bend(self.loop(angles)))
        if bends.max() > _MOST_BEND:
            return say(
                "the elbow folds by {bend:.0f}° at a shaft angle of {angle:.0f}°, and no more "
                "than {most:g}° can be built.",
                bend=bends.max(),
                angle=math.degrees(angles[bends.argmax()]),
                most=_MOST_BEND,
            )
        return ""

    def _close(self, unknowns: Array, angles: Array) -> Loop:
        swing1, turned, swing2 = unknowns
        hinge = vector(self.shaft_distance + 0 * angles, 0.0, 0.0)
        return Loop(
            driving_end(self.fork, angles, swing1), driven_end(self.fork, hinge, turned, swing2)
        )

    def elbow(self, loop: Loop) -> Array:
        """The length that is square to both pins leads to it."""
        axis = cross(loop.driving.pin_axis, loop.driven.pin_axis)
        if self.parallel_to == 2:
            return np.asarray(loop.driving.pin + self.pin_distance * axis)
        return np.asarray(loop.driven.pin - self.second_length * axis)

    def _residual(self, unknowns: Array, angles: Array) -> Array:
        loop = self._close(unknowns, angles)
        end: End = loop[self.parallel_to - 1]
        span = (self.elbow(loop) - end.pin) / self.fork
        length = (self.pin_distance, self.second_length)[self.parallel_to - 1] / self.fork
        square = dot(loop.driving.pin_axis, loop.driven.pin_axis)
        return np.array([square, dot(span, end.pin_axis), norm(span) - length])

    def loop(self, angles: Array) -> Loop:
        return self._close(self._branch(angles), angles)

    def _bend(self, loop: Loop) -> Array:
        elbow = self.elbow(loop)
        return angle_between(elbow - loop.driving.pin, loop.driven.pin - elbow)

    @cached_property
    def bends(self) -> tuple[float, float]:
        """The elbow's least and greatest angle out of line."""
        least, greatest = extremes(self._bend(self.traced))
        return max(least, 0.0), greatest

    def container_axis(self, loop: Loop) -> Array:
        return np.asarray((self.elbow(loop) - loop.driving.pin) / self.pin_distance)

    def own_poses(self, loop: Loop) -> Poses:
        inward = (self.elbow(loop) - loop.driven.pin) / self.second_length
        return {self.far_link: self.end_pose(loop.driven, inward)}

    @property
    def far_seat(self) -> Array:
        return IDENTITY

    @property
    def _elbow_seats(self) -> tuple[Array, Array]:
        """On the container and on the far link: at the elbow, with X along its axis."""
        turn = (self.parallel_to - 1) * math.pi / 2
        first = shift(z=self.pin_distance, turn=turn)
        return first, shift(z=self.second_length, turn=math.pi / 2 - turn)

    def coupler(self) -> Coupler:
        return (
            super()
            .coupler()
            ._replace(second_length=self.second_length, bend=self.bends[1], elbow=self._elbow_seats)
        )

    def own_joints(self) -> list[Joint]:
        first, second = (seat @ ALONG_X for seat in self._elbow_seats)
        return [Joint(ELBOW, say("elbow"), "revolute", "container", first, self.far_link, second)]

    def results(self) -> dict[str, float]:
        nearest, furthest = extremes(norm(self.traced.driven.pin - self.traced.driving.pin))
        return {
            **super().results(),
            "pin_distance_min_mm": nearest,
            "pin_distance_max_mm": furthest,
            "bend_min_deg": math.degrees(self.bends[0]),
            "bend_max_deg": math.degrees(self.bends[1]),
        }
