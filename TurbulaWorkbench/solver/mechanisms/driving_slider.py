"""The driving shaft slides towards the driven one and back."""

from __future__ import annotations

from ..basics.spatial import BACK, IDENTITY, Array, shift
from ..basics.text import say
from ..kinematics.joints import Joint, Poses
from ..kinematics.loop import Loop
from ..kinematics.topology import GUIDE, SLIDER, Guided, Support
from ..sources.formulas import STROKE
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
    slowing = 0.27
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

    def driving_support(self) -> Support:
        return Guided(0.0, self.stroke)
