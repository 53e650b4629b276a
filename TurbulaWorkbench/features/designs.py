"""Today's design for a machine's inputs, with the dimensions that an update has kept."""

from __future__ import annotations

import json
import math
from functools import lru_cache
from typing import Any, Mapping, NamedTuple
from weakref import WeakValueDictionary

from ..solver import inputs
from ..solver.basics.errors import DesignError
from ..solver.design import Design, solve
from ..solver.studies.remedies import graver
from .lookup import Feature

Values = Mapping[str, Any]
_CONTAINER = ("container_diameter", "container_length")
_LINKAGE = ("fork_length", "pin_distance", "second_length", "shaft_distance", "rocker_length")
#: Whoever changes one of these asks for other dimensions.
_RESHAPING = (
    "mechanism",
    "volume",
    "pressure_angle",
    "vessel",
    "jar_diameter",
    "jar_height",
    *_CONTAINER,
    *_LINKAGE,
)


#: Those that anything still holds, as each machine does its own. One takes some 5 MB.
_IN_USE: WeakValueDictionary[str, Design] = WeakValueDictionary()


@lru_cache(maxsize=3)
def _solved(text: str) -> Design:
    """A `plan` tries up to three, and is made again for the recompute that follows it."""
    design = _IN_USE[text] = _IN_USE.get(text) or solve(**json.loads(text))
    return design


def forget_designs() -> None:
    """For whoever has changed the solver while it runs."""
    _IN_USE.clear()
    _solved.cache_clear()


def as_text(values: Values) -> str:
    # Rounding absorbs what a trip through a property's own unit does to the last digit.
    rounded = {k: float(f"{v:.12g}") if isinstance(v, float) else v for k, v in values.items()}
    return json.dumps(rounded, sort_keys=True)


def stored(text: str) -> dict[str, Any]:
    values: dict[str, Any] = json.loads(text or "{}")
    return values


def same_value(a: Any, b: Any) -> bool:
    numbers = isinstance(a, (int, float)) and isinstance(b, (int, float))
    return math.isclose(a, b, rel_tol=1e-7, abs_tol=1e-9) if numbers else bool(a == b)


def solved(given: Values, held: Values) -> Design:
    """With some automatic inputs held at a value."""
    values = {**held, **given}
    if held and all(name in values for name in _CONTAINER):
        values.pop("volume", None)
    return _solved(as_text(values))


def remember(machine: Feature, design: Design) -> None:
    """It is asked for at every recompute, so it lives as long as the machine."""
    if machine.Proxy:
        machine.Proxy.design = design


def built_design(machine: Feature) -> Design:
    """Today's design for the inputs that the parts were built from."""
    design = solved(stored(machine.Built), stored(machine.Kept))
    remember(machine, design)
    return design


class Past(NamedTuple):
    """What a machine was built from, and the automatic dimensions that it should keep."""

    given: Values = {}
    dimensions: Values = {}

    @classmethod
    def of(cls, machine: Feature) -> Past:
        given = stored(machine.Built)
        values = stored(machine.Sized if machine.Outdated else machine.Kept)
        names = (name for name in (*_CONTAINER, *_LINKAGE) if name in values and name not in given)
        return cls(given, {name: values[name] for name in names})


class Plan(NamedTuple):
    given: Values
    kept: Values
    design: Design


def plan(values: Values, past: Past | None = None) -> Plan:
    """Linkage and container keep their dimensions where they pass as well as free ones would.
    Failing that the container alone does, and failing that neither."""
    given = stored(as_text(inputs.read(values)))
    free = Plan(given, {}, solved(given, {}))
    if not past or not all(same_value(given.get(n), past.given.get(n)) for n in _RESHAPING):
        return free
    container = {name: value for name, value in past.dimensions.items() if name in _CONTAINER}
    for kept in (past.dimensions, container):
        if all(same_value(free.design.inputs.get(name), kept[name]) for name in kept):
            break
        try:
            design = solved(given, kept)
        except DesignError:
            continue
        if not graver(design, free.design):
            return Plan(given, kept, design)
    return free


def plan_for(machine: Feature, values: Values) -> Plan:
    """What the machine would be built as, with these inputs."""
    given = stored(as_text(inputs.read(values)))
    if not machine.Outdated and as_text(given) == machine.Built:
        return Plan(given, stored(machine.Kept), built_design(machine))
    return plan(given, Past.of(machine))
