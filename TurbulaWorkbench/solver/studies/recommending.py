"""Chooses the mechanism and the drive: those of the lightest machine that passes.

Every pair gets an estimate of its mass, for a tenth of the work of sizing it. They are then sized
in full from the lightest on, until none is left that could win.
"""

from __future__ import annotations

import math
from contextlib import closing
from dataclasses import replace
from typing import Any, Iterator, Mapping, NamedTuple, Sequence

from .. import inputs
from ..basics.blas import single_threaded
from ..basics.errors import DesignError
from ..basics.findings import ERROR, OK, WARNING, Finding, by_gravity, worst
from ..basics.progress import Progress
from ..basics.text import say
from ..basics.workers import Workers
from ..checks.motion import pressure_findings
from ..design import Design
from ..mechanisms import MECHANISMS
from ..sizing.rounds import estimated, size
from ..sizing.runaway import settled
from .trials import REFUSED

#: Of a pair that was not sized in full, as it could not win.
ESTIMATED = "estimated"
#: An estimate may be so many times the mass that sizing ends with.
OVERESTIMATE = 1.3
#: So many runners-up are shown. At least as many are sized in full.
SHOWN = 3
#: What was only estimated may pass, so it comes before what is known to fail.
_RANKS = OK, WARNING, ESTIMATED, ERROR, REFUSED
_BORES, _LENGTHS = {"container_diameter", "jar_diameter"}, {"container_length", "jar_height"}


class RunnerUp(NamedTuple):
    """`solve(**runner_up.given)` gives its design."""

    given: dict[str, Any]
    #: `ok`, `warning`, `error`, `refused` or `estimated`.
    status: str
    #: None where it is refused. It is an estimate too where a pressure angle rules the pair out.
    mass_kg: float | None
    #: Why it was not chosen.
    reason: str


class Recommendation(Design):
    """The chosen machine."""

    #: The inputs that were chosen, by name.
    choices: dict[str, Any]
    #: Every other pair, the next best first.
    runners_up: list[RunnerUp]

    def as_dict(self) -> dict[str, Any]:
        return {**super().as_dict(), "runners_up": [each._asdict() for each in self.runners_up]}


def _gravest(findings: Sequence[Finding]) -> str:
    return next((each.message for each in by_gravity(findings) if each.status != OK), "")


def _refused(given: dict[str, Any], error: DesignError) -> RunnerUp:
    return RunnerUp(given, REFUSED, None, error.message)


@single_threaded
def _estimate(given: dict[str, Any]) -> RunnerUp:
    """Its reason, if any, is a pressure angle: no size would cure that."""
    try:
        machine = estimated(inputs.read(given))
    except DesignError as error:
        return _refused(given, error)
    pressures = machine.mechanism.pressures(machine.assembly.keys) + machine.drive.pressures()
    findings = pressure_findings(pressures)
    status = worst(findings)
    return RunnerUp(given, ESTIMATED if status == OK else status, machine.mass, _gravest(findings))


@single_threaded
def _sized(given: dict[str, Any]) -> RunnerUp:
    """The reason is its gravest finding. What input makes it fail is not looked into."""
    try:
        design = Design(*settled(given, explained=False))
    except DesignError as error:
        return _refused(given, error)
    return RunnerUp(given, design.status, design.results["mass_kg"], _gravest(design.findings))


def _mass(entry: RunnerUp) -> float:
    return math.inf if entry.mass_kg is None else entry.mass_kg


def _rank(entry: RunnerUp) -> tuple[int, float]:
    return _RANKS.index(entry.status), _mass(entry)


def _at_best(estimate: RunnerUp) -> tuple[int, float]:
    """The best rank that sizing it in full could give."""
    status = OK if estimate.status == ESTIMATED else estimate.status
    return _RANKS.index(status), _mass(estimate) / OVERESTIMATE


def _used(pair: Mapping[str, str], given: Mapping[str, Any]) -> list[str]:
    vessel, construction = inputs.vessel_of(given), inputs.setting(given, "construction")
    return inputs.applicable(pair["mechanism"], pair["drive"], vessel, construction)


def _pairs(given: Mapping[str, Any]) -> list[dict[str, str]]:
    """Those with the given mechanism or drive, and of them those that use most of the inputs."""
    pairs = [
        {"mechanism": name, "drive": drive}
        for name, drive in inputs.pairs_for(given)
        if (name, drive) == (given.get("mechanism", name), given.get("drive", drive))
    ]
    if not pairs:
        inputs.read(given)
    used = [len(given.keys() & _used(pair, given)) for pair in pairs]
    return [pair for pair, count in zip(pairs, used) if count == max(used)]


