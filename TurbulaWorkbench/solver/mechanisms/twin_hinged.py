"""Two containers joined by a hinge."""

from __future__ import annotations

from ..basics.text import say
from ..construction.tumbler.container import GROUP, twins
from ..construction.tumbler.fork import Fork
from ..construction.tumbler.vessel import Vessel
from ..construction.unit import Unit
from .hinged import Hinged


class TwinHinged(Hinged):
    name = "twin-hinged"
    title = say("Twin hinged")
    summary = say("Two small charges, shaken hard and unevenly, with no slide. It is bulky.")
    family = "2.2.1"
    proportions = {"pin_distance": 0.55, "second_length": 1.0, "shaft_distance": 2.05}
    takes_jar = False
    far_link = "second_container"
    pace = 0.35
    slowing = 0.36
    bulk = 1.4
    parallel_to = 1

    def _setback(self, vessel: Vessel) -> float:
        return self.elbow_of(vessel).setback_of_twins()

    def natural_length(self, vessel: Vessel) -> float:
        inside = self._setback(vessel) + vessel.end_thickness
        reaches = (max(length - inside, 0) for length in (self.pin_distance, self.second_length))
        return sum(reaches) + 2 * self.overhang(vessel)

    def container(self, vessel: Vessel, fork: Fork, length: float) -> Unit:
        setback = self._setback(vessel)
        ends = self.pin_distance - setback, self.second_length - setback
        return Unit(
            GROUP,
            twins(vessel, fork, self.far_link, length, ends),
            self.elbow_of(vessel).build(*self.elbow_mounts, (setback, setback), on_tube=True),
        )
