"""What is seen of a shape from one side, by TechDraw's projection; and sections through it."""

from __future__ import annotations

from typing import NamedTuple

import FreeCAD as App
import numpy as np
import Part

from ..solver.basics.spatial import Array
from .build import Shape, placement

#: In degrees. It moves no line on a sheet by more than 0.02 mm.
_TILT = 0.006


class Seen(NamedTuple):
    """Lines of points x + iy, in mm."""

    visible: list[Array]
    #: Where faces run smoothly into each other.
    smooth: list[Array]
    hidden: list[Array]
    #: The outlines of what a section cuts through.
    cut: list[Array]


def _lines(shapes: list[Shape], deviation: float) -> list[Array]:
    lines = []
    for edge in (edge for shape in shapes if not shape.isNull() for edge in shape.Edges):
        if edge.Length > 1e-4:
            lines.append(
                np.array([complex(p.x, p.y) for p in edge.discretize(Deflection=deviation)])
            )
    return lines


def _untangled(shape: Shape) -> Shape:
    """Where one free curve lies exactly behind another, as round windows in a tube do, finding
    what is hidden takes a hundred times as long. So a shape that has any is tilted a little."""
    if not any(not e.Degenerated and isinstance(e.Curve, Part.BSplineCurve) for e in shape.Edges):
        return shape
    tilted = Part.Compound([shape])
    tilted.rotate(shape.BoundBox.Center, App.Vector(3, 4, 0), _TILT)
    return tilted


def project(shape: Shape, view: Array, deviation: float, section: float | None = None) -> Seen:
    """The rows of `view` point right, up and at the viewer. What lies nearer than the level
    `section` is cut away."""
    import TechDraw

    pose = np.eye(4)
    pose[:3, :3] = view
    turned: Shape = Part.Compound([shape])
    cut = []
    turned.Placement = placement(pose)
    if section is not None:
        box = turned.BoundBox
        corner = App.Vector(box.XMin - 1, box.YMin - 1, box.ZMin - 1)
        kept = Part.makeBox(box.XLength + 2, box.YLength + 2, section - corner.z, corner)
        turned = turned.common(kept)
        faces = [face for face in turned.Faces if face.BoundBox.ZMin > section - 1e-4]
        cut = _lines(faces, deviation)
    hard, smooth, _, outline, _, behind, _, _, far, _ = TechDraw.projectEx(
        _untangled(turned), App.Vector(0, 0, 1)
    )
    hidden = [] if section is not None else [behind, far]
    visible, soft = _lines([hard, outline], deviation), _lines([smooth], deviation)
    return Seen(visible, soft, _lines(hidden, deviation), cut)


def hatching(outlines: list[Array], pitch: float) -> list[Array]:
    """Lines at 45° within closed outlines, whose pieces may come in any order."""
    if not outlines:
        return []
    turn = np.exp(0.25j * np.pi)
    starts, ends = (
        np.concatenate([line[part] for line in outlines]) / turn
        for part in (slice(-1), slice(1, None))
    )
    lines, levels = [], np.append(starts, ends).imag
    for level in np.arange(levels.min() + 0.377 * pitch, levels.max(), pitch):
        crossing = (starts.imag < level) != (ends.imag < level)
        a, b = starts[crossing], ends[crossing]
        xs = np.sort(a.real + (level - a.imag) * (b - a).real / (b - a).imag)
        lines += list((xs[: len(xs) // 2 * 2].reshape(-1, 2) + 1j * level) * turn)
    return lines
