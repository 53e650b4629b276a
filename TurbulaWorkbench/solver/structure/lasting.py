"""All that is worked out about how one machine lasts."""

from __future__ import annotations

from functools import cached_property

from ..clearance.sweep import Sweep
from ..construction.section import Cut
from ..loads.duty import Duty, Peak
from . import vibration, wear
from .fatigue import Sites
from .forks import fork_cuts
from .frame import Frame
from .passing import Passing
from .shafts import Shaft
from .springs import Springs, Topic
from .straying import Approach, Deflection, Straying
from .strengths import Site

#: The shaft angles at which the give is worked out.
ANGLES = 60


class Lasting:
    """A `rough` one takes the frame as rigid, which spares most of the time."""

    def __init__(self, duty: Duty, rough: bool = False) -> None:
        self.duty, self._dynamics, self.rough = duty, duty.dynamics, rough
        self.machine, self.passing = duty.dynamics.machine, Passing(duty.dynamics)
        spindles = self.machine.assembly.spindles
        self.shafts = {name: Shaft(duty, self.passing, name, spindles[name]) for name in spindles}
        self._angles = slice(None, None, max(len(duty.dynamics.turn.angles) // ANGLES, 1))

    @cached_property
    def frame(self) -> Frame | None:
        return None if self.rough else Frame(self.machine)

    @cached_property
    def _fork_cuts(self) -> list[Cut]:
        fork = self.machine.layout.tumbler.fork
        return [*fork_cuts(fork, 1), *fork_cuts(fork, 2)]

    @cached_property
    def _other_cuts(self) -> list[Cut]:
        """But for the shafts'."""
        assembly = self.machine.assembly
        shafts = {spindle.shaft for spindle in assembly.spindles.values()}
        seams = [each.seam for each in assembly.connections if isinstance(each.seam, Cut)]
        return [*assembly.cuts, *(seam for seam in seams if seam.part not in shafts)]

    @cached_property
    def _forks(self) -> tuple[list[Site], Peak]:
        return Sites(self.duty, self.passing).of_forks(self._fork_cuts)

    @property
    def fork_stress(self) -> Peak:
        return self._forks[1]

    @cached_property
    def sites(self) -> list[Site]:
        """The worst first."""
        sites = Sites(self.duty, self.passing)
        found = [*self._forks[0], *sites.of_cuts(self._other_cuts), *sites.of_pins()]
        for shaft in self.shafts.values():
            found += shaft.sites(sites.strengths)
        found += sites.of_frame(self.frame) if self.frame else ()
        return sorted(found, key=lambda site: round(site.safety, 4))

    @cached_property
    def running(self) -> list[wear.Running]:
        return list(wear.running(self.duty))

    @cached_property
    def edges(self) -> list[wear.Edge]:
        return list(wear.edges(self.duty))

    @cached_property
    def springs(self) -> Springs:
        springs = Springs(self.passing, self._angles)
        springs.add_cuts([*self._fork_cuts, *self._other_cuts])
        springs.add_shafts(self.shafts)
        springs.add_bushes()
        springs.add_drive()
        if self.frame:
            springs.add_frame(self.frame)
        return springs

    @cached_property
    def giving(self) -> dict[Topic, list[str]]:
        """The keys of the parts that each share of the give comes from."""
        return {topic: list(keys) for topic, keys in self.springs.parts.items()}

    def shed(self) -> None:
        """Let go of some 15 MB that its figures were worked out from. They return if asked for."""
        for name in ("frame", "springs", "_straying"):
            vars(self).pop(name, None)
        self.passing.forget()

    @cached_property
    def _straying(self) -> Straying:
        return Straying(self._dynamics, self.springs, self._angles)

    @cached_property
    def sweep(self) -> Sweep:
        return Sweep(self.machine.assembly, self.machine.layout.poses)

    @cached_property
    def approach(self) -> Approach:
        return self._straying.approach(self.sweep)

    @cached_property
    def deflection(self) -> Deflection:
        return self._straying.deflection()

    @cached_property
    def mode(self) -> vibration.Mode:
        return vibration.first_mode(self._dynamics, self.springs, self._angles, self.frame)

    @cached_property
    def harmonic(self) -> int:
        return vibration.highest_harmonic(self._dynamics)
