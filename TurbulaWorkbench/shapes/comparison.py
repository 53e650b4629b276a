"""Whether two shapes are the same, whichever release and OpenCASCADE made them."""

from __future__ import annotations

import FreeCAD as App
import numpy as np

from ..solver.basics.spatial import Array
from .build import Shape, placed

#: In mm. Measuring a curved face is no more exact than this, and no workshop is.
_NEAR = 1e-4


def _marks(shape: Shape) -> Array:
    """The centre and the size of each face; for a chain or a spring, of each solid."""
    shape = placed(shape, App.Placement())
    solids = shape.Solids
    if len(solids) > 1:
        return np.array([[*solid.CenterOfMass, abs(solid.Volume) ** (1 / 3)] for solid in solids])
    return np.array([[*face.CenterOfMass, abs(face.Area) ** 0.5] for face in shape.Faces])


def alike(a: Shape, b: Shape) -> bool:
    """In their own axes."""
    if a.isNull() or b.isNull() or len(a.Faces) != len(b.Faces):
        return False
    ours, theirs = _marks(a), _marks(b)
    apart = np.abs(ours[:, None] - theirs).max(axis=2)
    return bool(max(apart.min(axis=0).max(), apart.min(axis=1).max()) < _NEAR)
