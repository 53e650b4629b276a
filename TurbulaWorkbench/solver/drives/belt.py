"""The belt turns the driving shaft itself."""

from __future__ import annotations

import math

from ..basics.spatial import IDENTITY
from ..basics.text import say
from ..parts.connection import FITTED, LATE_HUBS
from ..parts.hardware.housing import housing_for
from ..parts.part import Place, key_of
from ..parts.site import DriveSite
from ..parts.unit import Unit
from .belted import Belted
from .parts.belt_stage import Driven


class Belt(Belted):
    name = "belt"
    title = say("Belt")
    summary = say("The simplest. The driving shaft turns evenly, so one end may be shaken harder.")
    input_shaft = "driving_shaft"

    def train(self, site: DriveSite) -> Unit:
        stage, thickness = self.stage, self.sizes.mount_thickness
        face = math.ceil(site.free_depth(stage.right) + stage.depth)
        length = face + thickness - site.front
        bore = housing_for(self.sizes.bearing).bore("Driving", thickness)
        unit = Unit(
            "",
            site.driving_shaft(length, stage.tail(when=LATE_HUBS)),
            stage.build(site, Driven("driving_shaft", IDENTITY, lambda at: -at), face, [bore]),
        )
        ends = Place("driving_housing", "outside"), Place(key_of(site.bracket), bore.name)
        unit.join(FITTED, *ends, "driving_shaft")
        return unit
