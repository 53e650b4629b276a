"""The belt turns the driving shaft itself."""

from __future__ import annotations

import math

from ..basics.spatial import IDENTITY
from ..basics.text import say
from ..construction.connection import FITTED, PULLEYS
from ..construction.drivetrain.belt import REAR_PLATE, Driven, Stage
from ..construction.frame.site import Site
from ..construction.hardware.housing import housing_for
from ..construction.part import Place
from ..construction.unit import Unit
from .drive import Drive, Train


class Belt(Drive):
    name = "belt"
    title = say("Belt")
    summary = say("The simplest. The driving shaft turns evenly, so one end may be shaken harder.")

    def train(self, site: Site, rpm: float) -> Train:
        stage, thickness = Stage(self.sizes, rpm), self.sizes.plate_thickness
        face = math.ceil(site.free_depth(stage.right) + stage.depth)
        length = face + thickness - site.wall_front
        bore = housing_for(self.sizes.bearing).bore("Driving", thickness)
        unit = Unit(
            "",
            self.mechanism.driving_side(site, length, stage.tail(when=PULLEYS)),
            stage.build(Driven("driving_shaft", IDENTITY, lambda at: -at), face, [bore]),
        )
        ends = Place("driving_housing", "outside"), Place(REAR_PLATE, bore.name)
        unit.join(FITTED, *ends, "driving_shaft")
        return Train(unit, stage)
