"""The container and a short link, joined by a hinge."""

from __future__ import annotations

from ..basics.text import say
from .hinged import Hinged


class HingedLink(Hinged):
    name = "hinged-link"
    title = say("Hinged link")
    summary = say("Fixed shafts and pin joints alone, for dusty work. It moves lopsidedly.")
    family = "2.2.2"
    proportions = {"pin_distance": 1.3, "second_length": 0.4, "shaft_distance": 2.05}
    far_link = "short_link"
    pace = 0.5
    bulk = 1.4
    parallel_to = 2
