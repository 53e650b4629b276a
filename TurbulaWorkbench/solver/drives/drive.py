"""What every drive has."""

from __future__ import annotations

from types import MappingProxyType
from typing import Any, Callable, ClassVar, Mapping, NamedTuple

from ..basics.findings import Finding, Peak
from ..basics.spatial import Array
from ..kinematics.peaks import Pressure
from ..mechanisms.mechanism import SPEED_STEP, Given, Mechanism
from ..parts.assembly import Assembly
from ..parts.lock import Wheel
from ..parts.section import Topic
from ..parts.site import DriveSite
from ..parts.sizes import Requirements, Sizes
from ..parts.unit import Setting, Unit
from ..sources.formulas import Formula
from .gear_motor import Running
from .setting import Built


class Transmission(NamedTuple):
    """The forces in a drive, in N, for each sample of the turn."""

    #: Signed: negative while the load drives the motor.
    chain_pull: Array | None = None
    #: By spindle and hub: the force across the shaft.
    across: Mapping[tuple[str, str], Array] = MappingProxyType({})
    #: By spindle: the bending moment that its head brings in, in N·mm.
    bending: Mapping[str, Array] = MappingProxyType({})
    #: By the name of their bushes: the load on a station.
    bushes: Mapping[str, Array] = MappingProxyType({})
    #: By the name that its cuts give: the force on any other part.
    others: Mapping[str, Array] = MappingProxyType({})
    #: The pull of the chain's tauter strand, with its tension.
    strand: Array | None = None
    #: The most that the chain can be pulled backwards with, where springs tension it.
    sprung: float | None = None
    #: By the joint of a seating that has no spindle: the size of the moment on it, in N·mm.
    moments: Mapping[str, Array] = MappingProxyType({})
    #: The hubs behind which the frame holds their shaft at its rear bearing too.
    propped: tuple[str, ...] = ()


class DriveLoad(NamedTuple):
    """What a drive has to stand. Torques are in N·mm."""

    forces: Transmission
    #: In the driving shaft, and in the input shaft.
    torque: Array
    input_torque: Array
    #: Gives the worst of some values, for the parts with some keys.
    peak: Callable[..., Peak]


class Tension(NamedTuple):
    """Of something that is tensioned when it is fitted."""

    #: In each strand at rest, in N; 0 if it runs with slack.
    pull: float
    span: float


class Drive:
    """The train from the motor to the driving shaft, whose mean speed is `rpm`."""

    name: ClassVar[str]
    title: ClassVar[str]
    summary: ClassVar[str]
    formulas: ClassVar[tuple[Formula, ...]] = ()
    #: The inputs that shape its speed law, and those that only size its parts.
    extra_inputs: ClassVar[tuple[str, ...]] = ()
    stage_inputs: ClassVar[tuple[str, ...]] = ()
    #: The joint of the shaft that turns evenly, and its turns for one of the driving shaft.
    input_shaft: ClassVar[str] = "driving_shaft"
    input_turns: ClassVar[int] = 1
    #: Turns of the geared motor's output for one of the input shaft.
    motor_turns: float = 1
    #: The share of the power that it loses, over the coefficient of friction.
    losses: ClassVar[float] = 0.0
    #: Whether it asks the frame for a bracket, to carry its motor.
    bracketed: ClassVar[bool] = True
    #: Whether a hand can turn the machine against its gears.
    by_hand: ClassVar[bool] = True
    #: Whether its hubs have the key that `Sizes` gives.
    keyed: ClassVar[bool] = True
    #: What the manual asks of it every 250 h, besides checking the screws.
    upkeep: ClassVar[str] = ""

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes, rpm: float = 0.0) -> None:
        self.mechanism, self.sizes, self.rpm = mechanism, sizes, rpm
        #: Its inputs, as given or as synthesised.
        self.inputs: dict[str, Any] = {}

    # Its speed law.

    def tuned(self, share: float) -> dict[str, Any]:
        """The inputs that make it as even as it can be at 0, and at 1 as uneven as it can be
        without a pressure angle that wears."""
        return {}

    def clock(self, angles: Array) -> Array:
        """An angle that grows evenly with time, by one turn for each of the driving shaft."""
        return angles

    def pace(self, angles: Array) -> Array:
        """The driving shaft's speed over its mean speed."""
        return 2 * SPEED_STEP / (self.clock(angles + SPEED_STEP) - self.clock(angles - SPEED_STEP))

    # Its sizes.

    @classmethod
    def rule_of_thumb(cls, scale: float, torque: float) -> Requirements:
        """For forks that are so many times the usual length, and that torque in N·mm."""
        return Requirements(input_torque=torque)

    @classmethod
    def choose(
        cls, given: Given, required: Requirements, mechanism: Mechanism, sizes: Sizes
    ) -> Sizes:
        """With its own as `drive`: those given, or the smallest that meet the needs."""
        return sizes

    @classmethod
    def least_shaft(cls, sizes: Sizes) -> float:
        """The diameter that its own sizes take of the driving shaft."""
        return 0.0

    @classmethod
    def motor_speed(cls, given: Given, required: Requirements) -> float:
        """Of the gear motor's output, in rpm. Until a machine has been loaded, it is a guess."""
        turns = cls.motor_turns * cls.input_turns
        return float(required["motor_speed"] or turns * given.get("speed", 60))

    @property
    def motor(self) -> Running:
        raise NotImplementedError

    @property
    def power_share(self) -> float:
        """Of its motor's rating, what is left at this speed."""
        return self.motor.power_share

    def sized(self) -> dict[str, float]:
        """Its own sizes or ratings, by the names that checks ask for them by."""
        return {}

    def requirements(self, load: DriveLoad, grown: Requirements) -> list[Requirements]:
        """From its load and from what the checks would have its sizes grow to, in groups that can
        each be met alone. The first goes with the motor."""
        return [Requirements({name: grown[name] for name in self.sized()})]

    # Its parts.

    def train(self, site: DriveSite) -> Unit:
        """The driving shaft, and everything from there to the motor."""
        raise NotImplementedError

    def locking_wheel(self, train: Unit) -> Wheel:
        """The part on the input shaft that the locking pin goes through."""
        raise NotImplementedError

    def settings(self, built: Built) -> list[Setting]:
        """What must be set while they are put together."""
        return []

    # The forces in them.

    def side_force(self, angles: Array, assembly: Assembly) -> tuple[Array, float] | None:
        """Where the driving shaft can give way to it: the force (3, n) that comes with each N·mm
        of its torque, and the depth at which that acts."""
        return None

    def forces(self, angles: Array, torque: Array, input_torque: Array) -> Transmission:
        """From the torques in the driving shaft and in the input shaft, in N·mm."""
        return Transmission()

    def compliance(self, load: DriveLoad) -> tuple[Topic, list[str], float] | None:
        """About the driving shaft with the motor held, in rad/(N·mm), and its parts' keys."""
        return None

    def motor_key(self, load: DriveLoad) -> Peak | None:
        """The pressure on the key of the motor's shaft, in MPa, if it has one."""
        return None

    # What it reports.

    def results(self) -> dict[str, float]:
        return {}

    def pressures(self) -> list[Pressure]:
        return []

    def findings(self) -> list[Finding]:
        """About its motion."""
        return []

    def load_findings(self, load: DriveLoad) -> list[Finding]:
        """Those that a larger part of its own would answer."""
        return []

    def tensions(self, load: DriveLoad) -> dict[str, Tension]:
        """By their parts' keys."""
        return {}
