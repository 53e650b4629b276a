"""The driven shaft slides towards the driving one and back."""

from __future__ import annotations

from ..basics.spatial import BACK, IDENTITY, Array, shift
from ..basics.text import say
from ..kinematics.joints import Joint, Poses
from ..kinematics.loop import Loop
from ..kinematics.topology import GUIDE, SLIDER, Guided, Support
from ..sources.formulas import STROKE
from .straight import Carried


class DrivenSlider(Carried):
    name = "driven-slider"
    title = say("Driven slider")
    formulas = (STROKE,)
    summary = say("Forgives inexact parts and takes any drive. The usual first choice.")
    family = "1.1.1"
    carrier = SLIDER
    gives = GUIDE.name
    pressure_at = say("slider"), SLIDER

    def own_poses(self, loop: Loop) -> Poses:
        return {SLIDER: BACK @ shift(loop.driven.hinge[0])}

    def driven_mount(self) -> Array:
        return IDENTITY

    def own_joints(self) -> list[Joint]:
        return [GUIDE]

    def driven_support(self) -> Support:
        return Guided(self.nearest, self.shaft_distance)
