"""What every drive has."""

from __future__ import annotations

from types import MappingProxyType
from typing import Any, ClassVar, Mapping, NamedTuple

from ..basics.findings import Finding
from ..basics.spatial import Array
from ..construction.assembly import Assembly
from ..construction.drivetrain.belt import Stage
from ..construction.drivetrain.sprocket import least_teeth
from ..construction.frame.site import Site
from ..construction.sizes import Sizes
from ..construction.unit import Unit
from ..kinematics.peaks import Pressure
from ..mechanisms.mechanism import SPEED_STEP, Given, Mechanism
from ..sources.formulas import Formula


class Transmission(NamedTuple):
    """The forces in a drive, in N, for each sample of the turn."""

    #: Signed: negative while the load drives the motor.
    chain_pull: Array | None
    #: By spindle and hub: the force across the shaft.
    across: dict[tuple[str, str], Array]
    #: By spindle: the bending moment that its head brings in, in N·mm.
    bending: dict[str, Array]
    #: By the name of their bushes: the load on a station.
    bushes: dict[str, Array]
    #: By the name that its cuts give: the force on any other part.
    others: Mapping[str, Array] = MappingProxyType({})
    #: The pull of the chain's tauter strand, with its tension.
    strand: Array | None = None
    #: The most that the chain can be pulled backwards with, where springs tension it.
    sprung: float | None = None


#: A chain whose load reverses is tensioned to so many times its backward pull.
TAUTER = 1.1


class Train(NamedTuple):
    """The driving shaft, and everything from there to the motor."""

    unit: Unit
    stage: Stage


class Drive:
    """The train from the belt to the driving shaft."""

    name: ClassVar[str]
    title: ClassVar[str]
    summary: ClassVar[str]
    formulas: ClassVar[tuple[Formula, ...]] = ()
    #: The inputs that apply to it alone.
    extra_inputs: ClassVar[tuple[str, ...]] = ()
    #: Turns of the belt's large pulley for one of the driving shaft.
    input_turns: ClassVar[int] = 1
    #: The share of the power that it loses, belt included, over the coefficient of friction.
    losses: ClassVar[float] = 0.4
    #: How thick the frame's plates mostly turn out, over the shafts' diameter. Sizing starts there.
    plates: ClassVar[float] = 0.34

    def __init__(self, mechanism: Mechanism, given: Given, sizes: Sizes) -> None:
        self.mechanism, self.sizes = mechanism, sizes
        #: Its inputs, as given or as synthesised.
        self.inputs: dict[str, Any] = {}

    @classmethod
    def chain_suits(cls, mechanism: Mechanism, given: Given, sizes: Sizes) -> bool:
        """Whether the sprockets come out at a sensible number of teeth with this chain."""
        return bool(least_teeth(sizes) <= given.get("sprocket_teeth", 19))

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

    def train(self, site: Site, rpm: float) -> Train:
        """For a driving shaft with this mean speed."""
        raise NotImplementedError

    def side_force(self, angles: Array, assembly: Assembly) -> tuple[Array, float] | None:
        """Where the driving shaft can give way to it: the force (3, n) that comes with each N·mm
        of its torque, and the depth at which that acts."""
        return None

    def transmit(self, angles: Array, torque: Array) -> Transmission:
        """The forces between the belt and the driving shaft, from that shaft's torque in N·mm."""
        return Transmission(None, {}, {}, {})

    def results(self) -> dict[str, float]:
        return {}

    def pressures(self) -> list[Pressure]:
        return []

    def findings(self) -> list[Finding]:
        return []
