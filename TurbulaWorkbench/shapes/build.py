"""Dimensions in, one solid out."""

from __future__ import annotations

from contextlib import contextmanager
from functools import lru_cache
from typing import Any, Callable, Iterator, Sequence

import FreeCAD as App
import numpy as np
import Part

from ..solver.basics.spatial import Array, shift
from ..solver.design import Pose
from ..solver.geometry import outline as ol
from ..solver.geometry.solid import At, Piece, Prism, Solid, Turned, lifted, matrix
from ..solver.parts.part import Flexible
from ..solver.parts.part import Part as MachinePart
from .drilling import drilled

Shape = Any


def placement(pose: Array) -> App.Placement:
    return App.Placement(App.Matrix(*pose.ravel().tolist()))


def matrix_of(where: Any) -> Array:
    return np.array(where.toMatrix().A).reshape(4, 4)


def placed(shape: Shape, where: Any) -> Shape:
    """The same geometry at another placement."""
    other = Part.Shape(shape)
    other.Placement = where
    return other


def compound(shapes: Sequence[tuple[Shape, Any]]) -> Shape:
    """Of shapes, each at a placement."""
    return Part.Compound([placed(shape, where) for shape, where in shapes if not shape.isNull()])


@contextmanager
def _without_messages() -> Iterator[None]:
    """FreeCAD 26.3 reports OpenCASCADE's statistics of each file. Its warnings still show."""
    console: Any = App.Console
    observers = console.GetObservers() if hasattr(console, "GetObservers") else []
    listening = [name for name in observers if console.GetStatus(name, "Msg")]
    for name in listening:
        console.SetStatus(name, "Msg", False)
    try:
        yield
    finally:
        for name in listening:
            console.SetStatus(name, "Msg", True)


def write_step(shape: Shape, path: str) -> None:
    """In millimetres, whichever unit the user has chosen for FreeCAD's own STEP files."""
    preferences = App.ParamGet("User parameter:BaseApp/Preferences/Mod/Part/STEP")
    unit, chosen = Part.exportUnits()["write.step.unit"], preferences.GetInt("Unit", 0)
    try:
        Part.setStaticValue("write.step.unit", "MM")
        if chosen:
            preferences.SetInt("Unit", 0)
        with _without_messages():
            shape.exportStep(path)
    finally:
        if chosen:
            preferences.SetInt("Unit", chosen)
        Part.setStaticValue("write.step.unit", unit)


def _edges(outline: ol.Outline, point: Callable[[complex], Any]) -> Shape:
    edges = []
    for edge in ol.arcs(outline):
        points = [point(spot) for spot in edge if spot is not None]
        if (points[0] - points[-1]).Length > 1e-7:
            curve = Part.Arc(*points) if len(points) == 3 else Part.LineSegment(*points)
            edges.append(curve.toShape())
    return Part.Wire(edges)


def _wire(outline: ol.Outline, z: float) -> Shape:
    disc = ol.as_circle(outline)
    if disc:
        return Part.Wire(Part.makeCircle(disc[2], App.Vector(disc[0], disc[1], z)))
    return _edges(outline, lambda spot: App.Vector(spot.real, spot.imag, z))


def _prism(piece: Prism) -> Shape:
    face = Part.Face(
        Part.Plane(App.Vector(0, 0, piece.z0), App.Vector(0, 0, 1)), _wire(piece.outline, piece.z0)
    )
    if piece.holes:
        # The solver keeps holes inside and apart, which spares the face maker's slow sorting.
        face.cutHoles([_wire(hole, piece.z0).reversed() for hole in piece.holes])
    return face.extrude(App.Vector(0, 0, piece.z1 - piece.z0))


def profile(piece: Turned) -> Shape:
    """The face that is turned about Z to make it. It lies in XZ."""
    spans = piece.spans()
    outside = [(outer, z) for z0, z1, outer, _ in spans for z in (z0, z1)]
    inside = [(inner, z) for z0, z1, _, inner in spans for z in (z0, z1)]
    ring = outside + inside[::-1]
    # Steps of one radius run on as one face.
    corners = [
        complex(r, z)
        for i, (r, z) in enumerate(ring)
        if not ring[i - 1][0] == r == ring[(i + 1) % len(ring)][0]
    ]
    for radius, z, run, _ in piece.tapers:
        corners = [each + 1j * run * (abs(each - complex(radius, z)) < 1e-5) for each in corners]
    outline = ol.rounded(corners, piece.rounded)
    return Part.Face(_edges(outline, lambda spot: App.Vector(spot.real, 0, spot.imag)))


def _revolved(face: Shape) -> Shape:
    return face.revolve(App.Vector(), App.Vector(0, 0, 1), 360)


