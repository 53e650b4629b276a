"""The faces of a frame's straight members and plates, by the way that they look."""

from __future__ import annotations

import numpy as np

from ..basics.spatial import Vector
from ..geometry.solid import At
from ..parts import feature as ft
from ..parts.part import Part, Place


def side_faces(width: float, height: float) -> list[ft.Feature]:
    """Of a bar about Z, with its width along X."""
    return [
        ft.face(f"{axis} {end}", sign * size / 2, sign, At(axis=axis))
        for axis, size in (("x", width), ("y", height))
        for end, sign in (("low", -1), ("high", 1))
    ]


def facing(part: Part, way: Vector) -> Place:
    """The side, the edge or the end of a tube or a plate that looks this way in the frame."""
    own = np.asarray(way, dtype=float) @ part.seat[:3, :3]
    axis = int(np.abs(own).argmax())
    names = (("x low", "x high"), ("y low", "y high"), ("front", "back"))
    return part[names[axis][int(own[axis] > 0)]]
