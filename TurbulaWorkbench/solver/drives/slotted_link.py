"""The 2022 drive: an evenly turning slotted link, a crank off its centre, and a 2:1 chain."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..errors import DesignError
from ..findings import WEAR_ANGLE, Finding
from ..formulas import BALANCE, SLOTTED_LINK
from ..kinematics.joints import FRAME
from ..kinematics.peaks import Pressure
from ..mechanisms.mechanism import Given, Mechanism
from ..parts import chain, slotted, sprocket
from ..parts.belt import INPUT_SHAFT, Stage, add_input_shaft
from ..parts.kit import Kit
from ..parts.spindle import Hub, add_spindle, housing_for, least_length, spacer
from ..sizes import Sizes
from ..spatial import FLIP, Array, Scalar, shift
from ..text import say
from .balance import balance, balance_finding
from .drive import Drive, Transmission

CRANK_SHAFT = "crank_shaft"
_LARGE, _SMALL = "Large sprocket", "Small sprocket"


def law(k: Scalar, past: Array) -> Array:
    ratio, cos = (k - 1) / (k + 1), np.cos(2 * past)
    return np.asarray((1 - 2 * ratio * cos + ratio**2) / (1 - ratio * cos))


class SlottedLink(Drive):
    name = "slotted-link"
    title = say("Slotted link")
    formulas = (
        BALANCE,
        SLOTTED_LINK,
    )
    summary = say(
        "Evens out the two ends, at a low pressure angle. It needs a chain and a shaft more."
    )
    extra_inputs = ("crank_length", "crank_offset", "chain", "sprocket_teeth")
    input_turns = 2
    losses = 1.4

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes) -> None:
        super().__init__(mechanism, given, sizes)
        self.balance = balance(mechanism, law)
        share = (self.balance.ratio - 1) / (self.balance.ratio + 1)
        crank = 5.0 * math.ceil(sizes.shaft_diameter / 3)
        if "crank_offset" in given and share > 0.05:
            crank = max(10.0, round(given["crank_offset"] / share, 2))
        elif "crank_offset" in given:
            crank = max(crank, 3 * given["crank_offset"])
        self.crank = given.get("crank_length", crank)
        self.offset = given.get("crank_offset", share * self.crank)
        if self.offset > 0.99 * self.crank:
            reason = say(
                "{offset:g} mm must be under 99 % of crank_length ({crank:g} mm), or the block "
                "reaches the slotted link's centre and stalls. {good:.2f} mm would do.",
                offset=self.offset,
                crank=self.crank,
                good=share * self.crank,
            )
            raise DesignError("crank_offset", reason)
        self.share = self.offset / self.crank
        self.teeth = given.get("sprocket_teeth", max(17, sprocket.least_teeth(sizes)))
        self.inputs.update(
            crank_length=self.crank, crank_offset=self.offset, sprocket_teeth=self.teeth
        )
        self.links, self.centres = self._fit_chain()

    def _run(self, centres: float) -> chain.Run:
        teeth = (2 * self.teeth, self.teeth)
        return chain.Run(self.sizes.chain, teeth, np.array([[0j], [-centres]]))

    def _fit_chain(self) -> tuple[int, float]:
        """The shortest even number of links, and the centre distance that they give."""
        size, flange = self.sizes.chain, housing_for(self.sizes.bearing).flange
        wheels = sum(sprocket.outer_radius(size, z) for z in (self.teeth, 2 * self.teeth))
        centres = max(wheels + 2 * size.pitch + self.sizes.gap, 2.8 * flange)
        links = 2 * math.ceil(self._run(centres).length[0] / 2)
        for _ in range(12):
            excess = float(self._run(centres).length[0]) - links
            lean = self.teeth * size.pitch / math.tau / centres
            centres -= excess * size.pitch / (2 * math.sqrt(1 - lean**2))
            if abs(excess) < 1e-9:
                break
        return links, centres

    def _crank_angle(self, angles: Array) -> Array:
        """ψ, from the slowest position."""
        return np.asarray(2 * (angles - self.balance.phase))

    def _lead(self, angles: Array) -> Array:
        """The slotted link's angle less the crank's, which is also the pressure angle."""
        crank = self._crank_angle(angles)
        return np.arctan2(self.share * np.sin(crank), 1 - self.share * np.cos(crank))

    def _link_angle(self, angles: Array) -> Array:
        return np.asarray(self._crank_angle(angles) + self._lead(angles))

    def tuned(self, share: float) -> dict[str, Any]:
        offset = share * self.crank * math.sin(math.radians(WEAR_ANGLE))
        return {"crank_length": self.crank, "crank_offset": math.floor(1e4 * offset) / 1e4}

    def clock(self, angles: Array) -> Array:
        return self._link_angle(angles) / 2

    def add_parts(self, kit: Kit) -> None:
        sizes, size, housing = self.sizes, self.sizes.chain, housing_for(self.sizes.bearing)
        large, hub = sprocket.outer_radius(size, 2 * self.teeth), sprocket.length(sizes)
        length = max(least_length(sizes), math.ceil(kit.free_depth(large) - kit.wall_front))
        small = sprocket.sprocket(sizes, self.teeth)
        wheel = Hub(_LARGE, sprocket.sprocket(sizes, 2 * self.teeth), hub, 0.0, ("chain",))
        self.mechanism.add_driving_side(kit, length, [spacer(sizes, f"{_LARGE} spacer"), wheel])

        kit.group = "Drive"
        nose, zero, run = kit.wall_front + length, np.zeros(1), self._run(self.centres)
        # The crank's shaft points forward, so angles on it run the other way. Its sprocket is
        # keyed where the chain meshes while the crank is in phase.
        keyed = float(-run.gap_angle(1, zero)[0] - self._crank_angle(zero)[0])
        wheel = Hub(_SMALL, small, hub, keyed % (math.tau / self.teeth), ("chain",))
        parts = slotted.Gear(sizes, self.crank, self.offset, nose + 2 + hub)
        mount = shift(-self.centres) @ FLIP
        kit.spin(CRANK_SHAFT, FRAME, mount, self._crank_angle)
        add_spindle(
            kit,
            CRANK_SHAFT,
            "Crank",
            CRANK_SHAFT,
            FRAME,
            mount,
            start=-nose,
            length=length,
            plate=(-kit.wall_back, -kit.wall_front),
            spigot=parts.crank_spigot,
            front=[wheel, spacer(sizes, f"{_SMALL} spacer")],
        )
        # Crank, block and slotted link lie between the two shafts' ends.
        kit.part(CRANK_SHAFT).joints |= {INPUT_SHAFT}
        kit.wall.holes += housing.holes(-self.centres)
        kit.wall.joints.add(CRANK_SHAFT)
        depth, wheels = nose + 2 + hub / 2, np.array([[0j], [-self.centres]])
        teeth, shafts = (2 * self.teeth, self.teeth), ["driving_shaft", CRANK_SHAFT]
        chain.add_chain(
            kit, teeth, lambda _: wheels, self.links, depth, wheels.repeat(2, 1), shafts
        )
        slotted.add_jockey(kit, run, depth)

        parts.add(kit, CRANK_SHAFT, INPUT_SHAFT)
        kit.movers[slotted.BLOCK] = lambda at, poses: (
            poses[CRANK_SHAFT] @ FLIP @ shift(self.crank, turn=-self._lead(at))
        )
        stage = Stage(sizes, max(parts.reach, large, housing.flange + self.offset))
        across = self.offset - self.centres
        free = kit.free_depth(across + stage.right)
        spigot, start = parts.link_spigot, parts.link_spigot[1] + 3
        add_input_shaft(
            kit, stage, shift(across), start, free, lambda at: -self._link_angle(at), spigot
        )

    def transmit(self, angles: Array, torque: Array) -> Transmission:
        pull = torque / chain.rolling_radius(self.sizes.chain, 2 * self.teeth)
        block = np.abs(torque / 2) / (self.crank * np.cos(self._lead(angles)))
        across = {("driving_shaft", _LARGE): pull, (CRANK_SHAFT, _SMALL): pull}
        across.update({(CRANK_SHAFT, ""): block, (INPUT_SHAFT, ""): block})
        return Transmission(pull, across, {}, {slotted.BLOCK: block})

    def results(self) -> dict[str, float]:
        return {
            "crank_offset_mm": self.offset,
            "crank_length_mm": self.crank,
            "drive_phase_deg": math.degrees(self.balance.phase),
            "chain_links": self.links,
            "chain_centres_mm": self.centres,
        }

    def pressures(self, kit: Kit) -> list[Pressure]:
        parts = ("sliding_block", "slotted_link", "driven_crank")
        return [
            Pressure(say("sliding block"), parts, lambda at: np.degrees(np.abs(self._lead(at))))
        ]

    def findings(self, kit: Kit) -> list[Finding]:
        return [balance_finding(self.balance, (1 + self.share) / (1 - self.share), self.title)]
