"""The container and a short link, joined by a hinge."""

from __future__ import annotations

from ..parts.container import Vessel, add_crosshead, add_single
from ..parts.elbow import Elbow
from ..parts.kit import Kit
from ..text import say
from .hinged import Hinged


class HingedLink(Hinged):
    name = "hinged-link"
    title = say("Hinged link")
    summary = say("Fixed shafts and pin joints alone, for dusty work. It moves lopsidedly.")
    family = "2.2.2"
    proportions = {"pin_distance": 1.3, "second_length": 0.4, "shaft_distance": 2.05}
    far_link = "short_link"
    pace = 0.7
    bulk = 1.4
    parallel_to = 2

    def _setback(self, vessel: Vessel) -> float:
        return Elbow(vessel, self.bends[1]).setback_from_link(self.second_length)

    def natural_length(self, vessel: Vessel) -> float:
        inside = self.pin_distance - self._setback(vessel) - vessel.end_thickness
        return max(inside, 0) + self.overhang(vessel)

    def add_container(self, kit: Kit, vessel: Vessel, length: float) -> None:
        elbow, setback = Elbow(vessel, self.bends[1]), self._setback(vessel)
        add_single(kit, vessel, length, self.pin_distance - setback)
        add_crosshead(kit, vessel, self.far_link)
        first, second = self.elbow_seats
        elbow.add_cheeks(kit, first, setback)
        elbow.add_tongue(kit, self.far_link, second, self.second_length - vessel.boss)
        elbow.add_pin(kit, first, self.far_link, second)
