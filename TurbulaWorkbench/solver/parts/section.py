"""Where a part or a weld carries a joint's load. Its stress and its compliance follow from that."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple, Tuple, Union

import numpy as np

from ..basics.spatial import Array

Vector = Tuple[float, float, float]

#: How much of its joint's load passes a cut. One of two arms takes that of the nearer bush, and
#: the thrust when that pushes the arms apart; what lies between them takes it the other way.
WHOLE, OUTER, INNER = "whole", "outer", "inner"
#: One of two keys takes half the twist.
KEY = "key"
#: The throat of a weld that goes right through.
THROUGH = 0.0


class Load(NamedTuple):
    joint: str
    share: str = WHOLE
    #: From the cut to a key's load, or to that of a part of the drive.
    reach: float = 0.0


class Shape(NamedTuple):
    """A rectangle; or, with no height, a circle. With a wall it is hollow."""

    width: float
    height: float = 0.0
    wall: float = 0.0


#: Round a section, from its middle.
AROUND = np.exp(1j * np.arange(16) * math.tau / 16)
#: A rectangle's corners, and the middles of its sides, in half sides.
_RIM = np.array([1, 1 + 1j, 1j, -1 + 1j, -1, -1 - 1j, -1j, 1 - 1j])


class Section(NamedTuple):
    area: float
    #: The second moments for bending about X and about Y, and the constant of torsion.
    about_x: float
    about_y: float
    torsion: float
    #: Points of its rim, and the shear stress at each for a unit of torque.
    points: Array
    twisted: Array


@lru_cache(maxsize=512)
def section(shape: Shape) -> Section:
    width, height, wall = shape
    if not height:
        bore = width - 2 * wall if wall else 0.0
        second = math.pi / 64 * (width**4 - bore**4)
        area, shear = math.pi / 4 * (width**2 - bore**2), np.full(16, width / (4 * second))
        return Section(area, second, second, 2 * second, width / 2 * AROUND, shear)
    points = width / 2 * _RIM.real + 1j * height / 2 * _RIM.imag
    if wall:
        across, up = width - 2 * wall, height - 2 * wall
        enclosed = (width - wall) * (height - wall)
        return Section(
            width * height - across * up,
            (width * height**3 - across * up**3) / 12,
            (height * width**3 - up * across**3) / 12,
            2 * enclosed**2 * wall / (width + height - 2 * wall),
            points,
            np.full(8, 1 / (2 * enclosed * wall)),
        )
    # Saint-Venant's torsion, as Roark approximates it. The corners carry no shear.
    short, long = sorted((width, height))
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))
    shear = (3 + 1.8 * short / long) / (long * short**2) * (_RIM.real * _RIM.imag == 0)
    bending = width * height**3 / 12, height * width**3 / 12
    return Section(width * height, *bending, torsion, points, shear)


class Shell(NamedTuple):
    """The tube or the disc that something is welded on, which bends under it."""

    part: str
    radius: float
    thickness: float
    #: The input that thickens it.
    sized_by: str
    #: Of the rest of the tube, where this is a band in it.
    beside: float = 0.0
    #: From what is welded on to an open end of the tube that no flange keeps round. A disc has
    #: None.
    rim: float | None = math.inf

    @property
    def flat(self) -> bool:
        return self.rim is None


class Cut(NamedTuple):
    """Through a part, in its axes."""

    part: str
    #: What a finding calls it.
    name: str
    middle: Vector
    normal: Vector
    #: The direction of its width. On a tube, that is round the tube.
    across: Vector
    shape: Shape
    load: Load
    sized_by: str
    #: The length of the part that it stands for, half on either side of it.
    length: float = 0.0
    #: What its corners and holes multiply a stress by, in fatigue; 0 if it is not checked.
    notch: float = 1.0
    #: Of a weld all round it; None where the metal is whole.
    throat: float | None = None
    on: Shell | None = None
    #: Whether that weld is ground smooth.
    ground: bool = False
    #: Whether the two parts lie flush, so that the weld fills a bevel as deep as its throat.
    bevelled: bool = False
    #: The power of its size with which its stress falls, where that is not as usual.
    power: float = 0.0


class Run(NamedTuple):
    """A fillet weld on both sides of a flat part's edge, between two points of that part."""

    start: tuple[float, float]
    end: tuple[float, float]
    throat: float


class AllRound(NamedTuple):
    """A weld round a member of the frame, whose stresses the frame's own model gives."""

    throat: float
    bevelled: bool = False


Seam = Union[Cut, Run, AllRound]


class Seating(NamedTuple):
    """Where a joint or the motor loads a part of the frame: points in the frame's axes."""

    joint: str
    carrier: str
    points: tuple[Vector, ...]
    #: The shaft's other bearing, where that is on another part. It bears radial loads alone.
    floating: Seating | None = None


class Topic(NamedTuple):
    """Parts that deflect, and the size that stiffens them."""

    title: str
    sized_by: str
    #: Their compliance falls with this power of it.
    power: float


def beam(cut: Cut, length: float) -> list[Cut]:
    """The cut at a beam's root, and two that stand for its length, at Gauss's points."""

    def at(share: float) -> Cut:
        x, y, z = (m + share * length * n for m, n in zip(cut.middle, cut.normal))
        return cut._replace(middle=(x, y, z), length=length / 2, notch=0.0, throat=None, on=None)

    return [cut, at(0.211), at(0.789)]
