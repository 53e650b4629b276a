"""Many designs side by side: all mechanisms and drives, or one input over a range."""

from __future__ import annotations

from typing import Any, Callable, Iterable, Mapping, NamedTuple

import numpy as np

from .. import inputs
from ..basics.errors import DesignError
from ..basics.progress import Progress, reporting
from ..basics.text import say
from ..basics.workers import Workers
from ..design import Design, solve
from ..inputs import units

REFUSED = "refused"
#: The results that tell machines apart.
COMPARED = (
    "fork_length_mm",
    "footprint_m2",
    "mass_kg",
    "part_count",
    "acceleration_ratio",
    "pressure_angle_max_deg",
    "shaft_torque_max_nm",
)
#: So few trials are done sooner than other processes start.
_FEW = 3
POINTS = inputs.Input(
    "points", "", say("Points"), say("Values in the sweep."), units.COUNT, 2, 1000, 9
)


class Trial(NamedTuple):
    """`solve(**trial.given)` gives its design. One that is refused has no results."""

    given: dict[str, Any]
    #: `ok`, `warning`, `error` or `refused`.
    status: str
    results: dict[str, float]
    #: Its warnings and errors, or why it is refused.
    messages: list[str]


def _trial(given: Mapping[str, Any]) -> Trial:
    try:
        design = solve(**given)
    except DesignError as error:
        return Trial(dict(given), REFUSED, {}, [error.message])
    return Trial(design.given, design.status, design.results, [f.message for f in design.flagged])


def job_of(design: Design) -> dict[str, Any]:
    """The inputs that say what a machine must do, whichever machine it is."""
    kept = {
        name: value
        for name, value in design.given.items()
        if inputs.INPUTS[name].group in (inputs.CONTAINER, inputs.SERVICE) or "material" in name
    }
    if not {"volume", "container_diameter", "jar_diameter"} & set(kept):
        sized = {"fork_length", "container_length", "jar_height"} & set(design.given)
        kept["volume"] = float(f"{design.inputs['volume']:.3g}") if sized else 2.0
    return {**kept, "speed": design.inputs["speed"]}


def comparing(design: Design) -> Workers:
    """They give a trial for every mechanism with every drive."""
    pairs = inputs.pairs_for(design.given)
    job = job_of(design)
    return Workers(_trial, [({"mechanism": name, "drive": drive, **job},) for name, drive in pairs])


def compare(
    *, progress: Progress = None, each: Callable[[Trial], object] | None = None, **values: Any
) -> list[Trial]:
    """Every mechanism with every drive, for the container, charge and speed of these inputs.
    They are sized on all cores, and `each` gets every one as it comes."""
    return comparing(solve(**values)).all(progress, each)


def spaced(name: str, start: Any, stop: Any, points: Any = 9) -> list[Any]:
    """Values of an input from start to stop: evenly spaced, or all that are in stock."""
    entry = inputs.find(name)
    start, stop = entry.read(start), entry.read(stop)
    listed: list[Any] = [*(entry.choices or entry.stock)]
    if listed:
        first, last = sorted((listed.index(start), listed.index(stop)))
        return listed[first : last + 1]
    values = np.linspace(start, stop, POINTS.read(points)).tolist()
    rounded = (round(v) if entry.kind is units.COUNT else float(f"{v:.10g}") for v in values)
    return list(dict.fromkeys(rounded))


def values_of(entry: inputs.Input, over: Iterable[Any]) -> list[Any]:
    if isinstance(over, str) or not isinstance(over, Iterable):
        raise DesignError("over", say("it must be a list of values. [100, 120, 140] would do."))
    return [entry.read(value) for value in over]


def sweep(
    name: str, over: Iterable[Any], *, progress: Progress = None, **values: Any
) -> list[Trial]:
    """A trial for each value of one input. What is automatic is sized anew for each."""
    entry, given = inputs.find(name), inputs.checked(values)
    read = values_of(entry, over)
    if len(read) > _FEW:
        return Workers(_trial, [({**given, entry.name: value},) for value in read]).all(progress)
    return [_trial({**given, entry.name: value}) for value in reporting(read, progress)]


def likely_range(entry: inputs.Input, now: Any) -> tuple[Any, Any]:
    """A range about an input's present value, to start a sweep from."""
    listed: list[Any] = [*(entry.choices or entry.stock)]
    if listed:
        at = listed.index(now)
        return (
            (listed[0], listed[-1])
            if entry.choices
            else (listed[max(at - 2, 0)], listed[at : at + 4][-1])
        )
    ends = (max(0.85 * now, entry.low), min(1.4 * now or entry.example, entry.high))
    low, high = (round(end) if entry.kind is units.COUNT else float(f"{end:.3g}") for end in ends)
    return low, high


def held_for(name: str, design: Design) -> dict[str, Any]:
    """A design's inputs for sweeping one of them. A proportion is swept against fixed forks."""
    proportion = name in design.machine.mechanism.proportions
    return {**({"fork_length": design.inputs["fork_length"]} if proportion else {}), **design.given}
