"""From the given inputs to a whole machine.

Sizes and loads depend on each other: larger parts need longer forks, which load them more. So a
rule of thumb gives a first machine, its loads give the sizes, and so on until they settle.
"""

from __future__ import annotations

import math
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple, Sequence

from ..arrangement.machine_model import Machine
from ..basics.errors import DesignError, TooSmall
from ..basics.text import joined, say
from ..checks.life import FATIGUE_SAFETY
from ..mechanisms.mechanism import Given
from ..parts.sizes import Requirements, Sizes
from ..standards import SHAFTS
from ..structure.fatigue_strength import Site
from .builder import Builder
from .loaded import ROUGH, Checked, Loaded, greater, merged
from .proportions import FORK_LENGTHS, first_passing
from .requirements import SMALLEST, least_clearance, rule_of_thumb
from .trimming import Trimmer

_ROUNDS, _FREE, _FUTILE = 12, 5, 3
#: A shaft that cannot be as thick as is wanted is tried up to so many sizes larger in a round.
_STEPS = 3
_LENGTHS = ("fork_length", "pin_distance", "second_length", "shaft_distance", "rocker_length")


def _much_changed(one: Sizes, other: Sizes) -> bool:
    """Whether the loads on the one say little about those on the other."""
    names = "shaft_diameter", "pin_diameter", "fork_thickness"
    return any(getattr(one, name) != getattr(other, name) for name in names)


class _Round(NamedTuple):
    """What is kept of one."""

    machine: Machine
    #: The worst in fatigue.
    site: Site
    shortfall: tuple[int, int]
    asked: Requirements


def _runs_away(tried: list[_Round]) -> bool:
    """At too high a speed, larger parts add more load than they bear."""
    shafts = [each.machine.sizes.shaft_diameter for each in tried]
    if len(tried) < 3 or shafts[-1] < 1.5 * shafts[-3]:
        return False
    first, second, third = (each.site.safety for each in tried[-3:])
    return first > second > third and third < 1


def _futile(before: _Round, after: _Round) -> bool:
    """Whether a weak site has gained nothing from larger parts, under the same linkage."""
    same = [
        (each.shortfall, each.site.parts, each.machine.sizes.tumbling) for each in (before, after)
    ]
    return same[0] == same[1] and after.site.safety < min(1.02 * before.site.safety, FATIGUE_SAFETY)


