"""A worm gear motor that rides on the driving shaft, with the locking disc.

Along the shaft: the housing with the anchor plate on its tail, the torque arm, the gearbox, the
plate for the locking pin, and the disc. The shaft alone carries the gearbox.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Sequence

import numpy as np

from ...basics.spatial import Array, Scalar, shift, whole_turn
from ...geometry import outline as ol
from ...geometry.solid import At, Piece, Prism, Solid, Turned, cylinder, solid
from ...parts import feature as ft
from ...parts import lock
from ...parts.connection import (
    BACKWARD,
    BENCH,
    LATE_HUBS,
    RUNNING,
    TAIL_HUBS,
    Way,
)
from ...parts.hardware.housing import housing_for
from ...parts.hardware.keys import hub_radius, keyed_bore
from ...parts.hardware.screws import tap_room
from ...parts.hardware.spindle import Hub, collar_radius
from ...parts.part import Item, Place, key_of
from ...parts.sizes import Sizes
from ...parts.unit import Unit
from ...standards import (
    KEY_LENGTHS,
    KEY_PRESSURE,
    PLATES,
    SHAFT_STEEL,
    STEEL,
    Key,
    at_least,
    at_most,
    key_for,
)
from ...standards.gear_motors import WormGearbox
from ..gear_motor import Running
from .side_plates import JOINT, SIDES, side_bolts, side_plate
from .torque_arm import TorqueArm

HOLLOW_SHAFT, DISC = "Motor shaft", "Locking disc"
_LOCK_PLATE = "Lock plate"
_SPIGOT = 2.0
#: The notch factors of the step and the keyway in the gearbox's seat: in bending, and in torsion.
_NOTCHED = 2.3, 1.6
_GRAVITY = 9.81


def _moved(unit: Unit, by: Array) -> Unit:
    for part in unit.parts:
        part.seat = by @ part.seat
    return unit


@dataclass(frozen=True)
class Worm:
    """Levels count backwards from the end of the driving shaft's housing. It is laid out with the
    motor towards +X and the torque arm up, and may then be stood `upright` by a quarter turn."""

    sizes: Sizes
    running: Running
    upright: bool = False

    @property
    def box(self) -> WormGearbox:
        box: WormGearbox = self.running.unit.box
        return box

    @property
    def key(self) -> Key:
        return key_for(self.box.bore)

    @property
    def _key_length(self) -> float:
        return at_most(KEY_LENGTHS, self.box.hub_length - 10)

    @property
    def _hub(self) -> float:
        """The outer radius of all that lies on the gearbox's seat."""
        return hub_radius(self.box.bore, self.key)

    @cached_property
    def arm(self) -> TorqueArm:
        rated = 1e3 * self.running.unit.gear.torque_nm
        return TorqueArm(self.sizes, self.box, rated, self._disc_radius)

    @property
    def middle(self) -> float:
        return self.arm.gap + self.arm.thickness + self.box.face

    @property
    def ahead(self) -> float:
        """How far the motor bulges forward of the housing's end."""
        return self.running.unit.motor.diameter / 2 - self.middle

    @property
    def reach(self) -> float:
        """From the shaft towards +X, with the air for its fan."""
        if self.upright:
            return max(self.box.bottom, self.box.centres + self.running.unit.motor.diameter / 2)
        return self.box.motor_at + self.running.motor_length + self.running.air

    @cached_property
    def _lock_circle(self) -> float:
        """The pin passes the spigot, and the screws' heads half a step of its holes away."""
        pin, hole = lock.pin_diameter(self.sizes), lock.wheel_hole(self.sizes)
        spaced = (hole + 3) / (2 * math.sin(math.pi / lock.HOLES))
        circle = math.ceil(max(self.box.spigot / 2 + pin / 2 + 3, self._hub + hole / 2 + 1, spaced))
        screw = cmath.rect(self.box.bolt_circle / 2, math.pi / lock.HOLES)
        while abs(circle - screw) < (side_bolts(self.box, 1).size.head + pin) / 2 + 1:
            circle += 1
        return circle

    @property
    def _disc_radius(self) -> float:
        return self._lock_circle + math.ceil(lock.wheel_hole(self.sizes) / 2) + 3

    @property
    def fits(self) -> bool:
        """Whether the motor passes beside the disc and the anchor plate."""
        beside = housing_for(self.sizes.bearing).anchor_flange <= self.box.motor_at - 8
        turning = self._disc_radius + self.sizes.clearance <= self.box.motor_at
        return turning and (beside or self.ahead < -self.arm.gap)

    def across(self, torque: Scalar) -> Array:
        """The force on the shaft, in N: the arm's, for a torque in N·mm and for the motor that
        may hang to one side, and the weight of it all."""
        aside = self.box.motor_at + self.running.motor_length / 2
        hanging = self.running.unit.motor.brake_mass * _GRAVITY * aside
        return np.asarray(
            (np.abs(torque) + hanging) / self.arm.lever + self.running.mass * _GRAVITY
        )

    def seat_stress(self, torque: float) -> float:
        """The amplitude in the shaft, where it is turned down for the gearbox, in MPa."""
        weight = self.running.mass * _GRAVITY
        arm = (float(self.across(torque)) - weight) * (self.arm.gap + self.arm.thickness / 2)
        bending, torsion = _NOTCHED[0] * (arm + weight * self.middle), _NOTCHED[1] * torque
        return math.sqrt(bending**2 + 0.75 * torsion**2) / (math.pi / 32 * self.box.bore**3)

    def _keyed(self, torque: float) -> float:
        """The pressure on a key, times its bearing length."""
        return 2 * torque / (self.box.bore * (self.key.height - self.key.shaft_depth))

    def key_pressure(self, torque: float) -> float:
        return self._keyed(torque) / (self._key_length - self.key.width)

    def _sleeve(self, steps: Sequence[tuple[float, float]]) -> tuple[Solid, tuple[ft.Feature, ...]]:
        """Of these lengths and radii, keyed on the seat."""
        bore, half, length = self.box.bore / 2, self.key.width / 2, sum(step[0] for step in steps)
        edge = math.sqrt(bore**2 - half**2) - 0.1
        keyway = Prism(ol.rectangle(edge, -half, bore + self.key.hub_depth, half), 0.0, length)
        body = Turned(0.0, tuple((each, radius, bore) for each, radius in steps))
        return Solid((body,), (keyway,)), keyed_bore(self.box.bore, self.key, length)

    def _spacer(self) -> Hub:
        """It holds the rear bearing's inner ring, over the shaft's step."""
        length, bore = self.middle - self.box.hub_length / 2, self.box.bore
        wide = max(collar_radius(self.sizes), self._hub)
        # Its wide end must miss the outer ring.
        wide = min(wide, collar_radius(self.sizes) + 1)
        body = Turned(0.0, ((5.0, wide, bore / 2), (length - 5, min(wide, self._hub), bore / 2)))
        features = ft.bore("bore", bore, 0.0, length, fit="H11"), *ft.ends(0.0, length)
        item = Item("Gearbox spacer", solid(body), STEEL, features)
        return Hub(
            item.name, item, length, when=TAIL_HUBS, bore=bore, anchored=self.arm.anchor_thickness
        )

    @cached_property
    def _hollow_shaft(self) -> Hub:
        box = self.box
        inside = box.hub_length / 2 + box.face
        shape, features = self._sleeve(
            [(inside, self._hub), (box.hub_length - inside, self._hub + 2)]
        )
        features = (*features, ft.face("collar", inside, -1))
        designation = f"hollow, Ø{box.bore:g} × {box.hub_length:g}, comes with the motor"
        item = Item(HOLLOW_SHAFT, shape, SHAFT_STEEL, features, designation)
        return self._keyed_hub(item, box.hub_length, self._key_length)

    def _keyed_hub(self, item: Item, length: float, key_length: float) -> Hub:
        """It goes on late, to leave the way free for the pivot stand."""
        return Hub(item.name, item, length, 0.0, when=LATE_HUBS, bore=self.box.bore, key=key_length)

    def _disc(self) -> Hub:
        """Its key takes what the brake holds."""
        box, sizes = self.box, self.sizes
        bearing = max(self._keyed(1e3 * sizes.brake) / KEY_PRESSURE, 4)
        key = at_least(KEY_LENGTHS, bearing + self.key.width)
        passed = box.face + self.arm.thickness + box.screw + sizes.clearance
        start = math.ceil(passed - box.hub_length / 2)
        thick = at_least(PLATES, max(5.0, lock.pin_diameter(sizes) / 2))
        # Its key lies at its middle, and is laid in behind the lock plate.
        covered = math.ceil(box.face + self.arm.thickness - box.hub_length / 2 + 1)
        behind = max(key + 2 * covered - start - thick, 0.0)
        shape, features = self._sleeve(
            [(start, self._hub), (thick, self._disc_radius), (behind, self._hub)]
        )
        spots = (cmath.rect(self._lock_circle, turn) for turn in whole_turn(lock.HOLES).tolist())
        size, note = lock.wheel_hole(sizes), "one in line with the keyway"
        holes = [
            ft.bore(f"lock hole {n}", size, start, start + thick, At(at.real, at.imag), note=note)
            for n, at in enumerate(spots, 1)
        ]
        shape = Solid(shape.adds, (*shape.cuts, *ft.cuts(*holes)))
        item = Item(DISC, shape, STEEL, (*features, *holes))
        return self._keyed_hub(item, start + thick + behind, key)

    def tail(self) -> list[Hub]:
        return [self._spacer(), self._hollow_shaft, self._disc()]

    def _taps(self, side: int) -> list[ft.Feature]:
        bolts = side_bolts(self.box, side)
        depth = self.box.thread_length + tap_room(bolts.size)
        return bolts.taps(*sorted((side * self.box.face, side * (self.box.face - depth))))

    def _body(self) -> Item:
        """About its middle."""
        box, run, bore = self.box, self.running, self._hub + 0.5
        half = box.width / 2
        outline = ol.rectangle(-box.half_length, -box.bottom, box.half_length, box.top, 4)
        # Z of the worm points away from the motor.
        worm = At(0, box.centres, 0, "x", math.pi)
        neck = min(half, box.bottom - box.centres) - 5, box.motor_at - box.half_length - 8
        bell = (8.0, math.floor(run.unit.motor.diameter / 3), 0.0), (neck[1], neck[0], 0.0)
        cowl, *motor = run.envelope(-box.motor_at, worm, -1)
        pieces: list[Piece] = [Prism(outline, -half, half, (ol.circle(bore),)), cowl, *motor]
        pieces.append(Turned(-box.motor_at, bell, worm))
        features = [*self._taps(-1), *self._taps(1)]
        cuts = ft.cuts(*features)
        for way, side in SIDES.items():
            low, high = sorted((way * half, way * box.face))
            pieces.append(cylinder(box.boss / 2, low, high, bore=bore))
            low, high = sorted((way * box.face, way * (box.face + _SPIGOT)))
            pieces.append(cylinder(box.spigot / 2, low, high, bore=self._hub + 3))
            features.append(ft.seat(f"{side} spigot", box.spigot, low, high))
        # All else keeps out of the air that its fan draws.
        hulls = [hull for piece in pieces for hull in piece.hulls()]
        hulls[1] = hulls[1]._replace(z0=hulls[1].z0 - run.air)
        shape = Solid(tuple(pieces), cuts, tuple(hulls))
        mounting = (
            f"hollow shaft Ø{box.bore:g}; tapped holes {side_bolts(box, 1).size.name} on "
            f"Ø{box.bolt_circle:g} on either side, and no output flange; oil for mounting with the "
            + ("worm upright and the motor on top" if self.upright else "worm below the shaft")
        )
        hollow = self._hollow_shaft.item
        material = run.material(shape.volume, hollow.solid.volume * hollow.material.density * 1e-9)
        features += ft.ends(-box.face, box.face)
        return Item(run.name, shape, material, tuple(features), run.designation(mounting), run.note)

    def build(self, end: float) -> Unit:
        """All that does not turn, behind a housing that ends at z = `end`."""
        unit = Unit("Drive", self.arm.build(end, self.upright))
        body = unit.add("Motor", self._body(), seat=shift(z=end + self.middle))
        way = Way(BENCH, BACKWARD, advice="It comes so: there is nothing to do.")
        unit.join(RUNNING, Place(key_of(HOLLOW_SHAFT), "collar"), body["back"], JOINT, way=way)
        return _moved(unit, shift(turn=math.pi / 2 * self.upright))

    def wheel(self, train: Unit) -> lock.Wheel:
        parts = {part.key: part for part in train.parts}
        disc, seat = parts[key_of(DISC)], parts["motor"].seat @ shift(z=self.box.face)
        face = seat[2, 3]
        pin, radius = lock.pin_diameter(self.sizes), self._disc_radius
        rest, _ = lock.parking(self.sizes, radius)

        def drilled(holes: Sequence[ft.Feature]) -> Unit:
            wide, eye = self._lock_circle + pin / 2 + 4, (rest.real, rest.imag, pin / 2 + 5)
            thick = self.arm.thickness
            unit = side_plate(self.box, _LOCK_PLATE, face, 1, thick, eye, *holes, radius=wide)
            return _moved(unit, seat @ shift(z=-face))

        hole = disc.item.feature("lock hole 1")
        depth = disc.seat[2, 3] + hole.end - face
        plate = lock.Plate(key_of(_LOCK_PLATE), seat, self.arm.thickness, depth, drilled)
        return lock.Wheel(disc, "disc", radius, self._lock_circle, hole.start, plate)
