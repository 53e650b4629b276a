"""`direct` and `belt` from bought parts alone: a worm gear motor for 24 V, which a speed controller
slows, and a coupling or two pulleys that are clamped on plain shafts."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import ClassVar, NamedTuple

import numpy as np

from ..basics.findings import OK, Finding, grade, limit_finding
from ..basics.spatial import Array, shift
from ..basics.text import joined, say
from ..geometry import outline as ol
from ..geometry.solid import Hull, Prism, Solid, Turned, solid
from ..mechanisms.mechanism import Given, Mechanism
from ..parts import feature as ft
from ..parts.connection import BACKWARD, FITTED, FLEX, FORWARD, MESHING, MOTORS, TAIL_HUBS, Way
from ..parts.part import Item, Place
from ..parts.section import Topic
from ..parts.site import DriveSite
from ..parts.sizes import Requirements, Sizes
from ..parts.unit import Setting, Unit
from ..standards import ALUMINIUM, BELT_LENGTHS, BELTS, RUBBER, Belt, first_that
from ..standards.kit_stock import DC_MOTORS, DcMotor
from .drive import Drive, DriveLoad, Tension, Transmission
from .gear_motor import GEAR_EFFICIENCY
from .parts.dc_motor import JOINT, MOST_TORQUE, SHAFT_LENGTH, mounted
from .setting import Built

SHAFT = "driving_shaft"
_DRIVE = Topic(say("drive"), "shaft_diameter", 1)
#: A speed controller gives a little more than the rated speed, at less than the rated torque.
_FASTEST = 1.02
#: Between a hub and the plate, for the screws' heads.
_HEADS = 6.0
#: Of the worm gear and its shaft, in N·mm/rad.
_WORM = 4e6


class Geared(NamedTuple):
    motor: DcMotor
    #: Its turns for one of the driving shaft.
    ratio: float

    @property
    def watts(self) -> float:
        """The rating of which `GEAR_EFFICIENCY` is left at its shaft."""
        return round(self.motor.torque_nm * self.motor.rpm * math.pi / 30 / GEAR_EFFICIENCY, 1)

    def share(self, rpm: float) -> float:
        """Of its rated speed."""
        return rpm * self.ratio / self.motor.rpm

    def torque_used(self, torque: float) -> float:
        """By so many N·mm at the driving shaft."""
        return torque / 1e3 / self.ratio / (MOST_TORQUE * self.motor.starting_nm)


class Bought(Drive):
    ratios: ClassVar[tuple[float, ...]] = (1.0,)
    by_hand = False
    keyed = False

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes, rpm: float = 0.0) -> None:
        super().__init__(mechanism, given, sizes, rpm)
        self.geared: Geared = sizes.drive
        self.motor_turns = self.geared.ratio

    @classmethod
    def choose(
        cls, given: Given, required: Requirements, mechanism: Mechanism, sizes: Sizes
    ) -> Sizes:
        """The lightest that will do, or else the one that falls least short."""
        rpm = required["motor_speed"] or given.get("speed", 25.0)
        need = max(required["motor_power"], required["inching_power"])

        def used(each: Geared) -> float:
            power = need / (each.watts * min(each.share(rpm), 1.0))
            shares = power, each.share(rpm) / _FASTEST, each.torque_used(required["input_torque"])
            return max(*shares, 1.0)

        offers = (Geared(motor, ratio) for motor in DC_MOTORS for ratio in cls.ratios)
        best = min(offers, key=lambda each: (used(each), each.motor.mass, -each.share(rpm)))
        return replace(sizes, drive=best, motor_power=best.watts, brake=_held(best))

    @property
    def power_share(self) -> float:
        return min(self.geared.share(self.rpm), 1.0)

    def requirements(self, load: DriveLoad, grown: Requirements) -> list[Requirements]:
        return [Requirements(input_torque=load.peak(load.input_torque).value, motor_speed=self.rpm)]

    def _radial(self, torque: Array) -> Array:
        """Across both shafts, in N."""
        return 0 * torque

    def load_findings(self, load: DriveLoad) -> list[Finding]:
        motor, peak = self.geared.motor, load.peak(load.input_torque, "motor")
        torque, most = peak.value / 1e3 / self.geared.ratio, MOST_TORQUE * motor.starting_nm
        radial, rpm = float(self._radial(load.input_torque).max()), self.rpm * self.geared.ratio
        loads = (torque, most), (radial, motor.radial_n), (rpm, _FASTEST * motor.rpm)
        value, limit = max(loads, key=lambda each: each[0] / each[1])
        text: str = say(
            "The gear motor {name} gives up to {torque:.1f} N·m at {rpm:.3g} rpm, with "
            "{radial:.0f} N across its shaft. It is allowed {most:.1f} N·m, {rated:g} rpm and "
            "{allowed:g} N.",
            name=motor.name,
            torque=torque,
            rpm=rpm,
            radial=radial,
            most=most,
            rated=motor.rpm,
            allowed=motor.radial_n,
        )
        status = grade(value / limit, 1.0, 1.5)
        if status != OK:
            text = joined([text, say("Lower the speed or the charge.")])
        return [
            Finding(
                "motor-shaft", peak.where, status, text, value, limit, peak.shaft_angle, peak.parts
            )
        ]


def _held(geared: Geared) -> float:
    """By its worm at rest, in N·m."""
    return round(MOST_TORQUE * geared.motor.starting_nm, 1)


class Coupling(NamedTuple):
    diameter: float
    length: float
    #: What it stands at a peak, in N·m, and its stiffness in N·mm/rad.
    torque: float
    stiffness: float


_COUPLINGS = Coupling(40, 66, 34, 2.5e6), Coupling(55, 78, 120, 8e6)


class BoughtDirect(Bought):
    name = "direct"
    title = say("Direct")
    summary = say("A worm gear motor on the driving shaft, by a jaw coupling.")
    upkeep = "See that the coupling's clamps are tight, and its spider is whole."

    @property
    def _coupling(self) -> Coupling:
        """It stands whatever the motor is allowed."""
        most, bore = _held(self.geared), self.sizes.shaft_diameter
        return first_that(
            _COUPLINGS, lambda each: each.torque >= most and each.diameter >= 2 * bore
        )

    def train(self, site: DriveSite) -> Unit:
        size, motor, start = self._coupling, self.geared.motor, site.free_depth(0.0)
        half, bores = size.length / 2, (self.sizes.shaft_diameter, motor.shaft)
        face = math.ceil(start + size.length + _HEADS + self.sizes.gap)
        body = Turned(0.0, tuple((half, size.diameter / 2, bore / 2) for bore in bores))
        features = (
            ft.bore("bore 1", bores[0], 0.0, half),
            ft.bore("bore 2", bores[1], half, 2 * half),
        )
        name = f"D{size.diameter:g} L{size.length:g}"
        designation = (
            f"jaw coupling {name} with clamp hubs, bores {bores[0]:g} and {bores[1]:g}, red spider"
        )
        item = Item(
            f"Jaw coupling {name}",
            solid(body),
            ALUMINIUM,
            features,
            designation,
            paint=(0.80, 0.25, 0.20),
        )
        unit = Unit(
            "Drive",
            site.driving_shaft(start + 25 - site.front, ()),
            mounted(site, motor, 0.0, face, size.diameter / 2 + 4),
        )
        coupling = unit.add("Coupling", item, SHAFT, shift(z=start))
        unit.join(FITTED, coupling["bore 1"], Place(SHAFT, "body"), way=Way(TAIL_HUBS, BACKWARD))
        unit.join(FITTED, Place("motor", "shaft"), coupling["bore 2"], JOINT)
        unit.clamped.append((SHAFT, coupling.label, start + half / 2))
        return unit

    def settings(self, built: Built) -> list[Setting]:
        text = (
            "Line the motor up. Slide its plate on the post, and the post on the cross rail, until "
            "the coupling slides along both shafts by hand. A ruler then lies flat on both its "
            "hubs, on top and at the side. Tighten plate and post, and the coupling's clamps "
            "last."
        )
        return [Setting(text, ("coupling", built.stand), ("motor",), fastened=True)]

    def forces(self, angles: Array, torque: Array, input_torque: Array) -> Transmission:
        return Transmission(moments={JOINT: np.abs(input_torque)})

    def compliance(self, load: DriveLoad) -> tuple[Topic, list[str], float]:
        return _DRIVE, ["coupling", "motor"], 1 / self._coupling.stiffness + 1 / _WORM


class BoughtBelt(Bought):
    name = "belt"
    title = say("Belt")
    summary = say("A worm gear motor under the driving shaft, with a toothed belt.")
    ratios = (1.0, 1.5, 2.0)
    losses = 0.4
    upkeep = "Check the tension of the belt, and the pulleys' set screws."
    #: Of the driven pulley; and each strand's tension at rest, over the greatest pull.
    _TEETH, _PRETENSION = 72, 0.6

    @property
    def _radii(self) -> tuple[float, float]:
        """Of the driven pulley's pitch circle, and of the motor's."""
        large = self._TEETH * 5 / math.tau
        return large, large / self.geared.ratio

    @property
    def _belt(self) -> Belt:
        """It stands whatever the motor is allowed, if one that is made does."""
        pull = 1e3 * _held(self.geared) / self._radii[1]
        belts = (each for each in BELTS.values() if each.pitch == 5 and each.width >= 15)
        return first_that(belts, lambda each: each.working_pull_n >= pull)

    def _length_at(self, centres: float) -> float:
        large, small = self._radii
        lean = math.asin((large - small) / centres)
        return 2 * centres * math.cos(lean) + math.pi * (large + small) + 2 * lean * (large - small)

    @cached_property
    def _run(self) -> tuple[float, float]:
        """A stock length, and the distance of the shafts that it gives."""
        centres = sum(self._radii) + 25
        length = first_that(BELT_LENGTHS[5.0], lambda each: each >= self._length_at(centres))
        for _ in range(20):
            centres += (length - self._length_at(centres)) / 2
        return float(length), round(centres, 6)

    def _pulley(self, radius: float, bore: float, turning: bool) -> Item:
        """Its hub comes first, and its rim is hollow beside that."""
        belt, teeth = self._belt, round(radius * math.tau / 5)
        outer, rim = radius - belt.pitch_line, belt.width + 4
        body = Turned(0.0, ((8.0, bore / 2 + 9, bore / 2), (rim, outer, bore / 2)))
        features = (
            ft.bore("bore", bore, 0.0, rim + 8),
            ft.Feature("teeth", ft.CONTACT, 5.0, 8, rim + 8),
        )
        designation = (
            f"aluminium pulley HTD {belt.name}, {teeth} teeth, bore {bore:g}, with two set screws"
        )
        note = "file a flat on its shaft for each set screw"
        return Item(
            f"Pulley {belt.name} z{teeth}",
            solid(body),
            ALUMINIUM,
            features,
            designation,
            note,
            circulates=not turning,
        )

    def _band(self) -> Item:
        belt, (length, centres) = self._belt, self._run
        outer, inner = (
            tuple(
                (0.0, y, radius - belt.pitch_line + by)
                for y, radius in zip((0.0, -centres), self._radii)
            )
            for by in (belt.back + 2, 0.0)
        )
        band = Prism(ol.band(outer), 0.0, belt.width, (ol.band(inner),))
        shape = Solid((band,), bounds=(Hull(outer, 0.0, belt.width),))
        features = (ft.Feature("teeth", ft.CONTACT, 5.0, 0.0, belt.width),)
        name = f"HTD {length:g}-{belt.name}"
        return Item(
            f"Belt {name}", shape, RUBBER, features, f"toothed belt {name}", circulates=True
        )

    def train(self, site: DriveSite) -> Unit:
        (large, small), motor, start = self._radii, self.geared.motor, site.free_depth(0.0)
        end, level = start + self._belt.width + 12, -self._run[1]
        face = math.ceil(end + _HEADS + self.sizes.gap)
        unit = Unit(
            "Drive",
            site.driving_shaft(end - site.front, ()),
            mounted(site, motor, level, face, small + 4),
        )
        driven = unit.add(
            "Driven pulley",
            self._pulley(large, self.sizes.shaft_diameter, True),
            SHAFT,
            shift(z=start),
        )
        unit.join(
            FITTED, driven["bore"], Place(SHAFT, "body"), "belt", way=Way(TAIL_HUBS, BACKWARD)
        )
        own = unit.add(
            "Motor pulley", self._pulley(small, motor.shaft, False), seat=shift(0.0, level, start)
        )
        unit.join(
            FITTED, own["bore"], Place("motor", "shaft"), JOINT, way=Way(MOTORS, FORWARD, level=1)
        )
        belt = unit.add("Belt", self._band(), seat=shift(z=start + 10))
        advice = "Raise the motor's plate for that, and push it down to tension the belt."
        unit.join(
            MESHING, belt["teeth"], driven["teeth"], "belt", way=Way(FLEX, BACKWARD, advice=advice)
        )
        unit.join(MESHING, belt["teeth"], own["teeth"], "belt")
        unit.clamped.append((SHAFT, driven.label, (start + 8 + end) / 2))
        return unit

    def settings(self, built: Built) -> list[Setting]:
        text = (
            "Line the pulleys up. Slide them until a ruler lies flat across both their backs, and "
            "tighten their set screws on the flats, with threadlocker."
        )
        return [Setting(text, ("driven_pulley", "motor_pulley"))]

    def _pull(self, torque: Array) -> Array:
        return np.asarray(np.abs(torque) / self._radii[0])

    def _radial(self, torque: Array) -> Array:
        return np.full_like(torque, 2 * self._PRETENSION * self._pull(torque).max())

    def forces(self, angles: Array, torque: Array, input_torque: Array) -> Transmission:
        radial = self._radial(input_torque)
        moments = {JOINT: self._pull(input_torque) * SHAFT_LENGTH / 2}
        return Transmission(across={(SHAFT, "Driven pulley"): radial}, moments=moments)

    def compliance(self, load: DriveLoad) -> tuple[Topic, list[str], float]:
        stretch = self._run[1] * 0.002 / (2 * self._belt.working_pull_n * self._radii[0] ** 2)
        return _DRIVE, ["belt", "motor"], stretch + 1 / (_WORM * self.geared.ratio**2)

    def results(self) -> dict[str, float]:
        return dict(zip(("belt_length_mm", "belt_centres_mm"), self._run))

    def load_findings(self, load: DriveLoad) -> list[Finding]:
        peak, limit = load.peak(self._pull(load.input_torque), "belt"), self._belt.working_pull_n
        pull = peak.value
        text = say(
            "The belt pulls with {pull:.0f} N; {limit:g} N is allowed.", pull=pull, limit=limit
        )
        pulled = limit_finding("belt-pull", peak, pull, limit, pull / limit, 2, text, "belt")
        return [*super().load_findings(load), pulled]

    def tensions(self, load: DriveLoad) -> dict[str, Tension]:
        pull = float(self._pull(load.input_torque).max())
        return {"belt": Tension(self._PRETENSION * pull, self._run[1])}
