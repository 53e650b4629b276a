"""Two containers, of which one slides in a sleeve on the other."""

from __future__ import annotations

from ..parts.container import Vessel, add_twins
from ..parts.kit import Kit
from ..parts.slides import SLIDE, add_sleeve, sleeve_radius
from ..text import say
from .sliding import Telescoping


class TwinTelescopic(Telescoping):
    name = "twin-telescopic"
    title = say("Twin telescopic")
    summary = say("Two charges at once, kept apart, on fixed shafts.")
    family = "2.1.1"
    far_link = "second_container"

    def _ends(self, vessel: Vessel) -> tuple[float, float]:
        """How far each reaches from its pin. The second is the longer, to be guided well."""
        between = self.pin_distance - vessel.sizes.end_gap
        first = round(0.3 * between)
        return first, between - first

    def fork_half_width(self, vessel: Vessel) -> float:
        return vessel.half_width(sleeve_radius(vessel))

    def natural_length(self, vessel: Vessel) -> float:
        return sum(self._ends(vessel)) + 2 * (self.overhang(vessel) - vessel.end_thickness)

    def add_container(self, kit: Kit, vessel: Vessel, length: float) -> None:
        ends = self._ends(vessel)
        add_twins(kit, vessel, self.far_link, length, ends, [SLIDE])
        add_sleeve(kit, vessel, self.far_link, ends, self.pin_distance, self.stroke)
