"""Two containers joined by a hinge."""

from __future__ import annotations

from ..basics.text import say
from .hinged import Hinged


class TwinHinged(Hinged):
    name = "twin-hinged"
    title = say("Twin hinged")
    summary = say("Two small charges, shaken hard and unevenly, with no slide. It is bulky.")
    family = "2.2.1"
    proportions = {"pin_distance": 0.55, "second_length": 1.0, "shaft_distance": 2.05}
    containers = 2
    far_link = "second_container"
    pace = 0.35
    slowing = 0.36
    bulk = 1.4
    parallel_to = 1
