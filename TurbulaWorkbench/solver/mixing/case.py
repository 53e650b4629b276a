"""One container with its spheres: how they touch, and how time is cut up."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrangement.machine_model import BULK_DENSITY
from ..basics.errors import DesignError
from ..basics.spatial import Array
from ..basics.text import say
from ..design import Design
from ..parts.unit import Chamber
from .carrying import Carried, carried
from .settings import Settings
from .spheres import Drum, Spheres, fill_drum, mean_diameter

#: Pictures of the charge in a turn.
FRAMES = 48
#: For a bore of `_BORE`: how long forces are averaged over, and how long the charge settles.
#: Both go with the bore's root, as all times do in which something falls.
_BORE, _WINDOW, _SETTLING = 0.13, 0.005, 0.5
#: Of its diameter: how far a sphere would dent, thrown through the whole container.
_DENT = 0.14
_STEPS_A_COLLISION = 15
#: In radians: how far the container may turn while the forces of its motion are held.
_HELD = 0.012
#: Spheres times steps: what one core does in a second, roughly; and the most in one run.
_PACE, _MOST_WORK = 4.5e6, 2e11
#: A step takes as long as with so many spheres more.
_OVERHEAD = 200
#: Spheres times turns, which bounds the files and the memory.
_MOST_SEEN = 500000


class Clock(NamedTuple):
    """A frame has so many windows, a window so many holds, and a hold so many steps."""

    windows: int
    holds: int
    steps: int

    @property
    def steps_a_window(self) -> int:
        return self.holds * self.steps

    @property
    def steps_a_frame(self) -> int:
        return self.windows * self.steps_a_window


def drum_of(chamber: Chamber) -> Drum:
    return Drum(chamber.radius / 1e3, (chamber.floor - chamber.mouth) / 1e3)


@dataclass(eq=False)
class Case:
    design: Design
    chamber: Chamber
    spheres: Spheres
    settings: Settings

    @property
    def drum(self) -> Drum:
        return drum_of(self.chamber)

    def at(self, times: Array) -> Carried:
        return carried(self.design, self.chamber, times)

    @cached_property
    def _turn(self) -> Carried:
        return self.at(np.arange(360) * self.design.period / 360)

    @cached_property
    def kind_masses(self) -> list[float]:
        """The mean of each kind, or of all where the kinds are alike."""
        kinds = self.spheres.kinds * self.settings.two_kinds
        return [float(self.spheres.masses[kinds == each].mean()) for each in np.unique(kinds)]

    @cached_property
    def stiffness(self) -> float:
        """In N/m. Far softer than any real particle, which lets the steps be long."""
        turn, (radius, length) = self._turn, self.drum
        spin, spin_up, pull = (
            np.linalg.norm(each, axis=1) for each in (turn.spin, turn.spin_up, turn.pull)
        )
        reach = max(length, 2 * radius)
        speed = math.sqrt(2 * reach * (pull + (spin**2 + spin_up) * reach / 8).max())
        return max(self.kind_masses) * (speed / (_DENT * self.spheres.diameters.min())) ** 2

    def damping(self, mass: float) -> float:
        """In 1/s: what gives the restitution in a contact of this reduced mass."""
        lost = -math.log(self.settings.restitution)
        return 2 * lost / math.hypot(math.pi, lost) * math.sqrt(self.stiffness / mass)

    @property
    def _scale(self) -> float:
        return math.sqrt(2 * self.drum.radius / _BORE)

    @cached_property
    def clock(self) -> Clock:
        frame = self.design.period / FRAMES
        windows = max(round(frame / (_WINDOW * self._scale)), 1)
        holds = math.ceil(frame / windows * np.linalg.norm(self._turn.spin, axis=1).max() / _HELD)
        collision = math.pi * math.sqrt(min(self.kind_masses) / 2 / self.stiffness)
        steps = math.ceil(frame / windows / holds * _STEPS_A_COLLISION / collision)
        return Clock(windows, holds, steps)

    @property
    def step(self) -> float:
        """In seconds."""
        return self.design.period / FRAMES / self.clock.steps_a_frame

    @property
    def settling_steps(self) -> int:
        return round(_SETTLING * self._scale / self.step)

    @property
    def windows(self) -> int:
        return self.settings.turns * FRAMES * self.clock.windows

    @property
    def steps(self) -> int:
        return self.settling_steps + self.windows * self.clock.steps_a_window

    @property
    def work(self) -> int:
        return self.steps * len(self.spheres.masses)

    @property
    def seconds(self) -> float:
        """That it may take on one core."""
        return (self.work + _OVERHEAD * self.steps) / _PACE


def _require_within_limits(case: Case) -> None:
    count, turns = len(case.spheres.masses), case.settings.turns
    # Rounding each kind's count may have added a sphere to those asked for.
    asked = min(count, case.settings.particles or count)
    most = math.floor(min(_MOST_SEEN / asked, turns * _MOST_WORK / case.work))
    if most < 1:
        reason = say(
            "one turn would take {steps:.2g} steps of {count} spheres. A speed of 30 rpm with 2000 "
            "particles would do.",
            steps=case.steps / turns,
            count=count,
        )
        raise DesignError("speed", reason)
    if turns > most:
        reason = say(
            "{turns} turns of {count} spheres are more than a run takes. {good} would do.",
            turns=turns,
            count=count,
            good=most,
        )
        raise DesignError("turns", reason)


def cases_of(design: Design, settings: Settings, seed: int) -> list[Case]:
    """One for each container. Twins share the charge as they share the volume."""
    machine, chambers = design.machine, design.assembly.chambers
    if not machine.charge:
        good = round(BULK_DENSITY / 2 * machine.container.litres, 3)
        raise DesignError(
            "charge_mass", say("there is none to mix. {good:g} kg would do.", good=good)
        )
    fill, volume = settings.fill or machine.fill, sum(drum_of(each).volume for each in chambers)
    diameter, cases = mean_diameter(settings, fill * volume), []
    for chamber in chambers:
        drum = drum_of(chamber)
        mass = machine.charge * drum.volume / volume
        cases.append(
            Case(design, chamber, fill_drum(drum, fill, mass, diameter, settings, seed), settings)
        )
        _require_within_limits(cases[-1])
    return cases