def _job(given: dict[str, Any], pairs: Sequence[Mapping[str, str]]) -> dict[str, Any]:
    """With the container and the speed that the first pair would get. Left open, they would
    favour a pair that holds less or turns more slowly."""
    bore, length = (not names.isdisjoint(given) for names in (_BORES, _LENGTHS))
    linkage = any(MECHANISMS[pair["mechanism"]].fork_for(given) for pair in pairs)
    is_open = "volume" not in given and not (bore and length) and (bore or length or linkage)
    if len(pairs) == 1 or ("speed" in given and not is_open):
        return given
    refusals = []
    for pair in pairs:
        try:
            sized = size(inputs.read({**given, **pair})).machine.inputs
        except DesignError as error:
            refusals.append(error)
        else:
            names = ("speed", *("container_diameter", "container_length") * is_open)
            return {**{name: sized[name] for name in names}, **given}
    raise refusals[0]


class _Search:
    """Its progress counts each pair twice: once estimated, and once sized or ruled out."""

    def __init__(self, candidates: Sequence[dict[str, Any]], progress: Progress) -> None:
        self._candidates, self._progress = candidates, progress
        #: The winner's own design is the last step.
        self.steps = 2 * len(candidates) + 1

    def report(self, done: int) -> None:
        if self._progress:
            self._progress(done, self.steps)

    def _in_order(self, workers: Workers) -> Iterator[RunnerUp]:
        """So that the outcome is the same on any number of cores."""
        answers: dict[int, RunnerUp] = {}
        for index in range(workers.count):
            while index not in answers:
                self.report(len(self._candidates) + len(answers))
                answers.update(workers.ready(0.05))
            yield answers[index]

    def entries(self) -> list[RunnerUp]:
        estimating = Workers(_estimate, [(given,) for given in self._candidates])
        entries = sorted(estimating.all(lambda done, _: self.report(done)), key=_at_best)
        jobs = [(entry.given,) for entry in entries if entry.status != REFUSED]
        with closing(Workers(_sized, jobs)) as workers:
            for count, entry in enumerate(self._in_order(workers), 1):
                entries[count - 1] = entry
                best = min(map(_rank, entries[:count]))
                if count > SHOWN and all(_at_best(each) > best for each in entries[count:]):
                    break
        return entries


def _choices(design: Design, given: Mapping[str, Any]) -> dict[str, Any]:
    """A speed that the machine would have anyway stays automatic."""
    choices = {name: value for name, value in design.given.items() if name not in given}
    others = {name: value for name, value in design.given.items() if name != "speed"}
    if "speed" in choices and replace(design.machine, given=others).rpm == choices["speed"]:
        del choices["speed"]
    return choices


def _explained(entry: RunnerUp, mass: float) -> RunnerUp:
    more = _mass(entry) - mass
    if entry.status == OK:
        return entry._replace(reason=say("It passes, but is {more:.1f} kg heavier.", more=more))
    if entry.status == ESTIMATED:
        reason = say("It is about {more:.0f} kg heavier, so it was not sized in full.", more=more)
        return entry._replace(reason=reason)
    return entry


@single_threaded
def recommended(
    given: dict[str, Any], progress: Progress = None, waiting: Mapping[str, Any] | None = None
) -> Recommendation:
    """The inputs that are `waiting` go to the pairs that they apply to, and rule none out."""
    pairs, others = _pairs(given), waiting or {}
    job = _job(given, pairs)
    candidates = [
        {**pair, **{name: others[name] for name in _used(pair, given) if name in others}, **job}
        for pair in pairs
    ]
    search = _Search(candidates, progress)
    search.report(0)
    entries = sorted(search.entries(), key=_rank) if len(pairs) > 1 else []
    search.report(search.steps - 1)
    design = Recommendation(*settled(inputs.read(entries[0].given if entries else candidates[0])))
    design.runners_up = [_explained(entry, design.results["mass_kg"]) for entry in entries[1:]]
    design.choices = _choices(design, {**others, **given})
    search.report(search.steps)
    return design


def recommend(*, progress: Progress = None, **values: Any) -> Recommendation:
    """The lightest machine that passes every check, with all these inputs kept. If none does, the
    lightest with the mildest findings."""
    return recommended(inputs.checked(values), progress)
