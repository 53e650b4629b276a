"""Takes a sized machine down to the lightest that passes, whatever way sizing came by.

What a check asks of a size is an extrapolation. A thinner member of the frame sheds its load onto
the others, and a bush wears no faster on a thinner pin. So each size is tried one step smaller,
with the others grown if they must, until no step is left that saves mass. A step is spared only
where statics shows that the part would break.
"""

from __future__ import annotations

from collections import deque
from typing import Iterable, Iterator, NamedTuple

from ..arrangement.machine_model import Machine
from ..basics.errors import DesignError
from ..checks import life
from ..inputs import INPUTS
from ..parts.sizes import Requirements, Sizes
from .builder import Builder
from .loaded import Checked, Loaded, greater
from .requirements import least_possible, outgrown
from .standard_parts import choose

#: Finer than any step between two standard sizes.
_STRIDE = 0.97
#: A smaller size may need others to grow, which takes further rounds.
_ROUNDS = 3
#: Other sizes are grown for one of which no more than so many times as much is asked.
_BARELY = 1.1
#: The share of a machine's mass that is worth a trial of each other member of its frame.
_MUCH = 0.04
#: The most that the loads on a frame may differ by, under the same forks and container.
_ALIKE = 1.02
_PASSES = (0, 0)


def _tumbles_alike(one: Machine, other: Machine) -> bool:
    first, second = ((each.mechanism, each.container, each.sizes.tumbling) for each in (one, other))
    return first == second


def _moving(sizes: Sizes) -> object:
    return sizes.tumbling, sizes.bearing, sizes.drive


class Failure(NamedTuple):
    """What is kept of a machine that was checked and not taken."""

    mass: float
    sized: dict[str, float]
    asked: Requirements

    @classmethod
    def of(cls, machine: Machine, asked: Requirements) -> Failure:
        return cls(machine.mass, machine.sized, asked)

    def barely(self, *names: str) -> bool:
        """Whether little more is asked of these sizes than they are."""
        return all(self.asked[name] <= _BARELY * self.sized[name] for name in names)


