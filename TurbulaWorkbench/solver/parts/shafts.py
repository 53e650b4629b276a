"""The two main shafts in their housings, and the openings that the wall leaves for them."""

from __future__ import annotations

import math
from typing import Sequence

import numpy as np

from ..geometry import outline as ol
from ..kinematics.joints import FRAME
from ..spatial import IDENTITY, Array, shift
from .fork import Clevis
from .kit import Kit
from .spindle import Hub, add_spindle, housing_for, least_length


def add_main_shaft(
    kit: Kit,
    side: str,
    carrier: str,
    plate: tuple[float, float],
    mount: Array = IDENTITY,
    length: float = 0.0,
    tail: Sequence[Hub] = (),
) -> None:
    """The driving or the driven shaft, with its housing's nose flush with the wall's front."""
    kit.group, name = f"{side.title()} side", f"{side}_shaft"
    add_spindle(
        kit,
        name,
        side.title(),
        name,
        carrier,
        mount,
        start=kit.wall_front,
        length=length or least_length(kit.sizes),
        plate=plate,
        spigot=Clevis(kit.fork, kit.sizes).spigot,
        tail=tail,
    )
    kit.wall.joints.add(name)


def add_fixed_shaft(
    kit: Kit, side: str, x: float, length: float = 0.0, tail: Sequence[Hub] = ()
) -> None:
    add_main_shaft(kit, side, FRAME, (kit.wall_back, kit.wall_front), shift(x), length, tail)
    kit.wall.holes += housing_for(kit.sizes.bearing).holes(x)


def open_wall(kit: Kit, xs: Array, ys: Array) -> None:
    """Leave room for a housing whose axis passes the wall at these points."""
    radius = housing_for(kit.sizes.bearing).radius + kit.sizes.gap
    spare = kit.sizes.spare_travel + radius
    x0, x1 = math.floor(np.min(xs) - spare), math.ceil(np.max(xs) + spare)
    y0, y1 = math.floor(np.min(ys) - radius), math.ceil(np.max(ys) + radius)
    kit.wall.holes.append(ol.rectangle(x0, y0, x1, y1, radius - 1))
