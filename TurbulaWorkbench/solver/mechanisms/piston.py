"""A rod from pin 2 slides in the end of the container."""

from __future__ import annotations

from ..basics.text import say
from .sliding import Telescoping


class Piston(Telescoping):
    name = "piston"
    title = say("Piston")
    summary = say("One container on fixed shafts, with a small slide outside it.")
    family = "2.1.2"
    bulk = 1.3
    reach = 0.3
    far_link = "rod"
