"""One machine's fatigue, wear, deflection and natural frequency."""

from __future__ import annotations

from functools import cached_property
from typing import Iterator

from ..arrangement.machine_model import Machine
from ..basics.findings import Peak
from ..clearance.sweep import Sweep
from ..construction.construction import FrameModel
from ..loads.duty import Duty
from ..parts.section import Cut, Topic
from . import guideways, vibration, wear
from .compliance import Compliances
from .deflection import Approach, Deflection, Displacements
from .fatigue import Sites
from .fatigue_strength import Site
from .load_paths import LoadPaths
from .pivot_bearings import PivotLife, pivot_lives
from .shafts import Shaft

#: The shaft angles at which the compliance is worked out.
ANGLES = 60


class Durability:
    """A `rough` one takes the frame as rigid, which spares most of the time."""

    def __init__(self, duty: Duty, rough: bool = False) -> None:
        self.duty, self._dynamics, self.rough = duty, duty.dynamics, rough
        self.machine, self.load_paths = duty.dynamics.machine, LoadPaths(duty.dynamics)
        spindles = self.machine.assembly.spindles
        self.shafts = {
            name: Shaft(duty, self.load_paths, name, spindles[name]) for name in spindles
        }
        self._angles = slice(None, None, max(len(duty.dynamics.turn.angles) // ANGLES, 1))

    @cached_property
    def frame(self) -> FrameModel | None:
        return None if self.rough else self.machine.construction.frame_model(self.machine.layout)

    @cached_property
    def _fork_cuts(self) -> list[Cut]:
        return self.machine.construction.fork_cuts(self.machine.layout)

    @cached_property
    def _other_cuts(self) -> list[Cut]:
        """But for the shafts'."""
        assembly = self.machine.assembly
        shafts = {spindle.shaft for spindle in assembly.spindles.values()}
        seams = [each.seam for each in assembly.connections if isinstance(each.seam, Cut)]
        return [*assembly.cuts, *(seam for seam in seams if seam.part not in shafts)]

    @cached_property
    def _forks(self) -> tuple[list[Site], Peak]:
        return Sites(self.duty, self.load_paths).of_forks(self._fork_cuts)

    @property
    def fork_stress(self) -> Peak:
        return self._forks[1]

    @cached_property
    def moving_sites(self) -> list[Site]:
        """All but the frame's."""
        sites = Sites(self.duty, self.load_paths)
        found = [*self._forks[0], *sites.of_cuts(self._other_cuts), *sites.of_pins()]
        found += sites.of_sliders()
        for shaft in self.shafts.values():
            found += shaft.sites(sites.strengths)
        return found

    @cached_property
    def sites(self) -> list[Site]:
        """The worst first."""
        still = Sites(self.duty, self.load_paths).of_frame(self.frame) if self.frame else ()
        return sorted((*self.moving_sites, *still), key=lambda site: round(site.safety, 4))

    def on_frame_of(self, other: Machine) -> Iterator[Site]:
        """The sites of another machine's frame, if its linkage has this one's loads."""
        duty = Duty(self._dynamics.carried_by(other))
        frame = other.construction.frame_model(other.layout)
        return Sites(duty, self.load_paths).of_frame(frame)

    @cached_property
    def running(self) -> list[wear.Running]:
        return list(wear.running(self.duty))

    @cached_property
    def carriages(self) -> list[guideways.Carriages]:
        return list(guideways.carriages(self.duty))

    @cached_property
    def pivots(self) -> list[PivotLife]:
        return list(pivot_lives(self.duty))

    @cached_property
    def edges(self) -> list[wear.Edge]:
        return list(wear.edges(self.duty))

    @cached_property
    def compliances(self) -> Compliances:
        compliances = Compliances(self.load_paths, self._angles)
        compliances.add_cuts([*self._fork_cuts, *self._other_cuts])
        compliances.add_shafts(self.shafts)
        compliances.add_bushes()
        compliances.add_guideways()
        compliances.add_drive(self.duty.drive_load)
        if self.frame:
            compliances.add_frame(self.frame)
        return compliances

    @cached_property
    def parts_by_topic(self) -> dict[Topic, list[str]]:
        """The keys of the parts that each share of the compliance comes from."""
        parts = {topic: list(keys) for topic, keys in self.compliances.parts.items()}
        frame, others = self.frame, self.mode.shares.keys() - parts.keys()
        return {**parts, **{topic: frame.parts(topic) for topic in others if frame}}

    def shed(self) -> None:
        """Let go of some 15 MB that its figures were worked out from. They return if asked for."""
        for name in ("frame", "compliances", "_displacements"):
            vars(self).pop(name, None)
        self.load_paths.forget()

    @cached_property
    def _displacements(self) -> Displacements:
        return Displacements(self._dynamics, self.compliances, self._angles)

    @cached_property
    def sweep(self) -> Sweep:
        return Sweep(self.machine.assembly, self.machine.layout.poses)

    @cached_property
    def approach(self) -> Approach:
        return self._displacements.approach(self.sweep)

    @cached_property
    def deflection(self) -> Deflection:
        return self._displacements.deflection()

    @cached_property
    def mode(self) -> vibration.Mode:
        return vibration.first_mode(self._dynamics, self.compliances, self._angles, self.frame)

    @cached_property
    def harmonic(self) -> int:
        return vibration.highest_harmonic(self._dynamics)
