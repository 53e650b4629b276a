"""Fits linkage and container to each other: the shortest forks, or the largest container."""

from __future__ import annotations

import math
from bisect import bisect_left
from functools import partial
from typing import Callable, Sequence

from ..arrangement.machine_model import construction_of
from ..basics.errors import DesignError, TooSmall
from ..basics.text import say
from ..clearance.sweep import Sweep
from ..construction.construction import Container
from ..inputs import INPUTS, vessel_of
from ..mechanisms import MECHANISMS
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.sizes import Sizes
from ..standards.jars import JAR_BOTTOM, JAR_CAP, JAR_WALL

FORK_LENGTHS = (
    *range(20, 200, 5),
    *range(200, 500, 10),
    *range(500, 1000, 20),
    *range(1000, 3001, 50),
)
BORES = (*range(16, 200, 2), *range(200, 1501, 5))
DEFAULT_LITRES = 2.0
#: Length over bore of a container of which only the length is given.
_SLENDERNESS = 1.5


def first_passing(
    values: Sequence[float], near: float, passes: Callable[[float], bool]
) -> float | None:
    """The first of rising values to pass, if all after it do too. The search starts at `near`."""
    failed, passed, stride, following = -1, len(values), 1, 1
    i = min(bisect_left(values, near), len(values) - 1)
    while passed - failed > 1:
        if passes(values[i]):
            passed, i = i, i - stride
        else:
            failed, i = i, i + stride
        # It is seldom more than two steps away.
        stride, following = following, 2 * following
        if not failed < i < passed:
            i = (failed + passed) // 2
    return values[passed] if passed < len(values) else None


