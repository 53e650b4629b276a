"""From the given inputs to a whole machine.

Sizes and loads depend on each other: larger parts need longer forks, which load them more. So a
rule of thumb gives a first machine, its loads give the sizes, and so on until they settle.
"""

from __future__ import annotations

import math
from contextlib import suppress
from typing import NamedTuple, Sequence

from ..arrangement.machine_model import Machine
from ..arrangement.turn import Turn
from ..basics.errors import DesignError, TooSmall
from ..basics.findings import ERROR, WARNING
from ..basics.spatial import whole_turn
from ..basics.text import joined, say
from ..checks import life, strength, turning
from ..checks.tolerances import Tolerance, tolerance
from ..loads.duty import Duty
from ..loads.dynamics import Dynamics
from ..loads.loose import allowance
from ..mechanisms.mechanism import Given
from ..parts.sizes import Requirements, Sizes
from ..standards import SHAFTS
from ..structure.durability import ANGLES, Durability
from .proportions import FORK_LENGTHS, Fitter, first_passing
from .requirements import SMALLEST, least_clearance, requirements_of, rule_of_thumb
from .standard_parts import choose

#: Shaft angles for the first estimate of the loads, and for those that count.
_ROUGH, _FINE = ANGLES, 360
_ROUNDS, _FREE, _TRIMS = 12, 5, 2
#: A shaft that cannot be as thick as is wanted is tried up to so many sizes larger in a round.
_STEPS = 3
_LENGTHS = ("fork_length", "pin_distance", "second_length", "shaft_distance", "rocker_length")


def _merged(groups: Sequence[Requirements]) -> Requirements:
    return Requirements({name: value for group in groups for name, value in group.items()})


class Loaded(NamedTuple):
    machine: Machine
    duty: Duty
    errors: Tolerance
    durability: Durability

    @classmethod
    def of(cls, machine: Machine, steps: int = _FINE) -> Loaded:
        turn = Turn(machine, whole_turn(steps))
        duty = Duty(Dynamics(turn, loose=allowance(turn)))
        return cls(machine, duty, tolerance(machine), Durability(duty, rough=steps < _FINE))

    @property
    def mass(self) -> float:
        return self.machine.mass

    def groups(self) -> list[Requirements]:
        return requirements_of(self.durability, self.errors)

    def requirements(self) -> Requirements:
        return _merged(self.groups())

    def shortfall(self, required: Requirements | None = None) -> tuple[int, int]:
        """How many of the checks that sizing answers for are errors, and how many warnings."""
        findings = *strength.sizing_findings(self.durability), *life.life_findings(self.durability)
        statuses = [finding.status for finding in (*findings, turning.turning_finding(self.duty))]
        spare = (required or self.requirements())["spare_travel"] > self.machine.sizes.spare_travel
        return statuses.count(ERROR), statuses.count(WARNING) + spare


def _much_changed(one: Sizes, other: Sizes) -> bool:
    """Whether the loads on the one say little about those on the other."""
    names = "shaft_diameter", "pin_diameter", "fork_thickness"
    return any(getattr(one, name) != getattr(other, name) for name in names)


class _Round(NamedTuple):
    """What is kept of one."""

    sizes: Sizes
    safety: float
    shortfall: tuple[int, int]


class _Best(NamedTuple):
    loaded: Loaded
    asked: Requirements
    shortfall: tuple[int, int]


def _runs_away(tried: list[_Round]) -> bool:
    """At too high a speed, larger parts add more load than they bear."""
    shafts = [each.sizes.shaft_diameter for each in tried]
    if len(tried) < 3 or shafts[-1] < 1.5 * shafts[-3]:
        return False
    first, second, third = (each.safety for each in tried[-3:])
    return first > second > third and third < 1


