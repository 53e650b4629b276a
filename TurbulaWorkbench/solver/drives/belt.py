"""The belt turns the driving shaft itself."""

from __future__ import annotations

import math

from ..geometry import outline as ol
from ..parts.belt import Stage
from ..parts.kit import Kit
from ..parts.spindle import housing_for
from ..spatial import IDENTITY
from ..text import say
from .drive import Drive


class Belt(Drive):
    name = "belt"
    title = say("Belt")
    summary = say("The simplest. The driving shaft turns evenly, so one end may be shaken harder.")

    def add_parts(self, kit: Kit) -> None:
        stage = Stage(self.sizes)
        face = math.ceil(kit.free_depth(stage.right) + stage.motor_length)
        length = face + self.sizes.plate_thickness - kit.wall_front
        self.mechanism.add_driving_side(kit, length, stage.tail())
        bore = [ol.circle(housing_for(self.sizes.bearing).radius)]
        stage.add(kit, IDENTITY, face, bore, "driving_shaft", lambda at: -at)
