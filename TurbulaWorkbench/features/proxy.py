"""What FreeCAD calls on a machine: on a recompute, an edit, opening, and for its shape."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD as App

from ..solver.basics.errors import DesignError
from ..solver.basics.text import say
from ..solver.design import Design
from ..solver.mechanisms import MECHANISMS
from . import building, compound, hooks, migrations, placing, properties
from .designs import same_value, stored
from .lookup import FOLDER, Feature, is_bare, is_recorded, is_replaying, members, parts_of
from .members import declare_part, settle_later
from .surroundings import watch_surroundings

#: No container is as small as this many mm³, so a smaller volume was meant in litres.
_BARE_LITRES = 1000.0


def from_newer_release(machine: Feature) -> DesignError:
    reason = say(
        "it was saved by a newer Turbula Workbench (schema {saved}; this one knows {known}) and is "
        "left as it is. Update the addon to edit it.",
        saved=machine.TurbulaSchema,
        known=migrations.SCHEMA,
    )
    return DesignError(machine.Label, reason)


class MachineProxy:
    """It saves no state: all is in the properties, so undo, copy and save need nothing of it."""

    #: Where documents look for it.
    __module__ = f"{__package__}.machine"

    _writing = False
    #: Whether the flags in the tree are still those that were saved.
    just_opened = False
    #: What the parts were built from. It is held only to spare solving it again.
    design: Design | None = None

    @contextmanager
    def writing(self) -> Iterator[None]:
        """Changes made within are the addon's own, not a user's edits."""
        before, self._writing = self._writing, True
        try:
            yield
        finally:
            self._writing = before

    @staticmethod
    def looks_after(machine: Feature) -> bool:
        """Not one from a newer release, nor one of which another file has loaded only a part."""
        return machine.TurbulaSchema == migrations.SCHEMA and not machine.Document.Partial

    def execute(self, machine: Feature) -> None:
        if migrations.is_newer(machine):
            App.Console.PrintWarning(f"{from_newer_release(machine)}\n")
        if self.looks_after(machine):
            with self.writing():
                building.recompute(machine)
            hooks.present(machine)

    def mustExecute(self, machine: Feature) -> bool:
        """A copy has no folders of its own yet, and perhaps no parts."""
        built = self.looks_after(machine) and bool(machine.Built)
        return built and not members(machine, FOLDER)

    def onChanged(self, machine: Feature, name: str) -> None:
        if self._writing or is_replaying(machine.Document) or "Restore" in machine.State:
            return
        if not getattr(machine, "Built", "") or not self.looks_after(machine):
            return
        with self.writing():
            if name in properties.BY_PROPERTY:
                _edited(machine, name)
            elif name == "ShaftAngle":
                revive(machine)
                building.turn(machine)
                hooks.present(machine)
            elif name == "GuardOpen":
                revive(machine)
                building.swing(machine)
            elif name == "Placement":
                placing.place(machine)
            elif name == "Visibility":
                placing.follow_visibility(machine)

    def onDocumentRestored(self, machine: Feature) -> None:
        watch_surroundings()
        if migrations.is_newer(machine):
            App.Console.PrintWarning(f"{from_newer_release(machine)}\n")
            return
        if not machine.Document.Partial:
            touched = "Touched" in machine.State
            with self.writing():
                migrations.migrate(machine)
                properties.declare(machine)
                for part in parts_of(machine).values():
                    declare_part(part)
                if machine.Built and not is_bare(machine):
                    # An autosave during play has stored the frame on show.
                    moved = placing.place(machine)
                    settle_later([] if touched else moved)
                    building.review(machine)
                    self.just_opened = True
            if not touched:
                machine.purgeTouched()
        if is_recorded(machine):
            hooks.present(machine)

    def getSubObjects(self, machine: Feature, _reason: int) -> list[str]:
        known = is_recorded(machine)
        return [f"{obj.Name}." for obj in compound.pieces(machine).values()] if known else []

    def getSubObject(
        self, machine: Feature, path: str, wanted: int, matrix: Any, transform: bool, _depth: int
    ) -> Any:
        if not is_recorded(machine):
            return False
        if transform:
            matrix = matrix.multiply(machine.Placement.toMatrix())
        return compound.sub_object(machine, path, wanted == 2, matrix)

    def dumps(self) -> None:
        return None

    def loads(self, state: None) -> None:
        return None

    # FreeCAD 0.20 knows them by these names.
    __getstate__, __setstate__ = dumps, loads


def _edited(machine: Feature, name: str) -> None:
    automatic = [other for other in machine.Automatic if other != name]
    if name == "Volume" and 0 < machine.Volume.Value <= _BARE_LITRES:
        machine.Volume = machine.Volume.Value * properties.MM3_A_LITRE
    if name == "Mechanism" and machine.Drive not in MECHANISMS[machine.Mechanism].drives:
        automatic = sorted({*automatic, "Drive"})
    if automatic != machine.Automatic:
        machine.Automatic = automatic


def _reattach(machine: Feature) -> None:
    """Saved where the addon could not be loaded, it has lost its proxy. What was edited there
    counts as edited now."""
    proxy, sized = MachineProxy(), stored(getattr(machine, "Sized", ""))
    edited = [
        name
        for name, entry in properties.BY_PROPERTY.items()
        if name in machine.Automatic
        and entry.name in sized
        and not same_value(properties.value_of(machine, entry), sized[entry.name])
    ]
    touched = "Touched" in machine.State
    with proxy.writing():
        machine.Proxy = proxy
        for name in [] if migrations.is_newer(machine) else edited:
            _edited(machine, name)
    stood = [part.Placement for part in parts_of(machine).values()]
    proxy.onDocumentRestored(machine)
    if proxy.looks_after(machine):
        moved = stood and stood != [part.Placement for part in parts_of(machine).values()]
        if not (touched or moved or building.is_edited(machine)):
            machine.purgeTouched()


def revive(machine: Feature) -> None:
    """Do what opening a document has left to do."""
    if not hasattr(machine.Proxy, "looks_after"):
        _reattach(machine)
    proxy = machine.Proxy
    if proxy.looks_after(machine) and not hasattr(machine, "PartObjects"):
        with proxy.writing():
            migrations.list_members(machine)
    if proxy.just_opened:
        proxy.just_opened = False
        with proxy.writing():
            building.show_flags(machine)
        hooks.present(machine)
