"""The limits that parts are held to: as findings, and as the sizes that would meet them."""

from __future__ import annotations

import math

from ..basics.findings import ERROR, OK, WARNING, Finding, Peak, grade, limit_finding
from ..basics.text import hours, say
from ..drives.gear_motor import GEAR_EFFICIENCY
from ..loads.duty import Duty
from ..parts.sizes import Sizes
from ..standards import KEY_PRESSURE, MOTOR_RATINGS, SHAFT_STEEL, STEEL, at_least
from ..standards.strengths import METALS
from ..structure.durability import Durability
from .footing import anchoring_finding
from .guides import STATIC_SAFETY as STATIC_SAFETY
from .guides import guide_findings

#: Against yield. It is high because starting, braking and a jam are not worked out.
STRESS_SAFETY = 3.0
_TINY = 1e-9


def motor_need(duty: Duty) -> float:
    """The rating that meets the peak, and leaves a third in hand over the RMS power."""
    return max(duty.power.value, 1.5 * duty.mean_power) / GEAR_EFFICIENCY


def rating_need(duty: Duty) -> float:
    """The same for its own gear motor, which an inverter may slow or a worm make less efficient."""
    return motor_need(duty) / duty.dynamics.machine.drive.power_share


def pin_strength(duty: Duty, joint: str) -> float:
    assembly = duty.dynamics.machine.assembly
    return assembly.part(assembly.bushes[joint].journal.part).item.material.strength


def fork_strength(sizes: Sizes) -> float:
    """Thick plate is weaker."""
    material = sizes.fork_material
    return min(material.strength, METALS[material].at(sizes.fork_thickness).proof)


def _stress(peak: Peak, stress: float, strength: float, cure: str) -> Finding:
    limit = strength / STRESS_SAFETY
    text = say(
        "{part} is stressed to {stress:.0f} MPa; {limit:.0f} MPa is allowed.",
        part=peak.where,
        stress=stress,
        limit=limit,
    )
    return limit_finding("stress", peak, stress, limit, stress / limit, 2.0, text, cure)


def bearing_life(duty: Duty) -> float:
    """In hours, of the bearing that lasts least."""
    machine = duty.dynamics.machine
    ratio = machine.sizes.bearing.dynamic_kn * 1e3 / (duty.dynamic.value + _TINY)
    return machine.bearing_life * ratio**3


def _motor(duty: Duty) -> Finding:
    machine, need = duty.dynamics.machine, rating_need(duty)
    rating = machine.sizes.motor_power
    text = say(
        "The peak power is {peak:g} W, and the RMS power {rms:g} W. That needs a geared "
        "motor of {buy:g} W with {rpm:.4g} rpm at its output. This one has {rating:g} W.",
        peak=float(f"{duty.power.value:.3g}"),
        rms=float(f"{duty.mean_power:.3g}"),
        buy=max(at_least(MOTOR_RATINGS, need), math.ceil(need)),
        rpm=machine.motor_rpm,
        rating=rating,
    )
    return limit_finding("motor", duty.power, need, rating, need / rating, 1.5, text, "motor_power")


def _bearings(duty: Duty) -> list[Finding]:
    machine, life = duty.dynamics.machine, bearing_life(duty)
    wanted = machine.bearing_life
    safety = machine.sizes.bearing.static_kn * 1e3 / (duty.static.value + _TINY)
    rated = say(
        "The shortest bearing life (L10) is {life}, at {part}; {wanted} is required.",
        part=duty.dynamic.where,
        life=hours(life),
        wanted=hours(wanted, 6),
    )
    standing = say(
        "The static safety factor of {part} is {safety:.1f}; {wanted:g} is required.",
        part=duty.static.where,
        safety=safety,
        wanted=STATIC_SAFETY,
    )
    used = STATIC_SAFETY / safety
    return [
        limit_finding(
            "bearing-life", duty.dynamic, life, wanted, wanted / life, 10, rated, "bearing"
        ),
        limit_finding(
            "bearing-static", duty.static, safety, STATIC_SAFETY, used, 2, standing, "bearing"
        ),
    ]


