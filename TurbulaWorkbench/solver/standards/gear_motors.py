"""Gear motors that makers sell, in mm, kg and N·m. docs/parts.md says where the figures come from.

A row's `unverified` names those of its figures that were not read from a catalogue.
"""

from __future__ import annotations

import csv
import math
from pathlib import Path
from typing import Any, NamedTuple, Sequence

#: Catalogues pair a gearbox with motors that give up to so many times its rated torque.
_MOST_OVERDRIVEN = 1.25


class Motor(NamedTuple):
    """An induction motor of four poles, at 50 Hz."""

    name: str
    #: What a gearbox must be made for.
    frame: str
    watts: float
    rpm: float
    mass: float
    diameter: float
    length: float
    #: Its own flange's diameter, and how far its terminal box reaches from its axis. Both are 0
    #: where it is one with its gearhead, and has leads.
    flange: float
    terminals: float
    #: Of its version with a brake.
    brake_nm: float
    brake_mass: float
    brake_length: float
    supply: str
    unverified: str


class Gearbox(NamedTuple):
    """Its shaft is parallel to its motor's, and its flange has through holes. Where those lie
    outside `flange`, that is a square's side."""

    name: str
    maker: str
    #: For each frame of motor that it takes, such as `63:8.4`.
    masses: str
    flange: float
    #: What its screws pass through.
    thickness: float
    bolt_circle: float
    holes: float
    screw: float
    spigot: float
    spigot_height: float
    shaft: float
    shaft_length: float
    #: Of the shaft from the flange's middle.
    offset: float
    length: float
    unverified: str


class WormGearbox(NamedTuple):
    """With a hollow shaft, and tapped holes round a spigot on either side. Lengths count from the
    middle of that shaft, with the worm below it."""

    name: str
    maker: str
    masses: str
    bore: float
    hub_length: float
    #: To either side's face.
    face: float
    spigot: float
    bolt_circle: float
    screw: float
    thread_length: float
    boss: float
    #: To the worm, and along that to the motor's flange.
    centres: float
    motor_at: float
    top: float
    half_length: float
    bottom: float
    width: float
    unverified: str


class Ratio(NamedTuple):
    """A gearbox's ratings at one ratio, with its motor at 50 Hz."""

    gearbox: str
    #: As it is ordered.
    name: str
    ratio: float
    torque_nm: float
    #: What its shaft allows across it, so far from the flange; and from there, how far off the
    #: bearing is that it levers about. A hollow shaft is loaded at its middle.
    radial_n: float
    radial_at: float
    radial_lever: float
    efficiency: float


class GearMotor(NamedTuple):
    box: Any
    gear: Ratio
    motor: Motor
    #: Of the gearbox that is made for this motor.
    box_mass: float

    @property
    def rpm(self) -> float:
        """At its output, at 50 Hz."""
        return self.motor.rpm / self.gear.ratio

    @property
    def torque_nm(self) -> float:
        """What its motor's rating gives at the output."""
        return self.motor.watts * self.gear.efficiency / (self.rpm * math.pi / 30)

    def mass(self, braked: bool) -> float:
        return self.box_mass + (self.motor.brake_mass if braked else self.motor.mass)


def _rows(file: str, row: Any) -> list[Any]:
    """Columns are read by their names; those that the row does not annotate as floats are text."""
    numbers = {name for name, kind in row.__annotations__.items() if "float" in str(kind)}
    with open(Path(__file__).with_name(file), newline="", encoding="utf-8") as stream:
        return [
            row(**{name: float(cell) if name in numbers else cell for name, cell in line.items()})
            for line in csv.DictReader(stream)
        ]


MOTORS: list[Motor] = _rows("motors.csv", Motor)
_RATIOS: list[Ratio] = _rows("gear_ratios.csv", Ratio)


def _offered(unit: GearMotor) -> bool:
    """A gearhead is sold at every ratio with its own motor."""
    return not unit.motor.flange or unit.torque_nm <= _MOST_OVERDRIVEN * unit.gear.torque_nm


def _series(boxes: Sequence[Any]) -> tuple[tuple[GearMotor, ...], ...]:
    """Each is one gearbox with one motor, at every ratio that is offered."""
    found = []
    for box in boxes:
        masses = dict(each.split(":") for each in box.masses.split())
        gears = [gear for gear in _RATIOS if gear.gearbox == box.name]
        for motor in (motor for motor in MOTORS if motor.frame in masses):
            mass = float(masses[motor.frame])
            found.append(tuple(filter(_offered, (GearMotor(box, g, motor, mass) for g in gears))))
    return tuple(filter(None, found))


#: By the kind of their gearbox.
COAXIAL, WORM = "coaxial", "worm"
SERIES = {
    COAXIAL: _series(_rows("gearboxes.csv", Gearbox)),
    WORM: _series(_rows("worm_gearboxes.csv", WormGearbox)),
}
