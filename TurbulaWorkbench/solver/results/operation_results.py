"""Results about a machine in daily use."""

from __future__ import annotations

from ..checks import operation, turning
from ..loads.duty import Duty


def operation_results(duty: Duty) -> dict[str, float]:
    machine = duty.dynamics.machine
    results = {
        "holding_torque_nm": turning.holding_torque(duty) / 1e3,
        "hand_force_n": turning.hand_force(duty),
    }
    if machine.sizes.brake:
        results["brake_torque_nm"] = machine.sizes.brake
        results["inching_speed_rpm"] = turning.inching_speed(machine)
    if machine.layout.bin:
        results.update(
            {f"bin_{name}_mm": size for name, size in machine.layout.bin._asdict().items()}
        )
    if machine.sizes.jar or machine.sizes.clamped:
        results["clamp_force_n"] = operation.clamp_force(duty)
    if machine.sizes.jar:
        smallest = operation.smallest_jar(duty)
        results["smallest_jar_diameter_mm"], results["smallest_jar_height_mm"] = smallest
    return {key: float(value) for key, value in results.items()}
