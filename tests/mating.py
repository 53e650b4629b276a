"""Finds features on real solids, and says where the two sides of a connection disagree."""

from functools import lru_cache

import FreeCAD as App
import numpy as np
import Part

from TurbulaWorkbench.shapes.build import compound, part_shape, placement, solid_shape
from TurbulaWorkbench.solver.geometry.solid import matrix
from TurbulaWorkbench.solver.parts import connection as how
from TurbulaWorkbench.solver.parts import feature as ft

NEAR = 1e-5


def _lies_on(face, feature):
    """In the feature's own axes."""
    surface, box = face.Surface, face.BoundBox
    u, v = (sum(face.ParameterRange[i : i + 2]) / 2 for i in (0, 2))
    point, normal = face.valueAt(u, v), face.normalAt(u, v)
    if feature.form == ft.FACE:
        level = abs(point.z - feature.start) < NEAR
        return isinstance(surface, Part.Plane) and level and normal.z * feature.facing > 1 - NEAR
    if box.ZMax < feature.start + NEAR or box.ZMin > feature.end - NEAR:
        return False
    outwards = -1 if feature.form in ft.INNER else 1
    if feature.form in ft.ROUND:
        if not isinstance(surface, Part.Cylinder) or abs(surface.Axis.z) < 1 - 1e-9:
            return False
        off = np.hypot(surface.Center.x, surface.Center.y) + abs(surface.Radius - feature.radius)
        return off < NEAR and outwards * normal.dot(App.Vector(point.x, point.y, 0)) > 0
    at, way = getattr(point, feature.across), getattr(normal, feature.across)
    beside = abs(abs(at) - feature.radius) < NEAR
    return isinstance(surface, Part.Plane) and beside and outwards * way * np.sign(at) > 1 - NEAR


@lru_cache(maxsize=None)
def faces_of(solid, feature):
    """Those of a solid that make up a feature, in the solid's axes."""
    own = solid_shape(solid, np.linalg.inv(matrix(feature.at))).Faces
    return [a for a, b in zip(solid_shape(solid).Faces, own) if _lies_on(b, feature)]


def is_there(item, feature):
    if feature.form == ft.CONTACT:
        return True
    if feature.form == ft.OPENING:
        return feature.outline in item.solid.adds[0].holes
    return len(faces_of(item.solid, feature)) >= (2 if feature.form in (ft.SLOT, ft.FLATS) else 1)


class _End:
    def __init__(self, assembly, pose, place):
        part, self.feature = assembly.part(place.part), assembly.feature(place)
        axes = pose.of(part) @ matrix(self.feature.at)
        self.axis, self.origin = axes[:3, 2], axes[:3, 3]
        self.across = axes[:3, "xy".index(self.feature.across)]
        self.start, self.end = (self.origin + z * self.axis for z in self.feature[3:5])
        if self.feature.form in (ft.CONTACT, ft.OPENING):
            shapes = [part_shape(part, pose)]
        else:
            shapes = faces_of(part.item.solid, self.feature)
        self.shape = compound([(Part.Compound(shapes), placement(pose.of(part)))])


def _distance(a, b):
    """Of a chain, only the nearest links are measured; of a spring, its ends too."""
    near = sorted(a.Solids, key=lambda solid: (solid.BoundBox.Center - b.BoundBox.Center).Length)
    return min(each.distToShape(b)[0] for each in [*near[:4], *a.Solids[:1], *a.Solids[-1:]] or [a])


def _parallel(a, b):
    return np.linalg.norm(np.cross(a, b)) < 1e-7


def disagreement(assembly, pose, connection):
    """In words; None if the two sides agree in size and place."""
    a, b = (_End(assembly, pose, place) for place in (connection.held, connection.holder))
    forms, apart = {a.feature.form, b.feature.form}, _distance(a.shape, b.shape)
    if connection.kind == how.PASSING:
        return None if apart > 1 else f"it passes at {apart}"
    if connection.kind == how.LOCKED:
        return None if apart < NEAR else f"its point is {apart} off"
    inner, outer = (a, b) if a.feature.form in ft.INNER else (b, a)
    # A thread may be drawn smaller than the screw is.
    slack = connection.play + (outer.feature.size - 2 * outer.feature.radius) + NEAR
    if apart > max(slack, connection.play + NEAR):
        return f"they are {apart} apart"
    if ft.CONTACT in forms:
        return None if forms == {ft.CONTACT} and a.feature.size == b.feature.size else "pitches"
    if ft.FACE in forms:
        facing = (a.axis * a.feature.facing) @ (b.axis * b.feature.facing)
        gap = (b.start - a.start) @ a.axis * a.feature.facing
        agree = forms == {ft.FACE} and facing < NEAR - 1 and abs(gap - connection.play) < NEAR
        return None if agree else f"faces {gap} apart, facing {facing}"
    if inner.feature.form not in ft.INNER or outer.feature.form in ft.INNER:
        return "neither holds the other"
    if forms == {ft.TAPPED, ft.THREAD}:
        play = inner.feature.size - outer.feature.size
    else:
        width = outer.feature.size if ft.THREAD in forms else 2 * outer.feature.radius
        play = 2 * inner.feature.radius - width
    if abs(play - connection.play) > NEAR:
        return f"the play is {play}"
    offset = outer.start - inner.start
    if inner.feature.form in ft.ROUND:
        in_line = _parallel(a.axis, b.axis) and np.linalg.norm(np.cross(offset, a.axis)) < NEAR
        levels = sorted((point - inner.origin) @ inner.axis for point in (outer.start, outer.end))
        engaged = min(levels[1], inner.feature.end) - max(levels[0], inner.feature.start)
        return None if in_line and engaged > 0.1 else f"off its axis, or engaged by {engaged}"
    round_ = outer.feature.form in ft.ROUND
    square = abs(outer.axis @ inner.across) < 1e-7 if round_ else _parallel(a.across, b.across)
    return None if square and abs(offset @ inner.across) < NEAR else "off the slot's middle"