class Sizer(Builder):
    def __init__(self, given: Given) -> None:
        super().__init__(given)
        self._tried: list[_Round] = []

    def _roughly(self, machine: Machine) -> Requirements:
        return Loaded.of(machine, ROUGH).requirements()

    def first(self) -> tuple[Requirements, Machine]:
        """Sized from the loads on a machine that may not clear yet, if that can be built."""
        thumb, start = rule_of_thumb(self.given, self.fork), (self.fork, self.bore, 0.0)
        for make in (self.build, self.fit):
            try:
                machine = make(thumb)
                required = self._roughly(machine)
                # A container that is left open is so far a guess, and so is its charge.
                changed = _much_changed(self.sizes(required), machine.sizes)
                if changed and self.fitter.container_is_open:
                    required = self._roughly(self.fit(required))
                return required, self.fit(required)
            except (TooSmall, DesignError):
                self.fork, self.bore, self.least_fork = start
        return SMALLEST, self.fit(SMALLEST)

    def _grow(
        self,
        have: Requirements,
        wanted: Requirements,
        groups: Sequence[Requirements],
        machine: Machine,
    ) -> tuple[Requirements, Machine]:
        """With what is wanted; or, where the given inputs leave no room, as much of it as fits."""
        for names in (wanted, *groups):
            more = have.but(**{name: wanted[name] for name in names})
            if grown := self.refit(more, machine):
                have, machine = more, grown
            if have == wanted:
                return have, machine
        larger = [
            each
            for each in SHAFTS
            if machine.sizes.shaft_diameter < each < wanted["shaft_diameter"]
        ]
        for shaft in larger[:_STEPS]:
            if not (grown := self.refit(have.but(shaft_diameter=shaft), machine)):
                break
            have, machine = have.but(shaft_diameter=shaft), grown
        return have, machine

    def _wanted(
        self, required: Requirements, asked: Requirements, tried: list[_Round]
    ) -> Requirements:
        """Sizes only grow, so that the rounds end. But the first estimate may be high, and loads
        that parts are far from bearing say little about what larger ones would need."""
        last = tried[-1]
        free = len(tried) == 1 or (len(tried) <= _FREE and last.shortfall[0])
        wanted = asked if free else greater(required, asked)
        if len(tried) <= _FREE and any(last.shortfall):
            # What a lighter machine needed, such as anchors, may be what loads this one.
            sizes = {*last.machine.sized, "clearance"}
            wanted = asked.but(**{name: wanted[name] for name in wanted.keys() & sizes})
        # Parts that are about to grow will deflect less, so the clearance waits for them.
        least = max(required["clearance"], least_clearance(self.fork))
        waiting = wanted.but(clearance=min(wanted["clearance"], least))
        with suppress(DesignError):
            if self.sizes(waiting) != last.machine.sizes:
                return waiting
        return wanted

    def _on_its_feet(
        self, required: Requirements, machine: Machine, each: float
    ) -> tuple[Requirements, Machine]:
        """Heavier parts want larger feet, by `each` mm² a kilogram. That would take a round."""
        more = required.but(
            foot_diameter=max(required["foot_diameter"], math.sqrt(each * machine.mass))
        )
        grown = self.refit(more, machine)
        return (more, grown) if grown else (required, machine)

    def grown(self) -> Checked:
        """The best machine of the rounds, which may be heavier than it need be."""
        (required, machine), tried, futile = self.first(), self._tried, 0
        while len(tried) < _ROUNDS:
            last = Loaded.of(machine)
            groups = last.groups()
            asked = merged(groups)
            tried.append(_Round(machine, last.durability.sites[0], last.shortfall(asked), asked))
            last.durability.shed()
            futile = futile + 1 if len(tried) > 1 and _futile(*tried[-2:]) else 0
            if not futile and tried[-1].shortfall == min(each.shortfall for each in tried):
                best = Checked(last, required, asked, tried[-1].shortfall)
            if _runs_away(tried) or futile == _FUTILE:
                break
            required, machine = self._grow(
                required, self._wanted(required, asked, tried), groups, machine
            )
            if machine is last.machine:
                break
            required, machine = self._on_its_feet(
                required, machine, asked["foot_diameter"] ** 2 / last.mass
            )
        return best

    def trimmed(self, best: Checked) -> Loaded:
        if best.shortfall[0]:
            return best.loaded
        return Trimmer(self, [(each.machine, each.asked) for each in self._tried]).trimmed(best)

    def size(self) -> Loaded:
        try:
            return self.trimmed(self.grown())
        except TooSmall as error:
            raise _refusal(self.given, self.fork, error) from None

    def best_within(self, mass: float) -> Machine | None:
        """Of the rounds before the first heavier one."""
        light = list(takewhile(lambda each: each.machine.mass <= mass, self._tried))
        return min(light[::-1], key=lambda each: each.shortfall).machine if light else None


def _fork_that_would_do(given: Given, fork: float) -> float | None:
    rest = {name: value for name, value in given.items() if name not in _LENGTHS}

    def builds(length: float) -> bool:
        try:
            sizer = Sizer({**rest, "fork_length": length})
            machine = sizer.trimmed(sizer.grown()).machine
        except (TooSmall, DesignError):
            return False
        return sizer.fitter.clears(length, machine.sizes, machine.container.diameter)

    return first_passing([length for length in FORK_LENGTHS if length >= fork], fork, builds)


def _refusal(given: Given, fork: float, error: TooSmall) -> DesignError:
    if error.name:
        return DesignError(error.name, error.reason)
    good = _fork_that_would_do(given, fork)
    advice = (
        say("A fork_length of {good:g} mm would do, with the other lengths left out.", good=good)
        if good
        else say("A volume of 2 l with the other sizes left out would do.")
    )
    name = next((name for name in _LENGTHS if name in given), "fork_length")
    return DesignError(name, joined([error.reason, advice], ". "))


def usual_machine(given: Given) -> Machine | None:
    """That of the rule of thumb, whatever its loads, if the inputs leave room for it."""
    builder = Builder(given)
    try:
        return builder.fit(rule_of_thumb(given, builder.fork))
    except (TooSmall, DesignError):
        return None


def estimated(given: Given) -> Machine:
    """From one round of rough loads, on forks that may not clear. Sizing mostly ends heavier."""
    builder = Builder(given)
    try:
        first = Loaded.of(builder.build(rule_of_thumb(given, builder.fork)), ROUGH)
        return builder.build(first.requirements())
    except (TooSmall, DesignError):
        return size(given).machine


def size(given: Given) -> Loaded:
    return Sizer(given).size()
