"""Finds the proportions and the drive setting at which both ends are shaken alike.

The ratio of the peak accelerations depends on the motion alone, so it is searched without
building a machine. Each root is then sized and checked in full, until one passes.
"""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any, Callable, Dict, Iterator

import numpy as np

from ..arrangement.machine_model import drive_of
from ..arrangement.turn import end_accelerations
from ..basics.errors import DesignError
from ..basics.findings import ERROR
from ..basics.progress import Progress, reporting
from ..basics.spatial import whole_turn
from ..basics.text import say
from ..design import Design, solve
from ..drives.drive import Drive
from ..inputs import DRIVE, INPUTS, LINKAGE
from ..kinematics.peaks import greatest
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.sizes import Requirements, Sizes
from ..sizing.proportions import FORK_LENGTHS, first_passing
from .trials import job_of

#: How near to 1 the ratio must come.
EQUAL = 0.005
#: Warnings that come with a kind of machine, and that no proportion or setting removes.
_INHERENT = ("anchoring", "chain-reversal", "reversal", "tolerance", "balance")
_SHARES = [i / 10 for i in range(11)]
#: Lengths over the fork length.
Shape = Dict[str, float]


def _roots(miss: Callable[[float], float], grid: list[float]) -> Iterator[float]:
    """Where it is zero; that is NaN where the machine cannot be made."""
    values = [miss(x) for x in grid]
    for low, high, below, above in zip(grid, grid[1:], values, values[1:]):
        if abs(below) < 1e-4:
            yield low
            return
        elif below * above < 0:
            for _ in range(14):
                middle = (low + high) / 2
                value = miss(middle)
                low, high = (middle, high) if value * below > 0 else (low, middle)
            yield (low + high) / 2


def _passes(design: Design) -> bool:
    equal = abs(design.results["acceleration_ratio"] - 1) <= EQUAL
    return equal and all(f.check in _INHERENT and f.status != ERROR for f in design.flagged)


class _Search:
    def __init__(self, start: Design) -> None:
        self._machine, self._mechanism = start.machine, start.machine.mechanism
        own = {n: v for n, v in start.given.items() if INPUTS[n].group not in (LINKAGE, DRIVE)}
        self._sizes: dict[str, Sizes] = {}
        self._kept = {**own, **job_of(start)}
        #: The linkage's lengths over the fork's, and its other inputs.
        self._shape = {
            n: self._mechanism.inputs[n] / self._mechanism.fork for n in self._mechanism.proportions
        }
        self._angles = {
            n: round(start.inputs[n], 6)
            for n in ("pressure_angle",)
            if n in self._mechanism.extra_inputs
        }

    def _given(self, drive: str, fork: float, changed: Shape, share: float) -> dict[str, Any]:
        shape = {**self._shape, **changed}
        lengths = {name: round(fork * ratio, 3) for name, ratio in shape.items()}
        given = {**self._kept, **self._angles, **lengths, "drive": drive, "fork_length": fork}
        return {**given, **self._probe(drive).tuned(share)}

    def _probe(self, drive: str) -> Drive:
        return self._drive(drive, self._mechanism, {})

    def _drive(self, name: str, mechanism: Mechanism, given: Given) -> Drive:
        kind = drive_of({**self._machine.given, "drive": name})
        if name not in self._sizes:
            own = name == self._machine.drive.name
            sizes, needs = self._machine.sizes, Requirements()
            self._sizes[name] = sizes if own else kind.choose({}, needs, self._mechanism, sizes)
        return kind(mechanism, given, self._sizes[name])

    def _miss(self, drive: str, changed: Shape) -> Callable[[float], float]:
        """The logarithm of the ratio, for any setting of the drive."""
        fork = self._mechanism.fork
        try:
            mechanism = type(self._mechanism)(fork, self._given(drive, fork, changed, 0))
        except DesignError:
            return lambda _: math.nan

        def miss(share: float) -> float:
            given = self._given(drive, fork, changed, share)
            turned = self._drive(drive, mechanism, given)
            first, second = map(
                greatest, end_accelerations(mechanism, turned.clock, whole_turn(360))
            )
            return math.log(second / first)

        return miss

    def _along(self, drive: str, name: str, grid: list[float]) -> Iterator[tuple[Shape, float]]:
        """With one length at values among, or between, those of the grid."""
        now, probe = self._shape[name], self._probe(drive)
        if probe.tuned(0) == probe.tuned(1):
            roots = _roots(lambda ratio: self._miss(drive, {name: ratio})(0), grid)
            yield from (({name: ratio}, 0.0) for ratio in sorted(roots, key=lambda r: abs(r - now)))
            return
        for ratio in sorted(grid, key=lambda r: abs(r - now))[:5]:
            yield from (
                ({name: ratio}, s) for s in _roots(self._miss(drive, {name: ratio}), _SHARES)
            )

    def candidates(self, drive: str) -> Iterator[tuple[Shape, float]]:
        """Changed proportions, each with a setting of the drive: the least change first."""
        yield from (({}, share) for share in _roots(self._miss(drive, {}), _SHARES))
        if self._mechanism.lopsided:
            # These lock unless they stay near the proportions that they have.
            for name, ratio in self._shape.items():
                yield from self._along(drive, name, [ratio * (1 + 0.06 * i) for i in range(-3, 4)])
        elif self._shape:
            yield from self._along(drive, "pin_distance", np.linspace(1.02, 2.0, 15).tolist())

    def build(self, drive: str, changed: Shape, share: float) -> Design | None:
        """With the shortest forks that clear, if it then passes."""
        designs: dict[float, Design] = {}

        def clears(fork: float) -> bool:
            try:
                designs[fork] = solve(**self._given(drive, fork, changed, share))
            except DesignError:
                return False
            return all(finding.check != "clearance" for finding in designs[fork].flagged)

        now = self._mechanism.fork
        least = now if "fork_length" in self._machine.given else 0.7 * now
        lengths = sorted(
            {now, *(length for length in FORK_LENGTHS if least <= length <= 1.6 * now)}
        )
        fork = first_passing(lengths, now, clears)
        if fork is None:
            return None
        return self._loosened(designs[fork]) if _passes(designs[fork]) else None

    def _loosened(self, design: Design) -> Design:
        """With those inputs automatic again that were, if it then still passes."""
        fixed = ("speed", "fork_length", *self._shape, *self._angles)
        for names in (fixed, fixed[:1]):
            given = {
                n: v for n, v in design.given.items() if n not in names or n in self._machine.given
            }
            with suppress(DesignError):
                looser = solve(**given)
                if _passes(looser):
                    return looser
        return design


def balance(*, progress: Progress = None, **values: Any) -> Design:
    """The nearest design, of the same mechanism, container and speed, whose two ends have equal
    peak accelerations and whose checks pass. It keeps the drive if it can."""
    start = solve(**values)
    search = _Search(start)
    mechanism, own = start.machine.mechanism, start.inputs["drive"]
    drives = sorted(start.machine.drives, key=lambda drive: drive != own)
    for done, drive in enumerate(reporting([] if mechanism.dead_radius else drives, progress)):
        for changed, share in search.candidates(drive):
            if progress:
                progress(done, len(drives))
            design = search.build(drive, changed, share)
            if design:
                return design
    reason = say(
        "no proportions or drive setting make both ends of {mechanism} equal with its checks "
        "passing, at this size and speed. driven-slider with automatic parts would do.",
        mechanism=mechanism.name,
    )
    raise DesignError("mechanism", reason)
