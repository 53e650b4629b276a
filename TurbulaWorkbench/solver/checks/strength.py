"""The limits that parts are held to: as findings, and as the sizes that would meet them."""

from __future__ import annotations

import math

import numpy as np

from ..basics.findings import ERROR, OK, WARNING, Finding, grade
from ..basics.text import hours, joined, say
from ..construction.sizes import Sizes
from ..drives.drive import TAUTER
from ..loads.duty import Duty, Peak
from ..standards import KEY_PRESSURE, MOTOR_RATINGS, SHAFT_STEEL, STEEL, at_least
from ..standards.strengths import METALS
from ..structure.lasting import Lasting
from .footing import anchoring_finding

#: Against yield. It is high because starting, braking and a jam are not worked out.
STRESS_SAFETY = 3.0
STATIC_SAFETY = 2.0
CHAIN_SAFETY = 10.0
#: The share of a geared motor's rating that reaches its output shaft.
GEAR_EFFICIENCY = 0.7
_TINY = 1e-9


def motor_need(duty: Duty) -> float:
    """The rating that meets the peak, and leaves a third in hand over the RMS power."""
    return max(duty.power.value, 1.5 * duty.mean_power) / GEAR_EFFICIENCY


def pin_strength(duty: Duty, joint: str) -> float:
    assembly = duty.dynamics.machine.assembly
    return assembly.part(assembly.bushes[joint].journal.part).item.material.strength


def fork_strength(sizes: Sizes) -> float:
    """Thick plate is weaker."""
    material = sizes.fork_material
    return min(material.strength, METALS[material].at(sizes.fork_thickness).proof)


def advised(text: str, status: str, cure: str) -> str:
    """With what to do, if the status is not OK."""
    advice = say(
        "Lower the speed or the charge, or choose a larger {name} if there is one.", name=cure
    )
    return text if status == OK else joined([text, advice])


def _finding(
    check: str,
    peak: Peak,
    value: float,
    limit: float,
    used: float,
    fails: float,
    text: str,
    cure: str,
) -> Finding:
    """`used` is the share of what is allowed; above 1 is a warning and above `fails` an error."""
    status = grade(used, 1.0, fails)
    text = advised(text, status, cure)
    return Finding(check, peak.where, status, text, value, limit, peak.shaft_angle, peak.parts)


def _stress(peak: Peak, stress: float, strength: float, cure: str) -> Finding:
    limit = strength / STRESS_SAFETY
    text = say(
        "{part} is stressed to {stress:.0f} MPa; {limit:.0f} MPa is allowed.",
        part=peak.where,
        stress=stress,
        limit=limit,
    )
    return _finding("stress", peak, stress, limit, stress / limit, 2.0, text, cure)


def bearing_life(duty: Duty) -> float:
    """In hours, of the bearing that lasts least."""
    machine = duty.dynamics.machine
    ratio = machine.sizes.bearing.dynamic_kn * 1e3 / (duty.dynamic.value + _TINY)
    return machine.bearing_life * ratio**3


def _motor(duty: Duty) -> Finding:
    machine, need = duty.dynamics.machine, motor_need(duty)
    rating = machine.sizes.motor_power
    text = say(
        "The machine takes up to {peak:g} W, and {rms:g} W on average (RMS). That needs a geared "
        "motor of {buy:g} W with {rpm:.4g} rpm at its output. This one has {rating:g} W.",
        peak=float(f"{duty.power.value:.3g}"),
        rms=float(f"{duty.mean_power:.3g}"),
        buy=max(at_least(MOTOR_RATINGS, need), math.ceil(need)),
        rpm=machine.motor_rpm,
        rating=rating,
    )
    return _finding("motor", duty.power, need, rating, need / rating, 1.5, text, "motor_power")


