"""The parts of one machine while they are being gathered, and what later steps need of them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Callable, Iterable, NamedTuple

from ..geometry.outline import Outline
from ..kinematics.joints import FRAME, Poses
from ..sizes import Sizes
from ..spatial import IDENTITY, Array, Scalar, shift
from .part import Item, Part

if TYPE_CHECKING:
    from .belt import Stage
    from .fork import Fork
    from .spindle import Spindle

#: Gives a link's poses from the shaft angles and the poses of the links before it.
Mover = Callable[[Array, Poses], Array]


#: The friction of a slide faced with PTFE, or of a roller, over that of a bronze bush.
LINED = 0.5


@dataclass
class Upright:
    """A plate that stands on the base. Its front face is z = 0 of `seat`."""

    label: str
    seat: Array
    left: float
    right: float
    top: float
    #: How far its gussets reach behind it; negative, in front.
    reach: float
    holes: list[Outline] = field(default_factory=list)
    joints: set[str] = field(default_factory=set)


class Chamber(NamedTuple):
    """The inside of a container, along Z of `seat`, from its lid to its floor."""

    link: str
    seat: Array
    radius: float
    mouth: float
    floor: float


class Bushes(NamedTuple):
    """The plain bearing surfaces of a joint: two stations, `span` apart along its axis."""

    diameter: float
    #: Projected area of one station.
    area: float
    span: float
    #: The input that sizes them.
    sized_by: str
    parts: tuple[str, ...]
    #: From the point of a pin's fixing to its load; 0 where there is no pin to bend.
    lever: float = 0.0
    #: Midway between the stations, on the joint's second link.
    centre: tuple[float, float, float] = (0.0, 0.0, 0.0)
    #: Of a slide: the lever arm that resists twisting.
    track: float = 0.0
    #: The pressure that they stand while sliding, in MPa.
    limit: float = 25.0
    #: Their coefficient of friction, over that of a plain bronze bush.
    friction: float = 1.0


class Kit:
    fork: Fork
    #: The plate that the shafts pass through.
    wall: Upright
    base: Part
    stage: Stage
    #: How deep behind the hinges the wall's two faces are.
    wall_front: float
    wall_back: float

    def __init__(self, sizes: Sizes) -> None:
        self.sizes = sizes
        self.parts: list[Part] = []
        self.group = ""
        self.movers: dict[str, Mover] = {}
        self.uprights: list[Upright] = []
        self.chambers: list[Chamber] = []
        #: By the name of the joint that they form.
        self.spindles: dict[str, Spindle] = {}
        self.bushes: dict[str, Bushes] = {}
        #: The least x and the greatest depth of each body that carries the driven shaft.
        self.obstacles: list[tuple[float, float]] = []

    def add(
        self,
        label: str,
        item: Item,
        link: str = FRAME,
        seat: Array = IDENTITY,
        *,
        held_by: str,
        joints: Iterable[str] = (),
    ) -> Part:
        part = Part(label, item, link, seat, held_by, self.group, frozenset(joints))
        self.parts.append(part)
        return part

    def spin(self, link: str, carrier: str, mount: Array, angle: Callable[[Array], Scalar]) -> None:
        """Let a link turn about Z of `mount`, by an angle that follows the shaft's."""
        self.movers[link] = lambda at, poses: poses[carrier] @ (mount @ shift(turn=angle(at)))

    def move(self, angles: Array, poses: Poses) -> Poses:
        """The linkage's poses, with those of the drive's links added."""
        poses = dict(poses)
        for link, mover in self.movers.items():
            poses[link] = mover(angles, poses)
        return poses

    def free_depth(self, reach: float) -> float:
        """From what depth on the drive may spread as far as x = `reach`."""
        gap = self.sizes.gap
        return max([self.wall_back] + [z for x, z in self.obstacles if x < reach + gap]) + gap

    def part(self, key: str) -> Part:
        return next(part for part in self.parts if part.key == key)

    def keys(self, *links: str) -> list[str]:
        return [part.key for part in self.parts if part.link in links]

    def in_joint(self, name: str) -> tuple[str, ...]:
        """The keys of a joint's own pins and bushes, or of its shaft and bearings."""
        return (self.bushes.get(name) or self.spindles[name]).parts