class _Sizer:
    """No machine that it gives is heavier than `most_mass`, if one that is not can be built."""

    def __init__(self, given: Given, most_mass: float = math.inf) -> None:
        self.given, self.fitter, self._most_mass = given, Fitter(given), most_mass
        self.fork = self.fitter.likely_fork()
        self.bore: float = round(self.fitter.likely_bore(self.fork))
        self._least_fork = 0.0
        self._built: Machine | None = None
        #: Those for which the given inputs leave no room.
        self._unfit: list[Sizes | None] = []

    def sizes(self, required: Requirements) -> Sizes:
        return choose(self.given, required, self.fitter.mechanism(self.fork))

    def build(self, required: Requirements) -> Machine:
        mechanism, sizes = self.fitter.mechanism(self.fork), self.sizes(required)
        bore = self.bore if self.fitter.container_is_open else 0.0
        container = self.fitter.container(mechanism, sizes, bore)
        wanted, last = (mechanism, sizes, container), self._built
        if not last or (last.mechanism, last.sizes, last.container) != wanted:
            self._built = last = Machine(self.given, *wanted)
        return last

    def fit(self, required: Requirements) -> Machine:
        """The machine of these sizes whose forks and container suit each other."""
        fitter, sizes = self.fitter, self.sizes(required)
        if fitter.fixed_fork:
            if fitter.container_is_open:
                self.bore = fitter.largest_bore(self.fork, sizes, self.bore)
            return self.build(required)
        while True:
            self.fork = fitter.shortest_fork(sizes, self.fork, self._least_fork)
            try:
                return self.build(required)
            except TooSmall as error:
                if error.name:
                    raise
                self._least_fork = self.fork + 1

    def first(self) -> tuple[Requirements, Machine]:
        """Sized from the loads on a machine that may not clear yet, if that can be built."""
        thumb, start = rule_of_thumb(self.given, self.fork), (self.fork, self.bore, 0.0)
        for make in (self.build, self.fit):
            try:
                machine = make(thumb)
                required = Loaded.of(machine, _ROUGH).requirements()
                if _much_changed(self.sizes(required), machine.sizes):
                    # A container that is left open is so far a guess, and so is its charge.
                    again = self.fit if self.fitter.container_is_open else make
                    required = Loaded.of(again(required), _ROUGH).requirements()
                machine = self.fit(required)
                if machine.mass > self._most_mass:
                    self.fork, self.bore, self._least_fork = start
                    return thumb, self.fit(thumb)
                return required, machine
            except (TooSmall, DesignError):
                self.fork, self.bore, self._least_fork = start
        return SMALLEST, self.fit(SMALLEST)

    def _refit(self, required: Requirements, machine: Machine) -> Machine | None:
        """None if the given inputs leave no room for these sizes."""
        start, sizes = (self.fork, self.bore, self._least_fork), None
        try:
            sizes = self.sizes(required)
            if sizes not in self._unfit:
                return machine if sizes == machine.sizes else self.fit(required)
        except (TooSmall, DesignError):
            self.fork, self.bore, self._least_fork = start
            self._unfit.append(sizes)
        return None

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
            if grown := self._refit(more, machine):
                have, machine = more, grown
            if have == wanted:
                return have, machine
        larger = [
            each
            for each in SHAFTS
            if machine.sizes.shaft_diameter < each < wanted["shaft_diameter"]
        ]
        for shaft in larger[:_STEPS]:
            if not (grown := self._refit(have.but(shaft_diameter=shaft), machine)):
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
        wanted = (
            asked
            if free
            else Requirements({name: max(required[name], asked[name]) for name in asked})
        )
        # Parts that are about to grow will deflect less, so the clearance waits for them.
        least = max(required["clearance"], least_clearance(self.fork))
        waiting = wanted.but(clearance=min(wanted["clearance"], least))
        with suppress(DesignError):
            if self.sizes(waiting) != last.sizes:
                return waiting
        return wanted

    def _on_its_feet(
        self, required: Requirements, machine: Machine, each: float
    ) -> tuple[Requirements, Machine]:
        """Heavier parts want larger feet, by `each` mm² a kilogram. That would take a round."""
        more = required.but(
            foot_diameter=max(required["foot_diameter"], math.sqrt(each * machine.mass))
        )
        grown = self._refit(more, machine)
        return (more, grown) if grown else (required, machine)

    def size(self) -> Loaded:
        required, machine = self.first()
        tried: list[_Round] = []
        while len(tried) < _ROUNDS:
            last = Loaded.of(machine)
            groups = last.groups()
            asked = _merged(groups)
            tried.append(
                _Round(machine.sizes, last.durability.sites[0].safety, last.shortfall(asked))
            )
            last.durability.shed()
            if tried[-1].shortfall == min(each.shortfall for each in tried):
                best = _Best(last, asked, tried[-1].shortfall)
            if _runs_away(tried):
                break
            required, machine = self._grow(
                required, self._wanted(required, asked, tried), groups, machine
            )
            if machine is last.machine or machine.mass > self._most_mass:
                break
            required, machine = self._on_its_feet(
                required, machine, asked["foot_diameter"] ** 2 / last.mass
            )
        if len(tried) == 1 or best.shortfall[0]:
            return best.loaded
        return self._trimmed(*best, [each.sizes for each in tried])

    def _trimmed(
        self, best: Loaded, asked: Requirements, shortfall: tuple[int, int], known: list[Sizes]
    ) -> Loaded:
        """A size that grew for one round's loads may be more than the last machine needs."""
        for _ in range(_TRIMS):
            self.fork = best.machine.mechanism.fork
            try:
                if self.sizes(asked) in known:
                    break
                lighter = Loaded.of(self.fit(asked))
            except (TooSmall, DesignError):
                break
            asked = lighter.requirements()
            lacking = lighter.shortfall(asked)
            lighter.durability.shed()
            if (lacking, lighter.mass) >= (shortfall, best.mass):
                break
            best, shortfall, known = lighter, lacking, [*known, lighter.machine.sizes]
        return best


def _fork_that_would_do(given: Given, fork: float) -> float | None:
    rest = {name: value for name, value in given.items() if name not in _LENGTHS}

    def builds(length: float) -> bool:
        try:
            sizer = _Sizer({**rest, "fork_length": length})
            machine = sizer.size().machine
        except (TooSmall, DesignError):
            return False
        return sizer.fitter.clears(length, machine.sizes, machine.container.diameter)

    return first_passing([length for length in FORK_LENGTHS if length >= fork], fork, builds)


def usual_mass(given: Given) -> float:
    """Of the machine that the rule of thumb gives, whatever its loads. It is infinite where the
    inputs leave no room for that one."""
    sizer = _Sizer(given)
    try:
        return sizer.fit(rule_of_thumb(given, sizer.fork)).mass
    except (TooSmall, DesignError):
        return math.inf


def size(given: Given, most_mass: float = math.inf) -> Loaded:
    sizer = _Sizer(given, most_mass)
    try:
        return sizer.size()
    except TooSmall as error:
        if error.name:
            raise DesignError(error.name, error.reason) from None
        good = _fork_that_would_do(given, sizer.fork)
        advice = (
            say(
                "A fork_length of {good:g} mm would do, with the other lengths left out.", good=good
            )
            if good
            else say("A volume of 2 l with the other sizes left out would do.")
        )
        name = next((name for name in _LENGTHS if name in given), "fork_length")
        raise DesignError(name, joined([error.reason, advice], ". ")) from None
