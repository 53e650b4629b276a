"""View providers. Saved documents name this module and its classes: never rename them."""

from __future__ import annotations

from functools import partial
from typing import Any

import FreeCAD as App
from pivy import coin

from ..features.lookup import FLAG, FOLDER, Feature, is_bare, machine_of, members, parts_of
from ..features.transactions import undo_step
from .qt import QtCore, load_icon

_EDGES = (0.12, 0.13, 0.15)


class _Stateless:
    _object: Feature

    def attach(self, view: Any) -> None:
        self._object = view.Object
        # Without a display mode, the tree greys the object out as hidden.
        view.addDisplayMode(coin.SoGroup(), "Default")

    def getDisplayModes(self, _view: Any) -> list[str]:
        return ["Default"]

    def getDefaultDisplayMode(self) -> str:
        return "Default"

    def updateData(self, obj: Feature, name: str) -> None:
        if name == "Status":
            obj.ViewObject.signalChangeIcon()

    def dumps(self) -> None:
        return None

    def loads(self, state: None) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class MachineView(_Stateless):
    def getIcon(self) -> Any:
        # Not a file's name: where Qt lacks its SVG plugin, the tree would show a green stand-in.
        icons = {"": "turbula", "ok": "turbula", "warning": "machine-warning"}
        return load_icon(icons.get(self._object.Status, "machine-error"))

    def claimChildren(self) -> list[Feature]:
        machine = self._object
        folders = list(members(machine, FOLDER).values())
        filed = {obj.Name for folder in folders for obj in folder.Group}
        loose = [obj for obj in parts_of(machine).values() if obj.Name not in filed]
        return [*members(machine, FLAG).values(), *folders, *loose]

    def onChanged(self, view: Any, name: str) -> None:
        document = view.Object.Document
        if name == "Visibility" and not (document.Restoring or document.Transacting):
            for obj in (*members(view.Object, FOLDER).values(), *parts_of(view.Object).values()):
                obj.Visibility = view.Visibility

    def onDelete(self, view: Any, _subelements: Any) -> bool:
        from ..features.members import retire_all

        retire_all(view.Object)
        return True

    def doubleClicked(self, view: Any) -> bool:
        from .panel import edit_machine

        edit_machine(view.Object)
        return True


class FlagView(_Stateless):
    def getIcon(self) -> Any:
        return load_icon(self._object.Status or "warning")

    def doubleClicked(self, view: Any) -> bool:
        flag = view.Object
        if flag.Machine:
            from .dock import show_dock

            show_dock(flag.Machine).go_to(flag.ShaftAngle.Value, flag.PartKeys)
        return True


def _build_copy(document_name: str, name: str) -> None:
    """Once FreeCAD has finished pasting it."""
    document: Any = App.listDocuments().get(document_name)
    machine = document and document.getObject(name)
    if document and machine and is_bare(machine) and not document.Restoring:
        with undo_step(document, "Build Turbula parts"):
            document.recompute()


def present(machine: Feature) -> None:
    """Give view providers and colours to what lacks them, such as all that was made headless."""
    if machine.ViewObject is None:
        return
    if is_bare(machine):
        QtCore.QTimer.singleShot(0, partial(_build_copy, machine.Document.Name, machine.Name))
    first_sight = not isinstance(machine.ViewObject.Proxy, MachineView)
    providers = [
        (machine, MachineView),
        *((flag, FlagView) for flag in members(machine, FLAG).values()),
    ]
    for obj, provider in providers:
        if not isinstance(obj.ViewObject.Proxy, provider):
            obj.ViewObject.Proxy = provider()
            obj.ViewObject.signalChangeIcon()
    for part in parts_of(machine).values():
        if not part.Painted:
            view = part.ViewObject
            view.ShapeColor, view.LineColor, view.PointColor = (
                part.DefaultColour[:3],
                _EDGES,
                _EDGES,
            )
            view.LineWidth = view.PointSize = 1.0
            view.AngularDeflection, view.Visibility = 12.0, True
            part.Painted = True
    if first_sight and all(machine_of(obj) is machine for obj in machine.Document.Objects):
        from .camera import look_at

        look_at(machine)
