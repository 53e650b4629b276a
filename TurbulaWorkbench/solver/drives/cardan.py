"""The 2026 drive: one Hooke joint, whose own unevenness balances the machine's."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np

from ..basics.findings import WEAR_ANGLE, Finding
from ..basics.spatial import Array, Scalar, cross, pose, shift, wrap, yaw
from ..basics.text import say
from ..kinematics.joints import Poses
from ..kinematics.peaks import Pressure
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.hardware.housing import least_length
from ..parts.site import DriveSite
from ..parts.sizes import Sizes
from ..parts.unit import Mount, Setting, Unit
from ..sources.formulas import BALANCE, CARDAN
from .belted import Belted
from .drive import Transmission
from .parts.belt_stage import INPUT_SHAFT
from .parts.yokes import CROSS, Yokes
from .setting import BEFORE_DRILLING, UPRIGHT, Built, pointing
from .unevenness import balance, balance_finding


def law(k: Scalar, past: Array) -> Array:
    return np.asarray((1 - (1 - 1 / k) * np.cos(past) ** 2) * np.sqrt(k))


class Cardan(Belted):
    name = "cardan"
    title = say("Cardan")
    formulas = (
        BALANCE,
        CARDAN,
    )
    summary = say("Evens out the two ends, with no chain. A steep joint wears.")
    extra_inputs = ("cardan_angle",)
    losses = 0.9

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes, rpm: float = 0.0) -> None:
        super().__init__(mechanism, given, sizes, rpm)
        self.balance = balance(mechanism, law)
        synthesised = round(math.degrees(math.acos(self.balance.ratio**-0.5)), 1)
        self.inputs["cardan_angle"] = given.get("cardan_angle", synthesised)
        self.angle = math.radians(self.inputs["cardan_angle"])

    def tuned(self, share: float) -> dict[str, Any]:
        return {"cardan_angle": round(share * WEAR_ANGLE, 1)}

    def clock(self, angles: Array) -> Array:
        """The input shaft's angle θ: tanθ = tan(φ − φ₀)/cosγ."""
        past = angles - self.balance.phase
        turned = np.arctan2(np.sin(past), math.cos(self.angle) * np.cos(past))
        return np.asarray(past + wrap(turned - past))

    def _tilt(self, angles: Array) -> Array:
        """Of the cross's normal against the driving shaft."""
        return np.asarray(np.arcsin(math.sin(self.angle) * np.abs(np.sin(self.clock(angles)))))

    @cached_property
    def _yokes(self) -> Yokes:
        return Yokes(self.sizes, self.angle)

    def keep_out(self) -> tuple[float, complex]:
        return self._yokes.radius, -1j

    def train(self, site: DriveSite) -> Unit:
        yokes, stage = self._yokes, self.stage
        clear = math.ceil(site.free_depth(yokes.radius) - site.front)
        length = max(least_length(self.sizes), clear)
        # At the slowest position the output yoke's pins lie level.
        keyed = self.balance.phase - math.pi / 2
        driving = site.driving_shaft(length, yokes.stack("Output", keyed))
        centre = site.front + length + yokes.reach

        # The shaft leans away from the driven side, so the motor's other flank comes forward.
        free = site.free_depth(stage.half_width) - centre + stage.half_width * math.sin(self.angle)
        belted = stage.with_input_shaft(
            site,
            mount=shift(z=centre) @ yaw(-self.angle),
            start=yokes.reach,
            free=free / math.cos(self.angle),
            angle=lambda at: math.pi / 2 - self.clock(at),
            front=yokes.stack("Input", 0.0, flipped=True)[::-1],
        )
        output = Mount("driving_shaft", shift(z=centre, turn=keyed))

        def place_cross(_angles: Array, poses: Poses) -> Array:
            held = poses[output.link] @ output.seat
            output_pins, input_pins = held[:, :3, 0].T, poses[INPUT_SHAFT][:, :3, 0].T
            return pose(held[:, :3, 3].T, cross(output_pins, input_pins), output_pins)

        unit = Unit("Drive", driving, belted, yokes.cross(output, Mount(INPUT_SHAFT)))
        unit.movers[CROSS] = place_cross
        return unit

    def settings(self, built: Built) -> list[Setting]:
        yokes, zero = ("output_yoke", "input_yoke"), np.zeros(1)
        harm = built.harm(
            self.clock,
            **{"with the output yoke a quarter turn off": lambda at: self.clock(at + math.pi / 2)},
        )
        phasing = (
            f"Phase the yokes before the input yoke's screws go in. Hold {UPRIGHT}. Seen from "
            f"behind, the output yoke's mark must point {pointing(self.balance.phase)}, within "
            "3°, or half a turn from that; else its keyway was milled wrongly. With it as first "
            "given, turn the input yoke until its mark, seen along its own shaft, points "
            f"{pointing(math.pi / 2 - self.clock(zero).item())}. Half a turn off, the locking pin "
            f"would hold the container half a turn off too. {harm}"
        )
        width = 10 * math.floor(self.stage.half_width / 5)
        meeting = (
            f"{BEFORE_DRILLING} The two shafts' axes must meet at the cross. Share each yoke's "
            "shims so that the cross lies midway between its arms, within 0.1 mm. Leave the stand "
            "loose, so that the cross leads it, and shim its feet until both bear. Swing it about "
            f"the cross to {math.degrees(self.angle):.1f}°: of two points {width:g} mm apart on a "
            "level line on the rear plate, the right one, seen from behind, then lies "
            f"{width * math.sin(self.angle):.1f} mm further from the front plate, within "
            f"{width / 200:.1f} mm. To check it, turn the pulley through a turn: a dial gauge "
            "against the loose stand may move by 0.1 mm at most. Once it is screwed down, each of "
            "the input yoke's screws must still turn out and in with the fingers."
        )
        screws = "input_yoke_screw_1", "input_yoke_screw_2"
        return [Setting(phasing, yokes), Setting(meeting, (built.stand, "cardan_cross"), screws)]

    def transmit(self, angles: Array, torque: Array) -> Transmission:
        couple = np.abs(torque) / np.cos(self._tilt(angles))
        bending = {
            shaft: np.sqrt(np.maximum(couple**2 - twist**2, 0.0))
            for shaft, twist in (
                ("driving_shaft", torque),
                (INPUT_SHAFT, torque * self.pace(angles)),
            )
        }
        station = couple / self._yokes.span
        return Transmission(None, {}, bending, {f"{CROSS}1": station, f"{CROSS}2": station})

    def results(self) -> dict[str, float]:
        return {
            **super().results(),
            "cardan_angle_deg": self.inputs["cardan_angle"],
            "drive_phase_deg": math.degrees(self.balance.phase),
        }

    def pressures(self) -> list[Pressure]:
        parts = ("cardan_cross", "output_yoke", "input_yoke")
        return [Pressure(say("cardan cross"), parts, lambda at: np.degrees(self._tilt(at)))]

    def findings(self) -> list[Finding]:
        return [balance_finding(self.balance, math.cos(self.angle) ** -2, self.title)]
