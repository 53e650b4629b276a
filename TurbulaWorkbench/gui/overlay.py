"""What the player draws over the parts. It lives in the scene alone, never in the document."""

from __future__ import annotations

from typing import Any, Sequence

from pivy import coin

from ..features.lookup import Feature
from ..shapes.build import solid_shape
from ..solver.findings import ERROR, WARNING
from ..solver.parts.part import Flexible
from ..solver.spatial import Array

FLAG_COLOURS = {WARNING: (1.0, 0.68, 0.0), ERROR: (0.90, 0.08, 0.08)}


class Tint:
    """A colour over a part's own."""

    def __init__(self, part: Feature) -> None:
        self._root, self._material = part.ViewObject.RootNode, coin.SoMaterial()
        self._material.setName("TurbulaFlag")
        self._material.setOverride(True)

    def show(self, status: str) -> None:
        """A status with no colour takes the tint away."""
        shown = self._root.findChild(self._material) >= 0
        if status in FLAG_COLOURS:
            self._material.diffuseColor.setValue(*FLAG_COLOURS[status])
            if not shown:
                self._root.insertChild(self._material, 0)
        elif shown:
            self._root.removeChild(self._material)


def _mesh(shape: Any) -> Any:
    points, triangles = shape.copy().tessellate(0.1)
    node, corners, faces = coin.SoSeparator(), coin.SoCoordinate3(), coin.SoIndexedFaceSet()
    corners.point.setValues(0, len(points), [tuple(point) for point in points])
    indices = [index for triangle in triangles for index in (*triangle, -1)]
    faces.coordIndex.setValues(0, len(indices), indices)
    node.addChild(corners)
    node.addChild(faces)
    return node


class StandIn:
    """Shows a chain or spring as copies of its pieces, so that it too moves by placements."""

    def __init__(self, feature: Feature, part: Flexible) -> None:
        view = feature.ViewObject
        self._root, self._real = view.RootNode, view.SwitchNode
        self._node, self._hidden = coin.SoSeparator(), coin.SoDrawStyle()
        colour, style, hints = coin.SoMaterial(), coin.SoDrawStyle(), coin.SoShapeHints()
        colour.diffuseColor.setValue(*view.ShapeColor[:3])
        hints.creaseAngle = 0.6
        for node in (colour, style, hints):
            self._node.addChild(node)
        self._copies = []
        for name, piece in {piece.name: piece for piece in part.pieces}.items():
            copies = coin.SoMultipleCopy()
            copies.addChild(_mesh(solid_shape(piece.solid)))
            self._node.addChild(copies)
            self._copies.append((copies, [i for i, p in enumerate(part.pieces) if p.name == name]))
        self._hidden.style = coin.SoDrawStyle.INVISIBLE
        self._hidden.setOverride(True)
        at = self._root.findChild(self._real)
        self._root.insertChild(self._hidden, at)
        self._root.insertChild(self._node, at)

    def prepare(self, poses: Array) -> list[Any]:
        """The pieces' poses as Coin's own fields, which `show` then only has to copy."""
        fields = []
        for _, which in self._copies:
            fields.append(coin.SoMFMatrix())
            for i, rows in enumerate(poses[which].transpose(0, 2, 1).reshape(-1, 16).tolist()):
                fields[-1].set1Value(i, coin.SbMatrix(*rows))
        return fields

    def show(self, fields: Sequence[Any]) -> None:
        for (copies, _), field in zip(self._copies, fields):
            copies.matrix.copyFrom(field)

    def remove(self) -> None:
        for node in (self._node, self._hidden):
            self._root.removeChild(node)
