"""What a gear motor allows at the speed that it runs at, and the lightest one that will do."""

from __future__ import annotations

import math
from functools import lru_cache
from itertools import islice
from typing import Callable, NamedTuple, Sequence

from ..basics.findings import OK, Finding, Peak, advised, grade
from ..basics.text import joined, say
from ..geometry import outline as ol
from ..geometry.solid import At, Piece, Prism, cylinder
from ..mechanisms.mechanism import Given
from ..parts.sizes import Requirements, Sizes
from ..standards import Material
from ..standards.gear_motors import SERIES, GearMotor

#: The share of a gear motor's rating that is counted on at its output shaft, at most.
GEAR_EFFICIENCY = 0.7
#: In Hz: the mains; what a gearbox's input stands; and below what a motor's fan cools it less.
MAINS, MOST_HZ, _COOLED = 50.0, 100.0, 25.0
#: So near to its speed, a machine runs straight from the mains.
_NEAR = 0.02
#: Where none will do, so many of those that come nearest by their ratings are looked at closely.
_NEAREST = 4
_PAINT = (0.24, 0.50, 0.56)


class Running(NamedTuple):
    """A gear motor whose output makes `rpm`."""

    unit: GearMotor
    rpm: float
    #: What its brake must hold at the output, in N·m, if it has one.
    brake: float = 0.0

    @property
    def hertz(self) -> float:
        return MAINS * self.rpm / self.unit.rpm

    @property
    def power_share(self) -> float:
        """Of what `GEAR_EFFICIENCY` leaves of its rating. Below the mains' frequency its torque
        stays, and with a slow fan falls to a half."""
        slowed = min(self.hertz / MAINS, 1.0) * min(0.5 + 0.5 * self.hertz / _COOLED, 1.0)
        return slowed * min(self.unit.gear.efficiency / GEAR_EFFICIENCY, 1.0)

    @property
    def _faster(self) -> float:
        return max(self.hertz / MAINS, 1.0)

    @property
    def torque(self) -> float:
        """What its gearbox allows, in N·m. Its teeth allow less at a higher speed."""
        return self.unit.gear.torque_nm / math.sqrt(self._faster)

    def radial(self, at: float = 0.0) -> float:
        """What its shaft allows across it so far from the flange, in N. For the same life, a ball
        bearing's load falls with the cube root of its speed."""
        gear = self.unit.gear
        beyond = max(at - gear.radial_at, 0.0)
        levered = gear.radial_lever / (gear.radial_lever + beyond) if beyond else 1.0
        return float(gear.radial_n * levered / self._faster ** (1 / 3))

    @property
    def mass(self) -> float:
        return self.unit.mass(bool(self.brake))

    @property
    def motor_length(self) -> float:
        return self.unit.motor.brake_length if self.brake else self.unit.motor.length

    @property
    def air(self) -> float:
        """What stays free before its fan, so that the ring there is as large as the inlet. The
        smallest have no fan."""
        return math.ceil(self.unit.motor.diameter / 4) * (self.unit.motor.watts > 40)

    @property
    def name(self) -> str:
        return f"Geared motor {self.unit.motor.watts:g} W"

    def envelope(self, start: float, at: At, side: complex) -> list[Piece]:
        """Of its motor, against Z of `at` from `start` on: the fan's end first. A terminal box
        stands out to one `side`."""
        motor = self.unit.motor
        end, radius = start - self.motor_length, motor.diameter / 2 - 1
        if not motor.terminals:
            return [cylinder(radius, end, start, at)]
        half, inner = motor.diameter / 4, radius - 4
        foot, far = complex(math.sqrt(inner**2 - half**2), half), complex(motor.terminals, half)
        arc = ol.bulge(math.pi - math.asin(half / inner))
        corners = foot, -inner, foot.conjugate(), far.conjugate(), far
        outline = tuple(
            ((side * corner).real, (side * corner).imag, bulge)
            for corner, bulge in zip(corners, (arc, arc, 0.0, 0.0, 0.0))
        )
        level = start - 2 * half
        return [cylinder(radius, end, level, at), Prism(outline, level, start, at=at)]

    def material(self, volume: float, besides: float = 0.0) -> Material:
        """With which its envelope weighs what it does, less the kilograms of a part `besides`."""
        return Material("geared motor", (self.mass - besides) / volume * 1e9, 0, _PAINT)

    def designation(self, mounting: str) -> str:
        (box, gear, motor, _), gives = self.unit, float(f"{self.unit.torque_nm:.3g}")
        if abs(self.hertz / MAINS - 1) <= _NEAR and not self.brake:
            speed = f"{self.rpm:.4g} rpm at the output, within {100 * _NEAR:g} %, from the mains"
        else:
            speed = f"an inverter at {self.hertz:.3g} Hz sets {self.rpm:.4g} rpm at the output"
        text = (
            f"{self.name}, {gives:g} N·m: {box.maker} {gear.name}, ratio "
            f"{gear.ratio:g}, rated for {gear.torque_nm:g} N·m, with motor {motor.name}, "
            f"{motor.supply}, {MAINS:g} Hz; {speed}; {mounting}"
        )
        if self.brake:
            text += (
                f"; with a spring-applied brake that holds {self.brake:g} N·m at the output, and "
                "an inverter that gives its rated torque at a creep"
            )
        return text

    @property
    def note(self) -> str:
        doubts = ("gearbox", self.unit.box.unverified), ("motor", self.unit.motor.unverified)
        unverified = " and ".join(f"of the {whose}, {what}" for whose, what in doubts if what)
        text = f"check it against its maker's data sheet; unverified: {unverified}"
        return text + f"; leave {self.air:g} mm free for its fan's air" * bool(self.air)

    def used(self, torque: float, radial: float, at: float = 0.0) -> float:
        """The greatest share of a rating, for a torque in N·mm and a force across its shaft."""
        return max(torque / 1e3 / self.torque, radial / self.radial(at), self.hertz / MOST_HZ)

    def finding(self, torque: Peak, radial: Peak, at: float = 0.0, advice: str = "") -> Finding:
        """`advice` takes the place of the usual one, which is a larger motor."""
        loads = [
            (torque.value / 1e3, self.torque, torque),
            (radial.value, self.radial(at), radial),
            *[(self.hertz, MOST_HZ, torque)] * (self.hertz > MOST_HZ),
        ]
        value, limit, peak = max(loads, key=lambda load: load[0] / load[1])
        text: str = say(
            "The gearbox {name} gives up to {torque:.1f} N·m; {most_torque:.1f} N·m is allowed. "
            "Its shaft carries a radial load of {radial:.0f} N; {most_radial:.0f} N is allowed "
            "there.",
            name=self.unit.gear.name,
            torque=torque.value / 1e3,
            most_torque=self.torque,
            radial=radial.value,
            most_radial=self.radial(at),
        )
        if self.hertz > MOST_HZ:
            fast = say(
                "Its motor would run at {hertz:.0f} Hz; {most:g} Hz is allowed.",
                hertz=self.hertz,
                most=MOST_HZ,
            )
            text = joined([text, fast])
        status = grade(value / limit, 1.0, 1.5)
        if status != OK:
            text = joined([text, advice]) if advice else advised(text, status, "motor_power")
        where, angle = peak.where, peak.shaft_angle
        return Finding("motor-shaft", where, status, text, value, limit, angle, peak.parts)


