"""The geared motor, in a common frame size, with the pulley on its shaft."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...basics.spatial import Array, shift
from ...geometry import outline as ol
from ...geometry.solid import At, Prism, Solid, cylinder, solid
from ...kinematics.joints import FRAME
from ...parts import feature as ft
from ...parts.connection import ABUTTING, BACKWARD, BENCH, FITTED, FORWARD, MOTORS, RUNNING, Way
from ...parts.hardware.keys import Keyway
from ...parts.hardware.screws import Pattern, screws, set_screw
from ...parts.hardware.spindle import Hub
from ...parts.part import Item, Place, key_of
from ...parts.unit import Mount, Unit
from ...standards import (
    KEY_LENGTHS,
    MOTOR,
    SHAFT_STEEL,
    SHIMS,
    STEEL,
    Key,
    MotorFrame,
    Screw,
    at_least,
    at_most,
    key_for,
    screw_at_least,
)

MOTOR_SHAFT = "motor_shaft"
#: The motor stands off its bracket on washers, since its spigot cannot slide in a bore.
STAND_OFF = 3.0
_SPIGOT = 2.5
#: What a brake under the fan's cowl adds to a motor's length, over its diameter.
_BRAKE = 0.5
#: Frames for more watts than this have a fan.
_FANLESS = 40


def _rings(name: str, bore: ft.Feature, outside: float, designation: str) -> Item:
    """A stack of shims or washers, drawn as one."""
    shape = solid(cylinder(outside / 2, 0.0, bore.end, bore=bore.radius))
    return Item(name, shape, STEEL, (bore, *ft.ends(0.0, bore.end)), designation)


@dataclass(frozen=True)
class Motor:
    """Its flange is at z = 0, with its body before that, and its shaft is on Z."""

    frame: MotorFrame
    power: float
    #: The way in which the body's middle lies off the shaft.
    direction: complex
    #: What its brake holds at the output, in N·m, if it has one.
    brake: float = 0.0

    @property
    def radius(self) -> float:
        """Across a square frame's flats."""
        return max(self.frame.flange, self.frame.diameter) / 2

    @property
    def _body_length(self) -> float:
        return self.frame.length + math.ceil(_BRAKE * self.frame.diameter) * bool(self.brake)

    @property
    def length(self) -> float:
        """From the bracket that it is screwed to."""
        return self._body_length + STAND_OFF

    @property
    def air(self) -> float:
        """What stays free before its fan, so that the ring there is as large as the inlet."""
        return math.ceil(self.frame.diameter / 4) * (self.frame.up_to_w > _FANLESS)

    @property
    def middle(self) -> complex:
        return self.frame.offset * self.direction

    @property
    def screw(self) -> Screw:
        return screw_at_least(self.frame.screw)

    @property
    def key(self) -> Key:
        return key_for(self.frame.shaft)

    @property
    def shim(self) -> float:
        """The outer diameter of the shims on its shaft."""
        return SHIMS[self.frame.shaft]

    @property
    def bolts(self) -> Pattern:
        spots = ol.ring_points(4, self.frame.bolt_circle / 2)
        points = tuple((x + self.middle.real, y + self.middle.imag) for x, y in spots)
        return Pattern("motor", self.screw, points)

    def key_length(self, engaged: float) -> float:
        """For a pulley that has so much of the shaft. No key is shorter than it is wide."""
        return max(at_most(KEY_LENGTHS, engaged - 2), at_least(KEY_LENGTHS, self.key.width + 2))

    def _body(self, rpm: float) -> Item:
        frame, middle = self.frame, self.middle
        square = frame.bolt_circle > frame.flange
        flange = ol.square(frame.flange, 4) if square else ol.circle(frame.flange / 2)
        pieces = (
            Prism(ol.moved(flange, middle.real, middle.imag), -frame.gear_length, 0.0),
            cylinder(
                frame.diameter / 2 - 1,
                -self._body_length,
                -frame.gear_length,
                At(middle.real, middle.imag),
            ),
            cylinder(frame.pilot / 2, 0.0, _SPIGOT, bore=self.shim / 2 + 1),
        )
        taps = self.bolts.taps(-2.5 * self.screw.diameter, 0.0)
        name = f"Geared motor {self.power:g} W"
        designation = (
            f"{name}, {rpm:.4g} rpm at the output; {frame.name}, 4 × {self.screw.name} on "
            f"Ø{frame.bolt_circle:g}; shaft Ø{frame.shaft:g} × {frame.shaft_length:g}"
        )
        if self.brake:
            designation += (
                f"; with a spring-applied brake that holds {self.brake:g} N·m at the output, and "
                "an inverter that gives its rated torque at a creep"
            )
        note = "makers' sizes differ: check its holes and its length"
        if self.air:
            note += f", which must leave {self.air:g} mm free for its fan's air"
        features = (*taps, ft.face("flange", 0.0, 1))
        return Item(name, Solid(pieces, ft.cuts(*taps)), MOTOR, features, designation, note)

    def _output(self, pulley: Hub, start: float) -> Unit:
        """The shaft, with a pulley from z = `start` on. Shims set that; a set screw holds it."""
        unit, shaft = Unit(), self.frame.shaft
        end = min(start + pulley.length, self.frame.shaft_length)
        middle = At(0, 0, (start + end) / 2, "x")
        keyway = Keyway("keyway", shaft, self.key, self.key_length(end - start), middle)
        body, features = ft.turned(0.0, ft.Length(self.frame.shaft_length, shaft, "body"))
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
        hole = ft.bore("hole", screw.clearance_hole, 0.0, STAND_OFF)
        designation = f"ISO 7092 washers {screw.name}, a stack {STAND_OFF:g} mm high"
        item = _rings(f"Washers {screw.name}", hole, screw.head + 1, designation)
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
            )
        return unit, [stack["hole"] for stack in unit.parts]

    def build(
        self, bracket: str, thickness: float, flange: Array, rpm: float, pulley: Hub, start: float
    ) -> Unit:
        """In front of a bracket, with the pulley from `start` behind the flange on."""
        unit = Unit()
        body = unit.add("Motor", self._body(rpm), seat=flange)
        washers, holes = self._washers(flange, bracket)
        grip = STAND_OFF + thickness
        unit.seat(MOTOR_SHAFT, bracket, flange @ shift(z=STAND_OFF), self.bolts.points)
        unit.include(
            washers,
            screws(
                "Motor screw",
                self.bolts,
                grip + 2 * self.screw.diameter,
                Mount(FRAME, flange @ shift(z=grip)),
                through=[self.bolts.holes_in(bracket), holes],
                into=self.bolts.taps_in(body.key),
                joints=[MOTOR_SHAFT],
                backwards=True,
                pulling=True,
            ),
            self._output(pulley, start),
        )
        return unit
