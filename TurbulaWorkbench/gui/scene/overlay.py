"""What is drawn over the parts. It lives in the scene alone, never in the document."""

from __future__ import annotations

from typing import Any, Sequence

from pivy import coin

from ...features.lookup import Feature
from ...shapes.build import triangles
from ...solver.basics.findings import ERROR, WARNING
from ...solver.basics.spatial import Array
from ...solver.design import Design
from ...solver.geometry.solid import Solid
from ...solver.parts.part import Flexible

FLAG_COLOURS = {WARNING: (1.0, 0.68, 0.0), ERROR: (0.90, 0.08, 0.08)}
_TRACES = (((0.85, 0.15, 0.65), 0xFFFF), ((0.0, 0.62, 0.42), 0xFFF0))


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


class SceneOverride:
    """Hides an object in the scene, or shows it somewhere else. What `instead` holds is drawn in
    its place."""

    def __init__(self, obj: Feature, instead: Any = None) -> None:
        self._root, self._style = obj.ViewObject.RootNode, coin.SoDrawStyle()
        self._shift = coin.SoTranslation()
        self._style.style = coin.SoDrawStyle.INVISIBLE
        for field in (self._style.pointSize, self._style.lineWidth, self._style.linePattern):
            field.setIgnored(True)
        self._nodes = [self._style, self._shift if instead is None else instead]
        # Its object may be deleted meanwhile.
        self._root.ref()
        # A stand-in comes after the object's placement. Else this comes first, and covers that too.
        at = 0 if instead is None else self._root.findChild(obj.ViewObject.SwitchNode)
        for node in self._nodes:
            self._root.insertChild(node, at)
        self.show(False)

    def show(self, seen: bool, shift: Sequence[float] = (0.0, 0.0, 0.0)) -> None:
        self._style.style.setIgnored(seen)
        self._style.setOverride(not seen)
        self._shift.translation.setValue(*shift)

    def remove(self) -> None:
        for node in self._nodes:
            self._root.removeChild(node)
        self._root.unref()


#: The transparency of a guard or a jar.
CLEAR = 0.75


def group(*children: Any) -> Any:
    node = coin.SoSeparator()
    for child in children:
        node.addChild(child)
    return node


def paint(colour: Sequence[float], transparency: float = 0.0) -> Any:
    material = coin.SoMaterial()
    material.transparency.setValue(transparency)
    material.diffuseColor.setValue(*colour[:3])
    return material


def coordinates(points: Array) -> Any:
    node = coin.SoCoordinate3()
    node.point.setValues(0, len(points), points.tolist())
    return node


def coin_matrix(pose: Array) -> Any:
    return coin.SbMatrix(*pose.T.ravel().tolist())


def mesh(solid: Solid) -> Any:
    corners, faces, hints = triangles(solid), coin.SoFaceSet(), coin.SoShapeHints()
    faces.numVertices.setValues(0, len(corners), [3] * len(corners))
    hints.creaseAngle = 0.6
    return group(hints, coordinates(corners.reshape(-1, 3)), faces)


class Traces:
    """The paths of the container's two ends: the first solid, the second dashed."""

    def __init__(self, machine: Feature, design: Design) -> None:
        self._root, self._node = machine.ViewObject.RootNode, group()
        self._node.setName("TurbulaTraces")
        pick = coin.SoPickStyle()
        pick.style = coin.SoPickStyle.UNPICKABLE
        light = coin.SoLightModel()
        light.model = coin.SoLightModel.BASE_COLOR
        self._node.addChild(pick)
        self._node.addChild(light)
        for points, (colour, pattern) in zip(design.end_paths(), _TRACES):
            style = coin.SoDrawStyle()
            style.lineWidth, style.linePattern = 2.5, pattern
            self._node.addChild(group(paint(colour), style, coordinates(points), coin.SoLineSet()))
        self._root.addChild(self._node)
        self._root.ref()

    def remove(self) -> None:
        self._root.removeChild(self._node)
        self._root.unref()


class StandIn:
    """Shows a chain or spring as copies of its pieces, so that it too moves by placements."""

    def __init__(self, feature: Feature, part: Flexible) -> None:
        node, self._copies = group(paint(feature.ViewObject.ShapeColor)), []
        for name, piece in {piece.name: piece for piece in part.pieces}.items():
            copies = coin.SoMultipleCopy()
            copies.addChild(mesh(piece.solid))
            node.addChild(copies)
            self._copies.append((copies, [i for i, p in enumerate(part.pieces) if p.name == name]))
        self.remove = SceneOverride(feature, node).remove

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