class Fitter:
    """Finds what the given inputs leave open. It remembers its trials."""

    def __init__(self, given: Given) -> None:
        self.given, self._kind = given, MECHANISMS[given["mechanism"]]
        self._construction = construction_of(given)
        self.fixed_fork = self._kind.fork_for(given)
        self._volume, self._bore = given.get("volume"), given.get("container_diameter")
        self._length = given.get("container_length")
        if vessel_of(given) == "jar":
            self._bore = _within_jar(given, "jar_diameter", "container_diameter", 2 * JAR_WALL)
            self._length = _within_jar(
                given, "jar_height", "container_length", JAR_BOTTOM + JAR_CAP
            )
        self._complete_container()
        if self._volume or (self._bore and self._length):
            self._construction.require(
                self._volume or Container(self._bore or 0, self._length or 0).litres
            )
        self._mechanisms: dict[float, Mechanism] = {}
        self._trials: dict[object, bool] = {}

    def _complete_container(self) -> None:
        volume, bore, length = self._volume, self._bore, self._length
        if volume and bore and length:
            held = Container(bore, length).litres
            if abs(held - volume) > 0.02 * volume:
                reason = say(
                    "a container of Ø{bore:g} × {length:g} mm inside holds {held:.3g} l, "
                    "not {volume:g} l. Leave one of the three out, or give {held:.3g} l.",
                    bore=bore,
                    length=length,
                    held=held,
                    volume=volume,
                )
                raise DesignError("volume", reason)
        elif volume and bore:
            self._length = _derived("container_length", volume / Container(bore, 1).litres)
        elif volume and length:
            self._bore = _derived(
                "container_diameter", math.sqrt(volume / Container(1, length).litres)
            )
        elif not (volume or bore or self.fixed_fork):
            if length:
                self._bore = max(round(length / _SLENDERNESS), BORES[0])
            else:
                self._volume = DEFAULT_LITRES

    def mechanism(self, fork: float) -> Mechanism:
        if fork not in self._mechanisms:
            given = self._construction.linkage(self._kind, fork, self.given)
            self._mechanisms[fork] = self._kind(float(fork), given)
        return self._mechanisms[fork]

    def likely_fork(self) -> float:
        """Where the search starts."""
        if self.fixed_fork:
            return self.fixed_fork
        bore = self._bore or 0.0
        litres = self._volume or Container(bore, self._length or _SLENDERNESS * bore).litres
        wanted = self._kind.bulk * (80 * litres ** (1 / 3) + 8)
        return FORK_LENGTHS[min(bisect_left(FORK_LENGTHS, wanted), len(FORK_LENGTHS) - 1)]

    def likely_bore(self, fork: float) -> float:
        return max(1.27 * fork / self._kind.bulk - 12, BORES[0])

    def container(self, mechanism: Mechanism, sizes: Sizes, bore: float = 0.0) -> Container:
        """What is asked for, in the proportions that suit this linkage; else one of this bore."""
        bore = self._bore or bore or round(self.likely_bore(mechanism.fork))
        if self._length:
            return Container(bore, self._length)
        if not self._volume:
            return Container(
                bore, math.floor(self._construction.natural_length(mechanism, sizes, bore))
            )
        for _ in range(3):
            length = self._construction.natural_length(mechanism, sizes, bore)
            wanted = math.sqrt(self._volume / Container(1, length).litres)
            bore = max(
                BORES[max(bisect_left(BORES, wanted) - 1, 0)], self._construction.least_bore(sizes)
            )
        return Container(bore, max(math.ceil(self._volume / Container(bore, 1).litres), 20))

    def clears(self, fork: float, sizes: Sizes, bore: float = 0.0) -> bool:
        """Whether forks, clevises and container keep clear of each other."""
        trial = fork, bore, sizes.tumbling
        if trial not in self._trials:
            try:
                mechanism = self.mechanism(fork)
                unit = self._construction.tumbler(
                    mechanism, sizes, self.container(mechanism, sizes, bore)
                ).unit
                self._trials[trial] = Sweep(unit, mechanism.traced_poses).clears(sizes.clearance)
            except TooSmall:
                self._trials[trial] = False
        return self._trials[trial]

    @property
    def container_is_open(self) -> bool:
        return not (self._volume or self._bore)

    def shortest_fork(self, sizes: Sizes, near: float, least: float = 0.0) -> float:
        lengths = FORK_LENGTHS[bisect_left(FORK_LENGTHS, least) :]
        clears = partial(self.clears, sizes=sizes)
        fork = first_passing(lengths, near, clears) if lengths else None
        if fork is None:
            # Forks can also be too long for a container, and the search may have leapt that far.
            some = next(filter(clears, lengths[::3]), None)
            fork = some and first_passing(lengths[: lengths.index(some) + 1], some, clears)
        if fork is None:
            sizes_given = (
                name for name in ("jar_diameter", "container_diameter") if name in self.given
            )
            name = next(sizes_given, "volume")
            reason = say(
                "no linkage with forks of up to {most:g} mm clears this container and its parts. "
                "A volume of 2 l with the other sizes left out would do.",
                most=FORK_LENGTHS[-1],
            )
            raise DesignError(name, reason)
        return fork

    def largest_bore(self, fork: float, sizes: Sizes, near: float) -> float:
        """The narrowest that takes its trunnions, if none clears."""
        least = self._construction.least_bore(sizes)
        bores = [-bore for bore in reversed(BORES) if bore >= least]
        found = first_passing(bores, -near, lambda bore: self.clears(fork, sizes, -bore))
        return -(found or bores[-1])


def _within_jar(given: Given, outer: str, inner: str, walls: float) -> float | None:
    if outer not in given:
        return given.get(inner)
    inside = float(given[outer] - walls)
    if abs(given.get(inner, inside) - inside) > 0.01:
        reason = say(
            "with {outer} at {size:g} mm, the jar is taken as {inside:g} mm inside. Leave it out.",
            outer=outer,
            size=given[outer],
            inside=inside,
        )
        raise DesignError(inner, reason)
    return inside


def _derived(name: str, exact: float) -> float:
    """The dimension that a volume leaves, rounded up to a millimetre."""
    entry = INPUTS[name]
    if not entry.low <= exact <= entry.high:
        reason = say(
            "with the other dimension as given, {name} would be {value:.4g} mm, outside {low:g} to "
            "{high:g} mm. The volume alone would do.",
            name=name,
            value=exact,
            low=entry.low,
            high=entry.high,
        )
        raise DesignError("volume", reason)
    return float(math.ceil(exact - 1e-9))
