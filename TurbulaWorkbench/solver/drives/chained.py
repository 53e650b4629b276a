"""What the drives share that have a roller chain after their belt."""

from __future__ import annotations

import math
from itertools import islice

import numpy as np

from .. import standards as std
from ..basics.findings import Finding, Peak, limit_finding
from ..basics.text import say
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.section import Topic
from ..parts.sizes import Requirements, Sizes
from .belted import Belted, with_own
from .drive import DriveLoad
from .parts import sprocket
from .parts.chain import CHAIN

CHAIN_SAFETY = 10.0
#: A chain whose load reverses is tensioned to so many times its backward pull.
TAUTER = 1.1
#: Its strain at its breaking load, if it stayed elastic.
_STRAIN = 0.02


class Chained(Belted):
    upkeep = "Check the tension of belt and chain. Oil the chain."

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes, rpm: float = 0.0) -> None:
        super().__init__(mechanism, given, sizes, rpm)
        self.chain: std.Chain = sizes.drive.chain
        self.inputs["chain"] = self.chain.name

    @classmethod
    def chain_suits(cls, mechanism: Mechanism, given: Given, sizes: Sizes) -> bool:
        """Whether the sprockets come out at a sensible number of teeth with this chain."""
        return bool(sprocket.least_teeth(sizes) <= given.get("sprocket_teeth", 19))

    @classmethod
    def rule_of_thumb(cls, scale: float, torque: float) -> Requirements:
        return super().rule_of_thumb(scale, torque).but(chain_strength=1000 * scale**2.5)

    @classmethod
    def choose(
        cls, given: Given, required: Requirements, mechanism: Mechanism, sizes: Sizes
    ) -> Sizes:
        """The least chain that does; or the next, if only its stock sprockets are long enough."""
        spring = required["spring_force"] and std.preferred(required["spring_force"])
        sizes = with_own(super().choose(given, required, mechanism, sizes), spring_force=spring)
        if "chain" in given:
            return with_own(sizes, chain=std.CHAINS[given["chain"]])
        strong = (
            with_own(sizes, chain=row)
            for row in std.EUROPEAN_CHAINS
            if row.strength_kn * 1e3 >= required["chain_strength"]
        )
        suited = (each for each in strong if cls.chain_suits(mechanism, given, each))
        least = list(islice(suited, 2)) or [with_own(sizes, chain=std.EUROPEAN_CHAINS[-1])]
        stocked = (
            each
            for each in least
            if sprocket.length(each) <= std.SPROCKET_LENGTHS.get(each.drive.chain.name, 0)
        )
        return next(stocked, least[0])

    def _strand(self, load: DriveLoad) -> Peak:
        return load.peak(load.forces.strand, CHAIN)

    def backwards(self, load: DriveLoad) -> Peak:
        """The chain's pull while the load drives the motor."""
        return load.peak(np.minimum(np.asarray(load.forces.chain_pull), 0.0), CHAIN)

    def requirements(self, load: DriveLoad, grown: Requirements) -> list[Requirements]:
        spring = TAUTER * self.backwards(load).value * (load.forces.sprung is not None)
        own = Requirements(
            chain_strength=CHAIN_SAFETY * self._strand(load).value, spring_force=spring
        )
        return [*super().requirements(load, grown), own]

    def _greatest_pull(self, load: DriveLoad) -> float:
        return float(np.abs(np.asarray(load.forces.chain_pull)).max())

    def compliance(self, load: DriveLoad) -> tuple[Topic, list[str], float]:
        topic, parts, belt = super().compliance(load)
        lever = np.abs(load.torque).max() / (self._greatest_pull(load) + 1e-30)
        own = 3 * _STRAIN / (self.chain.strength_kn * 1e3 * (lever + 1e-9))
        return topic, [*parts, CHAIN], belt + own

    def _safety(self, load: DriveLoad) -> Finding:
        peak = self._strand(load)
        safety = self.chain.strength_kn * 1e3 / (peak.value + 1e-9)
        text = say(
            "The chain pulls with {pull:.0f} N, a safety factor of {safety:.1f}; {wanted:g} is "
            "required.",
            pull=peak.value,
            safety=safety,
            wanted=CHAIN_SAFETY,
        )
        used = CHAIN_SAFETY / safety
        return limit_finding("chain-safety", peak, safety, CHAIN_SAFETY, used, 2, text, "chain")

    def _reversal(self, load: DriveLoad) -> Finding:
        """Against what the springs hold, or else against the tension that the chain could bear."""
        back, sprung = self.backwards(load), load.forces.sprung
        spare = self.chain.strength_kn * 1e3 / CHAIN_SAFETY - self._greatest_pull(load) / 2
        limit, cure = sprung or max(spare, 1.0) / TAUTER, "shaft_diameter" if sprung else "chain"
        if not back.value:
            text = say("The chain always pulls with the same strand.")
        elif sprung:
            text = say(
                "The load in the chain reverses, by up to {pull:.0f} N. The tensioner's springs "
                "keep it taut up to {limit:.0f} N.",
                pull=back.value,
                limit=limit,
            )
        else:
            text = say(
                "The load in the chain reverses, by up to {pull:.0f} N. Its jockey keeps it taut "
                "with the {tension:.0f} N that the manual gives. The chain bears {most:.0f} N of "
                "tension.",
                pull=back.value,
                tension=TAUTER * back.value,
                most=TAUTER * limit,
            )
        used = back.value / limit
        return limit_finding("chain-reversal", back, back.value, limit, used, math.inf, text, cure)

    def load_findings(self, load: DriveLoad) -> list[Finding]:
        return [*super().load_findings(load), self._safety(load), self._reversal(load)]
