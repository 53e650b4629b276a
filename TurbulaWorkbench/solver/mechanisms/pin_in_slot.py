"""Pin 2 slides in two guides along the container."""

from __future__ import annotations

from ..kinematics.joints import Joint
from ..parts.container import Vessel, add_container, add_trunnions
from ..parts.kit import Kit
from ..parts.slides import Slots
from ..spatial import ALONG_Y, IDENTITY, shift
from ..text import say
from .sliding import Sliding


class PinInSlot(Sliding):
    name = "pin-in-slot"
    title = say("Pin in slot")
    summary = say("Forgives inexact parts with no link more than the classic. Its slots wear.")
    family = "2.1.3"
    bulk = 1.1
    gives = "pin2"

    def own_joints(self) -> list[Joint]:
        slot, pin = shift(z=self.pin_distance) @ ALONG_Y, shift(self.fork) @ ALONG_Y
        return [Joint("pin2", say("pin 2"), "pin-in-slot", "container", slot, "driven_fork", pin)]

    def fork_half_width(self, vessel: Vessel) -> float:
        return vessel.half_width(Slots(vessel).face - vessel.sizes.gap)

    def natural_length(self, vessel: Vessel) -> float:
        return super().natural_length(vessel) + self.stroke

    def add_container(self, kit: Kit, vessel: Vessel, length: float) -> None:
        near, far = self.pin_distance, self.pin_distance + self.stroke
        slots = Slots(vessel)
        add_container(
            kit, vessel, "container", IDENTITY, length, slots.end(far), (length - far) / 2
        )
        add_trunnions(kit, vessel, 1, "container", IDENTITY)
        slots.add(kit, near, far)
