"""Loads and the container's motion, as results and as columns."""

from __future__ import annotations

import numpy as np

from ..arrangement.turn import Turn
from ..basics.spatial import Array, columns, quaternions
from ..checks.strength import bearing_life, rating_need
from ..loads.duty import Duty
from ..loads.dynamics import Dynamics
from ..loads.inertia import felt_along
from ..standards import MOTOR_RATINGS, at_least
from ..structure.durability import Durability


def load_columns(dynamics: Dynamics) -> dict[str, Array]:
    """For the first of its places of the charge."""
    table = {
        "shaft_torque_nm": dynamics.shaft_torque[0] / 1e3,
        "shaft_power_w": dynamics.shaft_power[0],
        "motor_torque_nm": dynamics.motor_torque[0] / 1e3,
        "motor_power_w": dynamics.motor_power[0],
    }
    if dynamics.transmission.chain_pull is not None:
        table["chain_pull_n"] = dynamics.transmission.chain_pull[0]
    table.update(columns("shaking_force", "n", -dynamics.inertial[0, :, :3].T))
    for name in dynamics.wrenches:
        wrench = dynamics.in_machine_axes(name)[0].T
        for what, unit, vectors in (("force", "n", wrench[:3]), ("moment", "nm", wrench[3:] / 1e3)):
            table[f"{name}_{what}_{unit}"] = np.linalg.norm(vectors, axis=0)
            table.update(columns(f"{name}_{what}", unit, vectors))
    return table


def container_columns(turn: Turn) -> dict[str, Array]:
    """A container's axes are at the middle of its inside: Z towards its floor, X along its pins."""
    table = {}
    for i, (link, seat, _, mouth, floor) in enumerate(turn.machine.assembly.chambers):
        name, middle = ("container", "container2")[i], seat @ (0, 0, (mouth + floor) / 2, 1)
        table.update(columns(name, "mm", (turn.poses[link][:, :3] @ middle).T))
        turned = quaternions(turn.poses[link] @ seat)
        table.update({f"{name}_q{axis}": values for axis, values in zip("wxyz", turned.T)})
        table.update(columns(f"{name}_velocity", "mm_s", (turn.velocity(link)[:, :3] @ middle).T))
        table.update(columns(f"{name}_spin", "rad_s", turn.spin(link).T * turn.speed))
        for end, depth in (("lid", mouth), ("middle", (mouth + floor) / 2), ("floor", floor)):
            table[f"{name}_{end}_axial_g"] = felt_along(turn, link, seat, depth)
    return table


def load_results(duty: Duty) -> dict[str, float]:
    """With a rigid charge in the middle, but for those that say otherwise."""
    turn, loose = duty.dynamics.turn, duty.dynamics.loose
    dynamics = Dynamics(turn)
    felt = [
        felt_along(turn, link, seat, depth)
        for link, seat, _, *ends in dynamics.machine.assembly.chambers
        for depth in ends
    ]
    results = {
        "shaft_torque_max_nm": np.abs(dynamics.shaft_torque[0]).max() / 1e3,
        "shaft_torque_worst_nm": np.abs(dynamics.shaft_torque).max() / 1e3,
        "motor_torque_max_nm": np.abs(dynamics.motor_torque[0]).max() / 1e3,
        "motor_power_max_w": np.abs(dynamics.motor_power[0]).max(),
        "motor_power_rms_w": duty.rms(dynamics.motor_power)[0],
        "motor_power_mean_w": round(duty.mean(dynamics.motor_power)[0], 6),
        "motor_rating_w": max(
            at_least(MOTOR_RATINGS, rating_need(duty)), np.ceil(rating_need(duty))
        ),
        "joint_force_max_n": max(
            np.linalg.norm(w[0, :, :3], axis=1).max() for w in dynamics.wrenches.values()
        ),
        "shaking_force_max_n": np.linalg.norm(dynamics.inertial[0, :, :3], axis=1).max(),
        "bearing_life_min_h": bearing_life(duty),
        "charge_acceleration_max_g": np.abs(felt).max(),
        "loose_charge_factor": loose.factor,
        "loose_charge_force_n": loose.force,
        "loose_charge_power_w": loose.power,
    }
    if dynamics.transmission.chain_pull is not None:
        results["chain_pull_max_n"] = np.abs(dynamics.transmission.chain_pull[0]).max()
    return {key: float(value) for key, value in results.items()}


def life_results(durability: Durability) -> dict[str, float]:
    lives = [each.hours for each in durability.running]
    return {
        "fatigue_safety_min": durability.sites[0].safety,
        **({"bush_life_min_h": min(lives)} if lives else {}),
        "deflection_max_mm": durability.deflection.size,
        "natural_frequency_hz": durability.mode.frequency,
        "clearance_needed_mm": durability.approach.size,
    }
