"""Points the 3D view at a machine."""

from __future__ import annotations

import math
from typing import Any, Sequence

import FreeCAD as App
import FreeCADGui as Gui

from ...export.pictures.picture import FRONT
from ...features.designs import built_design
from ...features.lookup import Feature, global_placement
from ..qt import QtCore, QtWidgets, main_window
from .link_display import bounds


def view_of(document: Any) -> Any:
    """A 3D view of a document, if it has one."""
    shown = Gui.getDocument(document.Name)
    views, active = shown.mdiViewsOfType("Gui::View3DInventor"), shown.ActiveView
    return active if hasattr(active, "getCameraNode") else views[0] if views else None


def save_picture(view: Any, path: str, width: int, height: int) -> None:
    """On white, and without the navigation cube, which FreeCAD 26.3 would draw into it."""
    viewer = view.getViewer()
    had_cube = viewer.isEnabledNaviCube()
    viewer.setEnabledNaviCube(False)
    try:
        view.saveImage(path, width, height, "White")
    finally:
        viewer.setEnabledNaviCube(had_cube)


def look_at(machine: Feature, towards: Sequence[float] | None = FRONT, aspect: float = 0.0) -> None:
    """Face the container, which FreeCAD's own isometric view hides behind the frame."""
    view = view_of(machine.Document)
    if view and machine.Built:
        corners = (
            bounds(machine)
            if machine.Outdated
            else built_design(machine).corners(machine.GuardOpen)
        )
        frame(view, corners, global_placement(machine), towards, aspect)


def uncovered() -> tuple[float, float]:
    """The sides of what an open task panel leaves of the view, as shares of its width.
    FreeCAD 1.1 lays the panel over it."""
    area = main_window().findChild(QtWidgets.QMdiArea)
    tasks = main_window().findChild(QtWidgets.QDockWidget, "Tasks")
    if not (tasks and tasks.isVisible()):
        return 0.0, 1.0
    corner = area.mapFromGlobal(tasks.mapToGlobal(QtCore.QPoint()))
    covered = QtCore.QRect(corner, tasks.size()).intersected(area.rect())
    left, right = (x / max(area.width(), 1) for x in (covered.left(), covered.right()))
    if covered.isEmpty() or max(left, 1 - right) < 0.25:
        return 0.0, 1.0
    return (0.0, left) if left > 1 - right else (right, 1.0)


def frame(
    view: Any,
    corners: Sequence[Sequence[float]],
    origin: Any,
    towards: Sequence[float] | None,
    aspect: float = 0.0,
    sides: tuple[float, float] = (0.0, 1.0),
) -> None:
    """Fill the view between its `sides`, or a picture of this `aspect`, with points in the
    machine's axes. With no direction, the view keeps its own."""
    camera = view.getCameraNode()
    if towards:
        back = App.Vector(*towards).negative()
        across = App.Vector(0, 0, 1).cross(back)
        turn = App.Rotation(across, back.cross(across), back, "ZXY")
        camera.orientation.setValue(*origin.Rotation.multiply(turn).Q)
    else:
        turn = origin.Rotation.inverted().multiply(view.getCameraOrientation())
    points: list[Any] = [turn.inverted().multVec(App.Vector(*p)) for p in corners]
    low, high = (App.Vector(*(pick(p[i] for p in points) for i in range(3))) for pick in (min, max))
    (width, height), size = view.getSize(), high - low
    left, right = sides
    aspect = aspect or max(width, 1) / max(height, 1)
    tall = 1.04 * max(size.y, size.x / (right - left) / aspect)
    shown, distance = tall * min(1.0, aspect), 3 * size.Length
    if hasattr(camera, "height"):
        camera.height.setValue(shown)
    else:
        distance = (shown / math.tan(camera.heightAngle.getValue() / 2) + size.z) / 2
    aside = tall * aspect * (1 - left - right) / 2
    eye = turn.multVec((low + high) * 0.5 + App.Vector(aside, 0, distance))
    camera.position.setValue(*origin.multVec(eye))
    camera.focalDistance.setValue(distance)
    camera.nearDistance.setValue(max(distance - size.Length, 1.0))
    camera.farDistance.setValue(distance + size.Length)
