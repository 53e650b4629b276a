"""Follows the panel: solves in a thread, and shows the draft in the scene alone.

The document is not touched until the panel is accepted, so cancelling has nothing to undo.
"""

from __future__ import annotations

from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, Iterator, Mapping

import FreeCAD as App
from pivy import coin

from ...export.pictures.picture import FRONT
from ...features.designs import Past, Plan, plan
from ...features.lookup import Feature, global_placement, parts_of
from ...shapes.build import matrix_of
from ...solver.basics.errors import DesignError
from ...solver.design import Design
from ...solver.geometry.solid import Solid
from ..qt import QtCore
from ..scene import camera
from ..scene.overlay import CLEAR, SceneOverride, coin_matrix, group, mesh, paint

#: How long typing must pause, and how long one slice of drawing may take, in ms.
_PAUSE, _SLICE = 250, 25


class Solver(QtCore.QObject):
    """Only the last request is answered."""

    #: With a Design, or a DesignError.
    answered = QtCore.Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self._pool = ThreadPoolExecutor(1)
        self._wanted: tuple[Mapping[str, Any], Past | None] | None = None
        self._running: Future[Plan] | None = None
        self._timer = QtCore.QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._poll)

    @property
    def busy(self) -> bool:
        return bool(self._timer.isActive())

    def request(self, values: Mapping[str, Any], past: Past | None) -> None:
        self._wanted = values, past
        self._timer.start(_PAUSE)

    def drop(self) -> None:
        self._timer.stop()

    def _poll(self) -> None:
        if self._running and not self._running.done():
            self._timer.start(20)
        elif self._wanted is not None:
            self._running, self._wanted = self._pool.submit(plan, *self._wanted), None
            self._timer.start(20)
        elif self._running:
            try:
                self.answered.emit(self._running.result().design)
            except DesignError as error:
                self.answered.emit(error)

    def close(self) -> None:
        self.drop()
        self._pool.shutdown(wait=False)


def _objects_root(view: Any) -> Any:
    """The node under which a view keeps its objects. From FreeCAD 26.3 on it is a child of the
    scene's root, and a saved picture shows nothing that lies beside it."""
    root = view.getSceneGraph()
    found = (n for n in root.getChildren() if n.getTypeId().getName() == "SoFCUnifiedSelection")
    return next(found, root)


class Preview(QtCore.QObject):
    """A draft's solids are made a few at a time, between the panel's own events."""

    def __init__(self, document: Any, machine: Feature | None) -> None:
        super().__init__()
        self._document, self._machine, view = document, machine, camera.view_of(document)
        self._scene = _objects_root(view) if view else group()
        # The scene must outlive its view, should the document be closed.
        self._scene.ref()
        self._camera = view.getCamera() if view else None
        self._node = group()
        self._hidden: list[SceneOverride] = []
        self._node.setName("TurbulaPreview")
        self._scene.addChild(self._node)
        self._meshes: dict[Solid, Any] = {}
        self._work: Iterator[None] = iter(())
        self._framed = 0.0
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._advance)

    @property
    def busy(self) -> bool:
        return bool(self._timer.isActive())

    def show(self, design: Design) -> None:
        self._work = self._draw(design)
        self._timer.start(5)

    def _advance(self) -> None:
        clock = QtCore.QElapsedTimer()
        clock.start()
        for _ in self._work:
            if clock.elapsed() > _SLICE:
                return
        self._timer.stop()

    def _draw(self, design: Design) -> Iterator[None]:
        machine, drawn, meshes = self._machine, group(), {}
        axes = global_placement(machine) if machine else App.Placement()
        origin = matrix_of(axes)
        for i, solid, pose in design.pose(machine.ShaftAngle.Value if machine else 0).solids(
            design.parts
        ):
            if solid not in meshes:
                meshes[solid] = self._meshes[solid] if solid in self._meshes else mesh(solid)
            place = coin.SoMatrixTransform()
            place.matrix.setValue(coin_matrix(origin @ pose))
            item = design.parts[i].item
            drawn.addChild(group(place, paint(item.colour, CLEAR * item.clear), meshes[solid]))
            yield
        self._meshes = meshes
        self._node.removeAllChildren()
        self._node.addChild(drawn)
        self._unveil()
        self._hidden = (
            [SceneOverride(part) for part in parts_of(machine).values()] if machine else []
        )
        # Once because the panel has narrowed the view, and then when the size changes much.
        size, view = design.results["footprint_m2"], camera.view_of(self._document)
        if view and not 0.7 * self._framed < size < 1.3 * self._framed:
            towards = None if machine or self._framed else FRONT
            camera.frame(view, design.corners(), axes, towards, sides=camera.uncovered())
            self._framed = size

    def restore_camera(self) -> None:
        """Back to where it stood before it followed the drafts."""
        view = camera.view_of(self._document)
        if view and self._camera:
            view.setCamera(self._camera)

    def close(self) -> None:
        self._timer.stop()
        self._scene.removeChild(self._node)
        self._unveil()
        self._scene.unref()

    def _unveil(self) -> None:
        while self._hidden:
            self._hidden.pop().remove()
