"""What a part is."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Callable, Iterable, NamedTuple

from ..basics.spatial import Array
from ..geometry.outline import Point
from ..geometry.solid import Hull, Prism, Solid, Turned
from ..kinematics.joints import Poses
from ..standards import Material
from ..standards.general_tolerances import GeneralTolerance
from .feature import Feature

Colour = tuple  # red, green and blue, from 0 to 1

#: Kinds of item. A screw is one that is tightened to a torque.
SCREW, SET_SCREW, BUSH, FOOT, ANCHOR = "screw", "set screw", "bush", "foot", "anchor"
NUT = "nut"


class OwnWeld(NamedTuple):
    """Between pieces that count as one part. It goes right through, in a bevel so deep."""

    name: str
    spot: tuple[float, float, float]
    depth: float
    all_round: bool = True


class Mark(NamedTuple):
    """A dot by which a part is set. It points from the part's Z axis to its spot."""

    spot: tuple[float, float, float]
    #: Where that is, in words.
    where: str

    @property
    def text(self) -> str:
        return f"punch a timing mark {self.where}, and paint it"


class Deviations(NamedTuple):
    """Of a size, in mm, and whose they are."""

    lower: float
    upper: float
    source: str


class Shimming(NamedTuple):
    """How thick a stack of shims can be made, and in what steps."""

    least: float
    most: float
    step: float


@dataclass(frozen=True)
class Item:
    """A line of the bill of materials. It is bought if it has a designation, else made."""

    name: str
    solid: Solid
    material: Material
    features: tuple[Feature, ...] = ()
    designation: str = ""
    #: What the bill of materials says of it beyond its features.
    note: str = ""
    paint: Colour | None = None
    #: What a made part starts as, where its solid's outer sizes would mislead.
    stock: str = ""
    #: Flat pieces of a part that is not flat as a whole, each with a name.
    blanks: tuple[tuple[str, Prism], ...] = ()
    #: The room that the key or the pliers need which fit it.
    tool: Turned | None = None
    #: The lines along which some of those are bent, by their names; and how far, in words.
    folds: tuple[tuple[str, tuple[tuple[Point, Point], ...]], ...] = ()
    bends: str = ""
    #: Whether the 3D view shows what lies behind it.
    clear: bool = False
    welds: tuple[OwnWeld, ...] = ()
    #: Whether it runs round within its own shape, which is drawn at rest.
    circulates: bool = False
    #: One of the kinds above, where steps or drawings treat it differently.
    kind: str = ""
    #: Whether it starts as a length of tube or of a section.
    tubular: bool = False
    #: How the pieces of a part that counts as one are joined, besides its `welds`.
    joining: tuple[str, ...] = ()
    #: From one of its faces to another, where the general tolerances do not hold.
    deviations: Deviations | None = None
    #: Of a stack of shims, which is drawn at its nominal thickness.
    shimming: Shimming | None = None
    #: Of thin sheet: how far its sides spring to meet what they are fixed to.
    flex: float = 0.0
    mark: Mark | None = None
    #: Of a washer: its outer diameter.
    washer: float = 0.0
    #: Of a nut that only plastic keeps from turning: what that holds, in N·m.
    most_torque: float = math.inf
    #: Of a printed part, whose Z points up from the bed: what lies on that.
    printed: str = ""
    #: Whether its holes are printed as they are drawn, with no allowance.
    exact: bool = False
    #: Whether it comes with something else, or the user has it already.
    included: bool = False
    #: Of one that is sawn from a length: the name that that is sold by, and the length.
    sawn: tuple[str, float] | None = None
    #: Of its lengths, where it is made without a workshop.
    tolerance: GeneralTolerance | None = None

    @property
    def material_name(self) -> str:
        """A bought part's grade of steel is its maker's business."""
        return "steel" if self.designation and self.material.family else self.material.name

    @property
    def colour(self) -> Colour:
        return self.paint or self.material.colour

    def feature(self, name: str) -> Feature:
        for feature in self.features:
            if feature.name == name:
                return feature
        raise KeyError(f"{self.name} has no feature called {name!r}")


class Sundry(NamedTuple):
    """Something to buy that has no solid."""

    name: str
    quantity: int
    designation: str


class Place(NamedTuple):
    """A feature of a part, by their names. The part may be another builder's."""

    part: str
    feature: str


@lru_cache(maxsize=1024)
def key_of(label: str) -> str:
    return re.sub(r"\W+", "_", label.lower())


@dataclass(eq=False)
class Part:
    """An item in its place. Its pose is its link's pose times `seat`."""

    label: str
    item: Item
    link: str
    seat: Array
    #: Its folder in the tree.
    group: str
    key: str = field(init=False)
    #: Whether it shuts the container, and so comes off at every batch.
    closure: bool = field(init=False, default=False)

    def __post_init__(self) -> None:
        self.key = key_of(self.label)

    def __getitem__(self, feature: str) -> Place:
        return Place(self.key, feature)

    @property
    def volume(self) -> float:
        return self.item.solid.volume

    @property
    def mass(self) -> float:
        return self.volume * self.item.material.density * 1e-9

    def bodies(self) -> Iterable[tuple[str, Array, Hull]]:
        """Bounding bodies, each with its link and its seat there."""
        return ((self.link, self.seat, hull) for hull in self.item.solid.hulls)


@dataclass(eq=False)
class Flexible(Part):
    """A chain or a spring: rigid pieces whose places in the part change with the shaft angle."""

    pieces: tuple[Item, ...]
    #: From one shaft angle and the links' poses at it, one pose a piece.
    places: Callable[[Array, Poses], Array]
    bounds: tuple[tuple[str, Array, Hull], ...]

    @property
    def volume(self) -> float:
        return sum(piece.solid.volume for piece in self.pieces)

    def bodies(self) -> Iterable[tuple[str, Array, Hull]]:
        return self.bounds
