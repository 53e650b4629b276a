"""The 2022 drive: an evenly turning slotted link, a crank off its centre, and a 2:1 chain."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..basics.errors import DesignError
from ..basics.findings import WEAR_ANGLE, Finding
from ..basics.spatial import FLIP, Array, Scalar, shift
from ..basics.text import say
from ..geometry import outline as ol
from ..kinematics.joints import FRAME
from ..kinematics.peaks import Pressure
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.connection import ABUTTING, FORWARD, HOUSINGS, Way
from ..parts.hardware.housing import housing_for, least_length
from ..parts.hardware.shims import shim_plates
from ..parts.hardware.spindle import Carrier, Hub, Spindle, least_collar, spacer, spacer_length
from ..parts.part import Place, key_of
from ..parts.site import DriveSite
from ..parts.sizes import Sizes
from ..parts.unit import Mount, Setting, Unit
from ..sources.formulas import BALANCE, SLOTTED_LINK
from .chained import TAUTER, Chained
from .drive import DriveLoad, Tension, Transmission
from .parts import chain, sprocket
from .parts.belt_stage import INPUT_SHAFT
from .parts.chain import Wheel
from .parts.jockey import JOCKEY, PUSH, jockey
from .parts.slotted import BLOCK, CRANK_SHAFT, GAP, GAP_WITHIN, SLOT, Gear
from .setting import BEFORE_DRILLING, UPRIGHT, Built, Clock, pointing
from .unevenness import balance, balance_finding

_LARGE, _SMALL = "Large sprocket", "Small sprocket"
_SHIMS = "Crank housing shims"


def law(k: Scalar, past: Array) -> Array:
    ratio, cos = (k - 1) / (k + 1), np.cos(2 * past)
    return np.asarray((1 - 2 * ratio * cos + ratio**2) / (1 - ratio * cos))


class SlottedLink(Chained):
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

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes, rpm: float = 0.0) -> None:
        super().__init__(mechanism, given, sizes, rpm)
        self.balance = balance(mechanism, law)
        share = (self.balance.ratio - 1) / (self.balance.ratio + 1)
        crank = 5.0 * math.ceil(sizes.shaft_diameter / 3)
        if "crank_offset" in given and share > 0.05:
            crank = max(10.0, round(given["crank_offset"] / share, 1))
        elif "crank_offset" in given:
            crank = max(crank, 3 * given["crank_offset"])
        elif share * crank >= 1:
            # Its length makes up for the offset's rounding.
            crank = round(round(share * crank, 1) / share, 1)
        self.crank = given.get("crank_length", crank)
        self.offset = given.get("crank_offset", round(share * self.crank, 1))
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
        return chain.Run(self.chain, teeth, np.array([[0j], [-centres]]))

    def _fit_chain(self) -> tuple[int, float]:
        """The shortest even number of links, and the centre distance that they give."""
        size, flange = self.chain, housing_for(self.sizes.bearing).flange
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
        # Both to a tenth of a millimetre. The crank's length makes up for the offset's rounding.
        ratio = share * math.sin(math.radians(WEAR_ANGLE))
        offset = round(ratio * self.crank, 1)
        crank = math.ceil(10 * offset / ratio) / 10 if offset >= 1 else self.crank
        return {"crank_length": crank, "crank_offset": offset}

    def clock(self, angles: Array) -> Array:
        return self._link_angle(angles) / 2

    @property
    def _keyed(self) -> float:
        """The small sprocket is keyed where the chain meshes while the crank is in phase."""
        zero = np.zeros(1)
        meshing = -self._run(self.centres).gap_angle(1, zero) - self._crank_angle(zero)
        # That is often at a whole tooth, where the last digit must not choose which.
        return float(round(meshing.item() * self.teeth / math.tau, 6) % 1 * math.tau / self.teeth)

    def _crank_shaft(self, site: DriveSite, length: float, gear: Gear) -> Unit:
        """It points forward, so angles on it run the other way. Shims under its housing bring its
        sprocket into the other one's plane."""
        sizes, housing = self.sizes, housing_for(self.sizes.bearing)
        nominal = 2.0 + math.floor(length / 120)
        wheel = Hub(
            _SMALL,
            sprocket.sprocket(sizes, self.teeth),
            sprocket.length(sizes),
            self._keyed,
            flipped=True,
        )
        mount = shift(-self.centres) @ FLIP
        spindle = Spindle(
            sizes,
            joint=CRANK_SHAFT,
            title="Crank",
            link=CRANK_SHAFT,
            mount=Mount(FRAME, mount),
            start=-site.front - length,
            length=length,
            carrier=Carrier(site.carrier, -site.back - nominal, -site.front, shims=key_of(_SHIMS)),
            head=gear.crank_head,
            front=[wheel, spacer(sizes, f"{_SMALL} spacer")],
        )
        unit = Unit("", spindle.build())
        unit.spin(CRANK_SHAFT, FRAME, mount, self._crank_angle)
        unit.want(site.carrier, *housing.seating("Crank", site.thickness, -self.centres))
        holes = [
            housing.bore("", nominal)._replace(name="bore"),
            *housing.bolts().holes(0, nominal),
        ]
        item = shim_plates("Housing shims", ol.circle(housing.flange), holes, nominal)
        shims = unit.add(_SHIMS, item, seat=mount @ shift(z=-site.back - nominal))
        way = Way(HOUSINGS, FORWARD, level=-1)
        unit.join(ABUTTING, shims["back"], Place(site.carrier, "back"), CRANK_SHAFT, way=way)
        return unit

    def _chain(self, site: DriveSite, depth: float) -> Unit:
        wheels = (
            Wheel(key_of(_LARGE), 2 * self.teeth, "driving_shaft"),
            Wheel(key_of(_SMALL), self.teeth, CRANK_SHAFT),
        )
        spots = np.array([[0j], [-self.centres]])
        size, still = self.chain, spots.repeat(2, axis=1)
        advice = chain.timing(_LARGE, _SMALL, -self._crank_angle(np.zeros(1)).item() - self._keyed)
        advice += " Slide the jockey to tension it."
        links = chain.roller_chain(size, wheels, lambda _: spots, self.links, depth, still, advice)
        return Unit("", links, jockey(site, self._run(self.centres), depth))

    def keep_out(self) -> tuple[float, complex]:
        link = Gear(self.sizes, self.crank, self.offset, 0.0).reach
        flange = housing_for(self.sizes.bearing).flange + self.offset
        return max(link, sprocket.outer_radius(self.chain, 2 * self.teeth), flange), -1j

    def train(self, site: DriveSite) -> Unit:
        sizes, hub = self.sizes, sprocket.length(self.sizes)
        large = sprocket.outer_radius(sizes.drive.chain, 2 * self.teeth)
        length = max(least_length(sizes), math.ceil(site.free_depth(large) - site.front))
        # Where the sprockets' hubs begin, behind their spacers.
        front = site.front + length + spacer_length(sizes)
        gear = Gear(sizes, self.crank, self.offset, front + hub + sprocket.overhang(sizes))
        crank = self._crank_shaft(site, length, gear)
        wheel = Hub(_LARGE, sprocket.sprocket(sizes, 2 * self.teeth), hub, keyed=0.0)
        driving = site.driving_shaft(length, [spacer(sizes, f"{_LARGE} spacer"), wheel])
        unit = Unit(
            "Drive", driving, crank, self._chain(site, front + sprocket.plane(sizes)), gear.build()
        )
        unit.movers[BLOCK] = lambda at, poses: (
            poses[CRANK_SHAFT] @ FLIP @ shift(self.crank, turn=-self._lead(at))
        )

        stage, across = self.stage, self.offset - self.centres
        unit.include(
            stage.with_input_shaft(
                site,
                mount=shift(across),
                start=gear.link_head.neck + least_collar(sizes),
                free=site.free_depth(across + stage.right),
                angle=lambda at: -self._link_angle(at),
                head=gear.link_head,
                usual=length,
            )
        )
        return unit

    def _slipped(self, teeth: int) -> Clock:
        """With the crank so many teeth ahead. It makes two turns for one of the driving shaft."""
        return lambda angles: self.clock(angles + teeth * math.pi / self.teeth)

    def _timing(self, built: Built) -> str:
        zero, tooth = np.zeros(1), 360 / self.teeth
        right, ahead, behind = (-2 * self._slipped(n)(zero).item() for n in (0, 1, -1))
        within = math.degrees(min(right - ahead, behind - right)) / 3
        wrong = {"a tooth ahead": self._slipped(1), "a tooth behind": self._slipped(-1)}
        return (
            f"Check the chain's timing, with the chain tight. Hold {UPRIGHT} and the large "
            "sprocket's mark up. Seen from behind, the crank's mark must point "
            f"{pointing(-self._crank_angle(zero).item())}. Lay an angle gauge on the slotted "
            f"link's side: its marked end must point {pointing(right)}, within {within:.0f}°. With "
            f"the crank a tooth ahead it points {pointing(ahead)}, and a tooth behind "
            f"{pointing(behind)}: open the chain, and move it. One tooth turns the crank by "
            f"{tooth:.1f}°, and shifts the drive's slow phase by {tooth / 2:.1f}° of the driving "
            f"shaft. {built.harm(self.clock, **wrong)}"
        )

    def settings(self, built: Built) -> list[Setting]:
        wheels, gear = (key_of(_LARGE), key_of(_SMALL)), ("driven_crank", "slotted_link")
        lining = f"Line the sprockets up. Add or take out {_SHIMS.lower()} until {chain.STRAIGHT}."
        placing = (
            f"{BEFORE_DRILLING} Shift and shim it until the input shaft's axis lies level with "
            f"the crank shaft's within 0.1 mm, and {self.offset:g} mm nearer to the driving shaft "
            f"within 0.2 mm; and until a gauge shows {GAP:g} mm between the faces of crank and "
            f"slotted link, within {GAP_WITHIN:g} mm all through a turn. To check it, measure from "
            "the slotted link's marked end to the block: in a turn that must change by "
            f"{2 * self.offset:g} mm, within 0.4 mm."
        )
        circlips = "driving_shaft_circlip", "crank_shaft_circlip"
        return [
            Setting(lining, (*wheels, key_of(_SHIMS)), circlips),
            Setting(placing, (built.stand, *gear)),
            Setting(self._timing(built), (*wheels, *gear), (chain.CHAIN,)),
        ]

    def transmit(self, angles: Array, torque: Array) -> Transmission:
        pull = torque / chain.rolling_radius(self.chain, 2 * self.teeth)
        block = np.abs(torque / 2) / (self.crank * np.cos(self._lead(angles)))
        # Between fixed centres, one strand gains what the other loses, until that is slack.
        tension = TAUTER * max(-pull.min(), 0.0)
        taut, slack = (
            np.maximum(tension + abs(pull) / 2, abs(pull)),
            np.maximum(tension - abs(pull) / 2, 0),
        )
        both, bent = taut + slack, np.where(pull < 0, taut, slack)
        across = {("driving_shaft", _LARGE): both, (CRANK_SHAFT, _SMALL): both}
        across.update({(CRANK_SHAFT, ""): block, (INPUT_SHAFT, ""): block})
        return Transmission(
            pull, across, {}, {BLOCK: block, SLOT: block}, {JOCKEY: PUSH * bent}, taut
        )

    def results(self) -> dict[str, float]:
        return {
            **super().results(),
            "crank_offset_mm": self.offset,
            "crank_length_mm": self.crank,
            "drive_phase_deg": math.degrees(self.balance.phase),
            "chain_links": self.links,
            "chain_centres_mm": self.centres,
        }

    def tensions(self, load: DriveLoad) -> dict[str, Tension]:
        own = Tension(TAUTER * self.backwards(load).value, self.centres)
        return {**super().tensions(load), chain.CHAIN: own}

    def pressures(self) -> list[Pressure]:
        parts = ("sliding_block", "slotted_link", "driven_crank")
        return [
            Pressure(say("sliding block"), parts, lambda at: np.degrees(np.abs(self._lead(at))))
        ]

    def findings(self) -> list[Finding]:
        return [balance_finding(self.balance, (1 + self.share) / (1 - self.share), self.title)]
