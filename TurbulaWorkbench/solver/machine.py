"""A machine with every dimension settled."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .drives import DRIVES
from .drives.drive import Drive
from .inputs import setting
from .kinematics.joints import Poses
from .layout import Container, Layout, assemble
from .mechanisms.mechanism import Given, Mechanism
from .parts.belt import RATIO
from .parts.kit import Kit
from .sizes import Sizes
from .spatial import Array


@dataclass(eq=False)
class Machine:
    given: Given
    mechanism: Mechanism
    sizes: Sizes
    container: Container

    def __post_init__(self) -> None:
        self.drive: Drive = DRIVES[self.given["drive"]](self.mechanism, self.given, self.sizes)
        self.layout: Layout = assemble(self.mechanism, self.drive, self.container)
        self.kit: Kit = self.layout.kit
        motor = self.kit.part("motor")
        designation = f"{motor.item.designation}, {self.motor_rpm:.4g} rpm at the output"
        motor.item = replace(motor.item, designation=designation)

    @cached_property
    def rpm(self) -> float:
        """Left to the solver, it is 60 rpm up to 2 l, and falls with the fifth root of more."""
        scaled = round(60 * self.mechanism.pace * min(1, 2 / self.container.litres) ** 0.2)
        return float(self.given.get("speed", scaled))

    @property
    def mean_speed(self) -> float:
        """In rad/s."""
        return self.rpm * math.pi / 30

    @property
    def charge(self) -> float:
        return float(self.given.get("charge_mass", round(0.75 * self.container.litres, 3)))

    @property
    def friction(self) -> float:
        return float(setting(self.given, "friction"))

    @property
    def bearing_life(self) -> float:
        return float(setting(self.given, "bearing_life"))

    @property
    def motor_rpm(self) -> float:
        return RATIO * self.drive.input_turns * self.rpm

    def poses(self, angles: Array) -> Poses:
        """Of every link, the drive's included."""
        return self.kit.move(angles, self.mechanism.poses(self.mechanism.loop(angles)))

    def speed(self, angles: Array) -> Array:
        """The driving shaft's, in rad/s."""
        return self.mean_speed * self.drive.pace(angles)

    def time(self, angles: Array) -> Array:
        """Seconds since shaft angle 0."""
        clock = self.drive.clock(np.append(0.0, angles))
        return np.asarray((clock[1:] - clock[0]) / self.mean_speed)