class Trimmer:
    """`tried` are the machines that were checked, each with what it asks for."""

    def __init__(self, builder: Builder, tried: Iterable[tuple[Machine, Requirements]]) -> None:
        self._builder = builder
        self._failed: dict[Sizes, Failure | None] = {
            machine.sizes: Failure.of(machine, asked) for machine, asked in tried
        }
        #: Moving parts that are too weak, which they are on any frame.
        self._weak: dict[object, Failure] = {}

    def _sizes(self, required: Requirements) -> Sizes | None:
        try:
            return self._builder.sizes(required)
        except DesignError:
            return None

    def _step_down(self, required: Requirements, name: str, least: float) -> Requirements | None:
        """To the next smaller size, if that is this much at least."""
        sizes, value = self._sizes(required), required[name]
        if least >= value or self._sizes(required.but(**{name: least})) == sizes:
            return None
        while True:
            value = max(_STRIDE * value - 1e-3, least)
            lower = required.but(**{name: value})
            if self._sizes(lower) != sizes:
                return lower

    def _with_others(
        self, machine: Machine, required: Requirements, name: str, least: float
    ) -> Requirements | None:
        """To the next smaller stock size, with the other sizes that go with that."""
        now = machine.construction.sized(machine.sizes, machine.container)
        stock = INPUTS[name].stock if name in now.keys() & INPUTS.keys() else ()
        smaller = [each for each in stock if least <= each < now[name]]
        if not smaller or name in machine.given:
            return None
        try:
            sizes = choose({**machine.given, name: max(smaller)}, required, machine.mechanism)
        except DesignError:
            return None
        own = machine.construction.sized(sizes, machine.container)
        return required.but(**{other: size for other, size in own.items() if size != now[other]})

    def _tight(self, best: Checked) -> Requirements:
        """Requirements that give its sizes, with no more than is asked wherever that will do."""
        required, sizes = best.required, best.loaded.machine.sizes
        if self._sizes(best.asked) == sizes:
            return best.asked
        for name, asked in best.asked.items():
            if asked < required[name] and self._sizes(required.but(**{name: asked})) == sizes:
                required = required.but(**{name: asked})
        return required

    def _steps(self, best: Checked, names: deque[str]) -> Iterator[tuple[str, Requirements]]:
        """All that is asked at once; then each size in turn, from where the last call left off."""
        yield "", best.asked
        if best.shortfall != _PASSES:
            return
        required, possible = self._tight(best), least_possible(best.loaded.durability)
        for name in list(names):
            least = min(best.asked[name], possible.get(name, best.asked[name]))
            steps = (
                self._step_down(required, name, least),
                self._with_others(best.loaded.machine, required, name, least),
            )
            yield from ((name, step) for step in steps if step)
            names.rotate(-1)

    def _too_weak(self, loaded: Loaded) -> Failure | None:
        machine, durability = loaded.machine, loaded.durability
        moving = life.demands_of_fatigue(durability.moving_sites)
        if more := outgrown(machine, (*moving, *life.demands_of_wear(durability))):
            return self._weak.setdefault(_moving(machine.sizes), Failure.of(machine, more))
        more = outgrown(machine, life.demands_of_fatigue(durability.sites))
        return Failure.of(machine, more) if more else None

    def _check(self, best: Checked, machine: Machine, required: Requirements) -> Checked | Failure:
        """The quickest checks come first."""
        passes = best.shortfall == _PASSES
        if passes and _tumbles_alike(machine, best.loaded.machine):
            sites = best.loaded.durability.on_frame_of(machine)
            if more := outgrown(machine, life.demands_of_fatigue(sites), _ALIKE):
                return Failure.of(machine, more)
        loaded = Loaded.of(machine)
        if passes and (failure := self._too_weak(loaded)):
            return failure
        asked = loaded.requirements()
        shortfall = loaded.shortfall(asked)
        loaded.durability.shed()
        if passes:
            # Feet, anchors and straps are asked for, but no shortfall counts them.
            settled = self._sizes(greater(required, asked)) == machine.sizes
        else:
            settled = loaded.failing() <= best.loaded.failing()
        good = shortfall <= best.shortfall and settled
        return Checked(loaded, required, asked, shortfall) if good else Failure.of(machine, asked)

    def _trial(self, best: Checked, required: Requirements) -> Checked | Failure | None:
        """None if there is no such machine, or no lighter one."""
        if not (sizes := self._sizes(required)):
            return None
        if sizes in self._failed:
            return self._failed[sizes]
        if _moving(sizes) in self._weak:
            return self._weak[_moving(sizes)]
        self._failed[sizes] = None
        self._builder.return_to(best.loaded.machine)
        machine = self._builder.refit(required, best.loaded.machine)
        if not machine or machine.mass > best.loaded.mass:
            return None
        found = self._check(best, machine, required)
        if isinstance(found, Failure):
            self._failed[sizes] = found
        return found

    def _relieved(
        self, best: Checked, name: str, required: Requirements, failure: Failure
    ) -> Checked | None:
        """Where a much lighter machine barely fails, any other member of its frame may take the
        load off the weak one."""
        if failure.mass > (1 - _MUCH) * best.loaded.mass or not failure.barely(*failure.sized):
            return None
        durability = best.loaded.durability
        moving = {site.sized_by for site in durability.moving_sites}
        members = {site.sized_by for site in durability.sites} - moving
        for other in sorted(members - {name}) if name in members else ():
            found = self._trial(best, required.but(**{other: failure.sized[other] / _STRIDE}))
            if isinstance(found, Checked):
                return found
        return None

    def _lighter(self, best: Checked, name: str, required: Requirements) -> Checked | None:
        """The machine with this smaller size, if it does as well."""
        held = {name: required[name]} if name in best.loaded.machine.sized else {}
        first = found = self._trial(best, required)
        more = required
        for _ in range(_ROUNDS):
            if isinstance(found, Failure) and found.mass < best.loaded.mass and found.barely(*held):
                more = more.but(**{**greater(more, found.asked), **held})
                found = self._trial(best, more)
        if isinstance(found, Checked):
            return found
        if held and isinstance(first, Failure):
            return self._relieved(best, name, required, first)
        return None

    def trimmed(self, best: Checked) -> Loaded:
        # The moving parts go first, as they load the rest.
        moving = {site.sized_by for site in best.loaded.durability.moving_sites}
        names = deque(sorted(best.asked, key=lambda name: name not in moving))
        while True:
            self._builder.return_to(best.loaded.machine)
            for name, required in self._steps(best, names):
                if lighter := self._lighter(best, name, required):
                    best = lighter
                    break
                self._builder.return_to(best.loaded.machine)
            else:
                return best.loaded
