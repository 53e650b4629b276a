"""The belted drives' gear motor, bolted to its bracket, with the pulley on its shaft."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace

from ...basics.spatial import Array, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Piece, Prism, Solid, Turned, cylinder, solid
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts.connection import (
    ABUTTING,
    BACKWARD,
    BENCH,
    CLAMPED,
    FITTED,
    FORWARD,
    MOTORS,
    RUNNING,
    Way,
)
from ...parts.hardware.keys import Keyway
from ...parts.hardware.screws import Pattern, nut, screws, set_screw, through_nut
from ...parts.hardware.spindle import Hub
from ...parts.part import Deviations, Item, Place, key_of
from ...parts.unit import Mount, Unit
from ...standards import (
    KEY_LENGTHS,
    NUTS,
    SHAFT_STEEL,
    SHIMS,
    STEEL,
    Key,
    Screw,
    at_least,
    at_most,
    key_for,
    screw_at_least,
)
from ...standards.gear_motors import Gearbox
from ..gear_motor import Running

MOTOR_SHAFT = "motor_shaft"


def _rings(name: str, bore: ft.Feature, outside: float, designation: str) -> Item:
    """A stack of shims or washers, drawn as one."""
    shape = solid(cylinder(outside / 2, 0.0, bore.end, bore=bore.radius))
    return Item(name, shape, STEEL, (bore, *ft.ends(0.0, bore.end)), designation)


@dataclass(frozen=True)
class Motor:
    """Its flange is at z = 0, with its body before that, and its shaft is on Z."""

    running: Running
    #: The way in which the body's middle lies off the shaft.
    direction: complex

    @property
    def box(self) -> Gearbox:
        box: Gearbox = self.running.unit.box
        return box

    @property
    def radius(self) -> float:
        """Across a square frame's flats. A terminal box stands out beyond that."""
        motor = self.running.unit.motor
        return max(self.box.flange, motor.diameter, motor.flange) / 2

    @property
    def stand_off(self) -> float:
        """It stands off its bracket on washers, since its spigot cannot slide in a bore."""
        return math.ceil(self.box.spigot_height + 0.5)

    @property
    def length(self) -> float:
        """From the bracket that it is bolted to."""
        return self.stand_off + self.box.length + self.running.motor_length

    @property
    def middle(self) -> complex:
        return self.box.offset * self.direction

    @property
    def screw(self) -> Screw:
        return screw_at_least(self.box.screw)

    @property
    def key(self) -> Key:
        return key_for(self.box.shaft)

    @property
    def shim(self) -> float:
        """The outer diameter of the shims on its shaft."""
        return SHIMS[self.box.shaft]

    @property
    def bolts(self) -> Pattern:
        spots = ol.ring_points(int(self.box.holes), self.box.bolt_circle / 2)
        points = tuple((x + self.middle.real, y + self.middle.imag) for x, y in spots)
        return Pattern("motor", self.screw, points)

    def key_length(self, engaged: float) -> float:
        """For a pulley that has so much of the shaft. No key is shorter than it is wide."""
        return max(at_most(KEY_LENGTHS, engaged - 2), at_least(KEY_LENGTHS, self.key.width + 2))

    def _pieces(self) -> list[Piece]:
        """Its envelope: flange, motor, spigot, and what lies between the first two."""
        box, motor, at = self.box, self.running.unit.motor, At(self.middle.real, self.middle.imag)
        square = box.bolt_circle > box.flange
        flange = ol.square(box.flange, 2) if square else ol.circle(box.flange / 2)
        pieces: list[Piece] = [
            Prism(ol.moved(flange, at.x, at.y), -box.thickness, 0.0),
            *self.running.envelope(-box.length, at, -1j * self.direction),
            cylinder(box.spigot / 2, 0.0, box.spigot_height, bore=self.shim / 2 + 1),
        ]
        if not square:
            # Its neck leaves room for the nuts.
            neck, inner = 3.5 * box.screw, box.bolt_circle / 2 - NUTS[self.screw.name][0] * 0.7
            case = box.length - box.thickness - neck - 12
            steps = (12.0, motor.flange / 2, 0.0), (case, box.flange / 2, 0.0), (neck, inner, 0.0)
            pieces.append(Turned(-box.length, steps))
        return pieces

    def _body(self, shaft_mass: float) -> Item:
        box, screw = self.box, self.screw
        holes = self.bolts.holes(-box.thickness, 0.0)
        shape = Solid(tuple(self._pieces()), ft.cuts(*holes))
        mounting = (
            f"flange {box.flange:g} with {box.holes:g} through holes for {screw.name} on "
            f"Ø{box.bolt_circle:g}; shaft Ø{box.shaft:g} × {box.shaft_length:g}"
        )
        run = self.running
        faces = ft.face("flange", 0.0, 1), ft.face("nuts' seat", -box.thickness, -1)
        material = run.material(shape.volume, shaft_mass)
        return Item(
            run.name, shape, material, (*holes, *faces), run.designation(mounting), run.note
        )

    def _output(self, pulley: Hub, start: float) -> Unit:
        """The shaft, with a pulley from z = `start` on. Shims set that; a set screw holds it."""
        unit, shaft = Unit(), self.box.shaft
        end = min(start + pulley.length, self.box.shaft_length)
        middle = At(0, 0, (start + end) / 2, "x")
        keyway = Keyway("keyway", shaft, self.key, self.key_length(end - start), middle)
        body, features = ft.turned(0.0, ft.Length(self.box.shaft_length, shaft, "body"))
        features += (keyway.feature, ft.face("front", 0.0, -1))
        shape = Solid((body,), (keyway.cut(),))
        item = Item(
            "Motor shaft", shape, SHAFT_STEEL, features, f"Ø{shaft:g}, comes with the motor"
        )
        spindle = unit.add("Motor shaft", item, MOTOR_SHAFT)
        flange = Place("motor", "flange")
        way = Way(BENCH, BACKWARD, advice="It comes so: there is nothing to do.")
        unit.join(RUNNING, spindle["front"], flange, MOTOR_SHAFT, way=way)

        size = f"{shaft:g}x{self.shim:g}"
        bore = ft.bore("bore", shaft, 0.0, start)
        item = _rings(
            f"Shims {size}",
            bore,
            self.shim,
            f"DIN 988 shim rings {size}, a stack {start:g} mm high",
        )
        shims = unit.add(f"{pulley.label} shims", item, MOTOR_SHAFT)
        unit.join(
            FITTED, shims["bore"], spindle["body"], MOTOR_SHAFT, way=Way(MOTORS, BACKWARD, level=1)
        )

        label = f"{pulley.label} key"
        unit.include(keyway.key(label, MOTOR_SHAFT, spindle.key, key_of(pulley.label), MOTOR_SHAFT))
        wheel = unit.add(pulley.label, pulley.item, MOTOR_SHAFT, shift(z=start))
        unit.join(
            FITTED, wheel["bore"], spindle["body"], MOTOR_SHAFT, way=Way(MOTORS, BACKWARD, level=2)
        )
        unit.join(ABUTTING, wheel["front"], shims["back"], MOTOR_SHAFT)
        label = f"{pulley.label} screw"
        unit.include(set_screw(label, wheel, "set screw", spindle["body"], shaft / 2, MOTOR_SHAFT))
        return unit

    def _washers(self, flange: Array, bracket: str) -> tuple[Unit, list[Place]]:
        unit, screw = Unit(), self.screw
        hole = ft.bore("hole", screw.clearance_hole, 0.0, self.stand_off)
        designation = f"ISO 7092 washers {screw.name}, a stack {self.stand_off:g} mm high"
        item = replace(
            _rings(f"Washers {screw.name}", hole, screw.head + 1, designation),
            note="sort them until the stacks are equally high within 0.1",
            deviations=Deviations(-0.05, 0.05, "as sorted"),
        )
        for number, point in enumerate(self.bolts.points, 1):
            stack = unit.add(f"Motor washers {number}", item, seat=flange @ shift(*point))
            motor = Place("motor", "flange")
            unit.join(ABUTTING, stack["front"], motor, MOTOR_SHAFT, way=Way(BENCH, BACKWARD))
            unit.join(
                ABUTTING,
                stack["back"],
                Place(bracket, "front"),
                MOTOR_SHAFT,
                way=Way(MOTORS, FORWARD),
                needs=CLAMPED,
            )
        return unit, [stack["hole"] for stack in unit.parts]

    def _nuts(self, flange: Array) -> tuple[Unit, list[Place]]:
        """On the motor's side of its flange, each with a flat towards the motor."""
        unit, item = Unit(), nut(self.screw)
        level = -self.box.thickness - NUTS[self.screw.name][1]
        advice = "Hold it with a spanner for its screw."
        way = Way(MOTORS, FORWARD, level=0.5, cornered=True, advice=advice)
        for number, (x, y) in enumerate(self.bolts.points, 1):
            seat = flange @ shift(x, y, level, turn=cmath.phase(complex(x, y) - self.middle))
            part = unit.add(f"Motor nut {number}", item, seat=seat)
            unit.join(ABUTTING, part["back"], Place("motor", "nuts' seat"), MOTOR_SHAFT, way=way)
        return unit, [part["thread"] for part in unit.parts]

    def build(
        self, bracket: str, thickness: float, flange: Array, pulley: Hub, start: float
    ) -> Unit:
        """In front of a bracket, with the pulley from `start` behind the flange on."""
        unit, output = Unit(), self._output(pulley, start)
        body = unit.add("Motor", self._body(output.parts[0].mass), seat=flange)
        washers, holes = self._washers(flange, bracket)
        nuts, threads = self._nuts(flange)
        grip = self.stand_off + thickness
        unit.seat(MOTOR_SHAFT, bracket, flange @ shift(z=self.stand_off), self.bolts.points)
        unit.include(
            washers,
            nuts,
            screws(
                "Motor screw",
                self.bolts,
                through_nut(self.screw, grip + self.box.thickness),
                Mount(FRAME, flange @ shift(z=grip)),
                through=[self.bolts.holes_in(bracket), holes, self.bolts.holes_in(body.key)],
                into=threads,
                joints=[MOTOR_SHAFT],
                backwards=True,
                pulling=True,
            ),
            output,
        )
        return unit
