"""Whether a machine can be brought to its filling pose, by hand or by its motor, and held there."""

from __future__ import annotations

import math

import numpy as np

from ..arrangement.machine_model import Machine
from ..basics.findings import OK, Finding, advised, grade
from ..basics.spatial import Array
from ..basics.text import joined, say
from ..drives.gear_motor import GEAR_EFFICIENCY
from ..loads.duty import Duty
from ..parts import lock as locking
from ..standards import HARD_STEEL
from .strength import STRESS_SAFETY

#: On a lever, with one hand, in N.
HAND_FORCE = 200.0
BRAKE_SAFETY = 1.5
#: A tap on a button, in seconds. It may carry the wheel's hole across half the pin's play.
_TAP = 0.25


def _at_wheel(duty: Duty, torque: Array) -> float:
    machine, turn = duty.dynamics.machine, duty.dynamics.turn
    geared = np.abs(torque) * turn.speed / machine.mean_speed / machine.drive.input_turns
    return float(geared.max())


def holding_torque(duty: Duty) -> float:
    """On the locked wheel, in N·mm. The pin goes in at other poses too, so it is the most."""
    return _at_wheel(duty, duty.dynamics.holding)


def _turning_torque(duty: Duty) -> float:
    """The same, with the friction that the machine has when it runs."""
    dynamics = duty.dynamics
    return _at_wheel(duty, np.abs(dynamics.holding) + np.abs(duty.mean(dynamics.lost))[:, None])


def hand_force(duty: Duty) -> float:
    """On the key, in N; or what it would be, where the motor inches the machine."""
    return _turning_torque(duty) / duty.dynamics.machine.layout.lock.handle


def brake_need(duty: Duty) -> float:
    """At the geared motor's output, in N·m."""
    return BRAKE_SAFETY * holding_torque(duty) / duty.dynamics.machine.drive.motor_turns / 1e3


def inching_need(duty: Duty) -> float:
    """The rating of the motor whose torque turns the machine from rest in any pose, in W."""
    machine = duty.dynamics.machine
    speed = machine.mean_speed * machine.drive.input_turns
    return _turning_torque(duty) / 1e3 * speed / GEAR_EFFICIENCY


def inching_speed(machine: Machine) -> float:
    """Of the driving shaft, in rpm."""
    if not machine.layout.lock.pinned:
        return machine.rpm / 4
    wheel = locking.INCHING_PLAY / 2 / _TAP / machine.layout.lock.circle
    return min(wheel * 60 / math.tau / machine.drive.input_turns, machine.rpm)


def locking_used(duty: Duty) -> float:
    """Of the pin's allowed stress. It is a cantilever, loaded just within the wheel."""
    lock = duty.dynamics.machine.layout.lock
    if not lock.pinned:
        return 0.0
    size = locking.pin_diameter(lock.sizes)
    moment = holding_torque(duty) / lock.circle * (lock.lever + size / 2)
    return moment / (math.pi / 32 * size**3) * STRESS_SAFETY / HARD_STEEL.strength


def _filling(duty: Duty) -> float:
    return math.radians(duty.dynamics.machine.layout.lock.stops[0].shaft_angle)


def pin_finding(duty: Duty) -> Finding:
    used, limit = locking_used(duty), HARD_STEEL.strength / STRESS_SAFETY
    status, stops = grade(used, 1.0, 2.0), duty.dynamics.machine.layout.lock.stops
    text: str = say(
        "The locking pin holds the machine at {angles}. Its {torque:.3g} N·m stress it to "
        "{stress:.0f} MPa; {limit:.0f} MPa is allowed.",
        angles=", ".join(f"{stop.shaft_angle}°" for stop in stops),
        torque=holding_torque(duty) / 1e3,
        stress=used * limit,
        limit=limit,
    )
    text, pin = advised(text, status, "shaft_diameter"), say("Locking pin")
    return Finding("lock", pin, status, text, used * limit, limit, _filling(duty), [locking.PIN])


def _by_hand(duty: Duty) -> Finding:
    force = hand_force(duty)
    status = grade(force, HAND_FORCE, math.inf)
    text: str = say(
        "Turning it by hand takes up to {force:.0f} N on the key's handle of {handle:g} mm, "
        "besides the motor's own drag; {limit:g} N is allowed.",
        force=force,
        handle=duty.dynamics.machine.layout.lock.handle,
        limit=HAND_FORCE,
    )
    if status != OK:
        text = joined([text, say("Let the motor do it: set turning to inching.")])
    key = say("Hand key")
    return Finding("lock", key, status, text, force, HAND_FORCE, _filling(duty), [locking.KEY])


def _by_motor(duty: Duty) -> Finding:
    machine, held = duty.dynamics.machine, brake_need(duty)
    sizes, power = machine.sizes, inching_need(duty) / machine.drive.power_share
    status = grade(max(power / sizes.motor_power, held / sizes.brake), 1.0, BRAKE_SAFETY)
    text: str = say(
        "The motor inches it to where it is filled, at {rpm:.2g} rpm, and its brake holds it "
        "there. That takes the torque of a {power:.0f} W motor and a brake of {held:.0f} N·m; it "
        "has {rating:g} W and {brake:g} N·m.",
        rpm=inching_speed(machine),
        power=power,
        held=held,
        rating=sizes.motor_power,
        brake=sizes.brake,
    )
    if not machine.layout.lock.pinned:
        text = say(
            "The motor inches it to where the jar is changed, and its worm gear holds it there. "
            "That takes the torque of a {power:.0f} W motor and a hold of {held:.1f} N·m; it has "
            "{rating:.0f} W and {brake:g} N·m.",
            power=power,
            held=held,
            rating=sizes.motor_power,
            brake=sizes.brake,
        )
    worse = max((power, sizes.motor_power), (held, sizes.brake), key=lambda two: two[0] / two[1])
    text = advised(text, status, "motor_power")
    return Finding("lock", say("Inching"), status, text, *worse, _filling(duty), ["motor"])


def turning_finding(duty: Duty) -> Finding:
    return _by_motor(duty) if duty.dynamics.machine.sizes.brake else _by_hand(duty)
