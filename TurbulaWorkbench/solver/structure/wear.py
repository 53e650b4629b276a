"""The plain bearings: how hard and how fast they run, and what grips their pins."""

from __future__ import annotations

import math
from typing import Iterator, NamedTuple

import numpy as np

from ..basics.spatial import Array
from ..inputs import setting
from ..loads.duty import Duty
from ..parts.assembly import Bushes
from ..parts.connection import FITTED, PRESSED, Grip
from ..standards.strengths import LININGS, METALS, PRINTED_SEAT, Lining
from .fatigue_strength import grade_of

#: The edge pressure that a seat stands under a reversing load, over its tensile strength.
_SEAT = 0.25
#: The slope of a stressed arm or rod at its bush, in radians. It is about that of a fork's.
_ARM = 0.003


class Running(NamedTuple):
    """One joint's bushes or slide. Pressures are in MPa, and speeds in m/s."""

    bushes: Bushes
    lining: Lining
    pressure: float
    #: Pressure times speed, at its peak and on average over time.
    pv: float
    mean_pv: float
    shaft_angle: float

    @property
    def hours(self) -> float:
        """Until its lining is worn through."""
        return self.lining.hours / (self.mean_pv + 1e-9)


class Edge(NamedTuple):
    """Where a pin presses hardest on a bush, or on the bore that holds it still."""

    #: The keys of that part, and of the pin.
    parts: tuple[str, str]
    sized_by: str
    pressure: float
    limit: float
    shaft_angle: float


def _speed(duty: Duty, name: str, bushes: Bushes) -> Array:
    turn, assembly = duty.dynamics.turn, duty.dynamics.machine.assembly
    if name in duty.dynamics.wrenches:
        ring = duty.dynamics.ring
        turning, moving = turn.joint_rates(ring.joints[ring.index(name)])
        sliding = np.linalg.norm(moving, axis=1) * bushes.geared
    else:
        first, second = (assembly.part(side.part).link for side in (bushes.journal, bushes.bore))
        relative = turn.twist(first) - turn.twist(second)
        middle = turn.poses[first][:, :3] @ (*assembly.middle(bushes.journal), 1.0)
        turning = np.linalg.norm(relative[:, 3:], axis=1)
        sliding = np.linalg.norm(relative[:, :3] + np.cross(relative[:, 3:], middle), axis=1)
    return np.asarray((np.abs(turning) * bushes.diameter / 2 + sliding) * turn.speed / 1e3)


def _edge(pressure: float, bedding: float, tilt: float) -> float:
    """On an elastic bed, with one end `tilt` mm deeper in it than the other."""
    rise = bedding * tilt
    return pressure + rise / 2 if rise < 2 * pressure else math.sqrt(2 * pressure * rise)


def _lining(duty: Duty, bushes: Bushes) -> Lining:
    return LININGS[duty.dynamics.machine.assembly.part(bushes.wearing).item.material]


def running(duty: Duty) -> Iterator[Running]:
    for name, loads in duty.stations.items():
        bushes, peak = duty.dynamics.machine.assembly.bushes[name], duty.pressures[name]
        if bushes.ball:
            continue
        rubbing = loads / bushes.area * _speed(duty, name, bushes)
        pv = float(rubbing.max()), float(duty.mean(rubbing).max())
        yield Running(bushes, _lining(duty, bushes), peak.value, *pv, peak.shaft_angle)


def _in_bush(duty: Duty, name: str, bushes: Bushes) -> Edge:
    """The pin lies askew in it: as it is made, as it bends, and as what holds the bush bends."""
    machine, peak, lining = duty.dynamics.machine, duty.pressures[name], _lining(duty, bushes)
    slope = math.radians(setting(machine.given, "angle_tolerance"))
    if bushes.lever:
        modulus = METALS[machine.assembly.part(bushes.journal.part).item.material].modulus
        bent = peak.value * bushes.area * bushes.lever**2
        slope += bent / (modulus * bushes.modulus * bushes.diameter)
    slope += _ARM * bool(name in duty.dynamics.wrenches and bushes.lever)
    pressure = _edge(peak.value, lining.bedding(bushes.diameter), slope * bushes.length)
    parts = bushes.bore.part, bushes.journal.part
    return Edge(parts, bushes.sized_by, pressure, lining.edge_pressure, peak.shaft_angle)


def _in_grip(duty: Duty, name: str, bushes: Bushes) -> Iterator[Edge]:
    assembly, loads, sized_by = duty.dynamics.machine.assembly, duty.stations[name], bushes.sized_by
    own = [each for each in assembly.connections if each.held == bushes.journal]
    seats = [each.holder for each in own if each.kind in (PRESSED, FITTED)]
    if not seats:
        return
    bore = assembly.feature(seats[0])
    length = bore.end - bore.start
    force, moment = loads, loads * (bushes.lever + length / 2)
    if len(seats) > 1:
        # Held at both ends, it bears on the inner half of each.
        force, moment = 2 * loads, np.zeros_like(loads)
    elif sum(bool(each.rating) for each in own) > 1:
        # A fork holds it in the middle, between both its bushes.
        wrench, sized_by = duty.dynamics.wrenches[name], "fork_thickness"
        force, moment = (np.hypot(wrench[..., i], wrench[..., i + 1]) for i in (0, 3))
    peak = duty.peak((force + 6 * moment / length) / (bushes.diameter * length))
    limit = _SEAT * grade_of(assembly.part(seats[0].part)).tensile
    yield Edge((seats[0].part, bushes.journal.part), sized_by, peak.value, limit, peak.shaft_angle)


def _in_plastic(duty: Duty, grip: Grip) -> Edge:
    wrench = duty.dynamics.wrenches[grip.joint]
    force, moment = (np.hypot(wrench[..., i], wrench[..., i + 1]) for i in (0, 3))
    if grip.station:
        force, moment = duty.stations[grip.joint], 0 * moment
    elif grip.crosswise:
        force, moment = np.abs(wrench[..., 2]), np.abs(duty.twist(grip.joint))
    moment = moment + force * grip.lever
    peak = duty.peak((force + 6 * moment / grip.length) / (grip.width * grip.length))
    limit = PRINTED_SEAT * duty.dynamics.machine.assembly.part(grip.parts[0]).item.material.strength
    return Edge(grip.parts, grip.sized_by, peak.value, limit, peak.shaft_angle)


def edges(duty: Duty) -> Iterator[Edge]:
    """At both ends of every pin, and on the slides."""
    for name in duty.stations:
        bushes = duty.dynamics.machine.assembly.bushes[name]
        if not bushes.ball:
            yield _in_bush(duty, name, bushes)
            yield from _in_grip(duty, name, bushes)
    yield from (_in_plastic(duty, each) for each in duty.dynamics.machine.assembly.grips)
