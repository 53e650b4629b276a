"""The 2021 drive of a sliding shaft: three equal sprockets, of which a floating idler takes up
the slack. Points are complex numbers in the frame's axes."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any

import numpy as np

from ..basics.findings import ERROR, OK, WARNING, Finding, first_peak, grade
from ..basics.spatial import TURN, Array, shift, vector
from ..basics.text import say
from ..kinematics.joints import Poses
from ..kinematics.peaks import Pressure
from ..kinematics.topology import SLIDER
from ..mechanisms.mechanism import PRESSURE_ANGLE, Given, Mechanism
from ..parts.assembly import Assembly
from ..parts.hardware.housing import least_length
from ..parts.hardware.spindle import Hub, spacer, spacer_length
from ..parts.part import key_of
from ..parts.site import DriveSite
from ..parts.sizes import Sizes
from ..parts.unit import Setting, Unit
from ..sources.formulas import RIPPLE, TENSIONER
from .chained import Chained
from .drive import DriveLoad, Tension, Transmission
from .parts import chain, sprocket
from .parts.belt_stage import INPUT_SHAFT
from .parts.chain import CHAIN, Wheel
from .parts.tensioner import IDLER, Legs, Tensioner
from .setting import BEFORE_DRILLING, Built

#: The taut strand's change of length for each radian, over the sprocket's rolling radius.
_MODEST, _ROUGH, _LOCKS = 0.2, 0.3, 1.0 - 1e-8
MOST_TEETH, _MANY_TEETH = 150, 48
_FIXED, _SLIDING = "Fixed sprocket", "Sliding sprocket"


@lru_cache(maxsize=4)
def _travel(mechanism: Mechanism) -> tuple[Array, Array]:
    """The slider's place and its change for each radian, at every degree of the turn."""
    x = mechanism.traced.driving.hinge[0]
    return x[1:-2], (x[2:-1] - x[:-3]) * (len(x) - 3) / (2 * TURN)


def _modest_teeth(mechanism: Mechanism, sizes: Sizes) -> int:
    """The fewest, in an even number, that keep the ripple modest along the guide."""
    return 2 * math.ceil(_travel(mechanism)[1].max() / _MODEST * math.pi / sizes.drive.chain.pitch)


