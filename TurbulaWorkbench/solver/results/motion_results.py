"""Results about how a machine moves, and how large it is."""

from __future__ import annotations

import math

from ..arrangement.machine_model import Machine
from ..arrangement.turn import Turn, end_accelerations, speed_ratio
from ..basics.findings import first_peak
from ..kinematics.joints import mobility
from ..kinematics.peaks import greatest, least
from ..parts.roles import FRAME_GROUP


def motion_results(turn: Turn) -> dict[str, float]:
    machine, mechanism = turn.machine, turn.machine.mechanism
    # Samples that avoid the quarter turns, where a crank is at its dead centres.
    poses = {link: each[[17, 58, 131]] for link, each in turn.poses.items()}
    results: dict[str, float] = {**mobility(mechanism.joints(), poses, mechanism.fork)}
    for shaft, speed in (("driving", turn.speed), ("driven", turn.speed * speed_ratio(turn))):
        low, high = least(speed), greatest(speed)
        results[f"{shaft}_speed_min_rad_s"], results[f"{shaft}_speed_max_rad_s"] = low, high
        results[f"{shaft}_unevenness"] = round((high - low) / machine.mean_speed, 9)
    ends = end_accelerations(mechanism, machine.drive.clock, turn.angles)
    first, second = (greatest(values) * machine.mean_speed**2 for values in ends)
    results["pin1_acceleration_max_m_s2"], results["pin2_acceleration_max_m_s2"] = first, second
    results["acceleration_ratio"] = second / first
    return results


def size_results(machine: Machine) -> dict[str, float]:
    box, (width, depth) = machine.layout.envelope, machine.layout.footprint
    lows = {"x": box.left, "y": -box.back, "z": box.bottom}
    highs = {"x": box.right, "y": -box.front, "z": box.top}
    return {
        **{f"envelope_{axis}_min_mm": float(math.floor(value)) for axis, value in lows.items()},
        **{f"envelope_{axis}_max_mm": float(math.ceil(value)) for axis, value in highs.items()},
        "motor_speed_rpm": machine.motor_rpm,
        "base_width_mm": width,
        "base_depth_mm": depth,
        "footprint_m2": width * depth / 1e6,
        "mass_kg": machine.mass,
        "frame_mass_kg": sum(p.mass for p in machine.assembly.parts if p.group == FRAME_GROUP),
        "part_count": len(machine.assembly.parts),
    }


def mouth_angles(turn: Turn) -> dict[str, float]:
    """The shaft angles at which the first lid faces most nearly up, and down."""
    rise = -turn.poses["container"][:, 2, 2]
    up, down = (math.degrees(turn.angles[first_peak(sign * rise)]) for sign in (1, -1))
    return {"filling_angle_deg": round(up, 6), "emptying_angle_deg": round(down, 6)}