def _laid(shape: Shape, at: At) -> Shape:
    if at != At():
        shape.transformShape(placement(matrix(at)).toMatrix(), True)
    return shape


def _piece(piece: Piece) -> Shape:
    return _laid(_prism(piece) if isinstance(piece, Prism) else _revolved(profile(piece)), piece.at)


def _tool(piece: Piece) -> Shape:
    """A primitive is far quicker. It numbers its edges otherwise, which would move the chamfers
    that users have put on a rod, so only what is cut away is made so."""
    if isinstance(piece, Turned) and (plain := piece.as_cylinder()):
        z0, z1, radius = plain
        return _laid(Part.makeCylinder(radius, z1 - z0, App.Vector(0, 0, z0)), piece.at)
    return _piece(piece)


def _grooved(solid: Solid) -> Shape | None:
    """What a lathe alone makes is cut in its profile, which is many times quicker."""
    pieces = [each for each in (*solid.adds, *solid.cuts) if isinstance(each, Turned)]
    if len(solid.adds) > 1 or len(pieces) <= max(len(solid.cuts), 1):
        return None
    if any(each.at != At() for each in pieces):
        return None
    return _revolved(profile(pieces[0]).cut([profile(each) for each in pieces[1:]]))


def _combined(solid: Solid) -> Shape:
    shape, *more = (_piece(piece) for piece in solid.adds)
    if more:
        shape = shape.fuse(more).removeSplitter()
    if not solid.cuts:
        return shape
    shape, others = drilled(shape, [(piece, _tool(piece)) for piece in solid.cuts])
    return shape.cut(others) if others else shape


_combined_once = lru_cache(maxsize=8)(_combined)


def _keyed(solid: Solid) -> Shape | None:
    """A keyway is slow to cut, and from one machine to the next a shaft has often only moved."""
    body, *more = solid.adds
    keyways = [cut for cut in solid.cuts if isinstance(cut, Prism) and cut.at.axis != "z"]
    if more or not keyways or not isinstance(body, Turned) or body.at != At():
        return None
    first, *cuts = (lifted(piece, -body.z0) for piece in (body, *solid.cuts))
    shape = _combined_once(Solid((first,), tuple(cuts)))
    return shape.transformed(placement(shift(z=body.z0)).toMatrix(), True)


#: The last used comes last. A machine has about a hundred.
_KEPT: dict[Solid, Shape] = {}
_MOST_KEPT = 200


def _built(solid: Solid) -> Shape:
    shape = _KEPT.pop(solid, None)
    if shape is None:
        shape = _grooved(solid) or _keyed(solid) or _combined(solid)
        solids = shape.Solids
        shape = solids[0] if len(solids) == 1 else shape
    _KEPT[solid] = shape
    if len(_KEPT) > _MOST_KEPT:
        del _KEPT[next(iter(_KEPT))]
    return shape


def keep_only_solids_of(parts: Sequence[MachinePart]) -> None:
    """Every other would keep the mesh that a window has made of it, though nothing shows it."""
    wanted = {part.item.solid for part in parts}
    wanted |= {each.solid for part in parts if isinstance(part, Flexible) for each in part.pieces}
    for solid in _KEPT.keys() - wanted:
        del _KEPT[solid]


def solid_shape(solid: Solid, pose: Array | None = None) -> Shape:
    """Equal solids share their geometry, so a repeated part is built once."""
    shape = Part.Shape(_built(solid))
    if pose is not None:
        shape.Placement = placement(pose)
    return shape


def mesh_corners(shape: Shape, deviation: float) -> Array:
    """(n, 3, 3): the corners of a mesh of it. A copy is meshed, so that no document keeps that."""
    points, faces = shape.copy().tessellate(deviation)
    return np.asarray(np.array([tuple(point) for point in points])[np.array(faces)])


@lru_cache(maxsize=400)
def triangles(solid: Solid, deviation: float = 0.1) -> Array:
    """For pictures. `tessellate` would cut every small rounding into thousands."""
    import MeshPart

    shape = _built(solid).copy()
    mesh: Any = MeshPart.meshFromShape(
        Shape=shape, LinearDeflection=deviation, AngularDeflection=0.6
    )
    points, faces = mesh.Topology
    return np.asarray(np.array([tuple(point) for point in points])[np.array(faces)])


def part_shape(part: MachinePart, pose: Pose) -> Shape:
    """In the part's own axes. Only a chain's or a spring's depends on the pose."""
    if isinstance(part, Flexible):
        pieces = zip(part.pieces, pose.pieces(part))
        return Part.Compound([solid_shape(piece.solid, where) for piece, where in pieces])
    return solid_shape(part.item.solid)
