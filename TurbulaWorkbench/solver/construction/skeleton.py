"""A frame as a structure: beams and flat plates, and the springs that tie them together.

Places are in the frame's axes.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple, Sequence

from ..basics.spatial import Array
from ..parts.section import Shape, Topic

#: The stiffness of a freedom that a joint holds fast.
RIGID = float("inf")


class Member(NamedTuple):
    """A beam along Z of its part's axes. It counts on to the axis of what it is welded to."""

    key: str
    shape: Shape
    topic: Topic
    #: Its stress falls with this power of the topic's size.
    power: float
    #: Its constant of torsion, over that of a closed section of its shape.
    twisting: float = 1.0


class Panel(NamedTuple):
    """A flat part that bends, as about so many cells."""

    key: str
    cells: int
    topic: Topic


class Detail(NamedTuple):
    """A weld that a tie's own wrench stresses."""

    parts: tuple[str, str]
    #: (k, 6): from that wrench at one point, in the tie's axes, to the stress at its toes.
    rows: Array
    category: float
    thickness: float
    topic: Topic
    power: float


class Tie(NamedTuple):
    """Between two parts; or, with no `second`, to the ground."""

    first: str
    second: str
    points: Array
    #: At each point: along the X, Y and Z of `axes`, then about them. In N/mm and N·mm/rad.
    springs: Sequence[float]
    axes: Array
    topic: Topic
    details: tuple[Detail, ...] = ()
    #: Whether the first part's end is welded on the second.
    butts: bool = False


class Feet(NamedTuple):
    """What the whole machine sways on."""

    keys: list[str]
    points: Array
    #: Of each, along the frame's axes, in N/mm.
    springs: tuple[float, float, float]
    topic: Topic


@dataclass
class Skeleton:
    members: list[Member] = field(default_factory=list)
    panels: list[Panel] = field(default_factory=list)
    ties: list[Tie] = field(default_factory=list)
    feet: Feet | None = None

    @property
    def bodies(self) -> list[Member | Panel]:
        return [*self.members, *self.panels]

    def include(self, other: Skeleton) -> None:
        self.members += other.members
        self.panels += other.panels
        self.ties += other.ties
        self.feet = self.feet or other.feet
