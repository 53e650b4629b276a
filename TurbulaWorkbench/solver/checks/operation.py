"""Findings about a machine in daily use: its guard, its lock, emptying it, and what shuts it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrangement.machine_model import BULK_DENSITY
from ..basics.findings import ERROR, OK, WARNING, Finding, grade
from ..basics.text import joined, say
from ..loads.duty import Duty
from ..loads.inertia import GRAVITY, felt
from ..operating.emptying import pourings
from ..parts import roles
from ..standards import STRAPS
from ..standards.jars import JAR_BOTTOM, JAR_CAP, JAR_WALL
from ..standards.reach import reach_through
from .turning import HAND_FORCE as HAND_FORCE
from .turning import hand_force as hand_force
from .turning import holding_torque as holding_torque
from .turning import locking_used as locking_used
from .turning import pin_finding, turning_finding

CLAMP_SAFETY = 1.5
#: For each mm round a lid, in N: what its clamp holds, and what its seal takes of that.
_CLAMP_HOLDS, _SEAL_TAKES = 10.0, 2.5
#: Of a jar on its rubber mat and under its straps.
_JAR_FRICTION = 0.5
#: So much narrower than it was made for, in mm, a jar still does not rattle in the cage.
_SNUG = 2.0
#: The least that a mouth must lie within the rim of its bin, in mm.
_WITHIN = 10.0
#: The slope down which a free-flowing powder runs, in degrees.
_REPOSE = 35.0
_G = GRAVITY / 1e3


def _guard(duty: Duty) -> Finding:
    machine = duty.dynamics.machine
    if not machine.sizes.guarded:
        text: str = say(
            "There is no guard. Forks and drive can crush a hand: nobody may run the machine "
            "as it is drawn."
        )
        return Finding("guard", say("all parts"), WARNING, text, 0, 1, 0.0, ["driving_fork"])
    boxes, openings = np.array(machine.layout.moving), machine.assembly.openings
    lows, highs = (np.array([each[i] for each in openings])[:, None] for i in (4, 5))
    apart = np.maximum(np.maximum(boxes[:, :3] - highs, lows - boxes[:, 3:]), 0.0)
    distances = np.linalg.norm(apart, axis=2).min(axis=1)
    needed = np.array([reach_through(each.shape, each.size) for each in openings])
    i = int(np.argmin((distances / needed).round(6)))
    status = OK if distances[i] >= needed[i] - 1e-6 else ERROR
    text = say(
        "Of the guard's {count} openings, the tightest is a {opening}: it is {size:g} mm wide and "
        "{distance:.0f} mm from a moving part, where ISO 13857 asks for {needed:g} mm.",
        count=len(openings),
        opening=openings[i].name,
        size=openings[i].size,
        distance=distances[i],
        needed=needed[i],
    )
    if status != OK:
        text = joined([text, say("A guard_distance of {good:g} mm would do.", good=needed[i])])
    where, part = openings[i].name, openings[i].part
    return Finding("guard", where, status, text, distances[i], needed[i], 0.0, [part])


def _emptying(duty: Duty) -> list[Finding]:
    machine = duty.dynamics.machine
    if not machine.layout.bin:
        return []
    worst, (width, depth, height) = (
        min(pourings(machine), key=lambda each: each.within),
        machine.layout.bin,
    )
    link, seat, *_ = machine.assembly.chambers[worst.stop.chamber]
    fall = math.degrees(
        math.asin((machine.layout.poses[link][worst.stop.shaft_angle + 1] @ seat)[2, 2])
    )
    text: str = say(
        "At {angle}° the mouth points down by {fall:.0f}°, {above:.0f} mm above a bin of "
        "{width:g} × {depth:g} × {height:g} mm and {within:.0f} mm within its rim.",
        angle=worst.stop.shaft_angle,
        fall=fall,
        above=worst.above,
        width=width,
        depth=depth,
        height=height,
        within=worst.within,
    )
    faults = []
    if fall < _REPOSE:
        faults.append(
            say("A powder needs {least:g}° to run out. Use a jar, or a scoop.", least=_REPOSE)
        )
    holds = (width - 4) * (depth - 4) * (height - 2) / 1e6
    full = min(machine.charge / BULK_DENSITY / machine.container.litres, 1.0)
    if machine.given.get("fill", full) * machine.container.litres > holds:
        faults.append(
            say("That bin holds {litres:.3g} l, so this charge needs a second.", litres=holds)
        )
    if worst.within < _WITHIN:
        faults.append(say("The charge would miss the bin. Use a chute, or a jar."))
    status, text = WARNING if faults else OK, joined([text, *faults])
    at, where = math.radians(worst.stop.shaft_angle), say("Container")
    return [Finding("emptying", where, status, text, fall, _REPOSE, at, ["container"])]


class Pushes(NamedTuple):
    """The most that the charge is pushed with, in g: towards the mouth, and sideways."""

    outward: float
    sideways: float


def _pushes(duty: Duty) -> Pushes:
    turn = duty.dynamics.turn
    each = np.concatenate(
        [
            felt(turn, link, seat, depth)
            for link, seat, _, *ends in turn.machine.assembly.chambers
            for depth in ends
        ]
    )
    return Pushes(max(float(-each[:, 2].min()), 0.0), float(np.hypot(*each[:, :2].T).max()))


def _jar_mass(duty: Duty) -> float:
    machine = duty.dynamics.machine
    return machine.charge + sum(machine.assembly.part(key).mass for key in (roles.JAR, roles.CAP))


def strap_tension(duty: Duty) -> float:
    """That is needed in each of the straps' four legs, in N."""
    return CLAMP_SAFETY * _jar_mass(duty) * _G * _pushes(duty).outward / 4


