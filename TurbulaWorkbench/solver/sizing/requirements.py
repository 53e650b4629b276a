"""The least of each size that will do. A rule of thumb starts them; the loads settle them."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Iterable, NamedTuple

from ..arrangement.machine_model import Machine, construction_of
from ..checks import life, operation, strength, turning
from ..checks.footing import FREE_STANDING, footing_of
from ..checks.tolerances import Tolerance
from ..drives import DRIVES
from ..loads.duty import Duty
from ..mechanisms.mechanism import Given
from ..parts.sizes import Requirements
from ..standards import FOOT_PRESSURE, SHAFT_STEEL, STRAPS
from ..structure.durability import Durability

#: In one round. Larger parts change the loads, so a wild guess would overshoot.
_MOST_GROWTH = 2.0
SMALLEST = Requirements(spare_travel=2.0)


def least_clearance(fork_length: float) -> float:
    """In half millimetres. Most machines need a little less, which spares them a round."""
    return max(math.ceil(6 * (fork_length / 110) ** 0.5) / 2, 2.0)


def rule_of_thumb(given: Given, fork_length: float) -> Requirements:
    scale = fork_length / 110
    torque = 3000 * scale**3.5
    return SMALLEST.but(
        shaft_diameter=12 * scale**1.38,
        pin_diameter=5.9 * scale**1.3,
        fork_thickness=12 * scale**1.2,
        torque=torque,
        motor_power=35 * scale**3.2,
        clearance=least_clearance(fork_length),
        **construction_of(given).rule_of_thumb(scale),
        **DRIVES[given["drive"]].rule_of_thumb(scale, torque),
    )


def _growth(durability: Durability, of_life: Iterable[life.Demand]) -> dict[str, float]:
    """By the size that a check names: what parts must grow by, or may shrink by."""
    duty, bushes = durability.duty, durability.machine.assembly.bushes
    demands = list(of_life)
    # A bush's area grows with the square of its pin, and a pin's stress falls with the cube.
    for name, peak in duty.pressures.items():
        demands.append(life.Demand(peak.value / bushes[name].limit, bushes[name].sized_by, 2))
    for name, peak in duty.pins.items():
        used = peak.value * strength.STRESS_SAFETY / strength.pin_strength(duty, name)
        demands.append(life.Demand(used, bushes[name].sized_by, 3))
    used = (
        durability.fork_stress.value
        * strength.STRESS_SAFETY
        / strength.fork_strength(durability.machine.sizes)
    )
    demands.append(life.Demand(used, "fork_thickness", 3))
    demands.append(life.Demand(turning.locking_used(duty), "shaft_diameter", 3))
    growth: dict[str, float] = defaultdict(float)
    for used, sized_by, power in demands:
        growth[sized_by] = max(growth[sized_by], min(max(used, 0.0) ** (1 / power), _MOST_GROWTH))
    return growth


def _sized(machine: Machine) -> dict[str, float]:
    common = ("shaft_diameter", "pin_diameter", "fork_thickness")
    return {
        **{name: getattr(machine.sizes, name) for name in common},
        **machine.construction.sized(machine.sizes, machine.container),
        **machine.drive.sized(),
    }


def _grown(durability: Durability) -> Requirements:
    """Whatever size a check names, as that check would have it."""
    growth, sizes = _growth(durability, life.demands(durability)), _sized(durability.machine)
    return Requirements({name: growth[name] * size for name, size in sizes.items()})


class Bound(NamedTuple):
    """A size, and the least that strength, fatigue and wear allow."""

    size: float
    least: float


def bounds_of(durability: Durability) -> dict[str, Bound]:
    """Stiffness is left out, since other sizes could make up for one."""
    growth = _growth(durability, life.demands_of_strength(durability))
    sizes = _sized(durability.machine)
    return {name: Bound(size, growth[name] * size) for name, size in sizes.items()}


def _in_use(duty: Duty) -> list[Requirements]:
    """Forces are in N, and the brake's torque in N·m. A share is of what standing free, or a hand
    on the key, allows."""
    machine, footing = duty.dynamics.machine, footing_of(duty)
    # A strap must lie flat on the jar's cap.
    flat = (each.tension for each in STRAPS if each.width <= 0.6 * machine.container.diameter)
    strap = min(operation.strap_wanted(duty), max(flat, default=0.0)) if machine.sizes.jar else 0.0
    return [
        Requirements(
            anchor_load=footing.anchor.value,
            foot_diameter=math.sqrt(4 / math.pi * footing.foot.value / FOOT_PRESSURE),
            tipping_share=footing.instability.value / FREE_STANDING,
        ),
        Requirements(
            hand_share=turning.hand_force(duty) / turning.HAND_FORCE,
            brake_torque=turning.brake_need(duty),
            inching_power=turning.inching_need(duty),
        ),
        Requirements(strap_tension=strap),
    ]


def requirements_of(durability: Durability, errors: Tolerance) -> list[Requirements]:
    """In groups that can each be met without the others. Those that take least room come first."""
    duty, machine, grown = durability.duty, durability.machine, _grown(durability)
    cubed = 32 / math.pi * duty.shaft.value * strength.STRESS_SAFETY / SHAFT_STEEL.strength
    shaft = max(cubed ** (1 / 3), grown["shaft_diameter"])
    mount = machine.drive.mount_ratio * shaft * durability.rough
    clearance = 0.0 if durability.rough else life.clearance_needed(durability)
    with_motor, *of_drive = machine.drive.requirements(duty.drive_load, grown)
    travel = max(2, math.ceil(errors.size)) if errors.key == "spare_travel_mm" else 2
    return [
        with_motor.but(motor_power=strength.motor_need(duty), torque=duty.torque.value),
        *machine.construction.requirements(grown, machine.sizes, machine.container, mount),
        *_in_use(duty),
        Requirements(spare_travel=travel),
        Requirements(play=errors.size if errors.key == "play_needed_mm" else 0.0),
        *of_drive,
        Requirements(
            shaft_diameter=shaft,
            dynamic_rating=duty.dynamic.value,
            static_rating=strength.STATIC_SAFETY * duty.static.value,
        ),
        Requirements(pin_diameter=grown["pin_diameter"]),
        Requirements(fork_thickness=grown["fork_thickness"]),
        Requirements(clearance=max(clearance, least_clearance(machine.mechanism.fork))),
    ]
