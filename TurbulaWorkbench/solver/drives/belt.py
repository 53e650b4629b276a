"""The belt turns the driving shaft itself."""

from __future__ import annotations

import math

from ..basics.spatial import IDENTITY, Array
from ..basics.text import say
from ..parts.connection import FITTED, LATE_HUBS
from ..parts.hardware.flange_units import reach
from ..parts.hardware.housing import HOLE_PLAY, housing_for
from ..parts.hardware.spindle import Carrier
from ..parts.part import Place, key_of
from ..parts.site import DriveSite
from ..parts.unit import Setting, Unit
from ..standards import FLANGE_UNITS, FlangeUnit
from .belted import Belted
from .drive import Transmission
from .parts.belt_stage import Driven
from .setting import BEFORE_DRILLING, Built


class Belt(Belted):
    name = "belt"
    title = say("Belt")
    summary = say("The simplest. The driving shaft turns evenly, so one end may be shaken harder.")
    input_shaft = "driving_shaft"

    @property
    def _flange_unit(self) -> FlangeUnit | None:
        """None past the largest. The shaft's housing then stands on the front plate alone."""
        return FLANGE_UNITS.get(self.sizes.shaft_diameter)

    def keep_out(self) -> tuple[float, complex]:
        return reach(self._flange_unit) if self._flange_unit else 0.0, -1j

    def train(self, site: DriveSite) -> Unit:
        stage, thickness = self.stage, self.sizes.mount_thickness
        face = math.ceil(site.free_depth(stage.right) + stage.depth)
        rear = Carrier(key_of(site.bracket), face, face + thickness)
        if self._flange_unit:
            pulley = stage.pulley(LATE_HUBS, set_screw=True)
            shaft = site.between_plates(rear, rear.other + stage.standoff, [pulley])
        else:
            shaft = site.driving_shaft(rear.other - site.front, stage.tail(when=LATE_HUBS))
            hole = housing_for(self.sizes.bearing).bore("Driving", thickness)
            (opening,) = shaft.want(rear.part, hole)
            housing = Place("driving_housing", "outside")
            shaft.join(FITTED, housing, opening, "driving_shaft", play=HOLE_PLAY)
        driven = Driven("driving_shaft", IDENTITY, lambda at: -at)
        return Unit("", shaft, stage.build(site, driven, face))

    def settings(self, built: Built) -> list[Setting]:
        reading = max(100 * math.tan(math.radians(built.angle_tolerance)), 0.01)
        text = (
            "Clamp a dial gauge to the driving clevis, and sweep the front plate on a circle 100 "
            "mm across. Shift and shim the stand until the readings on opposite sides agree within "
            f"{reading:.2f} mm: the driving shaft is then square to that plate."
            if self._flange_unit
            else f"Shift and shim it until the driving housing passes with {HOLE_PLAY / 2:g} mm "
            "all round."
        )
        return [Setting(f"{BEFORE_DRILLING} {text}", (built.stand, "driving_shaft"))]

    def forces(self, angles: Array, torque: Array, input_torque: Array) -> Transmission:
        forces = super().forces(angles, torque, input_torque)
        return forces if self._flange_unit else forces._replace(propped=())