def strap_wanted(duty: Duty) -> float:
    """The same for a jar that the cage does not touch, as far as a strap of a quarter of the
    jar's width gives it."""
    (bore, length), (outward, sideways) = duty.dynamics.machine.container, _pushes(duty)
    pushed = outward + sideways / min(_JAR_FRICTION, 0.8 * bore / length)
    most = max((strap.tension for strap in STRAPS if strap.width <= bore / 4), default=0.0)
    return max(strap_tension(duty), min(CLAMP_SAFETY * _jar_mass(duty) * _G * pushed / 4, most))


def clamp_force(duty: Duty) -> float:
    """What holds the jar or the lid, in N."""
    machine = duty.dynamics.machine
    if machine.sizes.jar:
        return 4 * machine.sizes.strap.tension
    return (_CLAMP_HOLDS - _SEAL_TAKES) * math.pi * machine.container.diameter


def smallest_jar(duty: Duty) -> tuple[float, float]:
    """The diameter down to which every jar, filled as densely, stands in the cage without sliding
    or tipping; and the height down to which its cap is above the cage."""
    machine, (outward, sideways) = duty.dynamics.machine, _pushes(duty)
    (bore, length), chamber = machine.container, machine.assembly.chambers[0]
    full, height = bore + 2 * JAR_WALL, length + JAR_BOTTOM + JAR_CAP
    narrowest = full
    for diameter in range(
        math.floor(full), max(math.ceil(1.5 * machine.sizes.strap.width), 24), -1
    ):
        weight = CLAMP_SAFETY * _jar_mass(duty) * _G * (diameter / full) ** 2
        grip = clamp_force(duty) - weight * outward
        # The cage itself holds one that is nearly as wide.
        loose = diameter < full - _SNUG
        if loose and weight * sideways > grip * min(_JAR_FRICTION, diameter / height):
            break
        narrowest = diameter
    rim = machine.construction.jar_rim(machine.sizes, machine.container, chamber)
    return narrowest, math.ceil(chamber.floor + JAR_BOTTOM - rim + 2)


def _jar(duty: Duty) -> Finding:
    force, need = clamp_force(duty), 4 * strap_tension(duty)
    (diameter, height), status = smallest_jar(duty), grade(need / force, 1.0, CLAMP_SAFETY)
    holds = say(
        "The straps press the jar down with {force:.0f} N, so choose a jar that bears that. It is "
        "thrown towards its cap with {push:.1f} g, and {need:.0f} N would hold it.",
        force=force,
        push=_pushes(duty).outward,
        need=need,
    )
    more = say(
        "Smaller jars fit down to Ø{diameter:g} × {height:g} mm. Wrap a narrower one in foam, and "
        "stand a lower one on a block.",
        height=height,
        diameter=diameter,
    )
    text = joined([holds, more if status == OK else say("Lower the speed or the charge.")])
    return Finding("jar", say("Jar"), status, text, force, need, 0.0, [roles.JAR, *roles.STRAPS])


def _lid(duty: Duty) -> Finding:
    machine, force = duty.dynamics.machine, clamp_force(duty)
    mass = machine.charge + machine.assembly.part("lid").mass
    need = CLAMP_SAFETY * mass * _G * _pushes(duty).outward
    status = grade(need / force, 1.0, CLAMP_SAFETY)
    text: str = say(
        "Besides pressing its seal, the lid's clamp holds {force:.0f} N. With the charge thrown "
        "against the lid, {need:.0f} N is needed.",
        force=force,
        need=need,
    )
    if status != OK:
        text = joined([text, say("Lower the speed or the charge, or have the lid screwed.")])
    return Finding("lid", say("Lid"), status, text, force, need, 0.0, ["lid_clamp"])


def operation_findings(duty: Duty) -> list[Finding]:
    sizes = duty.dynamics.machine.sizes
    shut = [_jar(duty)] if sizes.jar else [_lid(duty)] if sizes.clamped else []
    pin = [pin_finding(duty)] if duty.dynamics.machine.layout.lock.pinned else []
    return [_guard(duty), *pin, turning_finding(duty), *_emptying(duty), *shut]
