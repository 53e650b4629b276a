"""The driving shaft slides towards the driven one and back."""

from __future__ import annotations

from typing import Sequence

from ..basics.spatial import BACK, IDENTITY, Array, shift
from ..basics.text import say
from ..construction.frame.guide import GUIDE, SLIDER, Guide
from ..construction.frame.site import Site
from ..construction.hardware.spindle import Hub
from ..construction.unit import Unit
from ..kinematics.joints import Joint, Poses
from ..kinematics.loop import Loop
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

    def driving_side(self, site: Site, length: float, tail: Sequence[Hub]) -> Unit:
        return Guide(site, "driving", 0.0, self.stroke).build(length, tail)

    def driving_reach(self, site: Site) -> float:
        return self.stroke / 2 + Guide(site, "driving", 0.0, self.stroke).reach