@lru_cache(maxsize=32)
def offers(kind: str, rpm: float, braked: bool) -> tuple[GearMotor, ...]:
    """The lightest first. Each gearbox comes with each motor at the two ratios next to this speed,
    the nearer first."""
    found = []
    for series in SERIES[kind]:
        slower = [each for each in series if each.rpm <= rpm][:1]
        faster = [each for each in series if each.rpm > rpm][-1:]
        found += sorted(slower + faster, key=lambda each: abs(math.log(each.rpm / rpm)))
    return tuple(sorted(found, key=lambda each: (each.mass(braked), each.motor.watts)))


def lightest(
    units: Sequence[GearMotor],
    rpm: float,
    given: Given,
    required: Requirements,
    sizes: Sizes,
    torque: float,
    fits: Callable[[Running], bool],
    used: Callable[[Running], float],
) -> GearMotor:
    """The first that `fits`, has the power and the `torque` in N·mm, and of whose ratings no more
    than all is `used`; or else one that falls least short. A given power is rounded up to the next
    that fits."""
    runs = [Running(each, rpm, sizes.brake) for each in units]
    need = max(required["motor_power"], required["inching_power"] * bool(sizes.brake))
    if "motor_power" in given:
        wanted = given["motor_power"]

        def nearness(run: Running) -> tuple[bool, float]:
            return run.unit.motor.watts < wanted, abs(run.unit.motor.watts - wanted)

        nearest = next(filter(fits, sorted(runs, key=nearness)), runs[-1])
        runs = [each for each in runs if each.unit.motor.watts == nearest.unit.motor.watts]

    def power(run: Running) -> float:
        _, gear, motor, _ = run.unit
        braking = sizes.brake / (motor.brake_nm * gear.ratio)
        return max(need / (motor.watts * run.power_share), braking, 1.0)

    def rated(run: Running) -> tuple[float, float]:
        share = run.used(torque, 0.0)
        return power(run) * max(share, 1.0), torque / run.torque

    for run in runs:
        if rated(run)[0] <= 1 and fits(run) and used(run) <= 1:
            return run.unit
    tried = list(islice(filter(fits, sorted(runs, key=rated)), _NEAREST)) or runs[-1:]
    return min(tried, key=lambda run: (power(run) * max(used(run), 1.0), run.mass)).unit