def _strength(duty: Duty, fork: Peak) -> list[Finding]:
    machine = duty.dynamics.machine
    sizes, bushes = machine.sizes, machine.assembly.bushes
    name = max(duty.pressures, key=lambda name: duty.pressures[name].value / bushes[name].limit)
    pin = max(duty.pins, key=lambda name: duty.pins[name].value / pin_strength(duty, name))
    bush, limit, key = duty.pressures[name], bushes[name].limit, sizes.key
    flank = (key.height - key.shaft_depth) * (sizes.key_length - key.width)
    crushing = 2 * duty.torque.value / (sizes.shaft_diameter * flank)
    keyed_at, cure, motor = duty.torque, "key_length", machine.drive.motor_key(duty.drive_load)
    if motor and (motor.value > crushing or not machine.drive.keyed):
        crushing, keyed_at, cure = motor.value, motor, "motor_power"
    pressed = say(
        "The bearing pressure at {part} reaches {pressure:.1f} MPa; {limit:g} MPa is allowed.",
        part=bush.where,
        pressure=bush.value,
        limit=limit,
    )
    keyed = say(
        "The pressure on the keys reaches {pressure:.0f} MPa; {limit:g} MPa is allowed.",
        pressure=crushing,
        limit=KEY_PRESSURE,
    )
    shaft = duty.shaft.value / (math.pi / 32 * sizes.shaft_diameter**3)
    used = crushing / KEY_PRESSURE
    return [
        limit_finding(
            "bush-pressure",
            bush,
            bush.value,
            limit,
            bush.value / limit,
            3,
            pressed,
            bushes[name].sized_by,
        ),
        _stress(duty.shaft, shaft, SHAFT_STEEL.strength, "shaft_diameter"),
        _stress(
            duty.pins[pin], duty.pins[pin].value, pin_strength(duty, pin), bushes[pin].sized_by
        ),
        _stress(fork, fork.value, fork_strength(sizes), "fork_thickness"),
        *[limit_finding("key-pressure", keyed_at, crushing, KEY_PRESSURE, used, 2, keyed, cure)]
        * bool(motor or machine.drive.keyed),
    ]


def _jamming(duty: Duty) -> Finding:
    machine, peak = duty.dynamics.machine, duty.peak(duty.dynamics.jamming)
    # A crank's dead centres have a finding of their own.
    status = grade(peak.value, 0.6, math.inf if machine.mechanism.dead_radius else 1.0)
    verdict = {
        OK: say("It does not jam."),
        WARNING: say("It is near jamming: lower the friction, or choose another mechanism."),
        ERROR: say("It jams: lower the friction, or choose another mechanism."),
    }[status]
    text = say(
        "Friction loads the joints, and that load adds {share:.0%} to the friction. At 100% the "
        "linkage would wedge itself. {verdict}",
        share=peak.value,
        verdict=verdict,
    )
    parts, limit = (
        machine.assembly.in_joint(machine.mechanism.gives or "pin2"),
        1.0 if status == ERROR else 0.6,
    )
    return Finding(
        "jamming", say("linkage"), status, text, peak.value, limit, peak.shaft_angle, parts
    )


def _charge(duty: Duty) -> list[Finding]:
    machine = duty.dynamics.machine
    density, limit = machine.charge / machine.container.litres, STEEL.density / 1e3
    if density <= limit:
        return []
    text = say(
        "A charge of {charge:g} kg in {volume:.3g} l is denser than solid steel. "
        "Was it meant in grams?",
        charge=machine.charge,
        volume=machine.container.litres,
    )
    return [Finding("charge", say("Container"), WARNING, text, density, limit, 0.0, ["container"])]


def _reactions(duty: Duty) -> list[Finding]:
    """Say so, where rigid links do not settle the joints' forces."""
    mechanism = duty.dynamics.machine.mechanism
    if not mechanism.gives:
        text = say(
            "With a redundant constraint the joints' forces are not unique. The least that balance "
            "the loads are reported: those of an exact machine, assembled without strain. Torque "
            "and power without friction are unique."
        )
    elif mechanism.dead_radius:
        text = say(
            "At the dead centres rigid links would need forces without bound. Near them, the "
            "joints' forces are reported as if the crank kept a small lever arm."
        )
    else:
        return []
    return [Finding("reactions", say("linkage"), OK, text, 1, 1)]


def sizing_findings(durability: Durability) -> list[Finding]:
    """Those that a larger part would answer."""
    duty = durability.duty
    return [
        _motor(duty),
        *_bearings(duty),
        *guide_findings(durability),
        *_strength(duty, durability.fork_stress),
        *durability.machine.drive.load_findings(duty.drive_load),
    ]


def load_findings(durability: Durability) -> list[Finding]:
    duty = durability.duty
    return [
        *_charge(duty),
        *sizing_findings(durability),
        anchoring_finding(duty),
        _jamming(duty),
        *_reactions(duty),
    ]
