"""Findings about how a machine moves."""

from __future__ import annotations

import math

import numpy as np

from ..arrangement.machine_model import Machine
from ..arrangement.turn import Turn, speed_ratio
from ..basics.findings import ERROR, OK, WARNING, Finding, first_peak, grade, pressure_finding
from ..basics.text import joined, say
from ..clearance.sweep import Gap, Sweep
from ..kinematics.peaks import Pressure, greatest, least

#: A joint's speed for each unit of shaft speed: above these a linkage is near locking.
_STRAINED, _LOCKING = 8.0, 20.0


def pressure_findings(pressures: list[Pressure]) -> list[Finding]:
    return [pressure_finding(each.where, *each.peak(), each.parts, each.note) for each in pressures]


def lock_up_finding(turn: Turn) -> Finding:
    joints, fork = turn.machine.mechanism.joints(), turn.machine.mechanism.fork
    rates = []
    for joint in joints:
        turning, sliding = turn.joint_rates(joint)
        rates.append(np.maximum(np.abs(turning), np.linalg.norm(sliding, axis=1) / fork))
    which, at = divmod(first_peak(np.concatenate(rates)), len(turn.angles))
    rate, joint = greatest(rates[which]), joints[which]
    status = grade(rate, _STRAINED, _LOCKING)
    verdict = {
        OK: say("The linkage is far from locking."),
        WARNING: say("The linkage is near locking."),
        ERROR: say("The linkage all but locks."),
    }[status]
    message = say(
        "The fastest joint, {joint}, moves {rate:.1f} times as fast as the driving shaft. "
        "{verdict}",
        joint=joint.title,
        rate=rate,
        verdict=verdict,
    )
    limit, parts = (
        _LOCKING if status == ERROR else _STRAINED,
        turn.machine.assembly.in_joint(joint.name),
    )
    return Finding("lock-up", joint.title, status, message, rate, limit, turn.angles[at], parts)


def reversal_finding(turn: Turn) -> Finding:
    ratio = speed_ratio(turn)
    lowest, at = least(ratio), turn.angles[first_peak(-ratio)]
    if lowest > 0:
        status, message = OK, say("The driven shaft always turns the same way.")
    else:
        status = WARNING
        message = say(
            "The driven shaft reverses near a shaft angle of {angle:.0f}°: its speed falls to "
            "{ratio:.2f} times the driving shaft's.",
            angle=math.degrees(at),
            ratio=lowest,
        )
    where, parts = say("driven shaft"), ["driven_shaft", "driven_clevis"]
    return Finding("reversal", where, status, message, lowest, 0.0, at, parts)


def clearance_finding(machine: Machine, sweep: Sweep) -> Finding:
    limit = machine.sizes.clearance
    # The frame is laid out at `gap`, so the first search all but always ends it.
    within, gap = machine.sizes.gap + 0.5, None
    while gap is None:
        within, gap = 2 * within, sweep.least(within, limit)
    # Both are lower bounds, and sizing has gone by the second.
    if 0 < gap.size < limit and sweep.clears(limit):
        gap = gap._replace(size=limit)
    return gap_finding("clearance", gap, machine)


def gap_finding(check: str, gap: Gap, machine: Machine) -> Finding:
    limit = machine.sizes.clearance
    names = {
        "first": gap.first.label,
        "second": gap.second.label,
        "angle": math.degrees(gap.shaft_angle) % 360,
    }
    if gap.size >= limit:
        status = OK
        message = say(
            "The least gap is {gap:.1f} mm, between {first} and {second} at {angle:.0f}°.",
            gap=gap.size,
            **names,
        )
    elif gap.size > 0:
        status = WARNING
        message = say(
            "Only {gap:.1f} mm of the {limit:g} mm asked for is left between {first} and {second} "
            "at {angle:.0f}°.",
            gap=gap.size,
            limit=limit,
            **names,
        )
    else:
        status = ERROR
        message = say(
            "{first} and {second} collide at {angle:.0f}°.",
            **names,
        )
    if status != OK:
        tumbling = {gap.first.key, gap.second.key} <= {
            part.key for part in machine.layout.tumbler.unit.parts
        }
        advice = (
            say("Lengthen the forks, or choose a smaller container.")
            if tumbling
            else say("Leave more of the sizes to the solver, or ask for less clearance.")
        )
        message = joined([message, advice])
    where, parts = f"{gap.first.label} / {gap.second.label}", [gap.first.key, gap.second.key]
    return Finding(check, where, status, message, gap.size, limit, gap.shaft_angle, parts)
