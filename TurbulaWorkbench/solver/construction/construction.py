"""What every construction has: the parts that make a linkage's joints, links and frame."""

from __future__ import annotations

import math
from typing import (
    Any,
    ClassVar,
    Generic,
    Iterator,
    Mapping,
    NamedTuple,
    Protocol,
    Sequence,
    TypeVar,
)

from ..basics.findings import Finding
from ..basics.spatial import Array
from ..geometry.box import Box
from ..kinematics.joints import Poses
from ..mechanisms.mechanism import Given, Mechanism
from ..parts.assembly import Assembly
from ..parts.lock import Lock, Wheel
from ..parts.section import Cut, Seating, Topic
from ..parts.site import DriveSite
from ..parts.sizes import Requirements, Sizes
from ..parts.unit import Chamber, Unit

Own = TypeVar("Own", bound=Sizes)


class Container(NamedTuple):
    """The inside."""

    diameter: float
    length: float

    @property
    def litres(self) -> float:
        return math.pi / 4 * self.diameter**2 * self.length * 1e-6


class Bin(NamedTuple):
    """Outside, in mm."""

    width: float
    depth: float
    height: float


class Tumbler(NamedTuple):
    """The parts in front of the frame: clevises, forks and container."""

    unit: Unit
    #: The construction's own account of a fork.
    fork: Any


class Layout(NamedTuple):
    assembly: Assembly
    tumbler: Tumbler
    #: Every link's poses at the clearance check's samples.
    poses: Poses
    #: What the tumbler sweeps.
    envelope: Box
    #: What each body that moves sweeps.
    moving: list[Box]
    lock: Lock
    #: What the charge is tipped into, unless it stays in its jar; and the room for that.
    bin: Bin | None
    bay: Box
    #: The width and the depth of what it stands on.
    footprint: tuple[float, float]
    #: The construction's own account of its frame as a structure.
    skeleton: Any


class Train(Protocol):
    """All that a construction knows of a drive."""

    def train(self, site: DriveSite) -> Unit: ...

    def locking_wheel(self, train: Unit) -> Wheel: ...


class HotSpot(NamedTuple):
    """A place in the frame that could crack."""

    #: The key of the part that would crack comes first.
    parts: tuple[str, ...]
    name: str
    #: (2, points, seatings × 6): its normal and shear stress, for a unit of each wrench.
    rows: Array
    #: The weight of the squared shear, its detail category, and its thickness.
    shear: float
    category: float
    thickness: float
    sized_by: str
    #: The stress falls with this power of that size.
    power: float


class FrameModel:
    """The frame as a structure. Its loads are a wrench on each seating, in the machine's axes and
    about their origin."""

    seatings: Sequence[Seating]

    def columns(self, *joints: str) -> list[int]:
        """Of the wrenches on these joints' seatings."""
        names = [seating.joint for seating in self.seatings]
        return [6 * names.index(joint) + axis for joint in joints for axis in range(6)]

    def shares(self, *joints: str) -> Iterator[tuple[Topic, Sequence[str], Array]]:
        """The compliance among these joints' seatings, in shares, each with its parts' keys."""
        raise NotImplementedError

    def parts(self, topic: Topic) -> list[str]:
        """The keys of those that a share comes from."""
        raise NotImplementedError

    def hot_spots(self) -> Iterator[HotSpot]:
        raise NotImplementedError

    def first_mode(self, moving: set[str], whole: Array) -> dict[Topic, float]:
        """1/ω² in s², in shares. The frame carries all but the `moving` links. On its feet it
        carries the `whole` machine, of which those are the moments in the machine's axes."""
        raise NotImplementedError


class Construction(Generic[Own]):
    """It knows a mechanism by its joints and supports, and a drive as a `Train`. Its own sizes are
    a subclass of `Sizes`."""

    name: ClassVar[str]
    #: Who deflects, by the size that its cuts name.
    topics: ClassVar[Mapping[str, Topic]] = {}
    #: Those of its `extra_inputs` that apply only where the drive asks for a bracket.
    bracket_inputs: ClassVar[tuple[str, ...]] = ()
    #: Whether it may ask for parts that are welded, turned or milled.
    workshop: ClassVar[bool] = True
    #: The only choices of some inputs that it can build, and its own defaults for others.
    only: ClassVar[Mapping[str, Sequence[Any]]] = {}
    defaults: ClassVar[Mapping[str, Any]] = {}
    #: The common inputs that it has no use for.
    idle_inputs: ClassVar[tuple[str, ...]] = ()

    def builds(self, name: str, value: Any) -> bool:
        return value in self.only.get(name, (value,))

    def require(self, litres: float) -> None:
        """Refuse a container that it is not made for."""

    def speed(self, mechanism: Mechanism, litres: float) -> float:
        """Left to the solver, it is 60 rpm at most, and falls with the volume above 2 l."""
        return float(round(60 * mechanism.pace * min(1, 2 / litres) ** mechanism.slowing))

    def linkage(self, mechanism: type[Mechanism], fork: float, given: Given) -> Given:
        """The inputs, with the lengths that it needs of a linkage with these forks."""
        return given

    def extra_inputs(self, mechanism: type[Mechanism]) -> tuple[str, ...]:
        """The inputs that apply to it alone."""
        return ()

    # Its sizes.

    def rule_of_thumb(self, scale: float) -> Requirements:
        """For forks that are so many times the usual length."""
        return Requirements()

    def choose(self, given: Given, required: Requirements, sizes: Sizes) -> Own:
        """The common sizes, with its own: those given, or the smallest that meet the needs."""
        raise NotImplementedError

    def sized(self, sizes: Own, container: Container) -> dict[str, float]:
        """Its own sizes, by the names that checks ask for them by."""
        raise NotImplementedError

    def requirements(
        self, grown: Requirements, sizes: Own, container: Container, rough: bool
    ) -> list[Requirements]:
        """From what the checks would have its sizes grow to, in groups that can each be met alone.
        They are `rough` until the frame has been worked out, and it must guess at that."""
        return [Requirements({name: grown[name] for name in self.sized(sizes, container)})]

    def least_bore(self, sizes: Own) -> float:
        """Of a container that takes its pins."""
        raise NotImplementedError

    def natural_length(self, mechanism: Mechanism, sizes: Own, bore: float) -> float:
        """The inside length that suits this linkage."""
        raise NotImplementedError

    # Its parts.

    def tumbler(self, mechanism: Mechanism, sizes: Own, container: Container) -> Tumbler:
        raise NotImplementedError

    def lay_out(
        self, mechanism: Mechanism, drive: Train, sizes: Own, container: Container
    ) -> Layout:
        """The whole machine. It raises `TooSmall` where its parts have no room."""
        raise NotImplementedError

    def jar_rim(self, sizes: Own, container: Container, chamber: Chamber) -> float:
        """The level in a chamber from which on a jar is covered by its holder."""
        raise NotImplementedError

    # How they bear their loads.

    def fork_cuts(self, layout: Layout) -> list[Cut]:
        raise NotImplementedError

    def frame_model(self, layout: Layout) -> FrameModel:
        raise NotImplementedError

    # What it reports.

    def findings(self, layout: Layout, sizes: Own) -> list[Finding]:
        """About making its parts."""
        return []

    def results(self, layout: Layout) -> dict[str, float]:
        return {}
