"""Points the 3D view at a machine."""

from __future__ import annotations

import math
from typing import Any, Sequence

import FreeCAD as App
import FreeCADGui as Gui

from ..export.picture import FRONT
from ..features.lookup import Feature, global_placement
from ..features.machine import built_design
from ..solver.design import Design


def view_of(document: Any) -> Any:
    """A 3D view of a document, if it has one."""
    shown = Gui.getDocument(document.Name)
    views, active = shown.mdiViewsOfType("Gui::View3DInventor"), shown.ActiveView
    return active if hasattr(active, "getCameraNode") else views[0] if views else None


def look_at(machine: Feature, towards: Sequence[float] = FRONT, aspect: float = 0.0) -> None:
    """Face the container, which FreeCAD's own isometric view hides behind the wall."""
    view = view_of(machine.Document)
    if view and machine.Built:
        frame(view, built_design(machine), global_placement(machine), towards, aspect)


def frame(
    view: Any, design: Design, origin: Any, towards: Sequence[float] | None, aspect: float = 0.0
) -> None:
    """Fill the view, or a picture of this `aspect`, with the machine and what it sweeps. With no
    direction, the view keeps its own."""
    camera = view.getCameraNode()
    if towards:
        back = App.Vector(*towards).negative()
        across = App.Vector(0, 0, 1).cross(back)
        turn = App.Rotation(across, back.cross(across), back, "ZXY")
        camera.orientation.setValue(*origin.Rotation.multiply(turn).Q)
    else:
        turn = origin.Rotation.inverted().multiply(view.getCameraOrientation())
    points: list[Any] = [turn.inverted().multVec(App.Vector(*p)) for p in design.corners()]
    low, high = (App.Vector(*(pick(p[i] for p in points) for i in range(3))) for pick in (min, max))
    (width, height), size = view.getSize(), high - low
    aspect = aspect or max(width, 1) / max(height, 1)
    shown, distance = 1.04 * max(size.y, size.x / aspect) * min(1.0, aspect), 3 * size.Length
    if hasattr(camera, "height"):
        camera.height.setValue(shown)
    else:
        distance = (shown / math.tan(camera.heightAngle.getValue() / 2) + size.z) / 2
    eye = turn.multVec((low + high) * 0.5 + App.Vector(0, 0, distance))
    camera.position.setValue(*origin.multVec(eye))
    camera.focalDistance.setValue(distance)
    camera.nearDistance.setValue(max(distance - size.Length, 1.0))
    camera.farDistance.setValue(distance + size.Length)
