"""The driven shaft circles an axis level with the driving one."""

from __future__ import annotations

import numpy as np

from ..basics.spatial import Scalar
from ..basics.text import say
from ..kinematics.loop import Parallel
from ..sources.formulas import CRANK, STROKE
from .armed import Armed
from .mechanism import Given


class Crank(Armed):
    name = "crank"
    title = say("Crank")
    formulas = (
        STROKE,
        CRANK,
    )
    summary = say("For study: it can stall or turn back at each of its eight dead centres.")
    family = "1.2.2"
    fallback = "vertical-rocker"
    slowing = 0.38
    carrier = "carrying_crank"
    arm_title = "Carrying crank"
    pressure_at = say("crank"), carrier
    pressure_note = say(
        "These are its dead centres, eight a turn, where only inertia carries it on. "
        "The vertical rocker has none."
    )

    def __init__(self, fork: float, given: Given) -> None:
        super().__init__(fork, given)
        self.arm, self.depth = self.stroke / 2, 0.0
        # It has no travel to spare, so at its dead centres its joints' play takes up the errors.
        self.dead_radius = self.arm

    def tilt(self, state: Parallel) -> Scalar:
        """The crank's angle κ has tan(κ/2) = q·tan 2t, which is smooth at the dead centres.

        It turns the way the driven shaft does, whose bearings drag it along.
        """
        half = np.cos(2 * state.t) + 0.5j * (state.k + 2) / np.sqrt(state.k + 1) * np.sin(
            2 * state.t
        )
        return np.asarray(np.angle(self.mean_distance + self.arm * half / half.conjugate()))

    def results(self) -> dict[str, float]:
        return {**super().results(), "crank_radius_mm": self.arm}
