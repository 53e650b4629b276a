"""Mixing runs over one input, such as the speed or the drive."""

from __future__ import annotations

from typing import Any, Iterable, Mapping

from .. import inputs
from ..basics.errors import DesignError
from ..basics.findings import OK, worst
from ..basics.processes import temporary_folder
from ..basics.progress import Progress
from ..design import Design, solve
from ..studies.trials import REFUSED, Trial, values_of
from . import settings
from .engine import find_engine
from .outcome import Mix
from .simulation import Plan, plan_of, simulate

#: The results that tell runs apart.
COMPARED = (
    "mixing_time_s",
    "spread_mixing_time_s",
    "mixing_axial_end",
    "free_flight_share",
    "collision_energy_ratio",
    "spread_collision_energy_ratio",
    "charge_power_w",
    "charge_force_max_n",
)
_HELD = ("fork_length", "container_diameter", "container_length")


def split(values: Mapping[str, Any]) -> tuple[dict[str, Any], settings.Settings]:
    """The machine's inputs, the fill among them, and the run's settings."""
    own = values.keys() & settings.SETTINGS.keys() - inputs.INPUTS.keys()
    given = inputs.checked({name: value for name, value in values.items() if name not in own})
    return given, settings.read({name: values[name] for name in own})


def _held(entry: inputs.Input, given: Mapping[str, Any]) -> dict[str, Any]:
    """Sizing would otherwise change the container along with the speed or the drive."""
    if entry.name not in ("speed", "drive"):
        return dict(given)
    sized = solve(**given).inputs
    return {**given, **{name: sized[name] for name in _HELD}, "volume": None}


def _trial(design: Design, mix: Mix) -> Trial:
    spreads = {f"spread_{key}": mix.spread.get(key) for key in mix.results}
    known = {key: value for key, value in {**mix.results, **spreads}.items() if value is not None}
    findings = [*design.findings, *mix.findings]
    messages = [each.message for each in findings if each.status != OK]
    return Trial(design.given, worst(findings), known, messages)


class MixSweep:
    """Its machines are sized at once, so that its time is known before it is run."""

    def __init__(self, name: str, over: Iterable[Any], values: Mapping[str, Any]) -> None:
        entry, (given, wanted) = inputs.find(name), split(values)
        swept, held = values_of(entry, over), _held(entry, given)
        self._rows: list[Trial | Design] = []
        self.plans: list[Plan] = []
        for own in (inputs.checked({**held, entry.name: value}) for value in swept):
            try:
                design = solve(**own)
                self.plans.append(plan_of(design, wanted))
                self._rows.append(design)
            except DesignError as error:
                self._rows.append(Trial(own, REFUSED, {}, [error.message]))

    def run(self, progress: Progress = None) -> list[Trial]:
        with temporary_folder() as scratch:
            mixes = iter(simulate(self.plans, scratch, progress) if self.plans else ())
        return [row if isinstance(row, Trial) else _trial(row, next(mixes)) for row in self._rows]


def mix_sweep(
    name: str, over: Iterable[Any], *, progress: Progress = None, **values: Any
) -> list[Trial]:
    """A trial for each value of one input, with the results of its mixing runs. `values` are the
    machine's inputs and the runs' settings."""
    find_engine()
    return MixSweep(name, over, values).run(progress)
