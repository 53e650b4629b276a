"""A worm gear motor that rides on the driving shaft, with its torque arm and the locking disc.

Along the shaft: the housing with the anchor plate on its tail, the torque arm, the gearbox, the
plate for the locking pin, and the disc. The shaft alone carries the gearbox, and a rubber bush
joins the arm to the anchor plate, so the gearbox's bearings do not fight the housing's. Its torque
goes back to the frame through the housing.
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
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts import lock
from ...parts.connection import (
    ABUTTING,
    BACKWARD,
    BENCH,
    FITTED,
    FORWARD,
    HOUSINGS,
    LATE_HUBS,
    PRESS,
    PRESSED,
    RUNNING,
    TAIL_HUBS,
    Way,
)
from ...parts.hardware.housing import housing_for
from ...parts.hardware.keys import hub_radius, keyed_bore
from ...parts.hardware.screws import Pattern, nut, screws, tap_room, through_nut
from ...parts.hardware.spindle import Hub, collar_radius
from ...parts.part import Item, Place, key_of
from ...parts.sizes import Sizes
from ...parts.unit import Mount, Unit
from ...standards import (
    KEY_LENGTHS,
    KEY_PRESSURE,
    NUTS,
    PLATES,
    RUBBER,
    SHAFT_STEEL,
    STEEL,
    Key,
    Screw,
    at_least,
    at_most,
    key_for,
    screw_at_least,
)
from ...standards.gear_motors import WormGearbox
from ..gear_motor import Running

JOINT = "driving_shaft"
HOLLOW_SHAFT, DISC = "Motor shaft", "Locking disc"
_HOUSING, _LOCK_PLATE = "driving_housing", "Lock plate"
_SPIGOT = 2.0
#: The least radial stiffness of the rubber bush, in N/mm for each mm of its screw.
_BUSH_RATE = 250.0
#: The anchor's screw stays clamped under a moment of so many N·mm for each mm³ of its diameter
#: cubed; and that moment may twist the anchor plate to so many MPa.
_CLAMPED, _TWISTED = 35.0, 50.0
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

    @property
    def _bolts(self) -> Pattern:
        points = tuple(ol.ring_points(4, self.box.bolt_circle / 2))
        return Pattern("side", screw_at_least(self.box.screw), points)

    @property
    def _gap(self) -> float:
        """Between the anchor plate and the arm, for the heads of both their screws."""
        return housing_for(self.sizes.bearing).screw.diameter + self.box.screw + 2

    @cached_property
    def _tilting(self) -> float:
        """The moment on the anchor's screw at the gearbox's rated torque, at most, in N·mm."""
        force = 1e3 * self.running.unit.gear.torque_nm / (2.2 * self.box.centres)
        return force * (self._gap + self.box.screw)

    @cached_property
    def _anchor_screw(self) -> Screw:
        return screw_at_least(max(8.0, (self._tilting / _CLAMPED) ** (1 / 3)))

    @property
    def _eye(self) -> float:
        return 1.75 * self._anchor_screw.diameter

    @cached_property
    def _thickness(self) -> float:
        """Of all three plates."""
        twisted = math.sqrt(3 * self._tilting / (2 * self._eye * _TWISTED))
        return at_least(PLATES, max(twisted, 0.75 * self.box.screw))

    @cached_property
    def lever(self) -> float:
        """Of the torque arm."""
        passed = self.box.top, housing_for(self.sizes.bearing).flange, self._disc_radius
        return 5 * math.ceil(max(2.2 * self.box.centres, max(passed) + self._eye + 4) / 5)

    @property
    def middle(self) -> float:
        return self._gap + self._thickness + self.box.face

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
        while abs(circle - screw) < (self._bolts.size.head + pin) / 2 + 1:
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
        return turning and (beside or self.ahead < -self._gap)

    def across(self, torque: Scalar) -> Array:
        """The force on the shaft, in N: the arm's, for a torque in N·mm and for the motor that
        may hang to one side, and the weight of it all."""
        aside = self.box.motor_at + self.running.motor_length / 2
        hanging = self.running.unit.motor.brake_mass * _GRAVITY * aside
        return np.asarray((np.abs(torque) + hanging) / self.lever + self.running.mass * _GRAVITY)

    def seat_stress(self, torque: float) -> float:
        """The amplitude in the shaft, where it is turned down for the gearbox, in MPa."""
        weight = self.running.mass * _GRAVITY
        arm = (float(self.across(torque)) - weight) * (self._gap + self._thickness / 2)
        bending, torsion = _NOTCHED[0] * (arm + weight * self.middle), _NOTCHED[1] * torque
        return math.sqrt(bending**2 + 0.75 * torsion**2) / (math.pi / 32 * self.box.bore**3)

    def _keyed(self, torque: float) -> float:
        """The pressure on a key, times its bearing length."""
        return 2 * torque / (self.box.bore * (self.key.height - self.key.shaft_depth))

    def key_pressure(self, torque: float) -> float:
        return self._keyed(torque) / (self._key_length - self.key.width)

    @property
    def compliance(self) -> float:
        """About the shaft, in rad/(N·mm): the bush's, and half as much again for the plates."""
        return 1.5 / (_BUSH_RATE * self._anchor_screw.diameter * self.lever**2)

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
        return Hub(item.name, item, length, when=TAIL_HUBS, bore=bore, anchored=self._thickness)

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
        """It goes on late, to leave the way free for the driven side's screws."""
        return Hub(item.name, item, length, 0.0, when=LATE_HUBS, bore=self.box.bore, key=key_length)

    def _disc(self) -> Hub:
        """Its key takes what the brake holds."""
        box, sizes = self.box, self.sizes
        bearing = max(self._keyed(1e3 * sizes.brake) / KEY_PRESSURE, 4)
        key = at_least(KEY_LENGTHS, bearing + self.key.width)
        passed = box.face + self._thickness + box.screw + sizes.clearance
        start = math.ceil(passed - box.hub_length / 2)
        thick = at_least(PLATES, max(5.0, lock.pin_diameter(sizes) / 2))
        # Its key lies at its middle, and is laid in behind the lock plate.
        covered = math.ceil(box.face + self._thickness - box.hub_length / 2 + 1)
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

    def _taps(self, name: str, side: int) -> list[ft.Feature]:
        depth = self.box.thread_length + tap_room(self._bolts.size)
        ends = sorted((side * self.box.face, side * (self.box.face - depth)))
        return self._bolts._replace(name=name).taps(*ends)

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
        features = [*self._taps("arm", -1), *self._taps("lock", 1)]
        cuts = ft.cuts(*features)
        for name, way in (("arm spigot", -1), ("lock spigot", 1)):
            low, high = sorted((way * half, way * box.face))
            pieces.append(cylinder(box.boss / 2, low, high, bore=bore))
            low, high = sorted((way * box.face, way * (box.face + _SPIGOT)))
            pieces.append(cylinder(box.spigot / 2, low, high, bore=self._hub + 3))
            features.append(ft.seat(name, box.spigot, low, high))
        # All else keeps out of the air that its fan draws.
        hulls = [hull for piece in pieces for hull in piece.hulls()]
        hulls[1] = hulls[1]._replace(z0=hulls[1].z0 - run.air)
        shape = Solid(tuple(pieces), cuts, tuple(hulls))
        mounting = (
            f"hollow shaft Ø{box.bore:g}; tapped holes {self._bolts.size.name} on "
            f"Ø{box.bolt_circle:g} on either side, and no output flange; oil for mounting with the "
            + ("worm upright and the motor on top" if self.upright else "worm below the shaft")
        )
        hollow = self._hollow_shaft.item
        material = run.material(shape.volume, hollow.solid.volume * hollow.material.density * 1e-9)
        features += ft.ends(-box.face, box.face)
        return Item(run.name, shape, material, tuple(features), run.designation(mounting), run.note)

    def _plate(self, name: str, radius: float, eye: ol.Circle, *holes: ft.Feature) -> Item:
        outline = ol.band([(0.0, 0.0, radius), eye])
        shape = solid(Prism(outline, 0.0, self._thickness, ft.holes(*holes)))
        return Item(name, shape, STEEL, (*holes, *ft.ends(0.0, self._thickness)))

    def _on_side(
        self, label: str, face: float, way: int, radius: float, eye: ol.Circle, *holes: ft.Feature
    ) -> Unit:
        """A plate on the gearbox's side that lies at z = `face`, and looks that `way`."""
        unit, thick, name = Unit(), self._thickness, "lock" if way > 0 else "arm"
        bolts = self._bolts._replace(name=name)
        bore = ft.bore("bore", self.box.spigot, 0.0, thick, fit="H8")
        radius = max(radius, self.box.bolt_circle / 2 + bolts.size.diameter + 1)
        item = self._plate(label, radius, eye, bore, *bolts.holes(0.0, thick), *holes)
        plate = unit.add(label, item, seat=shift(z=face + min(way, 0) * thick))
        fitting = Way(BENCH, BACKWARD if way > 0 else FORWARD, level=1)
        unit.join(FITTED, plate["bore"], Place("motor", f"{name} spigot"), JOINT, way=fitting)
        unit.include(
            screws(
                f"{label} screw",
                bolts,
                thick + self.box.thread_length,
                Mount(FRAME, shift(z=face + way * thick)),
                through=[bolts.holes_in(plate.key)],
                into=bolts.taps_in("motor"),
                joints=[JOINT],
                backwards=way > 0,
            )
        )
        return unit

    def _anchor_plate(self, end: float) -> Unit:
        unit, thick, housing = Unit(), self._thickness, housing_for(self.sizes.bearing)
        bolts = housing.anchor_bolts
        eye = ft.bore("eye", self._anchor_screw.clearance_hole, 0.0, thick, At(0, self.lever))
        holes = housing.bore("anchor", thick), *bolts.holes(0.0, thick), eye
        item = self._plate(
            "Anchor plate", housing.anchor_flange, (0, self.lever, self._eye), *holes
        )
        plate = unit.add(item.name, item, seat=shift(z=end - thick))
        points = "away from the driven shaft" if self.upright else "up"
        way = Way(HOUSINGS, BACKWARD, level=1, advice=f"Its eye points {points}.")
        taps = bolts.taps_in(_HOUSING)
        unit.join(FITTED, plate[holes[0].name], Place(_HOUSING, "outside"), JOINT, way=way)
        unit.include(
            screws(
                "Anchor plate screw",
                bolts,
                thick + housing.anchor_thickness,
                Mount(FRAME, shift(z=end)),
                through=[bolts.holes_in(plate.key)],
                into=taps[self.upright :] + taps[: self.upright],
                joints=[JOINT],
                backwards=True,
            )
        )
        return unit

    def _torque_arm(self, end: float) -> Unit:
        """With its bush, which a screw clamps on a spacer against the anchor plate."""
        screw, thick, up = self._anchor_screw, self._thickness, At(0, self.lever)
        outside, length = 2.5 * screw.diameter, 2 * screw.diameter
        eye = ft.bore("eye", outside, 0.0, thick, up, "H8")
        face = end + self._gap + thick
        unit = self._on_side("Torque arm", face, -1, 0.0, (0, self.lever, self._eye), eye)

        def ring(outer: float, long: float) -> tuple[Solid, tuple[ft.Feature, ...]]:
            hole = ft.bore("hole", screw.clearance_hole, 0.0, long)
            shape = solid(cylinder(outer / 2, 0.0, long, bore=hole.radius))
            return shape, (hole, ft.seat("outside", outer, 0.0, long), *ft.ends(0.0, long))

        def at(level: float) -> Array:
            return shift(0, self.lever, level)

        stand = self._gap - (length - thick) / 2
        shape, features = ring(outside, length)
        designation = (
            f"rubber bush in steel sleeves, Ø{outside:g} × {length:g}, for {screw.name}; at least "
            f"{_BUSH_RATE * screw.diameter:g} N/mm across it"
        )
        item = Item("Rubber bush", shape, RUBBER, features, designation)
        bush = unit.add("Torque arm bush", item, seat=at(end + stand))
        way = Way(PRESS, BACKWARD)
        unit.join(PRESSED, bush["outside"], Place("torque_arm", "eye"), JOINT, way=way)
        shape, features = ring(2 * screw.diameter, stand)
        item = Item("Torque arm spacer", shape, STEEL, features)
        spacer = unit.add(item.name, item, seat=at(end))
        way = Way(LATE_HUBS, BACKWARD, advice="Hold it there with a dab of grease.")
        unit.join(ABUTTING, spacer["front"], Place("anchor_plate", "back"), JOINT, way=way)
        unit.join(ABUTTING, bush["front"], spacer["back"], JOINT)
        held = unit.add("Torque arm nut", nut(screw), seat=at(end - thick - NUTS[screw.name][1]))
        advice = "Hold it with a spanner for its screw."
        way = Way(LATE_HUBS, FORWARD, level=math.inf, advice=advice)
        unit.join(ABUTTING, held["back"], Place("anchor_plate", "front"), JOINT, way=way)
        unit.include(
            screws(
                "Torque arm bolt",
                Pattern("eye", screw, ((0.0, self.lever),)),
                through_nut(screw, thick + stand + length),
                Mount(FRAME, shift(z=end + stand + length)),
                through=[[bush["hole"]], [spacer["hole"]], [Place("anchor_plate", "eye")]],
                into=[held["thread"]],
                joints=[JOINT],
                backwards=True,
                pulling=True,
            )
        )
        return unit

    def build(self, end: float) -> Unit:
        """All that does not turn, behind a housing that ends at z = `end`."""
        unit = Unit("Drive", self._anchor_plate(end), self._torque_arm(end))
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
            outline = self._lock_circle + pin / 2 + 4, (rest.real, rest.imag, pin / 2 + 5)
            unit = self._on_side(_LOCK_PLATE, face, 1, *outline, *holes)
            return _moved(unit, seat @ shift(z=-face))

        hole = disc.item.feature("lock hole 1")
        depth = disc.seat[2, 3] + hole.end - face
        plate = lock.Plate(key_of(_LOCK_PLATE), seat, self._thickness, depth, drilled)
        return lock.Wheel(disc, "disc", radius, self._lock_circle, hole.start, plate)
