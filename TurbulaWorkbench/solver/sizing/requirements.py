"""The least of each size that will do. A rule of thumb starts them; the loads settle them."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Iterable, Iterator

from ..arrangement.machine_model import Machine, construction_of, drive_of
from ..checks import life, operation, strength, turning
from ..checks.footing import FREE_STANDING, footing_of
from ..checks.tolerances import Tolerance
from ..loads.duty import Duty
from ..mechanisms.mechanism import Given
from ..parts.sizes import Requirements
from ..standards import FOOT_PRESSURE, SHAFT_STEEL, STRAPS
from ..structure.durability import Durability

#: In one round. Larger parts change the loads, so a wild guess would overshoot.
_MOST_GROWTH = 2.0
#: The share of its load that a smaller part keeps at least, as it weighs less and needs shorter
#: forks; and the share of the power of its size that its stress then rises with.
_RELIEF, _SLOWER = 0.95, 0.95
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
        **drive_of(given).rule_of_thumb(scale, torque),
    ).but(**construction_of(given).rule_of_thumb(scale))


def _of_stresses(durability: Durability) -> Iterator[life.Demand]:
    """In pins, forks and the locked shaft. Each falls with the cube of its size."""
    duty, machine = durability.duty, durability.machine
    for name, peak in duty.pins.items():
        used = peak.value * strength.STRESS_SAFETY / strength.pin_strength(duty, name)
        yield life.Demand(used, machine.assembly.bushes[name].sized_by, 3)
    stress = durability.fork_stress.value * strength.STRESS_SAFETY
    yield life.Demand(stress / strength.fork_strength(machine.sizes), "fork_thickness", 3)
    yield life.Demand(turning.locking_used(duty), "shaft_diameter", 3)


def _of_pressures(duty: Duty) -> Iterator[life.Demand]:
    """A bush's area grows with the square of its pin."""
    bushes = duty.dynamics.machine.assembly.bushes
    for name, peak in duty.pressures.items():
        yield life.Demand(peak.value / bushes[name].limit, bushes[name].sized_by, 2)


def _meeting(machine: Machine, demands: Iterable[life.Demand]) -> Requirements:
    """Whatever size a check names, as that check would have it."""
    growth: dict[str, float] = defaultdict(float)
    for used, sized_by, power in demands:
        growth[sized_by] = max(growth[sized_by], min(max(used, 0.0) ** (1 / power), _MOST_GROWTH))
    return Requirements({name: growth[name] * size for name, size in machine.sized.items()})


def _grown(durability: Durability) -> Requirements:
    demands = *life.demands(durability), *_of_pressures(durability.duty), *_of_stresses(durability)
    return _meeting(durability.machine, demands)


def outgrown(machine: Machine, demands: Iterable[life.Demand], most: float = 1.0) -> Requirements:
    """The sizes of whose limits more than `most` is used, as they should be."""
    sizes = _meeting(machine, (each for each in demands if each.used > most))
    return Requirements({name: size for name, size in sizes.items() if size})


def least_possible(durability: Durability) -> Requirements:
    """Below these sizes a part is sure to break: its stress follows from statics, and would be too
    high even if it had less load and rose more slowly than it does. That cannot be said of the
    frame, of wear or of stiffness, so they are left out."""
    demands = (
        *life.demands_of_fatigue(durability.moving_sites),
        *_of_stresses(durability),
        *(each for each in life.demands_of_edges(durability) if each.sized_by == "fork_thickness"),
    )
    doubted = (life.Demand(_RELIEF * used, name, _SLOWER * power) for used, name, power in demands)
    return _meeting(durability.machine, doubted)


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
    clearance = 0.0 if durability.rough else life.clearance_needed(durability)
    with_motor, *of_drive = machine.drive.requirements(duty.drive_load, grown)
    travel = max(2, math.ceil(errors.size)) if errors.key == "spare_travel_mm" else 2
    return [
        with_motor.but(motor_power=strength.motor_need(duty), torque=duty.torque.value),
        *machine.construction.requirements(
            grown, machine.sizes, machine.container, durability.rough
        ),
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
