"""What a link to a machine shows, and the box that marks the machine itself when it is selected.

A link draws its object's display mode. The parts draw themselves, so the machine's own switch is
turned from that mode to one that has only its bounds; a link's switch is its own, and stays.
"""

from __future__ import annotations

from itertools import product
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from pivy import coin

from ...features.compound import pieces
from ...features.lookup import Feature, frame_of, global_placement
from ...features.placing import seat_of, shown
from .overlay import group

#: A boolean takes over its base's, so it has the name that Part objects know.
DISPLAY_MODE = "Flat Lines"


def bounds(machine: Feature) -> list[Any]:
    """The corners of its parts' boxes, in the machine's axes."""
    back, corners = global_placement(machine).inverse(), []
    for obj in pieces(machine).values():
        shape = obj.Shape.transformed(back.multiply(frame_of(obj)).toMatrix())
        box = shape.BoundBox
        if box.isValid():
            sides = (box.XMin, box.XMax), (box.YMin, box.YMax), (box.ZMin, box.ZMax)
            corners += [App.Vector(*corner) for corner in product(*sides)]
    return corners


def _is_linked(machine: Feature) -> bool:
    """By a link to it, or to a container or folder that holds it."""
    return any(obj.hasExtension("App::LinkBaseExtension") for obj in machine.InListRecursive)


class _Copy:
    """One part as a link draws it: with its own colours, and even if it is hidden."""

    def __init__(self, obj: Feature) -> None:
        self.link: Any = Gui.LinkView()
        self.link.setLink(obj)
        self.obj, self._place = obj, coin.SoTransform()
        self.node = group(self._place, self.link.RootNode)

    def move(self, where: Any) -> None:
        self._place.translation.setValue(*where.Base)
        self._place.rotation.setValue(*where.Rotation.Q)


class LinkDisplay:
    def __init__(self, view: Any) -> None:
        self._machine, self._switch = view.Object, view.SwitchNode
        self._copies, self._extent = group(), coin.SoCoordinate3()
        #: By their objects' names.
        self._linked: dict[str, _Copy] = {}
        self._dragged = False
        style, pick = coin.SoDrawStyle(), coin.SoPickStyle()
        style.style, pick.style = coin.SoDrawStyle.INVISIBLE, coin.SoPickStyle.UNPICKABLE
        self._extent.point.setNum(0)
        self._bounds = group(style, pick, self._extent, coin.SoPointSet())
        view.addDisplayMode(self._copies, DISPLAY_MODE)
        view.addDisplayMode(self._bounds, "Bounds")
        self._sensor = coin.SoFieldSensor(lambda *_: self._turn(), None)
        self._sensor.attach(self._switch.whichChild)

    def _turn(self) -> None:
        wanted = self._switch.findChild(self._copies if self._dragged else self._bounds)
        if self._switch.whichChild.getValue() not in (coin.SO_SWITCH_NONE, wanted):
            self._switch.whichChild = wanted

    def drag(self, dragged: bool) -> None:
        """The parts follow only when the dragger is let go, so meanwhile their copies do."""
        self._dragged = dragged
        self.refresh()

    def refresh(self) -> None:
        """The copies cost time in every frame of an animation, so they exist only when needed."""
        machine = self._machine
        corners = bounds(machine)
        if corners:
            ends = [[pick(p[i] for p in corners) for i in range(3)] for pick in (min, max)]
            self._extent.point.setValues(0, 2, ends)
        wanted = pieces(machine).values() if self._dragged or _is_linked(machine) else ()
        objects = {obj.Name: obj for obj in wanted if shown(machine, obj)}
        for name, copy in list(self._linked.items()):
            if objects.get(name) is not copy.obj:
                self._copies.removeChild(self._linked.pop(name).node)
        for name, obj in objects.items():
            if name not in self._linked:
                self._linked[name] = _Copy(obj)
                self._copies.addChild(self._linked[name].node)
            self._linked[name].move(seat_of(machine, obj))
        self._turn()

    def picked(self, point: Any) -> str | None:
        """The path, such as `Lid.Face2`, of what a link shows at a picked point."""
        for name, copy in self._linked.items():
            if point.getPath().containsNode(copy.node):
                return f"{name}.{copy.link.getElementPicked(point) or ''}"
        return None

    def detail(self, subname: str, path: Any) -> Any:
        """Extend a scene path to what `picked` has named. Gives its detail, or else a bool."""
        name, _, element = subname.partition(".")
        if name not in self._linked:
            return False
        path.append(self._copies)
        path.append(self._linked[name].node)
        return self._linked[name].link.getDetailPath(element, path) or True
