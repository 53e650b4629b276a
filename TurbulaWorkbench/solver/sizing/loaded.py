"""A machine under its loads: what it asks of its sizes, and how far it is from passing."""

from __future__ import annotations

from typing import NamedTuple, Sequence

from ..arrangement.machine_model import Machine
from ..arrangement.turn import Turn
from ..basics.findings import ERROR, OK, WARNING, Finding
from ..checks import life, strength, turning
from ..checks.tolerances import Tolerance, tolerance
from ..loads.duty import Duty
from ..loads.dynamics import Dynamics
from ..loads.loose import allowance
from ..parts.sizes import Requirements
from ..structure.durability import ANGLES, Durability
from .requirements import requirements_of

#: Shaft angles for a first estimate of the loads, and for those that count.
ROUGH, _FINE = ANGLES, 360


def merged(groups: Sequence[Requirements]) -> Requirements:
    return Requirements({name: value for group in groups for name, value in group.items()})


def greater(required: Requirements, asked: Requirements) -> Requirements:
    return Requirements({name: max(required[name], asked[name]) for name in asked})


class Loaded(NamedTuple):
    machine: Machine
    duty: Duty
    errors: Tolerance
    durability: Durability

    @classmethod
    def of(cls, machine: Machine, steps: int = _FINE) -> Loaded:
        turn = Turn.whole(machine, steps)
        duty = Duty(Dynamics(turn, loose=allowance(turn)))
        return cls(machine, duty, tolerance(machine), Durability(duty, rough=steps < _FINE))

    @property
    def mass(self) -> float:
        return self.machine.mass

    def groups(self) -> list[Requirements]:
        return requirements_of(self.durability, self.errors)

    def requirements(self) -> Requirements:
        return merged(self.groups())

    def _findings(self) -> list[Finding]:
        """Those that sizing answers for."""
        findings = *strength.sizing_findings(self.durability), *life.life_findings(self.durability)
        return [*findings, turning.turning_finding(self.duty)]

    def failing(self) -> set[str]:
        """The names of the checks that give a warning or an error."""
        return {finding.check for finding in self._findings() if finding.status != OK}

    def shortfall(self, required: Requirements | None = None) -> tuple[int, int]:
        """How many of the checks that sizing answers for are errors, and how many warnings."""
        statuses = [finding.status for finding in self._findings()]
        spare = (required or self.requirements())["spare_travel"] > self.machine.sizes.spare_travel
        return statuses.count(ERROR), statuses.count(WARNING) + spare


class Checked(NamedTuple):
    """A machine with the requirements that it was built to, and those that its loads give."""

    loaded: Loaded
    required: Requirements
    asked: Requirements
    shortfall: tuple[int, int]
