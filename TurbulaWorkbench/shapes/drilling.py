"""Holes from flat faces that break into nothing else.

Such a hole needs no boolean operation: its rim becomes a hole in the face, and its wall is turned
inside out. That takes a fraction of the time.
"""

from __future__ import annotations

from typing import Any, Dict, NamedTuple, Sequence

import FreeCAD as App
import Part

from ..solver.geometry import outline as ol
from ..solver.geometry.solid import Piece, Prism, Turned, matrix

Shape = Any
#: The indices of the faces that a hole opens into, by their depth along it.
_Mouths = Dict[float, int]
#: In mm. A face that comes nearer to a hole is left to the boolean operation.
_MARGIN = 1e-3
#: What counts as in one plane, in mm, and as parallel.
_EXACT = 1e-8


class _Hole(NamedTuple):
    tool: Shape
    box: Any
    #: Its axis runs from `start` along `way`, and all of it lies within `reach` of that.
    start: Any
    way: Any
    depth: float
    reach: float
    #: On the rim at its start.
    rim: Any


def _hole(piece: Piece, tool: Shape) -> _Hole | None:
    """None unless it has one section all along."""
    if isinstance(piece, Turned) and (plain := piece.as_cylinder()):
        z0, z1, radius = plain
        piece = Prism(ol.circle(radius), z0, z1, at=piece.at)
    if isinstance(piece, Turned) or piece.holes:
        return None
    x0, y0, x1, y1 = ol.extents(piece.outline)
    disc, where = ol.as_circle(piece.outline), matrix(piece.at)[:3]
    reach = disc[2] if disc else abs(complex(x1 - x0, y1 - y0)) / 2
    spots = ((x0 + x1) / 2, (y0 + y1) / 2), piece.outline[0][:2]
    start, rim = (App.Vector(*where @ (*spot, piece.z0, 1.0)) for spot in spots)
    box = tool.BoundBox
    box.enlarge(_MARGIN)
    return _Hole(tool, box, start, App.Vector(*where[:, 2]), piece.z1 - piece.z0, reach, rim)


def _along(hole: _Hole, surface: Any) -> bool:
    return bool(surface.Axis.cross(hole.way).Length < _EXACT)


def _passes(hole: _Hole, face: Shape) -> bool:
    """Whether it runs beside a cylinder or a rounding, inside or outside."""
    surface = face.Surface
    if isinstance(surface, Part.SurfaceOfRevolution):
        # A rounding that was revolved lies between the circles through its corners.
        way, centre = surface.Direction, surface.Location
        off = (hole.start - centre).cross(way).Length
        radius = max((each.Point - centre).cross(way).Length for each in face.Vertexes)
        return bool(way.cross(hole.way).Length < _EXACT and off > radius + hole.reach + _MARGIN)
    if isinstance(surface, Part.Cylinder):
        radius, spread = surface.Radius, 0.0
    elif isinstance(surface, Part.Toroid):
        radius, spread = surface.MajorRadius, surface.MinorRadius
    else:
        return False
    off = (hole.start - surface.Center).cross(hole.way).Length
    return _along(hole, surface) and bool(abs(off - radius) > spread + hole.reach + _MARGIN)


def _mouths(hole: _Hole, near: dict[int, Shape]) -> _Mouths:
    """Empty if any other face may meet it.

    The edges of a face across the hole belong to other faces too. If those all keep clear, the
    hole lies wholly within that face or wholly without, and one point tells which."""
    mouths = {}
    for index, face in near.items():
        surface = face.Surface
        if not (isinstance(surface, Part.Plane) and _along(hole, surface)):
            if _passes(hole, face):
                continue
            return {}
        depth = (surface.Position - hole.start).dot(hole.way)
        spot = surface.parameter(hole.rim + hole.way * depth)
        if -_MARGIN < depth < hole.depth + _MARGIN and face.isPartOfDomain(*spot):
            end = hole.depth if face.normalAt(*spot).dot(hole.way) > 0 else 0.0
            if abs(depth - end) > _EXACT:
                return {}
            mouths[end] = index
    return mouths


def _opened(body: Shape, faces: Sequence[Shape], holes: list[tuple[_Hole, _Mouths]]) -> Shape:
    rims: dict[int, list[Shape]] = {}
    walls = []
    for hole, mouths in holes:
        for face in hole.tool.Faces:
            depths = [(each.Point - hole.start).dot(hole.way) for each in face.Vertexes]
            ends = [at for at in mouths if all(abs(depth - at) < 1e-6 for depth in depths)]
            if ends:
                rims.setdefault(mouths[ends[0]], []).append(face.Wires[0].reversed())
            else:
                walls.append(face.reversed())
    swaps: list[tuple[Shape, Shape]] = []
    for index, wires in rims.items():
        face = Part.Face(faces[index])
        face.cutHoles(wires)
        # A shell that is made anew would be checked, which takes longer than all the rest.
        swaps.append((faces[index], Part.Compound([face] if swaps else [face, *walls])))
    return body.replaceShape(swaps)


def drilled(body: Shape, cuts: Sequence[tuple[Piece, Shape]]) -> tuple[Shape, list[Shape]]:
    """The body with such of these cuts as are plain holes, and the shapes of the others."""
    if len(body.Shells) != 1:
        return body, [tool for _, tool in cuts]
    faces = body.Faces
    boxes = [face.BoundBox for face in faces]
    holes: list[tuple[_Hole, _Mouths]] = []
    others = []
    for piece, tool in cuts:
        hole = _hole(piece, tool)
        if hole and not any(hole.box.intersect(other.box) for other, _ in holes):
            near = {i: faces[i] for i, box in enumerate(boxes) if hole.box.intersect(box)}
            if mouths := _mouths(hole, near):
                holes.append((hole, mouths))
                continue
        others.append(tool)
    return _opened(body, faces, holes) if holes else body, others