def _bearings(duty: Duty) -> list[Finding]:
    machine, life = duty.dynamics.machine, bearing_life(duty)
    wanted = machine.bearing_life
    safety = machine.sizes.bearing.static_kn * 1e3 / (duty.static.value + _TINY)
    lasting = say(
        "{part} is the bearing that lasts least: {life} (L10), where {wanted} is asked for.",
        part=duty.dynamic.where,
        life=hours(life),
        wanted=hours(wanted, 6),
    )
    standing = say(
        "{part} could bear {safety:.1f} times its peak load without denting; {wanted:g} times is "
        "asked for.",
        part=duty.static.where,
        safety=safety,
        wanted=STATIC_SAFETY,
    )
    used = STATIC_SAFETY / safety
    return [
        _finding("bearing-life", duty.dynamic, life, wanted, wanted / life, 10, lasting, "bearing"),
        _finding(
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
    stage, driving = machine.layout.stage, float(np.abs(duty.dynamics.input_torque).max())
    keyed_at, cure = duty.torque, "key_length"
    if stage.key_pressure(stage.motor, driving) > crushing:
        crushing, cure = stage.key_pressure(stage.motor, driving), "motor_power"
        keyed_at = duty.peak(duty.dynamics.input_torque, "motor_pulley_key")
    pressed = say(
        "The pressure in the joint of {part} reaches {pressure:.1f} MPa; {limit:g} MPa is allowed.",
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
        _finding(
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
        _finding("key-pressure", keyed_at, crushing, KEY_PRESSURE, used, 2, keyed, cure),
    ]


def _belt_and_chain(duty: Duty) -> list[Finding]:
    sizes, pull = duty.dynamics.machine.sizes, duty.belt.value
    limit = sizes.belt.working_pull_n
    text = say("The belt pulls with {pull:.0f} N; {limit:g} N is allowed.", pull=pull, limit=limit)
    findings = [_finding("belt-pull", duty.belt, pull, limit, pull / limit, 2, text, "belt")]
    if duty.chain:
        safety = sizes.chain.strength_kn * 1e3 / (duty.chain.value + _TINY)
        text = say(
            "The chain pulls with {pull:.0f} N, a safety factor of {safety:.1f}; {wanted:g} is "
            "asked for.",
            pull=duty.chain.value,
            safety=safety,
            wanted=CHAIN_SAFETY,
        )
        used = CHAIN_SAFETY / safety
        findings.append(
            _finding("chain-safety", duty.chain, safety, CHAIN_SAFETY, used, 2, text, "chain")
        )
    return findings


def _chain_reversal(duty: Duty) -> list[Finding]:
    """Against what the springs hold, or else against the tension that the chain could bear."""
    sizes, passed = duty.dynamics.machine.sizes, duty.dynamics.transmission
    pull, sprung = passed.chain_pull, passed.sprung
    if pull is None:
        return []
    back, cure = duty.backwards, "shaft_diameter" if sprung else "chain"
    spare = sizes.chain.strength_kn * 1e3 / CHAIN_SAFETY - np.abs(pull).max() / 2
    limit = sprung or max(float(spare), 1.0) / TAUTER
    if not back.value:
        text = say("The chain always pulls with the same strand.")
    elif sprung:
        text = say(
            "The load in the chain reverses, by up to {pull:.0f} N. The tensioner's springs keep "
            "it taut up to {limit:.0f} N.",
            pull=back.value,
            limit=limit,
        )
    else:
        text = say(
            "The load in the chain reverses, by up to {pull:.0f} N. Its jockey keeps it taut with "
            "the {tension:.0f} N that the manual gives. The chain bears {most:.0f} N of tension.",
            pull=back.value,
            tension=TAUTER * back.value,
            most=TAUTER * limit,
        )
    used = back.value / limit
    return [_finding("chain-reversal", back, back.value, limit, used, math.inf, text, cure)]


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


def sizing_findings(lasting: Lasting) -> list[Finding]:
    """Those that a larger part would answer."""
    duty = lasting.duty
    return [
        _motor(duty),
        *_bearings(duty),
        *_strength(duty, lasting.fork_stress),
        *_belt_and_chain(duty),
        *_chain_reversal(duty),
    ]


def load_findings(lasting: Lasting) -> list[Finding]:
    duty = lasting.duty
    return [
        *_charge(duty),
        *sizing_findings(lasting),
        anchoring_finding(duty),
        _jamming(duty),
        *_reactions(duty),
    ]
