"""What the mechanisms with a straight container share."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Callable, Sequence

import numpy as np

from ..basics.errors import DesignError
from ..basics.spatial import Array, Scalar, Vector, angle_between, norm
from ..basics.text import say
from ..kinematics.closure import Branch
from ..kinematics.loop import Loop, Parallel
from ..kinematics.peaks import Pressure
from .mechanism import Given, Mechanism


class Rigid(Mechanism):
    """Parallel shafts and a rigid container, so that the distance of the hinges must give."""

    def __init__(self, fork: float, given: Given) -> None:
        super().__init__(fork, given)
        self.nearest = math.sqrt(self.pin_distance**2 + 2 * fork**2)
        self.shaft_distance = math.sqrt(self.pin_distance**2 + 2 * fork * self.pin_distance)
        self.stroke = self.shaft_distance - self.nearest
        self.mean_distance = self.nearest + self.stroke / 2

    def tilt(self, state: Parallel) -> Scalar:
        """How far the line of hinge centres is raised."""
        return 0.0

    @cached_property
    def _branch(self) -> Branch:
        def residual(t: Array, angles: Array) -> Array:
            state = Parallel(self.pin_distance / self.fork, t[0])
            return np.asarray(state.shaft_angle - self.tilt(state) - angles)[None]

        return Branch(residual, lambda angles: angles[None], everywhere=True)

    def loop(self, angles: Array) -> Loop:
        state = Parallel(self.pin_distance / self.fork, self._branch(angles)[0])
        return state.loop(self.fork, self.tilt(state))


def require_long_container(mechanism: Mechanism) -> None:
    fork, pins = mechanism.fork, mechanism.pin_distance
    if not 1.005 * fork <= pins <= 3 * fork:
        reason = say(
            "{pins:g} mm must be longer than fork_length ({fork:g} mm), from 1.005 to 3 times as "
            "long; with equal lengths nothing slides, which is the base mechanism. {good:g} mm "
            "would do.",
            pins=pins,
            fork=fork,
            good=round(mechanism.proportions["pin_distance"] * fork, 1),
        )
        raise DesignError("pin_distance", reason)


class Carried(Rigid):
    """Group 1: a slider, rocker or crank carries one of the shafts."""

    proportions = {"pin_distance": 1.2}
    bulk = 0.95
    #: Where the pressure angle acts, and on which link's parts it is shown.
    pressure_at: tuple[str, str]
    pressure_note = ""

    def __init__(self, fork: float, given: Given) -> None:
        super().__init__(fork, given)
        require_long_container(self)

    def path(self, loop: Loop) -> Vector:
        """The direction in which the carried hinge can move."""
        return (1.0, 0.0, 0.0)

    def stroke_curve(self, loop: Loop) -> Array:
        return norm(loop.driven.hinge - loop.driving.hinge)

    def pressures(self, parts_on: Callable[[str], Sequence[str]]) -> list[Pressure]:
        def degrees(angles: Array) -> Array:
            loop = self.loop(angles)
            angle = angle_between(loop.driven.hinge - loop.driving.hinge, self.path(loop))
            return np.asarray(np.degrees(np.minimum(angle, math.pi - angle)))

        where, link = self.pressure_at
        return [Pressure(where, tuple(parts_on(link)), degrees, self.pressure_note)]

    def results(self) -> dict[str, float]:
        return {
            **super().results(),
            "shaft_distance_min_mm": self.nearest,
            "stroke_mm": self.stroke,
        }
