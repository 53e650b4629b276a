"""Two containers joined by a hinge."""

from __future__ import annotations

from ..parts.container import Vessel, add_twins
from ..parts.elbow import Elbow
from ..parts.kit import Kit
from ..text import say
from .hinged import Hinged


class TwinHinged(Hinged):
    name = "twin-hinged"
    title = say("Twin hinged")
    summary = say("Two small charges, shaken hard and unevenly, with no slide. It is bulky.")
    family = "2.2.1"
    proportions = {"pin_distance": 0.8, "second_length": 0.8, "shaft_distance": 2.18}
    far_link = "second_container"
    pace = 0.4
    bulk = 1.4
    parallel_to = 1

    def _setback(self, vessel: Vessel) -> float:
        return Elbow(vessel, self.bends[1]).setback_of_twins()

    def natural_length(self, vessel: Vessel) -> float:
        inside = self._setback(vessel) + vessel.end_thickness
        reaches = (max(length - inside, 0) for length in (self.pin_distance, self.second_length))
        return sum(reaches) + 2 * self.overhang(vessel)

    def add_container(self, kit: Kit, vessel: Vessel, length: float) -> None:
        elbow, setback = Elbow(vessel, self.bends[1]), self._setback(vessel)
        ends = self.pin_distance - setback, self.second_length - setback
        add_twins(kit, vessel, self.far_link, length, ends)
        first, second = self.elbow_seats
        elbow.add_cheeks(kit, first, setback)
        elbow.add_tongue(kit, self.far_link, second, setback, on_tube=True)
        elbow.add_pin(kit, first, self.far_link, second)
