"""The lines of a drawing as a shape."""

from __future__ import annotations

from typing import Iterable

import FreeCAD as App
import Part

from ..solver.basics.spatial import Array
from .build import Shape


def behind_a_plane(lines: Iterable[Array], low: complex, high: complex) -> Shape:
    """Points are x + iy. Seen from above, a rectangle with these corners hides the lines."""
    size = high - low
    plane = Part.makePlane(size.real, size.imag, App.Vector(low.real, low.imag, 1))
    edges = [
        Part.makeLine((start.real, start.imag, 0), (end.real, end.imag, 0))
        for line in lines
        for start, end in zip(line.tolist(), line[1:].tolist())
        if abs(end - start) > 1e-3
    ]
    return Part.makeCompound([plane, *edges])
