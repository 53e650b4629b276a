"""What keeps a worm gear motor from turning: its torque arm, and the anchor plate on the housing.

A rubber bush joins the two, so the gearbox's bearings do not fight the housing's. The torque goes
back to the frame through the housing.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

from ...basics.spatial import Array, shift
from ...geometry.solid import At, Solid, cylinder, solid
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, FITTED, HOUSINGS, LATE_HUBS, PRESS, PRESSED, Way
from ...parts.hardware.housing import HOLE_PLAY, housing_for
from ...parts.hardware.screws import Pattern, screws
from ...parts.part import Item, Place
from ...parts.sizes import Sizes
from ...parts.unit import Mount, Unit
from ...standards import (
    PLATES,
    SCREW_LENGTHS,
    SLEEVED_RUBBER,
    STEEL,
    Screw,
    at_least,
    screw_at_least,
)
from ...standards.gear_motors import WormGearbox
from .side_plates import JOINT, eye_plate, side_plate

_HOUSING = "driving_housing"
#: The least radial stiffness of the rubber bush, in N/mm for each mm of its screw.
_BUSH_RATE = 250.0
#: The anchor's screw stays clamped under a moment of so many N·mm for each mm³ of its diameter
#: cubed; and that moment may twist the anchor plate to so many MPa.
_CLAMPED, _TWISTED = 35.0, 50.0


@dataclass(frozen=True)
class TorqueArm:
    """It points along +Y, and is sized for the gearbox's rated torque, in N·mm."""

    sizes: Sizes
    box: WormGearbox
    torque: float
    #: The radius of what turns behind the gearbox, which the key for its screw must pass.
    passed: float

    @property
    def gap(self) -> float:
        """Between the anchor plate and the arm, for the heads of both their screws."""
        return housing_for(self.sizes.bearing).screw.diameter + self.box.screw + 2

    @cached_property
    def _tilting(self) -> float:
        """The moment on the anchor's screw at the gearbox's rated torque, at most, in N·mm."""
        force = self.torque / (2.2 * self.box.centres)
        return force * (self.gap + self.box.screw)

    @cached_property
    def _screw(self) -> Screw:
        return screw_at_least(max(8.0, (self._tilting / _CLAMPED) ** (1 / 3)))

    @property
    def _eye(self) -> float:
        return 1.75 * self._screw.diameter

    @cached_property
    def thickness(self) -> float:
        """Of the arm."""
        twisted = math.sqrt(3 * self._tilting / (2 * self._eye * _TWISTED))
        return at_least(PLATES, max(twisted, 0.75 * self.box.screw))

    @cached_property
    def anchor_thickness(self) -> float:
        """The screw is tapped into the anchor plate, since the portal would cage a nut there."""
        return at_least(PLATES, max(self.thickness, self._screw.diameter))

    @cached_property
    def lever(self) -> float:
        passed = self.box.top, housing_for(self.sizes.bearing).flange, self.passed
        return 5 * math.ceil(max(2.2 * self.box.centres, max(passed) + self._eye + 4) / 5)

    @property
    def compliance(self) -> float:
        """About the shaft, in rad/(N·mm): the bush's, and half as much again for the plates."""
        return 1.5 / (_BUSH_RATE * self._screw.diameter * self.lever**2)

    def _anchor_plate(self, end: float, upright: bool) -> Unit:
        unit, thick, housing = Unit(), self.anchor_thickness, housing_for(self.sizes.bearing)
        bolts = housing.anchor_bolts
        eye = ft.tapped("eye", self._screw, 0.0, thick, At(0, self.lever))
        holes = housing.bore("anchor", thick), *bolts.holes(0.0, thick), eye
        item = eye_plate(
            "Anchor plate", thick, housing.anchor_flange, (0, self.lever, self._eye), *holes
        )
        plate = unit.add(item.name, item, seat=shift(z=end - thick))
        points = "away from the driven shaft" if upright else "up"
        way = Way(HOUSINGS, BACKWARD, level=1, advice=f"Its eye points {points}.")
        taps = bolts.taps_in(_HOUSING)
        unit.join(
            FITTED, plate[holes[0].name], Place(_HOUSING, "outside"), JOINT, play=HOLE_PLAY, way=way
        )
        unit.include(
            screws(
                "Anchor plate screw",
                bolts,
                thick + housing.anchor_thickness,
                Mount(FRAME, shift(z=end)),
                through=[bolts.holes_in(plate.key)],
                into=taps[upright:] + taps[:upright],
                joints=[JOINT],
                backwards=True,
            )
        )
        return unit

    def _arm(self, end: float) -> Unit:
        """With its bush, which a screw clamps on a spacer against the anchor plate."""
        screw, thick, up = self._screw, self.thickness, At(0, self.lever)
        outside, length = 2.5 * screw.diameter, 2 * screw.diameter
        eye = ft.bore("eye", outside, 0.0, thick, up, "H8")
        face = end + self.gap + thick
        unit = side_plate(self.box, "Torque arm", face, -1, thick, (0, self.lever, self._eye), eye)

        def ring(outer: float, long: float) -> tuple[Solid, tuple[ft.Feature, ...]]:
            hole = ft.bore("hole", screw.clearance_hole, 0.0, long)
            shape = solid(cylinder(outer / 2, 0.0, long, bore=hole.radius))
            return shape, (hole, ft.seat("outside", outer, 0.0, long), *ft.ends(0.0, long))

        def at(level: float) -> Array:
            return shift(0, self.lever, level)

        stand = self.gap - (length - thick) / 2
        shape, features = ring(outside, length)
        designation = (
            f"rubber bush in steel sleeves, Ø{outside:g} × {length:g}, for {screw.name}; at least "
            f"{_BUSH_RATE * screw.diameter:g} N/mm across it"
        )
        item = Item("Rubber bush", shape, SLEEVED_RUBBER, features, designation)
        bush = unit.add("Torque arm bush", item, seat=at(end + stand))
        way = Way(PRESS, BACKWARD)
        unit.join(PRESSED, bush["outside"], Place("torque_arm", "eye"), JOINT, way=way)
        shape, features = ring(2 * screw.diameter, stand)
        item = Item("Torque arm spacer", shape, STEEL, features)
        spacer = unit.add(item.name, item, seat=at(end))
        way = Way(LATE_HUBS, BACKWARD, advice="Hold it there with a dab of grease.")
        unit.join(ABUTTING, spacer["front"], Place("anchor_plate", "back"), JOINT, way=way)
        unit.join(ABUTTING, bush["front"], spacer["back"], JOINT)
        unit.include(
            screws(
                "Torque arm bolt",
                Pattern("eye", screw, ((0.0, self.lever),)),
                at_least(SCREW_LENGTHS, length + stand + screw.diameter),
                Mount(FRAME, shift(z=end + stand + length)),
                through=[[bush["hole"]], [spacer["hole"]]],
                into=[Place("anchor_plate", "eye")],
                joints=[JOINT],
                backwards=True,
            )
        )
        return unit

    def build(self, end: float, upright: bool) -> Unit:
        """Behind a housing that ends at z = `end`. If `upright`, it will get a quarter turn."""
        return Unit("", self._anchor_plate(end, upright), self._arm(end))
