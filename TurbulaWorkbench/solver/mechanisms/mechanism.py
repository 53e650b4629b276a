"""What every mechanism has: two shafts, two forks, and unless it says otherwise one container."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Callable, ClassVar, Mapping, Sequence

import numpy as np

from ..basics.errors import DesignError
from ..basics.findings import Finding
from ..basics.spatial import (
    ALONG_X,
    ALONG_Y,
    BACK,
    IDENTITY,
    Array,
    angle_between,
    cross,
    dot,
    norm,
    pose,
    shift,
)
from ..basics.text import say
from ..kinematics.joints import FRAME, Joint, Poses
from ..kinematics.loop import End, Loop
from ..kinematics.peaks import Pressure
from ..kinematics.sampling import STEPS, samples
from ..kinematics.topology import Coupler, Fixed, Support
from ..sources.formulas import Formula

Given = Mapping[str, Any]
#: The half-step of the central differences that give speeds. They are then right to about 1e-10.
SPEED_STEP = 1e-5
#: What rocker and tensioner are synthesised for, in degrees, unless told otherwise.
PRESSURE_ANGLE = 30.0


class Mechanism:
    """A linkage of known lengths. A subclass says how it closes, and adds what makes it differ."""

    name: ClassVar[str]
    title: ClassVar[str]
    #: When to choose it.
    summary: ClassVar[str]
    #: Its class in the 2024 paper.
    family: ClassVar[str] = ""
    #: What its synthesis rests on, for the report.
    formulas: ClassVar[tuple[Formula, ...]] = ()
    #: Its lengths other than the fork's, with their defaults in fork lengths.
    proportions: ClassVar[dict[str, float]] = {}
    #: Other inputs that apply to it alone.
    extra_inputs: ClassVar[tuple[str, ...]] = ()
    #: Inputs that its fork length settles. Given, they are checked against it.
    implied_inputs: ClassVar[tuple[str, ...]] = ()
    #: The drives that suit it, the default first.
    drives: ClassVar[tuple[str, ...]] = ("belt", "slotted-link", "cardan", "direct")
    #: The mechanism to take instead, where this one's pressure angle cannot be helped.
    fallback: ClassVar[str] = ""
    #: Whether the speed ratio is too lopsided for the papers' rule of balancing.
    lopsided: ClassVar[bool] = False
    #: About how much longer its forks come out than those of `base`. It only speeds up sizing.
    bulk: ClassVar[float] = 1.0
    #: The share of the usual speed that it gets if none is given. Jerky ones get less.
    pace: ClassVar[float] = 1.0
    #: Above 2 litres, that falls with this power of the volume.
    slowing: ClassVar[float] = 0.2
    #: How far a container best runs past its pins, in fork lengths.
    reach: ClassVar[float] = 0.19
    #: A jar can take the place of a single one.
    containers: ClassVar[int] = 1
    #: The kind of joint that lets the pins move against each other, if there is one.
    coupler_joint: ClassVar[str] = ""
    #: The link that the driven shaft turns in, and the one that holds pin 2.
    carrier: ClassVar[str] = FRAME
    far_link: ClassVar[str] = "container"

    #: The joint that takes up errors, if any, and the result that says how far: its key, and
    #: its size for a unit of the joint's motion.
    gives: ClassVar[str] = ""
    spare = "spare_travel_mm", 1.0
    #: The radius of a crank that passes dead centres.
    dead_radius = 0.0
    #: Between the hinge centres at shaft angle 0.
    shaft_distance: float

    def __init__(self, fork: float, given: Given) -> None:
        self.fork = fork
        #: Every input of this mechanism, as given or as sized.
        self.inputs: dict[str, float] = {"fork_length": fork}
        for name, ratio in self.proportions.items():
            self.inputs[name] = given.get(name, round(ratio * fork, 1))
        self.pin_distance = self.inputs.get("pin_distance", fork)

    @classmethod
    def fork_for(cls, given: Given) -> float | None:
        """The fork length that the given lengths settle, if any."""
        if "fork_length" in given:
            return float(given["fork_length"])
        for name in ("pin_distance", "shaft_distance"):
            if name in given and name in cls.proportions:
                return float(round(given[name] / cls.proportions[name], 1))
        return None

    def require(self, given: Given, name: str, exact: float) -> None:
        """Refuse one of the implied inputs, if it is not what the other lengths make it."""
        if abs(given.get(name, exact) - exact) > 0.01:
            reason = say(
                "with its other lengths the {mechanism} mechanism moves only at {exact:.2f} mm. "
                "Leave it out.",
                mechanism=self.name,
                exact=exact,
            )
            raise DesignError(name, reason)

    # How it moves.

    def loop(self, angles: Array) -> Loop:
        raise NotImplementedError

    def own_poses(self, loop: Loop) -> Poses:
        """The poses of the links that not every mechanism has."""
        return {}

    def container_axis(self, loop: Loop) -> Array:
        span = loop.driven.pin - loop.driving.pin
        return np.asarray(span / norm(span))

    def poses(self, loop: Loop) -> Poses:
        poses = {FRAME: np.broadcast_to(BACK, (loop.driving.pin.shape[1], 4, 4))}
        for side, end in zip(("driving", "driven"), loop):
            poses[f"{side}_shaft"] = pose(end.hinge, -end.shaft_axis, end.hinge_axis)
            poses[f"{side}_fork"] = pose(end.hinge, end.hinge_axis, end.fork_axis)
        poses["container"] = self.end_pose(loop.driving, self.container_axis(loop))
        return {**poses, **self.own_poses(loop)}

    @staticmethod
    def end_pose(end: End, inward: Array) -> Array:
        """Of a container: at a pin, with X along the pin and Z towards the other pin."""
        return pose(end.pin, inward, end.pin_axis)

    @property
    def far_seat(self) -> Array:
        """Where pin 2 lies on `far_link`, with the axes of `end_pose`."""
        return pose((0, 0, self.pin_distance), (0, 0, -1), (0, 1, 0))

    def speed_ratio(self, angles: Array) -> Array:
        """Driven over driving speed, positive when they counter-rotate."""
        both = self.loop(np.append(angles - SPEED_STEP, angles + SPEED_STEP)).driven
        before, after = np.split(both.hinge_axis, 2, axis=1)
        axis = both.shaft_axis[:, : len(angles)]
        return np.asarray(dot(cross(after, before), axis) / (2 * SPEED_STEP))

    @cached_property
    def traced(self) -> Loop:
        """The loop at the clearance check's samples."""
        return self.loop(samples(STEPS))

    @cached_property
    def traced_poses(self) -> Poses:
        return self.poses(self.traced)

    @cached_property
    def swing(self) -> float:
        """The furthest that either fork swings out of line with its shaft."""
        return max(float(angle_between(e.shaft_axis, e.fork_axis).max()) for e in self.traced)

    # How its links are joined.

    def own_joints(self) -> list[Joint]:
        """The joints that not every mechanism has. One with a common joint's name replaces it."""
        return []

    def driven_mount(self) -> Array:
        """Where the driven shaft's axis lies on `carrier`, at hinge 2."""
        return shift(self.shaft_distance)

    def joints(self) -> list[Joint]:
        pin = shift(self.fork) @ ALONG_Y
        rows = [
            ("driving_shaft", say("driving shaft"), FRAME, IDENTITY, "driving_shaft", IDENTITY),
            ("hinge1", say("hinge 1"), "driving_shaft", ALONG_X, "driving_fork", IDENTITY),
            ("pin1", say("pin 1"), "driving_fork", pin, "container", ALONG_X),
            ("pin2", say("pin 2"), self.far_link, self.far_seat @ ALONG_X, "driven_fork", pin),
            ("hinge2", say("hinge 2"), "driven_shaft", ALONG_X, "driven_fork", IDENTITY),
            (
                "driven_shaft",
                say("driven shaft"),
                self.carrier,
                self.driven_mount(),
                "driven_shaft",
                IDENTITY,
            ),
        ]
        common = [Joint(name, title, "revolute", *ends) for name, title, *ends in rows]
        return list({joint.name: joint for joint in common + self.own_joints()}.values())

    # What a construction is told of it.

    def driving_support(self) -> Support:
        return Fixed(0.0)

    def driven_support(self) -> Support:
        return Fixed(self.shaft_distance)

    def coupler(self) -> Coupler:
        return Coupler(self.pin_distance, self.far_link, self.far_seat)

    # What it reports.

    def results(self) -> dict[str, float]:
        return {
            "pin_distance_min_mm": self.pin_distance,
            "pin_distance_max_mm": self.pin_distance,
            "shaft_distance_min_mm": self.shaft_distance,
            "shaft_distance_max_mm": self.shaft_distance,
        }

    def pressures(self, parts_on: Callable[[str], Sequence[str]]) -> list[Pressure]:
        """`parts_on` gives the keys of a link's parts."""
        return []

    def stroke_curve(self, loop: Loop) -> Array:
        """What gives: the distance of the hinge centres, or else of the pins, in mm."""
        return norm(loop.driven.pin - loop.driving.pin)

    def findings(self) -> list[Finding]:
        return []
