"""Results and findings about how a machine moves."""

from __future__ import annotations

import math

import numpy as np

from .clearance.sweep import Gap, Sweep
from .findings import ERROR, OK, WARNING, Finding, first_peak, grade, pressure_finding
from .kinematics.joints import mobility
from .kinematics.peaks import Pressure, greatest, least
from .machine import Machine
from .spatial import Array
from .text import joined, say
from .turn import Turn, end_accelerations

#: A joint's speed for each unit of shaft speed: above these a linkage is near locking.
_STRAINED, _LOCKING = 8.0, 20.0


def speed_ratio(turn: Turn) -> Array:
    """The driven shaft's Z points backwards, so counter-rotation is positive about it."""
    return np.asarray(
        (turn.spin("driven_shaft") * turn.poses["driven_shaft"][:, :3, 2]).sum(axis=1)
    )


def motion_results(turn: Turn) -> dict[str, float]:
    machine, mechanism = turn.machine, turn.machine.mechanism
    # Samples that avoid the quarter turns, where a crank is at its dead centres.
    poses = {link: each[[17, 58, 131]] for link, each in turn.poses.items()}
    results: dict[str, float] = {**mobility(mechanism.joints(), poses, mechanism.fork)}
    for shaft, speed in (("driving", turn.speed), ("driven", turn.speed * speed_ratio(turn))):
        low, high = least(speed), greatest(speed)
        results[f"{shaft}_speed_min_rad_s"], results[f"{shaft}_speed_max_rad_s"] = low, high
        results[f"{shaft}_unevenness"] = round((high - low) / machine.mean_speed, 9)
    ends = end_accelerations(mechanism, machine.drive, turn.angles)
    first, second = (greatest(values) * machine.mean_speed**2 for values in ends)
    results["pin1_acceleration_max_m_s2"], results["pin2_acceleration_max_m_s2"] = first, second
    results["acceleration_ratio"] = second / first
    return results


def size_results(machine: Machine) -> dict[str, float]:
    low, high = machine.layout.envelope
    base = machine.kit.base.item.solid.hulls[0].circles
    results = {"envelope_" + axis + "_min_mm": float(math.floor(v)) for axis, v in zip("xyz", low)}
    results.update(
        {"envelope_" + axis + "_max_mm": float(math.ceil(v)) for axis, v in zip("xyz", high)}
    )
    return {
        **results,
        "belt_length_mm": float(machine.kit.stage.belt_length),
        "belt_centres_mm": machine.kit.stage.centres,
        "motor_speed_rpm": machine.motor_rpm,
        "base_width_mm": base[2][0] - base[0][0],
        "base_depth_mm": base[2][1] - base[0][1],
        "footprint_m2": (base[2][0] - base[0][0]) * (base[2][1] - base[0][1]) / 1e6,
        "mass_kg": sum(part.mass for part in machine.kit.parts),
        "part_count": len(machine.kit.parts),
    }


def mouth_angles(turn: Turn) -> dict[str, float]:
    """The shaft angles at which the first lid faces most nearly up, and down."""
    rise = -turn.poses["container"][:, 2, 2]
    up, down = (math.degrees(turn.angles[first_peak(sign * rise)]) for sign in (1, -1))
    return {"filling_angle_deg": round(up, 6), "emptying_angle_deg": round(down, 6)}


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
    limit, parts = _LOCKING if status == ERROR else _STRAINED, turn.machine.kit.in_joint(joint.name)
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
    # The wall and the base are laid out at `gap`, so the first search all but always ends it.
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
        tumbling = {gap.first.key, gap.second.key} <= machine.layout.tumbling
        advice = (
            say("Lengthen the forks, or choose a smaller container.")
            if tumbling
            else say("Leave more of the sizes to the solver, or ask for less clearance.")
        )
        message = joined([message, advice])
    where, parts = f"{gap.first.label} / {gap.second.label}", [gap.first.key, gap.second.key]
    return Finding(check, where, status, message, gap.size, limit, gap.shaft_angle, parts)
