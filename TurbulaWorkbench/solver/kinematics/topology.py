"""What a construction is told of a linkage: what carries each shaft, and what joins the pins."""

from __future__ import annotations

from typing import NamedTuple, Union

from ..basics.spatial import ALONG_X, IDENTITY, Array
from ..basics.text import say
from .joints import FRAME, Joint

#: The link that slides in the frame, and the joint that it makes.
SLIDER = "slider"
GUIDE = Joint("guide", say("guide"), "prismatic", FRAME, ALONG_X, SLIDER, ALONG_X)
#: The joints of a rocker in the frame, and of a coupler that slides or folds.
PIVOT, SLIDE, ELBOW = "pivot", "slide", "elbow"


class Fixed(NamedTuple):
    """The shaft turns in the frame, at this x."""

    x: float


class Guided(NamedTuple):
    """A slider carries the shaft from one x to another."""

    near: float
    far: float


class Arm(NamedTuple):
    """An arm carries the shaft round a pivot that is parallel to it, through the points xs, ys."""

    title: str
    link: str
    pivot: tuple[float, float]
    length: float
    xs: Array
    ys: Array


class Swivel(NamedTuple):
    """A rocker turns the shaft through the angles `skews`, about an upright pivot behind it."""

    link: str
    x: float
    length: float
    skews: Array
    #: Whether the user chose its length.
    given: bool


Support = Union[Fixed, Guided, Arm, Swivel]


class Coupler(NamedTuple):
    """What lies between pin 1 and pin 2."""

    #: Its least length between the pins; of one that folds, from pin 1 to the elbow.
    length: float
    #: The link that holds pin 2, and where that lies on it.
    far_link: str
    far_seat: Array
    #: Of one that slides.
    stroke: float = 0.0
    #: Of one that folds: from the elbow to pin 2, and the furthest that it bends.
    second_length: float = 0.0
    bend: float = 0.0
    #: The elbow on the container and on the far link, with X along its axis.
    elbow: tuple[Array, Array] = (IDENTITY, IDENTITY)
