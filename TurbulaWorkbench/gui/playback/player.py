"""Plays a machine in true time. It leaves the document as it found it."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import lru_cache
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np

from ...features import hooks
from ...features.designs import built_design
from ...features.editing import needs_update, require_machine, update
from ...features.lookup import Feature, machine_of, machines
from ...features.placing import place
from ...features.transactions import step_is_announced
from ...solver import inputs
from ...solver.assembling.steps import Step
from ...solver.basics.text import say
from ...solver.design import Design
from ...solver.inputs import units
from ...solver.mixing.outcome import Mix
from ..qt import QtCore
from .assembly_view import AssemblyView
from .charge import ChargeView
from .frames import Frames

_FRAME_MS = 30
#: How long a step of the assembly takes, and the share of that in which its parts move.
_STEP_SECONDS, _MOVING = 1.0, 0.7
RATE = inputs.Input("rate", "", say("Rate"), "", units.NUMBER, 0.001, 1000, 0.25)


class Player(QtCore.QObject):
    """There is one, which `animate` gives. `rate` is the share of true speed."""

    #: The shaft angle on show has changed, or whether it plays.
    moved = QtCore.Signal()
    #: It has another machine or none, or its machine has been rebuilt.
    loaded = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.machine: Feature | None = None
        self.shaft_angle, self.rate = 0.0, 1.0
        self._frames: Frames | None = None
        #: Since the start of the mixing run; without one, only its remainder in a turn counts.
        self.seconds = 0.0
        self._mixes: dict[Feature, Mix] = {}
        self._charge: ChargeView | None = None
        #: How many steps of the assembly are done, while that is on show.
        self._assembled: float | None = None
        self._assembly_view: AssemblyView | None = None
        #: Whether the document had changes, and how many undo steps, as the parts left their pose.
        self._unsaved = (True, 0)
        self._clock, self._timer = QtCore.QElapsedTimer(), QtCore.QTimer(self)
        # The next frame is set only when this one is done, so a slow one cannot starve the GUI.
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._tick)
        self._playing = False
        App.addDocumentObserver(_Watcher(self))
        hooks.resters.append(lambda machine: self.rest() if machine is self.machine else None)

    @property
    def playing(self) -> bool:
        return self._playing

    @property
    def design(self) -> Design | None:
        """None for an outdated machine, whose parts are not this release's."""
        machine = self.machine
        return built_design(machine) if machine and machine.Built and not machine.Outdated else None

    @property
    def step_index(self) -> int | None:
        """Among the design's `assembly_steps`, of the one that is on show."""
        design = self.design
        if self._assembled is None or not design:
            return None
        return min(int(self._assembled), len(design.assembly_steps) - 1)

    @property
    def step(self) -> Step | None:
        """The step of the assembly that is on show."""
        design, index = self.design, self.step_index
        return design.assembly_steps[index] if design and index is not None else None

    def mix_of(self, machine: Feature) -> Mix | None:
        """The last mixing run that was shown on it, while it is still that machine."""
        mix = self._mixes.get(machine)
        return (
            mix if mix and not machine.Outdated and not mix.differs(built_design(machine)) else None
        )

    @property
    def mix(self) -> Mix | None:
        return self.mix_of(self.machine) if self.machine else None

    def show_mix(self, mix: Mix | None) -> None:
        """Go to the start of a mixing run of this machine. With None, it plays empty again."""
        design = self.design
        if self.machine and design:
            if mix:
                mix.require(design)
            self.stop()
            self._mixes.pop(self.machine, None)
            if mix:
                self._mixes[self.machine] = mix
                self.seek_time(0.0)
            self.loaded.emit()

    def drop_mixes(self, document: Any) -> None:
        """Of a document that is closing."""
        self._mixes = {m: mix for m, mix in self._mixes.items() if m not in document.Objects}

    def seek_time(self, seconds: float) -> None:
        """Pause, and show a moment of the mixing run."""
        design, mix = self.design, self.mix
        if design:
            end = mix.settings["turns"] * design.period if mix else math.inf
            self.seconds = min(max(seconds, 0.0), end - 1e-6)
            self.seek(design.angle_at(self.seconds))

    def _time_of(self, design: Design, shaft_angle: float) -> float:
        """Within the turn that is on show."""
        return (self.seconds // design.period) * design.period + design.time_at(shaft_angle)

    def load(self, machine: Feature | None) -> None:
        if machine is not self.machine:
            if machine:
                require_machine(machine)
            self.stop()
            self.machine = machine
            self.shaft_angle = machine.ShaftAngle.Value % 360 if machine else 0.0
            self.loaded.emit()
            self.moved.emit()

    def load_current(self, machine: Feature) -> None:
        """For a script: an outdated machine is updated first."""
        if needs_update(machine) and machine.Outdated:
            update(machine)
        self.load(machine)

    def set_rate(self, rate: Any) -> None:
        self.rate = RATE.read(rate)

    def play(self) -> None:
        design = self.design
        if design and not self._playing:
            self._playing, self.seconds = True, self._time_of(design, self.shaft_angle)
            self._show(self.shaft_angle)
            self._clock.start()
            self._timer.start(_FRAME_MS)

    def play_assembly(self, first: int = 0) -> None:
        """Play the steps of the assembly from this one on. `stop` and `seek` end it."""
        self.pause()
        self._empty()
        self._assembled = float(first)
        self.play()

    def _end_assembly_view(self) -> None:
        view, self._assembly_view = self._assembly_view, None
        if view:
            view.remove()

    def _empty(self) -> None:
        charge, self._charge = self._charge, None
        if charge:
            charge.remove()

    def pause(self) -> None:
        self._playing = False
        self._timer.stop()
        self.moved.emit()

    def seek(self, shaft_angle: Any) -> None:
        """Pause, and show a shaft angle in degrees."""
        angle = inputs.SHAFT_ANGLE.read(shaft_angle) % 360
        self._assembled = None
        self._end_assembly_view()
        self.pause()
        if design := self.design:
            self.seconds = self._time_of(design, angle)
        self._show(angle)

    def stop(self) -> None:
        """Go back to the document's own pose."""
        self._assembled, self.seconds = None, 0.0
        self.rest()
        if self.machine:
            self.shaft_angle = self.machine.ShaftAngle.Value % 360
        self.pause()

    def rest(self) -> None:
        """Put the parts back for a save or a recompute. If it plays, the next frame goes on."""
        self._end_assembly_view()
        self._empty()
        frames, self._frames = self._frames, None
        if frames and self.machine:
            frames.restore()
            if not self._playing:
                self.shaft_angle = self.machine.ShaftAngle.Value % 360
                self.moved.emit()
            if self._unsaved == (False, self.machine.Document.UndoCount):
                _mark_saved(self.machine.Document)

    def edited(self) -> None:
        """The document has changed, so it must count as modified when the parts are back."""
        self._unsaved = (True, 0)
        self.rest()

    def forget(self) -> None:
        """The machine is going, so there is nothing to put back."""
        self._end_assembly_view()
        self._empty()
        self._assembled = None
        frames, self._frames, self.machine = self._frames, None, None
        if frames:
            frames.clear()
        self.pause()
        self.loaded.emit()

    def _show(self, shaft_angle: float) -> None:
        if not self.machine or not self.design:
            return
        document = self.machine.Document
        # A command has announced an undo step, and a placement set now would become part of it.
        if step_is_announced(document) and not document.HasPendingTransaction:
            return
        # A long recompute lets timers run, and would find its parts moved again.
        if document.Recomputing:
            return
        if self._frames is None:
            self._unsaved = (Gui.getDocument(document.Name).Modified, document.UndoCount)
            self._frames = Frames(self.machine)
        step = self.step
        self.shaft_angle = step.shaft_angle_deg if step else shaft_angle
        self._frames.show(self.shaft_angle)
        if step:
            self._assembly_view = self._assembly_view or AssemblyView(self.machine)
            self._assembly_view.show(step, min((self._assembled or 0.0) % 1 / _MOVING, 1.0))
        elif mix := self.mix:
            self.seconds %= mix.settings["turns"] * self._frames.design.period
            self._charge = self._charge or ChargeView(self.machine, self._frames.design, mix)
            self._charge.show(self.seconds, self._frames.poses(shaft_angle))
        self.moved.emit()

    def _tick(self) -> None:
        design = self.design
        if self._playing and design:
            passed = self._clock.restart() / 1000 * self.rate
            if self._assembled is None:
                self.seconds += passed
            else:
                self._assembled += passed / _STEP_SECONDS
                if self._assembled >= len(design.assembly_steps):
                    self.stop()
                    return
            self._show(design.angle_at(self.seconds))
            self._timer.start(_FRAME_MS)

    def pressures(self) -> list[tuple[str, float]]:
        """Each pressure angle at the shaft angle on show."""
        if self._frames is None:
            design, angle = self.design, np.radians([self.shaft_angle])
            own = design.pressures if design else []
            return [(each.where, float(each.degrees(angle)[0])) for each in own]
        i = self._frames.index(self.shaft_angle)
        return [(where, float(degrees[i])) for where, degrees in self._frames.pressures]


def _mark_saved(document: Any) -> None:
    # Before FreeCAD 0.21 the flag cannot be cleared, and a closing document has lost its window.
    with suppress(AttributeError, NameError):
        Gui.getDocument(document.Name).Modified = False  # type: ignore[misc]


def cared_for(document: Any) -> list[Feature]:
    found = (each for each in machines(document) if each.Proxy and each.Built)
    return [each for each in found if each.Proxy.looks_after(each)]


class _Watcher:
    """Keeps the player out of the way of what else happens to the document."""

    def __init__(self, player: Player) -> None:
        self._player = player

    def _plays_in(self, document: Any) -> bool:
        return self._player.machine is not None and self._player.machine.Document is document

    def slotDeletedDocument(self, document: Any) -> None:
        if self._plays_in(document):
            self._player.forget()
        self._player.drop_mixes(document)

    def slotActivateDocument(self, document: Any) -> None:
        """Another document's findings must not pass for this one's."""
        if self._player.machine is not None and not self._plays_in(document):
            found = cared_for(document)
            self._player.load(found[0] if len(found) == 1 else None)

    def slotDeletedObject(self, obj: Feature) -> None:
        if obj is self._player.machine:
            self._player.forget()
        elif self._player.machine is not None and machine_of(obj) is self._player.machine:
            self._player.edited()

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        if self._plays_in(document):
            self._player.edited()

    def slotRecomputedDocument(self, document: Any) -> None:
        if self._plays_in(document):
            self._player.loaded.emit()

    def slotStartSaveDocument(self, document: Any, _path: str) -> None:
        if self._plays_in(document):
            self._player.rest()

    def slotUndoDocument(self, document: Any) -> None:
        """A step made while playing holds the placements of some frame, which must not return."""
        if self._plays_in(document):
            self._player.edited()
        for machine in cared_for(document):
            place(machine)
        self._player.loaded.emit()

    slotRedoDocument = slotUndoDocument


@lru_cache(maxsize=None)
def player() -> Player:
    return Player()


def animate(machine: Feature, rate: Any = 1.0, mix: Mix | None = None) -> Player:
    """Play a machine, or a `mix` of it. Gives the player, with `pause`, `seek` and `stop`."""
    shared = player()
    shared.set_rate(rate)
    shared.load_current(machine)
    if mix:
        shared.show_mix(mix)
    shared.play()
    return shared
