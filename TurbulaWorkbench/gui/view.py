"""View providers. Saved documents name this module and its classes: never rename them."""

from __future__ import annotations

import math
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from pivy import coin

from ..features.lookup import FLAG, FOLDER, Feature, members, parts_of
from ..paths import icon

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
    def getIcon(self) -> str:
        status = self._object.Status
        return icon(
            "turbula"
            if status in ("", "ok")
            else "machine-warning"
            if status == "warning"
            else "machine-error"
        )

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
        from .commands import edit_machine

        edit_machine(view.Object)
        return True


class FlagView(_Stateless):
    def getIcon(self) -> str:
        return icon(self._object.Status or "warning")

    def doubleClicked(self, view: Any) -> bool:
        flag = view.Object
        if flag.Machine:
            go_to(flag.Machine, flag.ShaftAngle.Value, flag.PartKeys)
        return True


def present(machine: Feature) -> None:
    """Give view providers and colours to what lacks them, such as all that was made headless."""
    if machine.ViewObject is None:
        return
    providers = [
        (machine, MachineView),
        *((flag, FlagView) for flag in members(machine, FLAG).values()),
    ]
    for obj, provider in providers:
        if not isinstance(obj.ViewObject.Proxy, provider):
            obj.ViewObject.Proxy = provider()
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


def go_to(machine: Feature, shaft_angle: float, keys: list[str]) -> None:
    """Show the machine at a shaft angle, with some of its parts selected."""
    from .dock import show_dock

    show_dock(machine).player.seek(shaft_angle)
    parts = parts_of(machine)
    Gui.Selection.clearSelection()
    for key in keys:
        if key in parts:
            Gui.Selection.addSelection(parts[key])


def view_of(machine: Feature) -> Any:
    """A 3D view of the machine's document, if it has one."""
    document = Gui.getDocument(machine.Document.Name)
    views, active = document.mdiViewsOfType("Gui::View3DInventor"), document.ActiveView
    return active if hasattr(active, "getCameraNode") else views[0] if views else None


def look_at(machine: Feature, towards: tuple[float, float, float] = (0.55, -0.70, -0.45)) -> None:
    """Face the container, which FreeCAD's own isometric view hides behind the wall."""
    view = view_of(machine)
    if view and machine.Built:
        back = App.Vector(*towards).negative()
        across = App.Vector(0, 0, 1).cross(back)
        turn = App.Rotation(across, back.cross(across), back, "ZXY")
        view.getCameraNode().orientation.setValue(*machine.Placement.Rotation.multiply(turn).Q)
        _fit(view, machine, turn)


def _fit(view: Any, machine: Feature, turn: Any) -> None:
    """Fill the view with the machine and what it sweeps. FreeCAD's own fit leaves it small."""
    from ..features.machine import built_design

    points = [turn.inverted().multVec(App.Vector(*p)) for p in built_design(machine).corners()]
    low, high = (App.Vector(*(pick(p[i] for p in points) for i in range(3))) for pick in (min, max))
    (width, height), size, camera = view.getSize(), high - low, view.getCameraNode()
    shown = 1.04 * max(size.y, size.x * height / width) * min(1.0, width / height)
    distance = 3 * size.Length
    if hasattr(camera, "height"):
        camera.height.setValue(shown)
    else:
        distance = (shown / math.tan(camera.heightAngle.getValue() / 2) + size.z) / 2
    eye = turn.multVec((low + high) * 0.5 + App.Vector(0, 0, distance))
    camera.position.setValue(*machine.Placement.multVec(eye))
    camera.focalDistance.setValue(distance)
    camera.nearDistance.setValue(max(distance - size.Length, 1.0))
    camera.farDistance.setValue(distance + size.Length)
