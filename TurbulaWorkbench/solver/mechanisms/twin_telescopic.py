"""Two containers, of which one slides in a sleeve on the other."""

from __future__ import annotations

from ..basics.text import say
from .sliding import Telescoping


class TwinTelescopic(Telescoping):
    name = "twin-telescopic"
    title = say("Twin telescopic")
    summary = say("Two charges at once, kept apart, on fixed shafts.")
    family = "2.1.1"
    containers = 2
    far_link = "second_container"
