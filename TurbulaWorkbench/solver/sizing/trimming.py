"""Takes a sized machine down to the lightest that passes, whatever way sizing came by.

A size that grew for one round's loads may be more than the last machine needs. And what a check
asks of a size is an extrapolation, so wherever the next smaller one might pass, it is tried.
"""

from __future__ import annotations

from typing import Iterator, NamedTuple, Sequence

from ..arrangement.machine_model import Machine
from ..basics.errors import DesignError
from ..inputs import INPUTS
from ..parts.sizes import Requirements, Sizes
from .builder import Builder
from .loaded import Checked, Loaded, greater
from .requirements import Bound, bounds_of
from .standard_parts import choose


class _Doubt(NamedTuple):
    """How much less than a check asks may do."""

    #: A share of it, since smaller parts weigh less and need shorter forks.
    relief: float
    #: Where it allows a share of the present size, this further power of that share.
    power: float


#: The second is for the frame, where a thinner member sheds its load onto the others; and for the
#: pins, whose bushes' length goes with the forks.
_LITTLE, _MUCH = _Doubt(0.02, 0.05), _Doubt(0.04, 0.3)
#: Finer than any step between two standard sizes.
_STRIDE = 0.97
#: A smaller size may need another to grow, which takes a second round.
_ROUNDS = 2
_PASSES = (0, 0)


class Trimmer:
    """`bounds` are those of every machine so far, and `known` the sizes that were checked."""

    def __init__(
        self, builder: Builder, bounds: Sequence[dict[str, Bound]], known: Sequence[Sizes]
    ) -> None:
        self._builder, self._bounds, self._known = builder, [*bounds], [*known]

    def _sizes(self, required: Requirements) -> Sizes | None:
        try:
            return self._builder.sizes(required)
        except DesignError:
            return None

    def _least_possible(self, name: str, bound: Bound, doubt: _Doubt) -> float:
        """Where a smaller size has failed, there is no need to extrapolate."""
        earlier = (each[name] for each in self._bounds if name in each)
        failed = [each for each in earlier if each.size < min(bound.size, each.least)]
        if failed:
            least = (1 - doubt.relief) * min(bound.least, max(failed).least)
            # A stress may hardly depend on the size, so the steps that growth leapt are tried.
            return min(least, 1.001 * max(failed).size) if doubt is _MUCH else least
        return float((1 - doubt.relief) * bound.least * (bound.least / bound.size) ** doubt.power)

    def _step_down(
        self, required: Requirements, name: str, least: float
    ) -> tuple[Requirements, Sizes] | None:
        """To the next smaller size, if that is this much at least."""
        sizes, value = self._sizes(required), required[name]
        if least >= value or self._sizes(required.but(**{name: least})) == sizes:
            return None
        while True:
            value = max(_STRIDE * value - 1e-3, least)
            lower = required.but(**{name: value})
            if (smaller := self._sizes(lower)) != sizes:
                return (lower, smaller) if smaller else None

    def _with_others(
        self, machine: Machine, required: Requirements, name: str, least: float
    ) -> Requirements | None:
        """A stock size that only another size holds up goes a step down, and takes that along."""
        own = machine.construction.sized(machine.sizes, machine.container)
        stock = INPUTS[name].stock if name in own.keys() & INPUTS.keys() else ()
        smaller = [each for each in stock if least <= each < own[name]]
        if not smaller or name in machine.given:
            return None
        try:
            sizes = choose({**machine.given, name: max(smaller)}, required, machine.mechanism)
        except DesignError:
            return None
        own = machine.construction.sized(sizes, machine.container)
        lower = {other: min(required[other], size) for other, size in own.items()}
        return required.but(**{**lower, name: max(smaller)})

    def _tight(self, best: Checked) -> Requirements:
        """Requirements that give its sizes, with no more than is asked wherever that will do."""
        required, sizes = best.required, best.loaded.machine.sizes
        if self._sizes(best.asked) == sizes:
            return best.asked
        for name, asked in best.asked.items():
            if asked < required[name] and self._sizes(required.but(**{name: asked})) == sizes:
                required = required.but(**{name: asked})
        return required

    def _smaller(self, best: Checked) -> Iterator[tuple[str, Requirements]]:
        """All that is asked at once; then a step down in each size that might pass."""
        yield "", best.asked
        if best.shortfall != _PASSES:
            return
        required, sizes = self._tight(best), best.loaded.machine.sizes
        bounds = bounds_of(best.loaded.durability)
        for name in required:
            likely = possible = best.asked[name]
            if name in bounds and bounds[name].size:
                likely, possible = (
                    min(likely, self._least_possible(name, bounds[name], doubt))
                    for doubt in (_LITTLE, _MUCH)
                )
            if step := self._step_down(required, name, possible):
                lower, smaller = step
                doubtful = smaller.tumbling == sizes.tumbling or name == "pin_diameter"
                if doubtful or self._step_down(required, name, likely):
                    yield name, lower
            elif both := self._with_others(best.loaded.machine, required, name, possible):
                yield name, both

    def _lighter(self, best: Checked, name: str, required: Requirements) -> Checked | None:
        """The machine with this smaller size, if it does as well."""
        for _ in range(_ROUNDS):
            if self._sizes(required) in (None, *self._known):
                return None
            machine = self._builder.refit(required, best.loaded.machine)
            if not machine or machine.mass > best.loaded.mass:
                return None
            self._known.append(machine.sizes)
            loaded = Loaded.of(machine)
            self._bounds.append(bounds_of(loaded.durability))
            bound = self._bounds[-1].get(name)
            if bound and bound.least > bound.size:
                return None
            asked = loaded.requirements()
            shortfall, wanted = loaded.shortfall(asked), greater(required, asked)
            loaded.durability.shed()
            # Feet, anchors and straps are asked for, but no shortfall counts them.
            settled = best.shortfall != _PASSES or self._sizes(wanted) == machine.sizes
            if shortfall <= best.shortfall and settled:
                return Checked(loaded, required, asked, shortfall)
            required = wanted.but(**{name: required[name]}) if bound else wanted
        return None

    def trimmed(self, best: Checked) -> Loaded:
        while True:
            self._builder.return_to(best.loaded.machine)
            for name, required in self._smaller(best):
                if lighter := self._lighter(best, name, required):
                    best = lighter
                    break
                self._builder.return_to(best.loaded.machine)
            else:
                return best.loaded
