"""What the drives share whose motor turns the input shaft through a toothed belt."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from .. import standards as std
from ..basics.findings import Finding, Peak, limit_finding
from ..basics.spatial import Array
from ..basics.text import say
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.lock import Wheel
from ..parts.part import key_of
from ..parts.section import Topic
from ..parts.sizes import Requirements, Sizes
from ..parts.unit import Unit
from ..standards.gear_motors import COAXIAL, GearMotor
from .drive import Drive, DriveLoad, Tension, Transmission
from .gear_motor import Running, lightest, offers
from .parts.belt_stage import INPUT_SHAFT, PULLEY, RATIO, SHAFT_LOAD, Stage
from .parts.motor import MOTOR_SHAFT

_MOST_PULLEY_TEETH = 144
#: A belt's strain at its working pull.
_STRAIN = 0.002
#: Each strand's tension at rest, over the greatest pull. Neither may go slack.
_PRETENSION = 0.6
_DRIVE = Topic(say("drive"), "belt", 1)


class BeltSizes(NamedTuple):
    belt: std.Belt
    #: Of the motor's pulley, at least.
    pulley_teeth: int
    gear_motor: GearMotor | None = None
    #: Of a drive that has a chain too; and the least that its springs must push with, in N.
    chain: std.Chain | None = None
    spring_force: float = 0.0


def _belt(given: Given, torque: float) -> BeltSizes:
    """Past the largest belt, it is the pulleys that grow."""

    def teeth(belt: std.Belt) -> float:
        return torque / belt.working_pull_n * math.tau / (RATIO * belt.pitch)

    if "belt" in given:
        belt = std.BELTS[given["belt"]]
        return BeltSizes(belt, int(belt.least_teeth))
    belt = std.first_that(std.BELTS.values(), lambda row: teeth(row) <= row.least_teeth)
    least = min(max(teeth(belt), belt.least_teeth), _MOST_PULLEY_TEETH)
    return BeltSizes(belt, 2 * math.ceil(least / 2))


def with_own(sizes: Sizes, **own: Any) -> Sizes:
    return replace(sizes, drive=sizes.drive._replace(**own))


class Belted(Drive):
    stage_inputs = ("belt",)
    input_shaft = INPUT_SHAFT
    motor_turns = RATIO
    losses = 0.4
    upkeep = "Check the tension of the belt."

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes, rpm: float = 0.0) -> None:
        super().__init__(mechanism, given, sizes, rpm)
        self.inputs["belt"] = sizes.drive.belt.name

    def keep_out(self) -> tuple[float, complex]:
        """The radius about the input shaft that the motor must stay out of, and where it goes."""
        return 0.0, -1j

    @cached_property
    def stage(self) -> Stage:
        return Stage(self.sizes, self.input_turns * self.rpm, *self.keep_out())

    @property
    def motor(self) -> Running:
        return self.stage.motor.running

    @classmethod
    def choose(
        cls, given: Given, required: Requirements, mechanism: Mechanism, sizes: Sizes
    ) -> Sizes:
        torque = required["input_torque"]
        sizes = replace(sizes, drive=_belt(given, max(torque, required["belt"])))
        rpm = cls.motor_speed(given, required)

        @lru_cache(maxsize=1)
        def stage(run: Running) -> Stage:
            return Stage(with_own(sizes, gear_motor=run.unit), rpm / RATIO)

        unit = lightest(
            offers(COAXIAL, rpm, bool(sizes.brake)),
            rpm,
            given,
            required,
            sizes,
            torque / RATIO,
            fits=lambda run: stage(run).holds_pulley,
            used=lambda run: stage(run).motor_used(torque),
        )
        return replace(with_own(sizes, gear_motor=unit), motor_power=unit.motor.watts)

    def sized(self) -> dict[str, float]:
        """A belt counts by the torque that it can take."""
        own = self.sizes.drive
        return {"belt": own.belt.working_pull_n * self.stage.pitch_radius(RATIO * own.pulley_teeth)}

    def requirements(self, load: DriveLoad, grown: Requirements) -> list[Requirements]:
        torque = float(np.abs(load.input_torque).max())
        return [Requirements(input_torque=torque, belt=grown["belt"], motor_speed=self.motor.rpm)]

    def locking_wheel(self, train: Unit) -> Wheel:
        (pulley,) = (part for part in train.parts if part.key == key_of(PULLEY))
        radii = self.stage.pulley_radius, self.stage.lock_circle
        return Wheel(pulley, "pulley", *radii, pulley.item.feature("teeth").start)

    @property
    def _radius(self) -> float:
        return self.stage.pitch_radius(RATIO * self.stage.teeth)

    def transmit(self, angles: Array, torque: Array) -> Transmission:
        """The forces between the belt and the driving shaft, from that shaft's torque in N·mm."""
        return Transmission()

    def forces(self, angles: Array, torque: Array, input_torque: Array) -> Transmission:
        beyond, load = self.transmit(angles, torque), SHAFT_LOAD * (input_torque / self._radius)
        return beyond._replace(
            across={**beyond.across, (self.input_shaft, PULLEY): load},
            moments={MOTOR_SHAFT: np.abs(load) * self.stage.hub_length},
            propped=(PULLEY,),
        )

    def compliance(self, load: DriveLoad) -> tuple[Topic, list[str], float]:
        lever, pull = self._radius * self.input_turns, self.sizes.drive.belt.working_pull_n
        # Its tension keeps both strands taut.
        return _DRIVE, ["belt"], self.stage.centres * _STRAIN / (2 * pull * lever**2)

    def motor_key(self, load: DriveLoad) -> Peak:
        peak = load.peak(load.input_torque, "motor_pulley_key")
        return peak._replace(value=self.stage.key_pressure(peak.value))

    def _pull(self, load: DriveLoad) -> Peak:
        return load.peak(load.input_torque / self._radius, "belt")

    def results(self) -> dict[str, float]:
        stage = self.stage
        return {"belt_length_mm": float(stage.belt_length), "belt_centres_mm": stage.centres}

    def load_findings(self, load: DriveLoad) -> list[Finding]:
        peak, limit = self._pull(load), self.sizes.drive.belt.working_pull_n
        pull = peak.value
        text = say(
            "The belt pulls with {pull:.0f} N; {limit:g} N is allowed.", pull=pull, limit=limit
        )
        torque = load.peak(load.input_torque / RATIO, "motor")
        radial = load.peak(load.forces.across[self.input_shaft, PULLEY], "motor", MOTOR_SHAFT)
        return [
            self.motor.finding(torque, radial, self.stage.overhang),
            limit_finding("belt-pull", peak, pull, limit, pull / limit, 2, text, "belt"),
        ]

    def tensions(self, load: DriveLoad) -> dict[str, Tension]:
        return {"belt": Tension(_PRETENSION * self._pull(load).value, self.stage.centres)}
