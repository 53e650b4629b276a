"""Pin 2 slides in two guides along the container."""

from __future__ import annotations

from ..basics.spatial import ALONG_Y, shift
from ..basics.text import say
from ..kinematics.joints import Joint
from .sliding import Sliding


class PinInSlot(Sliding):
    name = "pin-in-slot"
    title = say("Pin in slot")
    summary = say("Forgives inexact parts with no link more than the classic. Its slots wear.")
    family = "2.1.3"
    bulk = 1.1
    gives = "pin2"
    coupler_joint = "pin-in-slot"

    def own_joints(self) -> list[Joint]:
        slot, pin = shift(z=self.pin_distance) @ ALONG_Y, shift(self.fork) @ ALONG_Y
        return [Joint("pin2", say("pin 2"), "pin-in-slot", "container", slot, "driven_fork", pin)]
