"""View providers. Saved documents name this module and its classes: never rename them."""

from __future__ import annotations

from functools import lru_cache, partial
from typing import Any

import FreeCAD as App
from pivy import coin

from ..features.lookup import (
    FLAG,
    FOLDER,
    Feature,
    is_recorded,
    machine_of,
    machines,
    members,
    parts_of,
    role_of,
)
from ..features.members import set_changed
from ..features.placing import is_hidden
from ..features.transactions import undo_step
from ..solver.parts.roles import GUARD
from .qt import QtCore, load_icon
from .scene.link_display import DISPLAY_MODE, LinkDisplay
from .scene.overlay import CLEAR

#: FreeCAD's number for the edit mode with the dragger.
_TRANSFORM = 1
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
    def attach(self, view: Any) -> None:
        self._object, self.link_display = view.Object, LinkDisplay(view)

    def getDisplayModes(self, _view: Any) -> list[str]:
        return [DISPLAY_MODE]

    def getDefaultDisplayMode(self) -> str:
        return DISPLAY_MODE

    def getIcon(self) -> Any:
        # Not a file's name: where Qt lacks its SVG plugin, the tree would show a green stand-in.
        icons = {"": "turbula", "ok": "turbula", "warning": "machine-warning"}
        icons["outdated"] = "machine-outdated"
        return load_icon(icons.get(self._object.Status.partition(":")[0], "machine-error"))

    def claimChildren(self) -> list[Feature]:
        machine = self._object
        folders = list(members(machine, FOLDER).values())
        filed = {obj.Name for folder in folders for obj in folder.Group}
        loose = [obj for obj in parts_of(machine).values() if obj.Name not in filed]
        return [*members(machine, FLAG).values(), *folders, *loose]

    def getElementPicked(self, point: Any) -> str | None:
        return self.link_display.picked(point)

    def getDetailPath(self, name: str, path: Any, append: bool) -> Any:
        if append or not name:
            raise NotImplementedError
        return self.link_display.detail(name, path)

    def setEdit(self, _view: Any, mode: int) -> None:
        self.link_display.drag(mode == _TRANSFORM)

    def unsetEdit(self, _view: Any, _mode: int) -> None:
        self.link_display.drag(False)

    def onDelete(self, view: Any, _subelements: Any) -> bool:
        from ..features.members import retire_all

        retire_all(view.Object)
        return True

    def doubleClicked(self, view: Any) -> bool:
        from .design_panel.panel import edit_machine

        edit_machine(view.Object)
        return True


class FlagView(_Stateless):
    def getIcon(self) -> Any:
        return load_icon(self._object.Status or "warning")

    def doubleClicked(self, view: Any) -> bool:
        from .dialogs import explained
        from .docked.dock import show_dock
        from .updating import require_current

        flag = view.Object
        machine, angle, keys = flag.Machine, flag.ShaftAngle.Value, flag.PartKeys
        if machine:
            with explained():
                require_current(machine)
                show_dock(machine).go_to(angle, keys)
        return True


def _build_copy(document_name: str, name: str) -> None:
    """Once FreeCAD has finished pasting it."""
    document: Any = App.listDocuments().get(document_name)
    machine = document and document.getObject(name)
    if document and machine and machine.Proxy.mustExecute(machine) and not document.Restoring:
        with undo_step(document, "Build Turbula parts"):
            document.recompute()


class _Refresher:
    """Keeps each machine's link display true, once FreeCAD has finished whatever changed it."""

    def __init__(self) -> None:
        self._timer = QtCore.QTimer()
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._unless_recomputing)

    def slotChangedObject(self, obj: Feature, name: str) -> None:
        linking = name in ("LinkedObject", "ElementList", "Group", "Visibility", "PartObjects")
        if linking or (name == "Placement" and not role_of(obj)):
            self.soon()

    def soon(self, *_: Any) -> None:
        self._timer.start(0)

    slotUndoDocument = slotRedoDocument = slotDeletedObject = soon

    def _unless_recomputing(self) -> None:
        """A recompute's progress bar lets timers run, and its end refreshes anyway."""
        documents: Any = App.listDocuments()
        if not any(document.Recomputing for document in documents.values()):
            self.now()

    def now(self, *_: Any) -> None:
        self._timer.stop()
        documents: Any = App.listDocuments()
        for document in documents.values():
            for machine in [] if document.Restoring else machines(document):
                view = machine.ViewObject and machine.ViewObject.Proxy
                if isinstance(view, MachineView) and is_recorded(machine):
                    view.link_display.refresh()

    slotRecomputedDocument = now


@lru_cache(maxsize=None)
def _refresher() -> _Refresher:
    refresher = _Refresher()
    App.addDocumentObserver(refresher)
    return refresher


def set_fineness(part: Feature) -> None:
    """Every change of it meshes the part anew, so a new part gets it before its shape. A wide
    angle leaves it to the deviation, which spends the facets on large circles and few on holes.
    Bought parts are small and many, and a bearing's roundings would take most of the memory."""
    if part.ViewObject:
        small = part.Bought and part.MassKg < 0.5
        set_changed(part.ViewObject, AngularDeflection=60.0, Deviation=0.5 if small else 0.2)


def present(machine: Feature) -> None:
    """Give view providers and colours to what lacks them, such as all that was made headless."""
    if machine.ViewObject is None:
        return
    is_fresh_copy = machine.Proxy.mustExecute(machine)
    if is_fresh_copy:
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
            set_fineness(part)
            view.Transparency = round(100 * CLEAR * part.Clear)
            # A click goes through the guard, to what is seen behind it.
            view.Selectable = not (part.Clear and part.Folder == GUARD)
            # What was made without the window has no view, and FreeCAD hides it for that.
            if first_sight and not is_fresh_copy:
                view.Visibility = not is_hidden(machine)
            part.Painted = True
    # It has no faces of its own to light up.
    if machine.ViewObject.SelectionStyle != "BoundBox":
        machine.ViewObject.SelectionStyle = "BoundBox"
    _refresher().soon()
    if first_sight and all(machine_of(obj) is machine for obj in machine.Document.Objects):
        from .scene.camera import look_at

        look_at(machine)
