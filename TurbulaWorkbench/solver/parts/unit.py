"""What a builder gives: some parts, their connections, and what they ask of the frame."""

from __future__ import annotations

from typing import Callable, Iterable, NamedTuple

from ..basics.spatial import IDENTITY, Array, Scalar, shift
from ..geometry.outline import Point
from ..kinematics.joints import FRAME, Poses
from ..standards import Bearing
from .connection import WELD, WELDED, Alignment, Connection, Direction, Grip, Guideway, Rating, Way
from .feature import Feature
from .part import Item, Part, Place, Sundry
from .section import Cut, Seam, Seating

#: Gives a link's poses from the shaft angles and the poses of the links before it.
Mover = Callable[[Array, Poses], Array]


class Mount(NamedTuple):
    """Some axes on a link."""

    link: str
    seat: Array = IDENTITY


class Bracket(NamedTuple):
    """An upright face that the frame must provide. Its front is z = 0 of `seat`."""

    key: str
    label: str
    seat: Array
    left: float
    right: float
    top: float
    #: Whether it carries the motor, behind all else.
    rearmost: bool = False
    #: Where it is not that of the frame's other plates.
    thickness: float = 0.0


class Chamber(NamedTuple):
    """The inside of a container, along Z of `seat`, from its lid to its floor."""

    link: str
    seat: Array
    radius: float
    mouth: float
    floor: float


class Opening(NamedTuple):
    """A way through the guard. It lies within a box, in the frame's axes."""

    name: str
    part: str
    #: As ISO 13857 tells them apart, and its width or diameter.
    shape: str
    size: float
    low: tuple[float, float, float]
    high: tuple[float, float, float]


class Door(NamedTuple):
    """Parts of the frame that an operator swings aside or lifts off, about Z of some axes."""

    keys: tuple[str, ...]
    axes: Array
    angle: float
    #: How far they are lifted along it.
    lift: float = 0.0


class Setting(NamedTuple):
    """What the builder must set, or check, as soon as some parts have come together."""

    #: What to do, and the measurement that shows it to be right.
    text: str
    #: The keys of the parts that it is about, and of others that it waits for.
    parts: tuple[str, ...]
    after: tuple[str, ...] = ()
    #: The pose in which it is measured, in degrees.
    shaft_angle: float = 0.0
    #: Whether it waits also for the brackets and screws that hold those together.
    fastened: bool = False


class Unit:
    """A builder fills its own, and includes those that it has had built. None is ever passed in
    to be added to."""

    def __init__(self, group: str = "", *included: Unit) -> None:
        #: The folder of its parts, and of included ones that have none.
        self.group = group
        self.parts: list[Part] = []
        self.connections: list[Connection] = []
        self.alignments: list[Alignment] = []
        self.settings: list[Setting] = []
        self.movers: dict[str, Mover] = {}
        self.chambers: list[Chamber] = []
        #: What it stands on, which is made with the frame once its height is known.
        self.brackets: list[Bracket] = []
        #: The features that it needs in the frame's parts, each with that part's key.
        self.wanted: list[tuple[str, Feature]] = []
        #: Where its parts carry loads, besides at the seams of its connections.
        self.cuts: list[Cut] = []
        self.seatings: list[Seating] = []
        #: The holes at which the machine stands on its floor or bench.
        self.anchors: list[Place] = []
        #: The size of each spindle's ball bearings, by its joint.
        self.bearings: dict[str, Bearing] = {}
        #: By the name of the joint that each forms.
        self.guideways: dict[str, Guideway] = {}
        self.openings: list[Opening] = []
        self.doors: list[Door] = []
        self.grips: list[Grip] = []
        #: The hubs that are clamped on a spindle: its joint, their label and their level on it.
        self.clamped: list[tuple[str, str, float]] = []
        #: What else is bought; and the jigs and test pieces that are printed.
        self.sundries: list[Sundry] = []
        self.aids: list[Item] = []
        #: The key of the part that stands still while all else is put together.
        self.ground = ""
        self.include(*included)

    def include(self, *units: Unit) -> None:
        for unit in units:
            for part in unit.parts:
                part.group = part.group or self.group
            self.parts += unit.parts
            self.connections += unit.connections
            self.alignments += unit.alignments
            self.settings += unit.settings
            self.movers.update(unit.movers)
            self.chambers += unit.chambers
            self.brackets += unit.brackets
            self.ground = self.ground or unit.ground
            self.wanted += unit.wanted
            self.bearings.update(unit.bearings)
            self.guideways.update(unit.guideways)
            self.openings += unit.openings
            self.doors += unit.doors
            self.grips += unit.grips
            self.clamped += unit.clamped
            self.sundries += unit.sundries
            self.aids += unit.aids
            self.cuts += unit.cuts
            self.anchors += unit.anchors
            self.seatings += unit.seatings

    def add(
        self, label: str, item: Item, link: str = FRAME, seat: Array = IDENTITY, key: str = ""
    ) -> Part:
        """It has a `key` of its own where its label has changed since that was released."""
        part = Part(label, item, link, seat, self.group)
        part.key = key or part.key
        self.parts.append(part)
        return part

    def join(
        self,
        kind: str,
        held: Place,
        holder: Place,
        *joints: str,
        play: float = 0.0,
        rating: Rating | None = None,
        way: Way | None = None,
        needs: tuple[float, float] | None = None,
    ) -> None:
        joined = Connection(kind, held, holder, joints, play, rating, way, needs=needs)
        self.connections.append(joined)

    def weld(
        self,
        held: Place,
        holder: Place,
        seam: Seam,
        out: Direction | None,
        *joints: str,
        axes: str = "",
    ) -> None:
        """`out` and `axes` are as in `Way`. With no `out`, it comes about with another weld."""
        way = Way(WELD, out, axes) if out else None
        self.connections.append(Connection(WELDED, held, holder, joints, way=way, seam=seam))

    def seat(self, joint: str, carrier: str, axes: Array, points: Iterable[Point]) -> None:
        """Note that a joint loads a part of the frame, at points in XY of some axes."""
        spots = (tuple((axes[:3] @ (x, y, 0.0, 1.0)).tolist()) for x, y in points)
        self.seatings.append(Seating(joint, carrier, tuple(spots)))

    def want(self, carrier: str, *features: Feature) -> list[Place]:
        """Have these made in one of the frame's parts."""
        self.wanted += [(carrier, feature) for feature in features]
        return [Place(carrier, feature.name) for feature in features]

    def features_of(self, carrier: str) -> list[Feature]:
        return [feature for key, feature in self.wanted if key == carrier]

    def spin(self, link: str, carrier: str, mount: Array, angle: Callable[[Array], Scalar]) -> None:
        """Let a link turn about Z of `mount`, by an angle that follows the shaft's."""
        self.movers[link] = lambda at, poses: poses[carrier] @ (mount @ shift(turn=angle(at)))

    def move(self, angles: Array, poses: Poses) -> Poses:
        """The linkage's poses, with those of this unit's own links added."""
        poses = dict(poses)
        for link, mover in self.movers.items():
            poses[link] = mover(angles, poses)
        return poses

    def joints(self) -> dict[str, set[str]]:
        """The keys of the parts that make up each joint."""
        members: dict[str, set[str]] = {}
        for connection in self.connections:
            for joint in connection.joints:
                members.setdefault(joint, set()).update(
                    (connection.held.part, connection.holder.part)
                )
        return members
