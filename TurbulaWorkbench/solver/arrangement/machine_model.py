"""A machine with every dimension settled."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..basics.spatial import Array
from ..construction import CONSTRUCTIONS
from ..construction.construction import Construction, Container, Layout
from ..drives import BOUGHT, DRIVES
from ..drives.drive import Drive
from ..inputs import INPUTS, applicable, pairs_for, setting, vessel_of
from ..kinematics.joints import Poses
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.assembly import Assembly
from ..parts.sizes import Sizes
from ..standards.jars import JAR_BOTTOM, JAR_CAP, JAR_WALL

#: Of a charge of which no more is known, in kg/l.
BULK_DENSITY = 1.5
_HALF = 0.5


def construction_of(given: Given) -> Construction[Any]:
    return CONSTRUCTIONS[setting(given, "construction")]


def drive_of(given: Given) -> type[Drive]:
    return (DRIVES if construction_of(given).workshop else BOUGHT)[given["drive"]]


@dataclass(eq=False)
class Machine:
    given: Given
    mechanism: Mechanism
    sizes: Sizes
    container: Container

    def __post_init__(self) -> None:
        self.construction: Construction[Any] = construction_of(self.given)
        self.drive: Drive = drive_of(self.given)(self.mechanism, self.given, self.sizes, self.rpm)
        self.layout: Layout = self.construction.lay_out(
            self.mechanism, self.drive, self.sizes, self.container
        )
        self.assembly: Assembly = self.layout.assembly

    @cached_property
    def rpm(self) -> float:
        """An automatic one is a whole number, and so 1 at least."""
        usual = self.construction.speed(self.mechanism, self.container.litres)
        return float(self.given.get("speed", max(usual, 1)))

    @property
    def mean_speed(self) -> float:
        """In rad/s."""
        return self.rpm * math.pi / 30

    @cached_property
    def mass(self) -> float:
        """Empty, in kg."""
        return sum(part.mass for part in self.assembly.parts)

    @cached_property
    def sized(self) -> dict[str, float]:
        """The sizes that a check may ask more of, by their names."""
        common = ("shaft_diameter", "pin_diameter", "fork_thickness")
        return {
            **{name: getattr(self.sizes, name) for name in common},
            **self.construction.sized(self.sizes, self.container),
            **self.drive.sized(),
        }

    @property
    def drives(self) -> list[str]:
        """Those that its mechanism and its construction take, the usual one first."""
        return [drive for name, drive in pairs_for(self.given) if name == self.mechanism.name]

    @property
    def charge(self) -> float:
        usual = BULK_DENSITY * self.given.get("fill", _HALF) * self.container.litres
        return float(self.given.get("charge_mass", round(usual, 3)))

    @property
    def fill(self) -> float:
        """A heavy charge may well be a dense one, which leaves room to be thrown about."""
        taken = round(self.charge / BULK_DENSITY / self.container.litres, 2)
        return float(self.given.get("fill", min(max(taken, INPUTS["fill"].low), _HALF)))

    @property
    def friction(self) -> float:
        return float(setting(self.given, "friction"))

    @property
    def bearing_life(self) -> float:
        return float(setting(self.given, "bearing_life"))

    @property
    def motor_rpm(self) -> float:
        return self.drive.motor_turns * self.drive.input_turns * self.rpm

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """All that apply, as set or as sized."""
        sizes = self.sizes
        values = {name: setting(self.given, name) for name in INPUTS}
        values.update(
            speed=self.rpm,
            volume=self.container.litres,
            container_diameter=float(self.container.diameter),
            container_length=float(self.container.length),
            charge_mass=self.charge,
            fill=self.fill,
            vessel=vessel_of(self.given),
            jar_diameter=self.container.diameter + 2 * JAR_WALL,
            jar_height=self.container.length + JAR_BOTTOM + JAR_CAP,
            mounting="anchors" if sizes.anchor else "feet",
            turning="inching" if sizes.brake else "hand",
            **{name: getattr(sizes, name).name for name in ("bearing", "key")},
        )
        lengths = (
            "shaft_diameter",
            "key_length",
            "pin_diameter",
            "fork_thickness",
            "clearance",
        )
        values.update({name: float(getattr(sizes, name)) for name in (*lengths, "motor_power")})
        own = self.construction.sized(sizes, self.container)
        values.update({name: float(size) for name, size in own.items()})
        values.update({**self.mechanism.inputs, **self.drive.inputs, **self.given})
        names = applicable(
            *(values[name] for name in ("mechanism", "drive", "vessel", "construction"))
        )
        return {name: values[name] for name in names}

    def poses(self, angles: Array) -> Poses:
        """Of every link, the drive's included."""
        return self.assembly.move(angles, self.mechanism.poses(self.mechanism.loop(angles)))

    def speed(self, angles: Array) -> Array:
        """The driving shaft's, in rad/s."""
        return self.mean_speed * self.drive.pace(angles)

    def time(self, angles: Array) -> Array:
        """Seconds since shaft angle 0."""
        clock = self.drive.clock(np.append(0.0, angles))
        return np.asarray((clock[1:] - clock[0]) / self.mean_speed)
