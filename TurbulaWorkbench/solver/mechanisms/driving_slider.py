"""The driving shaft slides towards the driven one and back."""

from __future__ import annotations

from typing import Sequence

from ..formulas import STROKE
from ..kinematics.joints import Joint, Poses
from ..kinematics.loop import Loop
from ..parts.guide import GUIDE, SLIDER, add_slider, guide_reach
from ..parts.kit import Kit
from ..parts.spindle import Hub
from ..spatial import BACK, IDENTITY, Array, shift
from ..text import say
from .straight import Carried


class DrivingSlider(Carried):
    name = "driving-slider"
    title = say("Driving slider")
    formulas = (STROKE,)
    summary = say("Keeps the driven shaft fixed. It needs a sprung chain with large sprockets.")
    family = "1.1.2"
    # A short stroke, because the chain's speed ripple grows with it.
    proportions = {"pin_distance": 1.1}
    drives = ("chain-tensioner",)
    gives = GUIDE.name
    pressure_at = say("slider"), SLIDER

    def loop(self, angles: Array) -> Loop:
        still = super().loop(angles)
        travel = self.shaft_distance - still.driven.hinge[0]
        return Loop(*(end.moved(travel) for end in still))

    def own_poses(self, loop: Loop) -> Poses:
        return {SLIDER: BACK @ shift(loop.driving.hinge[0])}

    def own_joints(self) -> list[Joint]:
        shaft, title = "driving_shaft", say("driving shaft")
        return [Joint(shaft, title, "revolute", SLIDER, IDENTITY, shaft, IDENTITY), GUIDE]

    def add_driving_side(self, kit: Kit, length: float, tail: Sequence[Hub]) -> None:
        add_slider(kit, "driving", 0.0, self.stroke, length, tail)

    def driving_reach(self, kit: Kit) -> float:
        return self.stroke / 2 + guide_reach(kit, self.stroke)
