"""Circlips, and the grooves that take them."""

from __future__ import annotations

import math
from functools import lru_cache

from ...geometry import outline as ol
from ...geometry.solid import At, Hull, Prism, Solid, cylinder
from ...standards import CIRCLIPS, HARD_STEEL
from .. import feature as ft
from ..connection import ABUTTING, AT_ONCE, BACKWARD, RETAINED, Way
from ..part import Deviations, Item, Place
from ..unit import Mount, Unit

#: Half the angle of its gap.
_OPEN = 0.3


@lru_cache(maxsize=64)
def _ring(shaft: float) -> Item:
    clip = CIRCLIPS[shaft]
    inner = clip.groove / 2
    outer = 0.6 * shaft + 1
    cos, sin = math.cos(_OPEN), math.sin(_OPEN)
    half = ol.bulge(math.pi - _OPEN)
    ring = (
        (outer * cos, outer * sin, half),
        (-outer, 0.0, half),
        (outer * cos, -outer * sin, 0.0),
        (inner * cos, -inner * sin, -half),
        (-inner, 0.0, -half),
        (inner * cos, inner * sin, 0.0),
    )
    bounds = (Hull(((0.0, 0.0, outer),), 0.0, clip.thickness),)
    shape = Solid((Prism(ring, 0.0, clip.thickness),), bounds=bounds)
    features = (ft.bore("bore", clip.groove, 0.0, clip.thickness), *ft.ends(0.0, clip.thickness))
    # The jaws of the pliers, at its gap.
    jaws = 1.5 + shaft / 30
    pliers = cylinder(
        jaws, clip.thickness, clip.thickness + 30 + shaft / 2, At(shaft / 2 + jaws + 0.1)
    )
    return Item(
        f"Circlip {clip.name}",
        shape,
        HARD_STEEL,
        features,
        f"DIN 471 {clip.name}",
        tool=pliers,
        deviations=Deviations(-0.06 if clip.thickness < 2 else -0.1, 0.0, "DIN 471"),
    )


def _land(shaft: float) -> float:
    return math.ceil(shaft / 10) + 0.5


def grooved(body: ft.Length) -> tuple[ft.Length, ft.Length, ft.Length]:
    """A length that is to carry something up to its end, then the groove and the land beyond.

    The groove is wider than the ring, and has that to spare under what the ring holds."""
    clip = CIRCLIPS[body.diameter]
    return (
        body._replace(length=body.length - (clip.width - clip.thickness)),
        ft.Length(clip.width, clip.groove, "groove", "h11", ft.GROOVE),
        # Whatever it carries must pass over this.
        ft.Length(_land(body.diameter), body.diameter, "land", "d11"),
    )


def end_length(shaft: float) -> float:
    """How far a shaft runs on past what its circlip holds."""
    return CIRCLIPS[shaft].thickness + _land(shaft)


def circlip(
    label: str,
    shaft: float,
    where: Mount,
    groove: Place,
    holds: Place,
    *joints: str,
    play: float = 0.0,
    needs: tuple[float, float] | None = None,
    kind: str = ABUTTING,
) -> Unit:
    """From z = 0 of `where` on. It holds the face that lies `play` before that."""
    unit = Unit()
    ring = unit.add(label, _ring(shaft), *where)
    unit.join(RETAINED, ring["bore"], groove, *joints, way=Way(AT_ONCE, BACKWARD))
    unit.join(kind, holds, ring["front"], *joints, play=play, needs=needs)
    return unit
