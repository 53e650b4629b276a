"""A solved machine, as programs see it."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import Any, Callable, Dict, Iterator, Mapping, Sequence

import numpy as np

from ..part_keys import ByKey
from . import inputs
from .arrangement.turn import Turn
from .assembling import steps as assembling
from .basics.blas import single_threaded
from .basics.findings import OK, WARNING, Finding, worst
from .basics.spatial import TURN, Array, columns, continuous, inverse, shift, whole_turn
from .basics.text import say
from .checks import motion
from .checks.life import life_findings
from .checks.operation import operation_findings
from .checks.seat_pressure import seat_finding
from .checks.stack_up import stack_up_finding
from .checks.strength import load_findings
from .checks.tolerances import tolerance_finding
from .clearance.bodies import Bodies
from .geometry.solid import Solid
from .kinematics.joints import Poses
from .kinematics.peaks import Pressure
from .loads.dynamics import Dynamics
from .loads.inertia import PLACES
from .parts.part import Flexible, Part
from .parts.wording import held_by
from .results.load_results import container_columns, life_results, load_columns, load_results
from .results.motion_results import motion_results, mouth_angles, size_results
from .results.operation_results import operation_results
from .sizing.loaded import Loaded
from .sizing.runaway import settled
from .stack_up.chains import Chain, chains
from .structure.durability import Durability

Table = Dict[str, Array]
#: Shaft angles worked on at once, which bounds the memory that a long table takes.
_BATCH = 4096
CHARGE_PLACE = inputs.Input(
    "charge_place", "", say("Charge place"), say("Where the charge lies."), choices=tuple(PLACES)
)


def _in_batches(angles: Array, tabulate: Callable[[Array], Table]) -> Table:
    tables = [tabulate(angles[i : i + _BATCH]) for i in range(0, len(angles), _BATCH)]
    return {name: np.concatenate([table[name] for table in tables]) for name in tables[0]}


class Design:
    """Every dimension of one machine, how it moves, and what its checks found.

    `given` holds the inputs that were set, and `inputs` all that apply, as set or as sized.
    """

    @single_threaded
    def __init__(self, loaded: Loaded, unsettled: Sequence[Finding] = ()) -> None:
        machine, self.duty, errors, durability = loaded
        self.machine, self.given = machine, dict(machine.given)
        self.assembly = machine.assembly
        self.parts: list[Part] = self.assembly.parts
        self.inputs = dict(machine.inputs)
        mechanism, drive = machine.mechanism, machine.drive
        self.pressures: list[Pressure] = mechanism.pressures(self.assembly.keys) + drive.pressures()
        self.turn = self.duty.dynamics.turn
        self.sweep = durability.sweep
        self.chains: list[Chain] = chains(machine)
        pressures = motion.pressure_findings(self.pressures)
        self.findings: list[Finding] = [
            *unsettled,
            *pressures,
            motion.lock_up_finding(self.turn),
            motion.reversal_finding(self.turn),
            *mechanism.findings(),
            *drive.findings(),
            motion.clearance_finding(machine, self.sweep),
            *load_findings(durability),
            *life_findings(durability),
            tolerance_finding(machine, errors),
            stack_up_finding(self.chains),
            seat_finding(self.duty),
            *operation_findings(self.duty),
            *machine.construction.findings(machine.layout, machine.sizes),
            *self._unused_inputs(),
        ]
        self.results: dict[str, float] = {
            "volume_l": machine.container.litres,
            "container_diameter_mm": float(machine.container.diameter),
            "container_length_mm": float(machine.container.length),
            "fork_length_mm": mechanism.fork,
            **mechanism.results(),
            **drive.results(),
            **motion_results(self.turn),
            "pressure_angle_max_deg": max((f.value for f in pressures), default=0.0),
            **load_results(self.duty),
            **life_results(durability),
            errors.key: errors.size,
            **mouth_angles(self.turn),
            **size_results(machine),
            **operation_results(self.duty),
            **machine.construction.results(machine.layout),
        }

    def __repr__(self) -> str:
        names = "{mechanism}, {drive}, {volume:.3g} l, forks {fork_length:g} mm".format(
            **self.inputs
        )
        return f"<Design: {names}, {self.status}>"

    def _unused_inputs(self) -> list[Finding]:
        findings = []
        for name in self.given:
            if name not in self.inputs and name not in self.machine.mechanism.implied_inputs:
                message = say(
                    "{name} does not apply to the {mechanism} mechanism with the {drive} drive, "
                    "and has no effect.",
                    name=name,
                    mechanism=self.given["mechanism"],
                    drive=self.given["drive"],
                )
                pair, built = (
                    (self.given["mechanism"], self.given["drive"]),
                    self.machine.construction,
                )
                if name in inputs.foreign_to(built.name):
                    message = say(
                        "{name} does not apply where construction is {construction}, and has no "
                        "effect.",
                        name=name,
                        construction=built.name,
                    )
                elif name in inputs.applicable(*pair, "", built.name):
                    message = say(
                        "{name} does not apply where vessel is {vessel}, and has no effect.",
                        name=name,
                        vessel=self.inputs["vessel"],
                    )
                findings.append(Finding("unused-input", name, WARNING, message, 1, 0))
        return findings

    @cached_property
    @single_threaded
    def durability(self) -> Durability:
        """Every site, bush and spring. It is large, so it is worked out anew for who asks."""
        return Durability(self.duty)

    @property
    def lasting(self) -> Durability:
        """The former name of `durability`."""
        return self.durability

    @cached_property
    def held_by(self) -> dict[str, str]:
        """What locates and retains each part, by its key."""
        return ByKey(held_by(self.assembly))

    @cached_property
    @single_threaded
    def assembly_steps(self) -> list[assembling.Step]:
        """The order in which it goes together. Only `check_solids` proves it."""
        return assembling.steps(self.machine)

    @property
    def status(self) -> str:
        """The gravest among the findings: `ok`, `warning` or `error`."""
        return worst(self.findings)

    @property
    def flagged(self) -> list[Finding]:
        """The warnings and errors."""
        return [finding for finding in self.findings if finding.status != OK]

    def as_dict(self) -> dict[str, Any]:
        return {"inputs": self.inputs, "results": self.results, "findings": self.findings}

    @single_threaded
    def _table(self, steps: Any, tabulate: Callable[[Array], Table]) -> Table:
        count = inputs.STEPS.read(steps)
        rows = _in_batches(
            whole_turn(count), lambda at: {"time_s": self.machine.time(at), **tabulate(at)}
        )
        return {"shaft_angle_deg": np.arange(count) * 360 / count, **rows}

    def _motion(self, angles: Array) -> Table:
        loop, speed = self.machine.mechanism.loop(angles), self.machine.speed(angles)
        ratio = self.machine.mechanism.speed_ratio(angles)
        table = {"driving_speed_rad_s": speed, "driven_speed_rad_s": speed * ratio}
        points = loop.driving.hinge, loop.driving.pin, loop.driven.pin, loop.driven.hinge
        for name, point in zip(("hinge1", "pin1", "pin2", "hinge2"), points):
            table.update(columns(name, "mm", point))
        return table

    def motion(self, steps: Any = 360) -> Table:
        """One turn at equal shaft angles from 0, as columns."""
        return self._table(steps, self._motion)

    def loads(self, steps: Any = 360, charge_place: Any = "middle") -> Table:
        """Torque, power and every joint's force and moment, in the rows of `motion`."""
        places = [CHARGE_PLACE.read(charge_place)]
        return self._table(steps, lambda at: load_columns(Dynamics(Turn(self.machine, at), places)))

    @single_threaded
    def container_motion(self, steps: Any = 360) -> Table:
        """The container's pose, and what the charge feels, at equal times through one turn."""
        count = inputs.STEPS.read(steps)
        times = np.arange(count) * self.period / count

        def tabulate(seconds: Array) -> Table:
            angles = self.angles_at(seconds)
            return {
                "shaft_angle_deg": np.degrees(angles),
                **container_columns(Turn(self.machine, angles)),
            }

        table = {"time_s": times, **_in_batches(times, tabulate)}
        for name in [name[:-1] for name in table if name.endswith("_qw")]:
            keys = [name + axis for axis in "wxyz"]
            table.update(zip(keys, continuous(np.column_stack([table[key] for key in keys])).T))
        return table

    def link_motion(self, steps: Any = 360) -> dict[str, dict[str, Array]]:
        """For every link: its poses (n, 4, 4), the velocity of its origin in mm/s (n, 3) and its
        angular velocity in rad/s (n, 3)."""
        turn = Turn(self.machine, whole_turn(inputs.STEPS.read(steps)))
        return {
            link: {
                "pose": poses,
                "velocity_mm_s": turn.velocity(link)[:, :3, 3],
                "angular_velocity_rad_s": turn.spin(link) * turn.speed[:, None],
            }
            for link, poses in turn.poses.items()
        }

    @property
    def period(self) -> float:
        """Seconds a turn."""
        return TURN / self.machine.mean_speed

    @cached_property
    def _timetable(self) -> tuple[Array, Array]:
        angles = np.linspace(0.0, TURN, 2881)
        return self.machine.time(angles), np.degrees(angles)

    def angles_at(self, seconds: Array) -> Array:
        """The shaft angles in radians, exactly."""
        seconds = seconds % self.period
        angles = np.radians(np.interp(seconds, *self._timetable))
        for _ in range(2):
            angles += (seconds - self.machine.time(angles)) * self.machine.speed(angles)
        return np.asarray(angles)

    def angle_at(self, seconds: float) -> float:
        """The shaft angle in degrees, so long after it was 0."""
        return float(np.interp(seconds % self.period, *self._timetable))

    def time_at(self, shaft_angle: float) -> float:
        times, degrees = self._timetable
        return float(np.interp(shaft_angle % 360, degrees, times))

    def end_paths(self) -> list[Array]:
        """(n, 3) twice: the closed paths of the lid and the floor, or of twin containers' lids."""
        ends = [
            (c.link, c.seat, z) for c in self.machine.assembly.chambers for z in (c.mouth, c.floor)
        ]
        return [
            self.machine.layout.poses[link][1:-1, :3] @ (seat @ (0, 0, z, 1))
            for link, seat, z in ends[:: len(ends) // 2]
        ]

    @single_threaded
    def corners(self, opened: float = 0.0) -> list[list[float]]:
        """Points whose hull holds the machine all through a turn, for framing a picture."""
        swung = self._swung(opened)
        parts = [
            replace(part, seat=swung[part.key] @ part.seat) if part.key in swung else part
            for part in self.parts
        ]
        low, high = Bodies(parts, self.machine.layout.poses).swept()
        picks = np.array(list(product((False, True), repeat=3)))[:, None]
        points: list[list[float]] = np.where(picks, high, low).reshape(-1, 3).tolist()
        return points

    def pose(self, shaft_angle: Any = 0.0, opened: float = 0.0) -> Pose:
        """Where every part is at a shaft angle in degrees, with the guard `opened` from 0 to 1."""
        angle = np.array([math.radians(inputs.SHAFT_ANGLE.read(shaft_angle) % 360)])
        return Pose(angle, self.machine.poses(angle), self._swung(opened))

    def _swung(self, opened: float) -> dict[str, Array]:
        return {
            key: door.axes
            @ shift(z=opened * door.lift, turn=opened * door.angle)
            @ inverse(door.axes)
            for door in self.assembly.doors * bool(opened)
            for key in door.keys
        }


class Pose:
    """The machine at one shaft angle."""

    def __init__(
        self, angle: Array, links: Poses, swung: Mapping[str, Array] | None = None
    ) -> None:
        self._angle, self._links, self._swung = angle, links, swung or {}

    def of(self, part: Part) -> Array:
        """The part's own axes in the machine's, 4 × 4."""
        seat = self._swung[part.key] @ part.seat if part.key in self._swung else part.seat
        return np.asarray(self._links[part.link][0] @ seat)

    def pieces(self, part: Flexible) -> Array:
        """Those of a chain's links or a spring's coils, in the part's own."""
        return part.places(self._angle, self._links)

    def solids(self, parts: Sequence[Part]) -> Iterator[tuple[int, Solid, Array]]:
        """Every solid of some parts, with the part's index, and its pose."""
        for i, part in enumerate(parts):
            if isinstance(part, Flexible):
                placed = zip(part.pieces, self.of(part) @ self.pieces(part))
                yield from ((i, piece.solid, where) for piece, where in placed)
            else:
                yield i, part.item.solid, self.of(part)


@single_threaded
def solve(**values: Any) -> Design:
    """Size and check a machine. docs/inputs.md lists the inputs; none is required."""
    return Design(*settled(inputs.read(values)))