class ChainTensioner(Chained):
    name = "chain-tensioner"
    title = say("Chain tensioner")
    formulas = (
        TENSIONER,
        RIPPLE,
    )
    summary = say("Drives a sliding shaft. Run across the guide, it turns that all but evenly.")
    extra_inputs = ("chain", "sprocket_teeth", "chain_direction", "pressure_angle")
    losses = 0.9

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes, rpm: float = 0.0) -> None:
        super().__init__(mechanism, given, sizes, rpm)
        self._along = given.get("chain_direction") != "across"
        wanted = min(_modest_teeth(mechanism, sizes), MOST_TEETH) if self._along else 0
        self.teeth = given.get("sprocket_teeth", max(wanted, 17, sprocket.least_teeth(sizes)))
        angle = given.get("pressure_angle", PRESSURE_ANGLE)
        self.inputs.update(sprocket_teeth=self.teeth, pressure_angle=angle)
        self.rolling = chain.rolling_radius(sizes.drive.chain, self.teeth)
        self.stroke = stroke = mechanism.results()["stroke_mm"]
        self._parts = Tensioner(sizes, stroke / 2 if self._along else stroke / 4)

        pitch, sin = sizes.drive.chain.pitch, math.sin(math.radians(angle))
        apart = 2 * sprocket.outer_radius(sizes.drive.chain, self.teeth) + sizes.gap
        # Neither link may pass over the other's shaft, nor the idler over the taut strand.
        clear = self._parts.half_width + sizes.shaft_diameter + sizes.gap
        cos = math.cos(math.radians(angle))
        leg = max(apart, self._parts.least_leg, (sizes.gap + 1.1 * pitch) / cos)
        base = math.ceil(max(apart, 2 * sin * leg, clear / cos))
        self.fixed = -base + 0j if self._along else stroke / 2 - 1j * base
        self._longest, self._shortest = abs(self.fixed - stroke), base
        self.links = 2 * math.ceil((self._longest * (1 + 1 / sin) / pitch + self.teeth) / 2)
        self._slack = (self.links - self.teeth) * pitch
        self._legs = Legs((self._slack - self._longest) / 2, (self._slack - self._shortest) / 2)
        x, slope = _travel(mechanism)
        self._stretching = slope * (x - self.fixed.real) / np.abs(x - self.fixed)
        self.ripple = float(np.abs(self._stretching).max() / self.rolling)

    @classmethod
    def chain_suits(cls, mechanism: Mechanism, given: Given, sizes: Sizes) -> bool:
        if given.get("chain_direction") == "across":
            return super().chain_suits(mechanism, given, sizes)
        teeth = given.get("sprocket_teeth", _MANY_TEETH)
        return bool(max(sprocket.least_teeth(sizes), _modest_teeth(mechanism, sizes)) <= teeth)

    def tuned(self, share: float) -> dict[str, Any]:
        return {"chain_direction": "across"}

    def _slider(self, angles: Array) -> Array:
        return np.asarray(self.mechanism.loop(angles).driving.hinge[0])

    def _height(self, base: Array | float) -> Array:
        """Of the isosceles triangle that the chain's length leaves."""
        return np.asarray(np.sqrt((self._slack - base) ** 2 - base**2) / 2)

    def _centres(self, x: Array) -> Array:
        """Of the sliding sprocket, the fixed one and the idler."""
        span = self.fixed - x
        idler = x + span / 2 - 1j * span / np.abs(span) * self._height(np.abs(span))
        return np.array([x + 0j, self.fixed + 0 * x, idler])

    def _wound(self, angles: Array) -> Array:
        """The fixed sprocket's turn. It takes up less chain while the taut strand grows."""
        return np.asarray(angles - np.abs(self.fixed - self._slider(angles)) / self.rolling)

    def clock(self, angles: Array) -> Array:
        # A drive that locks has no timing. It is shown as if turned by hand, evenly.
        return self._wound(angles) if self.ripple < _LOCKS else angles

    def _sprockets(self, poses: Poses) -> Array:
        return self._centres(poses[SLIDER][:, 0, 3])

    def _place_idler(self, angles: Array, poses: Poses) -> Array:
        spots = self._sprockets(poses)
        turn = chain.Run(self.chain, (self.teeth,) * 3, spots).gap_angle(2, angles)
        _, _, idler = spots
        return np.asarray(poses["frame"] @ shift(idler.real, idler.imag, turn=turn))

    def _chain(self, depth: float) -> Unit:
        wheels = (
            Wheel(key_of(_SLIDING), self.teeth, "driving_shaft"),
            Wheel(key_of(_FIXED), self.teeth, INPUT_SHAFT),
            Wheel("idler_sprocket", self.teeth, IDLER),
        )
        extremes = self._centres(np.array([0.0, self.stroke]))
        size, keyway = self.chain, math.pi / 2 - float(self._wound(np.zeros(1))[0])
        advice = chain.timing(_SLIDING, _FIXED, keyway)
        return chain.roller_chain(
            size, wheels, self._sprockets, self.links, depth, extremes, advice
        )

    @property
    def _reach(self) -> float:
        return max(sprocket.outer_radius(self.chain, self.teeth), self._parts.overrun)

    def keep_out(self) -> tuple[float, complex]:
        return (self._reach, -1j) if self._along else (self._reach + self.stroke, 1)

    def train(self, site: DriveSite) -> Unit:
        sizes, tensioner, hub = self.sizes, self._parts, sprocket.length(self.sizes)
        free = site.free_depth(self.stroke + self._reach)
        length = max(least_length(sizes), math.ceil(free - site.front))
        nose = site.front + length
        # Where the two blocks begin. The sprockets lie between them.
        front = nose + spacer_length(sizes)
        plane = front + tensioner.block_length + sprocket.plane(sizes)
        back = plane + sprocket.plane(sizes)
        item = sprocket.sprocket(sizes, self.teeth)
        sliding = Hub(_SLIDING, item, hub, keyed=0.0)
        fixed = Hub(_FIXED, item, hub, keyed=0.0, flipped=True)
        tail = [spacer(sizes, f"{_SLIDING} spacer"), *tensioner.block(1, front), sliding]
        unit = Unit("Drive", site.driving_shaft(length, tail))
        unit.movers[IDLER] = self._place_idler

        unit.include(tensioner.build(self._sprockets, front, back, self._legs, self.teeth))
        unit.include(self._chain(plane))
        stage = self.stage
        unit.include(
            stage.with_input_shaft(
                site,
                mount=shift(self.fixed.real, self.fixed.imag),
                start=back + tensioner.block_length + spacer_length(sizes),
                free=max(site.free_depth(self.fixed.real + stage.right), nose),
                angle=lambda at: math.pi / 2 - self._wound(at),
                front=[fixed, *tensioner.block(2, back), spacer(sizes, f"{_FIXED} spacer")],
            )
        )
        return unit

    def settings(self, built: Built) -> list[Setting]:
        wheels, tooth, stop = (key_of(_SLIDING), key_of(_FIXED)), TURN / self.teeth, built.locked_at
        aside = self.stroke / 2 - self.fixed.real
        place = (
            f"level with the driving shaft's within 0.1 mm, and {aside:.1f} mm to its left"
            if self._along
            else f"{-self.fixed.imag:.1f} mm below the driving shaft's within 0.1 mm, and plumb"
        )
        placing = (
            f"{BEFORE_DRILLING} Push the slider to the middle of its rails. Shift and shim the "
            f"stand until, seen from behind, the input shaft's axis lies {place} within 0.5 mm; "
            f"and until {chain.STRAIGHT}. Both tension links must then slide freely."
        )
        angles = np.radians(stop + np.arange(-90.0, 91.0))
        clock = self.clock(angles)
        early, late = np.degrees(np.interp(clock[90] + np.array([-tooth, tooth]), clock, angles))
        within = min(stop - early, late - stop) / 3
        timing = (
            "Check the chain's timing, with the springs holding it taut. Put the locking pin into "
            f"the pulley near a shaft angle of {stop}°. Seen from behind, the sliding sprocket's "
            f"mark must then point {stop}° clockwise from straight up, within {within:.1f}°: read "
            "it with an angle gauge on the driving clevis, which is upright at 0°. One tooth off, "
            f"it reads {early % 360:.1f}° or {late % 360:.1f}°: open the chain, and move it. A "
            f"tooth is {math.degrees(tooth):.1f}° of the pulley, and only spoils the poses for "
            "filling and emptying, since the speed follows the slider. "
            + built.harm(self.clock, **{"one tooth off": lambda at: self.clock(at) + tooth})
        )
        return [
            Setting(placing, (built.stand, *wheels)),
            Setting(timing, wheels, (CHAIN,), stop),
        ]

    def side_force(self, angles: Array, assembly: Assembly) -> tuple[Array, float] | None:
        if self.ripple >= _LOCKS:
            return None
        span = self.fixed - self._slider(angles)
        pull = span / np.abs(span) / self.rolling
        return vector(pull.real, 0.0, pull.imag), assembly.part(CHAIN).seat[2, 3]

    def transmit(self, angles: Array, torque: Array) -> Transmission:
        pull = torque / self.rolling
        # Each spring holds the length of slack strand that runs beside it.
        least, most = self._parts.forces(self._legs)
        tension = np.maximum(most, -pull)
        across = {(INPUT_SHAFT, _FIXED): tension + pull, ("driving_shaft", _SLIDING): tension}
        return Transmission(
            pull, across, {}, {IDLER: tension}, strand=tension + np.maximum(pull, 0), sprung=least
        )

    def results(self) -> dict[str, float]:
        low, high = (float(self._height(base)) for base in (self._longest, self._shortest))
        idler = np.diff(self._centres(np.array([0.0, self.stroke]))[2])[0]
        return {
            **super().results(),
            "chain_links": self.links,
            "chain_base_min_mm": float(self._shortest),
            "chain_base_max_mm": self._longest,
            "idler_height_min_mm": low,
            "idler_height_max_mm": high,
            "idler_travel_x_mm": float(abs(idler.real)),
            "idler_travel_z_mm": float(abs(idler.imag)),
            "speed_ripple": self.ripple,
        }

    def tensions(self, load: DriveLoad) -> dict[str, Tension]:
        return {**super().tensions(load), CHAIN: Tension(0.0, self._longest)}

    def pressures(self) -> list[Pressure]:
        def degrees(angles: Array) -> Array:
            base = np.abs(self.fixed - self._slider(angles))
            return np.asarray(np.degrees(np.arctan2(base, 2 * self._height(base))))

        parts = ("idler_sprocket", "tension_link_1", "tension_link_2")
        return [Pressure(say("tensioner's apex"), parts, degrees)]

    def findings(self) -> list[Finding]:
        status, at = grade(self.ripple, _ROUGH, _LOCKS), first_peak(self._stretching)
        teeth = 2 * math.ceil(self.teeth * self.ripple / _MODEST / 2)
        remedy = (
            say("{teeth} teeth would do, or chain_direction across.", teeth=teeth)
            if teeth <= MOST_TEETH
            else say("A larger chain would do, or chain_direction across.")
        )
        message = {
            OK: say(
                "The sliding sprocket makes the shaft's speed ripple by {ripple:.0%}.",
                ripple=self.ripple,
            ),
            WARNING: say(
                "The sliding sprocket makes the shaft's speed ripple by {ripple:.0%}. {remedy}",
                ripple=self.ripple,
                remedy=remedy,
            ),
            ERROR: say(
                "The drive locks: near {angle}° the slider moves faster than sprockets of {teeth} "
                "teeth wind the chain. {remedy}",
                angle=at,
                teeth=self.teeth,
                remedy=remedy,
            ),
        }[status]
        limit, parts = 1.0 if status == ERROR else _ROUGH, ["chain", "sliding_sprocket"]
        where = say("chain")
        return [
            Finding("lock-up", where, status, message, self.ripple, limit, math.radians(at), parts)
        ]
