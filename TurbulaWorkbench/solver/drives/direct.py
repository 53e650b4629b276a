"""A worm gear motor on the driving shaft itself."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from .. import standards as std
from ..basics.errors import DesignError
from ..basics.findings import OK, Finding, Peak, grade
from ..basics.spatial import Array
from ..basics.text import joined, say
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.hardware.housing import least_length
from ..parts.lock import Wheel
from ..parts.section import Topic
from ..parts.site import DriveSite
from ..parts.sizes import Requirements, Sizes
from ..parts.unit import Unit
from ..standards.gear_motors import WORM
from .drive import Drive, DriveLoad, Transmission
from .gear_motor import Running, lightest, offers
from .parts.side_plates import JOINT
from .parts.worm import HOLLOW_SHAFT, Worm

#: The amplitude that a notched shaft of S355 bears without end, over a safety of 1.5, in MPa.
SEAT_STRESS = 120.0
_DRIVE = Topic(say("torque arm"), "shaft_diameter", 1)
_ADVICE = say(
    "Leave motor_power and shaft_diameter automatic, or lower the speed or the charge. If no worm "
    "gearbox is large enough then, set drive to belt, which has larger ones."
)


def _used(worm: Worm, torque: float) -> float:
    """The greatest share of what the gearbox, its key and its seat allow."""
    return max(
        worm.running.used(torque, float(worm.across(torque))),
        worm.key_pressure(torque) / std.KEY_PRESSURE,
        worm.seat_stress(torque) / SEAT_STRESS,
    )


class Direct(Drive):
    name = "direct"
    title = say("Direct")
    summary = say(
        "A worm gear motor on the driving shaft, with no belt and no rear plate. It turns evenly, "
        "and is inched for filling."
    )
    bracketed = False
    by_hand = False
    keyed = False
    upkeep = "See that the gearbox is oil-tight, and that its torque arm's bush is whole."

    @cached_property
    def worm(self) -> Worm:
        return Worm(self.sizes, Running(self.sizes.drive, self.rpm, self.sizes.brake))

    @property
    def motor(self) -> Running:
        return self.worm.running

    @classmethod
    def choose(
        cls, given: Given, required: Requirements, mechanism: Mechanism, sizes: Sizes
    ) -> Sizes:
        """The shaft grows to the gearbox's bore, unless it is given."""
        rpm, torque = cls.motor_speed(given, required), required["input_torque"]
        units = offers(WORM, rpm, True)
        fixed = next((name for name in ("shaft_diameter", "bearing") if name in given), "")
        least = min(each.box.bore for each in units)
        if fixed and sizes.shaft_diameter < least:
            reason = say(
                "a shaft of {shaft:g} mm is too thin for a worm gearbox. {good:g} mm would do.",
                shaft=sizes.shaft_diameter,
                good=std.at_least(std.SHAFTS, least),
            )
            raise DesignError(fixed, reason)
        unit = lightest(
            [each for each in units if not fixed or each.box.bore <= sizes.shaft_diameter],
            rpm,
            given,
            required,
            sizes,
            torque,
            fits=lambda run: Worm(sizes, run).fits,
            used=lambda run: _used(Worm(sizes, run), torque),
        )
        return replace(sizes, drive=unit, motor_power=unit.motor.watts)

    @classmethod
    def least_shaft(cls, sizes: Sizes) -> float:
        return float(sizes.drive.box.bore)

    def requirements(self, load: DriveLoad, grown: Requirements) -> list[Requirements]:
        return [Requirements(input_torque=self._torque(load).value, motor_speed=self.rpm)]

    def train(self, site: DriveSite) -> Unit:
        """The motor lies behind the driven side; or stands up, if that takes a much shorter
        housing."""

        def end(worm: Worm) -> float:
            clear = site.free_depth(worm.reach) + max(worm.ahead, 0.0)
            return max(site.front + least_length(self.sizes), clear)

        lying, upright = self.worm, replace(self.worm, upright=True)
        stands = end(lying) - end(upright) > self.motor.unit.motor.diameter / 3
        worm = upright if stands else lying
        length = math.ceil(end(worm) - site.front)
        return Unit("", site.driving_shaft(length, worm.tail()), worm.build(site.front + length))

    def locking_wheel(self, train: Unit) -> Wheel:
        return self.worm.wheel(train)

    def forces(self, angles: Array, torque: Array, input_torque: Array) -> Transmission:
        return Transmission(
            across={(JOINT, HOLLOW_SHAFT): self.worm.across(input_torque)},
            moments={JOINT: np.abs(input_torque)},
            propped=(HOLLOW_SHAFT,),
        )

    def compliance(self, load: DriveLoad) -> tuple[Topic, list[str], float]:
        return _DRIVE, ["torque_arm", "torque_arm_bush"], self.worm.arm.compliance

    def _torque(self, load: DriveLoad, part: str = "motor") -> Peak:
        return load.peak(load.input_torque, part)

    def motor_key(self, load: DriveLoad) -> Peak:
        peak = self._torque(load, "motor_shaft_key")
        return peak._replace(value=self.worm.key_pressure(peak.value))

    def _seat(self, load: DriveLoad) -> Finding:
        peak = self._torque(load, JOINT)
        stress = self.worm.seat_stress(peak.value)
        status = grade(stress / SEAT_STRESS, 1.0, 1.5)
        text: str = say(
            "The driving shaft is turned down to {bore:g} mm for the gearbox. Its notches there "
            "see a stress amplitude of {stress:.0f} MPa; {limit:g} MPa is allowed.",
            bore=self.worm.box.bore,
            stress=stress,
            limit=SEAT_STRESS,
        )
        text, where = text if status == OK else joined([text, _ADVICE]), say("gearbox's seat")
        angle = peak.shaft_angle
        return Finding("stress", where, status, text, stress, SEAT_STRESS, angle, peak.parts)

    def load_findings(self, load: DriveLoad) -> list[Finding]:
        radial = load.peak(load.forces.across[JOINT, HOLLOW_SHAFT], "motor", "motor_shaft")
        return [self.motor.finding(self._torque(load), radial, advice=_ADVICE), self._seat(load)]
